//! A checkerboard shading, its signed graph and its Goeritz form.

use crate::algebra::{Partition, SymmetricMatrix};
use crate::diagram::{Crossing, Diagram, Face, Sign};

/// The four crossing types of (1). With both strands pointing up, the shaded corners are left and right in
/// u±, above and below in ū±.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CrossingType {
    /// Whether the type is ū rather than u.
    pub bar: bool,
    /// The crossing's sign.
    pub sign: Sign,
}

impl CrossingType {
    /// ε of section 6: +1 for ū₊ and u₋.
    pub fn epsilon(self) -> Sign {
        Sign::of(self.bar == self.sign.is_plus())
    }

    /// `u+`, `u-`, `ubar+` or `ubar-`.
    pub fn name(self) -> &'static str {
        ["u-", "u+", "ubar-", "ubar+"][2 * usize::from(self.bar) + usize::from(self.sign.is_plus())]
    }
}

/// The graph edge through one crossing. With both strands pointing up it runs left to right, or top to bottom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GraphEdge {
    /// The spin `a` of the weight u(a − b).
    pub from: usize,
    /// The spin `b`.
    pub to: usize,
    /// The crossing's type, which gives the edge its sign.
    pub kind: CrossingType,
    /// The slot of the crossing that the corner of `from` follows, counter-clockwise.
    pub slot: usize,
}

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

/// One of the two shadings of a diagram.
#[derive(Clone, Debug)]
pub struct Shading {
    /// The shaded face of each spin. The last is the one left out of M; it is the outer face if that is shaded.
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
        let all = diagram.faces();
        let shaded = |face: Face| all.is_odd(face) != outer.is_shaded();
        let faces: Vec<_> = (1..all.count())
            .chain([0])
            .map(Face)
            .filter(|&face| shaded(face))
            .collect();
        let mut spin = vec![0; all.count()];
        for (index, face) in faces.iter().enumerate() {
            spin[face.0] = index;
        }
        let mut dual = Partition::new(all.count());
        let edge = |crossing: Crossing| {
            let corner = |slot: usize| all.along(diagram.side_from(crossing.dart(slot)));
            let sign = diagram.sign(crossing);
            let top = if sign.is_plus() { 1 } else { 2 };
            let bar = shaded(corner(top));
            let slot = if bar { top } else { top + 1 };
            dual.join(corner(slot + 1).0, corner(slot + 3).0);
            GraphEdge {
                from: spin[corner(slot).0],
                to: spin[corner(slot + 2).0],
                kind: CrossingType { bar, sign },
                slot,
            }
        };
        let edges = (0..diagram.crossings()).map(Crossing).map(edge).collect();
        let dual_components = dual.labels().1 - faces.len();
        Self {
            faces,
            edges,
            dual_components,
        }
    }

    /// Whether shading the outer face gives fewer spins, and so is the quicker to compute with.
    pub fn outer_is_quicker(diagram: &Diagram) -> bool {
        let faces = diagram.faces();
        2 * (0..faces.count())
            .filter(|&face| faces.is_odd(Face(face)))
            .count()
            > faces.count()
    }

    /// S, the number of shaded faces.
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
        self.laplacian(self.spins())
    }

    /// The Goeritz matrix M of (23): Q without its last row and column.
    pub fn goeritz(&self) -> SymmetricMatrix {
        self.laplacian(self.spins() - 1)
    }

    fn laplacian(&self, size: usize) -> SymmetricMatrix {
        let entries = self
            .edges
            .iter()
            .filter(|edge| edge.from != edge.to)
            .flat_map(|edge| {
                let (i, j, sign) = (edge.from, edge.to, edge.kind.epsilon().value());
                [(i, j, sign), (i, i, -sign), (j, j, -sign)]
            });
        SymmetricMatrix::from_entries(size, entries.filter(|&(i, j, _)| i < size && j < size))
    }
}
