//! The fewest bends with which a mesh can be drawn in horizontal and vertical lines.
//!
//! Walk round a face with the face on the left. Each crossing is a quarter turn to the left, and
//! all the turns must add up to 4 for an inner face and −4 for the outer one. What the crossings
//! leave wanting must come from bends. A bend is a left turn for the face on one side of its chain
//! and a right turn for the face on the other, so think of it as one unit flowing from the first
//! face to the second. The fewest bends are then a flow of least cost, at 1 for each unit and
//! chain. This is Tamassia's network, made simpler by every crossing having four right angles.
//!
//! The flow is found by successive shortest paths: one unit at a time goes from a face that has
//! some to send to the nearest face that has some to take. Crossing a chain against its flow
//! removes a bend, and so costs −1.
//!
//! **Invariant.** No cycle of faces has negative cost, so the flow so far is always the cheapest
//! for what it has sent, and the search for shortest paths ends.
//!
//! **Example.** In the usual trefoil, each of the three lobes has two crossings and sends 2 units
//! straight out. The middle has three crossings and sends 1 unit, across two chains. The outer face
//! takes all 7. That is 3·2 + 2 = 8 bends.
//!
//! **Why no library.** `petgraph` and `pathfinding` have no flow of least cost, `rs-graph` is under
//! the GPL, and `mcmf` wraps C++, which the wasm build cannot link. With unit costs and no
//! capacities little is left to do, and the order in which ties are broken decides the picture.

use super::indices::{Chain, Direction, MeshFace, Walk};
use super::mesh::Mesh;
use std::collections::VecDeque;

/// The quarter turns in a full turn.
const FULL_TURN: i32 = 4;

/// The bends of each chain, as left turns from tail to head. All those of one chain turn the same
/// way, since a left and a right would cancel.
pub struct Bends(Vec<i32>);

impl Bends {
    /// How many bends a chain has.
    pub fn count(&self, chain: Chain) -> usize {
        self.0[chain.0].unsigned_abs() as usize
    }

    /// The left turns along a walk; negative for right turns.
    pub fn left_turns(&self, walk: Walk) -> i32 {
        match walk.direction {
            Direction::Forwards => self.0[walk.chain.0],
            Direction::Backwards => -self.0[walk.chain.0],
        }
    }

    /// How many more bends there would be after [`Self::add_left_turn`].
    fn cost_of_left_turn(&self, walk: Walk) -> i32 {
        if self.left_turns(walk) < 0 { -1 } else { 1 }
    }

    /// Sends one unit from the face on the left of `walk` to that on its right.
    fn add_left_turn(&mut self, walk: Walk) {
        match walk.direction {
            Direction::Forwards => self.0[walk.chain.0] += 1,
            Direction::Backwards => self.0[walk.chain.0] -= 1,
        }
    }
}

/// The bends of an orthogonal drawing of `mesh` that has as few as can be.
pub fn fewest_bends(mesh: &Mesh) -> Bends {
    let network = Network::new(mesh);
    let mut to_send = supplies(mesh);
    let mut bends = Bends(vec![0; mesh.chains.len()]);

    while let Some(source) = to_send.iter().position(|&units| units > 0).map(MeshFace) {
        let routes = network.cheapest_routes(source, &bends);
        let sink = (0..to_send.len())
            .map(MeshFace)
            .filter(|face| to_send[face.0] < 0)
            .min_by_key(|face| routes[face.0].cost)
            .expect("by Euler's formula the supplies add up to zero");
        to_send[source.0] -= 1;
        to_send[sink.0] += 1;

        let mut face = sink;
        while face != source {
            let walk = routes[face.0]
                .last_crossed
                .expect("every face can be reached");
            bends.add_left_turn(walk);
            face = network.face_on_left(walk);
        }
    }
    bends
}

/// The left turns that each face needs from bends, which are the units that it must send.
fn supplies(mesh: &Mesh) -> Vec<i32> {
    let mut supplies = vec![-FULL_TURN - mesh.outer_face().len() as i32];
    for face in mesh.inner_faces() {
        supplies.push(FULL_TURN - face.len() as i32);
    }
    supplies
}

/// The cheapest way known from the source to some face.
#[derive(Clone, Copy)]
struct Route {
    cost: i32,
    /// The walk that it crosses last, from left to right. None at the source, and until reached.
    last_crossed: Option<Walk>,
}

/// The faces on the two sides of a chain, seen from tail to head.
#[derive(Clone, Copy)]
struct Flanks {
    left: MeshFace,
    right: MeshFace,
}

/// The faces of a mesh, joined across its chains.
struct Network<'a> {
    mesh: &'a Mesh,
    flanks: Vec<Flanks>,
}

impl<'a> Network<'a> {
    fn new(mesh: &'a Mesh) -> Self {
        // Every side that no inner face claims is on the outer one.
        let outside = Flanks {
            left: MeshFace::OUTER,
            right: MeshFace::OUTER,
        };
        let mut flanks = vec![outside; mesh.chains.len()];
        for (face, walks) in mesh.faces.iter().enumerate().skip(1) {
            for walk in walks {
                match walk.direction {
                    Direction::Forwards => flanks[walk.chain.0].left = MeshFace(face),
                    Direction::Backwards => flanks[walk.chain.0].right = MeshFace(face),
                }
            }
        }
        Self { mesh, flanks }
    }

    fn face_on_left(&self, walk: Walk) -> MeshFace {
        match walk.direction {
            Direction::Forwards => self.flanks[walk.chain.0].left,
            Direction::Backwards => self.flanks[walk.chain.0].right,
        }
    }

    fn face_on_right(&self, walk: Walk) -> MeshFace {
        match walk.direction {
            Direction::Forwards => self.flanks[walk.chain.0].right,
            Direction::Backwards => self.flanks[walk.chain.0].left,
        }
    }

    /// The cheapest route from `source` to each face. Costs can be negative, so this is the
    /// Bellman–Ford search: a face is queued again whenever its route gets cheaper.
    fn cheapest_routes(&self, source: MeshFace, bends: &Bends) -> Vec<Route> {
        let unreached = Route {
            cost: i32::MAX,
            last_crossed: None,
        };
        let mut routes = vec![unreached; self.mesh.faces.len()];
        routes[source.0].cost = 0;

        let mut queue = VecDeque::from([source]);
        while let Some(face) = queue.pop_front() {
            for &walk in &self.mesh.faces[face.0] {
                let cost = routes[face.0].cost + bends.cost_of_left_turn(walk);
                let beyond = self.face_on_right(walk);
                if cost < routes[beyond.0].cost {
                    routes[beyond.0] = Route {
                        cost,
                        last_crossed: Some(walk),
                    };
                    queue.push_back(beyond);
                }
            }
        }
        routes
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn total_bends(mesh: &Mesh) -> usize {
        let bends = fewest_bends(mesh);
        (0..mesh.chains.len())
            .map(|chain| bends.count(Chain(chain)))
            .sum()
    }

    #[test]
    fn the_trefoil_and_the_hopf_link_need_eight_bends() {
        assert_eq!(total_bends(&Mesh::trefoil()), 8);
        // Each component is a rectangle.
        assert_eq!(total_bends(&Mesh::hopf()), 8);
    }

    #[test]
    fn the_turns_round_each_face_make_a_full_circle() {
        let mesh = Mesh::of_braid(5, &[1, 2, -3, 2, 2, 1, -3, 4, 2, 1, 1]);
        let bends = fewest_bends(&mesh);
        let turns =
            |face: &[Walk]| -> i32 { face.iter().map(|&walk| bends.left_turns(walk) + 1).sum() };
        assert_eq!(turns(mesh.outer_face()), -4);
        for face in mesh.inner_faces() {
            assert_eq!(turns(face), 4);
        }
    }
}
