//! Cutting off the corners of curves, which keeps their link and loses needless crossings.
//!
//! A corner may go if nothing touches the triangle that it makes with its two neighbours. In one
//! round each curve is divided into stretches of two segments, and every stretch may lose its
//! middle corner. A stretch stays within its box either way, so one R-tree serves the round.

use super::curve::{Corner, Curves};
use super::nearness::{Boxed, Point, Segment, TOUCHING, distance_to_line, surroundings};
use rstar::RTree;

/// After so many comparisons of two stretches, the curves are left as they have become.
const MOST_PAIRS: usize = 10_000_000;
/// Rounds begin at different corners, so one that cuts nothing need not be the last to cut.
const IDLE_ROUNDS: usize = 3;

struct Stretch {
    component: usize,
    from: Corner,
    middle: Option<Corner>,
    to: Corner,
}

impl Stretch {
    fn triangle(&self) -> [Point; 3] {
        [self.from, self.middle.unwrap_or(self.from), self.to].map(|own| own.at)
    }

    /// How far its middle corner is from its chord.
    fn bulge(&self) -> f64 {
        let [from, middle, to] = self.triangle();
        distance_to_line(middle, from, to)
    }

    fn chord(&self) -> Segment {
        Segment::between(self.component, &self.from, &self.to)
    }

    fn segments(&self) -> impl Iterator<Item = Segment> {
        let between = |from, to| Segment::between(self.component, from, to);
        let halves = (self.middle.as_ref()).map(|own| [(&self.from, own), (own, &self.to)]);
        match halves {
            Some(halves) => halves.map(|(from, to)| Some(between(from, to))),
            None => [Some(self.chord()), None],
        }
        .into_iter()
        .flatten()
    }

    /// Whether another stretch keeps this one from losing its corner. A segment that starts at an
    /// end of the triangle can enter it only in its plane. Then it ends inside, where the next
    /// segment is found, or it meets the curve.
    fn is_held_by(&self, other: &Self) -> bool {
        let chord = self.chord();
        let holds = |own: Segment| !own.adjoins(&chord) && own.touches_triangle(self.triangle());
        other.segments().any(holds)
    }
}

impl Curves {
    /// Cuts off corners that stand out from their neighbours' chord by less than `bulge`.
    pub(super) fn straighten(&mut self, bulge: f64) {
        let mut pairs = 0;
        let mut idle = 0;
        while idle < IDLE_ROUNDS && pairs < MOST_PAIRS {
            let has_cut = self.cut_corners(bulge, &mut pairs);
            idle = if has_cut { 0 } else { idle + 1 };
        }
    }

    /// One round. Adds its work to `pairs`, and says whether any corner went.
    fn cut_corners(&mut self, bulge: f64, pairs: &mut usize) -> bool {
        let mut stretches = self.stretches();
        let boxed =
            |(id, own): (usize, &Stretch)| Boxed::new(surroundings(&own.triangle()).into(), id);
        let tree = RTree::bulk_load(stretches.iter().enumerate().map(boxed).collect());

        let mut corners_left: Vec<_> = self.0.iter().map(Vec::len).collect();
        let mut has_cut = false;
        for id in 0..stretches.len() {
            let own = &stretches[id];
            let is_cuttable = own.middle.is_some()
                && corners_left[own.component] > 4
                && (own.to.at - own.from.at).length() > TOUCHING
                && own.bulge() < bulge;
            if !is_cuttable || *pairs > MOST_PAIRS {
                continue;
            }
            let is_held = tree
                .locate_in_envelope_intersecting(&surroundings(&own.triangle()))
                .inspect(|_| *pairs += 1)
                .any(|near| own.is_held_by(&stretches[near.data]));
            if !is_held {
                corners_left[own.component] -= 1;
                stretches[id].middle = None;
                has_cut = true;
            }
        }

        self.0.iter_mut().for_each(Vec::clear);
        for stretch in stretches {
            let corners = &mut self.0[stretch.component];
            corners.push(stretch.from);
            corners.extend(stretch.middle);
        }
        // The next round pairs the segments the other way.
        for corners in &mut self.0 {
            corners.rotate_left(1);
        }
        has_cut
    }

    /// A curve with an odd number of segments ends with a stretch of one.
    fn stretches(&self) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        for (component, corners) in self.0.iter().enumerate() {
            for start in (0..corners.len()).step_by(2) {
                stretches.push(Stretch {
                    component,
                    from: corners[start],
                    middle: corners.get(start + 1).copied(),
                    to: *corners.get(start + 2).unwrap_or(&corners[0]),
                });
            }
        }
        stretches
    }
}
