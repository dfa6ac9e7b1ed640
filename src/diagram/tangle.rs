//! Finding the tangles of a diagram: the parts that a circle cuts off at four points.
//!
//! Such a circle goes from face to face, and crosses four different edges on its way round. So it
//! is a closed walk of four steps in the dual graph, and we try them all. A step is named by the
//! side of the edge that it comes from. Each walk is begun at its lowest side, so that a circle is
//! found once in each direction. The tangle is what lies on its left.
//!
//! ```text
//!       exit 1 ╲           ╱ exit 0
//!             ┌─╲─────←───╱─┐
//!             │  crossings  │
//!             └─╱─────→───╲─┘
//!       exit 2 ╱           ╲ exit 3
//! ```
//!
//! A tangle must be connected, and all four of its exits must lead to crossings outside it.
//!
//! For example, the figure-eight knot is two clasps joined by four edges. One circle parts them,
//! and each clasp is a tangle. Any other circle cuts off a single crossing, which is not listed.

use super::indices::SLOTS;
use super::{Crossing, Dart, Diagram, Side};
use crate::error::{Result, refuse};

/// The most crossings among which tangles are listed. The number of walks grows steeply with the
/// sizes of the faces, so a higher limit would trade a quick refusal for a long wait.
const SEARCH_LIMIT: usize = 60;

/// The fewest crossings of a listed tangle. A single crossing is unchanged by a half turn.
const FEWEST_CROSSINGS: usize = 2;

/// The number of points at which a tangle's circle cuts the link.
pub(super) const EXITS: usize = 4;

/// The crossings inside a circle that cuts the link at four points.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tangle {
    /// The crossings inside, in increasing order.
    pub crossings: Vec<Crossing>,
    /// The slots inside by which the four strands leave, in order round the circle.
    pub(super) exits: [Dart; EXITS],
}

/// A closed walk across four edges. At each it steps from this side to the other.
type Circle = [Side; EXITS];

impl Diagram {
    /// The tangles that have at least two crossings and at most half of them all, largest first.
    /// Refused above 60 crossings.
    ///
    /// ```
    /// let figure_eight = pottsknot::parse_link("4_1")?;
    /// let clasps = figure_eight.tangles()?;
    /// assert_eq!(clasps.len(), 2);
    /// assert_eq!(clasps[0].crossings.len(), 2);
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn tangles(&self) -> Result<Vec<Tangle>> {
        if self.crossings() > SEARCH_LIMIT {
            refuse!("Tangles are listed for diagrams of up to {SEARCH_LIMIT} crossings.");
        }

        let mut circles = Vec::new();
        for first in self.sides() {
            self.close_walk(&mut vec![first], &mut circles);
        }

        // Turning either half of a diagram gives the same mutant, so the smaller stands for both.
        let listed_sizes = FEWEST_CROSSINGS..=self.crossings() / 2;
        let mut found: Vec<Tangle> = Vec::new();
        for tangle in circles.iter().filter_map(|&circle| self.enclosed(circle)) {
            let size = tangle.crossings.len();
            let is_known = |other: &Tangle| other.crossings == tangle.crossings;
            if listed_sizes.contains(&size) && !found.iter().any(is_known) {
                let rank = found.partition_point(|other| other.crossings.len() >= size);
                found.insert(rank, tangle);
            }
        }
        Ok(found)
    }

    /// Adds to `circles` every circle that begins with `walk`, and leaves `walk` as it was.
    fn close_walk(&self, walk: &mut Vec<Side>, circles: &mut Vec<Circle>) {
        let first = walk[0];
        let landing = walk[walk.len() - 1].other();

        if let Ok(circle) = Circle::try_from(walk.as_slice()) {
            if self.boundary_of(landing) == self.boundary_of(first) {
                circles.push(circle);
            }
            return;
        }

        for &next in self.boundary_along(landing) {
            let is_new_edge = walk.iter().all(|side| side.edge() != next.edge());
            if next.0 > first.0 && is_new_edge {
                walk.push(next);
                self.close_walk(walk, circles);
                walk.pop();
            }
        }
    }

    /// What lies on the left of `circle`, if that is a tangle.
    fn enclosed(&self, circle: Circle) -> Option<Tangle> {
        // Whoever steps across an edge from one of its sides has that side's arrival on the left.
        let exits = circle.map(|side| {
            self.arrival(side)
                .expect("a crossing-free loop shares no boundary with another edge")
        });

        let inside = self.reached_within(&exits);
        let is_inside = |dart: Dart| inside[dart.crossing().0];
        let leads_out = |&exit: &Dart| is_inside(exit) && !is_inside(self.across(exit));
        if !exits.iter().all(leads_out) {
            return None;
        }

        let crossings = (0..self.crossings())
            .map(Crossing)
            .filter(|crossing| inside[crossing.0])
            .collect();
        Some(Tangle { crossings, exits })
    }

    /// Whether each crossing can be reached from that of the first exit, without taking any exit.
    fn reached_within(&self, exits: &[Dart; EXITS]) -> Vec<bool> {
        let start = exits[0].crossing();
        let mut reached = vec![false; self.crossings()];
        reached[start.0] = true;

        let mut unexplored = vec![start];
        while let Some(crossing) = unexplored.pop() {
            for slot in 0..SLOTS {
                let dart = crossing.dart(slot);
                let neighbour = self.across(dart).crossing();
                if !exits.contains(&dart) && !reached[neighbour.0] {
                    reached[neighbour.0] = true;
                    unexplored.push(neighbour);
                }
            }
        }
        reached
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::samples::{HOPF, KINK, TREFOIL, diagram};
    use crate::notation::braid_closure;

    /// The numbers of the crossings in each tangle.
    fn listed(diagram: &Diagram) -> Vec<Vec<usize>> {
        let numbers = |tangle: &Tangle| tangle.crossings.iter().map(|at| at.0).collect();
        diagram.tangles().unwrap().iter().map(numbers).collect()
    }

    #[test]
    fn the_figure_eight_knot_is_two_clasps() {
        let mut clasps = listed(&diagram("O0+ U1- O2- U0+ O3+ U2- O1- U3+"));
        clasps.sort();
        assert_eq!(clasps, [[0, 3], [1, 2]]);
    }

    #[test]
    fn the_tangles_of_a_closed_twist_are_its_stretches_largest_first() {
        let ring_of_six = braid_closure(2, &[1; 6]).unwrap();
        let sizes: Vec<_> = listed(&ring_of_six).iter().map(Vec::len).collect();
        assert_eq!(sizes, [[3; 6], [2; 6]].concat());
    }

    #[test]
    fn small_diagrams_have_none() {
        for text in ["", "|", KINK, HOPF, TREFOIL] {
            assert!(listed(&diagram(text)).is_empty(), "{text}");
        }
    }

    #[test]
    fn a_diagram_past_the_limit_is_refused() {
        let too_large = braid_closure(2, &[1; SEARCH_LIMIT + 1]).unwrap();
        assert!(too_large.tangles().is_err());
    }
}
