//! The skein relations of section 7, and the Jones values.

use super::{Identity, Weights};
use crate::classical;
use crate::diagram::{Crossing, Diagram};
use crate::error::Result;
use crate::gauss_sum::GoeritzForm;
use num_complex::Complex64;
use std::f64::consts::{PI, SQRT_2};

/// At one crossing: (29) for N = 2 and 3, (31) for N = 4, and (32) for `n`. Each link in them is computed afresh.
pub fn skein_relations(diagram: &Diagram, crossing: Crossing, n: usize) -> Result<Vec<Identity>> {
    let value = |twists: i32, n: usize| -> Result<Complex64> {
        Ok(GoeritzForm::of(&diagram.twisted(crossing, twists)?)
            .invariant(n as u64)?
            .to_complex())
    };
    // The coefficients of Π (x − u₊(p)), lowest first. Times u₋ = 1/x, the power j stands for j − 1 twists.
    let mut polynomial = vec![Complex64::ONE];
    for &root in &Weights::of_limit(n, 0)?.tables()[0][..=n / 2] {
        polynomial.insert(0, Complex64::ZERO);
        (1..polynomial.len())
            .for_each(|j| polynomial[j - 1] = polynomial[j - 1] - root * polynomial[j]);
    }
    let lower = (-1..)
        .zip(&polynomial[..=n / 2])
        .map(|(twists, c)| Ok(-c * value(twists, n)?))
        .sum::<Result<Complex64>>()?;
    let (sixth, i) = (Complex64::cis(PI / 6.0), Complex64::I);
    Ok(vec![
        Identity::new(
            "29 N=2",
            value(1, 2)? + value(-1, 2)?,
            SQRT_2 * value(0, 2)?,
        ),
        Identity::new(
            "29 N=3",
            value(1, 3)? / sixth + value(-1, 3)? * sixth,
            value(0, 3)?,
        ),
        Identity::new(
            "31",
            value(2, 4)? - value(1, 4)? - i * value(-1, 4)?,
            -i * value(0, 4)?,
        ),
        Identity::new("32", value((n / 2) as i32, n)?, lower),
    ])
}

/// (30): I_K(2) and I_K(3) beside the Jones polynomial at √t = e^(−iπ/4) and e^(−iπ/6).
pub fn jones_values(diagram: &Diagram) -> Result<Vec<Identity>> {
    let (form, jones) = (
        GoeritzForm::of(diagram),
        classical::jones(diagram, &|_| ())?,
    );
    let sign = if diagram.components() % 2 == 1 {
        1.0
    } else {
        -1.0
    };
    let case = |label, n, steps| {
        Ok(Identity::new(
            label,
            form.invariant(n)?.to_complex(),
            jones.at_root_of_unity(steps) * sign,
        ))
    };
    Ok(vec![case("30 N=2", 2, -4)?, case("30 N=3", 3, -6)?])
}
