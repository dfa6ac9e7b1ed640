//! Where closed polylines cross, found exactly.

use super::spot::{self, Contact, Segment, Spot};
use crate::algebra::{Random, order_of};
use crate::error::{LinkError, Result, refuse};
use crate::limits;
use kurbo::Point;

/// The most vertices in a picture.
const VERTICES: usize = 400_000;
/// The most pairs of segments compared, which no readable picture comes near.
const COMPARISONS: usize = 400_000_000;

/// A point on a curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// The curve, which is also the component.
    pub curve: usize,
    /// The vertex that starts the segment.
    pub segment: usize,
    /// The fraction of the segment.
    pub t: f64,
}

/// A point where two strands cross.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Meeting {
    /// The two strands. In a shadow the one met first comes first; in a drawing, the under-strand.
    pub places: [Place; 2],
    /// The point.
    pub at: Point,
}

/// Curves in general position with their crossings, numbered as first met, but with no over and under.
#[derive(Clone, Debug)]
pub(super) struct Shadow {
    pub curves: Vec<Vec<Spot>>,
    pub meetings: Vec<Meeting>,
    /// Along each curve: the meeting, and which of its places this is.
    pub visits: Vec<Vec<(usize, usize)>>,
}

pub(super) fn segment_of(curve: &[Spot], index: usize) -> Segment {
    [curve[index], curve[(index + 1) % curve.len()]]
}

/// A segment by curve and starting vertex.
type Name = (usize, usize);

impl Shadow {
    /// Reads curves exactly as they are.
    pub fn read(curves: Vec<Vec<Spot>>) -> Result<Self> {
        let mut faults = Vec::new();
        let shadow = Self::survey(curves, &mut faults)?;
        match faults.first() {
            None => Ok(shadow),
            Some((curve, vertex)) => {
                refuse!(
                    "Curve {} touches a strand without crossing it, after point {}.",
                    curve + 1,
                    vertex + 1
                )
            }
        }
    }

    /// Reads curves, first moving any vertex that touches a strand by a fraction of a pixel.
    pub fn settle(mut curves: Vec<Vec<Spot>>) -> Result<Self> {
        let mut random = Random::new(1);
        for round in 0..40 {
            let mut faults = Vec::new();
            let shadow = Self::survey(curves, &mut faults)?;
            if faults.is_empty() {
                return Ok(shadow);
            }
            curves = shadow.curves;
            for (curve, start) in faults {
                for vertex in [start, (start + 1) % curves[curve].len()] {
                    curves[curve][vertex] =
                        curves[curve][vertex].shaken(1 + round / 8, &mut random);
                }
            }
        }
        Err(LinkError::new(
            "These strands lie too close together to tell where they cross.",
        ))
    }

    /// [`Self::settle`] for curves in pixels.
    pub fn settle_points(curves: &[Vec<Point>]) -> Result<Self> {
        Self::settle(
            curves
                .iter()
                .map(|curve| curve.iter().copied().map(Spot::near).collect())
                .collect(),
        )
    }

    fn survey(curves: Vec<Vec<Spot>>, faults: &mut Vec<Name>) -> Result<Self> {
        check_size(&curves)?;
        let names: Vec<Name> = (0..curves.len())
            .flat_map(|c| (0..curves[c].len()).map(move |i| (c, i)))
            .collect();
        let segments: Vec<_> = names
            .iter()
            .map(|&(c, i)| segment_of(&curves[c], i))
            .collect();
        let next = |k: usize| {
            if names[k].1 + 1 == curves[names[k].0].len() {
                k - names[k].1
            } else {
                k + 1
            }
        };
        faults.extend(
            (0..names.len())
                .filter(|&k| spot::folds(segments[k][0], segments[k][1], segments[next(k)][1]))
                .map(|k| names[k]),
        );

        let order = order_of(segments.iter().map(|[a, b]| a.x.min(b.x).into()).collect());
        let extent = |[a, b]: Segment| [a.x.min(b.x), a.x.max(b.x), a.y.min(b.y), a.y.max(b.y)];
        let boxes: Vec<_> = order.iter().map(|&k| extent(segments[k])).collect();
        let mut crossed = vec![Vec::new(); names.len()];
        let (mut count, mut comparisons) = (0, 0);
        for (rank, (&s, own)) in order.iter().zip(&boxes).enumerate() {
            for (other, &t) in boxes[rank + 1..].iter().zip(&order[rank + 1..]) {
                if other[0] > own[1] {
                    break;
                }
                comparisons += 1;
                if other[2] > own[3] || other[3] < own[2] || next(s) == t || next(t) == s {
                    continue;
                }
                comparisons += 10;
                match spot::contact(segments[s], segments[t]) {
                    Contact::Apart => {}
                    Contact::Touching if faults.len() >= VERTICES => {}
                    Contact::Touching => faults.push(names[s.max(t)]),
                    Contact::Crossing => {
                        crossed[s].push((t, count));
                        crossed[t].push((s, count));
                        count += 1;
                    }
                }
            }
            if count > limits::CROSSINGS_DRAWN || comparisons > COMPARISONS {
                refuse!("This picture is too dense: at most 2,000 crossings are drawn.");
            }
        }

        let mut shadow = Self {
            visits: vec![Vec::new(); curves.len()],
            meetings: Vec::new(),
            curves: Vec::new(),
        };
        let mut numbers = vec![None; count];
        for (s, others) in crossed
            .iter()
            .enumerate()
            .filter(|(_, others)| !others.is_empty())
        {
            let mut stops: Vec<((i128, i128), usize)> = Vec::new();
            for &(t, id) in others {
                let (part, whole) = spot::fraction(segments[s], segments[t]);
                let at = stops.partition_point(|((p, w), _)| p * whole < part * w);
                if stops
                    .get(at)
                    .is_some_and(|((p, w), _)| p * whole == part * w)
                {
                    faults.push(names[s]);
                }
                stops.insert(at, ((part, whole), id));
            }
            for ((part, whole), id) in stops {
                let place = Place {
                    curve: names[s].0,
                    segment: names[s].1,
                    t: part as i64 as f64 / whole as i64 as f64,
                };
                let visit = if let Some(number) = numbers[id] {
                    let meeting: &mut Meeting = &mut shadow.meetings[number];
                    meeting.places[1] = place;
                    (number, 1)
                } else {
                    let at = segments[s][0].point().lerp(segments[s][1].point(), place.t);
                    numbers[id] = Some(shadow.meetings.len());
                    shadow.meetings.push(Meeting {
                        places: [place; 2],
                        at,
                    });
                    (shadow.meetings.len() - 1, 0)
                };
                shadow.visits[place.curve].push(visit);
            }
        }
        Ok(Self { curves, ..shadow })
    }

    pub fn segment(&self, place: Place) -> Segment {
        segment_of(&self.curves[place.curve], place.segment)
    }
}

fn check_size(curves: &[Vec<Spot>]) -> Result<()> {
    if curves.len() > limits::CROSSINGS_DRAWN
        || curves.iter().map(Vec::len).sum::<usize>() > VERTICES
    {
        refuse!("This picture is too large: at most 2,000 curves and 400,000 points are drawn.");
    }
    for (index, curve) in curves.iter().enumerate() {
        if curve.len() < 3 {
            refuse!("Curve {} has fewer than three points.", index + 1);
        }
        if curve
            .iter()
            .any(|spot| spot.x.unsigned_abs().max(spot.y.unsigned_abs()) > Spot::REACH as u32)
        {
            refuse!(
                "Curve {} has a point more than a million pixels from the origin.",
                index + 1
            );
        }
    }
    Ok(())
}

/// The stretch of a closed curve from one place to the next, once round if `wraps`.
pub(super) fn stretch(curve: &[Spot], from: Place, to: Place, wraps: bool) -> Vec<Point> {
    let at = |place: Place| {
        let [a, b] = segment_of(curve, place.segment);
        a.point().lerp(b.point(), place.t)
    };
    let vertices = (from.segment + 1..=to.segment + usize::from(wraps) * curve.len())
        .map(|i| curve[i % curve.len()].point());
    std::iter::once(at(from))
        .chain(vertices)
        .chain([at(to)])
        .collect()
}
