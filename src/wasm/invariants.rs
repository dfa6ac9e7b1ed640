//! Shadings and the numbers that come from them.
//!
//! `outer_shaded` names one of a diagram's two shadings, by whether it shades the outer face.
//! `which` does the same, but may be left out where either will do.

use super::convert::{bigint, reporting, typed};
use super::link::Core;
use crate::error::Result;
use crate::gauss_sum::{ClosedForm, Value};
use crate::shading;
use js_sys::{Array, BigInt, Function};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// JavaScript's `Number.MAX_SAFE_INTEGER`, past which floats skip whole numbers.
const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;

/// Stands in a series for a norm that is too large for a float. No true norm is negative.
const NORM_ELSEWHERE: f64 = -1.0;

/// The edge of the signed graph through one crossing.
#[derive(Serialize, Tsify)]
pub struct GraphEdge {
    /// The spin a of the weight u(a − b).
    from: usize,
    /// The spin b.
    to: usize,
    /// ε.
    #[tsify(type = "1 | -1")]
    sign: i32,
    /// Which of the four weights of (1) the crossing has.
    #[tsify(type = "\"u+\" | \"u-\" | \"ubar+\" | \"ubar-\"")]
    r#type: &'static str,
}

impl From<&shading::GraphEdge> for GraphEdge {
    fn from(edge: &shading::GraphEdge) -> Self {
        Self {
            from: edge.from,
            to: edge.to,
            sign: edge.kind.epsilon().value() as i32,
            r#type: edge.kind.name(),
        }
    }
}

/// A shading's signed graph.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Graph {
    /// S, the number of shaded faces.
    spins: usize,
    /// c_D, the number of connected components of the other shading's graph.
    dual_components: usize,
    /// One edge for each crossing.
    edges: Vec<GraphEdge>,
    /// The face of each spin, as numbered in pictures. The last is left out of M.
    faces: Vec<usize>,
    /// ζ: crossings of type u₊ less those of type u₋.
    zeta: i32,
}

// A 64-bit integer would cross as a `bigint`. Those narrowed here are no larger than the number of
// crossings, or twice that.
#[wasm_bindgen]
impl Core {
    /// The signed graph of a shading.
    pub fn graph(&self, outer_shaded: bool) -> Ts<Graph> {
        let shading = self.shading(outer_shaded);
        typed(&Graph {
            spins: shading.spins(),
            dual_components: shading.dual_components,
            edges: shading.edges.iter().map(GraphEdge::from).collect(),
            faces: shading.faces.iter().map(|face| face.0).collect(),
            zeta: shading.zeta() as i32,
        })
    }

    /// The non-zero entries of the matrix Q of (21), as row, column and value in turn.
    pub fn entries(&self, outer_shaded: bool) -> Vec<i32> {
        let q = self.shading(outer_shaded).q();
        let mut entries = Vec::new();
        for row in 0..q.size() {
            for &(column, value) in q.row(row) {
                entries.extend([row as i32, column as i32, value as i32]);
            }
        }
        entries
    }

    /// η(M), the signature of the Goeritz matrix. The work also gives its determinant and nullity.
    pub fn eta(&self, which: Option<bool>, progress: Option<Function>) -> i32 {
        let form = self.chosen_form(which);
        reporting(progress, |report| form.inertia_with(report).signature) as i32
    }

    /// |det M|, which for a split diagram need not be the link's determinant.
    pub fn order(&self, which: Option<bool>) -> BigInt {
        let inertia = self.chosen_form(which).inertia();
        if inertia.nullity > 0 {
            bigint(&BigUint::ZERO)
        } else {
            bigint(inertia.minor.magnitude())
        }
    }

    /// The link's determinant D.
    pub fn determinant(&self) -> BigInt {
        bigint(&self.either_form().determinant())
    }

    /// The link's signature η − ζ, in KnotInfo's convention.
    pub fn signature(&self) -> i32 {
        self.either_form().signature() as i32
    }

    /// The link's nullity. It is the same for both shadings; `which` says whose form to use.
    pub fn nullity(&self, which: Option<bool>) -> usize {
        self.chosen_form(which).nullity()
    }

    /// I_K(N) for N from `from` to `to`, both included: the norm, eighths, real part and imaginary
    /// part of each value in turn. A norm beyond floats is −1 here, and is pushed on `large`.
    pub fn series(
        &self,
        which: Option<bool>,
        from: u64,
        to: u64,
        large: &Array,
    ) -> Result<Vec<f64>> {
        let values = self.chosen_form(which).series(from, to)?;
        Ok(values
            .iter()
            .flat_map(|value| packed(value, large))
            .collect())
    }

    /// The formula (B1) for I_K(N) at every N.
    pub fn closed_form(&self, which: Option<bool>) -> Result<Ts<ClosedForm>> {
        Ok(typed(&self.chosen_form(which).closed_form()?))
    }

    /// The invariant factors of the torsion in H₁ of the double branched cover.
    pub fn torsion(&self) -> Result<Vec<BigInt>> {
        let factors = self.either_form().torsion()?;
        Ok(factors
            .iter()
            .map(|factor| bigint(factor.magnitude()))
            .collect())
    }

    /// The least period of I_K(N) / N^(ℓ/2), where ℓ is the nullity.
    pub fn period(&self) -> Result<BigInt> {
        Ok(bigint(&self.either_form().period()?))
    }
}

/// The four numbers that stand for one value in a series. A norm beyond floats goes on `large`.
fn packed(value: &Value, large: &Array) -> [f64; 4] {
    let norm = match value.norm().to_u64() {
        Some(norm) if norm <= MAX_SAFE_INTEGER => norm as f64,
        _ => {
            large.push(&bigint(value.norm()));
            NORM_ELSEWHERE
        }
    };
    let complex = value.to_complex();
    [norm, value.eighths().into(), complex.re, complex.im]
}

/// √norm · e^(iπ·eighths/4) as a mathematician writes it. `norm` is given in hexadecimal.
#[wasm_bindgen]
pub fn value_text(norm: &str, eighths: u8) -> String {
    Value::new(from_hexadecimal(norm), eighths.into()).to_string()
}

/// Reads a number in hexadecimal. Any other character, such as a minus sign, counts as a zero.
fn from_hexadecimal(text: &str) -> BigUint {
    const DIGITS_PER_WORD: usize = 8;

    // A `BigUint` is made of 32-bit words, from the lowest.
    let mut words = Vec::new();
    for digits in text.as_bytes().rchunks(DIGITS_PER_WORD) {
        let mut word = 0;
        for &digit in digits {
            word = 16 * word + char::from(digit).to_digit(16).unwrap_or(0);
        }
        words.push(word);
    }
    BigUint::new(words)
}
