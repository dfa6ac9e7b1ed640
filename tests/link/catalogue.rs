//! The tables: that they are whole, and that links are found in them.

use crate::zoo::{link, scrambled};
use pottsknot::catalogue::{Catalogue, Factor};
use pottsknot::{GoeritzForm, notation};

const KNOTS: usize = 12_965;
const ORIENTED_LINKS: usize = 4_188;

/// The pairs of different links that the paper finds to have one invariant.
const PAPERS_TWINS: [[&str; 2]; 7] = [
    ["6_2", "7_2"],
    ["6_3", "8_1"],
    ["7_5", "8_2"],
    ["8_6", "8_7"],
    ["8_10", "8_11"],
    ["8_12", "8_13"],
    ["7^2_7{1}", "4^2_1"],
];

/// The factor's name, after an `m` if only its mirror image matches. The parser reads this.
fn spelled(factor: &Factor) -> String {
    let prefix = if factor.plain { "" } else { "m" };
    format!("{prefix}{}", factor.name)
}

/// An identification in words.
struct Verdict {
    trivial: bool,
    /// The matches with spaces between them, and `#` between the factors of each.
    names: String,
}

/// Identifies the link that `text` names, after some random moves have disguised it.
fn identify(tables: &Catalogue, text: &str) -> Verdict {
    let seed = 3;
    let moves = 10;
    let disguised = scrambled(&link(text), seed, moves);
    let found = tables.identify(&disguised, &|_| ()).unwrap();

    let mut sums = Vec::new();
    for factors in &found.matches {
        let names: Vec<_> = factors.iter().map(spelled).collect();
        sums.push(names.join("#"));
    }
    Verdict {
        trivial: found.trivial,
        names: sums.join(" "),
    }
}

#[test]
fn the_tables_are_whole() {
    let tables = Catalogue::built_in();
    let entries = tables.all().unwrap();
    let knots = entries.iter().filter(|entry| entry.components() == 1);
    assert_eq!(knots.count(), KNOTS);
    assert_eq!(entries.len(), KNOTS + ORIENTED_LINKS);

    for entry in entries {
        let diagram = entry.diagram().unwrap();
        assert_eq!(diagram.crossings(), entry.crossings());
        assert_eq!(diagram.components(), entry.components());

        let by_name = notation::read(entry.name(), &tables).unwrap().diagram;
        assert_eq!(by_name.code(), diagram.code());
    }
}

#[test]
fn a_missing_piece_is_asked_for() {
    let error = notation::read("12n_242", &Catalogue::default()).unwrap_err();
    assert_eq!(error.needs.as_deref(), Some("knots-12"));
}

#[test]
fn links_are_identified_with_mirror_orientation_and_factors() {
    let tables = Catalogue::built_in();

    let unknot = identify(&tables, "unknot");
    assert!(unknot.trivial);
    assert_eq!(unknot.names, "");

    let left_handed = identify(&tables, "T(2,-5)");
    assert!(!left_handed.trivial);
    assert_eq!(left_handed.names, "m5_1");

    assert_eq!(identify(&tables, "T(3,4)").names, "8_19");
    assert_eq!(identify(&tables, "T(2,4)").names, "L4a1{1}");
    assert_eq!(identify(&tables, "3_1 # m3_1 # 4_1").names, "3_1#m3_1#4_1");

    let pretzel = identify(&tables, "P(-2,3,7)");
    assert_eq!(pretzel.names.trim_start_matches('m'), "12n_242");

    // The Conway and Kinoshita–Terasaka knots are mutants, which these invariants cannot part.
    let conway = identify(&tables, "conway knot");
    assert!(!conway.trivial);
    assert_eq!(conway.names, "11n_34 11n_42");
}

#[test]
fn the_twins_include_the_papers_seven_pairs() {
    let tables = Catalogue::built_in();
    let series = |text: &str| GoeritzForm::of(&link(text)).series(1, 200).unwrap();

    for [one, other] in PAPERS_TWINS {
        let twins = tables.twins(&link(one), &|_| ()).unwrap();
        let twin = twins
            .iter()
            .find(|twin| twin.name == other || twin.alias == other)
            .unwrap_or_else(|| panic!("{other} is not among the twins of {one}"));
        assert_eq!(series(&spelled(twin)), series(one));
    }
}
