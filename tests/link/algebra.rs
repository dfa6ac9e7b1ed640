use crate::zoo::{assert_near, seeded};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};
use pottsknot::algebra::{
    Diagonalised, Inertia, SymmetricMatrix, invariant_factors, pencil_determinant,
};
use pottsknot::gauss_sum::Frequencies;
use pottsknot::{ClosedForm, GoeritzForm};
use proptest::prelude::*;

/// Symmetric matrices with many zeros, on the diagonal too, and many shared factors.
fn matrices(size: usize) -> impl Strategy<Value = Vec<Vec<i64>>> {
    let entry = prop_oneof![3 => Just(0i64), 3 => -2..=2i64, 1 => -9..=9i64];
    (
        0..=size,
        prop::sample::select(vec![1, 1, 2, 3, 4]),
        prop::collection::vec(entry, size * size),
    )
        .prop_map(move |(n, scale, entries)| {
            (0..n)
                .map(|i| {
                    (0..n)
                        .map(|j| {
                            entries[i.max(j) * size + i.min(j)]
                                * if i.max(j) > 0 { scale } else { 1 }
                        })
                        .collect()
                })
                .collect()
        })
}

fn big(rows: &[Vec<i64>]) -> Vec<Vec<BigInt>> {
    rows.iter()
        .map(|row| row.iter().map(|&x| x.into()).collect())
        .collect()
}

/// The determinant, by Bareiss's fraction-free elimination.
fn determinant(mut rows: Vec<Vec<BigInt>>) -> BigInt {
    let (mut previous, mut negative) = (BigInt::from(1), false);
    for k in 0..rows.len() {
        let Some(found) = (k..rows.len()).find(|&i| !rows[i][k].is_zero()) else {
            return BigInt::ZERO;
        };
        rows.swap(k, found);
        negative ^= found != k;
        let pivot = std::mem::take(&mut rows[k]);
        for row in &mut rows[k + 1..] {
            for j in k + 1..pivot.len() {
                row[j] = (&row[j] * &pivot[k] - &row[k] * &pivot[j]) / &previous;
            }
        }
        previous = pivot[k].clone();
    }
    if negative { -previous } else { previous }
}

/// Signature and nullity by Descartes' rule of signs on the characteristic polynomial (Faddeev–LeVerrier).
fn by_descartes(rows: &[Vec<i64>]) -> (i64, usize) {
    let (a, n) = (big(rows), rows.len());
    let (mut m, mut coefficients) = (vec![vec![BigInt::ZERO; n]; n], vec![BigInt::from(1)]);
    for k in 1..=n {
        (0..n).for_each(|i| m[i][i] += &coefficients[k - 1]);
        m = (0..n)
            .map(|i| {
                (0..n)
                    .map(|j| (0..n).map(|l| &a[i][l] * &m[l][j]).sum())
                    .collect()
            })
            .collect();
        coefficients.push(-(0..n).map(|i| &m[i][i]).sum::<BigInt>() / k);
    }
    let nullity = coefficients
        .iter()
        .rev()
        .take_while(|c| c.is_zero())
        .count();
    let signs: Vec<_> = coefficients
        .iter()
        .filter(|c| !c.is_zero())
        .map(Signed::is_positive)
        .collect();
    let positive = signs.windows(2).filter(|pair| pair[0] != pair[1]).count();
    (2 * positive as i64 - (n - nullity) as i64, nullity)
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn inertia_agrees_with_the_characteristic_polynomial(rows in matrices(12)) {
        let inertia = Inertia::of(&SymmetricMatrix::from_dense(&rows), &|_| ());
        prop_assert_eq!((inertia.signature, inertia.nullity), by_descartes(&rows));
        prop_assert_eq!(if inertia.nullity == 0 { inertia.minor } else { BigInt::ZERO }, determinant(big(&rows)));
    }

    #[test]
    fn a_pencil_has_the_determinant_of_each_member(a in matrices(9), t in -40..40i64) {
        let b: Vec<_> = a.iter().rev().cloned().collect();
        let member: Vec<Vec<_>> = a.iter().zip(&b).map(|(a, b)| a.iter().zip(b).map(|(a, b)| a + t * b).collect()).collect();
        let value = pencil_determinant(&a, &b).into_iter().rev().fold(BigInt::ZERO, |value, c| value * t + c);
        prop_assert_eq!(value, determinant(big(&member)));
    }

    #[test]
    fn invariant_factors_agree_with_a_dense_diagonal_form(rows in matrices(8)) {
        let matrix = SymmetricMatrix::from_dense(&rows);
        let factors = invariant_factors(&matrix, &Inertia::of(&matrix, &|_| ())).unwrap();
        let diagonal = Diagonalised::new(&rows).diagonal;
        prop_assert!(factors.windows(2).all(|pair| pair[1].is_multiple_of(&pair[0])));
        for n in (2..100).chain([0]).map(BigInt::from) {
            let torsion = |orders: &[BigInt]| orders.iter().map(|order| order.gcd(&n)).product::<BigInt>();
            prop_assert_eq!(torsion(&factors), torsion(&diagonal));
        }
    }

    #[test]
    fn the_three_ways_agree_for_any_symmetric_matrix(rows in matrices(4), zeta in -4..4i64) {
        let form = || GoeritzForm::from_parts(SymmetricMatrix::from_dense(&rows), zeta, 1);
        let (alone, informed) = (form(), form());
        informed.inertia();
        for n in [1, 2, 3, 4, 5, 6, 8, 9] {
            assert_near(alone.state_sum(n).unwrap(), alone.invariant(n).unwrap().to_complex());
        }
        let Ok(smith) = Frequencies::by_smith_form(&informed) else { return Ok(()) };
        let closed = ClosedForm::new(&informed, &smith);
        prop_assert_eq!(&closed, &ClosedForm::new(&informed, &Frequencies::by_jordan_form(&informed).unwrap()));
        for n in (1..=48).chain([64, 81, 1 << 62, 3u64.pow(39), 1_000_003 * 1_000_033, i64::MAX as u64]) {
            prop_assert_eq!(alone.invariant(n).unwrap(), informed.invariant(n).unwrap());
            let scale = (n as f64).powf(f64::from(closed.nullity) / 2.0);
            assert_near(closed.evaluate(n) / scale, alone.invariant(n).unwrap().to_complex() / scale);
        }
        let step = closed.terms.iter().fold(2 * closed.d2, |step, term| step.gcd(&term.0));
        prop_assert_eq!(informed.period().unwrap(), (2 * closed.d2 / step).into());
    }
}

#[test]
fn matrices_past_the_smallest_agree_with_dense_elimination() {
    let mut random = pottsknot::algebra::Random::new(3);
    for (size, entries) in [(13, 0), (20, 3), (30, 25), (40, 60), (40, 120), (60, 150)].repeat(8) {
        let entries: Vec<_> = (0..entries)
            .map(|_| {
                (
                    random.below(size),
                    random.below(size),
                    random.below(5) as i64 - 2,
                )
            })
            .collect();
        let matrix = SymmetricMatrix::from_entries(size, entries);
        let form = GoeritzForm::from_parts(matrix.clone(), 0, 1);
        let diagonal = Diagonalised::new(&matrix.to_dense()).diagonal;
        for n in [3u32, 5, 9, 15, 27] {
            let torsion: BigInt = diagonal.iter().map(|order| order.gcd(&n.into())).product();
            let wanted = torsion * BigInt::from(n).pow((size - diagonal.len()) as u32);
            assert_eq!(form.invariant(n.into()).unwrap().norm(), wanted.magnitude());
        }
        assert_eq!(form.nullity(), size - diagonal.len());
        assert_eq!(
            &form.determinant(),
            determinant(big(&matrix.to_dense())).magnitude()
        );
    }
}
