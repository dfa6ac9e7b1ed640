//! Exact determinant, signature and nullity of a sparse symmetric integer matrix.
//!
//! Symmetric elimination makes the matrix diagonal. The diagonal entries, or *pivots*, multiply to
//! the determinant, and by Sylvester's law their signs give the signature. But they are fractions
//! of thousands of digits, so we eliminate modulo primes instead, and rebuild only a few integers.
//!
//! 1. **Plan.** One elimination modulo a prime finds a rank r, and an order of the rows in which
//!    the first r pivots are not zero. Then they are not zero as fractions either.
//! 2. **Replay.** That order is followed modulo more primes, until their product passes Hadamard's
//!    bound on every minor. A prime that makes one of the r pivots vanish is passed over.
//! 3. **Signs.** Residues do not tell the sign of a fraction, but they do tell that of a minor,
//!    which is an integer. Each pivot is a quotient of minors, as follows.
//!
//! # The elimination tree
//!
//! The *parent* of a pivot is the first later row that eliminating it changes. A pivot depends only
//! on its descendants in this tree. Hence the invariant: **the pivots of a subtree multiply to the
//! principal minor on its rows.** So a pivot is the minor of its own subtree over those of its
//! children's. Leading minors would do as well, but most subtrees are small, and a few primes fix
//! their minors.
//!
//! ```text
//!     matrix          tree       row    minor of subtree    pivot
//!   2   0   1          2          0            2              2
//!   0  −3   1         ╱ ╲         1           −3             −3
//!   1   1   0        0   1        2            1              1 / (2 · −3)
//! ```
//!
//! The signs are +, − and −, so the signature is −1. The determinant is 1.
//!
//! # Why the rank is certain
//!
//! The planning prime may make the rank look too small. So each replay checks that nothing but
//! zeros is left after r steps. An entry that is left is a minor of size r + 1 over one of size r,
//! and a minor that vanishes modulo all the primes is zero, by Hadamard's bound. If a check fails,
//! we plan again with another prime.

use super::replay::{Batch, LANES, Reordered, Replay};
use super::residues::{self, Radix};
use super::{Progress, SymmetricMatrix, split};
use num_bigint::BigInt;

/// What a symmetric matrix is over the reals, and one minor that settles it at almost all primes.
///
/// ```
/// use pottsknot::algebra::{Inertia, SymmetricMatrix};
///
/// // The eigenvalues are −1 and −3.
/// let matrix = SymmetricMatrix::from_dense(&[vec![-2, 1], vec![1, -2]]);
/// let inertia = Inertia::of(&matrix, &|_progress| ());
/// assert_eq!(inertia.signature, -2);
/// assert_eq!(inertia.nullity, 0);
/// assert_eq!(inertia.minor, 3.into());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inertia {
    /// The number of positive eigenvalues less that of negative ones.
    pub signature: i64,
    /// The number of zero eigenvalues.
    pub nullity: usize,
    /// A non-zero principal minor of the largest size: the determinant, if the nullity is 0.
    pub minor: BigInt,
}

impl Inertia {
    /// Computes it, with no rounding and no chance of error.
    pub fn of(matrix: &SymmetricMatrix, progress: Progress) -> Self {
        (0..)
            .map(residues::prime)
            .find_map(|prime| Plan::new(matrix, prime).carry_out(progress))
            .expect("only finitely many primes hide rank")
    }
}

/// An order of elimination, and how many primes to replay it with.
///
/// Rows go by their numbers in that order. The nodes of the tree are the pivots `0..rank`, and one
/// more, numbered `rank`: a root above them all, whose minor is the product of all the pivots.
struct Plan {
    matrix: Reordered,
    /// The rank modulo the planning prime. The true rank is no less.
    rank: usize,
    /// The parent of each pivot, which comes after it.
    parents: Vec<usize>,
    /// For each node, how many primes fix the minor of its subtree. The root's count is enough
    /// for any minor of the matrix.
    primes_needed: Vec<usize>,
}

/// What the replays have found out about the minors of the subtrees.
struct Minors {
    /// The primes that were not passed over.
    primes: Vec<u32>,
    /// For each node, its minor modulo the first of those primes, as many as it needs.
    by_node: Vec<Vec<u32>>,
}

impl Plan {
    fn new(matrix: &SymmetricMatrix, planning_prime: u32) -> Self {
        let splitting = split(matrix, planning_prime.into(), 1);

        let mut sheared = matrix.clone();
        let mut order = Vec::with_capacity(matrix.size());
        for block in &splitting.blocks {
            order.push(block.first);
            if let Some(second) = block.second {
                // A replay goes one row at a time, which the block [[0, b], [b, 0]] does not allow.
                // Adding one basis vector to the other makes it [[2b, b], [b, 0]], and changes
                // neither the signature nor a principal minor that has both rows.
                sheared.shear(block.first, second);
                order.push(second);
            }
        }
        let rank = order.len();
        order.extend(&splitting.null);

        let reordered = Reordered::new(&sheared, &order);
        let parent_of = |pivot: usize| match reordered.parent(pivot) {
            Some(parent) if parent < rank => parent,
            _ => rank,
        };
        let parents: Vec<usize> = (0..rank).map(parent_of).collect();
        Self {
            primes_needed: count_primes(&sheared, &order, &parents),
            matrix: reordered,
            rank,
            parents,
        }
    }

    fn root(&self) -> usize {
        self.rank
    }

    /// None if the planning prime hid some of the rank.
    fn carry_out(&self, progress: Progress) -> Option<Inertia> {
        let Minors { primes, by_node } = self.find_minors(progress)?;
        let radix = Radix::new(primes);
        Some(Inertia {
            signature: self.signature(&by_node, &radix),
            nullity: self.matrix.size() - self.rank,
            minor: radix.value(&by_node[self.root()]),
        })
    }

    /// Replays the order until every minor is fixed. None if some prime shows a higher rank.
    fn find_minors(&self, progress: Progress) -> Option<Minors> {
        let needed = self.primes_needed[self.root()];
        let mut minors = Minors {
            primes: Vec::new(),
            by_node: vec![Vec::new(); self.rank + 1],
        };
        let mut replay = Replay::new(&self.matrix, self.rank);
        let mut next_prime_index = 0;

        while minors.primes.len() < needed {
            progress(minors.primes.len() as f64 / needed as f64);

            // A batch works on several primes at once, each in a lane of its own.
            let count = LANES.min(needed - minors.primes.len());
            let batch = Batch::new(next_prime_index, count);
            next_prime_index += count;
            replay.run(&batch);

            for (lane, &prime) in batch.primes().iter().enumerate() {
                if replay.pivots(lane).any(|pivot| pivot == 0) {
                    continue;
                }
                if !replay.leaves_only_zeros(lane) {
                    return None;
                }
                self.record_minors(prime, replay.pivots(lane), &mut minors);
            }
        }
        Some(minors)
    }

    /// Multiplies the pivots modulo one prime up the tree.
    fn record_minors(&self, prime: u32, pivots: impl Iterator<Item = u32>, minors: &mut Minors) {
        let modulus = u64::from(prime);
        // For each node, the product of its children's minors. They all come before it.
        let mut below = vec![1; self.rank + 1];
        for (node, pivot) in pivots.enumerate() {
            let minor = below[node] * u64::from(pivot) % modulus;
            let parent = self.parents[node];
            below[parent] = below[parent] * minor % modulus;
            if minors.by_node[node].len() < self.primes_needed[node] {
                minors.by_node[node].push(minor as u32);
            }
        }
        minors.by_node[self.root()].push(below[self.root()] as u32);
        minors.primes.push(prime);
    }

    /// The sum of the signs of the pivots, given the residues of each node's minor.
    fn signature(&self, minors: &[Vec<u32>], radix: &Radix) -> i64 {
        let mut signature = 0;
        // For each node, the sign of the product of its children's minors.
        let mut sign_below = vec![1; self.rank + 1];
        for (node, &parent) in self.parents.iter().enumerate() {
            let minor_sign = radix.sign(&minors[node]);
            signature += minor_sign * sign_below[node];
            sign_below[parent] *= minor_sign;
        }
        signature
    }
}

/// How many primes fix the minor of each node's subtree, with the root last.
///
/// By Hadamard's bound, a minor is at most the product of the lengths of its rows, so their
/// logarithms add up along the tree.
fn count_primes(matrix: &SymmetricMatrix, order: &[usize], parents: &[usize]) -> Vec<usize> {
    let row_bits = |&row: &usize| {
        let values = matrix.row(row).iter().map(|&(_, value)| value);
        residues::length_in_bits(values)
    };
    let mut bits: Vec<f64> = order.iter().map(row_bits).collect();
    // The rows without a pivot count here too, as the check of the rank rests on their minors.
    let for_any_minor = residues::primes_for(bits.iter().sum());

    let root = parents.len();
    let mut counts = Vec::with_capacity(root + 1);
    for (node, &parent) in parents.iter().enumerate() {
        // Rounding must not make a subtree ask for more primes than will be used.
        counts.push(residues::primes_for(bits[node]).min(for_any_minor));
        if parent != root {
            bits[parent] += bits[node];
        }
    }
    counts.push(for_any_minor);
    counts
}

#[cfg(test)]
mod tests {
    use super::*;

    fn inertia_of(rows: &[Vec<i64>]) -> Inertia {
        Inertia::of(&SymmetricMatrix::from_dense(rows), &|_| ())
    }

    fn non_singular(signature: i64, determinant: i64) -> Inertia {
        Inertia {
            signature,
            nullity: 0,
            minor: determinant.into(),
        }
    }

    #[test]
    fn the_worked_example() {
        let rows = [vec![2, 0, 1], vec![0, -3, 1], vec![1, 1, 0]];
        let plan = Plan::new(&SymmetricMatrix::from_dense(&rows), residues::prime(0));
        assert_eq!(plan.parents, [2, 2, plan.root()]);

        let Minors { primes, by_node } = plan.find_minors(&|_| ()).unwrap();
        let radix = Radix::new(primes);
        let minors: Vec<BigInt> = by_node.iter().map(|minor| radix.value(minor)).collect();
        assert_eq!(minors, [2, -3, 1, 1].map(BigInt::from));

        assert_eq!(inertia_of(&rows), non_singular(-1, 1));
    }

    #[test]
    fn a_zero_diagonal_is_sheared_away() {
        assert_eq!(inertia_of(&[vec![0, 5], vec![5, 0]]), non_singular(0, -25));
    }

    #[test]
    fn matrices_of_rank_zero_have_the_empty_minor() {
        assert_eq!(inertia_of(&[]), non_singular(0, 1));
        let wanted = Inertia {
            signature: 0,
            nullity: 2,
            minor: 1.into(),
        };
        assert_eq!(inertia_of(&[vec![0, 0], vec![0, 0]]), wanted);
    }

    #[test]
    fn a_singular_matrix_gives_a_smaller_minor() {
        let wanted = Inertia {
            signature: -1,
            nullity: 1,
            minor: (-4).into(),
        };
        assert_eq!(inertia_of(&[vec![-4, 6], vec![6, -9]]), wanted);
    }

    #[test]
    fn a_minor_may_need_several_batches_of_primes() {
        let entry = -(1 << 40);
        let matrix = SymmetricMatrix::from_entries(15, (0..15).map(|i| (i, i, entry)));
        let inertia = Inertia::of(&matrix, &|_| ());
        assert_eq!(inertia.signature, -15);
        assert_eq!(inertia.minor, BigInt::from(entry).pow(15));
    }

    #[test]
    fn a_planning_prime_that_hides_rank_is_found_out() {
        let prime = residues::prime(0);
        let p = i64::from(prime);
        let rows = [vec![1, 1], vec![1, 1 - p]];
        let plan = Plan::new(&SymmetricMatrix::from_dense(&rows), prime);
        assert_eq!(plan.carry_out(&|_| ()), None);
        assert_eq!(inertia_of(&rows), non_singular(0, -p));
    }

    #[test]
    fn rank_hidden_off_the_diagonal_is_found_out() {
        let p = i64::from(residues::prime(0));
        let rows = [vec![0, p], vec![p, 0]];
        assert_eq!(inertia_of(&rows), non_singular(0, -p * p));
    }

    #[test]
    fn a_prime_that_divides_a_pivot_is_passed_over() {
        let p = i64::from(residues::prime(1));
        let rows = [vec![p, 1], vec![1, p]];
        assert_eq!(inertia_of(&rows), non_singular(2, p * p - 1));
    }
}
