//! Whether a segment in space touches another, or a triangle.
//!
//! Lengths are shares of the curves' diameter. These tests are in floating point, with a margin
//! that is far wider than its rounding.

use super::curve::Corner;
use euclid::default::{Box3D, Vector3D};
use rstar::AABB;
use rstar::primitives::{GeomWithData, Rectangle};

pub(crate) type Point = Vector3D<f64>;

/// Things that come nearer than this touch.
pub(super) const TOUCHING: f64 = 2e-8;

/// A box in an R-tree, with the index of what it holds.
pub(super) type Boxed = GeomWithData<Rectangle<[f64; 3]>, usize>;

/// A box that holds all that touches the hull of these points.
pub(super) fn surroundings(points: &[Point]) -> AABB<[f64; 3]> {
    within(points, TOUCHING)
}

fn within(points: &[Point], reach: f64) -> AABB<[f64; 3]> {
    let tight = Box3D::from_points(points.iter().map(|own| own.to_point()));
    let wide = tight.inflate(reach, reach, reach);
    AABB::from_corners(wide.min.to_array(), wide.max.to_array())
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Segment {
    from: Point,
    to: Point,
    component: usize,
    /// The indices of its two corners.
    ends: [usize; 2],
}

impl Segment {
    pub fn between(component: usize, from: &Corner, to: &Corner) -> Self {
        Self {
            from: from.at,
            to: to.at,
            component,
            ends: [from.index, to.index],
        }
    }

    pub fn surroundings(&self) -> AABB<[f64; 3]> {
        surroundings(&[self.from, self.to])
    }

    /// A box that holds all that is so near to it.
    pub fn within(&self, reach: f64) -> AABB<[f64; 3]> {
        within(&[self.from, self.to], reach)
    }

    pub fn length(&self) -> f64 {
        (self.to - self.from).length()
    }

    pub fn boxed(&self, id: usize) -> Boxed {
        Boxed::new(self.surroundings().into(), id)
    }

    /// Whether the two have a corner in common.
    pub fn adjoins(&self, other: &Self) -> bool {
        self.component == other.component && self.ends.iter().any(|end| other.ends.contains(end))
    }

    pub fn touches(&self, other: &Self) -> bool {
        self.distance(other) < TOUCHING
    }

    pub fn distance(&self, other: &Self) -> f64 {
        self.distance_to_line(other.from, other.to)
    }

    /// The distance to the straight line between two points.
    fn distance_to_line(&self, from: Point, to: Point) -> f64 {
        let [own, other] = [self.to - self.from, to - from];
        // The nearest points are inside both, or else one of them is an end.
        let normal = own.cross(other);
        let offset = from - self.from;
        let along = offset.cross(other).dot(normal) / normal.square_length();
        let inner = (self.from + own * along, from, to);
        let ends = [
            (self.from, from, to),
            (self.to, from, to),
            (from, self.from, self.to),
            (to, self.from, self.to),
        ];
        let inner = (0.0..=1.0).contains(&along).then_some(inner);
        let distance = |(point, from, to)| distance_to_line(point, from, to);
        let candidates = ends.into_iter().chain(inner);
        candidates.map(distance).fold(f64::INFINITY, f64::min)
    }

    pub fn touches_triangle(&self, [a, b, c]: [Point; 3]) -> bool {
        let sides = [(a, b), (b, c), (c, a)];
        let is_touched = |&(from, to): &(Point, Point)| self.distance_to_line(from, to) < TOUCHING;
        if sides.iter().any(is_touched) {
            return true;
        }
        let normal = (b - a).cross(c - a);
        // A sliver is all within reach of its sides.
        if normal.length() < TOUCHING * (c - a).length().max((b - a).length()) / 2.0 {
            return false;
        }

        let is_over_it = |point: Point| {
            let is_inward =
                |&(from, to): &(Point, Point)| (to - from).cross(point - from).dot(normal) >= 0.0;
            sides.iter().all(is_inward)
        };
        let [start, end] = [self.from, self.to].map(|own| (own - a).dot(normal.normalize()));
        (start.abs() < TOUCHING && is_over_it(self.from))
            || (end.abs() < TOUCHING && is_over_it(self.to))
            || (start * end < 0.0 && is_over_it(self.from.lerp(self.to, start / (start - end))))
    }
}

/// The distance to the straight line between two different points.
pub(super) fn distance_to_line(point: Point, from: Point, to: Point) -> f64 {
    let along = (point - from).dot(to - from) / (to - from).square_length();
    (from.lerp(to, along.clamp(0.0, 1.0)) - point).length()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn segment(from: [f64; 3], to: [f64; 3]) -> Segment {
        let [from, to] = [from, to].map(|own| Corner {
            at: own.into(),
            index: 0,
        });
        Segment::between(0, &from, &to)
    }

    #[test]
    fn segments_touch_where_they_cross_end_or_overlap() {
        let base = segment([0.0; 3], [1.0, 0.0, 0.0]);
        for (from, to, touches) in [
            ([0.5, -1.0, 0.0], [0.5, 1.0, 0.0], true),
            ([0.5, -1.0, 1e-6], [0.5, 1.0, 1e-6], false),
            ([0.5, 0.0, 0.0], [0.5, 1.0, 1.0], true),
            ([0.5, 0.0, 0.0], [2.0, 0.0, 0.0], true),
            ([1.1, 0.0, 0.0], [2.0, 0.0, 0.0], false),
            ([1.1, -1.0, 0.0], [1.1, 1.0, 0.0], false),
        ] {
            assert_eq!(base.touches(&segment(from, to)), touches, "{from:?}");
        }
    }

    #[test]
    fn a_triangle_is_touched_from_above_and_in_its_plane() {
        let triangle = [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]].map(Point::from);
        for (from, to, touches) in [
            ([0.2, 0.2, -1.0], [0.2, 0.2, 1.0], true),
            ([0.6, 0.6, -1.0], [0.6, 0.6, 1.0], false),
            ([0.2, 0.2, 0.1], [0.2, 0.2, 1.0], false),
            ([0.2, 0.2, 0.0], [0.3, 0.3, 0.0], true),
            ([-1.0, 0.5, 0.0], [2.0, 0.5, 0.0], true),
        ] {
            let found = segment(from, to).touches_triangle(triangle);
            assert_eq!(found, touches, "{from:?}");
        }
    }
}
