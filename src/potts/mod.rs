//! The chiral Potts model and the paper's identities, with the two sides of each computed
//! separately, in floating point.
//!
//! A spin model puts a spin with N states into each shaded face of a diagram, and gives each
//! crossing a weight that depends on the difference of its two spins. The sum over all states of
//! the product of the weights is a link invariant if the weights are right. This module follows the
//! paper from there to I_K(N), and reports each equation as an [`Identity`].
//!
//! An equation is left out of its list where it would test nothing: where it has no cases, or where
//! its sides are the same by construction, as many are for N = 1. So look identities up by their
//! labels. No list is empty; a question that would leave nothing is refused.
//!
//! | Section    | Equations  | Here                                                         |
//! |------------|------------|--------------------------------------------------------------|
//! | 2          | (1)–(3)    | [`Weights::conditions`], [`Weights::invariant`]              |
//! | 3          | (4)–(9)    | [`fourier`], [`Weights::self_duality`], [`Weights::duality`] |
//! | 4          | (10)–(14)  | [`Model`]                                                    |
//! | 5          | (15)–(20)  | [`Model::towards_limit`], [`Weights::of_limit`]              |
//! | 7          | (27)–(32)  | [`seifert_relations`], [`skein_relations`], [`jones_values`] |
//! | 8          | (33), (34) | [`operation_relations`]                                      |
//! | Appendix A | (A1)–(A5)  | [`Reciprocity`], [`fundamental_domain`]                      |

mod chiral;
mod chiral_relations;
mod conditions;
mod duality;
mod identity;
mod operations;
mod partition;
mod reciprocity;
mod seifert;
mod skein;
mod star_triangle;
mod table;
mod weights;

pub use chiral::{Model, Rapidity};
pub use identity::Identity;
pub use operations::operation_relations;
pub use reciprocity::{Reciprocity, fundamental_domain};
pub use seifert::seifert_relations;
pub use skein::{jones_values, skein_relations};
pub use table::fourier;
pub use weights::Weights;

use crate::diagram::Diagram;
use crate::error::Result;
use crate::gauss_sum::GoeritzForm;
use num_complex::Complex64;

/// I_K(N) as floats, computed exactly from this very diagram.
fn invariant_of(diagram: &Diagram, n: u64) -> Result<Complex64> {
    Ok(GoeritzForm::of(diagram).invariant(n)?.to_complex())
}
