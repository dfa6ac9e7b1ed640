//! The paper's identities for the invariant of a link, each with both its sides for the page to
//! show. Numbers in brackets are the paper's equations.

use super::complex::pair;
use crate::diagram::Crossing;
use crate::error::Result;
use crate::potts;
use crate::wasm::convert::typed;
use crate::wasm::link::Core;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// An equation of the paper, with its two sides computed separately.
#[derive(Serialize, Tsify)]
pub struct Identity {
    /// The equation's number, and a word where it has several parts.
    label: &'static str,
    /// The real and imaginary part of the left side.
    left: (f64, f64),
    /// The real and imaginary part of the right side.
    right: (f64, f64),
    /// Whether the sides agree as far as floating point can tell.
    holds: bool,
}

impl From<potts::Identity> for Identity {
    fn from(identity: potts::Identity) -> Self {
        Self {
            label: identity.label,
            left: pair(identity.left),
            right: pair(identity.right),
            holds: identity.holds(),
        }
    }
}

/// A list of identities as JavaScript gets it.
pub(super) fn identities(found: Vec<potts::Identity>) -> Vec<Ts<Identity>> {
    found
        .into_iter()
        .map(|identity| typed(&Identity::from(identity)))
        .collect()
}

#[wasm_bindgen]
impl Core {
    /// The skein relations at one crossing: (29) for N = 2 and 3, (31) for N = 4, (32) for `n`.
    pub fn skein_relations(&self, crossing: usize, n: usize) -> Result<Vec<Ts<Identity>>> {
        potts::skein_relations(&self.diagram, Crossing(crossing), n).map(identities)
    }

    /// I_K(`n`) by (27), the determinant and the signature, each beside what the Seifert matrix
    /// gives. The diagram must be in one piece.
    pub fn seifert_relations(&self, n: u32) -> Result<Vec<Ts<Identity>>> {
        potts::seifert_relations(&self.diagram, n.into()).map(identities)
    }

    /// I_K(`n`) of the mirror image, of the link with `component` reversed, of the union (33) and
    /// the sum (34) with `other`, and of the mutant by `tangle`, if that index into `tangles` is
    /// given. Each stands beside its predicted value.
    pub fn operation_relations(
        &self,
        other: &Core,
        component: usize,
        tangle: Option<usize>,
        n: u32,
    ) -> Result<Vec<Ts<Identity>>> {
        let tangle = tangle.map(|index| self.tangle(index)).transpose()?;
        let found = potts::operation_relations(
            &self.diagram,
            &other.diagram,
            component,
            tangle.as_ref(),
            n.into(),
        )?;
        Ok(identities(found))
    }

    /// I_K(2) and I_K(3) beside the Jones polynomial at √t = e^(−iπ/4) and e^(−iπ/6).
    pub fn jones_values(&self) -> Result<Vec<Ts<Identity>>> {
        potts::jones_values(&self.diagram).map(identities)
    }
}
