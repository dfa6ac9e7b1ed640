//! Duality (section 3 of the paper): why both shadings of a diagram give the same invariant.
//!
//! The graphs of the two shadings are dual: each edge of one crosses one edge of the other. For any
//! weights, the partition function Z of a graph is, up to a power of N, that of its dual with the
//! Fourier transforms (4) of the weights. That is (6), and with Euler's formula (7) it becomes (8).
//!
//! In the other shading, though, a crossing of type u has type ū, and the other way round. So the
//! shadings agree, as in (9), if the transform exchanges u and ū. That is the self-duality (19).

use super::identity::Case;
use super::partition::{Bond, sum_over_states};
use super::table::at;
use super::{Identity, Weights};
use crate::diagram::{Diagram, Sign};
use crate::error::Result;
use crate::shading::{GraphEdge, OuterFace, Shading};
use num_complex::Complex64;

impl Weights {
    /// The inversion (5), which holds for any weights, and the two halves of the self-duality
    /// (19), which is special to the chiral Potts weights.
    ///
    /// For N = 1 the transform changes nothing, so (5) is left out.
    pub fn self_duality(&self) -> Vec<Identity> {
        let dual = self.transformed();
        let differences = 0..self.n() as i64;

        // The inverse transform (5) is the transform (4) read at −k.
        let mut inversion = Vec::new();
        for (own, twice) in self.tables().iter().zip(dual.transformed().tables()) {
            for k in differences.clone() {
                inversion.push(Case::new(at(own, k), at(twice, -k)));
            }
        }

        let mut dual_of_u = Vec::new();
        let mut dual_of_u_bar = Vec::new();
        for sign in [Sign::Plus, Sign::Minus] {
            for k in differences.clone() {
                dual_of_u.push(Case::new(at(dual.u(sign), k), at(self.u_bar(sign), -k)));
                dual_of_u_bar.push(Case::new(at(dual.u_bar(sign), k), at(self.u(sign), k)));
            }
        }

        let mut identities = Vec::new();
        if self.n() > 1 {
            identities.push(Identity::worst("5", inversion));
        }
        identities.push(Identity::worst("19 u", dual_of_u));
        identities.push(Identity::worst("19 ubar", dual_of_u_bar));
        identities
    }

    /// (6), (7) and (8), which hold for any weights, and (9), the agreement of the two shadings,
    /// which needs (19). Refused past 10⁸ states in either shading.
    ///
    /// Without crossings no weight takes part, so there is only (7). For N = 1 the transform
    /// changes nothing, so (6) and (8) are left out.
    pub fn duality(&self, diagram: &Diagram) -> Result<Vec<Identity>> {
        let graph = Shading::of(diagram, OuterFace::White);
        let dual = Shading::of(diagram, OuterFace::Shaded);
        let euler = eulers_formula(&graph, &dual);
        if diagram.crossings() == 0 {
            return Ok(vec![euler]);
        }

        let z = self.partition_function(&graph)?;
        let invariant = self.normalised(&graph, z);
        let agreement = Identity::new("9", invariant, self.invariant(&dual)?);
        if self.n() == 1 {
            return Ok(vec![euler, agreement]);
        }

        // (6) has N^(c − S_D) in front, for the c components of the graph and the S_D spins of its
        // dual, and a √N in the weight of every edge.
        let z_dual = self.dual_partition_function(&graph, &dual)?;
        let edges = diagram.crossings() as f64;
        let power = dual.dual_components as f64 - dual.spins() as f64 + edges / 2.0;
        Ok(vec![
            Identity::new("6", z, z_dual * (self.n() as f64).powf(power)),
            euler,
            Identity::new("8", invariant, self.normalised(&dual, z_dual)),
            agreement,
        ])
    }

    /// Z of the `dual` graph, where each edge has the transformed weight of the edge it crosses.
    fn dual_partition_function(&self, graph: &Shading, dual: &Shading) -> Result<Complex64> {
        let transformed = self.transformed();
        let bonds: Vec<_> = (graph.edges.iter().zip(&dual.edges))
            .map(|(edge, crossed)| dual_bond(edge, crossed, transformed.table(edge.kind)))
            .collect();
        sum_over_states(self.n(), dual.spins(), &bonds)
    }
}

/// (7): the two graphs have as many spins as they have components, plus one for each crossing.
fn eulers_formula(graph: &Shading, dual: &Shading) -> Identity {
    let spins = graph.spins() + dual.spins();
    // Each shading counts the components of the other's graph.
    let components = graph.dual_components + dual.dual_components;
    Identity::of_integers("7", spins as i64, (components + graph.edges.len()) as i64)
}

/// `edge` turned a quarter counter-clockwise, so that it lies along the dual graph's edge `across`.
fn dual_bond<'a>(edge: &GraphEdge, across: &GraphEdge, table: &'a [Complex64]) -> Bond<'a> {
    if edge.kind.bar {
        // Top to bottom turns into left to right, which is how `across` runs.
        Bond {
            from: across.from,
            to: across.to,
            table,
        }
    } else {
        // Left to right turns into bottom to top, which is against it.
        Bond {
            from: across.to,
            to: across.from,
            table,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::identity::failing;
    use super::*;
    use crate::parse_link;

    /// Weights with no symmetry, so that an edge which runs the wrong way is noticed.
    fn lopsided() -> Weights {
        let tables = [[1, 2, 4], [3, 1, 2], [2, 5, 1], [1, 1, 3]];
        Weights::new(tables.map(|table| table.map(|w| f64::from(w).into()).to_vec())).unwrap()
    }

    #[test]
    fn any_weights_invert_but_few_are_self_dual() {
        assert_eq!(failing(&lopsided().self_duality()), ["19 u", "19 ubar"]);
        assert!(failing(&Weights::of_limit(4, 1).unwrap().self_duality()).is_empty());
    }

    #[test]
    fn only_the_agreement_of_the_shadings_needs_self_duality() {
        for text in ["braid: 1 1 1 -2 1 -2", "T(2,3) ⊔ unknot"] {
            let identities = lopsided().duality(&parse_link(text).unwrap()).unwrap();
            assert_eq!(failing(&identities), ["9"], "{text}");
        }
    }
}
