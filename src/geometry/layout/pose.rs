//! Which way up a piece is shown.

use super::mesh::Mesh;
use crate::geometry::polyline;
use kurbo::{Affine, Point, Vec2};
use std::f64::consts::{FRAC_PI_2, PI};

/// The most crossings among which a mirror line is sought.
const SYMMETRY_LIMIT: usize = 40;

/// Turns `mesh` to match the edges of an earlier picture, or else upright.
pub fn turn(mesh: &mut Mesh, like: Option<&[Vec<Point>]>) {
    let centre = polyline::mean(&mesh.points[..mesh.crossings.len()]);
    // The middle and the head of each edge, from the centre.
    let marks = |path: &[Point]| polyline::divided(path, 2).split_off(1);
    let own = mesh
        .chains
        .iter()
        .flat_map(|chain| marks(&chain.iter().map(|&n| mesh.points[n]).collect::<Vec<_>>()));
    let own: Vec<_> = own.map(|p| p - centre).collect();
    let angle = like.map_or_else(
        || upright(&own, mesh.crossings.len() <= SYMMETRY_LIMIT),
        |paths| {
            let old = mesh.edges.iter().flat_map(|edge| marks(&paths[edge.0]));
            own.iter()
                .zip(old)
                .fold(Vec2::ZERO, |sum, (p, q)| {
                    sum + Vec2::new(p.dot(q.to_vec2()), p.cross(q.to_vec2()))
                })
                .atan2()
        },
    );
    let motion = Affine::translate(-centre.to_vec2()).then_rotate(angle);
    mesh.points
        .iter_mut()
        .for_each(|point| *point = motion * *point);
}

/// The turn that makes a mirror line vertical if there is one, and otherwise the long axis horizontal.
fn upright(marks: &[Vec2], seek_mirror: bool) -> f64 {
    let spread = marks.iter().fold(Vec2::ZERO, |sum, p| {
        sum + Vec2::new(p.x * p.x - p.y * p.y, 2.0 * p.x * p.y)
    });
    let long_axis = spread.atan2() / 2.0;
    let mut best = (f64::INFINITY, -long_axis);
    let size: f64 = marks.iter().map(|p| p.length_squared()).sum();
    for mark in marks
        .iter()
        .filter(|mark| seek_mirror && mark.length() > 0.1)
    {
        let axis = polyline::unit(*mark);
        let miss = |p: &Vec2| {
            let image = axis * (2.0 * p.dot(axis)) - *p;
            marks
                .iter()
                .map(|q| (*q - image).length_squared())
                .fold(f64::INFINITY, f64::min)
        };
        if marks.iter().all(|p| miss(p) < 0.02) {
            // Of several mirror lines, prefer a wide picture, then one with a lobe at the top.
            let tall = (2.0 * (axis.atan2() - long_axis)).cos() * spread.length() / size;
            let score = tall - 0.01 * mark.length();
            if score < best.0 - 1e-4 {
                best = (score, -FRAC_PI_2 - axis.atan2());
            }
        }
    }
    // A picture that would stand much taller than wide lies on its side instead.
    if best.0.is_finite() && best.0 > 0.5 {
        best.1 + PI / 2.0
    } else {
        best.1
    }
}
