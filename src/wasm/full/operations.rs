//! Writing codes, and the operations that need no picture.

use crate::diagram::{Crossing, Tangle};
use crate::error::{Result, refuse};
use crate::notation::{self, PdStyle};
use crate::wasm::convert::typed;
use crate::wasm::link::Core;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The crossings of each tangle.
#[derive(Serialize, Tsify)]
pub struct Tangles(Vec<Vec<usize>>);

#[wasm_bindgen]
impl Core {
    pub fn write(&self, notation: &str) -> Result<String> {
        Ok(match notation {
            "knotinfo" => notation::write_pd(&self.diagram, PdStyle::KnotInfo),
            "knotatlas" => notation::write_pd(&self.diagram, PdStyle::KnotAtlas),
            "snappy" => notation::write_pd(&self.diagram, PdStyle::SnapPy),
            "dt" => notation::write_dt(&self.diagram),
            "gauss" => notation::write_gauss(&self.diagram),
            _ => refuse!(
                "A PD code is written as knotinfo, knotatlas or snappy, not {notation:.40}."
            ),
        })
    }

    pub fn mirror(&self) -> Result<Core> {
        self.drawing.get().map_or_else(
            || Ok(self.diagram.mirrored().into()),
            |drawing| Ok(drawing.flipped(&|_| true)?.into()),
        )
    }

    pub fn flip(&self, crossing: usize) -> Result<Core> {
        let flipped = self.diagram.flipped(Crossing(crossing))?;
        self.drawing.get().map_or_else(
            || Ok(flipped.into()),
            |drawing| Ok(drawing.flipped(&|c| c.0 == crossing)?.into()),
        )
    }

    pub fn reverse(&self, component: usize) -> Result<Core> {
        let reversed = self.diagram.reversed(component)?;
        self.drawing.get().map_or_else(
            || Ok(reversed.into()),
            |drawing| Ok(drawing.reversed(component)?.into()),
        )
    }

    pub fn union(&self, other: &Core) -> Result<Core> {
        Ok(self.diagram.union(&other.diagram)?.into())
    }

    pub fn sum(&self, other: &Core) -> Result<Core> {
        Ok(self.diagram.sum(&other.diagram)?.into())
    }

    /// Leaves the numbers of first, second and third moves in `moves`.
    pub fn simplify(&self, moves: &mut [u32]) -> Core {
        let (diagram, made) = self.diagram.simplified();
        moves
            .iter_mut()
            .zip([made.first, made.second, made.third])
            .for_each(|(slot, count)| *slot = count);
        diagram.into()
    }

    pub fn tangles(&self) -> Result<Ts<Tangles>> {
        Ok(typed(&Tangles(
            self.diagram
                .tangles()?
                .iter()
                .map(|t| t.crossings.iter().map(|c| c.0).collect())
                .collect(),
        )))
    }

    pub(super) fn tangle(&self, index: usize) -> Result<Tangle> {
        let mut tangles = self.diagram.tangles()?;
        if index >= tangles.len() {
            refuse!(
                "There is no tangle with index {index}: the diagram has {}.",
                tangles.len()
            );
        }
        Ok(tangles.swap_remove(index))
    }

    pub fn mutate(&self, tangle: usize) -> Result<Core> {
        Ok(self.diagram.mutant(&self.tangle(tangle)?)?.into())
    }
}
