//! One connected piece of a diagram as a graph of short straight segments.

use crate::diagram::{Crossing, Diagram, Edge};
use kurbo::Point;

/// Segments in an edge to begin with. Three keep the triangulation simple; a loop or an outer arc needs more.
const SEGMENTS: usize = 3;
const MORE_SEGMENTS: usize = 5;

/// A side of a chain: the chain, and whether it is walked forwards.
pub type Walk = (usize, bool);

#[derive(Clone, Debug, Default)]
pub struct Mesh {
    /// The crossings come first.
    pub points: Vec<Point>,
    /// For each crossing, the chain that leaves by each slot.
    pub crossings: Vec<[Walk; 4]>,
    /// For each edge, its nodes from tail to head. Empty for a crossing-free loop.
    pub chains: Vec<Vec<usize>>,
    /// The diagram's edge for each chain.
    pub edges: Vec<Edge>,
    /// Each boundary, with its face on the left. The outer one is first.
    pub faces: Vec<Vec<Walk>>,
}

impl Mesh {
    pub fn of_pieces(diagram: &Diagram) -> Vec<Self> {
        let mut meshes = vec![Self::default(); diagram.pieces()];
        let mut chain = Vec::new();
        for edge in (0..diagram.edges()).map(Edge) {
            let edges = &mut meshes[diagram.piece_of(edge)].edges;
            chain.push(edges.len());
            edges.push(edge);
        }
        let walk = |side: crate::diagram::Side| (chain[side.edge().0], side.is_left());
        let mut node = Vec::new();
        for crossing in (0..diagram.crossings()).map(Crossing) {
            let mesh = &mut meshes[diagram.piece_of(diagram.edge_at(crossing.dart(0)))];
            node.push(mesh.crossings.len());
            mesh.crossings
                .push([0, 1, 2, 3].map(|slot| walk(diagram.side_from(crossing.dart(slot)))));
        }
        for (index, sides) in diagram.boundaries().iter().enumerate() {
            let piece = diagram.piece_of(sides[0].edge());
            let faces = &mut meshes[piece].faces;
            let at = if diagram.faces().placements()[piece].outer == index {
                0
            } else {
                faces.len()
            };
            faces.insert(at, sides.iter().copied().map(walk).collect());
        }
        for mesh in &mut meshes {
            let mut count = mesh.crossings.len();
            for (index, &edge) in mesh.edges.iter().enumerate() {
                let Some([tail, head]) = diagram
                    .ends(edge)
                    .map(|ends| ends.map(|dart| node[dart.crossing().0]))
                else {
                    continue;
                };
                let long = tail == head || mesh.faces[0].iter().any(|walk| walk.0 == index);
                let inner = if long { MORE_SEGMENTS } else { SEGMENTS } - 1;
                mesh.chains.push(
                    [tail]
                        .into_iter()
                        .chain(count..count + inner)
                        .chain([head])
                        .collect(),
                );
                count += inner;
            }
            mesh.points = vec![Point::ZERO; count];
        }
        meshes
    }

    /// The nodes along a walk, from crossing to crossing.
    pub fn nodes(&self, (chain, forwards): Walk) -> Vec<usize> {
        let mut nodes = self.chains[chain].clone();
        if !forwards {
            nodes.reverse();
        }
        nodes
    }

    /// The four nodes next to each crossing, counter-clockwise.
    pub fn neighbours(&self) -> Vec<[usize; 4]> {
        self.crossings
            .iter()
            .map(|walks| walks.map(|walk| self.nodes(walk)[1]))
            .collect()
    }

    pub fn segments(&self) -> Vec<(usize, usize)> {
        self.chains
            .iter()
            .flat_map(|chain| chain.windows(2).map(|pair| (pair[0], pair[1])))
            .collect()
    }

    /// Cuts segments into parts as `parts` says, from the segments in the chain and the length of this one.
    /// That leaves the picture as it is.
    pub fn subdivide(&mut self, parts: &dyn Fn(usize, f64) -> usize) {
        for chain in &mut self.chains {
            let mut finer = vec![chain[0]];
            for pair in chain.windows(2) {
                let (a, b) = (self.points[pair[0]], self.points[pair[1]]);
                let parts = parts(chain.len() - 1, a.distance(b));
                for part in 1..parts {
                    finer.push(self.points.len());
                    self.points.push(a.lerp(b, part as f64 / parts as f64));
                }
                finer.push(pair[1]);
            }
            *chain = finer;
        }
    }
}
