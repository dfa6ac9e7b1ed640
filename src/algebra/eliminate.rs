//! The Jordan splitting of a sparse symmetric matrix modulo a prime power: a change of basis that
//! leaves blocks of size 1 and 2 along the diagonal, and zeros.
//!
//! The method is multifrontal. The variables, one for each row, take turns in an order that makes
//! few new entries. In its turn, a variable gets a small dense [`Front`]: the sum of its own row
//! and of the fronts that wait for it. Whatever can be is eliminated there, and the rest waits for
//! the first of its variables whose turn is still to come.
//!
//! The invariant is that a front always waits for its earliest such variable. So by the turn of x,
//! all the fronts that hold x have met, and its row is complete. With x and y each joined to z:
//!
//! ```text
//! turn of x    front {x, z}, x eliminated    {z} ─┐
//! turn of y    front {y, z}, y eliminated    {z} ─┤ both wait for z
//! turn of z    front {z},    z eliminated    ◄────┘
//! ```
//!
//! A pivot need only divide the rest of its own rows, not of the whole matrix, so most can be used
//! at once even at a prime that divides the matrix often. One that cannot travels on with its
//! front until a partner arrives.

use super::SymmetricMatrix;
use super::front::{Front, SlotTable};
use super::ring::Ring;
use super::sorting::positions_in;

/// One block pᵛ·B of a splitting, with B invertible.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    /// The variable eliminated.
    pub first: usize,
    /// The other variable if B is 2×2. Both diagonal entries of B are then multiples of p.
    pub second: Option<usize>,
    /// The exponent v.
    pub valuation: u32,
    /// det B, known modulo the modulus divided by pᵛ.
    pub unit: u64,
}

impl Block {
    /// The number of rows, 1 or 2.
    pub fn size(&self) -> u32 {
        if self.second.is_some() { 2 } else { 1 }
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
///
/// ```
/// use pottsknot::algebra::{SymmetricMatrix, split};
///
/// // Modulo 9 this is congruent to diag(2, 3/2), and 3/2 = 3¹·2.
/// let matrix = SymmetricMatrix::from_dense(&[vec![2, 1], vec![1, 2]]);
/// let blocks = split(&matrix, 3, 2).blocks;
/// assert_eq!((blocks[0].valuation, blocks[0].unit), (0, 2));
/// assert_eq!((blocks[1].valuation, blocks[1].unit), (1, 2));
/// ```
pub fn split(matrix: &SymmetricMatrix, prime: u64, exponent: u32) -> Splitting {
    let ring = Ring::new(prime, exponent);
    let turn_of = positions_in(matrix.order());
    let mut waiting = vec![Waiting::default(); matrix.size()];
    let mut table = SlotTable::new(matrix.size());
    let mut splitting = Splitting {
        blocks: Vec::with_capacity(matrix.size()),
        null: Vec::new(),
    };

    for (turn, &variable) in matrix.order().iter().enumerate() {
        let mut front = waiting[turn].take_sum(&mut table, ring);

        // An entry joins a front once, in the turn of the earlier of its two variables.
        let row = front.slot_for(variable, &mut table);
        for &(other, value) in matrix.row(variable) {
            if turn_of[other] >= turn {
                let column = front.slot_for(other, &mut table);
                front.add(row, column, ring.element(value), ring);
            }
        }

        front.eliminate(&|other| turn_of[other] <= turn, ring, &mut splitting);

        let turns = front.variables().iter().map(|&other| turn_of[other]);
        match turns.filter(|&other_turn| other_turn > turn).min() {
            Some(next_turn) => waiting[next_turn].push(front),
            None => debug_assert!(
                front.variables().is_empty(),
                "a front of complete variables always has a pivot"
            ),
        }
    }
    splitting
}

/// The fronts that wait for one variable. The largest is kept first, so that the others are added
/// to it and it is never copied.
#[derive(Clone, Default)]
struct Waiting {
    fronts: Vec<Front>,
}

impl Waiting {
    fn push(&mut self, front: Front) {
        let size = front.variables().len();
        let last = self.fronts.len();
        self.fronts.push(front);
        if size > self.fronts[0].variables().len() {
            self.fronts.swap(0, last);
        }
    }

    /// Adds up the fronts, and leaves `table` describing the sum. It is empty if none waits.
    fn take_sum(&mut self, table: &mut SlotTable, ring: Ring) -> Front {
        let mut fronts = std::mem::take(&mut self.fronts).into_iter();
        let mut sum = fronts.next().unwrap_or_default();
        sum.note_slots(table);
        for front in fronts {
            sum.absorb(&front, table, ring);
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_fronts_meet_at_a_shared_variable() {
        let matrix = SymmetricMatrix::from_dense(&[vec![1], vec![0, 1], vec![2, 3, 20]]);
        let blocks = split(&matrix, 101, 1).blocks;
        let units: Vec<u64> = blocks.iter().map(|block| block.unit).collect();
        assert_eq!(units, [1, 1, 20 - 2 * 2 - 3 * 3]);
    }

    #[test]
    fn a_variable_waits_through_other_turns_for_its_partner() {
        let matrix = SymmetricMatrix::from_dense(&[vec![0], vec![0, 1], vec![1, 0, 0]]);
        let blocks = split(&matrix, 2, 3).blocks;
        assert_eq!((blocks[0].first, blocks[0].second), (1, None));
        assert_eq!((blocks[1].first, blocks[1].second), (2, Some(0)));
        assert_eq!(blocks[1].unit, 8 - 1);
    }

    #[test]
    fn multiples_of_the_modulus_are_zero_rows() {
        let matrix = SymmetricMatrix::from_dense(&[vec![9], vec![-18, 0]]);
        let splitting = split(&matrix, 3, 2);
        assert_eq!(splitting.blocks, []);
        assert_eq!(splitting.null, [0, 1]);
    }

    #[test]
    fn the_empty_matrix_has_no_parts() {
        let splitting = split(&SymmetricMatrix::from_dense(&[]), 3, 2);
        assert_eq!(splitting.blocks, []);
        assert_eq!(splitting.null, []);
    }
}
