//! Reading from a picture how the connected pieces of its diagram lie in the plane.
//!
//! A Gauss code does not say which face of a piece is the outer one, or which pieces lie inside
//! which. Both can be read from the face boundaries. Each is walked with its face on the left, so
//! it runs counter-clockwise round a bounded face. Only a piece's outer boundary runs clockwise,
//! and has a negative area.
//!
//! Pieces do not meet, so one point of a piece tells which boundaries enclose all of it. Those
//! are nested, and the one of least area is the innermost.
//!
//! ```text
//!   ┌─────────────────┐
//!   │ A ┌───────────┐ │  ┌───┐     Both A and B enclose C. B has less area, so C lies in B.
//!   │   │ B  ┌───┐  │ │  │ D │     Nothing encloses A or D.
//!   │   │    │ C │  │ │  └───┘
//!   │   │    └───┘  │ │
//!   │   └───────────┘ │
//!   └─────────────────┘
//! ```

use super::polyline;
use crate::diagram::{Diagram, Placement};
use kurbo::{Point, Rect};

/// One face boundary as it is drawn.
struct Outline<'a> {
    /// Its index in [`Diagram::boundaries`].
    boundary: usize,
    piece: usize,
    ring: &'a [Point],
    /// Positive if the ring runs counter-clockwise.
    area: f64,
    bounds: Rect,
}

/// Where each piece of `diagram` lies, given the ring that is drawn for each of its boundaries.
pub(super) fn placements(diagram: &Diagram, rings: &[Vec<Point>]) -> Vec<Placement> {
    let outlines: Vec<_> = (0..rings.len())
        .map(|boundary| Outline::of(diagram, boundary, &rings[boundary]))
        .collect();
    let outer_of_piece = outer_outlines(&outlines, diagram.pieces());
    let bounds_a_face = |outline: &&Outline| {
        let outer = outer_of_piece[outline.piece];
        outline.boundary != outer.boundary
    };

    let mut placements = Vec::new();
    for outer in &outer_of_piece {
        let innermost = outlines
            .iter()
            .filter(bounds_a_face)
            .filter(|other| other.piece != outer.piece && other.encloses(outer.ring[0]))
            .min_by(|a, b| a.area.total_cmp(&b.area));
        placements.push(Placement {
            outer: outer.boundary,
            inside: innermost.map(|outline| outline.boundary),
        });
    }
    placements
}

impl<'a> Outline<'a> {
    fn of(diagram: &Diagram, boundary: usize, ring: &'a [Point]) -> Self {
        let first_side = diagram.boundaries()[boundary][0];
        Self {
            boundary,
            piece: diagram.piece_of(first_side.edge()),
            ring,
            area: polyline::area(ring),
            bounds: polyline::bounds(ring),
        }
    }

    fn encloses(&self, point: Point) -> bool {
        self.bounds.contains(point) && polyline::encloses(self.ring, point)
    }
}

/// The outer boundary of each piece. Taking the least area, and not any that is negative, is safe
/// against rounding in a face that has almost none.
fn outer_outlines<'a>(outlines: &'a [Outline<'a>], pieces: usize) -> Vec<&'a Outline<'a>> {
    let mut least_of_piece: Vec<Option<&Outline>> = vec![None; pieces];
    for outline in outlines {
        let least = &mut least_of_piece[outline.piece];
        if least.is_none_or(|least| outline.area < least.area) {
            *least = Some(outline);
        }
    }
    least_of_piece
        .into_iter()
        .map(|least| least.expect("every piece has a boundary"))
        .collect()
}

#[cfg(test)]
mod tests {
    use crate::diagram::{Edge, Side};
    use crate::geometry::Drawing;
    use crate::geometry::test_shapes::square;

    #[test]
    fn a_piece_lies_in_the_innermost_face_round_it() {
        let a = square(0, 0, 100);
        let b = square(10, 10, 80);
        let c = square(40, 40, 20);
        let d = square(120, 0, 20);
        let drawing = Drawing::restore(vec![a, b, c, d], &[]).unwrap();
        let diagram = drawing.diagram();
        let placements = diagram.faces().placements();

        // The squares run clockwise, so each has its inside on its right.
        let inside_of = |square| Some(diagram.boundary_of(Side::right(Edge(square))));
        let hosts: Vec<_> = placements.iter().map(|piece| piece.inside).collect();
        assert_eq!(hosts, [None, inside_of(0), inside_of(1), None]);
        for (square, piece) in placements.iter().enumerate() {
            assert_eq!(piece.outer, diagram.boundary_of(Side::left(Edge(square))));
        }
    }
}
