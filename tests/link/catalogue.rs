use crate::zoo::{link, scrambled};
use pottsknot::catalogue::{Catalogue, Factor};
use pottsknot::{GoeritzForm, notation};

fn spelled(factor: &Factor) -> String {
    format!("{}{}", if factor.plain { "" } else { "m" }, factor.name)
}

#[test]
fn the_tables_are_whole() {
    let tables = Catalogue::built_in();
    let entries = tables.all().unwrap();
    assert_eq!(
        (
            entries
                .iter()
                .filter(|entry| entry.components() == 1)
                .count(),
            entries.len()
        ),
        (12_965, 17_153)
    );
    for entry in entries {
        let diagram = entry.diagram().unwrap();
        assert_eq!(
            notation::read(entry.name(), &tables)
                .unwrap()
                .diagram
                .code(),
            diagram.code()
        );
        assert_eq!(
            (diagram.crossings(), diagram.components()),
            (entry.crossings(), entry.components())
        );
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
    let names = |text: &str| {
        let found = tables
            .identify(&scrambled(&link(text), 3, 10), &|_| ())
            .unwrap();
        let sum = |factors: &Vec<Factor>| factors.iter().map(spelled).collect::<Vec<_>>().join("#");
        (
            found.trivial,
            found.matches.iter().map(sum).collect::<Vec<_>>().join(" "),
        )
    };
    assert_eq!(names("unknot"), (true, String::new()));
    assert_eq!(names("T(2,-5)"), (false, "m5_1".into()));
    assert_eq!(names("T(3,4)").1, "8_19");
    assert_eq!(names("T(2,4)").1, "L4a1{1}");
    assert_eq!(names("3_1 # m3_1 # 4_1").1, "3_1#m3_1#4_1");
    assert_eq!(names("P(-2,3,7)").1.trim_start_matches('m'), "12n_242");
    assert_eq!(names("conway knot"), (false, "11n_34 11n_42".into()));
}

#[test]
fn the_twins_include_the_papers_seven_pairs() {
    let tables = Catalogue::built_in();
    let pairs = [
        ("6_2", "7_2"),
        ("6_3", "8_1"),
        ("7_5", "8_2"),
        ("8_6", "8_7"),
        ("8_10", "8_11"),
        ("8_12", "8_13"),
        ("7^2_7{1}", "4^2_1"),
    ];
    for (one, other) in pairs {
        let twins = tables.twins(&link(one), &|_| ()).unwrap();
        let twin = twins
            .iter()
            .find(|twin| twin.name == other || twin.alias == other)
            .expect(one);
        let series = |text: &str| GoeritzForm::of(&link(text)).series(1, 200).unwrap();
        assert_eq!(series(&spelled(twin)), series(one));
    }
}
