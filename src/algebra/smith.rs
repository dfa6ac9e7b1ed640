//! The invariant factors of a sparse matrix.

use super::{Inertia, SymmetricMatrix};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// The most word operations spent on the dense part: a second or two.
const EFFORT: f64 = 2e9;

type Row = Vec<(usize, BigInt)>;

/// The invariant factors above 1 of the torsion of the cokernel, each dividing the next.
/// None if they cannot be had quickly.
pub fn invariant_factors(matrix: &SymmetricMatrix, inertia: &Inertia) -> Option<Vec<BigInt>> {
    let modulus = inertia.minor.abs();
    let words = modulus.bits() as f64 / 32.0 + 4.0;
    // The dense part of a planar matrix has about √size rows at best.
    if (matrix.size() as f64).powf(1.5) * words * words > EFFORT {
        return None;
    }
    let rest = without_unit_pivots(matrix);
    if (rest.len() as f64).powi(3) * words * words > 4.0 * EFFORT {
        return None;
    }
    let mut factors = diagonal_modulo(rest, &modulus);
    for i in 0..factors.len() {
        for j in i + 1..factors.len() {
            let common = factors[i].gcd(&factors[j]);
            factors[j] = &factors[j] * &factors[i] / &common;
            factors[i] = common;
        }
    }
    // The modulus is a multiple of every factor, and stands in for each free summand.
    factors.truncate(factors.len() - inertia.nullity);
    factors.retain(|factor| !factor.is_one());
    Some(factors)
}

/// Eliminates at entries ±1, anywhere in the matrix and cheapest first, and returns what is left.
fn without_unit_pivots(matrix: &SymmetricMatrix) -> Vec<Vec<BigInt>> {
    let size = matrix.size();
    let mut rows: Vec<Row> = (0..size)
        .map(|i| matrix.row(i).iter().map(|&(j, x)| (j, x.into())).collect())
        .collect();
    let mut columns: Vec<usize> = (0..size).collect();
    loop {
        let mut heights = vec![0; size];
        rows.iter()
            .flatten()
            .for_each(|entry| heights[entry.0] += 1);
        let units = rows.iter().enumerate().flat_map(|(i, row)| {
            let heights = &heights;
            row.iter()
                .filter(|e| e.1.magnitude().is_one())
                .map(move |e| ((row.len() - 1) * (heights[e.0] - 1), i, e.0))
        });
        let Some((_, i, j)) = units.min() else { break };
        let pivot = rows.swap_remove(i);
        columns.retain(|&column| column != j);
        let unit = entry(&pivot, j);
        for row in rows.iter_mut().filter(|row| row.iter().any(|e| e.0 == j)) {
            let times = -(entry(row, j) * &unit);
            for (column, value) in &pivot {
                match row.binary_search_by_key(column, |e| e.0) {
                    Ok(at) => row[at].1 += value * &times,
                    Err(at) => row.insert(at, (*column, value * &times)),
                }
            }
            row.retain(|e| !e.1.is_zero());
        }
    }
    rows.iter()
        .map(|row| columns.iter().map(|&j| entry(row, j)).collect())
        .collect()
}

fn entry(row: &Row, column: usize) -> BigInt {
    row.binary_search_by_key(&column, |e| e.0)
        .map_or(BigInt::ZERO, |at| row[at].1.clone())
}

/// The orders of cyclic groups whose sum is the cokernel modulo `modulus`.
fn diagonal_modulo(mut m: Vec<Vec<BigInt>>, modulus: &BigInt) -> Vec<BigInt> {
    let mut diagonal = Vec::new();
    while let Some(mut pivot) = m.pop() {
        let k = m.len();
        loop {
            clear_column(&mut pivot, &mut m, modulus);
            let divisor = pivot[k].gcd(modulus);
            if pivot[..k].iter().all(|x| (x % &divisor).is_zero()) {
                diagonal.push(divisor);
                break;
            }
            // Transposing brings the row's entries into the column, where they lower the pivot.
            m.push(pivot);
            m = (0..=k)
                .map(|j| m.iter().map(|row| row[j].clone()).collect())
                .collect();
            pivot = m.swap_remove(k);
        }
        m.iter_mut().for_each(|row| row.truncate(k));
    }
    diagonal
}

/// Row operations that leave zero in the last column of `rows`.
fn clear_column(pivot: &mut Vec<BigInt>, rows: &mut [Vec<BigInt>], modulus: &BigInt) {
    let k = rows.len();
    let combine = |a: &BigInt, x: &[BigInt], b: &BigInt, y: &[BigInt]| -> Vec<BigInt> {
        x.iter()
            .zip(y)
            .map(|(x, y)| (a * x + b * y) % modulus)
            .collect()
    };
    let mut own = pivot[k].extended_gcd(modulus);
    for row in rows.iter_mut().filter(|row| !row[k].is_zero()) {
        if (&row[k] % &own.gcd).is_zero() {
            let times = -(&row[k] / &own.gcd * &own.x) % modulus;
            *row = combine(&BigInt::one(), row, &times, pivot);
        } else {
            let both = pivot[k].extended_gcd(&row[k]);
            let lowered = combine(&both.x, pivot, &both.y, row);
            *row = combine(
                &(&pivot[k] / &both.gcd),
                row,
                &-(&row[k] / &both.gcd),
                pivot,
            );
            *pivot = lowered;
            own = pivot[k].extended_gcd(modulus);
        }
    }
}
