//! Faces in the plane: which boundary of each piece faces outwards, and which face the piece lies in.

use super::{Diagram, Face, Side};
use crate::algebra::Partition;

/// Where a connected piece lies. Both fields are indices into [`Diagram::boundaries`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    /// The piece's own boundary that faces outwards.
    pub outer: usize,
    /// The innermost boundary of another piece that encloses this one.
    pub inside: Option<usize>,
}

/// The regions into which a diagram cuts the plane, with their checkerboard colours.
#[derive(Clone, Debug)]
pub struct Faces {
    placements: Vec<Placement>,
    of_side: Vec<Face>,
    odd: Vec<bool>,
}

impl Faces {
    pub(super) fn new(diagram: &Diagram, placements: Vec<Placement>) -> Self {
        // Element 0 stands for the unbounded region, so that it becomes face 0.
        let mut same = Partition::new(diagram.boundaries().len() + 1);
        for placement in &placements {
            same.join(
                placement.outer + 1,
                placement.inside.map_or(0, |boundary| boundary + 1),
            );
        }
        let (labels, count) = same.labels();
        let of_side: Vec<_> = (0..2 * diagram.edges())
            .map(|s| Face(labels[diagram.boundary_of(Side(s)) + 1]))
            .collect();
        // Element 2f is "face f is even" and 2f + 1 "face f is odd"; neighbours differ.
        let mut colours = Partition::new(2 * count);
        for pair in of_side.chunks(2) {
            colours.join(2 * pair[0].0, 2 * pair[1].0 + 1);
            colours.join(2 * pair[0].0 + 1, 2 * pair[1].0);
        }
        let odd = (0..count)
            .map(|face| colours.root(2 * face) != colours.root(0))
            .collect();
        Self {
            placements,
            of_side,
            odd,
        }
    }

    /// The number of faces.
    pub fn count(&self) -> usize {
        self.odd.len()
    }

    /// The face that lies along `side`.
    pub fn along(&self, side: Side) -> Face {
        self.of_side[side.0]
    }

    /// Whether a path from the outer face to this one crosses an odd number of strands.
    pub fn is_odd(&self, face: Face) -> bool {
        self.odd[face.0]
    }

    /// One placement for each piece.
    pub fn placements(&self) -> &[Placement] {
        &self.placements
    }
}

/// How many of a piece's boundaries are tried as its outer one.
const CANDIDATES: usize = 10;

/// Lays the pieces side by side, each with the outer face that leaves its crossings least deeply nested.
/// That face gives the roundest picture, and for symmetric links the familiar one.
pub(super) fn side_by_side(diagram: &Diagram) -> Vec<Placement> {
    let boundaries = diagram.boundaries();
    let mut of_piece = vec![Vec::new(); diagram.pieces()];
    for (index, sides) in boundaries.iter().enumerate() {
        of_piece[diagram.piece_of(sides[0].edge())].push(index);
    }
    let mut seen = vec![usize::MAX; boundaries.len() + diagram.crossings()];
    let place = |own: Vec<usize>| {
        let longest = own.iter().map(|&b| boundaries[b].len()).max().unwrap_or(0);
        let large: Vec<_> = own
            .into_iter()
            .filter(|&b| boundaries[b].len() + 1 >= longest)
            .collect();
        let first_longest = large
            .iter()
            .copied()
            .find(|&b| boundaries[b].len() == longest);
        let spread = large
            .iter()
            .copied()
            .step_by(large.len().div_ceil(CANDIDATES));
        let candidates = first_longest
            .into_iter()
            .chain(spread.filter(|&b| Some(b) != first_longest));
        let outer = candidates
            .map(|b| (nesting(diagram, b, &mut seen), b))
            .min()
            .map_or(0, |(_, b)| b);
        Placement {
            outer,
            inside: None,
        }
    };
    of_piece.into_iter().map(place).collect()
}

/// The sum over crossings of the squared number of faces that part them from `outer`.
/// `seen` marks boundaries, then crossings, with the last `outer` that reached them.
fn nesting(diagram: &Diagram, outer: usize, seen: &mut [usize]) -> u64 {
    let offset = diagram.boundaries().len();
    let mut queue = vec![(outer, 0)];
    seen[outer] = outer;
    let (mut total, mut next) = (0, 0);
    while let Some(&(boundary, depth)) = queue.get(next) {
        next += 1;
        for dart in diagram.boundaries()[boundary]
            .iter()
            .filter_map(|&side| diagram.arrival(side))
        {
            if std::mem::replace(&mut seen[offset + dart.crossing().0], outer) == outer {
                continue;
            }
            total += depth * depth;
            for quarter in 0..4 {
                let neighbour = diagram.boundary_of(diagram.side_from(dart.turned(quarter)));
                if std::mem::replace(&mut seen[neighbour], outer) != outer {
                    queue.push((neighbour, depth + 1));
                }
            }
        }
    }
    total
}
