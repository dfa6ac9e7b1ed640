//! Shadings and the numbers that come from them.

use super::link::Core;
use super::{Result, bigint, reporting, typed};
use crate::gauss_sum::{ClosedForm, GoeritzForm, Value};
use crate::shading::Shading;
use js_sys::{BigInt, Function};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The edge of the signed graph through one crossing.
#[derive(Serialize, Tsify)]
pub struct GraphEdge {
    from: usize,
    to: usize,
    /// ε.
    #[tsify(type = "1 | -1")]
    sign: i32,
    #[tsify(type = "\"u+\" | \"u-\" | \"ubar+\" | \"ubar-\"")]
    r#type: &'static str,
}

/// A shading's signed graph.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Graph {
    /// S.
    spins: usize,
    /// c_D.
    dual_components: usize,
    /// One edge for each crossing.
    edges: Vec<GraphEdge>,
    /// The face of each spin, as numbered in pictures. The last is left out of M.
    faces: Vec<usize>,
    zeta: i32,
}

#[wasm_bindgen]
impl Core {
    /// The form of shading 0 or 1; of the quicker if none is named.
    pub(super) fn form(&self, which: Option<bool>) -> &GoeritzForm {
        let known = || {
            self.forms
                .iter()
                .position(|form| form.get().is_some())
                .map(|index| index == 1)
        };
        let outer_shaded = which
            .or_else(known)
            .unwrap_or_else(|| Shading::outer_is_quicker(&self.diagram));
        self.forms[usize::from(outer_shaded)]
            .get_or_init(|| GoeritzForm::new(&Shading::new(&self.diagram, outer_shaded)))
    }

    pub fn graph(&self, outer_shaded: bool) -> Ts<Graph> {
        let shading = Shading::new(&self.diagram, outer_shaded);
        let edge = |e: &crate::shading::GraphEdge| GraphEdge {
            from: e.from,
            to: e.to,
            sign: e.kind.epsilon().value() as i32,
            r#type: e.kind.name(),
        };
        typed(&Graph {
            spins: shading.spins(),
            dual_components: shading.dual_components,
            edges: shading.edges.iter().map(edge).collect(),
            faces: shading.faces.iter().map(|face| face.0).collect(),
            zeta: shading.zeta() as i32,
        })
    }

    /// The non-zero entries of Q, as row, column and value in turn.
    pub fn entries(&self, outer_shaded: bool) -> Vec<i32> {
        let q = Shading::new(&self.diagram, outer_shaded).q();
        (0..q.size())
            .flat_map(|i| {
                q.row(i)
                    .iter()
                    .flat_map(move |&(j, value)| [i as i32, j as i32, value as i32])
            })
            .collect()
    }

    pub fn eta(&self, which: Option<bool>, progress: Option<Function>) -> i32 {
        reporting(progress, |report| {
            self.form(which).inertia_with(report).signature as i32
        })
    }

    /// |det M|, which for a split diagram need not be the link's determinant.
    pub fn order(&self, which: Option<bool>) -> BigInt {
        let inertia = self.form(which).inertia();
        bigint(if inertia.nullity > 0 {
            &BigUint::ZERO
        } else {
            inertia.minor.magnitude()
        })
    }

    pub fn determinant(&self) -> BigInt {
        bigint(&self.form(None).determinant())
    }

    pub fn signature(&self) -> i32 {
        self.form(None).signature() as i32
    }

    pub fn nullity(&self, which: Option<bool>) -> usize {
        self.form(which).nullity()
    }

    /// Norm, eighths, real and imaginary part of each value in turn. A norm beyond floats is −1, and is pushed on `large`.
    pub fn series(
        &self,
        which: Option<bool>,
        from: u64,
        to: u64,
        large: &js_sys::Array,
    ) -> Result<Vec<f64>> {
        let pack = |value: &Value| {
            let small = value.norm().to_u64().filter(|norm| norm >> 53 == 0);
            if small.is_none() {
                large.push(&bigint(value.norm()));
            }
            let z = value.to_complex();
            [
                small.map_or(-1.0, |norm| norm as f64),
                value.eighths().into(),
                z.re,
                z.im,
            ]
        };
        Ok(self
            .form(which)
            .series(from, to)?
            .iter()
            .flat_map(pack)
            .collect())
    }

    pub fn closed_form(&self, which: Option<bool>) -> Result<Ts<ClosedForm>> {
        Ok(typed(&self.form(which).closed_form()?))
    }

    pub fn torsion(&self) -> Result<Vec<BigInt>> {
        Ok(self
            .form(None)
            .torsion()?
            .iter()
            .map(|factor| bigint(factor.magnitude()))
            .collect())
    }

    pub fn period(&self) -> Result<BigInt> {
        self.form(None).period().map(|period| bigint(&period))
    }
}

/// The value with this norm, in hexadecimal, as a mathematician writes it.
#[wasm_bindgen]
pub fn value_text(norm: &str, eighths: u8) -> String {
    let digit = |digits: &[u8]| {
        digits.iter().fold(0, |sum, &c| {
            sum << 4 | char::from(c).to_digit(16).unwrap_or(0)
        })
    };
    Value::new(
        BigUint::new(norm.as_bytes().rchunks(8).map(digit).collect()),
        eighths.into(),
    )
    .to_string()
}
