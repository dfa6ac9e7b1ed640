//! A link: reading it, and its counts.

use super::{Result, tables, typed};
use crate::diagram::Diagram;
use crate::error::Suggestion;
use crate::gauss_sum::GoeritzForm;
use crate::geometry::Drawing;
use crate::notation;
use serde::Serialize;
use std::cell::OnceCell;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// How a text was understood.
#[derive(Clone, Serialize, Tsify)]
pub struct Reading {
    /// The notation, as in "read as …".
    notation: String,
    /// The table entry, if the text is just its name.
    name: Option<String>,
    /// What the notation left open, and anything that was passed over.
    notes: Vec<String>,
    /// Texts for the other ways in which it could be meant.
    alternatives: Vec<Suggestion>,
}

/// A diagram, with its picture and forms once they are asked for.
#[wasm_bindgen]
pub struct Core {
    pub(super) diagram: Diagram,
    pub(super) drawing: OnceCell<Drawing>,
    pub(super) forms: [OnceCell<GoeritzForm>; 2],
    reading: Option<Reading>,
}

impl From<Diagram> for Core {
    fn from(diagram: Diagram) -> Self {
        Self {
            diagram,
            drawing: OnceCell::new(),
            forms: Default::default(),
            reading: None,
        }
    }
}

impl From<Drawing> for Core {
    fn from(drawing: Drawing) -> Self {
        let core = Self::from(drawing.diagram().clone());
        Self {
            drawing: drawing.into(),
            ..core
        }
    }
}

#[wasm_bindgen]
impl Core {
    pub fn read(text: &str) -> Result<Core> {
        let notation::Reading {
            diagram,
            notation,
            name,
            notes,
            alternatives,
        } = tables::with(|tables| notation::read(text, tables))?;
        Ok(Self {
            reading: Some(Reading {
                notation,
                name,
                notes,
                alternatives,
            }),
            ..diagram.into()
        })
    }

    pub fn reading(&self) -> Option<Ts<Reading>> {
        self.reading.as_ref().map(typed)
    }

    pub fn crossings(&self) -> usize {
        self.diagram.crossings()
    }

    pub fn components(&self) -> usize {
        self.diagram.components()
    }

    pub fn writhe(&self) -> i32 {
        self.diagram.writhe() as i32
    }

    pub fn alternating(&self) -> bool {
        self.diagram.is_alternating()
    }

    /// The oriented Gauss code, which [`Self::read`] reads.
    pub fn gauss(&self) -> String {
        notation::write_gauss(&self.diagram)
    }

    /// A text that changes exactly when the diagram in the plane does.
    pub fn key(&self) -> String {
        let places = self
            .diagram
            .faces()
            .placements()
            .iter()
            .map(|p| format!(" {}:{}", p.outer, p.inside.map_or(0, |b| b + 1)));
        notation::write_gauss(&self.diagram) + &places.collect::<String>()
    }
}
