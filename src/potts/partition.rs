//! The partition function Z of a spin model with any weights, and its normalisation (3).
//!
//! Z is the sum, over all states of the spins, of the product of the weights of all edges. Adding
//! one number to every spin changes no difference, so the last spin is held at 0 and the sum is
//! multiplied by N.
//!
//! For example, two spins with one edge between them, whose table is (2, 3, 5), have Z = 3·10.

use super::Weights;
use crate::error::Result;
use crate::gauss_sum::count_states;
use crate::shading::{GraphEdge, Shading};
use num_complex::Complex64;

/// An edge between two spins, with its weights for the difference `from` − `to`.
pub(super) struct Bond<'a> {
    pub from: usize,
    pub to: usize,
    pub table: &'a [Complex64],
}

impl Weights {
    /// (3), which is a link invariant if the weights meet the [conditions](Self::conditions).
    /// Refused past 10⁸ states.
    pub fn invariant(&self, shading: &Shading) -> Result<Complex64> {
        Ok(self.normalised(shading, self.partition_function(shading)?))
    }

    /// Z, with the weight of its own type on every edge of the shading's graph.
    pub(super) fn partition_function(&self, shading: &Shading) -> Result<Complex64> {
        let bond = |edge: &GraphEdge| Bond {
            from: edge.from,
            to: edge.to,
            table: self.table(edge.kind),
        };
        let bonds: Vec<_> = shading.edges.iter().map(bond).collect();
        sum_over_states(self.n(), shading.spins(), &bonds)
    }

    /// N^((c_D − S − 2)/2)·Z, which is 1 for the unknot.
    pub(super) fn normalised(&self, shading: &Shading, z: Complex64) -> Complex64 {
        let power = (shading.dual_components as f64 - shading.spins() as f64 - 2.0) / 2.0;
        z * (self.n() as f64).powf(power)
    }
}

/// Z for at least one spin of `n` states, joined by `bonds`.
pub(super) fn sum_over_states(n: usize, spins: usize, bonds: &[Bond]) -> Result<Complex64> {
    let mut state = vec![0; spins];
    let mut sum = Complex64::ZERO;
    // The count runs out just before the last spin would move.
    for _ in 0..count_states(n as u64, spins - 1)? {
        let weight = |bond: &Bond| bond.table[(state[bond.from] + n - state[bond.to]) % n];
        sum += bonds.iter().map(weight).product::<Complex64>();
        advance(&mut state, n);
    }
    Ok(sum * n as f64)
}

/// Goes to the next state, as an odometer does. The first spin counts fastest.
fn advance(state: &mut [usize], n: usize) {
    for spin in state {
        *spin = (*spin + 1) % n;
        if *spin != 0 {
            return;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Z for three states, with the table (2, 3, 5) on each of the `edges`.
    fn z(spins: usize, edges: &[(usize, usize)]) -> f64 {
        let table = &[2.0, 3.0, 5.0].map(Complex64::from);
        let bond = |&(from, to): &(usize, usize)| Bond { from, to, table };
        let bonds: Vec<_> = edges.iter().map(bond).collect();
        sum_over_states(3, spins, &bonds).unwrap().re
    }

    #[test]
    fn one_edge_sums_its_table() {
        assert_eq!(z(2, &[(0, 1)]), 30.0);
    }

    #[test]
    fn the_direction_of_an_edge_matters() {
        assert_eq!(z(2, &[(0, 1), (0, 1)]), 3.0 * (4.0 + 9.0 + 25.0));
        assert_eq!(z(2, &[(0, 1), (1, 0)]), 3.0 * (4.0 + 15.0 + 15.0));
    }

    #[test]
    fn free_spins_count_their_states_and_a_loop_has_difference_zero() {
        assert_eq!(z(3, &[]), 27.0);
        assert_eq!(z(1, &[(0, 0)]), 6.0);
    }
}
