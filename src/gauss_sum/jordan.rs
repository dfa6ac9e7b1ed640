//! I_K(N) exactly and in polynomial time, from the Jordan splitting of M at the primes of N.
//!
//! The summand of (23) is e^(2πi·q(n)) for the quadratic form q = (N+1)·nᵀMn / 2N on (Z/N)ᵖ, so the sum is a
//! product of one- and two-variable Gauss sums. `docs/mathematics.md` has the table of their values.

use super::{GoeritzForm, Value};
use crate::algebra::{self, modular};
use crate::error::{Result, refuse};
use crate::limits;
use num_bigint::{BigUint, Sign};
use num_integer::Integer;

/// The blocks pᵛ·B of one valuation v, reduced to what Gauss sums can tell apart.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Level {
    /// The number of variables.
    pub size: u64,
    /// For odd p, whether the product of all det B is a non-residue.
    /// For p = 2, whether an odd number of the 2×2 blocks have det B ≡ ±3 mod 8.
    pub twisted: bool,
    /// For p = 2, the number of 1×1 blocks that are 1, 3, 5 and 7 modulo 8.
    pub odd: [u64; 4],
}

/// The splitting of M at one prime, which serves every N.
#[derive(Clone, Debug)]
pub(super) struct Local {
    prime: u64,
    /// One level for each valuation below the exponent of the modulus.
    pub levels: Vec<Level>,
    /// The variables left with a zero row.
    pub null: u64,
}

impl Local {
    fn new(form: &GoeritzForm, prime: u64, exponent: u32) -> Self {
        let splitting = algebra::split(&form.matrix, prime, exponent);
        let mut levels = vec![Level::default(); exponent as usize];
        let mut products = vec![1; levels.len()];
        for block in &splitting.blocks {
            let v = block.valuation as usize;
            levels[v].size += u64::from(block.size());
            match (prime, block.second) {
                (2, None) => levels[v].odd[(block.unit % 8 / 2) as usize] += 1,
                (2, Some(_)) => levels[v].twisted ^= matches!(block.unit % 8, 3 | 5),
                _ => products[v] = modular::mul(products[v], block.unit, prime),
            }
        }
        if prime != 2 {
            levels
                .iter_mut()
                .zip(products)
                .for_each(|(l, product)| l.twisted = modular::jacobi_is_negative(product, prime));
        }
        Self {
            prime,
            levels,
            null: splitting.null.len() as u64,
        }
    }

    /// The factor at pᵉ ∥ N, as the power of p in the norm and the eighths. None if it is zero.
    fn factor(&self, n: u64, e: u32, cofactor: u64) -> Option<(u64, u64)> {
        let (p, e) = (self.prime, u64::from(e));
        let (mut power, mut eighths) = (self.null * e, 0);
        for (v, level) in (0..).zip(&self.levels).filter(|(_, level)| level.size > 0) {
            power += level.size * e.min(v);
            if p != 2 {
                if v < e && (e - v) % 2 == 1 {
                    // c = (N+1)·m/2 is m/2 modulo p, which has the character of 2m.
                    let scaled =
                        level.size % 2 == 1 && modular::jacobi_is_negative(2 * cofactor, p);
                    eighths += odd_phase(level.size, level.twisted != scaled, p);
                }
            } else if v == e && level.odd != [0; 4] {
                return None;
            } else if v < e {
                let (c, t_is_odd) = ((n + 1) % 8 * (cofactor % 8), (e + 1 - v) % 2 == 1);
                for (d, count) in [1, 3, 5, 7].map(|d| c * d % 8).into_iter().zip(level.odd) {
                    eighths += count
                        * if t_is_odd {
                            d
                        } else {
                            [1, 7][usize::from(d % 4 == 3)]
                        };
                }
                eighths += 4 * u64::from(!t_is_odd && level.twisted);
            }
        }
        Some((power, eighths))
    }
}

/// The phase of the Gauss sum of an invertible form in `size` variables modulo an odd number.
fn odd_phase(size: u64, non_residue: bool, modulus: u64) -> u64 {
    4 * u64::from(non_residue) + if modulus % 4 == 3 { 2 * size } else { 0 }
}

impl GoeritzForm {
    /// Calls `read` with the splitting modulo `prime` to the power `exponent` or higher.
    pub(super) fn with_local<T>(
        &self,
        prime: u64,
        exponent: u32,
        read: impl FnOnce(&Local) -> T,
    ) -> T {
        let mut locals = self.locals.borrow_mut();
        let found = locals.binary_search_by_key(&prime, |local| local.prime);
        let at = found.unwrap_or_else(|at| at);
        if found.is_err() || locals[at].levels.len() < exponent as usize {
            // All powers that fit the narrow arithmetic cost the same, so take the highest at once.
            let free = if prime == 2 {
                63
            } else {
                (1u64 << 31).ilog(prime)
            };
            let local = Local::new(
                self,
                prime,
                if exponent <= free {
                    free
                } else {
                    limits::N.ilog(prime)
                },
            );
            if found.is_ok() {
                locals[at] = local
            } else {
                locals.insert(at, local)
            }
        }
        read(&locals[at])
    }

    /// I_K(N). Computes no determinant, but uses it if it is known.
    pub fn invariant(&self, n: u64) -> Result<Value> {
        limits::check_n(n)?;
        let mut eighths = (n - 1) % 8 * self.zeta.rem_euclid(8) as u64;
        let mut norm = Product::default();
        norm.times(n, self.dual_components as u64 - 1);
        let odd = n >> n.trailing_zeros();
        let known = self
            .inertia
            .get()
            .map(|inertia| (inertia, modular::reduce_big(inertia.minor.magnitude(), odd)));
        let troubled = modular::prime_divisors(known.map_or(odd, |(_, residue)| residue.gcd(&odd)));
        let mut rest = n;
        for p in troubled.into_iter().chain(n.is_even().then_some(2)) {
            let (e, cofactor) = modular::remove_factor(n, p);
            let factor = self.with_local(p, e + u32::from(p == 2), |local| {
                local.factor(n, e, cofactor)
            });
            let Some((power, phase)) = factor else {
                return Ok(Value::new(BigUint::ZERO, 0));
            };
            norm.times(p, power);
            eighths += phase;
            rest /= n / cofactor;
        }
        if let Some((inertia, residue)) = known {
            // Modulo the rest of N, M is an invertible block and zeros: one Jacobi symbol does for all its primes.
            let rank = (self.matrix.size() - inertia.nullity) as u64;
            let mut non_residue = modular::jacobi_is_negative(residue, rest);
            non_residue ^= inertia.minor.sign() == Sign::Minus && rest % 4 == 3;
            non_residue ^= rank % 2 == 1 && modular::jacobi_is_negative(2 * (n / rest), rest);
            eighths += odd_phase(rank, non_residue, rest);
            norm.times(rest, inertia.nullity as u64);
        }
        Ok(Value::new(norm.finish(), (eighths % 8) as i64))
    }

    /// I_K(N) for N from `from` to `to`, both included.
    pub fn series(&self, from: u64, to: u64) -> Result<Vec<Value>> {
        limits::check_n(from)?;
        limits::check_n(to)?;
        if to < from {
            refuse!("The range of N runs backwards, from {from} to {to}.");
        }
        if to - from >= limits::POINTS {
            refuse!(
                "The range of N has {} values; the limit is 100,000.",
                to - from + 1
            );
        }
        // The determinant spares an elimination at almost every prime, and costs about size/50 of them.
        if to - from > self.matrix.size() as u64 / 50 {
            self.inertia();
        }
        let nullity =
            self.inertia.get().map_or(0, |inertia| inertia.nullity) + self.dual_components - 1;
        if (to - from + 1) * nullity as u64 * u64::from(to.ilog2()) > limits::SERIES_BITS {
            refuse!(
                "With nullity {nullity}, these values would fill more than 100 MB. Ask for fewer at a time."
            );
        }
        (from..=to).map(|n| self.invariant(n)).collect()
    }
}

/// A product of powers that stays in a machine word as long as it can.
struct Product(u64, Option<BigUint>);

impl Default for Product {
    fn default() -> Self {
        Self(1, None)
    }
}

impl Product {
    fn times(&mut self, base: u64, power: u64) {
        match base
            .checked_pow(power as u32)
            .and_then(|factor| factor.checked_mul(self.0))
        {
            Some(product) => self.0 = product,
            None => {
                *self.1.get_or_insert_with(|| 1u32.into()) *= BigUint::from(base).pow(power as u32)
            }
        }
    }

    fn finish(self) -> BigUint {
        self.1.map_or_else(|| self.0.into(), |big| big * self.0)
    }
}
