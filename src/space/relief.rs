//! Lifting a drawing into smooth curves that show it from above.
//!
//! Each edge is cut into equal steps, with a point in the middle of each, so that a crossing lies
//! between two points. The strands of a crossing go up and down by a share of its edges' length,
//! and a spline along each component gives the heights between.

use super::globe::Globe;
use super::nearness::Point;
use super::sight::from_above;
use super::spline::{Knot, Spline};
use super::wire::{Arrow, Wire};
use crate::diagram::{Dart, Diagram, Edge};
use crate::error::{Result, refuse};
use crate::geometry::{Drawing, arrowed, polyline};

/// The steps in an edge of the usual length, and the fewest in any.
const USUAL_STEPS: f64 = 30.0;
const FEWEST_STEPS: usize = 8;
/// A large drawing gets fewer, so as to have about this many in all. A small one's are no longer
/// than this many pixels.
const STEPS_IN_ALL: f64 = 5000.0;
const LONGEST_STEP: f64 = 7.0;

/// How far a strand rises at a crossing, as a share of the mean of its four edges, and at most as a
/// share of the shortest.
const RISE: f64 = 0.2;
const STEEPEST_RISE: f64 = 0.36;
/// On a globe it is at most this share of the radius.
const RISE_ON_GLOBE: f64 = 0.24;

/// A picture whose tube would be thinner than this is too cramped to be lifted as it is.
const THINNEST: f64 = 1.5;

/// A drawing's edges as evenly spaced points about the origin, with y pointing up.
pub(super) struct Plan<'a> {
    pub diagram: &'a Diagram,
    pub edges: Vec<Vec<kurbo::Point>>,
    lengths: Vec<f64>,
    /// The usual length of a step.
    pub pitch: f64,
}

/// The heights of a plan's strands. Lengths are as they will be once it is wrapped, if it is.
pub(super) struct Relief<'a> {
    plan: &'a Plan<'a>,
    globe: Option<Globe>,
    /// The length of the step round each point of each edge.
    steps: Vec<Vec<f64>>,
    /// The share of their usual rise that strands get.
    boldness: f64,
}

impl<'a> Plan<'a> {
    pub fn of(drawing: &'a Drawing) -> Self {
        let paths = drawing.edge_paths();
        let lengths: Vec<_> = paths.iter().map(|path| polyline::length(path)).collect();
        let whole_length: f64 = lengths.iter().sum();
        let usual_length = whole_length / lengths.len() as f64;
        let pitch = (usual_length / USUAL_STEPS)
            .min(LONGEST_STEP)
            .max(whole_length / STEPS_IN_ALL);

        let centre = drawing.bounds().center();
        let upright = |own: &kurbo::Point| kurbo::Point::new(own.x - centre.x, centre.y - own.y);
        let middles = |(path, length): (&Vec<kurbo::Point>, &f64)| {
            let steps = ((length / pitch).round() as usize).max(FEWEST_STEPS);
            let marks = polyline::divided(path, 2 * steps);
            marks.iter().skip(1).step_by(2).map(upright).collect()
        };
        Self {
            diagram: drawing.diagram(),
            edges: paths.iter().zip(&lengths).map(middles).collect(),
            lengths,
            pitch,
        }
    }

    fn arrows(&self, component: usize) -> Vec<Arrow> {
        let edges = self.diagram.edges_of(component);
        let counts: Vec<_> = self.edges[edges.clone()].iter().map(Vec::len).collect();
        let in_middle = |position: usize| Arrow {
            component,
            point: counts[..position].iter().sum::<usize>() + counts[position] / 2,
        };
        arrowed(&self.lengths[edges]).map(in_middle).collect()
    }
}

impl<'a> Relief<'a> {
    pub fn new(plan: &'a Plan, globe: Option<Globe>, boldness: f64) -> Self {
        let steps_of = |(points, length): (&Vec<kurbo::Point>, &f64)| {
            let step = length / points.len() as f64;
            points.iter().map(|&at| step * scale(globe, at)).collect()
        };
        Self {
            plan,
            globe,
            steps: plan.edges.iter().zip(&plan.lengths).map(steps_of).collect(),
            boldness,
        }
    }

    /// The wire over the plane, whose points are those of the edges, in order. There is none if the
    /// drawing is so cramped that they do not show its diagram.
    pub fn wire(&self) -> Option<Wire> {
        let diagram = self.plan.diagram;
        let components = 0..diagram.components();
        let mut wire =
            Wire::through(components.clone().map(|own| self.curve(own)).collect()).ok()?;
        wire.arrows = components.flat_map(|own| self.plan.arrows(own)).collect();

        let seen = from_above(&wire.curves, true).ok()??;
        let is_same = seen.diagram().code().renumbered() == diagram.code().renumbered();
        (is_same && wire.radius() >= THINNEST * self.boldness).then_some(wire)
    }

    fn length(&self, edge: usize) -> f64 {
        self.steps[edge].iter().sum()
    }

    fn curve(&self, component: usize) -> Vec<Point> {
        let heights = self.heights(component);
        let mut curve = Vec::new();
        let mut walked = 0.0;
        for edge in self.plan.diagram.edges_of(component) {
            for (&at, step) in self.plan.edges[edge].iter().zip(&self.steps[edge]) {
                let height = heights.value(walked + step / 2.0) / scale(self.globe, at);
                curve.push(Point::new(at.x, at.y, height));
                walked += step;
            }
        }
        curve
    }

    /// The height as a function of the length along a component.
    fn heights(&self, component: usize) -> Spline {
        let diagram = self.plan.diagram;
        let mut knots = Vec::new();
        let mut walked = 0.0;
        for edge in diagram.edges_of(component) {
            let value = diagram.tail(Edge(edge)).map_or(0.0, |own| self.height(own));
            knots.push(Knot { at: walked, value });
            walked += self.length(edge);
        }
        Spline::periodic(knots, walked)
    }

    /// The height at its crossing of the strand that holds `dart`.
    fn height(&self, dart: Dart) -> f64 {
        let length = |slot| self.length(self.plan.diagram.edge_at(dart.turned(slot)).0);
        let lengths = [0, 1, 2, 3].map(length);
        let usual = RISE * lengths.iter().sum::<f64>() / 4.0;
        let steepest = lengths.map(|own| STEEPEST_RISE * own).into_iter();
        let limits = steepest.chain(self.globe.map(|own| RISE_ON_GLOBE * own.radius));
        let rise = self.boldness * limits.fold(usual, f64::min);
        if dart.is_over() { rise } else { -rise }
    }
}

fn scale(globe: Option<Globe>, at: kurbo::Point) -> f64 {
    globe.map_or(1.0, |own| own.scale(at))
}

/// What `build` makes of a drawing, or if that is too cramped, of a fresh layout of its diagram.
pub(super) fn with_room<T>(drawing: &Drawing, build: impl Fn(&Plan) -> Option<T>) -> Option<T> {
    build(&Plan::of(drawing)).or_else(|| {
        let fresh = Drawing::of(drawing.diagram(), &|_| ()).ok()?;
        (fresh.curves() != drawing.curves()).then(|| build(&Plan::of(&fresh)))?
    })
}

impl Wire {
    /// Smooth curves that show a drawing from above. A cramped one is first laid out afresh.
    pub fn lifted(drawing: &Drawing) -> Result<Self> {
        match with_room(drawing, |plan| Relief::new(plan, None, 1.0).wire()) {
            Some(wire) => Ok(wire),
            None => refuse!("This diagram is too cramped to be shown in space. Try Simplify."),
        }
    }
}
