//! Gathers the tuples of a PD code, however they are spelled: in brackets, after an `X`, four to a
//! line, or in one long list.

use super::super::list::{self, Item};
use super::super::number::{Gap, Number, values};
use super::super::rows::{self, Occurrences};
use super::check_paired;
use crate::algebra::Partition;
use crate::diagram::Crossing;
use crate::error::{Result, refuse};
use std::ops::Range;

#[derive(Clone, Default)]
pub struct Tuples {
    /// The labels of all slots in a row, and the place of each in the text.
    pub labels: Vec<i64>,
    pub spans: Vec<Range<usize>>,
    /// The number of crossing-free loops.
    pub loops: usize,
    /// The labels of the Knot Atlas's `P[a,b]`, two for each: a point at which edge a becomes b.
    points: Vec<Number>,
}

impl Tuples {
    pub fn of(items: &[Item]) -> Result<Self> {
        let mut tuples = Self::default();
        tuples.collect(items)?;
        if !tuples.points.is_empty() {
            tuples.join_edges_at_points()?;
        }
        Ok(tuples)
    }

    pub fn span_of(&self, crossing: Crossing) -> Range<usize> {
        self.spans[crossing.dart(0).0].start..self.spans[crossing.dart(3).0].end
    }

    fn push(&mut self, labels: &[Number], span: Range<usize>) -> Result<()> {
        if labels.len() != 4 {
            let (number, count) = (self.labels.len() / 4 + 1, labels.len());
            refuse!(span; "Crossing {number} has {count} labels; a PD crossing has four.");
        }
        self.labels.extend(labels.iter().map(|label| label.value));
        self.spans
            .extend(labels.iter().map(|label| label.span.clone()));
        Ok(())
    }

    fn collect(&mut self, all: &[Item]) -> Result<()> {
        let mut items = all;
        while let Some((first, after)) = items.split_first() {
            let numbers_after = after.iter().take_while(|item| item.is_number()).count();
            let taken = match first {
                Item::Word { word, .. } if word == "pd" => 1,
                Item::Word { word, span } => {
                    // Its labels are the numbers that follow, or else the list that does.
                    let arguments = &after[..numbers_after.max(1).min(after.len())];
                    let end = items[arguments.len()].span().end;
                    self.add_entry(word, arguments, span.start..end)?;
                    1 + arguments.len()
                }
                Item::List { items: inner, span } => {
                    if all.len() > 1 && inner.iter().all(Item::is_number) {
                        self.push(&list::numbers(inner)?, span.clone())?;
                    } else {
                        self.collect(inner)?;
                    }
                    1
                }
                Item::Number(_) => {
                    self.add_flat(&list::numbers(&items[..=numbers_after])?)?;
                    1 + numbers_after
                }
            };
            items = &items[taken..];
        }
        Ok(())
    }

    /// Adds an entry such as `X[1,5,2,4]`.
    fn add_entry(&mut self, word: &str, arguments: &[Item], span: Range<usize>) -> Result<()> {
        if !matches!(word, "x" | "xp" | "xm" | "loop" | "p") {
            let name = span.start..span.start + word.len();
            refuse!(name; "“{word:.40}” has no meaning in a PD code.");
        }
        let labels = list::numbers(list::unwrapped(arguments))?;
        match (word, &labels[..]) {
            ("loop", [] | [_]) => self.loops += 1,
            ("loop", _) => refuse!(span; "A loop has one label."),
            ("p", [_, _]) => self.points.extend(labels),
            ("p", _) => refuse!(span; "A point P has two labels, for the edges that meet at it."),
            (_, [run]) if run.span.len() == 4 && (0..10_000).contains(&run.value) => {
                self.push(&digits_of(run), span)?;
            }
            _ => self.push(&labels, span)?,
        }
        Ok(())
    }

    /// Adds numbers with no brackets: by the rows that they are laid out in, or else in fours.
    fn add_flat(&mut self, numbers: &[Number]) -> Result<()> {
        let has = |gap: Gap| numbers.iter().any(|number| number.gap == gap);
        let has_marked_rows = has(Gap::Plain) && (has(Gap::Semicolon) || has(Gap::Bar));
        let tuples: Vec<&[Number]> = if rows::is_table_of_labels(numbers) {
            rows::lines(numbers).collect()
        } else if has_marked_rows && !has(Gap::Line) {
            numbers.chunk_by(|_, next| next.gap == Gap::Plain).collect()
        } else {
            numbers.chunks(4).collect()
        };
        for tuple in tuples {
            self.push(tuple, tuple[0].span.start..tuple[tuple.len() - 1].span.end)?;
        }
        Ok(())
    }

    /// Gives the edges that meet at points one label. Those that meet no crossing close into loops.
    fn join_edges_at_points(&mut self) -> Result<()> {
        let slots = self.labels.len();
        let labels = [self.labels.clone(), values(&self.points)].concat();
        let point_spans = self.points.iter().map(|label| label.span.clone());
        let spans: Vec<_> = self.spans.iter().cloned().chain(point_spans).collect();
        let edges = Occurrences::of(&labels);
        check_paired(&edges, &labels, &spans)?;

        // The elements are the places in `labels`, so the least of a class is a slot if any is.
        let mut same_edge = Partition::new(labels.len());
        for ends in edges.iter() {
            same_edge.join(ends[0], ends[1]);
        }
        for point in (slots..labels.len()).step_by(2) {
            same_edge.join(point, point + 1);
        }
        for slot in 0..slots {
            self.labels[slot] = labels[same_edge.root(slot)];
        }
        self.loops += (slots..labels.len())
            .filter(|&at| same_edge.root(at) == at)
            .count();
        Ok(())
    }
}

/// The labels of `X1524`, which has one digit for each.
fn digits_of(run: &Number) -> [Number; 4] {
    let powers = [1000, 100, 10, 1];
    std::array::from_fn(|place| Number {
        value: run.value / powers[place] % 10,
        span: run.span.start + place..run.span.start + place + 1,
        gap: Gap::None,
    })
}
