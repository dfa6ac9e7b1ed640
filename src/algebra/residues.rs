//! Large integers known by their residues modulo many primes.
//!
//! To find a large determinant: bound it ([`length_in_bits`]), take enough primes for that bound
//! ([`primes_for`], [`prime`]), compute it modulo each, and put the residues together ([`Radix`]).
//!
//! The last step is Garner's method. It writes the integer, modulo the product P of the primes, as
//!
//! ```text
//! x = d₀ + d₁·p₀ + d₂·p₀p₁ + …        with 0 ≤ dⱼ < pⱼ.
//! ```
//!
//! Modulo pⱼ all the terms after dⱼ vanish, so each digit follows from one residue and the digits
//! before it. The primes are always enough that |x| < P/4. A negative x then shows as P − |x|, with
//! a high last digit, so a sign needs no long arithmetic at all.
//!
//! With the primes 5 and 7, the residues (2, 4) give the digits (2, 6), or 2 + 6·5 = 32. The last
//! digit is above 7/2, so x = 32 − 35 = −3.

use super::modular;
use num_bigint::{BigInt, BigUint};
use std::cell::RefCell;

/// The primes are below 2 to this power. Larger ones would be fewer, but their products would fill
/// 64 bits sooner, and sums of them would have to be reduced more often.
const PRIME_BITS: u32 = 28;

/// A lower bound on log₂ of a prime. It holds for tens of thousands of them.
const BITS_PER_PRIME: f64 = 27.99;

/// Two bits keep an integer below a quarter of the product of the primes. The third covers
/// rounding in its bound.
const SPARE_BITS: f64 = 3.0;

/// How many products of two residues can be added to a residue without overflow.
pub const SAFE_SUMS: usize = 250;
const _: () = assert!(SAFE_SUMS < 1 << (u64::BITS - 2 * PRIME_BITS));

/// log₂ of the Euclidean length of a row, or 0 for a row of zeros.
///
/// By Hadamard's inequality, the sum of this over some rows bounds log₂ of any minor within them.
pub fn length_in_bits(row: impl Iterator<Item = i64>) -> f64 {
    let squared_length: f64 = row.map(|entry| (entry as f64).powi(2)).sum();
    squared_length.max(1.0).log2() / 2.0
}

/// How many primes fix an integer of so many bits, with its sign.
pub fn primes_for(bits: f64) -> usize {
    ((bits + SPARE_BITS) / BITS_PER_PRIME).ceil() as usize
}

/// The primes below 2²⁸, from the top. Each is searched for only once.
pub fn prime(index: usize) -> u32 {
    thread_local!(static FOUND: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) });
    FOUND.with_borrow_mut(|found| {
        let mut candidate = match found.last() {
            Some(&last) => last - 2,
            None => (1 << PRIME_BITS) - 1,
        };
        while found.len() <= index {
            if machine_prime::is_prime(candidate.into()) {
                found.push(candidate);
            }
            candidate -= 2;
        }
        found[index]
    })
}

/// Rebuilds integers from their residues modulo a list of primes.
///
/// A small integer may give residues for only the first few. Its size must be less than a quarter
/// of the product of those.
pub struct Radix {
    places: Vec<Place>,
}

/// What it takes to find the digit dⱼ. The *weight* of a digit is the product of the primes before
/// its own.
struct Place {
    prime: u32,
    /// The weights of the earlier digits, modulo `prime`.
    earlier_weights: Vec<u32>,
    /// The inverse of this digit's weight, modulo `prime`.
    inverse_weight: u64,
}

impl Place {
    fn new(prime: u32, earlier_primes: &[u32]) -> Self {
        let p = u64::from(prime);
        let mut earlier_weights = vec![0; earlier_primes.len()];
        let mut weight = 1;
        for (stored, &earlier) in earlier_weights.iter_mut().zip(earlier_primes) {
            *stored = weight as u32;
            weight = weight * u64::from(earlier) % p;
        }
        Self {
            prime,
            earlier_weights,
            inverse_weight: modular::inverse(weight, p),
        }
    }

    /// The digit that makes up the difference between the earlier digits' worth and `residue`.
    fn digit(&self, residue: u32, earlier_digits: &[u32]) -> u32 {
        let p = u64::from(self.prime);
        let weight_chunks = self.earlier_weights.chunks(SAFE_SUMS);
        let mut worth = 0;
        for (digits, weights) in earlier_digits.chunks(SAFE_SUMS).zip(weight_chunks) {
            for (&digit, &weight) in digits.iter().zip(weights) {
                worth += u64::from(digit) * u64::from(weight);
            }
            worth %= p;
        }
        ((u64::from(residue) + p - worth) * self.inverse_weight % p) as u32
    }
}

impl Radix {
    pub fn new(primes: Vec<u32>) -> Self {
        let place = |j: usize| Place::new(primes[j], &primes[..j]);
        Self {
            places: (0..primes.len()).map(place).collect(),
        }
    }

    /// The sign, 1 or −1, of the non-zero integer with these residues.
    pub fn sign(&self, residues: &[u32]) -> i64 {
        let digits = self.digits(residues);
        if self.is_negative(&digits) { -1 } else { 1 }
    }

    /// The integer with these residues.
    pub fn value(&self, residues: &[u32]) -> BigInt {
        let digits = self.digits(residues);
        let mut value = BigUint::ZERO;
        let mut weight = BigUint::from(1u32);
        for (&digit, place) in digits.iter().zip(&self.places) {
            value += &weight * digit;
            weight *= place.prime;
        }

        // The weight has become P, the product of all the primes used.
        if self.is_negative(&digits) {
            -BigInt::from(weight - value)
        } else {
            value.into()
        }
    }

    fn digits(&self, residues: &[u32]) -> Vec<u32> {
        let places = &self.places[..residues.len()];
        let mut digits = Vec::with_capacity(residues.len());
        for (place, &residue) in places.iter().zip(residues) {
            digits.push(place.digit(residue, &digits));
        }
        digits
    }

    fn is_negative(&self, digits: &[u32]) -> bool {
        let last = digits.last().expect("an integer needs at least one prime");
        *last > self.places[digits.len() - 1].prime / 2
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_integer::Integer;

    #[test]
    fn the_worked_example() {
        let radix = Radix::new(vec![5, 7]);
        assert_eq!(radix.digits(&[2, 4]), [2, 6]);
        assert_eq!(radix.sign(&[2, 4]), -1);
        assert_eq!(radix.value(&[2, 4]), BigInt::from(-3));
    }

    #[test]
    fn a_small_integer_needs_only_the_first_primes() {
        let radix = Radix::new(vec![5, 7, 11]);
        for x in -8..=8_i32 {
            let residues = [5, 7].map(|p| x.rem_euclid(p) as u32);
            assert_eq!(radix.value(&residues), BigInt::from(x));
        }
    }

    #[test]
    fn an_integer_of_very_many_digits_comes_back() {
        let x = -BigInt::from(3).pow(25_000);
        let primes: Vec<u32> = (0..primes_for(x.bits() as f64)).map(prime).collect();
        // Products average a quarter of their bound, so this many would overflow an unreduced sum.
        assert!(primes.len() > 5 * SAFE_SUMS);

        let residue = |&p: &u32| u32::try_from(x.mod_floor(&p.into())).unwrap();
        let residues: Vec<u32> = primes.iter().map(residue).collect();
        assert_eq!(Radix::new(primes).value(&residues), x);
    }

    #[test]
    fn the_primes_come_down_slowly_from_the_top() {
        let gaps = [0, 1, 2].map(|index| (1 << 28) - prime(index));
        assert_eq!(gaps, [57, 89, 95]);
        assert!(f64::from(prime(20_000)).log2() > BITS_PER_PRIME);
    }

    #[test]
    fn a_row_of_zeros_does_not_lower_the_bound() {
        assert_eq!(length_in_bits([2, -2, 2, 2].into_iter()), 2.0);
        assert_eq!(length_in_bits([0, 0].into_iter()), 0.0);
    }
}
