//! The cost of two things being close.
//!
//! A barrier costs nothing beyond its range, sets in smoothly, and grows without bound as the gap
//! closes. With ρ = range / gap, the cost is `strength` times
//!
//! ```text
//!   0                    for ρ ≤ 1
//!   (ρ − 1)²             for 1 ≤ ρ ≤ 4
//!   9 + 24·ln(ρ / 4)     for 4 ≤ ρ
//! ```
//!
//! So at half the range it is `strength`, and at a quarter nine times that. The pieces meet with
//! equal values and slopes. The last is a logarithm so that doubling a crowded part of a picture
//! gains the same however small that part is, and crowded parts of every size open at one rate.

use kurbo::Vec2;

/// The ρ at which the square gives way to the logarithm.
const KNEE: f64 = 4.0;
/// (ρ − 1)² at the knee.
const KNEE_COST: f64 = (KNEE - 1.0) * (KNEE - 1.0);
/// The derivative of (ρ − 1)² by ln ρ at the knee.
const KNEE_SLOPE: f64 = 2.0 * (KNEE - 1.0) * KNEE;

/// A repulsion of limited range.
#[derive(Clone, Copy, Debug)]
pub struct Barrier {
    /// The gap below which it acts.
    pub range: f64,
    /// The cost at half that gap.
    pub strength: f64,
}

/// What a gap costs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cost {
    pub energy: f64,
    /// The derivative of the energy by the gap. It points against the gap.
    pub gradient: Vec2,
}

impl Barrier {
    /// The cost of `gap`, the vector from one thing to the other.
    #[inline]
    pub fn cost(self, gap: Vec2) -> Cost {
        let Self { range, strength } = self;
        let square = gap.length_squared();
        if square >= range * range {
            return Cost {
                energy: 0.0,
                gradient: Vec2::ZERO,
            };
        }

        let ratio = range / square.sqrt();
        if ratio > KNEE {
            Cost {
                energy: strength * (KNEE_COST + KNEE_SLOPE * (ratio / KNEE).ln()),
                gradient: gap * (-KNEE_SLOPE * strength / square),
            }
        } else {
            Cost {
                energy: strength * (ratio - 1.0) * (ratio - 1.0),
                gradient: gap * (-2.0 * strength * (ratio - 1.0) * ratio / square),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cost(gap: f64) -> Cost {
        Barrier {
            range: 4.0,
            strength: 2.0,
        }
        .cost(Vec2::new(gap, 0.0))
    }

    #[test]
    fn the_cost_rises_from_nothing_without_bound() {
        assert_eq!(cost(5.0).energy, 0.0);
        assert_eq!(cost(4.0).energy, 0.0);
        assert_eq!(cost(2.0).energy, 2.0);
        assert_eq!(cost(1.0).energy, 18.0);
        assert_eq!(cost(0.0).energy, f64::INFINITY);
    }

    #[test]
    fn the_gradient_is_the_slope_within_the_pieces_and_where_they_meet() {
        for gap in [0.3, 1.0, 2.5, 4.0] {
            let slope = (cost(gap + 1e-7).energy - cost(gap - 1e-7).energy) / 2e-7;
            assert!((slope - cost(gap).gradient.x).abs() < 1e-4, "{gap}");
        }
    }
}
