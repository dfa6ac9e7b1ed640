//! Sparse symmetric elimination in a given order, modulo eight primes at once.
//!
//! With the order fixed, every prime has its entries in the same places. So an entry is kept as
//! eight residues side by side, one *lane* for each prime, and the walk through the sparse
//! structure is paid for once.
//!
//! The factorisation is M = L·D·Lᵀ, and what is stored is F = L·D, whose diagonal holds the pivots.
//! It is left-looking: column k is made in one go, from the finished columns to its left.
//!
//! ```text
//! F[i][k] = M[i][k] − Σ F[i][j] · F[k][j] / F[j][j]      for i ≥ k, over j < k with F[k][j] ≠ 0
//! ```
//!
//! Modulo 7, `M = [[2, 1], [1, 3]]` has the pivots 2 and 3 − 1·1/2 = 6.
//!
//! Only the first `steps` columns act on others, so the later ones end up holding what is left of
//! the matrix after that many steps. Between columns, all the running sums are zero.

use super::residues::{self, SAFE_SUMS};
use super::sorting::positions_in;
use super::{Pattern, SymmetricMatrix, modular};

/// How many primes are worked on side by side. More would share the walk further, but take more
/// memory and leave more lanes idle on small matrices.
pub const LANES: usize = 8;

/// A number modulo each prime of a batch.
type Residues = [u32; LANES];

/// Sums of products of residues, not yet reduced.
type Sums = [u64; LANES];

/// The primes of one run. Lanes beyond `count` are idle, and hold zero throughout.
pub struct Batch {
    primes: [u32; LANES],
    count: usize,
}

impl Batch {
    /// `count` consecutive primes of [`residues::prime`], from the one at `first_index`.
    pub fn new(first_index: usize, count: usize) -> Self {
        assert!(count <= LANES, "each prime needs a lane");
        Self {
            primes: std::array::from_fn(|lane| residues::prime(first_index + lane)),
            count,
        }
    }

    /// The prime of each lane that is in use.
    pub fn primes(&self) -> &[u32] {
        &self.primes[..self.count]
    }

    /// Sums that start at `value`.
    fn start_sums(&self, value: i64) -> Sums {
        let mut sums = [0; LANES];
        for (lane, &prime) in self.primes().iter().enumerate() {
            sums[lane] = modular::reduce(value, prime.into());
        }
        sums
    }

    fn reduce(&self, sums: &Sums) -> Residues {
        let mut residues = [0; LANES];
        for lane in 0..self.count {
            residues[lane] = (sums[lane] % u64::from(self.primes[lane])) as u32;
        }
        residues
    }

    fn times(&self, a: &Residues, b: &Residues) -> Residues {
        let mut product = [0; LANES];
        multiply_add(&mut product, a, b);
        self.reduce(&product)
    }

    /// −1/`pivot`. A lane where the pivot is zero gets zero, so that the others can go on.
    fn minus_inverse(&self, pivot: &Residues) -> Residues {
        let mut result = [0; LANES];
        for (lane, &prime) in self.primes().iter().enumerate() {
            if pivot[lane] != 0 {
                result[lane] = prime - modular::inverse(pivot[lane].into(), prime.into()) as u32;
            }
        }
        result
    }
}

/// Adds a·b to `sums`. It is written out lane by lane, so that it is straight-line code even when
/// compiled for size.
#[inline(always)]
fn multiply_add(sums: &mut Sums, a: &Residues, b: &Residues) {
    const { assert!(LANES == 8) };
    sums[0] += u64::from(a[0]) * u64::from(b[0]);
    sums[1] += u64::from(a[1]) * u64::from(b[1]);
    sums[2] += u64::from(a[2]) * u64::from(b[2]);
    sums[3] += u64::from(a[3]) * u64::from(b[3]);
    sums[4] += u64::from(a[4]) * u64::from(b[4]);
    sums[5] += u64::from(a[5]) * u64::from(b[5]);
    sums[6] += u64::from(a[6]) * u64::from(b[6]);
    sums[7] += u64::from(a[7]) * u64::from(b[7]);
}

/// An entry in a column of M.
struct Entry {
    row: usize,
    value: i64,
}

/// A matrix M with its rows and columns renumbered in the order of elimination.
pub struct Reordered {
    /// The entries of each column on and below the diagonal.
    columns: Vec<Vec<Entry>>,
    /// Where F has entries below its diagonal.
    pattern: Pattern,
}

impl Reordered {
    /// Row k is row `order[k]` of `matrix`.
    pub fn new(matrix: &SymmetricMatrix, order: &[usize]) -> Self {
        let position = positions_in(order);
        let mut columns = Vec::with_capacity(order.len());
        let mut earlier_columns = Vec::with_capacity(order.len());
        for (k, &variable) in order.iter().enumerate() {
            let mut column = Vec::new();
            let mut earlier = Vec::new();
            // By symmetry, the part of row k from the diagonal on is also the column below it.
            for &(other, value) in matrix.row(variable) {
                let row = position[other];
                if row >= k {
                    column.push(Entry { row, value });
                } else {
                    earlier.push(row);
                }
            }
            columns.push(column);
            earlier_columns.push(earlier);
        }
        Self {
            columns,
            pattern: Pattern::new(&earlier_columns),
        }
    }

    pub fn size(&self) -> usize {
        self.columns.len()
    }

    /// The parent of a row in the elimination tree: the first later row that it changes.
    pub fn parent(&self, row: usize) -> Option<usize> {
        self.pattern.parent[row]
    }
}

/// The factor F modulo the last batch of primes. Its memory serves one batch after another.
pub struct Replay<'a> {
    matrix: &'a Reordered,
    /// How many columns are eliminated.
    steps: usize,
    diagonal: Vec<Residues>,
    /// The entries below the diagonal, by their places in the pattern.
    below: Vec<Residues>,
    /// `−1/F[j][j]`, for each column j that has entries below the diagonal.
    minus_inverses: Vec<Residues>,
    /// The column in the making, by row.
    sums: Vec<Sums>,
}

impl<'a> Replay<'a> {
    pub fn new(matrix: &'a Reordered, steps: usize) -> Self {
        Self {
            matrix,
            steps,
            diagonal: vec![[0; LANES]; matrix.size()],
            below: vec![[0; LANES]; matrix.pattern.rows.len()],
            minus_inverses: vec![[0; LANES]; matrix.size()],
            sums: vec![[0; LANES]; matrix.size()],
        }
    }

    /// Factors the matrix modulo the primes of `batch`.
    pub fn run(&mut self, batch: &Batch) {
        for (k, column) in self.matrix.columns.iter().enumerate() {
            for entry in column {
                self.sums[entry.row] = batch.start_sums(entry.value);
            }
            self.subtract_earlier_columns(k, batch);
            self.store_column(k, batch);
        }
    }

    /// The pivots of all the steps in one lane. After a zero, the rest of the lane means nothing.
    pub fn pivots(&self, lane: usize) -> impl Iterator<Item = u32> {
        let pivots = &self.diagonal[..self.steps];
        pivots.iter().map(move |pivot| pivot[lane])
    }

    /// Whether what is left of the matrix after all the steps is zero in one lane.
    pub fn leaves_only_zeros(&self, lane: usize) -> bool {
        let diagonal = &self.diagonal[self.steps..];
        let below = &self.below[self.matrix.pattern.starts[self.steps]..];
        diagonal.iter().chain(below).all(|entry| entry[lane] == 0)
    }

    /// The sum over j in the formula for column k.
    fn subtract_earlier_columns(&mut self, k: usize, batch: &Batch) {
        let pattern = &self.matrix.pattern;
        let mut terms = 0;
        for &(j, place) in &pattern.by_row[k] {
            let j = j as usize;
            if j >= self.steps {
                break;
            }
            if terms == SAFE_SUMS {
                self.shrink_sums(k, batch);
                terms = 0;
            }
            terms += 1;

            // F[k][j] is at `place`, and the rest of column j, with the rows i > k, follows it.
            let places = place as usize..pattern.starts[j + 1];
            let rows = &pattern.rows[places.clone()];
            let entries = &self.below[places];
            let multiplier = batch.times(&entries[0], &self.minus_inverses[j]);
            add_multiple(&mut self.sums, rows, entries, &multiplier);
        }
    }

    /// Reduces the sums of column k where they are, to make room for more terms.
    fn shrink_sums(&mut self, k: usize, batch: &Batch) {
        let pattern = &self.matrix.pattern;
        let rows_below = pattern.column(k).map(|place| pattern.rows[place] as usize);
        for row in rows_below.chain([k]) {
            self.sums[row] = batch.reduce(&self.sums[row]).map(u64::from);
        }
    }

    /// Moves the sums into column k of F, and leaves them zero.
    fn store_column(&mut self, k: usize, batch: &Batch) {
        let pattern = &self.matrix.pattern;
        self.diagonal[k] = batch.reduce(&std::mem::take(&mut self.sums[k]));
        for place in pattern.column(k) {
            let row = pattern.rows[place] as usize;
            self.below[place] = batch.reduce(&std::mem::take(&mut self.sums[row]));
        }

        // An inverse is costly, and a column with nothing below its pivot acts on no other.
        if !pattern.column(k).is_empty() {
            self.minus_inverses[k] = batch.minus_inverse(&self.diagonal[k]);
        }
    }
}

/// Adds `multiplier` times the sparse column that has `entries` in `rows`.
#[inline(always)]
fn add_multiple(sums: &mut [Sums], rows: &[u32], entries: &[Residues], multiplier: &Residues) {
    for (&row, entry) in rows.iter().zip(entries) {
        multiply_add(&mut sums[row as usize], entry, multiplier);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn in_given_order(rows: &[Vec<i64>]) -> Reordered {
        let order: Vec<usize> = (0..rows.len()).collect();
        Reordered::new(&SymmetricMatrix::from_dense(rows), &order)
    }

    #[test]
    fn the_worked_example_beside_a_prime_that_divides_a_pivot() {
        let matrix = in_given_order(&[vec![2, 1], vec![1, 3]]);
        let mut replay = Replay::new(&matrix, 2);
        replay.run(&Batch {
            primes: [7, 2, 11, 0, 0, 0, 0, 0],
            count: 3,
        });
        assert_eq!(Vec::from_iter(replay.pivots(0)), [2, 6]);
        assert_eq!(replay.pivots(1).next(), Some(0));
        assert_eq!(Vec::from_iter(replay.pivots(2)), [2, 8]);
    }

    #[test]
    fn what_is_left_is_checked_on_and_off_the_diagonal() {
        // One step leaves [[5, 3], [3, 0]], and then [[0, 3], [3, 0]].
        let batch = Batch {
            primes: [3, 5, 0, 0, 0, 0, 0, 0],
            count: 2,
        };
        for (middle, wanted) in [(6, [false, false]), (1, [true, false])] {
            let matrix = in_given_order(&[vec![1], vec![1, middle], vec![1, 4, 1]]);
            let mut replay = Replay::new(&matrix, 1);
            replay.run(&batch);
            assert_eq!([0, 1].map(|lane| replay.leaves_only_zeros(lane)), wanted);
        }
    }

    #[test]
    fn a_long_row_does_not_overflow_its_sums() {
        // A star with its centre last. Each leaf adds (p − 1)², the largest product there is.
        let leaves = 4 * SAFE_SUMS;
        let entries = (0..leaves).flat_map(|leaf| [(leaf, leaf, -1), (leaves, leaf, -1)]);
        let star = SymmetricMatrix::from_entries(leaves + 1, entries);
        let order: Vec<usize> = (0..=leaves).collect();
        let matrix = Reordered::new(&star, &order);

        let mut replay = Replay::new(&matrix, leaves + 1);
        replay.run(&Batch::new(0, LANES));
        for lane in 0..LANES {
            assert_eq!(replay.pivots(lane).last(), Some(leaves as u32));
        }
    }
}
