//! Tables of weights: functions of a spin difference modulo N, listed for 0 to N − 1.

use crate::error::{Result, refuse};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// The largest N for which weights are tabulated. A star–triangle relation takes N³ products, and
/// products of N weights gather rounding, so a larger N is slower and less sure.
const LARGEST_N: usize = 24;

/// Refuses an N for which no tables are made. So no table is empty.
pub(super) fn check_size(n: usize) -> Result<()> {
    if !(1..=LARGEST_N).contains(&n) {
        refuse!("The model's weights are tabulated for N from 1 to {LARGEST_N}, not {n}.");
    }
    Ok(())
}

/// ω to the power `exponent`, where ω = e^(2πi/N). The paper also takes half powers.
pub(super) fn omega(n: usize, exponent: f64) -> Complex64 {
    Complex64::cis(TAU * exponent / n as f64)
}

/// The weight at any whole `difference`, since a table repeats.
pub(super) fn at(table: &[Complex64], difference: i64) -> Complex64 {
    table[difference.rem_euclid(table.len() as i64) as usize]
}

/// The Fourier transform (4), which gives the weights of the dual model: Σ ω^(mk)·u(m) / √N.
///
/// ```
/// use num_complex::Complex64;
/// use pottsknot::potts::fourier;
///
/// // A constant becomes a spike at 0.
/// let dual = fourier(&[Complex64::ONE; 4]);
/// assert!((dual[0] - 2.0).norm() < 1e-12);
/// assert!(dual[1..].iter().all(|weight| weight.norm() < 1e-12));
/// ```
pub fn fourier(table: &[Complex64]) -> Vec<Complex64> {
    let n = table.len();
    let entry = |k: usize| {
        let sum: Complex64 = (0..n).map(|m| omega(n, (m * k) as f64) * table[m]).sum();
        sum / (n as f64).sqrt()
    };
    (0..n).map(entry).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_repeats_in_both_directions() {
        let table = [10.0, 11.0, 12.0].map(Complex64::from);
        assert_eq!([-4, -1, 3].map(|k| at(&table, k).re), [12.0, 12.0, 10.0]);
    }

    #[test]
    fn the_transform_turns_counter_clockwise() {
        // Twice a spike at 1 becomes the powers of ω = i.
        let dual = fourier(&[0.0, 2.0, 0.0, 0.0].map(Complex64::from));
        for (power, weight) in (0..).zip(dual) {
            assert!((weight - Complex64::I.powu(power)).norm() < 1e-12);
        }
    }

    #[test]
    fn sizes_run_from_one_to_the_limit() {
        let allowed = [0, 1, 24, 25].map(|n| check_size(n).is_ok());
        assert_eq!(allowed, [false, true, true, false]);
    }
}
