//! Fewer crossings by Reidemeister moves.
//!
//! Moves I and II remove crossings, and are made wherever they fit. Where neither does, a move III
//! is chosen at random. It keeps the number of crossings, but may uncover a kink or a two-sided
//! face. The search ends when there is no move at all, or when a long walk of third moves has found
//! nothing. It never adds a crossing, so it does not untie every unknot.
//!
//! The diagram is the same link at every step, and the one returned is the first that had the
//! fewest crossings. The random choices have a fixed seed, so the answer is always the same.
//!
//! For example, flip one crossing of a trefoil. A two-sided face beside that crossing then pulls
//! apart by move II, which leaves a kink, and move I leaves a circle.

use super::moves::TRIANGLE;
use super::{Crossing, Diagram, Move, MoveCounts, Side};
use crate::algebra::Random;

/// Third moves tried in a row, for each crossing, before the search gives up. More would find more
/// reductions, and take longer over a diagram that has none.
const PATIENCE: usize = 30;

/// A bound on crossings × steps, since each step builds the whole diagram again. It keeps the
/// search to seconds on the largest diagrams, at the price of cutting their walks short.
const EFFORT: usize = 30_000_000;

/// The seed of the walk. Any would do, but another would give other diagrams.
const SEED: u64 = 1;

impl Diagram {
    /// Removes kinks and two-sided faces, and walks by third moves in search of more. The result is
    /// the same link with no more crossings; it need not have the fewest possible. With it come the
    /// counts of the moves that lead to it.
    ///
    /// ```
    /// let tangled = pottsknot::parse_link("braid: 1 1 -1 1 1")?;
    /// let (trefoil, moves) = tangled.simplified();
    /// assert_eq!(trefoil.crossings(), 3);
    /// assert_eq!(moves.second, 1);
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn simplified(&self) -> (Self, MoveCounts) {
        let mut current = Stage {
            diagram: self.clone(),
            moves: MoveCounts::default(),
        };
        let mut best = current.clone();
        let mut random = Random::new(SEED);
        let mut fruitless_moves = 0;
        let mut effort = 0;

        while fruitless_moves <= PATIENCE * current.diagram.crossings() && effort < EFFORT {
            effort += current.diagram.crossings();
            let openings = Openings::of(&current.diagram);

            if openings.removes_crossings() {
                current.reduce(&openings);
                best = current.clone();
                fruitless_moves = 0;
            } else if openings.triangles.is_empty() {
                break;
            } else {
                let choice = random.below(openings.triangles.len());
                current.slide(openings.triangles[choice]);
                fruitless_moves += 1;
            }
        }
        (best.diagram, best.moves)
    }
}

/// A diagram on the way, and the moves that led to it.
#[derive(Clone)]
struct Stage {
    diagram: Diagram,
    moves: MoveCounts,
}

impl Stage {
    /// Makes all the first and second moves of `openings` at once.
    fn reduce(&mut self, openings: &Openings) {
        let is_doomed = |crossing: Crossing| openings.doomed[crossing.0];
        self.diagram = self
            .diagram
            .edited(|code| code.remove_crossings(&is_doomed))
            .expect("moves I and II keep a code planar");
        self.moves.first += openings.kinks;
        self.moves.second += openings.pairs;
    }

    /// Makes the third move in the face along `triangle`.
    fn slide(&mut self, triangle: Side) {
        self.diagram = self
            .diagram
            .moved(Move::Collapse(triangle))
            .expect("the face was found collapsible");
        self.moves.third += 1;
    }
}

/// The moves that a diagram offers. The first and second moves among them share no crossing, so
/// they can be made together; those that they crowd out are found again in the next step.
struct Openings {
    /// Whether each crossing is removed by a first or second move.
    doomed: Vec<bool>,
    /// The number of first moves.
    kinks: u32,
    /// The number of second moves.
    pairs: u32,
    /// One side of each face that allows a third move.
    triangles: Vec<Side>,
}

impl Openings {
    fn of(diagram: &Diagram) -> Self {
        let mut openings = Self {
            doomed: vec![false; diagram.crossings()],
            kinks: 0,
            pairs: 0,
            triangles: Vec::new(),
        };
        for boundary in diagram.boundaries() {
            let side = boundary[0];
            match diagram.collapsible(side) {
                Some(corners) if corners.len() == TRIANGLE => openings.triangles.push(side),
                Some(corners) => openings.doom(&corners),
                None => {}
            }
        }
        openings
    }

    /// Takes on the move that removes these one or two crossings, unless another needs one of them.
    fn doom(&mut self, corners: &[Crossing]) {
        if corners.iter().any(|corner| self.doomed[corner.0]) {
            return;
        }

        for corner in corners {
            self.doomed[corner.0] = true;
        }
        if corners.len() == 1 {
            self.kinks += 1;
        } else {
            self.pairs += 1;
        }
    }

    fn removes_crossings(&self) -> bool {
        self.kinks > 0 || self.pairs > 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::samples::{KINK, TREFOIL, diagram};
    use crate::notation::braid_closure;

    #[test]
    fn a_trefoil_with_one_crossing_flipped_comes_undone() {
        let flipped = diagram(TREFOIL).flipped(Crossing(0)).unwrap();
        let (circle, moves) = flipped.simplified();
        assert_eq!(circle.crossings(), 0);

        let expected = MoveCounts {
            first: 1,
            second: 1,
            third: 0,
        };
        assert_eq!(moves, expected);
    }

    #[test]
    fn two_lobes_on_one_crossing_are_one_move() {
        let (circle, moves) = diagram(KINK).simplified();
        assert_eq!(circle.crossings(), 0);
        assert_eq!(moves.first, 1);
    }

    #[test]
    fn third_moves_uncover_reductions() {
        // The trivial braid σ₁σ₂σ₁ (σ₂σ₁σ₂)⁻¹ closes up with nothing but triangles.
        let unlink = braid_closure(3, &[1, 2, 1, -2, -1, -2]).unwrap();
        assert!(!Openings::of(&unlink).removes_crossings());

        let (circles, moves) = unlink.simplified();
        assert_eq!(circles.crossings(), 0);
        assert_eq!(circles.components(), 3);
        assert!(moves.third > 0);
    }

    #[test]
    fn a_fruitless_walk_leaves_no_trace() {
        // This torus knot has triangles to slide across, and no diagram with fewer crossings.
        let torus_knot = braid_closure(3, &[1, 2, 1, 2, 1, 2, 1, 2]).unwrap();
        assert!(!Openings::of(&torus_knot).triangles.is_empty());

        let (same, moves) = torus_knot.simplified();
        assert_eq!(same.code(), torus_knot.code());
        assert_eq!(moves, MoveCounts::default());
    }
}
