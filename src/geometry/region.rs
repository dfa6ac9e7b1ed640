//! A face as an area of the plane.

use super::polyline;
use crate::algebra::sorted_by;
use kurbo::{Point, Rect, Vec2};

/// The points inside an odd number of rings.
#[derive(Clone, Debug, Default)]
pub struct Region {
    /// The outline and the holes, in any order.
    pub rings: Vec<Vec<Point>>,
}

impl Region {
    /// The box round the region.
    pub fn bounds(&self) -> Rect {
        polyline::bounds(&self.rings.concat())
    }

    /// Whether `point` is inside.
    pub fn contains(&self, point: Point) -> bool {
        self.rings
            .iter()
            .filter(|ring| polyline::encloses(ring, point))
            .count()
            % 2
            == 1
    }

    /// Where the horizontal line at `y` goes in and out, left to right.
    pub fn cuts(&self, y: f64) -> Vec<f64> {
        sorted_by(
            &self
                .rings
                .iter()
                .flat_map(|ring| polyline::cuts(ring, y))
                .collect::<Vec<_>>(),
            |&x| x,
        )
    }

    /// A point inside that is far from the outline and near the middle, and its distance from the outline.
    pub fn roomiest(&self) -> (Point, f64) {
        let outlines: Vec<_> = self
            .rings
            .iter()
            .map(|ring| polyline::closed(ring))
            .collect();
        let room = |p: Point| {
            outlines
                .iter()
                .map(|o| polyline::nearest(o, p).0.distance(p))
                .fold(f64::INFINITY, f64::min)
        };
        let evenly: Vec<_> = outlines
            .iter()
            .flat_map(|outline| polyline::divided(outline, 24).split_off(1))
            .collect();
        let (bounds, middle) = (self.bounds(), polyline::mean(&evenly));
        let score = |p: Point| {
            room(p) - 0.3 * p.distance_squared(middle) / bounds.size().max_side().max(1e-9)
        };
        let mut starts: Vec<_> = self
            .contains(middle)
            .then_some(middle)
            .into_iter()
            .collect();
        for y in [0.2, 0.5, 0.8].map(|part| bounds.y0 + part * bounds.height()) {
            starts.extend(
                self.cuts(y)
                    .chunks_exact(2)
                    .map(|pair| Point::new(pair[0].midpoint(pair[1]), y)),
            );
        }
        let scored = starts.into_iter().map(|p| (p, score(p)));
        let mut best = scored
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .unwrap_or((middle, 0.0));
        // Steps shorter than the room at hand cannot leave the region.
        for round in 0..9 {
            let (from, step) = (best.0, room(best.0) * 0.6 * 0.65f64.powi(round));
            for k in 0..5 {
                let p = from
                    + Vec2::from_angle(f64::from(2 * k + round) * std::f64::consts::PI / 5.0)
                        * step;
                best = Some((p, score(p)))
                    .filter(|found| found.1 > best.1)
                    .unwrap_or(best);
            }
        }
        (best.0, room(best.0))
    }
}
