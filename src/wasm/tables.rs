//! The pieces of the catalogue that JavaScript has fetched. There is one set for each wasm
//! instance, so a worker needs its own.

use crate::catalogue::Catalogue;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

thread_local!(static TABLES: RefCell<Catalogue> = RefCell::default());

/// Calls `read` with the pieces at hand.
pub fn with_tables<T>(read: impl FnOnce(&Catalogue) -> T) -> T {
    TABLES.with_borrow(read)
}

/// Supplies the text of the piece that an error `needs`, after which the call can be made again.
#[wasm_bindgen]
pub fn add_piece(piece: &str, text: String) {
    TABLES.with_borrow_mut(|tables| tables.add_piece(piece, text));
}
