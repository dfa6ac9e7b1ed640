use crate::zoo::{braids, link, scrambled, seeded, zoo};
use pottsknot::classical::{Laurent, Seifert, conway, jones, linking_numbers};
use pottsknot::diagram::Crossing;
use pottsknot::{Diagram, Shading};
use proptest::prelude::*;

fn polynomial(low: i32, coefficients: &[i32]) -> Laurent {
    Laurent::new(low, coefficients.iter().map(|&c| c.into()).collect())
}

fn v(diagram: &Diagram) -> Laurent {
    jones(diagram, &|_| ()).unwrap()
}

#[test]
fn textbook_values() {
    assert_eq!(v(&link("3_1")), polynomial(2, &[1, 0, 0, 0, 1, 0, -1]));
    assert_eq!(v(&link("T(2,2)")), polynomial(1, &[-1, 0, 0, 0, -1]));
    assert_eq!(conway(&link("4_1")).unwrap(), polynomial(0, &[1, 0, -1]));
    assert_eq!(conway(&link("T(2,2)")).unwrap(), polynomial(1, &[1]));
    assert_eq!(conway(&link("3_1 ⊔ 3_1")).unwrap(), Laurent::default());
    assert_eq!(
        linking_numbers(&link("T(2,-6)")).to_dense(),
        [[0, -3], [-3, 0]]
    );
}

#[test]
fn a_special_projection_has_m_equal_to_s_plus_its_transpose() {
    for (name, diagram) in zoo()
        .into_iter()
        .filter(|(_, diagram)| diagram.pieces() == 1 && diagram.crossings() > 0)
    {
        let Seifert {
            projection,
            matrix: s,
        } = Seifert::of(&diagram).unwrap();
        let shadings = [false, true].map(|outer| Shading::new(&projection, outer));
        let special = shadings
            .iter()
            .find(|shading| shading.edges.iter().all(|edge| edge.kind.bar))
            .expect(name);
        let sum: Vec<Vec<_>> = (0..s.len())
            .map(|i| (0..s.len()).map(|j| s[i][j] + s[j][i]).collect())
            .collect();
        assert_eq!(special.goeritz().to_dense(), sum, "{name}");
        assert_eq!(v(&projection), v(&diagram), "{name}");
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn polynomials_obey_their_skein_relations(start in braids(4, 6), seed: u64) {
        let diagram = scrambled(&start, seed, 6);
        prop_assert_eq!((v(&diagram), conway(&diagram).unwrap()), (v(&start), conway(&start).unwrap()));
        if diagram.crossings() > 0 {
            let [plus, minus, zero] = [1, -1, 0].map(|k| diagram.twisted(Crossing(seed as usize % diagram.crossings()), k).unwrap());
            let mut left = v(&plus).times(&polynomial(-2, &[1]));
            left.add(&v(&minus), &(-1).into(), 2);
            prop_assert_eq!(left, v(&zero).times(&polynomial(-1, &[-1, 0, 1])));
            let mut right = conway(&minus).unwrap();
            right.add(&conway(&zero).unwrap(), &1.into(), 1);
            prop_assert_eq!(conway(&plus).unwrap(), right);
        }
    }
}
