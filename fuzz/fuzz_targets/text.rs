//! Any text is read or refused. What is read can be written, read again, computed with and drawn.
#![no_main]

use pottsknot::catalogue::Catalogue;
use pottsknot::notation::{
    PdStyle, Reading, Refusal, read_or_ask, write_dt, write_gauss, write_pd,
};
use pottsknot::{Diagram, Drawing, GoeritzForm, OuterFace, Shading, Value, parse_link};

/// Diagrams with more edges are only read. Checking them would cover more, in fewer runs.
const MOST_EDGES_CHECKED: usize = 60;

/// The same for layout, which is much slower than the other checks.
const MOST_EDGES_DRAWN: usize = 8;

/// The invariant is compared up to this N.
const LAST_N: u64 = 8;

libfuzzer_sys::fuzz_target!(|text: &str| check(text));

fn check(text: &str) {
    thread_local!(static TABLES: Catalogue = Catalogue::built_in());
    match TABLES.with(|tables| read_or_ask(text, tables)) {
        Ok(reading) => check_reading(&reading),
        Err(refusal) => check_refusal(&refusal, text),
    }
}

/// A refusal says why, points into the text, and each repair that it offers works.
fn check_refusal(refusal: &Refusal, text: &str) {
    assert!(!refusal.error.message.is_empty());
    if let Some(span) = &refusal.error.span {
        assert!(span.start <= span.end && span.end <= text.chars().count());
    }
    for repair in &refusal.repairs {
        assert!(parse_link(&repair.text).is_ok());
    }
}

fn check_reading(reading: &Reading) {
    // Another reading may pass a limit, as 99999 twists do. It may not be a text with no meaning.
    for alternative in &reading.alternatives {
        if let Err(error) = parse_link(&alternative.text) {
            assert!(
                error.message.contains("the limit is"),
                "{alternative:?}: {error}"
            );
        }
    }
    check_diagram(&reading.diagram);
}

/// Each notation gives back as much of the diagram as it promises to keep.
fn check_diagram(diagram: &Diagram) {
    if diagram.edges() > MOST_EDGES_CHECKED {
        return;
    }

    let from_gauss = parse_link(&write_gauss(diagram)).unwrap();
    assert_eq!(from_gauss.code(), diagram.code());

    let from_dt = parse_link(&write_dt(diagram)).unwrap();
    assert_eq!(from_dt.components(), diagram.components());

    // Taking opposite shadings checks at once that the invariant does not depend on them.
    let from_pd = parse_link(&write_pd(diagram, PdStyle::KnotInfo)).unwrap();
    assert_eq!(
        values(diagram, OuterFace::White),
        values(&from_pd, OuterFace::Shaded)
    );

    if diagram.edges() <= MOST_EDGES_DRAWN {
        Drawing::of(diagram, &|_| ()).unwrap();
    }
}

fn values(diagram: &Diagram, outer: OuterFace) -> Vec<Value> {
    let form = GoeritzForm::new(&Shading::of(diagram, outer));
    form.series(1, LAST_N).unwrap()
}
