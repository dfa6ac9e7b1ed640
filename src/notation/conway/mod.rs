//! Conway's notation, as his tables and KnotInfo write it.
//!
//! | Symbol         | Means                                                              |
//! |----------------|--------------------------------------------------------------------|
//! | `2 1 2`, `212` | A product of twists: a rational link                               |
//! | `3,3,2`        | A ramification: the sum of the tangles, each reflected             |
//! | `3,3,2+`       | The same with one more crossing beside it; `-` for a negative one  |
//! | `(3,2)(3,2)`   | A product of tangles                                               |
//! | `8*2:20`       | Tangles at the vertices of a basic polyhedron                      |
//!
//! [`super::tangle`] has the algebra, `symbol` the grammar, and `polyhedra` the polyhedra.

mod polyhedra;
mod symbol;

use super::input::Input;
use super::notations::{Fit, Notation, Reader};
use super::plat;
use super::reading::{Reading, joined};
use super::tangle::Tangle;
use super::text::Text;
use crate::error::Result;
use symbol::{Digits, Symbol};

pub const NOTATION: Notation = Notation {
    name: "Conway notation",
    labels: &["conway"],
    fit,
    reader: Reader::Reads(read),
};

/// A longer text with no label is some other code.
const LONGEST_BARE: usize = 200;

/// The symbol without the brackets that KnotInfo, or a call, puts round it.
fn unbracketed(mut text: Text) -> Text {
    while let Some(inner) = text.inside_brackets() {
        text = inner;
    }
    text
}

fn fit(input: &Input) -> Fit {
    let text = unbracketed(input.text);
    let is_allowed = |c: char| c.is_ascii_digit() || " (),;.:*+-".contains(c);
    if input.text.len() > LONGEST_BARE || !text.has_digit() || !text.chars().all(is_allowed) {
        return Fit::No;
    }
    let is_valid = symbol::read(text, Digits::of(text)).is_ok();
    match (is_valid, has_marks(input, text)) {
        (true, true) => Fit::Likely,
        (false, true) => Fit::Resembles,
        (true, false) => Fit::Remote.when(could_be_meant(input, text)),
        (false, false) => Fit::No,
    }
}

/// Whether the text has punctuation that sets it apart from a list of numbers.
fn has_marks(input: &Input, text: Text) -> bool {
    let is_trailing_sign = |index: usize| {
        text.has_at(index, |c| c == '+' || c == '-')
            && index > 0
            && !text.has_at(index + 1, |c| c.is_ascii_digit())
    };
    if text.has_any(&['*']) || text.first() == Some('.') {
        return true;
    }
    if (0..text.len()).any(is_trailing_sign) {
        return text.has_any(&[',', ';']) && !starts_with_one(text, "(,;");
    }
    let has_outer_commas = text
        .outside_brackets()
        .any(|at| text.has_at(at, |c| c == ','));
    let is_knotinfos = input.text.first() == Some('[') && !text.has_any(&[',']);
    if text.has_any(&['.', ':']) {
        // `[1.5, 2]` and `2.0 4.0` are lists of decimals.
        let is_list = input.bare_list().is_some() && text.has_any(&['.']);
        let is_number = input.text.len() == text.len() && text.split(".:").count() == 2;
        return !has_outer_commas && !is_list && !is_number && !starts_with_one(text, ".:");
    }
    if text.has_any(&['(']) && !has_outer_commas {
        // As in `(3,2)(3,2)`. PD tuples have more commas.
        let is_tuple = |group: Text| group.split(",").count() > 3 || !group.has_any(&[',', ';']);
        let mut groups = text.split("(").skip(1);
        let has_tangles = groups.all(|group| !is_tuple(group.before(group.run(|c| c != ')'))));
        return (has_tangles || is_knotinfos) && !starts_with_one(text, "(,;");
    }
    // A table of four numbers to a row is a PD code, however damaged.
    let is_table = text
        .split(";")
        .all(|row| row.trim().split(" ").count() >= 3);
    is_knotinfos && text.has_any(&[';']) && !is_table && !starts_with_one(text, ";")
}

/// Whether any part starts with the number 1, as no tangle in the tables does and most lists do.
fn starts_with_one(text: Text, separators: &str) -> bool {
    let is_one = |part: Text| {
        let digits = part.skip(" (-+");
        digits.first() == Some('1') && !digits.has_at(1, |c| c.is_ascii_digit())
    };
    text.split(separators).any(is_one)
}

/// Whether a plain list is worth offering as a symbol. With commas it is offered as a pretzel link.
fn could_be_meant(input: &Input, text: Text) -> bool {
    let Some(numbers) = input.bare_list() else {
        return text.has_any(&['(', ';']);
    };
    let ends = [numbers.first(), numbers.last()];
    let has_proper_ends = ends.iter().flatten().all(|end| end.value.abs() > 1);
    has_proper_ends && !text.has_any(&[',', '.'])
}

fn read(input: &Input) -> Result<Reading> {
    let text = unbracketed(input.text);
    let digits = Digits::of(text);
    let diagram = match symbol::read(text, digits)? {
        Symbol::Rational(terms) => return rational(terms, text, input),
        Symbol::Algebraic(tangle) => with_first_term_right_handed(tangle).closure()?,
        Symbol::Polyhedral(polyhedron, tangles) => polyhedron.filled_with(&tangles)?,
    };
    let mut reading = Reading::new(diagram, NOTATION.name).unoriented(input);
    if digits == Digits::Separate && symbol::has_run_of_terms(text) {
        reading = reading.note("Digits that run together are separate numbers of twists.");
    }
    // Some programs part the terms of a rational link by commas.
    if text.has_any(&[',']) && input.list().is_ok() {
        reading = reading.or("Read as a rational link", format!("C({})", text.string()));
    }
    Ok(reading)
}

/// In C(3,2) the first term twists as in C(3), whatever follows it. A product of an even number of
/// factors reflects its first, so it is mirrored here to agree.
fn with_first_term_right_handed(tangle: Tangle) -> Tangle {
    match &tangle {
        Tangle::Product(factors) if factors.len().is_multiple_of(2) => tangle.mirrored(),
        _ => tangle,
    }
}

/// The reading of a product of twists, with the other way to take a lone run of digits.
fn rational(terms: Vec<i64>, text: Text, input: &Input) -> Result<Reading> {
    let is_one_run = text.len() > 1 && text.chars().all(|c| matches!(c, '1'..='9'));
    let is_split = terms.len() > 1;
    let reading = plat::rational_reading(terms, input)?;
    Ok(match (is_one_run, is_split) {
        (false, _) => reading,
        (true, true) => {
            let number = text.string();
            reading.or(&format!("Read as {number} twists"), format!("C({number})"))
        }
        (true, false) => {
            let terms = joined(text.chars(), " ");
            reading.or(&format!("Read as {terms}"), format!("conway: {terms}"))
        }
    })
}
