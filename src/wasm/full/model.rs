//! Bindings for the chiral Potts model and its weights. The mathematics is in [`crate::potts`], and
//! numbers in brackets are equations of Wu, Pant and King, *The Chiral Potts Model and Its
//! Associated Link Invariant*.
//!
//! Each shaded face of a diagram has a spin from 0 to N − 1, and each crossing a weight that
//! depends on the difference of its two faces' spins. There are four tables of weights: u where the
//! shaded corners lie beside the strands' direction and ū where they lie along it, each for a
//! positive and a negative crossing. An [`Identity`] is one equation with both of its sides
//! evaluated.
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

/// The weights in `tables`. Their length tells N. The caller in `www/lib` joins four tables, and
/// has refused them if they differ in length.
fn read_weights(tables: &[f64]) -> Result<Weights> {
    const TABLE_COUNT: usize = 4;

    let values = unflatten(tables);
    let n = values.len() / TABLE_COUNT;
    let table = |index: usize| values[index * n..(index + 1) * n].to_vec();
    Weights::new(std::array::from_fn(table))
}

/// Three rapidities. A rapidity is a point (a, b, c, d) on the model's curve (10), which a strand
/// carries, and is chosen here by its complex coordinate b.
fn read_rapidities(model: &Model, b: &[f64]) -> Result<[Rapidity; 3]> {
    match unflatten(b)[..] {
        [p, q, r] if [p, q, r].iter().all(|b| b.norm_sqr().is_normal()) => {
            Ok([p, q, r].map(|b| model.rapidity(b)))
        }
        _ => refuse!("Three rapidities are needed, each given by a b of ordinary size, not zero."),
    }
}

/// The weights (17) and (18) that give the link invariant. They are the model's limit as one
/// strand's rapidity goes to infinity. Given `far`, they are the weights on the way there instead:
/// those of (15), with the ratio of the two strands' b equal to `far`.
///
/// `ell` is the whole number ℓ of (16), on which the invariant turns out not to depend.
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

/// That the Fourier transform can be inverted (5), and that it turns each u into a ū (19).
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

/// The weights g and then ḡ of (11), where two strands cross. `modulus` is the k that fixes the
/// curve. `b` is the same as for [`chiral_relations`], and its first two rapidities are used.
#[wasm_bindgen]
pub fn chiral_weights(n: usize, modulus: f64, b: &[f64]) -> Result<Vec<f64>> {
    let model = Model::new(n, modulus)?;
    let [p, q, _] = read_rapidities(&model, b)?;
    Ok(flatten(&model.weights(p, q).concat()))
}

/// That the rapidities lie on one curve (10), the star–triangle equation and its kin (12), its
/// factor (13), and self-duality (14), for the three rapidities that `b` gives.
#[wasm_bindgen]
pub fn chiral_relations(n: usize, modulus: f64, b: &[f64]) -> Result<Vec<Ts<Identity>>> {
    let model = Model::new(n, modulus)?;
    let [p, q, r] = read_rapidities(&model, b)?;
    Ok(identities(model.relations(p, q, r)))
}

// A `Core` is one link, and `outer_shaded` says which of its two shadings is meant.
#[wasm_bindgen]
impl Core {
    /// The weight of each crossing in order, given a spin for every shaded face. The faces are in
    /// the order of [`crate::Shading`]'s vertices, which is that of the unreduced Goeritz matrix.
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
