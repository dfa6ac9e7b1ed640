//! The order in which the Jones polynomial sweeps the crossings.
//!
//! The work of a step grows exponentially with the *width*: the number of edges between the swept
//! crossings and the rest. Any order gives the same polynomial, so this is only a matter of speed.
//!
//! An order is grown greedily from one crossing. The next is always the one with the most edges to
//! the swept part, which widens it least. Among equals it is the one that has waited longest, so
//! that the part grows as a round patch. Several starts are tried, and the cheapest is kept.
//!
//! For example, the crossings of the torus link T(2,5) lie in a ring, with two edges between
//! neighbours. Going round the ring has the widths 4, 4, 4, 4 and 0, where skipping one would
//! reach 8.

use crate::diagram::{Crossing, Diagram};
use std::ops::RangeInclusive;

/// The most starts that are tried. More find narrower orders, and each takes time quadratic in the
/// number of crossings.
const MOST_STARTS: usize = 40;

/// The numbers of crossings at which more than one start is tried. Below them any order is quick,
/// and above them the search itself is slow.
const WORTH_SEARCHING: RangeInclusive<usize> = 17..=1000;

/// All crossings, in the cheapest of several greedy orders.
pub(super) fn sweep_order(diagram: &Diagram) -> Vec<Crossing> {
    let count = diagram.crossings();
    if count == 0 {
        return Vec::new();
    }

    let starts = if WORTH_SEARCHING.contains(&count) {
        MOST_STARTS
    } else {
        1
    };
    let cheapest = (0..count)
        .step_by(count.div_ceil(starts))
        .map(|first| greedy_order(diagram, Crossing(first)))
        .min_by(|a, b| a.cost.total_cmp(&b.cost));
    cheapest.expect("crossing 0 is always a start").crossings
}

/// An order, with an estimate of the work that it takes.
struct Order {
    crossings: Vec<Crossing>,
    /// The sum of 2^width over its steps.
    cost: f64,
}

/// The claim of a crossing to be swept next. The greater claim wins, field by field.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Claim {
    /// How many edges join it to the swept part.
    edges: usize,
    /// How many crossings were unswept when the first of those edges appeared; 0 until then.
    seniority: usize,
}

fn greedy_order(diagram: &Diagram, first: Crossing) -> Order {
    let count = diagram.crossings();
    // A crossing has a claim until it is swept.
    let mut claims = vec![Some(Claim::default()); count];
    let mut crossings = Vec::with_capacity(count);
    let mut width = 0;
    let mut cost = 0.0;

    let mut next = Some(first);
    while let Some(crossing) = next {
        let own = claims[crossing.0].take().expect("it is swept only once");
        width -= own.edges;
        for slot in 0..4 {
            let neighbour = diagram.across(crossing.dart(slot)).crossing();
            if let Some(claim) = &mut claims[neighbour.0] {
                if claim.edges == 0 {
                    claim.seniority = count - crossings.len();
                }
                claim.edges += 1;
                width += 1;
            }
        }

        cost += 2f64.powi(width as i32);
        crossings.push(crossing);
        next = strongest_claim(&claims);
    }

    debug_assert_eq!(width, 0, "every edge that was opened is closed");
    Order { crossings, cost }
}

/// The unswept crossing with the greatest claim, the last among equals; none if all are swept.
fn strongest_claim(claims: &[Option<Claim>]) -> Option<Crossing> {
    (0..claims.len())
        .filter(|&index| claims[index].is_some())
        .max_by_key(|&index| claims[index])
        .map(Crossing)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse_link;

    #[test]
    fn a_ring_of_crossings_is_swept_round() {
        let ring = parse_link("T(2,5)").unwrap();
        for first in (0..5).map(Crossing) {
            assert_eq!(greedy_order(&ring, first).cost, 4.0 * 16.0 + 1.0);
        }
    }

    #[test]
    fn every_crossing_is_swept_once() {
        for text in ["unknot", "[[1,1,2,2]]", "T(2,3) ⊔ T(2,2)", "T(5,11)"] {
            let diagram = parse_link(text).unwrap();
            let mut swept: Vec<_> = sweep_order(&diagram).iter().map(|c| c.0).collect();
            swept.sort_unstable();
            assert_eq!(swept, Vec::from_iter(0..diagram.crossings()), "{text}");
        }
    }
}
