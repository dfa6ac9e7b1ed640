//! The sparse and modular algorithms, held against slow dense ones that share no method with them.

use crate::zoo::{assert_near, seeded};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};
use pottsknot::algebra::{
    Diagonalised, Inertia, Random, SymmetricMatrix, invariant_factors, pencil_determinant,
};
use pottsknot::gauss_sum::Frequencies;
use pottsknot::{ClosedForm, GoeritzForm};
use proptest::prelude::*;

type Rows = Vec<Vec<i64>>;
type BigRows = Vec<Vec<BigInt>>;

/// Symmetric matrices with many zeros, on the diagonal too, and many shared factors.
fn matrices(largest: usize) -> impl Strategy<Value = Rows> {
    let entry = prop_oneof![3 => Just(0i64), 3 => -2..=2i64, 1 => -9..=9i64];
    let sizes = 0..=largest;
    let scales = prop::sample::select(vec![1, 1, 2, 3, 4]);
    let squares = prop::collection::vec(entry, largest * largest);

    (sizes, scales, squares).prop_map(move |(size, scale, square)| {
        let entry_at = |i: usize, j: usize| {
            let entry = square[i.max(j) * largest + i.min(j)];
            // One entry escapes the common factor, so that valuations are mixed.
            if i == 0 && j == 0 {
                entry
            } else {
                entry * scale
            }
        };
        tabulate(size, entry_at)
    })
}

/// The square matrix with `entry(i, j)` at (i, j).
fn tabulate<T>(size: usize, entry: impl Fn(usize, usize) -> T) -> Vec<Vec<T>> {
    let row = |i| (0..size).map(|j| entry(i, j)).collect();
    (0..size).map(row).collect()
}

fn big(rows: &Rows) -> BigRows {
    tabulate(rows.len(), |i, j| rows[i][j].into())
}

/// The determinant, by Bareiss's fraction-free elimination.
fn determinant(rows: &Rows) -> BigInt {
    let mut rows = big(rows);
    let mut previous_pivot = BigInt::from(1);
    let mut sign = 1;
    for k in 0..rows.len() {
        let Some(found) = (k..rows.len()).find(|&i| !rows[i][k].is_zero()) else {
            return BigInt::ZERO;
        };
        if found != k {
            rows.swap(k, found);
            sign = -sign;
        }

        let pivot_row = std::mem::take(&mut rows[k]);
        for row in &mut rows[k + 1..] {
            for j in k + 1..pivot_row.len() {
                row[j] = (&row[j] * &pivot_row[k] - &row[k] * &pivot_row[j]) / &previous_pivot;
            }
        }
        previous_pivot = pivot_row[k].clone();
    }
    previous_pivot * sign
}

/// The coefficients of det(t − A), highest first, by the Faddeev–LeVerrier recurrence.
fn characteristic_polynomial(rows: &Rows) -> Vec<BigInt> {
    let a = big(rows);
    let size = a.len();
    let mut m = tabulate(size, |_, _| BigInt::ZERO);
    let mut coefficients = vec![BigInt::from(1)];
    for k in 1..=size {
        for (i, row) in m.iter_mut().enumerate() {
            row[i] += &coefficients[k - 1];
        }
        m = tabulate(size, |i, j| (0..size).map(|l| &a[i][l] * &m[l][j]).sum());
        let trace: BigInt = (0..size).map(|i| &m[i][i]).sum();
        coefficients.push(-trace / k);
    }
    coefficients
}

/// How many eigenvalues there are of each sign.
struct Eigenvalues {
    positive: usize,
    negative: usize,
    zero: usize,
}

/// Counts by Descartes' rule of signs, which is exact when all the roots are real.
fn count_eigenvalues(rows: &Rows) -> Eigenvalues {
    let polynomial = characteristic_polynomial(rows);
    let zero = polynomial.iter().rev().take_while(|c| c.is_zero()).count();

    let non_zero = polynomial.iter().filter(|c| !c.is_zero());
    let signs: Vec<bool> = non_zero.map(Signed::is_positive).collect();
    let positive = signs.windows(2).filter(|pair| pair[0] != pair[1]).count();

    Eigenvalues {
        positive,
        negative: rows.len() - zero - positive,
        zero,
    }
}

/// How many elements `n` kills in the sum of the cyclic groups of these orders.
fn killed_by(n: u32, orders: &[BigInt]) -> BigInt {
    orders.iter().map(|order| order.gcd(&n.into())).product()
}

fn check_inertia(rows: &Rows) {
    let inertia = Inertia::of(&SymmetricMatrix::from_dense(rows), &|_| ());
    let eigenvalues = count_eigenvalues(rows);
    let signature = eigenvalues.positive as i64 - eigenvalues.negative as i64;
    assert_eq!(inertia.signature, signature);
    assert_eq!(inertia.nullity, eigenvalues.zero);

    if inertia.nullity == 0 {
        assert_eq!(determinant(rows), inertia.minor);
    } else {
        assert_eq!(determinant(rows), BigInt::ZERO);
    }
}

fn check_pencil(a: &Rows, t: i64) {
    // Upside down, so that the pencil is not symmetric.
    let b: Rows = a.iter().rev().cloned().collect();
    let member = tabulate(a.len(), |i, j| a[i][j] + t * b[i][j]);

    let mut value = BigInt::ZERO;
    for coefficient in pencil_determinant(a, &b).into_iter().rev() {
        value = value * t + coefficient;
    }
    assert_eq!(value, determinant(&member));
}

fn check_invariant_factors(rows: &Rows) {
    let matrix = SymmetricMatrix::from_dense(rows);
    let factors = invariant_factors(&matrix, &Inertia::of(&matrix, &|_| ())).unwrap();
    for pair in factors.windows(2) {
        assert!(pair[1].is_multiple_of(&pair[0]), "{factors:?}");
    }

    // Zero kills everything, so it compares the orders of the whole groups.
    let diagonal = Diagonalised::new(rows).diagonal;
    for n in (2..100).chain([0]) {
        assert_eq!(killed_by(n, &factors), killed_by(n, &diagonal), "n = {n}");
    }
}

/// Holds the state sum, the Jordan splitting and the closed form against one another.
fn check_three_ways(rows: &Rows, zeta: i64) {
    // A form that knows its inertia takes a short cut at most primes.
    let alone = GoeritzForm::from_parts(SymmetricMatrix::from_dense(rows), zeta, 1);
    let informed = GoeritzForm::from_parts(SymmetricMatrix::from_dense(rows), zeta, 1);
    informed.inertia();

    for n in [1, 2, 3, 4, 5, 6, 8, 9] {
        let exact = alone.invariant(n).unwrap();
        assert_near(alone.state_sum(n).unwrap(), exact.to_complex());
    }

    // A closed form with too many terms is refused.
    let Ok(by_smith) = Frequencies::by_smith_form(&informed) else {
        return;
    };
    let by_jordan = Frequencies::by_jordan_form(&informed).unwrap();
    let closed = ClosedForm::new(&informed, &by_smith);
    assert_eq!(closed, ClosedForm::new(&informed, &by_jordan));

    let prime_powers = [64, 81, 1 << 62, 3u64.pow(39)];
    let composites = [1_000_003 * 1_000_033, i64::MAX as u64];
    for n in (1..=48).chain(prime_powers).chain(composites) {
        let exact = alone.invariant(n).unwrap();
        assert_eq!(exact, informed.invariant(n).unwrap(), "N = {n}");
        let scale = (n as f64).powf(f64::from(closed.nullity) / 2.0);
        assert_near(closed.evaluate(n) / scale, exact.to_complex() / scale);
    }

    // The period is the least common denominator of the frequencies.
    let denominator = 2 * closed.d2;
    let mut common = denominator;
    for (numerator, _) in &closed.terms {
        common = common.gcd(numerator);
    }
    assert_eq!(informed.period().unwrap(), (denominator / common).into());
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn inertia_agrees_with_the_characteristic_polynomial(rows in matrices(12)) {
        check_inertia(&rows);
    }

    #[test]
    fn a_pencil_has_the_determinant_of_each_member(a in matrices(9), t in -40..40i64) {
        check_pencil(&a, t);
    }

    #[test]
    fn invariant_factors_agree_with_a_dense_diagonal_form(rows in matrices(8)) {
        check_invariant_factors(&rows);
    }

    #[test]
    fn the_three_ways_agree_for_any_symmetric_matrix(rows in matrices(4), zeta in -4..4i64) {
        check_three_ways(&rows, zeta);
    }
}

/// The sum of `entries` values from −2 to 2, at random places.
fn sparse_matrix(size: usize, entries: usize, random: &mut Random) -> SymmetricMatrix {
    let entry = |_| {
        let row = random.below(size);
        let column = random.below(size);
        let value = random.below(5) as i64 - 2;
        (row, column, value)
    };
    SymmetricMatrix::from_entries(size, (0..entries).map(entry))
}

/// Only matrices of more than 12 rows are reordered before elimination.
#[test]
fn matrices_past_the_smallest_agree_with_dense_elimination() {
    let mut random = Random::new(3);
    for (size, entries) in [(13, 0), (20, 3), (30, 25), (40, 60), (40, 120), (60, 150)].repeat(8) {
        let matrix = sparse_matrix(size, entries, &mut random);
        let rows = matrix.to_dense();
        let form = GoeritzForm::from_parts(matrix, 0, 1);

        let diagonal = Diagonalised::new(&rows).diagonal;
        let nullity = size - diagonal.len();
        assert_eq!(form.nullity(), nullity);
        assert_eq!(&form.determinant(), determinant(&rows).magnitude());

        // At odd N, |I(N)|² counts the solutions of Mx = 0 modulo N.
        for n in [3u32, 5, 9, 15, 27] {
            let solutions = killed_by(n, &diagonal) * BigInt::from(n).pow(nullity as u32);
            let value = form.invariant(n.into()).unwrap();
            assert_eq!(value.norm(), solutions.magnitude());
        }
    }
}
