//! A picture together with the diagram that it shows.
//!
//! A drawing is a [`Shadow`] (curves and where they cross) with a choice of over and under at each
//! crossing. Its diagram is read from the curves: the Gauss code from the order of the crossings
//! along them, the signs from their directions, and the outer face and nesting from their areas.
//! So the picture and the diagram cannot disagree.

use super::indices::{Curve, Passage, SegmentId, Visit};
use super::place::{self, Meeting, Place, Route};
use super::shadow::Shadow;
use super::spot::{self, Segment, Spot};
use super::{nesting, polyline};
use crate::diagram::{Code, Crossing, Dart, Diagram, Edge, Location, Pass, Sign};
use crate::error::{Result, refuse};
use kurbo::{Point, Rect, Vec2};

/// Closed curves in general position, with over and under at each crossing.
///
/// ```
/// use kurbo::Point;
/// use pottsknot::Drawing;
///
/// // A figure of eight, in which the strand that is drawn first is on top.
/// let corners = [(0.0, 0.0), (200.0, 200.0), (200.0, 0.0), (0.0, 200.0)].map(Point::from);
/// let drawing = Drawing::from_polygons(&[corners.to_vec()], &|_meeting| Ok(true))?;
///
/// assert_eq!(drawing.meetings()[0].at, Point::new(100.0, 100.0));
/// assert_eq!(drawing.diagram().writhe(), -1);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Drawing {
    /// One for each component of the diagram, in its order.
    curves: Vec<Vec<Spot>>,
    /// One for each crossing of the diagram, in its order, with the under-strand first.
    meetings: Vec<Meeting>,
    diagram: Diagram,
}

impl Drawing {
    /// The drawing of stored curves.
    ///
    /// `first_over` lists the crossings in the order in which a walk along the curves first meets
    /// them, and says whether that first passage is the upper one: see [`Code::first_over`].
    pub fn restore(curves: Vec<Vec<Spot>>, first_over: &[bool]) -> Result<Self> {
        let shadow = Shadow::read(curves)?;
        let found = shadow.meetings.len();
        let listed = first_over.len();
        if found != listed {
            refuse!(
                "The curves cross {found} times, \
                 but over and under are given for {listed} crossings."
            );
        }
        Self::new(shadow, first_over)
    }

    /// The drawing of closed polygons. `first_over` is asked at each crossing whether the first of
    /// its two places is on top. Vertices that touch a strand are moved by a fraction of a pixel.
    pub fn from_polygons(
        polygons: &[Vec<Point>],
        first_over: &dyn Fn(&Meeting) -> Result<bool>,
    ) -> Result<Self> {
        let shadow = Shadow::settle_points(polygons)?;
        let answers: Result<Vec<_>> = shadow.meetings.iter().map(first_over).collect();
        Self::new(shadow, &answers?)
    }

    /// The drawing of `shadow`, given for each meeting whether its first passage is on top.
    /// Meeting k becomes crossing k.
    pub(super) fn new(shadow: Shadow, first_over: &[bool]) -> Result<Self> {
        assert!(
            first_over.len() == shadow.meetings.len(),
            "over and under are given for every meeting"
        );
        let code = gauss_code(&shadow, first_over);

        let mut meetings = shadow.meetings;
        for (meeting, &first_is_over) in meetings.iter_mut().zip(first_over) {
            if first_is_over {
                meeting.places.reverse();
            }
        }

        let mut drawing = Self {
            curves: shadow.curves,
            meetings,
            diagram: Diagram::new(code)?,
        };
        let rings = drawing.rings(&drawing.edge_paths());
        let placements = nesting::placements(&drawing.diagram, &rings);
        drawing.diagram = drawing.diagram.placed(placements);
        Ok(drawing)
    }

    /// This drawing with the crossing numbers of `diagram`, if it shows exactly that diagram.
    pub(super) fn showing(mut self, diagram: &Diagram) -> Option<Self> {
        let same_code = self.diagram.code().renumbered() == diagram.code().renumbered();
        if !same_code || self.diagram.faces().placements() != diagram.faces().placements() {
            return None;
        }

        // The codes differ only in their numbering, so their passes correspond in order.
        let own_passes = self.diagram.code().components.iter().flatten();
        let given_passes = diagram.code().components.iter().flatten();
        let own_meetings = self.meetings.clone();
        for (own, given) in own_passes.zip(given_passes) {
            self.meetings[given.crossing.0] = own_meetings[own.crossing.0];
        }
        self.diagram = diagram.clone();
        Some(self)
    }

    /// The diagram shown, with the picture's own outer face and nesting.
    pub fn diagram(&self) -> &Diagram {
        &self.diagram
    }

    /// One closed polyline for each component. The first vertex is not repeated at the end.
    pub fn curves(&self) -> &[Vec<Spot>] {
        &self.curves
    }

    /// The curves in pixels.
    pub fn points(&self) -> Vec<Vec<Point>> {
        self.curves
            .iter()
            .map(|curve| curve.iter().map(|spot| spot.point()).collect())
            .collect()
    }

    /// The box round the curves.
    pub fn bounds(&self) -> Rect {
        polyline::bounds(&self.points().concat())
    }

    /// Where each crossing is, under-strand first.
    pub fn meetings(&self) -> &[Meeting] {
        &self.meetings
    }

    /// The direction of the strand at a place, as a unit vector.
    pub fn heading(&self, place: Place) -> Vec2 {
        let [start, end] = place::segment_of(&self.curves[place.curve], place.segment);
        polyline::unit(end.point() - start.point())
    }

    /// The direction in which each slot of a crossing points away from it, counter-clockwise from
    /// the incoming under-strand.
    pub fn slots(&self, crossing: Crossing) -> [Vec2; 4] {
        let places = self.meetings[crossing.0].places;
        let [under, over] = places.map(|place| self.heading(place));
        // At a positive crossing the over-strand heads to the right of the under-strand.
        let right = over * self.diagram.sign(crossing).value() as f64;
        [-under, right, under, -right]
    }

    /// The path of each edge from tail to head. That of a crossing-free loop ends where it starts.
    pub fn edge_paths(&self) -> Vec<Vec<Point>> {
        let edges = (0..self.diagram.edges()).map(Edge);
        edges.map(|edge| self.edge_path(edge)).collect()
    }

    fn edge_path(&self, edge: Edge) -> Vec<Point> {
        let Location {
            component,
            position,
        } = self.diagram.location(edge);
        let [from, to] = match self.diagram.ends(edge) {
            Some(darts) => darts.map(|dart| self.place_of(dart)),
            None => [Place::start_of(Curve(component)); 2],
        };
        // A component's first edge runs from its last crossing round to its first.
        let route = if position == 0 {
            Route::ThroughStart
        } else {
            Route::Direct
        };
        place::stretch(&self.curves[component], from, to, route)
    }

    /// Where the strand that holds `dart` passes through its crossing.
    fn place_of(&self, dart: Dart) -> Place {
        let [under, over] = self.meetings[dart.crossing().0].places;
        if dart.is_over() { over } else { under }
    }

    /// Each of the diagram's boundaries as a ring, from [`Self::edge_paths`].
    pub fn rings(&self, paths: &[Vec<Point>]) -> Vec<Vec<Point>> {
        self.diagram
            .boundaries()
            .iter()
            .map(|sides| polyline::ring_of(sides, paths))
            .collect()
    }

    /// The point of any strand that is nearest to `point`, and its distance. A point that is not
    /// finite gets the start of the first curve, at an infinite distance.
    pub fn nearest(&self, point: Point) -> (Place, f64) {
        let mut nearest = Place::start_of(Curve(0));
        let mut least_distance = f64::INFINITY;
        for (index, ring) in self.points().iter().enumerate() {
            let path = polyline::closed(ring);
            let (found, start) = polyline::nearest(&path, point);
            let distance = found.distance(point);
            if distance < least_distance {
                let curve = Curve(index);
                let along = polyline::foot(path[start], path[start + 1], point);
                nearest = Place::on(SegmentId { curve, start }, along);
                least_distance = distance;
            }
        }
        (nearest, least_distance)
    }
}

/// The oriented Gauss code of `shadow`, given whether each meeting's first passage is on top.
fn gauss_code(shadow: &Shadow, first_over: &[bool]) -> Code {
    let pass = |visit: &Visit| {
        let crossing = Crossing(visit.meeting.0);
        match (visit.passage, first_over[crossing.0]) {
            (Passage::First, true) | (Passage::Second, false) => Pass::over(crossing),
            (Passage::First, false) | (Passage::Second, true) => Pass::under(crossing),
        }
    };
    let components = shadow
        .visits
        .iter()
        .map(|visits| visits.iter().map(pass).collect())
        .collect();

    let mut signs = Vec::with_capacity(first_over.len());
    for (meeting, &first_is_over) in shadow.meetings.iter().zip(first_over) {
        let [first, second] = meeting.places.map(|place| shadow.segment(place));
        signs.push(if first_is_over {
            crossing_sign(first, second)
        } else {
            crossing_sign(second, first)
        });
    }
    Code { components, signs }
}

/// The sign of a crossing: positive if the under-strand heads to the left of the over-strand.
pub(super) fn crossing_sign(over: Segment, under: Segment) -> Sign {
    Sign::of(spot::cross(over, under) > 0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::test_shapes::{bow_tie, hopf_link, points, square};

    #[test]
    fn slots_run_counter_clockwise_from_the_incoming_under_strand() {
        // The first square comes down over the second, which runs to the right.
        let drawing = hopf_link();
        let (right, down) = (Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0));
        assert_eq!(drawing.diagram().sign(Crossing(0)), Sign::Plus);
        assert_eq!(drawing.slots(Crossing(0)), [-right, down, right, -down]);
    }

    #[test]
    fn the_first_edge_of_a_component_runs_through_its_start() {
        let drawing = Drawing::restore(vec![bow_tie(), square(300, 0, 10)], &[true]).unwrap();
        let paths = drawing.edge_paths();
        let left_lobe = points(&[(100, 100), (0, 200), (0, 0), (100, 100)]);
        let right_lobe = points(&[(100, 100), (200, 200), (200, 0), (100, 100)]);
        assert_eq!(paths[..2], [left_lobe, right_lobe]);
        assert_eq!(polyline::length(&paths[2]), 40.0);
    }

    #[test]
    fn the_nearest_place_may_be_on_the_segment_that_closes_a_curve() {
        let (place, distance) = hopf_link().nearest(Point::new(95.0, 250.0));
        assert_eq!((place.curve, place.segment, place.t), (1, 3, 0.25));
        assert_eq!(distance, 5.0);
    }

    #[test]
    fn stored_curves_need_over_and_under_for_each_crossing() {
        assert_eq!(
            Drawing::restore(vec![bow_tie()], &[]).unwrap_err().message,
            "The curves cross 1 times, but over and under are given for 0 crossings."
        );
    }
}
