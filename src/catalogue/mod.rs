//! KnotInfo's knots to 13 crossings and LinkInfo's oriented links to 11, in pieces that load separately.
//!
//! Only names and diagrams are stored; `data/README.md` has the format and the credit. The rest is computed.

mod factor;
mod fingerprint;
mod identify;
mod sums;
mod twins;

pub use factor::Factor;
pub use identify::Identification;

use crate::diagram::{Code, Diagram, Pass, Sign};
use crate::error::{LinkError, Result, refuse};
use crate::gauss_sum::GoeritzForm;
use fingerprint::Fingerprint;
use num_traits::ToPrimitive;
use std::borrow::Cow;
use std::cell::OnceCell;

/// The pieces, each with the fewest crossings that a knot and a link in it have.
const PIECES: [(&str, Option<u64>, Option<u64>); 6] = [
    ("small", Some(0), Some(0)),
    ("knots-11", Some(11), None),
    ("knots-12", Some(12), None),
    ("knots-13", Some(13), None),
    ("links-10", None, Some(10)),
    ("links-11", None, Some(11)),
];

/// One knot, or one orientation of a link.
#[derive(Debug)]
pub struct Entry {
    /// The name, the other name and the diagram, with spaces between.
    line: String,
    determinant: OnceCell<u64>,
    fingerprint: OnceCell<Fingerprint>,
}

impl Entry {
    fn field(&self, index: usize) -> &str {
        self.line.split(' ').nth(index).unwrap_or("")
    }

    /// The name in KnotInfo or LinkInfo: `8_19`, `11n_34`, `L6a4{0,0}`.
    pub fn name(&self) -> &str {
        self.field(0)
    }

    /// The Dowker–Thistlethwaite name of a knot, or Rolfsen's of a link; empty if there is none.
    pub fn alias(&self) -> &str {
        self.field(1)
    }

    /// The number of crossings.
    pub fn crossings(&self) -> usize {
        (self.field(2).len() + 1 - self.components()) / 2
    }

    /// The number of components.
    pub fn components(&self) -> usize {
        self.field(2).split('-').count()
    }

    /// The table's diagram.
    pub fn diagram(&self) -> Result<Diagram> {
        let mut code = Code {
            components: Vec::new(),
            signs: vec![Sign::Plus; self.crossings()],
        };
        for letters in self.field(2).split('-') {
            let mut passes = Vec::new();
            for letter in letters.bytes() {
                let index = usize::from(letter.to_ascii_lowercase().wrapping_sub(b'a'));
                let Some(sign) = code.signs.get_mut(index / 2) else {
                    refuse!("The table entry {} is damaged.", self.name())
                };
                *sign = Sign::of(letter.is_ascii_lowercase());
                passes.push(Pass::new(index / 2, index % 2 == 1));
            }
            code.components.push(passes);
        }
        Diagram::new(code)
    }

    /// The invariants by which the entry is recognised, computed once.
    pub(super) fn fingerprint(&self) -> Result<&Fingerprint> {
        if let Some(known) = self.fingerprint.get() {
            return Ok(known);
        }

        let computed = Fingerprint::of(&self.diagram()?, &|_| ())?;
        Ok(self.fingerprint.get_or_init(|| computed))
    }

    /// The determinant, computed once.
    pub fn determinant(&self) -> Result<u64> {
        if let Some(&known) = self.determinant.get() {
            return Ok(known);
        }
        let computed = GoeritzForm::of(&self.diagram()?)
            .determinant()
            .to_u64()
            .unwrap_or(u64::MAX);
        Ok(*self.determinant.get_or_init(|| computed))
    }
}

/// The pieces of the tables that are at hand. Asking for more gives an error whose `needs` names the piece.
#[derive(Debug, Default)]
pub struct Catalogue {
    texts: [Option<Cow<'static, str>>; PIECES.len()],
    entries: [OnceCell<Vec<Entry>>; PIECES.len()],
}

impl Catalogue {
    /// All the tables, or none without the `tables` feature.
    pub fn built_in() -> Self {
        #[cfg(feature = "tables")]
        let texts = [
            include_str!("../../data/catalogue/small.txt"),
            include_str!("../../data/catalogue/knots-11.txt"),
            include_str!("../../data/catalogue/knots-12.txt"),
            include_str!("../../data/catalogue/knots-13.txt"),
            include_str!("../../data/catalogue/links-10.txt"),
            include_str!("../../data/catalogue/links-11.txt"),
        ]
        .map(|text| Some(text.into()));
        #[cfg(not(feature = "tables"))]
        let texts = Default::default();
        Self {
            texts,
            entries: Default::default(),
        }
    }

    /// Supplies the text of the piece that an error `needs`.
    pub fn add_piece(&mut self, piece: &str, text: String) {
        if let Some(index) = PIECES.iter().position(|own| own.0 == piece) {
            self.texts[index] = Some(text.into());
        }
    }

    fn piece_at(&self, index: usize) -> Result<&[Entry]> {
        let name = PIECES[index].0;
        let Some(text) = &self.texts[index] else {
            return Err(LinkError {
                needs: Some(name.into()),
                ..LinkError::new(format!("The table “{name}” is not loaded."))
            });
        };
        let entry = |line: &str| Entry {
            line: line.into(),
            determinant: OnceCell::new(),
            fingerprint: OnceCell::new(),
        };
        Ok(self.entries[index].get_or_init(|| text.lines().map(entry).collect()))
    }

    /// The entries of one piece.
    pub fn piece(&self, name: &str) -> Result<&[Entry]> {
        let Some(index) = PIECES.iter().position(|own| own.0 == name) else {
            refuse!("There is no table “{name}”.")
        };
        self.piece_at(index)
    }

    /// The pieces that hold the knots, or the links, of up to so many crossings.
    fn reaching(links: bool, crossings: u64) -> impl Iterator<Item = usize> {
        (0..PIECES.len()).filter(move |&k| {
            if links { PIECES[k].2 } else { PIECES[k].1 }.is_some_and(|least| least <= crossings)
        })
    }

    /// The entries with so many components and at most so many crossings, in the tables' order.
    pub fn up_to(&self, components: usize, crossings: usize) -> Result<Vec<&Entry>> {
        let pieces = Self::reaching(components > 1, crossings as u64)
            .map(|k| self.piece_at(k))
            .collect::<Result<Vec<_>>>()?;
        Ok(pieces
            .into_iter()
            .flatten()
            .filter(|e| e.components() == components && e.crossings() <= crossings)
            .collect())
    }

    /// Every entry: the knots, then the links.
    pub fn all(&self) -> Result<Vec<&Entry>> {
        let pieces = (0..PIECES.len())
            .map(|k| self.piece_at(k))
            .collect::<Result<Vec<_>>>()?;
        let (mut knots, links): (Vec<_>, Vec<_>) = pieces
            .into_iter()
            .flatten()
            .partition(|entry| entry.components() == 1);
        knots.extend(links);
        Ok(knots)
    }

    fn holding(&self, is_link: bool, crossings: u64) -> Result<&[Entry]> {
        let beyond = crossings > if is_link { 11 } else { 13 };
        Self::reaching(is_link, crossings)
            .last()
            .filter(|_| !beyond)
            .map_or(Ok(&[]), |k| self.piece_at(k))
    }

    /// The entries whose name, less any orientation, or whose other name is `stem`.
    pub(crate) fn named(&self, stem: &str, is_link: bool, crossings: u64) -> Result<Vec<&Entry>> {
        let entries = self.holding(is_link, crossings)?;
        let called = |entry: &&Entry| {
            entry
                .line
                .strip_prefix(stem)
                .is_some_and(|rest| rest.starts_with([' ', '{']))
        };
        if crossings <= if is_link { 9 } else { 10 } {
            return Ok(entries
                .iter()
                .filter(|entry| called(entry) || entry.alias() == stem)
                .collect());
        }
        // A large piece has one number of crossings: the alternating entries by number, then the others.
        let rank = |name: &str| {
            let (family, number) = name
                .split('{')
                .next()
                .unwrap_or(name)
                .split_at(name.find(['a', 'n']).map_or(0, |at| at + 1));
            (
                family.ends_with('n'),
                number.trim_start_matches('_').parse::<u32>().ok(),
            )
        };
        Ok(
            entries[entries.partition_point(|entry| rank(entry.name()) < rank(stem))..]
                .iter()
                .take_while(called)
                .collect(),
        )
    }

    /// The highest name that differs from `stem` only in its last number.
    pub(crate) fn last_like(
        &self,
        stem: &str,
        is_link: bool,
        crossings: u64,
    ) -> Result<Option<String>> {
        let family = stem.trim_end_matches(|c: char| c.is_ascii_digit());
        let names = self
            .holding(is_link, crossings)?
            .iter()
            .flat_map(|entry| [entry.name(), entry.alias()]);
        let numbers = names.filter_map(|name| {
            name.strip_prefix(family)?
                .split('{')
                .next()?
                .parse::<u32>()
                .ok()
        });
        Ok(numbers.max().map(|last| format!("{family}{last}")))
    }
}
