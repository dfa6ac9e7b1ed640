//! The skein relations of section 7, and the two values that are Jones's.
//!
//! Replace one crossing by j positive twists, and write Iⱼ for the invariant of the result. So I₀
//! belongs to the smoothing, and I₋₁ to the negative crossing. With the faces to the left and right
//! shaded, the state sums of these links differ in one factor only, which is u₊ʲ. So every
//! polynomial equation that all values of u₊ satisfy is a linear relation among the Iⱼ.
//!
//! Since u₊(p) = u₊(N − p), the values for p from 0 to ⌊N/2⌋ are all there are, and (32) takes the
//! polynomial with those roots. For example, at N = 2 they are e^(±iπ/4), the roots of
//! x² − √2·x + 1. Divided by x, that gives I₁ + I₋₁ = √2·I₀, the first line of (29).

use super::{Identity, Weights, invariant_of};
use crate::classical;
use crate::diagram::{Crossing, Diagram, Sign};
use crate::error::Result;
use crate::gauss_sum::GoeritzForm;
use num_complex::Complex64;
use std::f64::consts::{PI, SQRT_2};

/// At one crossing: (29) for N = 2 and 3, (31) for N = 4, and (32) for `n`, which is at most 24.
/// Each link in them is computed afresh.
///
/// (32) is left out for N = 1, where every link has the value 1.
///
/// ```
/// use pottsknot::potts::{Identity, skein_relations};
/// use pottsknot::{diagram::Crossing, parse_link};
///
/// let relations = skein_relations(&parse_link("T(2,3)")?, Crossing(0), 7)?;
/// assert_eq!(relations.len(), 4);
/// assert!(relations.iter().all(Identity::holds));
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn skein_relations(diagram: &Diagram, crossing: Crossing, n: usize) -> Result<Vec<Identity>> {
    let family = Family { diagram, crossing };
    let general = family.relation_for_any(n)?;
    let mut relations = vec![
        family.relation_for_two()?,
        family.relation_for_three()?,
        family.relation_for_four()?,
    ];
    relations.extend(general);
    Ok(relations)
}

/// The links that differ from a diagram only in the number of twists at one crossing.
struct Family<'a> {
    diagram: &'a Diagram,
    crossing: Crossing,
}

impl Family<'_> {
    /// Iⱼ(N) for j = `twists`.
    fn value(&self, twists: i32, n: usize) -> Result<Complex64> {
        invariant_of(&self.diagram.twisted(self.crossing, twists)?, n as u64)
    }

    /// (29): I₁ + I₋₁ = √2·I₀.
    fn relation_for_two(&self) -> Result<Identity> {
        let value = |twists| self.value(twists, 2);
        let left = value(1)? + value(-1)?;
        Ok(Identity::new("29 N=2", left, SQRT_2 * value(0)?))
    }

    /// (29): e^(−iπ/6)·I₁ + e^(iπ/6)·I₋₁ = I₀.
    fn relation_for_three(&self) -> Result<Identity> {
        let value = |twists| self.value(twists, 3);
        let phase = Complex64::cis(PI / 6.0);
        let left = value(1)? / phase + value(-1)? * phase;
        Ok(Identity::new("29 N=3", left, value(0)?))
    }

    /// (31): I₂ − I₁ − i·I₋₁ = −i·I₀.
    fn relation_for_four(&self) -> Result<Identity> {
        let value = |twists| self.value(twists, 4);
        let i = Complex64::I;
        let left = value(2)? - value(1)? - i * value(-1)?;
        Ok(Identity::new("31", left, -i * value(0)?))
    }

    /// (32), solved for the link with the most twists, which is ⌊N/2⌋. None for N = 1.
    fn relation_for_any(&self, n: usize) -> Result<Option<Identity>> {
        if n == 1 {
            return Ok(None);
        }
        let most_twists = n / 2;
        let weights = Weights::of_limit(n, 0)?;
        let polynomial = polynomial_with_roots(&weights.u(Sign::Plus)[..=most_twists]);

        // (32) also has a factor u₋ = 1/u₊, so the lowest power stands for −1 twists.
        let mut predicted = Complex64::ZERO;
        for (twists, coefficient) in (-1..most_twists as i32).zip(polynomial) {
            predicted += -coefficient * self.value(twists, n)?;
        }
        let computed = self.value(most_twists as i32, n)?;
        Ok(Some(Identity::new("32", computed, predicted)))
    }
}

/// The coefficients of Π (x − root), lowest first.
fn polynomial_with_roots(roots: &[Complex64]) -> Vec<Complex64> {
    let mut coefficients = vec![Complex64::ONE];
    for root in roots {
        // Multiply by x, and subtract `root` times what was there before.
        coefficients.insert(0, Complex64::ZERO);
        for power in 1..coefficients.len() {
            let subtracted = root * coefficients[power];
            coefficients[power - 1] -= subtracted;
        }
    }
    coefficients
}

/// (30): I_K(2) and I_K(3) beside the Jones polynomial at √t = e^(−iπ/4) and e^(−iπ/6), with the
/// sign (−1)^(c + 1) for c components.
pub fn jones_values(diagram: &Diagram) -> Result<Vec<Identity>> {
    let form = GoeritzForm::of(diagram);
    let jones = classical::jones(diagram, &|_| ())?;
    let sign = if diagram.components() % 2 == 1 {
        1.0
    } else {
        -1.0
    };

    let relation = |label, n: u8| -> Result<Identity> {
        let invariant = form.invariant(n.into())?.to_complex();
        // In both lines, √t = e^(−iπ/2N).
        let jones_value = jones.at_root_of_unity(-2 * i32::from(n));
        Ok(Identity::new(label, invariant, jones_value * sign))
    };
    Ok(vec![relation("30 N=2", 2)?, relation("30 N=3", 3)?])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse_link;

    #[test]
    fn two_states_give_the_polynomial_of_the_example() {
        let polynomial = polynomial_with_roots(Weights::of_limit(2, 0).unwrap().u(Sign::Plus));
        assert_eq!(polynomial.len(), 3);
        for (found, wanted) in polynomial.into_iter().zip([1.0, -SQRT_2, 1.0]) {
            assert!((found - wanted).norm() < 1e-12);
        }
    }

    #[test]
    fn coefficients_come_lowest_first() {
        let polynomial = polynomial_with_roots(&[2.0, 3.0].map(Complex64::from));
        assert_eq!(polynomial, [6.0, -5.0, 1.0].map(Complex64::from));
        assert_eq!(polynomial_with_roots(&[]), [Complex64::ONE]);
    }

    #[test]
    fn a_missing_crossing_and_an_untabulated_n_are_refused() {
        let trefoil = parse_link("T(2,3)").unwrap();
        assert!(skein_relations(&trefoil, Crossing(3), 2).is_err());
        assert!(skein_relations(&trefoil, Crossing(0), 0).is_err());
        assert!(skein_relations(&trefoil, Crossing(0), 25).is_err());
    }
}
