//! Typed indices into a picture, which is a list of closed curves, each a list of vertices.

/// A closed curve. Curve k draws component k of the link.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Curve(pub usize);

/// The segment from one vertex of a curve to the next. The last segment returns to vertex 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SegmentId {
    pub curve: Curve,
    /// The vertex at which the segment starts.
    pub start: usize,
}

/// A point where two strands cross. Meetings are numbered in the order in which a walk along all
/// the curves, one after another, first comes to them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MeetingId(pub usize);

/// One of the two times that the walk along the curves passes through a meeting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passage {
    First,
    Second,
}

/// One passage through one meeting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visit {
    pub meeting: MeetingId,
    pub passage: Passage,
}
