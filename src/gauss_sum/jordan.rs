//! I_K(N) exactly, from the Jordan splitting of M at the primes of N. Apart from factoring N, the
//! time is polynomial in the number of crossings.
//!
//! # The idea
//!
//! Equation (23) of Wu, Pant and King, whose numbers are used throughout, is
//!
//! ```text
//! I_K(N) = N^((c_D − S)/2) · e^(iπ(N−1)ζ/4) · Σ e^(iπ·nᵀMn/N) · (−1)^(Σ Mᵢᵢnᵢ)
//! ```
//!
//! Here S is the number of shaded faces, and M their Goeritz matrix, of S − 1 rows. ζ is the sum of
//! the signs of the crossings whose shaded corners lie beside the strands' direction, and c_D the
//! number of pieces of the other shading's graph.
//!
//! The sum runs over all vectors n of spins modulo N. Since (−1)ⁿ = (−1)^(n²), its summand is
//! e^(2πi·q(n)) for the quadratic form q(n) = (N+1)·nᵀMn / 2N. Such a Gauss sum factors twice:
//!
//! 1. By the Chinese remainder theorem, into one sum for each prime power pᵉ that divides N
//!    exactly. The other primes leave only a scale behind: the cofactor m = N/pᵉ.
//! 2. Modulo a power of p, a change of variables splits M into blocks pᵛ·B, where B is invertible
//!    and has s = 1 or 2 rows. This is the Jordan splitting. Each block has a sum of its own.
//!
//! With its share of the factor in front of (23), the sum of a block is 0, or an eighth root of
//! unity times the square root of a power of p. So the product is at every step √r · e^(iπk/4),
//! and only the whole numbers r (the *norm*) and k (the *eighths*) are kept. Nothing is rounded.
//!
//! Begin with r = N^(c_D − 1) and k = (N−1)ζ. Every block multiplies r by p^(s·min(v, e)), where a
//! zero row counts as v = ∞. A block with v < e also adds to k, by the classical values of
//! quadratic Gauss sums, which the tests hold against the plain sum. At p = 2 a block B = (b) of
//! one row is called *odd*, and then d = (N+1)·m·b:
//!
//! | Block          | e − v odd                                                  | e − v even |
//! |----------------|------------------------------------------------------------|------------|
//! | p odd          | 4 if (2m)ˢ·det B is no square mod p, plus 2s if p ≡ 3 (4)  | 0          |
//! | p = 2, B = (b) | 1 if d ≡ 1 mod 4, or else −1                               | d          |
//! | p = 2, B 2×2   | 4 if det B ≡ ±3 mod 8                                      | 0          |
//!
//! A block with p = 2, B = (b) and v = e makes the whole sum 0.
//!
//! # An example
//!
//! The right-handed trefoil has M = (3), ζ = 3 and c_D = 1. At N = 60 = 4·3·5:
//!
//! ```text
//!  pᵉ   m    block                                         r   k mod 8
//!                    begin with k = 59·3                   1   1
//!  3    20   3¹·(1)  v = e: r gains a 3, and k nothing     3   1
//!  5    12   5⁰·(3)  2·12·3 ≡ 2 is no square mod 5: add 4  3   5
//!  4    15   2⁰·(3)  e − v is even: add 61·15·3 ≡ 1        3   6
//! ```
//!
//! So I_K(60) = √3 · e^(6πi/4) = −i√3.
//!
//! # A short cut
//!
//! Each splitting costs an elimination. Once a largest non-zero principal minor of M is known, the
//! odd primes that do not divide it need none: see [`KnownMinor`].

use super::local::{Level, Local};
use super::power_product::PowerProduct;
use super::{GoeritzForm, Value};
use crate::algebra::modular::Factored;
use crate::algebra::{Inertia, modular};
use crate::error::Result;
use crate::limits;
use num_bigint::{BigUint, Sign};
use num_integer::Integer;

/// The factor −1, in eighths of a turn.
const HALF_TURN: u64 = 4;
/// The factor i, in eighths of a turn.
const QUARTER_TURN: u64 = 2;

impl GoeritzForm {
    /// I_K(N), exactly. Computes no determinant, but is quicker if that is known already.
    ///
    /// ```
    /// use pottsknot::{GoeritzForm, parse_link};
    ///
    /// let trefoil = GoeritzForm::of(&parse_link("T(2,3)")?);
    /// assert_eq!(trefoil.invariant(60)?.to_string(), "−i√3");
    /// assert!(trefoil.invariant(0).is_err());
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn invariant(&self, n: u64) -> Result<Value> {
        limits::check_n(n)?;
        let mut norm = PowerProduct::one();
        norm.multiply(n, self.dual_components as u64 - 1);
        let mut eighths = (n - 1) % 8 * self.zeta.rem_euclid(8) as u64;

        // If the determinant has been computed already, it comes with a minor that saves work.
        let minor = self.inertia.get().map(|known| KnownMinor::new(known, n));
        // The part of N whose primes have not been dealt with.
        let mut rest = n;
        for prime in primes_to_split_at(n, minor.as_ref()) {
            let power = PrimePower::in_n(n, prime);
            let factor = self.with_local(prime, power.precision(), |local| power.factor(local));
            let Some(factor) = factor else {
                return Ok(Value::new(BigUint::ZERO, 0));
            };
            norm.multiply(prime, factor.norm_exponent);
            eighths += factor.eighths;
            rest /= n / power.cofactor;
        }

        if let Some(minor) = minor {
            let nullity = minor.inertia.nullity;
            let rank = self.matrix.size() - nullity;
            norm.multiply(rest, nullity as u64);
            eighths += minor.eighths(rank as u64, rest, n / rest);
        }
        Ok(Value::new(norm.finish(), (eighths % 8) as i64))
    }
}

/// The primes of N that need a splitting: all of them, less the odd ones that `minor` settles.
fn primes_to_split_at(n: u64, minor: Option<&KnownMinor>) -> impl Iterator<Item = u64> + use<> {
    let unsettled = match minor {
        Some(minor) => minor.residue.gcd(&odd_part(n)),
        None => odd_part(n),
    };
    let two = n.is_even().then_some(2);
    modular::prime_divisors(unsettled).into_iter().chain(two)
}

fn odd_part(n: u64) -> u64 {
    n >> n.trailing_zeros()
}

/// A prime power pᵉ that divides N exactly.
struct PrimePower {
    n: u64,
    prime: u64,
    /// e.
    exponent: u32,
    /// m = N/pᵉ.
    cofactor: u64,
}

/// What all the blocks at one prime p do to the value.
#[derive(Debug, PartialEq, Eq)]
struct Factor {
    /// The norm is multiplied by p to this power.
    norm_exponent: u64,
    /// Added to the phase; it counts only modulo 8.
    eighths: u64,
}

impl PrimePower {
    fn in_n(n: u64, prime: u64) -> Self {
        let Factored { exponent, cofactor } = modular::factor_out(n, prime);
        debug_assert!(exponent > 0, "{prime} must divide {n}");
        Self {
            n,
            prime,
            exponent,
            cofactor,
        }
    }

    /// The power of p modulo which M must be known: that in 2N, the denominator of q.
    fn precision(&self) -> u32 {
        if self.prime == 2 {
            self.exponent + 1
        } else {
            self.exponent
        }
    }

    /// The product of the sums of all blocks at this prime, or none if that is zero.
    fn factor(&self, local: &Local) -> Option<Factor> {
        let mut norm_exponent = local.zero_rows * u64::from(self.exponent);
        let mut eighths = 0;
        // `local` is the splitting at this prime, and a level is all its blocks of one valuation.
        for (valuation, level) in local.occupied_levels() {
            norm_exponent += level.size * u64::from(valuation.min(self.exponent));

            if valuation < self.exponent {
                let depth = self.exponent - valuation;
                eighths += match self.prime {
                    2 => self.eighths_at_two(level, depth),
                    _ => self.eighths_at_odd_prime(level, depth),
                };
            } else if valuation == self.exponent && level.has_odd_block() {
                // Only p = 2 has odd blocks. The terms of this one's sum are +1 and −1 in turn.
                return None;
            }
        }
        Some(Factor {
            norm_exponent,
            eighths,
        })
    }

    /// The table's first row, for all blocks with e − v = `depth`.
    fn eighths_at_odd_prime(&self, level: &Level, depth: u32) -> u64 {
        if depth.is_even() {
            return 0;
        }
        // At an odd prime, a level is twisted if its determinant is no square mod p.
        odd_modulus_eighths(OddSum {
            variables: level.size,
            twisted: level.twisted,
            modulus: self.prime,
            cofactor: self.cofactor,
        })
    }

    /// The table's other two rows, for all blocks with e − v = `depth`.
    fn eighths_at_two(&self, level: &Level, depth: u32) -> u64 {
        let scale = (self.n + 1) % 8 * (self.cofactor % 8);
        let mut eighths = 0;
        for blocks in level.odd_blocks() {
            let d = scale * blocks.residue % 8;
            let each = if depth.is_even() {
                d
            } else if d % 4 == 1 {
                1
            } else {
                7
            };
            eighths += blocks.count * each;
        }

        // A level is twisted if an odd number of its 2×2 blocks have det B ≡ ±3 mod 8.
        if depth.is_odd() && level.twisted {
            eighths += HALF_TURN;
        }
        eighths
    }
}

/// The Gauss sum of an invertible form B modulo an odd number, as far as its phase depends on it.
struct OddSum {
    /// s, the number of rows of B.
    variables: u64,
    /// Whether the Jacobi symbol of det B is −1.
    twisted: bool,
    modulus: u64,
    /// m, the part of N that is coprime to the modulus.
    cofactor: u64,
}

/// The phase of such a sum: the Jacobi symbol of (2m)ˢ·det B, times iˢ for a modulus ≡ 3 mod 4.
fn odd_modulus_eighths(sum: OddSum) -> u64 {
    // The form is scaled by (N+1)·m/2 ≡ m/2, which differs from 2m by a square.
    let scale_is_twisted =
        sum.variables.is_odd() && modular::jacobi_is_negative(2 * sum.cofactor, sum.modulus);

    let mut eighths = 0;
    if sum.twisted != scale_is_twisted {
        eighths += HALF_TURN;
    }
    if sum.modulus % 4 == 3 {
        eighths += QUARTER_TURN * sum.variables;
    }
    eighths
}

/// A non-zero principal minor of M with as many rows as there can be, made ready for one N.
///
/// Modulo an odd number coprime to this minor, M splits into one invertible block, which has the
/// minor as its determinant, and zero rows. So one Jacobi symbol does for all of that number's
/// primes, and they need not even be found.
struct KnownMinor<'a> {
    inertia: &'a Inertia,
    /// The minor's absolute value, modulo the odd part of N.
    residue: u64,
}

impl<'a> KnownMinor<'a> {
    fn new(inertia: &'a Inertia, n: u64) -> Self {
        let residue = modular::reduce_big(inertia.minor.magnitude(), odd_part(n));
        Self { inertia, residue }
    }

    /// The phase at `modulus` = N/`cofactor`, which is coprime to twice the minor.
    fn eighths(&self, rank: u64, modulus: u64, cofactor: u64) -> u64 {
        let size_is_twisted = modular::jacobi_is_negative(self.residue, modulus);
        // The Jacobi symbol of −1 is −1 exactly for a modulus ≡ 3 mod 4.
        let sign_is_twisted = self.inertia.minor.sign() == Sign::Minus && modulus % 4 == 3;
        odd_modulus_eighths(OddSum {
            variables: rank,
            twisted: size_is_twisted != sign_is_twisted,
            modulus,
            cofactor,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::{assert_near, awkward_forms, form};
    use super::*;

    #[test]
    fn the_trefoil_at_sixty_goes_as_in_the_example() {
        let trefoil = form(&[&[3]], 3);
        for (prime, norm_exponent, eighths) in [(3, 1, 0), (5, 0, 4), (2, 0, 1)] {
            let power = PrimePower::in_n(60, prime);
            let found = trefoil.with_local(prime, power.precision(), |local| power.factor(local));
            let wanted = Factor {
                norm_exponent,
                eighths,
            };
            assert_eq!(found, Some(wanted), "p = {prime}");
        }
        assert_eq!(trefoil.invariant(60).unwrap().to_string(), "−i√3");
    }

    #[test]
    fn one_variable_gives_gausss_own_sum() {
        // (A1): the sum of e^(2πi·n²/N), over √N, depends only on N modulo 4.
        let gauss = form(&[&[2]], 0);
        for start in [0, 4, 1000, 1 << 62] {
            let values = [1, 2, 3, 4].map(|n| gauss.invariant(start + n).unwrap().to_string());
            assert_eq!(values, ["1", "0", "i", "√2·e^(πi/4)"], "from {start}");
        }
    }

    #[test]
    fn splitting_at_every_prime_gives_the_state_sum() {
        for form in awkward_forms() {
            for n in 1..=36 {
                let exact = form.invariant(n).unwrap();
                assert_near(exact.to_complex(), form.state_sum(n).unwrap());
            }
            assert!(
                form.inertia.get().is_none(),
                "no minor was known, so none was used"
            );
        }
    }

    #[test]
    fn the_short_cut_changes_no_value() {
        for (plain, with_minor) in awkward_forms().into_iter().zip(awkward_forms()) {
            with_minor.inertia();
            for n in (1..=200).chain([3_u64.pow(39), limits::N]) {
                assert_eq!(with_minor.invariant(n), plain.invariant(n), "N = {n}");
            }
        }
    }
}
