//! Names from the knot and link tables, in every common spelling.

use super::text::Text;
use super::{Reading, joined};
use crate::catalogue::Catalogue;
use crate::diagram::Diagram;
use crate::error::{Result, refuse};

/// A name in KnotInfo's or LinkInfo's own spelling, or Rolfsen's for a link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    stem: String,
    crossings: u64,
    is_link: bool,
    orientation: Vec<u64>,
}

const NICKNAMES: [(&str, &str); 22] = [
    ("unknot", "0_1"),
    ("trivial", "0_1"),
    ("trefoil", "3_1"),
    ("righttrefoil", "3_1"),
    ("righthandedtrefoil", "3_1"),
    ("figureeight", "4_1"),
    ("figure8", "4_1"),
    ("figureofeight", "4_1"),
    ("cinquefoil", "5_1"),
    ("threetwist", "5_2"),
    ("stevedore", "6_1"),
    ("septafoil", "7_1"),
    ("carrickmat", "8_18"),
    ("perko", "10_161"),
    ("conway", "11n_34"),
    ("kinoshitaterasaka", "11n_42"),
    ("hopf", "l2a1"),
    ("solomon", "l4a1"),
    ("solomons", "l4a1"),
    ("whitehead", "l5a1"),
    ("borromean", "l6a4"),
    ("borromeanrings", "l6a4"),
];

pub fn parse(text: Text) -> Option<Name> {
    if text.0.len() > 60 || text.chars().any(|c| c == '\n') {
        return None;
    }
    let lower = text.string().to_ascii_lowercase();
    let letters: String = lower.chars().filter(|c| !" -_".contains(*c)).collect();
    let letters = letters.strip_prefix("the").unwrap_or(&letters);
    let letters = letters
        .strip_suffix("knot")
        .filter(|rest| *rest != "un")
        .or(letters.strip_suffix("link"))
        .unwrap_or(letters);
    let spelled = NICKNAMES
        .iter()
        .find(|entry| entry.0 == letters)
        .map_or(lower.as_str(), |entry| entry.1);

    // The shape of the name, with 9 for each number and no brackets or spaces.
    let (mut shape, mut numbers) = (String::new(), Vec::<u64>::new());
    let mut in_number = false;
    for c in spelled.chars() {
        match (c.to_digit(10), numbers.last_mut()) {
            (Some(digit), Some(last)) if in_number => {
                *last = last.saturating_mul(10).saturating_add(digit.into())
            }
            (Some(digit), _) => {
                shape.push('9');
                numbers.push(digit.into());
            }
            _ if " ,{}[]()".contains(c) => {}
            _ => shape.push(c),
        }
        in_number = c.is_ascii_digit();
    }
    let opened = spelled.matches(['{', '[', '(']).count();
    if opened != spelled.matches(['}', ']', ')']).count()
        || !spelled.starts_with(|c: char| c.is_ascii_alphanumeric())
    {
        return None;
    }
    let shape = shape
        .replace("nonalternating", "n")
        .replace("alternating", "a")
        .replace("a_", "a")
        .replace("n_", "n");
    let shape = shape
        .replace("knot99", "9_9")
        .replace("knot", "")
        .replace("link", "l")
        .replace("k_", "")
        .replace("l_", "l");
    let shape = shape.strip_prefix('k').unwrap_or(&shape);
    let family = if shape.contains('a') { 'a' } else { 'n' };
    let link = |stem: String, used: usize| Some((stem, true, used));
    let (stem, is_link, used) = match (shape.trim_end_matches('9'), &numbers[..]) {
        ("9_", [n, k]) => Some((format!("{n}_{k}"), false, 2)),
        ("9a" | "9n", [n, k]) => Some((format!("{n}{family}_{k}"), false, 2)),
        ("l9a" | "l9n", [n, k, ..]) => link(format!("L{n}{family}{k}"), 2),
        ("9^9_", [n, c, k, ..]) | ("9_9^", [n, k, c, ..]) => link(format!("{n}^{c}_{k}"), 3),
        _ => None,
    }?;
    Some(Name {
        stem,
        crossings: numbers[0],
        is_link,
        orientation: numbers[used..].to_vec(),
    })
}

pub fn look_up(name: &Name, text: Text, tables: &Catalogue) -> Result<Reading> {
    let Name {
        stem,
        crossings,
        is_link,
        orientation,
    } = name;
    if stem == "0_1" {
        return Ok(Reading {
            name: Some(stem.clone()),
            ..Reading::new(Diagram::unlink(1)?, "the unknot")
        });
    }
    let entries = tables.named(stem, *is_link, *crossings)?;
    let Some(first) = entries.first() else {
        let hint = match (is_link, crossings) {
            (true, 12..) => "The link table goes up to 11 crossings.".into(),
            (true, 10..) if stem.contains('^') => {
                "Rolfsen's names go up to 9 crossings; use a name such as L10a1.".into()
            }
            (false, 14..) => "The knot table goes up to 13 crossings.".into(),
            (false, 11..) if !stem.contains(['a', 'n']) => {
                format!("From 11 crossings on, names are like {crossings}a_1 or {crossings}n_1.")
            }
            _ => tables
                .last_like(stem, *is_link, *crossings)?
                .map_or(String::new(), |last| {
                    format!("The last of that kind is {last}.")
                }),
        };
        refuse!(
            "{}",
            format!("The tables have no {stem}. {hint}").trim_end()
        );
    };
    let suffix = format!("{{{}}}", joined(orientation, ","));
    let Some(entry) = entries
        .iter()
        .find(|entry| orientation.is_empty() || entry.name().ends_with(&suffix))
    else {
        refuse!(
            "{stem} has no orientation {suffix}. Its first is {}: a 0 or 1 for each component after the first.",
            first.name()
        );
    };
    let table = if *is_link { "LinkInfo" } else { "KnotInfo" };
    let mut reading = Reading::new(entry.diagram()?, &format!("{table}’s {}", entry.name()));
    reading.name = Some(entry.name().into());
    if *is_link && orientation.is_empty() {
        reading = reading.note("The name leaves the orientation open.");
        reading = entries[1..].iter().take(7).fold(reading, |reading, other| {
            reading.or(other.name(), other.name().into())
        });
    }
    Ok(reading.or_mirror("Tables differ in chirality.", text))
}
