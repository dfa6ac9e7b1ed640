//! Replacing a crossing by a twist: the pictures K₀ and Kₙ₊ of the skein relations (28) and (31).
//!
//! The crossing is cut out, which leaves two *leads*: stretches of curve that start just after it
//! and end just before it. A two-strand braid joins their ends to their starts.
//!
//! ```text
//!   ──╮ ╭─►        ──────►        ──╮ ╭─╮ ╭─►
//!      ╳                             ╳   ╳
//!   ──╯ ╰─►        ──────►        ──╯ ╰─╯ ╰─►
//!   count 1        count 0          count 2
//! ```
//!
//! An odd twist joins the ends as the crossing did. An even one joins them the other way, which
//! splits one component into two or merges two into one. So a twist of no crossings turns a Hopf
//! link into an unknot, and one of two crossings turns it into a trefoil.

use super::splice::{self, Expected, Tip};
use crate::diagram::Crossing;
use crate::error::Result;
use crate::geometry::place::{self, Place, Route};
use crate::geometry::{Drawing, SPACING};
use kurbo::{CubicBez, ParamCurve, Point};
use std::f64::consts::PI;

/// The length of the handles of a smoothing's arcs, as a fraction of their chords. Longer ones
/// leave the leads more gently, and bring the two arcs closer together.
const SMOOTHING_HANDLE: f64 = 0.4;
/// Points on each strand for each crossing, on top of those that its length calls for. More make
/// smoother waves, but ones that the grid distorts sooner.
const POINTS_PER_CROSSING: usize = 7;
/// The steps from the start of a strand to its first point. With [`EXTRA_STEPS`] it makes the
/// sampling lopsided, so that vertices do not fall just where the two strands cross.
const FIRST_STEP: f64 = 0.6;
/// How many more steps long a strand is than it has points.
const EXTRA_STEPS: f64 = 0.3;

impl Drawing {
    /// The picture with one crossing replaced by a twist of `count` crossings of its sign. A count
    /// of zero smooths it. Components come in the order that
    /// [`Diagram::twisted`](crate::Diagram::twisted) gives them.
    pub fn twisted(&self, crossing: Crossing, count: u8) -> Result<Self> {
        let diagram = self.diagram();
        diagram.check_crossing(crossing)?;
        let sign = diagram.sign(crossing);
        let wanted = diagram.twisted(crossing, i32::from(count) * sign.value() as i32)?;
        let expected = Expected {
            kept: diagram.crossings() - 1,
            added: count.into(),
            sign,
        };

        splice::largest_that_fits(&|size| {
            let curves = self.curves_with_twist(crossing, count, size)?;
            let drawn = self.redrawn(&curves, expected)?;
            (drawn.diagram().writhe() == wanted.writhe()).then_some(drawn)
        })
    }

    /// The curves with a twist in place of all that is within `size` pixels along them of
    /// `crossing`, unless they are too short for that.
    fn curves_with_twist(
        &self,
        crossing: Crossing,
        count: u8,
        size: f64,
    ) -> Option<Vec<Vec<Point>>> {
        let [under, over] = self.meetings()[crossing.0].places;
        let mut first = self.lead_into(under, over, size)?;
        let mut second = self.lead_into(over, under, size)?;

        // Either each lead is joined to its own start, or each to the other's.
        let was_one_curve = under.curve == over.curve;
        let makes_two_curves = was_one_curve == count.is_multiple_of(2);
        let entries = [Tip::end_of(&first), Tip::end_of(&second)];
        let mut exits = [Tip::start_of(&first), Tip::start_of(&second)];
        if !makes_two_curves {
            exits.reverse();
        }
        let [after_first, after_second] = braid(entries, exits, count);
        first.extend(after_first);
        second.extend(after_second);

        let mut curves = self.points();
        curves[under.curve] = first;
        match (was_one_curve, makes_two_curves) {
            (true, true) => curves.push(second),
            (true, false) => curves[under.curve].extend(second),
            (false, true) => curves[over.curve] = second,
            (false, false) => {
                curves[under.curve].extend(second);
                curves.remove(over.curve);
            }
        }
        Some(curves)
    }

    /// The lead that ends at the passage `own` of a crossing whose other passage is `other`, with
    /// `trim` pixels taken off each end. It starts where its curve last left the crossing.
    fn lead_into(&self, own: Place, other: Place, trim: f64) -> Option<Vec<Point>> {
        if own.curve != other.curve {
            return self.cut_open(own, trim);
        }
        let curve = &self.curves()[own.curve];
        let whole = place::stretch(curve, other, own, Route::between(other, own));
        splice::trimmed(&whole, trim)
    }
}

/// The inner points of two strands that cross `count` times, each on the way from its entry to
/// its exit. They swing to and fro between two *rails*, which run along the sides of the twist.
fn braid(entries: [Tip; 2], exits: [Tip; 2], count: u8) -> [Vec<Point>; 2] {
    // After an odd number of crossings each strand is on the other's rail.
    let mut rail_ends = exits;
    if !count.is_multiple_of(2) {
        rail_ends.reverse();
    }
    // With no crossings the strands are the rails themselves, which must then be rounded.
    let handle = if count == 0 { SMOOTHING_HANDLE } else { 0.0 };
    let first_rail = rail(entries[0], rail_ends[0], handle);
    let second_rail = rail(entries[1], rail_ends[1], handle);

    let points_for_length = (entries[0].at.distance(exits[0].at) / SPACING) as usize;
    let points = points_for_length + POINTS_PER_CROSSING * usize::from(count.max(1));
    [
        swinging(first_rail, second_rail, count, points),
        swinging(second_rail, first_rail, count, points),
    ]
}

/// The arc between two tips, whose handles are the fraction `handle` of its chord.
fn rail(from: Tip, to: Tip, handle: f64) -> CubicBez {
    let reach = from.at.distance(to.at) * handle;
    CubicBez::new(
        from.at,
        from.at + from.heading * reach,
        to.at - to.heading * reach,
        to.at,
    )
}

/// The inner points of a strand that starts on the rail `own` and changes rails `count` times.
fn swinging(own: CubicBez, other: CubicBez, count: u8, points: usize) -> Vec<Point> {
    let point = |step: usize| {
        let t = (step as f64 + FIRST_STEP) / (points as f64 + EXTRA_STEPS);
        let across = (1.0 - (PI * f64::from(count) * t).cos()) / 2.0;
        own.eval(t).lerp(other.eval(t), across)
    };
    (0..points).map(point).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::test_shapes::{bow_tie, hopf_link};

    /// The number of curves after twisting crossing 0 by each count from 0 to 3.
    fn curves_after_twists(drawing: &Drawing) -> [usize; 4] {
        let sign = drawing.diagram().sign(Crossing(0));
        let others = drawing.diagram().crossings() - 1;
        [0, 1, 2, 3].map(|count| {
            let twisted = drawing.twisted(Crossing(0), count).unwrap();
            let signs = vec![sign; others + usize::from(count)];
            assert_eq!(twisted.diagram().code().signs, signs);
            twisted.curves().len()
        })
    }

    #[test]
    fn an_even_twist_merges_two_components() {
        assert_eq!(curves_after_twists(&hopf_link()), [1, 2, 1, 2]);
    }

    #[test]
    fn an_even_twist_splits_one_component() {
        let figure_of_eight = Drawing::restore(vec![bow_tie()], &[true]).unwrap();
        assert_eq!(curves_after_twists(&figure_of_eight), [2, 1, 2, 1]);
    }

    #[test]
    fn a_crossing_that_is_not_there_is_refused() {
        assert!(hopf_link().twisted(Crossing(2), 0).is_err());
    }
}
