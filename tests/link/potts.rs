//! The paper's identities: they hold where the paper says so, and fail for wrong weights.

use crate::zoo::{assert_near, link, zoo};
use num_complex::Complex64;
use pottsknot::algebra::{Random, SymmetricMatrix};
use pottsknot::diagram::Crossing;
use pottsknot::potts::{
    Identity, Model, Rapidity, Reciprocity, Weights, fundamental_domain, jones_values,
    operation_relations, seifert_relations, skein_relations,
};
use pottsknot::{Diagram, GoeritzForm, OuterFace, Shading};

/// The labels of the identities that do not hold. There must be some identities to look at.
#[track_caller]
fn failing(identities: &[Identity]) -> Vec<&'static str> {
    assert!(!identities.is_empty());
    identities
        .iter()
        .filter(|identity| !identity.holds())
        .map(|identity| identity.label)
        .collect()
}

fn labels(identities: &[Identity]) -> Vec<&'static str> {
    identities.iter().map(|identity| identity.label).collect()
}

#[track_caller]
fn assert_all_hold(identities: &[Identity], context: &str) {
    let failures = failing(identities);
    assert!(failures.is_empty(), "{failures:?} fail for {context}");
}

/// The links of the zoo that are small enough to sum over their states.
fn zoo_up_to(crossings: usize) -> Vec<(&'static str, Diagram)> {
    let mut links = zoo();
    links.retain(|(_, diagram)| diagram.crossings() <= crossings);
    links
}

/// Weights for N = 3 whose real and imaginary parts are tenths below 2.
fn random_weights(seed: u64) -> Weights {
    let mut random = Random::new(seed);
    let mut part = || random.below(20) as f64 / 10.0;
    let tables = std::array::from_fn(|_| (0..3).map(|_| Complex64::new(part(), part())).collect());
    Weights::new(tables).unwrap()
}

/// Three rapidities with no special relation between them.
fn rapidities(model: &Model) -> [Rapidity; 3] {
    let sizes_and_angles = [(1.3, 0.2), (0.9, 0.5), (0.7, -0.3)];
    sizes_and_angles.map(|(size, angle)| model.rapidity(Complex64::from_polar(size, angle)))
}

#[test]
fn the_limit_weights_meet_every_condition() {
    for n in 1..=9 {
        for ell in -2..=2 {
            let weights = Weights::of_limit(n, ell).unwrap();
            let context = format!("N = {n}, ℓ = {ell}");
            assert_all_hold(&weights.conditions(), &context);
            assert_all_hold(&weights.self_duality(), &context);
        }
    }
}

#[test]
fn the_models_weights_tend_to_the_limit_weights() {
    for n in 1..=9 {
        for ell in -2..=2 {
            let limit = Weights::of_limit(n, ell).unwrap().tables().concat();
            let near = Model::towards_limit(n, ell, 1e10).unwrap();
            for (found, wanted) in near.tables().concat().into_iter().zip(limit) {
                assert_near(found, wanted);
            }
        }
    }
}

#[test]
fn a_perturbed_weight_fails_its_conditions() {
    let mut tables = Weights::of_limit(3, 0).unwrap().tables().clone();
    let [u_plus, ..] = &mut tables;
    u_plus[1] *= 1.2;

    let conditions = Weights::new(tables).unwrap().conditions();
    assert_eq!(failing(&conditions), ["2b", "2c", "2f", "2g"]);
}

#[test]
fn the_partition_function_is_the_invariant_for_every_ell() {
    for (_, diagram) in zoo_up_to(8) {
        let form = GoeritzForm::of(&diagram);
        for (n, ell, outer) in [
            (2, 0, OuterFace::Shaded),
            (3, 1, OuterFace::White),
            (3, 2, OuterFace::Shaded),
            (4, 1, OuterFace::Shaded),
        ] {
            let weights = Weights::of_limit(n, ell).unwrap();
            let found = weights.invariant(&Shading::of(&diagram, outer)).unwrap();
            assert_near(found, form.invariant(n as u64).unwrap().to_complex());
        }
    }
}

#[test]
fn duality_holds_for_arbitrary_weights() {
    let arbitrary = random_weights(5);
    let self_dual = Weights::of_limit(3, 1).unwrap();
    for (name, diagram) in zoo_up_to(9) {
        let failures = failing(&arbitrary.duality(&diagram).unwrap());
        assert!(failures.iter().all(|&label| label == "9"), "{name}");
        assert_all_hold(&self_dual.duality(&diagram).unwrap(), name);
    }

    // The agreement of the two shadings does need self-dual weights.
    for name in ["4_1", "5_2"] {
        let failures = failing(&arbitrary.duality(&link(name)).unwrap());
        assert_eq!(failures, ["9"], "{name}");
    }
}

#[test]
fn the_model_solves_the_star_triangle_equation() {
    for n in 2..=7 {
        for modulus in [0.0, 0.3, 0.8] {
            let model = Model::new(n, modulus).unwrap();
            let [p, q, r] = rapidities(&model);
            // Self-duality needs k = 0.
            let expected: &[&str] = if modulus == 0.0 { &[] } else { &["14"] };
            let failures = failing(&model.relations(p, q, r));
            assert_eq!(failures, expected, "N = {n}, k = {modulus}");
        }
    }
}

#[test]
fn weights_from_two_curves_are_not_one_at_the_difference_zero() {
    for n in 2..=7 {
        let model = Model::new(n, 0.3).unwrap();
        let [p, _, r] = rapidities(&model);
        let [_, stray, _] = rapidities(&Model::new(n, 0.8).unwrap());
        let failures = failing(&model.relations(p, stray, r));
        assert!(failures.contains(&"12b"), "N = {n}: only {failures:?} fail");
    }
}

#[test]
fn both_sides_of_the_gauss_identities_agree() {
    for rows in [
        vec![vec![2]],
        vec![vec![-5]],
        vec![vec![3, 1], vec![1, -2]],
        vec![vec![2, 2], vec![2, 2]],
    ] {
        let form = GoeritzForm::from_parts(SymmetricMatrix::from_dense(&rows), 0, 1);
        for n in 1..=12 {
            let sides = Reciprocity::of(&form, n).unwrap();
            assert_near(sides.states.iter().sum(), sides.domain.iter().sum());
        }
    }
}

#[test]
fn a_thin_fundamental_domain_lies_along_the_diagonal() {
    let matrix = SymmetricMatrix::from_dense(&[vec![2, 1], vec![1, 2]]);
    let points = fundamental_domain(&matrix).unwrap();
    assert_eq!(points, [[0, 0], [1, 1], [2, 2]]);
}

#[test]
fn skein_relations_and_jones_values_hold() {
    for (name, diagram) in zoo() {
        assert_all_hold(&jones_values(&diagram).unwrap(), name);
        for index in 0..diagram.crossings() {
            // Each crossing tries (32) at another N.
            let n = 2 + index;
            let relations = skein_relations(&diagram, Crossing(index), n).unwrap();
            assert_all_hold(&relations, name);
        }
    }
}

#[test]
fn seiferts_view_and_the_operations_hold() {
    let other = link("L4a1{1}");
    for ((name, diagram), n) in zoo().into_iter().zip((2..9).cycle()) {
        let tangles = diagram.tangles().unwrap();
        let relations = operation_relations(&diagram, &other, 0, tangles.first(), n).unwrap();
        assert_all_hold(&relations, name);

        match seifert_relations(&diagram, n) {
            Ok(relations) => assert_all_hold(&relations, name),
            Err(_) => assert!(diagram.pieces() > 1, "{name}"),
        }
    }
}

#[test]
fn a_matrix_with_no_entries_is_not_compared() {
    for text in ["unknot", "[[1,1,2,2]]"] {
        let relations = seifert_relations(&link(text), 3).unwrap();
        assert_eq!(labels(&relations), ["27", "D", "signature"], "{text}");
    }
}

#[test]
fn duality_without_crossings_is_only_eulers_formula() {
    for text in ["unknot", "unknot ⊔ unknot"] {
        let relations = random_weights(5).duality(&link(text)).unwrap();
        assert_eq!(labels(&relations), ["7"], "{text}");
    }
}

#[test]
fn one_state_has_no_fourier_transform_to_test() {
    let weights = Weights::new([2.0, 3.0, 5.0, 7.0].map(|w| vec![w.into()])).unwrap();
    let self_duality = weights.self_duality();
    assert_eq!(labels(&self_duality), ["19 u", "19 ubar"]);
    assert_eq!(failing(&self_duality), ["19 u", "19 ubar"]);

    let duality = weights.duality(&link("3_1")).unwrap();
    assert_eq!(labels(&duality), ["7", "9"]);
    assert_eq!(failing(&duality), ["9"]);
}

#[test]
fn one_state_leaves_only_relations_of_the_model_that_can_fail() {
    let model = Model::new(1, 0.3).unwrap();
    let [p, q, r] = rapidities(&model);
    let relations = model.relations(p, q, r);
    assert_eq!(labels(&relations), ["10", "11", "12b"]);
    assert_all_hold(&relations, "one curve");

    let [_, stray, _] = rapidities(&Model::new(1, 0.8).unwrap());
    assert_eq!(failing(&model.relations(p, stray, r)), labels(&relations));
}

#[test]
fn a_rapidity_is_not_compared_with_itself() {
    let model = Model::new(3, 0.3).unwrap();
    let [p, _, r] = rapidities(&model);
    let found = labels(&model.relations(p, p, r));
    assert!(!found.contains(&"10"));
    assert!(!found.contains(&"12b"));
}

#[test]
fn one_state_has_no_skein_relation() {
    let relations = skein_relations(&link("3_1"), Crossing(0), 1).unwrap();
    assert_eq!(labels(&relations), ["29 N=2", "29 N=3", "31"]);
}

#[test]
fn the_operations_refuse_one_state() {
    let error = operation_relations(&link("3_1"), &link("4_1"), 0, None, 1).unwrap_err();
    assert!(error.message.contains("at least 2"), "{error}");
}

#[test]
fn sums_with_no_terms_do_not_agree() {
    let nothing = Reciprocity {
        states: Vec::new(),
        domain: Vec::new(),
    };
    assert!(!nothing.totals().holds());
}
