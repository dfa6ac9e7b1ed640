//! Looking entries up by name.
//!
//! A *stem* is a name in the tables' own spelling, less any orientation: `8_19`, `11n_34`, `L6a4`,
//! or Rolfsen's `6^3_2`. It starts with the number of crossings, which tells the piece to look in.
//! A knot has one entry, and a link has one for each orientation.

use super::{Catalogue, Entry, Piece, Table};
use crate::error::Result;

impl Catalogue {
    /// The entries whose name, less any orientation, or whose other name is `stem`. The caller has
    /// read from the stem whether it is a link's, and its number of crossings.
    pub(crate) fn named(&self, stem: &str, is_link: bool, crossings: u64) -> Result<Vec<&Entry>> {
        let table = Table::links_if(is_link);
        let Some(piece) = Piece::holding(table, crossings) else {
            return Ok(Vec::new());
        };
        let entries = self.entries_of(piece)?;

        // Only the small piece has other names, and they come in no order.
        if piece == Piece::SMALL {
            let is_named = |entry: &&Entry| entry.has_stem(stem) || entry.alias() == stem;
            return Ok(entries.iter().filter(is_named).collect());
        }

        let wanted = Rank::of(stem);
        let first = entries.partition_point(|entry| Rank::of(entry.name()) < wanted);
        Ok(entries[first..]
            .iter()
            .take_while(|entry| entry.has_stem(stem))
            .collect())
    }

    /// The highest name that differs from `stem` only in its last number: `8_21` for `8_99`.
    pub(crate) fn last_like(
        &self,
        stem: &str,
        is_link: bool,
        crossings: u64,
    ) -> Result<Option<String>> {
        let Some(piece) = Piece::holding(Table::links_if(is_link), crossings) else {
            return Ok(None);
        };

        let family = stem.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let number_in_family = |name| stem_of(name).strip_prefix(family)?.parse::<u32>().ok();
        let last = self
            .entries_of(piece)?
            .iter()
            .flat_map(|entry| [entry.name(), entry.alias()])
            .filter_map(number_in_family)
            .max();
        Ok(last.map(|number| format!("{family}{number}")))
    }
}

impl Table {
    fn links_if(is_link: bool) -> Self {
        if is_link { Self::Links } else { Self::Knots }
    }
}

impl Piece {
    /// The one piece that has several numbers of crossings.
    const SMALL: Self = Self(0);

    /// The piece that has the entries of `table` with so many crossings; none beyond its end.
    fn holding(table: Table, crossings: u64) -> Option<Self> {
        Self::all().find(|piece| {
            let range = piece.contents().range(table);
            range.is_some_and(|range| range.contains(&crossings))
        })
    }
}

/// `name` less its orientation, if it has one.
fn stem_of(name: &str) -> &str {
    match name.split_once('{') {
        Some((stem, _orientation)) => stem,
        None => name,
    }
}

/// The order of a piece with one number of crossings: the alternating entries by number, and then
/// the others by number.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    non_alternating: bool,
    /// The number after the `a` or `n`; none for a name of any other shape.
    number: Option<u32>,
}

impl Rank {
    fn of(name: &str) -> Self {
        let stem = stem_of(name);
        let number = stem
            .split_once(['a', 'n'])
            .and_then(|(_crossings, rest)| rest.trim_start_matches('_').parse().ok());
        Self {
            non_alternating: stem.contains('n'),
            number,
        }
    }
}

#[cfg(all(test, feature = "tables"))]
mod tests {
    use super::*;

    fn names(stem: &str, table: Table, crossings: u64) -> Vec<String> {
        let tables = Catalogue::built_in();
        let entries = tables.named(stem, table == Table::Links, crossings);
        let name = |entry: &&Entry| entry.name().to_string();
        entries.unwrap().iter().map(name).collect()
    }

    #[test]
    fn ranks_go_by_number_and_not_by_spelling() {
        assert!(Rank::of("11a_9") < Rank::of("11a_10"));
        assert!(Rank::of("11a_367") < Rank::of("11n_1"));
        assert_eq!(Rank::of("L10n36{1}"), Rank::of("L10n36"));
    }

    #[test]
    fn a_stem_finds_every_orientation() {
        assert_eq!(names("2^2_1", Table::Links, 2), ["L2a1{0}", "L2a1{1}"]);
        assert_eq!(names("L10a1", Table::Links, 10), ["L10a1{0}", "L10a1{1}"]);
        assert_eq!(names("11n_185", Table::Knots, 11), ["11n_185"]);
    }

    #[test]
    fn a_name_outside_the_tables_finds_nothing() {
        assert!(names("11n_186", Table::Knots, 11).is_empty());
        assert!(names("11_3", Table::Knots, 11).is_empty());
        assert!(names("14a_1", Table::Knots, 14).is_empty());
    }

    #[test]
    fn the_last_of_a_family_is_found() {
        let tables = Catalogue::built_in();
        let last_knot = |stem, crossings| tables.last_like(stem, false, crossings).unwrap();
        assert_eq!(last_knot("8_99", 8).as_deref(), Some("8_21"));
        assert_eq!(last_knot("11a_999", 11).as_deref(), Some("11a_367"));
        assert_eq!(last_knot("2_1", 2), None);
    }
}
