//! I_K(N) on whole links: known values, the three evaluations against each other, and invariance.

use crate::zoo::{assert_near, braids, link, scrambled, seeded, values, zoo};
use num_bigint::BigUint;
use pottsknot::diagram::Crossing;
use pottsknot::{ClosedForm, Diagram, GoeritzForm, LinkError, OuterFace, Shading, Value};
use proptest::prelude::*;

/// State sums with this many terms or more are skipped, to keep the tests quick.
const TOO_MANY_STATES: f64 = 40_000.0;

fn form_of(text: &str) -> GoeritzForm {
    GoeritzForm::of(&link(text))
}

/// The forms of both shadings: first with the outer face white, then with it shaded.
fn both_forms(diagram: &Diagram) -> [GoeritzForm; 2] {
    OuterFace::BOTH.map(|outer| GoeritzForm::new(&Shading::of(diagram, outer)))
}

/// The Lucas numbers are 2, 1, 3, 4, 7 and so on, from index 0.
fn lucas(index: usize) -> BigUint {
    let mut numbers = vec![BigUint::from(2u32), BigUint::from(1u32)];
    for next in 2..=index {
        numbers.push(&numbers[next - 1] + &numbers[next - 2]);
    }
    numbers.swap_remove(index)
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, LinkError>, words: &str) {
    let error = result.unwrap_err();
    assert!(error.message.contains(words), "{error}");
}

#[test]
fn the_trefoil_has_the_papers_matrices_and_formula() {
    let [petals, centre] = both_forms(&link("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]"));
    assert_eq!(petals.matrix().to_dense(), [[-2, 1], [1, -2]]);
    assert_eq!(petals.zeta(), 0);
    assert_eq!(centre.matrix().to_dense(), [[3]]);
    assert_eq!(centre.zeta(), 3);

    let printed = ClosedForm {
        k: -2,
        d1: 3,
        d2: 3,
        nullity: 0,
        terms: vec![(0, 1), (4, 2)],
    };
    for form in [petals, centre] {
        assert_eq!(form.closed_form().unwrap(), printed);
        assert_eq!(form.period().unwrap(), 3u32.into());
    }
}

#[test]
fn the_three_ways_agree_on_the_zoo() {
    for (name, diagram) in zoo() {
        for form in both_forms(&diagram) {
            let closed = form.closed_form().unwrap();
            for n in 1..=16 {
                let exact = form.invariant(n).unwrap().to_complex();
                assert_near(closed.evaluate(n), exact);

                let states = (n as f64).powi(form.matrix().size() as i32);
                if states < TOO_MANY_STATES {
                    assert_near(form.state_sum(n).unwrap(), exact);
                }
            }
            assert_eq!(form.invariant(1).unwrap().to_string(), "1", "{name}");
        }
    }
}

#[test]
fn large_matrices_have_closed_forms_and_homology() {
    // One shading has 300 rows and the other one, so they go by different normal forms.
    let [long, short] = both_forms(&link("T(2,301)"));
    assert_eq!(long.closed_form().unwrap(), short.closed_form().unwrap());

    assert_eq!(form_of("8_18").torsion().unwrap(), [3.into(), 15.into()]);
    // det T(p,q) is q for even p and odd q.
    assert_eq!(form_of("T(20,21)").determinant(), 21u32.into());
    // The signature of T(3,6k+1) is −8k.
    assert_eq!(form_of("T(3,601)").signature(), -800);
}

#[test]
fn determinants_outgrow_machine_words() {
    // The closure of (σ₁σ₂⁻¹)ⁿ has determinant L₂ₙ − 2, with L the Lucas numbers.
    let determinant = lucas(1000) - 2u32;
    for form in both_forms(&link("braid: (s1 s2^-1)^500")) {
        assert_eq!(form.determinant(), determinant);
        assert_eq!(form.signature(), 0);
    }
}

#[test]
fn limits_are_named() {
    let form = form_of("braid: (s1 s2^-1)^30");
    assert_refused(form.invariant(0), "2^63 − 1");
    assert_refused(form.invariant(1 << 63), "2^63 − 1");
    assert_refused(form.series(1, 100_001), "100,000");
    assert_refused(form.series(5, 4), "backwards");
    assert_refused(form.state_sum(2), "10^8");
    assert_refused(form.closed_form(), "1,000,000");

    let many_circles = form_of("T(5000,0)");
    assert_refused(many_circles.series(1, 100_000), "100 MB");
}

#[test]
fn mutation_changes_nothing() {
    let conway = link("11n_34");
    assert!(!conway.tangles().unwrap().is_empty());

    for (name, diagram) in zoo().into_iter().chain([("11n_34", conway)]) {
        for tangle in diagram.tangles().unwrap() {
            let mutant = diagram.mutant(&tangle).unwrap();
            assert_eq!(mutant.writhe(), diagram.writhe(), "{name}");
            assert_eq!(values(&mutant), values(&diagram), "{name}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn both_shadings_agree(diagram in braids(6, 14)) {
        let [white, shaded] = both_forms(&diagram);
        prop_assert_eq!(white.series(1, 40).unwrap(), shaded.series(1, 40).unwrap());
        prop_assert_eq!(white.determinant(), shaded.determinant());
        prop_assert_eq!(white.signature(), shaded.signature());
        prop_assert_eq!(white.nullity(), shaded.nullity());
        prop_assert_eq!(white.torsion().unwrap(), shaded.torsion().unwrap());
        prop_assert_eq!(white.closed_form().ok(), shaded.closed_form().ok());
    }

    #[test]
    fn reidemeister_moves_change_nothing(diagram in braids(5, 8), seed: u64) {
        let moved = scrambled(&diagram, seed, 40);
        prop_assert_eq!(values(&moved), values(&diagram));

        let (simplified, _moves) = moved.simplified();
        prop_assert!(simplified.crossings() <= moved.crossings());
        prop_assert_eq!(values(&simplified), values(&diagram));
    }

    #[test]
    fn mirroring_conjugates(diagram in braids(6, 12)) {
        let conjugates: Vec<_> = values(&diagram).iter().map(Value::conjugate).collect();
        prop_assert_eq!(values(&diagram.mirrored()), conjugates);
    }

    #[test]
    fn sums_multiply_and_unions_add_a_root(first in braids(4, 6), second in braids(4, 6)) {
        let of_first = values(&first);
        let of_second = values(&second);
        let of_sum = values(&first.sum(&second).unwrap());
        let of_union = values(&first.union(&second).unwrap());

        for (index, own) in of_first.iter().enumerate() {
            // The values start at N = 1.
            let root_of_n = Value::new((index + 1).into(), 0);
            prop_assert_eq!(&of_sum[index], &(own * &of_second[index]));
            prop_assert_eq!(&of_union[index], &(&of_sum[index] * &root_of_n));
        }
    }

    #[test]
    fn twisting_a_crossing_changes_the_power_in_a_braid(power in 1..6i32, twists in -3..=3i32) {
        let braid = |power: i32| link(&format!("braid: s1^{power} s2^-1 s1 s2^-1"));
        let twisted = braid(power).twisted(Crossing(0), twists).unwrap();
        prop_assert_eq!(values(&twisted), values(&braid(power - 1 + twists)));
    }
}
