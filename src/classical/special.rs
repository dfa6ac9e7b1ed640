//! A special projection (section 7 of the paper): a diagram whose Seifert circles all bound faces.
//!
//! Smoothing every crossing along the arrows leaves the Seifert circles. Someone who walks along
//! one passes each of its crossings on the left or the right hand. If they are all on one hand,
//! the circle bounds a face on the other.
//!
//! Any other circle gets a *companion*, which lies on top of it, runs the other way, and keeps to
//! the side that is free. So it crosses the circle wherever the crossings change hands:
//!
//! ```text
//!         x     x      ╭──────<──────   companion
//!     ─>──┴─────┴──────│──────┬──────   circle, with its crossings x
//!     ────────<────────╯      x
//! ```
//!
//! The strips between the two are faces with the arrows running right round them, so they are the
//! new Seifert circles. One of the new crossings is left smoothed, which splices the companion
//! into the link. As it lies on top it is an unknot, and the link is unchanged.
//!
//! For example, the figure-eight knot as the closure of σ₁σ₂⁻¹σ₁σ₂⁻¹ has three circles. The middle
//! one changes hands four times, so the special projection has 4 + 3 crossings.

use crate::diagram::{Code, Crossing, Diagram, Pass, Sign};
use crate::error::Result;
use crate::limits;

/// A diagram of the same link in which every Seifert circle bounds a face, so that one shading has
/// only ū crossings. The old crossings keep their numbers.
///
/// ```
/// use pottsknot::{classical::special_projection, parse_link};
///
/// let figure_eight = parse_link("braid: 1 -2 1 -2")?;
/// assert_eq!(special_projection(&figure_eight)?.crossings(), 7);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn special_projection(diagram: &Diagram) -> Result<Diagram> {
    let code = diagram.code();
    let mut additions = Additions {
        signs: code.signs.clone(),
        before: vec![Vec::new(); 2 * diagram.crossings()],
    };
    for circle in seifert_circles(code) {
        additions.add_companion(&changes_of_hand(code, &circle));
    }
    limits::check_crossings(additions.signs.len() as u128)?;

    let components = code.components.iter();
    Diagram::new(Code {
        components: components.map(|old| additions.woven_into(old)).collect(),
        signs: additions.signs,
    })
}

/// Each Seifert circle that has a crossing, as the passes by which it arrives at its crossings.
fn seifert_circles(code: &Code) -> Vec<Vec<Pass>> {
    let mut following = vec![None; 2 * code.signs.len()];
    for passes in &code.components {
        for (position, pass) in passes.iter().enumerate() {
            following[pass.index()] = Some(passes[(position + 1) % passes.len()]);
        }
    }

    let mut circles = Vec::new();
    let mut seen = vec![false; following.len()];
    for &first in code.components.iter().flatten() {
        let mut circle = Vec::new();
        let mut pass = first;
        while !seen[pass.index()] {
            seen[pass.index()] = true;
            circle.push(pass);
            // A circle arrives at a crossing on one strand, and leaves on the other.
            pass = following[pass.partner().index()].expect("both passes are on a component");
        }
        if !circle.is_empty() {
            circles.push(circle);
        }
    }
    circles
}

/// The side of a Seifert circle on which a crossing lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Hand {
    Left,
    Right,
}

impl Hand {
    /// For the circle that arrives by `pass`: the side on which the other strand arrives.
    fn at(code: &Code, pass: Pass) -> Self {
        // With both strands pointing up, the over-strand of a positive crossing starts on the left.
        match code.signs[pass.crossing.0] {
            Sign::Plus if pass.over => Self::Right,
            Sign::Plus => Self::Left,
            Sign::Minus if pass.over => Self::Left,
            Sign::Minus => Self::Right,
        }
    }
}

/// An edge of a Seifert circle that has its two crossings on different hands.
struct ChangeOfHand {
    /// The pass that the edge runs into.
    before: Pass,
    /// The hand of the crossing that the edge starts from.
    from: Hand,
}

fn changes_of_hand(code: &Code, circle: &[Pass]) -> Vec<ChangeOfHand> {
    let mut changes = Vec::new();
    for (position, &pass) in circle.iter().enumerate() {
        let next = circle[(position + 1) % circle.len()];
        let from = Hand::at(code, pass);
        if from != Hand::at(code, next) {
            changes.push(ChangeOfHand { before: next, from });
        }
    }
    changes
}

/// What the companions add to a code.
struct Additions {
    /// The signs of the old crossings, and then of the new.
    signs: Vec<Sign>,
    /// The new passes on the edge that runs into each old pass, by [`Pass::index`].
    before: Vec<Vec<Pass>>,
}

impl Additions {
    /// Adds the companion of a circle with these changes of hand, unless it has none.
    fn add_companion(&mut self, changes: &[ChangeOfHand]) {
        let Some((splice, crossed)) = changes.split_first() else {
            return;
        };

        let mut companion = Vec::new();
        for change in crossed {
            let crossing = Crossing(self.signs.len());
            self.signs.push(match change.from {
                Hand::Left => Sign::Plus,
                Hand::Right => Sign::Minus,
            });
            self.before[change.before.index()].push(Pass::under(crossing));
            companion.push(Pass::over(crossing));
        }

        // At the splice the strand turns back, runs all round the companion, and then goes on.
        companion.reverse();
        self.before[splice.before.index()] = companion;
    }

    /// A component's old passes, with the new ones between them.
    fn woven_into(&self, old: &[Pass]) -> Vec<Pass> {
        let mut passes = Vec::new();
        for &pass in old {
            passes.extend(&self.before[pass.index()]);
            passes.push(pass);
        }
        passes
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse_link;

    /// How often each Seifert circle changes hands, in increasing order.
    fn change_counts(diagram: &Diagram) -> Vec<usize> {
        let code = diagram.code();
        let mut counts: Vec<_> = seifert_circles(code)
            .iter()
            .map(|circle| changes_of_hand(code, circle).len())
            .collect();
        counts.sort_unstable();
        counts
    }

    #[test]
    fn the_middle_circle_of_the_figure_eight_becomes_four() {
        let figure_eight = parse_link("braid: 1 -2 1 -2").unwrap();
        assert_eq!(change_counts(&figure_eight), [0, 0, 4]);

        let special = special_projection(&figure_eight).unwrap();
        assert_eq!(special.components(), 1);
        assert_eq!(change_counts(&special), [0; 6]);
    }

    #[test]
    fn a_diagram_that_is_special_stays_as_it_is() {
        for text in ["unknot", "[[1,1,2,2]]", "T(2,3)"] {
            let diagram = parse_link(text).unwrap();
            assert_eq!(special_projection(&diagram).unwrap().code(), diagram.code());
        }
    }
}
