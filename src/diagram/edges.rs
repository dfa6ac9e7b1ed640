//! The edges of a diagram: which two slots each one joins, and which edge is in each slot.
//!
//! Edges are numbered along the components, and edge `k` of a component runs from its pass `k − 1`
//! into its pass `k`. So a diagram with n crossings has 2n edges, and one more for each
//! crossing-free loop.

use super::indices::SLOTS;
use super::{Code, Dart, Edge, Side};
use std::ops::Range;

/// The slots at the two ends of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Ends {
    /// Where the edge leaves a crossing.
    pub tail: Dart,
    /// Where it enters the next.
    pub head: Dart,
}

/// The edges of a code. Its two tables agree: both ends of an edge are slots that hold that edge.
#[derive(Clone, Debug)]
pub(super) struct Edges {
    /// The number of the first edge of each component, and then the number of edges.
    first_of_component: Vec<usize>,
    /// The edge in each slot.
    at_dart: Vec<Edge>,
    /// The ends of each edge; none for a crossing-free loop.
    ends: Vec<Option<Ends>>,
}

impl Edges {
    /// The edges of a code that passes [`Code::check`], and so fills every slot exactly once.
    pub fn of(code: &Code) -> Self {
        let crossings = code.signs.len();
        let mut first_of_component = vec![0];
        let mut at_dart = vec![Edge(0); SLOTS * crossings];
        let mut ends = Vec::with_capacity(2 * crossings);

        for passes in &code.components {
            if let Some(&last) = passes.last() {
                let mut tail = code.entry(last).opposite();
                for &pass in passes {
                    let edge = Edge(ends.len());
                    let head = code.entry(pass);
                    at_dart[tail.0] = edge;
                    at_dart[head.0] = edge;
                    ends.push(Some(Ends { tail, head }));
                    tail = head.opposite();
                }
            } else {
                ends.push(None);
            }
            first_of_component.push(ends.len());
        }

        Self {
            first_of_component,
            at_dart,
            ends,
        }
    }

    pub fn count(&self) -> usize {
        self.ends.len()
    }

    pub fn side_count(&self) -> usize {
        2 * self.count()
    }

    /// The numbers of a component's edges.
    pub fn of_component(&self, component: usize) -> Range<usize> {
        self.first_of_component[component]..self.first_of_component[component + 1]
    }

    /// The last component that starts at or before `edge`, which is the one that has it.
    pub fn component_of(&self, edge: Edge) -> usize {
        let started = self
            .first_of_component
            .partition_point(|&first| first <= edge.0);
        started - 1
    }

    /// The edge in a slot.
    pub fn at(&self, dart: Dart) -> Edge {
        self.at_dart[dart.0]
    }

    /// The ends of an edge; none for a crossing-free loop.
    pub fn ends(&self, edge: Edge) -> Option<Ends> {
        self.ends[edge.0]
    }

    /// Whether an edge is the upper strand at both its ends, or the lower at both.
    pub fn is_level(&self, edge: Edge) -> bool {
        self.ends(edge)
            .is_some_and(|ends| ends.tail.is_over() == ends.head.is_over())
    }

    /// The side walked when leaving by `dart`: the left one along the strand, or the right one
    /// against it.
    pub fn side_from(&self, dart: Dart) -> Side {
        let edge = self.at(dart);
        if self.ends(edge).is_some_and(|ends| ends.tail == dart) {
            Side::left(edge)
        } else {
            Side::right(edge)
        }
    }

    /// The slot that a walk along `side` arrives at; none for a crossing-free loop.
    pub fn arrival(&self, side: Side) -> Option<Dart> {
        let ends = self.ends(side.edge())?;
        Some(if side.is_left() { ends.head } else { ends.tail })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::samples::{KINK, TREFOIL, code};

    #[test]
    fn an_edge_runs_into_the_pass_of_its_number() {
        // The upper pass comes first. It goes from slot 3 to 1, and the lower one from 0 to 2.
        let edges = Edges::of(&code(KINK));
        let into_upper = Ends {
            tail: Dart(2),
            head: Dart(3),
        };
        let into_lower = Ends {
            tail: Dart(1),
            head: Dart(0),
        };
        assert_eq!(edges.ends, [Some(into_upper), Some(into_lower)]);
        assert_eq!(edges.at_dart, [1, 1, 0, 0].map(Edge));
    }

    #[test]
    fn a_loop_is_one_edge_with_no_ends() {
        let edges = Edges::of(&code("| O0+ U0+ |"));
        assert_eq!(edges.of_component(1), 1..3);
        assert_eq!(edges.component_of(Edge(2)), 1);
        assert_eq!(edges.component_of(Edge(3)), 2);
        assert_eq!(edges.arrival(Side::left(Edge(3))), None);
    }

    #[test]
    fn the_other_side_leads_back() {
        let edges = Edges::of(&code(TREFOIL));
        for dart in (0..12).map(Dart) {
            assert_eq!(edges.arrival(edges.side_from(dart).other()), Some(dart));
        }
    }
}
