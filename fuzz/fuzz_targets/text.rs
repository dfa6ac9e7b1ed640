//! Any text is read or refused. What is read can be written, read again, computed with and drawn.
#![no_main]

use pottsknot::notation::{PdStyle, write_dt, write_gauss, write_pd};
use pottsknot::{Diagram, Drawing, GoeritzForm, LinkError, OuterFace, Shading, Value, parse_link};

/// Diagrams with more edges are only read. Checking them would cover more, in fewer runs.
const MOST_EDGES_CHECKED: usize = 60;

/// The same for layout, which is much slower than the other checks.
const MOST_EDGES_DRAWN: usize = 8;

/// The invariant is compared up to this N.
const LAST_N: u64 = 8;

libfuzzer_sys::fuzz_target!(|text: &str| check(text));

fn check(text: &str) {
    match parse_link(text) {
        Ok(diagram) => check_diagram(&diagram),
        Err(error) => check_refusal(&error),
    }
}

/// A refusal says why, and any repair that it offers works.
fn check_refusal(error: &LinkError) {
    assert!(!error.message.is_empty());
    if let Some(repair) = &error.repair {
        assert!(parse_link(&repair.text).is_ok());
    }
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
