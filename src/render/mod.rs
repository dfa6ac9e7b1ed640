//! One scene, written as SVG or TikZ, for the page, the exports and the command line alike.

mod curve;
mod graph;
mod reel;
mod route;
mod strands;
mod style;
mod svg;
mod tikz;

pub use reel::{Edit, Reel};
pub use style::Ink;
pub use svg::Attribute;

use crate::error::{Result, refuse};
use crate::geometry::{Drawing, polyline};
use crate::shading::Shading;
use kurbo::{Point, Rect};

/// What to show.
#[derive(Clone, Debug)]
pub struct Options {
    /// Whether the outer face is shaded; none for no shading at all.
    pub outer_shaded: Option<bool>,
    /// Whether to draw the signed graph of the shading.
    pub graph: bool,
    /// Whether to draw the strands and faces; without them the graph stands alone.
    pub diagram: bool,
    /// Whether the graph has numbers on its vertices and signs on its edges, besides their colour and dashes.
    pub labels: bool,
    /// Whether to write each crossing's type beside it.
    pub types: bool,
    /// Whether strands have arrows.
    pub arrows: bool,
    /// The palette entry of each component; those beyond the list take their own number.
    pub colours: Vec<u8>,
    /// The size of lines and labels, where 1 suits a picture shown at its own size.
    pub weight: f64,
    /// Whether to use the colours for a dark page.
    pub dark: bool,
    /// Whether to add invisible shapes for pointing at faces and crossings.
    pub targets: bool,
    /// The picture's accessible name.
    pub title: String,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            outer_shaded: None,
            graph: false,
            diagram: true,
            labels: true,
            types: false,
            arrows: true,
            colours: Vec::new(),
            weight: 1.0,
            dark: false,
            targets: false,
            title: String::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
enum Shape {
    /// The inside of an odd number of rings.
    Area(Vec<Vec<Point>>),
    /// Open paths, with their width and whether they are dashed.
    Lines(Vec<Vec<Point>>, f64, bool),
    /// A centre, a radius and the ink of the rim.
    Disc(Point, f64, Ink),
    /// Plain text and its LaTeX, centred on a point, with its size.
    Label(Point, String, String, f64),
}

/// The kinds of shape, from the bottom up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Layer {
    Face,
    Strand,
    Arrow,
    Edge,
    /// The disc on an edge, and the + or − on that.
    Sign,
    Mark,
    Vertex,
    Number,
    Type,
    Crossing,
}

#[derive(Clone, Debug)]
struct Item {
    shape: Shape,
    ink: Ink,
    layer: Layer,
    /// What it stands for: a face, crossing or component, and its number.
    about: (&'static str, usize),
}

/// Shapes in the order of painting.
#[derive(Clone, Debug)]
pub struct Scene {
    layers: [Vec<Item>; Layer::Crossing as usize + 1],
    bounds: Rect,
    dark: bool,
    title: String,
}

/// What the parts of a scene are made from.
struct Source<'a> {
    drawing: &'a Drawing,
    options: &'a Options,
    paths: Vec<Vec<Point>>,
    /// The box round the strands, and the wider one that the outer face and its graph edges fill.
    inner: Rect,
    frame: Rect,
    weight: f64,
}

impl Scene {
    /// The scene of a drawing.
    pub fn new(drawing: &Drawing, options: &Options) -> Self {
        Self::with_paths(drawing, drawing.edge_paths(), options)
    }

    /// A frame of the animation from one picture of a diagram to another: each edge `part` of the way. It has no graph.
    pub fn between(from: &Drawing, to: &Drawing, part: f64, options: &Options) -> Result<Self> {
        if from.diagram().code().renumbered() != to.diagram().code().renumbered() {
            refuse!("Only two pictures of one diagram can be blended.");
        }
        let blend = |(a, b): (&Vec<Point>, &Vec<Point>)| {
            let [a, b] = [a, b].map(|path| polyline::divided(path, a.len().max(b.len())));
            a.iter().zip(b).map(|(a, b)| a.lerp(b, part)).collect()
        };
        let paths = from
            .edge_paths()
            .iter()
            .zip(&to.edge_paths())
            .map(blend)
            .collect();
        Ok(Self::with_paths(
            to,
            paths,
            &Options {
                graph: false,
                diagram: true,
                types: false,
                targets: false,
                ..options.clone()
            },
        ))
    }

    fn with_paths(drawing: &Drawing, paths: Vec<Vec<Point>>, options: &Options) -> Self {
        let inner = polyline::bounds(&paths.concat());
        let weight = if options.weight.is_finite() {
            options.weight.clamp(0.05, 50.0)
        } else {
            1.0
        };
        // A picture that can be pointed at keeps one frame for both shadings, so that toggling does not move it.
        let framed = options
            .outer_shaded
            .is_some_and(|outer| outer || options.targets);
        let margin = if framed {
            36.0 + 0.05 * inner.size().max_side()
        } else {
            12.0 * weight
        };
        let source = Source {
            drawing,
            options,
            paths,
            inner,
            frame: inner.inflate(margin, margin),
            weight,
        };
        let mut scene = Self {
            layers: Default::default(),
            bounds: source.frame,
            dark: options.dark,
            title: options.title.clone(),
        };
        let shading = options.outer_shaded.map(|outer| {
            (
                Shading::new(drawing.diagram(), outer),
                graph::regions(&source),
            )
        });
        if let Some((shading, regions)) = &shading {
            scene.add_faces(&source, shading, regions);
        }
        if options.diagram {
            scene.add_strands(&source);
        }
        if let Some((shading, regions)) = &shading {
            if options.graph {
                scene.add_graph(&source, shading, regions);
            }
            if options.types {
                scene.add_types(&source, shading);
            }
        }
        if options.targets {
            for (crossing, meeting) in drawing.meetings().iter().enumerate() {
                scene.add(
                    Shape::Disc(meeting.at, 15.0 * weight, Ink::None),
                    Ink::None,
                    Layer::Crossing,
                    ("crossing", crossing),
                );
            }
        }
        scene
    }

    fn add(&mut self, shape: Shape, ink: Ink, layer: Layer, about: (&'static str, usize)) {
        self.layers[layer as usize].push(Item {
            shape,
            ink,
            layer,
            about,
        });
    }

    fn items(&self) -> impl Iterator<Item = &Item> {
        self.layers.iter().flatten()
    }

    /// The box round everything drawn.
    pub fn bounds(&self) -> Rect {
        self.bounds
    }
}

/// Appends a number with one decimal. Float formatting would add a tenth to the size of the wasm.
fn push_number(out: &mut String, value: f64) {
    let tenths = (value * 10.0).round() as i64;
    if tenths < 0 {
        out.push('-');
    }
    let (mut digits, mut rest, mut count) = ([0u8; 20], tenths.unsigned_abs(), 0);
    while rest > 0 || count < 2 {
        digits[count] = b'0' + (rest % 10) as u8;
        (rest, count) = (rest / 10, count + 1);
    }
    out.extend(
        digits[1..count]
            .iter()
            .rev()
            .map(|&digit| char::from(digit)),
    );
    if digits[0] != b'0' {
        out.extend(['.', char::from(digits[0])]);
    }
}

fn number(value: f64) -> String {
    let mut out = String::new();
    push_number(&mut out, value);
    out
}
