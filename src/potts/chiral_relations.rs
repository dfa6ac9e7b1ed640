//! The relations (10) to (14) that the weights of the chiral Potts model obey.
//!
//! The weights g_pq and ḡ_pq belong to a crossing of strands with the rapidities p and q. The
//! relations (12) look much like the conditions (2) of the Reidemeister moves, which is what led
//! the paper to its invariant.
//!
//! | Label | Says                                                               |
//! |-------|--------------------------------------------------------------------|
//! | 10    | p and q lie on one curve: (aᴺ ± bᴺ)/(cᴺ ± dᴺ) is the same for both |
//! | 11    | The products repeat: g_pq(N) = g_pq(0), and likewise ḡ             |
//! | 12a   | g_pp(k) = 1 and ḡ_pp(k) = δ(k)                                     |
//! | 12b   | g_pq(0) = ḡ_pq(0) = 1, when 0 is reached from any other difference |
//! | 12c   | g_pq(k)·g_qp(k) = 1                                                |
//! | 12d   | The star is R times the triangle                                   |
//! | 13    | Rᴺ = (f_pq·f_qr / f_pr)ᴺ                                           |
//! | 14    | The Fourier transform of ḡ is a multiple of g: only if self-dual   |

use super::chiral::Tables;
use super::identity::Case;
use super::star_triangle::StarTriangle;
use super::table::{fourier, omega};
use super::{Identity, Model, Rapidity};
use crate::diagram::Sign;
use num_complex::Complex64;

impl Model {
    /// (10), (11), (12), (13) and the self-duality of (14), which holds only for k = 0.
    ///
    /// If `p` is `q`, (10) and (12b) are left out: the one has nothing to compare, and the other is
    /// part of (12a). For N = 1 the only weights are g(0) and ḡ(0), which are 1 whatever the
    /// rapidities, so all but (10), (11) and (12b) are left out.
    pub fn relations(&self, p: Rapidity, q: Rapidity, r: Rapidity) -> Vec<Identity> {
        let pq = self.tables(p, q);
        let steps = self.steps(p, q);
        let distinct = p != q;
        let several_states = self.n > 1;

        let mut relations = Vec::new();
        if distinct {
            relations.push(self.on_one_curve(p, q));
        }
        relations.push(periodicity(&pq, &steps));
        if several_states {
            relations.push(equal_rapidities(&self.tables(p, p)));
        }
        if distinct {
            relations.push(one_at_zero(&pq, &steps));
        }
        if several_states {
            relations.push(inversion(&pq, &self.tables(q, p)));
            relations.extend(self.star_triangle(p, q, r));
            relations.push(self_duality(&pq));
        }
        relations
    }

    /// (10), with the fractions multiplied out, since a denominator is 0 in the self-dual case.
    fn on_one_curve(&self, Rapidity(p): Rapidity, Rapidity(q): Rapidity) -> Identity {
        let case = |sign: Sign| {
            let combined = |x: Complex64, y: Complex64| {
                x.powu(self.n as u32) + y.powu(self.n as u32) * sign.value() as f64
            };
            Case::new(
                combined(p.a, p.b) * combined(q.c, q.d),
                combined(q.a, q.b) * combined(p.c, p.d),
            )
        };
        Identity::worst("10", [Sign::Minus, Sign::Plus].map(case))
    }

    /// (12d), and (13) for its factor R.
    fn star_triangle(&self, p: Rapidity, q: Rapidity, r: Rapidity) -> [Identity; 2] {
        let pq = self.tables(p, q);
        let pr = self.tables(p, r);
        let qr = self.tables(q, r);
        let relation = StarTriangle {
            star_ad: &pr.g,
            star_bd: &qr.g_bar,
            star_dc: &pq.g_bar,
            triangle_bc: &pr.g_bar,
            triangle_ac: &qr.g,
            triangle_ab: &pq.g,
        };
        let mut cases = relation.cases();

        // (13) fixes R only up to an N-th root of unity, so the first case chooses among the roots.
        let measured = cases[0].left / cases[0].right;
        let predicted_power = f_to_the_n(&pq) * f_to_the_n(&qr) / f_to_the_n(&pr);
        let factor = nearest_root(predicted_power, self.n, measured);
        for case in &mut cases {
            case.right = factor * case.right;
        }

        [
            Identity::worst("12d", cases),
            Identity::new("13", measured.powu(self.n as u32), predicted_power),
        ]
    }
}

/// (11) at the difference N: one step on from the end of a table is its start.
fn periodicity(weights: &Tables, steps: &Tables) -> Identity {
    let last = weights.g.len() - 1;
    let cases = [
        Case::new(weights.g[last] * steps.g[last], weights.g[0]),
        Case::new(weights.g_bar[last] * steps.g_bar[last], weights.g_bar[0]),
    ];
    Identity::worst("11", cases)
}

/// (12a).
fn equal_rapidities(pp: &Tables) -> Identity {
    let cases = (0..pp.g.len())
        .flat_map(|k| [Case::is_delta(pp.g_bar[k], k as i64), Case::is_one(pp.g[k])]);
    Identity::worst("12a", cases)
}

/// (12b): the weight of the difference 0 is 1.
///
/// A table's first entry is the empty product of (11), so reading it would test nothing. But
/// differences count modulo N, so the steps of (11) lead from every entry on to 0 again, as N.
/// Each must arrive at 1. That fails if an entry is wrong, if a table is scaled, or if the
/// rapidities are not on one curve.
fn one_at_zero(weights: &Tables, steps: &Tables) -> Identity {
    let mut cases = Vec::new();
    for (table, steps) in [(&weights.g, &steps.g), (&weights.g_bar, &steps.g_bar)] {
        for (difference, weight) in table.iter().enumerate() {
            let rest_of_the_way: Complex64 = steps[difference..].iter().product();
            cases.push(Case::is_one(weight * rest_of_the_way));
        }
    }
    Identity::worst("12b", cases)
}

/// (12c).
fn inversion(pq: &Tables, qp: &Tables) -> Identity {
    let products = pq.g.iter().zip(&qp.g).map(|(there, back)| there * back);
    Identity::worst("12c", products.map(Case::is_one))
}

/// The self-duality that (14) gives. The transform is scaled to start at 1, as g does.
fn self_duality(weights: &Tables) -> Identity {
    let dual = fourier(&weights.g_bar);
    let cases = (0..dual.len()).map(|k| Case::new(dual[k] / dual[0], weights.g[k]));
    Identity::worst("14", cases)
}

/// f_pqᴺ of (13): the product over m of Σ ω^(km)·ḡ(k) / g(m).
fn f_to_the_n(weights: &Tables) -> Complex64 {
    // The transform (4) divides by √N, and the sum in (13) does not.
    let root_of_n = (weights.g.len() as f64).sqrt();
    fourier(&weights.g_bar)
        .iter()
        .zip(&weights.g)
        .map(|(dual, g)| dual * root_of_n / g)
        .product()
}

/// The `n`-th root of `power` that is nearest to `target`.
fn nearest_root(power: Complex64, n: usize, target: Complex64) -> Complex64 {
    let principal = power.powf(1.0 / n as f64);
    let distance = |root: &Complex64| (root - target).norm();
    (0..n)
        .map(|j| principal * omega(n, j as f64))
        .min_by(|a, b| distance(a).total_cmp(&distance(b)))
        .expect("N is at least 1")
}

#[cfg(test)]
mod tests {
    use super::super::identity::failing;
    use super::*;

    fn rapidities(model: &Model) -> [Rapidity; 3] {
        [2.0, 1.0, 0.7].map(|re| model.rapidity(Complex64::new(re, 0.2)))
    }

    #[test]
    fn only_self_duality_needs_the_modulus_zero() {
        let model = Model::new(4, 0.5).unwrap();
        let [p, q, r] = rapidities(&model);
        assert_eq!(failing(&model.relations(p, q, r)), ["14"]);
    }

    #[test]
    fn a_third_rapidity_off_the_curve_spoils_the_star_and_triangle() {
        let model = Model::new(4, 0.0).unwrap();
        let [p, q, _] = rapidities(&model);
        let [_, _, stray] = rapidities(&Model::new(4, 0.5).unwrap());
        assert_eq!(failing(&model.relations(p, q, stray)), ["12d", "13"]);
    }

    #[test]
    fn any_wrong_weight_spoils_the_value_at_zero() {
        let model = Model::new(4, 0.5).unwrap();
        let [p, q, _] = rapidities(&model);
        let right = model.tables(p, q);
        let steps = model.steps(p, q);
        assert!(one_at_zero(&right, &steps).holds());

        for difference in 0..4 {
            let mut wrong_g = right.clone();
            wrong_g.g[difference] *= 1.001;
            assert!(!one_at_zero(&wrong_g, &steps).holds(), "g({difference})");

            let mut wrong_bar = right.clone();
            wrong_bar.g_bar[difference] *= 1.001;
            assert!(!one_at_zero(&wrong_bar, &steps).holds(), "ḡ({difference})");
        }
    }

    #[test]
    fn a_scaled_table_still_repeats_but_is_not_one_at_zero() {
        let model = Model::new(4, 0.5).unwrap();
        let [p, q, _] = rapidities(&model);
        let steps = model.steps(p, q);
        let mut doubled = model.tables(p, q);
        for weight in &mut doubled.g {
            *weight *= 2.0;
        }

        assert!(periodicity(&doubled, &steps).holds());
        assert!((one_at_zero(&doubled, &steps).left - 2.0).norm() < 1e-12);
    }

    #[test]
    fn the_nearest_root_need_not_be_the_principal_one() {
        let root = nearest_root(16.0.into(), 4, Complex64::new(0.3, -1.0));
        assert!((root - Complex64::new(0.0, -2.0)).norm() < 1e-12);
    }
}
