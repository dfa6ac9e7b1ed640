//! The Jordan splitting of a sparse symmetric matrix modulo a prime power.
//!
//! A pivot need only divide the rest of its own rows, not of the whole matrix. That freedom lets the pivots
//! follow a minimum-degree order, so that a planar matrix stays sparse even at primes that divide it often.

use super::{SymmetricMatrix, modular};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// One block pᵛ·B of a splitting, with B invertible.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    /// The variable eliminated.
    pub first: usize,
    /// The other variable of a 2×2 block, whose diagonal entries are then both multiples of p.
    pub second: Option<usize>,
    /// v.
    pub valuation: u32,
    /// det B, known modulo the modulus divided by pᵛ.
    pub unit: u64,
}

impl Block {
    /// 1 or 2.
    pub fn size(&self) -> u32 {
        1 + u32::from(self.second.is_some())
    }
}

/// A block-diagonal matrix congruent to the one that was split.
#[derive(Clone, Debug, Default)]
pub struct Splitting {
    /// The blocks, in the order of elimination.
    pub blocks: Vec<Block>,
    /// The variables left with a zero row.
    pub null: Vec<usize>,
}

/// Splits `matrix` modulo `prime` to the power `exponent`, which must not exceed 2⁶³.
pub fn split(matrix: &SymmetricMatrix, prime: u64, exponent: u32) -> Splitting {
    let modulus = prime.pow(exponent);
    let merge = match (prime, modulus >> 31) {
        (2, _) => merge::<PowerOfTwo>,
        (_, 0) => merge::<Narrow>,
        _ => merge::<Wide>,
    };
    let mut state = Eliminator { prime, modulus, merge, rows: Vec::new(), scratch: Vec::new() };
    for i in 0..matrix.size() {
        let entries = matrix.row(i).iter().map(|&(j, value)| (j as u32, modular::reduce(value, modulus)));
        state.rows.push(entries.filter(|entry| entry.1 != 0).collect());
    }
    state.run()
}

/// A minimum-degree order for a matrix whose graph has these edges.
pub fn fill_reducing_order(size: usize, edges: &[(usize, usize)]) -> Vec<usize> {
    // With an odd diagonal and even entries elsewhere, every pivot is a unit modulo a power of 2.
    let entries = (0..size).map(|i| (i, i, 1)).chain(edges.iter().map(|&(i, j)| (i, j, 2)));
    split(&SymmetricMatrix::from_entries(size, entries), 2, 63).blocks.iter().map(|block| block.first).collect()
}

type Row = Vec<(u32, u64)>;

/// Multiplication by one factor, prepared for use along a whole row.
trait Scaler {
    fn new(factor: u64, modulus: u64) -> Self;
    fn scale(&self, value: u64, modulus: u64) -> u64;
}

struct PowerOfTwo(u64);

impl Scaler for PowerOfTwo {
    fn new(factor: u64, _: u64) -> Self {
        Self(factor)
    }
    #[inline(always)]
    fn scale(&self, value: u64, modulus: u64) -> u64 {
        self.0.wrapping_mul(value) & (modulus - 1)
    }
}

/// Shoup's multiplication, for moduli below 2³¹: the factor and its quotient by the modulus in fixed point.
struct Narrow(u64, u64);

impl Scaler for Narrow {
    fn new(factor: u64, modulus: u64) -> Self {
        Self(factor, (factor << 32) / modulus)
    }
    #[inline(always)]
    fn scale(&self, value: u64, modulus: u64) -> u64 {
        let rest = self.0 * value - ((self.1 * value) >> 32) * modulus;
        rest.min(rest.wrapping_sub(modulus))
    }
}

/// Shoup's multiplication for moduli below 2⁶³.
struct Wide(u64, u64);

impl Scaler for Wide {
    fn new(factor: u64, modulus: u64) -> Self {
        Self(factor, ((u128::from(factor) << 64) / u128::from(modulus)) as u64)
    }
    #[inline(always)]
    fn scale(&self, value: u64, modulus: u64) -> u64 {
        let quotient = ((u128::from(self.1) * u128::from(value)) >> 64) as u64;
        let rest = self.0.wrapping_mul(value).wrapping_sub(quotient.wrapping_mul(modulus));
        rest.min(rest.wrapping_sub(modulus))
    }
}

/// Writes `row + factor·pivot` to the start of `out`, without its zeros, and returns its length.
fn merge<S: Scaler>(row: &[(u32, u64)], pivot: &[(u32, u64)], factor: u64, modulus: u64, out: &mut Row) -> usize {
    if out.len() <= row.len() + pivot.len() {
        out.resize(2 * (row.len() + pivot.len()) + 1, (0, 0));
    }
    let (scaler, out) = (S::new(factor, modulus), &mut out[..]);
    let (mut read, mut written) = (0, 0);
    for &(column, value) in pivot {
        while read < row.len() && row[read].0 < column {
            out[written] = row[read];
            (read, written) = (read + 1, written + 1);
        }
        let mut sum = scaler.scale(value, modulus);
        if read < row.len() && row[read].0 == column {
            sum += row[read].1;
            sum = sum.min(sum.wrapping_sub(modulus));
            read += 1;
        }
        out[written] = (column, sum);
        written += usize::from(sum != 0);
    }
    out[written..written + row.len() - read].copy_from_slice(&row[read..]);
    written + row.len() - read
}

type Merge = fn(&[(u32, u64)], &[(u32, u64)], u64, u64, &mut Row) -> usize;

struct Eliminator {
    prime: u64,
    modulus: u64,
    merge: Merge,
    rows: Vec<Row>,
    scratch: Row,
}

fn entry(row: &[(u32, u64)], column: usize) -> u64 {
    row.binary_search_by_key(&(column as u32), |entry| entry.0).map_or(0, |at| row[at].1)
}

impl Eliminator {
    fn valuation(&self, value: u64) -> u32 {
        match (value, self.prime) {
            (0, _) => u32::MAX,
            (_, 2) => value.trailing_zeros(),
            _ if value < self.prime => 0,
            _ => modular::remove_factor(value, self.prime).0,
        }
    }

    fn least_valuation(&self, i: usize) -> u32 {
        let mut least = u32::MAX;
        for &(_, value) in &self.rows[i] {
            least = least.min(self.valuation(value));
            if least == 0 {
                break;
            }
        }
        least
    }

    /// The cheapest pivot that gets on with variable `i`, as its cost, variables and valuation.
    /// None if `i` must wait for a neighbour of lower valuation.
    fn pivot_for(&self, i: usize) -> Option<(usize, usize, Option<usize>, u32)> {
        let (row, least) = (&self.rows[i], self.least_valuation(i));
        if self.valuation(entry(row, i)) == least {
            return Some((row.len(), i, None, least));
        }
        let mut best: Option<usize> = None;
        for &(j, value) in row {
            let j = j as usize;
            let shorter = best.is_none_or(|best| self.rows[j].len() < self.rows[best].len());
            if shorter && self.valuation(value) == least && (least == 0 || self.least_valuation(j) == least) {
                best = Some(j);
            }
        }
        let j = best?;
        let cost = self.rows[j].len().max(row.len());
        let alone = self.valuation(entry(&self.rows[j], j)) == least;
        Some(if alone { (cost, j, None, least) } else { (cost, i, Some(j), least) })
    }

    fn run(mut self) -> Splitting {
        let size = self.rows.len();
        let mut result = Splitting { blocks: Vec::with_capacity(size), null: Vec::new() };
        let mut done = vec![false; size];
        // The cost under which each variable stands in the queue; entries with another cost are stale.
        let mut queued = vec![usize::MAX; size];
        let mut queue = BinaryHeap::with_capacity(2 * size);
        let key = |cost: usize, i: usize| Reverse((cost as u64) << 32 | i as u64);
        let mut touched: Vec<usize> = Vec::new();
        loop {
            for i in touched.drain(..) {
                let cost = self.rows[i].len();
                if !done[i] && cost < queued[i] {
                    queued[i] = cost;
                    queue.push(key(cost, i));
                }
            }
            let Some(Reverse(top)) = queue.pop() else {
                touched.extend((0..size).filter(|&i| !done[i]));
                if touched.is_empty() {
                    return result;
                }
                continue;
            };
            let (promised, i) = ((top >> 32) as usize, top as u32 as usize);
            if done[i] || queued[i] != promised {
                continue;
            }
            queued[i] = usize::MAX;
            if self.rows[i].is_empty() {
                done[i] = true;
                result.null.push(i);
                continue;
            }
            let Some((cost, first, second, valuation)) = self.pivot_for(i) else { continue };
            if cost > promised {
                queued[i] = cost;
                queue.push(key(cost, i));
                continue;
            }
            done[first] = true;
            done[second.unwrap_or(first)] = true;
            let unit = self.eliminate(first, second, self.prime.pow(valuation), &mut touched);
            result.blocks.push(Block { first, second, valuation, unit });
        }
    }

    /// Clears the pivot's rows and columns and returns det B. All their entries are multiples of `power`.
    fn eliminate(&mut self, first: usize, second: Option<usize>, power: u64, touched: &mut Vec<usize>) -> u64 {
        let m = self.modulus;
        let top = std::mem::take(&mut self.rows[first]);
        let a = entry(&top, first) / power;
        let Some(second) = second else {
            let factor = m - modular::inverse(a, m);
            self.update(&top, &top, factor, power, first, touched);
            return a;
        };
        let bottom = std::mem::take(&mut self.rows[second]);
        let (b, c) = (entry(&top, second) / power, entry(&bottom, second) / power);
        let det = (modular::mul(a, c, m) + m - modular::mul(b, b, m)) % m;
        let factor = m - modular::inverse(det, m);
        // The rows of adj(B) times the two pivot rows: each is zero in the other's pivot column.
        for (own, other, diagonal, column) in [(&top, &bottom, c, first), (&bottom, &top, a, second)] {
            let length = (self.merge)(&[], own, diagonal, m, &mut self.scratch);
            let scaled = self.scratch[..length].to_vec();
            let length = (self.merge)(&scaled, other, m - b, m, &mut self.scratch);
            let combined = self.scratch[..length].to_vec();
            self.update(own, &combined, factor, power, column, touched);
        }
        det
    }

    /// Adds a multiple of `pivot` to each live row that `column` meets, which clears that row's entry `cleared`.
    fn update(&mut self, column: &Row, pivot: &Row, factor: u64, power: u64, cleared: usize, touched: &mut Vec<usize>) {
        for &(j, value) in column {
            let row = &mut self.rows[j as usize];
            if row.is_empty() {
                continue;
            }
            let factor = modular::mul(if power == 1 { value } else { value / power }, factor, self.modulus);
            let length = (self.merge)(row, pivot, factor, self.modulus, &mut self.scratch);
            row.clear();
            row.extend_from_slice(&self.scratch[..length]);
            debug_assert_eq!(entry(row, cleared), 0);
            touched.push(j as usize);
        }
    }
}
