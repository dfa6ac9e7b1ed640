//! What triangle moves did to the diagram, counted as Reidemeister moves.
//!
//! A kink changes the crossings by one, and a second move by two. A third move changes no count,
//! but takes the strand past a crossing of two others.

use super::NodeId;
use crate::diagram::MoveCounts;

/// A crossing that a strand was moved past, by its two segments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Passed {
    pub upper: NodeId,
    pub lower: NodeId,
}

#[derive(Clone, Debug, Default)]
pub struct Swept {
    /// The change in the number of crossings.
    pub(super) crossings: i32,
    /// The part of that change made by kinks.
    pub(super) kinks: i32,
    pub(super) passed: Vec<Passed>,
    /// Whether a strand went through another, as it may in free mode.
    pub is_forced: bool,
}

impl Swept {
    /// Adds a later move. What it takes back is not counted.
    pub fn then(&mut self, later: Self) {
        self.crossings += later.crossings;
        self.kinks += later.kinks;
        self.is_forced |= later.is_forced;
        for crossing in later.passed {
            match self.passed.iter().position(|&earlier| earlier == crossing) {
                Some(index) => {
                    self.passed.swap_remove(index);
                }
                None => self.passed.push(crossing),
            }
        }
    }

    /// Leaves out the passed crossings that any of these segments is part of.
    pub(super) fn forget_crossings_of(&mut self, segments: &[NodeId]) {
        let involves =
            |own: &Passed| segments.contains(&own.upper) || segments.contains(&own.lower);
        self.passed.retain(|crossing| !involves(crossing));
    }

    pub fn moves(&self) -> MoveCounts {
        MoveCounts {
            first: self.kinks.unsigned_abs(),
            second: (self.crossings - self.kinks).unsigned_abs() / 2,
            third: self.passed.len() as u32,
        }
    }
}
