//! Names from the knot and link tables, in every common spelling.
//!
//! A spelling is reduced to its *pattern*, with a 9 for each number and no brackets or spaces. Both
//! `K11n34` and `Knot[11, NonAlternating, 34]` have the pattern `9n9`, and the numbers 11 and 34.

use super::input::{Constructor, Input};
use super::notations::{Fit, Notation, Reader};
use super::reading::{Reading, joined};
use super::text::Text;
use crate::catalogue::Catalogue;
use crate::diagram::Diagram;
use crate::error::{Result, refuse};

pub const NOTATION: Notation = Notation {
    name: "a name from the tables",
    labels: &[],
    fit: |input| Fit::Certain.when(is_name(input.text)),
    reader: Reader::Reads(read),
};

/// No name is longer, so a code is dismissed at once.
const LONGEST: usize = 60;
/// Enough for every orientation of a link of four components.
const ORIENTATIONS_OFFERED: usize = 7;

pub struct Nickname {
    /// As it is offered. Case, spaces and hyphens do not matter in reading it.
    pub spelling: &'static str,
    name: &'static str,
}

const fn nickname(spelling: &'static str, name: &'static str) -> Nickname {
    Nickname { spelling, name }
}

pub const NICKNAMES: [Nickname; 22] = [
    nickname("unknot", "0_1"),
    nickname("trivial knot", "0_1"),
    nickname("trefoil", "3_1"),
    nickname("right trefoil", "3_1"),
    nickname("right-handed trefoil", "3_1"),
    nickname("figure-eight", "4_1"),
    nickname("figure 8", "4_1"),
    nickname("figure of eight", "4_1"),
    nickname("cinquefoil", "5_1"),
    nickname("three-twist", "5_2"),
    nickname("stevedore", "6_1"),
    nickname("septafoil", "7_1"),
    nickname("carrick mat", "8_18"),
    nickname("Perko knot", "10_161"),
    nickname("Conway knot", "11n_34"),
    nickname("Kinoshita-Terasaka", "11n_42"),
    nickname("Hopf link", "l2a1"),
    nickname("Solomon link", "l4a1"),
    nickname("Solomon's knot", "l4a1"),
    nickname("Whitehead link", "l5a1"),
    nickname("Borromean", "l6a4"),
    nickname("Borromean rings", "l6a4"),
];

/// A name in KnotInfo's or LinkInfo's own spelling, or Rolfsen's for a link.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Name {
    /// Without any orientation: `8_19`, `11n_34`, `L6a4` or `6^3_2`.
    stem: String,
    crossings: u64,
    is_link: bool,
    orientation: Vec<u64>,
}

pub fn is_name(text: Text) -> bool {
    parse(text).is_some()
}

/// The letters by which nicknames are compared: "The Hopf link" gives "hopf".
pub fn essence(words: &str) -> String {
    let lower = words.to_ascii_lowercase();
    let letters: String = lower.chars().filter(|c| !" -_'".contains(*c)).collect();
    let letters = letters.strip_prefix("the").unwrap_or(&letters);
    let without_knot = letters.strip_suffix("knot").filter(|&rest| rest != "un");
    without_knot
        .or(letters.strip_suffix("link"))
        .unwrap_or(letters)
        .into()
}

fn parse(text: Text) -> Option<Name> {
    if text.len() > LONGEST || text.has_any(&['\n']) || !text.is_balanced() {
        return None;
    }
    let written = text
        .strip_prefix("knotinfo.")
        .unwrap_or(text)
        .string()
        .to_ascii_lowercase();
    if !written.starts_with(|c: char| c.is_ascii_alphanumeric()) {
        return None;
    }
    from_pattern(&written).or_else(|| {
        // Every nickname starts with a letter, and this spares a code the search.
        let wanted = essence(Some(&written).filter(|_| text.has_at(0, char::is_alphabetic))?);
        from_pattern(
            NICKNAMES
                .iter()
                .find(|own| essence(own.spelling) == wanted)?
                .name,
        )
    })
}

/// The pattern of a spelling in lower case, and its numbers.
fn pattern_of(written: &str) -> (String, Vec<u64>) {
    let mut pattern = String::new();
    let mut numbers = Vec::new();
    let mut rest = written;
    while let Some(c) = rest.chars().next() {
        let digits = rest.len() - rest.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        if digits > 0 {
            pattern.push('9');
            // Digits fail to parse only by being too many, and no table has that number.
            numbers.push(rest[..digits].parse().unwrap_or(u64::MAX));
        } else if !" ,{}[]()".contains(c) {
            pattern.push(c);
        }
        rest = &rest[digits.max(c.len_utf8())..];
    }

    const SYNONYMS: [(&str, &str); 9] = [
        ("nonalternating", "n"),
        ("alternating", "a"),
        ("a_", "a"),
        ("n_", "n"),
        ("knot99", "9_9"),
        ("knot", ""),
        ("link", "l"),
        ("k_", ""),
        ("l_", "l"),
    ];
    for (long, short) in SYNONYMS {
        if pattern.contains(long) {
            pattern = pattern.replace(long, short);
        }
    }
    (pattern, numbers)
}

fn from_pattern(written: &str) -> Option<Name> {
    let (pattern, numbers) = pattern_of(written);
    let pattern = pattern.strip_prefix('k').unwrap_or(&pattern);
    let family = if pattern.contains('a') { 'a' } else { 'n' };
    let knot = |crossings: u64, stem: String| {
        Some(Name {
            stem,
            crossings,
            is_link: false,
            orientation: Vec::new(),
        })
    };
    let link = |crossings: u64, stem: String, orientation: &[u64]| {
        Some(Name {
            stem,
            crossings,
            is_link: true,
            orientation: orientation.to_vec(),
        })
    };
    // Sage writes the orientation of `L6a4{0,1}` as `L6a4_0_1`.
    let head = match pattern.starts_with("l9") {
        true => pattern.trim_end_matches(['9', '_']),
        false => pattern.trim_end_matches('9'),
    };

    match (head, &numbers[..]) {
        ("9_", &[n, k]) => knot(n, format!("{n}_{k}")),
        ("9a" | "9n" | "9a." | "9n.", &[n, k]) => knot(n, format!("{n}{family}_{k}")),
        ("l9a" | "l9n", &[n, k, ref rest @ ..]) => link(n, format!("L{n}{family}{k}"), rest),
        ("9^9_", &[n, c, k, ref rest @ ..]) | ("9_9^", &[n, k, c, ref rest @ ..]) => {
            link(n, format!("{n}^{c}_{k}"), rest)
        }
        // KnotPlot's `3.1` and `6.3.2`. Conway's symbols also have dots, and `3.0` is a number.
        ("9.", &[n, k]) if is_dotted_knot(written, n, k) => knot(n, format!("{n}_{k}")),
        ("9.9.", &[n, c, k]) if n <= 9 && c >= 2 && (c <= n / 2 || [n, c, k] == [2, 2, 1]) => {
            link(n, format!("{n}^{c}_{k}"), &[])
        }
        _ => None,
    }
}

fn is_dotted_knot(written: &str, crossings: u64, index: u64) -> bool {
    let is_in_rolfsens_table = crossings == 0 || (3..=10).contains(&crossings);
    is_in_rolfsens_table && index > 0 && !written.contains(".0") && !written.contains(' ')
}

/// KnotInfo's name for the knot that SnapPy calls `stem`, where the two differ.
fn renumbered_from_snappy(stem: &str) -> Option<&'static str> {
    const DIFFERENT: [[&str; 2]; 7] = [
        ["10_83", "10_86"],
        ["10_86", "10_83"],
        ["10_162", "10_161"],
        ["10_163", "10_162"],
        ["10_164", "10_163"],
        ["10_165", "10_164"],
        ["10_166", "10_165"],
    ];
    DIFFERENT
        .iter()
        .find(|[snappy, _]| *snappy == stem)
        .map(|[_, knotinfo]| *knotinfo)
}

fn read(input: &Input) -> Result<Reading> {
    let mut name = parse(input.text).expect("a name has no label, so it is read only if it fits");
    let constructor = input.context.constructor;
    if constructor == Some(Constructor::Manifold)
        && input.text.has_at(0, |c| c == 'K')
        && input.text.has_any(&['_'])
    {
        refuse!(
            "In SnapPy, {} counts tetrahedra and not crossings. Give the DT code of that knot.",
            input.text.excerpt()
        );
    }
    let mut note = "Tables differ in chirality.".to_string();
    if let Some(stem) = constructor.and(renumbered_from_snappy(&name.stem)) {
        note = format!("SnapPy’s {} is KnotInfo’s {stem}. {note}", name.stem);
        name.stem = stem.into();
    } else if input.text.strip_prefix("knot[").is_some() && name.crossings <= 10 {
        note = "This has KnotInfo’s chirality, the mirror of the Knot Atlas’s for 139 of the 249 \
                knots up to 10 crossings."
            .into();
    }

    if name.stem == "0_1" {
        let unknot = Reading::new(Diagram::unlink(1)?, "the unknot");
        return Ok(Reading {
            name: Some(name.stem),
            ..unknot
        });
    }
    let reading = look_up(&name, input.context.tables)?;
    // Outside its call, SnapPy's name would be read as KnotInfo's.
    let written = if constructor.is_some() {
        reading.name.clone()
    } else {
        None
    };
    let mirror = format!("mirror({})", written.unwrap_or_else(|| input.spelled_out()));
    Ok(reading.note(&note).or("Mirror image", mirror))
}

fn look_up(name: &Name, tables: &Catalogue) -> Result<Reading> {
    let Name {
        stem,
        crossings,
        is_link,
        orientation,
    } = name;
    let entries = tables.named(stem, *is_link, *crossings)?;
    let Some(first) = entries.first() else {
        let message = format!("The tables have no {stem}. {}", hint_for(name, tables)?);
        refuse!("{}", message.trim_end());
    };
    let suffix = format!("{{{}}}", joined(orientation, ","));
    let is_wanted = |name: &str| orientation.is_empty() || name.ends_with(&suffix);
    let Some(entry) = entries.iter().find(|entry| is_wanted(entry.name())) else {
        refuse!(
            "{stem} has no orientation {suffix}. Its first is {}: a 0 or 1 for each component \
             after the first.",
            first.name()
        );
    };

    let table = if *is_link { "LinkInfo" } else { "KnotInfo" };
    let mut reading = Reading::new(entry.diagram()?, format!("{table}’s {}", entry.name()));
    reading.name = Some(entry.name().into());
    if *is_link && orientation.is_empty() {
        reading = reading.note("The name leaves the orientation open.");
        for other in entries[1..].iter().take(ORIENTATIONS_OFFERED) {
            reading = reading.or(other.name(), other.name().into());
        }
    }
    Ok(reading)
}

/// Why the tables lack a name, if that can be said.
fn hint_for(name: &Name, tables: &Catalogue) -> Result<String> {
    let Name {
        stem,
        crossings,
        is_link,
        ..
    } = name;
    Ok(match (is_link, crossings) {
        (true, 12..) => "The link table goes up to 11 crossings.".into(),
        (true, 10..) if stem.contains('^') => {
            "Rolfsen's names go up to 9 crossings; use a name such as L10a1.".into()
        }
        (false, 14..) => "The knot table goes up to 13 crossings.".into(),
        (false, 11..) if !stem.contains(['a', 'n']) => {
            format!("From 11 crossings on, names are like {crossings}a_1 or {crossings}n_1.")
        }
        _ => match tables.last_like(stem, *is_link, *crossings)? {
            Some(last) => format!("The last of that kind is {last}."),
            None => String::new(),
        },
    })
}

#[cfg(test)]
mod tests {
    use super::super::clean::symbols_of;
    use super::*;

    fn spelled(source: &str) -> Option<String> {
        let name = parse(Text(&symbols_of(source)))?;
        Some(format!("{}{}", name.stem, joined(name.orientation, "")))
    }

    #[test]
    fn spellings_reduce_to_the_tables_own() {
        for (source, wanted) in [
            ("Knot[11, NonAlternating, 34]", "11n_34"),
            ("13n0001", "13n_1"),
            ("KnotInfo.K3_1", "3_1"),
            ("10.124", "10_124"),
            ("6.3.2", "6^3_2"),
            ("L6a4_0_1", "L6a401"),
            ("8_{15}^2", "8^2_15"),
            ("The Solomon's knot", "L4a1"),
        ] {
            assert_eq!(spelled(source).as_deref(), Some(wanted), "{source}");
        }
    }

    #[test]
    fn numbers_and_conways_symbols_are_no_names() {
        for source in [
            "3.0", "3.01", "2.2", "2.2.2", "3.2.2", "31", "3 1", "3_1 4", "3_{1", "",
        ] {
            assert_eq!(spelled(source), None, "{source}");
        }
    }
}
