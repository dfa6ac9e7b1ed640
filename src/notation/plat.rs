//! Pretzel and rational links, as braids closed by cups below and caps above.
//!
//! ```text
//!    ╭─╮ ╭─╮
//!    │ ╰╮╭╯ │      C(3): four strands, with three half twists of the middle two.
//!    │ [ 3] │      Further terms twist the left two and the middle two in turn.
//!    ╰─╯ ╰─╯
//! ```

use super::input::Input;
use super::notations::{Fit, Notation, Reader};
use super::number::values;
use super::reading::{Reading, joined};
use super::two_bridge;
use super::wiring::{End, Wiring};
use crate::diagram::Diagram;
use crate::error::{Result, refuse};
use crate::limits;

pub const PRETZEL: Notation = Notation {
    name: "a pretzel link",
    labels: &["pretzel", "p"],
    fit: fit_pretzel,
    reader: Reader::Reads(read_pretzel),
};

pub const RATIONAL: Notation = Notation {
    name: "a rational link",
    labels: &["rational", "c"],
    fit: |_| Fit::No,
    reader: Reader::Reads(read_rational),
};

/// Hardly anyone means a pretzel link by a longer bare list.
const MOST_COLUMNS_OFFERED: usize = 5;
/// A reading lists so many terms, and then an ellipsis.
const TERMS_SHOWN: usize = 12;

/// Half twists of the strands at the positions `left` and `left + 1`.
struct Twist {
    left: usize,
    turns: i64,
}

/// The two positions that a cup or a cap joins.
type Arc = [usize; 2];

/// The diagram with these twists, from the bottom up.
fn plat(cups: &[Arc], twists: &[Twist], caps: &[Arc]) -> Result<Diagram> {
    let crossings = twists
        .iter()
        .map(|twist| u128::from(twist.turns.unsigned_abs()));
    limits::check_crossings(crossings.sum())?;
    limits::check_components(cups.len() as u128)?;

    let mut wiring = Wiring::default();
    let mut cup_ends = vec![None; 2 * cups.len()];
    for cup in cups {
        for (&position, end) in cup.iter().zip(wiring.add_wire()) {
            cup_ends[position] = Some(end);
        }
    }
    // The loose end at the top of each position.
    let tops: Option<Vec<End>> = cup_ends.into_iter().collect();
    let mut tops = tops.expect("the cups pair all positions");

    for &Twist { left, turns } in twists {
        for _ in 0..turns.abs() {
            // In a positive twist the strand from the lower left is over, so its slot is odd.
            let lower_left = wiring.add_crossing().dart(if turns > 0 { 3 } else { 0 });
            let [sw, se, ne, nw] = [0, 1, 2, 3].map(|turn| End::Slot(lower_left.turned(turn)));
            wiring.join(tops[left], sw);
            wiring.join(tops[left + 1], se);
            tops[left] = nw;
            tops[left + 1] = ne;
        }
    }
    for &[one, other] in caps {
        wiring.join(tops[one], tops[other]);
    }
    wiring.into_diagram()
}

fn fit_pretzel(input: &Input) -> Fit {
    let Some(columns) = input.bare_list() else {
        return Fit::No;
    };
    let has_twists = columns.iter().all(|column| column.value != 0);
    let is_short = (3..=MOST_COLUMNS_OFFERED).contains(&columns.len());
    Fit::Remote.when(has_twists && is_short && input.text.has_any(&[',']))
}

/// P(a, b, c, …), with KnotInfo's signs: P(−1,−1,−1) is the right-handed trefoil.
fn read_pretzel(input: &Input) -> Result<Reading> {
    let columns = values(&input.list()?);
    if columns.is_empty() {
        refuse!("A pretzel link takes a number for each column of twists, as in P(-2,3,7).");
    }
    // Column k has the positions 2k and 2k + 1, and each is joined to the next at both its ends.
    let positions = 2 * columns.len();
    let arcs: Vec<Arc> = (0..positions)
        .step_by(2)
        .map(|left| [left + 1, (left + 2) % positions])
        .collect();
    let twists: Vec<_> = (0..positions)
        .step_by(2)
        .zip(columns)
        .map(|(left, turns)| Twist { left, turns })
        .collect();
    Ok(Reading::new(plat(&arcs, &twists, &arcs)?, PRETZEL.name).unoriented(input))
}

fn read_rational(input: &Input) -> Result<Reading> {
    if input.text.has_any(&['/']) {
        return two_bridge::read(input);
    }
    rational_reading(values(&input.list()?), input)
}

/// The reading of C(a, b, c, …).
pub fn rational_reading(mut terms: Vec<i64>, input: &Input) -> Result<Reading> {
    // A final 0 undoes the twists before it.
    while terms.len() > 2 && terms.last() == Some(&0) {
        terms.truncate(terms.len() - 2);
    }
    if terms.is_empty() {
        refuse!("A rational link takes its numbers of twists, as in C(2,2).");
    }
    let mut shown = joined(terms.iter().take(TERMS_SHOWN), " ");
    if terms.len() > TERMS_SHOWN {
        shown.push_str(" …");
    }
    let notation = format!("the rational link with Conway notation {shown}");
    Ok(Reading::new(rational(&terms)?, notation).unoriented(input))
}

/// C(a, b, c, …), in which C(3) is the right-handed trefoil. With no terms it is the unknot.
pub fn rational(terms: &[i64]) -> Result<Diagram> {
    const SIDE_BY_SIDE: [Arc; 2] = [[0, 1], [2, 3]];
    const NESTED: [Arc; 2] = [[1, 2], [0, 3]];

    // Positive terms give an alternating diagram, for which the left twists must be negative.
    let twist = |(index, &turns): (usize, &i64)| match index % 2 {
        0 => Twist { left: 1, turns },
        _ => Twist {
            left: 0,
            turns: -turns,
        },
    };
    let twists: Vec<_> = terms.iter().enumerate().map(twist).collect();
    // The caps must not undo the last twists.
    let caps = if terms.len() % 2 == 1 {
        SIDE_BY_SIDE
    } else {
        NESTED
    };
    plat(&SIDE_BY_SIDE, &twists, &caps)
}
