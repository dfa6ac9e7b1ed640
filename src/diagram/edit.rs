//! The elementary edits of a Gauss code, from which the moves and operations are made.
//!
//! None of them checks its result. That is left to [`Diagram::new`](super::Diagram::new), so a
//! code may be incomplete between two edits.

use super::{Code, Crossing, Location, Pass, Sign};

impl Code {
    /// Adds a crossing that no component visits yet.
    pub(crate) fn add_crossing(&mut self, sign: Sign) -> Crossing {
        self.signs.push(sign);
        Crossing(self.signs.len() - 1)
    }

    /// Puts two passes in before the one at `location`, which moves the later passes of that
    /// component along.
    pub(super) fn insert_passes(&mut self, location: Location, passes: [Pass; 2]) {
        let gap = location.position..location.position;
        self.components[location.component].splice(gap, passes);
    }

    /// Exchanges the pass at `location` with the one before it on its component.
    pub(super) fn swap_with_previous(&mut self, location: Location) {
        let passes = &mut self.components[location.component];
        let previous = (location.position + passes.len() - 1) % passes.len();
        passes.swap(previous, location.position);
    }

    /// Lets the strands through the crossings that `gone` picks run on as if those were not there.
    /// The other crossings keep their order, and are numbered afresh.
    pub(crate) fn remove_crossings(&mut self, gone: &dyn Fn(Crossing) -> bool) {
        let old_signs = std::mem::take(&mut self.signs);
        let mut new_numbers = vec![None; old_signs.len()];
        for (old_number, &sign) in old_signs.iter().enumerate() {
            if !gone(Crossing(old_number)) {
                new_numbers[old_number] = Some(self.add_crossing(sign));
            }
        }

        let renumbered = |&pass: &Pass| {
            let crossing = new_numbers[pass.crossing.0]?;
            Some(Pass { crossing, ..pass })
        };
        for passes in &mut self.components {
            *passes = passes.iter().filter_map(renumbered).collect();
        }
    }

    /// Exchanges over and under at the crossings that `chosen` picks, which changes their signs.
    pub(crate) fn flip(&mut self, chosen: &dyn Fn(Crossing) -> bool) {
        for pass in self.components.iter_mut().flatten() {
            if !chosen(pass.crossing) {
                continue;
            }
            // A crossing comes up twice, and its sign must change only once.
            if pass.over {
                self.signs[pass.crossing.0] = -self.signs[pass.crossing.0];
            }
            *pass = pass.partner();
        }
    }

    /// Makes one component run the other way.
    pub(super) fn reverse(&mut self, component: usize) {
        let passes = &mut self.components[component];
        passes.reverse();

        // Reversing one strand of a crossing changes its sign. Where the component crosses itself
        // both strands are reversed, and the two changes cancel.
        for pass in passes {
            self.signs[pass.crossing.0] = -self.signs[pass.crossing.0];
        }
    }

    /// Sets `other` beside this code. Its crossings and components come after those already here.
    pub(crate) fn append(&mut self, other: &Self) {
        let offset = self.signs.len();
        let shifted = |&pass: &Pass| Pass {
            crossing: Crossing(offset + pass.crossing.0),
            ..pass
        };
        for passes in &other.components {
            self.components.push(passes.iter().map(shifted).collect());
        }
        self.signs.extend(&other.signs);
    }

    /// Ties the first component of `other` into the first of this code: both are cut open before
    /// their first passes, and one is walked after the other.
    pub(crate) fn splice(&mut self, other: &Self) {
        let first_of_other = self.components.len();
        self.append(other);
        let passes = self.components.remove(first_of_other);
        self.components[0].extend(passes);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::samples::{HOPF, KINK, code};

    #[test]
    fn removing_crossings_renumbers_the_rest_and_may_leave_a_loop() {
        let mut kinks = code("O0+ U0+ | O1- U1- U2+ O2+");
        kinks.remove_crossings(&|crossing| crossing != Crossing(1));
        assert_eq!(kinks, code("| O0- U0-"));
    }

    #[test]
    fn a_flip_changes_the_levels_and_the_sign() {
        let mut hopf = code(HOPF);
        hopf.flip(&|crossing| crossing == Crossing(1));
        assert_eq!(hopf, code("O0+ O1- | U0+ U1-"));
    }

    #[test]
    fn reversing_keeps_the_sign_where_a_component_crosses_itself() {
        let mut kinked_hopf = code("O0+ U1+ O2+ U2+ | U0+ O1+");
        kinked_hopf.reverse(0);
        assert_eq!(kinked_hopf, code("U2+ O2+ U1- O0- | U0- O1-"));
    }

    #[test]
    fn the_first_pass_swaps_with_the_last() {
        let mut kinks = code("O0+ U0+ O1+ U1+");
        kinks.swap_with_previous(Location {
            component: 0,
            position: 0,
        });
        assert_eq!(kinks, code("U1+ U0+ O1+ O0+"));
    }

    #[test]
    fn splicing_joins_only_the_first_components() {
        let mut sum = code(KINK);
        sum.splice(&code(HOPF));
        assert_eq!(sum, code("O0+ U0+ O1+ U2+ | U1+ O2+"));
    }
}
