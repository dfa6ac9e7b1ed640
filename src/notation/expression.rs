//! Sums, split unions, mirror images and calls, down to single links.
//!
//! In `3_1 # mirror(Link([…])) ⊔ unknot` the union binds most loosely, and then the sum. Each
//! operand loses its mirrors, brackets and calls from the outside in, and what is left goes to
//! [`choose`].

use super::call::{self, Call};
use super::input::Context;
use super::reading::{Reading, Refusal, suggestion};
use super::text::{Text, is_closing, is_opening};
use super::{choose, label, name};
use crate::diagram::{Code, Diagram};
use crate::error::LinkError;
use crate::limits;

/// The operands' notes are mostly alike, and more than a few would bury the reading.
const MOST_NOTES: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Operator {
    Union,
    Sum,
}

impl Operator {
    /// The length of this operator if it stands at `index`.
    fn length_at(self, text: Text, index: usize) -> Option<usize> {
        match (self, text.char_at(index)?) {
            (Self::Sum, '#') | (Self::Union, '⊔') => Some(1),
            (Self::Union, 'U' | 'u') if index > 0 && text.char_at(index - 1) == Some(' ') => {
                let rest = text.after(index);
                let is_letter = rest.first() == Some('U') && rest.char_at(1) == Some(' ');
                let length = if is_letter { 1 } else { "union".len() };
                (is_letter || rest.strip_prefix("union ").is_some()).then_some(length)
            }
            _ => None,
        }
    }

    /// The operands between its occurrences outside all brackets; the text itself if there is none.
    fn operands(self, text: Text) -> Result<Vec<Text>, LinkError> {
        let mut operands = Vec::new();
        let mut start = 0;
        for index in text.outside_brackets() {
            let Some(length) = self.length_at(text, index) else {
                continue;
            };
            let operand = text.part(start..index).trim();
            start = index + length;
            if operand.is_empty() || text.after(start).trim().is_empty() {
                let error = LinkError::new("This operation needs a link on each side.");
                return Err(error.at(text.part(index..start).span()));
            }
            operands.push(operand);
            limits::check_components(operands.len() as u128)?;
        }
        operands.push(text.after(start).trim());
        Ok(operands)
    }

    fn occurs_in(self, text: Text) -> bool {
        text.outside_brackets()
            .any(|index| self.length_at(text, index).is_some())
    }
}

pub fn starts_with_operator(text: Text) -> bool {
    matches!(text.first(), Some('#' | '⊔'))
}

pub fn ends_with_operator(text: Text) -> bool {
    matches!(text.last(), Some('#' | '⊔'))
}

/// Whether the text is, or begins, an operation on links or a call. "Knot #3" is not.
pub fn is_operation(text: Text, context: Context) -> bool {
    let first = |operator: Operator| {
        let mut places = text.outside_brackets();
        let place = places.find(|&index| operator.length_at(text, index).is_some())?;
        Some(text.before(place).trim())
    };
    let is_link = |operand: Text| operand.has_digit() || name::is_name(operand);
    let is_known_call = text.last().is_some_and(is_closing)
        && matches!(
            call::outermost(text, context.notations),
            Some(Call::Constructor(..))
        );
    // "Mirror of my knot" is a title, and "mirror dt" the start of `mirror dt: 4 6 2`.
    let is_operand = |inner: Text| {
        !inner.has_at(0, char::is_alphabetic)
            || name::is_name(inner)
            || label::split(inner, context.notations).is_some()
    };
    let is_mirror = mirrored_part(text).is_some_and(is_operand);
    [Operator::Union, Operator::Sum]
        .into_iter()
        .filter_map(first)
        .any(is_link)
        || is_known_call
        || is_mirror
}

/// Reads an expression that lies within `depth` others.
pub fn read(text: Text, context: Context, depth: usize) -> Result<Reading, Refusal> {
    if depth > limits::NESTING {
        let message = format!(
            "Operations are nested too deeply; the limit is {}.",
            limits::NESTING
        );
        return Err(LinkError::new(message).at(text.span()).into());
    }
    // Most long codes are numbers and brackets alone, and need none of the scans below.
    let is_plain = !text
        .chars()
        .any(|c| c.is_alphabetic() || matches!(c, '#' | '⊔'));
    if is_plain && text.first() == Some('[') && !text.has_any(&['_']) {
        return read_single(text, context);
    }
    for operator in [Operator::Union, Operator::Sum] {
        if operator.occurs_in(text) {
            return combine(operator, text, context, depth);
        }
    }
    read_operand(text, context, depth)
}

fn read_single(text: Text, context: Context) -> Result<Reading, Refusal> {
    choose::read(text, context).map_err(|refusal| refusal.at(text))
}

fn read_operand(text: Text, context: Context, depth: usize) -> Result<Reading, Refusal> {
    let within = |inner: Text, context: Context| {
        // A call may name its argument, as in `Link(crossings=…)`.
        let inner = inner
            .strip_prefix("crossings")
            .map_or(inner, |rest| rest.skip(" ="));
        read(inner, context, depth + 1)
    };
    if let Some(inner) = mirrored_part(text) {
        if inner.is_empty() {
            let error = LinkError::new("Say what to mirror, as in mirror(3_1).");
            return Err(error.at(text.span()).into());
        }
        return mirrored(within(inner, context));
    }
    if let Some(inner) = text.inside_brackets().filter(|&inner| is_grouped(inner)) {
        return within(inner, context);
    }

    // `Knot[3,1]` and `X[1,1,2,2]` only look like calls.
    let call =
        call::outermost(text, context.notations).filter(|_| !choose::is_certain(text, context));
    match call {
        None => read_single(text, context),
        Some(Call::Neutral(inner)) => within(inner, context),
        Some(Call::Mirror(inner)) => mirrored(within(inner, context)),
        Some(Call::Constructor(constructor, inner)) => {
            let constructor = Some(constructor);
            // `Link([])` and `Link()` are both the empty PD code.
            let inner = if inner.is_empty() {
                text.after(text.run(|c| !is_opening(c)))
            } else {
                inner
            };
            within(
                inner,
                Context {
                    constructor,
                    ..context
                },
            )
        }
        Some(Call::Labelled(labelled)) => {
            choose::read_labelled(labelled, context).map_err(|refusal| refusal.at(text))
        }
        Some(Call::Unknown { function, argument }) => {
            let message = format!(
                "I do not know what “{}” does to a link.",
                function.excerpt()
            );
            let refusal = Refusal::from(LinkError::new(message).at(function.span()));
            let repair = suggestion("Read the link without it", argument.string());
            Err(refusal.offering(vec![repair]))
        }
    }
}

/// What `mirror(…)`, `mirror …`, `m(…)`, `m3_1`, `!3_1`, `3_1*` or Sage's `K3_1m` mirrors.
fn mirrored_part(text: Text) -> Option<Text> {
    let (word, rest) = text.word();
    let inside = rest.trim().inside_brackets();
    match word.as_str() {
        "mirror" if rest.first() != Some('_') => {
            let rest = rest.skip(": ");
            let rest = rest.strip_prefix("image ").unwrap_or(rest);
            return Some(inside.unwrap_or(rest.strip_prefix("of ").unwrap_or(rest).trim()));
        }
        // LinkInfo marks a mirrored braid as `{M,1,1}`.
        "m" if rest.first() == Some(',') => return Some(rest.trim()),
        // With several fractions, M names a Montesinos link.
        "m" if inside.is_some() && rest.chars().filter(|&c| c == '/').count() < 2 => return inside,
        _ => {}
    }
    let without_mark = match (text.first()?, text.last()?) {
        ('m' | 'M' | '!', _) => text.after(1),
        (_, '*') => text.before(text.len() - 1),
        (_, 'm') if text.has_digit() => text.before(text.len() - 1),
        _ => return None,
    };
    name::is_name(without_mark).then_some(without_mark)
}

/// Whether brackets round this text only group it. Those round a list of numbers belong to the
/// list.
fn is_grouped(inner: Text) -> bool {
    let (word, _) = inner.word();
    let is_entry = matches!(word.as_str(), "" | "x" | "o" | "u");
    name::is_name(inner)
        || inner.has_any(&['#', '⊔'])
        || Operator::Union.occurs_in(inner)
        || !is_entry
}

fn mirrored(outcome: Result<Reading, Refusal>) -> Result<Reading, Refusal> {
    let in_mirror = |text: &str| format!("mirror({text})");
    let mut reading = outcome.map_err(|refusal| refusal.rewriting_repairs(in_mirror))?;
    reading.diagram = reading.diagram.mirrored();
    reading.notation = format!("the mirror image of {}", reading.notation);
    reading.name = None;
    for alternative in &mut reading.alternatives {
        alternative.text = in_mirror(&alternative.text);
    }
    Ok(reading)
}

fn combine(
    operator: Operator,
    text: Text,
    context: Context,
    depth: usize,
) -> Result<Reading, Refusal> {
    let operands = operator.operands(text)?;
    let mut code = Code::default();
    let mut notes = Vec::new();
    for (index, &operand) in operands.iter().enumerate() {
        // The repair of one operand goes back among the others.
        let among_others = |repaired: &str| {
            let mut texts: Vec<_> = operands.iter().map(|other| other.string()).collect();
            texts[index] = repaired.into();
            texts.join(if operator == Operator::Sum {
                " # "
            } else {
                " ⊔ "
            })
        };
        let reading = read(operand, context, depth + 1)
            .map_err(|refusal| refusal.rewriting_repairs(among_others))?;

        if operator == Operator::Sum && index > 0 {
            code.splice(reading.diagram.code());
        } else {
            code.append(reading.diagram.code());
        }
        limits::check_crossings(code.signs.len() as u128)?;
        limits::check_components(code.components.len() as u128)?;
        for note in reading.notes {
            if notes.len() < MOST_NOTES && !notes.contains(&note) {
                notes.push(note);
            }
        }
    }

    if operator == Operator::Sum && code.components.len() > 1 {
        notes.push("The sum joins the first component of each link.".into());
    }
    let what = if operator == Operator::Sum {
        "a connected sum"
    } else {
        "a split union"
    };
    let reading = Reading::new(
        Diagram::new(code)?,
        format!("{what} of {} links", operands.len()),
    );
    Ok(Reading { notes, ..reading })
}
