//! Texts that are nearly a name: `trefiol`, `8-19`, `819`. These are never read, only asked about.

use super::input::Input;
use super::name::{self, NICKNAMES};
use super::notations::{Fit, Notation, Reader};
use super::reading::{Reading, suggestion, with_repair};
use super::text::Text;
use crate::error::{LinkError, Result};

pub const NOTATION: Notation = Notation {
    name: "a name",
    labels: &[],
    fit: |input| Fit::Resembles.when(meant_name(input.text).is_some()),
    reader: Reader::Reads(ask),
};

/// No name is longer.
const LONGEST: usize = 40;
/// One slip is forgiven for so many letters. More would offer names for unrelated words.
const LETTERS_PER_SLIP: usize = 4;
/// The number of prime knots of 0, 1, 2, … crossings, the unknot included.
const KNOTS: [usize; 11] = [1, 0, 0, 1, 1, 2, 3, 7, 21, 49, 165];

fn meant_name(text: Text) -> Option<String> {
    if text.len() > LONGEST {
        return None;
    }
    let text = text.inside_brackets().unwrap_or(text);
    numbered_name(text).or_else(|| nearest_nickname(text))
}

/// The name such as `8_19` or `11n_34` whose underscore is missing, or has become something else.
fn numbered_name(text: Text) -> Option<String> {
    let text = text.strip_prefix("k").unwrap_or(text);
    let written = text.string().to_ascii_lowercase();
    let parts: Vec<_> = written
        .split([' ', '-', ',', '/', ':', '_'])
        .filter(|p| !p.is_empty())
        .collect();
    let in_rolfsens_table = |crossings: &str, index: &str| {
        let count = *KNOTS.get(crossings.parse::<usize>().ok()?)?;
        let is_there = !index.starts_with(['0', '+']) && index.parse::<usize>().ok()? <= count;
        is_there.then(|| format!("{crossings}_{index}"))
    };
    match parts[..] {
        [run] if !written.starts_with('-') => [1, 2].into_iter().find_map(|digits| {
            let (crossings, index) = run.split_at_checked(digits)?;
            in_rolfsens_table(crossings, index)
        }),
        [family, index] if family.ends_with(['a', 'n']) => {
            let is_number = |digits: &str| digits.parse::<u16>().is_ok();
            let crossings = &family[..family.len() - 1];
            (is_number(crossings) && is_number(index)).then(|| format!("{family}_{index}"))
        }
        [crossings, index] if !written.starts_with('-') => in_rolfsens_table(crossings, index),
        _ => None,
    }
}

fn nearest_nickname(text: Text) -> Option<String> {
    let typed = name::essence(&text.string());
    let slips = |spelling: &str| strsim::osa_distance(&typed, &name::essence(spelling));
    let spellings = NICKNAMES.iter().map(|nickname| nickname.spelling);
    let nearest = spellings
        .filter(|_| text.has_letter())
        .min_by_key(|own| slips(own))?;
    // "left trefoil" is not far from "right trefoil" in letters.
    let is_near = slips(nearest) <= typed.len() / LETTERS_PER_SLIP && !typed.contains("left");
    is_near.then(|| nearest.into())
}

fn ask(input: &Input) -> Result<Reading> {
    let meant = meant_name(input.text).expect("this has no label, so it is read only if it fits");
    let error = LinkError::new(format!(
        "“{}” is not a name or a code that I know. Did you mean {meant}?",
        input.text.excerpt()
    ));
    Err(with_repair(
        error,
        Some(suggestion(&format!("Open {meant}"), meant.clone())),
    ))
}

#[cfg(test)]
mod tests {
    use super::super::clean::symbols_of;
    use super::*;
    use crate::catalogue::Catalogue;

    #[test]
    fn slips_are_traced_to_their_names() {
        for (source, wanted) in [
            ("trefiol", Some("trefoil")),
            ("boromean ring", Some("Borromean rings")),
            ("8-19", Some("8_19")),
            ("819", Some("8_19")),
            ("10124", Some("10_124")),
            ("[3,1]", Some("3_1")),
            ("11n-34", Some("11n_34")),
            ("8-22", None),
            ("-31", None),
            ("30", None),
            ("hello", None),
            ("left-handed trefoil", None),
        ] {
            assert_eq!(
                meant_name(Text(&symbols_of(source))).as_deref(),
                wanted,
                "{source}"
            );
        }
    }

    #[test]
    fn the_counts_of_knots_are_the_tables() {
        let tables = Catalogue::built_in();
        let knots = tables.up_to(1, 10).unwrap();
        for (crossings, &expected) in KNOTS.iter().enumerate().skip(1) {
            let count = knots
                .iter()
                .filter(|knot| knot.crossings() == crossings)
                .count();
            assert_eq!(count, expected, "{crossings}");
        }
    }
}
