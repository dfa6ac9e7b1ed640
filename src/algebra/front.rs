//! A front: the small dense part of a sparse symmetric matrix in which elimination takes place.
//!
//! The aim is to make the matrix block-diagonal by a change of basis, modulo a power of a prime p.
//! Think of it as a quadratic form, with one *variable* for each row. Eliminating a variable
//! changes only the entries among its neighbours, the variables with an entry in its row. So the
//! caller gathers a variable and its neighbours in a front, eliminates there, and later adds what
//! is left to another front.
//!
//! # Invariant
//!
//! The blocks split off so far, beside the sum of all fronts and of the entries not yet put in
//! one, are congruent to the original matrix. An entry of a front may thus be only part of a sum.
//! A variable is *complete* when nothing outside this front adds to its row, and only then may it
//! be eliminated.
//!
//! # Pivots
//!
//! One step splits off a pivot P, and leaves the Schur complement in place of the rest:
//!
//! ```text
//! ┌ P   R ┐        ┌ P   0          ┐
//! └ Rᵀ  S ┘   →    └ 0   S − RᵀP⁻¹R ┘
//! ```
//!
//! Modulo a prime power, P need not have an inverse. It is enough that P = pᵛ·B with B invertible,
//! and that pᵛ divides R, for then RᵀP⁻¹R can be read as (R/pᵛ)ᵀ·B⁻¹·R. The *valuation* of an entry
//! is the number of times that p divides it, so v must be the least valuation in the pivot's rows.
//! [`Pivot`] lists the ways in which that can happen. A complete variable that fits none of them
//! waits in the front. None waits for ever: once all are complete, an entry of least valuation in
//! the whole front gives a pivot.
//!
//! # Example
//!
//! Modulo 9, with the variables becoming complete in the order x, y, z:
//!
//! ```text
//!      x  y  z
//! x    3  1  0       x waits, as its diagonal 3 does not divide the 1 in its row.
//! y    1  3  1       y is no pivot alone either, but x and y are a pair, with det B = 8.
//! z    0  1  0       That leaves z with 0 − 3/8 ≡ 3, which is the block 3¹·(1).
//! ```

use super::ring::{INFINITE_VALUATION, Ring};
use super::triangle::{Slot, Triangle};
use super::{Block, Splitting};

/// Some of the variables of a matrix, and the entries among them.
#[derive(Clone, Debug, Default)]
pub struct Front {
    /// The variable in each slot, that is, in each row of `entries`.
    variables: Vec<usize>,
    entries: Triangle,
}

/// The slot of each variable in the front that is being assembled.
///
/// One table serves all fronts in turn. Clearing it would cost more than most fronts do, so it is
/// full of stale slots, and one is believed only if the front has that variable there.
pub struct SlotTable(Vec<Slot>);

impl SlotTable {
    pub fn new(variables: usize) -> Self {
        Self(vec![Slot::default(); variables])
    }
}

/// The slot of a complete variable, with the least valuation in its row.
#[derive(Clone, Copy)]
struct Candidate {
    slot: Slot,
    valuation: u32,
}

/// What can be split off a front.
enum Pivot {
    /// A row of zeros, which is apart from the rest already.
    Zero(Slot),
    /// A row whose least valuation is on the diagonal.
    Single(Candidate),
    /// Two rows with the same least valuation, which they have where they meet and not on the
    /// diagonal. Modulo p, B is then [[0, b], [b, 0]] with b ≠ 0, and so it is invertible.
    Pair {
        later: Slot,
        earlier: Slot,
        valuation: u32,
    },
}

// Assembly.
impl Front {
    pub fn variables(&self) -> &[usize] {
        &self.variables
    }

    /// Makes `table` describe this front, as [`Self::slot_for`] and [`Self::absorb`] require.
    /// Eliminating moves variables to other slots, so the table is stale after that.
    pub fn note_slots(&self, table: &mut SlotTable) {
        for (index, &variable) in self.variables.iter().enumerate() {
            table.0[variable] = Slot(index);
        }
    }

    /// The slot of a variable. If the front lacks it, it is added with a row of zeros.
    pub fn slot_for(&mut self, variable: usize, table: &mut SlotTable) -> Slot {
        let slot = &mut table.0[variable];
        let is_present = self.variables.get(slot.0) == Some(&variable);
        if !is_present {
            self.variables.push(variable);
            *slot = self.entries.push_zeros();
        }
        *slot
    }

    /// Adds `value` to the one entry that stands for both (i, j) and (j, i).
    pub fn add(&mut self, i: Slot, j: Slot, value: u64, ring: Ring) {
        let entry = self.entries.get_mut(i, j);
        *entry = ring.plus(*entry, value);
    }

    /// Adds the entries of `other` to this front, which grows to hold the variables of both.
    pub fn absorb(&mut self, other: &Self, table: &mut SlotTable, ring: Ring) {
        let new_slots: Vec<Slot> = other
            .variables
            .iter()
            .map(|&variable| self.slot_for(variable, table))
            .collect();

        for (old_slot, &row) in other.entries.slots().zip(&new_slots) {
            for (&value, &column) in other.entries.lower_row(old_slot).iter().zip(&new_slots) {
                self.add(row, column, value, ring);
            }
        }
    }
}

// The choice of a pivot.
impl Front {
    /// A pivot among the complete variables, if there is one.
    fn find_pivot(&self, is_complete: &dyn Fn(usize) -> bool, ring: Ring) -> Option<Pivot> {
        let mut waiting = Vec::new();
        for slot in self.entries.slots() {
            if !is_complete(self.variables[slot.0]) {
                continue;
            }
            let valuation = self.least_valuation(slot, ring);
            if valuation == INFINITE_VALUATION {
                return Some(Pivot::Zero(slot));
            }
            let candidate = Candidate { slot, valuation };
            if ring.valuation(self.entries.get(slot, slot)) == valuation {
                return Some(Pivot::Single(candidate));
            }
            waiting.push(candidate);
        }
        self.find_pair(&waiting, ring)
    }

    /// A pair among candidates that are in the order of their slots, and are no pivots alone.
    fn find_pair(&self, waiting: &[Candidate], ring: Ring) -> Option<Pivot> {
        for (index, later) in waiting.iter().enumerate() {
            let valuation = later.valuation;
            for earlier in &waiting[..index] {
                if earlier.valuation == valuation
                    && ring.valuation(self.entries.get(later.slot, earlier.slot)) == valuation
                {
                    return Some(Pivot::Pair {
                        later: later.slot,
                        earlier: earlier.slot,
                        valuation,
                    });
                }
            }
        }
        None
    }

    fn least_valuation(&self, row: Slot, ring: Ring) -> u32 {
        // The diagonal entry goes first: it is usually a unit, and then the rest need not be read.
        let mut least = ring.valuation(self.entries.get(row, row));
        for column in self.entries.slots() {
            if least == 0 {
                break;
            }
            least = least.min(ring.valuation(self.entries.get(row, column)));
        }
        least
    }
}

// Elimination.
impl Front {
    /// Moves blocks and zero rows to `splitting`, until the complete variables hold no pivot.
    pub fn eliminate(
        &mut self,
        is_complete: &dyn Fn(usize) -> bool,
        ring: Ring,
        splitting: &mut Splitting,
    ) {
        while let Some(pivot) = self.find_pivot(is_complete, ring) {
            match pivot {
                Pivot::Zero(slot) => {
                    self.entries.swap_remove(slot);
                    splitting.null.push(self.variables.swap_remove(slot.0));
                }
                Pivot::Single(Candidate { slot, valuation }) => {
                    let block = self.split_off_single(slot, valuation, ring);
                    splitting.blocks.push(block);
                }
                Pivot::Pair {
                    later,
                    earlier,
                    valuation,
                } => {
                    let block = self.split_off_pair(later, earlier, valuation, ring);
                    splitting.blocks.push(block);
                }
            }
        }
    }

    /// With B = (u) and R the one row r, the rest loses (r/pᵛ)ᵀ·r / u.
    fn split_off_single(&mut self, slot: Slot, valuation: u32, ring: Ring) -> Block {
        let variable = self.variables.swap_remove(slot.0);
        let row = self.entries.swap_remove(slot);

        let power = ring.prime_power(valuation);
        let unit = row.diagonal / power;
        let factor = ring.negative(ring.inverse(unit));
        self.add_outer_product(factor, &row.others, power, &row.others, ring);

        Block {
            first: variable,
            second: None,
            valuation,
            unit,
        }
    }

    /// With R the two rows r and s, and
    ///
    /// ```text
    /// B = ┌ a  b ┐        det B · B⁻¹ = ┌  c  −b ┐
    ///     └ b  c ┘,                     └ −b   a ┘,
    /// ```
    ///
    /// the rest loses ((r/pᵛ)ᵀ·(c·r − b·s) + (s/pᵛ)ᵀ·(a·s − b·r)) / det B.
    fn split_off_pair(&mut self, later: Slot, earlier: Slot, valuation: u32, ring: Ring) -> Block {
        // Taking a row out moves only the last one, so the later must go first.
        debug_assert!(earlier.0 < later.0);
        let first = self.variables.swap_remove(later.0);
        let second = self.variables.swap_remove(earlier.0);
        let mut first_row = self.entries.swap_remove(later);
        let second_row = self.entries.swap_remove(earlier);
        // The first row left before the second's column did, so it still has that entry.
        let shared = first_row.others.swap_remove(earlier.0);

        let power = ring.prime_power(valuation);
        let a = first_row.diagonal / power;
        let minus_b = ring.negative(shared / power);
        let c = second_row.diagonal / power;
        let b_squared = ring.times(minus_b, minus_b);
        let determinant = ring.plus(ring.times(a, c), ring.negative(b_squared));

        // Neither outer product is symmetric, but their sum is, so one triangle of it is enough.
        let r = &first_row.others;
        let s = &second_row.others;
        let factor = ring.negative(ring.inverse(determinant));
        self.add_outer_product(factor, r, power, &combine(c, r, minus_b, s, ring), ring);
        self.add_outer_product(factor, s, power, &combine(a, s, minus_b, r, ring), ring);

        Block {
            first,
            second: Some(second),
            valuation,
            unit: determinant,
        }
    }

    /// Adds the lower triangle of `factor`·(`left`/`power`)ᵀ·`right`, for two rows that `power`
    /// divides.
    ///
    /// A quotient by pᵛ is known only modulo the modulus over pᵛ. No precision is lost all the
    /// same, since it is multiplied by `right`, a multiple of pᵛ.
    fn add_outer_product(
        &mut self,
        factor: u64,
        left: &[u64],
        power: u64,
        right: &[u64],
        ring: Ring,
    ) {
        for (row, &entry) in self.entries.slots().zip(left) {
            if entry == 0 {
                continue;
            }
            debug_assert!(entry.is_multiple_of(power), "a pivot divides its rows");
            // Most pivots are units, and a division is slow even when it is by 1.
            let quotient = if power == 1 { entry } else { entry / power };
            let row_factor = ring.times(quotient, factor);
            ring.add_multiple(self.entries.lower_row_mut(row), right, row_factor);
        }
    }
}

/// The row a·x + b·y.
fn combine(a: u64, x: &[u64], b: u64, y: &[u64], ring: Ring) -> Vec<u64> {
    let mut sum = vec![0; x.len()];
    ring.add_multiple(&mut sum, x, a);
    ring.add_multiple(&mut sum, y, b);
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    const X: usize = 0;
    const Y: usize = 1;
    const Z: usize = 2;

    /// The front with these variables, and this lower triangle among them.
    fn front_of(variables: &[usize], lower: &[&[u64]], ring: Ring) -> Front {
        let mut front = Front::default();
        let mut table = SlotTable::new(3);
        for (&variable, values) in variables.iter().zip(lower) {
            let row = front.slot_for(variable, &mut table);
            for (column, &value) in values.iter().enumerate() {
                front.add(row, Slot(column), value, ring);
            }
        }
        front
    }

    /// What comes off when the variables up to `last` are complete.
    fn eliminate_up_to(last: usize, front: &mut Front, ring: Ring) -> Splitting {
        let mut splitting = Splitting::default();
        front.eliminate(&|variable| variable <= last, ring, &mut splitting);
        splitting
    }

    #[test]
    fn the_worked_example() {
        let ring = Ring::new(3, 2);
        let mut front = front_of(&[X, Y, Z], &[&[3], &[1, 3], &[0, 1, 0]], ring);
        assert_eq!(eliminate_up_to(X, &mut front, ring).blocks, []);

        let pair = Block {
            first: Y,
            second: Some(X),
            valuation: 0,
            unit: 8,
        };
        assert_eq!(eliminate_up_to(Y, &mut front, ring).blocks, [pair]);

        let single = Block {
            first: Z,
            second: None,
            valuation: 1,
            unit: 1,
        };
        assert_eq!(eliminate_up_to(Z, &mut front, ring).blocks, [single]);
        assert_eq!(front.variables(), []);
    }

    #[test]
    fn a_pivot_need_only_divide_its_own_row() {
        let ring = Ring::new(3, 3);
        let mut front = front_of(&[X, Y], &[&[3], &[6, 13]], ring);
        assert_eq!(eliminate_up_to(X, &mut front, ring).blocks[0].valuation, 1);
        assert_eq!(front.entries.lower_row(Slot(0)), [13 - 6 * 6 / 3]);
    }

    #[test]
    fn a_pair_may_be_a_multiple_of_the_prime() {
        // P = 2·[[2, 1], [1, 2]] and R = (2, 4)ᵀ, so RᵀP⁻¹R = 4.
        let ring = Ring::new(2, 4);
        let mut front = front_of(&[X, Y, Z], &[&[4], &[2, 4], &[2, 4, 5]], ring);
        let block = eliminate_up_to(Y, &mut front, ring).blocks[0];
        assert_eq!((block.size(), block.valuation, block.unit), (2, 1, 3));
        assert_eq!(front.entries.lower_row(Slot(0)), [5 - 4]);
    }

    #[test]
    fn rows_of_different_valuations_are_no_pair() {
        // The 3 that x and y share is the least in the row of x, but y also has a 1.
        let ring = Ring::new(3, 2);
        let mut front = front_of(&[X, Y, Z], &[&[0], &[3, 0], &[0, 1, 0]], ring);
        assert_eq!(eliminate_up_to(Y, &mut front, ring).blocks, []);
        assert_eq!(front.variables(), [X, Y, Z]);
    }

    #[test]
    fn a_zero_row_leaves_only_when_it_is_complete() {
        let ring = Ring::new(5, 1);
        let mut front = front_of(&[X, Y], &[&[1], &[2, 4]], ring);
        assert_eq!(eliminate_up_to(X, &mut front, ring).null, []);
        assert_eq!(eliminate_up_to(Y, &mut front, ring).null, [Y]);
    }

    #[test]
    fn absorbing_matches_entries_by_variable() {
        let ring = Ring::new(7, 1);
        let mut front = front_of(&[X, Y], &[&[1], &[2, 3]], ring);
        let other = front_of(&[Z, Y], &[&[4], &[5, 6]], ring);

        // The table is left with a stale slot for z, where the front has x.
        let mut table = SlotTable::new(3);
        other.note_slots(&mut table);
        front.note_slots(&mut table);
        front.absorb(&other, &mut table, ring);

        assert_eq!(front.variables(), [X, Y, Z]);
        assert_eq!(front.entries.lower_row(Slot(1)), [2, (3 + 6) % 7]);
        assert_eq!(front.entries.lower_row(Slot(2)), [0, 5, 4]);
    }
}
