//! Drawing, editing and exporting pictures.

use crate::diagram::{Crossing, Sign};
use crate::error::{Result, refuse};
use crate::geometry::{Drag, DragOptions, DragStep, Drawing};
use crate::render::Scene;
use crate::wasm::convert::{reporting, typed};
use crate::wasm::link::Core;
use crate::wasm::picture::Style;
use js_sys::Function;
use kurbo::Point;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The strand nearest to a point.
#[derive(Serialize, Tsify)]
pub struct Nearest {
    component: usize,
    distance: f64,
}

fn points(flat: &[f64]) -> Vec<Point> {
    flat.chunks_exact(2)
        .map(|xy| Point::new(xy[0], xy[1]))
        .collect()
}

#[wasm_bindgen]
impl Core {
    pub fn nearest(&self, x: f64, y: f64) -> Result<Ts<Nearest>> {
        let (place, distance) = self.picture()?.nearest(Point::new(x, y));
        Ok(typed(&Nearest {
            component: place.curve,
            distance,
        }))
    }

    pub fn from_stroke(stroke: &[f64], tremor: f64) -> Result<Core> {
        Ok(Drawing::with_stroke(None, &points(stroke), tremor)?.into())
    }

    pub fn with_stroke(&self, stroke: &[f64], tremor: f64) -> Result<Core> {
        Ok(Drawing::with_stroke(Some(self.picture()?), &points(stroke), tremor)?.into())
    }

    pub fn with_kink(&self, x: f64, y: f64, positive: bool) -> Result<Core> {
        Ok(self
            .picture()?
            .with_kink(Point::new(x, y), Sign::of(positive))?
            .into())
    }

    /// In place if there is a picture with room for it, and else as a diagram that will be laid out afresh.
    pub fn twist(&self, crossing: usize, twists: i32) -> Result<Core> {
        let diagram = self.diagram.twisted(Crossing(crossing), twists)?;
        let in_place = self
            .drawing
            .get()
            .filter(|_| twists.abs() <= 3)
            .and_then(|drawing| {
                let (at, flip) = (
                    drawing.meetings()[crossing].at,
                    self.diagram.sign(Crossing(crossing)).is_plus() != (twists > 0),
                );
                let turned = drawing.flipped(&|c| flip && c.0 == crossing).ok()?;
                let same = turned
                    .meetings()
                    .iter()
                    .position(|meeting| meeting.at.distance(at) < 1e-6)?;
                turned
                    .twisted(Crossing(same), twists.unsigned_abs() as u8)
                    .ok()
            });
        Ok(in_place.map_or_else(|| diagram.into(), Self::from))
    }

    pub fn without(&self, component: usize) -> Result<Core> {
        if self.diagram.components() == 1 {
            refuse!("A link needs at least one component.");
        }
        Ok(self.picture()?.without(component)?.into())
    }

    pub fn make_alternating(&self) -> Result<Core> {
        Ok(self.picture()?.alternating()?.into())
    }

    pub fn tidy(&self, progress: Option<Function>) -> Result<Core> {
        let picture = self.picture()?;
        Ok(reporting(progress, |report| picture.tidied(report))?.into())
    }

    pub fn to_svg(&self, style: &Style) -> Result<String> {
        Ok(Scene::new(self.picture()?, &style.options).to_svg())
    }

    pub fn to_tikz(&self, style: &Style) -> Result<String> {
        Ok(Scene::new(self.picture()?, &style.options).to_tikz())
    }

    pub fn grab(&self, x: f64, y: f64, free: bool, under: bool, reach: f64) -> Result<Grip> {
        Ok(Grip(Drag::new(
            self.picture()?,
            Point::new(x, y),
            DragOptions { free, under, reach },
        )))
    }
}

/// A strand being dragged.
#[wasm_bindgen]
pub struct Grip(Drag);

#[wasm_bindgen]
impl Grip {
    pub fn pull(&mut self, x: f64, y: f64) -> Ts<DragStep> {
        typed(&self.0.pull(Point::new(x, y)))
    }

    pub fn link(&self) -> Result<Core> {
        Ok(self.0.drawing()?.into())
    }
}
