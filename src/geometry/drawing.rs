//! A picture together with the diagram that it shows.

use super::shadow::{self, Meeting, Place, Shadow};
use super::{Spot, polyline, spot};
use crate::diagram::{Code, Crossing, Diagram, Edge, Pass, Placement, Sign};
use crate::error::{Result, refuse};
use kurbo::{Point, Rect, Vec2};

/// Closed curves in general position, with over and under at each crossing.
#[derive(Clone, Debug)]
pub struct Drawing {
    curves: Vec<Vec<Spot>>,
    meetings: Vec<Meeting>,
    diagram: Diagram,
}

impl Drawing {
    /// The drawing of stored curves. `first_over` says for each crossing, in the order in which a walk along the
    /// curves first meets them, whether that first passage is the upper one: [`Code::first_over`].
    pub fn restore(curves: Vec<Vec<Spot>>, first_over: &[bool]) -> Result<Self> {
        let shadow = Shadow::read(curves)?;
        if shadow.meetings.len() != first_over.len() {
            let (found, listed) = (shadow.meetings.len(), first_over.len());
            refuse!(
                "The curves cross {found} times, but over and under are given for {listed} crossings."
            );
        }
        Self::new(shadow, first_over)
    }

    /// The drawing of closed polygons, with `first_over` deciding each crossing from its two places.
    pub fn from_polygons(
        polygons: &[Vec<Point>],
        first_over: &dyn Fn(&Meeting) -> Result<bool>,
    ) -> Result<Self> {
        let shadow = Shadow::settle_points(polygons)?;
        let flags = shadow
            .meetings
            .iter()
            .map(first_over)
            .collect::<Result<Vec<_>>>()?;
        Self::new(shadow, &flags)
    }

    pub(super) fn new(shadow: Shadow, first_over: &[bool]) -> Result<Self> {
        let pass = |&(number, which): &(usize, usize)| {
            Pass::new(number, first_over[number] == (which == 0))
        };
        let components = shadow
            .visits
            .iter()
            .map(|visits| visits.iter().map(pass).collect())
            .collect();
        let mut meetings = shadow.meetings.clone();
        meetings
            .iter_mut()
            .zip(first_over)
            .filter(|(_, over)| **over)
            .for_each(|(meeting, _)| meeting.places.reverse());
        let sign = |m: &Meeting| {
            Sign::of(spot::cross(shadow.segment(m.places[1]), shadow.segment(m.places[0])) > 0)
        };
        let diagram = Diagram::new(Code {
            components,
            signs: meetings.iter().map(sign).collect(),
        })?;
        let drawing = Self {
            curves: shadow.curves,
            meetings,
            diagram,
        };
        let placements = drawing.placements();
        Ok(Self {
            diagram: drawing.diagram.placed(placements),
            ..drawing
        })
    }

    /// This drawing with the crossing numbers of `diagram`, if it shows exactly that diagram.
    pub(super) fn showing(mut self, diagram: &Diagram) -> Option<Self> {
        let same = self.diagram.code().renumbered() == diagram.code().renumbered();
        if !same || self.diagram.faces().placements() != diagram.faces().placements() {
            return None;
        }
        let old = self.meetings.clone();
        for (own, given) in self
            .diagram
            .code()
            .components
            .iter()
            .flatten()
            .zip(diagram.code().components.iter().flatten())
        {
            self.meetings[given.crossing.0] = old[own.crossing.0];
        }
        Some(Self {
            diagram: diagram.clone(),
            ..self
        })
    }

    fn placements(&self) -> Vec<Placement> {
        let rings = self.rings(&self.edge_paths());
        let areas: Vec<_> = rings.iter().map(|ring| polyline::area(ring)).collect();
        let boxes: Vec<_> = rings.iter().map(|ring| polyline::bounds(ring)).collect();
        let piece = |b: usize| {
            self.diagram
                .piece_of(self.diagram.boundaries()[b][0].edge())
        };
        // Walked with its face on the left, only a piece's outer boundary runs clockwise.
        let mut outer = vec![usize::MAX; self.diagram.pieces()];
        for b in 0..rings.len() {
            if areas
                .get(outer[piece(b)])
                .is_none_or(|&least| areas[b] < least)
            {
                outer[piece(b)] = b;
            }
        }
        let place = |&own: &usize| {
            let point = rings[own][0];
            let near =
                (0..rings.len()).filter(|&b| boxes[b].contains(point) && piece(b) != piece(own));
            let around =
                near.filter(|&b| outer[piece(b)] != b && polyline::encloses(&rings[b], point));
            Placement {
                outer: own,
                inside: around.min_by(|&a, &b| areas[a].total_cmp(&areas[b])),
            }
        };
        outer.iter().map(place).collect()
    }

    /// The diagram shown, with the picture's own outer face and nesting.
    pub fn diagram(&self) -> &Diagram {
        &self.diagram
    }

    /// One closed polyline for each component.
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

    /// The direction of the strand at a place.
    pub fn heading(&self, place: Place) -> Vec2 {
        let [a, b] = shadow::segment_of(&self.curves[place.curve], place.segment);
        polyline::unit(b.point() - a.point())
    }

    /// The direction in which each slot of a crossing points.
    pub fn slots(&self, crossing: Crossing) -> [Vec2; 4] {
        let [under, over] = self.meetings[crossing.0]
            .places
            .map(|place| self.heading(place));
        let right = over * self.diagram.sign(crossing).value() as f64;
        [-under, right, under, -right]
    }

    /// The path of each edge from tail to head. That of a crossing-free loop ends where it starts.
    pub fn edge_paths(&self) -> Vec<Vec<Point>> {
        let path = |edge: Edge| {
            let (curve, position) = self.diagram.position(edge);
            let start = Place {
                curve,
                segment: 0,
                t: 0.0,
            };
            let place = |dart: crate::diagram::Dart| {
                self.meetings[dart.crossing().0].places[usize::from(dart.is_over())]
            };
            let [from, to] = self
                .diagram
                .ends(edge)
                .map_or([start; 2], |ends| ends.map(place));
            shadow::stretch(&self.curves[curve], from, to, position == 0)
        };
        (0..self.diagram.edges()).map(Edge).map(path).collect()
    }

    /// Each of the diagram's boundaries as a ring, from [`Self::edge_paths`].
    pub fn rings(&self, paths: &[Vec<Point>]) -> Vec<Vec<Point>> {
        self.diagram
            .boundaries()
            .iter()
            .map(|sides| polyline::ring_of(sides, paths))
            .collect()
    }

    /// The point of any strand that is nearest to `point`, and its distance.
    pub fn nearest(&self, point: Point) -> (Place, f64) {
        let mut best = (
            Place {
                curve: 0,
                segment: 0,
                t: 0.0,
            },
            f64::INFINITY,
        );
        for (curve, ring) in self.points().iter().enumerate() {
            let open = polyline::closed(ring);
            let (found, segment) = polyline::nearest(&open, point);
            if found.distance(point) < best.1 {
                let t = polyline::foot(open[segment], open[segment + 1], point);
                best = (Place { curve, segment, t }, found.distance(point));
            }
        }
        best
    }
}
