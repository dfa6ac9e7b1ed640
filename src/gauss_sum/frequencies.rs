//! The terms of (25). Each is e^(−2πi·N·f) for a rational frequency f, and f is a quadratic function on the
//! finite group Zᵖ/MZᵖ. Two normal forms of M present that function: Smith's, and Jordan's for large matrices.

use super::GoeritzForm;
use crate::algebra::{self, Diagonalised, modular};
use crate::error::{LinkError, Result, refuse};
use crate::limits;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// The largest matrix put in Smith form; larger ones go by their Jordan splittings.
const DENSE_LIMIT: usize = 24;

/// f(x) = (constant + Σ linearᵢ·xᵢ + Σ quadraticᵢⱼ·xᵢ·xⱼ) / 8D, for 0 ≤ xᵢ < ordersᵢ.
#[derive(Clone, Debug)]
pub struct Frequencies {
    orders: Vec<u64>,
    constant: u64,
    linear: Vec<u64>,
    /// The lower triangle.
    quadratic: Vec<Vec<u64>>,
}

fn too_many(terms: &str) -> LinkError {
    LinkError::new(format!(
        "The closed form has {terms} terms; it is listed up to D = 1,000,000."
    ))
}

fn order_within_limit(order: &BigUint) -> Result<u64> {
    order
        .to_u64()
        .filter(|&order| order <= limits::CLOSED_FORM)
        .ok_or_else(|| match order.to_string() {
            digits if digits.len() > 15 => too_many(&format!("at least 10^{}", digits.len() - 1)),
            digits => too_many(&digits),
        })
}

impl Frequencies {
    /// By whichever normal form suits the size of M. Refused if D > 10⁶.
    pub fn of(form: &GoeritzForm) -> Result<Self> {
        if form.inertia().nullity == 0 {
            order_within_limit(form.inertia().minor.magnitude())?;
        }
        if form.matrix.size() <= DENSE_LIMIT {
            Self::by_smith_form(form)
        } else {
            Self::by_jordan_form(form)
        }
    }

    /// From a Smith form of M, which also splits off its kernel. Dense, so for small matrices.
    pub fn by_smith_form(form: &GoeritzForm) -> Result<Self> {
        let Diagonalised { diagonal, basis } = Diagonalised::new(&form.matrix.to_dense());
        let order = order_within_limit(diagonal.iter().product::<BigInt>().magnitude())?;
        let rank = diagonal.len();
        let dot = |a: &[BigInt], b: &[BigInt]| a.iter().zip(b).map(|(a, b)| a * b).sum::<BigInt>();
        let image = |w: &[BigInt]| -> Vec<BigInt> {
            (0..w.len())
                .map(|i| {
                    form.matrix
                        .row(i)
                        .iter()
                        .map(|&(j, entry)| &w[j] * BigInt::from(entry))
                        .sum()
                })
                .collect()
        };
        // A is M in the new basis, less the kernel. The vectors eᵢ/dᵢ generate A⁻¹Zʳ/Zʳ.
        let images = basis[..rank].iter().map(|w| image(w));
        let a: Vec<Vec<BigInt>> = images
            .map(|image| basis[..rank].iter().map(|w| dot(w, &image)).collect())
            .collect();
        // With Ac ≡ diag A modulo 2, the points A⁻¹(n + y) of (25) are z = Σ xᵢeᵢ/dᵢ + c/2, and f = zᵀAz/2 − ζ/8.
        let system = (0..rank)
            .map(|i| a[i].iter().chain([&a[i][i]]).map(Integer::is_odd).collect())
            .collect();
        let c: Vec<BigInt> = algebra::solve_mod_2(system)
            .into_iter()
            .map(|bit| i64::from(bit).into())
            .collect();
        let pull: Vec<_> = a.iter().map(|row| dot(row, &c)).collect();
        let scaled = |times: u64, numerator: &BigInt, denominator: BigInt| {
            let value = numerator * BigInt::from(times * order) / denominator;
            value.mod_floor(&(8 * order).into()).to_u64().unwrap_or(0)
        };
        let cyclic: Vec<_> = (0..rank)
            .map(|i| (i, diagonal[i].abs()))
            .filter(|(_, d)| *d > 1.into())
            .collect();
        let row = |k: usize| {
            let (i, d) = &cyclic[k];
            cyclic[..=k]
                .iter()
                .map(|(j, e)| scaled(if i == j { 4 } else { 8 }, &a[*i][*j], d * e))
                .collect()
        };
        Ok(Self {
            orders: cyclic
                .iter()
                .map(|(_, d)| d.to_u64().unwrap_or(1))
                .collect(),
            constant: scaled(1, &(dot(&pull, &c) - BigInt::from(form.zeta)), 1.into()),
            linear: cyclic
                .iter()
                .map(|(i, d)| scaled(4, &pull[*i], d.clone()))
                .collect(),
            quadratic: (0..cyclic.len()).map(row).collect(),
        })
    }

    /// From the Jordan splittings of M at 2 and at the primes of D. Sparse, so for matrices of any size.
    pub fn by_jordan_form(form: &GoeritzForm) -> Result<Self> {
        let order = match form.inertia().nullity {
            0 => order_within_limit(form.inertia().minor.magnitude())?,
            _ => order_within_limit(form.torsion()?.iter().product::<BigInt>().magnitude())?,
        };
        let whole = 8 * order;
        let constant = form.constant_frequency() * order;
        let mut result = Self {
            orders: Vec::new(),
            constant,
            linear: Vec::new(),
            quadratic: Vec::new(),
        };
        for p in modular::prime_divisors(order) {
            let levels = form.with_local(p, modular::remove_factor(order, p).0 + 1, |local| {
                local.levels.clone()
            });
            for (v, level) in (0..)
                .zip(levels)
                .skip(1)
                .filter(|(_, level)| level.size > 0)
            {
                let (q, mut left) = (p.pow(v), level.size);
                let mut twisted = level.twisted;
                if p == 2 {
                    // A block 2ᵛ·d gives x²/(d·2ᵛ⁺¹), and d counts only modulo squares.
                    for (d, count) in [1, 3, 5, 7].into_iter().zip(level.odd) {
                        (0..count).for_each(|_| result.push(q, d * whole / (2 * q), 0));
                        left -= count;
                    }
                    // The even blocks give xy/2ᵛ, or (x² + xy + y²)/2ᵛ.
                    for _ in 0..left / 2 {
                        let square = u64::from(std::mem::take(&mut twisted)) * whole / q;
                        result.push(q, square, 0);
                        result.push(q, square, whole / q);
                    }
                } else {
                    // A block pᵛ·d gives x²/(2d·pᵛ), and again d counts only modulo squares.
                    let non_residue = (2..p)
                        .find(|&d| modular::jacobi_is_negative(d, p))
                        .unwrap_or(1);
                    for _ in 0..left {
                        let d = if std::mem::take(&mut twisted) {
                            non_residue
                        } else {
                            1
                        };
                        result.push(q, 2 * d % q * (whole / q), 0);
                    }
                }
            }
        }
        Ok(result)
    }

    /// Adds a variable with the given coefficients of its square and of its product with the one before.
    fn push(&mut self, order: u64, square: u64, with_previous: u64) {
        let count = self.orders.len();
        self.quadratic.push(
            (1..=count)
                .map(|k| if k == count { with_previous } else { 0 })
                .chain([square])
                .collect(),
        );
        self.orders.push(order);
        self.linear.push(0);
    }

    /// D, or for singular M the order of the torsion.
    pub fn order(&self) -> u64 {
        self.orders.iter().product()
    }

    /// 8D·f modulo 8D, for each of the D terms.
    pub fn numerators(&self) -> Vec<u64> {
        let whole = 8 * self.order();
        let mut values = vec![self.constant % whole];
        for (k, &order) in self.orders.iter().enumerate() {
            let known = values.len();
            values.resize(known * order as usize, 0);
            for index in 0..known {
                let (mut slope, mut rest) = (self.linear[k], index as u64);
                for (coefficient, order) in self.quadratic[k].iter().zip(&self.orders[..k]) {
                    slope = (slope + coefficient * (rest % order)) % whole;
                    rest /= order;
                }
                for x in 1..order {
                    let value = values[index] + (slope + self.quadratic[k][k] * x) % whole * x;
                    values[x as usize * known + index] = value % whole;
                }
            }
        }
        values
    }
}

impl GoeritzForm {
    /// Eight times the frequency of the term at the origin of the 2-adic splitting.
    fn constant_frequency(&self) -> u64 {
        let odd = self.with_local(2, 3, |local| local.levels[0].odd);
        ((odd[0] + 3 * odd[1] + 5 * odd[2] + 7 * odd[3]) as i64 - self.zeta).rem_euclid(8) as u64
    }

    /// The least period of I_K(N) / N^(ℓ/2): the common denominator of the frequencies.
    pub fn period(&self) -> Result<BigUint> {
        let exponent = self
            .torsion()?
            .last()
            .map_or(1u32.into(), |last| last.magnitude().clone());
        let twos = exponent.trailing_zeros().unwrap_or(0) as usize;
        if twos > 60 {
            refuse!("The period is found only when the homology has no element of order 2^61.");
        }
        let top_is_odd =
            twos > 0 && self.with_local(2, 63, |local| local.levels[twos].odd != [0; 4]);
        let of_constant = 3 - self.constant_frequency().trailing_zeros().min(3) as usize;
        Ok(exponent >> twos << of_constant.max(twos + usize::from(top_is_odd)))
    }
}
