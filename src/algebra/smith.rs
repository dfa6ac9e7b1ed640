//! The invariant factors of a sparse symmetric matrix: the diagonal of its Smith form.
//!
//! They describe the cokernel, the abelian group with a generator for each column and a relation
//! for each row. It is Z/d₁ ⊕ Z/d₂ ⊕ … with each d dividing the next, and one Z for each zero
//! eigenvalue.
//!
//! 1. Entries ±1 are eliminated while the matrix is sparse, which leaves a small dense one.
//! 2. That is made diagonal by row and column operations. To keep its entries from growing, they
//!    are taken modulo m, the size of a non-zero minor of the largest order. Each d divides m, so
//!    the group keeps its torsion, and each Z becomes a Z/m.
//! 3. The cyclic groups found are regrouped so that each order divides the next. The copies of Z/m
//!    come last, and are dropped.
//!
//! For diag(4, 6, 0), the modulus is 24 and step 2 finds the orders 4, 6 and 24. Step 3 makes them
//! 2, 12 and 24. The nullity is 1, so the factors are 2 and 12.

use super::unit_pivots::without_unit_pivots;
use super::{Inertia, SymmetricMatrix};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// The most word operations that the dense part may be forecast to take: a second or two. More
/// would answer for larger matrices, after a longer wait.
const FORECAST_LIMIT: f64 = 2e9;

/// The same once the size of the dense part is known. It is higher, as the forecast is a best case.
const WORK_LIMIT: f64 = 4.0 * FORECAST_LIMIT;

/// The fixed cost of an operation on long integers, counted as extra words in their length.
const OVERHEAD_WORDS: f64 = 4.0;

/// The invariant factors above 1 of the torsion of the cokernel, each dividing the next.
/// None if they cannot be had quickly. `inertia` must be that of `matrix`.
///
/// ```
/// use num_bigint::BigInt;
/// use pottsknot::algebra::{Inertia, SymmetricMatrix, invariant_factors};
///
/// // Z/4 ⊕ Z/6 ⊕ Z has the torsion Z/2 ⊕ Z/12.
/// let matrix = SymmetricMatrix::from_entries(3, [(0, 0, 4), (1, 1, 6)]);
/// let inertia = Inertia::of(&matrix, &|_progress| ());
/// let factors = invariant_factors(&matrix, &inertia).expect("the matrix is small");
/// assert_eq!(factors, [2, 12].map(BigInt::from));
/// ```
pub fn invariant_factors(matrix: &SymmetricMatrix, inertia: &Inertia) -> Option<Vec<BigInt>> {
    let modulus = inertia.minor.abs();

    // A dense part of n rows takes n³ products. For a planar matrix, n is about √size at best.
    let forecast_products = (matrix.size() as f64).powf(1.5);
    if word_operations(forecast_products, &modulus) > FORECAST_LIMIT {
        return None;
    }
    let dense = without_unit_pivots(matrix);
    let products = (dense.len() as f64).powi(3);
    if word_operations(products, &modulus) > WORK_LIMIT {
        return None;
    }

    let mut factors = cyclic_orders(dense, &modulus);
    make_divisor_chain(&mut factors);
    factors.truncate(factors.len() - inertia.nullity);
    factors.retain(|factor| !factor.is_one());
    Some(factors)
}

/// Roughly what so many products modulo `modulus` cost, by long multiplication of 32-bit words.
fn word_operations(products: f64, modulus: &BigInt) -> f64 {
    let words = modulus.bits() as f64 / 32.0 + OVERHEAD_WORDS;
    products * words * words
}

/// Makes each order divide the next without changing the group, by Z/a ⊕ Z/b ≅ Z/gcd ⊕ Z/lcm.
fn make_divisor_chain(orders: &mut [BigInt]) {
    for i in 0..orders.len() {
        for j in i + 1..orders.len() {
            let gcd = orders[i].gcd(&orders[j]);
            orders[j] = &orders[j] * &orders[i] / &gcd;
            orders[i] = gcd;
        }
    }
}

/// The orders of cyclic groups, one for each row of a square matrix, whose sum is its cokernel
/// modulo `modulus`.
fn cyclic_orders(mut rows: Vec<Vec<BigInt>>, modulus: &BigInt) -> Vec<BigInt> {
    let mut orders = Vec::with_capacity(rows.len());
    while let Some(mut pivot_row) = rows.pop() {
        // The pivot is the corner: the last entry of the last row.
        let last = rows.len();
        clear_last_column(&mut pivot_row, &mut rows, modulus);

        // Modulo the modulus, the pivot has the same multiples as this.
        let order = pivot_row[last].gcd(modulus);
        if pivot_row[..last].iter().all(|x| divides(&order, x)) {
            // Column operations would clear the row and change nothing else, so it splits off.
            orders.push(order);
            for row in &mut rows {
                row.truncate(last);
            }
        } else {
            // Transposing keeps the group, and brings the row's entries into the column. There
            // they lower the order to a proper divisor, which cannot go on for ever.
            rows.push(pivot_row);
            rows = transposed(&rows);
        }
    }
    orders
}

/// Invertible row operations that leave zero in the last column of `rows`. These and `pivot_row`
/// make up a square matrix.
fn clear_last_column(pivot_row: &mut Vec<BigInt>, rows: &mut [Vec<BigInt>], modulus: &BigInt) {
    let last = rows.len();
    // Modulo the modulus, `x` times the pivot is `gcd`.
    let mut reach = pivot_row[last].extended_gcd(modulus);
    for row in rows {
        if row[last].is_zero() {
            continue;
        }
        if divides(&reach.gcd, &row[last]) {
            let factor = -(&row[last] / &reach.gcd * &reach.x) % modulus;
            *row = combine(&BigInt::one(), row, &factor, pivot_row, modulus);
        } else {
            gather_gcd(pivot_row, row, last, modulus);
            reach = pivot_row[last].extended_gcd(modulus);
        }
    }
}

/// Turns the entries a and b that two rows have in `column` into g = gcd(a, b) and 0.
///
/// With g = x·a + y·b, the rows are multiplied by [[x, y], [−b/g, a/g]], of determinant 1.
fn gather_gcd(upper: &mut Vec<BigInt>, lower: &mut Vec<BigInt>, column: usize, modulus: &BigInt) {
    let bezout = upper[column].extended_gcd(&lower[column]);
    let a_over_g = &upper[column] / &bezout.gcd;
    let b_over_g = &lower[column] / &bezout.gcd;

    let new_upper = combine(&bezout.x, upper, &bezout.y, lower, modulus);
    *lower = combine(&-b_over_g, upper, &a_over_g, lower, modulus);
    *upper = new_upper;
}

/// The row a·u + b·v, with each entry smaller than `modulus` in size.
fn combine(a: &BigInt, u: &[BigInt], b: &BigInt, v: &[BigInt], modulus: &BigInt) -> Vec<BigInt> {
    let pairs = u.iter().zip(v);
    pairs.map(|(u, v)| (a * u + b * v) % modulus).collect()
}

fn divides(divisor: &BigInt, value: &BigInt) -> bool {
    (value % divisor).is_zero()
}

fn transposed(square: &[Vec<BigInt>]) -> Vec<Vec<BigInt>> {
    let column = |j: usize| square.iter().map(|row| row[j].clone()).collect();
    (0..square.len()).map(column).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn factors_of(matrix: &SymmetricMatrix) -> Option<Vec<BigInt>> {
        invariant_factors(matrix, &Inertia::of(matrix, &|_| ()))
    }

    fn assert_factors(rows: &[Vec<i64>], wanted: &[i64]) {
        let wanted = wanted.iter().copied().map(BigInt::from).collect();
        assert_eq!(factors_of(&SymmetricMatrix::from_dense(rows)), Some(wanted));
    }

    #[test]
    fn the_worked_example() {
        let mut orders = [4, 6, 24].map(BigInt::from);
        make_divisor_chain(&mut orders);
        assert_eq!(orders, [2, 12, 24].map(BigInt::from));
        assert_factors(&[vec![4], vec![0, 6], vec![0, 0, 0]], &[2, 12]);
    }

    #[test]
    fn a_pivot_that_does_not_divide_its_row_is_lowered() {
        // The column is clear from the start. The entries are coprime and the determinant is 8.
        let rows = [[2, 0], [1, 4]].map(|row| row.map(BigInt::from).to_vec());
        let orders = cyclic_orders(rows.to_vec(), &8.into());
        assert_eq!(orders, [1, 8].map(BigInt::from));
    }

    #[test]
    fn a_factor_equal_to_the_modulus_is_not_taken_for_a_free_summand() {
        assert_factors(&[vec![5, 5], vec![5, 5]], &[5]);
    }

    #[test]
    fn free_and_trivial_groups_have_no_factors() {
        assert_factors(&[], &[]);
        assert_factors(&[vec![0]], &[]);
        assert_factors(&[vec![2, 3], vec![3, 5]], &[]);
        // The minor is 4, but the one relation, 2x + 3y = 0, leaves Z.
        assert_factors(&[vec![4, 6], vec![6, 9]], &[]);
    }

    #[test]
    fn a_large_dense_part_is_refused() {
        let size = 500;
        let matrix = SymmetricMatrix::from_entries(size, (0..size).map(|i| (i, i, 2)));
        assert_eq!(factors_of(&matrix), None);
    }
}
