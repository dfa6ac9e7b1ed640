//! Pictures: curves → diagram (drawing and editing) and diagram → curves (layout).
//!
//! Coordinates are pixels with y pointing down, as on a screen; "left" and "counter-clockwise" are as seen there.
//! Vertices lie on a grid of sixteenths of a pixel, so that every question about crossings has an exact answer.

mod drag;
mod drawing;
mod edit;
mod layout;
pub mod polyline;
pub mod region;
mod rope;
mod shadow;
mod spot;
mod stroke;

pub use drag::{Drag, DragOptions, DragStep};
pub use drawing::Drawing;
pub use shadow::{Meeting, Place};
pub use spot::Spot;

/// The usual distance between a curve's vertices, in pixels.
const SPACING: f64 = 8.0;
