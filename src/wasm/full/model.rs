//! The chiral Potts model and its weights. Numbers in brackets are the paper's equations.
//!
//! Complex numbers cross as re, im, re, im, … An argument called `tables` holds the weights u₊, u₋,
//! ū₊ and ū₋ in that way, one after another, each for the spin differences 0 to N − 1.

use super::complex::{flatten, unflatten};
use super::identities::{Identity, identities};
use crate::error::{Result, refuse};
use crate::potts::{self, Model, Rapidity, Weights};
use crate::wasm::link::Core;
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// The weights in `tables`. Their length tells N.
fn read_weights(tables: &[f64]) -> Result<Weights> {
    const TABLE_COUNT: usize = 4;

    let values = unflatten(tables);
    let n = values.len() / TABLE_COUNT;
    let table = |index: usize| values[index * n..(index + 1) * n].to_vec();
    Weights::new(std::array::from_fn(table))
}

/// The three rapidities of `model` that have these complex b.
fn read_rapidities(model: &Model, b: &[f64]) -> Result<[Rapidity; 3]> {
    match unflatten(b)[..] {
        [p, q, r] if p.is_normal() && q.is_normal() && r.is_normal() => {
            Ok([p, q, r].map(|b| model.rapidity(b)))
        }
        _ => refuse!("Three rapidities are needed, each given by a b that is not zero."),
    }
}

/// The four tables of (17) and (18), or with `far` the weights (15) on their way there.
#[wasm_bindgen]
pub fn limit_weights(n: usize, ell: i32, far: Option<f64>) -> Result<Vec<f64>> {
    let weights = match far {
        Some(far) => Model::towards_limit(n, ell, far)?,
        None => Weights::of_limit(n, ell)?,
    };
    Ok(flatten(&weights.tables().concat()))
}

/// The conditions (2a) to (2g) that the Reidemeister moves set on four tables of weights.
#[wasm_bindgen]
pub fn conditions(tables: &[f64]) -> Result<Vec<Ts<Identity>>> {
    Ok(identities(read_weights(tables)?.conditions()))
}

/// The inversion (5) and the self-duality (19) of four tables of weights.
#[wasm_bindgen]
pub fn self_duality(tables: &[f64]) -> Result<Vec<Ts<Identity>>> {
    Ok(identities(read_weights(tables)?.self_duality()))
}

/// The Fourier transform (4) of each of four tables of weights.
#[wasm_bindgen]
pub fn dual_weights(tables: &[f64]) -> Result<Vec<f64>> {
    let mut transforms = Vec::new();
    for table in read_weights(tables)?.tables() {
        transforms.extend(potts::fourier(table));
    }
    Ok(flatten(&transforms))
}

/// g and then ḡ of (11). `b` gives three rapidities, of which the first two are used.
#[wasm_bindgen]
pub fn chiral_weights(n: usize, modulus: f64, b: &[f64]) -> Result<Vec<f64>> {
    let model = Model::new(n, modulus)?;
    let [p, q, _] = read_rapidities(&model, b)?;
    Ok(flatten(&model.weights(p, q).concat()))
}

/// The relations (10), (12), (13) and (14), for the three rapidities that `b` gives.
#[wasm_bindgen]
pub fn chiral_relations(n: usize, modulus: f64, b: &[f64]) -> Result<Vec<Ts<Identity>>> {
    let model = Model::new(n, modulus)?;
    let [p, q, r] = read_rapidities(&model, b)?;
    Ok(identities(model.relations(p, q, r)))
}

#[wasm_bindgen]
impl Core {
    /// The weight of each crossing when the shaded faces have these spins.
    pub fn state_weights(
        &self,
        outer_shaded: bool,
        tables: &[f64],
        spins: &[i32],
    ) -> Result<Vec<f64>> {
        let weights = read_weights(tables)?;
        let spins: Vec<_> = spins.iter().copied().map(i64::from).collect();
        let of_crossings = weights.of_state(&self.shading(outer_shaded), &spins)?;
        Ok(flatten(&of_crossings))
    }

    /// The normalised partition function (3) with these weights: one complex number.
    pub fn partition(&self, outer_shaded: bool, tables: &[f64]) -> Result<Vec<f64>> {
        let value = read_weights(tables)?.invariant(&self.shading(outer_shaded))?;
        Ok(flatten(&[value]))
    }

    /// The duality relations (6), (7) and (8) with these weights, and whether the two shadings
    /// agree.
    pub fn duality(&self, tables: &[f64]) -> Result<Vec<Ts<Identity>>> {
        read_weights(tables)?.duality(&self.diagram).map(identities)
    }
}
