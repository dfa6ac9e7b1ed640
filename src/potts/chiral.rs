//! The solvable chiral Potts model of section 4, and its limit in section 5.

use super::{Identity, Weights, check_size, fourier, omega, star_triangle};
use crate::error::{Result, refuse};
use num_complex::Complex64;

/// A point (a, b, c, d) of the curve (10).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rapidity([Complex64; 4]);

/// The N-state model on one curve of rapidities.
#[derive(Clone, Copy, Debug)]
pub struct Model {
    n: usize,
    /// k, with k² + k′² = 1. Zero is the self-dual case (14).
    modulus: f64,
}

impl Model {
    /// The model with 0 ≤ `modulus` < 1.
    pub fn new(n: usize, modulus: f64) -> Result<Self> {
        check_size(n)?;
        if !(0.0..1.0).contains(&modulus) {
            refuse!("The modulus k must be at least 0 and below 1.");
        }
        Ok(Self { n, modulus })
    }

    /// The rapidity with this b and d = 1. It lies on aᴺ + k′bᴺ = k·dᴺ, k′aᴺ + bᴺ = k·cᴺ, and has c = 1 when k = 0.
    pub fn rapidity(&self, b: Complex64) -> Rapidity {
        let (k, power) = (self.modulus, b.powu(self.n as u32));
        let (k_prime, root) = ((1.0 - k * k).sqrt(), 1.0 / self.n as f64);
        let a = b * omega(self.n, -0.5) * (k_prime - k / power).powf(root);
        Rapidity([a, b, (k_prime + k * power).powf(root), Complex64::ONE])
    }

    /// g and ḡ of (11), from 0 up to N itself.
    fn products(
        &self,
        Rapidity([ap, bp, cp, dp]): Rapidity,
        Rapidity([aq, bq, cq, dq]): Rapidity,
    ) -> [Vec<Complex64>; 2] {
        let running = |factor: &dyn Fn(Complex64) -> Complex64| {
            let mut table = vec![Complex64::ONE];
            (1..=self.n).for_each(|j| table.push(table[j - 1] * factor(omega(self.n, j as f64))));
            table
        };
        [
            running(&|w| (dp * bq - ap * cq * w) / (bp * dq - cp * aq * w)),
            running(&|w| (omega(self.n, 1.0) * ap * dq - dp * aq * w) / (cp * bq - bp * cq * w)),
        ]
    }

    /// g and ḡ of (11), for the differences 0 to N − 1.
    pub fn weights(&self, p: Rapidity, q: Rapidity) -> [Vec<Complex64>; 2] {
        self.products(p, q).map(|table| table[..self.n].to_vec())
    }

    /// (10), (12), (13) and the self-duality of (14), which holds only for k = 0.
    pub fn relations(&self, p: Rapidity, q: Rapidity, r: Rapidity) -> Vec<Identity> {
        let (n, one) = (self.n, Complex64::ONE);
        let ([g_pq, bar_pq], [g_pr, bar_pr], [g_qr, bar_qr]) =
            (self.weights(p, q), self.weights(p, r), self.weights(q, r));
        let ([g_pp, bar_pp], [g_qp, _]) = (self.weights(p, p), self.weights(q, p));
        let each = |label, sides: &dyn Fn(usize) -> (Complex64, Complex64)| {
            Identity::worst(label, &mut (0..n).map(sides))
        };
        let halves = |Rapidity(x): Rapidity, sign: f64| {
            let [a, b, c, d] = x.map(|z| z.powu(n as u32));
            (a + b * sign, c + d * sign)
        };
        // (10) with the fractions multiplied out, since both parts of λ₋ cannot be kept from zero.
        let curve = |sign: f64| {
            (
                halves(p, sign).0 * halves(q, sign).1,
                halves(q, sign).0 * halves(p, sign).1,
            )
        };
        let sides: Vec<_> =
            star_triangle([&g_pr, &bar_qr, &bar_pq], [&bar_pr, &g_qr, &g_pq]).collect();
        let ratio = sides[0].0 / sides[0].1;
        let f_to_the_n = |g: &[Complex64], bar: &[Complex64]| -> Complex64 {
            fourier(bar)
                .iter()
                .zip(g)
                .map(|(top, bottom)| top * (n as f64).sqrt() / bottom)
                .product()
        };
        let predicted =
            f_to_the_n(&g_pq, &bar_pq) * f_to_the_n(&g_qr, &bar_qr) / f_to_the_n(&g_pr, &bar_pr);
        // (13) fixes R only up to an N-th root of unity: take the root nearest to the sums' own ratio.
        let roots = (0..n).map(|j| predicted.powf(1.0 / n as f64) * omega(n, j as f64));
        let factor = roots
            .min_by(|a, b| (a - ratio).norm().total_cmp(&(b - ratio).norm()))
            .unwrap_or(one);
        let dual = fourier(&bar_pq);
        vec![
            Identity::worst("10", &mut [curve(-1.0), curve(1.0)].into_iter()),
            Identity::worst(
                "11",
                &mut self
                    .products(p, q)
                    .map(|table| (table[n], table[0]))
                    .into_iter(),
            ),
            Identity::worst(
                "12a",
                &mut (0..n).flat_map(|k| [(bar_pp[k], f64::from(k == 0).into()), (g_pp[k], one)]),
            ),
            Identity::worst("12b", &mut [(g_pq[0], one), (bar_pq[0], one)].into_iter()),
            each("12c", &|k| (g_pq[k] * g_qp[k], one)),
            Identity::worst(
                "12d",
                &mut sides.iter().map(|&(left, right)| (left, factor * right)),
            ),
            Identity::new("13", ratio.powu(n as u32), predicted),
            each("14", &|k| (dual[k] / dual[0], g_pq[k])),
        ]
    }

    /// The weights (15) before the limit: the self-dual model with (16), where one b is `far` times the other.
    pub fn towards_limit(n: usize, ell: i32, far: f64) -> Result<Weights> {
        let model = Self::new(n, 0.0)?;
        let on_line = |b: f64| {
            Rapidity([
                omega(n, f64::from(ell) - 0.5) * b,
                b.into(),
                Complex64::ONE,
                Complex64::ONE,
            ])
        };
        let ([plus, bar_plus], [minus, bar_minus]) = (
            model.weights(on_line(far), on_line(1.0)),
            model.weights(on_line(1.0), on_line(far)),
        );
        let scaled = |table: Vec<Complex64>, sign: f64| {
            table
                .into_iter()
                .map(|g| g * Weights::normalisation(n, ell, sign))
                .collect()
        };
        Weights::new([scaled(plus, 1.0), scaled(minus, -1.0), bar_plus, bar_minus])
    }
}
