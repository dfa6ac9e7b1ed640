use crate::zoo::{assert_near, link, zoo};
use num_complex::Complex64;
use pottsknot::algebra::{Random, SymmetricMatrix};
use pottsknot::diagram::Crossing;
use pottsknot::potts::{
    Identity, Model, Reciprocity, Weights, fundamental_domain, jones_values, operation_relations,
    seifert_relations, skein_relations,
};
use pottsknot::{GoeritzForm, Shading};

fn failing(identities: Vec<Identity>) -> Vec<&'static str> {
    assert!(!identities.is_empty());
    identities
        .iter()
        .filter(|identity| !identity.holds())
        .map(|identity| identity.label)
        .collect()
}

#[test]
fn the_limit_weights_meet_every_condition_and_a_perturbed_one_does_not() {
    for (n, ell) in (1..=9).flat_map(|n| (-2..=2).map(move |ell| (n, ell))) {
        let weights = Weights::of_limit(n, ell).unwrap();
        assert_eq!(
            failing([weights.conditions(), weights.self_duality()].concat()),
            [""; 0],
            "N = {n}, ℓ = {ell}"
        );
        let near = Model::towards_limit(n, ell, 1e10).unwrap();
        near.tables()
            .concat()
            .into_iter()
            .zip(weights.tables().concat())
            .for_each(|(a, b)| assert_near(a, b));
    }
    let mut tables = Weights::of_limit(3, 0).unwrap().tables().clone();
    tables[0][1] *= 1.2;
    assert_eq!(
        failing(Weights::new(tables).unwrap().conditions()),
        ["2b", "2c", "2f", "2g"]
    );
}

#[test]
fn the_partition_function_is_the_invariant_for_every_ell() {
    for (_, diagram) in zoo()
        .into_iter()
        .filter(|(_, diagram)| diagram.crossings() <= 8)
    {
        for (n, ell, outer) in [(2, 0, true), (3, 1, false), (3, 2, true), (4, 1, true)] {
            let found = Weights::of_limit(n, ell)
                .unwrap()
                .invariant(&Shading::new(&diagram, outer))
                .unwrap();
            assert_near(
                found,
                GoeritzForm::of(&diagram)
                    .invariant(n as u64)
                    .unwrap()
                    .to_complex(),
            );
        }
    }
}

#[test]
fn duality_holds_for_arbitrary_weights() {
    let mut random = Random::new(5);
    let mut table = || {
        (0..3)
            .map(|_| {
                Complex64::new(
                    random.below(20) as f64 / 10.0,
                    random.below(20) as f64 / 10.0,
                )
            })
            .collect()
    };
    let weights = Weights::new([table(), table(), table(), table()]).unwrap();
    for (name, diagram) in zoo()
        .into_iter()
        .filter(|(_, diagram)| diagram.crossings() <= 9)
    {
        assert!(
            failing(weights.duality(&diagram).unwrap())
                .iter()
                .all(|&label| label == "9"),
            "{name}"
        );
        assert_eq!(
            failing(Weights::of_limit(3, 1).unwrap().duality(&diagram).unwrap()),
            [""; 0],
            "{name}"
        );
    }
    assert_eq!(
        failing(weights.duality(&link("4_1")).unwrap()).len()
            + failing(weights.duality(&link("5_2")).unwrap()).len(),
        2
    );
}

#[test]
fn the_model_solves_the_star_triangle_equation() {
    for (n, modulus) in (2..=7).flat_map(|n| [0.0, 0.3, 0.8].map(|modulus| (n, modulus))) {
        let model = Model::new(n, modulus).unwrap();
        let [p, q, r] = [(1.3, 0.2), (0.9, 0.5), (0.7, -0.3)]
            .map(|(size, angle)| model.rapidity(Complex64::from_polar(size, angle)));
        assert_eq!(
            failing(model.relations(p, q, r)),
            if modulus == 0.0 { vec![] } else { vec!["14"] },
            "N = {n}, k = {modulus}"
        );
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
    assert_eq!(
        fundamental_domain(&SymmetricMatrix::from_dense(&[vec![2, 1], vec![1, 2]])).unwrap(),
        [[0, 0], [1, 1], [2, 2]]
    );
}

#[test]
fn skein_relations_and_jones_values_hold() {
    for (name, diagram) in zoo() {
        assert_eq!(failing(jones_values(&diagram).unwrap()), [""; 0], "{name}");
        for crossing in 0..diagram.crossings() {
            assert_eq!(
                failing(skein_relations(&diagram, Crossing(crossing), 2 + crossing).unwrap()),
                [""; 0],
                "{name}"
            );
        }
    }
}

#[test]
fn seiferts_view_and_the_operations_hold() {
    let other = link("L4a1{1}");
    for ((name, diagram), n) in zoo().into_iter().zip((2..9).cycle()) {
        let tangles = diagram.tangles().unwrap();
        assert_eq!(
            failing(operation_relations(&diagram, &other, 0, tangles.first(), n).unwrap()),
            [""; 0],
            "{name}"
        );
        match seifert_relations(&diagram, n) {
            Ok(relations) => assert_eq!(failing(relations), [""; 0], "{name}"),
            Err(_) => assert!(diagram.pieces() > 1, "{name}"),
        }
    }
}
