//! The combinatorial link: crossings, edges, components and faces.
//!
//! A diagram is made from its oriented Gauss [`Code`], which fixes everything on the sphere. Each crossing has
//! four slots, numbered counter-clockwise from the incoming under-strand as in a PD code. Edges are numbered
//! along the components, and edge `k` of a component runs into its pass `k`.

mod code;
mod edit;
mod faces;
mod indices;
mod moves;
mod mutation;
mod operations;
#[cfg(test)]
mod samples;
mod sign;
mod simplify;
mod twist;

pub(crate) use code::Location;
pub use code::{Code, Pass};
pub use faces::{Faces, Placement};
pub use indices::{Crossing, Dart, Edge, Face, Side};
pub use moves::{Move, MoveCounts};
pub use mutation::Tangle;
pub use sign::Sign;

use crate::algebra::Partition;
use crate::error::{Result, refuse};
use crate::limits;
use std::cell::OnceCell;
use std::ops::Range;

/// An oriented link diagram in the plane. A diagram that exists is valid.
#[derive(Clone, Debug)]
pub struct Diagram {
    code: Code,
    /// The first edge of each component, then the number of edges.
    first_edge: Vec<usize>,
    /// The edge in each slot.
    edge_at: Vec<Edge>,
    /// Tail and head of each edge; none for a crossing-free loop.
    ends: Vec<Option<[Dart; 2]>>,
    /// The cycles of sides that have one face on their left.
    boundaries: Vec<Vec<Side>>,
    boundary_of: Vec<usize>,
    /// The connected piece of each component.
    piece_of: Vec<usize>,
    pieces: usize,
    faces: OnceCell<Faces>,
}

impl Diagram {
    /// Checks that `code` visits each crossing once over and once under, and that it is planar.
    pub fn new(code: Code) -> Result<Self> {
        limits::check_crossings(code.signs.len() as u128)?;
        limits::check_components(code.components.len() as u128)?;
        code.check()?;
        let mut first_edge = vec![0];
        let mut edge_at = vec![Edge(0); 4 * code.signs.len()];
        let mut ends = Vec::with_capacity(2 * code.signs.len());
        let mut joined = Partition::new(code.components.len());
        let mut visitor = vec![None; code.signs.len()];
        for (component, passes) in code.components.iter().enumerate() {
            if passes.is_empty() {
                ends.push(None);
            }
            for (k, &pass) in passes.iter().enumerate() {
                let before = passes[(k + passes.len() - 1) % passes.len()];
                let darts = [code.entry(before).opposite(), code.entry(pass)];
                for dart in darts {
                    edge_at[dart.0] = Edge(ends.len());
                }
                ends.push(Some(darts));
                joined.join(
                    component,
                    *visitor[pass.crossing.0].get_or_insert(component),
                );
            }
            first_edge.push(ends.len());
        }
        let (piece_of, pieces) = joined.labels();
        let (boundaries, boundary_of, faces) = (Vec::new(), Vec::new(), OnceCell::new());
        let mut diagram = Self {
            code,
            first_edge,
            edge_at,
            ends,
            boundaries,
            boundary_of,
            piece_of,
            pieces,
            faces,
        };
        diagram.trace_boundaries();
        diagram.check_planar()?;
        Ok(diagram)
    }

    /// The diagram of `count` crossing-free loops.
    pub fn unlink(count: usize) -> Result<Self> {
        limits::check_components(count as u128)?;
        Self::new(Code {
            components: vec![Vec::new(); count],
            signs: Vec::new(),
        })
    }

    fn trace_boundaries(&mut self) {
        self.boundary_of = vec![usize::MAX; 2 * self.ends.len()];
        for start in 0..self.boundary_of.len() {
            let mut cycle = Vec::new();
            let mut side = Side(start);
            while self.boundary_of[side.0] == usize::MAX {
                self.boundary_of[side.0] = self.boundaries.len();
                cycle.push(side);
                side = self
                    .arrival(side)
                    .map_or(side, |dart| self.side_from(dart.turned(3)));
            }
            if !cycle.is_empty() {
                self.boundaries.push(cycle);
            }
        }
    }

    /// Euler's formula: a planar piece with n crossings has n + 2 faces.
    fn check_planar(&self) -> Result<()> {
        let (found, wanted) = (self.boundaries.len(), self.crossings() + 2 * self.pieces);
        if found == wanted {
            return Ok(());
        }
        let surface = match (wanted - found) / 2 {
            1 => "a torus".to_string(),
            genus => format!("a surface with {genus} handles"),
        };
        refuse!(
            "This code cannot be drawn in the plane: it has {found} faces where {} crossings need {wanted}, \
             so it closes up only on {surface}.",
            self.crossings()
        )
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
        self.pieces
    }

    /// The number of edges; a crossing-free loop is one edge.
    pub fn edges(&self) -> usize {
        self.ends.len()
    }

    /// Positive when the over-strand enters at slot 3.
    pub fn sign(&self, crossing: Crossing) -> Sign {
        self.code.signs[crossing.0]
    }

    /// The sum of the crossings' signs.
    pub fn writhe(&self) -> i64 {
        self.code.signs.iter().map(|sign| sign.value()).sum()
    }

    /// Whether every component goes over and under in turn.
    pub fn is_alternating(&self) -> bool {
        self.ends
            .iter()
            .flatten()
            .all(|[tail, head]| tail.is_over() != head.is_over())
    }

    /// The numbers of a component's edges, in order.
    pub fn edges_of(&self, component: usize) -> Range<usize> {
        self.first_edge[component]..self.first_edge[component + 1]
    }

    /// The component that an edge is part of.
    pub fn component_of(&self, edge: Edge) -> usize {
        self.first_edge.partition_point(|&first| first <= edge.0) - 1
    }

    /// The connected piece that an edge is part of.
    pub fn piece_of(&self, edge: Edge) -> usize {
        self.piece_of[self.component_of(edge)]
    }

    /// The edge in a slot.
    pub fn edge_at(&self, dart: Dart) -> Edge {
        self.edge_at[dart.0]
    }

    /// Where an edge starts and ends; none for a crossing-free loop.
    pub fn ends(&self, edge: Edge) -> Option<[Dart; 2]> {
        self.ends[edge.0]
    }

    /// The slot that an edge starts from; none for a crossing-free loop.
    pub fn tail(&self, edge: Edge) -> Option<Dart> {
        self.ends(edge).map(|[tail, _]| tail)
    }

    /// The slot that an edge runs into; none for a crossing-free loop.
    pub fn head(&self, edge: Edge) -> Option<Dart> {
        self.ends(edge).map(|[_, head]| head)
    }

    /// The side walked when leaving by `dart`. The corner between this slot and the next lies on its left.
    pub fn side_from(&self, dart: Dart) -> Side {
        let edge = self.edge_at(dart);
        Side::new(edge, self.ends(edge).is_some_and(|[tail, _]| tail == dart))
    }

    /// The slot that a walk along `side` arrives at.
    pub fn arrival(&self, side: Side) -> Option<Dart> {
        self.ends(side.edge())
            .map(|ends| ends[usize::from(side.is_left())])
    }

    /// The face boundaries of all pieces, each walked with its face on the left.
    pub fn boundaries(&self) -> &[Vec<Side>] {
        &self.boundaries
    }

    /// Which of [`Self::boundaries`] holds `side`.
    pub fn boundary_of(&self, side: Side) -> usize {
        self.boundary_of[side.0]
    }

    /// The faces in the plane. Unless the diagram was read from a picture, its pieces lie side by side.
    pub fn faces(&self) -> &Faces {
        self.faces
            .get_or_init(|| Faces::new(self, faces::side_by_side(self)))
    }

    /// The same diagram with its pieces laid in the plane as given, one placement a piece.
    pub(crate) fn placed(mut self, placements: Vec<Placement>) -> Self {
        self.faces = OnceCell::from(Faces::new(&self, placements));
        self
    }
}
