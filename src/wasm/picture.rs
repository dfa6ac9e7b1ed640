//! Pictures: layout, storage and rendering.

use super::link::Core;
use super::{Result, reporting, typed};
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
    content: String,
    /// Left, top, width and height.
    bounds: (f64, f64, f64, f64),
}

/// How to render.
#[wasm_bindgen]
pub struct Style(pub(super) Options);

#[wasm_bindgen]
impl Style {
    /// `flags` has a bit each for graph, diagram, types, arrows, dark, targets and labels, from the lowest.
    #[wasm_bindgen(constructor)]
    pub fn new(
        outer_shaded: Option<bool>,
        flags: u8,
        weight: f64,
        colours: Vec<u8>,
        title: String,
    ) -> Self {
        let [graph, diagram, types, arrows, dark, targets, labels] =
            [0, 1, 2, 3, 4, 5, 6].map(|bit| flags >> bit & 1 == 1);
        Self(Options {
            outer_shaded,
            graph,
            diagram,
            labels,
            types,
            arrows,
            colours,
            weight,
            dark,
            targets,
            title,
        })
    }
}

#[wasm_bindgen]
impl Core {
    pub(super) fn picture(&self) -> Result<&Drawing> {
        self.lay_out(None)?;
        Ok(self.drawing.get().unwrap_throw())
    }

    pub fn lay_out(&self, progress: Option<Function>) -> Result<()> {
        if self.drawing.get().is_none() {
            let drawing = reporting(progress, |report| Drawing::of(&self.diagram, report))?;
            self.drawing.get_or_init(|| drawing);
        }
        Ok(())
    }

    /// `flat` is what `store` gives; `over` has a 1 or 0 for each crossing.
    pub fn restore(flat: &[i32], over: &str) -> Result<Core> {
        let flags: Vec<_> = over.bytes().map(|flag| flag == b'1').collect();
        Ok(Drawing::restore(Spot::unpack(flat)?, &flags)?.into())
    }

    /// For each curve, its number of points and then their steps on the grid.
    pub fn store(&self) -> Result<Vec<i32>> {
        Ok(Spot::pack(self.picture()?.curves()))
    }

    pub fn over(&self) -> String {
        self.diagram
            .code()
            .first_over()
            .into_iter()
            .map(|over| if over { '1' } else { '0' })
            .collect()
    }

    /// x and y of each crossing.
    pub fn meetings(&self) -> Result<Vec<f64>> {
        Ok(self
            .picture()?
            .meetings()
            .iter()
            .flat_map(|meeting| [meeting.at.x, meeting.at.y])
            .collect())
    }

    pub fn figure(&self, style: &Style) -> Result<Ts<Figure>> {
        let scene = Scene::new(self.picture()?, &style.0);
        Ok(figure(scene.svg_content(), scene.bounds()))
    }
}

pub(super) fn figure(content: String, bounds: Rect) -> Ts<Figure> {
    typed(&Figure {
        content,
        bounds: (bounds.x0, bounds.y0, bounds.width(), bounds.height()),
    })
}
