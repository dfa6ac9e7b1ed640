//! Finding every crossing of some closed polylines, exactly, by a sweep from left to right.
//!
//! The segments are sorted by their left ends. Each is compared with those after it, up to the
//! first that starts beyond its right end, since all the rest do too. So every pair whose ranges
//! of x overlap is looked at once, and no other. This is the method of sweep and prune.
//!
//! ```text
//!   a  ├───────┤               a is compared with b and c, and stops at d
//!   b    ├──┤                  b stops at c
//!   c         ├──────┤         c is compared with d
//!   d              ├────┤
//! ```
//!
//! The crossings on each segment are then put in order by exact fractions, and numbered by a walk
//! along the curves. On the way the survey notes each *fault*, where the curves are not in general
//! position: a curve that doubles back, a vertex on another segment, three strands through a
//! point. The crossings describe a link's shadow only if there is no fault.

use super::indices::{Curve, MeetingId, Passage, SegmentId, Visit};
use super::place::{Meeting, Place, segment_of};
use super::spot::{self, Contact, Fraction, Segment, Spot};
use crate::algebra::order_of;
use crate::error::{Result, refuse};
use crate::limits;

/// The most vertices in a picture, which bounds the memory that a survey takes.
const MOST_VERTICES: usize = 400_000;
/// No more touching pairs are noted once there are this many faults. Segments that lie on top of
/// one another could otherwise fill the memory with pairs.
const MOST_FAULTS: usize = MOST_VERTICES;
/// The most work in a sweep, counted in comparisons of two boxes. It bounds the wait for a
/// refusal, and no readable picture comes near it.
const MOST_WORK: usize = 400_000_000;
/// The work that an exact test of two segments counts for.
const EXACT_TEST_WORK: usize = 10;

/// What is found out about some curves.
pub(super) struct Survey {
    /// By [`MeetingId`], each with its first passage first.
    pub meetings: Vec<Meeting>,
    /// For each curve, its visits to meetings in order.
    pub visits: Vec<Vec<Visit>>,
    /// A segment at each fault. The same one may be listed several times.
    pub faults: Vec<SegmentId>,
}

impl Survey {
    /// Surveys `curves`, unless they are too large, too dense or not polygons.
    pub fn of(curves: &[Vec<Spot>]) -> Result<Self> {
        check_size(curves)?;
        let segments = Segments::of(curves);
        let mut survey = Self {
            meetings: Vec::new(),
            visits: vec![Vec::new(); curves.len()],
            faults: segments.folds(),
        };
        let pairs = sweep(&segments, &mut survey.faults)?;
        survey.walk(&segments, &pairs);
        Ok(survey)
    }

    /// Walks along all the curves, making a meeting of each crossing pair when it is first reached.
    fn walk(&mut self, segments: &Segments, pairs: &CrossingPairs) {
        let mut meeting_of_pair = vec![None; pairs.count];
        for (row, partners) in pairs.partners.iter().enumerate() {
            if partners.is_empty() {
                continue;
            }
            let own = &segments.rows[row];
            for stop in stops_along(own, partners, segments, &mut self.faults) {
                let place = Place::on(own.id, stop.along.to_f64());
                let visit = match meeting_of_pair[stop.pair.0] {
                    None => self.first_visit(place, own.ends),
                    Some(meeting) => self.second_visit(place, meeting),
                };
                meeting_of_pair[stop.pair.0] = Some(visit.meeting);
                self.visits[place.curve].push(visit);
            }
        }
    }

    /// Adds a meeting at `place`, which stands in for the second passage until that is reached.
    fn first_visit(&mut self, place: Place, [start, end]: Segment) -> Visit {
        let meeting = MeetingId(self.meetings.len());
        self.meetings.push(Meeting {
            places: [place; 2],
            at: start.point().lerp(end.point(), place.t),
        });
        Visit {
            meeting,
            passage: Passage::First,
        }
    }

    fn second_visit(&mut self, place: Place, meeting: MeetingId) -> Visit {
        self.meetings[meeting.0].places[1] = place;
        Visit {
            meeting,
            passage: Passage::Second,
        }
    }
}

fn check_size(curves: &[Vec<Spot>]) -> Result<()> {
    let vertices: usize = curves.iter().map(Vec::len).sum();
    if curves.len() > limits::CROSSINGS_DRAWN || vertices > MOST_VERTICES {
        refuse!("This picture is too large: at most 2,000 curves and 400,000 points are drawn.");
    }
    for (index, curve) in curves.iter().enumerate() {
        let number = index + 1;
        if curve.len() < 3 {
            refuse!("Curve {number} has fewer than three points.");
        }
        if !curve.iter().all(|spot| spot.is_within_reach()) {
            refuse!("Curve {number} has a point more than a million pixels from the origin.");
        }
    }
    Ok(())
}

/// The segments of all the curves in one table, in the order of the walk.
struct Segments {
    rows: Vec<Entry>,
}

/// A position in the table of [`Segments`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Row(usize);

/// What the table holds about one segment.
struct Entry {
    id: SegmentId,
    ends: Segment,
    /// The segment that follows on the same curve.
    next: Row,
}

impl std::ops::Index<Row> for Segments {
    type Output = Entry;

    fn index(&self, row: Row) -> &Entry {
        &self.rows[row.0]
    }
}

impl Segments {
    fn of(curves: &[Vec<Spot>]) -> Self {
        let mut rows = Vec::with_capacity(curves.iter().map(Vec::len).sum());
        for (index, vertices) in curves.iter().enumerate() {
            let curve = Curve(index);
            let first_row = rows.len();
            rows.extend((0..vertices.len()).map(|start| Entry {
                id: SegmentId { curve, start },
                ends: segment_of(vertices, start),
                next: Row(first_row + (start + 1) % vertices.len()),
            }));
        }
        Self { rows }
    }

    /// The segments at whose end the curve stands still or doubles back.
    fn folds(&self) -> Vec<SegmentId> {
        let is_folded = |entry: &&Entry| {
            let [start, corner] = entry.ends;
            let [_, beyond] = self[entry.next].ends;
            spot::folds(start, corner, beyond)
        };
        let folded = self.rows.iter().filter(is_folded);
        folded.map(|entry| entry.id).collect()
    }

    /// Whether one segment follows the other. Neighbours share a vertex, which is no fault.
    fn are_neighbours(&self, a: Row, b: Row) -> bool {
        self[a].next == b || self[b].next == a
    }

    /// The box round each segment, in order of their left sides.
    fn extents_from_the_left(&self) -> Vec<Extent> {
        let left_side = |entry: &Entry| f64::from(entry.ends[0].x.min(entry.ends[1].x));
        let order = order_of(self.rows.iter().map(left_side).collect());
        order.into_iter().map(|row| self.extent(Row(row))).collect()
    }

    fn extent(&self, row: Row) -> Extent {
        let [start, end] = self[row].ends;
        Extent {
            row,
            left: start.x.min(end.x),
            right: start.x.max(end.x),
            top: start.y.min(end.y),
            bottom: start.y.max(end.y),
        }
    }
}

/// The box round a segment.
struct Extent {
    row: Row,
    left: i32,
    right: i32,
    top: i32,
    bottom: i32,
}

/// A pair of segments that cross, numbered in the order in which the sweep finds them.
#[derive(Clone, Copy)]
struct Pair(usize);

/// A segment that crosses a given one.
#[derive(Clone, Copy)]
struct Partner {
    row: Row,
    pair: Pair,
}

/// Which segments cross which.
struct CrossingPairs {
    /// For each row, the segments that cross it, in no useful order.
    partners: Vec<Vec<Partner>>,
    count: usize,
}

impl CrossingPairs {
    fn add(&mut self, a: Row, b: Row) {
        let pair = Pair(self.count);
        self.partners[a.0].push(Partner { row: b, pair });
        self.partners[b.0].push(Partner { row: a, pair });
        self.count += 1;
    }
}

/// Finds the pairs of segments that cross. Of two that only touch, the later goes into `faults`.
fn sweep(segments: &Segments, faults: &mut Vec<SegmentId>) -> Result<CrossingPairs> {
    let extents = segments.extents_from_the_left();
    let mut pairs = CrossingPairs {
        partners: vec![Vec::new(); extents.len()],
        count: 0,
    };
    let mut work = 0;

    for (rank, own) in extents.iter().enumerate() {
        for other in &extents[rank + 1..] {
            if other.left > own.right {
                break;
            }
            work += 1;
            let boxes_apart = other.top > own.bottom || other.bottom < own.top;
            if boxes_apart || segments.are_neighbours(own.row, other.row) {
                continue;
            }

            work += EXACT_TEST_WORK;
            match spot::contact(segments[own.row].ends, segments[other.row].ends) {
                Contact::Crossing => pairs.add(own.row, other.row),
                Contact::Touching if faults.len() < MOST_FAULTS => {
                    faults.push(segments[own.row.max(other.row)].id);
                }
                Contact::Touching | Contact::Apart => {}
            }
        }
        if pairs.count > limits::CROSSINGS_DRAWN || work > MOST_WORK {
            refuse!("This picture is too dense: at most 2,000 crossings are drawn.");
        }
    }
    Ok(pairs)
}

/// A crossing as it is seen from one of its segments.
struct Stop {
    along: Fraction,
    pair: Pair,
}

/// The crossings on the segment `own`, from its start to its end. Two at one point are a fault.
fn stops_along(
    own: &Entry,
    partners: &[Partner],
    segments: &Segments,
    faults: &mut Vec<SegmentId>,
) -> Vec<Stop> {
    let mut stops: Vec<Stop> = Vec::new();
    for &Partner { row, pair } in partners {
        let along = Fraction::along(own.ends, segments[row].ends);
        let position = stops.partition_point(|stop| stop.along.compare(along).is_lt());
        let following = stops.get(position);
        if following.is_some_and(|stop| stop.along.compare(along).is_eq()) {
            faults.push(own.id);
        }
        stops.insert(position, Stop { along, pair });
    }
    stops
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Random;
    use crate::geometry::test_shapes::{bow_tie, curve, points, square};

    fn segment(curve: usize, start: usize) -> SegmentId {
        let curve = Curve(curve);
        SegmentId { curve, start }
    }

    fn faults(curves: &[Vec<Spot>]) -> Vec<SegmentId> {
        Survey::of(curves).unwrap().faults
    }

    #[test]
    fn crossings_on_one_segment_are_numbered_along_it() {
        // The square's top runs rightwards across the post, and its bottom leftwards.
        let post = curve(&[(4, -5), (6, -5), (6, 15), (4, 15)]);
        let survey = Survey::of(&[square(0, 0, 10), post]).unwrap();
        let found: Vec<_> = survey.meetings.iter().map(|meeting| meeting.at).collect();
        assert_eq!(found, points(&[(4, 0), (6, 0), (6, 10), (4, 10)]));

        let on_post = &survey.visits[1];
        let order: Vec<_> = on_post.iter().map(|visit| visit.meeting).collect();
        assert_eq!(order, [1, 2, 3, 0].map(MeetingId));
        assert!(on_post.iter().all(|visit| visit.passage == Passage::Second));
        assert_eq!(survey.faults, []);
    }

    #[test]
    fn each_kind_of_fault_is_noted() {
        let flat = curve(&[(0, 0), (5, 0), (9, 0)]);
        assert_eq!(faults(&[flat]), [segment(0, 1), segment(0, 2)]);

        let resting_on_top = curve(&[(5, 0), (7, -5), (3, -5)]);
        assert_eq!(
            faults(&[square(0, 0, 10), resting_on_top]),
            [segment(1, 2), segment(1, 0)]
        );

        let through_the_crossing = square(100, -50, 300);
        assert_eq!(
            faults(&[bow_tie(), through_the_crossing]),
            [segment(0, 0), segment(0, 2), segment(1, 3)]
        );
    }

    #[test]
    fn the_sweep_finds_as_many_crossings_as_trying_every_pair() {
        let mut random = Random::new(7);
        for _ in 0..50 {
            let centre = Spot { x: 0, y: 0 };
            let scribble: Vec<_> = (0..20).map(|_| centre.shaken(30, &mut random)).collect();
            let mut expected = 0;
            for a in 0..scribble.len() {
                for b in 0..a {
                    let contact = spot::contact(segment_of(&scribble, a), segment_of(&scribble, b));
                    if contact == Contact::Crossing {
                        expected += 1;
                    }
                }
            }
            assert_eq!(Survey::of(&[scribble]).unwrap().meetings.len(), expected);
        }
    }
}
