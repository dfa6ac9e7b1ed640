//! Sparse symmetric integer matrices, and a good order in which to eliminate their rows.

use std::cell::OnceCell;

/// Up to this size, a matrix is eliminated in the order that it has. So small a matrix has little
/// room for new entries, and the search for a better order has a cost of its own.
const MOST_ROWS_UNORDERED: usize = 12;

/// A symmetric matrix that stores only its non-zero entries.
///
/// ```
/// use pottsknot::algebra::SymmetricMatrix;
///
/// // Entries at the same place add up, from either side of the diagonal.
/// let matrix = SymmetricMatrix::from_entries(2, [(0, 0, 5), (0, 1, 1), (1, 0, 2)]);
/// assert_eq!(matrix.to_dense(), [[5, 3], [3, 0]]);
/// assert_eq!(matrix.row(1), [(0, 3)]);
/// ```
#[derive(Clone, Debug)]
pub struct SymmetricMatrix {
    /// Each whole row as (column, value), sorted by column. No value is zero.
    rows: Vec<Vec<(usize, i64)>>,
    /// The order of elimination, once it has been asked for.
    order: OnceCell<Vec<usize>>,
}

impl SymmetricMatrix {
    /// Adds each `(i, j, value)` at (i, j) and, off the diagonal, at (j, i).
    pub fn from_entries(
        size: usize,
        entries: impl IntoIterator<Item = (usize, usize, i64)>,
    ) -> Self {
        let mut matrix = Self::zero(size);
        for (i, j, value) in entries {
            matrix.add(i, j, value);
        }
        matrix
    }

    /// The matrix with the lower triangle of `rows`. Entries above the diagonal are not read.
    pub fn from_dense(rows: &[Vec<i64>]) -> Self {
        let mut matrix = Self::zero(rows.len());
        for (i, row) in rows.iter().enumerate() {
            for (j, &value) in row[..=i].iter().enumerate() {
                matrix.add(i, j, value);
            }
        }
        matrix
    }

    /// The number of rows.
    pub fn size(&self) -> usize {
        self.rows.len()
    }

    /// The non-zero entries of a row as (column, value), left to right.
    pub fn row(&self, i: usize) -> &[(usize, i64)] {
        &self.rows[i]
    }

    /// The entry at (i, j).
    pub fn get(&self, i: usize, j: usize) -> i64 {
        let Ok(index) = self.find(i, j) else {
            return 0;
        };
        let (_, value) = self.rows[i][index];
        value
    }

    /// All entries, row by row.
    pub fn to_dense(&self) -> Vec<Vec<i64>> {
        let mut dense = vec![vec![0; self.size()]; self.size()];
        for (i, row) in self.rows.iter().enumerate() {
            for &(j, value) in row {
                dense[i][j] = value;
            }
        }
        dense
    }

    /// The rows in an order of elimination that makes few new entries.
    pub fn order(&self) -> &[usize] {
        self.order.get_or_init(|| {
            if self.size() <= MOST_ROWS_UNORDERED {
                (0..self.size()).collect()
            } else {
                self.minimum_degree_order()
            }
        })
    }

    /// The congruence that replaces basis vector `target` by its sum with another, `source`.
    /// An order that has been found is kept: it is still valid, though it may be less good.
    pub(super) fn shear(&mut self, target: usize, source: usize) {
        debug_assert_ne!(target, source);
        // With t and s for the two, (t, t) must gain 2·(t, s) + (s, s). Adding the row of s
        // supplies (t, s) once.
        let rest_of_diagonal = self.get(target, source) + self.get(source, source);
        for (column, value) in self.rows[source].clone() {
            self.add(target, column, value);
        }
        self.add(target, target, rest_of_diagonal);
    }

    fn zero(size: usize) -> Self {
        Self {
            rows: vec![Vec::new(); size],
            order: OnceCell::new(),
        }
    }

    /// Where (i, j) is in the list of row `i`, or else where it would go.
    fn find(&self, i: usize, j: usize) -> Result<usize, usize> {
        self.rows[i].binary_search_by_key(&j, |&(column, _)| column)
    }

    /// Adds `value` at (i, j) and at its mirror image.
    fn add(&mut self, i: usize, j: usize, value: i64) {
        self.add_in_row(i, j, value);
        if i != j {
            self.add_in_row(j, i, value);
        }
    }

    fn add_in_row(&mut self, i: usize, j: usize, value: i64) {
        match self.find(i, j) {
            Ok(index) => {
                let (_, stored) = &mut self.rows[i][index];
                *stored += value;
                if *stored == 0 {
                    self.rows[i].remove(index);
                }
            }
            Err(index) if value != 0 => self.rows[i].insert(index, (j, value)),
            Err(_) => {}
        }
    }

    /// Approximate minimum degree: always eliminate a row that has about the fewest entries left.
    fn minimum_degree_order(&self) -> Vec<usize> {
        // The `amd` crate takes the columns of all rows in one list, and where each row starts.
        let mut starts = vec![0];
        let mut columns = Vec::new();
        for (i, row) in self.rows.iter().enumerate() {
            // The diagonal is listed even where it is zero, as the crate's own checks underflow
            // when there are fewer entries than rows.
            let stored = row.iter().map(|&(column, _)| column);
            columns.extend(stored.clone().filter(|&column| column < i));
            columns.push(i);
            columns.extend(stored.filter(|&column| column > i));
            starts.push(columns.len());
        }

        match amd::order(self.size(), &starts, &columns, &amd::Control::default()) {
            Ok((order, ..)) => order,
            Err(_) => unreachable!("the rows are sorted and within the matrix"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zeros_are_never_stored() {
        let matrix = SymmetricMatrix::from_entries(2, [(0, 1, 4), (1, 0, -4), (1, 1, 0)]);
        assert!(matrix.row(0).is_empty());
        assert!(matrix.row(1).is_empty());
        assert_eq!(matrix.get(0, 1), 0);
    }

    #[test]
    fn only_the_lower_triangle_is_read() {
        let matrix = SymmetricMatrix::from_dense(&[vec![1, 99], vec![2, 3]]);
        assert_eq!(matrix.to_dense(), [[1, 2], [2, 3]]);
    }

    #[test]
    fn a_shear_adds_a_row_and_a_column() {
        let mut matrix = SymmetricMatrix::from_dense(&[vec![1], vec![2, 3], vec![4, 5, 6]]);
        matrix.shear(0, 1);
        assert_eq!(matrix.to_dense(), [[8, 5, 9], [5, 3, 5], [9, 5, 6]]);
    }

    #[test]
    fn the_centre_of_a_star_is_eliminated_late() {
        let size = 2 * MOST_ROWS_UNORDERED;
        let star = SymmetricMatrix::from_entries(size, (1..size).map(|leaf| (0, leaf, 1)));
        // With one leaf left, the centre is a leaf too.
        assert!(star.order()[size - 2..].contains(&0));
    }

    #[test]
    fn a_large_matrix_of_zeros_has_an_order() {
        let size = MOST_ROWS_UNORDERED + 1;
        let mut order = SymmetricMatrix::zero(size).order().to_vec();
        order.sort();
        assert_eq!(order, Vec::from_iter(0..size));
    }
}
