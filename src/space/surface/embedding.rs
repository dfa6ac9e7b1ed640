//! Where a mesh passes through itself.

use super::mesh::{Mesh, Triangle};
use crate::space::Point;
use crate::space::nearness::{Boxed, surroundings};
use rstar::RTree;

/// Volumes this small are rounding, as among the triangles of a flat disc.
const NO_VOLUME: f64 = 1e-7;

impl Mesh {
    /// The corners of the triangles that go through others which they do not adjoin.
    pub fn clashes(&self) -> Vec<usize> {
        let triangles: Vec<_> = self.triangles().collect();
        let corners = |triangle: &Triangle| triangle.map(|corner| self.points[corner]);
        let boxed = |id: usize| Boxed::new(surroundings(&corners(triangles[id])).into(), id);
        let tree = RTree::bulk_load((0..triangles.len()).map(boxed).collect());

        let clashes = |&[own, other]: &[&Triangle; 2]| {
            let [a, b, c] = corners(own);
            let goes_through = |side| pierces(side, corners(other));
            !own.iter().any(|corner| other.contains(corner))
                && [[a, b], [b, c], [c, a]].into_iter().any(goes_through)
        };
        let candidates = tree.intersection_candidates_with_other_tree(&tree);
        let pairs =
            candidates.map(|(first, second)| [triangles[first.data], triangles[second.data]]);
        pairs.filter(clashes).flatten().flatten().copied().collect()
    }
}

fn pierces([from, to]: [Point; 2], [a, b, c]: [Point; 3]) -> bool {
    let turn = |[p, q, r, s]: [Point; 4]| {
        let volume = (q - p).cross(r - p).dot(s - p);
        i8::from(volume > NO_VOLUME) - i8::from(volume < -NO_VOLUME)
    };
    if turn([a, b, c, from]) * turn([a, b, c, to]) >= 0 {
        return false;
    }
    let round_it = [[a, b], [b, c], [c, a]].map(|[p, q]| turn([from, to, p, q]));
    !(round_it.contains(&1) && round_it.contains(&-1))
}
