//! The shadow of a link: closed curves and their crossings, with no over and under.
//!
//! The curves of a shadow are in general position. None doubles back on itself, no vertex lies on
//! another segment, and no three strands pass through one point. So wherever two strands meet they
//! plainly cross, and every choice of over and under gives a link diagram.
//!
//! Curves that are not in general position can be refused ([`Shadow::read`]), which suits stored
//! pictures, or shaken until they are ([`Shadow::settle`]), which suits curves just computed.

use super::indices::{Passage, SegmentId, Visit};
use super::place::segment_of;
use super::spot::{Segment, Spot};
use super::survey::Survey;
use crate::algebra::Random;
use crate::error::{Result, refuse};
use kurbo::Point;

use super::place::{Meeting, Place};

/// How often faulty vertices are shaken before giving up. Each round costs a whole survey.
const SHAKING_ROUNDS: usize = 40;
/// The shaking grows by one grid step after this many rounds. Growing slowly keeps the curves
/// close to those given, and takes more rounds to part strands that are packed together.
const ROUNDS_PER_STRENGTH: usize = 8;

/// Closed curves in general position, with their crossings.
#[derive(Clone, Debug)]
pub(super) struct Shadow {
    /// The vertices of each curve, at least three. The last is joined to the first.
    pub curves: Vec<Vec<Spot>>,
    /// In the order in which a walk along the curves first meets them, each with its first passage
    /// first.
    pub meetings: Vec<Meeting>,
    /// For each curve, its visits to meetings in order.
    pub visits: Vec<Vec<Visit>>,
}

impl Shadow {
    /// Reads curves exactly as they are.
    pub fn read(curves: Vec<Vec<Spot>>) -> Result<Self> {
        let survey = Survey::of(&curves)?;
        if let Some(fault) = survey.faults.first() {
            refuse!(
                "Curve {} touches a strand without crossing it, after point {}.",
                fault.curve.0 + 1,
                fault.start + 1
            );
        }
        Ok(Self::surveyed(curves, survey))
    }

    /// Reads curves, first shaking by a fraction of a pixel any segment that is not in general
    /// position. The same curves always settle in the same way.
    pub fn settle(mut curves: Vec<Vec<Spot>>) -> Result<Self> {
        let mut random = Random::new(1);
        for round in 0..SHAKING_ROUNDS {
            let survey = Survey::of(&curves)?;
            if survey.faults.is_empty() {
                return Ok(Self::surveyed(curves, survey));
            }
            let grid_steps = 1 + round / ROUNDS_PER_STRENGTH;
            for fault in survey.faults {
                shake(&mut curves, fault, grid_steps, &mut random);
            }
        }
        refuse!("These strands lie too close together to tell where they cross.")
    }

    /// [`Self::settle`] for curves in pixels.
    pub fn settle_points(curves: &[Vec<Point>]) -> Result<Self> {
        let snapped = |curve: &Vec<Point>| curve.iter().copied().map(Spot::near).collect();
        Self::settle(curves.iter().map(snapped).collect())
    }

    fn surveyed(curves: Vec<Vec<Spot>>, survey: Survey) -> Self {
        debug_assert!(survey.faults.is_empty(), "a shadow is in general position");
        Self {
            curves,
            meetings: survey.meetings,
            visits: survey.visits,
        }
    }

    /// The segment that `place` is on.
    pub fn segment(&self, place: Place) -> Segment {
        segment_of(&self.curves[place.curve], place.segment)
    }

    /// The meeting that is visited, with the visiting strand's place first.
    pub fn seen_from(&self, visit: Visit) -> Meeting {
        let mut meeting = self.meetings[visit.meeting.0];
        if visit.passage == Passage::Second {
            meeting.places.reverse();
        }
        meeting
    }
}

/// The curves, with any segment that is not in general position shaken until it is.
pub(crate) fn in_general_position(curves: Vec<Vec<Spot>>) -> Result<Vec<Vec<Spot>>> {
    Ok(Shadow::settle(curves)?.curves)
}

/// Moves both ends of a segment at random, by at most `grid_steps` in each direction.
fn shake(curves: &mut [Vec<Spot>], segment: SegmentId, grid_steps: usize, random: &mut Random) {
    let curve = &mut curves[segment.curve.0];
    let end = (segment.start + 1) % curve.len();
    for vertex in [segment.start, end] {
        curve[vertex] = curve[vertex].shaken(grid_steps, random);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::test_shapes::{bow_tie, curve, square};

    #[test]
    fn a_figure_of_eight_visits_its_crossing_twice() {
        let shadow = Shadow::read(vec![bow_tie()]).unwrap();
        let segments = |&visit| shadow.seen_from(visit).places.map(|place| place.segment);
        let seen: Vec<_> = shadow.visits[0].iter().map(segments).collect();
        assert_eq!(seen, [[0, 2], [2, 0]]);
        assert_eq!(shadow.meetings[0].at, Point::new(100.0, 100.0));
    }

    #[test]
    fn touching_curves_are_refused_by_reading_and_parted_by_settling() {
        let curves = vec![square(0, 0, 10), square(10, 10, 10)];
        let refusal = Shadow::read(curves.clone()).unwrap_err();
        assert!(refusal.message.starts_with("Curve 2 touches"));

        let settled = Shadow::settle(curves.clone()).unwrap().curves;
        assert_eq!(settled[0], curves[0], "only the later curve gives way");
        for (new, old) in settled[1].iter().zip(&curves[1]) {
            assert!(new.point().distance(old.point()) < 1.0);
        }
        assert!(Shadow::read(settled).is_ok());
    }

    #[test]
    fn two_points_make_no_curve() {
        let refusal = Shadow::settle(vec![curve(&[(0, 0), (9, 9)])]).unwrap_err();
        assert_eq!(refusal.message, "Curve 1 has fewer than three points.");
    }
}
