//! The chiral Potts model and the paper's identities, with the two sides of each computed separately.

mod chiral;
mod properties;
mod reciprocity;
mod skein;
mod weights;

pub use chiral::{Model, Rapidity};
pub use properties::{operation_relations, seifert_relations};
pub use reciprocity::{Reciprocity, fundamental_domain};
pub use skein::{jones_values, skein_relations};
pub use weights::Weights;

use crate::error::{Result, refuse};
use num_complex::Complex64;

/// The largest N for which weights are tabulated.
const LARGEST_N: usize = 24;

/// An equation of the paper, evaluated. Where it has free indices, the sides are those of its worst case.
#[derive(Clone, Debug, PartialEq)]
pub struct Identity {
    /// The equation's number, and a word where it has several parts.
    pub label: &'static str,
    /// The left side.
    pub left: Complex64,
    /// The right side.
    pub right: Complex64,
}

impl Identity {
    fn new(label: &'static str, left: Complex64, right: Complex64) -> Self {
        Self { label, left, right }
    }

    /// The first of the cases in which the sides differ most, or the last of all if they agree throughout.
    fn worst(label: &'static str, cases: &mut dyn Iterator<Item = (Complex64, Complex64)>) -> Self {
        let cases = cases.map(|(left, right)| Self::new(label, left, right));
        let worse = |a: Self, b: Self| {
            if a.holds() || b.error() > a.error() + 1e-9 {
                b
            } else {
                a
            }
        };
        cases
            .reduce(worse)
            .unwrap_or(Self::new(label, Complex64::ZERO, Complex64::ZERO))
    }

    /// The distance between the sides, relative to their size if that is above 1.
    pub fn error(&self) -> f64 {
        (self.left - self.right).norm() / self.left.norm().max(1.0)
    }

    /// Whether the sides agree as far as floating point can tell.
    pub fn holds(&self) -> bool {
        self.error() < 1e-8
    }
}

/// ω to the power `exponent`, where ω = e^(2πi/N).
fn omega(n: usize, exponent: f64) -> Complex64 {
    Complex64::cis(std::f64::consts::TAU * exponent / n as f64)
}

/// A periodic table at any whole number.
fn at(table: &[Complex64], index: i64) -> Complex64 {
    table[index.rem_euclid(table.len() as i64) as usize]
}

/// The Fourier transform (4).
pub fn fourier(table: &[Complex64]) -> Vec<Complex64> {
    let n = table.len();
    let entry = |k: usize| {
        (0..n)
            .map(|m| omega(n, (m * k) as f64) * table[m])
            .sum::<Complex64>()
            / (n as f64).sqrt()
    };
    (0..n).map(entry).collect()
}

fn check_size(n: usize) -> Result<()> {
    if !(1..=LARGEST_N).contains(&n) {
        refuse!("The model's weights are tabulated for N from 1 to {LARGEST_N}, not {n}.");
    }
    Ok(())
}

/// The two sides of a star–triangle relation for all outer spins, one of which can be taken as 0.
fn star_triangle<'a>(
    star: [&'a [Complex64]; 3],
    triangle: [&'a [Complex64]; 3],
) -> impl Iterator<Item = (Complex64, Complex64)> + 'a {
    let n = star[0].len() as i64;
    (0..n * n).map(move |k| {
        let (a, b) = (k / n, (k + 1) % n);
        let left = (0..n)
            .map(|d| at(star[0], a - d) * at(star[1], b - d) * at(star[2], d))
            .sum();
        (
            left,
            at(triangle[0], b) * at(triangle[1], a) * at(triangle[2], a - b),
        )
    })
}
