//! The determinant of A + tB as a polynomial, by evaluation and interpolation modulo enough primes.

use super::modular;
use super::residues::{self, Radix};
use num_bigint::BigInt;

/// The coefficients of det(A + tB), lowest first, for square matrices of one size.
pub fn pencil_determinant(a: &[Vec<i64>], b: &[Vec<i64>]) -> Vec<BigInt> {
    // No coefficient exceeds the determinant's largest size on the unit circle, which Hadamard bounds.
    let row_bits = |(a, b): (&Vec<i64>, &Vec<i64>)| {
        a.iter()
            .zip(b)
            .map(|(a, b)| ((a.abs() + b.abs()) as f64).powi(2))
            .sum::<f64>()
            .max(1.0)
            .log2()
            / 2.0
    };
    let primes: Vec<_> = (0..residues::primes_for(a.iter().zip(b).map(row_bits).sum()))
        .map(residues::prime)
        .collect();
    let modulo = |&p: &u32| {
        let p = u64::from(p);
        let at = |t: i64| {
            a.iter()
                .zip(b)
                .map(|(a, b)| {
                    a.iter()
                        .zip(b)
                        .map(|(a, b)| modular::reduce(a + t * b, p))
                        .collect()
                })
                .collect()
        };
        interpolate(
            (0..=a.len() as i64)
                .map(|t| determinant(at(t), p))
                .collect(),
            p,
        )
    };
    let tables: Vec<_> = primes.iter().map(modulo).collect();
    let radix = Radix::new(primes);
    (0..=a.len())
        .map(|k| {
            radix.value(
                &tables
                    .iter()
                    .map(|table| table[k] as u32)
                    .collect::<Vec<_>>(),
            )
        })
        .collect()
}

/// Gaussian elimination that passes over zeros, of which a diagram's matrices are mostly made.
fn determinant(mut rows: Vec<Vec<u64>>, p: u64) -> u64 {
    let mut product = 1;
    for k in 0..rows.len() {
        let Some(found) = (k..rows.len()).find(|&i| rows[i][k] != 0) else {
            return 0;
        };
        rows.swap(k, found);
        product = if found == k { product } else { p - product } * rows[k][k] % p;
        let factor = p - modular::inverse(rows[k][k], p);
        let pivot: Vec<_> = (k + 1..rows.len())
            .map(|j| (j, rows[k][j]))
            .filter(|entry| entry.1 != 0)
            .collect();
        for row in rows[k + 1..].iter_mut().filter(|row| row[k] != 0) {
            let times = row[k] * factor % p;
            pivot
                .iter()
                .for_each(|&(j, entry)| row[j] = (row[j] + times * entry) % p);
        }
    }
    product
}

/// The coefficients of the polynomial with these values at 0, 1, 2, …, by Newton's divided differences.
fn interpolate(mut values: Vec<u64>, p: u64) -> Vec<u64> {
    let count = values.len();
    for order in 1..count {
        let step = modular::inverse(order as u64, p);
        (order..count)
            .rev()
            .for_each(|k| values[k] = (values[k] + p - values[k - 1]) * step % p);
    }
    for node in (0..count).rev() {
        (node..count - 1)
            .for_each(|k| values[k] = (values[k] + (p - node as u64) * values[k + 1]) % p);
    }
    values
}
