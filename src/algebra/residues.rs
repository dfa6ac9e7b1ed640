//! Integers known by their residues modulo many primes.

use super::modular;
use num_bigint::{BigInt, BigUint};
use std::cell::RefCell;

/// How many products of two residues can be added to a residue without overflow.
pub const SAFE_SUMS: usize = 250;

/// How many primes fix an integer of so many bits, with its sign.
pub fn primes_for(bits: f64) -> usize {
    ((bits + 3.0) / 27.99).ceil() as usize
}

/// The primes below 2²⁸, from the top.
pub fn prime(index: usize) -> u32 {
    thread_local!(static PRIMES: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) });
    PRIMES.with_borrow_mut(|primes| {
        let mut candidate = primes.last().map_or((1 << 28) + 1, |&p| p);
        while primes.len() <= index {
            candidate -= 2;
            if machine_prime::is_prime(candidate.into()) {
                primes.push(candidate);
            }
        }
        primes[index]
    })
}

/// Garner's mixed-radix conversion.
pub struct Radix {
    primes: Vec<u32>,
    /// For prime j: the products of the first 0, 1, … j − 1 primes, and the inverse of that of the first j.
    weights: Vec<(Vec<u32>, u64)>,
}

impl Radix {
    pub fn new(primes: Vec<u32>) -> Self {
        let weights = (0..primes.len()).map(|j| {
            let (p, mut product) = (u64::from(primes[j]), 1);
            let step = |&q: &u32| {
                let before = product as u32;
                product = product * u64::from(q) % p;
                before
            };
            (
                primes[..j].iter().map(step).collect(),
                modular::inverse(product, p),
            )
        });
        Self {
            weights: weights.collect(),
            primes,
        }
    }

    fn digits(&self, residues: &[u32]) -> Vec<u32> {
        let mut digits: Vec<u32> = Vec::with_capacity(residues.len());
        for ((&residue, &p), (weights, inverse)) in
            residues.iter().zip(&self.primes).zip(&self.weights)
        {
            let (p, mut known) = (u64::from(p), 0);
            for (digits, weights) in digits.chunks(SAFE_SUMS).zip(weights.chunks(SAFE_SUMS)) {
                known = digits
                    .iter()
                    .zip(weights)
                    .fold(known, |sum, (&d, &w)| sum + u64::from(d) * u64::from(w))
                    % p;
            }
            digits.push(((u64::from(residue) + p - known) * inverse % p) as u32);
        }
        digits
    }

    /// The sign of an integer less than a quarter of the product of the first `residues.len()` primes in size.
    pub fn is_negative(&self, residues: &[u32]) -> bool {
        self.digits(residues)
            .last()
            .is_some_and(|&top| top > self.primes[residues.len() - 1] / 2)
    }

    /// The integer itself, on the same condition.
    pub fn value(&self, residues: &[u32]) -> BigInt {
        let (mut value, mut product) = (BigUint::ZERO, BigUint::from(1u32));
        for (digit, &p) in self.digits(residues).into_iter().zip(&self.primes) {
            value += &product * digit;
            product *= p;
        }
        if self.is_negative(residues) {
            -BigInt::from(product - value)
        } else {
            value.into()
        }
    }
}
