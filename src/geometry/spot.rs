//! Grid points, and exact answers to how segments between them lie.
//!
//! Everything rests on one determinant, [`side`]: twice the signed area of the triangle that a
//! point makes with a segment. It is an integer, so its sign is never a matter of rounding. Two
//! segments cross when each has its ends strictly on opposite sides of the other.
//!
//! ```text
//!              c (1, −1)           side(cd, a) = −3
//!              │                   side(cd, b) =  9
//!   a (0, 0) ──┼──────► b (4, 0)
//!              │                   The determinant changes at a steady rate along ab,
//!              ▼                   so it is zero 3/12 of the way from a to b.
//!              d (1, 2)
//! ```
//!
//! Nothing overflows while coordinates stay within [`Spot::REACH`] = 2²⁴. A difference is then at
//! most 2²⁵, a determinant 2⁵¹, and a product of two determinants fits in 128 bits.

use crate::algebra::Random;
use crate::error::{Result, refuse};
use kurbo::Point;
use std::cmp::Ordering;

/// Grid steps by which [`Spot::near`] stays short of the reach, so that its result can be shaken.
const SHAKING_ROOM: i32 = 1024;

/// A point of the grid, in sixteenths of a pixel.
///
/// ```
/// use kurbo::Point;
/// use pottsknot::geometry::Spot;
///
/// let spot = Spot::near(Point::new(1.01, -0.5));
/// assert_eq!(spot, Spot { x: 16, y: -8 });
/// assert_eq!(spot.point(), Point::new(1.0, -0.5));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    /// Rightwards.
    pub x: i32,
    /// Downwards.
    pub y: i32,
}

/// A straight piece of curve: its start, then its end.
pub(super) type Segment = [Spot; 2];

impl Spot {
    /// Grid steps in a pixel.
    pub const PER_PIXEL: f64 = 16.0;
    /// The largest size of a coordinate. Products of four differences then fit in 128 bits.
    pub const REACH: i32 = 1 << 24;

    const ORIGIN: Self = Self { x: 0, y: 0 };

    /// The grid point nearest to `point`, kept within reach.
    pub fn near(point: Point) -> Self {
        let reach = f64::from(Self::REACH - SHAKING_ROOM);
        let snap = |pixels: f64| (pixels * Self::PER_PIXEL).round().clamp(-reach, reach) as i32;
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

    /// Curves as they are stored. Each gives its number of points, and then the step in x and y to
    /// each point from the one before, starting at the origin.
    ///
    /// ```
    /// use pottsknot::geometry::Spot;
    ///
    /// let triangle = vec![Spot { x: 5, y: 5 }, Spot { x: 9, y: 5 }, Spot { x: 5, y: 8 }];
    /// let flat = Spot::pack(&[triangle.clone()]);
    /// assert_eq!(flat, [3, 5, 5, 4, 0, -4, 3]);
    /// assert_eq!(Spot::unpack(&flat)?, [triangle]);
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn pack(curves: &[Vec<Self>]) -> Vec<i32> {
        let mut flat = Vec::new();
        for curve in curves {
            flat.push(curve.len() as i32);
            let mut previous = Self::ORIGIN;
            for &spot in curve {
                flat.extend([spot.x - previous.x, spot.y - previous.y]);
                previous = spot;
            }
        }
        flat
    }

    /// The reverse of [`Self::pack`].
    pub fn unpack(mut flat: &[i32]) -> Result<Vec<Vec<Self>>> {
        let mut curves = Vec::new();
        while let Some((&count, rest)) = flat.split_first() {
            let split = usize::try_from(count)
                .ok()
                .and_then(|count| rest.split_at_checked(2 * count));
            let Some((steps, later_curves)) = split else {
                refuse!("Curve {} is cut short.", curves.len() + 1);
            };
            curves.push(Self::follow(steps));
            flat = later_curves;
        }
        Ok(curves)
    }

    /// The points reached from the origin by steps in x and y. A sum that would overflow sticks
    /// at a value far out of reach, which is refused when the curve is read.
    fn follow(steps: &[i32]) -> Vec<Self> {
        let mut curve = Vec::with_capacity(steps.len() / 2);
        let mut at = Self::ORIGIN;
        for step in steps.chunks(2) {
            at.x = at.x.saturating_add(step[0]);
            at.y = at.y.saturating_add(step[1]);
            curve.push(at);
        }
        curve
    }

    /// Whether the arithmetic of this file is safe for this point.
    pub(super) fn is_within_reach(self) -> bool {
        self.x.unsigned_abs().max(self.y.unsigned_abs()) <= Self::REACH as u32
    }

    /// A random grid point at most `steps` away in each direction.
    pub(super) fn shaken(self, steps: usize, random: &mut Random) -> Self {
        let mut shake = |value: i32| value + random.below(2 * steps + 1) as i32 - steps as i32;
        Self {
            x: shake(self.x),
            y: shake(self.y),
        }
    }
}

/// The determinant of two directions: positive when the second points to the left of the first.
pub(super) fn cross([a, b]: Segment, [c, d]: Segment) -> i64 {
    i64::from(b.y - a.y) * i64::from(d.x - c.x) - i64::from(b.x - a.x) * i64::from(d.y - c.y)
}

/// Positive when `point` is left of the segment's line, and zero when it is on that line.
pub(super) fn side(segment: Segment, point: Spot) -> i64 {
    cross(segment, [segment[0], point])
}

/// How two segments lie that are not neighbours on a curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Contact {
    /// They have no point in common.
    Apart,
    /// They have one point in common, which is an end of neither.
    Crossing,
    /// An end of one is on the other, which no picture may have.
    Touching,
}

/// Whether `point` is in the box round a segment. For a point on the segment's line, that is
/// whether it is on the segment.
fn spans([start, end]: Segment, point: Spot) -> bool {
    let spans_x = start.x.min(end.x) <= point.x && point.x <= start.x.max(end.x);
    let spans_y = start.y.min(end.y) <= point.y && point.y <= start.y.max(end.y);
    spans_x && spans_y
}

/// How the segments ab and cd lie.
pub(super) fn contact([a, b]: Segment, [c, d]: Segment) -> Contact {
    let side_of_a = side([c, d], a).signum();
    let side_of_b = side([c, d], b).signum();
    let side_of_c = side([a, b], c).signum();
    let side_of_d = side([a, b], d).signum();
    if side_of_a * side_of_b < 0 && side_of_c * side_of_d < 0 {
        return Contact::Crossing;
    }

    let touching = (side_of_a == 0 && spans([c, d], a))
        || (side_of_b == 0 && spans([c, d], b))
        || (side_of_c == 0 && spans([a, b], c))
        || (side_of_d == 0 && spans([a, b], d));
    if touching {
        Contact::Touching
    } else {
        Contact::Apart
    }
}

/// Whether the path a, b, c stands still or doubles back on itself.
pub(super) fn folds(a: Spot, b: Spot, c: Spot) -> bool {
    side([a, b], c) == 0 && (spans([a, b], c) || spans([b, c], a))
}

/// An exact fraction of a segment, not in lowest terms.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fraction {
    part: i64,
    /// Always positive.
    whole: i64,
}

impl Fraction {
    /// How far along `segment` the line of `other` meets it. The two must not be parallel.
    pub fn along(segment: Segment, other: Segment) -> Self {
        let at_start = side(other, segment[0]);
        let at_end = side(other, segment[1]);
        debug_assert!(at_start != at_end, "parallel lines do not meet");
        if at_start > at_end {
            Self {
                part: at_start,
                whole: at_start - at_end,
            }
        } else {
            Self {
                part: -at_start,
                whole: at_end - at_start,
            }
        }
    }

    /// Compares the values, exactly.
    pub fn compare(self, other: Self) -> Ordering {
        product(self.part, other.whole).cmp(&product(other.part, self.whole))
    }

    /// The value, rounded.
    pub fn to_f64(self) -> f64 {
        self.part as f64 / self.whole as f64
    }
}

fn product(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

/// The sign of [`side`] of `line` for the point where `first` and `second` cross.
pub(super) fn side_of_crossing(line: Segment, first: Segment, second: Segment) -> i64 {
    // The point is not on the grid. But `side` is linear along `first`, so its value there is a
    // weighted mean of its values at the two ends.
    let Fraction { part, whole } = Fraction::along(first, second);
    let from_start = product(side(line, first[0]), whole - part);
    let from_end = product(side(line, first[1]), part);
    (from_start + from_end).signum() as i64
}

#[cfg(test)]
mod tests {
    use super::*;

    const fn at(x: i32, y: i32) -> Spot {
        Spot { x, y }
    }

    const AB: Segment = [at(0, 0), at(4, 0)];
    const CD: Segment = [at(1, -1), at(1, 2)];

    #[test]
    fn the_worked_example_crosses_a_quarter_of_the_way_along() {
        assert_eq!(AB.map(|end| side(CD, end)), [-3, 9]);
        assert_eq!(contact(AB, CD), Contact::Crossing);
        assert_eq!(Fraction::along(AB, CD).to_f64(), 0.25);
    }

    #[test]
    fn an_end_on_a_segment_touches_and_an_end_on_its_line_need_not() {
        let cases = [
            ([at(2, 0), at(2, 5)], Contact::Touching),
            ([at(4, 0), at(5, 5)], Contact::Touching),
            ([at(3, 0), at(9, 0)], Contact::Touching),
            ([at(5, 0), at(9, 0)], Contact::Apart),
            ([at(2, 1), at(2, 5)], Contact::Apart),
        ];
        for ([start, end], expected) in cases {
            for other in [[start, end], [end, start]] {
                assert_eq!(contact(AB, other), expected, "{other:?}");
                assert_eq!(contact(other, AB), expected, "{other:?}");
            }
        }
    }

    #[test]
    fn a_path_folds_if_it_stops_or_turns_straight_back() {
        let folds_towards = |next| folds(AB[0], AB[1], next);
        assert!(
            [at(4, 0), at(2, 0), at(-3, 0)]
                .into_iter()
                .all(folds_towards)
        );
        assert!(![at(5, 0), at(0, 1)].into_iter().any(folds_towards));
    }

    #[test]
    fn a_crossing_off_the_grid_is_placed_exactly_at_full_reach() {
        // The two cross at (0, ½).
        let far = Spot::REACH;
        let slope = [at(-far, 0), at(far, 1)];
        let upright = [at(0, -far), at(0, far)];
        let level = |y| [at(-far, y), at(far, y)];
        assert_eq!(side_of_crossing(level(0), slope, upright), -1);
        assert_eq!(side_of_crossing(level(1), slope, upright), 1);
        assert_eq!(side_of_crossing(upright, slope, upright), 0);
    }

    #[test]
    fn damaged_storage_is_refused_or_out_of_reach() {
        assert!(Spot::unpack(&[2, 1, 1, 1]).is_err());
        assert!(Spot::unpack(&[-1]).is_err());
        let overflowing = Spot::unpack(&[2, i32::MAX, 0, i32::MAX, 0]).unwrap();
        assert!(!overflowing[0][1].is_within_reach());
    }
}
