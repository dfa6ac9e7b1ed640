//! The conditions (2) under which a spin model gives a link invariant.
//!
//! A Reidemeister move changes the graph of spins in one small place, in a way that depends on the
//! shading and on the arrows. Each condition says that one such change keeps the sum over states.
//!
//! | Move | In the graph                     | Condition                                    |
//! |------|----------------------------------|----------------------------------------------|
//! | I    | A loop goes                      | (2a) ū±(0) = 1                               |
//! | I    | An edge to a lone spin goes      | (2b) Σ u±(b) / √N = 1                        |
//! | II   | Two parallel edges go            | (2c) u₊(a)·u₋(a) = 1, (2e) ū₊(a)·ū₋(−a) = 1  |
//! | II   | Two edges in a row join the ends | (2d) Σ ū₊(a − b)·ū₋(b) / N = δ(a)            |
//! |      |                                  | (2f) Σ u₊(a − b)·u₋(−b) / N = δ(a)           |
//! | III  | A star becomes a triangle        | (2g)                                         |
//!
//! The sums run over b. Only differences of spins matter, so one spin of each equation is set to 0.

use super::identity::Case;
use super::star_triangle::StarTriangle;
use super::table::at;
use super::{Identity, Weights};
use crate::diagram::Sign::{Minus, Plus};
use num_complex::Complex64;

impl Weights {
    /// The conditions (2a) to (2g) that the Reidemeister moves set.
    pub fn conditions(&self) -> Vec<Identity> {
        let signs = [Plus, Minus];
        let loops = signs.map(|sign| Case::is_one(self.u_bar(sign)[0]));
        let lone_spins = signs.map(|sign| {
            let sum: Complex64 = self.u(sign).iter().sum();
            Case::is_one(sum / self.root_of_n())
        });

        // Counting down ends at the difference 0, so a δ that holds is shown as 1 and not as 0.
        let differences = || (0..self.n() as i64).rev();
        vec![
            Identity::worst("2a", loops),
            Identity::worst("2b", lone_spins),
            Identity::worst("2c", differences().map(|a| self.parallel_u(a))),
            Identity::worst("2d", differences().map(|a| self.u_bar_in_a_row(a))),
            Identity::worst("2e", differences().map(|a| self.parallel_u_bar(a))),
            Identity::worst("2f", differences().map(|a| self.u_in_a_row(a))),
            Identity::worst("2g", self.star_and_triangle()),
        ]
    }

    /// (2c).
    fn parallel_u(&self, a: i64) -> Case {
        Case::is_one(at(self.u(Plus), a) * at(self.u(Minus), a))
    }

    /// (2d).
    fn u_bar_in_a_row(&self, a: i64) -> Case {
        let mean = self.mean(|b| at(self.u_bar(Plus), a - b) * at(self.u_bar(Minus), b));
        Case::is_delta(mean, a)
    }

    /// (2e).
    fn parallel_u_bar(&self, a: i64) -> Case {
        Case::is_one(at(self.u_bar(Plus), a) * at(self.u_bar(Minus), -a))
    }

    /// (2f).
    fn u_in_a_row(&self, a: i64) -> Case {
        let mean = self.mean(|b| at(self.u(Plus), a - b) * at(self.u(Minus), -b));
        Case::is_delta(mean, a)
    }

    /// (2g).
    fn star_and_triangle(&self) -> Vec<Case> {
        let relation = StarTriangle {
            star_ad: self.u(Minus),
            star_bd: self.u_bar(Minus),
            star_dc: self.u_bar(Plus),
            triangle_bc: self.u_bar(Minus),
            triangle_ac: self.u(Minus),
            triangle_ab: self.u(Plus),
        };
        let mut cases = relation.cases();
        for case in &mut cases {
            case.left /= self.root_of_n();
        }
        cases
    }

    /// The mean of `term` over the states of one spin.
    fn mean(&self, term: impl Fn(i64) -> Complex64) -> Complex64 {
        let sum: Complex64 = (0..self.n() as i64).map(term).sum();
        sum / self.n() as f64
    }

    fn root_of_n(&self) -> f64 {
        (self.n() as f64).sqrt()
    }
}

#[cfg(test)]
mod tests {
    use super::super::identity::failing;
    use super::*;

    /// The conditions that fail when the weight at difference 0 of one table is doubled.
    fn spoiled_by_table(n: usize, table: usize) -> Vec<&'static str> {
        let mut tables = Weights::of_limit(n, 1).unwrap().tables().clone();
        tables[table][0] *= 2.0;
        failing(&Weights::new(tables).unwrap().conditions())
    }

    #[test]
    fn a_wrong_weight_spoils_the_conditions_that_name_it() {
        assert_eq!(spoiled_by_table(5, 0), ["2b", "2c", "2f", "2g"]);
        assert_eq!(spoiled_by_table(5, 1), ["2b", "2c", "2f", "2g"]);
        assert_eq!(spoiled_by_table(5, 2), ["2a", "2d", "2e", "2g"]);
        assert_eq!(spoiled_by_table(5, 3), ["2a", "2d", "2e", "2g"]);
    }

    #[test]
    fn every_condition_can_fail_even_with_one_state() {
        assert_eq!(spoiled_by_table(1, 0), ["2b", "2c", "2f", "2g"]);
        assert_eq!(spoiled_by_table(1, 2), ["2a", "2d", "2e", "2g"]);
    }
}
