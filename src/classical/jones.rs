//! The Jones polynomial, by sweeping across the diagram one crossing at a time.
//!
//! The part already swept is a combination of ways to pair up the edges that leave it. Their number depends on how
//! many edges that is, about the square root of the number of crossings, and not on the size of the part.

use super::Laurent;
use crate::algebra::Progress;
use crate::diagram::{Crossing, Diagram, Edge};
use crate::error::{Result, refuse};
use std::collections::BTreeMap;

/// The most coefficients held at once: a few hundred megabytes.
const MOST_COEFFICIENTS: usize = 4_000_000;
/// The most edges leaving the swept part.
const WIDEST: usize = 40;

/// V(t) of (28), as a polynomial in √t.
pub fn jones(diagram: &Diagram, progress: Progress) -> Result<Laurent> {
    let order = sweep_order(diagram);
    let circle = Laurent::new(-1, vec![(-1).into(), 0.into(), (-1).into()]);
    let mut open: Vec<Edge> = Vec::new();
    let mut states = BTreeMap::from([(Vec::<u8>::new(), Laurent::one())]);
    for (done, &crossing) in order.iter().enumerate() {
        progress(done as f64 / order.len() as f64);
        // The crossing's four slots join the open ends; ends with one edge are then glued.
        let base = open.len() as u8;
        open.extend((0..4).map(|slot| diagram.edge_at(crossing.dart(slot))));
        let glued: Vec<_> = (usize::from(base)..open.len())
            .filter_map(|b| Some((open[..b].iter().position(|&e| e == open[b])?, b)))
            .collect();
        let kept: Vec<_> = (0..open.len())
            .filter(|&k| glued.iter().all(|&(a, b)| k != a && k != b))
            .collect();
        let mut renumbered = vec![0; open.len()];
        kept.iter()
            .zip(0..)
            .for_each(|(&old, new)| renumbered[old] = new);
        open = kept.iter().map(|&k| open[k]).collect();

        let sign = diagram.sign(crossing).value() as i32;
        // Slots 0–1 and 2–3 is the smoothing that follows the arrows at a positive crossing.
        let smoothings = [
            ([1, 0, 3, 2], if sign > 0 { 1 } else { -2 }),
            ([3, 2, 1, 0], if sign > 0 { 2 } else { -1 }),
        ];
        let mut next: BTreeMap<Vec<u8>, Laurent> = BTreeMap::new();
        for (pairing, weight) in states {
            for (slots, shift) in smoothings {
                let mut mate: Vec<u8> = pairing
                    .iter()
                    .copied()
                    .chain(slots.map(|slot| base + slot))
                    .collect();
                let mut closed = None;
                for &(a, b) in &glued {
                    let (x, y) = (mate[a], mate[b]);
                    if usize::from(x) == b {
                        closed = Some(closed.as_ref().unwrap_or(&weight).times(&circle));
                    }
                    (mate[usize::from(x)], mate[usize::from(y)]) = (y, x);
                }
                let key = kept
                    .iter()
                    .map(|&k| renumbered[usize::from(mate[k])])
                    .collect();
                next.entry(key).or_default().add(
                    closed.as_ref().unwrap_or(&weight),
                    &(-1).into(),
                    shift,
                );
            }
        }
        states = next;
        if open.len() > WIDEST
            || states
                .values()
                .map(|weight| weight.terms().count())
                .sum::<usize>()
                > MOST_COEFFICIENTS
        {
            refuse!(
                "This diagram is too tangled for the Jones polynomial: it would not fit in memory."
            );
        }
    }
    let loops = diagram
        .code()
        .components
        .iter()
        .filter(|passes| passes.is_empty())
        .count();
    let total = (0..loops).fold(
        states.into_values().next().unwrap_or_default(),
        |total, _| total.times(&circle),
    );
    Ok(total.divided_by(&circle).expect("every state has a circle"))
}

/// Of several greedy orders, the one that keeps the fewest edges open.
fn sweep_order(diagram: &Diagram) -> Vec<Crossing> {
    let count = diagram.crossings();
    let greedy = |first: usize| {
        // How many edges join each crossing to the swept part, and when the first did.
        let mut ties: Vec<Option<(usize, usize)>> = vec![Some((0, 0)); count];
        let (mut order, mut width, mut cost, mut next) = (Vec::new(), 0, 0.0, Some(first));
        while let Some(crossing) = next.map(Crossing) {
            let joined = ties[crossing.0].take().map_or(0, |tie| tie.0);
            width -= joined;
            for slot in 0..4 {
                if let Some(tie) = &mut ties[diagram.across(crossing.dart(slot)).crossing().0] {
                    *tie = (tie.0 + 1, tie.1.max(count - order.len()));
                    width += 1;
                }
            }
            cost += 2f64.powi(width as i32);
            order.push(crossing);
            next = (0..count)
                .filter(|&c| ties[c].is_some())
                .max_by_key(|&c| ties[c]);
        }
        (cost, order)
    };
    let tries = if (17..=1000).contains(&count) { 40 } else { 1 };
    let orders = (0..count).step_by(count.div_ceil(tries).max(1)).map(greedy);
    orders
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map_or(Vec::new(), |best| best.1)
}
