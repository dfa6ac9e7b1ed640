//! The link in space: its tube and its surfaces, and the picture that it shows when it is turned.

use crate::error::{LinkError, Result};
use crate::notation;
use crate::shading::OuterFace;
use crate::space::{Arrow, Band, Disc, Spanning, Surface, Wire, Xyz};
use crate::wasm::convert::typed;
use crate::wasm::link::Core;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const PARTS: &str = "
export type Xyz = [x: number, y: number, z: number];
export interface Arrow { component: number; point: number }
export interface Patch { points: Xyz[]; normals: Xyz[]; triangles: Xyz[] }
export interface Disc { patch: Patch; spin: number | undefined; centre: Xyz; ring: Xyz[] }
export interface Band { patch: Patch; path: Xyz[] }
";

/// One closed polygon for each component.
#[derive(Deserialize, Serialize, Tsify)]
pub struct SpaceCurves(Vec<Vec<Xyz>>);

/// All that is shown in space.
#[derive(Serialize, Tsify)]
pub struct Solid {
    curves: SpaceCurves,
    /// Of a tube round them.
    radius: f64,
    arrows: Vec<Arrow>,
    surface: Option<SolidSurface>,
}

/// A surface that the curves bound.
#[derive(Serialize, Tsify)]
pub struct SolidSurface {
    discs: Vec<Disc>,
    bands: Vec<Band>,
    /// None if it is one-sided.
    genus: Option<usize>,
    pieces: usize,
}

fn solid(wire: &Wire, surface: Option<SolidSurface>) -> Ts<Solid> {
    typed(&Solid {
        curves: SpaceCurves(wire.curves()),
        radius: wire.radius(),
        arrows: wire.arrows().to_vec(),
        surface,
    })
}

/// The curves of a text of coordinates, if they can be shown as they are.
#[wasm_bindgen]
pub fn solid_of_text(text: &str) -> Option<Ts<Solid>> {
    notation::read_wire(text).map(|wire| solid(&wire, None))
}

#[wasm_bindgen]
impl Core {
    /// The picture, lifted.
    pub fn lifted(&self) -> Result<Ts<Solid>> {
        Ok(solid(&Wire::lifted(self.picture()?)?, None))
    }

    /// The picture, lifted with the surface of a shading, or with Seifert's if none is given.
    pub fn spanned(&self, outer_shaded: Option<bool>) -> Result<Ts<Solid>> {
        let outer = outer_shaded.map(OuterFace::shaded_if);
        let spanning = outer.map_or(Spanning::Seifert, Spanning::Shading);
        let surface = Surface::of(self.picture()?, spanning)?;
        let plain = SolidSurface {
            genus: surface.genus(),
            pieces: surface.pieces,
            discs: surface.discs,
            bands: surface.bands,
        };
        Ok(solid(&surface.wire, Some(plain)))
    }

    /// The link whose picture is these curves, turned by a quaternion and seen down the z axis.
    pub fn seen(curves: Ts<SpaceCurves>, x: f64, y: f64, z: f64, w: f64) -> Result<Core> {
        let SpaceCurves(curves) = serde_wasm_bindgen::from_value(curves.js_value())
            .map_err(|error| LinkError::new(format!("These curves are damaged: {error}")))?;
        Ok(Wire::new(&curves)?.seen([x, y, z, w])?.into())
    }
}
