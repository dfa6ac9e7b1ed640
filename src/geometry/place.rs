//! Points along the closed curves of a picture, and the stretch of curve between two of them.

use super::indices::{Curve, SegmentId};
use super::spot::{Segment, Spot};
use kurbo::Point;

/// A point on a curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// The curve, which is also the component.
    pub curve: usize,
    /// The vertex that starts the segment.
    pub segment: usize,
    /// How far along the segment the point is, from 0 at its start to 1 at its end.
    pub t: f64,
}

/// A point where two strands cross.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Meeting {
    /// The two strands. In a [`Drawing`](super::Drawing) the under-strand comes first. Before over
    /// and under are decided, the strand that a walk along the curves meets first does.
    pub places: [Place; 2],
    /// The point.
    pub at: Point,
}

impl Place {
    /// The place at the fraction `t` of a segment.
    pub(super) fn on(segment: SegmentId, t: f64) -> Self {
        Self {
            curve: segment.curve.0,
            segment: segment.start,
            t,
        }
    }

    /// The place of a curve's vertex 0.
    pub(super) fn start_of(curve: Curve) -> Self {
        Self::on(SegmentId { curve, start: 0 }, 0.0)
    }

    /// The segment that this place is on.
    pub(super) fn segment_id(self) -> SegmentId {
        SegmentId {
            curve: Curve(self.curve),
            start: self.segment,
        }
    }
}

/// Whether a stretch of a closed curve runs through the curve's vertex 0.
///
/// The two ends do not always tell: from a place to itself may be no way at all, or once round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Route {
    Direct,
    ThroughStart,
}

impl Route {
    /// The route of the shortest walk forwards between two places on one curve.
    pub fn between(from: Place, to: Place) -> Self {
        if (from.segment, from.t) > (to.segment, to.t) {
            Self::ThroughStart
        } else {
            Self::Direct
        }
    }
}

/// The segment of a closed curve that starts at the vertex `start`.
pub(super) fn segment_of(curve: &[Spot], start: usize) -> Segment {
    [curve[start], curve[(start + 1) % curve.len()]]
}

/// The stretch of a closed curve forwards from one place to another, in pixels, with both ends.
pub(super) fn stretch(curve: &[Spot], from: Place, to: Place, route: Route) -> Vec<Point> {
    let point_at = |place: Place| {
        let [start, end] = segment_of(curve, place.segment);
        start.point().lerp(end.point(), place.t)
    };
    let last_vertex = match route {
        Route::Direct => to.segment,
        Route::ThroughStart => to.segment + curve.len(),
    };
    let vertices = (from.segment + 1..=last_vertex).map(|vertex| curve[vertex % curve.len()]);

    std::iter::once(point_at(from))
        .chain(vertices.map(Spot::point))
        .chain([point_at(to)])
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::polyline;
    use crate::geometry::test_shapes::{points, square};

    fn middle_of(start: usize) -> Place {
        let curve = Curve(0);
        Place::on(SegmentId { curve, start }, 0.5)
    }

    #[test]
    fn a_stretch_runs_forwards_even_if_that_is_the_long_way() {
        let walk = |from, to| stretch(&square(0, 0, 10), from, to, Route::between(from, to));
        let (top, right) = (middle_of(0), middle_of(1));
        assert_eq!(walk(top, right), points(&[(5, 0), (10, 0), (10, 5)]));
        assert_eq!(
            walk(right, top),
            points(&[(10, 5), (10, 10), (0, 10), (0, 0), (5, 0)])
        );
    }

    #[test]
    fn from_a_place_to_itself_is_nothing_or_once_round() {
        let place = middle_of(2);
        let length = |route| polyline::length(&stretch(&square(0, 0, 10), place, place, route));
        assert_eq!(length(Route::Direct), 0.0);
        assert_eq!(length(Route::ThroughStart), 40.0);
    }
}
