//! Pictures: laying them out, storing them, and rendering them for the page.
//!
//! A link that was read from text has no picture until something needs one. Layout can be slow, so
//! the page has a worker do it, and brings the result across with `store` and `restore`.

use super::convert::{reporting, typed};
use super::link::Core;
use crate::error::Result;
use crate::geometry::{Drawing, Spot};
use crate::render::{Options, Scene};
use js_sys::Function;
use kurbo::Rect;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Shapes for a page's own `<svg>`.
#[derive(Serialize, Tsify)]
pub struct Figure {
    /// The SVG elements, or from a `Reel` the edits to make to them.
    content: String,
    /// Left, top, width and height.
    bounds: (f64, f64, f64, f64),
}

impl Figure {
    pub(super) fn new(content: String, bounds: Rect) -> Self {
        Self {
            content,
            bounds: (bounds.x0, bounds.y0, bounds.width(), bounds.height()),
        }
    }
}

/// The bit of each switch in a style's `flags`. `www/lib` packs them in the same order.
mod flag {
    pub const GRAPH: u8 = 1 << 0;
    pub const DIAGRAM: u8 = 1 << 1;
    pub const TYPES: u8 = 1 << 2;
    pub const ARROWS: u8 = 1 << 3;
    pub const DARK: u8 = 1 << 4;
    pub const TARGETS: u8 = 1 << 5;
    pub const LABELS: u8 = 1 << 6;
}

/// How to render.
#[wasm_bindgen]
pub struct Style {
    pub(super) options: Options,
}

#[wasm_bindgen]
impl Style {
    /// `outer_shaded` is left out for no shading. `flags` has a bit each for graph, diagram, types,
    /// arrows, dark, targets and labels, from the lowest. `weight` scales lines and labels,
    /// `colours` has each component's entry in the palette, and `title` is the accessible name.
    #[wasm_bindgen(constructor)]
    pub fn new(
        outer_shaded: Option<bool>,
        flags: u8,
        weight: f64,
        colours: Vec<u8>,
        title: String,
    ) -> Self {
        let has = |bit: u8| flags & bit != 0;
        let options = Options {
            outer_shaded,
            graph: has(flag::GRAPH),
            diagram: has(flag::DIAGRAM),
            types: has(flag::TYPES),
            arrows: has(flag::ARROWS),
            dark: has(flag::DARK),
            targets: has(flag::TARGETS),
            labels: has(flag::LABELS),
            weight,
            colours,
            title,
        };
        Self { options }
    }
}

impl Core {
    /// The link's picture, which is laid out first if there is none.
    pub(super) fn picture(&self) -> Result<&Drawing> {
        self.picture_with(None)
    }

    fn picture_with(&self, progress: Option<Function>) -> Result<&Drawing> {
        if let Some(drawing) = self.drawing.get() {
            return Ok(drawing);
        }
        let drawing = reporting(progress, |report| Drawing::of(&self.diagram, report))?;
        Ok(self.drawing.get_or_init(|| drawing))
    }

    /// The link's picture in a style.
    pub(super) fn scene(&self, style: &Style) -> Result<Scene> {
        Ok(Scene::new(self.picture()?, &style.options))
    }
}

#[wasm_bindgen]
impl Core {
    /// Lays the picture out, unless there is one. Whatever needs a picture does this unasked, but
    /// reports no progress.
    pub fn lay_out(&self, progress: Option<Function>) -> Result<()> {
        self.picture_with(progress)?;
        Ok(())
    }

    /// The link of a stored picture: `flat` is what `store` gives, and `over` what `over` gives.
    pub fn restore(flat: &[i32], over: &str) -> Result<Core> {
        let curves = Spot::unpack(flat)?;
        let first_over: Vec<_> = over.bytes().map(|digit| digit == b'1').collect();
        Ok(Drawing::restore(curves, &first_over)?.into())
    }

    /// The picture's curves: for each, its number of points and then their steps on the grid.
    pub fn store(&self) -> Result<Vec<i32>> {
        Ok(Spot::pack(self.picture()?.curves()))
    }

    /// A digit for each crossing, in the order in which the curves first meet them: 1 if that first
    /// pass goes over, and 0 if under.
    pub fn over(&self) -> String {
        let first_over = self.diagram.code().first_over();
        first_over
            .into_iter()
            .map(|over| if over { '1' } else { '0' })
            .collect()
    }

    /// x and y of each crossing in turn.
    pub fn meetings(&self) -> Result<Vec<f64>> {
        let meetings = self.picture()?.meetings();
        Ok(meetings
            .iter()
            .flat_map(|meeting| [meeting.at.x, meeting.at.y])
            .collect())
    }

    /// The picture as SVG elements, with the box round them.
    pub fn figure(&self, style: &Style) -> Result<Ts<Figure>> {
        let scene = self.scene(style)?;
        Ok(typed(&Figure::new(scene.svg_content(), scene.bounds())))
    }
}
