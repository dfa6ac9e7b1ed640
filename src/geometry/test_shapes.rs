//! Small pictures for tests, in whole pixels, so that their crossings can be worked out by hand.

use super::{Drawing, Spot};
use kurbo::Point;

pub fn points(corners: &[(i32, i32)]) -> Vec<Point> {
    let point = |&(x, y): &(i32, i32)| Point::new(x.into(), y.into());
    corners.iter().map(point).collect()
}

pub fn curve(corners: &[(i32, i32)]) -> Vec<Spot> {
    points(corners).into_iter().map(Spot::near).collect()
}

/// A square that runs clockwise from its top left corner.
pub fn square(left: i32, top: i32, size: i32) -> Vec<Spot> {
    let (right, bottom) = (left + size, top + size);
    curve(&[(left, top), (right, top), (right, bottom), (left, bottom)])
}

/// A figure of eight whose segments 0 and 2 cross at (100, 100), halfway along each.
pub fn bow_tie() -> Vec<Spot> {
    curve(&[(0, 0), (200, 200), (200, 0), (0, 200)])
}

/// Two squares that cross at (200, 100), where the first is on top, and at (100, 200), where the
/// second is. Both crossings are positive.
pub fn hopf_link() -> Drawing {
    let squares = vec![square(0, 0, 200), square(100, 100, 200)];
    Drawing::restore(squares, &[true, false]).unwrap()
}
