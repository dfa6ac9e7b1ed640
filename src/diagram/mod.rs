//! The combinatorial link: crossings, edges, components and faces.
//!
//! A [`Diagram`] is made from its oriented Gauss [`Code`]: the crossings that each component
//! passes, over or under, and the sign of each crossing. That fixes each connected piece of the
//! diagram on the sphere. To fix it in the plane, [`Faces`] adds a choice of outer face.
//!
//! Each crossing has four slots, or [`Dart`]s, numbered counter-clockwise from the incoming
//! under-strand as in a PD code. The sign says where the over-strand enters:
//!
//! ```text
//!         2                 2
//!         ↑                 ↑
//!    3 ───────→ 1      3 ←─────── 1
//!         │                 │
//!         0                 0
//!     positive          negative
//! ```
//!
//! An [`Edge`] runs from a slot of one crossing, its tail, to a slot of the next, its head. Edges
//! are numbered along the components, and edge `k` of a component runs into its pass `k`. A
//! component with no crossings is a single edge with no ends.
//!
//! A diagram never changes. Every move and operation edits a copy of the code, and builds a new
//! diagram from that. Examples write a code as in `O0+ U1+ | U0+ O1+`, the Hopf link: its first
//! component goes over the positive crossing 0 and under 1, and its second does the opposite.

mod boundaries;
mod code;
mod edges;
mod edit;
mod faces;
mod indices;
mod moves;
mod mutation;
mod operations;
mod outer_face;
#[cfg(test)]
mod samples;
mod sign;
mod simplify;
mod tangle;
mod twist;
mod wiring;

pub(crate) use code::Location;
pub use code::{Code, Pass};
pub use faces::{Faces, Placement};
pub use indices::{Crossing, Dart, Edge, Face, Side};
pub use moves::{Move, MoveCounts};
pub use sign::Sign;
pub use tangle::Tangle;

use crate::algebra::Partition;
use crate::error::Result;
use crate::limits;
use boundaries::Boundaries;
use edges::Edges;
use std::cell::OnceCell;
use std::ops::Range;

/// An oriented link diagram in the plane. A diagram that exists is valid.
///
/// Methods that only look something up panic if they are given an index that the diagram does not
/// have. Those that make a new diagram refuse it with an error.
///
/// ```
/// use pottsknot::diagram::{Code, Crossing, Diagram, Pass, Sign};
///
/// let [a, b] = [Crossing(0), Crossing(1)];
/// let hopf = Diagram::new(Code {
///     components: vec![
///         vec![Pass::over(a), Pass::under(b)],
///         vec![Pass::under(a), Pass::over(b)],
///     ],
///     signs: vec![Sign::Plus, Sign::Plus],
/// })?;
///
/// assert_eq!(hopf.edges(), 4);
/// assert_eq!(hopf.faces().count(), 4);
/// assert_eq!(hopf.writhe(), 2);
/// assert!(hopf.is_alternating());
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Diagram {
    code: Code,
    edges: Edges,
    boundaries: Boundaries,
    pieces: Pieces,
    /// Found when first asked for, since the many diagrams on the way to a simpler one need none.
    faces: OnceCell<Faces>,
}

impl Diagram {
    /// The diagram of `code`. Refused unless the code passes each crossing once over and once
    /// under, can be drawn in the plane, and is within [`limits::CROSSINGS`].
    pub fn new(code: Code) -> Result<Self> {
        limits::check_crossings(code.signs.len() as u128)?;
        limits::check_components(code.components.len() as u128)?;
        code.check()?;

        let edges = Edges::of(&code);
        let pieces = Pieces::of(&code);
        let boundaries = Boundaries::trace(&edges);
        boundaries.check_planar(code.signs.len(), pieces.count)?;

        Ok(Self {
            code,
            edges,
            boundaries,
            pieces,
            faces: OnceCell::new(),
        })
    }

    /// The diagram of `count` crossing-free loops.
    pub fn unlink(count: usize) -> Result<Self> {
        limits::check_components(count as u128)?;
        Self::new(Code {
            components: vec![Vec::new(); count],
            signs: Vec::new(),
        })
    }

    /// The oriented Gauss code.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The number of crossings.
    pub fn crossings(&self) -> usize {
        self.code.signs.len()
    }

    /// The number of components, crossing-free loops included.
    pub fn components(&self) -> usize {
        self.code.components.len()
    }

    /// The number of connected pieces; more than one makes a split diagram.
    pub fn pieces(&self) -> usize {
        self.pieces.count
    }

    /// The number of edges; a crossing-free loop is one edge.
    pub fn edges(&self) -> usize {
        self.edges.count()
    }

    /// The sign of a crossing: positive when the over-strand enters at slot 3.
    pub fn sign(&self, crossing: Crossing) -> Sign {
        self.code.signs[crossing.0]
    }

    /// The sum of the crossings' signs.
    pub fn writhe(&self) -> i64 {
        self.code.signs.iter().map(|sign| sign.value()).sum()
    }

    /// Whether every component goes over and under in turn.
    pub fn is_alternating(&self) -> bool {
        !(0..self.edges()).any(|edge| self.edges.is_level(Edge(edge)))
    }

    /// The numbers of a component's edges, in order.
    pub fn edges_of(&self, component: usize) -> Range<usize> {
        self.edges.of_component(component)
    }

    /// The component that an edge is part of.
    pub fn component_of(&self, edge: Edge) -> usize {
        self.edges.component_of(edge)
    }

    /// The connected piece that an edge is part of.
    pub fn piece_of(&self, edge: Edge) -> usize {
        self.pieces.of_component[self.component_of(edge)]
    }

    /// Where the code has the pass that an edge runs into; position 0 for a crossing-free loop.
    pub(crate) fn location(&self, edge: Edge) -> Location {
        let component = self.component_of(edge);
        Location {
            component,
            position: edge.0 - self.edges_of(component).start,
        }
    }

    /// The edge in a slot.
    pub fn edge_at(&self, dart: Dart) -> Edge {
        self.edges.at(dart)
    }

    /// The tail and the head of an edge; none for a crossing-free loop.
    pub fn ends(&self, edge: Edge) -> Option<[Dart; 2]> {
        self.edges.ends(edge).map(|ends| [ends.tail, ends.head])
    }

    /// The slot that an edge starts from; none for a crossing-free loop.
    pub fn tail(&self, edge: Edge) -> Option<Dart> {
        self.edges.ends(edge).map(|ends| ends.tail)
    }

    /// The slot that an edge runs into; none for a crossing-free loop.
    pub fn head(&self, edge: Edge) -> Option<Dart> {
        self.edges.ends(edge).map(|ends| ends.head)
    }

    /// The slot at the other end of the edge in `dart`.
    pub(crate) fn across(&self, dart: Dart) -> Dart {
        self.arrival(self.side_from(dart))
            .expect("an edge in a slot has ends")
    }

    /// Both sides of every edge, in the order of their numbers.
    fn sides(&self) -> impl Iterator<Item = Side> + use<> {
        (0..self.edges.side_count()).map(Side)
    }

    /// The side walked when leaving by `dart`. The corner between this slot and the next,
    /// counter-clockwise, lies on its left.
    pub fn side_from(&self, dart: Dart) -> Side {
        self.edges.side_from(dart)
    }

    /// The slot that a walk along `side` arrives at; none for a crossing-free loop.
    pub fn arrival(&self, side: Side) -> Option<Dart> {
        self.edges.arrival(side)
    }

    /// The face boundaries of all pieces, each walked with its face on the left. In a connected
    /// diagram there is one for each face.
    pub fn boundaries(&self) -> &[Vec<Side>] {
        &self.boundaries.cycles
    }

    /// Which of [`Self::boundaries`] holds `side`.
    pub fn boundary_of(&self, side: Side) -> usize {
        self.boundaries.of_side[side.0]
    }

    /// All the sides of the boundary that holds `side`.
    fn boundary_along(&self, side: Side) -> &[Side] {
        &self.boundaries()[self.boundary_of(side)]
    }

    /// The faces in the plane. Unless the diagram was read from a picture, its pieces lie side by
    /// side.
    pub fn faces(&self) -> &Faces {
        self.faces
            .get_or_init(|| Faces::new(self, outer_face::side_by_side(self)))
    }

    /// The same diagram with its pieces laid in the plane as given, one placement a piece.
    pub(crate) fn placed(mut self, placements: Vec<Placement>) -> Self {
        self.faces = OnceCell::from(Faces::new(&self, placements));
        self
    }
}

/// The connected pieces of a diagram, numbered in the order of their first components.
#[derive(Clone, Debug)]
struct Pieces {
    of_component: Vec<usize>,
    count: usize,
}

impl Pieces {
    /// Gathers the components that share crossings.
    fn of(code: &Code) -> Self {
        let mut connected = Partition::new(code.components.len());
        let mut first_visitor = vec![None; code.signs.len()];
        for (component, passes) in code.components.iter().enumerate() {
            for pass in passes {
                match first_visitor[pass.crossing.0] {
                    None => first_visitor[pass.crossing.0] = Some(component),
                    Some(earlier) => {
                        connected.join(earlier, component);
                    }
                }
            }
        }

        let classes = connected.classes();
        Self {
            of_component: classes.of,
            count: classes.count,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::samples::{HOPF, TREFOIL, diagram};
    use super::*;

    #[test]
    fn components_that_share_crossings_are_one_piece() {
        let split = diagram("O0+ U1+ | | U0+ O1+");
        assert_eq!(split.components(), 3);
        assert_eq!(split.pieces(), 2);

        let pieces: Vec<_> = (0..5).map(|edge| split.piece_of(Edge(edge))).collect();
        assert_eq!(pieces, [0, 0, 1, 0, 0]);
    }

    #[test]
    fn two_upper_passes_in_a_row_do_not_alternate() {
        assert!(diagram(TREFOIL).is_alternating());
        assert!(diagram(HOPF).is_alternating());
        assert!(diagram("").is_alternating());
        assert!(!diagram("O0+ O1- | U0+ U1-").is_alternating());
    }

    #[test]
    fn an_unlink_has_one_component_or_more_within_the_limit() {
        assert_eq!(Diagram::unlink(3).unwrap().pieces(), 3);
        assert!(Diagram::unlink(0).is_err());
        assert!(Diagram::unlink(usize::MAX).is_err());
    }
}
