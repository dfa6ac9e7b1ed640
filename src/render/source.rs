//! What all the parts of a scene are made from, and the measurements that they share.

use super::options::Options;
use crate::diagram::Dart;
use crate::geometry::{Drawing, polyline};
use crate::shading::OuterFace;
use kurbo::{Point, Rect, Vec2};

/// The margin in which the outer face is shown, in pixels. More leaves room for the graph's edges
/// there, but makes the diagram smaller on the page.
const OUTER_FACE_MARGIN: f64 = 36.0;
/// What that margin gains for each pixel of the picture's size.
const OUTER_FACE_GROWTH: f64 = 0.05;
/// The margin otherwise, at weight 1: just enough for the width of strands and arrows.
const PLAIN_MARGIN: f64 = 12.0;

/// A drawing, and how it is to be shown.
pub(super) struct Source<'a> {
    pub drawing: &'a Drawing,
    pub options: &'a Options,
    /// The path of each edge. In an animation these are not the drawing's own.
    pub paths: Vec<Vec<Point>>,
    /// The box round the paths.
    pub inner: Rect,
    /// The wider box round the whole picture, where the outer face ends.
    pub frame: Rect,
    /// The factor on the size of every line and label. It is finite and positive.
    pub weight: f64,
}

impl<'a> Source<'a> {
    pub fn new(drawing: &'a Drawing, paths: Vec<Vec<Point>>, options: &'a Options) -> Self {
        let inner = polyline::bounds(&paths.concat());
        let weight = options.usable_weight();

        let shows_outer_face = match options.shading() {
            None => false,
            Some(OuterFace::Shaded) => true,
            // A picture that can be pointed at has one frame for both shadings, so that changing
            // the shading does not move it.
            Some(OuterFace::White) => options.targets,
        };
        let margin = if shows_outer_face {
            OUTER_FACE_MARGIN + OUTER_FACE_GROWTH * inner.size().max_side()
        } else {
            PLAIN_MARGIN * weight
        };

        Self {
            drawing,
            options,
            paths,
            inner,
            frame: inner.inflate(margin, margin),
            weight,
        }
    }

    /// The distance from the inner box to the frame.
    pub fn margin(&self) -> f64 {
        self.inner.x0 - self.frame.x0
    }

    /// The corner of a crossing that follows `dart`, counter-clockwise.
    pub fn corner_after(&self, dart: Dart) -> Corner {
        let slots = self.drawing.slots(dart.crossing());
        Corner {
            at: self.drawing.meetings()[dart.crossing().0].at,
            bisector: polyline::unit(slots[dart.slot()] + slots[dart.turned(1).slot()]),
        }
    }
}

/// One of the four corners between the strands at a crossing.
#[derive(Clone, Copy, Debug)]
pub(super) struct Corner {
    /// Where the crossing is.
    pub at: Point,
    /// The unit vector that halves the corner, pointing into its face.
    pub bisector: Vec2,
}
