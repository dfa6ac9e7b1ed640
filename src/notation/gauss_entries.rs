//! Gauss codes whose entries are more than a number. Each of these is the right-handed trefoil:
//!
//! ```text
//! O1+U2+O3+U1+O2+U3+              over or under, the crossing, and perhaps its sign
//! +<1 ->2 +<3 ->1 +<2 ->3         Regina: + for over, and the way that the other strand goes
//! 1+c,2-c,3+c,1-c,2+c,3-c         pyknotid: + for over, and c for a positive crossing
//! ```

use super::gauss::Visit;
use super::number;
use super::text::{Text, is_closing, is_opening};
use crate::diagram::Sign;
use crate::error::{Result, refuse};
use crate::limits;

/// What pyknotid prints for a component with no crossings.
const EMPTY_COMPONENT: &str = "----";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Lettered,
    Regina,
    Pyknotid,
}

/// The style of the text's first entry.
pub fn style_of(text: Text) -> Option<Style> {
    let start = text.skip(" \n,()[]{}|");
    let is_digit = |c: char| c.is_ascii_digit();
    if start.has_at(0, |c| "OoUu".contains(c)) && start.after(1).skip("_").has_at(0, is_digit) {
        return Some(Style::Lettered);
    }
    if start.has_at(0, |c| "+-".contains(c)) && start.has_at(1, |c| "<>".contains(c)) {
        return Some(Style::Regina);
    }
    let marks = start.after(start.run(is_digit));
    let has_marks = marks.has_at(0, |c| "+-".contains(c)) && marks.has_at(1, |c| "ca".contains(c));
    // Regina writes "3-crossing knot".
    let is_pyknotids =
        start.has_at(0, is_digit) && has_marks && !marks.has_at(2, char::is_alphabetic);
    (is_pyknotids
        || start
            .strip_prefix(EMPTY_COMPONENT)
            .is_some_and(is_pyknotids_rest))
    .then_some(Style::Pyknotid)
}

/// Whether what follows four dashes is more of pyknotid's code. Regina's signs also start so.
fn is_pyknotids_rest(rest: Text) -> bool {
    !rest.has_at(0, |c| "+-".contains(c)) && !rest.has_any(&['(', '_', '^'])
}

/// The entries of each component.
pub fn read(text: Text, style: Style) -> Result<Vec<Vec<Visit>>> {
    match style {
        Style::Pyknotid => read_pyknotids(text),
        Style::Lettered | Style::Regina => read_prefixed(text),
    }
}

/// Components are parted by `|`, or stand in brackets of their own.
fn read_prefixed(mut text: Text) -> Result<Vec<Vec<Visit>>> {
    let mut components = Vec::new();
    let mut current = Vec::new();
    let mut count = 0;
    while let Some(c) = text.first() {
        if c == '|' || (is_opening(c) && !current.is_empty()) {
            components.push(std::mem::take(&mut current));
            limits::check_components(components.len() as u128)?;
        } else if !(is_opening(c) || is_closing(c) || " \n,;".contains(c)) {
            let visit;
            (visit, text) = prefixed_entry(text)?;
            current.push(visit);
            count += 1;
            limits::check_crossings(count / 2)?;
            continue;
        }
        text = text.after(1);
    }
    components.push(current);
    Ok(components)
}

/// The entry such as `O1+` or `+>1` that starts the text, and what follows it.
fn prefixed_entry(text: Text) -> Result<(Visit, Text)> {
    let is_over = text.has_at(0, |c| "Oo+".contains(c));
    let arrow = match (text.first(), text.char_at(1)) {
        (Some('+' | '-'), Some(arrow @ ('<' | '>'))) => Some(arrow),
        (Some('O' | 'o' | 'U' | 'u'), _) => None,
        _ => refuse!(text.span_at(0); "An entry such as O1+ or +>1 should start here."),
    };
    let head = if arrow.is_some() || text.char_at(1) == Some('_') {
        2
    } else {
        1
    };
    let has_digits = text.has_at(head, |c| c.is_ascii_digit());
    let Some((label, mut rest)) = number::plain(text.after(head))?.filter(|_| has_digits) else {
        refuse!(text.before(head).span(); "The number of a crossing should follow this.")
    };

    let sign = match (arrow, rest.first()) {
        // `<` says that the other strand goes from right to left.
        (Some(arrow), _) => Some(Sign::of((arrow == '<') == is_over)),
        (None, Some(sign @ ('+' | '-'))) => {
            rest = rest.after(1);
            Some(Sign::of(sign == '+'))
        }
        (None, _) => None,
    };
    let span = text.before(text.len() - rest.len()).span();
    Ok((
        Visit {
            label: label.value,
            is_over,
            sign,
            span,
        },
        rest,
    ))
}

/// Commas part the entries, and a space or a line break with no comma parts the components.
fn read_pyknotids(mut text: Text) -> Result<Vec<Vec<Visit>>> {
    while let Some(inner) = text.inside_brackets() {
        text = inner;
    }
    let mut components: Vec<Vec<Visit>> = Vec::new();
    let mut goes_on = false;
    let mut count = 0;
    while !text.is_empty() {
        if !goes_on {
            components.push(Vec::new());
            limits::check_components(components.len() as u128)?;
        }
        let length = text.run(|c| !" \n,".contains(c));
        let entry = text.before(length);
        if entry.string() != EMPTY_COMPONENT {
            let component = components
                .last_mut()
                .expect("the first entry starts a component");
            component.push(pyknotid_entry(entry)?);
            count += 1;
            limits::check_crossings(count / 2)?;
        }
        let gap = text.after(length).run(|c| " \n,".contains(c));
        goes_on = text.part(length..length + gap).has_any(&[',']);
        text = text.after(length + gap);
    }
    Ok(components)
}

fn pyknotid_entry(entry: Text) -> Result<Visit> {
    if let Some((label, marks)) = number::plain(entry)?
        && let [level @ ('+' | '-'), turn @ ('c' | 'a')] = marks.chars().collect::<Vec<_>>()[..]
        && label.value >= 0
    {
        let sign = Some(Sign::of(turn == 'c'));
        return Ok(Visit {
            label: label.value,
            is_over: level == '+',
            sign,
            span: entry.span(),
        });
    }
    refuse!(entry.span(); "An entry such as 1+c or 2-a should stand here.")
}
