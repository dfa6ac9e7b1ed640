//! Finds the code in what was pasted: below any title lines, and after `K =` or `My knot:`.
//!
//! What is passed over is named in a note. A line that could be part of a code is never taken for a
//! title, since losing it would give another link.

use super::call::{self, Call};
use super::input::Context;
use super::reading::{Refusal, suggestion};
use super::text::{Text, is_closing, is_opening};
use super::{choose, expression, label, name};
use crate::error::LinkError;

/// Each title line is held against every notation, so their number is bounded.
const MOST_TITLE_LINES: usize = 100;
/// As in `sage_result = K: …`; more would be no caption but a sentence.
const MOST_CAPTIONS: usize = 3;
/// So many numbers in a row are data. Three may be a date, or the twists of a pretzel.
const NUMBERS_OF_DATA: usize = 4;

/// A text taken apart into its code and the words before it.
pub struct Titled<'a> {
    pub code: Text<'a>,
    /// All that stands before the code.
    pub words: Text<'a>,
    pub notes: Vec<String>,
}

pub fn split<'a>(whole: Text<'a>, context: Context) -> Result<Titled<'a>, Refusal> {
    let mut notes = Vec::new();
    let below_titles = skip_title_lines(whole, context)?;
    let mut code = skip_captions(below_titles, context);
    let words = whole.before(whole.len() - code.len()).trim();
    if words.has_letter() || words.has_digit() {
        notes.push(format!("“{}” was taken as a title.", words.excerpt()));
    }

    let is_assigned = below_titles
        .before(below_titles.len() - code.len())
        .has_any(&['=']);
    if is_assigned && let Some(hash) = start_of_remark(code) {
        let remark = code.after(hash + 1).trim();
        if name::is_name(remark) {
            return Err(sum_or_remark(code, hash));
        }
        notes.push(format!("“{}” was taken as a comment.", remark.excerpt()));
        code = code.before(hash).trim();
    }
    Ok(Titled { code, words, notes })
}

fn skip_title_lines<'a>(mut text: Text<'a>, context: Context) -> Result<Text<'a>, Refusal> {
    // Some files are known only as a whole, and start with lines that would pass for titles.
    let has_lines = text.first_line().len() < text.len();
    if !has_lines || (text.has_letter() && choose::is_certain(text, context)) {
        return Ok(text);
    }
    for _ in 0..MOST_TITLE_LINES {
        let line = text.first_line().trim();
        let below = text.after(text.first_line().len()).trim();
        // `T` is a title above a list, and a label above `(3,4)`.
        let is_function = line.len() == 1 && below.first() == Some('(');
        if below.is_empty()
            || is_function
            || expression::starts_with_operator(below)
            || !is_title(line, context)
        {
            break;
        }
        if name::is_name(line) && name::is_name(below.first_line().trim()) {
            return Err(second_link(below));
        }
        text = below;
    }

    check_is_one_link(text, context)?;
    Ok(text)
}

/// Refuses a text whose first two lines are each a link, and which is not one code as a whole.
fn check_is_one_link(text: Text, context: Context) -> Result<(), Refusal> {
    let first = text.first_line().trim();
    let below = text.after(text.first_line().len()).trim();
    let second = below.first_line().trim();
    let are_both = |test: &dyn Fn(Text) -> bool| {
        [first, second]
            .into_iter()
            .all(|line| line.is_balanced() && test(line))
    };
    let is_labelled = |line: Text| {
        label::split(line, context.notations)
            .is_some_and(|own| own.is_punctuated && own.body.has_digit())
    };
    // A line with one or two numbers is a code only by chance.
    let is_code = |line: Text| {
        (has_word(line) || longest_run_of_numbers(line) > 2) && choose::is_certain(line, context)
    };
    if are_both(&is_labelled) || (are_both(&is_code) && !choose::is_certain(text, context)) {
        return Err(second_link(below));
    }
    Ok(())
}

fn second_link(text: Text) -> Refusal {
    let message = "This is a second link. Join links with # for their sum, or ⊔ for their split \
                   union.";
    LinkError::new(message).at(text.span()).into()
}

fn is_title(line: Text, context: Context) -> bool {
    let is_rule = line.chars().all(|c| "-=_*|: ".contains(c));
    if is_rule || name::is_name(line) {
        return true;
    }
    let is_unfinished = !line.is_balanced() || expression::ends_with_operator(line);
    if !has_word(line) || is_unfinished || longest_run_of_numbers(line) >= NUMBERS_OF_DATA {
        return false;
    }

    let value = skip_captions(line, context);
    let has_caption = value.len() < line.len();
    if has_caption && name::is_name(value) {
        return true;
    }
    let is_captioned_list = has_caption && !has_word(value) && longest_run_of_numbers(value) > 1;
    !is_captioned_list && !starts_code(value, context)
}

/// Whether there is a letter that is not the `e` of an exponent.
fn has_word(line: Text) -> bool {
    (0..line.len()).any(|index| {
        let follows_digit = index > 0 && line.has_at(index - 1, |c| c.is_ascii_digit());
        let is_exponent = follows_digit && line.has_at(index, |c| c == 'e' || c == 'E');
        line.has_at(index, char::is_alphabetic) && !is_exponent
    })
}

/// Whether a line is a code, or the first of several that one is spread over.
fn starts_code(line: Text, context: Context) -> bool {
    if has_word(line) && choose::is_certain(line, context) {
        return true;
    }
    match label::split(line, context.notations) {
        // "Braid 1" and "PD of my knot" are titles, and "DT code" is a label on a line of its own.
        Some(labelled) => {
            let only_numbers = !has_word(labelled.body) && labelled.body.has_digit();
            let is_numbered_title = only_numbers && longest_run_of_numbers(labelled.body) == 1;
            let is_letter = line.len() == 1;
            labelled.is_punctuated
                || (labelled.body.is_empty() && !is_letter)
                || (only_numbers && !is_numbered_title)
        }
        None => expression::is_operation(line, context),
    }
}

fn longest_run_of_numbers(line: Text) -> usize {
    let is_number = |cell: Text| {
        let digits = cell.skip("+-");
        cell.has_digit() && digits.chars().all(|c| c.is_ascii_digit() || c == '.')
    };
    let mut longest = 0;
    let mut run = 0;
    for cell in line.split(" ,;|()[]{}").filter(|cell| !cell.is_empty()) {
        run = if is_number(cell) { run + 1 } else { 0 };
        longest = longest.max(run);
    }
    longest
}

/// The text after any `K =`, `8_19:` or `PD of my knot:`, and after a table name before a code.
pub fn skip_captions<'a>(mut text: Text<'a>, context: Context) -> Text<'a> {
    for _ in 0..MOST_CAPTIONS {
        let Some(rest) = after_caption(text, context).or_else(|| after_name(text, context)) else {
            break;
        };
        // `dt:` is a label and no caption. But `pd = Link(…)` and `PD[K] = …` are assignments.
        let is_label = label::split(text, context.notations).is_some_and(|labelled| {
            labelled.body.len() == rest.len()
                && !matches!(
                    call::outermost(rest, context.notations),
                    Some(Call::Constructor(..))
                )
        });
        if is_label || choose::is_certain(text, context) {
            break;
        }
        text = rest;
    }
    text
}

fn after_caption<'a>(text: Text<'a>, context: Context) -> Option<Text<'a>> {
    let line = text.first_line();
    let is_mark = |index: usize| match line.char_at(index) {
        Some('=') => true,
        // C++ writes `Link::fromData`.
        Some(':') => {
            let is_colon = |c: char| c == ':';
            let follows_colon = index > 0 && line.has_at(index - 1, is_colon);
            !follows_colon && !line.has_at(index + 1, is_colon)
        }
        _ => false,
    };
    if !line.has_any(&['=', ':']) {
        return None;
    }
    let mark = line.outside_brackets().find(|&index| is_mark(index))?;
    let caption = line.before(mark).trim();
    let rest = text.after(mark).skip(":= ").trim();
    let is_words = has_word(caption) || name::is_name(caption);
    // In `conway 2:2` the colon belongs to the code.
    let is_code = label::split(caption, context.notations).is_some_and(|labelled| {
        let is_tight = rest.len() + 1 == text.len() - mark && line.char_at(mark) == Some(':');
        is_tight && !labelled.body.has_letter() && labelled.body.has_digit()
    });
    (is_words && !is_code && !rest.is_empty() && !expression::is_operation(caption, context))
        .then_some(rest)
}

/// What follows a table name such as `8_19`, if that is certainly a code and not more of the name.
fn after_name<'a>(text: Text<'a>, context: Context) -> Option<Text<'a>> {
    let end = text
        .outside_brackets()
        .find(|&index| text.has_at(index, |c| " ,;\n".contains(c)))?;
    let (first, rest) = (text.before(end), text.after(end).trim());
    if !name::is_name(first) || name::is_name(rest) || !rest.has_digit() {
        return None;
    }
    let is_labelled =
        label::split(rest, context.notations).is_some_and(|labelled| labelled.is_punctuated);
    (is_labelled || choose::is_certain(rest, context)).then_some(rest)
}

/// The `#` of a remark after an assigned list or call, as in `K = Link(…)  # my knot`.
fn start_of_remark(code: Text) -> Option<usize> {
    let hash = code
        .outside_brackets()
        .find(|&index| code.char_at(index) == Some('#'))?;
    let value = code.before(hash).trim();
    let remark = code.after(hash + 1).trim();
    let is_bracketed = value.last().is_some_and(is_closing) && !name::is_name(value);
    let is_plain = !remark.chars().any(|c| is_opening(c) || "#⊔:\n".contains(c));
    (is_bracketed && is_plain).then_some(hash)
}

fn sum_or_remark(code: Text, hash: usize) -> Refusal {
    let message = "This # could be a connected sum, or could start a program's comment.";
    Refusal::from(LinkError::new(message).at(code.span_at(hash))).offering(vec![
        suggestion("Read as a comment", code.before(hash).trim().string()),
        suggestion("Read as a sum", code.string()),
    ])
}
