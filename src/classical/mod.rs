//! The classical invariants, which the paper compares I_K(N) with in its section 7.
//!
//! | Invariant            | Call                        | Found by                     |
//! |----------------------|-----------------------------|------------------------------|
//! | Jones polynomial     | [`jones()`]                 | A sweep across the diagram   |
//! | Seifert matrix       | [`Seifert::of`]             | The [`special_projection`]   |
//! | Alexander and Conway | [`alexander()`], [`conway`] | A determinant of that matrix |
//! | Linking numbers      | [`linking_numbers`]         | Counting crossings           |
//!
//! None of them is computed from a Goeritz matrix, so they are an independent check on it.

mod alexander;
mod jones;
mod laurent;
mod linking;
mod seifert;
mod special;
mod sweep_order;

pub use alexander::{alexander, conway};
pub use jones::jones;
pub use laurent::Laurent;
pub use linking::linking_numbers;
pub use seifert::Seifert;
pub use special::special_projection;
