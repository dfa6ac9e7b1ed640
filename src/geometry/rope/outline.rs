//! Exact questions about the three sides of a triangle that is not flat.

use crate::geometry::spot::{self, Segment, Spot};
use std::cmp::Ordering;

pub(super) struct Outline {
    /// From the first corner by way of the apex to the last, and back.
    sides: [Segment; 3],
    /// The sign that [`spot::side`] has inside, for each of the sides alike.
    inward: i64,
}

impl Outline {
    /// None if the corners are on one line.
    pub fn new(from: Spot, apex: Spot, to: Spot) -> Option<Self> {
        let inward = spot::side([from, apex], to).signum();
        let sides = [[from, apex], [apex, to], [to, from]];
        (inward != 0).then_some(Self { sides, inward })
    }

    /// The two sides that meet at the apex.
    pub fn legs(&self) -> &[Segment] {
        &self.sides[..2]
    }

    /// Whether a point is strictly inside.
    pub fn holds(&self, point: Spot) -> bool {
        let is_inward = |&side: &Segment| spot::side(side, point).signum() == self.inward;
        self.sides.iter().all(is_inward)
    }

    /// Whether the point where two segments cross is strictly inside; none if it is on a side.
    pub fn holds_crossing(&self, one: Segment, other: Segment) -> Option<bool> {
        let depth = |side: Segment| self.inward * spot::side_of_crossing(side, one, other);
        let [first, second, third] = self.sides.map(depth);
        match first.min(second).min(third).cmp(&0) {
            Ordering::Greater => Some(true),
            Ordering::Equal => None,
            Ordering::Less => Some(false),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const fn spot(x: i32, y: i32) -> Spot {
        Spot { x, y }
    }

    #[test]
    fn the_sides_are_not_inside_whichever_way_round_they_go() {
        let (a, b, c) = (spot(0, 0), spot(0, 8), spot(8, 0));
        for outline in [
            Outline::new(a, b, c).unwrap(),
            Outline::new(c, b, a).unwrap(),
        ] {
            let points = [spot(1, 1), spot(4, 4), a, spot(5, 5)];
            assert_eq!(
                points.map(|point| outline.holds(point)),
                [true, false, false, false]
            );

            let upright = [spot(2, -9), spot(2, 9)];
            let level_at = |y: i32| outline.holds_crossing([spot(-9, y), spot(9, y)], upright);
            assert_eq!([2, 6, 7].map(level_at), [Some(true), None, Some(false)]);
        }
        assert!(Outline::new(a, spot(4, 0), c).is_none());
    }
}
