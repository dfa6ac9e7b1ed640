//! Curves in space: rows of x y z, nested lists of points, and Geomview's VECT.
//!
//! Such a file is large, and its blank lines and comments mean something, so it is read as it was
//! given, before any cleaning. A curve inside a call, a sum or a label comes through [`NOTATION`].

mod cells;
mod lists;
mod rows;
mod shape;
mod vect;

use super::input::Input;
use super::notations::{Fit, Notation, Reader};
use super::reading::{Reading, Refusal};
use crate::diagram::Diagram;
use crate::error::{LinkError, Result, refuse};
use crate::limits;
use crate::space::{Curves, Fault, Place, Point, Wire};
use cells::{Component, Source};

pub const NOTATION: Notation = Notation {
    name: "a curve in space, given by coordinates",
    labels: &["xyz", "vect"],
    fit: |input| Fit::Certain.when(shape::is_unwrapped(input) && shape::is_coordinates(input.text)),
    reader: Reader::ReadsFile(read_cleaned),
};

/// Ends are far apart if the gap between them is this many times the longest step.
const FAR_APART: f64 = 1.5;

/// The reading of a text that is a curve and nothing else, or none if it is not.
pub fn read_whole(text: &str) -> Option<std::result::Result<Reading, Refusal>> {
    let source = Source(text);
    let reading = components_of(source)?.and_then(|components| reading_of(source, &components));
    Some(reading.map_err(|error| Refusal::of_format(error, NOTATION.name)))
}

/// The curves of a text of coordinates, to be shown as they are. There are none if it is no such
/// text, or if they are too tangled or too tight to be made out.
pub fn read_wire(text: &str) -> Option<Wire> {
    let components = components_of(Source(text))?.ok()?;
    Curves::new(&points_of(&components).ok()?).ok()?.to_wire()
}

/// None if the text is not a curve.
fn components_of(source: Source) -> Option<Result<Vec<Component>>> {
    let bytes = source.0.len();
    let is_too_long = bytes > limits::CURVE_BYTES;
    let components = if vect::has_header(source) {
        (!is_too_long).then(|| vect::read(source))
    } else if lists::is_nested(source) {
        Some(Ok(lists::read_if_curve(source)?)).filter(|_| !is_too_long)
    } else if rows::is_curve(source) {
        (!is_too_long).then(|| rows::read(source))
    } else {
        return None;
    };

    let too_long = || {
        let message = format!("This curve has {bytes} bytes; the limit is 20 MB.");
        Err(LinkError::new(message))
    };
    Some(components.unwrap_or_else(too_long))
}

fn read_cleaned(input: &Input) -> Result<Reading> {
    let text = input.text.string();
    let source = Source(&text);
    let components = if input.label.is_some() && vect::has_counts(source) {
        vect::read(source)
    } else if lists::is_nested(source) || !text.contains('\n') {
        lists::read(source)
    } else {
        rows::read(source)
    };
    let reading = components.and_then(|components| reading_of(source, &components));
    reading.map_err(|mut error| {
        error.span = error.span.map(|span| input.text.part(span).span());
        error
    })
}

fn points_of(components: &[Component]) -> Result<Vec<Vec<Point>>> {
    let count: usize = components.iter().map(Vec::len).sum();
    if count == 0 {
        refuse!("This curve has no points.");
    }
    if count > limits::CURVE_POINTS {
        refuse!("This curve has {count} points; the limit is 250,000.");
    }
    limits::check_components(components.len() as u128)?;

    let points = |component: &Component| component.iter().map(|own| own.point).collect();
    Ok(components.iter().map(points).collect())
}

fn reading_of(source: Source, components: &[Component]) -> Result<Reading> {
    let points = points_of(components)?;
    let sight = Curves::new(&points)
        .and_then(Curves::best_view)
        .map_err(|fault| explained(fault, source, components))?;

    let mut reading = Reading::new(Diagram::new(sight.code)?, NOTATION.name);
    reading.notes.extend(note_on_ends(&points));
    if sight.is_straightened {
        reading = reading.note("It was pulled straighter, which leaves the link as it is.");
    }
    Ok(reading)
}

fn has_far_ends(points: &[Point]) -> bool {
    let steps = points.windows(2).map(|pair| (pair[1] - pair[0]).length());
    let gap = (points[0] - points[points.len() - 1]).length();
    gap > FAR_APART * steps.fold(0.0, f64::max)
}

fn note_on_ends(components: &[Vec<Point>]) -> Option<String> {
    let first = components.iter().position(|own| has_far_ends(own))?;
    let count = components.iter().filter(|own| has_far_ends(own)).count();
    let ends = match (components.len(), count) {
        (1, _) => "Its ends".to_string(),
        (_, 1) => format!("The ends of component {}", first + 1),
        _ => format!("The ends of {count} components"),
    };
    Some(format!(
        "{ends} are far apart, and were joined by a straight line. Another way of joining them \
         may give another link."
    ))
}

fn explained(fault: Fault, source: Source, components: &[Component]) -> LinkError {
    let span = |place: Place| source.span(components[place.component][place.index].cell);
    let name = |place: Place| match components.len() {
        1 => format!("point {}", place.index + 1),
        _ => format!(
            "point {} of component {}",
            place.index + 1,
            place.component + 1
        ),
    };
    match fault {
        Fault::TooFewPoints(component) => LinkError::new(
            "A closed curve needs three different points, and the one that starts here has fewer.",
        )
        .at(span(Place {
            component,
            index: 0,
        })),
        Fault::Meeting([first, second]) => LinkError::new(format!(
            "The curve meets itself, so it is no link: the segment after {} touches the one after \
             {}.",
            name(first),
            name(second)
        ))
        .at(span(first)),
        Fault::TooTangled => LinkError::new(
            "This curve is too tangled: no view of it with at most 20,000 crossings was found.",
        ),
    }
}
