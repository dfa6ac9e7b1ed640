//! From the mesh's straight segments to smooth curves.

use super::mesh::Mesh;
use crate::geometry::polyline;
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
        let on_circle = |k: u8| {
            (Vec2::from_angle(sense * std::f64::consts::TAU * f64::from(k) / 240.0) * 0.8)
                .to_point()
        };
        paths[mesh.edges[0].0] = (0..=240).map(on_circle).collect();
        return;
    }
    // The nodes of each chain with one more at each end, across the crossing.
    let mut extended: Vec<_> = mesh
        .chains
        .iter()
        .map(|chain| [&[0], &chain[..], &[0]].concat())
        .collect();
    for (walks, around) in mesh.crossings.iter().zip(mesh.neighbours()) {
        for (slot, &(chain, forwards)) in walks.iter().enumerate() {
            let end = if forwards {
                0
            } else {
                extended[chain].len() - 1
            };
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
/// no vertex at a crossing. Its vertices are about `spacing` apart, and closer in bends.
pub fn sample(paths: &[Vec<Point>], to_pixels: Affine, spacing: f64) -> Vec<Point> {
    let mut ring = Vec::new();
    for path in paths {
        let path: Vec<_> = path.iter().map(|&p| to_pixels * p).collect();
        // How many vertices each step of the path deserves.
        let heading = |k: usize| polyline::unit(path[k + 1] - path[k]);
        let bend = |k: usize| {
            (heading((k + 1).min(path.len() - 2)) - heading(k.saturating_sub(1))).length() / 2.0
        };
        let shares: Vec<_> = (0..path.len() - 1)
            .map(|k| (path[k].distance(path[k + 1]) / spacing).max(bend(k) / SHARPEST))
            .collect();
        let total: f64 = shares.iter().sum();
        let step = total / total.ceil().max(3.0);
        let mut due = step / 2.0;
        for (pair, share) in path.windows(2).zip(shares) {
            while due < share {
                ring.push(pair[0].lerp(pair[1], due / share));
                due += step;
            }
            due -= share;
        }
    }
    ring
}
