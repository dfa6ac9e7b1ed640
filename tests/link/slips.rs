//! A code with one token lost or changed is never silently taken for another notation.

use crate::pasted::read;
use crate::zoo::seeded;
use pottsknot::catalogue::Catalogue;
use pottsknot::diagram::Pass;
use pottsknot::notation::{PdStyle, write_dt, write_gauss, write_pd};
use pottsknot::{Diagram, parse_link};
use proptest::prelude::*;
use proptest::sample::Index;

/// A valid code, and the name of its notation.
#[derive(Clone, Debug)]
struct Spelling {
    notation: &'static str,
    text: String,
}

fn classical_gauss(diagram: &Diagram) -> String {
    let entry = |pass: &Pass| {
        format!(
            "{}{}",
            if pass.over { "" } else { "-" },
            pass.crossing.0 + 1
        )
    };
    let row = |passes: &Vec<Pass>| passes.iter().map(entry).collect::<Vec<_>>().join(",");
    let rows: Vec<_> = diagram.code().components.iter().map(row).collect();
    format!("[[{}]]", rows.join("],["))
}

/// Bare spellings above all, since they have no label to hold them to their notation.
fn spellings(diagram: &Diagram) -> Vec<Spelling> {
    let spaced = |text: &str| text.replace(['[', ']', '(', ')'], "").replace(',', " ");
    let pd = write_pd(diagram, PdStyle::KnotInfo);
    let dt = write_dt(diagram).replace("DT:", "");
    let gauss = classical_gauss(diagram);
    let mut all = vec![
        ("PD", spaced(&pd)),
        ("PD", spaced(&pd.replace("],[", "\n"))),
        ("PD", pd.replace(',', ";")),
        ("PD", write_pd(diagram, PdStyle::KnotAtlas)),
        ("PD", write_pd(diagram, PdStyle::SnapPy)),
        ("PD", pd),
        ("DT", spaced(&dt.replace("),(", "|"))),
        ("DT", dt.clone()),
        ("Gauss", spaced(&gauss.replace("],[", ":"))),
        ("Gauss", gauss),
        ("Gauss", write_gauss(diagram)),
    ];
    if diagram.components() == 1 {
        all.push(("DT", dt.replace(['(', ')'], "").replace(',', ";")));
    }
    all.into_iter()
        .map(|(notation, text)| Spelling { notation, text })
        .collect()
}

fn table_spellings() -> impl Strategy<Value = Spelling> {
    let tables = Catalogue::built_in();
    let entries = tables
        .piece("small")
        .unwrap()
        .iter()
        .filter(|entry| entry.crossings() >= 3);
    let all: Vec<_> = entries
        .flat_map(|entry| spellings(&entry.diagram().unwrap()))
        .collect();
    prop::sample::select(all)
}

/// The byte ranges of the text's numbers, each with its minus sign.
fn numbers_in(text: &str) -> Vec<std::ops::Range<usize>> {
    let bytes = text.as_bytes();
    let is_start =
        |&at: &usize| bytes[at].is_ascii_digit() && (at == 0 || !bytes[at - 1].is_ascii_digit());
    let range = |start: usize| {
        let digits = bytes[start..]
            .iter()
            .take_while(|byte| byte.is_ascii_digit())
            .count();
        let is_negative = start > 0 && bytes[start - 1] == b'-';
        (if is_negative { start - 1 } else { start })..start + digits
    };
    (0..bytes.len()).filter(is_start).map(range).collect()
}

fn check(original: &Spelling, damaged: &str) -> Result<(), TestCaseError> {
    let Ok(reading) = read(damaged) else {
        return Ok(());
    };
    let near_miss = format!("It is nearly a {} code.", original.notation);
    let is_noted_braid = reading.notation.contains("braid")
        && reading
            .notes
            .iter()
            .any(|note| note.starts_with(&near_miss));
    prop_assert!(
        reading.notation.contains(original.notation) || is_noted_braid,
        "{damaged} was read as {}, with the notes {:?}",
        reading.notation,
        reading.notes
    );
    Ok(())
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn a_lost_or_changed_number_is_refused_or_noted(
        spelling in table_spellings(),
        place: Index,
        replacement in prop::option::weighted(0.7, -24..25i64),
    ) {
        prop_assert!(read(&spelling.text).unwrap().notation.contains(spelling.notation));
        let mut damaged = spelling.text.clone();
        let number = place.get(&numbers_in(&damaged)).clone();
        damaged.replace_range(number, &replacement.map(|n| n.to_string()).unwrap_or_default());
        check(&spelling, &damaged)?;
    }

    #[test]
    fn a_lost_bracket_or_sign_is_refused_or_noted(spelling in table_spellings(), place: Index) {
        let marks: Vec<_> = spelling.text.match_indices(['[', ']', '(', ')', '-', '+']).collect();
        if !marks.is_empty() {
            let mut damaged = spelling.text.clone();
            damaged.remove(place.get(&marks).0);
            check(&spelling, &damaged)?;
        }
    }
}

#[test]
fn an_alphabetic_code_with_an_unpaired_bracket_is_refused() {
    for text in ["DT[bca", "dt: bca)", "bca},", "dt: )bca("] {
        assert!(parse_link(text).is_err(), "{text}");
    }
}

#[test]
fn a_strand_count_that_could_be_a_band_offers_that_reading() {
    let reading = read("[3, [2,1,-2]]").unwrap();
    let other = parse_link(&reading.alternatives[0].text).unwrap();
    assert_eq!((reading.diagram.crossings(), other.crossings()), (3, 4));
}
