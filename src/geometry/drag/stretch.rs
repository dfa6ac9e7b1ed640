//! The stretch of string that follows the pointer, and how much each of its vertices follows.
//!
//! ```text
//!   weight 1           ╭─●─╮            The held vertex follows in full, and the others less
//!                   ╭──╯   ╰──╮         with their distance along the string. Round a place
//!   weight 0  ○─────╯         ╰─────○   where the string would catch, none follows at all.
//!            end  ← reach →         end
//! ```

use crate::algebra::order_of;
use crate::geometry::rope::{NodeId, Rope};
use crate::geometry::{SPACING, polyline};
use kurbo::{Point, Vec2};
use std::collections::VecDeque;

/// The string is quite still this far on each side of a catch, so that it does not creep up to it.
const HELD_STILL: f64 = 2.0 * SPACING;
/// Beyond that it comes free over this length. A shorter one would make a sharp corner.
const COMING_FREE: f64 = 12.0 * SPACING;
/// In place of that, a length beyond any loop's, so that a carried loop stops as a whole.
const NEVER_FREE: f64 = 1e4;

/// How much of a curve follows the pointer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Grip {
    /// So many pixels of string on each side of the held vertex.
    Pulled { reach: f64 },
    /// All of a small loop, which keeps its shape.
    Carried,
}

/// A vertex, and its distance along the string from the held one; negative behind it.
#[derive(Clone, Copy)]
struct Follower {
    id: NodeId,
    along: f64,
}

/// The vertices that follow, in order along the string. All its lists share their indices.
pub struct Stretch {
    pub ids: Vec<NodeId>,
    along: Vec<f64>,
    /// From 0 for a vertex that stays to 1 for one that moves with the pointer.
    pub weights: Vec<f64>,
    /// The index of the held vertex.
    pub held: usize,
    /// Where the vertices are, with the unmoved neighbour at each end added.
    pub path: Vec<Point>,
    grip: Grip,
}

impl Stretch {
    pub fn new(rope: &Rope, held: NodeId, grip: Grip) -> Self {
        let followers = followers(rope, held, grip);
        let ids: Vec<_> = followers.iter().map(|follower| follower.id).collect();
        let along: Vec<_> = followers.iter().map(|follower| follower.along).collect();

        let before = rope[ids[0]].prev;
        let after = rope[ids[ids.len() - 1]].next;
        let with_ends = std::iter::once(&before).chain(&ids).chain([&after]);
        let path: Vec<_> = with_ends.map(|&id| rope[id].at.point()).collect();

        let weights = match grip {
            Grip::Carried => vec![1.0; ids.len()],
            Grip::Pulled { reach } => {
                // On a short curve the two sides meet, and the weights must have died out by there.
                let reach = reach.min(polyline::length(&path) / 2.0);
                along
                    .iter()
                    .map(|along| polyline::bump(along / reach))
                    .collect()
            }
        };
        let held = ids
            .iter()
            .position(|&id| id == held)
            .expect("the held vertex follows");
        Self {
            ids,
            along,
            weights,
            held,
            path,
            grip,
        }
    }

    /// Where a vertex was when the stretch was taken.
    pub fn point(&self, index: usize) -> Point {
        self.path[index + 1]
    }

    /// The indices with the foremost in `direction` first, so that none overtakes its neighbour.
    pub fn leaders_first(&self, direction: Vec2) -> Vec<usize> {
        let lag = |index: usize| -self.point(index).to_vec2().dot(direction);
        order_of((0..self.ids.len()).map(lag).collect())
    }

    /// Lowers the weights round the vertices that would catch on another strand.
    pub fn hold_still_near(&mut self, caught: &[usize]) {
        let coming_free = if self.grip == Grip::Carried {
            NEVER_FREE
        } else {
            COMING_FREE
        };
        for (weight, along) in self.weights.iter_mut().zip(&self.along) {
            let distances = caught
                .iter()
                .map(|&index| (self.along[index] - along).abs());
            let gap = distances.fold(f64::INFINITY, f64::min);
            *weight *= 1.0 - polyline::bump((gap - HELD_STILL).max(0.0) / coming_free);
        }
    }

    /// Moves each inner point of a path like this one's by its weight's part of `offset`.
    pub fn displace(&self, path: &mut [Point], offset: Vec2) {
        for (point, &weight) in path[1..].iter_mut().zip(&self.weights) {
            *point += offset * weight;
        }
    }
}

/// Grows the stretch at its shorter end, until both reach far enough or it is the whole curve.
fn followers(rope: &Rope, held: NodeId, grip: Grip) -> VecDeque<Follower> {
    let distance =
        |one: NodeId, other: NodeId| rope[one].at.point().distance(rope[other].at.point());
    let mut first = Follower {
        id: held,
        along: 0.0,
    };
    let mut last = first;
    let mut followers = VecDeque::from([first]);
    while rope[last.id].next != first.id {
        if let Grip::Pulled { reach } = grip
            && -first.along >= reach
            && last.along >= reach
        {
            break;
        }
        if last.along <= -first.along {
            let id = rope[last.id].next;
            last = Follower {
                id,
                along: last.along + distance(last.id, id),
            };
            followers.push_back(last);
        } else {
            let id = rope[first.id].prev;
            first = Follower {
                id,
                along: first.along - distance(first.id, id),
            };
            followers.push_front(first);
        }
    }
    followers
}
