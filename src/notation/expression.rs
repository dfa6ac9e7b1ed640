//! Sums, split unions and mirror images: `3_1 # mirror(3_1) ⊔ unknot`.

use super::text::Text;
use super::{Reading, atom};
use crate::catalogue::Catalogue;
use crate::diagram::{Code, Diagram};
use crate::error::{Result, refuse};
use crate::limits;

fn depth_change(c: char) -> i32 {
    i32::from(matches!(c, '(' | '[' | '{')) - i32::from(matches!(c, ')' | ']' | '}'))
}

/// The operands between the operators that are outside all brackets. `length_at` gives an operator's length.
fn split<'a>(text: Text<'a>, length_at: &dyn Fn(usize) -> usize) -> Result<Vec<Text<'a>>> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, c) in text.chars().enumerate() {
        depth += depth_change(c);
        let length = if depth == 0 && at >= start {
            length_at(at)
        } else {
            0
        };
        if length > 0 {
            parts.push(text.part(start..at).trim());
            start = at + length;
            if parts[parts.len() - 1].is_empty() || start >= text.0.len() {
                refuse!(text.part(at..start).span(); "This operation needs a link on each side.");
            }
            limits::check_components(parts.len() as u128)?;
        }
    }
    parts.push(text.after(start).trim());
    Ok(parts)
}

/// What is inside a pair of brackets that encloses the whole text.
fn inside(text: Text<'_>) -> Option<Text<'_>> {
    let mut depth = 0;
    let closed = text.chars().position(|c| {
        depth += depth_change(c);
        depth <= 0
    })?;
    (closed > 0 && closed + 1 == text.0.len()).then(|| text.part(1..closed).trim())
}

pub fn read(text: Text, tables: &Catalogue, depth: usize) -> Result<Reading> {
    if depth > limits::NESTING {
        refuse!(text.span(); "Operations are nested too deeply; the limit is {}.", limits::NESTING);
    }
    let union = |at: usize| {
        let spaced = |length: usize| {
            [at.wrapping_sub(1), at + length]
                .iter()
                .all(|&k| text.char_at(k) == Some(' '))
        };
        match text.char_at(at) {
            Some('⊔') => 1,
            Some('U' | 'u') if spaced(5) && text.after(at).word().0 == "union" => 5,
            Some('U')
                if spaced(1) && !super::gauss::is_lettered(text.part(0..text.0.len().min(8))) =>
            {
                1
            }
            _ => 0,
        }
    };
    let parts = split(text, &union)?;
    if parts.len() > 1 {
        return combine(&parts, tables, depth, "a split union", Code::append);
    }
    let parts = split(text, &|at| usize::from(text.char_at(at) == Some('#')))?;
    if parts.len() > 1 {
        return combine(&parts, tables, depth, "a connected sum", Code::splice);
    }

    let (word, rest) = text.word();
    let last = text.0.len().saturating_sub(1);
    let mirrored = match (word.as_str(), text.char_at(0), text.char_at(last)) {
        ("mirror" | "m", ..) if inside(rest.trim()).is_some() => inside(rest.trim()),
        ("mirror", ..) => Some(rest.trim()),
        (_, Some('m' | 'M' | '!'), _) if text.after(1).is_name() => Some(text.after(1)),
        (_, _, Some('*')) if text.part(0..last).is_name() => Some(text.part(0..last)),
        _ => None,
    };
    if let Some(inner) = mirrored {
        if inner.is_empty() {
            refuse!(text.span(); "Say what to mirror, as in mirror(3_1).");
        }
        let reading = read(inner, tables, depth + 1)?;
        let alternatives = reading.alternatives.into_iter().map(|mut other| {
            other.text = format!("mirror({})", other.text);
            other
        });
        let (diagram, notation) = (
            reading.diagram.mirrored(),
            format!("the mirror image of {}", reading.notation),
        );
        return Ok(Reading {
            diagram,
            notation,
            name: None,
            notes: reading.notes,
            alternatives: alternatives.collect(),
        });
    }
    // Brackets round a list of numbers belong to the list.
    let grouped = |inner: &Text| {
        inner.is_name()
            || inner.chars().any(|c| matches!(c, '#' | '⊔' | ':'))
            || inner.word().0.len() > 1
    };
    match inside(text).filter(|inner| {
        grouped(inner) || matches!(inner.word().0.as_str(), "t" | "p" | "c" | "s" | "m")
    }) {
        Some(inner) => read(inner, tables, depth + 1),
        None => atom::read(text, tables).map_err(|error| error.at(text.span())),
    }
}

fn combine(
    parts: &[Text],
    tables: &Catalogue,
    depth: usize,
    what: &str,
    join: fn(&mut Code, &Code),
) -> Result<Reading> {
    let (mut code, mut notes) = (Code::default(), Vec::new());
    for part in parts {
        let reading = read(*part, tables, depth + 1).map_err(|mut error| {
            // A repair of one operand is not a repair of the whole text.
            error.repair = None;
            error
        })?;
        if code.components.is_empty() {
            code.append(reading.diagram.code())
        } else {
            join(&mut code, reading.diagram.code())
        }
        limits::check_crossings(code.signs.len() as u128)?;
        limits::check_components(code.components.len() as u128)?;
        for note in reading.notes {
            if notes.len() < 4 && !notes.contains(&note) {
                notes.push(note);
            }
        }
    }
    let reading = Reading {
        notes,
        ..Reading::new(
            Diagram::new(code)?,
            &format!("{what} of {} links", parts.len()),
        )
    };
    let open = what.ends_with("sum") && reading.diagram.components() > 1;
    Ok(if open {
        reading.note("The sum joins the first component of each link.")
    } else {
        reading
    })
}
