//! Sparse symmetric integer matrices.

use std::cell::OnceCell;

/// Up to this size, a matrix is as well eliminated in the order that it has.
const SMALL: usize = 12;

/// A symmetric matrix that stores only its non-zero entries.
#[derive(Clone, Debug)]
pub struct SymmetricMatrix {
    rows: Vec<Vec<(usize, i64)>>,
    order: OnceCell<Vec<usize>>,
}

impl SymmetricMatrix {
    /// Adds each `(i, j, value)` at (i, j) and, off the diagonal, at (j, i).
    pub fn from_entries(
        size: usize,
        entries: impl IntoIterator<Item = (usize, usize, i64)>,
    ) -> Self {
        let mut matrix = Self {
            rows: vec![Vec::new(); size],
            order: OnceCell::new(),
        };
        for (i, j, value) in entries {
            matrix.add(i, j, value);
        }
        matrix
    }

    /// The matrix with the lower triangle of `rows`.
    pub fn from_dense(rows: &[Vec<i64>]) -> Self {
        let lower = rows
            .iter()
            .enumerate()
            .flat_map(|(i, row)| (0..=i).map(move |j| (i, j, row[j])));
        Self::from_entries(rows.len(), lower)
    }

    fn add(&mut self, i: usize, j: usize, value: i64) {
        for &(row, column) in &[(i, j), (j, i)][..if i == j { 1 } else { 2 }] {
            let row = &mut self.rows[row];
            match row.binary_search_by_key(&column, |entry| entry.0) {
                Ok(at) if row[at].1 == -value => drop(row.remove(at)),
                Ok(at) => row[at].1 += value,
                Err(at) if value != 0 => row.insert(at, (column, value)),
                Err(_) => {}
            }
        }
    }

    /// The congruence that replaces basis vector `target` by its sum with `source`.
    pub(super) fn shear(&mut self, target: usize, source: usize) {
        let corner = self.get(source, source) + self.get(target, source);
        for (column, value) in self.rows[source].clone() {
            self.add(target, column, value);
        }
        self.add(target, target, corner);
    }

    /// The variables in an order of elimination that makes few new entries: approximate minimum degree.
    pub fn order(&self) -> &[usize] {
        self.order.get_or_init(|| {
            if self.size() <= SMALL {
                return (0..self.size()).collect();
            }
            let (mut starts, mut columns) = (vec![0], Vec::new());
            for (i, row) in self.rows.iter().enumerate() {
                // The diagonal is always listed: the crate's own checks underflow when entries are fewer than rows.
                let others = || row.iter().map(|entry| entry.0);
                columns.extend(
                    others()
                        .filter(|&j| j < i)
                        .chain([i])
                        .chain(others().filter(|&j| j > i)),
                );
                starts.push(columns.len());
            }
            match amd::order(self.size(), &starts, &columns, &amd::Control::default()) {
                Ok((order, ..)) => order,
                Err(_) => unreachable!("the rows are sorted and within the matrix"),
            }
        })
    }

    /// The number of rows.
    pub fn size(&self) -> usize {
        self.rows.len()
    }

    /// The non-zero entries of a row as (column, value), left to right.
    pub fn row(&self, i: usize) -> &[(usize, i64)] {
        &self.rows[i]
    }

    /// One entry.
    pub fn get(&self, i: usize, j: usize) -> i64 {
        self.rows[i]
            .binary_search_by_key(&j, |entry| entry.0)
            .map_or(0, |at| self.rows[i][at].1)
    }

    /// All entries, row by row.
    pub fn to_dense(&self) -> Vec<Vec<i64>> {
        (0..self.size())
            .map(|i| (0..self.size()).map(|j| self.get(i, j)).collect())
            .collect()
    }
}
