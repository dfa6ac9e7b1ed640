//! Wrapping the plane round a sphere, by stereographic projection.
//!
//! The map keeps angles, so smooth strands stay smooth. Heights become distances from the sphere.

use super::nearness::Point;

/// The rounds of centring, and how far each goes. A full step could overshoot.
const ROUNDS: usize = 100;
const STEP: f64 = 0.6;
const MOST_STRETCH: f64 = 2.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Globe {
    pub radius: f64,
    /// The point that goes to the pole nearest the viewer.
    pole: kurbo::Point,
    /// How far from it the points are that go to the equator.
    equator: f64,
}

impl Globe {
    /// The wrapping that spreads these points evenly, so that their mean is the sphere's centre.
    pub fn balancing(points: &[kurbo::Point], radius: f64) -> Self {
        let mut globe = Self {
            radius,
            pole: kurbo::Point::ORIGIN,
            equator: radius,
        };
        for _ in 0..ROUNDS {
            let sum: Point = points.iter().map(|&own| globe.direction(own)).sum();
            let excess = sum * STEP / points.len() as f64;
            globe.pole += kurbo::Vec2::new(excess.x, excess.y) * globe.equator;
            globe.equator *= (-excess.z).exp();
        }
        globe
    }

    /// The factor by which lengths near a point grow.
    pub fn scale(&self, at: kurbo::Point) -> f64 {
        let squared = ((at - self.pole) / self.equator).length_squared();
        2.0 * self.radius / self.equator / (1.0 + squared)
    }

    /// Moves points from over the plane. Space below the plane goes inside the sphere.
    pub fn wrap(&self, points: &mut [Point]) {
        for point in points.iter_mut() {
            let at = kurbo::Point::new(point.x, point.y);
            let distance = self.radius * (point.z * self.scale(at) / self.radius).exp();
            *point = self.direction(at) * distance;
        }
    }

    /// The factor by which to draw wrapped points out towards the poles. It is above 1 if they keep
    /// near the equator, as the trefoil's do.
    pub fn stretch_for(&self, points: &[Point]) -> f64 {
        let highest = (points.iter()).fold(0.0, |most: f64, own| most.max(own.z.abs()));
        (self.radius / highest).clamp(1.0, MOST_STRETCH)
    }

    fn direction(&self, at: kurbo::Point) -> Point {
        let offset = (at - self.pole) / self.equator;
        let squared = offset.length_squared();
        Point::new(2.0 * offset.x, 2.0 * offset.y, 1.0 - squared) / (1.0 + squared)
    }
}
