//! The plain shapes that a scene is made of, in terms that every output format can draw.

use super::style::Ink;
use crate::diagram::{Crossing, Face};
use kurbo::Point;

/// A dash, in line widths. Dashes end square, which is quicker to paint than round.
const DASH: f64 = 3.4;
/// The gap after a dash. More tells dashed from solid sooner, but breaks up short edges.
const DASH_GAP: f64 = 2.2;

/// A shape with its colour and its meaning.
#[derive(Clone, Debug)]
pub(super) struct Item {
    pub shape: Shape,
    /// The colour of a line or of text, and the filling of anything else.
    pub ink: Ink,
    pub layer: Layer,
    pub subject: Subject,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Shape {
    /// The points inside an odd number of rings.
    Area { rings: Vec<Vec<Point>> },
    /// Open paths, whose corners are rounded when they are written out.
    Lines { paths: Vec<Vec<Point>>, pen: Pen },
    /// A filled circle, with a line round it unless `rim` is [`Ink::None`].
    Disc {
        centre: Point,
        radius: f64,
        rim: Ink,
    },
    /// A few characters.
    Label(Label),
}

/// How a line is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Pen {
    pub width: f64,
    dashed: bool,
}

impl Pen {
    pub fn solid(width: f64) -> Self {
        Self {
            width,
            dashed: false,
        }
    }

    pub fn dashed(width: f64) -> Self {
        Self {
            width,
            dashed: true,
        }
    }

    /// The lengths of a dash and of the gap after it; none for a solid line.
    pub fn dashes(self) -> Option<[f64; 2]> {
        self.dashed
            .then_some([DASH * self.width, DASH_GAP * self.width])
    }
}

/// Text centred on a point.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Label {
    pub centre: Point,
    /// As plain Unicode.
    pub text: String,
    /// The same as LaTeX. It is written out unescaped, so it must never come from the user.
    pub latex: String,
    /// The font size, in pixels.
    pub size: f64,
}

/// The kinds of item, from the bottom up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layer {
    Face,
    Strand,
    Arrow,
    /// An edge of the signed graph.
    Edge,
    /// The disc on such an edge.
    Sign,
    /// The + or − on that disc.
    Mark,
    /// A vertex of the graph.
    Vertex,
    /// The number on a vertex.
    Number,
    /// The name of a crossing's type.
    Type,
    /// The invisible disc for pointing at a crossing. It is on top, so that nothing hides it.
    Crossing,
}

impl Layer {
    /// How many layers there are.
    pub const COUNT: usize = Self::Crossing as usize + 1;
}

/// The part of the diagram that an item stands for, so that a page can tell what is pointed at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Subject {
    Face(Face),
    Crossing(Crossing),
    Component(usize),
}
