//! Which edges bear arrows, in a flat picture and in space alike.

/// A component has an arrow for every so many edges. Fewer would clutter it.
const EDGES_PER_ARROW: usize = 12;
/// An edge must be this many times as long to take the arrow from an earlier one, so that rounding
/// does not choose among equals.
const CLEARLY_LONGER: f64 = 1.05;

/// Given the lengths of a component's edges, the positions of those that have an arrow.
pub(crate) fn arrowed(lengths: &[f64]) -> impl Iterator<Item = usize> {
    let groups = lengths.chunks(EDGES_PER_ARROW).enumerate();
    groups.map(|(index, group)| index * EDGES_PER_ARROW + longest(group))
}

/// Near ties go to the earlier.
fn longest(lengths: &[f64]) -> usize {
    let mut best = 0;
    for (index, &length) in lengths.iter().enumerate() {
        if length > lengths[best] * CLEARLY_LONGER {
            best = index;
        }
    }
    best
}
