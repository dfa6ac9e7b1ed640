//! The frequencies of (25) from the Jordan splittings of M, which stay sparse at any size.
//!
//! (25) has a term e^(−2πi·N·f) for each element of a group of order D. That group is the product
//! of its parts at the primes of D, and the frequency f is a constant plus one function on each
//! part. At a prime p, M splits into blocks pᵛ·B with B invertible, and the blocks of one valuation
//! v make a *level*. A block with v > 0 gives one variable modulo q = pᵛ for each of its rows:
//!
//! | Block                          | Adds to f        | Where                                  |
//! |--------------------------------|------------------|----------------------------------------|
//! | p odd, B = (d)                 | 2d·x²/q          | d counts only as a square or not       |
//! | p = 2, B = (d)                 | d·x²/2q          | d counts only modulo 8                 |
//! | p = 2, B 2×2, det B ≡ ±1 mod 8 | xy/q             |                                        |
//! | p = 2, B 2×2, det B ≡ ±3 mod 8 | (x² + xy + y²)/q |                                        |
//!
//! (25) has the inverse of M, so one would expect 1/2d and 1/d. They differ from 2d and d by the
//! square of a unit, which only permutes the values of x.
//!
//! Two *twisted* blocks of one valuation, with d no square or det B ≡ ±3, are congruent to two
//! plain ones. So every level is written with one twisted block at most, its first.
//!
//! For example, M = (6) with ζ = 0 is 2·(3) at p = 2 and 3·(2) at p = 3. So f = 3x²/4 + 4y²/3, and
//! its six values are 0, 3/4, and twice each 1/3 and 1/12.

use super::{Frequencies, Variable, order_within_limit};
use crate::algebra::modular;
use crate::error::Result;
use crate::gauss_sum::GoeritzForm;
use crate::gauss_sum::local::Level;
use num_bigint::BigInt;

impl Frequencies {
    /// From the Jordan splittings of M at 2 and at the primes of D. Sparse, so for any size.
    pub fn by_jordan_form(form: &GoeritzForm) -> Result<Self> {
        let order = order_of_torsion(form)?;
        let mut builder = Builder {
            denominator: 8 * order,
            variables: Vec::new(),
        };
        let constant = form.constant_frequency_in_eighths() * order;

        for prime in modular::prime_divisors(order) {
            // No block has a higher valuation than D, so one more tells them from zero rows.
            let valuation_of_order = modular::factor_out(order, prime).exponent;
            form.with_local(prime, valuation_of_order + 1, |local| {
                for (valuation, level) in local.occupied_levels() {
                    builder.add_level(prime, valuation, level);
                }
            });
        }

        let frequencies = Self {
            constant,
            variables: builder.variables,
        };
        debug_assert_eq!(frequencies.order(), order);
        Ok(frequencies)
    }
}

/// The number of terms, if it is within the limit.
fn order_of_torsion(form: &GoeritzForm) -> Result<u64> {
    let inertia = form.inertia();
    if inertia.nullity == 0 {
        order_within_limit(inertia.minor.magnitude())
    } else {
        order_within_limit(form.torsion()?.iter().product::<BigInt>().magnitude())
    }
}

impl GoeritzForm {
    /// 8f modulo 8, at the term where all variables of the Jordan splittings are 0.
    ///
    /// The shift y of (25) matters only at the 1×1 blocks (d) of valuation 0 at p = 2. It puts the
    /// single point of such a block at 1/2, where the block adds d/8 to f.
    pub(in crate::gauss_sum) fn constant_frequency_in_eighths(&self) -> u64 {
        let units = self.with_local(2, 3, |local| local.levels[0]);
        let trace: u64 = units
            .odd_blocks()
            .map(|blocks| blocks.residue * blocks.count)
            .sum();
        (trace as i64 - self.zeta).rem_euclid(8) as u64
    }
}

/// The variables found so far.
struct Builder {
    /// 8D, by which all coefficients are multiplied.
    denominator: u64,
    variables: Vec<Variable>,
}

impl Builder {
    fn add_level(&mut self, prime: u64, valuation: u32, level: &Level) {
        if valuation == 0 {
            return;
        }
        let q = prime.pow(valuation);
        match prime {
            2 => self.add_level_at_two(q, level),
            _ => self.add_level_at_odd_prime(prime, q, level),
        }
    }

    fn add_level_at_odd_prime(&mut self, prime: u64, q: u64, level: &Level) {
        for block in 0..level.size {
            let d = if block == 0 && level.twisted {
                least_non_square(prime)
            } else {
                1
            };
            self.add_variable(q, 2 * d % q * (self.denominator / q));
        }
    }

    fn add_level_at_two(&mut self, q: u64, level: &Level) {
        let mut in_pairs = level.size;
        for blocks in level.odd_blocks() {
            for _ in 0..blocks.count {
                self.add_variable(q, blocks.residue * self.denominator / (2 * q));
            }
            in_pairs -= blocks.count;
        }

        let one_over_q = self.denominator / q;
        for pair in 0..in_pairs / 2 {
            let is_twisted = pair == 0 && level.twisted;
            let square = if is_twisted { one_over_q } else { 0 };
            let x = self.add_variable(q, square);
            let y = self.add_variable(q, square);
            self.variables[y].mixed[x] = one_over_q;
        }
    }

    /// Adds a variable that occurs only as its square, and returns its number.
    fn add_variable(&mut self, order: u64, square: u64) -> usize {
        let number = self.variables.len();
        self.variables.push(Variable {
            order,
            linear: 0,
            square,
            mixed: vec![0; number],
        });
        number
    }
}

fn least_non_square(prime: u64) -> u64 {
    (2..prime)
        .find(|&d| modular::jacobi_is_negative(d, prime))
        .expect("half of the units modulo an odd prime are not squares")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gauss_sum::tests::form;

    fn numerators(rows: &[&[i64]]) -> Vec<u64> {
        let frequencies = Frequencies::by_jordan_form(&form(rows, 0));
        frequencies.unwrap().numerators()
    }

    #[test]
    fn the_example_has_its_six_frequencies() {
        // In 48ths: 0, 3/4, 1/3, 1/12, 1/3, 1/12.
        assert_eq!(numerators(&[&[6]]), [0, 36, 16, 4, 16, 4]);
    }

    #[test]
    fn a_plain_pair_and_a_twisted_pair_differ() {
        // xy/2, in 32nds.
        assert_eq!(numerators(&[&[0, 2], &[2, 0]]), [0, 0, 0, 16]);
        // (x² + xy + y²)/2, in 96ths, at the four points where the variable modulo 3 is 0.
        assert_eq!(numerators(&[&[4, 2], &[2, 4]])[..4], [0, 48, 48, 48]);
    }

    #[test]
    fn the_least_non_squares_are_the_known_ones() {
        assert_eq!([3, 5, 7, 23, 71].map(least_non_square), [2, 2, 3, 5, 7]);
    }
}
