//! Mutation: cut out a tangle, turn it half round, and put it back. Section 8 of the paper shows
//! that a link and its mutant have the same invariant.
//!
//! A half turn in the plane keeps the order of the slots round every crossing. So nothing changes
//! but the four edges that were cut: each exit of the tangle is joined to the loose end outside
//! that the opposite exit had.
//!
//! ```text
//!      b       a            b       a
//!       ╲1   0╱              ╲3   2╱
//!       tangle       →       tangle
//!       ╱2   3╲              ╱0   1╲
//!      c       d            c       d
//! ```
//!
//! Two exits lead in and two out. If opposite exits agree, all strands still fit after the turn. If
//! not, all four run against the strands outside, and everything inside is reversed. Either way
//! the orientation outside stays, and every crossing keeps its number and its sign.
//!
//! For example, the pretzel link P(3, 5, 7, 9) is a ring of four columns. Turning two neighbouring
//! columns together exchanges them, and gives P(5, 3, 7, 9).

use super::indices::SLOTS;
use super::tangle::EXITS;
use super::{Code, Dart, Diagram, Edge, Tangle};
use crate::error::{Result, refuse};

impl Tangle {
    /// The exit whose place the one at `index` takes in a half turn.
    fn opposite_exit(&self, index: usize) -> Dart {
        self.exits[(index + EXITS / 2) % EXITS]
    }
}

impl Diagram {
    /// The mutant: `tangle`, one of [`Self::tangles`], turned half round in the plane. Where the
    /// turn would set strands against each other, everything inside is reversed, so the orientation
    /// outside stays.
    ///
    /// ```
    /// use pottsknot::{GoeritzForm, parse_link};
    ///
    /// let knot = parse_link("conway knot")?;
    /// let mutant = knot.mutant(&knot.tangles()?[0])?;
    /// assert_eq!(
    ///     GoeritzForm::of(&mutant).series(1, 12)?,
    ///     GoeritzForm::of(&knot).series(1, 12)?,
    /// );
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn mutant(&self, tangle: &Tangle) -> Result<Self> {
        if !self.tangles()?.contains(tangle) {
            refuse!("This tangle belongs to another diagram.");
        }

        let wiring = self.wiring_after_turn(tangle);
        let entries = self.entries_after_turn(tangle);
        let mut code = Code::traced(&wiring, entries.into_iter());

        // Crossing-free loops have no slots to be traced through.
        for passes in &self.code().components {
            if passes.is_empty() {
                code.components.push(Vec::new());
            }
        }
        Self::new(code)
    }

    /// For each slot, the slot at the other end of its edge once `tangle` is turned.
    fn wiring_after_turn(&self, tangle: &Tangle) -> Vec<Dart> {
        let mut across: Vec<_> = (0..SLOTS * self.crossings())
            .map(|dart| self.across(Dart(dart)))
            .collect();

        for (index, &exit) in tangle.exits.iter().enumerate() {
            let outside = self.across(tangle.opposite_exit(index));
            across[exit.0] = outside;
            across[outside.0] = exit;
        }
        across
    }

    /// The slots by which strands enter crossings once `tangle` is turned. Those outside it come
    /// first, so a component that reaches outside starts there.
    fn entries_after_turn(&self, tangle: &Tangle) -> Vec<Dart> {
        let leads_out = |exit: Dart| self.tail(self.edge_at(exit)) == Some(exit);
        let strands_fit = leads_out(tangle.exits[0]) == leads_out(tangle.opposite_exit(0));

        let mut outside = Vec::new();
        let mut inside = Vec::new();
        for head in (0..self.edges()).filter_map(|edge| self.head(Edge(edge))) {
            if !tangle.crossings.contains(&head.crossing()) {
                outside.push(head);
            } else if strands_fit {
                inside.push(head);
            } else {
                inside.push(head.opposite());
            }
        }
        [outside, inside].concat()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::Crossing;
    use crate::parse_link;

    /// For the ring of columns of a pretzel link, the sums of the lengths of neighbours, sorted.
    /// They are the sizes of the faces between the columns.
    fn neighbour_sums(pretzel: &Diagram) -> Vec<usize> {
        let mut sizes: Vec<_> = pretzel.boundaries().iter().map(Vec::len).collect();
        sizes.retain(|&size| size > 4);
        sizes.sort();
        sizes
    }

    #[test]
    fn turning_two_columns_of_a_pretzel_exchanges_them() {
        let pretzel = parse_link("P(3,5,7,9)").unwrap();
        assert_eq!(neighbour_sums(&pretzel), [8, 12, 12, 16]);

        let exchanged = [8, 10, 14, 16];
        let tangles = pretzel.tangles().unwrap();
        let is_found = tangles
            .iter()
            .filter(|tangle| tangle.crossings.len() == 3 + 5)
            .any(|tangle| neighbour_sums(&pretzel.mutant(tangle).unwrap()) == exchanged);
        assert!(is_found);
    }

    #[test]
    fn every_mutant_keeps_the_signs_and_the_components() {
        for text in ["4_1", "6_2", "P(2,-2,2,-2)", "P(3,3,-2) ⊔ unknot"] {
            let link = parse_link(text).unwrap();
            let tangles = link.tangles().unwrap();
            assert!(!tangles.is_empty(), "{text}");

            for tangle in &tangles {
                let mutant = link.mutant(tangle).unwrap();
                assert_eq!(mutant.code().signs, link.code().signs, "{text}");
                assert_eq!(mutant.components(), link.components(), "{text}");
            }
        }
    }

    #[test]
    fn a_foreign_tangle_is_refused() {
        let knot = parse_link("4_1").unwrap();
        let mut tangle = knot.tangles().unwrap().remove(0);
        tangle.crossings.push(Crossing(9));
        assert!(knot.mutant(&tangle).is_err());
    }
}
