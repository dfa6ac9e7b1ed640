//! Gauss codes: the crossings met along each component.
//!
//! A classical code says only whether each pass is over or under: `1 -2 3 -1 2 -3`. An oriented one
//! also gives each crossing's sign, and so fixes chirality: `O1+U2+O3+U1+O2+U3+`.

use super::gauss_entries;
use super::input::Input;
use super::list::{self, Item};
use super::notations::{Fit, Notation, Reader};
use super::number::Number;
use super::reading::{Reading, joined, times};
use super::realise::realise;
use super::rows::{Occurrences, Rows};
use crate::diagram::{Code, Crossing, Diagram, Pass, Sign};
use crate::error::{Result, refuse};
use std::ops::Range;

pub const NOTATION: Notation = Notation {
    name: "a Gauss code",
    labels: &["gauss", "knotilus", "pyknotid"],
    fit,
    reader: Reader::Reads(read),
};

/// A list with fewer matched pairs is too short to be called nearly a code.
const FEWEST_PAIRS: usize = 2;

/// One entry of a code.
pub struct Visit {
    pub label: i64,
    pub is_over: bool,
    pub sign: Option<Sign>,
    pub span: Range<usize>,
}

impl Visit {
    /// A signed number, positive for over.
    pub fn classical(number: &Number) -> Self {
        let span = number.span.clone();
        Self {
            label: number.value.abs(),
            is_over: number.value > 0,
            sign: None,
            span,
        }
    }
}

/// A code whose crossings are numbered in the order of their labels.
pub struct Assembled {
    pub components: Vec<Vec<Pass>>,
    /// The signs that its entries give.
    pub signs: Vec<Option<Sign>>,
}

impl Assembled {
    /// Checks that each crossing is visited once over and once under, with one sign.
    pub fn new(rows: &[Vec<Visit>]) -> Result<Self> {
        let visits: Vec<_> = rows.iter().flatten().collect();
        let labels: Vec<_> = visits.iter().map(|visit| visit.label).collect();
        let mut crossing_of = vec![Crossing(0); visits.len()];
        let mut signs = Vec::new();
        for places in Occurrences::of(&labels).iter() {
            let own: Vec<_> = places.iter().map(|&place| visits[place]).collect();
            for &place in places {
                crossing_of[place] = Crossing(signs.len());
            }
            signs.push(sign_given_by(&own)?);
        }

        let mut passes = visits
            .iter()
            .zip(crossing_of)
            .map(|(visit, crossing)| Pass {
                crossing,
                over: visit.is_over,
            });
        let components = rows
            .iter()
            .map(|row| passes.by_ref().take(row.len()).collect());
        Ok(Self {
            components: components.collect(),
            signs,
        })
    }

    pub fn of_classical(rows: &Rows) -> Result<Self> {
        let visits = |row: &[Number]| row.iter().map(Visit::classical).collect();
        Self::new(&rows.iter().map(visits).collect::<Vec<_>>())
    }

    /// The diagram with the signs from a list of 1 and −1, in the order of the crossings' labels.
    pub fn with_signs(self, signs: &[Number], span: Range<usize>) -> Result<Diagram> {
        let count = self.signs.len();
        if signs.len() != count || signs.iter().any(|sign| sign.value.abs() != 1) {
            refuse!(span; "This list should hold 1 or -1 for each of the {count} crossings.");
        }
        let signs = signs.iter().map(|sign| Sign::of(sign.value > 0)).collect();
        Diagram::new(Code {
            components: self.components,
            signs,
        })
    }
}

/// The sign that the visits to one crossing give it, if they agree.
fn sign_given_by(visits: &[&Visit]) -> Result<Option<Sign>> {
    let last = visits.last().expect("a label occurs at least once");
    let label = last.label;
    let span = last.span.clone();
    let [first, second] = visits else {
        let count = times(visits.len());
        refuse!(span; "Crossing {label} occurs {count}; a Gauss code meets each crossing twice.")
    };
    if first.is_over == second.is_over {
        let level = if first.is_over { "over" } else { "under" };
        refuse!(span; "Crossing {label} is passed {level} both times.");
    }
    if first
        .sign
        .zip(second.sign)
        .is_some_and(|(one, other)| one != other)
    {
        refuse!(span; "Crossing {label} is given two different signs.");
    }
    Ok(first.sign.or(second.sign))
}

/// The number of labels that occur with both signs.
fn matched_pairs(numbers: &[Number]) -> usize {
    let labels: Vec<_> = numbers.iter().map(|number| number.value.abs()).collect();
    let has_both_signs = |places: &&[usize]| {
        let mut values = places.iter().map(|&place| numbers[place].value);
        values.clone().any(i64::is_positive) && values.any(i64::is_negative)
    };
    Occurrences::of(&labels)
        .iter()
        .filter(has_both_signs)
        .count()
}

/// Sage's `[[[1,-2,…]], [1,1,…]]`: the components, and then the crossings' signs.
fn sage_lists(items: &[Item]) -> Option<[&Item; 2]> {
    let [components, signs] = items else {
        return None;
    };
    let holds_lists = |item: &Item| match item {
        Item::List { items, .. } => Some(matches!(items.first(), Some(Item::List { .. }))),
        _ => None,
    };
    (holds_lists(components)? && !holds_lists(signs)?).then_some([components, signs])
}

/// Sage's code of the unknot has no components at all. With a label, it is two empty components.
fn is_sages_unknot(input: &Input) -> bool {
    let is_two_empty_rows = |rows: &Rows| rows.count() == 2 && rows.numbers.is_empty();
    input.label.is_none() && input.bare_rows().is_some_and(is_two_empty_rows)
}

fn fit(input: &Input) -> Fit {
    let is_sages = input.bare_items().and_then(sage_lists).is_some() || is_sages_unknot(input);
    if is_sages || gauss_entries::style_of(input.text).is_some() {
        return Fit::Certain;
    }
    let Some(rows) = input.bare_rows().filter(|rows| rows.has_negative()) else {
        return Fit::No;
    };
    let pairs = matched_pairs(&rows.numbers);
    // A lost entry leaves one unmatched, and a changed entry two.
    match rows.numbers.len() - 2 * pairs {
        0 => Fit::Certain,
        1 | 2 if pairs >= FEWEST_PAIRS => Fit::Nearly,
        _ => Fit::Resembles.when(rows.count() > 1 && pairs >= FEWEST_PAIRS),
    }
}

fn read(input: &Input) -> Result<Reading> {
    const ORIENTED: &str = "an oriented Gauss code";

    if is_sages_unknot(input) {
        let reading = Reading::new(Diagram::unlink(1)?, "Sage’s Gauss code of the unknot");
        return Ok(reading.or("Read as two loops", "gauss: [[],[]]".into()));
    }
    let code = if let Some(style) = gauss_entries::style_of(input.text) {
        Assembled::new(&gauss_entries::read(input.text, style)?)?
    } else if let Some([components, signs]) = sage_lists(input.items()?) {
        let code = Assembled::of_classical(&Rows::of(std::slice::from_ref(components))?)?;
        let numbers = list::numbers(list::unwrapped(std::slice::from_ref(signs)))?;
        return Ok(Reading::new(
            code.with_signs(&numbers, signs.span())?,
            ORIENTED,
        ));
    } else {
        Assembled::of_classical(input.rows()?)?
    };

    let Assembled { components, signs } = code;
    match signs.iter().copied().collect() {
        Some(signs) => Ok(Reading::new(
            Diagram::new(Code { components, signs })?,
            ORIENTED,
        )),
        None if signs.iter().all(Option::is_none) => {
            realise(components, "a Gauss code, with positive for over", input)
        }
        None => {
            refuse!("Some crossings have a sign and some have none. Give all of them, or none.")
        }
    }
}

/// The oriented Gauss code, with `|` between components. It keeps the whole diagram.
///
/// ```
/// let hopf = pottsknot::parse_link("braid: 1 1")?;
/// assert_eq!(pottsknot::notation::write_gauss(&hopf), "O1+U2+|U1+O2+");
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn write(diagram: &Diagram) -> String {
    if diagram.crossings() == 0 {
        return format!("gauss: [{}]", joined(vec!["[]"; diagram.components()], ","));
    }
    let entry = |pass: &Pass| {
        let level = if pass.over { 'O' } else { 'U' };
        let sign = if diagram.sign(pass.crossing).is_plus() {
            '+'
        } else {
            '-'
        };
        format!("{level}{}{sign}", pass.crossing.0 + 1)
    };
    let components = diagram.code().components.iter();
    joined(
        components.map(|passes| joined(passes.iter().map(entry), "")),
        "|",
    )
}
