//! The four weights (1) of a spin model, and the paper's own choice of them.
//!
//! A crossing has one of four types, u₊, u₋, ū₊ and ū₋, by its sign and by which of its corners are
//! shaded. Its weight is a function of the difference of its two spins, modulo N.

use super::table::{at, check_size, fourier, omega};
use crate::diagram::Sign;
use crate::error::{Result, refuse};
use crate::shading::{CrossingType, Shading};
use num_complex::Complex64;
use std::f64::consts::PI;

/// u₊, u₋, ū₊ and ū₋ of (1), each for the differences 0 to N − 1.
///
/// ```
/// use pottsknot::potts::{Identity, Weights};
/// use pottsknot::{OuterFace, Shading, parse_link};
///
/// let weights = Weights::of_limit(2, 0)?;
/// assert!(weights.conditions().iter().all(Identity::holds));
///
/// // The trefoil has I_K(2) = −1.
/// let trefoil = Shading::of(&parse_link("T(2,3)")?, OuterFace::White);
/// assert!((weights.invariant(&trefoil)? + 1.0).norm() < 1e-12);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Weights([Vec<Complex64>; 4]);

impl Weights {
    /// Any weights, as the tables u₊, u₋, ū₊ and ū₋. They must have one length N, from 1 to 24.
    pub fn new(tables: [Vec<Complex64>; 4]) -> Result<Self> {
        let n = tables[0].len();
        check_size(n)?;
        if tables.iter().any(|table| table.len() != n) {
            refuse!("The four tables of weights must have one length.");
        }
        Ok(Self(tables))
    }

    /// The weights that give I_K(N): (17) with (18), and so for ℓ = 0, (20).
    /// They depend on the whole number ℓ, but the invariant does not.
    pub fn of_limit(n: usize, ell: i32) -> Result<Self> {
        check_size(n)?;
        Self::new([
            limit_u(n, ell, Sign::Plus),
            limit_u(n, ell, Sign::Minus),
            limit_u_bar(n, ell, Sign::Plus),
            limit_u_bar(n, ell, Sign::Minus),
        ])
    }

    /// u₊, u₋, ū₊, ū₋.
    pub fn tables(&self) -> &[Vec<Complex64>; 4] {
        &self.0
    }

    /// N, the number of states of a spin.
    pub(super) fn n(&self) -> usize {
        self.0[0].len()
    }

    /// u₊ or u₋.
    pub(super) fn u(&self, sign: Sign) -> &[Complex64] {
        let [plus, minus, _, _] = &self.0;
        if sign.is_plus() { plus } else { minus }
    }

    /// ū₊ or ū₋.
    pub(super) fn u_bar(&self, sign: Sign) -> &[Complex64] {
        let [_, _, plus, minus] = &self.0;
        if sign.is_plus() { plus } else { minus }
    }

    /// The table for a type of crossing.
    pub(super) fn table(&self, kind: CrossingType) -> &[Complex64] {
        if kind.bar {
            self.u_bar(kind.sign)
        } else {
            self.u(kind.sign)
        }
    }

    /// The weights of the dual model: each table transformed by (4).
    pub(super) fn transformed(&self) -> Self {
        Self(self.0.each_ref().map(|table| fourier(table)))
    }

    /// The weight of each crossing when the shaded faces have these spins.
    pub fn of_state(&self, shading: &Shading, spins: &[i64]) -> Result<Vec<Complex64>> {
        if spins.len() != shading.spins() {
            refuse!(
                "This shading has {} spins, not {}.",
                shading.spins(),
                spins.len()
            );
        }
        let weights = shading.edges.iter().map(|edge| {
            let difference = spins[edge.from] - spins[edge.to];
            at(self.table(edge.kind), difference)
        });
        Ok(weights.collect())
    }
}

/// A± of (18): (−1)^ℓ · ω^(±ℓ²/2) · e^(±iπ(N−1)/4).
pub(super) fn normalisation(n: usize, ell: i32, sign: Sign) -> Complex64 {
    let ell = f64::from(ell);
    let sign = sign.value() as f64;
    let half_turns = ell + sign * (n as f64 - 1.0) / 4.0;
    omega(n, sign * ell * ell / 2.0) * Complex64::cis(PI * half_turns)
}

/// u± of (17): A± · (−1)ᵏ · ω^(±(kℓ + k²/2)) at the difference k.
fn limit_u(n: usize, ell: i32, sign: Sign) -> Vec<Complex64> {
    let front = normalisation(n, ell, sign);
    let ell = f64::from(ell);
    let sign = sign.value() as f64;
    alternating(n, |k| front * omega(n, sign * (k * ell + k * k / 2.0)))
}

/// ū± of (17): (−1)ᵏ · ω^(kℓ ∓ k²/2) at the difference k.
fn limit_u_bar(n: usize, ell: i32, sign: Sign) -> Vec<Complex64> {
    let ell = f64::from(ell);
    let sign = sign.value() as f64;
    alternating(n, |k| omega(n, k * ell - sign * k * k / 2.0))
}

/// The table of (−1)ᵏ·`weight`(k).
fn alternating(n: usize, weight: impl Fn(f64) -> Complex64) -> Vec<Complex64> {
    let differences = (0..n).map(|k| k as f64);
    differences
        .map(|k| weight(k) * Complex64::cis(PI * k))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shading::OuterFace;

    #[test]
    fn two_states_have_the_weights_of_equation_twenty() {
        // u±(0) = e^(±iπ/4), u±(1) = e^(∓iπ/4), ū±(0) = 1 and ū±(1) = ±i, in eighths of a turn.
        let eighths = [1.0, -1.0, -1.0, 1.0, 0.0, 2.0, 0.0, -2.0];
        let found = Weights::of_limit(2, 0).unwrap().tables().concat();
        for (weight, eighths) in found.into_iter().zip(eighths) {
            assert!((weight - Complex64::cis(PI * eighths / 4.0)).norm() < 1e-12);
        }
    }

    #[test]
    fn tables_must_have_one_length_that_is_not_zero() {
        let of_lengths = |lengths: [usize; 4]| Weights::new(lengths.map(|n| vec![1.0.into(); n]));
        assert!(of_lengths([2, 2, 2, 2]).is_ok());
        assert!(of_lengths([2, 2, 2, 3]).is_err());
        assert!(of_lengths([0, 0, 0, 0]).is_err());
    }

    #[test]
    fn a_state_needs_one_spin_for_each_shaded_face() {
        let trefoil = crate::parse_link("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]").unwrap();
        let petals = Shading::of(&trefoil, OuterFace::White);
        let weights = Weights::of_limit(3, 0).unwrap();
        assert!(weights.of_state(&petals, &[0, 0]).is_err());

        // These spins are all equal modulo 3, and ū₊(0) = 1.
        let state = weights.of_state(&petals, &[-2, 1, 4]).unwrap();
        assert_eq!(state, [Complex64::ONE; 3]);
    }
}
