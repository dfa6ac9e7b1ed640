//! Seeks the one change to one tuple that would make a PD code valid.

use super::super::reading::{joined, suggestion};
use super::super::rows::Occurrences;
use super::diagram_of;
use super::tuples::Tuples;
use crate::error::Suggestion;

/// Each attempt builds the whole diagram, so the search is quadratic. Up to here it seems instant.
const MOST_CROSSINGS: usize = 150;

/// The likeliest slips first: starting at the wrong slot, and then going round clockwise.
const REORDERINGS: [[usize; 4]; 4] = [[2, 3, 0, 1], [1, 2, 3, 0], [3, 0, 1, 2], [0, 3, 2, 1]];

pub fn find(tuples: &Tuples) -> Option<Suggestion> {
    let crossings = tuples.labels.len() / 4;
    // The repaired text is a plain list of tuples, which has no way to write a loop.
    if crossings > MOST_CROSSINGS || tuples.loops > 0 {
        return None;
    }
    let edges = Occurrences::of(&tuples.labels);
    let unpaired: Vec<_> = edges.iter().filter(|slots| slots.len() != 2).collect();
    if let [first, second] = unpaired[..] {
        // One of these two labels stands where the other should.
        let relabelled = |wrong: &[usize], right: &[usize]| {
            wrong.iter().find_map(|&slot| {
                let mut tuple = tuple_of(tuples, slot / 4);
                tuple[slot % 4] = tuples.labels[right[0]];
                attempt(tuples, slot / 4, tuple)
            })
        };
        return relabelled(second, first).or_else(|| relabelled(first, second));
    }
    REORDERINGS.iter().find_map(|order| {
        (0..crossings).find_map(|crossing| {
            let tuple = tuple_of(tuples, crossing);
            attempt(tuples, crossing, order.map(|slot| tuple[slot]))
        })
    })
}

fn tuple_of(tuples: &Tuples, crossing: usize) -> [i64; 4] {
    std::array::from_fn(|slot| tuples.labels[4 * crossing + slot])
}

fn written(labels: &[i64]) -> String {
    joined(
        labels
            .chunks(4)
            .map(|tuple| format!("[{}]", joined(tuple, ","))),
        ",",
    )
}

/// The suggestion to give a crossing this tuple, if the code is then valid.
fn attempt(tuples: &Tuples, crossing: usize, tuple: [i64; 4]) -> Option<Suggestion> {
    let mut changed = tuples.clone();
    changed.labels[4 * crossing..][..4].copy_from_slice(&tuple);
    diagram_of(&changed).ok()?;
    let old = tuple_of(tuples, crossing);
    let label = format!("Change {} to {}", written(&old), written(&tuple));
    Some(suggestion(
        &label,
        format!("[{}]", written(&changed.labels)),
    ))
}
