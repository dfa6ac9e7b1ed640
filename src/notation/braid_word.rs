//! Braid words that are spelled out: `s1 s2^-1`, `(σ₁σ₂)^3`, Sage's `s0*s1^-1` and `s^3`, or
//! letters with capitals for inverses, `aBaB`.

use super::number::{self, Number};
use super::text::{Text, is_closing, is_opening};
use crate::error::{Result, refuse};
use crate::limits;
use std::ops::Range;

pub struct Spelled {
    /// ±i for σᵢ and its inverse, counted from 1.
    pub letters: Vec<Number>,
    pub is_counted_from_zero: bool,
}

/// Whether the text starts with `s1`, `sigma_1`, or the lone `s` of Sage's group on two strands.
pub fn has_numbered_generators(text: Text) -> bool {
    let (word, rest) = text.word();
    let index = rest.skip("_{(");
    let has_one_index = index.has_at(0, |c| c.is_ascii_digit() || c == '-')
        && !(rest.first() == Some('(') && index.skip("0123456789 ").first() == Some(','));
    let is_lone = rest.is_empty() || rest.has_at(0, |c| "^*)".contains(c));
    (word == "s" || word == "sigma") && (has_one_index || is_lone || rest.first() == Some('_'))
}

/// A generator or its inverse, with its index as it was written.
#[derive(Clone)]
struct Letter {
    index: i64,
    is_inverse: bool,
    span: Range<usize>,
}

/// A bracket that is not closed yet.
struct Group {
    /// The number of letters before it.
    start: usize,
    span: Range<usize>,
}

#[derive(Default)]
struct Word {
    letters: Vec<Letter>,
    groups: Vec<Group>,
    /// Where the letter or the group starts that a `^` would raise, if there is one.
    base: Option<usize>,
}

impl Word {
    fn push(&mut self, letter: Letter) -> Result<()> {
        self.base = Some(self.letters.len());
        self.letters.push(letter);
        limits::check_crossings(self.letters.len() as u128)
    }

    /// Raises the letters from `start` on to a power.
    fn raise(&mut self, start: usize, power: i64) -> Result<()> {
        let mut base = self.letters.split_off(start);
        let length = base.len() as u128 * u128::from(power.unsigned_abs());
        limits::check_crossings(start as u128 + length)?;
        if power < 0 {
            base.reverse();
            for letter in &mut base {
                letter.is_inverse = !letter.is_inverse;
            }
        }
        self.letters
            .extend(base.iter().cycle().take(length as usize).cloned());
        Ok(())
    }
}

/// The number after the `_` or `^` or letter at `mark`, perhaps in brackets, and what follows it.
fn script<'a>(mark: Range<usize>, text: Text<'a>) -> Result<(i64, Text<'a>)> {
    let is_bracketed = text.has_at(0, |c| c == '{' || c == '(');
    match number::plain(if is_bracketed { text.after(1) } else { text })? {
        Some((number, rest)) if !is_bracketed => Ok((number.value, rest)),
        Some((number, rest)) if rest.has_at(0, is_closing) => Ok((number.value, rest.after(1))),
        _ => refuse!(mark; "A whole number should follow this."),
    }
}

/// The generator such as `s_2` that starts `text`, and what follows it.
fn numbered_letter(text: Text, has_indices: bool) -> Result<(Letter, Text)> {
    let (word, after_word) = text.word();
    let name = text.before(word.len());
    if word != "s" && word != "sigma" {
        refuse!(name.span(); "A generator such as s1 should stand here.");
    }
    let (index, rest) = match has_indices {
        true => script(
            name.span(),
            after_word.strip_prefix("_").unwrap_or(after_word),
        )?,
        false => (1, after_word),
    };
    let span = text.before(text.len() - rest.len()).span();
    // `s-1` is taken as the inverse of `s1`.
    Ok((
        Letter {
            index: index.abs(),
            is_inverse: index < 0,
            span,
        },
        rest,
    ))
}

/// The generator that a letter of the alphabet stands for.
fn alphabetic_letter(c: char, span: Range<usize>) -> Letter {
    let index = i64::from(c.to_ascii_lowercase() as u8 - b'a' + 1);
    Letter {
        index,
        is_inverse: c.is_ascii_uppercase(),
        span,
    }
}

pub fn read(mut text: Text) -> Result<Spelled> {
    let first_letter = text.after(text.run(|c| !c.is_ascii_alphabetic()));
    let is_numbered = has_numbered_generators(first_letter);
    let after_name = first_letter.word().1;
    let has_indices = after_name.has_at(0, |c| c.is_ascii_digit() || "_{(-".contains(c));

    let mut word = Word::default();
    while let Some(c) = text.first() {
        let span = text.span_at(0);
        let mut rest = text.after(1);
        if c.is_ascii_alphabetic() && is_numbered {
            let letter;
            (letter, rest) = numbered_letter(text, has_indices)?;
            word.push(letter)?;
        } else if c.is_ascii_alphabetic() {
            word.push(alphabetic_letter(c, span))?;
        } else if is_opening(c) && word.groups.len() < limits::NESTING {
            word.groups.push(Group {
                start: word.letters.len(),
                span,
            });
            word.base = None;
        } else if is_closing(c) && !word.groups.is_empty() {
            word.base = word.groups.pop().map(|group| group.start);
        } else if let Some(start) = word.base.take_if(|_| c == '^') {
            let power;
            (power, rest) = script(span, rest)?;
            word.raise(start, power)?;
        } else if !" \n,;*".contains(c) {
            refuse!(span; "“{}” has no meaning at this place in a braid word.", c.escape_debug());
        }
        text = rest;
    }
    if let Some(group) = word.groups.pop() {
        refuse!(group.span; "This bracket is never closed. Was the text cut short?");
    }

    let is_counted_from_zero = word.letters.iter().any(|letter| letter.index == 0);
    let as_number = |Letter {
                         index,
                         is_inverse,
                         span,
                     }| {
        let generator = if is_counted_from_zero {
            index + 1
        } else {
            index
        };
        let value = if is_inverse { -generator } else { generator };
        Number {
            value,
            span,
            gap: number::Gap::None,
        }
    };
    let letters = word.letters.into_iter().map(as_number).collect();
    Ok(Spelled {
        letters,
        is_counted_from_zero,
    })
}

#[cfg(test)]
mod tests {
    use super::super::{clean::symbols_of, number::values};
    use super::*;

    #[test]
    fn words_are_multiplied_out() {
        for (source, wanted) in [
            ("σ₁²σ₂⁻¹", &[1, 1, -2][..]),
            ("(s0*s1^-1)^-2*s0", &[2, -1, 2, -1, 1]),
            ("s^-3", &[-1, -1, -1]),
            ("a(Bc)^2", &[1, -2, 3, -2, 3]),
            ("s1 ()^999999999999 s2^0", &[1]),
        ] {
            let spelled = read(Text(&symbols_of(source))).unwrap();
            assert_eq!(values(&spelled.letters), wanted, "{source}");
        }
    }

    #[test]
    fn a_power_needs_a_base_and_an_index_needs_its_kind() {
        for source in ["^2", "s1^2^2", "s1 (^2)", "s1 s", "s^2 s1", "s1 t2", "s1^"] {
            assert!(read(Text(&symbols_of(source))).is_err(), "{source}");
        }
    }
}
