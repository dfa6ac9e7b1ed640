//! Checks one triangle move, and finds the crossings of its new sides.
//!
//! Other strands run through the triangle in arcs. If each arc can be called wholly over or wholly
//! under, in agreement with its crossings with the old sides and with the other arcs, then in space
//! the triangle is a disc that nothing pierces, and sliding across it is an isotopy. Otherwise the
//! move is refused, unless the rope is free to pass through strands. No step size or tolerance
//! enters this test, so it holds at any speed of a drag.
//!
//! ```text
//!            apex
//!            ╱  ╲           The side from a to b is to become the two by way of the apex.
//!        ───╱─╮  ╲          The arc passes under the old side, so it is under the disc,
//!          ╱  │   ╲         and the new side that it meets passes over it.
//!         a ──────── b
//!             │
//! ```
//!
//! A [`NodeId`] is a vertex and also the segment that leaves it. Only the rope's `nearby` segments
//! are looked at, as [`Rope::focus`] has promised that the triangle meets no others. A move's
//! [`Swept`] counts the Reidemeister moves in it, for the page to show.
//!
//! The steps are: find the segments that reach into the triangle; group them into arcs; let
//! [`Levels`] settle each arc's level; and give the new crossings those levels.

use super::levels::{Arc, Levels, Stacked};
use super::outline::Outline;
use super::swept::{Passed, Swept};
use super::{Attempt, Bounds, Crossed, Level, NodeId, Refusal, Rope};
use crate::algebra::Partition;
use crate::geometry::spot::{self, Contact, Segment, Spot};

/// How many segments on each side of a strand count as close by.
///
/// A dragged strand wobbles, and beside a crossing it may cross the other strand twice more for a
/// moment. If that ripple took the opposite level, the strands would be wound round each other. So
/// this must span a ripple of a few segments, and not reach crossings that are unrelated to it.
const CLOSE_BY: usize = 6;

/// A move across the triangle of two vertices and an apex.
#[derive(Clone, Copy)]
pub(super) struct Triangle {
    pub from: NodeId,
    pub to: NodeId,
    pub apex: Spot,
    /// The vertex at the apex if it is to be removed. If none, one is to be inserted there.
    pub removed: Option<NodeId>,
}

impl Triangle {
    /// Whether a segment is one of those that the move sweeps away.
    fn is_old_side(self, id: NodeId) -> bool {
        id == self.from || Some(id) == self.removed
    }
}

/// A crossing that a move makes.
pub(super) struct NewCrossing {
    /// Which of the one or two new sides it is on, in order along the strand.
    pub side: usize,
    pub other: NodeId,
    /// The level of the new side.
    pub level: Level,
}

/// A move that may be made.
pub(super) struct Outcome {
    pub crossings: Vec<NewCrossing>,
    pub swept: Swept,
}

/// Where a new side crosses an intruder, before their levels are known.
struct Cut {
    side: usize,
    /// An index into [`Intruders::segments`].
    intruder: usize,
}

/// The segments that reach into the triangle.
#[derive(Default)]
struct Intruders {
    segments: Vec<NodeId>,
    cuts: Vec<Cut>,
}

impl Intruders {
    fn index_of(&self, id: NodeId) -> Option<usize> {
        self.segments.iter().position(|&segment| segment == id)
    }
}

/// A move being checked.
struct Sweep<'a> {
    rope: &'a Rope,
    triangle: Triangle,
    outline: Outline,
}

impl Rope {
    /// Checks a move without making it.
    pub(super) fn sweep(&self, triangle: Triangle) -> Attempt<Outcome> {
        let Triangle { from, to, apex, .. } = triangle;
        // This is a removal from a curve of three vertices, which has none to spare.
        if self[from].prev == to {
            return Err(Refusal::Degenerate);
        }
        let outline = Outline::new(self[from].at, apex, self[to].at).ok_or(Refusal::Degenerate)?;
        let sweep = Sweep {
            rope: self,
            triangle,
            outline,
        };

        let intruders = sweep.intruders()?;
        if intruders.segments.is_empty() {
            return Ok(Outcome {
                crossings: Vec::new(),
                swept: Swept::default(),
            });
        }
        sweep.outcome(&intruders)
    }

    /// A segment, its successor, and those close by, from the nearest outwards.
    fn around(&self, id: NodeId) -> Vec<NodeId> {
        let mut behind = id;
        let mut ahead = self[id].next;
        let mut found = vec![behind, ahead];
        for _ in 0..CLOSE_BY {
            behind = self[behind].prev;
            ahead = self[ahead].next;
            found.extend([behind, ahead]);
        }
        found
    }

    /// The level of the strand of `own` where it already crosses that of `other` close by. A ripple
    /// beside a crossing must keep its level, or it would hook itself round the other strand.
    /// Within a small kink both strands are close by and the first found is taken. That is safe, as
    /// this is only asked where either level gives an isotopy.
    fn level_close_by(&self, own: NodeId, other: NodeId) -> Option<Level> {
        let others = self.around(other);
        let mut crossings = self
            .around(own)
            .into_iter()
            .flat_map(|id| &self[id].crossings);
        let nearest = crossings.find(|crossed| others.contains(&crossed.other))?;
        Some(nearest.level)
    }
}

impl Sweep<'_> {
    /// Whether a vertex is strictly inside the triangle.
    fn holds(&self, id: NodeId) -> bool {
        id != self.triangle.from && id != self.triangle.to && self.outline.holds(self.rope[id].at)
    }

    fn intruders(&self) -> Attempt<Intruders> {
        let Self { rope, triangle, .. } = *self;
        let base = [[rope[triangle.from].at, rope[triangle.to].at]];
        let new_sides = if triangle.removed.is_some() {
            &base
        } else {
            self.outline.legs()
        };
        let room = Bounds::of(&[base[0][0], triangle.apex, base[0][1]]);

        let mut intruders = Intruders::default();
        for &id in &rope.nearby {
            let node = &rope[id];
            if !room.meets(node.bounds) || !node.is_alive || triangle.is_old_side(id) {
                continue;
            }
            let mut is_cut = false;
            for side in 0..new_sides.len() {
                if self.crosses(id, new_sides, side)? {
                    is_cut = true;
                    intruders.cuts.push(Cut {
                        side,
                        intruder: intruders.segments.len(),
                    });
                }
            }
            let crosses_old_side = node
                .crossings
                .iter()
                .any(|own| triangle.is_old_side(own.other));
            if is_cut || crosses_old_side || self.holds(id) || self.holds(node.next) {
                intruders.segments.push(id);
            }
        }
        Ok(intruders)
    }

    /// Whether a segment crosses one of the new sides. Touching it refuses the move.
    fn crosses(&self, id: NodeId, new_sides: &[Segment], side: usize) -> Attempt<bool> {
        let segment = self.rope.segment(id);
        let [start, end] = new_sides[side];
        // The strand's own neighbours share a corner with the side, and may only not fold back on
        // it.
        let leads_in = side == 0 && id == self.rope[self.triangle.from].prev;
        let leads_out = side + 1 == new_sides.len() && id == self.triangle.to;
        if (leads_in && spot::folds(segment[0], start, end))
            || (leads_out && spot::folds(start, end, segment[1]))
        {
            return Err(Refusal::Degenerate);
        }
        if leads_in || leads_out {
            return Ok(false);
        }
        match spot::contact([start, end], segment) {
            Contact::Touching => Err(Refusal::Degenerate),
            Contact::Crossing => Ok(true),
            Contact::Apart => Ok(false),
        }
    }

    /// Joins the intruders that meet at a vertex inside the triangle. Returns the arc of each.
    fn arcs(&self, intruders: &Intruders) -> Vec<Arc> {
        let mut joined = Partition::new(intruders.segments.len());
        for (index, &id) in intruders.segments.iter().enumerate() {
            if self.holds(id) {
                let before = intruders.index_of(self.rope[id].prev);
                joined.join(
                    index,
                    before.expect("a segment that ends inside is an intruder"),
                );
            }
        }
        joined.classes().of.into_iter().map(Arc).collect()
    }

    /// Reads the intruders' crossings. Those with the old sides demand a level, and those inside
    /// the triangle stack two arcs and are passed by the move.
    fn levels(&self, intruders: &Intruders, arcs: &[Arc], swept: &mut Swept) -> Attempt<Levels> {
        // There are at most as many arcs as intruders.
        let mut levels = Levels::new(arcs.len());
        for (&id, &arc) in intruders.segments.iter().zip(arcs) {
            for &Crossed { other, level } in &self.rope[id].crossings {
                if self.triangle.is_old_side(other) {
                    levels.demand(arc, level);
                } else if level == Level::Over
                    && let Some(lower) = intruders.index_of(other)
                    && self.holds_crossing(id, other)?
                {
                    levels.stack(Stacked {
                        upper: arc,
                        lower: arcs[lower],
                    });
                    swept.passed.push(Passed {
                        upper: id,
                        lower: other,
                    });
                }
            }
        }
        levels.propagate();
        Ok(levels)
    }

    fn holds_crossing(&self, one: NodeId, other: NodeId) -> Attempt<bool> {
        let is_inside = self
            .outline
            .holds_crossing(self.rope.segment(one), self.rope.segment(other));
        is_inside.ok_or(Refusal::Degenerate)
    }

    /// For each arc, its crossings with the new sides less those with the old. An arc that
    /// enters and leaves changes by an even number. An odd change is that of the moving strand
    /// itself, coming in from a corner, and is a kink.
    fn growth(&self, intruders: &Intruders, arcs: &[Arc]) -> Vec<i32> {
        let mut growth = vec![0; arcs.len()];
        for (&id, arc) in intruders.segments.iter().zip(arcs) {
            let crossings = self.rope[id].crossings.iter();
            let lost = crossings.filter(|own| self.triangle.is_old_side(own.other));
            growth[arc.0] -= lost.count() as i32;
        }
        for cut in &intruders.cuts {
            growth[arcs[cut.intruder].0] += 1;
        }
        growth
    }

    fn outcome(&self, intruders: &Intruders) -> Attempt<Outcome> {
        let rules = self.rope.rules;
        let arcs = self.arcs(intruders);
        let mut swept = Swept::default();
        let levels = self.levels(intruders, &arcs, &mut swept)?;
        swept.is_forced = levels.is_pierced();
        if swept.is_forced && !rules.is_free {
            return Err(Refusal::Blocked);
        }

        let growth = self.growth(intruders, &arcs);
        swept.crossings = growth.iter().sum();
        // Pushing one strand across another changes an arc's crossings by two, and a kink by one.
        swept.kinks = growth.iter().filter(|&&change| change % 2 != 0).sum();

        // Arcs that could lie on either side may cross each other, so they all go the same way.
        let first_undecided = intruders
            .cuts
            .iter()
            .find(|cut| levels.is_undecided(arcs[cut.intruder]));
        let usual_level = first_undecided
            .and_then(|cut| {
                let other = intruders.segments[cut.intruder];
                self.rope.level_close_by(self.triangle.from, other)
            })
            .unwrap_or(rules.preferred_level);
        let crossing = |cut: &Cut| NewCrossing {
            side: cut.side,
            other: intruders.segments[cut.intruder],
            level: levels
                .of(arcs[cut.intruder])
                .map_or(usual_level, Level::opposite),
        };
        Ok(Outcome {
            crossings: intruders.cuts.iter().map(crossing).collect(),
            swept,
        })
    }
}
