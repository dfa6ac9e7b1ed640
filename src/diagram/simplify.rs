//! Fewer crossings by Reidemeister moves.

use super::{Diagram, Move, MoveCounts};
use crate::algebra::Random;

/// Third moves tried for each crossing before the search gives up.
const PATIENCE: usize = 30;
/// A bound on crossings × moves, which keeps the search to seconds on the largest diagrams.
const EFFORT: usize = 30_000_000;

impl Diagram {
    /// Removes kinks and two-sided faces, and walks by third moves in search of more. The result is the same link
    /// with no more crossings; it need not have the fewest possible.
    pub fn simplified(&self) -> (Self, MoveCounts) {
        let (mut best, mut best_counts) = (self.clone(), MoveCounts::default());
        let (mut current, mut counts) = (self.clone(), best_counts);
        let mut random = Random::new(1);
        let (mut idle, mut effort) = (0, 0);
        while idle <= PATIENCE * current.crossings() && effort < EFFORT {
            effort += current.crossings();
            let mut triangles = Vec::new();
            let mut doomed = vec![false; current.crossings()];
            for side in current.boundaries().iter().map(|sides| sides[0]) {
                match current.collapsible(side) {
                    Some(corners) if corners.len() == 3 => triangles.push(side),
                    // Faces with no corner in common collapse independently.
                    Some(corners) if corners.iter().all(|c| !doomed[c.0]) => {
                        corners.iter().for_each(|c| doomed[c.0] = true);
                        *(if corners.len() == 1 {
                            &mut counts.first
                        } else {
                            &mut counts.second
                        }) += 1;
                    }
                    _ => {}
                }
            }
            if doomed.contains(&true) {
                current = current
                    .edited(|code| code.remove_crossings(&|c| doomed[c.0]))
                    .expect("moves keep planarity");
                (best, best_counts, idle) = (current.clone(), counts, 0);
            } else if triangles.is_empty() {
                break;
            } else {
                let side = triangles[random.below(triangles.len())];
                current = current
                    .moved(Move::Collapse(side))
                    .expect("the face was found collapsible");
                counts.third += 1;
                idle += 1;
            }
        }
        (best, best_counts)
    }
}
