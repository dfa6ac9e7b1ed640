//! Storage for a dense symmetric matrix that keeps gaining and losing rows.
//!
//! Only the lower triangle is kept, row after row in one list. The place of an entry does not
//! depend on the size of the matrix, so rows come and go at the end without moving the others:
//!
//! ```text
//! row 0    0
//! row 1    1  2
//! row 2    3  4  5        row i starts at place i(i + 1)/2
//! ```

/// The number of a row of a [`Triangle`], and of the matching column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Slot(pub usize);

/// A dense symmetric matrix.
#[derive(Clone, Debug, Default)]
pub struct Triangle {
    size: usize,
    entries: Vec<u64>,
}

/// A row that has been taken out of a [`Triangle`].
#[derive(Debug, PartialEq, Eq)]
pub struct TakenRow {
    pub diagonal: u64,
    /// Its entries in the columns that remain, by the slots that they have afterwards.
    pub others: Vec<u64>,
}

fn row_start(row: usize) -> usize {
    row * (row + 1) / 2
}

fn place(i: Slot, j: Slot) -> usize {
    row_start(i.0.max(j.0)) + i.0.min(j.0)
}

impl Triangle {
    pub fn slots(&self) -> impl Iterator<Item = Slot> + use<> {
        (0..self.size).map(Slot)
    }

    /// The entry at (i, j), which is also that at (j, i).
    pub fn get(&self, i: Slot, j: Slot) -> u64 {
        self.entries[place(i, j)]
    }

    pub fn get_mut(&mut self, i: Slot, j: Slot) -> &mut u64 {
        &mut self.entries[place(i, j)]
    }

    /// A row up to and including its diagonal entry.
    pub fn lower_row(&self, row: Slot) -> &[u64] {
        &self.entries[row_start(row.0)..row_start(row.0 + 1)]
    }

    pub fn lower_row_mut(&mut self, row: Slot) -> &mut [u64] {
        &mut self.entries[row_start(row.0)..row_start(row.0 + 1)]
    }

    /// Appends a row and column of zeros.
    pub fn push_zeros(&mut self) -> Slot {
        let slot = Slot(self.size);
        self.size += 1;
        self.entries.resize(row_start(self.size), 0);
        slot
    }

    /// Takes out a row and its column. The last ones move into the gap, as in [`Vec::swap_remove`].
    pub fn swap_remove(&mut self, gap: Slot) -> TakenRow {
        let mut others: Vec<u64> = self.slots().map(|column| self.get(gap, column)).collect();
        let diagonal = others.swap_remove(gap.0);

        self.size -= 1;
        let last = Slot(self.size);
        if gap != last {
            for column in self.slots() {
                let source = if column == gap { last } else { column };
                *self.get_mut(gap, column) = self.get(last, source);
            }
        }
        self.entries.truncate(row_start(self.size));

        TakenRow { diagonal, others }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The matrix of the sketch above, in which each entry is its own place.
    fn numbered() -> Triangle {
        Triangle {
            size: 3,
            entries: (0..6).collect(),
        }
    }

    #[test]
    fn a_new_row_leaves_the_others_in_place() {
        let mut triangle = numbered();
        assert_eq!(triangle.push_zeros(), Slot(3));
        assert_eq!(triangle.lower_row(Slot(2)), [3, 4, 5]);
        assert_eq!(triangle.lower_row(Slot(3)), [0; 4]);
        assert_eq!(triangle.get(Slot(1), Slot(2)), 4);
    }

    #[test]
    fn the_last_row_fills_the_gap() {
        let mut triangle = numbered();
        let taken = triangle.swap_remove(Slot(0));
        assert_eq!(taken.diagonal, 0);
        assert_eq!(taken.others, [3, 1]);
        assert_eq!(triangle.entries, [5, 4, 2]);
    }

    #[test]
    fn taking_the_last_row_moves_nothing() {
        let mut triangle = numbered();
        assert_eq!(triangle.swap_remove(Slot(2)).others, [3, 4]);
        assert_eq!(triangle.swap_remove(Slot(1)).others, [1]);
        assert_eq!(triangle.swap_remove(Slot(0)).others, []);
        assert_eq!(triangle.entries, []);
    }
}
