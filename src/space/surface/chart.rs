//! Lines on the discs, drawn through a map of each to the unit disc.
//!
//! The map lays a disc's outline round the unit circle, and lets its film settle inside. By Tutte's
//! theorem it is one-to-one. So radii become lines that meet only at the centre, and a smaller
//! circle becomes a ring just inside the outline.

use super::film::Hold;
use super::mesh::{DiscMesh, Mesh};
use crate::space::Point;
use std::f64::consts::TAU;

/// The radius of the circle whose image shows a disc's own.
const RING: f64 = 0.8;

pub(super) struct Charts<'a> {
    mesh: &'a Mesh,
    /// Where each point of a disc is in the unit disc, with z = 0.
    places: Vec<Point>,
}

impl<'a> Charts<'a> {
    pub fn of(mesh: &'a Mesh) -> Self {
        let mut holds = vec![Hold::Fixed(Point::zero()); mesh.points.len()];
        for disc in &mesh.discs {
            let at = |index: usize| mesh.points[disc.outline[index % disc.outline.len()]];
            let step = |index: usize| (at(index + 1) - at(index)).length();
            let length: f64 = (0..disc.outline.len()).map(step).sum();
            let mut walked = 0.0;
            for (index, &point) in disc.outline.iter().enumerate() {
                let (sine, cosine) = (TAU * walked / length).sin_cos();
                holds[point] = Hold::Fixed(Point::new(cosine, sine, 0.0));
                walked += step(index);
            }
            holds[disc.inner.clone()].fill(Hold::Free);
        }
        let places = mesh.film().settled(&holds);
        Self { mesh, places }
    }

    /// The point of a disc that is mapped nearest to the origin.
    pub fn centre(&self, disc: &DiscMesh) -> usize {
        let distance = |point: &usize| self.places[*point].length();
        (disc.inner.clone())
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .expect("a disc has an inner point")
    }

    /// The line from the centre to a point of the outline, with both.
    pub fn spoke(&self, disc: &DiscMesh, end: usize) -> Vec<Point> {
        let centre = self.centre(disc);
        let origin = self.places[centre];
        let ray = self.places[end] - origin;
        let part = |place: Point| ray.dot(place - origin) / ray.square_length();

        let mut cuts = self.contour(disc, |place| ray.cross(place - origin).z, part);
        cuts.retain(|&(part, _)| (0.001..0.999).contains(&part));
        let inner = cuts.into_iter().map(|(_, point)| point);
        let [first, last] = [centre, end].map(|point| [self.mesh.points[point]]);
        first.into_iter().chain(inner).chain(last).collect()
    }

    /// A closed line inside the outline, in the same direction.
    pub fn ring(&self, disc: &DiscMesh) -> Vec<Point> {
        let angle = |place: Point| place.y.atan2(place.x);
        let cuts = self.contour(disc, |place| place.length() - RING, angle);
        cuts.into_iter().map(|(_, point)| point).collect()
    }

    /// Where `level` is zero on the sides of a disc's triangles, each after its `order`, sorted.
    fn contour(
        &self,
        disc: &DiscMesh,
        level: impl Fn(Point) -> f64,
        order: impl Fn(Point) -> f64,
    ) -> Vec<(f64, Point)> {
        let mut cuts = Vec::new();
        for &[a, b, c] in &disc.triangles {
            for [from, to] in [[a, b], [b, c], [c, a]] {
                // An inner side is in two triangles, and rises in just one of them.
                let [low, high] = [from, to].map(|end| level(self.places[end]));
                if low < 0.0 && high >= 0.0 {
                    let cut = |of: &[Point]| of[from].lerp(of[to], low / (low - high));
                    cuts.push((order(cut(&self.places)), cut(&self.mesh.points)));
                }
            }
        }
        cuts.sort_by(|a, b| a.0.total_cmp(&b.0));
        cuts
    }
}
