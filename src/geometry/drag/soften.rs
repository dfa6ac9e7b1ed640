//! Gives a pulled stretch of string some stiffness.
//!
//! Moving each vertex towards the middle of its neighbours smooths a curve, but also shrinks it. So
//! each such step is followed by one away from the middle, which gives back the shrinking of a
//! gentle bend and leaves a sharp corner rounded.

use crate::geometry::polyline;
use kurbo::Point;

/// More rounds spread the smoothing further along the string, and cost time on every frame.
const ROUNDS: usize = 20;
/// How far a step takes a vertex towards the middle. Beyond a half, ripples would grow.
const INWARD: f64 = 0.5;
/// The part of a step that is kept where the string is nearly straight. More would make it slack.
const LEAST_KEPT: f64 = 0.08;
/// 1 − cos of the turn at a vertex, about 9°, above which it counts as a corner.
const GENTLE_BEND: f64 = 0.012;
/// How much more of the step is kept for each unit of bend beyond that.
const CORNER_GAIN: f64 = 12.0;
/// A vertex that follows the pointer by this part or more is softened in full.
const FULLY_SOFTENED_FROM: f64 = 0.25;

/// Softens the inner points of an open polyline. `weights` says how much each of them follows the
/// pointer, and `amount` how much of a whole step the pointer has made.
pub fn soften(points: &mut [Point], weights: &[f64], amount: f64) {
    assert_eq!(
        points.len(),
        weights.len() + 2,
        "the two ends have no weight"
    );
    let last = points.len() - 1;
    let strength = |index: usize| {
        if index == 0 || index == last {
            return 0.0;
        }
        (weights[index - 1] / FULLY_SOFTENED_FROM).min(1.0) * amount
    };

    for _ in 0..ROUNDS {
        let before = points.to_vec();
        let outward = |index: usize| {
            if strength(index) > 0.0 {
                (part_kept(&before, index) - INWARD) * strength(index)
            } else {
                0.0
            }
        };
        polyline::relax(points, &|index| INWARD * strength(index));
        polyline::relax(points, &outward);
    }
}

/// How much of the inward step stays at a vertex: little at a gentle bend, and all at a corner.
fn part_kept(points: &[Point], index: usize) -> f64 {
    let incoming = polyline::unit(points[index] - points[index - 1]);
    let outgoing = polyline::unit(points[index + 1] - points[index]);
    let bend = 1.0 - incoming.dot(outgoing);
    (LEAST_KEPT + (bend - GENTLE_BEND).max(0.0) * CORNER_GAIN).min(INWARD)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn row(heights: [f64; 5]) -> [Point; 5] {
        std::array::from_fn(|index| Point::new(8.0 * index as f64, heights[index]))
    }

    #[test]
    fn a_corner_is_rounded_and_the_ends_stay() {
        let mut points = row([0.0, 0.0, 16.0, 0.0, 0.0]);
        soften(&mut points, &[1.0; 3], 1.0);
        assert!(points[2].y < 8.0 && points[1].y > 0.0);
        assert_eq!([points[0], points[4]], [Point::ZERO, Point::new(32.0, 0.0)]);
    }

    #[test]
    fn a_straight_string_and_one_that_is_not_pulled_stay() {
        for (heights, weight) in [([0.0; 5], 1.0), ([0.0, 0.0, 16.0, 0.0, 0.0], 0.0)] {
            let mut points = row(heights);
            soften(&mut points, &[weight; 3], 1.0);
            assert_eq!(points, row(heights));
        }
    }
}
