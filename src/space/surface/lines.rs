//! Smoothing a line that lies on a mesh, without letting it leave.

use crate::space::{Point, Xyz};
use rstar::RTree;
use rstar::primitives::GeomWithData;

/// The line's corners are cut so often, and then it is put back on the mesh; and all that so often.
const CUTS: usize = 8;
const ROUNDS: usize = 6;

pub(super) struct Smoother(RTree<GeomWithData<Xyz, Point>>);

impl Smoother {
    /// Given the points of a mesh, and a normal at each.
    pub fn new(points: &[Point], normals: &[Point]) -> Self {
        let entry = |(point, normal): (&Point, &Point)| {
            GeomWithData::new(point.to_array(), normal.normalize())
        };
        Self(RTree::bulk_load(
            points.iter().zip(normals).map(entry).collect(),
        ))
    }

    /// Its ends stay.
    pub fn smoothed(&self, mut line: Vec<Point>) -> Vec<Xyz> {
        for _ in 0..ROUNDS {
            for _ in 0..CUTS {
                for (index, three) in line.clone().windows(3).enumerate() {
                    line[index + 1] = (three[0] + three[1] * 2.0 + three[2]) / 4.0;
                }
            }
            line = line.into_iter().map(|own| self.put_back(own)).collect();
        }
        line.into_iter().map(Xyz::from).collect()
    }

    /// The nearest point in the tangent plane at the nearest point of the mesh.
    fn put_back(&self, point: Point) -> Point {
        let nearest = (self.0.nearest_neighbor(&point.to_array())).expect("a mesh has points");
        point - nearest.data * nearest.data.dot(point - Point::from(*nearest.geom()))
    }
}
