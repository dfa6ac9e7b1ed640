//! The determinant of the pencil A + tB, as a polynomial in t.
//!
//! For n×n matrices it has degree at most n, so its values at t = 0, 1, …, n fix it. All the work
//! is done modulo one prime at a time, where numbers stay small. Enough primes are taken to pass a
//! bound on the coefficients, and each coefficient is then rebuilt from its residues.
//!
//! ```text
//! A + tB = ┌ t − 1     1   ┐     values at 0, 1, 2:     1, 1, 3
//!          └  −t     t − 1 ┘     Newton's form:         1 + 0·t + 1·t(t − 1)  =  1 − t + t²
//! ```

use super::modular;
use super::residues::{self, Radix};
use num_bigint::BigInt;

/// The n + 1 coefficients of det(A + tB), lowest first, for two n×n matrices.
///
/// ```
/// use num_bigint::BigInt;
/// use pottsknot::algebra::pencil_determinant;
///
/// let a = [vec![-1, 1], vec![0, -1]];
/// let b = [vec![1, 0], vec![-1, 1]];
/// assert_eq!(pencil_determinant(&a, &b), [1, -1, 1].map(BigInt::from));
/// ```
pub fn pencil_determinant(a: &[Vec<i64>], b: &[Vec<i64>]) -> Vec<BigInt> {
    let pencil = Pencil { a, b };
    let prime_count = residues::primes_for(pencil.coefficient_bits());
    let primes: Vec<u32> = (0..prime_count).map(residues::prime).collect();

    // For each coefficient, its residue at each prime.
    let mut coefficients = vec![Vec::new(); a.len() + 1];
    for &prime in &primes {
        let polynomial = pencil.determinant_modulo(prime.into());
        for (known, residue) in coefficients.iter_mut().zip(polynomial) {
            known.push(residue as u32);
        }
    }

    let radix = Radix::new(primes);
    let rebuild = |known: &Vec<u32>| radix.value(known);
    coefficients.iter().map(rebuild).collect()
}

struct Pencil<'a> {
    a: &'a [Vec<i64>],
    b: &'a [Vec<i64>],
}

impl Pencil<'_> {
    /// A bound on log₂ of the size of every coefficient.
    ///
    /// No coefficient exceeds the polynomial's largest size on the unit circle. There an entry is
    /// at most |a| + |b|, and Hadamard's inequality bounds the determinant.
    fn coefficient_bits(&self) -> f64 {
        let mut bits = 0.0;
        for (row_a, row_b) in self.a.iter().zip(self.b) {
            let largest = row_a.iter().zip(row_b).map(|(a, b)| a.abs() + b.abs());
            bits += residues::length_in_bits(largest);
        }
        bits
    }

    /// The coefficients of the determinant modulo the prime `p`, lowest first.
    fn determinant_modulo(&self, p: u64) -> Vec<u64> {
        let degree = self.a.len() as i64;
        let values = (0..=degree).map(|t| determinant(self.at(t, p), p));
        interpolate(values.collect(), p)
    }

    /// The matrix A + tB modulo `p`.
    fn at(&self, t: i64, p: u64) -> Vec<Vec<u64>> {
        let mut rows = Vec::with_capacity(self.a.len());
        for (row_a, row_b) in self.a.iter().zip(self.b) {
            let entries = row_a.iter().zip(row_b).map(|(a, b)| a + t * b);
            rows.push(entries.map(|entry| modular::reduce(entry, p)).collect());
        }
        rows
    }
}

/// The determinant modulo a prime below 2³², by Gaussian elimination.
fn determinant(mut rows: Vec<Vec<u64>>, p: u64) -> u64 {
    let mut product = 1;
    for k in 0..rows.len() {
        let Some(pivot_row) = (k..rows.len()).find(|&i| rows[i][k] != 0) else {
            return 0;
        };
        if pivot_row != k {
            rows.swap(k, pivot_row);
            product = p - product;
        }
        product = product * rows[k][k] % p;
        eliminate_below(&mut rows, k, p);
    }
    product
}

/// Takes from each later row the multiple of row `k` that would clear column `k`. That column is
/// not read again, so it is left as it is. Zeros are passed over, as most entries are zero.
fn eliminate_below(rows: &mut [Vec<u64>], k: usize, p: u64) {
    let (done, later_rows) = rows.split_at_mut(k + 1);
    let pivot_row = &done[k];
    let minus_inverse = p - modular::inverse(pivot_row[k], p);
    let columns: Vec<usize> = (k + 1..pivot_row.len())
        .filter(|&column| pivot_row[column] != 0)
        .collect();

    for row in later_rows {
        if row[k] == 0 {
            continue;
        }
        let factor = row[k] * minus_inverse % p;
        for &column in &columns {
            row[column] = (row[column] + factor * pivot_row[column]) % p;
        }
    }
}

/// The coefficients of the polynomial with these values at 0, 1, 2, …, modulo a prime below 2³².
fn interpolate(values: Vec<u64>, p: u64) -> Vec<u64> {
    let mut terms = values;
    let count = terms.len();

    // Divided differences give Newton's form, c₀ + (t − 0)·(c₁ + (t − 1)·(c₂ + …)).
    for span in 1..count {
        let inverse_span = modular::inverse(span as u64, p);
        for k in (span..count).rev() {
            terms[k] = (terms[k] + p - terms[k - 1]) * inverse_span % p;
        }
    }

    // Multiply out from the inside. After each round, `terms[node..]` holds the coefficients of
    // the bracket that starts with c at `node`.
    for node in (0..count).rev() {
        let minus_node = p - node as u64;
        for k in node..count - 1 {
            terms[k] = (terms[k] + minus_node * terms[k + 1]) % p;
        }
    }
    terms
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn interpolation_finds_the_coefficients() {
        assert_eq!(interpolate(vec![1, 1, 3], 101), [1, 101 - 1, 1]);
        assert_eq!(interpolate(vec![5, 6, 13, 32], 101), [5, 0, 0, 1]);
    }

    #[test]
    fn a_swap_of_rows_changes_the_sign() {
        assert_eq!(determinant(vec![vec![0, 2], vec![3, 1]], 101), 101 - 6);
    }

    #[test]
    fn coefficients_may_exceed_a_word() {
        // (x + t)(x − t) = x² − t².
        let x = 1 << 40;
        let found = pencil_determinant(&[vec![x, 0], vec![0, x]], &[vec![1, 0], vec![0, -1]]);
        assert_eq!(found, [1_i128 << 80, 0, -1].map(BigInt::from));
    }

    #[test]
    fn degenerate_pencils_keep_all_their_coefficients() {
        let ones = [vec![1, 1], vec![1, 1]];
        assert_eq!(pencil_determinant(&ones, &ones), [BigInt::ZERO; 3]);
        assert_eq!(pencil_determinant(&[], &[]), [BigInt::from(1)]);
    }
}
