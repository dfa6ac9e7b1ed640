//! Montesinos links: `K(1/3;1/3;1/2)` is the closure of the sum of those rational tangles.
//!
//! KnotInfo also writes a two-bridge knot in this way, with one fraction whose denominator is the
//! determinant: `K(1/3)` is the trefoil.

use super::input::Input;
use super::notations::{Fit, Notation, Reader};
use super::reading::Reading;
use super::tangle::Tangle;
use super::text::Text;
use super::two_bridge::{self, Fraction};
use crate::error::{Result, refuse};
use crate::limits;

pub const NOTATION: Notation = Notation {
    name: "a Montesinos link",
    labels: &["montesinos"],
    fit,
    reader: Reader::Reads(read),
};

/// The list of fractions, without a `K` or an `M` and its brackets.
fn fractions(text: Text) -> Text {
    let (word, rest) = text.word();
    let list = if word == "k" || word == "m" {
        rest.trim()
    } else {
        text
    };
    list.inside_brackets().unwrap_or(list)
}

fn fit(input: &Input) -> Fit {
    if !input.text.has_any(&['/']) {
        return Fit::No;
    }
    let list = fractions(input.text);
    let is_of_fractions = list
        .chars()
        .all(|c| c.is_ascii_digit() || "/+-,; ".contains(c));
    let is_one_bare_fraction = !input.text.has_letter() && !list.has_any(&[',', ';']);
    Fit::Certain.when(is_of_fractions && list.has_digit() && !is_one_bare_fraction)
}

fn read(input: &Input) -> Result<Reading> {
    let list = fractions(input.text);
    let mut entries = Vec::new();
    for entry in list.split(",;") {
        if entry.trim().is_empty() {
            refuse!(list.span(); "A Montesinos link takes fractions, as in K(1/3;1/3;1/2).");
        }
        entries.push(Fraction::read(entry.trim())?);
        limits::check_components(entries.len() as u128)?;
    }
    if let [only] = entries[..] {
        return two_bridge::reading(only, input);
    }

    let terms = entries
        .iter()
        .map(|entry| Tangle::rational(entry.top, entry.bottom));
    let diagram = Tangle::Sum(terms.collect()).closure()?;
    let reading = Reading::new(diagram, NOTATION.name).unoriented(input);
    Ok(
        if entries
            .iter()
            .any(|entry| entry.bottom == 1 && entry.top != 0)
        {
            reading
                .note("A whole number adds so many twists to the sum; some authors subtract them.")
        } else {
            reading
        },
    )
}
