//! Regina's knot signatures: an oriented Gauss code in base 64, with the digits a–z, A–Z, 0–9, +,
//! −.
//!
//! ```text
//! d  abcabc  v  -      the trefoil
//! │  │       │  └ a bit for each pass: whether its crossing is positive
//! │  │       └ a bit for each pass: whether it is over
//! │  └ the crossing of each pass; the number of crossings parts the components
//! └ the number of crossings
//! ```
//!
//! Bits go six to a digit, lowest first. From 63 crossings on, a `-` and the number of digits that
//! each number takes come first. A split diagram has one such run for each piece.

use super::gauss::{Assembled, Visit};
use super::input::Input;
use super::notations::{Fit, Notation, Reader};
use super::reading::Reading;
use super::text::Text;
use crate::diagram::{Code, Diagram, Sign};
use crate::error::{Result, refuse};
use crate::limits;

pub const NOTATION: Notation = Notation {
    name: "a Regina signature",
    labels: &["sig", "knotsig", "signature", "knotsignature"],
    fit,
    reader: Reader::Reads(read),
};

const DIGITS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-";
const BITS_PER_DIGIT: usize = 6;
/// The first digit of a piece whose numbers take several digits.
const LARGE: usize = 63;
/// Three digits count more crossings than a diagram may have.
const WIDEST: usize = 3;

struct Decoder<'a> {
    rest: Text<'a>,
}

impl Decoder<'_> {
    /// A number of `width` digits, lowest first.
    fn number(&mut self, width: usize) -> Option<usize> {
        let mut value = 0;
        for place in 0..width {
            value |= DIGITS.find(self.rest.first()?)? << (BITS_PER_DIGIT * place);
            self.rest = self.rest.after(1);
        }
        Some(value)
    }

    fn bits(&mut self, count: usize) -> Option<Vec<bool>> {
        let mut bits = Vec::new();
        while bits.len() < count {
            let digit = self.number(1)?;
            bits.extend((0..BITS_PER_DIGIT).map(|place| digit >> place & 1 == 1));
        }
        let padding = bits.split_off(count);
        (!padding.contains(&true)).then_some(bits)
    }

    /// The code of one connected piece.
    fn piece(&mut self) -> Option<Code> {
        let span = self.rest.span();
        let mut width = 1;
        let mut crossings = self.number(1)?;
        if crossings == LARGE {
            width = self
                .number(1)
                .filter(|width| (1..=WIDEST).contains(width))?;
            crossings = self.number(width)?;
        }

        let mut labels = vec![Vec::new()];
        let mut passes = 0;
        while passes < 2 * crossings {
            let label = self.number(width).filter(|&label| label <= crossings)?;
            if label == crossings {
                labels.push(Vec::new());
            } else {
                labels.last_mut()?.push(label as i64);
                passes += 1;
            }
        }

        let levels = self.bits(passes)?;
        let mut details = levels.into_iter().zip(self.bits(passes)?);
        let mut visits_of = |labels: Vec<i64>| {
            let visit = |(label, (is_over, is_positive))| Visit {
                label,
                is_over,
                sign: Some(Sign::of(is_positive)),
                span: span.clone(),
            };
            labels
                .into_iter()
                .zip(details.by_ref())
                .map(visit)
                .collect()
        };
        let rows: Vec<_> = labels.into_iter().map(&mut visits_of).collect();
        let Assembled { components, signs } = Assembled::new(&rows).ok()?;
        Some(Code {
            components,
            signs: signs.into_iter().collect::<Option<_>>()?,
        })
    }
}

fn decode(text: Text) -> Option<Code> {
    let mut decoder = Decoder { rest: text };
    let mut code = decoder.piece()?;
    while !decoder.rest.is_empty() && code.components.len() <= limits::CROSSINGS {
        code.append(&decoder.piece()?);
    }
    Some(code)
}

fn fit(input: &Input) -> Fit {
    // Each piece's first pass is at crossing 0, which is an `a`.
    if !input.text.chars().take(2 + WIDEST + 1).any(|c| c == 'a') {
        return Fit::No;
    }
    match decode(input.text) {
        // `a` is the unknot's signature, but more likely a slip.
        Some(code) if code.signs.is_empty() => Fit::Possible,
        code => Fit::Certain.when(code.is_some()),
    }
}

fn read(input: &Input) -> Result<Reading> {
    let Some(code) = decode(input.text.inside_brackets().unwrap_or(input.text)) else {
        refuse!("This is not a whole Regina signature. The trefoil's is dabcabcv-.")
    };
    let reading = Reading::new(Diagram::new(code)?, NOTATION.name);
    let note = "Unless told otherwise, Regina gives one signature to both mirror images, and to \
                every orientation.";
    Ok(reading.or_mirror(note, input))
}
