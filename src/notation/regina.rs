//! Regina's own ways to print a link. Each is an oriented Gauss code, with the signs first.
//!
//! ```text
//! +++ ( ^0 _1 ^2 _0 ^1 _2 )                                 brief()
//! 3-crossing knot: +++ ( ^0 _1 ^2 _0 ^1 _2 )                str(), also within <regina.Link: …>
//! Link.fromData([ +1, +1, +1 ], [ 1, -2, 3, -1, 2, -3 ])    source(), in Python or C++
//! ```

use super::gauss::{Assembled, Visit};
use super::input::Input;
use super::list::{self, Item};
use super::notations::{Fit, Notation, Reader};
use super::number::{self, Number};
use super::reading::Reading;
use super::rows::Rows;
use super::text::Text;
use crate::error::{Result, refuse};
use crate::limits;

pub const BRIEF: Notation = Notation {
    name: "Regina’s brief form",
    labels: &["brief"],
    fit: fit_brief,
    reader: Reader::Reads(read_brief),
};

pub const SOURCE: Notation = Notation {
    name: "Regina’s source form",
    labels: &["fromdata"],
    fit: |_| Fit::No,
    reader: Reader::Reads(read_source),
};

/// Regina's words before the brief form are no longer than this.
const LONGEST_DESCRIPTION: usize = 80;

/// The brief form within a printed link.
fn without_description(text: Text) -> Text {
    let text = match text.strip_prefix("<regina.link:") {
        Some(rest) if rest.last() == Some('>') => rest.before(rest.len() - 1).trim(),
        _ => text,
    };
    let colon = text
        .chars()
        .take(LONGEST_DESCRIPTION)
        .position(|c| c == ':');
    let is_description = text.skip("0123456789").strip_prefix("-crossing").is_some();
    match colon {
        Some(colon) if is_description => text.after(colon + 1).trim(),
        _ => text,
    }
}

fn fit_brief(input: &Input) -> Fit {
    let brief = without_description(input.text);
    let Some(first_component) = brief.skip("+- ").strip_prefix("(") else {
        return Fit::No;
    };
    let has_passes = first_component
        .skip(" ()")
        .has_at(0, |c| c == '^' || c == '_');
    let has_only_loops = first_component.first() == Some(' ') && brief.skip("( )").is_empty();
    Fit::Certain.when(has_passes || has_only_loops)
}

fn read_brief(input: &Input) -> Result<Reading> {
    let brief = without_description(input.text);
    let written_signs = brief.before(brief.run(|c| c == '+' || c == '-'));
    let sign_at = |index: usize| {
        let symbol = written_signs.part(index..index + 1);
        Number::standing_for(symbol, if symbol.first() == Some('+') { 1 } else { -1 })
    };
    limits::check_crossings(written_signs.len() as u128)?;
    let signs: Vec<_> = (0..written_signs.len()).map(sign_at).collect();

    let mut components = Vec::new();
    let mut rest = brief.after(written_signs.len()).skip(" \n");
    while !rest.is_empty() {
        let end = rest.run(|c| c != ')');
        if rest.first() != Some('(') || end == rest.len() {
            refuse!(rest.span(); "A component in round brackets should stand here.");
        }
        let entries = rest
            .part(1..end)
            .split(" \n")
            .filter(|entry| !entry.is_empty());
        components.push(entries.map(brief_entry).collect::<Result<Vec<_>>>()?);
        limits::check_components(components.len() as u128)?;
        rest = rest.after(end + 1).skip(" \n");
    }

    let code = Assembled::new(&components)?;
    if code.signs.len() != signs.len() {
        let (given, wanted) = (signs.len(), code.signs.len());
        refuse!(brief.span(); "This link has {wanted} crossings, but {given} signs before them.");
    }
    Ok(Reading::new(
        code.with_signs(&signs, brief.span())?,
        BRIEF.name,
    ))
}

/// `^3` passes over crossing 3, and `_3` under it.
fn brief_entry(entry: Text) -> Result<Visit> {
    if let Some(level @ ('^' | '_')) = entry.first()
        && let Some((label, rest)) = number::plain(entry.after(1))?
        && rest.is_empty()
    {
        let is_over = level == '^';
        return Ok(Visit {
            label: label.value,
            is_over,
            sign: None,
            span: entry.span(),
        });
    }
    refuse!(entry.span(); "An entry such as ^0 or _1 should stand here.")
}

fn read_source(input: &Input) -> Result<Reading> {
    let [Item::List { items: signs, span }, components @ ..] = input.items()? else {
        refuse!("fromData takes a list of signs, and then the components.")
    };
    let rows = Rows::of(components)?;
    // In C++ a component with no crossings is written `{ 0 }`.
    let visits = |row: &[Number]| match row {
        [Number { value: 0, .. }] => Vec::new(),
        _ => row.iter().map(Visit::classical).collect(),
    };
    let code = Assembled::new(&rows.iter().map(visits).collect::<Vec<_>>())?;
    Ok(Reading::new(
        code.with_signs(&list::numbers(signs)?, span.clone())?,
        SOURCE.name,
    ))
}
