//! The Gaussian summation identities of Appendix A, term by term.

use crate::algebra::SymmetricMatrix;
use crate::error::{Result, refuse};
use crate::gauss_sum::{Frequencies, GoeritzForm, count_states, for_each_exponent};
use crate::limits;
use num_complex::Complex64;
use std::f64::consts::PI;

/// Two sums with the same total, each with its factor in front multiplied in.
#[derive(Clone, Debug, PartialEq)]
pub struct Reciprocity {
    /// The sum over spin states, whose length grows with N.
    pub states: Vec<Complex64>,
    /// The sum over the fundamental domain, whose length does not.
    pub domain: Vec<Complex64>,
}

impl Reciprocity {
    /// The terms of (23) and of (25). With ζ = 0 and c_D = 1 these are the sides of (A5) for yᵢ = Mᵢᵢ/2, for one
    /// row those of (A2), and for M = (2) those of (A1). Each sum may have 100,000 terms.
    pub fn of(form: &GoeritzForm, n: u64) -> Result<Self> {
        let size = form.matrix().size();
        if count_states(n, size)? > limits::POINTS || n > limits::POINTS {
            refuse!("The state sum has {n}^{size} terms; up to 100,000 are listed.");
        }
        let (mut states, front) = (Vec::new(), form.prefactor(n));
        for_each_exponent(form.matrix(), n, &mut |e| {
            states.push(front * Complex64::cis(PI * e as f64 / n as f64))
        })?;

        let frequencies = Frequencies::of(form)?;
        let order = frequencies.order();
        if order > limits::POINTS {
            refuse!("The fundamental domain has {order} points; up to 100,000 are listed.");
        }
        let modulus = ((n as f64).powi(form.nullity() as i32) / order as f64).sqrt();
        let angle = |numerator: u64| {
            PI / 4.0
                * (form.signature() as f64 - (numerator * n % (8 * order)) as f64 / order as f64)
        };
        let domain = frequencies
            .numerators()
            .into_iter()
            .map(|f| Complex64::from_polar(modulus, angle(f)))
            .collect();
        Ok(Self { states, domain })
    }

    /// The two totals.
    pub fn totals(&self) -> super::Identity {
        super::Identity::new("A5", self.states.iter().sum(), self.domain.iter().sum())
    }
}

/// Δ for a 2×2 matrix: the whole points of the half-open parallelogram on its columns.
pub fn fundamental_domain(matrix: &SymmetricMatrix) -> Result<Vec<[i64; 2]>> {
    if matrix.size() != 2
        || matrix
            .to_dense()
            .concat()
            .iter()
            .any(|entry| entry.abs() > 100)
    {
        refuse!("The fundamental domain is listed for 2×2 matrices with entries up to 100.");
    }
    let (a, b, c) = (matrix.get(0, 0), matrix.get(0, 1), matrix.get(1, 1));
    let (det, reach) = (a * c - b * b, a.abs().max(c.abs()) + b.abs());
    let inside = |[x, y]: &[i64; 2]| {
        [c * x - b * y, a * y - b * x]
            .iter()
            .all(|t| (0..det.abs()).contains(&(t * det.signum())))
    };
    Ok((-reach..=reach)
        .flat_map(|y| (-reach..=reach).map(move |x| [x, y]))
        .filter(inside)
        .collect())
}
