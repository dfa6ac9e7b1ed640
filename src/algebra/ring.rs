//! Arithmetic modulo a prime power, made for the inner loop of an elimination.
//!
//! Nearly all the time goes on adding a multiple of one row to another, where one factor f serves
//! many products f·x. Shoup's method pays for one division, r = ⌊f·W/m⌋ with W = 2³² or 2⁶⁴. Then
//! for any x < W, the number q = ⌊r·x/W⌋ is ⌊f·x/m⌋ or one less, so f·x − q·m lies in `0..2m`.

use super::modular;

/// The valuation of 0, which every power of the prime divides. It is above all the others.
pub const INFINITE_VALUATION: u32 = u32::MAX;

/// Below this modulus, all of Shoup's products fit in 64 bits. Above it they need 128, which wasm
/// has no instruction for.
const NARROW_LIMIT: u64 = 1 << 31;

/// The integers modulo a prime power m ≤ 2⁶³. Elements go in and come out as numbers in `0..m`.
#[derive(Clone, Copy, Debug)]
pub struct Ring {
    prime: u64,
    modulus: u64,
}

impl Ring {
    pub fn new(prime: u64, exponent: u32) -> Self {
        Self {
            prime,
            modulus: prime.pow(exponent),
        }
    }

    /// The element that an integer stands for.
    pub fn element(self, value: i64) -> u64 {
        modular::reduce(value, self.modulus)
    }

    /// How many times the prime divides `value`.
    pub fn valuation(self, value: u64) -> u32 {
        if value == 0 {
            INFINITE_VALUATION
        } else if self.prime == 2 {
            value.trailing_zeros()
        } else if value < self.prime {
            // Spares a division, and modulo the prime itself it is the only case.
            0
        } else {
            modular::factor_out(value, self.prime).exponent
        }
    }

    /// The prime to the power `valuation`, which must be finite.
    pub fn prime_power(self, valuation: u32) -> u64 {
        self.prime.pow(valuation)
    }

    #[inline(always)]
    pub fn plus(self, a: u64, b: u64) -> u64 {
        self.reduce_once(a + b)
    }

    pub fn negative(self, value: u64) -> u64 {
        self.reduce_once(self.modulus - value)
    }

    pub fn times(self, a: u64, b: u64) -> u64 {
        if self.prime == 2 {
            a.wrapping_mul(b) & (self.modulus - 1)
        } else {
            modular::mul(a, b, self.modulus)
        }
    }

    /// The inverse of an element that the prime does not divide.
    pub fn inverse(self, unit: u64) -> u64 {
        debug_assert_eq!(self.valuation(unit), 0, "only a unit has an inverse");
        modular::inverse(unit, self.modulus)
    }

    /// Adds `factor` times `source` to `target`, as far as the shorter of the two goes.
    pub fn add_multiple(self, target: &mut [u64], source: &[u64], factor: u64) {
        debug_assert!(factor < self.modulus);
        if self.prime == 2 {
            self.add_multiple_by_masking(target, source, factor);
        } else if self.modulus < NARROW_LIMIT {
            self.add_multiple_narrow(target, source, factor);
        } else {
            self.add_multiple_wide(target, source, factor);
        }
    }

    /// A power of 2 divides 2⁶⁴, so overflow does no harm and the low bits are the answer.
    fn add_multiple_by_masking(self, target: &mut [u64], source: &[u64], factor: u64) {
        let mask = self.modulus - 1;
        for (entry, &x) in target.iter_mut().zip(source) {
            *entry = entry.wrapping_add(factor.wrapping_mul(x)) & mask;
        }
    }

    /// Shoup's method with W = 2³².
    fn add_multiple_narrow(self, target: &mut [u64], source: &[u64], factor: u64) {
        let ratio = (factor << 32) / self.modulus;
        for (entry, &x) in target.iter_mut().zip(source) {
            let quotient = (ratio * x) >> 32;
            let product = factor * x - quotient * self.modulus;
            *entry = self.plus(*entry, self.reduce_once(product));
        }
    }

    /// Shoup's method with W = 2⁶⁴.
    fn add_multiple_wide(self, target: &mut [u64], source: &[u64], factor: u64) {
        let ratio = ((u128::from(factor) << 64) / u128::from(self.modulus)) as u64;
        for (entry, &x) in target.iter_mut().zip(source) {
            let quotient = ((u128::from(ratio) * u128::from(x)) >> 64) as u64;
            // Both terms may overflow, but their difference is below 2m ≤ 2⁶⁴.
            let excess = quotient.wrapping_mul(self.modulus);
            let product = factor.wrapping_mul(x).wrapping_sub(excess);
            *entry = self.plus(*entry, self.reduce_once(product));
        }
    }

    /// Brings a number in `0..2m` into `0..m`, with no branch to mispredict: if it is there
    /// already, the subtraction wraps round to something larger.
    #[inline(always)]
    fn reduce_once(self, value: u64) -> u64 {
        value.min(value.wrapping_sub(self.modulus))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn valuations_count_the_prime() {
        let values = [1, 2, 6, 18, 24, 0];
        let at_two = values.map(|value| Ring::new(2, 5).valuation(value));
        let at_three = values.map(|value| Ring::new(3, 3).valuation(value));
        assert_eq!(at_two, [0, 1, 1, 1, 3, INFINITE_VALUATION]);
        assert_eq!(at_three, [0, 0, 1, 2, 1, INFINITE_VALUATION]);
    }

    #[test]
    fn zero_is_its_own_negative() {
        let ring = Ring::new(3, 2);
        assert_eq!([0, 1, 8].map(|value| ring.negative(value)), [0, 8, 1]);
    }

    #[test]
    fn each_way_to_add_a_multiple_agrees_with_long_arithmetic() {
        let rings = [
            Ring::new(2, 1),
            Ring::new(2, 63),
            Ring::new(3, 1),
            // The primes on either side of the narrow limit, and the last one of all.
            Ring::new(NARROW_LIMIT - 1, 1),
            Ring::new(NARROW_LIMIT + 11, 1),
            Ring::new((1 << 63) - 25, 1),
            Ring::new(3, 39),
        ];
        for ring in rings {
            let m = ring.modulus;
            let samples = [0, 1, m / 3, m / 2, m - 2, m - 1];
            for factor in samples {
                for start in samples {
                    let wanted = samples.map(|x| {
                        let sum = u128::from(start) + u128::from(factor) * u128::from(x);
                        (sum % u128::from(m)) as u64
                    });
                    let mut row = samples.map(|_| start);
                    ring.add_multiple(&mut row, &samples, factor);
                    assert_eq!(row, wanted, "{start} + {factor}·x modulo {m}");
                }
            }
        }
    }
}
