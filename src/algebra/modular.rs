//! Arithmetic modulo a number that fits in a machine word, and the factors of such numbers.
//!
//! Several functions have a path for small numbers, as division is slow, and 128-bit division,
//! which wasm does in software, is slower still.
//!
//! ```
//! use pottsknot::algebra::modular;
//!
//! assert_eq!(modular::reduce(-4, 7), 3);
//! assert_eq!(modular::mul(3, modular::inverse(3, 7), 7), 1);
//! // The squares modulo 7 are 1, 2 and 4.
//! assert!(modular::jacobi_is_negative(3, 7));
//! ```

use num_bigint::BigUint;
use std::mem::replace;

fn fits_in_32_bits(value: u64) -> bool {
    value >> 32 == 0
}

/// a·b mod m.
pub fn mul(a: u64, b: u64, m: u64) -> u64 {
    if fits_in_32_bits(a) && fits_in_32_bits(b) {
        a * b % m
    } else {
        (u128::from(a) * u128::from(b) % u128::from(m)) as u64
    }
}

/// The inverse of `a` modulo `m ≤ 2⁶³`, to which it must be coprime.
pub fn inverse(a: u64, m: u64) -> u64 {
    // Euclid's algorithm on m and a. Each remainder is ±cofactor·a modulo m, and the last one
    // before 0 is 1. The signs alternate, so the cofactors can be kept without them.
    let mut remainder = m;
    let mut cofactor = 0;
    let mut is_negative = true;
    let mut next_remainder = a % m;
    let mut next_cofactor = 1;

    while next_remainder != 0 {
        let quotient = remainder / next_remainder;
        let new_remainder = remainder - quotient * next_remainder;
        let new_cofactor = cofactor + quotient * next_cofactor;
        remainder = replace(&mut next_remainder, new_remainder);
        cofactor = replace(&mut next_cofactor, new_cofactor);
        is_negative = !is_negative;
    }

    if is_negative {
        (m - cofactor) % m
    } else {
        cofactor
    }
}

/// `value` mod `m ≤ 2⁶³`, in `0..m`.
pub fn reduce(value: i64, m: u64) -> u64 {
    let mut magnitude = value.unsigned_abs();
    if magnitude >= m {
        magnitude %= m;
    }
    if value < 0 && magnitude != 0 {
        m - magnitude
    } else {
        magnitude
    }
}

/// `value` mod `m`.
pub fn reduce_big(value: &BigUint, m: u64) -> u64 {
    // Horner's rule, from the top digit down.
    let mut remainder = 0;
    if fits_in_32_bits(m) {
        for digit in value.iter_u32_digits().rev() {
            remainder = (remainder << 32 | u64::from(digit)) % m;
        }
    } else {
        for digit in value.iter_u64_digits().rev() {
            let both = u128::from(remainder) << 64 | u128::from(digit);
            remainder = (both % u128::from(m)) as u64;
        }
    }
    remainder
}

/// Whether the Jacobi symbol (a/n) is −1, for odd `n` coprime to `a`. If `n` is prime, this says
/// that `a` is not a square modulo `n`.
pub fn jacobi_is_negative(mut a: u64, mut n: u64) -> bool {
    // The symbol that was asked for is always (a/n), negated if `is_negative`.
    let mut is_negative = false;
    a %= n;
    while a != 0 {
        // (2/n) is −1 just when n is ±3 modulo 8.
        let twos = a.trailing_zeros();
        let odd = a >> twos;
        if twos % 2 == 1 && matches!(n % 8, 3 | 5) {
            is_negative = !is_negative;
        }

        // Quadratic reciprocity: (odd/n) = (n/odd), unless both are 3 modulo 4.
        if odd % 4 == 3 && n % 4 == 3 {
            is_negative = !is_negative;
        }
        a = n % odd;
        n = odd;
    }
    is_negative
}

/// A number written as p^`exponent` · `cofactor`, where p does not divide the cofactor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Factored {
    pub exponent: u32,
    pub cofactor: u64,
}

/// Takes all the factors `p` out of `value`, which must not be 0.
pub(crate) fn factor_out(value: u64, p: u64) -> Factored {
    debug_assert!(value != 0 && p > 1, "the division would never end");
    let mut exponent = 0;
    let mut cofactor = value;
    while cofactor.is_multiple_of(p) {
        cofactor /= p;
        exponent += 1;
    }
    Factored { exponent, cofactor }
}

/// How many times `p` divides `value`, which must not be 0, and what is left.
pub fn remove_factor(value: u64, p: u64) -> (u32, u64) {
    let Factored { exponent, cofactor } = factor_out(value, p);
    (exponent, cofactor)
}

/// The primes that divide `n ≥ 1`, each once.
pub fn prime_divisors(n: u64) -> Vec<u64> {
    if n == 1 {
        return Vec::new();
    }
    let found = machine_factor::factorize(n);
    found.factors[..found.len].to_vec()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Random;

    const SMALL_PRIMES: [u64; 6] = [3, 5, 7, 11, 13, 101];

    #[test]
    fn jacobi_agrees_with_squaring() {
        for p in SMALL_PRIMES {
            for a in 1..p {
                let is_square = (1..p).any(|x| x * x % p == a);
                assert_eq!(jacobi_is_negative(a, p), !is_square, "({a}/{p})");
            }
        }
    }

    #[test]
    fn jacobi_multiplies_over_the_primes_of_n() {
        // 2 is a square modulo 7, but not modulo 3 or 5.
        assert!(jacobi_is_negative(2, 3 * 7));
        assert!(!jacobi_is_negative(2, 3 * 5));
        assert!(!jacobi_is_negative(2, 1));
    }

    #[test]
    fn inverses_multiply_to_one() {
        for p in SMALL_PRIMES {
            for a in 1..p {
                assert_eq!(mul(a, inverse(a, p), p), 1);
            }
        }
        let m = 1 << 63;
        for a in [1, 3, 3_u64.pow(39), m - 1] {
            assert_eq!(mul(a, inverse(a, m), m), 1);
        }
        assert_eq!(inverse(5, 1), 0);
    }

    #[test]
    fn reduction_agrees_with_long_arithmetic() {
        let big = BigUint::from(7u32).pow(100);
        for m in [1, 6, (1 << 32) - 1, 1 << 32, 1 << 63] {
            for value in [i64::MIN, -6, -1, 0, 6, i64::MAX] {
                let wanted = i128::from(value).rem_euclid(m.into());
                assert_eq!(i128::from(reduce(value, m)), wanted);
            }
            assert_eq!(BigUint::from(reduce_big(&big, m)), &big % m);
        }
    }

    #[test]
    fn a_factor_is_removed_as_often_as_it_divides() {
        assert_eq!(remove_factor(72, 3), (2, 8));
        assert_eq!(remove_factor(72, 5), (0, 72));
    }

    #[test]
    fn prime_divisors_are_distinct_primes_that_exhaust_n() {
        let hard = [
            i64::MAX as u64,
            3_037_000_493_u64.pow(2),
            2_097_143_u64.pow(3),
            1_000_003_u64.pow(2) * 1_000_033,
        ];
        let powers = [131_u64, 257, 1009, 65_537].map(|p| p.pow(2) * 521_u64.pow(3));
        let mut random = Random::new(7);
        let large = (0..300).map(|_| random.below(usize::MAX / 2) as u64 + 1);

        for n in (1..3000).chain(hard).chain(powers).chain(large) {
            let mut rest = n;
            for p in prime_divisors(n) {
                assert!(machine_prime::is_prime(p), "{p} in {n}");
                assert!(rest.is_multiple_of(p), "{p} in {n}");
                rest = factor_out(rest, p).cofactor;
            }
            assert_eq!(rest, 1, "{n}");
        }
    }
}
