//! Pulling a strand like a piece of string. How it moves is decided here; whether it may, in `rope`.

use super::rope::{Attempt, Refusal, Rope, Swept};
use super::{Drawing, SPACING, Spot, polyline};
use crate::algebra::{Random, order_of};
use crate::diagram::MoveCounts;
use crate::error::Result;
use kurbo::{Point, Vec2};

/// How far the held point moves at a time, in pixels.
const STEP: f64 = 6.0;
/// How far short of an obstacle a strand stops.
const CLEARANCE: f64 = 20.0;
/// The most steps in one pull, so that a wild jump of the pointer cannot stall the page.
const MOST_STEPS: usize = 240;

/// How a drag behaves.
#[derive(Clone, Copy, Debug)]
pub struct DragOptions {
    /// Lets the strand pass through others, which can change the link.
    pub free: bool,
    /// Sends the strand under, not over, the strands that it newly meets.
    pub under: bool,
    /// How much string on each side follows the pointer, in pixels.
    pub reach: f64,
}

impl Default for DragOptions {
    fn default() -> Self {
        Self {
            free: false,
            under: false,
            reach: 130.0,
        }
    }
}

/// What one pull did.
#[derive(Clone, Copy, Debug, Default, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct DragStep {
    /// The Reidemeister moves made.
    pub moves: MoveCounts,
    /// Whether some of the strand has stopped because another is in the way.
    pub blocked: bool,
    /// Whether the strand went through another, in free mode.
    pub forced: bool,
    /// Where the held point is now.
    pub at: (f64, f64),
}

/// A strand being held.
#[derive(Clone, Debug)]
pub struct Drag {
    rope: Rope,
    held: usize,
    /// From the pointer to the held vertex.
    offset: Vec2,
    /// Where the string was taken, and its reach there and now: a long pull brings more string along.
    origin: Point,
    least_reach: f64,
    reach: f64,
    /// A small loop is carried whole.
    carried: bool,
    random: Random,
    step: DragStep,
}

impl Drag {
    /// Takes hold of the strand nearest to `point`.
    pub fn new(drawing: &Drawing, point: Point, options: DragOptions) -> Self {
        let rope = Rope::new(drawing, options.free, !options.under);
        let (place, _) = drawing.nearest(point);
        let start = rope.starts[place.curve] + place.segment;
        let held = if place.t < 0.5 {
            start
        } else {
            rope.nodes[start].next
        };
        let offset = rope.nodes[held].at.point() - point;
        let reach = if options.reach.is_finite() {
            options.reach.clamp(30.0, 400.0)
        } else {
            130.0
        };
        let carried =
            polyline::length(&polyline::closed(&drawing.points()[place.curve])) < 3.5 * reach;
        Self {
            rope,
            carried,
            held,
            offset,
            origin: point + offset,
            least_reach: reach,
            reach,
            random: Random::new(1),
            step: DragStep::default(),
        }
    }

    /// The picture as it is now.
    pub fn drawing(&self) -> Result<Drawing> {
        self.rope.drawing()
    }

    fn at(&self, id: usize) -> Point {
        self.rope.nodes[id].at.point()
    }

    /// Pulls the held point towards `pointer`, as far as it can go.
    pub fn pull(&mut self, pointer: Point) -> DragStep {
        self.step = DragStep::default();
        let target = Spot::near(pointer + self.offset).point();
        for _ in 0..MOST_STEPS {
            let gap = self.at(self.held).distance(target);
            if gap < 1.0 || !pointer.is_finite() {
                break;
            }
            let pulled = self.at(self.held).distance(self.origin);
            self.reach = self
                .reach
                .max(self.least_reach + (0.2 * pulled).min(0.5 * self.least_reach));
            self.advance(polyline::unit(target - self.at(self.held)), gap.min(STEP));
            if self.at(self.held).distance(target) > gap - 0.1 * gap.min(STEP) {
                break;
            }
        }
        DragStep {
            at: self.at(self.held).into(),
            ..self.step
        }
    }

    /// The vertices that follow the held one, in order, each with its signed distance along the string.
    fn window(&self) -> Vec<(usize, f64)> {
        let mut window = std::collections::VecDeque::from([(self.held, 0.0)]);
        loop {
            let ((first, behind), (last, ahead)) = (window[0], window[window.len() - 1]);
            let (prev, next) = (self.rope.nodes[first].prev, self.rope.nodes[last].next);
            if next == first || (!self.carried && -behind >= self.reach && ahead >= self.reach) {
                return window.into();
            }
            if ahead <= -behind {
                window.push_back((next, ahead + self.at(last).distance(self.at(next))));
            } else {
                window.push_front((prev, behind - self.at(first).distance(self.at(prev))));
            }
        }
    }

    fn advance(&mut self, direction: Vec2, distance: f64) {
        let window = self.window();
        let ids: Vec<_> = window.iter().map(|entry| entry.0).collect();
        let ends = [
            self.rope.nodes[ids[0]].prev,
            self.rope.nodes[ids[ids.len() - 1]].next,
        ];
        let old: Vec<_> = [&ends[..1], &ids, &ends[1..]]
            .concat()
            .into_iter()
            .map(|id| self.at(id))
            .collect();
        let room = polyline::bounds(&old).inflate(2.0 * CLEARANCE, 2.0 * CLEARANCE);
        self.rope
            .focus(&[room.origin(), Point::new(room.x1, room.y1)].map(Spot::near));
        let carried = self.carried;
        let reach = self.reach.min(polyline::length(&old) / 2.0);
        let mut weights: Vec<_> = window
            .iter()
            .map(|e| {
                if carried {
                    1.0
                } else {
                    polyline::bump(e.1 / reach)
                }
            })
            .collect();

        // Leaders go first, so that no vertex overtakes its neighbour.
        let order = order_of(
            ids.iter()
                .map(|&id| -self.at(id).to_vec2().dot(direction))
                .collect(),
        );

        // A trial run further ahead finds where the string would catch; it is held still round those places.
        if !self.rope.free {
            let mark = self.rope.mark();
            let mut caught = Vec::new();
            for part in [0.5, 1.0] {
                let trial = |k: usize| {
                    old[k + 1] + direction * CLEARANCE * part * (2.0 * weights[k]).min(1.0)
                };
                caught.extend(
                    order
                        .iter()
                        .copied()
                        .filter(|&k| self.shift(ids[k], trial(k)).err() == Some(Refusal::Blocked)),
                );
            }
            self.rope.undo(&mark);
            for (weight, (_, along)) in weights.iter_mut().zip(&window) {
                let gap = caught
                    .iter()
                    .map(|&k| (window[k].1 - along).abs())
                    .fold(f64::INFINITY, f64::min);
                *weight *= 1.0
                    - polyline::bump(
                        (gap - 2.0 * SPACING).max(0.0) / if carried { 1e4 } else { 12.0 * SPACING },
                    );
            }
            self.step.blocked = !caught.is_empty();
        }
        let held = ids.iter().position(|&id| id == self.held).unwrap_or(0);
        if weights[held] < 0.6 {
            return;
        }

        let mut new = old.clone();
        new[1..]
            .iter_mut()
            .zip(&weights)
            .for_each(|(point, weight)| *point += direction * distance * *weight);
        if !carried {
            // Softening must not take the string out of the hand.
            let wanted = new[held + 1];
            soften(&mut new, &weights, distance / STEP);
            let slip = wanted - new[held + 1];
            new[1..]
                .iter_mut()
                .zip(&weights)
                .for_each(|(point, weight)| *point += slip * *weight);
        }
        let mut net = Swept::default();
        for k in order {
            let nudge = new[k + 1] - old[k + 1];
            match self.shift(
                ids[k],
                old[k + 1] + polyline::unit(nudge) * nudge.length().min(CLEARANCE),
            ) {
                Ok(swept) => net.then(swept),
                Err(refusal) => self.step.blocked |= refusal == Refusal::Blocked,
            }
        }
        self.respace(&ids, &mut net);
        self.record(&net);
    }

    fn shift(&mut self, id: usize, to: Point) -> Attempt<Swept> {
        let mut spot = Spot::near(to);
        if spot == self.rope.nodes[id].at {
            return Ok(Swept::default());
        }
        for _ in 0..6 {
            match self.rope.shift(id, spot) {
                Err(Refusal::Degenerate) => spot = Spot::near(to).shaken(1, &mut self.random),
                outcome => return outcome,
            }
        }
        Err(Refusal::Degenerate)
    }

    /// Splits long segments and merges short ones.
    fn respace(&mut self, ids: &[usize], net: &mut Swept) {
        let mut count = ids.len();
        for &id in ids {
            let node = &self.rope.nodes[id];
            let (before, here, after) = (self.at(node.prev), self.at(id), self.at(node.next));
            let fixed = id == self.held || self.rope.starts.contains(&id) || count <= 12;
            let swept = if here.distance(after) > 1.5 * SPACING {
                self.rope
                    .insert(
                        id,
                        Spot::near(here.midpoint(after)).shaken(1, &mut self.random),
                    )
                    .map(|made| made.1)
            } else if before.distance(here) + here.distance(after) < SPACING && !fixed {
                count -= 1;
                self.rope.remove(id)
            } else {
                continue;
            };
            net.then(swept.unwrap_or_default());
        }
    }

    fn record(&mut self, swept: &Swept) {
        if swept.forced {
            self.step.forced = true;
            return;
        }
        let moves = &mut self.step.moves;
        moves.first += swept.kinks.unsigned_abs();
        moves.second += (swept.crossings - swept.kinks).unsigned_abs() / 2;
        moves.third += swept.passed.len() as u32;
    }
}

/// Gives the inner points of an open polyline some stiffness: evens out its bending, and rounds sharp corners.
fn soften(points: &mut [Point], weights: &[f64], amount: f64) {
    let last = points.len() - 1;
    let weight = |i: usize| {
        if i == 0 || i == last {
            0.0
        } else {
            (4.0 * weights[i - 1]).min(1.0) * amount
        }
    };
    for _ in 0..20 {
        let old = points.to_vec();
        let sharpness = |i: usize| {
            let bend =
                1.0 - polyline::unit(old[i] - old[i - 1]).dot(polyline::unit(old[i + 1] - old[i]));
            (0.08 + (bend - 0.012).max(0.0) * 12.0).min(0.5)
        };
        polyline::relax(points, &|i| 0.5 * weight(i));
        polyline::relax(points, &|i| {
            if weight(i) > 0.0 {
                (sharpness(i) - 0.5) * weight(i)
            } else {
                0.0
            }
        });
    }
}
