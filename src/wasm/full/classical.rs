//! The classical invariants, and looking links up by them.

use crate::catalogue::{Factor, Identification};
use crate::classical::{self, Laurent, Seifert};
use crate::error::{Result, refuse};
use crate::wasm::convert::{reporting, typed};
use crate::wasm::link::Core;
use crate::wasm::tables::with_tables;
use js_sys::Function;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// One knot, or one orientation of a link.
#[derive(Serialize, Tsify)]
pub struct TableEntry {
    name: String,
    /// The Dowker–Thistlethwaite name of a knot, or Rolfsen's of a link; empty if there is none.
    alias: String,
    crossings: usize,
    components: usize,
    alternating: bool,
    determinant: u32,
}

#[wasm_bindgen]
pub fn list_piece(piece: &str) -> Result<Vec<Ts<TableEntry>>> {
    let row = |entry: &crate::catalogue::Entry| {
        Ok(typed(&TableEntry {
            name: entry.name().into(),
            alias: entry.alias().into(),
            crossings: entry.crossings(),
            components: entry.components(),
            alternating: entry.diagram()?.is_alternating(),
            determinant: entry.determinant()? as u32,
        }))
    };
    with_tables(|tables| tables.piece(piece)?.iter().map(row).collect())
}

/// Powers and decimal coefficients.
#[derive(Serialize, Tsify)]
pub struct Terms(Vec<(i32, String)>);

/// A matrix, row by row.
#[derive(Serialize, Tsify)]
pub struct Rows(Vec<Vec<i32>>);

fn terms(polynomial: &Laurent) -> Ts<Terms> {
    typed(&Terms(
        polynomial
            .terms()
            .map(|(power, coefficient)| (power, coefficient.to_string()))
            .collect(),
    ))
}

#[wasm_bindgen]
impl Core {
    pub fn jones(&self, progress: Option<Function>) -> Result<Ts<Terms>> {
        Ok(terms(&reporting(progress, |report| {
            classical::jones(&self.diagram, report)
        })?))
    }

    pub fn alexander(&self) -> Result<Ts<Terms>> {
        Ok(terms(&classical::alexander(&self.diagram)?))
    }

    pub fn conway(&self) -> Result<Ts<Terms>> {
        Ok(terms(&classical::conway(&self.diagram)?))
    }

    pub fn seifert_matrix(&self) -> Result<Ts<Rows>> {
        Ok(typed(&Rows(narrow(&Seifert::of(&self.diagram)?.matrix))))
    }

    pub fn special_projection(&self) -> Result<Core> {
        Ok(classical::special_projection(&self.diagram)?.into())
    }

    pub fn linking_numbers(&self) -> Result<Ts<Rows>> {
        if self.diagram.components() > 2000 {
            refuse!("Linking numbers are listed for up to 2,000 components.");
        }
        Ok(typed(&Rows(narrow(
            &classical::linking_numbers(&self.diagram).to_dense(),
        ))))
    }

    pub fn identify(&self, progress: Option<Function>) -> Result<Ts<Identification>> {
        Ok(typed(&reporting(progress, |report| {
            with_tables(|tables| tables.identify(&self.diagram, report))
        })?))
    }

    pub fn twins(&self, progress: Option<Function>) -> Result<Vec<Ts<Factor>>> {
        Ok(reporting(progress, |report| {
            with_tables(|tables| tables.twins(&self.diagram, report))
        })?
        .iter()
        .map(typed)
        .collect())
    }
}

fn narrow(rows: &[Vec<i64>]) -> Vec<Vec<i32>> {
    rows.iter()
        .map(|row| row.iter().map(|&entry| entry as i32).collect())
        .collect()
}
