//! From a hand-drawn stroke to a clean closed curve.

use super::indices::Visit;
use super::place::{self, Meeting, Place, Route};
use super::shadow::Shadow;
use super::{Drawing, SPACING, Spot, polyline};
use crate::error::{Result, refuse};
use kurbo::{CubicBez, ParamCurve, Point};

/// The longest stroke, in steps of its own tremor.
const LONGEST: f64 = 40_000.0;

impl Drawing {
    /// `base` with one more component: `stroke`, smoothed and closed.
    ///
    /// `tremor` is the size, in pixels, of what counts as a slip of the hand. Overshoot is trimmed;
    /// curls, grazes and stretches drawn along another strand leave no crossings if they are finer
    /// than that; triple points are opened. Old crossings stay as they are, and new ones alternate.
    pub fn with_stroke(base: Option<&Self>, stroke: &[Point], tremor: f64) -> Result<Self> {
        let tremor = if tremor.is_finite() {
            tremor.clamp(0.5, 200.0)
        } else {
            6.0
        };
        if stroke.iter().any(|p| !p.is_finite()) || polyline::length(stroke) > LONGEST * tremor {
            refuse!("This stroke is too long to read.");
        }
        if stroke.len() < 3 || polyline::bounds(stroke).size().max_side() < 3.0 * tremor {
            refuse!("This stroke is too small to make a loop.");
        }
        let farthest = |from: Point| {
            stroke.iter().copied().fold(from, |a, b| {
                if b.distance(from) > a.distance(from) {
                    b
                } else {
                    a
                }
            })
        };
        let chord = [farthest(stroke[0]), farthest(farthest(stroke[0]))];
        if stroke
            .iter()
            .all(|&p| polyline::nearest(&chord, p).0.distance(p) < tremor)
        {
            refuse!("This stroke encloses nothing: draw a loop.");
        }
        let spacing = SPACING.min(tremor);
        let mut ring = polyline::respaced(&shut(stroke, tremor), spacing / 2.0);
        // Shrinking and swelling in turn removes the shake and keeps the shape.
        for round in 0..36 {
            polyline::relax(&mut ring, &|_| if round % 3 == 2 { -0.6 } else { 0.5 });
        }
        let sketch = Sketch {
            old: base.map_or(Vec::new(), |base| base.curves().to_vec()),
            tremor,
        };
        let shadow = sketch.cleaned(polyline::respaced(&ring, spacing))?;
        let new = shadow.curves.len() - 1;
        let recall = |m: &Meeting| {
            base.filter(|_| m.places[1].curve != new)?
                .recall(&shadow, m)
        };
        let known: Vec<_> = shadow.meetings.iter().map(recall).collect();
        let flags: Vec<_> = known.iter().map(|known| known.unwrap_or(true)).collect();
        Self::new(shadow, &flags)?.alternating_around(&|c| known[c.0].is_some())
    }
}

/// Closes a stroke: cuts off the overshoot where its end passes its start, or bridges the gap
/// smoothly.
fn shut(stroke: &[Point], tremor: f64) -> Vec<Point> {
    let mut path = polyline::divided(
        stroke,
        (2.0 * polyline::length(stroke) / tremor).ceil() as usize,
    );
    for _ in 0..4 {
        let last = path.len() - 1;
        polyline::relax(&mut path, &|i| if i == 0 || i == last { 0.0 } else { 0.5 });
    }
    let n = path.len();
    let heading = |i: usize| polyline::unit(path[(i + 4).min(n - 1)] - path[i.saturating_sub(4)]);
    let mut best = (f64::INFINITY, 0, n - 1);
    for head in 0..(n / 4).min(160) {
        for tail in n - (n / 4).min(160)..n {
            let (gap, cut) = (
                path[head].distance(path[tail]),
                (head + n - 1 - tail) as f64 * tremor / 2.0,
            );
            // A short overshoot may cross the start at any angle. A long one runs along it.
            let along = heading(head).dot(heading(tail)) > 0.8 && (head == 0 || tail == n - 1);
            let cost = gap + 0.1 * cut;
            if cost < best.0
                && (cut == 0.0 || (gap < 3.0 * tremor && (cut < 14.0 * tremor || along)))
            {
                best = (cost, head, tail);
            }
        }
    }
    let margin = (n / 16).min(5);
    let (head, tail) = (best.1 + margin, best.2 - margin);
    let inward = |a: usize, b: usize| {
        polyline::unit(path[b] - path[a]) * path[tail].distance(path[head]) / 3.0
    };
    let (out, back) = (
        inward(tail.saturating_sub(4), tail),
        inward(head, (head + 4).min(n - 1)),
    );
    let bridge = CubicBez::new(path[tail], path[tail] + out, path[head] - back, path[head]);
    path[head..=tail]
        .iter()
        .copied()
        .chain((1..24).map(|k| bridge.eval(f64::from(k) / 24.0)))
        .collect()
}

/// The new curve, which is the last.
fn points(shadow: &Shadow) -> Vec<Point> {
    shadow.curves[shadow.curves.len() - 1]
        .iter()
        .map(|spot| spot.point())
        .collect()
}

/// A new curve among old ones that must not move.
struct Sketch {
    old: Vec<Vec<Spot>>,
    tremor: f64,
}

/// A crossing on the new curve: the place there, and that on the other strand.
type Stop = (Place, Place, Point);

impl Sketch {
    fn read(&self, ring: &[Point]) -> Result<Shadow> {
        let new = ring.iter().copied().map(Spot::near).collect();
        Shadow::settle(self.old.iter().cloned().chain([new]).collect())
    }

    fn stops(shadow: &Shadow) -> Vec<Stop> {
        let stop = |&visit: &Visit| {
            let meeting = shadow.seen_from(visit);
            let [own, other] = meeting.places;
            (own, other, meeting.at)
        };
        shadow.visits[shadow.visits.len() - 1]
            .iter()
            .map(stop)
            .collect()
    }

    fn cleaned(&self, ring: Vec<Point>) -> Result<Shadow> {
        let mut shadow = self.read(&ring)?;
        // Each reading takes time in proportion to the picture, so their number is bounded.
        let mut readings = 3_000_000 / shadow.curves.iter().map(Vec::len).sum::<usize>();
        let (mut stops, mut k) = (Self::stops(&shadow), 0);
        while k < stops.len() && readings > 0 {
            let ahead =
                (1..stops.len().min(8)).map(|step| (stops[k], stops[(k + step) % stops.len()]));
            let mended = ahead.filter_map(|(a, b)| {
                self.without_curl(&shadow, a, b)
                    .or_else(|| self.without_graze(&shadow, a, b))
            });
            let mut read = mended
                .inspect(|_| readings = readings.saturating_sub(1))
                .filter_map(|ring| self.read(&ring).ok());
            match read.find(|better| better.meetings.len() < shadow.meetings.len()) {
                Some(better) => (stops, k, shadow) = (Self::stops(&better), 0, better),
                None => k += 1,
            }
        }
        for k in 0..stops.len().min(readings) {
            let Some(ring) =
                self.without_triple_point(&shadow, stops[k], stops[(k + 1) % stops.len()])
            else {
                continue;
            };
            if let Some(better) = self
                .read(&ring)
                .ok()
                .filter(|better| better.visits[self.old.len()].len() == stops.len())
            {
                (stops, shadow) = (Self::stops(&better), better);
            }
        }
        Ok(shadow)
    }

    fn arc(shadow: &Shadow, from: Place, to: Place) -> Vec<Point> {
        let curve = &shadow.curves[from.curve];
        place::stretch(curve, from, to, Route::between(from, to))
    }

    /// Cuts out a loop between the two passages of one crossing, if it is too thin to have been
    /// meant.
    fn without_curl(&self, shadow: &Shadow, a: Stop, b: Stop) -> Option<Vec<Point>> {
        let curl = (a.1 == b.0).then(|| Self::arc(shadow, a.0, b.0))?;
        let (length, rest) = (polyline::length(&curl), Self::arc(shadow, b.0, a.0));
        let thin = 4.0 * polyline::area(&curl).abs() < self.tremor * 1.5 * length
            && length < polyline::length(&rest);
        thin.then(|| {
            let mut ring = polyline::respaced(&rest, SPACING.min(self.tremor));
            let n = ring.len();
            (0..4).for_each(|_| {
                polyline::relax(&mut ring, &|i| {
                    0.5 * polyline::bump(i.min(n - i) as f64 / 4.0)
                })
            });
            ring
        })
    }

    /// Where the new curve crosses a strand and comes back without ever leaving it, keeps it on the
    /// side it came from.
    fn without_graze(&self, shadow: &Shadow, a: Stop, b: Stop) -> Option<Vec<Point>> {
        if a.1.curve != b.1.curve || a.1 == b.0 {
            return None;
        }
        let own = Self::arc(shadow, a.0, b.0);
        let length = polyline::length(&own);
        let hugs = |other: &Vec<Point>| {
            let near = |p: &Point| polyline::nearest(other, *p).0.distance(*p) < self.tremor;
            (polyline::length(other) - length).abs() < self.tremor * 2.0 + 0.3 * length
                && own.iter().all(near)
        };
        let (from, to) = [(a.1, b.1), (b.1, a.1)]
            .into_iter()
            .find(|&(from, to)| hugs(&Self::arc(shadow, from, to)))?;
        let curve = &shadow.curves[from.curve];
        let span = (to.segment + curve.len() - from.segment) % curve.len();
        let extra = 8.min((curve.len() - span) / 2);
        let guide: Vec<_> = (0..=span + 2 * extra)
            .map(|i| curve[(from.segment + curve.len() - extra + i) % curve.len()].point())
            .collect();
        let came_from =
            -super::spot::cross(shadow.segment(a.1), shadow.segment(a.0)).signum() as f64;
        let mut ring = points(shadow);
        let (n, fade) = (ring.len(), 4);
        for step in 0..(own.len() + 2 * fade).min(n) {
            let point = &mut ring[(a.0.segment + n + step - fade) % n];
            let (foot, segment) = polyline::nearest(&guide, *point);
            let normal =
                polyline::left_of(polyline::unit(guide[segment + 1] - guide[segment])) * came_from;
            let outside = fade
                .saturating_sub(step)
                .max((step + 1).saturating_sub(own.len() + fade));
            let lack = 1.5 * self.tremor - (*point - foot).dot(normal);
            *point += normal
                * lack.clamp(0.0, 2.5 * self.tremor)
                * polyline::bump(outside as f64 / (fade + 1) as f64);
        }
        Some(ring)
    }

    /// Where the new curve runs through the crossing of two other strands, bends it round that
    /// crossing.
    fn without_triple_point(&self, shadow: &Shadow, a: Stop, b: Stop) -> Option<Vec<Point>> {
        let room = 2.5 * self.tremor;
        let close = |p: Point| p.distance(a.2) < room && p.distance(b.2) < room;
        let third = shadow
            .meetings
            .iter()
            .find(|m| close(m.at) && close(a.2) && close(b.2) && m.at != a.2 && m.at != b.2)?;
        let [from, to] = shadow.segment(a.0).map(Spot::point);
        let normal = polyline::left_of(polyline::unit(to - from));
        let offset = (from - third.at).dot(normal);
        let push = normal * offset.signum() * (room - offset.abs());
        let mut ring = points(shadow);
        let n = ring.len();
        for (i, point) in ring.iter_mut().enumerate() {
            let steps = (i + n - a.0.segment) % n;
            *point += push * polyline::bump(steps.min(n - steps) as f64 / 12.0);
        }
        Some(ring)
    }
}
