//! The definition of I_K(N): the sum (23) over all states of the spins, term by term.
//!
//! A state is a vector n with entries from 0 to N − 1, one for each row of the Goeritz matrix M.
//! Its term is e^(iπe/N), where the *exponent* e = nᵀMn + N·Σ nᵢMᵢᵢ counts only modulo 2N.
//!
//! The states are counted through as on an odometer, and the exponent is kept up to date as each
//! spin changes. That takes one row of M, where computing it afresh would take them all.
//!
//! For example, M = (2) and N = 3 give e = 2n² + 6n, which is 0, 2 and 2 modulo 6. The sum is
//! 1 + 2·e^(2πi/3) = i√3, and with ζ = 0 the factor in front is 1/√3.

use super::GoeritzForm;
use crate::algebra::{SymmetricMatrix, modular};
use crate::error::{Result, refuse};
use crate::limits;
use num_complex::Complex64;
use std::f64::consts::PI;

/// The number of states of `spins` spins with `n` values each, or a refusal past the limit.
pub fn count_states(n: u64, spins: usize) -> Result<u64> {
    limits::check_n(n)?;
    match n.checked_pow(spins as u32) {
        Some(count) if count <= limits::STATE_SUM => Ok(count),
        _ => refuse!("The state sum has {n}^{spins} terms; the limit is 10^8."),
    }
}

/// Calls `visit` with the exponent e of each term e^(iπe/N) of (23), modulo 2N.
/// The first spin counts fastest.
pub fn for_each_exponent(
    matrix: &SymmetricMatrix,
    n: u64,
    visit: &mut dyn FnMut(u64),
) -> Result<()> {
    let states = count_states(n, matrix.size())?;
    let mut odometer = Odometer {
        matrix,
        n,
        spins: vec![0; matrix.size()],
        exponent: 0,
    };
    for _ in 0..states {
        visit(odometer.exponent);
        odometer.advance();
    }
    Ok(())
}

/// One state, with its exponent.
struct Odometer<'a> {
    matrix: &'a SymmetricMatrix,
    n: u64,
    spins: Vec<i64>,
    /// The exponent of `spins`, modulo 2N.
    exponent: u64,
}

impl Odometer<'_> {
    /// Goes to the next state, and from the last back to the first.
    fn advance(&mut self) {
        let highest = self.n as i64 - 1;
        for i in 0..self.spins.len() {
            if self.spins[i] < highest {
                self.change_spin(i, 1);
                return;
            }
            self.change_spin(i, -highest);
        }
    }

    /// Adds `step` to spin i, which adds step·(2(Mn)ᵢ + (step + N)·Mᵢᵢ) to the exponent.
    #[inline]
    fn change_spin(&mut self, i: usize, step: i64) {
        let row = self.matrix.row(i).iter();
        let image: i64 = row.map(|&(j, entry)| entry * self.spins[j]).sum();
        let slope = 2 * image + (step + self.n as i64) * self.matrix.get(i, i);

        // Reducing the slope first keeps its product with the step within a word.
        let modulus = 2 * self.n;
        let change = step * modular::reduce(slope, modulus) as i64;
        self.exponent = modular::reduce(self.exponent as i64 + change, modulus);
        self.spins[i] += step;
    }
}

impl GoeritzForm {
    /// The factor in front of the sum in (23): N^((c_D − S)/2) · e^(iπ(N−1)ζ/4).
    pub fn prefactor(&self, n: u64) -> Complex64 {
        // S counts the spin that M leaves out.
        let spins = self.matrix.size() as f64 + 1.0;
        let power = (self.dual_components as f64 - spins) / 2.0;
        // N + 7 is N − 1 modulo 8, and cannot fall below zero.
        let eighths = ((n + 7) % 8) as i64 * self.zeta % 8;
        Complex64::from_polar((n as f64).powf(power), PI * eighths as f64 / 4.0)
    }

    /// I_K(N) by (23), term by term, in floating point. Refused past 10⁸ terms.
    ///
    /// ```
    /// use pottsknot::{GoeritzForm, parse_link};
    ///
    /// let trefoil = GoeritzForm::of(&parse_link("T(2,3)")?);
    /// let exact = trefoil.invariant(5)?.to_complex();
    /// assert!((trefoil.state_sum(5)? - exact).norm() < 1e-12);
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn state_sum(&self, n: u64) -> Result<Complex64> {
        let mut sum = Complex64::ZERO;
        for_each_exponent(&self.matrix, n, &mut |exponent| {
            sum += Complex64::cis(PI * exponent as f64 / n as f64);
        })?;
        Ok(self.prefactor(n) * sum)
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::{assert_near, form};
    use super::*;

    fn exponents(rows: &[&[i64]], n: u64) -> Vec<u64> {
        let mut found = Vec::new();
        for_each_exponent(form(rows, 0).matrix(), n, &mut |e| found.push(e)).unwrap();
        found
    }

    #[test]
    fn the_example_sums_to_i() {
        assert_eq!(exponents(&[&[2]], 3), [0, 2, 2]);
        assert_near(form(&[&[2]], 0).state_sum(3).unwrap(), Complex64::I);
    }

    #[test]
    fn the_running_exponent_is_that_of_the_formula() {
        for n in 1..=6_i64 {
            let mut wanted = Vec::new();
            for y in 0..n {
                for x in 0..n {
                    let exponent = 3 * x * x + 2 * x * y - 4 * y * y + n * (3 * x - 4 * y);
                    wanted.push(exponent.rem_euclid(2 * n) as u64);
                }
            }
            assert_eq!(exponents(&[&[3, 1], &[1, -4]], n as u64), wanted);
        }
    }

    #[test]
    fn no_spins_have_one_state_at_any_n() {
        assert_eq!(exponents(&[], limits::N), [0]);
    }

    #[test]
    fn the_limit_is_included_and_overflow_is_refused() {
        assert_eq!(count_states(10, 8), Ok(100_000_000));
        assert!(count_states(10, 9).is_err());
        assert!(count_states(2, 64).is_err());
    }
}
