//! The circles that are left when a band is cut out at every crossing.
//!
//! A band covers two opposite corners of its crossing. Cutting it out closes each of those corners
//! with a chord, and joins the edges into circles that do not cross.
//!
//! ```text
//!     ╲       ╱           ╲       ╱
//!      │╲   ╱│             │     │
//!      │  ╳  │     ──►     │     │
//!      │╱   ╲│             │     │
//!     ╱       ╲           ╱       ╲
//! ```

use crate::algebra::Partition;
use crate::diagram::{Crossing, Dart, Diagram, Edge, Side};

pub(super) struct Circles {
    /// For each crossing, the slot that one of its band's corners follows.
    slots: Vec<usize>,
    /// The edges of each circle in order: a left side is walked forwards, and a right one back.
    pub walks: Vec<Vec<Side>>,
    /// The circle of each edge.
    pub of_edge: Vec<usize>,
    /// Whether the walks orient the link. They do if the surface has two sides.
    pub are_coherent: bool,
}

impl Circles {
    pub fn new(diagram: &Diagram, slots: Vec<usize>) -> Self {
        let mut circles = Self {
            slots,
            walks: Vec::new(),
            of_edge: vec![usize::MAX; diagram.edges()],
            are_coherent: true,
        };
        for edge in 0..diagram.edges() {
            if circles.of_edge[edge] == usize::MAX {
                circles.trace(diagram, Side::left(Edge(edge)));
            }
        }
        circles.orient(diagram);
        circles
    }

    /// The slots of a band: the two of one chord, and then those opposite them.
    pub fn darts(&self, crossing: Crossing) -> [Dart; 4] {
        [0, 1, 2, 3].map(|step| crossing.dart(self.slots[crossing.0] + step))
    }

    /// The slot at the other end of the chord.
    pub fn partner(&self, dart: Dart) -> Dart {
        let is_first = dart.slot() % 2 == self.slots[dart.crossing().0] % 2;
        dart.turned(if is_first { 1 } else { 3 })
    }

    /// Whether the walk of its circle leaves the crossing by this slot.
    pub fn leaves_by(&self, diagram: &Diagram, dart: Dart) -> bool {
        let side = diagram.side_from(dart);
        self.walks[self.of_edge[side.edge().0]].contains(&side)
    }

    fn trace(&mut self, diagram: &Diagram, start: Side) {
        let mut walk = Vec::new();
        let mut side = start;
        loop {
            self.of_edge[side.edge().0] = self.walks.len();
            walk.push(side);
            match diagram.arrival(side) {
                Some(dart) => side = diagram.side_from(self.partner(dart)),
                None => break,
            }
            if side == start {
                break;
            }
        }
        self.walks.push(walk);
    }

    /// Reverses some walks, so that a strand that is walked into a crossing is also walked out.
    ///
    /// Each circle has two statements, "it is kept" and "it is reversed". A band makes each about
    /// one of its circles equivalent to one about the other.
    fn orient(&mut self, diagram: &Diagram) {
        let mut equivalent = Partition::new(2 * self.walks.len());
        for crossing in (0..diagram.crossings()).map(Crossing) {
            let ends = [0, 2].map(|slot| crossing.dart(slot));
            let [first, second] = ends.map(|dart| 2 * self.of_edge[diagram.edge_at(dart).0]);
            let clashes = self.leaves_by(diagram, ends[0]) == self.leaves_by(diagram, ends[1]);
            equivalent.join(first, second + usize::from(clashes));
            equivalent.join(first + 1, second + usize::from(!clashes));
        }

        // Classes are numbered by their least statements, so a piece's first circle is kept.
        let class = equivalent.classes().of;
        for (circle, walk) in self.walks.iter_mut().enumerate() {
            let [kept, reversed] = [class[2 * circle], class[2 * circle + 1]];
            self.are_coherent &= kept != reversed;
            if reversed < kept {
                *walk = walk.iter().rev().map(|side| side.other()).collect();
            }
        }
    }
}
