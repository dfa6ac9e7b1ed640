//! The bindings that only the full build has.

mod classical;
mod editing;
mod model;
mod motion;
mod operations;
