//! A first planar picture: Tutte's embedding of the triangulated mesh, reweighted until nothing crowds.

use super::cholesky::Laplacian;
use super::mesh::Mesh;
use crate::geometry::polyline;
use kurbo::{Point, Vec2};

/// Sets the points of `mesh` to an embedding with about one unit of area for each crossing.
pub fn embed(mesh: &mut Mesh) {
    // Each corner is cut off by a chord, and what is left of an inner face is a fan about a new centre.
    let mut triangles = Vec::new();
    for (crossing, around) in mesh.neighbours().into_iter().enumerate() {
        triangles.extend((0..4).map(|slot| [crossing, around[slot], around[(slot + 1) % 4]]));
    }
    let rim = |face: &Vec<_>| -> Vec<usize> {
        face.iter().flat_map(|&walk| mesh.nodes(walk)).filter(|&node| node >= mesh.crossings.len()).collect()
    };
    let mut size = mesh.points.len();
    for rim in mesh.faces[1..].iter().map(rim) {
        triangles.extend((0..rim.len()).map(|k| [size, rim[k], rim[(k + 1) % rim.len()]]));
        size += 1;
    }
    let edges: Vec<_> = triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]).collect();

    let hull = rim(&mesh.faces[0]);
    let radius = (mesh.crossings.len() as f64 / 2.0).sqrt() + 0.5;
    let (mut ground, mut pull) = (vec![0.0; size], vec![Vec2::ZERO; size]);
    for (k, &node) in hull.iter().enumerate() {
        ground[node] = 1e20;
        pull[node] = Vec2::from_angle(std::f64::consts::TAU * k as f64 / hull.len() as f64) * radius * ground[node];
    }
    let fair_area = std::f64::consts::PI * radius * radius / triangles.len() as f64;
    let mut laplacian = Laplacian::new(size, &edges);
    let mut weights = vec![1.0; edges.len()];
    let mut best = f64::NEG_INFINITY;
    for round in 0..150 {
        laplacian.factor(&weights, &ground);
        let points: Vec<Point> = laplacian.solve(&pull).into_iter().map(Vec2::to_point).collect();
        let areas: Vec<_> = triangles.iter().map(|t| polyline::area(&t.map(|node| points[node])) / fair_area).collect();
        let least = areas.iter().copied().fold(f64::INFINITY, f64::min);
        if least > best {
            best = least;
            let count = mesh.points.len();
            mesh.points.copy_from_slice(&points[..count]);
        }
        if least > 0.02 || (round > 20 && best > 1e-4) {
            break;
        }
        // Roomy places pull harder, and so give up room to crowded ones.
        let mut room = vec![(0.0, 0.0); size];
        for (triangle, area) in triangles.iter().zip(&areas) {
            triangle.iter().for_each(|&node| room[node] = (room[node].0 + area, room[node].1 + 1.0));
        }
        for (weight, &(a, b)) in weights.iter_mut().zip(&edges) {
            *weight *= ((room[a].0 + room[b].0) / (room[a].1 + room[b].1)).clamp(1e-12, 1e3).sqrt().sqrt();
        }
        let heaviest = weights.iter().copied().fold(0.0, f64::max);
        weights.iter_mut().for_each(|weight| *weight = (*weight / heaviest).max(1e-250));
    }
}
