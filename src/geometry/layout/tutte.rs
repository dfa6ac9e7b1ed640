//! A first planar picture: Tutte's embedding of the triangulated mesh.
//! It has all the diagram's symmetry, but shrinks exponentially with the depth of nesting.

use super::cholesky::Laplacian;
use super::mesh::Mesh;
use crate::geometry::polyline;
use kurbo::{Point, Vec2};

/// How much springs weaken with depth, and the least share of its fair area that a triangle may then have.
const ATTEMPTS: [(f64, f64); 3] = [(1.0, 1e-5), (0.8, 1e-10), (0.6, 1e-10)];

/// Sets the points of `mesh` to an embedding with about one unit of area for each crossing.
/// Says whether it has room enough to start from.
pub fn embed(mesh: &mut Mesh) -> bool {
    // Each corner is cut off by a chord, and what is left of an inner face is a fan about a new centre.
    let mut triangles = Vec::new();
    for (crossing, around) in mesh.neighbours().into_iter().enumerate() {
        triangles.extend((0..4).map(|slot| [crossing, around[slot], around[(slot + 1) % 4]]));
    }
    let rim = |face: &Vec<_>| -> Vec<usize> {
        face.iter()
            .flat_map(|&walk| mesh.nodes(walk))
            .filter(|&node| node >= mesh.crossings.len())
            .collect()
    };
    let mut size = mesh.points.len();
    for rim in mesh.faces[1..].iter().map(rim) {
        triangles.extend((0..rim.len()).map(|k| [size, rim[k], rim[(k + 1) % rim.len()]]));
        size += 1;
    }
    let edges: Vec<_> = triangles
        .iter()
        .flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)])
        .collect();

    let hull = rim(&mesh.faces[0]);
    let radius = (mesh.crossings.len() as f64 / 2.0).sqrt() + 0.5;
    let (mut ground, mut pull) = (vec![0.0; size], vec![Vec2::ZERO; size]);
    for (k, &node) in hull.iter().enumerate() {
        ground[node] = 1e20;
        pull[node] = Vec2::from_angle(std::f64::consts::TAU * k as f64 / hull.len() as f64)
            * radius
            * ground[node];
    }
    let fair_area = std::f64::consts::PI * radius * radius / triangles.len() as f64;
    let mut laplacian = Laplacian::new(size, &edges);
    let depth = depths(size, &edges, &hull);
    // Springs that weaken inwards hold nested parts open.
    for (weakening, crowded) in ATTEMPTS {
        let weights: Vec<_> = edges
            .iter()
            .map(|&(a, b)| weakening.powi((depth[a] + depth[b]).min(600)))
            .collect();
        laplacian.factor(&weights, &ground);
        let points: Vec<Point> = laplacian
            .solve(&pull)
            .into_iter()
            .map(Vec2::to_point)
            .collect();
        if triangles.iter().all(|triangle| {
            polyline::area(&triangle.map(|node| points[node])) > crowded * fair_area
        }) {
            let count = mesh.points.len();
            mesh.points.copy_from_slice(&points[..count]);
            return true;
        }
    }
    false
}

/// The fewest edges between each node and the hull.
fn depths(size: usize, edges: &[(usize, usize)], hull: &[usize]) -> Vec<i32> {
    let mut neighbours = vec![Vec::new(); size];
    edges.iter().for_each(|&(a, b)| neighbours[a].push(b));
    let (mut depth, mut queue, mut next) = (vec![-1; size], hull.to_vec(), 0);
    hull.iter().for_each(|&node| depth[node] = 0);
    while let Some(&node) = queue.get(next) {
        next += 1;
        for &other in &neighbours[node] {
            if depth[other] < 0 {
                depth[other] = depth[node] + 1;
                queue.push(other);
            }
        }
    }
    depth
}
