//! Laurent polynomials with integer coefficients.

use num_bigint::BigInt;
use num_complex::Complex64;
use num_traits::{ToPrimitive, Zero};

/// Σ cₖ·xᵏ. For the Jones and Alexander polynomials x is √t; for Conway's it is z.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Laurent {
    low: i32,
    /// From the power `low` up, with no zero at either end.
    coefficients: Vec<BigInt>,
}

impl Laurent {
    /// The polynomial with these coefficients from the power `low` up.
    pub fn new(low: i32, coefficients: Vec<BigInt>) -> Self {
        let mut result = Self { low, coefficients };
        result.trim();
        result
    }

    /// 1.
    pub fn one() -> Self {
        Self::new(0, vec![1.into()])
    }

    fn trim(&mut self) {
        let end = self
            .coefficients
            .iter()
            .rposition(|c| !c.is_zero())
            .map_or(0, |last| last + 1);
        self.coefficients.truncate(end);
        let start = self.coefficients.iter().take_while(|c| c.is_zero()).count();
        self.coefficients.drain(..start);
        self.low = if end == 0 { 0 } else { self.low + start as i32 };
    }

    /// The non-zero terms as (power, coefficient), by increasing power.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (i32, &BigInt)> {
        self.coefficients
            .iter()
            .enumerate()
            .filter(|(_, c)| !c.is_zero())
            .map(|(k, c)| (self.low + k as i32, c))
    }

    /// Adds `times`·x^`shift`·`other`.
    pub fn add(&mut self, other: &Self, times: &BigInt, shift: i32) {
        let start = other.low + shift;
        if self.coefficients.is_empty() {
            self.low = start;
        } else if start < self.low {
            self.coefficients
                .splice(..0, vec![BigInt::ZERO; (self.low - start) as usize]);
            self.low = start;
        }
        let offset = (start - self.low) as usize;
        self.coefficients.resize(
            self.coefficients
                .len()
                .max(offset + other.coefficients.len()),
            BigInt::ZERO,
        );
        for (own, added) in self.coefficients[offset..]
            .iter_mut()
            .zip(&other.coefficients)
            .filter(|pair| !pair.1.is_zero())
        {
            match times.to_i64() {
                Some(1) => *own += added,
                Some(-1) => *own -= added,
                _ => *own += added * times,
            }
        }
        self.trim();
    }

    /// The product.
    pub fn times(&self, other: &Self) -> Self {
        let mut product = Self::default();
        other
            .terms()
            .for_each(|(power, coefficient)| product.add(self, coefficient, power));
        product
    }

    /// The quotient, if `other` divides this exactly.
    pub fn divided_by(&self, other: &Self) -> Option<Self> {
        let lead = other.coefficients.first()?;
        let (mut rest, mut quotient) = (self.clone(), Self::default());
        while let Some(first) = rest.coefficients.first() {
            if rest.coefficients.len() < other.coefficients.len() || !(first % lead).is_zero() {
                return None;
            }
            let (times, shift) = (first / lead, rest.low - other.low);
            quotient.add(&Self::one(), &times, shift);
            rest.add(other, &-times, shift);
        }
        Some(quotient)
    }

    /// With 1/x for x.
    pub fn inverted(&self) -> Self {
        Self::new(
            1 - self.low - self.coefficients.len() as i32,
            self.coefficients.iter().rev().cloned().collect(),
        )
    }

    /// The value at x = e^(iπ/`steps`), or its conjugate if `steps` is negative. Terms are gathered exactly first.
    pub fn at_root_of_unity(&self, steps: i32) -> Complex64 {
        let mut gathered = vec![BigInt::ZERO; steps.unsigned_abs() as usize];
        for (power, coefficient) in self.terms() {
            let slot = &mut gathered[power.rem_euclid(steps.abs()) as usize];
            if power.div_euclid(steps.abs()) % 2 == 0 {
                *slot += coefficient
            } else {
                *slot -= coefficient
            }
        }
        let wave = |(k, c): (i32, BigInt)| {
            Complex64::from_polar(
                c.to_f64().unwrap_or(f64::NAN),
                std::f64::consts::PI * f64::from(k) / f64::from(steps),
            )
        };
        (0..).zip(gathered).map(wave).sum()
    }
}
