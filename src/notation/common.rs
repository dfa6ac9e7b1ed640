//! Reads only the commonest texts, for the small wasm build that a first picture waits for.
//!
//! These are names, codes whose notation is beyond doubt, and sums and mirror images of them, on
//! one line. For any other text, and for every fault, the caller is sent to the full reader. So the
//! two can never disagree: whatever this one reads, the full one reads in the same way.

use super::input::Context;
use super::notations::Notations;
use super::reading::{Reading, Refusal};
use super::text::Text;
use super::{braid, clean, dt, expression, foreign, gauss, name, pd, plat, torus};
use crate::catalogue::Catalogue;
use crate::error::LinkError;
use crate::limits;

/// In the order of the full table. A census name such as `s912` would otherwise pass for a braid.
const COMMON: Notations = &[
    &name::NOTATION,
    &foreign::CENSUS_NAME,
    &dt::NOTATION,
    &gauss::NOTATION,
    &pd::NOTATION,
    &torus::NOTATION,
    &plat::PRETZEL,
    &plat::RATIONAL,
    &braid::NOTATION,
];

/// An error whose `needs` is "full", or a piece of the tables.
fn needing(piece: String) -> Refusal {
    let error = LinkError::new("More must be loaded to read this text.");
    LinkError {
        needs: Some(piece),
        ..error
    }
    .into()
}

pub fn read(source: &str, tables: &Catalogue) -> Result<Reading, Refusal> {
    let full = || "full".to_string();
    if source.len() > limits::TEXT_BYTES {
        return Err(needing(full()));
    }
    let symbols = clean::symbols_of(source);
    let text = Text(&symbols).trim();
    // These could start a title, an assignment or a comment.
    if text.is_empty() || text.has_any(&['\n', '=', '%', '.']) || has_caption(text) {
        return Err(needing(full()));
    }
    let context = Context {
        tables,
        notations: COMMON,
        has_all_notations: false,
        mentioned: None,
        constructor: None,
    };
    expression::read(text, context, 0)
        .map_err(|refusal| needing(refusal.error.needs.unwrap_or_else(full)))
}

/// Whether there is a colon anywhere but after the text's first word.
fn has_caption(text: Text) -> bool {
    let (word, rest) = text.word();
    let body = rest.strip_prefix(":").filter(|_| !word.is_empty());
    body.unwrap_or(text).has_any(&[':'])
}

#[cfg(test)]
mod tests {
    use super::super::{read_or_ask, write_gauss};
    use super::*;
    use proptest::prelude::*;
    use proptest::sample::Index;
    use proptest::test_runner::RngSeed;

    const READ: [&str; 12] = [
        "8_19",
        "Borromean rings",
        "Knot[3,1]",
        "3_1 # mirror(3_1) ⊔ T(2,4)",
        "P(-2,3,7)",
        "C(2,2)",
        "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]",
        "PD[X[1,1,2,2]]",
        "O1+U2+|O2+U1+",
        "dt: 4 6 2",
        "braid: 1 -2 1 -2",
        "(s1 s2^-1)^2",
    ];

    fn account(reading: Reading) -> String {
        let Reading {
            diagram,
            notation,
            name,
            notes,
            alternatives,
        } = reading;
        format!(
            "{} {notation} {name:?} {notes:?} {alternatives:?}",
            write_gauss(&diagram)
        )
    }

    #[test]
    fn common_texts_are_read_and_the_rest_are_passed_on() {
        let tables = Catalogue::built_in();
        for text in READ {
            assert!(read(text, &tables).is_ok(), "{text}");
        }
        for text in [
            "4 6 2",
            "[3;3;2]",
            "conway: 22",
            "K = 3_1",
            "s912",
            "3_9",
            "",
        ] {
            let needs = read(text, &tables).unwrap_err().error.needs;
            assert_eq!(needs.as_deref(), Some("full"), "{text}");
        }
        let needs = read("12n_242", &Catalogue::default())
            .unwrap_err()
            .error
            .needs;
        assert_eq!(needs.as_deref(), Some("knots-12"));
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 5000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..Default::default()
        })]

        #[test]
        fn what_it_reads_the_full_reader_reads_alike(
            original in prop::sample::select(&READ[..]),
            place: Index,
            removed in 0..3usize,
            inserted in "[-0-9 ,;:#/*()\\[\\]_mxsK]{0,2}",
        ) {
            thread_local!(static TABLES: Catalogue = Catalogue::built_in());
            let mut chars: Vec<_> = original.chars().collect();
            let start = place.index(chars.len());
            chars.splice(start..chars.len().min(start + removed), inserted.chars());
            let text: String = chars.into_iter().collect();

            if let Ok(reading) = TABLES.with(|tables| read(&text, tables)) {
                let full = TABLES.with(|tables| read_or_ask(&text, tables));
                prop_assert_eq!(Some(account(reading)), full.ok().map(account), "{}", text);
            }
        }
    }
}
