//! The closed form (25), in the notation (B1) of the paper's table.
//!
//! (25) is a sum of D waves in N, over √D. To write it as (B1), waves of one frequency are gathered
//! into one term, and two things are cancelled: the factor that all frequencies share with their
//! denominator, and the factor g that all coefficients share while g² divides D.
//!
//! For example, the trefoil has the waves e^(−iπN·j/12) for j = 0, 16 and 16, and the signature −2.
//! Cancelling 4 gives the paper's row `[−2, 3, 3]{1₀, 2₄}`:
//!
//! ```text
//! I_K(N) = 1/√3 · e^(−2πi/4) · (1 + 2·e^(−4πiN/3))
//! ```

use super::{Frequencies, GoeritzForm};
use crate::algebra::modular;
use crate::error::Result;
use num_complex::Complex64;
use num_integer::Integer;
use std::f64::consts::PI;

/// (B1): I_K(N) = N^(ℓ/2) / √d1 · e^(iπk/4) · Σ c · e^(−iπnN/d2).
///
/// It is in lowest terms, so two links have equal closed forms exactly when I_K(N) agrees for
/// all N.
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

impl GoeritzForm {
    /// The closed form of this shading's own matrix. Refused if D > 10⁶.
    ///
    /// ```
    /// use pottsknot::{GoeritzForm, parse_link};
    ///
    /// let formula = GoeritzForm::of(&parse_link("T(2,3)")?).closed_form()?;
    /// assert_eq!((formula.k, formula.d1, formula.d2), (-2, 3, 3));
    /// assert_eq!(formula.terms, [(0, 1), (4, 2)]);
    /// assert!((formula.evaluate(2) + 1.0).norm() < 1e-12);
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn closed_form(&self) -> Result<ClosedForm> {
        Ok(ClosedForm::new(self, &Frequencies::of(self)?))
    }
}

impl ClosedForm {
    /// Gathers the terms of (25) that have one frequency. `frequencies` must be those of `form`.
    pub fn new(form: &GoeritzForm, frequencies: &Frequencies) -> Self {
        // Each wave is e^(−iπN·numerator/4D), so n/d2 is numerator/4D with `step` cancelled.
        let order = frequencies.order();
        let numerators = frequencies.numerators();
        let step = numerators
            .iter()
            .fold(4 * order, |step, numerator| step.gcd(numerator));
        let d2 = 4 * order / step;

        let mut counts = vec![0u32; 2 * d2 as usize];
        for numerator in numerators {
            counts[(numerator / step) as usize] += 1;
        }

        let cancelled = factor_to_cancel(&counts, order);
        let terms = (0..)
            .zip(counts)
            .filter(|&(_, count)| count > 0)
            .map(|(n, count)| (n, count / cancelled as u32));
        Self {
            k: (form.signature() + 3).rem_euclid(8) as i32 - 3,
            d1: (order / (cancelled * cancelled)) as u32,
            d2: d2 as u32,
            nullity: form.nullity() as u32,
            terms: terms.collect(),
        }
    }

    /// The formula at N, in floating point. A `d2` of 0, which no link has, is taken as 1.
    pub fn evaluate(&self, n: u64) -> Complex64 {
        let d2 = u64::from(self.d2.max(1));
        let mut sum = Complex64::ZERO;
        for &(frequency, coefficient) in &self.terms {
            // Whole turns are removed exactly, so that a huge N loses no precision.
            let steps = modular::mul(frequency.into(), n, 2 * d2);
            sum += Complex64::from_polar(coefficient.into(), -PI * steps as f64 / d2 as f64);
        }

        let size = ((n as f64).powi(self.nullity as i32) / f64::from(self.d1)).sqrt();
        Complex64::from_polar(size, PI * f64::from(self.k) / 4.0) * sum
    }
}

/// The largest g that divides all `counts` while g² divides `order`, so that it cancels against √D.
fn factor_to_cancel(counts: &[u32], order: u64) -> u64 {
    let shared = counts
        .iter()
        .fold(0, |shared: u64, &count| shared.gcd(&count.into()));
    (1..=order.isqrt())
        .rfind(|&g| shared.is_multiple_of(g) && order.is_multiple_of(g * g))
        .expect("1 divides everything")
}

#[cfg(test)]
mod tests {
    use super::super::tests::{assert_near, awkward_forms, form};
    use super::*;

    #[test]
    fn a_shared_factor_cancels_against_the_root() {
        // The second matrix of (26), for the link 8²₁₅, whose row has D = 8 but D₁ = 2.
        let link = form(&[&[1, 2, -2], &[2, 0, -2], &[-2, -2, 5]], 2);
        let printed = ClosedForm {
            k: -1,
            d1: 2,
            d2: 8,
            nullity: 0,
            terms: vec![(0, 1), (7, 1), (12, 1), (15, 1)],
        };
        assert_eq!(link.closed_form(), Ok(printed));
    }

    #[test]
    fn a_factor_cancels_only_if_its_square_divides_the_order() {
        assert_eq!(factor_to_cancel(&[6, 0, 6], 12), 2);
        assert_eq!(factor_to_cancel(&[3, 3], 6), 1);
        assert_eq!(factor_to_cancel(&[1], 1), 1);
    }

    #[test]
    fn the_formula_gives_the_state_sum() {
        for form in awkward_forms() {
            let formula = form.closed_form().unwrap();
            for n in 1..=12 {
                assert_near(formula.evaluate(n), form.state_sum(n).unwrap());
            }
        }
    }

    #[test]
    fn a_huge_n_loses_no_precision() {
        let trefoil = form(&[&[3]], 3).closed_form().unwrap();
        assert_near(trefoil.evaluate(3_u64.pow(39)), -Complex64::I * 3f64.sqrt());
    }
}
