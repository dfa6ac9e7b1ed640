//! The term of the energy that keeps strands apart, and refuses a mesh in which two have met.
//!
//! Comparing every segment with every other would take quadratic time. But as an embedded mesh
//! moves, the first two chains to touch must do so across a face that both of them bound. So only
//! chains of one face are compared, and of those only the ones whose boxes are close.
//!
//! Two segments that do not cross are closest at an end of one of them. So their repulsion is the
//! sum of four [`Barrier`]s, one from each end to the nearest point of the other segment:
//!
//! ```text
//!   a ──────────── b      a and b push the segment cd,
//!   ┊              ┊      and c and d push the segment ab
//!   c ──────────── d
//! ```
//!
//! With these two half the barrier's range apart, each of the four costs the barrier's strength.

use super::barrier::Barrier;
use super::indices::{Node, Walk};
use super::mesh::Mesh;
use crate::geometry::polyline::{self, turn};
use kurbo::{Point, Rect, Vec2};

/// Between a node and a segment of another chain. A longer range opens thin faces, but makes more
/// pairs to compare.
const STRANDS: Barrier = Barrier {
    range: 0.65,
    strength: 0.5,
};
/// Between two crossings of a face, so that each has room for the gap in its under-strand. It is
/// paid for in longer edges. Its range must be the longer of the two, since it sizes the boxes.
const CROSSINGS: Barrier = Barrier {
    range: 1.4,
    strength: 2.0,
};

/// The repulsion of `mesh` with its nodes at `points`. Its gradient is added to `gradient`.
///
/// None if a chain crosses itself or another chain of one of its faces.
pub fn repulsion(mesh: &Mesh, points: &[Point], gradient: &mut [Vec2]) -> Option<f64> {
    let reaches: Vec<_> = mesh
        .chains
        .iter()
        .map(|chain| reach(chain, points))
        .collect();

    let mut total = 0.0;
    for face in &mesh.faces {
        for (k, &walk) in face.iter().enumerate() {
            let chain = &mesh.chains[walk.chain.0];
            if crosses_itself(chain, points) {
                return None;
            }

            let own_reach = reaches[walk.chain.0];
            for &other in &face[..k] {
                if own_reach.overlaps(reaches[other.chain.0]) {
                    total += between_chains(chain, &mesh.chains[other.chain.0], points, gradient)?;
                    total += between_starts(mesh, walk, other, points, gradient);
                }
            }
        }
    }
    Some(total)
}

/// A box round a chain, so wide that two chains whose boxes miss each other do not repel.
fn reach(chain: &[Node], points: &[Point]) -> Rect {
    let first = points[chain[0].0];
    let mut bounds = Rect::from_points(first, first);
    for node in chain {
        bounds = bounds.union_pt(points[node.0]);
    }
    let margin = CROSSINGS.range / 2.0;
    bounds.inflate(margin, margin)
}

/// The barrier between the crossings from which two walks start.
#[inline]
fn between_starts(
    mesh: &Mesh,
    first: Walk,
    second: Walk,
    points: &[Point],
    gradient: &mut [Vec2],
) -> f64 {
    let a = mesh.start(first);
    let b = mesh.start(second);
    // A face comes twice to a nugatory crossing.
    if a == b {
        return 0.0;
    }
    let cost = CROSSINGS.cost(points[a.0] - points[b.0]);
    gradient[a.0] += cost.gradient;
    gradient[b.0] -= cost.gradient;
    cost.energy
}

/// The barriers between the nodes of each chain and the segments of the other. None if they cross.
fn between_chains(
    first: &[Node],
    second: &[Node],
    points: &[Point],
    gradient: &mut [Vec2],
) -> Option<f64> {
    let mut total = 0.0;
    for own in first.windows(2) {
        let a = points[own[0].0];
        let b = points[own[1].0];
        let in_range = Rect::from_points(a, b).inflate(STRANDS.range, STRANDS.range);

        for other in second.windows(2) {
            let c = points[other[0].0];
            let d = points[other[1].0];
            // Segments that share a crossing are kept apart by the cost of its corner.
            if !in_range.overlaps(Rect::from_points(c, d)) || share_a_node(own, other) {
                continue;
            }
            if cross([a, b], [c, d]) {
                return None;
            }

            for (node, ends) in [
                (own[0], other),
                (own[1], other),
                (other[0], own),
                (other[1], own),
            ] {
                let from = points[ends[0].0];
                let to = points[ends[1].0];
                let along = polyline::foot(from, to, points[node.0]);
                let cost = STRANDS.cost(points[node.0] - from.lerp(to, along));
                if cost.energy > 0.0 {
                    // The segment's ends share the reaction as the ends of a loaded beam do.
                    gradient[node.0] += cost.gradient;
                    gradient[ends[0].0] -= cost.gradient * (1.0 - along);
                    gradient[ends[1].0] -= cost.gradient * along;
                    total += cost.energy;
                }
            }
        }
    }
    Some(total)
}

/// Whether two segments, each given by its two ends, have an end in common.
#[inline]
fn share_a_node(first: &[Node], second: &[Node]) -> bool {
    first[0] == second[0] || first[0] == second[1] || first[1] == second[0] || first[1] == second[1]
}

/// Whether each segment has its ends strictly on opposite sides of the other.
#[inline]
fn cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    turn(b - a, c - a) * turn(b - a, d - a) < 0.0 && turn(d - c, a - c) * turn(d - c, b - c) < 0.0
}

/// Whether two segments of a chain cross. Consecutive ones cannot.
fn crosses_itself(chain: &[Node], points: &[Point]) -> bool {
    let segment = |k: usize| [points[chain[k].0], points[chain[k + 1].0]];
    for later in 2..chain.len() - 1 {
        for earlier in 0..later - 1 {
            if cross(segment(later), segment(earlier)) {
                return true;
            }
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The repulsion between the segment from (0, 0) to (1, 0) and that from `c` to `d`.
    fn from_unit_segment(c: Point, d: Point) -> Option<f64> {
        let points = [Point::ZERO, Point::new(1.0, 0.0), c, d];
        let mut gradient = [Vec2::ZERO; 4];
        between_chains(
            &[Node(0), Node(1)],
            &[Node(2), Node(3)],
            &points,
            &mut gradient,
        )
    }

    #[test]
    fn parallel_segments_repel_by_four_barriers_when_in_range() {
        let parallel = |gap| from_unit_segment(Point::new(0.0, gap), Point::new(1.0, gap)).unwrap();
        assert!((parallel(STRANDS.range / 2.0) - 4.0 * STRANDS.strength).abs() < 1e-12);
        assert_eq!(parallel(1.01 * STRANDS.range), 0.0);
    }

    #[test]
    fn segments_may_neither_cross_nor_touch() {
        let below = Point::new(0.5, 1.0);
        assert_eq!(from_unit_segment(below, Point::new(0.5, -1.0)), None);
        assert_eq!(
            from_unit_segment(below, Point::new(0.5, 0.0)),
            Some(f64::INFINITY)
        );
    }

    #[test]
    fn a_closed_chain_does_not_cross_itself_but_a_bow_tie_does() {
        let square = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(Point::from);
        assert!(!crosses_itself(&[0, 1, 2, 3, 0].map(Node), &square));
        assert!(crosses_itself(&[0, 2, 1, 3].map(Node), &square));
    }
}
