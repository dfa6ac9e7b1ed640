//! Link diagrams, their checkerboard shadings and Goeritz matrices, and the chiral Potts invariant I_K(N) of
//! F. Y. Wu, P. Pant and C. King, computed exactly. Numbers in brackets are the equations of their paper,
//! *The Chiral Potts Model and Its Associated Link Invariant*.
//!
//! ```
//! use pottsknot::{Drawing, GoeritzForm, Shading, parse_link, render};
//!
//! let link = parse_link("3_1 # mirror(3_1)")?;
//! assert_eq!((link.crossings(), link.writhe()), (6, 0));
//!
//! // The two shadings have different matrices and the same invariant.
//! for outer_shaded in [false, true] {
//!     let form = GoeritzForm::new(&Shading::new(&link, outer_shaded));
//!     assert_eq!(form.invariant(3)?.to_string(), "3");
//! }
//!
//! let picture = Drawing::of(&link, &|_progress| ())?;
//! let svg = render::Scene::new(&picture, &render::Options::default()).to_svg();
//! assert!(svg.starts_with("<svg"));
//! # Ok::<(), pottsknot::LinkError>(())
//! ```

pub mod algebra;
pub mod catalogue;
pub mod classical;
pub mod diagram;
mod error;
pub mod gauss_sum;
pub mod geometry;
pub mod limits;
pub mod notation;
pub mod potts;
pub mod render;
pub mod shading;
#[cfg(feature = "wasm")]
mod wasm;

pub use diagram::Diagram;
pub use error::{LinkError, Result, Suggestion};
pub use gauss_sum::{ClosedForm, GoeritzForm, Value};
pub use geometry::Drawing;
pub use shading::{OuterFace, Shading};

/// Reads a link in any notation that [`notation::read`] knows, with the built-in tables for names.
pub fn parse_link(text: &str) -> Result<Diagram> {
    thread_local!(static TABLES: catalogue::Catalogue = catalogue::Catalogue::built_in());
    TABLES
        .with(|tables| notation::read(text, tables))
        .map(|reading| reading.diagram)
}
