//! Replacing a crossing by a twist of any length, as the skein relations do.
//!
//! Turn the diagram so that both strands of the crossing point up. Cut the crossing out, and put
//! in a column of crossings of one sign, in which each strand goes over and under in turn:
//!
//! ```text
//!                                 ↖ ↗
//!      ↑   ↑         ↖ ↗           ╳
//!      │   │          ╳           ( )
//!      │   │         ╱ ╲           ╳
//!                                 ╱ ╲
//!      none          one          two
//! ```
//!
//! After an odd number each strand leaves where it did before, so the components stay as they are.
//! After an even number the strands have exchanged their exits: one component falls into two, or
//! two join into one. No strand changes its direction, so no other crossing changes its sign.
//!
//! For example, the Hopf link is a column of two, closed up. Replacing one of its crossings by two
//! makes a column of three, the trefoil; by none, a column of one, which is the unknot.

use super::{Code, Crossing, Diagram, Location, Pass, Sign};
use crate::error::Result;
use crate::limits;

impl Diagram {
    /// The diagram with one crossing replaced by `twists` positive crossings, or negative ones if
    /// that is below zero: K₊, K₋, K₀ and Kₙ₊ of the skein relations (28) and (31).
    ///
    /// ```
    /// use pottsknot::diagram::Crossing;
    ///
    /// let trefoil = pottsknot::parse_link("3_1")?;
    /// let hopf = trefoil.twisted(Crossing(0), 0)?;
    /// assert_eq!((hopf.crossings(), hopf.components()), (2, 2));
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn twisted(&self, crossing: Crossing, twists: i32) -> Result<Self> {
        self.check_crossing(crossing)?;
        let count = twists.unsigned_abs();
        limits::check_crossings(self.crossings() as u128 - 1 + u128::from(count))?;

        self.edited(|code| {
            if self.sign(crossing) != Sign::of(twists > 0) {
                code.flip(&|other| other == crossing);
            }
            code.retwist(crossing, count as usize);
        })
    }
}

/// The two strands that lead up to a crossing, each followed back to where it last left that
/// crossing. Between them they have all the other passes of the components that meet there.
struct Strands {
    /// The strand that enters underneath.
    lower: Vec<Pass>,
    /// The strand that enters on top.
    upper: Vec<Pass>,
}

impl Code {
    /// Replaces a crossing by `count` crossings of its sign. The first of them keeps the crossing's
    /// number. None at all is the oriented smoothing.
    pub(crate) fn retwist(&mut self, crossing: Crossing, count: usize) {
        let locations = self.locations();
        let under = locations[Pass::under(crossing).index()];
        let over = locations[Pass::over(crossing).index()];

        let mut strands = self.cut_open(under, over);
        self.add_column(&mut strands, crossing, count);

        let Strands { lower, upper } = strands;
        let was_one_component = under.component == over.component;
        let exits_exchanged = count.is_multiple_of(2);
        if was_one_component && exits_exchanged {
            self.components[under.component] = lower;
            self.components.push(upper);
        } else if was_one_component {
            self.components[under.component] = [lower, upper].concat();
        } else if exits_exchanged {
            self.components[under.component] = [lower, upper].concat();
            self.components.remove(over.component);
        } else {
            self.components[under.component] = lower;
            self.components[over.component] = upper;
        }

        if count == 0 {
            self.remove_crossings(&|other| other == crossing);
        }
    }

    /// The strands that lead up to the crossing whose passes are at `under` and `over`.
    fn cut_open(&self, under: Location, over: Location) -> Strands {
        let after_under = self.passes_after(under);
        if under.component != over.component {
            return Strands {
                lower: after_under,
                upper: self.passes_after(over),
            };
        }

        // The component goes from the lower pass to the upper one, and on to the lower one again.
        let length = self.components[under.component].len();
        let between = (over.position + length - under.position - 1) % length;
        Strands {
            upper: after_under[..between].to_vec(),
            lower: after_under[between + 1..].to_vec(),
        }
    }

    /// The other passes of a component, in their order from the one at `start`.
    fn passes_after(&self, start: Location) -> Vec<Pass> {
        let passes = &self.components[start.component];
        [&passes[start.position + 1..], &passes[..start.position]].concat()
    }

    /// Leads both strands through `count` crossings: `first`, and then new ones of its sign.
    fn add_column(&mut self, strands: &mut Strands, first: Crossing, count: usize) {
        let sign = self.signs[first.0];
        for row in 0..count {
            let crossing = match row {
                0 => first,
                _ => self.add_crossing(sign),
            };
            let pass_of_upper = if row.is_multiple_of(2) {
                Pass::over(crossing)
            } else {
                Pass::under(crossing)
            };
            strands.upper.push(pass_of_upper);
            strands.lower.push(pass_of_upper.partner());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::samples::{HOPF, KINK, TREFOIL, code, diagram};

    fn twisted(text: &str, twists: i32) -> Code {
        let result = diagram(text).twisted(Crossing(0), twists).unwrap();
        result.code().renumbered()
    }

    #[test]
    fn an_even_twist_joins_two_components() {
        assert_eq!(twisted(HOPF, 2), code(TREFOIL));
        assert_eq!(twisted(HOPF, 0), code("U0+ O0+"));
    }

    #[test]
    fn an_even_twist_parts_one_component() {
        assert_eq!(twisted(KINK, 0), code("|"));
        assert_eq!(twisted(KINK, 2), code("U0+ O1+ | O0+ U1+"));
    }

    #[test]
    fn an_odd_twist_keeps_the_components() {
        assert_eq!(twisted(KINK, -3), code("U0- O1- U2- O0- U1- O2-"));
        assert_eq!(twisted(HOPF, 3), code("U0+ O1+ U2+ O3+ | O0+ U1+ O2+ U3+"));
    }

    #[test]
    fn a_missing_crossing_or_an_endless_twist_is_refused() {
        assert!(diagram("").twisted(Crossing(0), 1).is_err());
        assert!(diagram(KINK).twisted(Crossing(0), i32::MIN).is_err());
    }
}
