//! The definition: the sum (23) over all spin states.

use super::GoeritzForm;
use crate::algebra::{SymmetricMatrix, modular};
use crate::error::{Result, refuse};
use crate::limits;
use num_complex::Complex64;
use std::f64::consts::PI;

/// The number of states of `spins` spins with `n` values each, or a refusal if it is past the limit.
pub fn count_states(n: u64, spins: usize) -> Result<u64> {
    limits::check_n(n)?;
    match n.checked_pow(spins as u32) {
        Some(count) if count <= limits::STATE_SUM => Ok(count),
        _ => refuse!("The state sum has {n}^{spins} terms; the limit is 10^8."),
    }
}

/// Calls `visit` with the exponent e of each term e^(iπe/N) of (23), modulo 2N. The first spin counts fastest.
pub fn for_each_exponent(
    matrix: &SymmetricMatrix,
    n: u64,
    visit: &mut dyn FnMut(u64),
) -> Result<()> {
    let mut spins = vec![0; matrix.size()];
    let mut exponent = 0;
    for _ in 0..count_states(n, spins.len())? {
        visit(exponent);
        for i in 0..spins.len() {
            let step = if spins[i] + 1 == n as i64 {
                -spins[i]
            } else {
                1
            };
            let pull: i64 = matrix
                .row(i)
                .iter()
                .map(|&(j, entry)| entry * spins[j])
                .sum();
            let change = modular::reduce(2 * pull + (step + n as i64) * matrix.get(i, i), 2 * n);
            exponent = modular::reduce(exponent as i64 + step * change as i64, 2 * n);
            spins[i] += step;
            if step == 1 {
                break;
            }
        }
    }
    Ok(())
}

impl GoeritzForm {
    /// The factor in front of the sum in (23).
    pub fn prefactor(&self, n: u64) -> Complex64 {
        let power = (self.dual_components as f64 - self.matrix.size() as f64 - 1.0) / 2.0;
        let eighths = ((n + 7) % 8) as i64 * self.zeta % 8;
        Complex64::from_polar((n as f64).powf(power), PI * eighths as f64 / 4.0)
    }

    /// I_K(N) by (23), term by term, in floating point.
    pub fn state_sum(&self, n: u64) -> Result<Complex64> {
        let mut sum = Complex64::ZERO;
        for_each_exponent(&self.matrix, n, &mut |exponent| {
            sum += Complex64::cis(PI * exponent as f64 / n as f64)
        })?;
        Ok(self.prefactor(n) * sum)
    }
}
