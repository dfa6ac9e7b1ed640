//! Writes PD codes.

use super::super::reading::joined;
use crate::diagram::{Crossing, Diagram, Edge};

/// The ways in which other tools spell a PD code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PdStyle {
    /// `[[1,5,2,4],…]`
    KnotInfo,
    /// `PD[X[1,5,2,4], …]`
    KnotAtlas,
    /// `[(0, 4, 1, 3), …]`
    SnapPy,
}

impl PdStyle {
    /// The tuple of these edges, which are counted from 0.
    fn tuple(self, edges: [usize; 4]) -> String {
        let from_one = edges.map(|edge| edge + 1);
        match self {
            Self::KnotInfo => format!("[{}]", joined(from_one, ",")),
            Self::KnotAtlas => format!("X[{}]", joined(from_one, ",")),
            Self::SnapPy => format!("({})", joined(edges, ", ")),
        }
    }

    fn list(self, entries: &[String]) -> String {
        match self {
            Self::KnotInfo => format!("[{}]", entries.join(",")),
            Self::KnotAtlas => format!("PD[{}]", entries.join(", ")),
            Self::SnapPy => format!("[{}]", entries.join(", ")),
        }
    }
}

/// The PD code. Only the Knot Atlas spelling has crossing-free loops; in the others each gets a
/// kink.
///
/// ```
/// use pottsknot::notation::{PdStyle, write_pd};
///
/// let trefoil = pottsknot::parse_link("3_1")?;
/// assert_eq!(write_pd(&trefoil, PdStyle::KnotInfo), "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]");
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn write(diagram: &Diagram, style: PdStyle) -> String {
    let edges_at = |crossing: Crossing| [0, 1, 2, 3].map(|s| diagram.edge_at(crossing.dart(s)).0);
    let crossings = (0..diagram.crossings()).map(Crossing);
    let mut entries: Vec<_> = crossings
        .map(|crossing| style.tuple(edges_at(crossing)))
        .collect();

    let loops = (0..diagram.edges()).filter(|&edge| diagram.ends(Edge(edge)).is_none());
    let is_lone_loop = diagram.edges() == 1;
    for (edge, curl) in loops.zip(diagram.edges()..) {
        if style == PdStyle::KnotAtlas {
            entries.push(format!("Loop[{}]", edge + 1));
        } else if !is_lone_loop {
            entries.push(style.tuple([edge, edge, curl, curl]));
        }
    }
    style.list(&entries)
}
