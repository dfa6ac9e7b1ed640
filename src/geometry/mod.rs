//! Pictures of links: from curves to a diagram (drawing and editing), and back (layout).
//!
//! ```text
//!   closed polylines ──► Shadow ──────────────► Drawing ◄── layout ── Diagram
//!                        where they cross       over and under too,
//!                                               and so a Diagram
//! ```
//!
//! Coordinates are pixels with y pointing down, as on a screen. "Left" and "counter-clockwise" are
//! as seen there. Vertices lie on a grid of sixteenths of a pixel ([`Spot`]), so that every
//! question about crossings has an exact answer. New shapes are worked out in floating point
//! ([`polyline`]), snapped to the grid, and then read exactly to see what they show.

mod arrows;
mod drag;
mod drawing;
mod edit;
mod indices;
pub(crate) mod joining;
pub(crate) mod laplacian;
mod layout;
mod nesting;
pub mod pen;
mod place;
pub mod polyline;
pub mod region;
mod rope;
mod shadow;
mod spot;
mod survey;
#[cfg(test)]
mod test_shapes;

pub(crate) use arrows::arrowed;
pub use drag::{Drag, DragOptions, DragStep, Settling};
pub use drawing::Drawing;
pub(crate) use layout::orthogonal_paths;
pub use place::{Meeting, Place};
pub(crate) use shadow::in_general_position;
pub use spot::Spot;

/// The usual distance between a curve's vertices, in pixels. Less gives smoother curves, and more
/// segments to compare and to store.
const SPACING: f64 = 8.0;
