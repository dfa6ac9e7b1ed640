//! Typed indices into a diagram.
//!
//! Each kind is numbered from 0 with no gaps, so its number can index a list. Crossing `c` has the
//! darts `4c` to `4c + 3`, and edge `e` has the left side `2e` and the right side `2e + 1`.

/// The number of slots of a crossing.
pub(super) const SLOTS: usize = 4;

/// A crossing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Crossing(pub usize);

/// A stretch of strand from one crossing to the next, or a whole crossing-free loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge(pub usize);

/// A region of the plane. Face 0 is the outer one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Face(pub usize);

/// One of the four slots of a crossing. They go counter-clockwise from the incoming under-strand,
/// so slots 0 and 2 are on the under-strand, and 1 and 3 on the over-strand.
///
/// ```
/// use pottsknot::diagram::Crossing;
///
/// let dart = Crossing(5).dart(3);
/// assert!(dart.is_over());
/// assert_eq!(dart.opposite().slot(), 1);
/// assert_eq!(dart.turned(1), Crossing(5).dart(0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dart(pub usize);

/// One side of an edge. The left side is walked along the strand and the right side against it,
/// so that the walker always has that side's face on the left hand.
///
/// ```
/// use pottsknot::diagram::{Edge, Side};
///
/// let side = Side::left(Edge(7));
/// assert_eq!(side.other(), Side::right(Edge(7)));
/// assert_eq!(side.other().edge(), Edge(7));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Side(pub usize);

impl Crossing {
    /// The slot `slot` places counter-clockwise from the incoming under-strand, counted modulo 4.
    pub fn dart(self, slot: usize) -> Dart {
        Dart(SLOTS * self.0 + slot % SLOTS)
    }
}

impl Dart {
    /// The crossing that has this slot.
    pub fn crossing(self) -> Crossing {
        Crossing(self.0 / SLOTS)
    }

    /// The place in the PD tuple, 0 to 3.
    pub fn slot(self) -> usize {
        self.0 % SLOTS
    }

    /// Whether the slot is on the over-strand.
    pub fn is_over(self) -> bool {
        self.slot() % 2 == 1
    }

    /// The slot `quarters` places further counter-clockwise.
    pub fn turned(self, quarters: usize) -> Self {
        self.crossing().dart(self.slot() + quarters)
    }

    /// The slot where the same strand goes on.
    pub fn opposite(self) -> Self {
        self.turned(2)
    }

    /// The next slot clockwise. Whoever arrives at this slot and turns left leaves by that one.
    pub(super) fn clockwise(self) -> Self {
        self.turned(3)
    }
}

impl Side {
    /// [`Self::left`] or [`Self::right`], chosen by a boolean.
    pub fn new(edge: Edge, left: bool) -> Self {
        if left {
            Self::left(edge)
        } else {
            Self::right(edge)
        }
    }

    /// The side on the left of someone who walks along the strand.
    pub fn left(edge: Edge) -> Self {
        Self(2 * edge.0)
    }

    /// The side on the right of someone who walks along the strand.
    pub fn right(edge: Edge) -> Self {
        Self(2 * edge.0 + 1)
    }

    /// The edge that has this side.
    pub fn edge(self) -> Edge {
        Edge(self.0 / 2)
    }

    /// Whether this is the left side, seen along the strand.
    pub fn is_left(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// The edge's other side.
    pub fn other(self) -> Self {
        if self.is_left() {
            Self::right(self.edge())
        } else {
            Self::left(self.edge())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn turning_stays_at_the_crossing() {
        assert_eq!(Dart(7).turned(1), Dart(4));
        assert_eq!(Dart(4).clockwise(), Dart(7));
        assert_eq!(Dart(6).opposite(), Dart(4));
        assert_eq!(Dart(5).turned(8), Dart(5));
    }

    #[test]
    fn the_sides_of_an_edge_are_each_others_other() {
        assert_eq!(Side::left(Edge(3)), Side(6));
        assert_eq!(Side(6).other(), Side(7));
        assert_eq!(Side(7).other(), Side(6));
    }
}
