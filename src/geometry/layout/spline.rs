//! From the mesh's straight segments to smooth curves.

use super::mesh::Mesh;
use crate::geometry::{SPACING, polyline};
use kurbo::{Affine, CubicBez, ParamCurve, Point, Vec2};

/// Samples in each segment of the mesh.
const SAMPLES: usize = 8;
/// The most that a finished curve turns at one vertex, in radians.
const SHARPEST: f64 = 0.2;

/// Sets the path of each edge of `mesh`. With `slack` 1 it is a round spline through the nodes; with 0, the mesh.
pub fn trace(mesh: &Mesh, slack: f64, paths: &mut [Vec<Point>]) {
    if mesh.crossings.is_empty() {
        // Clockwise if the outside is on the left.
        let sense = if mesh.faces[0][0].1 { 1.0 } else { -1.0 };
        let on_circle =
            |k: u8| (Vec2::from_angle(sense * std::f64::consts::TAU * f64::from(k) / 240.0) * 0.8).to_point();
        paths[mesh.edges[0].0] = (0..=240).map(on_circle).collect();
        return;
    }
    // The nodes of each chain with one more at each end, across the crossing.
    let mut extended: Vec<_> = mesh.chains.iter().map(|chain| [&[0], &chain[..], &[0]].concat()).collect();
    for (walks, around) in mesh.crossings.iter().zip(mesh.neighbours()) {
        for (slot, &(chain, forwards)) in walks.iter().enumerate() {
            let end = if forwards { 0 } else { extended[chain].len() - 1 };
            extended[chain][end] = around[(slot + 2) % 4];
        }
    }
    // The tangent at b of the circle through a, b and c.
    let tangent = |a: Point, b: Point, c: Point| {
        polyline::unit((b - a) / a.distance_squared(b) + (c - b) / b.distance_squared(c))
    };
    for (nodes, edge) in extended.iter().zip(&mesh.edges) {
        let mut path = vec![mesh.points[nodes[1]]];
        for window in nodes.windows(4) {
            let [a, b, c, d] = [0, 1, 2, 3].map(|k| mesh.points[window[k]]);
            let (out, back) = (tangent(a, b, c), tangent(b, c, d));
            // The handle length that makes a circular arc.
            let handle = slack * b.distance(c) * 2.0 / (3.0 + 1.5 * (out + back).length());
            let arc = CubicBez::new(b, b + out * handle, c - back * handle, c);
            path.extend((1..=SAMPLES).map(|k| arc.eval(k as f64 / SAMPLES as f64)));
        }
        paths[edge.0] = path;
    }
}

/// One component as a closed polyline in pixels, from the paths of its edges. It starts inside its first edge and has
/// no vertex at a crossing. If `even`, its vertices are evenly spaced along each edge.
pub fn sample(paths: &[Vec<Point>], to_pixels: Affine, even: bool) -> Vec<Point> {
    let mut ring = Vec::new();
    for path in paths {
        let path: Vec<_> = path.iter().map(|&p| to_pixels * p).collect();
        if !even {
            ring.extend(&path[1..path.len() - 1]);
            continue;
        }
        let curvature = |w: &[Point]| {
            (polyline::unit(w[2] - w[1]) - polyline::unit(w[1] - w[0])).length() * 2.0 / w[0].distance(w[2])
        };
        let spacing = (SHARPEST / path.windows(3).map(curvature).fold(0.0, f64::max)).clamp(1.0, SPACING);
        let parts = ((polyline::length(&path) / spacing).ceil() as usize).max(3);
        ring.extend(polyline::divided(&path, 2 * parts).into_iter().skip(1).step_by(2));
    }
    ring
}
