//! Grid points and exact predicates on them.

use crate::error::{Result, refuse};
use kurbo::Point;

/// A point of the grid, in sixteenths of a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    /// Rightwards.
    pub x: i32,
    /// Downwards.
    pub y: i32,
}

/// A straight piece of curve.
pub(super) type Segment = [Spot; 2];

impl Spot {
    /// Grid steps in a pixel.
    pub const PER_PIXEL: f64 = 16.0;
    /// The largest size of a coordinate. Products of four differences then fit in 128 bits.
    pub const REACH: i32 = 1 << 24;

    /// The grid point nearest to `point`, kept within reach.
    pub fn near(point: Point) -> Self {
        let reach = f64::from(Self::REACH - 1024);
        let snap = |value: f64| (value * Self::PER_PIXEL).round().clamp(-reach, reach) as i32;
        Self {
            x: snap(point.x),
            y: snap(point.y),
        }
    }

    /// The same point in pixels.
    pub fn point(self) -> Point {
        Point::new(
            f64::from(self.x) / Self::PER_PIXEL,
            f64::from(self.y) / Self::PER_PIXEL,
        )
    }

    /// Curves as they are stored: for each, its number of points, then x and y of each point less those of the last.
    pub fn pack(curves: &[Vec<Self>]) -> Vec<i32> {
        let mut flat = Vec::new();
        for curve in curves {
            flat.push(curve.len() as i32);
            let mut last = Self { x: 0, y: 0 };
            for &spot in curve {
                flat.extend([spot.x - last.x, spot.y - last.y]);
                last = spot;
            }
        }
        flat
    }

    /// The reverse of [`Self::pack`].
    pub fn unpack(mut flat: &[i32]) -> Result<Vec<Vec<Self>>> {
        let mut curves = Vec::new();
        while let Some((&count, rest)) = flat.split_first() {
            let Some((steps, rest)) = usize::try_from(count)
                .ok()
                .and_then(|count| rest.split_at_checked(2 * count))
            else {
                refuse!("Curve {} is cut short.", curves.len() + 1);
            };
            let step = |at: &mut Self, by: &[i32]| {
                *at = Self {
                    x: at.x.saturating_add(by[0]),
                    y: at.y.saturating_add(by[1]),
                };
                Some(*at)
            };
            curves.push(steps.chunks(2).scan(Self { x: 0, y: 0 }, step).collect());
            flat = rest;
        }
        Ok(curves)
    }

    /// A grid point at most `steps` away in each direction.
    pub(super) fn shaken(self, steps: usize, random: &mut crate::algebra::Random) -> Self {
        let mut shake = |value: i32| value + random.below(2 * steps + 1) as i32 - steps as i32;
        Self {
            x: shake(self.x),
            y: shake(self.y),
        }
    }
}

/// Positive when the second segment points to the left of the first.
pub(super) fn cross([a, b]: Segment, [c, d]: Segment) -> i64 {
    i64::from(b.y - a.y) * i64::from(d.x - c.x) - i64::from(b.x - a.x) * i64::from(d.y - c.y)
}

/// Positive when `point` is left of the segment's line.
pub(super) fn side(segment: Segment, point: Spot) -> i64 {
    cross(segment, [segment[0], point])
}

/// How two segments with no shared vertex lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Contact {
    Apart,
    Crossing,
    /// An end of one is on the other, which no picture may have.
    Touching,
}

fn spans([a, b]: Segment, p: Spot) -> bool {
    a.x.min(b.x) <= p.x && p.x <= a.x.max(b.x) && a.y.min(b.y) <= p.y && p.y <= a.y.max(b.y)
}

pub(super) fn contact(s: Segment, t: Segment) -> Contact {
    let tests = [(s, t[0]), (s, t[1]), (t, s[0]), (t, s[1])];
    let sides = tests.map(|(segment, point)| side(segment, point).signum());
    if sides[0] * sides[1] < 0 && sides[2] * sides[3] < 0 {
        Contact::Crossing
    } else if (0..4).any(|k| sides[k] == 0 && spans(tests[k].0, tests[k].1)) {
        Contact::Touching
    } else {
        Contact::Apart
    }
}

/// Whether the path a, b, c stands still or doubles back on itself.
pub(super) fn folds(a: Spot, b: Spot, c: Spot) -> bool {
    side([a, b], c) == 0 && (spans([a, b], c) || spans([b, c], a))
}

/// How far along `s` the line of `t` meets it, as a fraction with a positive denominator.
pub(super) fn fraction(s: Segment, t: Segment) -> (i128, i128) {
    let (from, to) = (i128::from(side(t, s[0])), i128::from(side(t, s[1])));
    if from > to {
        (from, from - to)
    } else {
        (-from, to - from)
    }
}

/// The sign of [`side`] for the point where `s` and `t` cross.
pub(super) fn side_of_crossing(line: Segment, s: Segment, t: Segment) -> i64 {
    let (part, whole) = fraction(s, t);
    (i128::from(side(line, s[0])) * (whole - part) + i128::from(side(line, s[1])) * part).signum()
        as i64
}
