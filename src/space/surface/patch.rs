//! A disc or a band as a mesh of its own, lit as a part of the whole.

use super::mesh::{Mesh, Triangle};
use crate::space::{Point, Xyz};
use serde::Serialize;
use std::collections::BTreeMap;

/// Triangles that all face the same way. On a two-sided surface, so do all its patches.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Patch {
    /// Where patches meet each other or the wire, they have exactly the same points.
    pub points: Vec<Xyz>,
    /// A unit vector for each point, on the side from which the triangles turn anticlockwise.
    pub normals: Vec<Xyz>,
    /// Indices into the points.
    pub triangles: Vec<[usize; 3]>,
}

/// A normal at each point of a mesh. Which way it points is left open, as there may be one side.
pub(super) struct Normals<'a> {
    mesh: &'a Mesh,
    pub lines: Vec<Point>,
}

/// As long as twice the triangle's area.
fn normal(mesh: &Mesh, triangle: &Triangle) -> Point {
    let [a, b, c] = triangle.map(|corner| mesh.points[corner]);
    (b - a).cross(c - a)
}

fn agreeing(vector: Point, with: Point) -> Point {
    if vector.dot(with) < 0.0 {
        -vector
    } else {
        vector
    }
}

impl<'a> Normals<'a> {
    pub fn of(mesh: &'a Mesh) -> Self {
        let mut lines = vec![Point::zero(); mesh.points.len()];
        for triangle in mesh.triangles() {
            for &corner in triangle {
                let so_far = lines[corner];
                lines[corner] += agreeing(normal(mesh, triangle), so_far);
            }
        }
        Self { mesh, lines }
    }

    pub fn patch(&self, triangles: &[Triangle]) -> Patch {
        let mut facing = BTreeMap::<usize, Point>::new();
        for triangle in triangles {
            for &corner in triangle {
                *facing.entry(corner).or_default() += normal(self.mesh, triangle);
            }
        }

        let used: Vec<_> = facing.keys().copied().collect();
        let renumbered = |corner| used.partition_point(|&own| own < corner);
        let unit_normal =
            |(&point, &side): (&usize, &Point)| agreeing(self.lines[point], side).normalize();
        Patch {
            points: (used.iter().map(|&own| self.mesh.points[own].to_array())).collect(),
            normals: facing.iter().map(unit_normal).map(Xyz::from).collect(),
            triangles: triangles.iter().map(|own| own.map(renumbered)).collect(),
        }
    }
}
