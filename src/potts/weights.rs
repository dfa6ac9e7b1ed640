//! The four weights of a spin model, the conditions (2) on them, and its partition function.

use super::{Identity, at, check_size, fourier, omega, star_triangle};
use crate::diagram::Diagram;
use crate::error::{Result, refuse};
use crate::gauss_sum::count_states;
use crate::shading::{CrossingType, Shading};
use num_complex::Complex64;
use std::f64::consts::PI;

/// u₊, u₋, ū₊ and ū₋ of (1), each for the differences 0 to N − 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Weights([Vec<Complex64>; 4]);

/// An edge between two spins, with its weight for their difference.
type Bond<'a> = (usize, usize, &'a [Complex64]);

impl Weights {
    /// Any weights, as four tables of one length.
    pub fn new(tables: [Vec<Complex64>; 4]) -> Result<Self> {
        check_size(tables[0].len())?;
        if tables.iter().any(|table| table.len() != tables[0].len()) {
            refuse!("The four tables of weights must have one length.");
        }
        Ok(Self(tables))
    }

    /// (17) with (18); for ℓ = 0, (20).
    pub fn of_limit(n: usize, ell: i32) -> Result<Self> {
        check_size(n)?;
        let l = f64::from(ell);
        let table = |weight: &dyn Fn(f64) -> Complex64| {
            (0..n)
                .map(|k| weight(k as f64) * Complex64::cis(PI * k as f64))
                .collect()
        };
        let u = |sign: f64| {
            table(&|k| Self::normalisation(n, ell, sign) * omega(n, sign * (k * l + k * k / 2.0)))
        };
        let bar = |sign: f64| table(&|k| omega(n, k * l - sign * k * k / 2.0));
        Self::new([u(1.0), u(-1.0), bar(1.0), bar(-1.0)])
    }

    /// A± of (18).
    pub(super) fn normalisation(n: usize, ell: i32, sign: f64) -> Complex64 {
        let l = f64::from(ell);
        omega(n, sign * l * l / 2.0) * Complex64::cis(PI * (l + sign * (n as f64 - 1.0) / 4.0))
    }

    /// u₊, u₋, ū₊, ū₋.
    pub fn tables(&self) -> &[Vec<Complex64>; 4] {
        &self.0
    }

    fn n(&self) -> usize {
        self.0[0].len()
    }

    fn table(&self, kind: CrossingType) -> &[Complex64] {
        &self.0[2 * usize::from(kind.bar) + usize::from(!kind.sign.is_plus())]
    }

    /// The conditions (2a) to (2g) that the Reidemeister moves set.
    pub fn conditions(&self) -> Vec<Identity> {
        let [up, um, bp, bm] = &self.0;
        let (n, one) = (self.n() as i64, Complex64::ONE);
        let root = (n as f64).sqrt();
        let each = |label, sides: &dyn Fn(i64) -> (Complex64, Complex64)| {
            Identity::worst(label, &mut (0..n).rev().map(sides))
        };
        let mean = |term: &dyn Fn(i64) -> Complex64| (0..n).map(term).sum::<Complex64>() / n as f64;
        let delta = |a: i64| Complex64::from(f64::from(a == 0));
        vec![
            Identity::worst("2a", &mut [bp, bm].map(|bar| (bar[0], one)).into_iter()),
            Identity::worst(
                "2b",
                &mut [up, um]
                    .map(|u| (u.iter().sum::<Complex64>() / root, one))
                    .into_iter(),
            ),
            each("2c", &|a| (at(up, a) * at(um, a), one)),
            each("2d", &|a| (mean(&|b| at(bp, a - b) * at(bm, b)), delta(a))),
            each("2e", &|a| (at(bp, a) * at(bm, -a), one)),
            each("2f", &|a| (mean(&|b| at(up, a - b) * at(um, -b)), delta(a))),
            Identity::worst(
                "2g",
                &mut star_triangle([um, bm, bp], [bm, um, up])
                    .map(|(left, right)| (left / root, right)),
            ),
        ]
    }

    /// The inversion (5), and the self-duality (19), which holds for the chiral Potts weights only.
    pub fn self_duality(&self) -> Vec<Identity> {
        let n = self.n() as i64;
        let duals = self.0.each_ref().map(|table| fourier(table));
        let back = duals.each_ref().map(|table| fourier(table));
        let each = |label, count: i64, sides: &dyn Fn(usize, i64) -> (Complex64, Complex64)| {
            Identity::worst(
                label,
                &mut (0..count * n).map(|k| sides((k / n) as usize, k % n)),
            )
        };
        vec![
            each("5", 4, &|which, k| {
                (at(&self.0[which], k), at(&back[which], -k))
            }),
            each("19 u", 2, &|which, k| {
                (at(&duals[which], k), at(&self.0[which + 2], -k))
            }),
            each("19 ubar", 2, &|which, k| {
                (at(&duals[which + 2], k), at(&self.0[which], k))
            }),
        ]
    }

    /// The weight of each crossing when the shaded faces have these spins.
    pub fn of_state(&self, shading: &Shading, spins: &[i64]) -> Result<Vec<Complex64>> {
        if spins.len() != shading.spins() {
            refuse!(
                "This shading has {} spins, not {}.",
                shading.spins(),
                spins.len()
            );
        }
        Ok(shading
            .edges
            .iter()
            .map(|edge| at(self.table(edge.kind), spins[edge.from] - spins[edge.to]))
            .collect())
    }

    /// Z, by summing over the states of all spins but the last, which only repeats them N times.
    fn partition(&self, spins: usize, bonds: &[Bond]) -> Result<Complex64> {
        let (n, mut state, mut sum) = (self.n(), vec![0; spins], Complex64::ZERO);
        for _ in 0..count_states(n as u64, spins - 1)? {
            sum += bonds
                .iter()
                .map(|&(a, b, table)| table[(state[a] + n - state[b]) % n])
                .product::<Complex64>();
            for spin in &mut state {
                *spin = (*spin + 1) % n;
                if *spin != 0 {
                    break;
                }
            }
        }
        Ok(sum * n as f64)
    }

    fn normalised(&self, shading: &Shading, z: Complex64) -> Complex64 {
        z * (self.n() as f64)
            .powf((shading.dual_components as f64 - shading.spins() as f64 - 2.0) / 2.0)
    }

    fn partition_of(&self, shading: &Shading) -> Result<Complex64> {
        self.partition(
            shading.spins(),
            &shading
                .edges
                .iter()
                .map(|e| (e.from, e.to, self.table(e.kind)))
                .collect::<Vec<_>>(),
        )
    }

    /// (3), which is a link invariant if the weights meet the conditions.
    pub fn invariant(&self, shading: &Shading) -> Result<Complex64> {
        Ok(self.normalised(shading, self.partition_of(shading)?))
    }

    /// (6), (7) and (8), which hold for any weights, and the agreement of the two shadings, which needs (19).
    pub fn duality(&self, diagram: &Diagram) -> Result<Vec<Identity>> {
        let (graph, dual) = (Shading::new(diagram, false), Shading::new(diagram, true));
        let transformed = Self(self.0.each_ref().map(|table| fourier(table)));
        // Each dual edge is its own edge turned a quarter counter-clockwise.
        let bonds = graph.edges.iter().zip(&dual.edges).map(|(own, other)| {
            let (from, to) = if own.kind.bar {
                (other.from, other.to)
            } else {
                (other.to, other.from)
            };
            (from, to, transformed.table(own.kind))
        });
        let (z, z_dual) = (
            self.partition_of(&graph)?,
            self.partition(dual.spins(), &bonds.collect::<Vec<_>>())?,
        );
        let count = |value: usize| Complex64::from(value as f64);
        let (c, c_dual, edges) = (
            dual.dual_components,
            graph.dual_components,
            diagram.crossings(),
        );
        let factor = (self.n() as f64).powf(c as f64 - dual.spins() as f64 + edges as f64 / 2.0);
        Ok(vec![
            Identity::new("6", z, z_dual * factor),
            Identity::new(
                "7",
                count(graph.spins() + dual.spins()),
                count(c + c_dual + edges),
            ),
            Identity::new(
                "8",
                self.normalised(&graph, z),
                self.normalised(&dual, z_dual),
            ),
            Identity::new("9", self.normalised(&graph, z), self.invariant(&dual)?),
        ])
    }
}
