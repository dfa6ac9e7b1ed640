//! PD codes: for each crossing, its four edges counter-clockwise from the incoming under-edge.

use super::list::{self, Item, Number};
use super::{Reading, joined};
use crate::diagram::{Code, Crossing, Dart, Diagram, Edge};
use crate::error::{LinkError, Result, Suggestion, refuse};
use crate::limits;
use std::ops::Range;

/// The most crossings among which a repair is sought.
const REPAIR_LIMIT: usize = 150;

/// The labels of all slots in a row, with the place of each, and the number of crossing-free loops.
#[derive(Default)]
struct Tuples {
    labels: Vec<i64>,
    spans: Vec<Range<usize>>,
    loops: usize,
}

/// Whether a flat list is laid out as a table with four numbers in most rows, or with a column lost or added.
pub fn is_tabular(numbers: &[Number]) -> bool {
    let rows: Vec<_> = numbers.chunk_by(|_, next| !next.starts_row).collect();
    let having = |count: usize| rows.iter().filter(|row| row.len() == count).count();
    let near_miss = rows.len() > 2 && (having(3) == rows.len() || having(5) == rows.len());
    (near_miss || (rows.len() > 1 && 2 * having(4) > rows.len()))
        && numbers.iter().all(|number| number.value >= 0)
}

impl Tuples {
    fn push(&mut self, numbers: &[Number], span: Range<usize>) -> Result<()> {
        if numbers.len() != 4 {
            refuse!(span; "Crossing {} has {} labels; a PD crossing has four.", self.labels.len() / 4 + 1, numbers.len());
        }
        self.labels
            .extend(numbers.iter().map(|number| number.value));
        self.spans
            .extend(numbers.iter().map(|number| number.span.clone()));
        Ok(())
    }

    fn push_row(&mut self, row: &[Number]) -> Result<()> {
        self.push(row, row[0].span.start..row[row.len() - 1].span.end)
    }

    fn collect(&mut self, items: &[Item]) -> Result<()> {
        let mut rest = items;
        while let Some((first, after)) = rest.split_first() {
            let run = |items: &[Item]| {
                items
                    .iter()
                    .take_while(|item| matches!(item, Item::Number(_)))
                    .count()
            };
            let mut used = 0;
            match first {
                Item::Word(word, span) if matches!(word.as_str(), "x" | "xp" | "xm" | "loop") => {
                    used = run(after).max(1).min(after.len());
                    let mut numbers = list::numbers(list::unwrapped(&after[..used]))?;
                    // X1524 has one digit for each label.
                    if let [Number { value, span, .. }] = &numbers.clone()[..]
                        && span.len() == 4
                        && *value >= 0
                    {
                        let digit = |k: usize| Number {
                            value: value / 10i64.pow(3 - k as u32) % 10,
                            span: span.start + k..span.start + k + 1,
                            starts_row: false,
                        };
                        numbers = (0..4).map(digit).collect();
                    }
                    if word == "loop" {
                        self.loops += 1;
                    } else {
                        self.push(&numbers, span.start..rest[used].span().end)?;
                    }
                }
                Item::Word(word, _) if word == "pd" => {}
                Item::Word(word, span) => {
                    refuse!(span.clone(); "“{word:.40}” has no meaning in a PD code.")
                }
                Item::List(inner, span) if run(inner) == inner.len() && items.len() > 1 => {
                    self.push(&list::numbers(inner)?, span.clone())?
                }
                Item::List(inner, _) => self.collect(inner)?,
                Item::Number(_) => {
                    used = run(after);
                    let numbers = list::numbers(&rest[..=used])?;
                    if is_tabular(&numbers) {
                        numbers
                            .chunk_by(|_, next| !next.starts_row)
                            .try_for_each(|row| self.push_row(row))?;
                    } else {
                        numbers.chunks(4).try_for_each(|row| self.push_row(row))?;
                    }
                }
            }
            rest = &after[used..];
        }
        Ok(())
    }

    fn build(&self, labels: &[i64]) -> Result<Diagram> {
        let mut across = vec![Dart(0); labels.len()];
        let edges = list::Groups::new(labels);
        if let Some(group) = edges
            .iter()
            .filter(|group| group.len() != 2)
            .min_by_key(|group| group.len())
        {
            let (label, count) = (labels[group[0]], list::times(group.len()));
            let span = self.spans[group[group.len() - 1]].clone();
            refuse!(span; "Label {label} occurs {count}. Each edge has two ends, so each label must occur twice.");
        }
        for ends in edges.iter() {
            (across[ends[0]], across[ends[1]]) = (Dart(ends[1]), Dart(ends[0]));
        }
        // Each component starts at its lowest label, and runs the way that enters under-crossings by slot 0.
        let mut starts = Vec::new();
        let mut seen = vec![false; labels.len()];
        for ends in edges.iter() {
            let [a, b] = [ends[0], ends[1]].map(Dart);
            if seen[a.0] {
                continue;
            }
            let entries: Vec<_> = std::iter::successors(Some(a), |d| {
                Some(across[d.opposite().0]).filter(|&d| d != a)
            })
            .collect();
            entries
                .iter()
                .for_each(|dart| (seen[dart.0], seen[dart.opposite().0]) = (true, true));
            let by_slot = |slot: usize| {
                entries
                    .iter()
                    .filter(|dart| dart.slot() == slot)
                    .collect::<Vec<_>>()
            };
            let (with, against) = (by_slot(0), by_slot(2));
            if let Some(odd) = (if with.len() < against.len() {
                &with
            } else {
                &against
            })
            .first()
            {
                let first = odd.crossing().dart(0).0;
                refuse!(
                    self.spans[first].start..self.spans[first + 3].end;
                    "Crossing {} runs against the rest of its strand. A tuple must start at the incoming under-edge.",
                    odd.crossing().0 + 1
                );
            }
            // A component that never passes under runs towards higher labels.
            let forwards = if with.len() == against.len() {
                labels[a.opposite().0] <= labels[b.opposite().0]
            } else {
                against.is_empty()
            };
            starts.push(if forwards { a } else { b });
        }
        let mut code = Code::traced(&across, starts.into_iter());
        code.components.extend(vec![
            Vec::new();
            if labels.is_empty() {
                self.loops.max(1)
            } else {
                self.loops
            }
        ]);
        Diagram::new(code)
    }

    /// One change to one tuple that makes the code valid.
    fn repair(&self) -> Option<Suggestion> {
        let labels = &self.labels;
        if labels.len() > 4 * REPAIR_LIMIT || self.loops > 0 {
            return None;
        }
        let attempt = |crossing: usize, tuple: [i64; 4]| {
            let mut changed = labels.clone();
            changed[4 * crossing..][..4].copy_from_slice(&tuple);
            let text = |labels: &[i64]| {
                joined(
                    labels
                        .chunks(4)
                        .map(|tuple| format!("[{}]", joined(tuple, ","))),
                    ",",
                )
            };
            self.build(&changed).is_ok().then(|| Suggestion {
                label: format!(
                    "Change {} to {}",
                    text(&labels[4 * crossing..][..4]),
                    text(&tuple)
                ),
                text: format!("[{}]", text(&changed)),
            })
        };
        let reordered =
            |crossing: usize, order: [usize; 4]| order.map(|slot| labels[4 * crossing + slot]);
        let edges = list::Groups::new(labels);
        let wrong: Vec<_> = edges.iter().filter(|group| group.len() != 2).collect();
        if let [first, second] = &wrong[..] {
            let mut swaps = [(second, first), (first, second)]
                .into_iter()
                .flat_map(|(from, to)| from.iter().map(|&slot| (slot, labels[to[0]])));
            return swaps.find_map(|(slot, label)| {
                let mut tuple = reordered(slot / 4, [0, 1, 2, 3]);
                tuple[slot % 4] = label;
                attempt(slot / 4, tuple)
            });
        }
        let orders = [[2, 3, 0, 1], [1, 2, 3, 0], [3, 0, 1, 2], [0, 3, 2, 1]];
        orders.into_iter().find_map(|order| {
            (0..labels.len() / 4).find_map(|crossing| attempt(crossing, reordered(crossing, order)))
        })
    }
}

pub fn read(items: &[Item]) -> Result<Reading> {
    let mut tuples = Tuples::default();
    tuples.collect(items)?;
    limits::check_crossings(tuples.labels.len() as u128 / 4)?;
    let diagram = tuples.build(&tuples.labels).map_err(|error| LinkError {
        repair: tuples.repair().map(Box::new),
        ..error
    })?;
    let floating = diagram
        .code()
        .components
        .iter()
        .any(|passes| !passes.is_empty() && passes.iter().all(|pass| pass.over));
    let reading = Reading::new(diagram, "a PD code");
    Ok(if floating {
        reading.note("A component that never passes under was oriented by the order of its labels.")
    } else {
        reading
    })
}

/// The ways in which other tools spell a PD code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PdStyle {
    /// `[[1,5,2,4],…]`
    KnotInfo,
    /// `PD[X[1,5,2,4], …]`
    KnotAtlas,
    /// `[(0, 4, 1, 3), …]`
    SnapPy,
}

/// The PD code. Only the Knot Atlas spelling has crossing-free loops; in the others each gets a kink.
pub fn write(diagram: &Diagram, style: PdStyle) -> String {
    let (first, open, comma, close) = match style {
        PdStyle::KnotInfo => (1, "[", ",", "]"),
        PdStyle::KnotAtlas => (1, "X[", ",", "]"),
        PdStyle::SnapPy => (0, "(", ", ", ")"),
    };
    let tuple = |labels: [usize; 4]| {
        format!(
            "{open}{}{close}",
            joined(labels.map(|label| label + first), comma)
        )
    };
    let crossing =
        |c: usize| tuple([0, 1, 2, 3].map(|slot| diagram.edge_at(Crossing(c).dart(slot)).0));
    let mut parts: Vec<_> = (0..diagram.crossings()).map(crossing).collect();
    for (k, edge) in (0..diagram.edges())
        .filter(|&edge| diagram.ends(Edge(edge)).is_none())
        .enumerate()
    {
        if style == PdStyle::KnotAtlas {
            parts.push(format!("Loop[{}]", edge + first));
        } else if diagram.edges() > 1 {
            parts.push(tuple([
                edge,
                edge,
                diagram.edges() + k,
                diagram.edges() + k,
            ]));
        }
    }
    let prefix = if style == PdStyle::KnotAtlas {
        "PD"
    } else {
        ""
    };
    format!(
        "{prefix}[{}]",
        parts.join(if style == PdStyle::KnotInfo {
            ","
        } else {
            ", "
        })
    )
}
