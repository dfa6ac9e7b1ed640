//! The Jordan splitting of M at one prime p, reduced to what Gauss sums can tell apart.
//!
//! Modulo a power of p, a change of variables splits M into blocks pᵛ·B, where B is invertible and
//! has one or two rows. The blocks of one valuation v make a [`Level`], and a few counts say all
//! that matters of them. For example, at p = 2:
//!
//! ```text
//! ⎛ 3 0 0 0 ⎞     v = 0: one 1×1 block, which is 3 modulo 8
//! ⎜ 0 4 2 0 ⎟     v = 1: one 2×2 block, with det B = 2·2 − 1·1 = 3, so the level is twisted
//! ⎜ 0 2 4 0 ⎟
//! ⎝ 0 0 0 0 ⎠     one zero row
//! ```
//!
//! None of this depends on N, so a form keeps each splitting for all later questions.

use super::GoeritzForm;
use crate::algebra::{self, Block, SymmetricMatrix, modular};
use crate::limits;

/// The odd numbers modulo 8. A 2-adic unit is one of them times a square.
const ODD_RESIDUES: [u64; 4] = [1, 3, 5, 7];

/// Up to this modulus, products fit a machine word, and all powers of a prime cost the same.
/// A splitting at a higher power serves more N, but takes the slower wide arithmetic.
const NARROW_MODULUS: u64 = 1 << 31;

/// The blocks pᵛ·B of one valuation v.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Level {
    /// The number of variables.
    pub size: u64,
    /// For odd p, whether the product of all det B is no square modulo p.
    /// For p = 2, whether an odd number of the 2×2 blocks have det B ≡ ±3 mod 8.
    pub twisted: bool,
    /// For p = 2, how many 1×1 blocks have each of the [`ODD_RESIDUES`]. For odd p, all zero.
    odd_counts: [u64; 4],
}

/// The 1×1 blocks of a level at p = 2 whose B has one residue modulo 8.
pub(super) struct OddBlocks {
    /// 1, 3, 5 or 7.
    pub residue: u64,
    /// How many there are, which may be none.
    pub count: u64,
}

impl Level {
    /// The 1×1 blocks at p = 2. They are called odd since the 2×2 blocks have an even diagonal.
    pub fn odd_blocks(&self) -> impl Iterator<Item = OddBlocks> {
        let counted = ODD_RESIDUES.into_iter().zip(self.odd_counts);
        counted.map(|(residue, count)| OddBlocks { residue, count })
    }

    /// Whether p = 2 and there is a 1×1 block.
    pub fn has_odd_block(&self) -> bool {
        self.odd_counts != [0; 4]
    }
}

/// The splitting of M modulo a power of one prime.
#[derive(Clone, Debug)]
pub(super) struct Local {
    prime: u64,
    /// One level for each valuation below the exponent of the modulus.
    pub levels: Vec<Level>,
    /// The number of variables whose row is left as zero modulo the modulus.
    pub zero_rows: u64,
}

impl Local {
    fn new(matrix: &SymmetricMatrix, prime: u64, exponent: u32) -> Self {
        let splitting = algebra::split(matrix, prime, exponent);
        let mut levels = vec![Level::default(); exponent as usize];
        match prime {
            2 => count_at_two(&splitting.blocks, &mut levels),
            _ => count_at_odd_prime(&splitting.blocks, prime, &mut levels),
        }
        Self {
            prime,
            levels,
            zero_rows: splitting.null.len() as u64,
        }
    }

    /// Each level that has a block, after its valuation.
    pub fn occupied_levels(&self) -> impl Iterator<Item = (u32, &Level)> {
        (0..).zip(&self.levels).filter(|(_, level)| level.size > 0)
    }
}

fn count_at_two(blocks: &[Block], levels: &mut [Level]) {
    for block in blocks {
        let level = &mut levels[block.valuation as usize];
        level.size += u64::from(block.size());

        let residue = block.unit % 8;
        if block.size() == 1 {
            level.odd_counts[residue as usize / 2] += 1;
        } else if matches!(residue, 3 | 5) {
            level.twisted = !level.twisted;
        }
    }
}

fn count_at_odd_prime(blocks: &[Block], prime: u64, levels: &mut [Level]) {
    // Multiplying first takes one Jacobi symbol for each level, and not one for each block.
    let mut determinants = vec![1; levels.len()];
    for block in blocks {
        let valuation = block.valuation as usize;
        levels[valuation].size += u64::from(block.size());
        determinants[valuation] = modular::mul(determinants[valuation], block.unit, prime);
    }

    for (level, determinant) in levels.iter_mut().zip(determinants) {
        level.twisted = modular::jacobi_is_negative(determinant, prime);
    }
}

/// The exponent to split at when `needed` is asked for: the highest that costs no more.
/// So no prime is split at more than twice.
fn generous_exponent(prime: u64, needed: u32) -> u32 {
    if prime == 2 {
        // Words wrap round at a power of 2, so the largest modulus is as quick as any.
        return 63;
    }
    let narrow = NARROW_MODULUS.ilog(prime);
    if needed <= narrow {
        narrow
    } else {
        limits::N.ilog(prime)
    }
}

impl GoeritzForm {
    /// Calls `read` with the splitting modulo `prime` to the power `exponent` or higher.
    /// That power must not exceed 2⁶³, and `read` must not ask for another splitting.
    pub(super) fn with_local<T>(
        &self,
        prime: u64,
        exponent: u32,
        read: impl FnOnce(&Local) -> T,
    ) -> T {
        let split = || Local::new(&self.matrix, prime, generous_exponent(prime, exponent));
        let mut locals = self.locals.borrow_mut();
        let index = match locals.binary_search_by_key(&prime, |local| local.prime) {
            Ok(index) => {
                if locals[index].levels.len() < exponent as usize {
                    locals[index] = split();
                }
                index
            }
            Err(index) => {
                locals.insert(index, split());
                index
            }
        };

        debug_assert!(locals[index].levels.len() >= exponent as usize);
        read(&locals[index])
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::form;
    use super::*;

    #[test]
    fn the_example_has_two_levels_and_a_zero_row() {
        let rows: [&[i64]; 4] = [&[3, 0, 0, 0], &[0, 4, 2, 0], &[0, 2, 4, 0], &[0, 0, 0, 0]];
        let local = form(&rows, 0).with_local(2, 3, Local::clone);
        assert_eq!(local.occupied_levels().count(), 2);
        assert_eq!(local.zero_rows, 1);

        assert_eq!(local.levels[0].size, 1);
        assert_eq!(local.levels[0].odd_counts, [0, 1, 0, 0]);
        assert!(!local.levels[0].twisted);

        assert_eq!(local.levels[1].size, 2);
        assert!(!local.levels[1].has_odd_block());
        assert!(local.levels[1].twisted);
    }

    #[test]
    fn two_non_squares_make_a_square() {
        // The squares modulo 5 are 1 and 4.
        let local = form(&[&[2, 0, 0], &[0, 3, 0], &[0, 0, 10]], 0).with_local(5, 2, Local::clone);
        assert_eq!((local.levels[0].size, local.levels[0].twisted), (2, false));
        assert_eq!((local.levels[1].size, local.levels[1].twisted), (1, true));
    }

    #[test]
    fn a_finer_splitting_replaces_one_that_is_too_coarse() {
        // 3¹⁹ is the last power of 3 below 2³¹.
        let form = form(&[&[3_i64.pow(20)]], 0);
        assert_eq!(form.with_local(3, 1, |local| local.zero_rows), 1);
        assert_eq!(form.with_local(3, 21, |local| local.levels[20].size), 1);
        assert_eq!(form.locals.borrow().len(), 1);
    }
}
