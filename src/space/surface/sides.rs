//! On which side of each circle its disc is laid out.
//!
//! On a sphere either side of a circle is a disc. The better one to start from has fewer bands and
//! circles in it. For a shading that is the shaded face, which has none.

use super::circles::Circles;
use crate::diagram::{Crossing, Side};
use crate::geometry::polyline;
use crate::geometry::region::Region;
use crate::space::relief::Plan;
use kurbo::Point;

/// One side of a circle.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub is_outside: bool,
    /// How many other circles are on that side. The disc must pass beneath them.
    pub covered: usize,
}

pub(super) fn extents(plan: &Plan, circles: &Circles) -> Vec<Extent> {
    let walks = &circles.walks;
    let middle = |walk: &Vec<Side>| {
        let path = &plan.edges[walk[0].edge().0];
        path[path.len() / 2]
    };
    let extent = |walk: &Vec<Side>| {
        let ring = polyline::ring_of(walk, &plan.edges);
        let others = walks.iter().filter(|&own| own != walk);
        let inside = others
            .filter(|own| polyline::encloses(&ring, middle(own)))
            .count();
        let outside = walks.len() - 1 - inside;
        let is_outside = match walks.len() {
            1 => holds_a_band(plan, &ring),
            _ => outside < inside,
        };
        Extent {
            is_outside,
            covered: inside.min(outside),
        }
    };
    walks.iter().map(extent).collect()
}

/// Whether a diagram's only circle has the bands inside it, as the outer face of a kink has.
fn holds_a_band(plan: &Plan, ring: &[Point]) -> bool {
    let first_point = |slot| {
        let side = plan.diagram.side_from(Crossing(0).dart(slot));
        let path = &plan.edges[side.edge().0];
        path[if side.is_left() { 0 } else { path.len() - 1 }]
    };
    plan.diagram.crossings() > 0
        && polyline::encloses(ring, polyline::mean(&[0, 1, 2, 3].map(first_point)))
}

impl Extent {
    /// Whether the disc can lie in the plane.
    pub fn is_plain(self) -> bool {
        !self.is_outside && self.covered == 0
    }

    /// A map that makes this side of an outline its inside, keeps angles, and is its own inverse.
    pub fn turning_in(self, outline: &[Point]) -> impl Fn(Point) -> Point + use<> {
        let rings = vec![outline.to_vec()];
        let circle = self.is_outside.then(|| Region { rings }.roomiest());
        move |point| match circle {
            Some((centre, radius)) => {
                centre + (point - centre) * radius * radius / point.distance_squared(centre)
            }
            None => point,
        }
    }
}
