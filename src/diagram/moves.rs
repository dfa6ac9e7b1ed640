//! Reidemeister moves, as edits of the Gauss code.
//!
//! Each move happens in one face, so it is named by sides of that face. In a code, where `Oa` is
//! the pass over crossing a and `Ua` the pass under it, the moves are:
//!
//! ```text
//!  I                              …  ⇄  … Ua Oa …
//!  II                           … …  ⇄  … Oa Ob … Ub Ua …
//!  III    … Oa Ob … Ua Oc … Ub Uc …  ⇄  … Ob Oa … Oc Ua … Uc Ub …
//! ```
//!
//! The pairs are the ends of the edges round a face with one, two or three sides. Each may come in
//! either order, depending on how its strand is directed. Every move keeps the link, and keeps the
//! code planar.
//!
//! For example, move I turns a crossing-free loop into `U0+ O0+`, and move II then pushes one of
//! its lobes over the other. Collapsing the two-sided face undoes that again.

use super::{Code, Crossing, Diagram, Pass, Side, Sign};
use crate::error::{Result, refuse};

/// The sides of the largest face that a move can collapse: the triangle of move III.
pub(super) const TRIANGLE: usize = 3;

/// A Reidemeister move, with its place.
///
/// ```
/// use pottsknot::Diagram;
/// use pottsknot::diagram::{Edge, Move, Side, Sign};
///
/// let kink = Move::Kink {
///     side: Side::left(Edge(0)),
///     sign: Sign::Minus,
/// };
/// let kinked = Diagram::unlink(1)?.moved(kink)?;
/// assert_eq!(kinked.writhe(), -1);
///
/// // The new edge 1 is the curl, and has the face that it encloses on its left.
/// let undone = kinked.moved(Move::Collapse(Side::left(Edge(1))))?;
/// assert_eq!(undone.crossings(), 0);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Move I: curls the edge into the face along `side`.
    Kink {
        /// Where the curl goes.
        side: Side,
        /// The sign of the new crossing.
        sign: Sign,
    },
    /// Move II: pushes one edge across a face and over another edge of it.
    Poke {
        /// The side of the edge that goes over.
        over: Side,
        /// A side of another edge on the same boundary.
        under: Side,
    },
    /// Whichever of the three moves the face along this side allows: undoes a kink, pulls apart a
    /// two-sided face, or slides a strand across a three-sided one.
    Collapse(Side),
}

/// How many moves of each kind were made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MoveCounts {
    /// Kinks made or undone.
    pub first: u32,
    /// Pairs of crossings made or undone.
    pub second: u32,
    /// Strands slid across a crossing.
    pub third: u32,
}

impl Diagram {
    /// The crossings of the face along `side`, if a move can collapse that face. There are one, two
    /// or three, for move I, II or III.
    pub fn collapsible(&self, side: Side) -> Option<Vec<Crossing>> {
        let sides = self.boundary_along(side);
        if sides.len() > TRIANGLE {
            return None;
        }

        // A kink can always be undone. Moves II and III need a strand that lies over, or under,
        // both of the others that it meets; without one, the face is a clasp or a woven triangle.
        let is_kink = sides.len() == 1;
        if !is_kink && !sides.iter().any(|side| self.edges.is_level(side.edge())) {
            return None;
        }

        // No move fits a crossing-free loop, or a face that touches one crossing twice.
        let mut corners = Vec::with_capacity(sides.len());
        for &side in sides {
            let corner = self.arrival(side)?.crossing();
            if corners.contains(&corner) {
                return None;
            }
            corners.push(corner);
        }
        Some(corners)
    }

    /// The diagram after a move. Refused if the move does not fit the place that it names.
    pub fn moved(&self, step: Move) -> Result<Self> {
        match step {
            Move::Kink { side, sign } => self.kinked(side, sign),
            Move::Poke { over, under } => self.poked(over, under),
            Move::Collapse(side) => self.collapsed(side),
        }
    }

    fn check_side(&self, side: Side) -> Result<()> {
        if side.edge().0 >= self.edges() {
            refuse!("The move names an edge that the diagram does not have.");
        }
        Ok(())
    }

    /// Move I, adding a crossing.
    fn kinked(&self, side: Side, sign: Sign) -> Result<Self> {
        self.check_side(side)?;

        self.edited(|code| {
            // A curl to the left is positive if it goes under first, and one to the right negative.
            let crossing = code.add_crossing(sign);
            let first = if side.is_left() == sign.is_plus() {
                Pass::under(crossing)
            } else {
                Pass::over(crossing)
            };
            code.insert_passes(self.location(side.edge()), [first, first.partner()]);
        })
    }

    /// Move II, adding two crossings.
    fn poked(&self, over: Side, under: Side) -> Result<Self> {
        self.check_side(over)?;
        self.check_side(under)?;
        if over.edge() == under.edge() || self.boundary_of(over) != self.boundary_of(under) {
            refuse!("Move II needs two edges of one face.");
        }

        self.edited(|code| self.poke(code, over, under))
    }

    /// Makes move II in `code`, which is a copy of this diagram's.
    fn poke(&self, code: &mut Code, over: Side, under: Side) {
        // The upper strand leaves the face at one crossing, and comes back at the other. To cross
        // over a strand from its left is positive.
        let leaving_sign = Sign::of(under.is_left());
        let leaving = code.add_crossing(leaving_sign);
        let returning = code.add_crossing(-leaving_sign);

        // Two edges that have the face on the same hand run against each other.
        let upper_passes = [leaving, returning].map(Pass::over);
        let lower_passes = if over.is_left() == under.is_left() {
            [returning, leaving].map(Pass::under)
        } else {
            [leaving, returning].map(Pass::under)
        };

        // The later edge gets its passes first, so that the earlier one stays where it is.
        let upper_edge = self.location(over.edge());
        let lower_edge = self.location(under.edge());
        if over.edge().0 > under.edge().0 {
            code.insert_passes(upper_edge, upper_passes);
            code.insert_passes(lower_edge, lower_passes);
        } else {
            code.insert_passes(lower_edge, lower_passes);
            code.insert_passes(upper_edge, upper_passes);
        }
    }

    /// Move I or II, removing crossings, or move III.
    fn collapsed(&self, side: Side) -> Result<Self> {
        self.check_side(side)?;
        let Some(corners) = self.collapsible(side) else {
            refuse!("No Reidemeister move fits this face.");
        };

        if corners.len() < TRIANGLE {
            return self.edited(|code| code.remove_crossings(&|at| corners.contains(&at)));
        }

        // After move III, each of the three strands meets its two crossings in the other order.
        self.edited(|code| {
            for side in self.boundary_along(side) {
                code.swap_with_previous(self.location(side.edge()));
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::Edge;
    use crate::diagram::samples::{HOPF, KINK, TREFOIL, code, diagram};

    #[test]
    fn a_kink_curls_into_the_face_that_it_names() {
        for side in [Side::left(Edge(0)), Side::right(Edge(0))] {
            for sign in [Sign::Plus, Sign::Minus] {
                let kinked = diagram(TREFOIL).moved(Move::Kink { side, sign }).unwrap();
                assert_eq!(kinked.writhe(), 3 + sign.value());

                // Edge 1 is the curl, which encloses a face on the hand that it turns to.
                let inside = Side::new(Edge(1), side.is_left());
                assert_eq!(kinked.collapsible(inside), Some(vec![Crossing(3)]));
            }
        }
    }

    #[test]
    fn one_lobe_is_pushed_over_the_other_and_back() {
        let kink = Move::Kink {
            side: Side::left(Edge(0)),
            sign: Sign::Plus,
        };
        let kinked = diagram("").moved(kink).unwrap();
        assert_eq!(*kinked.code(), code("U0+ O0+"));

        let poke = Move::Poke {
            over: Side::left(Edge(0)),
            under: Side::right(Edge(1)),
        };
        let poked = kinked.moved(poke).unwrap();
        assert_eq!(*poked.code(), code("O1- O2+ U0+ U1- U2+ O0+"));

        // The fingertip, edge 1, has the new two-sided face on its right.
        let undone = poked.moved(Move::Collapse(Side::right(Edge(1)))).unwrap();
        assert_eq!(undone.code(), kinked.code());
    }

    #[test]
    fn the_third_move_is_the_braid_relation() {
        // The closures of σ₁σ₂σ₁ and σ₂σ₁σ₂. The top strand meets crossings 0 and 1.
        let before = diagram("O0+ O1+ U1+ U2+ | U0+ O2+");
        let corners_along = |side| before.collapsible(side).map(|corners| corners.len());
        assert_eq!(corners_along(Side::left(Edge(1))), Some(TRIANGLE));

        let after = before.moved(Move::Collapse(Side::left(Edge(1)))).unwrap();
        assert_eq!(*after.code(), code("O1+ O0+ U2+ U1+ | O2+ U0+"));
    }

    #[test]
    fn clasps_woven_triangles_and_loops_do_not_collapse() {
        for text in [HOPF, TREFOIL, ""] {
            let diagram = diagram(text);
            for side in diagram.sides() {
                assert_eq!(diagram.collapsible(side), None, "{text}");
            }
        }
    }

    #[test]
    fn a_face_that_touches_a_crossing_twice_does_not_collapse() {
        // One kink inside another. The face between them has a level edge and three corners, but
        // two of those are at one crossing.
        let coil = diagram("O0+ O1+ U1+ U0+");
        let between = Side::right(Edge(1));
        assert_eq!(coil.boundary_along(between).len(), TRIANGLE);
        assert_eq!(coil.collapsible(between), None);
    }

    #[test]
    fn a_move_that_does_not_fit_is_refused() {
        let refusal = |step| diagram(KINK).moved(step).unwrap_err().message;
        let across_an_edge = Move::Poke {
            over: Side::left(Edge(0)),
            under: Side::left(Edge(1)),
        };
        assert_eq!(
            refusal(across_an_edge),
            "Move II needs two edges of one face."
        );
        assert_eq!(
            refusal(Move::Collapse(Side::right(Edge(0)))),
            "No Reidemeister move fits this face."
        );
        assert_eq!(
            refusal(Move::Collapse(Side::left(Edge(2)))),
            "The move names an edge that the diagram does not have."
        );
    }
}
