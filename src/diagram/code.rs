//! The oriented Gauss code: the form in which diagrams are built and edited.
//!
//! Walk along each component, and note each crossing and whether you pass over or under it. With
//! the signs of the crossings, these lists fix the order of the four strands round every crossing,
//! and so the whole diagram. A trefoil is `O0+ U1+ O2+ U0+ O1+ U2+`: over the positive crossing 0,
//! under 1, and so on.

use super::{Crossing, Dart, Sign};
use crate::error::{Result, refuse};

/// One passage of a strand through a crossing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pass {
    /// The crossing passed.
    pub crossing: Crossing,
    /// Whether the strand is the upper one.
    pub over: bool,
}

impl Pass {
    /// The upper or lower pass through the crossing numbered `crossing`.
    pub fn new(crossing: usize, over: bool) -> Self {
        Self {
            crossing: Crossing(crossing),
            over,
        }
    }

    /// The upper pass through a crossing.
    pub fn over(crossing: Crossing) -> Self {
        Self {
            crossing,
            over: true,
        }
    }

    /// The lower pass through a crossing.
    pub fn under(crossing: Crossing) -> Self {
        Self {
            crossing,
            over: false,
        }
    }

    /// The crossing's other pass.
    pub fn partner(self) -> Self {
        Self {
            over: !self.over,
            ..self
        }
    }

    /// A number below twice the crossing count that no other pass has: `2c` for the lower pass
    /// through crossing `c`, and `2c + 1` for the upper.
    pub fn index(self) -> usize {
        let lower = 2 * self.crossing.0;
        if self.over { lower + 1 } else { lower }
    }

    /// The pass that has this [`Self::index`].
    pub(crate) fn from_index(index: usize) -> Self {
        Self {
            crossing: Crossing(index / 2),
            over: index % 2 == 1,
        }
    }
}

/// Where a pass stands in a code: it is `components[component][position]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Location {
    pub component: usize,
    pub position: usize,
}

/// The passes along each component and the sign of each crossing. Any lists will do here:
/// [`Diagram::new`](super::Diagram::new) checks that they describe a link.
///
/// ```
/// use pottsknot::Diagram;
/// use pottsknot::diagram::{Code, Crossing, Pass, Sign};
///
/// let mut code = Code {
///     components: vec![vec![Pass::over(Crossing(0))]],
///     signs: vec![Sign::Plus],
/// };
/// assert!(Diagram::new(code.clone()).is_err());
///
/// code.components[0].push(Pass::under(Crossing(0)));
/// assert!(Diagram::new(code).is_ok());
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Code {
    /// A cyclic list for each component; empty for a crossing-free loop.
    pub components: Vec<Vec<Pass>>,
    /// One sign for each crossing.
    pub signs: Vec<Sign>,
}

impl Code {
    /// All the passes, one component after another.
    fn passes(&self) -> impl Iterator<Item = Pass> {
        self.components.iter().flatten().copied()
    }

    /// Refuses a code with no components, or one that does not pass each crossing exactly once
    /// over and once under. The messages count crossings from 1, as people do.
    pub(crate) fn check(&self) -> Result<()> {
        if self.components.is_empty() {
            refuse!("A link needs at least one component.");
        }

        let mut visits = vec![0; 2 * self.signs.len()];
        for pass in self.passes() {
            let Some(count) = visits.get_mut(pass.index()) else {
                refuse!("Crossing {} has no sign.", pass.crossing.0 + 1);
            };
            *count += 1;
        }

        if let Some(index) = visits.iter().position(|&count| count != 1) {
            let number = Pass::from_index(index).crossing.0 + 1;
            refuse!("Crossing {number} must be passed once over and once under.");
        }
        Ok(())
    }

    /// The slot by which a pass enters its crossing.
    pub fn entry(&self, pass: Pass) -> Dart {
        let slot = match self.signs[pass.crossing.0] {
            Sign::Plus if pass.over => 3,
            Sign::Minus if pass.over => 1,
            _ => 0,
        };
        pass.crossing.dart(slot)
    }

    /// Where each pass is, by [`Pass::index`]. The code must pass [`Self::check`].
    pub(crate) fn locations(&self) -> Vec<Location> {
        let mut locations = vec![Location::default(); 2 * self.signs.len()];
        for (component, passes) in self.components.iter().enumerate() {
            for (position, pass) in passes.iter().enumerate() {
                locations[pass.index()] = Location {
                    component,
                    position,
                };
            }
        }
        locations
    }

    /// For each crossing, in the order in which they are first met, whether that first pass is the
    /// upper one. This is all that a picture needs to store besides its curves.
    pub fn first_over(&self) -> Vec<bool> {
        let mut met = vec![false; self.signs.len()];
        let mut first_over = Vec::with_capacity(self.signs.len());
        for pass in self.passes() {
            if !met[pass.crossing.0] {
                met[pass.crossing.0] = true;
                first_over.push(pass.over);
            }
        }
        first_over
    }

    /// The code with crossings numbered in the order in which they are first met.
    pub fn renumbered(&self) -> Self {
        let mut result = Self::default();
        let mut new_numbers = vec![None; self.signs.len()];
        for passes in &self.components {
            let mut new_passes = Vec::with_capacity(passes.len());
            for &pass in passes {
                let sign = self.signs[pass.crossing.0];
                let new_number = &mut new_numbers[pass.crossing.0];
                let crossing = *new_number.get_or_insert_with(|| result.add_crossing(sign));
                new_passes.push(Pass { crossing, ..pass });
            }
            result.components.push(new_passes);
        }
        result
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::samples::{HOPF, code};

    fn refusal(code: &Code) -> String {
        code.check().unwrap_err().message
    }

    #[test]
    fn a_faulty_code_is_refused_with_its_cause() {
        assert_eq!(
            refusal(&Code::default()),
            "A link needs at least one component."
        );
        assert_eq!(
            refusal(&code("O0+ U0+ O1+ O1+")),
            "Crossing 2 must be passed once over and once under."
        );

        let mut unsigned = code(HOPF);
        unsigned.signs.pop();
        assert_eq!(refusal(&unsigned), "Crossing 2 has no sign.");
    }

    #[test]
    fn the_sign_decides_where_the_over_strand_enters() {
        let code = code("O0+ U0+ O1- U1-");
        let slots: Vec<_> = code.passes().map(|pass| code.entry(pass).slot()).collect();
        assert_eq!(slots, [3, 0, 1, 0]);
    }

    #[test]
    fn each_pass_is_located() {
        // By index, the passes are U0, O0, U1 and O1.
        let locations = code(HOPF).locations().into_iter();
        let pairs: Vec<_> = locations.map(|own| (own.component, own.position)).collect();
        assert_eq!(pairs, [(1, 0), (0, 0), (0, 1), (1, 1)]);
    }

    #[test]
    fn crossings_are_taken_in_the_order_met() {
        let shuffled = code("U1- O1- | | O0+ U0+");
        assert_eq!(shuffled.first_over(), [false, true]);
        assert_eq!(shuffled.renumbered(), code("U0- O0- | | O1+ U1+"));
    }
}
