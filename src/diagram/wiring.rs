//! Reading a Gauss code off the wiring of a diagram: which slot is joined to which.
//!
//! Each crossing has four slots in counter-clockwise order, with the under-strand in 0 and 2 and
//! the over-strand in 1 and 3. The wiring has no orientation, so the caller says by which slot each
//! strand enters some crossing. From there the strand is followed, straight through every crossing
//! and along the wire to the next, until it closes. Once both strands of a crossing are directed,
//! its sign is known: positive if the upper one enters one slot clockwise from the lower one.
//!
//! ```text
//!      ╭───2
//!      │   ┆              Wires 2–3 and 0–1. A strand that enters by 0 goes under to 2, round
//!      3───────1          to 3, over to 1 and round to 0. Slot 3 is clockwise from slot 0, so
//!          ┆   │          the crossing is positive. Entering by 2 reverses both strands, and
//!          0───╯          keeps the sign.
//! ```

use super::indices::SLOTS;
use super::{Code, Crossing, Dart, Pass, Sign};

impl Code {
    /// The code of the crossings in which slot `d` is joined to slot `across[d]`.
    ///
    /// Each component starts at, and enters by, the first of `starts` that is on it. A strand with
    /// no start is left out, and [`Self::check`] refuses such a code.
    pub(crate) fn traced(across: &[Dart], starts: impl Iterator<Item = Dart>) -> Self {
        let crossings = across.len() / SLOTS;
        let mut tracer = Tracer {
            across,
            entries: vec![None; 2 * crossings],
        };

        let mut components = Vec::new();
        for start in starts {
            let passes = tracer.follow(start);
            if !passes.is_empty() {
                components.push(passes);
            }
        }

        let signs = (0..crossings)
            .map(|crossing| tracer.sign(Crossing(crossing)))
            .collect();
        Self { components, signs }
    }
}

/// The wiring, and the directions found so far.
struct Tracer<'a> {
    across: &'a [Dart],
    /// The slot by which each pass was entered, by [`Pass::index`].
    entries: Vec<Option<Dart>>,
}

impl Tracer<'_> {
    /// The passes of the strand that enters by `start`; none if it has been followed already.
    fn follow(&mut self, start: Dart) -> Vec<Pass> {
        let mut passes = Vec::new();
        let mut entry = start;
        loop {
            let pass = Pass {
                crossing: entry.crossing(),
                over: entry.is_over(),
            };
            if self.entries[pass.index()].is_some() {
                return passes;
            }

            self.entries[pass.index()] = Some(entry);
            passes.push(pass);
            entry = self.across[entry.opposite().0];
        }
    }

    /// The sign of a crossing whose two strands have been followed.
    fn sign(&self, crossing: Crossing) -> Sign {
        let lower_entry = self.entries[Pass::under(crossing).index()];
        let upper_entry = self.entries[Pass::over(crossing).index()];
        Sign::of(upper_entry == lower_entry.map(Dart::clockwise))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::samples::{HOPF, code, diagram};

    fn traced(across: &[Dart], starts: &[usize]) -> Code {
        Code::traced(across, starts.iter().copied().map(Dart))
    }

    #[test]
    fn a_kink_has_one_sign_in_both_directions() {
        let positive = [1, 0, 3, 2].map(Dart);
        assert_eq!(traced(&positive, &[0]), code("U0+ O0+"));
        assert_eq!(traced(&positive, &[2]), code("U0+ O0+"));

        let negative = [3, 2, 1, 0].map(Dart);
        assert_eq!(traced(&negative, &[0]), code("U0- O0-"));
    }

    #[test]
    fn the_first_start_on_each_component_directs_it() {
        let hopf = diagram(HOPF);
        let across: Vec<_> = (0..8).map(|dart| hopf.across(Dart(dart))).collect();
        assert_eq!(traced(&across, &[3, 1, 0, 2]), code(HOPF));
        assert_eq!(traced(&across, &[3, 2, 0]), code("O0- U1- | U0- O1-"));
        assert!(traced(&across, &[3]).check().is_err());
    }
}
