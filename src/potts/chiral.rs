//! The solvable chiral Potts model of section 4, and its limit in section 5.
//!
//! Each strand carries a *rapidity* p: four complex numbers (a, b, c, d) on the curve (10). Where
//! the strands p and q cross, the weight of the spin difference k is g_pq(k) or ḡ_pq(k), by which
//! corners are shaded. (11) gives both as products of k steps, with ω = e^(2πi/N):
//!
//! ```text
//!  g(j)     d_p·b_q − a_p·c_q·ωʲ          ḡ(j)     ω·a_p·d_q − d_p·a_q·ωʲ
//! ────── = ──────────────────────        ────── = ────────────────────────
//! g(j−1)    b_p·d_q − c_p·a_q·ωʲ         ḡ(j−1)     c_p·b_q − b_p·c_q·ωʲ
//! ```
//!
//! The curve is what makes N steps multiply to 1, so that the weights repeat.
//!
//! A link has no rapidities, so section 5 sends one of the two to infinity. For example, with
//! a = ω^(−1/2)·b and c = d = 1, the step of g tends to −ω^(j − 1/2) as b_p grows. Its products
//! are (−1)ᵏ·ω^(k²/2), which up to a constant is the weight u₊ of (20).

use super::Weights;
use super::table::{check_size, omega};
use super::weights::normalisation;
use crate::diagram::Sign;
use crate::error::{Result, refuse};
use num_complex::Complex64;

/// A point (a, b, c, d) of the curve (10). [`Model::rapidity`] makes one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rapidity(pub(super) Coordinates);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Coordinates {
    pub a: Complex64,
    pub b: Complex64,
    pub c: Complex64,
    pub d: Complex64,
}

/// The N-state model on one curve of rapidities.
///
/// ```
/// use num_complex::Complex64;
/// use pottsknot::potts::{Identity, Model};
///
/// let self_dual = Model::new(3, 0.0)?;
/// let [p, q, r] = [2.0, 1.0, 0.7].map(|b| self_dual.rapidity(Complex64::new(b, 0.2)));
/// assert!(self_dual.relations(p, q, r).iter().all(Identity::holds));
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Model {
    /// N, the number of states of a spin.
    pub(super) n: usize,
    /// k, which picks the curve, with k² + k′² = 1. Zero is the self-dual case (14).
    modulus: f64,
}

/// A table for g and one for ḡ, for one ordered pair of rapidities.
#[derive(Clone, Debug)]
pub(super) struct Tables {
    pub g: Vec<Complex64>,
    pub g_bar: Vec<Complex64>,
}

impl Model {
    /// The model with N from 1 to 24, and 0 ≤ `modulus` < 1.
    pub fn new(n: usize, modulus: f64) -> Result<Self> {
        check_size(n)?;
        if !(0.0..1.0).contains(&modulus) {
            refuse!("The modulus k must be at least 0 and below 1.");
        }
        Ok(Self { n, modulus })
    }

    /// The rapidity with this b, which must not be 0, and d = 1.
    ///
    /// It lies on aᴺ + k′bᴺ = k·dᴺ and k′aᴺ + bᴺ = k·cᴺ, and has c = 1 when k = 0.
    pub fn rapidity(&self, b: Complex64) -> Rapidity {
        let k = self.modulus;
        let k_prime = (1.0 - k * k).sqrt();
        let b_to_the_n = b.powu(self.n as u32);
        let nth_root = |z: Complex64| z.powf(1.0 / self.n as f64);
        Rapidity(Coordinates {
            // ω^(−1/2) is an N-th root of −1, and the one that (16) takes for ℓ = 0.
            a: b * omega(self.n, -0.5) * nth_root(k_prime - k / b_to_the_n),
            b,
            c: nth_root(k_prime + k * b_to_the_n),
            d: Complex64::ONE,
        })
    }

    /// g and ḡ of (11), for the differences 0 to N − 1.
    pub fn weights(&self, p: Rapidity, q: Rapidity) -> [Vec<Complex64>; 2] {
        let Tables { g, g_bar } = self.tables(p, q);
        [g, g_bar]
    }

    /// [`Self::weights`], by name.
    pub(super) fn tables(&self, p: Rapidity, q: Rapidity) -> Tables {
        let steps = self.steps(p, q);
        Tables {
            g: running_products(&steps.g),
            g_bar: running_products(&steps.g_bar),
        }
    }

    /// The N factors of (11). The one at index k leads from the difference k to k + 1.
    pub(super) fn steps(&self, Rapidity(p): Rapidity, Rapidity(q): Rapidity) -> Tables {
        let first_power = omega(self.n, 1.0);
        let mut g = Vec::new();
        let mut g_bar = Vec::new();
        for j in 1..=self.n {
            let power = omega(self.n, j as f64);
            g.push((p.d * q.b - p.a * q.c * power) / (p.b * q.d - p.c * q.a * power));

            let numerator = first_power * p.a * q.d - p.d * q.a * power;
            g_bar.push(numerator / (p.c * q.b - p.b * q.c * power));
        }
        Tables { g, g_bar }
    }

    /// The weights (15) before the limit: the self-dual model with (16), where one b is `far` times
    /// the other. As `far` grows they tend to [`Weights::of_limit`].
    pub fn towards_limit(n: usize, ell: i32, far: f64) -> Result<Weights> {
        let model = Self::new(n, 0.0)?;
        let on_line = |b: f64| {
            Rapidity(Coordinates {
                a: omega(n, f64::from(ell) - 0.5) * b,
                b: b.into(),
                c: Complex64::ONE,
                d: Complex64::ONE,
            })
        };
        let plus = model.tables(on_line(far), on_line(1.0));
        let minus = model.tables(on_line(1.0), on_line(far));

        // By (18), u± has the factor A±, and ū± has none.
        let normalised = |table: &[Complex64], sign: Sign| {
            let factor = normalisation(n, ell, sign);
            table.iter().map(|weight| weight * factor).collect()
        };
        Weights::new([
            normalised(&plus.g, Sign::Plus),
            normalised(&minus.g, Sign::Minus),
            plus.g_bar,
            minus.g_bar,
        ])
    }
}

/// For each step, the product of the steps before it.
fn running_products(steps: &[Complex64]) -> Vec<Complex64> {
    let mut products = Vec::with_capacity(steps.len());
    let mut product = Complex64::ONE;
    for step in steps {
        products.push(product);
        product *= step;
    }
    products
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rapidity_lies_on_the_curve() {
        // k = 0.6 has k′ = 0.8.
        let Rapidity(p) = Model::new(5, 0.6)
            .unwrap()
            .rapidity(Complex64::new(1.1, 0.3));
        let [a, b, c, d] = [p.a, p.b, p.c, p.d].map(|z| z.powu(5));
        assert!((a + 0.8 * b - 0.6 * d).norm() < 1e-12);
        assert!((0.8 * a + b - 0.6 * c).norm() < 1e-12);
    }

    #[test]
    fn the_steps_of_g_tend_to_those_of_the_example() {
        let model = Model::new(5, 0.0).unwrap();
        let [far, near] = [1e12, 1.0].map(|b| model.rapidity(b.into()));
        for (j, step) in (1..).zip(model.steps(far, near).g) {
            assert!(
                (step + omega(5, f64::from(j) - 0.5)).norm() < 1e-9,
                "j = {j}"
            );
        }
    }

    #[test]
    fn a_modulus_outside_its_range_is_refused() {
        for modulus in [-0.1, 1.0, f64::NAN] {
            assert!(Model::new(3, modulus).is_err(), "{modulus}");
        }
    }
}
