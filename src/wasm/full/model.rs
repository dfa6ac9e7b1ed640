//! The chiral Potts model and the paper's identities. Lists of complex numbers cross as re, im, re, im, …

use crate::algebra::SymmetricMatrix;
use crate::diagram::Crossing;
use crate::error::{Result, refuse};
use crate::gauss_sum::{ClosedForm, GoeritzForm};
use crate::potts::{self, Model, Weights};
use crate::shading::Shading;
use crate::wasm::convert::typed;
use crate::wasm::link::Core;
use num_complex::Complex64;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// An equation of the paper, with its two sides computed separately.
#[derive(Serialize, Tsify)]
pub struct Identity {
    /// The equation's number, and a word where it has several parts.
    label: &'static str,
    left: (f64, f64),
    right: (f64, f64),
    /// Whether the sides agree as far as floating point can tell.
    holds: bool,
}

/// The terms of the two sides of a Gaussian summation identity.
#[derive(Serialize, Tsify)]
pub struct Spirals {
    /// The sum over spin states.
    states: Vec<(f64, f64)>,
    /// The sum over the fundamental domain.
    domain: Vec<(f64, f64)>,
    totals: Identity,
    /// The signature of the matrix.
    eta: i32,
}

impl From<potts::Identity> for Identity {
    fn from(own: potts::Identity) -> Self {
        Self {
            label: own.label,
            left: (own.left.re, own.left.im),
            right: (own.right.re, own.right.im),
            holds: own.holds(),
        }
    }
}

fn identities(found: Vec<potts::Identity>) -> Vec<Ts<Identity>> {
    found
        .into_iter()
        .map(|identity| typed(&identity.into()))
        .collect()
}

fn flat(values: &[Complex64]) -> Vec<f64> {
    values.iter().flat_map(|z| [z.re, z.im]).collect()
}

fn complex(flat: &[f64]) -> Vec<Complex64> {
    flat.chunks_exact(2)
        .map(|z| Complex64::new(z[0], z[1]))
        .collect()
}

/// Four tables, one after another.
fn weights(flat: &[f64]) -> Result<Weights> {
    let (all, n) = (complex(flat), flat.len() / 8);
    Weights::new([0, 1, 2, 3].map(|k| all[k * n..][..n].to_vec()))
}

fn matrix(entries: &[i32]) -> Result<SymmetricMatrix> {
    let size = entries.len().isqrt();
    let rows: Vec<Vec<i64>> = entries
        .chunks(size.max(1))
        .map(|row| row.iter().map(|&x| x.into()).collect())
        .collect();
    if size * size != entries.len()
        || size > 24
        || (0..size).any(|i| (0..i).any(|j| rows[i][j] != rows[j][i]))
    {
        refuse!("The matrix must be square and symmetric, with at most 24 rows.");
    }
    Ok(SymmetricMatrix::from_dense(&rows))
}

fn spirals(form: &GoeritzForm, n: u32) -> Result<Ts<Spirals>> {
    let found = potts::Reciprocity::of(form, n.into())?;
    let pairs = |terms: Vec<Complex64>| terms.into_iter().map(|z| (z.re, z.im)).collect();
    Ok(typed(&Spirals {
        totals: found.totals().into(),
        states: pairs(found.states),
        domain: pairs(found.domain),
        eta: form.inertia().signature as i32,
    }))
}

/// (17) and (18), or with `far` the weights (15) on their way there.
#[wasm_bindgen]
pub fn limit_weights(n: usize, ell: i32, far: Option<f64>) -> Result<Vec<f64>> {
    Ok(flat(
        &far.map_or_else(
            || Weights::of_limit(n, ell),
            |far| Model::towards_limit(n, ell, far),
        )?
        .tables()
        .concat(),
    ))
}

#[wasm_bindgen]
pub fn conditions(tables: &[f64]) -> Result<Vec<Ts<Identity>>> {
    Ok(identities(weights(tables)?.conditions()))
}

#[wasm_bindgen]
pub fn self_duality(tables: &[f64]) -> Result<Vec<Ts<Identity>>> {
    Ok(identities(weights(tables)?.self_duality()))
}

#[wasm_bindgen]
pub fn dual_weights(tables: &[f64]) -> Result<Vec<f64>> {
    Ok(flat(
        &weights(tables)?
            .tables()
            .each_ref()
            .map(|table| potts::fourier(table))
            .concat(),
    ))
}

fn rapidities(n: usize, modulus: f64, b: &[f64]) -> Result<(Model, [potts::Rapidity; 3])> {
    let model = Model::new(n, modulus)?;
    match complex(b)[..] {
        [p, q, r] if [p, q, r].iter().all(|b| b.is_normal()) => {
            Ok((model, [p, q, r].map(|b| model.rapidity(b))))
        }
        _ => refuse!("Three rapidities are needed, each given by a b that is not zero."),
    }
}

/// g and then ḡ, for the first two rapidities.
#[wasm_bindgen]
pub fn chiral_weights(n: usize, modulus: f64, b: &[f64]) -> Result<Vec<f64>> {
    rapidities(n, modulus, b).map(|(model, [p, q, _])| flat(&model.weights(p, q).concat()))
}

#[wasm_bindgen]
pub fn chiral_relations(n: usize, modulus: f64, b: &[f64]) -> Result<Vec<Ts<Identity>>> {
    rapidities(n, modulus, b).map(|(model, [p, q, r])| identities(model.relations(p, q, r)))
}

#[wasm_bindgen]
pub fn gauss_identity(entries: &[i32], n: u32, zeta: i32) -> Result<Ts<Spirals>> {
    spirals(
        &GoeritzForm::from_parts(matrix(entries)?, zeta.into(), 1),
        n,
    )
}

#[wasm_bindgen]
pub fn fundamental_domain(entries: &[i32]) -> Result<Vec<i32>> {
    Ok(potts::fundamental_domain(&matrix(entries)?)?
        .concat()
        .into_iter()
        .map(|x| x as i32)
        .collect())
}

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
    flat(&[ClosedForm {
        k,
        d1,
        d2,
        nullity,
        terms,
    }
    .evaluate(n.into())])
}

#[wasm_bindgen]
impl Core {
    pub fn state_sum(&self, which: Option<bool>, n: u64) -> Result<Vec<f64>> {
        self.chosen_form(which)
            .state_sum(n)
            .map(|z| vec![z.re, z.im])
    }

    pub fn spirals(&self, which: Option<bool>, n: u32) -> Result<Ts<Spirals>> {
        spirals(self.chosen_form(which), n)
    }

    pub fn state_weights(
        &self,
        outer_shaded: bool,
        tables: &[f64],
        spins: &[i32],
    ) -> Result<Vec<f64>> {
        let spins: Vec<i64> = spins.iter().map(|&spin| spin.into()).collect();
        Ok(flat(&weights(tables)?.of_state(
            &Shading::new(&self.diagram, outer_shaded),
            &spins,
        )?))
    }

    pub fn partition(&self, outer_shaded: bool, tables: &[f64]) -> Result<Vec<f64>> {
        Ok(flat(&[
            weights(tables)?.invariant(&Shading::new(&self.diagram, outer_shaded))?
        ]))
    }

    pub fn duality(&self, tables: &[f64]) -> Result<Vec<Ts<Identity>>> {
        Ok(identities(weights(tables)?.duality(&self.diagram)?))
    }

    pub fn skein_relations(&self, crossing: usize, n: usize) -> Result<Vec<Ts<Identity>>> {
        Ok(identities(potts::skein_relations(
            &self.diagram,
            Crossing(crossing),
            n,
        )?))
    }

    pub fn seifert_relations(&self, n: u32) -> Result<Vec<Ts<Identity>>> {
        Ok(identities(potts::seifert_relations(
            &self.diagram,
            n.into(),
        )?))
    }

    pub fn operation_relations(
        &self,
        other: &Core,
        component: usize,
        tangle: Option<usize>,
        n: u32,
    ) -> Result<Vec<Ts<Identity>>> {
        let tangle = tangle.map(|index| self.tangle(index)).transpose()?;
        Ok(identities(potts::operation_relations(
            &self.diagram,
            &other.diagram,
            component,
            tangle.as_ref(),
            n.into(),
        )?))
    }

    pub fn jones_values(&self) -> Result<Vec<Ts<Identity>>> {
        Ok(identities(potts::jones_values(&self.diagram)?))
    }
}
