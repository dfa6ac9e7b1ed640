//! The invariant as a sum, in floating point: over spin states (23), over the fundamental domain
//! (25), or by its closed form (B1). Numbers in brackets are the paper's equations.
//!
//! A matrix crosses as its entries, row by row, and a complex result as its two parts.

use super::complex::{flatten, pair};
use super::identities::Identity;
use crate::algebra::SymmetricMatrix;
use crate::error::{Result, refuse};
use crate::gauss_sum::{ClosedForm, GoeritzForm};
use crate::potts::{self, Reciprocity};
use crate::wasm::convert::typed;
use crate::wasm::link::Core;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The most rows of a matrix that is given entry by entry. Its state sum has N to this power terms,
/// so a larger one could not be listed for any N above 1.
const MOST_ROWS: usize = 24;

/// The terms of the two sides of a Gaussian summation identity, as real and imaginary parts. Laid
/// end to end, they make two spirals that end at one point.
#[derive(Serialize, Tsify)]
pub struct Spirals {
    /// The sum over spin states.
    states: Vec<(f64, f64)>,
    /// The sum over the fundamental domain.
    domain: Vec<(f64, f64)>,
    /// The two totals.
    totals: Identity,
    /// The signature of the matrix.
    eta: i32,
}

impl Spirals {
    fn of(form: &GoeritzForm, n: u32) -> Result<Ts<Self>> {
        let sums = Reciprocity::of(form, n.into())?;
        Ok(typed(&Self {
            totals: sums.totals().into(),
            states: sums.states.into_iter().map(pair).collect(),
            domain: sums.domain.into_iter().map(pair).collect(),
            eta: form.inertia().signature as i32,
        }))
    }
}

/// The matrix with these entries, which must be square, symmetric and within [`MOST_ROWS`].
fn read_matrix(entries: &[i32]) -> Result<SymmetricMatrix> {
    let size = entries.len().isqrt();
    let entry = |row: usize, column: usize| i64::from(entries[row * size + column]);
    let agrees_with_column = |row| (0..row).all(|column| entry(row, column) == entry(column, row));

    let is_square = size * size == entries.len();
    if !is_square || size > MOST_ROWS || !(0..size).all(agrees_with_column) {
        refuse!("The matrix must be square and symmetric, with at most {MOST_ROWS} rows.");
    }

    let rows: Vec<Vec<_>> = (0..size)
        .map(|row| (0..size).map(|column| entry(row, column)).collect())
        .collect();
    Ok(SymmetricMatrix::from_dense(&rows))
}

/// The terms of (23) and of (25) at N = `n`, for any symmetric matrix M and this ζ.
#[wasm_bindgen]
pub fn gauss_identity(entries: &[i32], n: u32, zeta: i32) -> Result<Ts<Spirals>> {
    // The matrix stands for a connected diagram, whose dual graph is connected too.
    let dual_components = 1;
    let form = GoeritzForm::from_parts(read_matrix(entries)?, zeta.into(), dual_components);
    Spirals::of(&form, n)
}

/// x and y in turn of each whole point in the half-open parallelogram on the columns of a 2 × 2
/// matrix.
#[wasm_bindgen]
pub fn fundamental_domain(entries: &[i32]) -> Result<Vec<i32>> {
    let points = potts::fundamental_domain(&read_matrix(entries)?)?;
    Ok(points
        .into_iter()
        .flatten()
        .map(|coordinate| coordinate as i32)
        .collect())
}

/// The closed form (B1) with these fields, at N = `n`. `terms` has the two numbers of each term in
/// turn.
#[wasm_bindgen]
pub fn evaluate_closed_form(
    k: i32,
    d1: u32,
    d2: u32,
    nullity: u32,
    terms: &[u32],
    n: u32,
) -> Vec<f64> {
    let terms = terms
        .chunks_exact(2)
        .map(|term| (term[0], term[1]))
        .collect();
    let formula = ClosedForm {
        k,
        d1,
        d2,
        nullity,
        terms,
    };
    flatten(&[formula.evaluate(n.into())])
}

#[wasm_bindgen]
impl Core {
    /// I_K(`n`) by (23), term by term. `which` is whether the outer face is shaded, if it matters.
    pub fn state_sum(&self, which: Option<bool>, n: u64) -> Result<Vec<f64>> {
        let sum = self.chosen_form(which).state_sum(n)?;
        Ok(flatten(&[sum]))
    }

    /// The terms of (23) and of (25) at N = `n`, for the shading that `which` names.
    pub fn spirals(&self, which: Option<bool>, n: u32) -> Result<Ts<Spirals>> {
        Spirals::of(self.chosen_form(which), n)
    }
}
