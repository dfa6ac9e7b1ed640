//! The headings of a table of links, which is itself split in JavaScript.

use crate::notation;
use wasm_bindgen::prelude::*;

/// The prefix of the notation that a column's heading names, if it names one.
#[wasm_bindgen]
pub fn prefix_for_heading(heading: &str) -> Option<String> {
    notation::prefix_for_heading(heading).map(String::from)
}
