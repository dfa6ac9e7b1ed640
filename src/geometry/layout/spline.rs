//! From a mesh's straight segments to smooth curves.
//!
//! [`trace`] replaces each segment by a cubic. At each node the curve takes the direction of the
//! circle through that node and its two neighbours along the strand, so the cubic from b to c
//! depends on four nodes:
//!
//! ```text
//!         b ╭───────╮ c       direction at b: that of the circle through a, b, c
//!          ╱         ╲        direction at c: that of the circle through b, c, d
//!        a             d
//! ```
//!
//! Nodes that lie on a circle, such as the corners of a square, thus give very nearly that circle.
//! [`sample`] then picks the vertices of the finished picture from these curves.
//!
//! **Invariant.** A curve passes through every node, and has no corner there, nor at a crossing. It
//! may stray between the nodes, so it is for the caller to check that no new crossing has arisen.

use super::indices::{Direction, Node};
use super::mesh::Mesh;
use crate::geometry::polyline;
use kurbo::{Affine, CubicBez, ParamCurve, Point, Vec2};
use std::f64::consts::TAU;

/// The straight steps that stand for each cubic. More are smoother, and slower.
const STEPS_IN_CUBIC: usize = 8;
/// The radius of a crossing-free loop, in the mesh's units: about that of a small face.
const LOOP_RADIUS: f64 = 0.8;
/// The straight steps in such a loop, enough that it looks round when it fills the picture.
const STEPS_IN_LOOP: u8 = 240;
/// About the most that a finished curve turns at one vertex, in radians. Less takes more vertices.
const SHARPEST: f64 = 0.2;
/// The fewest vertices on an edge, so that even a tiny kink encloses something.
const FEWEST_VERTICES: f64 = 3.0;

/// Sets the path of each of the diagram's edges that is in `mesh`, from tail to head.
///
/// With `slack` 1 the paths are fully rounded. With less they keep closer to the segments.
pub fn trace(mesh: &Mesh, slack: f64, paths: &mut [Vec<Point>]) {
    if !mesh.has_crossings() {
        paths[mesh.edges[0].0] = circle(mesh.outer_face()[0].direction);
        return;
    }

    for (nodes, edge) in extended_chains(mesh).iter().zip(&mesh.edges) {
        let mut path = vec![mesh.points[nodes[1].0]];
        for row in nodes.windows(4) {
            let cubic = middle_cubic([0, 1, 2, 3].map(|k| mesh.points[row[k].0]), slack);
            for step in 1..=STEPS_IN_CUBIC {
                path.push(cubic.eval(step as f64 / STEPS_IN_CUBIC as f64));
            }
        }
        paths[edge.0] = path;
    }
}

/// The path of a crossing-free loop that has the outside on its left when walked `outer_walk`.
fn circle(outer_walk: Direction) -> Vec<Point> {
    // With y down, a growing angle runs clockwise, which puts the outside on the left.
    let full_turn = match outer_walk {
        Direction::Forwards => TAU,
        Direction::Backwards => -TAU,
    };
    let point = |step: u8| {
        let angle = full_turn * f64::from(step) / f64::from(STEPS_IN_LOOP);
        (Vec2::from_angle(angle) * LOOP_RADIUS).to_point()
    };
    (0..=STEPS_IN_LOOP).map(point).collect()
}

/// The nodes of each chain with one more at each end: the strand's next, across the crossing.
fn extended_chains(mesh: &Mesh) -> Vec<Vec<Node>> {
    let mut chains = mesh.chains.clone();
    for (walks, around) in mesh.crossings.iter().zip(mesh.neighbours()) {
        for (slot, walk) in walks.iter().enumerate() {
            let across = around[(slot + 2) % 4];
            match walk.direction {
                Direction::Forwards => chains[walk.chain.0].insert(0, across),
                Direction::Backwards => chains[walk.chain.0].push(across),
            }
        }
    }
    chains
}

/// The curve from b to c, for four nodes in a row.
fn middle_cubic([a, b, c, d]: [Point; 4], slack: f64) -> CubicBez {
    let leaving = circle_tangent(a, b, c);
    let arriving = circle_tangent(b, c, d);
    // A cubic follows a circular arc that turns by θ if its handles are 2 / (3 + 3·cos(θ/2)) of
    // the chord. Here |leaving + arriving| is 2·cos(θ/2).
    let handle = slack * b.distance(c) * 2.0 / (3.0 + 1.5 * (leaving + arriving).length());
    CubicBez::new(b, b + leaving * handle, c - arriving * handle, c)
}

/// The direction at b of the circle, or line, through a, b and c.
fn circle_tangent(a: Point, b: Point, c: Point) -> Vec2 {
    polyline::unit((b - a) / a.distance_squared(b) + (c - b) / b.distance_squared(c))
}

/// One component as a closed polyline in pixels, from the paths of its edges in order.
///
/// Its vertices are about `spacing` apart, and closer in bends. They keep half a step from the ends
/// of each edge, so the polyline starts inside its first edge and has no vertex at a crossing.
pub fn sample(paths: &[Vec<Point>], to_pixels: Affine, spacing: f64) -> Vec<Point> {
    let mut ring = Vec::new();
    for path in paths {
        let path: Vec<_> = path.iter().map(|&point| to_pixels * point).collect();
        let shares = vertices_deserved(&path, spacing);

        // Distances along the path are measured in shares, and a vertex is due at each interval.
        let total: f64 = shares.iter().sum();
        let interval = total / total.ceil().max(FEWEST_VERTICES);
        let mut due = interval / 2.0;
        for (ends, share) in path.windows(2).zip(shares) {
            while due < share {
                ring.push(ends[0].lerp(ends[1], due / share));
                due += interval;
            }
            due -= share;
        }
    }
    ring
}

/// How many vertices each step of a path deserves, for its length or for its turning.
fn vertices_deserved(path: &[Point], spacing: f64) -> Vec<f64> {
    let last_step = path.len() - 2;
    let heading = |step: usize| polyline::unit(path[step + 1] - path[step]);

    let mut shares = Vec::with_capacity(last_step + 1);
    for step in 0..=last_step {
        let length = path[step].distance(path[step + 1]);
        let before = heading(step.saturating_sub(1));
        let after = heading((step + 1).min(last_step));
        // About half the angle between the steps on either side.
        let turning = (after - before).length() / 2.0;
        shares.push((length / spacing).max(turning / SHARPEST));
    }
    shares
}

#[cfg(test)]
mod tests {
    use super::*;

    const SQUARE: [Point; 4] = [
        Point::new(0.0, -1.0),
        Point::new(1.0, 0.0),
        Point::new(0.0, 1.0),
        Point::new(-1.0, 0.0),
    ];

    #[test]
    fn the_corners_of_a_square_give_its_circle() {
        let cubic = middle_cubic(SQUARE, 1.0);
        for step in 0..=10 {
            let radius = cubic.eval(f64::from(step) / 10.0).distance(Point::ZERO);
            assert!((radius - 1.0).abs() < 3e-4);
        }
    }

    #[test]
    fn no_slack_gives_the_segment_itself() {
        assert_eq!(middle_cubic(SQUARE, 0.0).eval(0.5), Point::new(0.5, 0.5));
    }

    #[test]
    fn a_loop_has_the_outside_on_the_left_of_its_outer_walk() {
        // An area is positive if it lies on the left.
        assert!(polyline::area(&circle(Direction::Forwards)) < 0.0);
        assert!(polyline::area(&circle(Direction::Backwards)) > 0.0);
    }

    #[test]
    fn samples_keep_half_a_step_from_the_ends_and_are_at_least_three() {
        let along_line = |length: f64| -> Vec<f64> {
            let path = vec![Point::ZERO, Point::new(length, 0.0)];
            sample(&[path], Affine::IDENTITY, 8.0)
                .iter()
                .map(|point| point.x)
                .collect()
        };
        assert_eq!(along_line(32.0), [4.0, 12.0, 20.0, 28.0]);
        assert_eq!(along_line(6.0), [1.0, 3.0, 5.0]);
    }
}
