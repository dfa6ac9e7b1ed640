use crate::zoo::{braids, link, scrambled, seeded, values, zoo};
use pottsknot::catalogue::Catalogue;
use pottsknot::notation::{self, PdStyle, write_dt, write_gauss, write_pd};
use pottsknot::{Diagram, GoeritzForm, parse_link};
use proptest::prelude::*;

#[test]
fn many_spellings_give_one_link() {
    let wanted = values(&link("5_2"));
    for text in [
        "[[1,5,2,4],[3,9,4,8],[5,1,6,10],[7,3,8,2],[9,7,10,6]]",
        "X_{1524} X_{3948} X_{5,1,6,10} X_{7382} X_{9,7,10,6}",
        "$\\mathrm{PD}\\left[X[1,5,2,4],\\,X[3,9,4,8],\
         X[5,1,6,10],X[7,3,8,2],X[9,7,10,6]\\right]$",
        "\u{feff}My knot, 2nd try\r\n\r\na;b;c;d\r\n\
         1;5;2;4\r\n3;9;4;8\r\n5;1;6;10\r\n7;3;8;2\r\n9;7;10;6\r\n;;;\r\n",
        "# five two\n1.0\t5.0\t2.0\t4.0\n3 9 4 8\n% a remark\n5 1 6 10\n7 3 8 2\n9 7 10 6",
        "1e0,5,2,4\n3,9,4,8\n5,1,6,1.0E+01\n7,3,8,2\n9,7,100e-1,6",
        "1 5 2 4 3 9 4 8 5 1 6 10 7 3 8 2 9 7 10 6",
        "\"５_２\"",
        "5₂",
        "K5a1",
        "Knot[5, 2]",
        "three-twist knot",
        "m(mirror(5_2))",
        "\\overline{5_{2}*}",
        "(5_2 # unknot)",
        "0_1\n# 5_2",
        "4 8 10 2 6",
        "dt: bdeac",
        "DT[eaebdeac]",
        "σ₁² σ₂² σ₁⁻¹ σ₂",
        "\\sigma_1^{2}\\sigma_2^2\\sigma_1^{-1}\\sigma_2",
        "braid: aabbAb",
        "[1, 1, 2, 2, −1, 2]",
        "P(-3,-1,-1)",
    ] {
        assert_eq!(values(&link(text)), wanted, "{text}");
    }
}

#[test]
fn rational_links_have_the_numerator_as_determinant() {
    for (text, determinant) in [
        ("C(3)", 3u32),
        ("conway: 2112", 13),
        ("C(3,2)", 7),
        ("C(3,-2)", 5),
        ("C(0)", 0),
        ("C(3,0,2)", 5),
        ("C(5,0)", 1),
    ] {
        assert_eq!(
            GoeritzForm::of(&link(text)).determinant(),
            determinant.into(),
            "{text}"
        );
    }
    assert_eq!(values(&link("C(3)")), values(&link("3_1")));
    assert_eq!(
        [link("C(0)"), link("P(0,0,0)"), link("T(3,0)")].map(|l| l.components()),
        [2, 3, 3]
    );
}

#[test]
fn a_plink_file_keeps_its_handedness() {
    // Two squares, both clockwise on the screen. Where the first goes down, it is over the second
    // going right.
    let file = "% Link Projection\n2\n0 0\n4 4\n\
                8\n0 0\n20 0\n20 20\n0 20\n10 10\n30 10\n30 30\n10 30\n\
                8\n0 1\n1 2\n2 3\n3 0\n4 5\n5 6\n6 7\n7 4\n2\n4 1\n2 7\n-1\n";
    assert_eq!(link(file).writhe(), 2);
    let commented = format!(
        "{}Two squares\n\n{file}",
        "% saved by hand\n# too\n".repeat(9)
    );
    assert_eq!(link(&commented).code(), link(file).code());
    assert!(
        parse_link(&file.replace("2\n4 1\n2 7", "1\n4 1"))
            .unwrap_err()
            .message
            .contains("which is on top")
    );
}

#[test]
fn refusals_name_the_cause_and_the_place() {
    for (text, words, place) in [
        (
            "[[1,5,2,4],[3,1,4,6],[5,3,6,9]]",
            "Label 2 occurs once",
            "2",
        ),
        (
            "[[1,5,2,4],\n[3,1,4],[5,3,6,2]]",
            "Line 2, column 1: Crossing 2 has 3 labels",
            "[3,1,4]",
        ),
        (
            "[[1,5,2,4],[4,6,3,1],[5,3,6,2]]",
            "Crossing 2 runs against",
            "4,6,3,1",
        ),
        ("[[1,5,2,4],[3,1", "never closed", "[3,1"),
        ("[[1,5,2,4)]", "does not match", ")"),
        ("O1+O2+U1+U2+", "only on a torus", "O1+O2+U1+U2+"),
        ("dt: 4 6 7", "7 cannot be", "7"),
        ("gauss: 1 -2 1 2", "over both times", "1"),
        ("3_1 # 7_8", "last of that kind is 7_7", "7_8"),
        ("3_1 #", "each side", "#"),
        ("3_1\n4_1", "second link", "4_1"),
        ("L2a1{0,1}", "no orientation", "L2a1{0,1}"),
        ("BR[3, {1, -3}]", "no generator -3", "-3"),
        ("1,5,2,\n3,1,4,\n5,3,6,", "Crossing 1 has 3 labels", "1,5,2"),
        ("[1e99]", "too large", "1e99"),
        ("[1.5, 2]", "not a whole number", "1.5"),
        ("s1^999999999", "20,000", "s1^999999999"),
        ("braid: 99999999999", "20,000", "braid: 99999999999"),
        ("<b>hello</b>", "no meaning", "/"),
    ] {
        let error = parse_link(text).unwrap_err();
        let span = error.span.clone().expect(text);
        assert!(error.message.contains(words), "{text}: {error}");
        assert_eq!(
            text.chars()
                .skip(span.start)
                .take(span.len())
                .collect::<String>(),
            place,
            "{text}: {error}"
        );
    }
    for (text, words) in [
        ("1 ".repeat(2_000_001), "4 MB"),
        ("[".repeat(100_000), "nested"),
        ("mirror(".repeat(99) + &")".repeat(99), "nested"),
    ] {
        assert!(parse_link(&text).unwrap_err().message.contains(words));
    }
}

#[test]
fn repairs_are_offered_and_work() {
    for text in [
        "[[1,5,2,4],[4,6,3,1],[5,3,6,2]]",
        "[[1,5,2,4],[3,1,4,6],[5,3,6,9]]",
        "[[1,5,2,4],[3,1,4,6],[5,3,6,1]]",
    ] {
        let repair = parse_link(text).unwrap_err().repair.expect(text);
        assert_eq!(repair.text, "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]");
    }
}

#[test]
fn open_choices_are_offered() {
    let tables = Catalogue::built_in();
    for (text, labels) in [
        ("4 6 2", &["Mirror image", "Read as a braid"][..]),
        ("hopf", &["L2a1{1}", "Mirror image"]),
        ("1 1 2 2", &["Read as a PD code"]),
    ] {
        let reading = notation::read(text, &tables).unwrap();
        assert_eq!(
            reading
                .alternatives
                .iter()
                .map(|other| other.label.as_str())
                .collect::<Vec<_>>(),
            labels
        );
        for other in &reading.alternatives {
            assert_ne!(
                values(&link(&other.text)),
                values(&reading.diagram),
                "{}",
                other.text
            );
        }
    }
}

fn check_round_trips(diagram: &Diagram) {
    assert_eq!(link(&write_gauss(diagram)).code(), diagram.code());
    let plain = diagram
        .code()
        .components
        .iter()
        .all(|passes| passes.iter().any(|pass| !pass.over));
    for style in [PdStyle::KnotInfo, PdStyle::KnotAtlas, PdStyle::SnapPy] {
        let read = link(&write_pd(diagram, style));
        assert_eq!(
            (read.components(), values(&read)),
            (diagram.components(), values(diagram))
        );
        assert!(!plain || read.code() == diagram.code());
    }
    // A DT code keeps everything but the chirality of each factor, to which the modulus of the
    // determinant is blind.
    let code = write_dt(diagram);
    let read = link(&code);
    assert_eq!(
        (write_dt(&read), GoeritzForm::of(&read).determinant()),
        (code, GoeritzForm::of(diagram).determinant())
    );
}

#[test]
fn the_zoo_survives_writing_and_reading() {
    zoo()
        .iter()
        .for_each(|(_, diagram)| check_round_trips(diagram));
    for entry in Catalogue::built_in().piece("small").unwrap() {
        let diagram = entry.diagram().unwrap();
        let read = values(&link(&write_dt(&diagram)));
        assert!(
            read == values(&diagram) || read == values(&diagram.mirrored()),
            "{}",
            entry.name()
        );
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn random_diagrams_survive_writing_and_reading(diagram in braids(6, 10), seed: u64) {
        check_round_trips(&scrambled(&diagram, seed, 8));
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place_within_it(
        label in "(pd:|dt:|gauss:|braid:|conway:|grid:|sig:|K = |Link|T|P|C|K|L|m)?",
        rest in "[-0-9 ,;:.*/()\\[\\]{}#^_acxsOU+|\n]{0,24}",
    ) {
        let text = label + &rest;
        match parse_link(&text) {
            Ok(diagram) => prop_assert!(diagram.components() > 0),
            Err(error) => {
                let length = text.chars().count();
                prop_assert!(error.span.is_none_or(|span| span.end <= length));
            }
        }
    }
}
