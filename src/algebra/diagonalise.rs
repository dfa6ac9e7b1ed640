//! A diagonal form of a small dense integer matrix, with the change of basis that gives it.
//!
//! This is Euclid's algorithm on rows and columns. The smallest non-zero entry is moved to the
//! corner, and the rest of its row and column are replaced by their remainders. If those are all
//! zero, the corner is finished. If not, one of them is a smaller pivot, so the process ends.
//!
//! ```text
//! 2  3     rows     2  3    columns    2   1    swap    1   2    again    1  0
//! 4  5      →       0 −1       →       0  −1     →     −1   0      →      0  2
//! ```
//!
//! Throughout, the working matrix is U·M·W with U and W unimodular. Each column operation is also
//! done to W. U is not kept. Unlike in the Smith form, the diagonal entries need not divide one
//! another, nor be positive.

use num_bigint::BigInt;
use num_traits::Zero;

/// U·M·W = diag(d₁ … d_r, 0 … 0) for a square M, with U and W unimodular.
///
/// ```
/// use num_bigint::BigInt;
/// use pottsknot::algebra::Diagonalised;
///
/// let form = Diagonalised::new(&[vec![2, 4], vec![4, 8]]);
/// assert_eq!(form.diagonal, [BigInt::from(2)]);
/// // The rank is 1, so the second basis vector spans the kernel.
/// assert_eq!(form.basis[1], [-2, 1].map(BigInt::from));
/// ```
#[derive(Clone, Debug)]
pub struct Diagonalised {
    /// d₁ … d_r, none of them zero.
    pub diagonal: Vec<BigInt>,
    /// The columns of W. Those after the first r span the kernel of M.
    pub basis: Vec<Vec<BigInt>>,
}

impl Diagonalised {
    /// Diagonalises the square matrix with these rows.
    pub fn new(matrix: &[Vec<i64>]) -> Self {
        let mut work = Work::new(matrix);
        let mut diagonal = Vec::new();
        while let Some(pivot) = work.smallest_entry(diagonal.len()) {
            let corner = diagonal.len();
            work.move_to_corner(pivot, corner);
            work.reduce_column(corner);
            work.reduce_row(corner);
            if work.stands_alone(corner) {
                diagonal.push(work.rows[corner][corner].clone());
            }
        }
        Self {
            diagonal,
            basis: work.basis,
        }
    }
}

#[derive(Clone, Copy)]
struct Position {
    row: usize,
    column: usize,
}

/// A diagonalisation under way. In its methods, the rows and columns before `corner` are finished:
/// they are zero off the diagonal.
struct Work {
    /// The rows of U·M·W.
    rows: Vec<Vec<BigInt>>,
    /// The columns of W.
    basis: Vec<Vec<BigInt>>,
}

impl Work {
    fn new(matrix: &[Vec<i64>]) -> Self {
        let size = matrix.len();
        let mut basis = vec![vec![BigInt::ZERO; size]; size];
        for (i, vector) in basis.iter_mut().enumerate() {
            vector[i] = 1.into();
        }
        let to_big = |row: &Vec<i64>| row.iter().copied().map(BigInt::from).collect();
        Self {
            rows: matrix.iter().map(to_big).collect(),
            basis,
        }
    }

    fn size(&self) -> usize {
        self.rows.len()
    }

    /// The first of the smallest non-zero entries in the unfinished part, if it has any.
    fn smallest_entry(&self, corner: usize) -> Option<Position> {
        let entry = |at: &Position| &self.rows[at.row][at.column];
        let positions_in = |row| (corner..self.size()).map(move |column| Position { row, column });
        (corner..self.size())
            .flat_map(positions_in)
            .filter(|at| !entry(at).is_zero())
            .min_by_key(|at| entry(at).magnitude())
    }

    fn move_to_corner(&mut self, from: Position, corner: usize) {
        self.rows.swap(corner, from.row);
        for row in &mut self.rows {
            row.swap(corner, from.column);
        }
        self.basis.swap(corner, from.column);
    }

    /// Row operations that leave remainders below the corner.
    fn reduce_column(&mut self, corner: usize) {
        for row in corner + 1..self.size() {
            let quotient = &self.rows[row][corner] / &self.rows[corner][corner];
            subtract_multiple(&mut self.rows, row, corner, &quotient);
        }
    }

    /// Column operations that leave remainders to the right of the corner.
    fn reduce_row(&mut self, corner: usize) {
        for column in corner + 1..self.size() {
            let quotient = &self.rows[corner][column] / &self.rows[corner][corner];
            for row in &mut self.rows[corner..] {
                row[column] = &row[column] - &row[corner] * &quotient;
            }
            subtract_multiple(&mut self.basis, column, corner, &quotient);
        }
    }

    /// Whether the corner is the only non-zero entry in its row and its column.
    fn stands_alone(&self, corner: usize) -> bool {
        (corner + 1..self.size())
            .all(|other| self.rows[other][corner].is_zero() && self.rows[corner][other].is_zero())
    }
}

/// Takes `factor` times the vector `source` from the vector `target`.
fn subtract_multiple(vectors: &mut [Vec<BigInt>], target: usize, source: usize, factor: &BigInt) {
    if factor.is_zero() {
        return;
    }
    let pairs = vectors[target].iter().zip(&vectors[source]);
    vectors[target] = pairs.map(|(own, other)| own - other * factor).collect();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        let form = Diagonalised::new(&[vec![2, 3], vec![4, 5]]);
        assert_eq!(form.diagonal, [1, 2].map(BigInt::from));
        // M sends these to (1, −1) and 2·(0, 1).
        assert_eq!(form.basis[0], [-1, 1].map(BigInt::from));
        assert_eq!(form.basis[1], [3, -2].map(BigInt::from));
    }

    #[test]
    fn the_entries_need_not_divide_one_another() {
        let form = Diagonalised::new(&[vec![3, 0], vec![0, -2]]);
        assert_eq!(form.diagonal, [-2, 3].map(BigInt::from));
    }

    #[test]
    fn a_zero_matrix_is_all_kernel() {
        let form = Diagonalised::new(&[vec![0]]);
        assert!(form.diagonal.is_empty());
        assert_eq!(form.basis, [[BigInt::from(1)]]);
        assert!(Diagonalised::new(&[]).basis.is_empty());
    }
}
