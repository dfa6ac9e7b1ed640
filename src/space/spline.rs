//! A smooth periodic function through given values: the cubic spline.

/// Each round of relaxation at least halves the error of the slopes.
const ROUNDS: usize = 30;

#[derive(Clone, Copy, Debug)]
pub(super) struct Knot {
    pub at: f64,
    pub value: f64,
}

pub(super) struct Spline {
    /// The first is at 0, and is repeated at the end of the period.
    knots: Vec<Knot>,
    slopes: Vec<f64>,
}

impl Spline {
    /// The knots must start at 0, increase, and stop short of the period.
    pub fn periodic(mut knots: Vec<Knot>, period: f64) -> Self {
        let count = knots.len();
        knots.push(Knot {
            at: period,
            ..knots[0]
        });
        let width = |piece: usize| knots[piece + 1].at - knots[piece].at;
        let gradient = |piece: usize| (knots[piece + 1].value - knots[piece].value) / width(piece);

        // Each slope in turn becomes that at which the second derivatives on its two sides agree.
        let mut slopes = vec![0.0; count];
        for _ in 0..ROUNDS {
            for own in 0..count {
                let [before, after] = [count - 1, 1].map(|step| (own + step) % count);
                let from_before = width(own) * (3.0 * gradient(before) - slopes[before]);
                let from_after = width(before) * (3.0 * gradient(own) - slopes[after]);
                slopes[own] = (from_before + from_after) / (2.0 * (width(before) + width(own)));
            }
        }
        slopes.push(slopes[0]);
        Self { knots, slopes }
    }

    /// The value at a place from 0 up to, but not including, the period.
    pub fn value(&self, at: f64) -> f64 {
        let piece = self.knots.partition_point(|knot| knot.at <= at) - 1;
        let [start, end] = [self.knots[piece], self.knots[piece + 1]];
        let width = end.at - start.at;
        let t = (at - start.at) / width;
        let rise = (end.value - start.value) * t * t * (3.0 - 2.0 * t);
        let bend = self.slopes[piece] * (1.0 - t) - self.slopes[piece + 1] * t;
        start.value + rise + width * t * (1.0 - t) * bend
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::TAU;

    #[test]
    fn uneven_samples_of_a_sine_give_the_sine() {
        let knot = |at: f64| Knot {
            at,
            value: at.sin(),
        };
        let knots = [0.0, 0.5, 1.4, 2.0, 2.9, 3.5, 4.4, 5.0, 5.6].map(knot);
        let spline = Spline::periodic(knots.to_vec(), TAU);
        for at in (0..62).map(|tenths| f64::from(tenths) / 10.0) {
            assert!((spline.value(at) - at.sin()).abs() < 0.005, "{at}");
        }
    }
}
