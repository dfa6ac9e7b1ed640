//! The boundaries of a diagram's faces, and whether the diagram is planar.
//!
//! Walk along one side of an edge, with its face on your left, and turn left at every crossing.
//! Each side is followed by exactly one side and follows exactly one, so the walk comes back to its
//! start, and the sides fall into cycles. Each cycle is the boundary of a face.
//!
//! Gluing a disc into every cycle makes a closed surface for each connected piece of the diagram.
//! A piece with n crossings has 2n edges, so by Euler's formula it has n + 2 − 2g faces, where g is
//! the genus of its surface. The code is planar exactly when every piece has its full n + 2.
//!
//! The unknot with one crossing has 1 + 2 boundaries: one inside each lobe, and one round both.
//!
//! ```text
//!            ╭───╮ ╭───╮
//!     edge 0 │    ╳    │ edge 1
//!            ╰───╯ ╰───╯
//!
//!     [left of 0]    [right of 0, left of 1]    [right of 1]
//! ```

use super::Side;
use super::edges::Edges;
use crate::error::{Result, refuse};

/// Stands for the boundary of a side that no walk has reached yet.
const UNTRACED: usize = usize::MAX;

/// The cycles into which the sides fall, in the order of their lowest sides.
#[derive(Clone, Debug)]
pub(super) struct Boundaries {
    /// The sides of each boundary in the order walked, from its lowest.
    pub cycles: Vec<Vec<Side>>,
    /// Which of the cycles holds each side.
    pub of_side: Vec<usize>,
}

impl Boundaries {
    /// Walks round every face.
    pub fn trace(edges: &Edges) -> Self {
        let mut cycles = Vec::new();
        let mut of_side = vec![UNTRACED; edges.side_count()];

        for start in (0..edges.side_count()).map(Side) {
            if of_side[start.0] != UNTRACED {
                continue;
            }

            let mut cycle = Vec::new();
            let mut side = start;
            while of_side[side.0] == UNTRACED {
                of_side[side.0] = cycles.len();
                cycle.push(side);
                side = next_side(edges, side);
            }
            debug_assert_eq!(side, start, "no side follows two others");
            cycles.push(cycle);
        }

        Self { cycles, of_side }
    }

    /// Refuses a diagram with these counts if it has too few boundaries to lie in the plane.
    pub fn check_planar(&self, crossings: usize, pieces: usize) -> Result<()> {
        let found = self.cycles.len();
        let wanted = crossings + 2 * pieces;
        if found == wanted {
            return Ok(());
        }

        let genus = (wanted - found) / 2;
        let surface = match genus {
            1 => "a torus".to_string(),
            _ => format!("a surface with {genus} handles"),
        };
        refuse!(
            "This code cannot be drawn in the plane: it has {found} faces where {crossings} \
             crossings need {wanted}, so it closes up only on {surface}."
        )
    }
}

/// The side that follows `side` round its face.
fn next_side(edges: &Edges, side: Side) -> Side {
    match edges.arrival(side) {
        Some(dart) => edges.side_from(dart.clockwise()),
        // Each side of a crossing-free loop is a whole boundary.
        None => side,
    }
}

#[cfg(test)]
mod tests {
    use crate::diagram::samples::{KINK, TREFOIL, code, diagram};
    use crate::diagram::{Diagram, Edge, Side};

    #[test]
    fn a_kink_has_two_lobes_and_an_outside() {
        let expected = [
            vec![Side::left(Edge(0))],
            vec![Side::right(Edge(0)), Side::left(Edge(1))],
            vec![Side::right(Edge(1))],
        ];
        assert_eq!(diagram(KINK).boundaries(), expected);
    }

    #[test]
    fn a_trefoil_has_three_petals_and_two_triangles() {
        let mut lengths: Vec<_> = diagram(TREFOIL).boundaries().iter().map(Vec::len).collect();
        lengths.sort();
        assert_eq!(lengths, [2, 2, 2, 3, 3]);
    }

    #[test]
    fn a_loop_has_an_inside_and_an_outside() {
        assert_eq!(diagram("").boundaries(), [[Side(0)], [Side(1)]]);
    }

    #[test]
    fn a_code_that_is_not_planar_is_refused_with_its_genus() {
        let refusal = |text| Diagram::new(code(text)).unwrap_err().message;
        assert_eq!(
            refusal("O0+ U1+ U0+ O1+"),
            "This code cannot be drawn in the plane: it has 2 faces where 2 crossings need 4, \
             so it closes up only on a torus."
        );
        // Two circles that cross only once need a handle, and here are two such pairs.
        assert!(refusal("O0+ | U0+ | O1+ | U1+").ends_with("a surface with 2 handles."));
    }
}
