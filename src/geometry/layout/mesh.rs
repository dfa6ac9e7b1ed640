//! One connected piece of a diagram as a graph of short straight segments.
//!
//! Each edge of the diagram becomes a *chain* of segments, whose ends are crossings and whose inner
//! nodes are *joints*:
//!
//! ```text
//!      │               │
//!    ──X────o─────o────X──      X  crossing
//!      │               │        o  joint
//!    tail             head
//! ```
//!
//! Over and under play no part. The stages of layout move the nodes and may replace the joints, but
//! the crossings, the faces and the numbering of the chains stay as they are built here.

use super::indices::{Chain, Direction, MeshFace, Node, Segment, Walk};
use crate::diagram::{Crossing, Diagram, Edge, Side};
use kurbo::Point;

/// The segments that a chain starts with. Three give each end a joint of its own, which keeps the
/// triangulation of the Tutte embedding free of double edges. More would cost time.
const SEGMENTS: usize = 3;
/// The same for a chain that has far to turn: a kink's loop, or an arc of the outer face.
const MORE_SEGMENTS: usize = 5;

/// A connected piece of a diagram, with a position for each node.
#[derive(Clone, Debug, Default)]
pub struct Mesh {
    /// Where each [`Node`] is. The crossings come first.
    pub points: Vec<Point>,
    /// For each crossing, the walk that leaves by each slot, counter-clockwise.
    pub crossings: Vec<[Walk; 4]>,
    /// For each [`Chain`], its nodes from tail to head. A crossing-free loop has no chains.
    pub chains: Vec<Vec<Node>>,
    /// The diagram's edge for each chain. A crossing-free loop has its one edge here too.
    pub edges: Vec<Edge>,
    /// The boundary of each [`MeshFace`], walked with the face on the left. The outer one is first.
    pub faces: Vec<Vec<Walk>>,
}

impl Mesh {
    /// A mesh for each connected piece of `diagram`, with every node at the origin.
    pub fn of_pieces(diagram: &Diagram) -> Vec<Self> {
        let mut meshes = vec![Self::default(); diagram.pieces()];

        let mut chain_of_edge = Vec::new();
        for edge in (0..diagram.edges()).map(Edge) {
            let mesh = &mut meshes[diagram.piece_of(edge)];
            chain_of_edge.push(Chain(mesh.edges.len()));
            mesh.edges.push(edge);
        }
        let walk = |side: Side| walk_along(side, &chain_of_edge);

        let mut node_of_crossing = Vec::new();
        for crossing in (0..diagram.crossings()).map(Crossing) {
            let darts = [0, 1, 2, 3].map(|slot| crossing.dart(slot));
            let mesh = &mut meshes[diagram.piece_of(diagram.edge_at(darts[0]))];
            node_of_crossing.push(Node(mesh.crossings.len()));
            mesh.crossings
                .push(darts.map(|dart| walk(diagram.side_from(dart))));
            mesh.points.push(Point::ZERO);
        }

        for (boundary, sides) in diagram.boundaries().iter().enumerate() {
            let piece = diagram.piece_of(sides[0].edge());
            let walks = sides.iter().copied().map(walk).collect();
            if diagram.faces().placements()[piece].outer == boundary {
                meshes[piece].faces.insert(MeshFace::OUTER.0, walks);
            } else {
                meshes[piece].faces.push(walks);
            }
        }

        for edge in (0..diagram.edges()).map(Edge) {
            if let Some(ends) = diagram.ends(edge) {
                let [tail, head] = ends.map(|dart| node_of_crossing[dart.crossing().0]);
                meshes[diagram.piece_of(edge)].add_chain(tail, head);
            }
        }
        meshes
    }

    /// Adds the next chain, with new joints between two crossings. The faces must be known.
    fn add_chain(&mut self, tail: Node, head: Node) {
        let chain = Chain(self.chains.len());
        let is_outer = self.outer_face().iter().any(|walk| walk.chain == chain);
        let segments = if tail == head || is_outer {
            MORE_SEGMENTS
        } else {
            SEGMENTS
        };

        let mut nodes = vec![tail];
        for _ in 1..segments {
            nodes.push(Node(self.points.len()));
            self.points.push(Point::ZERO);
        }
        nodes.push(head);
        self.chains.push(nodes);
    }

    /// False for a crossing-free loop, which has no nodes to place.
    pub fn has_crossings(&self) -> bool {
        !self.crossings.is_empty()
    }

    /// Whether `node` is a joint, and not a crossing.
    pub fn is_joint(&self, node: Node) -> bool {
        node.0 >= self.crossings.len()
    }

    /// The boundary of the unbounded face.
    pub fn outer_face(&self) -> &[Walk] {
        &self.faces[MeshFace::OUTER.0]
    }

    /// The boundaries of all other faces.
    pub fn inner_faces(&self) -> &[Vec<Walk>] {
        &self.faces[1..]
    }

    /// The crossing that a walk starts from.
    #[inline]
    pub fn start(&self, walk: Walk) -> Node {
        let nodes = &self.chains[walk.chain.0];
        match walk.direction {
            Direction::Forwards => nodes[0],
            Direction::Backwards => nodes[nodes.len() - 1],
        }
    }

    /// The nodes along a walk, with the crossings at both ends.
    pub fn nodes(&self, walk: Walk) -> Vec<Node> {
        let mut nodes = self.chains[walk.chain.0].clone();
        if walk.direction == Direction::Backwards {
            nodes.reverse();
        }
        nodes
    }

    /// The four joints next to each crossing, counter-clockwise.
    pub fn neighbours(&self) -> Vec<[Node; 4]> {
        let first_joint = |walk: Walk| self.nodes(walk)[1];
        self.crossings
            .iter()
            .map(|walks| walks.map(first_joint))
            .collect()
    }

    /// The segments of all chains.
    pub fn segments(&self) -> Vec<Segment> {
        let mut segments = Vec::new();
        for chain in &self.chains {
            for pair in chain.windows(2) {
                segments.push(Segment {
                    from: pair[0],
                    to: pair[1],
                });
            }
        }
        segments
    }

    /// Cuts each segment into equal parts, which leaves the picture as it is.
    ///
    /// `parts(segments, length)` says into how many, for a segment of that length in a chain of
    /// that many segments.
    pub fn subdivide(&mut self, parts: &dyn Fn(usize, f64) -> usize) {
        for chain in &mut self.chains {
            let mut finer = vec![chain[0]];
            for pair in chain.windows(2) {
                let from = self.points[pair[0].0];
                let to = self.points[pair[1].0];
                let count = parts(chain.len() - 1, from.distance(to));
                for part in 1..count {
                    finer.push(Node(self.points.len()));
                    self.points.push(from.lerp(to, part as f64 / count as f64));
                }
                finer.push(pair[1]);
            }
            *chain = finer;
        }
    }
}

/// The walk that has `side` on its left.
fn walk_along(side: Side, chain_of_edge: &[Chain]) -> Walk {
    let chain = chain_of_edge[side.edge().0];
    if side.is_left() {
        Walk::forwards(chain)
    } else {
        Walk::backwards(chain)
    }
}

/// Meshes for the tests of every stage.
#[cfg(test)]
impl Mesh {
    /// The closure of a braid, which must be connected.
    pub fn of_braid(strands: usize, word: &[i64]) -> Self {
        let diagram = crate::notation::braid_closure(strands, word).unwrap();
        assert_eq!(diagram.pieces(), 1);
        Self::of_pieces(&diagram).remove(0)
    }

    pub fn hopf() -> Self {
        Self::of_braid(2, &[1, 1])
    }

    pub fn trefoil() -> Self {
        Self::of_braid(2, &[1, 1, 1])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_outer_chains_of_a_trefoil_have_more_joints() {
        let mesh = Mesh::trefoil();
        assert_eq!(mesh.outer_face().len(), 3);
        assert_eq!(mesh.inner_faces().len(), 4);
        // Three crossings, three outer chains with four joints, and three inner ones with two.
        assert_eq!(mesh.points.len(), 3 + 3 * 4 + 3 * 2);
        assert_eq!(mesh.segments().len(), 3 * 5 + 3 * 3);
    }

    #[test]
    fn each_walk_round_a_face_starts_where_the_last_ended() {
        let mesh = Mesh::of_braid(3, &[1, -2, 1, -2]);
        for face in &mesh.faces {
            for (k, &walk) in face.iter().enumerate() {
                let next = face[(k + 1) % face.len()];
                assert_eq!(mesh.nodes(walk).last(), Some(&mesh.start(next)));
            }
        }
    }

    #[test]
    fn a_crossing_free_loop_has_an_edge_and_no_chain() {
        let meshes = Mesh::of_pieces(&Diagram::unlink(2).unwrap());
        assert!(!meshes[1].has_crossings());
        assert!(meshes[1].chains.is_empty());
        assert_eq!(meshes[1].edges, [Edge(1)]);
    }

    #[test]
    fn subdividing_adds_evenly_spaced_joints() {
        let mut mesh = Mesh {
            points: vec![Point::ZERO, Point::new(4.0, 0.0)],
            chains: vec![vec![Node(0), Node(1)]],
            ..Mesh::default()
        };
        mesh.subdivide(&|_, length| length as usize);
        let along: Vec<_> = mesh.chains[0]
            .iter()
            .map(|node| mesh.points[node.0].x)
            .collect();
        assert_eq!(along, [0.0, 1.0, 2.0, 3.0, 4.0]);
    }
}
