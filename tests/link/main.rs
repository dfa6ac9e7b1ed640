//! Integration tests, in one binary so that they link once.
//!
//! They use only the crate's public interface. `zoo` has the links and helpers that the other
//! modules share. `cargo test --test link catalogue` runs one module alone.

mod algebra;
mod catalogue;
mod classical;
mod curves;
mod dragger;
mod drawing;
mod invariant;
mod layout;
mod legibility;
mod motion;
mod notation;
#[cfg(feature = "pictures")]
mod painter;
mod pasted;
mod pen;
mod potts;
mod slips;
mod space;
mod tangles;
#[cfg(feature = "pictures")]
mod tracing;
mod untangling;
mod zoo;
