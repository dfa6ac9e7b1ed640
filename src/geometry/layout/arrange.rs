//! Sets the pieces of a split diagram side by side, and inside the faces of others.
//!
//! Each piece has been drawn alone, about the origin. The pieces that share a face are set in
//! centred rows, as words are on a page. If that face is an inner face of another piece, their
//! *host*, the rows are shrunk to fit the roomiest spot in it:
//!
//! ```text
//!   ╭───────────╮
//!   │  ╭─╮ ╭─╮  │   ╭───╮      A and D lie in the outer face, and B and C in a face of A.
//!   │  │B│ │C│  │   │ D │
//!   │  ╰─╯ ╰─╯  │   ╰───╯
//!   ╰─────A─────╯
//! ```
//!
//! **Invariant.** A host is placed before its guests, so they can follow it wherever it has gone.

use crate::diagram::{Diagram, Edge};
use crate::geometry::polyline;
use crate::geometry::region::Region;
use kurbo::{Affine, Point, Rect, Vec2};

/// The space between neighbouring pieces, in the mesh's units. More parts them more clearly, but
/// makes each smaller on the page.
const GAP: f64 = 0.6;
/// The width of a row, over the side of a square as large as all the pieces. Above 1 gives a block
/// that is wider than tall, as screens are.
const ROW_WIDTH: f64 = 1.3;
/// The diagonal of a block of guests, over the radius of the room for it. At 2 it could touch its
/// host.
const GUEST_SIZE: f64 = 1.5;

/// Moves the paths of all edges into place, and returns the box round them.
pub fn arrange(diagram: &Diagram, paths: &mut [Vec<Point>]) -> Rect {
    let boxes = boxes_of_pieces(diagram, paths);
    let mut motions = vec![Affine::IDENTITY; diagram.pieces()];

    let outermost = Block::inside(None, diagram, &boxes);
    outermost.place(Affine::IDENTITY, &mut motions);

    let mut pending = hosting_boundaries(diagram, &outermost.pieces);
    while let Some(boundary) = pending.pop() {
        let guests = Block::inside(Some(boundary), diagram, &boxes);
        let outline = polyline::ring_of(&diagram.boundaries()[boundary], paths);
        let host_motion = motions[piece_of_boundary(diagram, boundary)];
        guests.place(
            host_motion * fit_inside(outline, guests.rows.bounds),
            &mut motions,
        );
        pending.extend(hosting_boundaries(diagram, &guests.pieces));
    }

    for (edge, path) in paths.iter_mut().enumerate() {
        let motion = motions[diagram.piece_of(Edge(edge))];
        for point in path {
            *point = motion * *point;
        }
    }
    outermost.rows.bounds
}

fn boxes_of_pieces(diagram: &Diagram, paths: &[Vec<Point>]) -> Vec<Rect> {
    let mut points = vec![Vec::new(); diagram.pieces()];
    for (edge, path) in paths.iter().enumerate() {
        points[diagram.piece_of(Edge(edge))].extend(path);
    }
    points
        .iter()
        .map(|points| polyline::bounds(points))
        .collect()
}

fn piece_of_boundary(diagram: &Diagram, boundary: usize) -> usize {
    diagram.piece_of(diagram.boundaries()[boundary][0].edge())
}

/// The boundaries of `pieces` that have other pieces directly inside them, each once.
fn hosting_boundaries(diagram: &Diagram, pieces: &[usize]) -> Vec<usize> {
    let mut boundaries = Vec::new();
    for placement in diagram.faces().placements() {
        if let Some(boundary) = placement.inside
            && pieces.contains(&piece_of_boundary(diagram, boundary))
            && !boundaries.contains(&boundary)
        {
            boundaries.push(boundary);
        }
    }
    boundaries
}

/// The motion that puts the box `block` at the roomiest spot in `outline`, shrunk if need be.
fn fit_inside(outline: Vec<Point>, block: Rect) -> Affine {
    let (centre, room) = Region {
        rings: vec![outline],
    }
    .roomiest();
    let diagonal = block.size().to_vec2().length();
    Affine::translate(-block.center().to_vec2())
        .then_scale((GUEST_SIZE * room / diagonal).min(1.0))
        .then_translate(centre.to_vec2())
}

/// The pieces that share a face, set in rows.
struct Block {
    pieces: Vec<usize>,
    rows: Rows,
}

impl Block {
    /// The pieces directly inside `boundary`, or with none those in the outer face.
    fn inside(boundary: Option<usize>, diagram: &Diagram, boxes: &[Rect]) -> Self {
        let placements = diagram.faces().placements();
        let pieces: Vec<_> = (0..placements.len())
            .filter(|&piece| placements[piece].inside == boundary)
            .collect();
        let own_boxes: Vec<_> = pieces.iter().map(|&piece| boxes[piece]).collect();
        Self {
            pieces,
            rows: Rows::of(&own_boxes),
        }
    }

    /// Sets the motion of each piece: to its place in the rows, and then by `motion`.
    fn place(&self, motion: Affine, motions: &mut [Affine]) {
        for (&piece, &offset) in self.pieces.iter().zip(&self.rows.offsets) {
            motions[piece] = motion * Affine::translate(offset);
        }
    }
}

/// Boxes set in rows, which are centred on x = 0 and go down from y = 0.
struct Rows {
    /// How far each box must move.
    offsets: Vec<Vec2>,
    /// The box round them all, once moved.
    bounds: Rect,
}

impl Rows {
    fn of(boxes: &[Rect]) -> Self {
        let area: f64 = boxes
            .iter()
            .map(|own| (own.width() + GAP) * (own.height() + GAP))
            .sum();
        let wanted_width = ROW_WIDTH * area.sqrt();

        // Each row comes a gap below the last, and the first at zero.
        let mut rows = Self {
            offsets: Vec::new(),
            bounds: Rect::new(0.0, 0.0, 0.0, -GAP),
        };
        while rows.offsets.len() < boxes.len() {
            let rest = &boxes[rows.offsets.len()..];
            rows.add_row(first_row(rest, wanted_width));
        }
        rows
    }

    fn add_row(&mut self, row: &[Rect]) {
        let width = row.iter().fold(-GAP, widened);
        let height = row.iter().map(Rect::height).fold(0.0, f64::max);
        let top = self.bounds.y1 + GAP;

        let mut left = -width / 2.0;
        for own in row {
            self.offsets.push(Vec2::new(
                left - own.x0,
                top + height / 2.0 - own.center().y,
            ));
            left += own.width() + GAP;
        }

        self.bounds.x0 = self.bounds.x0.min(-width / 2.0);
        self.bounds.x1 = self.bounds.x1.max(width / 2.0);
        self.bounds.y1 = top + height;
    }
}

/// The first of `boxes`, and as many more as fit at least halfway into `wanted_width`.
fn first_row(boxes: &[Rect], wanted_width: f64) -> &[Rect] {
    let mut width = widened(-GAP, &boxes[0]);
    let mut count = 1;
    while count < boxes.len() && width + boxes[count].width() / 2.0 < wanted_width {
        width = widened(width, &boxes[count]);
        count += 1;
    }
    &boxes[..count]
}

/// The width of a row after a gap and one more box. An empty row counts as minus one gap wide.
fn widened(width: f64, next: &Rect) -> f64 {
    width + (GAP + next.width())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Drawing;

    #[test]
    fn five_unit_squares_make_a_row_of_three_and_a_centred_row_of_two() {
        let rows = Rows::of(&[Rect::new(-0.5, -0.5, 0.5, 0.5); 5]);
        let centres = [(-1.6, 0.5), (0.0, 0.5), (1.6, 0.5), (-0.8, 2.1), (0.8, 2.1)];
        for (&offset, centre) in rows.offsets.iter().zip(centres) {
            assert!((offset - Vec2::from(centre)).length() < 1e-12, "{offset:?}");
        }
        assert!((rows.bounds.size().to_vec2() - Vec2::new(4.2, 2.6)).length() < 1e-12);
    }

    #[test]
    fn the_pieces_of_the_sketch_keep_their_nesting() {
        let square = |x: f64, half: f64| {
            let corners = [
                (x - half, -half),
                (x + half, -half),
                (x + half, half),
                (x - half, half),
            ];
            corners.map(Point::from).to_vec()
        };
        let squares = [
            square(0.0, 99.0),
            square(-40.0, 20.0),
            square(40.0, 20.0),
            square(200.0, 50.0),
        ];
        let sketch = Drawing::from_polygons(&squares, &|_| Ok(true)).unwrap();

        let rings = sketch.tidied(&|_| ()).unwrap().points();
        let encloses =
            |outer: usize, inner: usize| polyline::encloses(&rings[outer], rings[inner][0]);
        assert!(encloses(0, 1) && encloses(0, 2));
        assert!(!encloses(0, 3) && !encloses(1, 2) && !encloses(2, 1));
    }
}
