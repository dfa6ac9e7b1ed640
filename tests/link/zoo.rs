//! The awkward links that every check runs over, and seeded random ones.

use num_complex::Complex64;
use pottsknot::algebra::Random;
use pottsknot::diagram::{Move, Side, Sign};
use pottsknot::notation::braid_closure;
use pottsknot::{Diagram, Drawing, GoeritzForm, Value, parse_link};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn link(text: &str) -> Diagram {
    parse_link(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn draw(diagram: &Diagram) -> Drawing {
    Drawing::of(diagram, &|_| ()).unwrap()
}

pub fn zoo() -> Vec<(&'static str, Diagram)> {
    [
        "unknot",
        "[[1,1,2,2]]",
        "[[2,1,1,2]]",
        "[(1, 4, 2, 1), (2, 4, 3, 3)]",
        "unknot ⊔ unknot ⊔ unknot",
        "braid: 1 -1",
        "hopf",
        "3_1",
        "4_1",
        "3_1 ⊔ 4_1",
        "3_1 ⊔ unknot",
        "3_1 # mirror(3_1)",
        "braid: 1 1 1 2 3 3 3",
        "BR[5, {1, 1, 4, 4, 4}]",
        "borromean",
        "6^3_3",
        "8_18",
        "8^2_15",
        "8^3_10",
        "8^4_3",
        "T(4,4)",
        "T(2,16)",
        "P(3,3,-3)",
        "P(2,-2,2,-2)",
    ]
    .map(|text| (text, link(text)))
    .into()
}

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Closed braids with runs of one letter, which make determinants rich in small primes.
pub fn braids(strands: usize, runs: usize) -> impl Strategy<Value = Diagram> {
    (2..=strands).prop_flat_map(move |strands| {
        prop::collection::vec((1..strands as i64, -3..=3i64), 0..=runs).prop_map(move |runs| {
            let word: Vec<_> = runs
                .iter()
                .flat_map(|&(i, power)| vec![i * power.signum(); power.unsigned_abs() as usize])
                .collect();
            braid_closure(strands, &word).unwrap()
        })
    })
}

/// The diagram after `count` random Reidemeister moves.
pub fn scrambled(diagram: &Diagram, seed: u64, count: usize) -> Diagram {
    let (mut diagram, mut random, mut made) = (diagram.clone(), Random::new(seed), 0);
    while made < count {
        let side = Side(random.below(2 * diagram.edges()));
        let boundary = &diagram.boundaries()[diagram.boundary_of(side)];
        let other = boundary[random.below(boundary.len())];
        let step = match random.below(12) {
            0 => Move::Kink {
                side,
                sign: Sign::of(random.below(2) == 0),
            },
            1..4 if other != side => Move::Poke {
                over: side,
                under: other,
            },
            _ if diagram.collapsible(side).is_some() => Move::Collapse(side),
            _ => continue,
        };
        diagram = diagram.moved(step).unwrap();
        made += 1;
    }
    diagram
}

pub fn values(diagram: &Diagram) -> Vec<Value> {
    GoeritzForm::of(diagram).series(1, 24).unwrap()
}

#[track_caller]
pub fn assert_near(a: Complex64, b: Complex64) {
    assert!((a - b).norm() < 1e-7 * a.norm().max(1.0), "{a} is not {b}");
}
