//! The faces of a diagram in the plane, and their checkerboard colours.
//!
//! A Gauss code gives the boundaries of each connected piece, but not how the pieces lie. A
//! [`Placement`] adds that: which of a piece's boundaries faces outwards, and which boundary of
//! another piece surrounds it. Those two then bound the same face. The outer boundaries that
//! nothing surrounds all bound the outer face, which is face 0.
//!
//! Two circles have four boundaries and three faces, however they lie:
//!
//! ```text
//!                              ╭───────────╮
//!     ╭───╮  ╭───╮             │ 1  ╭───╮  │
//!     │ 1 │  │ 2 │  0          │    │ 2 │  │  0
//!     ╰───╯  ╰───╯             │    ╰───╯  │
//!                              ╰───────────╯
//!    1 and 2 are odd           only 1 is odd
//! ```
//!
//! A face is odd if a path to it from the outer face crosses an odd number of strands. All paths
//! agree, since the strands are closed curves, so every edge has an odd face and an even one.

use super::{Diagram, Edge, Face, Side};
use crate::algebra::Partition;

/// The unbounded face.
const OUTER: Face = Face(0);

/// Where a connected piece lies. Both fields are indices into [`Diagram::boundaries`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    /// The piece's own boundary that faces outwards.
    pub outer: usize,
    /// The innermost boundary of another piece that encloses this one.
    pub inside: Option<usize>,
}

/// The regions into which a diagram cuts the plane, with their checkerboard colours.
///
/// ```
/// use pottsknot::diagram::{Edge, Side};
///
/// let trefoil = pottsknot::parse_link("3_1")?;
/// let faces = trefoil.faces();
/// assert_eq!(faces.count(), 5);
///
/// let left = faces.along(Side::left(Edge(0)));
/// let right = faces.along(Side::right(Edge(0)));
/// assert_ne!(faces.is_odd(left), faces.is_odd(right));
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Faces {
    placements: Vec<Placement>,
    /// The face along each side.
    of_side: Vec<Face>,
    /// Whether each face is odd.
    odd: Vec<bool>,
}

impl Faces {
    /// The faces of `diagram` when its pieces lie as `placements` says.
    pub(super) fn new(diagram: &Diagram, placements: Vec<Placement>) -> Self {
        assert_eq!(placements.len(), diagram.pieces(), "one placement a piece");

        // Classes are numbered by their least elements, so infinity comes before the boundaries,
        // and its class becomes face 0.
        const INFINITY: usize = 0;
        let element_of = |boundary: usize| boundary + 1;

        let mut same_face = Partition::new(diagram.boundaries().len() + 1);
        for placement in &placements {
            let surroundings = placement.inside.map_or(INFINITY, element_of);
            same_face.join(element_of(placement.outer), surroundings);
        }
        let faces = same_face.classes();

        let face_along = |side: Side| Face(faces.of[element_of(diagram.boundary_of(side))]);
        let of_side: Vec<_> = diagram.sides().map(face_along).collect();
        let odd = odd_faces(diagram, &of_side, faces.count);
        Self {
            placements,
            of_side,
            odd,
        }
    }

    /// The number of faces.
    pub fn count(&self) -> usize {
        self.odd.len()
    }

    /// The face that lies along `side`.
    pub fn along(&self, side: Side) -> Face {
        self.of_side[side.0]
    }

    /// Whether a path from the outer face to this one crosses an odd number of strands.
    pub fn is_odd(&self, face: Face) -> bool {
        self.odd[face.0]
    }

    /// One placement for each piece.
    pub fn placements(&self) -> &[Placement] {
        &self.placements
    }
}

/// Whether each of the `count` faces is odd.
///
/// Each face has two statements, "it is even" and "it is odd". An edge makes either statement about
/// its left face equivalent to the opposite one about its right face. The true statements are those
/// equivalent to "the outer face is even".
fn odd_faces(diagram: &Diagram, of_side: &[Face], count: usize) -> Vec<bool> {
    let even = |face: Face| 2 * face.0;
    let odd = |face: Face| 2 * face.0 + 1;

    let mut equivalent = Partition::new(2 * count);
    for edge in (0..diagram.edges()).map(Edge) {
        let left = of_side[Side::left(edge).0];
        let right = of_side[Side::right(edge).0];
        equivalent.join(even(left), odd(right));
        equivalent.join(odd(left), even(right));
    }

    let truth = equivalent.root(even(OUTER));
    (0..count)
        .map(|face| equivalent.root(even(Face(face))) != truth)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::samples::{TREFOIL, diagram};

    /// Two circles. The first has boundary 0 outside and 1 inside, and the second 2 and 3.
    fn two_circles(second_inside: Option<usize>) -> Faces {
        let first = Placement {
            outer: 0,
            inside: None,
        };
        let second = Placement {
            outer: 2,
            inside: second_inside,
        };
        Faces::new(&diagram("|"), vec![first, second])
    }

    #[test]
    fn circles_side_by_side_share_the_outer_face() {
        let faces = two_circles(None);
        assert_eq!(faces.of_side, [0, 1, 0, 2].map(Face));
        assert_eq!(faces.odd, [false, true, true]);
    }

    #[test]
    fn nested_circles_share_the_ring_between_them() {
        let faces = two_circles(Some(1));
        assert_eq!(faces.of_side, [0, 1, 1, 2].map(Face));
        assert_eq!(faces.odd, [false, true, false]);
    }

    #[test]
    fn the_petals_of_a_trefoil_are_its_odd_faces() {
        let trefoil = diagram(TREFOIL);
        let faces = trefoil.faces();
        for side in trefoil.sides() {
            let is_petal = trefoil.boundary_along(side).len() == 2;
            assert_eq!(faces.is_odd(faces.along(side)), is_petal);
        }
    }
}
