//! Rows of numbers, the shape of most codes: a row for each crossing, component or column.
//!
//! `[[1,2],[3,4]]`, `1 2 | 3 4` and `[1 2; 3 4]` each have two rows. A line break alone does not
//! end a row, since a long list may simply have been wrapped.

use super::list::{self, Item};
use super::number::{Gap, Number};
use crate::algebra::order_of;
use crate::error::{Result, refuse};

#[derive(Clone, Debug, Default)]
pub struct Rows {
    /// All the numbers, row after row.
    pub numbers: Vec<Number>,
    /// For each row, the index in `numbers` of its end.
    ends: Vec<usize>,
}

impl Rows {
    /// Items that must be one list of numbers, or a list of such lists.
    pub fn of(items: &[Item]) -> Result<Self> {
        let items = list::unwrapped(items);
        if !matches!(items.first(), Some(Item::List { .. })) {
            return Ok(Self::parted_by_gaps(list::numbers(items)?));
        }
        let mut rows = Self::default();
        for item in items {
            let Item::List { items: row, .. } = item else {
                refuse!(item.span(); "A list in brackets should stand here, like the one before.")
            };
            for entry in row {
                rows.numbers.push(entry.number()?.clone());
            }
            rows.ends.push(rows.numbers.len());
        }
        Ok(rows)
    }

    /// Consecutive rows of the given lengths, which add up to the count of `numbers`.
    pub fn with_lengths(numbers: Vec<Number>, lengths: &[usize]) -> Self {
        let mut ends = Vec::new();
        let mut end = 0;
        for length in lengths {
            end += length;
            ends.push(end);
        }
        assert_eq!(end, numbers.len(), "the rows hold all the numbers");
        Self { numbers, ends }
    }

    /// A bar or a semicolon ends a row where plainer separators stand within the rows. Otherwise it
    /// is just this list's separator. But `4 | 2` has the rows of the Hopf link's DT code.
    fn parted_by_gaps(numbers: Vec<Number>) -> Self {
        let has = |gap: Gap| numbers.iter().any(|number| number.gap == gap);
        let is_pair_with_bar = numbers.len() == 2 && has(Gap::Bar);
        let has_rows = has(Gap::Plain) || is_pair_with_bar;
        let starts_row =
            |&index: &usize| has_rows && matches!(numbers[index].gap, Gap::Bar | Gap::Semicolon);
        let mut ends: Vec<_> = (0..numbers.len()).filter(starts_row).collect();
        ends.push(numbers.len());
        Self { numbers, ends }
    }

    /// The number of rows, which is at least one.
    pub fn count(&self) -> usize {
        self.ends.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &[Number]> + Clone {
        let starts = std::iter::once(&0).chain(&self.ends);
        starts
            .zip(&self.ends)
            .map(|(&start, &end)| &self.numbers[start..end])
    }

    /// The numbers, if they are all in one row.
    pub fn single(&self) -> Option<&[Number]> {
        (self.count() == 1).then_some(&self.numbers)
    }

    pub fn has_negative(&self) -> bool {
        self.numbers.iter().any(|number| number.value < 0)
    }
}

/// A list's numbers as they were laid out on lines.
pub fn lines(numbers: &[Number]) -> impl Iterator<Item = &[Number]> + Clone {
    numbers.chunk_by(|_, next| next.gap != Gap::Line)
}

/// Whether a list with no negative number is laid out with four on most lines, as PD tuples are, or
/// as such a table with a column lost or added.
pub fn is_table_of_labels(numbers: &[Number]) -> bool {
    let count = lines(numbers).count();
    let having = |length: usize| lines(numbers).filter(|line| line.len() == length).count();
    let has_four_columns = count > 1 && 2 * having(4) > count;
    let is_a_column_off = count > 2 && (having(3) == count || having(5) == count);
    (has_four_columns || is_a_column_off) && numbers.iter().all(|number| number.value >= 0)
}

/// The places in a list of each label that occurs in it, in increasing order of label.
pub struct Occurrences<'a> {
    labels: &'a [i64],
    order: Vec<usize>,
}

impl<'a> Occurrences<'a> {
    pub fn of(labels: &'a [i64]) -> Self {
        let are_small = labels
            .iter()
            .all(|label| (0..=labels.len() as i64).contains(label));
        let order = if are_small {
            order_by_counting(labels)
        } else {
            // Labels are below 10¹⁵, so floats hold them exactly.
            order_of(labels.iter().map(|&label| label as f64).collect())
        };
        Self { labels, order }
    }

    /// For each label, the indices at which it stands, in increasing order.
    pub fn iter(&self) -> impl Iterator<Item = &[usize]> {
        self.order
            .chunk_by(|&a, &b| self.labels[a] == self.labels[b])
    }

    /// How many labels do not occur exactly twice.
    pub fn unpaired(&self) -> usize {
        self.iter().filter(|places| places.len() != 2).count()
    }
}

/// A stable counting sort, for labels from 0 to their own count, as nearly all codes have.
fn order_by_counting(labels: &[i64]) -> Vec<usize> {
    let mut next_place = vec![0; labels.len() + 2];
    for &label in labels {
        next_place[label as usize + 1] += 1;
    }
    for label in 1..next_place.len() {
        next_place[label] += next_place[label - 1];
    }
    let mut order = vec![0; labels.len()];
    for (index, &label) in labels.iter().enumerate() {
        order[next_place[label as usize]] = index;
        next_place[label as usize] += 1;
    }
    order
}

#[cfg(test)]
mod tests {
    use super::super::{clean::symbols_of, number::values, text::Text};
    use super::*;

    #[test]
    fn rows_end_at_brackets_bars_and_semicolons_but_not_at_line_breaks() {
        for (source, wanted) in [
            ("[[1,2],[],[3]]", &[&[1, 2][..], &[], &[3]][..]),
            ("1 2 | 3", &[&[1, 2], &[3]]),
            ("[1,2; 3]", &[&[1, 2], &[3]]),
            ("4|2", &[&[4], &[2]]),
            ("1;2;3", &[&[1, 2, 3]]),
            ("1 2\n3", &[&[1, 2, 3]]),
            ("[[]]", &[&[]]),
        ] {
            let items = list::parse(Text(&symbols_of(source))).unwrap();
            let rows: Vec<_> = Rows::of(&items).unwrap().iter().map(values).collect();
            assert_eq!(rows, wanted, "{source}");
        }
    }

    #[test]
    fn both_sorts_group_labels_alike() {
        for labels in [[2, 0, 2, 4], [20, -1, 20, 400]] {
            let occurrences = Occurrences::of(&labels);
            let places: Vec<_> = occurrences.iter().collect();
            assert_eq!(places, [&[1][..], &[0, 2], &[3]]);
            assert_eq!(occurrences.unpaired(), 2);
        }
    }
}
