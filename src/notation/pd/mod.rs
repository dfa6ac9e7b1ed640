//! PD codes: for each crossing, its four edges counter-clockwise from the incoming under-edge.
//!
//! `[[1,5,2,4],[3,1,4,6],[5,3,6,2]]` is the right-handed trefoil. Each label is one edge, so it
//! occurs twice. The under-strands give the directions, and the order of the labels is needed only
//! for a component that never passes under.

mod repair;
mod tuples;
mod write;

pub use write::{PdStyle, write};

use super::input::Input;
use super::list::Item;
use super::notations::{Fit, Notation, Reader};
use super::number::values;
use super::reading::{Reading, times, with_repair};
use super::rows::{self, Occurrences, Rows};
use crate::diagram::{Code, Dart, Diagram};
use crate::error::{Result, refuse};
use crate::limits;
use std::ops::Range;
use tuples::Tuples;

pub const NOTATION: Notation = Notation {
    name: "a PD code",
    labels: &["pd", "planar"],
    fit,
    reader: Reader::Reads(read),
};

/// A flat list of three crossings or more does not have each label twice by chance. A shorter one,
/// such as `1 1 2 2`, is more likely a braid.
const FEWEST_FLAT_LABELS: usize = 12;

/// Whether the text starts with an entry such as `X[1,5,2,4]`, `X_{1524}` or `Loop[1]`.
fn starts_with_entry(input: &Input) -> bool {
    let (word, rest) = input.start().word();
    let has_labels = rest.skip(" _([{").has_at(0, |c| c.is_ascii_digit());
    matches!(word.as_str(), "x" | "xp" | "xm" | "loop") && has_labels
}

fn fit(input: &Input) -> Fit {
    if starts_with_entry(input) {
        return Fit::Certain;
    }
    let Some(rows) = input.bare_rows() else {
        return Fit::No;
    };
    if rows.single().is_some() {
        return fit_of_flat(input, rows);
    }

    let tuples = rows.iter().filter(|row| row.len() == 4).count();
    let unpaired = || Occurrences::of(&values(&rows.numbers)).unpaired();
    if tuples == rows.count() && !rows.has_negative() && unpaired() == 0 {
        return Fit::Certain;
    }
    // A lost or changed label leaves at most two that are not paired.
    if tuples > 0 && tuples + 1 >= rows.count() && unpaired() <= 2 {
        return Fit::Nearly;
    }
    let is_a_column_off = |length: usize| rows.iter().all(|row| row.len() == length);
    let is_table = 2 * tuples >= rows.count() || is_a_column_off(3) || is_a_column_off(5);
    Fit::Resembles.when(is_table && !rows.has_negative())
}

fn fit_of_flat(input: &Input, rows: &Rows) -> Fit {
    let labels = &rows.numbers;
    let is_one_tuple = labels.len() == 4
        && matches!(input.all_items(), Ok([Item::List { items, .. }]) if items.len() == 1);
    // The programs that have a `Link(…)` take no other flat list.
    let is_given_to_link = input.context.constructor.is_some() && labels.len().is_multiple_of(4);
    let is_laid_out = (is_one_tuple && !rows.has_negative()) || rows::is_table_of_labels(labels);
    if labels.is_empty() || is_laid_out {
        return Fit::Certain;
    }

    let unpaired = Occurrences::of(&values(labels)).unpaired();
    if unpaired == 0 && labels.len().is_multiple_of(4) && !rows.has_negative() {
        let has_zero = labels.iter().any(|label| label.value == 0);
        let is_clear = labels.len() >= FEWEST_FLAT_LABELS || has_zero || is_given_to_link;
        return if is_clear {
            Fit::Certain
        } else {
            Fit::Possible
        };
    }
    let is_one_off = matches!(labels.len() % 4, 0 | 3) && unpaired <= 2;
    Fit::Nearly.when(is_one_off && labels.len() + 1 >= FEWEST_FLAT_LABELS)
}

fn read(input: &Input) -> Result<Reading> {
    let tuples = Tuples::of(input.items()?)?;
    limits::check_crossings(tuples.labels.len() as u128 / 4)?;
    let diagram = diagram_of(&tuples).map_err(|error| with_repair(error, repair::find(&tuples)))?;

    let mut components = diagram.code().components.iter();
    let has_one_on_top =
        components.any(|passes| !passes.is_empty() && passes.iter().all(|pass| pass.over));
    let reading = Reading::new(diagram, NOTATION.name);
    Ok(if has_one_on_top {
        reading.note("A component that never passes under was oriented by the order of its labels.")
    } else {
        reading
    })
}

fn diagram_of(tuples: &Tuples) -> Result<Diagram> {
    let edges = Occurrences::of(&tuples.labels);
    check_paired(&edges, &tuples.labels, &tuples.spans)?;
    let mut across = vec![Dart(0); tuples.labels.len()];
    for ends in edges.iter() {
        across[ends[0]] = Dart(ends[1]);
        across[ends[1]] = Dart(ends[0]);
    }

    // Each component starts at its lowest label.
    let mut starts = Vec::new();
    let mut is_seen = vec![false; across.len()];
    for ends in edges.iter() {
        if is_seen[ends[0]] {
            continue;
        }
        let entries = entries_from(Dart(ends[0]), &across);
        for entry in &entries {
            is_seen[entry.0] = true;
            is_seen[entry.opposite().0] = true;
        }
        let is_forwards = runs_forwards(&entries, &across, tuples)?;
        starts.push(Dart(if is_forwards { ends[0] } else { ends[1] }));
    }

    let mut code = Code::traced(&across, starts.into_iter());
    // The code with no crossings at all is the unknot's.
    let loops = if across.is_empty() {
        tuples.loops.max(1)
    } else {
        tuples.loops
    };
    code.components.extend(vec![Vec::new(); loops]);
    Diagram::new(code)
}

fn check_paired(edges: &Occurrences, labels: &[i64], spans: &[Range<usize>]) -> Result<()> {
    let unpaired = edges.iter().filter(|places| places.len() != 2);
    // A label that occurs once is more surely the wrong one than a label that occurs three times.
    let Some(places @ &[.., last]) = unpaired.min_by_key(|places| places.len()) else {
        return Ok(());
    };
    refuse!(
        spans[last].clone();
        "Label {} occurs {}. Each edge has two ends, so each label must occur twice.",
        labels[last],
        times(places.len())
    )
}

/// The slots by which a walk along a component enters its crossings, starting with `first`.
fn entries_from(first: Dart, across: &[Dart]) -> Vec<Dart> {
    let next = |entry: &Dart| Some(across[entry.opposite().0]).filter(|&next| next != first);
    std::iter::successors(Some(first), next).collect()
}

/// Whether a walk goes the way that the code means, which is to enter under-crossings by slot 0.
fn runs_forwards(entries: &[Dart], across: &[Dart], tuples: &Tuples) -> Result<bool> {
    let entering_by = |slot: usize| entries.iter().filter(move |entry| entry.slot() == slot);
    let with = entering_by(0).count();
    let against = entering_by(2).count();
    let minority_slot = if with < against { 0 } else { 2 };
    if let Some(odd_one) = entering_by(minority_slot).next() {
        refuse!(
            tuples.span_of(odd_one.crossing());
            "Crossing {} runs against the rest of its strand. A tuple must start at the incoming \
             under-edge.",
            odd_one.crossing().0 + 1
        );
    }
    if with != against {
        return Ok(against == 0);
    }
    // It never passes under, so it runs from its lowest label to the lower of the two beside that.
    let label_after = |entry: Dart| tuples.labels[entry.opposite().0];
    Ok(label_after(entries[0]) <= label_after(across[entries[0].0]))
}
