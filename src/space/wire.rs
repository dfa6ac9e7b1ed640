//! Closed curves in space that are fit to be shown: in short steps, and clear of each other.

use super::Xyz;
use super::curve::Corner;
use super::nearness::{Point, Segment};
use crate::error::{Result, refuse};
use euclid::default::Box3D;
use rstar::RTree;
use serde::Serialize;

/// Segments that do not follow each other are at least this far apart, in pixels. So the link
/// stays the same while no point moves by half as much.
pub(super) const CLEARANCE: f64 = 0.6;
/// The most points, and the largest coordinate. Turned, they still fit in a drawing.
const MOST_POINTS: usize = 100_000;
const REACH: f64 = 500_000.0;

/// The radius of a tube that has room: a share of the curves' diameter, up to so many pixels.
const RADIUS_SHARE: f64 = 0.027;
const LARGEST_RADIUS: f64 = 17.0;
/// The share of the least gap between two strands that each one's radius may take.
const SHARE_OF_GAP: f64 = 0.4;
/// Two points of a curve are on different strands if the way along it is this many times the gap.
const DETOUR: f64 = 2.0;

/// Where a drawing's arrow has come to lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Arrow {
    /// The curve.
    pub component: usize,
    /// The index of a point of it.
    pub point: usize,
}

/// A link as closed polygons in space.
///
/// ```
/// use pottsknot::{Drawing, parse_link, space::Wire};
///
/// let wire = Wire::lifted(&Drawing::of(&parse_link("3_1")?, &|_progress| ())?)?;
/// let from_above = wire.seen([0.0, 0.0, 0.0, 1.0])?;
/// assert_eq!(from_above.diagram().writhe(), 3);
///
/// let from_the_side = wire.seen([1.0, 0.0, 0.0, 1.0])?;
/// assert!(from_the_side.diagram().crossings() > 3);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Wire {
    pub(super) curves: Vec<Vec<Point>>,
    pub(super) arrows: Vec<Arrow>,
}

/// A segment, and where it is on its curve.
struct Step {
    segment: Segment,
    component: usize,
    /// The length of the curve before it.
    walked: f64,
}

impl Wire {
    /// The wire through these points. Refuses strands that come within 0.6 of each other.
    pub fn new(curves: &[Vec<Xyz>]) -> Result<Self> {
        let points = |curve: &Vec<Xyz>| curve.iter().copied().map(Point::from).collect();
        Self::through(curves.iter().map(points).collect())
    }

    pub(super) fn through(curves: Vec<Vec<Point>>) -> Result<Self> {
        if curves.is_empty() || curves.iter().any(|curve| curve.len() < 4) {
            refuse!("A curve in space needs four points.");
        }
        if curves.iter().map(Vec::len).sum::<usize>() > MOST_POINTS {
            refuse!("At most 100,000 points are shown in space.");
        }
        if !curves.iter().flatten().all(|own| own.length() < REACH) {
            refuse!("A point in space must be within 500,000 of the origin.");
        }

        let at_start = |component| Arrow {
            component,
            point: 0,
        };
        let arrows = (0..curves.len()).map(at_start).collect();
        let wire = Self { curves, arrows };
        if wire.least_gap(CLEARANCE, 0.0) < CLEARANCE {
            refuse!("These strands lie too close together to be shown in space.");
        }
        Ok(wire)
    }

    /// One closed polygon for each component. The first point is not repeated at the end.
    pub fn curves(&self) -> Vec<Vec<Xyz>> {
        let plain = |curve: &Vec<Point>| curve.iter().map(|own| own.to_array()).collect();
        self.curves.iter().map(plain).collect()
    }

    /// Where to show the orientation.
    pub fn arrows(&self) -> &[Arrow] {
        &self.arrows
    }

    /// The radius of a tube round the curves that looks well, and leaves air between the strands.
    pub fn radius(&self) -> f64 {
        let bounds = Box3D::from_points(self.curves.iter().flatten().map(|own| own.to_point()));
        let wanted = (RADIUS_SHARE * (bounds.max - bounds.min).length()).min(LARGEST_RADIUS);
        SHARE_OF_GAP * self.least_gap(wanted / SHARE_OF_GAP, DETOUR)
    }

    /// The least distance between two segments that do not follow each other, or `most` if that is
    /// less. A pair is passed over unless the way between them is `detour` times their distance.
    fn least_gap(&self, most: f64, detour: f64) -> f64 {
        let (steps, lengths) = self.steps();
        let boxes = steps.iter().enumerate();
        let tree = RTree::bulk_load(boxes.map(|(id, own)| own.segment.boxed(id)).collect());

        let mut least = most;
        for (id, own) in steps.iter().enumerate() {
            for near in tree.locate_in_envelope_intersecting(&own.segment.within(least)) {
                let other = &steps[near.data];
                if near.data <= id || own.segment.adjoins(&other.segment) {
                    continue;
                }
                let gap = own.segment.distance(&other.segment);
                let forwards = other.walked - own.walked - own.segment.length();
                let backwards =
                    lengths[own.component] + own.walked - other.walked - other.segment.length();
                if own.component != other.component || forwards.min(backwards) >= detour * gap {
                    least = least.min(gap);
                }
            }
        }
        least
    }

    /// Every segment, and the length of each curve.
    fn steps(&self) -> (Vec<Step>, Vec<f64>) {
        let mut steps = Vec::new();
        let mut lengths = Vec::new();
        for (component, curve) in self.curves.iter().enumerate() {
            let corner = |index: usize| Corner {
                at: curve[index],
                index,
            };
            let mut walked = 0.0;
            for index in 0..curve.len() {
                let next = (index + 1) % curve.len();
                let segment = Segment::between(component, &corner(index), &corner(next));
                steps.push(Step {
                    segment,
                    component,
                    walked,
                });
                walked += segment.length();
            }
            lengths.push(walked);
        }
        (steps, lengths)
    }
}
