//! Integration tests, in one binary so that they link once.

mod algebra;
mod catalogue;
mod classical;
mod drawing;
mod invariant;
mod layout;
mod motion;
mod notation;
mod potts;
mod zoo;
