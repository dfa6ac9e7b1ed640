//! Links as closed polygons in space, the diagrams that they show from each side, and the surfaces
//! that they bound.
//!
//! ```text
//!   Drawing ── lifted ──► Wire ── seen ──► Drawing
//!      └──── Surface::of ──► a Wire, with discs and bands that span it
//! ```
//!
//! A view has whole numbers for coordinates, so whether two segments cross in it, and which is
//! nearer, is never a matter of rounding. x points right, y up, and z towards the viewer.

mod curve;
mod globe;
mod lift;
mod nearness;
mod projection;
mod relief;
mod sight;
mod spline;
mod straighten;
mod surface;
mod view;
mod wire;

pub(crate) use curve::{Curves, Fault, Place};
pub(crate) use lift::lifted;
pub(crate) use nearness::Point;
pub use surface::{Band, Disc, Patch, Spanning, Surface};
pub(crate) use view::View;
pub use wire::{Arrow, Wire};

/// A point or a direction: x, y and z. Lengths are in a drawing's pixels.
pub type Xyz = [f64; 3];

/// No coordinate of a polygon that is seen from the side is larger than this, which keeps the
/// products in a projection within 128 bits. A view from above does not scale it, and allows 2²⁸.
pub(crate) const EXTENT: i64 = 1 << 19;

pub(crate) type Vertex = [i64; 3];

/// One closed polygon for each component, with its vertices in the order of its orientation.
#[derive(Clone, Debug)]
pub(crate) struct Polygons(pub Vec<Vec<Vertex>>);
