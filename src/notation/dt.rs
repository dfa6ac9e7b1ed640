//! Dowker–Thistlethwaite codes.
//!
//! Number the passes 1, 2, 3, … along the link. Each crossing gets an odd and an even number, and
//! the code lists the even partners of 1, 3, 5, …, negated where the even pass is over. The trefoil
//! is `4 6 2`, or in letters `bca`. That leaves chirality open, unless SnapPy's flips follow.

use super::input::Input;
use super::list::{self, Item};
use super::notations::{Fit, Notation, Reader};
use super::number::{Number, values};
use super::reading::{Reading, joined, suggestion, with_repair};
use super::realise::{self, realise};
use super::rows::Rows;
use super::text::Text;
use crate::diagram::{Code, Crossing, Diagram, Pass, Sign};
use crate::error::{Result, Suggestion, refuse};

pub const NOTATION: Notation = Notation {
    name: "a DT code",
    labels: &["dt", "dowker", "dowkerthistlethwaite"],
    fit,
    reader: Reader::Reads(read),
};

/// Each repair tried costs a reading, so they are sought only among so many crossings.
const REPAIR_LIMIT: usize = 60;
/// SnapPy's letters: 26 for the crossings, and those that count them and the components.
const MOST_LETTERS: usize = 2 + 26 + 26;
/// A shorter word is more likely a slip than a code.
const FEWEST_BARE_LETTERS: usize = 3;

/// A code as it was written.
struct Written {
    rows: Rows,
    /// SnapPy's 0 or 1 for each crossing.
    flips: Option<Vec<Number>>,
}

/// The entries that a code of `crossings` crossings cannot hold, or holds already.
fn misfits(numbers: &[Number], crossings: usize) -> impl Iterator<Item = usize> {
    let mut is_seen = vec![false; crossings + 1];
    (0..numbers.len()).filter(move |&index| {
        let size = numbers[index].value.unsigned_abs();
        let is_label = size.is_multiple_of(2) && (2..=2 * crossings as u64).contains(&size);
        !is_label || std::mem::replace(&mut is_seen[size as usize / 2], true)
    })
}

/// Whether the numbers are those of a DT code, planar or not.
pub fn has_each_even_once(numbers: &[Number]) -> bool {
    // Most other codes start with an odd number, and are spared the rest.
    numbers.first().is_none_or(|first| first.value % 2 == 0)
        && misfits(numbers, numbers.len()).next().is_none()
}

fn fit(input: &Input) -> Fit {
    if input.text.has_at(0, |c| c.is_ascii_alphabetic()) {
        let is_one_word = input.text.len() >= FEWEST_BARE_LETTERS && !input.text.has_any(&[' ']);
        let is_code = |written: Written| has_each_even_once(&written.rows.numbers);
        return Fit::Certain.when(is_one_word && in_letters(input.text).is_ok_and(is_code));
    }
    if let Some(Written { rows, .. }) = input.bare_items().and_then(with_flips) {
        return if has_each_even_once(&rows.numbers) {
            Fit::Certain
        } else {
            near(&rows.numbers)
        };
    }
    let Some(rows) = input.bare_rows() else {
        return Fit::No;
    };
    // `[]` is left to PD codes, and `[[], []]` to Sage's Gauss codes.
    if rows.numbers.is_empty() {
        return Fit::Certain.when(rows.count() > 2);
    }
    if has_each_even_once(&rows.numbers) {
        return Fit::Certain;
    }
    near(&rows.numbers)
}

/// Whether one entry has been changed or lost.
fn near(numbers: &[Number]) -> Fit {
    let count = numbers.len();
    let is_changed = count >= 3 && misfits(numbers, count).nth(1).is_none();
    let is_lost = count >= 2 && misfits(numbers, count + 1).next().is_none();
    Fit::Nearly.when(is_changed || is_lost)
}

/// `[(4,6,2)], [1,1,0]`: a code, and then a list of flips.
fn with_flips(items: &[Item]) -> Option<Written> {
    let [code @ Item::List { .. }, Item::List { items: flips, .. }] = items else {
        return None;
    };
    let flips = list::numbers(flips).ok()?;
    let rows = Rows::of(std::slice::from_ref(code)).ok()?;
    // Sage's Gauss codes are laid out alike, with two entries for each sign.
    let are_flips = !flips.is_empty()
        && flips.iter().all(|flip| matches!(flip.value, 0 | 1))
        && 2 * flips.len() > rows.numbers.len();
    are_flips.then_some(Written {
        rows,
        flips: Some(flips),
    })
}

/// `bca`, or SnapPy's `cacbca.110`, which starts with the numbers of crossings and of components
/// and the length of each, and may end with flips. Capitals are negative.
fn in_letters(text: Text) -> Result<Written> {
    let mut numbers = Vec::new();
    let mut flips: Option<Vec<Number>> = None;
    for (index, c) in text.chars().enumerate() {
        let symbol = text.part(index..index + 1);
        match (c, &mut flips) {
            (' ' | '\n' | ',' | '(' | ')' | '[' | ']' | '{' | '}', _) => {}
            ('.', None) => flips = Some(Vec::new()),
            ('0', Some(flips)) => flips.push(Number::standing_for(symbol, 0)),
            ('1', Some(flips)) => flips.push(Number::standing_for(symbol, 1)),
            ('a'..='z' | 'A'..='Z', None) if numbers.len() < MOST_LETTERS => {
                let size = 2 * i64::from(c.to_ascii_lowercase() as u8 - b'a' + 1);
                let value = if c.is_ascii_uppercase() { -size } else { size };
                numbers.push(Number::standing_for(symbol, value));
            }
            _ => refuse!(
                symbol.span();
                "An alphabetic DT code has letters for at most 26 crossings, and then perhaps a \
                 dot and a 0 or 1 for each."
            ),
        }
    }

    // A code that was cut short may still be a code, of another link.
    if let Some(bracket) = text.unpaired_bracket() {
        refuse!(bracket.span(); "This bracket has no partner. Is part of the code missing?");
    }

    let counts: Vec<_> = numbers
        .iter()
        .map(|n| n.value.unsigned_abs() as usize / 2)
        .collect();
    let rows = match counts[..] {
        [crossings, components, ref rest @ ..]
            if rest.len() == components + crossings
                && rest[..components].iter().sum::<usize>() == crossings =>
        {
            Rows::with_lengths(numbers.split_off(2 + components), &rest[..components])
        }
        _ => Rows::with_lengths(numbers, &[counts.len()]),
    };
    Ok(Written { rows, flips })
}

fn read(input: &Input) -> Result<Reading> {
    let Written { rows, flips } = if input.is_bare() {
        match with_flips(input.items()?) {
            Some(written) => written,
            None => Written {
                rows: input.rows()?.clone(),
                flips: None,
            },
        }
    } else {
        in_letters(input.text)?
    };
    check(&rows.numbers).map_err(|error| with_repair(error, repair(&rows)))?;
    match flips {
        Some(flips) => read_with_flips(&rows, &flips),
        None => realise(components_of(&rows), NOTATION.name, input),
    }
}

fn check(numbers: &[Number]) -> Result<()> {
    let count = numbers.len();
    let Some(index) = misfits(numbers, count).next() else {
        return Ok(());
    };
    let Number { value, span, .. } = numbers[index].clone();
    if numbers[..index]
        .iter()
        .any(|earlier| earlier.value.abs() == value.abs())
    {
        refuse!(span; "{} occurs twice; a DT code holds each even number once.", value.abs());
    }
    let hint = match misfits(numbers, count + 1).next() {
        None => format!(" Is {} missing?", absent_label(numbers)),
        Some(_) => String::new(),
    };
    refuse!(
        span;
        "{value} cannot be in a DT code of {count} crossings, which holds the even numbers from 2 \
         to {}.{hint}",
        2 * count
    )
}

/// The least even number that is not among the entries.
fn absent_label(numbers: &[Number]) -> i64 {
    let mut is_present = vec![false; numbers.len() + 1];
    for number in numbers
        .iter()
        .filter(|number| number.value % 2 == 0 && number.value != 0)
    {
        if let Some(slot) = is_present.get_mut(number.value.unsigned_abs() as usize / 2 - 1) {
            *slot = true;
        }
    }
    let first = is_present.iter().position(|&present| !present);
    2 * (first.expect("there are more labels than entries") as i64 + 1)
}

/// The one change of an entry that gives a planar code, if there is just one.
fn repair(rows: &Rows) -> Option<Suggestion> {
    if rows.numbers.len() > REPAIR_LIMIT {
        return None;
    }
    let absent = absent_label(&rows.numbers);
    let mut repairs = (0..rows.numbers.len()).filter_map(|index| {
        let mut changed = rows.clone();
        let old = rows.numbers[index].value;
        let new = if old < 0 { -absent } else { absent };
        changed.numbers[index].value = new;
        let is_code = has_each_even_once(&changed.numbers);
        (is_code && realise::is_planar(components_of(&changed))).then(|| {
            let text = written(changed.iter().map(values));
            suggestion(&format!("Change {old} to {new}"), text)
        })
    });
    let only = repairs.next()?;
    repairs.next().is_none().then_some(only)
}

/// The passes along each component of a code that holds each even number once.
pub fn components_of(rows: &Rows) -> Vec<Vec<Pass>> {
    let mut passes = vec![None; 2 * rows.numbers.len()];
    for (index, entry) in rows.numbers.iter().enumerate() {
        let crossing = Crossing(index);
        let odd = if entry.value > 0 {
            Pass::over(crossing)
        } else {
            Pass::under(crossing)
        };
        // The pass with the label k is at k − 1.
        passes[2 * index] = Some(odd);
        passes[entry.value.unsigned_abs() as usize - 1] = Some(odd.partner());
    }
    let mut passes = passes
        .into_iter()
        .map(|pass| pass.expect("every label has its pass"));
    rows.iter()
        .map(|row| passes.by_ref().take(2 * row.len()).collect())
        .collect()
}

/// A flip says from which side the later pass through a crossing meets the earlier one. So with the
/// knowledge of which is over, it gives the crossing's sign.
fn read_with_flips(rows: &Rows, flips: &[Number]) -> Result<Reading> {
    let crossings = rows.numbers.len();
    if flips.len() != crossings {
        refuse!(
            "This DT code has {crossings} crossings, and {} flips after it.",
            flips.len()
        );
    }
    let sign = |(index, (entry, flip)): (usize, (&Number, &Number))| {
        let is_odd_earlier = (2 * index as i64 + 1) < entry.value.abs();
        let is_earlier_over = is_odd_earlier == (entry.value > 0);
        Sign::of(is_earlier_over == (flip.value == 0))
    };
    let signs = rows
        .numbers
        .iter()
        .zip(flips)
        .enumerate()
        .map(sign)
        .collect();
    let diagram = Diagram::new(Code {
        components: components_of(rows),
        signs,
    })?;
    Ok(Reading::new(diagram, "a DT code with SnapPy’s flips"))
}

fn written(rows: impl Iterator<Item = Vec<i64>>) -> String {
    let rows = rows.map(|row| format!("({})", joined(row, ",")));
    format!("DT:[{}]", joined(rows, ","))
}

/// The DT code, which forgets chirality. A crossing-free loop is an empty list.
///
/// ```
/// let trefoil = pottsknot::parse_link("O1+U2+O3+U1+O2+U3+")?;
/// assert_eq!(pottsknot::notation::write_dt(&trefoil), "DT:[(4,6,2)]");
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn write(diagram: &Diagram) -> String {
    let components = &diagram.code().components;
    let starts = starting_passes(diagram);
    let mut label_of = vec![0; 2 * diagram.crossings()];
    let mut next_label = 1;
    for (passes, &start) in components.iter().zip(&starts) {
        for pass in passes.iter().cycle().skip(start).take(passes.len()) {
            label_of[pass.index()] = next_label;
            next_label += 1;
        }
    }

    let entry = |odd: &Pass| {
        let even = label_of[odd.partner().index()];
        if odd.over { even } else { -even }
    };
    let rows = components.iter().zip(starts);
    written(rows.map(|(passes, start)| passes.iter().skip(start).step_by(2).map(entry).collect()))
}

/// For each component, whether its labels start at its pass 0 or 1. These are chosen so that every
/// crossing gets an odd and an even label, which planarity makes possible.
fn starting_passes(diagram: &Diagram) -> Vec<usize> {
    /// A component, and the pass at which its labels must start.
    struct Start {
        component: usize,
        position: usize,
    }

    let components = &diagram.code().components;
    let locations = diagram.code().locations();
    let mut starts = vec![None; components.len()];
    for root in 0..components.len() {
        let mut pending = vec![Start {
            component: root,
            position: 0,
        }];
        while let Some(start) = pending.pop() {
            if starts[start.component].is_some() {
                continue;
            }
            starts[start.component] = Some(start.position);
            for (position, pass) in components[start.component].iter().enumerate() {
                let partner = locations[pass.partner().index()];
                pending.push(Start {
                    component: partner.component,
                    position: (position + start.position + partner.position + 1) % 2,
                });
            }
        }
    }
    starts.into_iter().flatten().collect()
}
