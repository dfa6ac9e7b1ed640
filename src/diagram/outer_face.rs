//! Choosing the outer face of a diagram that comes with no picture.
//!
//! A Gauss code fixes each connected piece on the sphere, and any of its faces could be the outer
//! one. A picture is crowded where its crossings lie deep inside, so we take the face that nests
//! them least. That gives the roundest picture, and for symmetric links the familiar one.
//!
//! The crossings on the outer face have depth 0. Those not yet counted that share a face with one
//! of depth d have depth d + 1. The *nesting* is the sum of the squared depths, and one
//! breadth-first search finds it. Only a few of the largest faces are tried, so the whole choice
//! takes linear time. It depends on the code alone: ties go to the boundary with the lowest number.
//!
//! For example, either triangle of a trefoil touches all three crossings, and has nesting 0. A
//! petal touches only two, which leaves the third at depth 1, and has nesting 1.

use super::indices::SLOTS;
use super::{Diagram, Placement};
use std::collections::VecDeque;

/// How many of a piece's large boundaries are tried besides its longest. More could find a rounder
/// picture, and each costs a search of the whole piece.
const CANDIDATES: usize = 10;

/// How many sides fewer than the longest a boundary may have and still count as large. More would
/// let in better-centred faces, but spread the few candidates over less likely ones.
const LENGTH_SLACK: usize = 1;

/// Lays the pieces side by side, each with the outer face that nests its crossings least.
pub(super) fn side_by_side(diagram: &Diagram) -> Vec<Placement> {
    let mut boundaries_of_piece = vec![Vec::new(); diagram.pieces()];
    for (boundary, sides) in diagram.boundaries().iter().enumerate() {
        let piece = diagram.piece_of(sides[0].edge());
        boundaries_of_piece[piece].push(boundary);
    }

    let mut search = Search::new(diagram);
    let mut placements = Vec::with_capacity(diagram.pieces());
    for boundaries in &boundaries_of_piece {
        let outer = candidates(diagram, boundaries)
            .into_iter()
            .min_by_key(|&boundary| (search.nesting(boundary), boundary))
            .expect("the longest boundary is a candidate");
        placements.push(Placement {
            outer,
            inside: None,
        });
    }
    placements
}

/// Which of one piece's `boundaries` are worth trying: the first of the longest, and an even spread
/// of the large ones. None is listed twice.
fn candidates(diagram: &Diagram, boundaries: &[usize]) -> Vec<usize> {
    let length = |boundary: usize| diagram.boundaries()[boundary].len();

    let mut longest = boundaries[0];
    for &boundary in boundaries {
        if length(boundary) > length(longest) {
            longest = boundary;
        }
    }

    let mut large = boundaries.to_vec();
    large.retain(|&boundary| length(boundary) + LENGTH_SLACK >= length(longest));
    let stride = large.len().div_ceil(CANDIDATES);

    let mut candidates: Vec<_> = large.into_iter().step_by(stride).collect();
    if !candidates.contains(&longest) {
        candidates.push(longest);
    }
    candidates
}

/// The marks of the breadth-first searches. Each search marks what it reaches with the boundary
/// that it started from. So nothing needs clearing between searches, which would take quadratic
/// time in a diagram of many pieces.
struct Search<'a> {
    diagram: &'a Diagram,
    boundary_marks: Vec<Option<usize>>,
    crossing_marks: Vec<Option<usize>>,
}

/// A boundary that the search has reached, with the depth of the crossings first met on it.
struct Reached {
    boundary: usize,
    depth: u64,
}

impl<'a> Search<'a> {
    fn new(diagram: &'a Diagram) -> Self {
        Self {
            diagram,
            boundary_marks: vec![None; diagram.boundaries().len()],
            crossing_marks: vec![None; diagram.crossings()],
        }
    }

    /// The sum of the crossings' squared depths, if `outer` is the outer boundary of its piece.
    fn nesting(&mut self, outer: usize) -> u64 {
        let diagram = self.diagram;
        let mark = Some(outer);
        debug_assert_ne!(self.boundary_marks[outer], mark, "a mark is used once");
        self.boundary_marks[outer] = mark;

        let mut nesting = 0;
        let mut queue = VecDeque::from([Reached {
            boundary: outer,
            depth: 0,
        }]);
        while let Some(Reached { boundary, depth }) = queue.pop_front() {
            let sides = &diagram.boundaries()[boundary];
            for corner in sides.iter().filter_map(|&side| diagram.arrival(side)) {
                let crossing = corner.crossing();
                if self.crossing_marks[crossing.0] == mark {
                    continue;
                }
                self.crossing_marks[crossing.0] = mark;
                nesting += depth * depth;

                for slot in 0..SLOTS {
                    let neighbour = diagram.boundary_of(diagram.side_from(crossing.dart(slot)));
                    if self.boundary_marks[neighbour] != mark {
                        self.boundary_marks[neighbour] = mark;
                        queue.push_back(Reached {
                            boundary: neighbour,
                            depth: depth + 1,
                        });
                    }
                }
            }
        }
        nesting
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::samples::{TREFOIL, diagram};

    #[test]
    fn a_trefoil_is_nested_least_from_a_triangle() {
        let trefoil = diagram(TREFOIL);
        let mut search = Search::new(&trefoil);
        for (boundary, sides) in trefoil.boundaries().iter().enumerate() {
            let expected = if sides.len() == 3 { 0 } else { 1 };
            assert_eq!(search.nesting(boundary), expected);
        }

        let outer = side_by_side(&trefoil)[0].outer;
        assert_eq!(trefoil.boundaries()[outer].len(), 3);
    }

    #[test]
    fn depths_are_squared() {
        // A row of three kinks, seen from the lobe at one end: the depths are 0, 1 and 1, since
        // the face round the whole row touches every crossing.
        let row = diagram("O0+ O1- O2+ U2+ U1- U0+");
        assert_eq!(Search::new(&row).nesting(lobe(&row)), 2);

        // Four kinks, each inside the last. The ring between two loops touches three crossings in a
        // row, so from one end the depths are 0, 1, 1 and 2.
        let coil = diagram("O0+ O1+ O2+ O3+ U3+ U2+ U1+ U0+");
        assert_eq!(Search::new(&coil).nesting(lobe(&coil)), 1 + 1 + 4);
    }

    fn lobe(diagram: &Diagram) -> usize {
        let is_lobe = |sides: &Vec<_>| sides.len() == 1;
        diagram.boundaries().iter().position(is_lobe).unwrap()
    }

    #[test]
    fn each_loop_takes_its_first_boundary() {
        let placements = side_by_side(&diagram("| |"));
        let outer: Vec<_> = placements.iter().map(|placed| placed.outer).collect();
        assert_eq!(outer, [0, 2, 4]);
    }
}
