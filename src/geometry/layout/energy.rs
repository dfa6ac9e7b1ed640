//! What makes a picture good, as a number to lower: short, straight strands that cross squarely and keep apart,
//! round faces with room inside. A picture of any other diagram is ruled out.

use super::mesh::Mesh;
use crate::geometry::polyline::{self, left_of, turn};
use kurbo::{Point, Rect, Vec2};

// The weights were chosen by eye, on sheets made with the `contact_sheet` example.
/// The cost of an edge's length, and of its square.
const TENSION: (f64, f64) = (1.3, 0.25);
const STIFFNESS: f64 = 0.5;
/// Keeps the cost of a bend finite however small it is drawn.
const SHORTEST_BEND: f64 = 0.04;
const SQUARENESS: f64 = 0.8;
/// The gas in a face for each side, and beyond that.
const GAS: (f64, f64) = (0.3, 1.2);
/// The range and strength of the barrier between strands, between crossings, and between the ends of a segment.
const STRANDS: (f64, f64) = (0.65, 0.5);
const CROSSINGS: (f64, f64) = (1.4, 2.0);
const NODES: (f64, f64) = (0.15, 0.1);

pub struct Energy<'a> {
    mesh: &'a Mesh,
    /// Three nodes in a row along a strand.
    bends: Vec<[usize; 3]>,
    neighbours: Vec<[usize; 4]>,
    /// The nodes round each inner face.
    rings: Vec<Vec<usize>>,
}

impl<'a> Energy<'a> {
    pub fn new(mesh: &'a Mesh) -> Self {
        let neighbours = mesh.neighbours();
        let mut bends: Vec<_> = mesh
            .chains
            .iter()
            .flat_map(|chain| chain.windows(3).map(|w| [w[0], w[1], w[2]]))
            .collect();
        bends.extend(
            neighbours
                .iter()
                .enumerate()
                .flat_map(|(c, n)| [[n[0], c, n[2]], [n[1], c, n[3]]]),
        );
        let ring = |face: &Vec<_>| {
            face.iter()
                .flat_map(|&walk| mesh.nodes(walk).into_iter().skip(1))
                .collect()
        };
        Self {
            mesh,
            bends,
            neighbours,
            rings: mesh.faces[1..].iter().map(ring).collect(),
        }
    }

    /// The energy at `x`, with its gradient added to `g`. None if `x` is not an embedding of the mesh.
    pub fn evaluate(&self, x: &[Point], g: &mut [Vec2]) -> Option<f64> {
        let total = self.corners(x, g)?
            + self.pressure(x, g)?
            + self.tension(x, g)
            + self.bending(x, g)
            + self.repulsion(x, g)?;
        total.is_finite().then_some(total)
    }

    /// An edge's length, measured so that it is least when the segments are equal.
    fn tension(&self, x: &[Point], g: &mut [Vec2]) -> f64 {
        let (linear, square) = TENSION;
        let mut total = 0.0;
        for chain in &self.mesh.chains {
            let count = (chain.len() - 1) as f64;
            let length = (count
                * chain
                    .windows(2)
                    .map(|w| x[w[0]].distance_squared(x[w[1]]))
                    .sum::<f64>())
            .sqrt();
            // A long edge pulls no harder than one of this length, or it would crush what it goes round.
            let felt = length.min(4.0);
            total += linear * length + square * felt * (2.0 * length - felt);
            let rate = (linear + 2.0 * square * felt) * count / length;
            for pair in chain.windows(2) {
                let (energy, push) = barrier(x[pair[1]] - x[pair[0]], NODES);
                let pull = (x[pair[1]] - x[pair[0]]) * rate + push;
                total += energy;
                g[pair[1]] += pull;
                g[pair[0]] -= pull;
            }
        }
        total
    }

    /// The integral of squared curvature, with 2·tan(θ/2) for the angle θ so that a fold costs without bound.
    fn bending(&self, x: &[Point], g: &mut [Vec2]) -> f64 {
        let mut total = 0.0;
        for &[a, b, c] in &self.bends {
            let (u, v) = (x[b] - x[a], x[c] - x[b]);
            let (lu, lv) = (u.length(), v.length());
            let (u, v, length) = (u / lu, v / lv, lu + lv + SHORTEST_BEND);
            let (cos, scale) = (u.dot(v), 8.0 * STIFFNESS / length);
            let energy = scale * (1.0 - cos) / (1.0 + cos);
            let (by_cos, by_length) =
                (-2.0 * scale / ((1.0 + cos) * (1.0 + cos)), -energy / length);
            let du = (v - u * cos) * (by_cos / lu) + u * by_length;
            let dv = (u - v * cos) * (by_cos / lv) + v * by_length;
            g[a] -= du;
            g[b] += du - dv;
            g[c] += dv;
            total += energy;
        }
        total
    }

    /// 1/sin of each corner of each crossing.
    fn corners(&self, x: &[Point], g: &mut [Vec2]) -> Option<f64> {
        let mut total = 0.0;
        for (centre, around) in self.neighbours.iter().enumerate() {
            for slot in 0..4 {
                let (a, b) = (around[slot], around[(slot + 1) % 4]);
                let (u, v) = (x[a] - x[centre], x[b] - x[centre]);
                let area = turn(u, v);
                if area <= 0.0 {
                    return None;
                }
                let energy = SQUARENESS * (u.length_squared() * v.length_squared()).sqrt() / area;
                let du = (u / u.length_squared() + left_of(v) / area) * energy;
                let dv = (v / v.length_squared() - left_of(u) / area) * energy;
                g[a] += du;
                g[b] += dv;
                g[centre] -= du + dv;
                total += energy;
            }
        }
        Some(total)
    }

    /// A gas in each inner face, more of it the more sides the face has.
    fn pressure(&self, x: &[Point], g: &mut [Vec2]) -> Option<f64> {
        let mut total = 0.0;
        for (ring, sides) in self.rings.iter().zip(&self.mesh.faces[1..]) {
            let (mut area, mut before) = (0.0, x[ring[ring.len() - 1]]);
            for &node in ring {
                area += turn(before - x[ring[0]], x[node] - x[ring[0]]) / 2.0;
                before = x[node];
            }
            if area <= 0.0 {
                return None;
            }
            let gas = GAS.0 * sides.len() as f64 + GAS.1;
            total -= gas * area.ln();
            let mut before = ring[ring.len() - 1];
            for &node in ring {
                let push = left_of(x[node] - x[before]) * (gas / (2.0 * area));
                g[node] += push;
                g[before] += push;
                before = node;
            }
        }
        Some(total)
    }

    /// Keeps the edges and the crossings of each face apart. Only edges of one face can be the first to meet.
    fn repulsion(&self, x: &[Point], g: &mut [Vec2]) -> Option<f64> {
        let chains = &self.mesh.chains;
        let margin = CROSSINGS.0 / 2.0;
        let outline = |chain: &Vec<usize>| {
            chain
                .iter()
                .fold(Rect::from_points(x[chain[0]], x[chain[0]]), |r, &n| {
                    r.union_pt(x[n])
                })
        };
        let boxes: Vec<_> = chains
            .iter()
            .map(|chain| outline(chain).inflate(margin, margin))
            .collect();
        let mut total = 0.0;
        for face in &self.mesh.faces {
            let start = |(chain, forwards): (usize, bool)| {
                chains[chain][if forwards { 0 } else { chains[chain].len() - 1 }]
            };
            for (k, &own) in face.iter().enumerate() {
                if crosses_itself(&chains[own.0], x) {
                    return None;
                }
                for &other in face[..k]
                    .iter()
                    .filter(|other| boxes[own.0].overlaps(boxes[other.0]))
                {
                    total += keep_apart(&chains[own.0], &chains[other.0], x, g)?;
                    let (a, b) = (start(own), start(other));
                    if a != b {
                        let (energy, push) = barrier(x[a] - x[b], CROSSINGS);
                        g[a] += push;
                        g[b] -= push;
                        total += energy;
                    }
                }
            }
        }
        Some(total)
    }
}

/// strength·(range/d − 1)² for a gap of length d below `range`, and its gradient. Below a quarter of the range it
/// grows only as a logarithm, so that crowded parts of every size open at one rate.
#[inline]
fn barrier(gap: Vec2, (range, strength): (f64, f64)) -> (f64, Vec2) {
    let square = gap.length_squared();
    if square >= range * range {
        return (0.0, Vec2::ZERO);
    }
    let ratio = range / square.sqrt();
    if ratio > 4.0 {
        return (
            strength * (9.0 + 24.0 * (ratio / 4.0).ln()),
            gap * (-24.0 * strength / square),
        );
    }
    (
        strength * (ratio - 1.0) * (ratio - 1.0),
        gap * (-2.0 * strength * (ratio - 1.0) * ratio / square),
    )
}

#[inline]
fn cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    turn(b - a, c - a) * turn(b - a, d - a) < 0.0 && turn(d - c, a - c) * turn(d - c, b - c) < 0.0
}

fn crosses_itself(chain: &[usize], x: &[Point]) -> bool {
    let segment = |k: usize| [x[chain[k]], x[chain[k + 1]]];
    (2..chain.len() - 1).any(|k| (0..k - 1).any(|j| cross(segment(k), segment(j))))
}

/// The barrier between the nodes of each of two chains and the segments of the other.
fn keep_apart(first: &[usize], second: &[usize], x: &[Point], g: &mut [Vec2]) -> Option<f64> {
    let mut total = 0.0;
    for s in first.windows(2) {
        let (a, b) = (x[s[0]], x[s[1]]);
        let near = Rect::from_points(a, b).inflate(STRANDS.0, STRANDS.0);
        for t in second.windows(2) {
            let (c, d) = (x[t[0]], x[t[1]]);
            // Segments that share a crossing are kept apart by its corner.
            if !near.overlaps(Rect::from_points(c, d))
                || s[0] == t[0]
                || s[0] == t[1]
                || s[1] == t[0]
                || s[1] == t[1]
            {
                continue;
            }
            if cross([a, b], [c, d]) {
                return None;
            }
            for (node, ends) in [(s[0], t), (s[1], t), (t[0], s), (t[1], s)] {
                let along = polyline::foot(x[ends[0]], x[ends[1]], x[node]);
                let (energy, push) = barrier(x[node] - x[ends[0]].lerp(x[ends[1]], along), STRANDS);
                if energy > 0.0 {
                    g[node] += push;
                    g[ends[0]] -= push * (1.0 - along);
                    g[ends[1]] -= push * along;
                    total += energy;
                }
            }
        }
    }
    Some(total)
}
