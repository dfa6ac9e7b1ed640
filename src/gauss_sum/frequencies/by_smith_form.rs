//! The frequencies of (25) from a Smith form: M made diagonal by row and column operations.
//!
//! The column operations alone are a change of basis. In the new basis the Goeritz form is an
//! invertible matrix A of size r, bordered by zeros that can be dropped. Column i of A is divisible
//! by the diagonal entry dᵢ, and the vectors eᵢ/dᵢ generate A⁻¹Zʳ/Zʳ, each with the order dᵢ.
//!
//! (25) sums over the points z = A⁻¹(n + y), where n is whole and y is half the diagonal of A. Take
//! a whole vector c with Ac ≡ diag A modulo 2. Then those points and their frequencies are
//!
//! ```text
//! z = c/2 + Σ xᵢ·eᵢ/dᵢ  with 0 ≤ xᵢ < dᵢ,        f = zᵀAz/2 − ζ/8.
//! ```
//!
//! For example, A = (2) with ζ = 0 has c = 0 and z = x/2. So f = x²/4, which gives the two terms
//! 1 and e^(−iπN/2) of Gauss's identity (A1).

use super::{Frequencies, Variable, order_within_limit};
use crate::algebra::{self, Diagonalised, SymmetricMatrix};
use crate::error::Result;
use crate::gauss_sum::GoeritzForm;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The vector eᵢ/dᵢ, for a dᵢ above 1.
struct Generator {
    /// i.
    index: usize,
    /// dᵢ, without its sign.
    order: BigInt,
}

impl Frequencies {
    /// From a Smith form of M, which also splits off its kernel. Dense, so for small matrices.
    pub fn by_smith_form(form: &GoeritzForm) -> Result<Self> {
        let Diagonalised { diagonal, basis } = Diagonalised::new(&form.matrix.to_dense());
        let order = order_within_limit(diagonal.iter().product::<BigInt>().magnitude())?;
        let a = in_basis(&form.matrix, &basis[..diagonal.len()]);
        let c = characteristic_vector(&a);
        let a_times_c: Vec<_> = a.iter().map(|row| dot(row, &c)).collect();

        // Multiplied out, 8f = (cᵀAc − ζ) + Σ 4(Ac)ᵢ·xᵢ/dᵢ + Σ 4Aᵢⱼ·xᵢxⱼ/dᵢdⱼ, over all i and j.
        let generators = generators(&diagonal);
        let mut variables = Vec::new();
        for (position, own) in generators.iter().enumerate() {
            let row = &a[own.index];
            let quadratic = |times: u32, other: &Generator| {
                coefficient(&row[other.index] * times, &own.order * &other.order, order)
            };
            let earlier = generators[..position].iter();
            variables.push(Variable {
                order: own.order.to_u64().expect("dᵢ divides D, which is a word"),
                linear: coefficient(&a_times_c[own.index] * 4u32, own.order.clone(), order),
                square: quadratic(4, own),
                mixed: earlier.map(|other| quadratic(8, other)).collect(),
            });
        }

        let constant = dot(&a_times_c, &c) - BigInt::from(form.zeta);
        Ok(Self {
            constant: coefficient(constant, BigInt::one(), order),
            variables,
        })
    }
}

/// The generators of the cyclic factors that have more than one element.
fn generators(diagonal: &[BigInt]) -> Vec<Generator> {
    let orders = diagonal.iter().map(Signed::abs).enumerate();
    orders
        .filter(|(_, order)| !order.is_one())
        .map(|(index, order)| Generator { index, order })
        .collect()
}

/// The coefficient of 8D·f modulo 8D, where that of 8f is the given fraction and D is `order`.
fn coefficient(numerator: BigInt, denominator: BigInt, order: u64) -> u64 {
    let scaled = numerator * BigInt::from(order);
    debug_assert!((&scaled % &denominator).is_zero(), "8D·f is whole");
    let reduced = (scaled / denominator).mod_floor(&BigInt::from(8 * order));
    reduced.to_u64().expect("8D is a word")
}

/// The matrix of the form on the given vectors: WᵀMW, where they are the columns of W.
fn in_basis(matrix: &SymmetricMatrix, basis: &[Vec<BigInt>]) -> Vec<Vec<BigInt>> {
    let mut rows = Vec::new();
    for vector in basis {
        let image = multiply(matrix, vector);
        rows.push(basis.iter().map(|other| dot(other, &image)).collect());
    }
    rows
}

/// A vector c of zeros and ones with Ac ≡ diag A modulo 2. Every symmetric matrix has one.
fn characteristic_vector(a: &[Vec<BigInt>]) -> Vec<BigInt> {
    let mut equations = Vec::new();
    for (i, row) in a.iter().enumerate() {
        let with_right_side = row.iter().chain([&row[i]]);
        equations.push(with_right_side.map(Integer::is_odd).collect());
    }
    let solution = algebra::solve_mod_2(equations);
    solution.into_iter().map(BigInt::from).collect()
}

fn multiply(matrix: &SymmetricMatrix, vector: &[BigInt]) -> Vec<BigInt> {
    let mut image = vec![BigInt::ZERO; vector.len()];
    for (i, sum) in image.iter_mut().enumerate() {
        for &(j, entry) in matrix.row(i) {
            *sum += &vector[j] * BigInt::from(entry);
        }
    }
    image
}

fn dot(left: &[BigInt], right: &[BigInt]) -> BigInt {
    left.iter().zip(right).map(|(x, y)| x * y).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gauss_sum::tests::form;

    fn numerators(rows: &[&[i64]]) -> Vec<u64> {
        let frequencies = Frequencies::by_smith_form(&form(rows, 0));
        frequencies.unwrap().numerators()
    }

    #[test]
    fn the_example_has_the_frequencies_zero_and_a_quarter() {
        assert_eq!(numerators(&[&[2]]), [0, 4]);
    }

    #[test]
    fn the_kernel_is_dropped() {
        // 2(x + y)² is the form of the example in the one variable x + y.
        assert_eq!(numerators(&[&[2, 2], &[2, 2]]), [0, 4]);
        assert_eq!(numerators(&[&[0]]), [0]);
    }

    #[test]
    fn an_odd_diagonal_moves_the_points_by_a_half() {
        // The only point is z = 1/2, where f = 1/8.
        assert_eq!(numerators(&[&[1]]), [1]);
    }
}
