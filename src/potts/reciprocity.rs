//! The Gaussian summation identities of Appendix A, term by term.
//!
//! They trade a sum over the N^p states of p spins for a sum over the D = |det M| whole points in a
//! *fundamental domain*, a unit cell of the lattice that the columns of M span. N is a limit of the
//! first sum, but only a parameter of the second. That is how (23) becomes the closed form (25).
//!
//! For example, M = (2) gives Gauss's own identity (A1), with N terms on the left and two on the
//! right:
//!
//! ```text
//! Σ e^(2πi·n²/N) / √N  =  e^(iπ/4)/√2 · (1 + e^(−iπN/2))
//! ```

use super::Identity;
use crate::algebra::SymmetricMatrix;
use crate::error::{Result, refuse};
use crate::gauss_sum::{Frequencies, GoeritzForm, count_states, for_each_exponent};
use crate::limits;
use num_complex::Complex64;
use std::f64::consts::PI;

/// The largest entry of a matrix whose fundamental domain is listed. The box that is searched for
/// its points grows as the square of this.
const LARGEST_ENTRY: u64 = 100;

/// Two sums with the same total, each with its factor in front multiplied in.
///
/// ```
/// use pottsknot::potts::Reciprocity;
/// use pottsknot::{GoeritzForm, algebra::SymmetricMatrix};
///
/// let gauss = GoeritzForm::from_parts(SymmetricMatrix::from_dense(&[vec![2]]), 0, 1);
/// let sums = Reciprocity::of(&gauss, 100)?;
/// assert_eq!((sums.states.len(), sums.domain.len()), (100, 2));
/// assert!(sums.totals().holds());
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Reciprocity {
    /// The sum over spin states, whose length grows with N.
    pub states: Vec<Complex64>,
    /// The sum over the fundamental domain, whose length does not.
    pub domain: Vec<Complex64>,
}

impl Reciprocity {
    /// The terms of (23) and of (25). Each sum may have 100,000 terms.
    ///
    /// With ζ = 0 and c_D = 1 these are the sides of (A5) for yᵢ = Mᵢᵢ/2, for one row those of
    /// (A2), and for M = (2) those of (A1).
    pub fn of(form: &GoeritzForm, n: u64) -> Result<Self> {
        Ok(Self {
            states: state_terms(form, n)?,
            domain: domain_terms(form, n)?,
        })
    }

    /// The two totals. [`Self::of`] gives each sum at least one term. A sum without any has no
    /// total (NaN), so that the identity does not hold for want of terms.
    pub fn totals(&self) -> Identity {
        Identity::new("A5", total(&self.states), total(&self.domain))
    }
}

fn total(terms: &[Complex64]) -> Complex64 {
    if terms.is_empty() {
        Complex64::new(f64::NAN, f64::NAN)
    } else {
        terms.iter().sum()
    }
}

/// The terms of (23).
fn state_terms(form: &GoeritzForm, n: u64) -> Result<Vec<Complex64>> {
    // With no spins there is one state at any N, so N needs a bound of its own.
    let spins = form.matrix().size();
    if count_states(n, spins)? > limits::POINTS || n > limits::POINTS {
        refuse!("The state sum has {n}^{spins} terms; up to 100,000 are listed.");
    }

    let front = form.prefactor(n);
    let mut terms = Vec::new();
    for_each_exponent(form.matrix(), n, &mut |exponent| {
        terms.push(front * Complex64::cis(PI * exponent as f64 / n as f64));
    })?;
    Ok(terms)
}

/// The terms of (25): √(N^ℓ/D) · e^(iπσ/4) · e^(−2πi·N·f), for the link's nullity ℓ and signature
/// σ, and each frequency f.
fn domain_terms(form: &GoeritzForm, n: u64) -> Result<Vec<Complex64>> {
    let frequencies = Frequencies::of(form)?;
    let order = frequencies.order();
    if order > limits::POINTS {
        refuse!("The fundamental domain has {order} points; up to 100,000 are listed.");
    }

    let modulus = ((n as f64).powi(form.nullity() as i32) / order as f64).sqrt();
    let signature = form.signature() as f64;
    let term = |numerator: u64| {
        // f is numerator/8D. Whole turns of N·f are removed exactly.
        let eighths = (numerator * n % (8 * order)) as f64 / order as f64;
        Complex64::from_polar(modulus, PI / 4.0 * (signature - eighths))
    };
    Ok(frequencies.numerators().into_iter().map(term).collect())
}

/// Δ for a 2×2 matrix: the whole points `[x, y]` of the half-open parallelogram on its columns,
/// row by row from the lowest. There are |det M| of them, so none for a singular matrix.
///
/// ```
/// use pottsknot::{algebra::SymmetricMatrix, potts::fundamental_domain};
///
/// let matrix = SymmetricMatrix::from_dense(&[vec![2, 1], vec![1, 2]]);
/// assert_eq!(fundamental_domain(&matrix)?, [[0, 0], [1, 1], [2, 2]]);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn fundamental_domain(matrix: &SymmetricMatrix) -> Result<Vec<[i64; 2]>> {
    let is_small = |entry: &i64| entry.unsigned_abs() <= LARGEST_ENTRY;
    if matrix.size() != 2 || !matrix.to_dense().iter().flatten().all(is_small) {
        refuse!("The fundamental domain is listed for 2×2 matrices with entries up to 100.");
    }

    // The columns are (a, b) and (b, c).
    let a = matrix.get(0, 0);
    let b = matrix.get(0, 1);
    let c = matrix.get(1, 1);
    let determinant = a * c - b * b;
    let is_within_cell =
        |numerator: i64| (0..determinant.abs()).contains(&(numerator * determinant.signum()));

    let reach = a.abs().max(c.abs()) + b.abs();
    let mut points = Vec::new();
    for y in -reach..=reach {
        for x in -reach..=reach {
            // By Cramer's rule these, over the determinant, are the point's coordinates along the
            // columns. Both must be at least 0 and below 1.
            let numerators = [c * x - b * y, a * y - b * x];
            if numerators.into_iter().all(is_within_cell) {
                points.push([x, y]);
            }
        }
    }
    Ok(points)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn domain(a: i64, b: i64, c: i64) -> Result<Vec<[i64; 2]>> {
        fundamental_domain(&SymmetricMatrix::from_dense(&[vec![a, b], vec![b, c]]))
    }

    #[test]
    fn gausss_identity_has_the_terms_of_the_example() {
        let gauss = GoeritzForm::from_parts(SymmetricMatrix::from_dense(&[vec![2]]), 0, 1);
        let sums = Reciprocity::of(&gauss, 3).unwrap();
        // e^(iπ/4)/√2 = (1 + i)/2, and at N = 3 the second term is i times that.
        assert!((sums.domain[0] - Complex64::new(0.5, 0.5)).norm() < 1e-12);
        assert!((sums.domain[1] - Complex64::new(-0.5, 0.5)).norm() < 1e-12);
        assert!((sums.totals().left - Complex64::I).norm() < 1e-12);
    }

    #[test]
    fn a_domain_has_as_many_points_as_the_determinant_says() {
        for (a, b, c) in [(3, 1, -2), (-4, 1, -3), (0, 2, 0), (2, 2, 2), (0, 0, 0)] {
            assert_eq!(domain(a, b, c).unwrap().len() as i64, (a * c - b * b).abs());
        }
    }

    #[test]
    fn a_large_entry_or_another_size_is_refused() {
        assert!(domain(100, 0, 1).is_ok());
        assert!(domain(1, 0, -101).is_err());
        assert!(fundamental_domain(&SymmetricMatrix::from_dense(&[vec![2]])).is_err());
    }
}
