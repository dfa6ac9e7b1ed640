//! A face as an area of the plane, and the search for a roomy point in it.
//!
//! A label or a graph vertex looks best far from the outline of its face and near the middle. So a
//! point scores its *room*, which is its distance from the outline, less a penalty for being off
//! the middle. The search starts from the best of a few points that are known to be inside: the
//! middle itself, if it is, and the midpoints of the chords on three horizontal lines.
//!
//! ```text
//!   ┌───────────────┐
//!   │       •       │      The middle × of this frame is in its hole, so the search starts
//!   │   ┌───────┐   │      from the best of the four points •.
//!   │ • │   ×   │ • │
//!   │   └───────┘   │
//!   │       •       │
//!   └───────────────┘
//! ```
//!
//! From there it climbs in shrinking steps. Each step is shorter than the room at hand, so the
//! search never leaves the region. The point found is a good one, and need not be the best.

use super::polyline;
use crate::algebra::sorted_by;
use kurbo::{Point, Rect, Vec2};
use std::f64::consts::PI;

/// The evenly spaced points on each ring whose mean is the middle. More follow the outline better.
const SAMPLES_PER_RING: usize = 24;
/// The weight of being near the middle against having room. With none, the point could lie
/// anywhere along a band of even width.
const PULL_TO_MIDDLE: f64 = 0.3;
/// Stands in for the size of a region that has none, so that scores stay finite.
const LEAST_SIZE: f64 = 1e-9;
/// Where the lines that give starting points are, as fractions of the height. More lines would
/// find more of a winding region's pockets, and each start costs a pass over the outline.
const START_HEIGHTS: [f64; 3] = [0.2, 0.5, 0.8];
/// The rounds of climbing. More place the point more finely, and take longer.
const ROUNDS: i32 = 9;
/// The directions tried in each round. More climb more steeply, and take longer.
const DIRECTIONS: i32 = 5;
/// The first step as a fraction of the room. It must be below 1 to stay inside.
const FIRST_STEP: f64 = 0.6;
/// The factor by which that fraction shrinks in each round. Nearer to 1, the search travels further
/// and ends less finely.
const STEP_DECAY: f64 = 0.65;

/// The points inside an odd number of rings.
///
/// ```
/// use kurbo::Point;
/// use pottsknot::geometry::region::Region;
///
/// let corners = [(0.0, 0.0), (60.0, 0.0), (60.0, 60.0), (0.0, 60.0)].map(Point::from);
/// let square = Region { rings: vec![corners.to_vec()] };
/// assert!(square.contains(Point::new(10.0, 10.0)));
///
/// let (point, room) = square.roomiest();
/// assert!(point.distance(Point::new(30.0, 30.0)) < 1e-9);
/// assert!((room - 30.0).abs() < 1e-9);
/// ```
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
        let rings = self.rings.iter();
        let enclosing = rings.filter(|ring| polyline::encloses(ring, point)).count();
        enclosing % 2 == 1
    }

    /// The x of each point where the horizontal line at `y` goes in or out, from left to right.
    pub fn cuts(&self, y: f64) -> Vec<f64> {
        let rings = self.rings.iter();
        let cuts: Vec<_> = rings.flat_map(|ring| polyline::cuts(ring, y)).collect();
        sorted_by(&cuts, |&x| x)
    }

    /// A point inside that is far from the outline and near the middle, and its distance from the
    /// outline.
    pub fn roomiest(&self) -> (Point, f64) {
        let search = Search::within(self);
        let best_start = self
            .starting_points(search.middle, search.bounds)
            .into_iter()
            .map(|point| search.scored(point))
            .max_by(|a, b| a.score.total_cmp(&b.score));

        // A region with no area has no point inside, and the middle has to do.
        let start = best_start.unwrap_or(Candidate {
            point: search.middle,
            score: 0.0,
        });
        let point = search.climb(start);
        (point, search.room(point))
    }

    /// A few points inside the region, spread over it.
    fn starting_points(&self, middle: Point, bounds: Rect) -> Vec<Point> {
        let mut points = Vec::new();
        if self.contains(middle) {
            points.push(middle);
        }
        for fraction in START_HEIGHTS {
            let y = bounds.y0 + fraction * bounds.height();
            for chord in self.cuts(y).chunks_exact(2) {
                points.push(Point::new(chord[0].midpoint(chord[1]), y));
            }
        }
        points
    }
}

/// What is needed to score the points of one region.
struct Search {
    /// The rings as open polylines.
    outlines: Vec<Vec<Point>>,
    middle: Point,
    bounds: Rect,
}

#[derive(Clone, Copy)]
struct Candidate {
    point: Point,
    /// Higher is better.
    score: f64,
}

impl Search {
    fn within(region: &Region) -> Self {
        let rings = region.rings.iter();
        let outlines: Vec<_> = rings.map(|ring| polyline::closed(ring)).collect();
        let mut samples = Vec::new();
        for outline in &outlines {
            // The first point is also the last, and must count only once.
            samples.extend_from_slice(&polyline::divided(outline, SAMPLES_PER_RING)[1..]);
        }
        Self {
            outlines,
            middle: polyline::mean(&samples),
            bounds: region.bounds(),
        }
    }

    /// The distance from `point` to the nearest outline.
    fn room(&self, point: Point) -> f64 {
        self.outlines
            .iter()
            .map(|outline| polyline::distance(outline, point))
            .fold(f64::INFINITY, f64::min)
    }

    fn scored(&self, point: Point) -> Candidate {
        // Dividing by the size makes the penalty a length, so the score is fair at every scale.
        let size = self.bounds.size().max_side().max(LEAST_SIZE);
        let penalty = PULL_TO_MIDDLE * point.distance_squared(self.middle) / size;
        Candidate {
            point,
            score: self.room(point) - penalty,
        }
    }

    /// The best point reached from `start` by trying a circle of neighbours in each round.
    fn climb(&self, start: Candidate) -> Point {
        let mut best = start;
        for round in 0..ROUNDS {
            let centre = best.point;
            let step = self.room(centre) * FIRST_STEP * STEP_DECAY.powi(round);
            for direction in 0..DIRECTIONS {
                // The directions of each round lie halfway between those of the round before.
                let angle = f64::from(2 * direction + round) * PI / f64::from(DIRECTIONS);
                let neighbour = self.scored(centre + Vec2::from_angle(angle) * step);
                if neighbour.score > best.score {
                    best = neighbour;
                }
            }
        }
        best.point
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::test_shapes::points;

    fn frame() -> Region {
        let outside = points(&[(0, 0), (100, 0), (100, 100), (0, 100)]);
        let hole = points(&[(30, 30), (70, 30), (70, 70), (30, 70)]);
        Region {
            rings: vec![outside, hole],
        }
    }

    #[test]
    fn a_hole_is_not_part_of_the_region() {
        assert_eq!(frame().cuts(50.0), [0.0, 30.0, 70.0, 100.0]);
        assert!(!frame().contains(Point::new(50.0, 50.0)));
    }

    #[test]
    fn the_search_keeps_out_of_a_hole_that_has_more_room() {
        let middle = Point::new(50.0, 50.0);
        assert_eq!(
            frame().starting_points(middle, frame().bounds()),
            points(&[(50, 20), (15, 50), (85, 50), (50, 80)])
        );

        // The frame is 30 wide.
        let (point, room) = frame().roomiest();
        assert!(frame().contains(point));
        assert!((room - 15.0).abs() < 0.5, "{room}");
    }

    #[test]
    fn a_region_with_no_area_has_no_room() {
        let dot = Region {
            rings: vec![points(&[(3, 4); 3])],
        };
        assert_eq!(dot.roomiest(), (Point::new(3.0, 4.0), 0.0));
    }
}
