//! Closed curves with coordinates in floating point, and the choice of a view of them.
//!
//! A view turns the curves and rounds them to a fine grid, on which the projection is exact.
//! Rounding cannot change the link, since it moves a point by far less than [`TOUCHING`].

use super::nearness::{Point, Segment, TOUCHING};
use super::projection::NoDiagram;
use super::{Polygons, View, Wire};
use crate::algebra::Random;
use crate::diagram::Code;
use crate::limits;
use euclid::default::{Box3D, Rotation3D};
use rstar::RTree;

/// A point this near to the one before it is taken as the same.
const SAME_POINT: f64 = 4.0 * TOUCHING;
/// Grid steps in the curves' diameter. At this size a projection's products still fit in 128 bits.
const GRID: f64 = (1 << 29) as f64;
/// The views that are compared, the more the fewer points there are.
const FEWEST_VIEWS: usize = 4;
const MOST_VIEWS: usize = 300;
const POINTS_IN_ALL_VIEWS: usize = 300_000;
/// The pairs of segments that are compared in one view, or in the search for a meeting.
const MOST_PAIRS: usize = 30_000_000;
/// If the first view has more crossings than this, the curves are straightened first.
const MOST_CROSSINGS_AS_GIVEN: usize = 300;

/// In a wire, a corner that stands out by less than this share of the diameter is not missed.
const UNSEEN_BULGE: f64 = 1e-4;
/// A wire's size in pixels, which is about that of a drawing with as many crossings.
const LEAST_DIAMETER: f64 = 750.0;
const DIAMETER_PER_ROOT_CROSSING: f64 = 200.0;
/// A wire's longest segment, in pixels. A smooth curve through its points then keeps close to it.
const LONGEST_STEP: f64 = 10.0;

/// A corner of a curve, with its index among the points that were given for that curve.
#[derive(Clone, Copy, Debug)]
pub(super) struct Corner {
    pub at: Point,
    pub index: usize,
}

/// Closed polygons that fit in a ball of diameter 1 round the origin.
#[derive(Clone, Debug)]
pub(crate) struct Curves(pub(super) Vec<Vec<Corner>>);

/// One of the points that were given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub component: usize,
    pub index: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// This component has fewer than three different points.
    TooFewPoints(usize),
    /// The segments that start at these points meet.
    Meeting([Place; 2]),
    /// Every view that was tried has too many crossings, or takes too long to find.
    TooTangled,
}

struct Seen {
    code: Code,
    rotation: Rotation3D<f64>,
}

pub(crate) struct Sight {
    pub code: Code,
    pub is_straightened: bool,
}

impl Curves {
    /// Joins each component's last point to its first. Coordinates must be finite.
    pub fn new(components: &[Vec<Point>]) -> Result<Self, Fault> {
        let bounds = Box3D::from_points(components.iter().flatten().map(|own| own.to_point()));
        let centre = bounds.center().to_vector();
        let diameter = (bounds.max - bounds.min).length().max(f64::MIN_POSITIVE);

        let mut polygons = Vec::new();
        for (component, points) in components.iter().enumerate() {
            let corners = distinct(points.iter().map(|&own| (own - centre) / diameter));
            if corners.len() < 3 {
                return Err(Fault::TooFewPoints(component));
            }
            polygons.push(corners);
        }

        let curves = Self(polygons);
        curves.check_apart()?;
        Ok(curves)
    }

    /// The diagram with the fewest crossings among some views.
    pub fn best_view(mut self) -> Result<Sight, Fault> {
        let mut random = Random::new(1);
        let mut best = self.fewest(1, MOST_CROSSINGS_AS_GIVEN, &mut random);
        let is_straightened = best.is_none();
        if is_straightened {
            self.straighten(f64::INFINITY);
        }

        let points: usize = self.0.iter().map(Vec::len).sum();
        let views = (POINTS_IN_ALL_VIEWS / points).clamp(FEWEST_VIEWS, MOST_VIEWS);
        let to_beat = best.as_ref().map(|seen| seen.code.signs.len());
        let most = to_beat.unwrap_or(limits::CROSSINGS);
        best = self.fewest(views, most, &mut random).or(best);
        Ok(Sight {
            code: best.ok_or(Fault::TooTangled)?.code,
            is_straightened,
        })
    }

    /// The curves as they are, but for needless points, turned so as to show few crossings. There
    /// are none if they are too tangled or too tight to be made out.
    pub fn to_wire(&self) -> Option<Wire> {
        let mut curves = self.clone();
        curves.straighten(UNSEEN_BULGE);
        let points: usize = curves.0.iter().map(Vec::len).sum();
        let views = (POINTS_IN_ALL_VIEWS / points).clamp(FEWEST_VIEWS, MOST_VIEWS);
        let best = curves.fewest(views, MOST_CROSSINGS_AS_GIVEN, &mut Random::new(1))?;

        let crossings = best.code.signs.len() as f64;
        let diameter = LEAST_DIAMETER.max(DIAMETER_PER_ROOT_CROSSING * crossings.sqrt());
        let placed = |corner: &Corner| best.rotation.transform_vector3d(corner.at) * diameter;
        let curve = |corners: &Vec<Corner>| in_short_steps(corners.iter().map(placed).collect());
        Wire::through(curves.0.iter().map(curve).collect()).ok()
    }

    /// The best of so many views, if any has at most `most` crossings. A degenerate view shows
    /// nothing, and the next is taken.
    fn fewest(&self, views: usize, mut most: usize, random: &mut Random) -> Option<Seen> {
        let mut best = None;
        let mut pairs_left = FEWEST_VIEWS * MOST_PAIRS;
        for _ in 0..views {
            let rotation = random_rotation(random);
            let polygons = self.turned(rotation);
            let seen = polygons.seen_within(&View::FROM_ABOVE, most, &mut pairs_left);
            match seen {
                Ok(code) => {
                    most = code.signs.len();
                    best = Some(Seen { code, rotation });
                }
                Err(NoDiagram::TooSlow) => break,
                Err(NoDiagram::Degenerate | NoDiagram::TooManyCrossings) => {}
            }
        }
        best
    }

    fn turned(&self, rotation: Rotation3D<f64>) -> Polygons {
        let vertex = |corner: &Corner| {
            let turned = rotation.transform_vector3d(corner.at) * GRID;
            turned.to_array().map(|own| own.round() as i64)
        };
        let polygon = |corners: &Vec<Corner>| corners.iter().map(vertex).collect();
        Polygons(self.0.iter().map(polygon).collect())
    }

    /// Refuses curves that touch, naming the first segment that touches any other.
    fn check_apart(&self) -> Result<(), Fault> {
        let segments = self.segments();
        let boxes = segments.iter().enumerate().map(|(id, own)| own.0.boxed(id));
        let tree = RTree::bulk_load(boxes.collect());

        let mut pairs = 0;
        for (id, (segment, place)) in segments.iter().enumerate() {
            for near in tree.locate_in_envelope_intersecting(&segment.surroundings()) {
                pairs += 1;
                let (other, other_place) = &segments[near.data];
                if near.data > id && !segment.adjoins(other) && segment.touches(other) {
                    return Err(Fault::Meeting([*place, *other_place]));
                }
            }
            if pairs > MOST_PAIRS {
                return Err(Fault::TooTangled);
            }
        }
        Ok(())
    }

    /// Each segment, with the place of its start.
    fn segments(&self) -> Vec<(Segment, Place)> {
        let mut segments = Vec::new();
        for (component, corners) in self.0.iter().enumerate() {
            for (position, from) in corners.iter().enumerate() {
                let to = &corners[(position + 1) % corners.len()];
                let index = from.index;
                segments.push((
                    Segment::between(component, from, to),
                    Place { component, index },
                ));
            }
        }
        segments
    }
}

/// The points without repeats, of the one before or, at the end, of the first.
fn distinct(points: impl Iterator<Item = Point>) -> Vec<Corner> {
    let is_same = |a: &Corner, b: &Corner| (a.at - b.at).length() < SAME_POINT;
    let corner = |(index, at)| Corner { at, index };
    let mut corners: Vec<_> = points.enumerate().map(corner).collect();
    corners.dedup_by(|a, b| is_same(a, b));
    while matches!(&corners[..], [first, .., last] if is_same(first, last)) {
        corners.pop();
    }
    corners
}

/// The same polygon, with its long sides divided.
fn in_short_steps(corners: Vec<Point>) -> Vec<Point> {
    let mut points = Vec::new();
    for (index, &from) in corners.iter().enumerate() {
        let to = corners[(index + 1) % corners.len()];
        let steps = ((to - from).length() / LONGEST_STEP).ceil() as usize;
        points.extend((0..steps).map(|step| from.lerp(to, step as f64 / steps as f64)));
    }
    points
}

fn random_rotation(random: &mut Random) -> Rotation3D<f64> {
    const STEPS: usize = 1 << 20;
    // No part is zero, so neither is the quaternion.
    let [i, j, k, r] = [0; 4].map(|_| (random.below(STEPS) as f64 + 0.5) / STEPS as f64 - 0.5);
    Rotation3D::unit_quaternion(i, j, k, r)
}
