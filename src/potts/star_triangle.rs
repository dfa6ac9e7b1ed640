//! The star–triangle relation, which is the third Reidemeister move seen in the graph of spins.
//!
//! ```text
//!     a       b          a ───── b
//!       ╲   ╱             ╲     ╱
//!         d        =       ╲   ╱
//!         │                 ╲ ╱
//!         c                  c
//! ```
//!
//! Summed over its middle spin d, the star is the triangle, up to a constant factor. Both (2g) and
//! (12d) have this shape.

use super::identity::Case;
use super::table::at;
use num_complex::Complex64;

/// The tables of weights on the six edges. The table `xy` is taken at the difference x − y.
pub(super) struct StarTriangle<'a> {
    pub star_ad: &'a [Complex64],
    pub star_bd: &'a [Complex64],
    pub star_dc: &'a [Complex64],
    pub triangle_bc: &'a [Complex64],
    pub triangle_ac: &'a [Complex64],
    pub triangle_ab: &'a [Complex64],
}

impl StarTriangle<'_> {
    /// The star on the left and the triangle on the right, without the factor, for all a and b.
    /// Only differences matter, so c is 0.
    pub fn cases(&self) -> Vec<Case> {
        let n = self.star_ad.len() as i64;
        let mut cases = Vec::new();
        for a in 0..n {
            // Beginning at b = 1 keeps the spins from being all equal in the first case.
            for b in (1..n).chain([0]) {
                let star = (0..n).map(|d| self.star(a, b, d)).sum();
                cases.push(Case::new(star, self.triangle(a, b)));
            }
        }
        cases
    }

    fn star(&self, a: i64, b: i64, d: i64) -> Complex64 {
        at(self.star_ad, a - d) * at(self.star_bd, b - d) * at(self.star_dc, d)
    }

    fn triangle(&self, a: i64, b: i64) -> Complex64 {
        at(self.triangle_bc, b) * at(self.triangle_ac, a) * at(self.triangle_ab, a - b)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rigid_edge_turns_the_star_into_two_sides_of_the_triangle() {
        // The weight δ forces d = c, and the weight 1 is no edge at all.
        let first = [2.0, 3.0, 5.0].map(Complex64::from);
        let second = [7.0, 11.0, 13.0].map(Complex64::from);
        let relation = StarTriangle {
            star_ad: &first,
            star_bd: &second,
            star_dc: &[1.0, 0.0, 0.0].map(Complex64::from),
            triangle_bc: &second,
            triangle_ac: &first,
            triangle_ab: &[Complex64::ONE; 3],
        };

        let cases = relation.cases();
        let stars: Vec<_> = cases.iter().map(|case| case.left.re as i32).collect();
        assert_eq!(stars, [22, 26, 14, 33, 39, 21, 55, 65, 35]);
        assert!(cases.iter().all(|case| case.left == case.right));
    }
}
