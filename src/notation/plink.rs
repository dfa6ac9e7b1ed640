//! SnapPy's PLink files: counted lists of components, vertices, arrows, and crossings as (under, over) arrows.

use super::Reading;
use super::list::{self, Number};
use super::text::Text;
use crate::error::{LinkError, Result, refuse};
use crate::geometry::{Drawing, Meeting, polyline};
use kurbo::Point;

/// None if `text` is not such a file.
pub fn read(text: Text) -> Option<Result<Reading>> {
    let mut lines = text.lines().map(Text::trim).take(8);
    let header = lines.find(|line| {
        line.char_at(0) == Some('%')
            && line
                .excerpt()
                .to_ascii_lowercase()
                .contains("link projection")
    })?;
    if header.excerpt().to_ascii_lowercase().contains("virtual") {
        return Some(Err(LinkError::new(
            "This PLink file holds a virtual link, which has no diagram in the plane.",
        )
        .at(header.span())));
    }
    let body = text
        .after(
            text.0
                .partition_point(|symbol| (symbol.1 as usize) < header.span().end),
        )
        .without_comments();
    Some(read_body(Text(&body)))
}

/// A count, and then that many pairs.
fn section<'a>(numbers: &mut &'a [Number], what: &str) -> Result<&'a [Number]> {
    let Some((count, rest)) = numbers.split_first() else {
        refuse!("This PLink file ends before its {what}.")
    };
    if count.value < 0 || count.value > rest.len() as i64 / 2 {
        refuse!(count.span.clone(); "The file announces {} {what}, but does not list that many.", count.value);
    }
    let (pairs, rest) = rest.split_at(2 * count.value as usize);
    *numbers = rest;
    Ok(pairs)
}

fn index(number: &Number, count: usize, what: &str) -> Result<usize> {
    match usize::try_from(number.value) {
        Ok(index) if index < count => Ok(index),
        _ => refuse!(number.span.clone(); "There is no {what} {}.", number.value),
    }
}

fn read_body(text: Text) -> Result<Reading> {
    let all = list::numbers(&list::parse(text)?)?;
    let mut rest = &all[..];
    section(&mut rest, "components")?;
    let (vertices, arrows, crossings) = (
        section(&mut rest, "vertices")?,
        section(&mut rest, "arrows")?,
        section(&mut rest, "crossings")?,
    );
    let points: Vec<_> = vertices
        .chunks(2)
        .map(|xy| Point::new(xy[0].value as f64, xy[1].value as f64))
        .collect();
    let mut leaving = vec![None; points.len()];
    for (arrow, ends) in arrows.chunks(2).enumerate() {
        let (from, to) = (
            index(&ends[0], points.len(), "vertex")?,
            index(&ends[1], points.len(), "vertex")?,
        );
        if leaving[from].replace((arrow, to)).is_some() {
            refuse!(ends[0].span.clone(); "Two arrows leave vertex {from}.");
        }
    }
    let bounds = polyline::bounds(&points);
    let scale = 4000.0 / bounds.size().max_side().max(1.0);
    let (mut polygons, mut arrow_at) = (Vec::new(), Vec::new());
    for first in 0..points.len() {
        let (mut polygon, mut own, mut vertex) = (Vec::new(), Vec::new(), first);
        while let Some((arrow, to)) = leaving[vertex].take() {
            polygon.push(((points[vertex] - bounds.origin()) * scale).to_point());
            own.push(arrow);
            vertex = to;
        }
        if vertex != first {
            refuse!(vertices[2 * vertex].span.clone(); "A strand ends at vertex {vertex}. Close every component first.");
        }
        if !polygon.is_empty() {
            polygons.push(polygon);
            arrow_at.push(own);
        }
    }
    let listed = crossings
        .iter()
        .map(|number| index(number, arrows.len() / 2, "arrow"))
        .collect::<Result<Vec<_>>>()?;
    let first_over = |meeting: &Meeting| {
        let [a, b] = meeting
            .places
            .map(|place| arrow_at[place.curve][place.segment]);
        match listed
            .chunks(2)
            .find(|pair| *pair == [a, b] || *pair == [b, a])
        {
            Some(pair) => Ok(pair[1] == a),
            None => refuse!("Arrows {a} and {b} cross, but the file does not say which is on top."),
        }
    };
    let drawing = Drawing::from_polygons(&polygons, &first_over)?;
    if 2 * drawing.diagram().crossings() != listed.len() {
        refuse!(
            "The file lists {} crossings, but its arrows cross {} times.",
            listed.len() / 2,
            drawing.diagram().crossings()
        );
    }
    Ok(Reading::new(drawing.diagram().clone(), "a PLink file"))
}
