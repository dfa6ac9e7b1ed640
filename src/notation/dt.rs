//! Dowker–Thistlethwaite codes: the even label that shares a crossing with each odd one.

use super::list::{self, Number};
use super::text::Text;
use super::{Reading, joined, realise};
use crate::diagram::{Diagram, Pass};
use crate::error::{Result, refuse};

fn check(rows: &[Vec<Number>]) -> Result<()> {
    let count = rows.iter().map(Vec::len).sum::<usize>();
    let mut seen = vec![false; count + 1];
    for Number { value, span, .. } in rows.iter().flatten() {
        if value % 2 != 0 || *value == 0 || value.abs() > 2 * count as i64 {
            refuse!(span.clone(); "{value} cannot be in a DT code of {count} crossings, which holds the even numbers from 2 to {}.", 2 * count);
        }
        if std::mem::replace(&mut seen[value.unsigned_abs() as usize / 2], true) {
            refuse!(span.clone(); "{} occurs twice; a DT code holds each even number once.", value.abs());
        }
    }
    Ok(())
}

/// Whether the numbers are those of a DT code, planar or not.
pub fn fits(rows: &[Vec<Number>]) -> bool {
    check(rows).is_ok()
}

/// The rows of a code in letters: `bca`, or SnapPy's `cacbca`, which starts with the numbers of crossings and
/// components and the length of each. Capitals are negative.
fn letters(text: Text) -> Result<Vec<Vec<Number>>> {
    let mut numbers = Vec::new();
    for (at, c) in text
        .chars()
        .enumerate()
        .filter(|(_, c)| !" \n,()[]{}".contains(*c))
    {
        let span = text.part(at..at + 1).span();
        if !c.is_ascii_alphabetic() || numbers.len() > 60 {
            refuse!(span; "An alphabetic DT code has only letters, for at most 26 crossings.");
        }
        let size = 2 * i64::from(c.to_ascii_lowercase() as u8 - b'a' + 1);
        numbers.push(Number {
            value: if c.is_ascii_uppercase() { -size } else { size },
            span,
            starts_row: false,
        });
    }
    let sizes: Vec<_> = numbers
        .iter()
        .map(|number| number.value.unsigned_abs() as usize / 2)
        .collect();
    if let [crossings, components, rest @ ..] = &sizes[..]
        && rest.len() == crossings + components
        && rest[..*components].iter().sum::<usize>() == *crossings
    {
        let mut code = numbers[2 + components..].iter().cloned();
        return Ok(rest[..*components]
            .iter()
            .map(|&length| code.by_ref().take(length).collect())
            .collect());
    }
    Ok(vec![numbers])
}

pub fn is_alphabetic(text: Text) -> bool {
    text.0.len() >= 3 && letters(text).is_ok_and(|rows| fits(&rows))
}

/// Reads `body`, the code proper within `text`.
pub fn read(body: Text, text: Text) -> Result<Reading> {
    let lettered = body
        .chars()
        .find(char::is_ascii_alphanumeric)
        .is_some_and(|c| c.is_ascii_alphabetic());
    let rows = if lettered {
        letters(body)?
    } else {
        list::rows(&list::parse(body)?)?
    };
    check(&rows)?;
    let mut passes = vec![Pass::new(0, false); 2 * rows.iter().map(Vec::len).sum::<usize>()];
    for (crossing, number) in rows.iter().flatten().enumerate() {
        passes[2 * crossing] = Pass::new(crossing, number.value > 0);
        passes[number.value.unsigned_abs() as usize - 1] = Pass::new(crossing, number.value < 0);
    }
    let mut passes = passes.into_iter();
    realise::realise(
        rows.iter()
            .map(|row| passes.by_ref().take(2 * row.len()).collect())
            .collect(),
        "a DT code",
        text,
    )
}

/// The DT code, which forgets chirality. A crossing-free loop is an empty list.
pub fn write(diagram: &Diagram) -> String {
    let components = &diagram.code().components;
    let places = diagram.code().places();
    // Each component starts at its first or second pass, so that every crossing gets an odd and an even label.
    let mut shifts = vec![None; components.len()];
    for root in 0..components.len() {
        let mut pending = vec![(root, 0)];
        while let Some((component, shift)) = pending.pop() {
            if shifts[component].is_none() {
                shifts[component] = Some(shift);
                let partners = components[component]
                    .iter()
                    .map(|pass| places[pass.partner().index()]);
                pending.extend(
                    partners
                        .enumerate()
                        .map(|(k, (other, position))| (other, (k + shift + position + 1) % 2)),
                );
            }
        }
    }
    let firsts: Vec<_> = components
        .iter()
        .scan(0, |sum, passes| {
            Some(std::mem::replace(sum, *sum + passes.len()))
        })
        .collect();
    let row = |component: usize| {
        let odd = components[component]
            .iter()
            .skip(shifts[component].unwrap_or(0))
            .step_by(2);
        let even = |pass: &Pass| {
            let (other, position) = places[pass.partner().index()];
            let length = components[other].len();
            let label = (firsts[other]
                + (position + length - shifts[other].unwrap_or(0)) % length
                + 1) as i64;
            if pass.over { label } else { -label }
        };
        format!("({})", joined(odd.map(even), ","))
    };
    format!("DT:[{}]", joined((0..components.len()).map(row), ","))
}
