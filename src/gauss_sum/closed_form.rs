//! The closed form (25), in the notation (B1).

use super::{Frequencies, GoeritzForm};
use crate::algebra::modular;
use crate::error::Result;
use num_complex::Complex64;
use num_integer::Integer;
use std::f64::consts::PI;

/// (B1): I_K(N) = N^(ℓ/2) / √d1 · e^(iπk/4) · Σ c · e^(−iπnN/d2).
///
/// It is in lowest terms, so two links have equal closed forms exactly when I_K(N) agrees for all N.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ClosedForm {
    /// The link's signature modulo 8, from −3 to 4.
    pub k: i32,
    /// D₁.
    pub d1: u32,
    /// D₂.
    pub d2: u32,
    /// ℓ, the link's nullity.
    pub nullity: u32,
    /// The pairs (n, c) with c > 0, by increasing n.
    pub terms: Vec<(u32, u32)>,
}

impl ClosedForm {
    /// Collects the terms of (25) that have one frequency.
    pub fn new(form: &GoeritzForm, frequencies: &Frequencies) -> Self {
        let (order, numerators) = (frequencies.order(), frequencies.numerators());
        let step = numerators
            .iter()
            .fold(4 * order, |step, numerator| step.gcd(numerator));
        let mut counts = vec![0u32; (8 * order / step) as usize];
        for numerator in numerators {
            counts[(numerator / step) as usize] += 1;
        }
        let shared = counts
            .iter()
            .fold(0, |shared: u64, &count| shared.gcd(&count.into()));
        let common = (1..=order.isqrt())
            .rfind(|g| shared % g == 0 && order % (g * g) == 0)
            .unwrap_or(1);
        Self {
            k: (form.signature() + 3).rem_euclid(8) as i32 - 3,
            d1: (order / (common * common)) as u32,
            d2: (4 * order / step) as u32,
            nullity: form.nullity() as u32,
            terms: (0..)
                .zip(counts)
                .filter(|term| term.1 > 0)
                .map(|(n, count)| (n, count / common as u32))
                .collect(),
        }
    }

    /// The formula at N, in floating point.
    pub fn evaluate(&self, n: u64) -> Complex64 {
        let d2 = u64::from(self.d2.max(1));
        let wave = |&(m, c): &(u32, u32)| {
            Complex64::from_polar(
                c.into(),
                -PI * modular::mul(m.into(), n, 2 * d2) as f64 / d2 as f64,
            )
        };
        let size = ((n as f64).powi(self.nullity as i32) / f64::from(self.d1)).sqrt();
        Complex64::from_polar(size, PI * f64::from(self.k) / 4.0)
            * self.terms.iter().map(wave).sum::<Complex64>()
    }
}

impl GoeritzForm {
    /// The closed form of this shading's own matrix. Refused if D > 10⁶.
    pub fn closed_form(&self) -> Result<ClosedForm> {
        Ok(ClosedForm::new(self, &Frequencies::of(self)?))
    }
}
