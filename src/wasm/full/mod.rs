//! The bindings that only the full build has: everything beyond a first picture and plot.

mod classical;
mod colouring;
mod complex;
mod editing;
mod headings;
mod identities;
mod lookup;
mod model;
mod motion;
mod operations;
mod pen;
mod space;
mod summation;
mod untangling;
