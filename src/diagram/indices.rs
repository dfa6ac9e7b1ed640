//! Typed indices into a diagram.

/// A crossing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Crossing(pub usize);

/// A stretch of strand from one crossing to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge(pub usize);

/// A region of the plane. Face 0 is the outer one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Face(pub usize);

/// One of the four slots of a crossing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dart(pub usize);

/// One side of an edge. The left side is walked along the strand and the right side against it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Side(pub usize);

impl Crossing {
    /// The slot `slot` places counter-clockwise from the incoming under-strand.
    pub fn dart(self, slot: usize) -> Dart {
        Dart(4 * self.0 + slot % 4)
    }
}

impl Dart {
    /// The crossing that has this slot.
    pub fn crossing(self) -> Crossing {
        Crossing(self.0 / 4)
    }

    /// The place in the PD tuple, 0 to 3.
    pub fn slot(self) -> usize {
        self.0 % 4
    }

    /// Whether the slot is on the over-strand.
    pub fn is_over(self) -> bool {
        self.0 % 2 == 1
    }

    /// The slot `quarters` places further counter-clockwise.
    pub fn turned(self, quarters: usize) -> Self {
        self.crossing().dart(self.0 + quarters)
    }

    /// The slot where the same strand goes on.
    pub fn opposite(self) -> Self {
        self.turned(2)
    }
}

impl Side {
    /// The left or right side of `edge`.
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
        Self(self.0 ^ 1)
    }
}
