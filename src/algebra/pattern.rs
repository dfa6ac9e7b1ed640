//! Where the non-zero entries of a sparse LDLᵀ factorisation fall.
//!
//! Eliminating a column links all the later rows that it has entries in, so L has the entries of
//! the matrix and some more, the *fill*. Call the first of those rows the column's *parent*. The
//! parent's column inherits all the others. So an entry of the matrix at (k, j) puts entries in row
//! k of L at j, the parent of j, its parent, and so on up to k.
//!
//! ```text
//!      matrix             L           places
//! 0    ■                ■
//! 1    ■ ■              ■ ■           0           The parents are 0 → 1 → 3 and 2 → 3.
//! 2    · · ■            · · ■         · ·         The entry at (3, 0) fills in (3, 1).
//! 3    ■ · ■ ■          ■ + ■ ■       1 2 3
//! ```
//!
//! The entries below the diagonal are numbered column by column. These numbers are their *places*,
//! and a factorisation keeps its values in a list in the same order.

use std::ops::Range;

/// The structure of the lower triangular factor L, by columns, without its diagonal.
///
/// ```
/// use pottsknot::algebra::Pattern;
///
/// // The matrix has entries at (1, 0), (3, 0) and (3, 2). The factor also has one at (3, 1).
/// let pattern = Pattern::new(&[vec![], vec![0], vec![], vec![0, 2]]);
/// assert_eq!(pattern.rows[pattern.column(0)], [1, 3]);
/// assert_eq!(pattern.rows[pattern.column(1)], [3]);
/// ```
#[derive(Clone, Debug)]
pub struct Pattern {
    /// Column `k` has the places `starts[k]..starts[k + 1]`.
    pub starts: Vec<usize>,
    /// The row of each place, increasing within a column.
    pub rows: Vec<u32>,
    /// For each row, the (column, place) of its entries, left to right.
    pub by_row: Vec<Vec<(u32, u32)>>,
    /// The elimination tree: for each column, the row of its first entry below the diagonal.
    pub parent: Vec<Option<usize>>,
}

impl Pattern {
    /// The pattern for a matrix whose row `k` has entries in the earlier columns `lower[k]`.
    pub fn new(lower: &[Vec<usize>]) -> Self {
        let mut pattern = Self {
            starts: vec![0],
            rows: Vec::new(),
            by_row: vec![Vec::new(); lower.len()],
            parent: Vec::with_capacity(lower.len()),
        };
        for rows in columns_of_factor(lower) {
            pattern.push_column(&rows);
        }
        pattern
    }

    /// The places of a column.
    pub fn column(&self, k: usize) -> Range<usize> {
        self.starts[k]..self.starts[k + 1]
    }

    fn push_column(&mut self, rows: &[u32]) {
        let column = self.parent.len() as u32;
        self.parent.push(rows.first().map(|&row| row as usize));
        for &row in rows {
            let place = self.rows.len() as u32;
            self.by_row[row as usize].push((column, place));
            self.rows.push(row);
        }
        self.starts.push(self.rows.len());
    }
}

/// For each column of L, the rows of its entries below the diagonal, in increasing order.
fn columns_of_factor(lower: &[Vec<usize>]) -> Vec<Vec<u32>> {
    let mut columns: Vec<Vec<u32>> = vec![Vec::new(); lower.len()];
    // The latest row with an entry in each column, which at first is that of the diagonal.
    let mut latest_row: Vec<usize> = (0..lower.len()).collect();

    for (row, earlier_columns) in lower.iter().enumerate() {
        for &start in earlier_columns {
            // Climb from parent to parent, up to the diagonal or the path of an earlier climb.
            let mut column = start;
            while latest_row[column] != row {
                latest_row[column] = row;
                columns[column].push(row as u32);
                let parent = columns[column][0];
                column = parent as usize;
            }
        }
    }
    columns
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        let pattern = Pattern::new(&[vec![], vec![0], vec![], vec![0, 2]]);
        assert_eq!(pattern.parent, [Some(1), Some(3), Some(3), None]);
        assert_eq!(pattern.starts, [0, 2, 3, 4, 4]);
        assert_eq!(pattern.rows, [1, 3, 3, 3]);
        assert_eq!(pattern.by_row[3], [(0, 1), (1, 2), (2, 3)]);
    }

    #[test]
    fn a_star_fills_in_only_if_its_centre_goes_first() {
        let centre_first = Pattern::new(&[vec![], vec![0], vec![0], vec![0]]);
        let centre_last = Pattern::new(&[vec![], vec![], vec![], vec![0, 1, 2]]);
        assert_eq!(centre_first.rows.len(), 6);
        assert_eq!(centre_last.rows.len(), 3);
    }

    #[test]
    fn repeated_and_diagonal_entries_add_nothing() {
        let pattern = Pattern::new(&[vec![0], vec![0, 1, 0]]);
        assert_eq!(pattern.rows, [1]);
    }

    #[test]
    fn the_empty_matrix_has_no_places() {
        assert_eq!(Pattern::new(&[]).starts, [0]);
    }
}
