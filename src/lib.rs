//! Link diagrams, their checkerboard shadings and Goeritz matrices, and the chiral Potts invariant
//! I_K(N) of F. Y. Wu, P. Pant and C. King, computed exactly. Numbers in brackets are the equations
//! of their paper, *The Chiral Potts Model and Its Associated Link Invariant*.
//!
//! ```
//! use pottsknot::{Drawing, GoeritzForm, OuterFace, Shading, parse_link, render};
//!
//! let link = parse_link("3_1 # mirror(3_1)")?;
//! assert_eq!((link.crossings(), link.writhe()), (6, 0));
//!
//! // The two shadings have different matrices and the same invariant.
//! for outer in OuterFace::BOTH {
//!     let form = GoeritzForm::new(&Shading::of(&link, outer));
//!     assert_eq!(form.invariant(3)?.to_string(), "3");
//! }
//!
//! let picture = Drawing::of(&link, &|_progress| ())?;
//! let svg = render::Scene::new(&picture, &render::Options::default()).to_svg();
//! assert!(svg.starts_with("<svg"));
//! # Ok::<(), pottsknot::LinkError>(())
//! ```
//!
//! # Where things are
//!
//! Data flows one way: text or strokes → [`Diagram`] → [`Shading`] → [`GoeritzForm`] → [`Value`].
//! A [`Drawing`] is a diagram with curves in the plane.
//!
//! | Module | Job |
//! |---|---|
//! | [`notation`] | Reads and writes names, codes and braid words |
//! | [`catalogue`] | The knot and link tables, and finding a link in them |
//! | [`diagram`] | The link as a Gauss code: its faces, moves, sums and mutants |
//! | [`shading`] | Checkerboard shadings, their signed graphs and Goeritz matrices |
//! | [`gauss_sum`] | I_K(N): exact values, the closed form and the state sum |
//! | [`classical`] | The Jones, Alexander and Conway polynomials, and Seifert matrices |
//! | [`potts`] | The paper's model and identities |
//! | [`untangle`] | Strong moves that remove crossings |
//! | [`geometry`] | Laying out, drawing and dragging curves |
//! | `tracing` | Reading a link from a picture of it; the feature `pictures` |
//! | [`space`] | The link in space, its views and its surfaces |
//! | [`render`] | Pictures as SVG and TikZ |
//! | [`algebra`] | Sparse exact linear algebra, with no knots in it |
//!
//! Bad input, and work past one of the [`limits`], is refused with a [`LinkError`].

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
pub mod space;
#[cfg(feature = "pictures")]
pub mod tracing;
pub mod untangle;
#[cfg(feature = "bindings")]
mod wasm;

pub use diagram::Diagram;
pub use error::{LinkError, Result, Suggestion};
pub use gauss_sum::{ClosedForm, GoeritzForm, Value};
pub use geometry::Drawing;
pub use shading::{OuterFace, Shading};

/// Reads a link in any notation that [`notation::read`] knows, with the built-in tables for names.
///
/// ```
/// use pottsknot::parse_link;
///
/// for trefoil in ["3_1", "T(2,3)", "braid: 1 1 1", "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]"] {
///     assert_eq!(parse_link(trefoil)?.writhe(), 3);
/// }
/// assert!(parse_link("3_2").is_err());
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn parse_link(text: &str) -> Result<Diagram> {
    // A catalogue remembers the pieces that it has split into entries, so each thread keeps one.
    thread_local!(static TABLES: catalogue::Catalogue = catalogue::Catalogue::built_in());

    let reading = TABLES.with(|tables| notation::read(text, tables))?;
    Ok(reading.diagram)
}
