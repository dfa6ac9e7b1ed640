//! Letting a mesh settle on its wire, without passing through itself.
//!
//! A free film is the smoothest, but knows nothing of the strands in its way. A mesh on a globe
//! has a *refuge*: a creased shape in which each disc sinks steeply beneath all that it covers.
//! Wherever the film clashes, the discs and bands concerned are drawn towards that, ever harder.

use super::film::{Film, Hold};
use super::mesh::Mesh;
use crate::space::Point;
use std::collections::BTreeSet;

/// The stiffnesses with which a patch is drawn back. Each acts over about 1/√stiffness points.
const STIFFNESSES: [f64; 5] = [0.0, 0.015, 0.08, 0.4, 3.0];
const ROUNDS: usize = 6;

impl Mesh {
    /// Whether it has come to rest clear of itself.
    pub fn settle(&mut self, refuge: Option<&[Point]>) -> bool {
        let rounds = if refuge.is_some() { ROUNDS } else { 1 };
        let refuge = refuge.unwrap_or(&self.points).to_vec();
        let film = self.film();
        let patches = self.patches();
        let mut stages = vec![0; patches.len()];

        for _ in 0..rounds {
            let mut holds: Vec<_> = refuge.iter().copied().map(Hold::Fixed).collect();
            for (patch, &stage) in patches.iter().zip(&stages) {
                for &point in patch.range(self.on_wire()..) {
                    holds[point] = Hold::Drawn(STIFFNESSES[stage], refuge[point]);
                }
            }
            self.points = film.settled(&holds);

            let clashes = self.clashes();
            if clashes.is_empty() {
                return true;
            }
            for (patch, stage) in patches.iter().zip(&mut stages) {
                if clashes.iter().any(|point| patch.contains(point)) {
                    *stage = (*stage + 1).min(STIFFNESSES.len() - 1);
                }
            }
        }
        false
    }

    /// The points of a mesh on a globe, with each disc sloping down from every point of its rim. A
    /// disc that starts above another then stays above it, by the triangle inequality.
    pub fn sunk(&self, slope: f64) -> Vec<Point> {
        let mut points = self.points.clone();
        for disc in &self.discs {
            let polar = |&point: &usize| (points[point].normalize(), points[point].length().ln());
            let rim: Vec<_> = disc.outline.iter().map(polar).collect();
            for point in &mut points[disc.inner.clone()] {
                let direction = point.normalize();
                let sunk =
                    |&(from, height): &(Point, f64)| height - slope * (direction - from).length();
                *point = direction * rim.iter().map(sunk).fold(f64::INFINITY, f64::min).exp();
            }
        }
        points
    }

    /// Lets each disc settle on its own rim.
    pub fn stretch_discs(&mut self) {
        let mut holds: Vec<_> = self.points.iter().copied().map(Hold::Fixed).collect();
        for disc in &self.discs {
            holds[disc.inner.clone()].fill(Hold::Free);
        }
        let triangles = self.discs.iter().flat_map(|disc| &disc.triangles);
        self.points = Film::new(&self.layout, triangles).settled(&holds);
    }

    /// The points of each disc, and then of each band.
    fn patches(&self) -> Vec<BTreeSet<usize>> {
        let discs = self.discs.iter().map(|disc| &disc.triangles);
        let all = discs.chain(self.bands.iter().map(|band| &band.triangles));
        all.map(|own| own.iter().flatten().copied().collect())
            .collect()
    }
}
