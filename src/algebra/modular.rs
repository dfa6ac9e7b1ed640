//! Arithmetic modulo a machine word.

use num_bigint::BigUint;

/// a·b mod m.
pub fn mul(a: u64, b: u64, m: u64) -> u64 {
    if (a | b) >> 32 == 0 {
        a * b % m
    } else {
        (u128::from(a) * u128::from(b) % u128::from(m)) as u64
    }
}

/// The inverse of `a` modulo `m ≤ 2⁶³`, to which it must be coprime.
pub fn inverse(a: u64, m: u64) -> u64 {
    // The cofactors alternate in sign, so their sizes are enough.
    let (mut r0, mut r1, mut t0, mut t1, mut negative) = (m, a % m, 0, 1, true);
    while r1 != 0 {
        let q = r0 / r1;
        (r0, r1, t0, t1, negative) = (r1, r0 - q * r1, t1, t0 + q * t1, !negative);
    }
    if negative { (m - t0) % m } else { t0 }
}

/// `value` mod `m ≤ 2⁶³`, from 0 up.
pub fn reduce(value: i64, m: u64) -> u64 {
    let size = if value.unsigned_abs() < m {
        value.unsigned_abs()
    } else {
        value.unsigned_abs() % m
    };
    if value < 0 && size != 0 {
        m - size
    } else {
        size
    }
}

/// `value` mod `m`.
pub fn reduce_big(value: &BigUint, m: u64) -> u64 {
    if m >> 32 == 0 {
        value
            .iter_u32_digits()
            .rev()
            .fold(0, |rest, digit| (rest << 32 | u64::from(digit)) % m)
    } else {
        let step = |rest: u64, digit: u64| {
            ((u128::from(rest) << 64 | u128::from(digit)) % u128::from(m)) as u64
        };
        value.iter_u64_digits().rev().fold(0, step)
    }
}

/// Whether the Jacobi symbol (a/n) is −1, for odd `n` coprime to `a`.
pub fn jacobi_is_negative(mut a: u64, mut n: u64) -> bool {
    let mut negative = false;
    a %= n;
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        negative ^= twos % 2 == 1 && matches!(n % 8, 3 | 5);
        negative ^= a % 4 == 3 && n % 4 == 3;
        (a, n) = (n % a, a);
    }
    negative
}

/// How many times `p` divides `value`, which must not be 0, and what is left.
pub fn remove_factor(mut value: u64, p: u64) -> (u32, u64) {
    let mut count = 0;
    while value.is_multiple_of(p) {
        value /= p;
        count += 1;
    }
    (count, value)
}

/// The primes that divide `n ≥ 1`.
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

    #[test]
    fn jacobi_agrees_with_squaring() {
        for p in [3, 5, 7, 11, 13, 101] {
            for a in 1..p {
                assert_eq!(
                    jacobi_is_negative(a, p),
                    (1..p).all(|x| x * x % p != a),
                    "({a}/{p})"
                );
                assert_eq!(mul(a, inverse(a, p), p), 1);
            }
        }
    }

    #[test]
    fn prime_divisors_are_distinct_primes_that_exhaust_n() {
        let hard = [
            i64::MAX as u64,
            3_037_000_493_u64.pow(2),
            2_097_143_u64.pow(3),
            1_000_003_u64.pow(2) * 1_000_033,
        ];
        let mut random = crate::algebra::Random::new(7);
        let powers = [131_u64, 257, 1009, 65_537].map(|p| p.pow(2) * 521_u64.pow(3));
        for n in (1..3000)
            .chain(hard)
            .chain(powers)
            .chain((0..300).map(|_| random.below(usize::MAX / 2) as u64 + 1))
        {
            let mut rest = n;
            for p in prime_divisors(n) {
                assert!(
                    machine_prime::is_prime(p) && rest.is_multiple_of(p),
                    "{p} in {n}"
                );
                rest = remove_factor(rest, p).1;
            }
            assert_eq!(rest, 1, "{n}");
        }
    }
}
