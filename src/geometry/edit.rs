//! Edits of a picture that leave the rest of it where it is.

use super::shadow::{self, Meeting, Place, Shadow};
use super::{Drawing, SPACING, Spot, polyline};
use crate::diagram::{Crossing, Diagram, Sign};
use crate::error::{LinkError, Result};
use crate::shading::Shading;
use kurbo::{CubicBez, ParamCurve, Point, Vec2};

/// Sizes, in pixels, at which a local edit is tried until it fits between the strands nearby.
const SIZES: [f64; 9] = [30.0, 22.0, 16.0, 12.0, 8.0, 5.0, 3.0, 2.0, 1.0];

fn crowded() -> LinkError {
    LinkError::new(
        "There is no room for that here. Drag the strands apart or tidy the picture first.",
    )
}

impl Drawing {
    /// Whether the first strand of `meeting` is the upper one, if this drawing has that crossing too.
    pub(super) fn recall(&self, shadow: &Shadow, meeting: &Meeting) -> Option<bool> {
        let same = self
            .meetings()
            .iter()
            .filter(|own| own.at.distance_squared(meeting.at) < 0.25);
        let own = same.min_by(|a, b| {
            a.at.distance(meeting.at)
                .total_cmp(&b.at.distance(meeting.at))
        })?;
        let slant = |place: Place| {
            let [a, b] = shadow.segment(place);
            polyline::unit(b.point() - a.point())
                .cross(self.heading(own.places[1]))
                .abs()
        };
        Some(slant(meeting.places[0]) < slant(meeting.places[1]))
    }

    /// The drawing of `curves`, if they keep `kept` of the old crossings and have `added` new ones, which get `sign`.
    fn redrawn(
        &self,
        curves: &[Vec<Point>],
        kept: usize,
        added: usize,
        sign: Sign,
    ) -> Option<Self> {
        let shadow = Shadow::settle_points(curves).ok()?;
        let known: Vec<_> = shadow
            .meetings
            .iter()
            .map(|meeting| self.recall(&shadow, meeting))
            .collect();
        if known.len() != kept + added || known.iter().flatten().count() < kept {
            return None;
        }
        let by_sign = |m: &Meeting| {
            (super::spot::cross(shadow.segment(m.places[0]), shadow.segment(m.places[1])) > 0)
                == sign.is_plus()
        };
        let flags: Vec<_> = known
            .iter()
            .zip(&shadow.meetings)
            .map(|(known, m)| known.unwrap_or_else(|| by_sign(m)))
            .collect();
        Self::new(shadow, &flags).ok()
    }

    /// The same curves with the chosen crossings flipped.
    pub fn flipped(&self, chosen: &dyn Fn(Crossing) -> bool) -> Result<Self> {
        let mut code = self.diagram().code().clone();
        code.flip(chosen);
        Self::restore(self.curves().to_vec(), &code.first_over())
    }

    /// The alternating diagram on these curves that flips the fewest of the crossings that `counts`.
    /// If `only_others`, those crossings are left as they are.
    pub(super) fn alternating_with(
        &self,
        counts: &dyn Fn(Crossing) -> bool,
        only_others: bool,
    ) -> Result<Self> {
        let diagram = self.diagram();
        // A piece alternates exactly when all its graph edges have one sign.
        let signs: Vec<_> = Shading::new(diagram, false)
            .edges
            .iter()
            .map(|edge| edge.kind.epsilon())
            .collect();
        let piece = |c: Crossing| diagram.piece_of(diagram.edge_at(c.dart(0)));
        let mut votes = vec![0; diagram.pieces()];
        for c in (0..signs.len()).map(Crossing).filter(|&c| counts(c)) {
            votes[piece(c)] += signs[c.0].value();
        }
        self.flipped(&|c| {
            signs[c.0] != Sign::of(votes[piece(c)] > 0) && !(only_others && counts(c))
        })
    }

    /// The alternating diagram on these curves that is fewest flips away.
    pub fn alternating(&self) -> Result<Self> {
        self.alternating_with(&|_| true, false)
    }

    /// The picture after `change` to its list of curves, which must leave the remaining segments as they are.
    fn rearranged(
        &self,
        change: &dyn Fn(&mut Vec<Vec<Spot>>),
        origin: &dyn Fn(Place) -> (usize, usize),
    ) -> Result<Self> {
        let mut curves = self.curves().to_vec();
        change(&mut curves);
        let shadow = Shadow::read(curves)?;
        let first_over = |m: &Meeting| {
            let wanted = [origin(m.places[1]), origin(m.places[0])];
            self.meetings()
                .iter()
                .any(|own| own.places.map(|place| (place.curve, place.segment)) == wanted)
        };
        let flags: Vec<_> = shadow.meetings.iter().map(first_over).collect();
        Self::new(shadow, &flags)
    }

    /// The picture with one component running the other way.
    pub fn reversed(&self, component: usize) -> Result<Self> {
        self.diagram().check_component(component)?;
        let last = self.curves()[component].len() - 1;
        let origin = |p: Place| {
            (
                p.curve,
                if p.curve == component {
                    last - p.segment
                } else {
                    p.segment
                },
            )
        };
        self.rearranged(&|curves| curves[component][1..].reverse(), &origin)
    }

    /// The picture without one component, which must not be the only one.
    pub fn without(&self, component: usize) -> Result<Self> {
        self.diagram().check_component(component)?;
        let origin = |p: Place| (p.curve + usize::from(p.curve >= component), p.segment);
        self.rearranged(&|curves| drop(curves.remove(component)), &origin)
    }

    /// The whole curve through `place`, cut open there, with `trim` pixels taken off each end.
    fn opened(&self, place: Place, trim: f64) -> Option<Vec<Point>> {
        trimmed(
            &shadow::stretch(&self.curves()[place.curve], place, place, true),
            trim,
        )
    }

    /// The picture with a small curl, of the given sign, in the strand nearest to `point` and on that side of it.
    pub fn with_kink(&self, point: Point, sign: Sign) -> Result<Self> {
        let (place, _) = self.nearest(point);
        let on_strand = self.curves()[place.curve][place.segment].point();
        let toward = if polyline::turn(self.heading(place), point - on_strand) >= 0.0 {
            1.0
        } else {
            -1.0
        };
        let attempt = |size: f64, side: f64| {
            let mut ring = self.opened(place, size)?;
            let ((from, out), (to, back)) = (end_of(&ring), start_of(&ring));
            let up = polyline::left_of(polyline::unit(to - from)) * side * size;
            let along = (to - from) / 2.0;
            let top = from.midpoint(to) + up * 1.5;
            let arcs = [
                CubicBez::new(from, from + out * size * 1.3, top + along * 1.1, top),
                CubicBez::new(top, top - along * 1.1, to - back * size * 1.3, to),
            ];
            ring.extend(
                arcs.iter()
                    .flat_map(|arc| (1..=13).map(|k| arc.eval(f64::from(k) / 13.0)))
                    .take(25),
            );
            let mut curves = self.points();
            curves[place.curve] = ring;
            self.redrawn(&curves, self.diagram().crossings(), 1, sign)
        };
        SIZES
            .iter()
            .find_map(|&size| attempt(size, toward).or_else(|| attempt(size, -toward)))
            .ok_or_else(crowded)
    }

    /// The picture with one crossing replaced by a twist of `count` crossings of its sign; none smooths it.
    /// Components come in the order that [`Diagram::twisted`] gives them.
    pub fn twisted(&self, crossing: Crossing, count: u8) -> Result<Self> {
        let sign = self
            .diagram()
            .check_crossing(crossing)
            .map(|()| self.diagram().sign(crossing))?;
        let wanted: Diagram = self
            .diagram()
            .twisted(crossing, i32::from(count) * sign.value() as i32)?;
        let [under, over] = self.meetings()[crossing.0].places;
        let attempt = |size: f64| {
            // The stretches that lead into the under-strand and into the over-strand.
            let lead = |own: Place, other: Place| {
                let wraps = (other.segment, other.t) > (own.segment, own.t);
                let whole = || {
                    trimmed(
                        &shadow::stretch(&self.curves()[own.curve], other, own, wraps),
                        size,
                    )
                };
                if own.curve == other.curve {
                    whole()
                } else {
                    self.opened(own, size)
                }
            };
            let (first, second) = (lead(under, over)?, lead(over, under)?);
            let alone = under.curve == over.curve;
            let rejoined = alone == count.is_multiple_of(2);
            let [exit_first, exit_second] = if rejoined {
                [&first, &second]
            } else {
                [&second, &first]
            }
            .map(|p| start_of(p));
            let [a, b] = braid(
                [end_of(&first), end_of(&second)],
                [exit_first, exit_second],
                count,
            );
            let (first, second) = ([first, a].concat(), [second, b].concat());
            let mut curves = self.points();
            curves[under.curve] = first;
            match (alone, rejoined) {
                (true, true) => curves.push(second),
                (false, true) => curves[over.curve] = second,
                (_, false) => curves[under.curve].extend(second),
            }
            if !alone && !rejoined {
                curves.remove(over.curve);
            }
            let drawn =
                self.redrawn(&curves, self.diagram().crossings() - 1, count.into(), sign)?;
            (drawn.diagram().writhe() == wanted.writhe()).then_some(drawn)
        };
        SIZES
            .iter()
            .find_map(|&size| attempt(size))
            .ok_or_else(crowded)
    }
}

/// A point of a path and the direction there.
type Tip = (Point, Vec2);

fn start_of(path: &[Point]) -> Tip {
    (path[0], polyline::unit(path[1] - path[0]))
}

fn end_of(path: &[Point]) -> Tip {
    (
        path[path.len() - 1],
        polyline::unit(path[path.len() - 1] - path[path.len() - 2]),
    )
}

fn trimmed(path: &[Point], trim: f64) -> Option<Vec<Point>> {
    let length = polyline::length(path);
    let mut rest = (length > 3.0 * trim).then(|| polyline::between(path, trim, length - trim))?;
    rest.dedup_by(|a, b| Spot::near(*a) == Spot::near(*b));
    (rest.len() > 1).then_some(rest)
}

/// The inner points of two strands that run from `from` to `to` and cross `count` times on the way.
fn braid(from: [Tip; 2], to: [Tip; 2], count: u8) -> [Vec<Point>; 2] {
    let straight = if count.is_multiple_of(2) {
        to
    } else {
        [to[1], to[0]]
    };
    let rails = [0, 1].map(|k| {
        let reach = from[k].0.distance(straight[k].0) * if count == 0 { 0.4 } else { 0.0 };
        CubicBez::new(
            from[k].0,
            from[k].0 + from[k].1 * reach,
            straight[k].0 - straight[k].1 * reach,
            straight[k].0,
        )
    });
    let steps = (from[0].0.distance(to[0].0) / SPACING) as usize + 7 * usize::from(count.max(1));
    let strand = |k: usize| {
        let at = |t: f64| {
            rails[k].eval(t).lerp(
                rails[1 - k].eval(t),
                (1.0 - (std::f64::consts::PI * f64::from(count) * t).cos()) / 2.0,
            )
        };
        (0..steps)
            .map(|step| at((step as f64 + 0.6) / (steps as f64 + 0.3)))
            .collect()
    };
    [strand(0), strand(1)]
}
