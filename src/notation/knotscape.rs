//! A line of Knotscape's tables: the number of crossings, the knot's index, and its DT code.
//!
//! `3 1 4 6 2` is the trefoil. The index is not looked up, so the code alone decides the knot.

use super::dt;
use super::input::Input;
use super::list::{self, Item};
use super::notations::{Fit, Notation, Reader};
use super::number::Number;
use super::reading::Reading;
use super::realise::realise;
use super::rows::Rows;
use crate::error::{Result, refuse};

pub const NOTATION: Notation = Notation {
    name: "a Knotscape line",
    labels: &["knotscape"],
    fit,
    reader: Reader::Reads(read),
};

/// No knot has fewer crossings.
const FEWEST_CROSSINGS: usize = 3;

/// The entries of the DT code, if the text has a line's shape. An `a` or `n` may follow the count.
fn code_of(items: &[Item]) -> Option<Vec<Number>> {
    let (count, index, code) = match items {
        [
            Item::Number(count),
            Item::Word { word, .. },
            Item::Number(index),
            code @ ..,
        ] => (word == "a" || word == "n").then_some((count, index, code))?,
        [Item::Number(count), Item::Number(index), code @ ..] => (count, index, code),
        _ => return None,
    };
    let is_counted = code.len() >= FEWEST_CROSSINGS && count.value == code.len() as i64;
    list::numbers(code)
        .ok()
        .filter(|_| is_counted && index.value > 0)
}

fn fit(input: &Input) -> Fit {
    let code = input.bare_items().and_then(code_of);
    Fit::Certain.when(code.is_some_and(|code| dt::has_each_even_once(&code)))
}

fn read(input: &Input) -> Result<Reading> {
    let Some(code) = code_of(input.items()?).filter(|code| dt::has_each_even_once(code)) else {
        refuse!(
            "A Knotscape line has a count of crossings, an index, and a DT code of that length."
        )
    };
    let length = code.len();
    let components = dt::components_of(&Rows::with_lengths(code, &[length]));
    realise(components, "the DT code of a Knotscape line", input)
}
