//! A checkerboard shading, its signed graph and its Goeritz matrix.
//!
//! The faces of a diagram can be shaded so that every edge has a shaded face on one side and a
//! white one on the other. There are two ways, each the other's negative. A shading makes a graph:
//! each shaded face is a vertex, called a *spin*, and each crossing is an edge between its two
//! shaded corners, with a sign ε that its [`CrossingType`] gives.
//!
//! The matrix Q of (21) has the sum of ε over the edges between two spins off its diagonal, and its
//! rows sum to zero. The Goeritz matrix M is Q without the last spin. For the right-handed trefoil:
//!
//! ```text
//!  the three petals shaded          the centre and the outside shaded
//!
//!        0                              ╭───╮
//!       ╱ ╲     three ū₊, ε = +1        0───1     three u₊, ε = −1
//!      1───2                            ╰───╯
//!
//!  M = ⎛ −2   1 ⎞   ζ = 0           M = (3)   ζ = 3
//!      ⎝  1  −2 ⎠
//! ```

mod crossing_type;

pub(crate) use crossing_type::top_slot;
pub use crossing_type::{CrossingType, GraphEdge};

use crate::algebra::{Partition, SymmetricMatrix};
use crate::diagram::{Crossing, Diagram, Face};

/// Which of a diagram's two shadings is meant, told by its outer face.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OuterFace {
    /// The outer face is left white. The page calls this shading A, and JavaScript shading 0.
    White,
    /// The outer face is shaded: shading B, or 1.
    Shaded,
}

impl OuterFace {
    /// Both shadings, A first.
    pub const BOTH: [Self; 2] = [Self::White, Self::Shaded];

    /// `Shaded` for true.
    pub fn shaded_if(shaded: bool) -> Self {
        if shaded { Self::Shaded } else { Self::White }
    }

    /// Whether this is `Shaded`.
    pub fn is_shaded(self) -> bool {
        self == Self::Shaded
    }

    /// The shading with fewer spins, which is the quicker to compute with.
    pub fn quicker_for(diagram: &Diagram) -> Self {
        Self::shaded_if(Shading::outer_is_quicker(diagram))
    }
}

/// One of the two shadings of a diagram, as its signed graph.
///
/// ```
/// use pottsknot::{OuterFace, Shading, parse_link};
///
/// let trefoil = parse_link("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]")?;
/// let petals = Shading::of(&trefoil, OuterFace::White);
/// assert_eq!(petals.goeritz().to_dense(), [[-2, 1], [1, -2]]);
/// assert_eq!(petals.zeta(), 0);
///
/// let centre = Shading::of(&trefoil, OuterFace::Shaded);
/// assert_eq!(centre.goeritz().to_dense(), [[3]]);
/// assert_eq!(centre.zeta(), 3);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Shading {
    /// The shaded face of each spin. The last is the one left out of M; it is the outer face if
    /// that is shaded.
    pub faces: Vec<Face>,
    /// One edge for each crossing, in the crossings' order.
    pub edges: Vec<GraphEdge>,
    /// c_D: the number of connected components of the other shading's graph.
    pub dual_components: usize,
}

impl Shading {
    /// [`Self::of`], with the shading chosen by a boolean.
    pub fn new(diagram: &Diagram, outer_shaded: bool) -> Self {
        Self::of(diagram, OuterFace::shaded_if(outer_shaded))
    }

    /// The shading that has the outer face shaded, or the one that has it white.
    pub fn of(diagram: &Diagram, outer: OuterFace) -> Self {
        let all_faces = diagram.faces();
        let faces = shaded_faces(diagram, outer);
        let mut spin_of = vec![None; all_faces.count()];
        for (spin, face) in faces.iter().enumerate() {
            spin_of[face.0] = Some(spin);
        }

        let mut edges = Vec::with_capacity(diagram.crossings());
        let mut dual_graph = Partition::new(all_faces.count());
        for crossing in (0..diagram.crossings()).map(Crossing) {
            let corner = |slot: usize| all_faces.along(diagram.side_from(crossing.dart(slot)));
            let spin_at = |slot: usize| spin_of[corner(slot).0];

            let sign = diagram.sign(crossing);
            let top = top_slot(sign);
            let left = top + 1;
            let bar = spin_at(top).is_some();
            let slot = if bar { top } else { left };
            edges.push(GraphEdge {
                from: spin_at(slot).expect("of two adjacent corners, one is shaded"),
                to: spin_at(slot + 2).expect("opposite corners are shaded alike"),
                kind: CrossingType { bar, sign },
                slot,
            });
            dual_graph.join(corner(slot + 1).0, corner(slot + 3).0);
        }

        // Only white faces were joined, so each shaded face is still a class of its own.
        let dual_components = dual_graph.classes().count - faces.len();
        Self {
            faces,
            edges,
            dual_components,
        }
    }

    /// Whether shading the outer face gives fewer spins, and so is the quicker to compute with.
    pub fn outer_is_quicker(diagram: &Diagram) -> bool {
        let faces = diagram.faces();
        let unlike_outer = (0..faces.count())
            .filter(|&face| faces.is_odd(Face(face)))
            .count();
        let like_outer = faces.count() - unlike_outer;
        like_outer < unlike_outer
    }

    /// S, the number of shaded faces. Every diagram has at least one in each shading.
    pub fn spins(&self) -> usize {
        self.faces.len()
    }

    /// ζ: crossings of type u₊ less those of type u₋.
    pub fn zeta(&self) -> i64 {
        self.edges
            .iter()
            .filter(|edge| !edge.kind.bar)
            .map(|edge| edge.kind.sign.value())
            .sum()
    }

    /// Q of (21).
    pub fn q(&self) -> SymmetricMatrix {
        self.corner_of_q(self.spins())
    }

    /// The Goeritz matrix M of (23): Q without its last row and column.
    pub fn goeritz(&self) -> SymmetricMatrix {
        self.corner_of_q(self.spins() - 1)
    }

    /// The first `size` rows and columns of Q.
    fn corner_of_q(&self, size: usize) -> SymmetricMatrix {
        // A loop of the graph has the spin difference 0 in every state, so it counts only in ζ.
        let proper_edges = self.edges.iter().filter(|edge| edge.from != edge.to);
        let entries = proper_edges.flat_map(|edge| {
            let epsilon = edge.kind.epsilon().value();
            [
                (edge.from, edge.to, epsilon),
                (edge.from, edge.from, -epsilon),
                (edge.to, edge.to, -epsilon),
            ]
        });
        let within = entries.filter(|&(row, column, _)| row < size && column < size);
        SymmetricMatrix::from_entries(size, within)
    }
}

/// The shaded faces in the order of their spins: by number, but with the outer face, 0, last.
fn shaded_faces(diagram: &Diagram, outer: OuterFace) -> Vec<Face> {
    let faces = diagram.faces();
    let is_shaded = |face: &Face| match outer {
        OuterFace::White => faces.is_odd(*face),
        OuterFace::Shaded => !faces.is_odd(*face),
    };
    let outer_last = (1..faces.count()).chain([0]);
    outer_last.map(Face).filter(is_shaded).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse_link;

    fn shadings(text: &str) -> [Shading; 2] {
        let diagram = parse_link(text).unwrap();
        OuterFace::BOTH.map(|outer| Shading::of(&diagram, outer))
    }

    #[test]
    fn the_trefoil_has_the_graphs_of_the_example() {
        let [petals, centre] = shadings("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]");
        assert!(petals.edges.iter().all(|edge| edge.kind.name() == "ubar+"));
        assert_eq!(petals.q().to_dense(), [[-2, 1, 1], [1, -2, 1], [1, 1, -2]]);

        assert!(centre.edges.iter().all(|edge| edge.kind.name() == "u+"));
        assert_eq!(centre.q().to_dense(), [[3, -3], [-3, 3]]);
        assert_eq!(centre.faces.last(), Some(&Face(0)));
    }

    #[test]
    fn a_loop_of_the_graph_adds_nothing_to_q() {
        // One shading of a kinked circle has one face, in both shaded corners of the crossing.
        let kink = shadings("[[1,1,2,2]]");
        let looped = kink.iter().find(|shading| shading.spins() == 1).unwrap();
        assert_eq!(looped.edges.len(), 1);
        assert_eq!(looped.q().to_dense(), [[0]]);
        assert_eq!(looped.goeritz().size(), 0);
    }

    #[test]
    fn circles_side_by_side_are_spins_or_dual_components() {
        let circles = Diagram::unlink(3).unwrap();
        let discs = Shading::of(&circles, OuterFace::White);
        assert_eq!((discs.spins(), discs.dual_components), (3, 1));

        let outside = Shading::of(&circles, OuterFace::Shaded);
        assert_eq!((outside.spins(), outside.dual_components), (1, 3));
        assert_eq!(OuterFace::quicker_for(&circles), OuterFace::Shaded);
    }
}
