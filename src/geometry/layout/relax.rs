//! Lowers the energy by L-BFGS, preconditioned by the mesh's Laplacian so that whole regions move together.

use super::cholesky::Laplacian;
use super::energy::Energy;
use super::mesh::Mesh;
use crate::algebra::Progress;
use kurbo::{Point, Vec2};

/// Steps that L-BFGS remembers.
const MEMORY: usize = 6;
/// Steps between updates of the preconditioner.
const ROUND: usize = 25;
/// A bound on nodes × rounds in one stage.
const EFFORT: usize = 130_000;
/// The longest segment in the second, finer stage.
const LONGEST: f64 = 0.5;

/// Relaxes in two stages, and says whether the mesh has opened out, with no segment left tiny.
pub fn relax(mesh: &mut Mesh, progress: Progress) -> bool {
    let rounds =
        |mesh: &Mesh| (3 + mesh.crossings.len().isqrt() / 2).min(EFFORT / mesh.points.len());
    descend(mesh, rounds(mesh), &|part| progress(part / 2.0));
    if mesh
        .segments()
        .iter()
        .any(|&(a, b)| mesh.points[a].distance(mesh.points[b]) < 0.005)
    {
        return false;
    }
    mesh.subdivide(&|_, length| (length / LONGEST).ceil().min(4.0) as usize);
    descend(mesh, rounds(mesh), &|part| progress(0.5 + part / 2.0));
    true
}

fn dot(a: &[Vec2], b: &[Vec2]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a.x * b.x + a.y * b.y).sum()
}

fn add(to: &mut [Vec2], times: f64, other: &[Vec2]) {
    for (to, other) in to.iter_mut().zip(other) {
        to.x += times * other.x;
        to.y += times * other.y;
    }
}

/// One remembered step: the move, the change of gradient, and their product.
type Memory = (Vec<Vec2>, Vec<Vec2>, f64);

fn descend(mesh: &mut Mesh, rounds: usize, progress: Progress) {
    let (energy, segments, mut x) = (Energy::new(mesh), mesh.segments(), mesh.points.clone());
    let evaluate = |x: &[Point]| {
        let mut gradient = vec![Vec2::ZERO; x.len()];
        energy
            .evaluate(x, &mut gradient)
            .map(|value| (value, gradient))
    };
    let Some((mut value, mut gradient)) = evaluate(&x) else {
        return;
    };
    let mut laplacian = Laplacian::new(x.len(), &segments);
    let mut scale = 0.02;
    for round in 0..rounds {
        progress(round as f64 / rounds as f64);
        let weights: Vec<_> = segments
            .iter()
            .map(|&(a, b)| 1.0 / x[a].distance_squared(x[b]).min(0.25))
            .collect();
        laplacian.factor(&weights, &vec![1.0 / x.len() as f64; x.len()]);
        let (mut memory, before): (Vec<Memory>, f64) = (Vec::new(), value);
        for _ in 0..ROUND {
            let mut step = direction(&gradient, &memory, &laplacian, scale);
            let mut attempts = (0..30).map(|_| {
                let moved: Vec<_> = x.iter().zip(&step).map(|(&p, &d)| p - d).collect();
                let outcome = evaluate(&moved)
                    .filter(|(lower, _)| *lower <= value - 1e-4 * dot(&step, &gradient));
                if outcome.is_none() {
                    step.iter_mut().for_each(|d| *d *= 0.35);
                }
                outcome.map(|outcome| (moved, outcome))
            });
            let Some((moved, (lower, next))) = attempts.find_map(|attempt| attempt) else {
                break;
            };
            add(&mut gradient, -1.0, &next);
            let product = dot(&step, &gradient);
            if product > 0.0 {
                if memory.len() < 2 || memory.len() == MEMORY {
                    scale = product / dot(&gradient, &laplacian.solve(&gradient));
                }
                if memory.len() == MEMORY {
                    memory.remove(0);
                }
                memory.push((step, gradient, product));
            }
            (x, value, gradient) = (moved, lower, next);
        }
        if before - value < 1e-4 * mesh.crossings.len() as f64 {
            break;
        }
    }
    mesh.points = x;
}

/// The two-loop recursion: the remembered inverse Hessian times the gradient.
fn direction(gradient: &[Vec2], memory: &[Memory], laplacian: &Laplacian, scale: f64) -> Vec<Vec2> {
    let mut rest = gradient.to_vec();
    let mut shares = Vec::new();
    for (step, change, product) in memory.iter().rev() {
        let share = dot(step, &rest) / product;
        add(&mut rest, -share, change);
        shares.push(share);
    }
    let mut result = laplacian.solve(&rest);
    result.iter_mut().for_each(|d| *d *= scale);
    for ((step, change, product), share) in memory.iter().zip(shares.iter().rev()) {
        let correction = share - dot(change, &result) / product;
        add(&mut result, correction, step);
    }
    result
}
