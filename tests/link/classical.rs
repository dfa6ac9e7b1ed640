//! The classical invariants on whole links: textbook values, invariance and the skein relations.

use crate::zoo::{braids, link, scrambled, seeded, zoo};
use pottsknot::classical::{self, Laurent, Seifert, linking_numbers};
use pottsknot::diagram::Crossing;
use pottsknot::{Diagram, OuterFace, Shading};
use proptest::prelude::*;

/// The polynomial with these coefficients from the power `low` up.
fn polynomial(low: i32, coefficients: &[i32]) -> Laurent {
    Laurent::new(low, coefficients.iter().map(|&c| c.into()).collect())
}

/// V, in powers of x = √t.
fn jones(diagram: &Diagram) -> Laurent {
    classical::jones(diagram, &|_| ()).unwrap()
}

/// ∇, in powers of z.
fn conway(diagram: &Diagram) -> Laurent {
    classical::conway(diagram).unwrap()
}

fn plus_transpose(matrix: &[Vec<i64>]) -> Vec<Vec<i64>> {
    let size = matrix.len();
    (0..size)
        .map(|i| (0..size).map(|j| matrix[i][j] + matrix[j][i]).collect())
        .collect()
}

#[test]
fn textbook_values() {
    assert_eq!(jones(&link("3_1")), polynomial(2, &[1, 0, 0, 0, 1, 0, -1]));
    assert_eq!(jones(&link("T(2,2)")), polynomial(1, &[-1, 0, 0, 0, -1]));

    assert_eq!(conway(&link("4_1")), polynomial(0, &[1, 0, -1]));
    assert_eq!(conway(&link("T(2,2)")), polynomial(1, &[1]));
    assert_eq!(conway(&link("3_1 ⊔ 3_1")), Laurent::default());

    let linking = linking_numbers(&link("T(2,-6)"));
    assert_eq!(linking.to_dense(), [[0, -3], [-3, 0]]);
}

#[test]
fn a_special_projection_has_m_equal_to_s_plus_its_transpose() {
    for (name, diagram) in zoo() {
        if diagram.pieces() > 1 || diagram.crossings() == 0 {
            continue;
        }
        let Seifert { projection, matrix } = Seifert::of(&diagram).unwrap();
        let special = OuterFace::BOTH
            .into_iter()
            .map(|outer| Shading::of(&projection, outer))
            .find(|shading| shading.edges.iter().all(|edge| edge.kind.bar))
            .expect(name);

        let goeritz = special.goeritz().to_dense();
        assert_eq!(goeritz, plus_transpose(&matrix), "{name}");
        assert_eq!(jones(&projection), jones(&diagram), "{name}");
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn polynomials_are_invariant_and_obey_their_skein_relations(start in braids(4, 6), seed: u64) {
        let diagram = scrambled(&start, seed, 6);
        prop_assert_eq!(jones(&diagram), jones(&start));
        prop_assert_eq!(conway(&diagram), conway(&start));
        if diagram.crossings() == 0 {
            return Ok(());
        }

        let crossing = Crossing(seed as usize % diagram.crossings());
        let plus = diagram.twisted(crossing, 1).unwrap();
        let minus = diagram.twisted(crossing, -1).unwrap();
        let smoothed = diagram.twisted(crossing, 0).unwrap();

        // (28): V₊/x² − x²·V₋ = (x − 1/x)·V₀.
        let mut left = jones(&plus).times(&polynomial(-2, &[1]));
        left.add(&jones(&minus), &(-1).into(), 2);
        prop_assert_eq!(left, jones(&smoothed).times(&polynomial(-1, &[-1, 0, 1])));

        // ∇₊ = ∇₋ + z·∇₀.
        let mut right = conway(&minus);
        right.add(&conway(&smoothed), &1.into(), 1);
        prop_assert_eq!(conway(&plus), right);
    }
}
