//! Whole numbers, also as a spreadsheet writes them: `12.0` or `1.2E+01`.

use super::text::Text;
use crate::error::{Result, refuse};
use std::ops::Range;

/// Numbers stay below this, so that sums and small multiples of them cannot overflow.
const TOO_LARGE: i128 = 10i128.pow(15);

/// Any larger power of ten saturates an `i128` just the same.
const LARGEST_EXPONENT: i128 = 99;

/// A number and its place in the original text.
#[derive(Clone, Debug)]
pub struct Number {
    pub value: i64,
    pub span: Range<usize>,
    /// What parts it from the number before it in its list.
    pub gap: Gap,
}

/// The strongest separator between two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    /// The number is the first of its list, or follows a bracket.
    None,
    /// A space or a comma.
    Plain,
    Semicolon,
    Line,
    /// `|` or `:`, which part the components of a link.
    Bar,
}

impl Number {
    /// A number that stands for all of `text`, such as a letter's place in the alphabet.
    pub fn standing_for(text: Text, value: i64) -> Self {
        Self {
            value,
            span: text.span(),
            gap: Gap::None,
        }
    }
}

pub fn values(numbers: &[Number]) -> Vec<i64> {
    numbers.iter().map(|number| number.value).collect()
}

/// The digits among `text` as one number, saturating.
fn digits_value(text: Text) -> i128 {
    let digits = text.chars().filter_map(|c| c.to_digit(10));
    digits.fold(0, |value: i128, digit| {
        value.saturating_mul(10).saturating_add(digit.into())
    })
}

/// The length of the digits at the start of `text`, with any sign; none without a digit.
fn signed_length(text: Text) -> Option<usize> {
    let sign = if matches!(text.first(), Some('-' | '+')) {
        1
    } else {
        0
    };
    let digits = text.after(sign).run(|c| c.is_ascii_digit());
    (digits > 0).then_some(sign + digits)
}

fn with_sign_of(text: Text, size: i128) -> i128 {
    if text.first() == Some('-') {
        -size
    } else {
        size
    }
}

/// The number `digits` · 10^`exponent`, which is written as `text`.
fn scaled(text: Text, digits: i128, exponent: i128) -> Result<Number> {
    let mut size = digits;
    if exponent != 0 {
        let scale = 10i128.saturating_pow(exponent.abs().min(LARGEST_EXPONENT) as u32);
        if exponent > 0 {
            size = digits.saturating_mul(scale);
        } else if digits % scale == 0 && digits != i128::MAX {
            size = digits / scale;
        } else {
            refuse!(text.span(); "{} is not a whole number.", text.excerpt());
        }
    }
    if size >= TOO_LARGE {
        refuse!(text.span(); "This number is too large.");
    }
    Ok(Number::standing_for(text, with_sign_of(text, size) as i64))
}

/// The number at the start of `text` and the text after it. A dot or an `e` is not part of it.
pub fn plain(text: Text) -> Result<Option<(Number, Text)>> {
    let Some(length) = signed_length(text) else {
        return Ok(None);
    };
    let written = text.before(length);
    Ok(Some((
        scaled(written, digits_value(written), 0)?,
        text.after(length),
    )))
}

/// The same, but it may have decimals and an exponent, as long as its value is whole.
pub fn decimal(text: Text) -> Result<Option<(Number, Text)>> {
    let Some(mut length) = signed_length(text) else {
        return Ok(None);
    };
    let mut exponent = 0;
    if text.char_at(length) == Some('.') {
        let decimals = text.after(length + 1).run(|c| c.is_ascii_digit());
        exponent -= decimals as i128;
        length += 1 + decimals;
    }
    let digits = digits_value(text.before(length));

    if matches!(text.char_at(length), Some('e' | 'E'))
        && let Some(size) = signed_length(text.after(length + 1))
    {
        let written = text.after(length + 1).before(size);
        exponent += with_sign_of(written, digits_value(written).min(LARGEST_EXPONENT));
        length += 1 + size;
    }
    let number = scaled(text.before(length), digits, exponent)?;
    Ok(Some((number, text.after(length))))
}

#[cfg(test)]
mod tests {
    use super::super::clean::symbols_of;
    use super::*;

    fn read(source: &str) -> Result<Option<(i64, String)>> {
        let symbols = symbols_of(source);
        let found = decimal(Text(&symbols))?;
        Ok(found.map(|(number, rest)| (number.value, rest.string())))
    }

    #[test]
    fn whole_numbers_are_read_in_any_dress() {
        for (source, value, rest) in [
            ("-12,", -12, ","),
            ("+12.", 12, ""),
            ("1.20E+01x", 12, "x"),
            ("1200e-2", 12, ""),
            ("3e", 3, "e"),
            ("0e-999", 0, ""),
        ] {
            assert_eq!(read(source), Ok(Some((value, rest.into()))), "{source}");
        }
        assert_eq!(read("-x"), Ok(None));
    }

    #[test]
    fn fractions_and_huge_numbers_are_refused() {
        let many_nines = format!("0.{}", "9".repeat(60));
        for source in ["1.5", "15e-1", &many_nines] {
            assert!(read(source).unwrap_err().message.contains("not a whole"));
        }
        for source in ["1e15", "1e9999999999", &"9".repeat(60)] {
            assert!(read(source).unwrap_err().message.contains("too large"));
        }
    }
}
