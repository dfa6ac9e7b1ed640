//! The pieces of the catalogue that have been loaded.

use crate::catalogue::Catalogue;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

thread_local!(static TABLES: RefCell<Catalogue> = RefCell::default());

pub fn with<T>(read: impl FnOnce(&Catalogue) -> T) -> T {
    TABLES.with_borrow(read)
}

#[wasm_bindgen]
pub fn add_piece(piece: &str, text: String) {
    TABLES.with_borrow_mut(|tables| tables.add_piece(piece, text));
}
