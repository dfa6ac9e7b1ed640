//! Exact determinant, signature and nullity of a sparse symmetric matrix.
//!
//! One elimination modulo a prime finds an order in which no pivot vanishes. That order is then replayed modulo
//! enough primes to pass Hadamard's bound. The pivots below a node of the elimination tree multiply to a principal
//! minor, so the sign of each pivot follows from the signs of minors, most of which are small.

use super::residues::{self, Radix};
use super::{Pattern, Progress, SymmetricMatrix, modular, split};
use num_bigint::BigInt;

/// What a symmetric matrix is over the reals, and one minor that settles it at almost all primes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inertia {
    /// Positive eigenvalues less negative ones.
    pub signature: i64,
    /// Zero eigenvalues.
    pub nullity: usize,
    /// A non-zero principal minor of the largest size: the determinant, if the nullity is 0.
    pub minor: BigInt,
}

impl Inertia {
    /// Computes it, with no rounding and no chance of error.
    pub fn of(matrix: &SymmetricMatrix, progress: Progress) -> Self {
        (0..)
            .find_map(|index| Plan::new(matrix, residues::prime(index).into()).carry_out(progress))
            .expect("only finitely many primes hide rank")
    }
}

/// Primes worked on side by side.
const LANES: usize = 8;
type Lanes = [u32; LANES];

struct Plan {
    /// The diagonal and lower entries of each column, in the order of elimination.
    columns: Vec<Vec<(usize, i64)>>,
    pattern: Pattern,
    /// The rank modulo the planning prime; the later columns should come out zero.
    rank: usize,
    /// How many primes fix the minor of each subtree.
    primes_for: Vec<usize>,
    /// How many primes fix any minor.
    primes: usize,
}

impl Plan {
    fn new(matrix: &SymmetricMatrix, prime: u64) -> Self {
        let splitting = split(matrix, prime, 1);
        let mut matrix = matrix.clone();
        let mut order = Vec::new();
        for block in &splitting.blocks {
            order.push(block.first);
            if let Some(second) = block.second {
                // Turns the pivot [[0, b], [b, 0]] into [[2b, b], [b, 0]], which goes one row at a time.
                matrix.shear(block.first, second);
                order.push(second);
            }
        }
        let rank = order.len();
        order.extend(&splitting.null);
        let mut position = vec![0; order.len()];
        for (k, &i) in order.iter().enumerate() {
            position[i] = k;
        }
        let entries = |k: usize| {
            matrix
                .row(order[k])
                .iter()
                .map(|&(j, value)| (position[j], value))
        };
        let lower: Vec<Vec<_>> = (0..order.len())
            .map(|k| entries(k).map(|e| e.0).filter(|&j| j < k).collect())
            .collect();
        let columns = (0..order.len())
            .map(|k| entries(k).filter(|e| e.0 >= k).collect())
            .collect();
        let pattern = Pattern::new(&lower);
        let row_bits = |k: usize| {
            entries(k)
                .map(|e| (e.1 as f64).powi(2))
                .sum::<f64>()
                .max(1.0)
                .log2()
                / 2.0
        };
        let mut bits: Vec<_> = (0..order.len()).map(row_bits).collect();
        let primes = residues::primes_for(bits.iter().sum());
        for k in 0..order.len() {
            if let Some(parent) = pattern.parent[k] {
                bits[parent] += bits[k];
            }
        }
        Self {
            columns,
            pattern,
            rank,
            primes_for: bits
                .into_iter()
                .map(|b| residues::primes_for(b).min(primes))
                .collect(),
            primes,
        }
    }

    /// None if the planning prime hid some of the rank.
    fn carry_out(&self, progress: Progress) -> Option<Inertia> {
        let mut primes = Vec::new();
        let mut minors = vec![Vec::new(); self.rank];
        let mut whole = Vec::new();
        let mut factor = vec![[0; LANES]; self.pattern.rows.len()];
        let mut next = 0;
        while primes.len() < self.primes {
            progress(primes.len() as f64 / self.primes as f64);
            let batch: Lanes = std::array::from_fn(|lane| residues::prime(next + lane));
            next += LANES;
            let lanes = LANES.min(self.primes - primes.len());
            let pivots = self.replay(&batch, lanes, &mut factor);
            for (lane, &prime) in batch[..lanes].iter().enumerate() {
                if pivots[..self.rank].iter().any(|pivot| pivot[lane] == 0) {
                    continue;
                }
                let rest = &factor[self.pattern.starts[self.rank]..];
                if pivots[self.rank..]
                    .iter()
                    .chain(rest)
                    .any(|entry| entry[lane] != 0)
                {
                    return None;
                }
                let mut below = vec![1; self.rank + 1];
                for k in 0..self.rank {
                    let minor = below[k] * u64::from(pivots[k][lane]) % u64::from(prime);
                    below[self.above(k)] = below[self.above(k)] * minor % u64::from(prime);
                    if minors[k].len() < self.primes_for[k] {
                        minors[k].push(minor as u32);
                    }
                }
                whole.push(below[self.rank] as u32);
                primes.push(prime);
            }
        }
        let radix = Radix::new(primes);
        let mut negative = vec![false; self.rank + 1];
        for (k, minor) in minors.iter().enumerate() {
            let sign = radix.is_negative(minor);
            negative[k] ^= sign;
            negative[self.above(k)] ^= sign;
        }
        let signature = negative[..self.rank]
            .iter()
            .map(|&negative| if negative { -1 } else { 1 })
            .sum();
        Some(Inertia {
            signature,
            nullity: self.columns.len() - self.rank,
            minor: radix.value(&whole),
        })
    }

    /// The parent of pivot `k`, with `rank` standing for the root of all.
    fn above(&self, k: usize) -> usize {
        self.pattern.parent[k].map_or(self.rank, |parent| parent.min(self.rank))
    }

    /// Left-looking LDLᵀ modulo the first `lanes` primes. Leaves L·D in `factor` and returns D.
    fn replay(&self, primes: &Lanes, lanes: usize, factor: &mut [Lanes]) -> Vec<Lanes> {
        let pattern = &self.pattern;
        let size = self.columns.len();
        let (mut pivots, mut minus_inverses) = (vec![[0; LANES]; size], vec![[0; LANES]; size]);
        let mut sums = vec![[0u64; LANES]; size];
        let reduce = |sum: &[u64; LANES]| {
            let mut rest = [0; LANES];
            for lane in 0..lanes {
                rest[lane] = (sum[lane] % u64::from(primes[lane])) as u32;
            }
            rest
        };
        for k in 0..size {
            for &(row, value) in &self.columns[k] {
                for lane in 0..lanes {
                    sums[row][lane] = modular::reduce(value, primes[lane].into());
                }
            }
            for (count, &(j, place)) in pattern.by_row[k].iter().enumerate() {
                let (j, place) = (j as usize, place as usize);
                if j >= self.rank {
                    break;
                }
                if count % residues::SAFE_SUMS == residues::SAFE_SUMS - 1 {
                    for row in pattern.rows[pattern.column(k)]
                        .iter()
                        .map(|&row| row as usize)
                        .chain([k])
                    {
                        sums[row] = reduce(&sums[row]).map(u64::from);
                    }
                }
                let mut product = [0; LANES];
                multiply_add(&mut product, &factor[place], &minus_inverses[j]);
                let (multiplier, end) = (reduce(&product), pattern.starts[j + 1]);
                for (&row, entry) in pattern.rows[place..end].iter().zip(&factor[place..end]) {
                    multiply_add(&mut sums[row as usize], entry, &multiplier);
                }
            }
            pivots[k] = reduce(&std::mem::take(&mut sums[k]));
            for place in pattern.column(k) {
                factor[place] = reduce(&std::mem::take(&mut sums[pattern.rows[place] as usize]));
            }
            for lane in
                (0..lanes).filter(|&lane| pivots[k][lane] != 0 && !pattern.column(k).is_empty())
            {
                minus_inverses[k][lane] = primes[lane]
                    - modular::inverse(pivots[k][lane].into(), primes[lane].into()) as u32;
            }
        }
        pivots
    }
}

/// Written out lane by lane, so that it is straight-line code even when compiled for size.
#[inline(always)]
fn multiply_add(sum: &mut [u64; LANES], a: &Lanes, b: &Lanes) {
    macro_rules! lanes {
        ($($lane:literal)*) => { $(sum[$lane] += u64::from(a[$lane]) * u64::from(b[$lane]);)* };
    }
    lanes!(0 1 2 3 4 5 6 7);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_planning_prime_that_hides_rank_is_found_out() {
        let p = i64::from(residues::prime(0));
        let matrix = SymmetricMatrix::from_dense(&[vec![1, 1], vec![1, 1 - p]]);
        assert_eq!(Plan::new(&matrix, p as u64).carry_out(&|_| ()), None);
        assert_eq!(
            Inertia::of(&matrix, &|_| ()),
            Inertia {
                signature: 0,
                nullity: 0,
                minor: (-p).into()
            }
        );
    }

    #[test]
    fn a_prime_that_divides_a_pivot_is_passed_over() {
        let p = i64::from(residues::prime(1));
        let matrix = SymmetricMatrix::from_dense(&[vec![p, 1], vec![1, p]]);
        assert_eq!(
            Inertia::of(&matrix, &|_| ()),
            Inertia {
                signature: 2,
                nullity: 0,
                minor: (p * p - 1).into()
            }
        );
    }
}
