//! SnapPy's PLink files, which hold a drawing as polygons.
//!
//! After the header `% Link Projection` come four sections, each a count and that many pairs: the
//! components, the vertices (x, y), the arrows (from, to), and the crossings (under, over).

use super::input::Input;
use super::notations::{Fit, Notation, Reader};
use super::number::Number;
use super::reading::Reading;
use super::{comments, list};
use crate::error::{Result, refuse};
use crate::geometry::{Drawing, Meeting, polyline};
use kurbo::Point;

pub const NOTATION: Notation = Notation {
    name: "a PLink file",
    labels: &[],
    fit,
    reader: Reader::Reads(read),
};

/// The drawing is scaled to this many pixels, so that rounding to the grid parts no strands.
const SIZE: f64 = 4000.0;

fn fit(input: &Input) -> Fit {
    let header = comments::header(input.text);
    Fit::Certain.when(header.is_some_and(|name| name.ends_with("link projection")))
}

/// Takes a count from the front of `numbers`, and then that many pairs.
fn section<'a>(numbers: &mut &'a [Number], what: &str) -> Result<&'a [Number]> {
    let Some((count, rest)) = numbers.split_first() else {
        refuse!("This PLink file ends before its {what}.")
    };
    if count.value < 0 || count.value > rest.len() as i64 / 2 {
        let Number { value, span, .. } = count.clone();
        refuse!(span; "The file announces {value} {what}, but does not list that many.");
    }
    let pairs;
    (pairs, *numbers) = rest.split_at(2 * count.value as usize);
    Ok(pairs)
}

fn index(number: &Number, count: usize, what: &str) -> Result<usize> {
    match usize::try_from(number.value) {
        Ok(index) if index < count => Ok(index),
        _ => refuse!(number.span.clone(); "There is no {what} {}.", number.value),
    }
}

#[derive(Clone, Copy)]
struct Arrow {
    number: usize,
    from: usize,
    to: usize,
}

/// The arrows round each component.
fn cycles(arrows: &[Number], vertices: &[Number]) -> Result<Vec<Vec<Arrow>>> {
    let count = vertices.len() / 2;
    let mut leaving = vec![None; count];
    for (number, ends) in arrows.chunks(2).enumerate() {
        let from = index(&ends[0], count, "vertex")?;
        let to = index(&ends[1], count, "vertex")?;
        if leaving[from].replace(Arrow { number, from, to }).is_some() {
            refuse!(ends[0].span.clone(); "Two arrows leave vertex {from}.");
        }
    }

    let mut cycles = Vec::new();
    for first in 0..count {
        let mut cycle = Vec::new();
        let mut vertex = first;
        while let Some(arrow) = leaving[vertex].take() {
            cycle.push(arrow);
            vertex = arrow.to;
        }
        if vertex != first {
            let span = vertices[2 * vertex].span.clone();
            refuse!(span; "A strand ends at vertex {vertex}. Close every component first.");
        }
        if !cycle.is_empty() {
            cycles.push(cycle);
        }
    }
    Ok(cycles)
}

fn polygons(cycles: &[Vec<Arrow>], vertices: &[Number]) -> Vec<Vec<Point>> {
    let point = |xy: &[Number]| Point::new(xy[0].value as f64, xy[1].value as f64);
    let points: Vec<_> = vertices.chunks(2).map(point).collect();
    let bounds = polyline::bounds(&points);
    let scale = SIZE / bounds.size().max_side().max(1.0);
    let corner = |arrow: &Arrow| ((points[arrow.from] - bounds.origin()) * scale).to_point();
    cycles
        .iter()
        .map(|cycle| cycle.iter().map(corner).collect())
        .collect()
}

fn read(input: &Input) -> Result<Reading> {
    let header = input.text.first_line();
    if comments::header(header).is_some_and(|name| name.starts_with("virtual")) {
        let span = header.trim().span();
        refuse!(span; "This PLink file holds a virtual link, which has no diagram in the plane.");
    }
    let numbers = list::numbers(&list::parse(input.text.after(header.len()))?)?;
    let mut rest = &numbers[..];
    section(&mut rest, "components")?;
    let vertices = section(&mut rest, "vertices")?;
    let arrows = section(&mut rest, "arrows")?;
    let crossings = section(&mut rest, "crossings")?;

    let cycles = cycles(arrows, vertices)?;
    let arrow_number = |number: &Number| index(number, arrows.len() / 2, "arrow");
    let listed: Vec<_> = crossings.iter().map(arrow_number).collect::<Result<_>>()?;
    let is_first_over = |meeting: &Meeting| {
        let [a, b] = meeting
            .places
            .map(|place| cycles[place.curve][place.segment].number);
        match listed
            .chunks(2)
            .find(|pair| *pair == [a, b] || *pair == [b, a])
        {
            Some(pair) => Ok(pair[1] == a),
            None => refuse!("Arrows {a} and {b} cross, but the file does not say which is on top."),
        }
    };
    let drawing = Drawing::from_polygons(&polygons(&cycles, vertices), &is_first_over)?;

    let (given, found) = (listed.len() / 2, drawing.diagram().crossings());
    if given != found {
        refuse!("The file lists {given} crossings, but its arrows cross {found} times.");
    }
    Ok(Reading::new(drawing.diagram().clone(), NOTATION.name))
}
