use crate::zoo::{assert_near, braids, link, scrambled, seeded, values, zoo};
use num_bigint::BigUint;
use pottsknot::diagram::Crossing;
use pottsknot::{ClosedForm, Diagram, GoeritzForm, Shading, Value};
use proptest::prelude::*;

fn forms(diagram: &Diagram) -> [GoeritzForm; 2] {
    [false, true].map(|outer| GoeritzForm::new(&Shading::new(diagram, outer)))
}

#[test]
fn the_trefoil_has_the_papers_matrices_and_formula() {
    let trefoil = link("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]");
    let [petals, centre] = forms(&trefoil);
    assert_eq!(
        (petals.matrix().to_dense(), petals.zeta()),
        (vec![vec![-2, 1], vec![1, -2]], 0)
    );
    assert_eq!(
        (centre.matrix().to_dense(), centre.zeta()),
        (vec![vec![3]], 3)
    );
    for form in [petals, centre] {
        assert_eq!(
            form.closed_form().unwrap(),
            ClosedForm {
                k: -2,
                d1: 3,
                d2: 3,
                nullity: 0,
                terms: vec![(0, 1), (4, 2)]
            }
        );
        assert_eq!(form.period().unwrap(), 3u32.into());
    }
}

#[test]
fn the_three_ways_agree_on_the_zoo() {
    for (name, diagram) in zoo() {
        for form in forms(&diagram) {
            let closed = form.closed_form().unwrap();
            for n in 1..=16 {
                let exact = form.invariant(n).unwrap().to_complex();
                assert_near(closed.evaluate(n), exact);
                if (n as f64).powi(form.matrix().size() as i32) < 40_000.0 {
                    assert_near(form.state_sum(n).unwrap(), exact);
                }
            }
            assert_eq!(form.invariant(1).unwrap().to_string(), "1", "{name}");
        }
    }
}

#[test]
fn large_matrices_have_closed_forms_and_homology() {
    let [long, short] = forms(&link("T(2,301)"));
    assert_eq!(long.closed_form().unwrap(), short.closed_form().unwrap());
    assert_eq!(
        GoeritzForm::of(&link("8_18")).torsion().unwrap(),
        [3.into(), 15.into()]
    );
    // det T(p,q) is q for even p and odd q; the signature of T(3,6k+1) is −8k.
    assert_eq!(
        GoeritzForm::of(&link("T(20,21)")).determinant(),
        21u32.into()
    );
    assert_eq!(GoeritzForm::of(&link("T(3,601)")).signature(), -800);
}

#[test]
fn determinants_outgrow_machine_words() {
    // The closure of (σ₁σ₂⁻¹)ⁿ has determinant L₂ₙ − 2, with L the Lucas numbers.
    let lucas = (0..1000)
        .fold((BigUint::from(2u32), BigUint::from(1u32)), |(a, b), _| {
            (b.clone(), a + b)
        })
        .0;
    for form in forms(&link("braid: (s1 s2^-1)^500")) {
        assert_eq!((form.determinant(), form.signature()), (&lucas - 2u32, 0));
    }
}

#[test]
fn limits_are_named() {
    let form = GoeritzForm::of(&link("braid: (s1 s2^-1)^30"));
    for (error, words) in [
        (form.invariant(0).unwrap_err(), "2^63 − 1"),
        (form.invariant(1 << 63).unwrap_err(), "2^63 − 1"),
        (form.series(1, 100_001).unwrap_err(), "100,000"),
        (
            GoeritzForm::of(&link("T(5000,0)"))
                .series(1, 100_000)
                .unwrap_err(),
            "100 MB",
        ),
        (form.series(5, 4).unwrap_err(), "backwards"),
        (form.state_sum(2).unwrap_err(), "10^8"),
        (form.closed_form().unwrap_err(), "1,000,000"),
    ] {
        assert!(error.message.contains(words), "{error}");
    }
}

#[test]
fn mutation_changes_nothing() {
    let conway = link("11n_34");
    assert!(!conway.tangles().unwrap().is_empty());
    for (_, diagram) in zoo().into_iter().chain([("", conway)]) {
        for tangle in diagram.tangles().unwrap() {
            let mutant = diagram.mutant(&tangle).unwrap();
            assert_eq!(
                (mutant.writhe(), values(&mutant)),
                (diagram.writhe(), values(&diagram))
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn both_shadings_agree(diagram in braids(6, 14)) {
        let [a, b] = forms(&diagram);
        prop_assert_eq!(a.series(1, 40).unwrap(), b.series(1, 40).unwrap());
        prop_assert_eq!((a.determinant(), a.signature(), a.nullity()), (b.determinant(), b.signature(), b.nullity()));
        prop_assert_eq!(a.torsion().unwrap(), b.torsion().unwrap());
        prop_assert_eq!(a.closed_form().ok(), b.closed_form().ok());
    }

    #[test]
    fn reidemeister_moves_change_nothing(diagram in braids(5, 8), seed: u64) {
        let moved = scrambled(&diagram, seed, 40);
        prop_assert_eq!(values(&moved), values(&diagram));
        let simplified = moved.simplified().0;
        prop_assert!(simplified.crossings() <= moved.crossings());
        prop_assert_eq!(values(&simplified), values(&diagram));
    }

    #[test]
    fn mirroring_conjugates(diagram in braids(6, 12)) {
        prop_assert_eq!(values(&diagram.mirrored()), values(&diagram).iter().map(Value::conjugate).collect::<Vec<_>>());
    }

    #[test]
    fn sums_multiply_and_unions_add_a_root(a in braids(4, 6), b in braids(4, 6)) {
        let (sum, union) = (values(&a.sum(&b).unwrap()), values(&a.union(&b).unwrap()));
        for (k, (x, y)) in values(&a).iter().zip(values(&b)).enumerate() {
            prop_assert_eq!(&sum[k], &(x * &y));
            prop_assert_eq!(&union[k], &(&sum[k] * &Value::new((k + 1).into(), 0)));
        }
    }

    #[test]
    fn a_triple_twist_is_a_longer_braid(power in 1..6i32, twists in -3..=3i32) {
        let twisted = link(&format!("braid: s1^{power} s2^-1 s1 s2^-1")).twisted(Crossing(0), twists).unwrap();
        prop_assert_eq!(values(&twisted), values(&link(&format!("braid: s1^{} s2^-1 s1 s2^-1", power - 1 + twists))));
    }
}
