//! Programs' calls round a code: `snappy.Link(…)`, `Knots().from_dowker_code(…)`, `….mirror()`.
//!
//! Only functions that are known to leave the link as it is are looked through. Any other might
//! change it, so the text is refused, with its argument as a repair.

use super::input::Constructor;
use super::label::{self, Labelled};
use super::notations::Notations;
use super::text::{Text, is_opening};

/// Functions that give back the link that they are given, or print it.
const NEUTRAL_FUNCTIONS: [&str; 9] = [
    "knotinfo",
    "linkdiagram",
    "knotdiagram",
    "diagram",
    "print",
    "array",
    "list",
    "tuple",
    "str",
];
const NEUTRAL_METHODS: [&str; 6] = ["link", "knot", "copy", "pdcode", "exterior", "complement"];
const MIRROR_METHODS: [&str; 3] = ["mirror", "mirrorimage", "reflect"];

pub enum Call<'a> {
    /// The link is this text's, whatever stood round it.
    Neutral(Text<'a>),
    Constructor(Constructor, Text<'a>),
    /// The link is the mirror image of this text's.
    Mirror(Text<'a>),
    /// The function names a notation, as `Link.fromDT` does.
    Labelled(Labelled<'a>),
    /// Something unknown is done to the link of `argument`.
    Unknown {
        function: Text<'a>,
        argument: Text<'a>,
    },
}

/// An identifier as labels are reduced: `mirror_image` and `mirrorImage` are one.
fn reduced(identifier: Text) -> String {
    let letters = identifier.chars().filter(|&c| c != '_');
    letters.map(|c| c.to_ascii_lowercase()).collect()
}

/// The call that is the whole of `text`, taken from the outside in. Plain `PD[…]` and `T(3,4)` are
/// left to their labels.
pub fn outermost(text: Text, notations: Notations) -> Option<Call> {
    if !text.has_at(0, |c| c.is_ascii_alphabetic()) {
        return None;
    }
    let (word, rest) = text.word();
    if (word == "link" || word == "knot") && rest.skip(" ").has_at(0, |c| c.is_ascii_digit()) {
        return Some(Call::Constructor(Constructor::Link, rest.trim()));
    }
    let is_bracket = |&index: &usize| text.has_at(index, is_opening);
    let opening = text.outside_brackets().filter(is_bracket).last()?;
    let argument = text.after(opening).inside_brackets()?;
    let callee = text.before(opening).trim();
    let is_identifier = |c: &char| c.is_ascii_alphabetic() || *c == '_';
    let start = callee.len() - callee.chars().rev().take_while(is_identifier).count();
    let (owner, function) = (callee.before(start), callee.after(start));
    let name = reduced(function);

    if owner.last() == Some('.') && argument.is_empty() && owner.has_digit() {
        return Some(method(owner.before(start - 1), function));
    }
    // What owns a function is a module or a class, and its name holds no code.
    let is_module = matches!(owner.last(), Some('.' | ':')) && !owner.has_any(&[' ']);
    let is_module = is_module && !owner.has_digit() && label::split(owner, notations).is_none();
    if !(owner.is_empty() || is_module) || name.len() < 2 {
        return None;
    }

    if let Some(notation) = label::notation_of(&name, notations) {
        let body = text.after(opening);
        return Some(Call::Labelled(Labelled {
            notation,
            is_punctuated: true,
            body,
        }));
    }
    Some(match name.as_str() {
        "link" | "knot" => Call::Constructor(Constructor::Link, argument),
        "manifold" => Call::Constructor(Constructor::Manifold, argument),
        _ if NEUTRAL_FUNCTIONS.contains(&name.as_str()) => Call::Neutral(argument),
        _ if MIRROR_METHODS.contains(&name.as_str()) => Call::Mirror(argument),
        _ => Call::Unknown { function, argument },
    })
}

fn method<'a>(object: Text<'a>, function: Text<'a>) -> Call<'a> {
    let name = reduced(function);
    if NEUTRAL_METHODS.contains(&name.as_str()) {
        Call::Neutral(object)
    } else if MIRROR_METHODS.contains(&name.as_str()) {
        Call::Mirror(object)
    } else {
        Call::Unknown {
            function,
            argument: object,
        }
    }
}
