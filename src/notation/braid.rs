//! Closed braids and torus links.

use super::Reading;
use super::list::{self, Item, Number};
use super::text::Text;
use crate::diagram::{Code, Diagram, Pass, Sign};
use crate::error::{Result, refuse};
use crate::limits;

/// The closure of a braid on `strands` strands. The letter ±i is σᵢ or its inverse, a crossing of that sign.
pub fn closure(strands: usize, word: &[i64]) -> Result<Diagram> {
    limits::check_crossings(word.len() as u128)?;
    limits::check_components(strands.saturating_sub(word.len()) as u128)?;
    // The strand now at each position, and the passes of each strand so far.
    let mut at: Vec<_> = (0..strands).collect();
    let mut runs = vec![Vec::new(); strands];
    for (crossing, &letter) in word.iter().enumerate() {
        if letter == 0 || letter.unsigned_abs() >= strands as u64 {
            refuse!("A braid on {strands} strands has no generator {letter}.");
        }
        let right = letter.unsigned_abs() as usize;
        runs[at[right - 1]].push(Pass::new(crossing, letter > 0));
        runs[at[right]].push(Pass::new(crossing, letter < 0));
        at.swap(right - 1, right);
    }
    let mut next = vec![None; strands];
    at.iter()
        .enumerate()
        .for_each(|(position, &strand)| next[strand] = Some(position));
    let mut components = Vec::new();
    for first in 0..strands {
        if next[first].is_some() {
            let (mut passes, mut strand) = (Vec::new(), first);
            while let Some(after) = next[strand].take() {
                passes.append(&mut runs[strand]);
                strand = after;
            }
            components.push(passes);
        }
    }
    Diagram::new(Code {
        components,
        signs: word.iter().map(|&letter| Sign::of(letter > 0)).collect(),
    })
}

/// A number after `_` or `^`, perhaps in braces, and the position after it.
fn script(text: Text, at: usize) -> Result<(i64, usize)> {
    let braced = usize::from(matches!(text.char_at(at), Some('{' | '(')));
    match list::number(text.after(at + braced))? {
        Some((value, length))
            if braced == 0 || matches!(text.char_at(at + 1 + length), Some('}' | ')')) =>
        {
            Ok((value, at + length + 2 * braced))
        }
        _ => refuse!(text.part(at - 1..at).span(); "A whole number should follow this."),
    }
}

/// `s1 s2^-1`, `(s1 s2)^3`, or letters with capitals for inverses: `aBaB`.
fn spelled(text: Text) -> Result<Vec<Number>> {
    let numbered = text.chars().any(|c| c.is_ascii_digit())
        && text
            .chars()
            .filter(char::is_ascii_alphabetic)
            .all(|c| "sigmaSIGMA".contains(c));
    let numbered = numbered && text.chars().any(|c| "sS".contains(c));
    let (mut word, mut groups, mut last, mut at) = (Vec::<Number>::new(), Vec::new(), 0, 0);
    while let Some(c) = text.char_at(at) {
        let (start, span) = (at, text.part(at..at + 1).span());
        at += 1;
        match c {
            '(' | '[' | '{' if groups.len() < limits::NESTING => groups.push((word.len(), span)),
            ')' | ']' | '}' if !groups.is_empty() => last = groups.pop().map_or(0, |group| group.0),
            ' ' | '\n' | ',' | ';' | '*' => {}
            '^' if last < word.len() => {
                let power;
                (power, at) = script(text, at)?;
                let mut base = word.split_off(last);
                limits::check_crossings(
                    last as u128 + base.len() as u128 * u128::from(power.unsigned_abs()),
                )?;
                if power < 0 {
                    base.reverse();
                    base.iter_mut().for_each(|letter| letter.value *= -1);
                }
                (0..power.abs()).for_each(|_| word.extend_from_slice(&base));
                last = word.len();
            }
            _ if c.is_ascii_alphabetic() => {
                let mut value = i64::from(c.to_ascii_lowercase() as u8 - b'a' + 1)
                    * if c.is_ascii_uppercase() { -1 } else { 1 };
                if numbered {
                    at = start + text.after(start).word().0.len();
                    (value, at) = script(text, at + usize::from(text.char_at(at) == Some('_')))?;
                }
                last = word.len();
                word.push(Number {
                    value,
                    span: text.part(start..at).span(),
                    starts_row: false,
                });
                limits::check_crossings(word.len() as u128)?;
            }
            _ => {
                refuse!(span; "“{}” has no meaning at this place in a braid word.", c.escape_debug())
            }
        }
    }
    match groups.pop() {
        Some((_, span)) => refuse!(span; "This bracket is never closed. Was the text cut short?"),
        None => Ok(word),
    }
}

pub fn read(text: Text) -> Result<Reading> {
    let (given, word) = if text.chars().any(|c| c.is_ascii_alphabetic()) {
        (None, spelled(text)?)
    } else {
        match list::unwrapped(&list::parse(text)?) {
            [Item::Number(strands), Item::List(word, _)] => {
                (Some(strands.value), list::numbers(word)?)
            }
            items => (None, list::numbers(items)?),
        }
    };
    let strands = given
        .unwrap_or_else(|| {
            word.iter()
                .map(|letter| letter.value.abs())
                .max()
                .unwrap_or(0)
                + 1
        })
        .max(0);
    if let Some(letter) = word
        .iter()
        .find(|letter| letter.value == 0 || letter.value.abs() >= strands)
    {
        refuse!(letter.span.clone(); "A braid on {strands} strands has no generator {}.", letter.value);
    }
    limits::check_components((strands as u128).saturating_sub(word.len() as u128))?;
    Ok(Reading::new(
        closure(strands as usize, &list::values(&word))?,
        &format!("the closure of a braid on {strands} strands"),
    ))
}

/// T(p, q), on as few strands as it can have.
pub fn torus(arguments: &[Number]) -> Result<Reading> {
    let [p, q] = list::values(arguments)[..] else {
        refuse!("A torus link takes two numbers, as in T(3,4).")
    };
    let (small, large) = (p.abs().min(q.abs()), p.abs().max(q.abs()));
    if large == 0 {
        refuse!("T(0,0) is not a link.");
    }
    let (strands, turns) = if small == 0 {
        (large, 0)
    } else {
        (small, large)
    };
    limits::check_crossings((strands as u128 - 1) * turns as u128)?;
    limits::check_components(strands as u128)?;
    let word: Vec<_> = (0..(strands - 1) * turns)
        .map(|k| (k % (strands - 1) + 1) * p.signum() * q.signum())
        .collect();
    Ok(Reading::new(
        closure(strands as usize, &word)?,
        &format!("the torus link T({p},{q})"),
    ))
}
