//! Reidemeister moves.

use super::{Code, Crossing, Dart, Diagram, Edge, Pass, Side, Sign};
use crate::error::{Result, refuse};

/// A Reidemeister move, with its place.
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
    /// The crossings of the face along `side`, if a move can collapse that face.
    pub fn collapsible(&self, side: Side) -> Option<Vec<Crossing>> {
        let sides = &self.boundaries()[self.boundary_of(side)];
        if sides.len() > 3 {
            return None;
        }
        let corners: Vec<_> = sides
            .iter()
            .map(|&s| self.arrival(s).map(Dart::crossing))
            .collect::<Option<_>>()?;
        let distinct = (1..corners.len()).all(|k| !corners[..k].contains(&corners[k]));
        let level = |s: &Side| {
            self.ends(s.edge())
                .is_some_and(|[a, b]| a.is_over() == b.is_over())
        };
        (distinct && (sides.len() == 1 || sides.iter().any(level))).then_some(corners)
    }

    /// The diagram after a move.
    pub fn moved(&self, step: Move) -> Result<Self> {
        let sides = match step {
            Move::Kink { side, .. } | Move::Collapse(side) => [side, side],
            Move::Poke { over, under } => [over, under],
        };
        if sides.iter().any(|side| side.edge().0 >= self.edges()) {
            refuse!("The move names an edge that the diagram does not have.");
        }
        let mut code = self.code().clone();
        match step {
            Move::Kink { side, sign } => {
                let pass = Pass::new(code.add_crossing(sign).0, side.is_left() != sign.is_plus());
                self.insert(&mut code, side.edge(), [pass, pass.partner()]);
            }
            Move::Poke { over, under } => {
                if over.edge() == under.edge() || self.boundary_of(over) != self.boundary_of(under)
                {
                    refuse!("Move II needs two edges of one face.");
                }
                // Two sides of one face run against each other exactly when both are left or both are right.
                let sign = Sign::of(under.is_left());
                let [a, b] = [sign, -sign].map(|s| code.add_crossing(s).0);
                let met = if over.is_left() == under.is_left() {
                    [b, a]
                } else {
                    [a, b]
                };
                let mut runs = [
                    (over.edge(), [a, b].map(|c| Pass::new(c, true))),
                    (under.edge(), met.map(|c| Pass::new(c, false))),
                ];
                if runs[0].0.0 < runs[1].0.0 {
                    runs.reverse();
                }
                for (edge, passes) in runs {
                    self.insert(&mut code, edge, passes);
                }
            }
            Move::Collapse(side) => match self.collapsible(side) {
                None => refuse!("No Reidemeister move fits this face."),
                Some(corners) if corners.len() < 3 => {
                    code.remove_crossings(&|c| corners.contains(&c))
                }
                Some(_) => {
                    for side in &self.boundaries()[self.boundary_of(side)] {
                        let (component, k) = self.position(side.edge());
                        let passes = &mut code.components[component];
                        let before = (k + passes.len() - 1) % passes.len();
                        passes.swap(before, k);
                    }
                }
            },
        }
        Self::new(code)
    }

    fn insert(&self, code: &mut Code, edge: Edge, passes: [Pass; 2]) {
        let (component, k) = self.position(edge);
        code.components[component].splice(k..k, passes);
    }
}
