//! Two-bridge links by their fraction: `7/3`, Schubert's `b(7,3)`, or KnotInfo's pair `[7,3]`.
//!
//! The link p/q is the rational link whose terms are the continued fraction of p/q, and p is its
//! determinant. Authors write the fraction either way up, so the larger number is taken as p.

use super::input::Input;
use super::notations::{Fit, Notation, Reader};
use super::number::{self, Number};
use super::reading::Reading;
use super::text::Text;
use super::{list, plat, tangle};
use crate::error::{Result, refuse};
use num_integer::Integer;

pub const NOTATION: Notation = Notation {
    name: "a two-bridge fraction",
    labels: &["twobridge", "bridge", "fraction", "schubert"],
    fit,
    reader: Reader::Reads(read),
};

/// A fraction in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fraction {
    pub top: i64,
    pub bottom: i64,
}

impl Fraction {
    fn new(top: &Number, bottom: &Number) -> Result<Self> {
        let span = top.span.start..bottom.span.end;
        let (top, bottom) = (top.value, bottom.value);
        if top.gcd(&bottom) != 1 {
            refuse!(span; "{top}/{bottom} is not in lowest terms, as a tangle's fraction must be.");
        }
        Ok(Self { top, bottom })
    }

    /// Reads a text that is `p/q` or a whole number, and nothing else.
    pub fn read(text: Text) -> Result<Self> {
        if let Some((top, rest)) = number::plain(text)? {
            if rest.is_empty() {
                return Ok(Self {
                    top: top.value,
                    bottom: 1,
                });
            }
            if let Some(below) = rest.skip(" ").strip_prefix("/")
                && let Some((bottom, rest)) = number::plain(below.skip(" "))?
                && rest.is_empty()
            {
                return Self::new(&top, &bottom);
            }
        }
        refuse!(text.span(); "A fraction such as 7/3 should stand here.")
    }
}

/// The text without Schubert's letter, as in `b(7,3)` or `S(7,3)`, and without its brackets.
fn argument(text: Text) -> Text {
    let (word, rest) = text.word();
    let is_schuberts = (word == "b" || word == "s") && rest.trim().first() == Some('(');
    let mut text = if is_schuberts { rest.trim() } else { text };
    while let Some(inner) = text.inside_brackets() {
        text = inner;
    }
    text
}

fn fit(input: &Input) -> Fit {
    /// Two numbers below 10¹⁵ take no more room.
    const LONGEST: usize = 60;

    if input.text.len() > LONGEST {
        return Fit::No;
    }
    let argument = argument(input.text);
    if argument.has_letter() || !argument.has_digit() {
        return Fit::No;
    }
    if argument.chars().filter(|&c| c == '/').count() == 1 && !argument.has_any(&[',', ';']) {
        return Fit::Certain;
    }
    match pair(argument) {
        Ok(_) if input.text.has_letter() => Fit::Certain,
        Ok(Fraction { top, bottom }) => Fit::Remote.when(top > bottom.abs()),
        Err(_) => Fit::No,
    }
}

fn pair(text: Text) -> Result<Fraction> {
    match &list::numbers(&list::parse(text)?)?[..] {
        [top, bottom] => Fraction::new(top, bottom),
        _ => refuse!("A two-bridge link takes a fraction or two numbers, as in 7/3 or [7,3]."),
    }
}

pub fn read(input: &Input) -> Result<Reading> {
    let argument = argument(input.text);
    if argument.has_any(&['/']) {
        return reading(Fraction::read(argument)?, input);
    }
    // In a pair the determinant always comes first.
    reading_as_it_stands(pair(argument)?, input)
}

/// The link of a fraction that may be either way up.
pub fn reading(fraction: Fraction, input: &Input) -> Result<Reading> {
    let Fraction { top, bottom } = fraction;
    if top == 0 || top.abs() >= bottom.abs() {
        return reading_as_it_stands(fraction, input);
    }
    let reading = reading_as_it_stands(
        Fraction {
            top: bottom,
            bottom: top,
        },
        input,
    )?;
    let other = format!("twobridge: [{top},{bottom}]");
    Ok(reading
        .note("The larger number was taken as the determinant.")
        .or(&format!("Read with determinant {}", top.abs()), other))
}

fn reading_as_it_stands(Fraction { top, bottom }: Fraction, input: &Input) -> Result<Reading> {
    let diagram = plat::rational(&tangle::continued_fraction(top, bottom))?;
    Ok(Reading::new(diagram, format!("the two-bridge link {top}/{bottom}")).unoriented(input))
}
