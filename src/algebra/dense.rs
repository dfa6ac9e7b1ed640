//! Small dense integer matrices.

use num_bigint::BigInt;
use num_traits::Zero;

/// U·M·W = diag(d₁ … d_r, 0 … 0) for a square M, with U and W unimodular.
#[derive(Clone, Debug)]
pub struct Diagonalised {
    /// d₁ … d_r, none of them zero.
    pub diagonal: Vec<BigInt>,
    /// The columns of W. Those after the first r span the kernel of M.
    pub basis: Vec<Vec<BigInt>>,
}

impl Diagonalised {
    /// Euclid's algorithm on rows and columns, always from the smallest entry.
    pub fn new(matrix: &[Vec<i64>]) -> Self {
        let size = matrix.len();
        let mut m: Vec<Vec<BigInt>> = matrix
            .iter()
            .map(|row| row.iter().map(|&x| x.into()).collect())
            .collect();
        let mut basis: Vec<Vec<BigInt>> = (0..size)
            .map(|i| (0..size).map(|j| i64::from(i == j).into()).collect())
            .collect();
        let mut diagonal = Vec::new();
        while diagonal.len() < size {
            let k = diagonal.len();
            let places = (k..size)
                .flat_map(|i| (k..size).map(move |j| (i, j)))
                .filter(|&(i, j)| !m[i][j].is_zero());
            let Some((i, j)) = places.min_by_key(|&(i, j)| m[i][j].magnitude()) else {
                break;
            };
            m.swap(k, i);
            m.iter_mut().for_each(|row| row.swap(k, j));
            basis.swap(k, j);
            let pivot = m[k][k].clone();
            for i in k + 1..size {
                let quotient = &m[i][k] / &pivot;
                subtract(&mut m, i, k, &quotient);
            }
            for j in k + 1..size {
                let quotient = &m[k][j] / &pivot;
                for row in &mut m[k..] {
                    row[j] = &row[j] - &row[k] * &quotient;
                }
                subtract(&mut basis, j, k, &quotient);
            }
            if (k + 1..size).all(|i| m[i][k].is_zero() && m[k][i].is_zero()) {
                diagonal.push(pivot);
            }
        }
        Self { diagonal, basis }
    }
}

fn subtract(rows: &mut [Vec<BigInt>], target: usize, source: usize, times: &BigInt) {
    if !times.is_zero() {
        rows[target] = rows[target]
            .iter()
            .zip(&rows[source])
            .map(|(a, b)| a - b * times)
            .collect();
    }
}

/// A solution modulo 2 of the system whose rows end in their right-hand sides. The system must have one.
pub fn solve_mod_2(mut rows: Vec<Vec<bool>>) -> Vec<bool> {
    let size = rows.len();
    let mut pivots = Vec::new();
    for i in 0..size {
        let pivot = rows[i].clone();
        let Some(column) = pivot[..size].iter().position(|&bit| bit) else {
            continue;
        };
        for (_, row) in rows
            .iter_mut()
            .enumerate()
            .filter(|(other, row)| *other != i && row[column])
        {
            row.iter_mut()
                .zip(&pivot)
                .for_each(|(bit, &other)| *bit ^= other);
        }
        pivots.push((i, column));
    }
    let mut solution = vec![false; size];
    for (row, column) in pivots {
        solution[column] = rows[row][size];
    }
    solution
}
