//! The period of I_K(N) in N, found without listing the terms of the closed form.
//!
//! Apart from a factor N^(ℓ/2), where ℓ is the nullity, (25) is a sum of waves e^(−2πi·N·f) with
//! positive coefficients. No wave cancels another, so the least period is the common denominator
//! of the frequencies f. These are a constant, which is a multiple of 1/8, plus the values of a
//! quadratic form on the torsion of the homology. The form's denominator is the largest order of an
//! element there. It is twice that if the order is even and, in the Jordan splitting of M at 2,
//! one of the blocks of the highest valuation is 1×1.
//!
//! For example, M = (2) with ζ = 0 has the torsion Z/2 and such a block, so its period is 4. That
//! is the period of Gauss's sum (A1). With ζ = 1 the constant is −1/8, and the period is 8.

use super::GoeritzForm;
use crate::error::{Result, refuse};
use num_bigint::BigUint;

/// The exponent of the largest power of 2 that M can be split at.
const FINEST_SPLITTING: u32 = 63;

/// The highest valuation at which that splitting still knows a block modulo 8.
const HIGHEST_VALUATION: u64 = FINEST_SPLITTING as u64 - 3;

impl GoeritzForm {
    /// The least period of I_K(N) / N^(ℓ/2): the common denominator of the frequencies in (25).
    ///
    /// ```
    /// use pottsknot::{GoeritzForm, parse_link};
    ///
    /// let trefoil = GoeritzForm::of(&parse_link("T(2,3)")?);
    /// assert_eq!(trefoil.period()?, 3u32.into());
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn period(&self) -> Result<BigUint> {
        let largest_order = match self.torsion()?.last() {
            Some(factor) => factor.magnitude().clone(),
            None => BigUint::from(1u32),
        };
        let valuation = largest_order
            .trailing_zeros()
            .expect("the order of an element is not zero");
        if valuation > HIGHEST_VALUATION {
            refuse!("The period is found only when the homology has no element of order 2^61.");
        }

        let odd_part = largest_order >> valuation;
        let twos_of_form = self.twos_of_quadratic_form(valuation as usize);
        Ok(odd_part << twos_of_form.max(self.twos_of_constant()))
    }

    /// How often 2 divides the denominator of the quadratic form, given the highest `valuation`.
    fn twos_of_quadratic_form(&self, valuation: usize) -> usize {
        // Blocks of valuation 0 add nothing to the torsion; they are part of the constant.
        if valuation == 0 {
            return 0;
        }
        let has_odd_block = self.with_local(2, FINEST_SPLITTING, |local| {
            local.levels[valuation].has_odd_block()
        });
        if has_odd_block {
            valuation + 1
        } else {
            valuation
        }
    }

    /// How often 2 divides the denominator of the constant.
    fn twos_of_constant(&self) -> usize {
        match self.constant_frequency_in_eighths() {
            0 => 0,
            4 => 1,
            2 | 6 => 2,
            _ => 3,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::{awkward_forms, form};
    use super::*;

    #[test]
    fn the_examples_have_periods_four_and_eight() {
        assert_eq!(form(&[&[2]], 0).period(), Ok(4u32.into()));
        assert_eq!(form(&[&[2]], 1).period(), Ok(8u32.into()));
    }

    #[test]
    fn the_period_is_the_least_shift_that_keeps_the_values() {
        for form in awkward_forms().iter().filter(|form| form.nullity() == 0) {
            let values = form.series(1, 1500).unwrap();
            let least = (1..750).find(|&shift| values[shift..][..750] == values[..750]);
            assert_eq!(form.period().ok(), least.map(BigUint::from), "{form:?}");
        }
    }

    #[test]
    fn too_high_a_power_of_two_is_refused() {
        assert_eq!(form(&[&[1 << 60]], 0).period(), Ok((1u64 << 61).into()));
        assert!(form(&[&[1 << 61]], 0).period().is_err());
    }
}
