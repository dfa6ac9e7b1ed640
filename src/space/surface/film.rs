//! A mesh as an elastic film, which settles between the points that are fixed.
//!
//! Each side of a triangle is a spring, as stiff as the cotangent of the angle opposite. A flat
//! mesh is then at rest, and a creased one rounds off like a soap film. This is one step of Pinkall
//! and Polthier's way to a minimal surface. Further steps would let its necks close.

use crate::geometry::laplacian::Laplacian;
use crate::space::Point;
use kurbo::Vec2;
use std::collections::BTreeMap;

/// The range of a spring's stiffness. While all are positive, no point leaves its neighbours' hull.
const SOFTEST: f64 = 0.02;
const STIFFEST: f64 = 30.0;

/// What holds a point, besides its neighbours.
#[derive(Clone, Copy)]
pub(super) enum Hold {
    Free,
    Fixed(Point),
    /// A spring of this stiffness to this place.
    Drawn(f64, Point),
}

pub(super) struct Film {
    /// The stiffness between two points, the lower index first.
    springs: BTreeMap<[usize; 2], f64>,
}

impl Film {
    pub fn new<'a>(points: &[Point], triangles: impl Iterator<Item = &'a [usize; 3]>) -> Self {
        let mut springs = BTreeMap::new();
        for &[a, b, c] in triangles {
            for [apex, from, to] in [[a, b, c], [b, c, a], [c, a, b]] {
                let [left, right] = [from, to].map(|end| points[end] - points[apex]);
                let cotangent = left.dot(right) / left.cross(right).length().max(f64::EPSILON);
                *springs.entry([from.min(to), from.max(to)]).or_default() += cotangent;
            }
        }
        for stiffness in springs.values_mut() {
            *stiffness = f64::clamp(*stiffness, SOFTEST, STIFFEST);
        }
        Self { springs }
    }

    /// Where each point comes to rest.
    pub fn settled(&self, holds: &[Hold]) -> Vec<Point> {
        let own_spring = |hold: &Hold| match *hold {
            Hold::Free => (0.0, Point::zero()),
            Hold::Fixed(at) => (1.0, at),
            Hold::Drawn(stiffness, at) => (stiffness, at * stiffness),
        };
        let (mut ground, mut forces): (Vec<_>, Vec<_>) = holds.iter().map(own_spring).unzip();

        // A spring to a fixed point is one to the ground, with a force.
        let mut springs = Vec::new();
        let mut weights = Vec::new();
        for (&[a, b], &stiffness) in &self.springs {
            match [(a, holds[b]), (b, holds[a])] {
                [(_, Hold::Fixed(_)), (_, Hold::Fixed(_))] => {}
                [(free, Hold::Fixed(at)), _] | [_, (free, Hold::Fixed(at))] => {
                    ground[free] += stiffness;
                    forces[free] += at * stiffness;
                }
                _ => {
                    springs.push([a, b]);
                    weights.push(stiffness);
                }
            }
        }

        let mut network = Laplacian::new(holds.len(), &springs);
        network.factor(&weights, &ground);
        let solve =
            |part: fn(&Point) -> Vec2| network.solve(&forces.iter().map(part).collect::<Vec<_>>());
        let flat = solve(|force| Vec2::new(force.x, force.y));
        let heights = solve(|force| Vec2::new(force.z, 0.0));
        let joined = |(flat, height): (Vec2, Vec2)| Point::new(flat.x, flat.y, height.x);
        flat.into_iter().zip(heights).map(joined).collect()
    }
}
