//! Shrinking a sparse matrix without changing the abelian group that it presents.
//!
//! Read each column as a generator and each row as a relation. A relation in which a generator has
//! the coefficient ±1 expresses it by the others. Substituting it in the other relations takes away
//! one row and one column, with no division, and the group stays the same:
//!
//! ```text
//! 2x + y = 0        y = −2x
//! x + 2y = 0           →          −3x = 0,   so the group is Z/3.
//! ```
//!
//! The pivot may be anywhere, so the matrix does not stay symmetric. Markowitz's rule picks it: of
//! all the entries ±1, the one whose substitution touches the fewest others.

use super::SymmetricMatrix;
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// A square matrix with no entry ±1 that presents the same group as `matrix`.
pub fn without_unit_pivots(matrix: &SymmetricMatrix) -> Vec<Vec<BigInt>> {
    let size = matrix.size();
    let mut rows: Vec<Row> = (0..size).map(|i| Row::of(matrix, i)).collect();
    let mut columns_left: Vec<usize> = (0..size).collect();

    while let Some(pivot) = cheapest_pivot(&rows, size) {
        let pivot_row = rows.swap_remove(pivot.row);
        columns_left.retain(|&column| column != pivot.column);

        let unit = pivot_row.value(pivot.column);
        for row in &mut rows {
            if let Ok(index) = row.find(pivot.column) {
                // ±1 is its own inverse.
                let factor = -(&row.entries[index].value * &unit);
                row.add_multiple(&pivot_row, &factor);
            }
        }
    }

    let dense = |row: &Row| columns_left.iter().map(|&j| row.value(j)).collect();
    rows.iter().map(dense).collect()
}

/// An entry ±1.
struct Pivot {
    row: usize,
    column: usize,
    /// How many entries outside its row and column it would change or create.
    cost: usize,
}

/// The first pivot of least cost, if any entry is ±1. All columns are below `width`.
fn cheapest_pivot(rows: &[Row], width: usize) -> Option<Pivot> {
    let mut entries_in_column = vec![0; width];
    for row in rows {
        for entry in &row.entries {
            entries_in_column[entry.column] += 1;
        }
    }

    let mut cheapest: Option<Pivot> = None;
    for (index, row) in rows.iter().enumerate() {
        for entry in &row.entries {
            if !entry.value.magnitude().is_one() {
                continue;
            }
            let cost = (row.entries.len() - 1) * (entries_in_column[entry.column] - 1);
            if cheapest.as_ref().is_none_or(|best| cost < best.cost) {
                cheapest = Some(Pivot {
                    row: index,
                    column: entry.column,
                    cost,
                });
            }
        }
    }
    cheapest
}

struct Entry {
    column: usize,
    value: BigInt,
}

/// The non-zero entries of a row, sorted by column.
struct Row {
    entries: Vec<Entry>,
}

impl Row {
    fn of(matrix: &SymmetricMatrix, i: usize) -> Self {
        let entries = matrix.row(i).iter().map(|&(column, value)| Entry {
            column,
            value: value.into(),
        });
        Self {
            entries: entries.collect(),
        }
    }

    /// Where the entry of a column is in the list, or else where it would go.
    fn find(&self, column: usize) -> Result<usize, usize> {
        self.entries
            .binary_search_by_key(&column, |entry| entry.column)
    }

    fn value(&self, column: usize) -> BigInt {
        match self.find(column) {
            Ok(index) => self.entries[index].value.clone(),
            Err(_) => BigInt::ZERO,
        }
    }

    fn add_multiple(&mut self, other: &Self, factor: &BigInt) {
        for entry in &other.entries {
            let column = entry.column;
            let value = &entry.value * factor;
            match self.find(column) {
                Ok(index) => self.entries[index].value += value,
                Err(index) => self.entries.insert(index, Entry { column, value }),
            }
        }
        self.entries.retain(|entry| !entry.value.is_zero());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shrunk(rows: &[Vec<i64>]) -> Vec<Vec<BigInt>> {
        without_unit_pivots(&SymmetricMatrix::from_dense(rows))
    }

    #[test]
    fn the_worked_example() {
        assert_eq!(shrunk(&[vec![2, 1], vec![1, 2]]), [[BigInt::from(-3)]]);
    }

    #[test]
    fn a_substitution_may_make_a_new_pivot() {
        assert!(shrunk(&[vec![-1, 2], vec![2, -5]]).is_empty());
    }

    #[test]
    fn a_relation_that_vanishes_stays_as_a_zero_row() {
        assert_eq!(shrunk(&[vec![1, 1], vec![1, 1]]), [[BigInt::ZERO]]);
    }

    #[test]
    fn the_pivot_that_touches_least_is_chosen() {
        let matrix = SymmetricMatrix::from_dense(&[vec![1], vec![2, 2], vec![2, 0, -1]]);
        let rows = [0, 1, 2].map(|i| Row::of(&matrix, i));
        let pivot = cheapest_pivot(&rows, 3).unwrap();
        assert_eq!((pivot.row, pivot.column, pivot.cost), (2, 2, 1));
    }
}
