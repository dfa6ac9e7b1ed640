//! Conway's notation, fractions and grids, against the tables and against arithmetic.

use crate::pasted::{print, read};
use crate::zoo::{link, seeded};
use pottsknot::{Diagram, GoeritzForm};
use proptest::prelude::*;

fn determinant(diagram: &Diagram) -> u64 {
    GoeritzForm::of(diagram).determinant().try_into().unwrap()
}

#[track_caller]
fn assert_is_up_to_mirror(text: &str, name: &str) {
    let (found, wanted) = (print(&link(text)), link(name));
    assert!(
        found == print(&wanted) || found == print(&wanted.mirrored()),
        "{text} is not {name}"
    );
}

#[test]
fn symbols_of_every_kind_give_their_table_knots() {
    for (symbol, name) in [
        ("[3;3;2]", "8_5"),
        ("3,3,2-", "8_19"),
        ("3,3,2+", "9_16"),
        ("3,3,2++", "10_76"),
        ("(3,2)(3,2)", "10_79"),
        ("(3,2)-(3,2)", "10_152"),
        ("[(21;2)1(21;2)]", "11a_14"),
        ("[3;21;3;2--]", "11n_74"),
        ("[5;3;2+ 2]", "12a_794"),
        ("[-3 1 2;3;2 1]", "12n_566"),
        (".2.20", "8_16"),
        ("2:2:20", "9_39"),
        ("[.2.-(3;2)]", "11n_42"),
        ("[211:02:02]", "11a_99"),
        ("8*2:.20", "10_119"),
        ("9*.20", "10_122"),
        ("10*", "10_123"),
        ("10**:20", "11a_301"),
        ("[111*:::.2 0]", "12a_875"),
        ("122*", "12a_1188"),
    ] {
        assert_is_up_to_mirror(symbol, name);
        assert_is_up_to_mirror(&format!("conway: {symbol}"), name);
    }
    for (text, name) in [
        ("conway: [11]", "11a_367"),
        ("conway: [10 2]", "12a_803"),
        ("K(1/3;1/3;1/2)", "8_5"),
        ("M(-1; 1/3, 1/3, 1/2)", "8_19"),
        ("twobridge: [37,8]", "9_14"),
        ("K(14/37)", "9_14"),
        ("b(5,2)", "4_1"),
    ] {
        assert_is_up_to_mirror(text, name);
    }
    assert_eq!(determinant(&link("conway: -3,5,7")), 1);
    assert_eq!(determinant(&link("conway: -3,5,13")), 11);
}

#[test]
fn a_doubtful_symbol_is_refused_at_its_place() {
    for (text, words, place) in [
        ("conway: 3,3,2-1", "space", "-"),
        ("conway: 3,,2", "should stand here", ","),
        ("conway: (3,2", "cut short", "(3,2"),
        ("conway: 2:0 2", "starts with 0", "0"),
        ("conway: 10***2", "do not have", "10***"),
        ("conway: 8*::::2", "vertex 9", "2"),
        ("conway: 11*2", "do not settle which vertex", "2"),
        ("conway: 9*(3,2)", "mutant", "(3,2)"),
        ("conway: 2 99999,3,3", "20,000", "conway: 2 99999,3,3"),
        ("K(1/3;2/4)", "lowest terms", "2/4"),
        ("grid: [[1,1],[1,2],[2,1],[2,3]]", "Row 2 occurs once", "2"),
    ] {
        let error = read(text).unwrap_err().error;
        assert!(error.message.contains(words), "{text}: {error}");
        assert_eq!(&text[error.span.clone().unwrap()], place, "{text}: {error}");
    }
}

fn listed(numbers: &[i64], separator: &str) -> String {
    let texts: Vec<_> = numbers.iter().map(i64::to_string).collect();
    texts.join(separator)
}

proptest! {
    #![proptest_config(seeded(100))]

    /// The first is built as a plat, and the second by the algebra of tangles.
    #[test]
    fn a_product_is_the_rational_link(terms in prop::collection::vec(1..5i64, 1..6)) {
        let plat = link(&format!("C({})", listed(&terms, ",")));
        prop_assume!(plat.components() == 1 && terms.len() > 1);
        let tangle = link(&format!("conway: ({})", listed(&terms, ")(")));
        prop_assert_eq!(print(&plat), print(&tangle));
    }

    #[test]
    fn a_ramification_is_the_pretzel_link(columns in prop::collection::vec(-7..8i64, 2..5)) {
        let pretzel = link(&format!("P({})", listed(&columns, ",")));
        let ramified = link(&format!("conway: {}", listed(&columns, ",")));
        prop_assert_eq!(determinant(&pretzel), determinant(&ramified));
        prop_assert_eq!(pretzel.components(), ramified.components());
        if pretzel.components() == 1 {
            prop_assert_eq!(print(&pretzel.mirrored()), print(&ramified));
        }
    }

    /// Shifting a grid's columns round keeps its link, and turning it upside down mirrors it.
    #[test]
    fn a_grid_lies_on_a_torus(
        xs in Just((0..7).collect::<Vec<i64>>()).prop_shuffle(),
        gap in 1..7usize,
        shift in 1..7usize,
    ) {
        let mut os = xs.clone();
        os.rotate_left(gap);
        let grid = |xs: &[i64], os: &[i64]| {
            link(&format!("X = [{}], O = [{}]", listed(xs, ","), listed(os, ",")))
        };
        let shifted = |marks: &[i64]| [&marks[shift..], &marks[..shift]].concat();
        let upturned = |marks: &[i64]| marks.iter().map(|row| 6 - row).collect::<Vec<_>>();
        let original = grid(&xs, &os);
        prop_assert_eq!(print(&grid(&shifted(&xs), &shifted(&os))), print(&original));
        prop_assert_eq!(print(&grid(&upturned(&xs), &upturned(&os))), print(&original.mirrored()));
    }
}
