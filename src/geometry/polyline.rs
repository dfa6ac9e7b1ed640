//! Measuring and reshaping polylines in floating point.

use kurbo::{Point, Rect, Vec2};

/// Positive when `b` points to the left of `a`, as seen on the screen.
pub fn turn(a: Vec2, b: Vec2) -> f64 {
    b.cross(a)
}

/// `direction` turned a quarter to the left.
pub fn left_of(direction: Vec2) -> Vec2 {
    Vec2::new(direction.y, -direction.x)
}

/// `vector` at length 1, or zero if it has no length.
pub fn unit(vector: Vec2) -> Vec2 {
    let length = vector.length();
    if length > 0.0 {
        vector / length
    } else {
        Vec2::ZERO
    }
}

/// The fraction along a → b of the point nearest to `p`.
#[inline]
pub fn foot(a: Point, b: Point, p: Point) -> f64 {
    let length = (b - a).length_squared();
    if length > 0.0 {
        ((p - a).dot(b - a) / length).clamp(0.0, 1.0)
    } else {
        0.0
    }
}

/// The point of an open polyline nearest to `p`, and its segment.
pub fn nearest(points: &[Point], p: Point) -> (Point, usize) {
    let mut best = (f64::INFINITY, points[0], 0);
    for (index, pair) in points.windows(2).enumerate() {
        let q = pair[0].lerp(pair[1], foot(pair[0], pair[1], p));
        if q.distance_squared(p) < best.0 {
            best = (q.distance_squared(p), q, index);
        }
    }
    (best.1, best.2)
}

/// The length of an open polyline.
pub fn length(points: &[Point]) -> f64 {
    points
        .windows(2)
        .map(|pair| pair[0].distance(pair[1]))
        .sum()
}

/// The ring with its first point repeated at the end.
pub fn closed(ring: &[Point]) -> Vec<Point> {
    [ring, &ring[..1]].concat()
}

/// The points in the opposite order.
pub fn reversed(points: &[Point]) -> Vec<Point> {
    points.iter().rev().copied().collect()
}

/// The box round some points.
pub fn bounds(points: &[Point]) -> Rect {
    let first = points.first().copied().unwrap_or_default();
    points
        .iter()
        .fold(Rect::from_points(first, first), |rect, &p| rect.union_pt(p))
}

/// The mean of some points.
pub fn mean(points: &[Point]) -> Point {
    (points.iter().fold(Vec2::ZERO, |sum, p| sum + p.to_vec2()) / points.len().max(1) as f64)
        .to_point()
}

fn ring_segments(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    ring.iter()
        .copied()
        .zip(ring.iter().skip(1).chain(ring.first()).copied())
}

/// The area inside a ring, positive if it runs counter-clockwise.
pub fn area(ring: &[Point]) -> f64 {
    ring_segments(ring)
        .map(|(a, b)| turn(a - ring[0], b - ring[0]))
        .sum::<f64>()
        / 2.0
}

/// Where a ring meets the horizontal line at `y`.
pub fn cuts(ring: &[Point], y: f64) -> impl Iterator<Item = f64> {
    let straddling = ring_segments(ring).filter(move |(a, b)| (a.y > y) != (b.y > y));
    straddling.map(move |(a, b)| a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x))
}

/// Whether `p` is inside a ring.
pub fn encloses(ring: &[Point], p: Point) -> bool {
    cuts(ring, p.y).filter(|&x| x < p.x).count() % 2 == 1
}

/// The part of an open polyline between two distances along it.
pub fn between(points: &[Point], from: f64, to: f64) -> Vec<Point> {
    let (mut result, mut walked) = (Vec::new(), 0.0);
    for pair in points.windows(2) {
        let step = pair[0].distance(pair[1]);
        let at =
            |distance: f64| pair[0].lerp(pair[1], ((distance - walked) / step).clamp(0.0, 1.0));
        if step > 0.0 && walked + step >= from {
            if result.is_empty() {
                result.push(at(from));
            }
            result.push(at(to));
            if walked + step >= to {
                break;
            }
        }
        walked += step;
    }
    if result.is_empty() {
        vec![points[points.len() - 1]; 2]
    } else {
        result
    }
}

/// An open polyline cut into `parts` equal steps, with both ends kept.
pub fn divided(points: &[Point], parts: usize) -> Vec<Point> {
    let step = length(points) / parts as f64;
    let (mut result, mut walked) = (vec![points[0]], 0.0);
    for pair in points.windows(2) {
        let own = pair[0].distance(pair[1]);
        while own > 0.0 && result.len() < parts && result.len() as f64 * step <= walked + own {
            result.push(pair[0].lerp(pair[1], (result.len() as f64 * step - walked) / own));
        }
        walked += own;
    }
    result.resize(parts + 1, points[points.len() - 1]);
    result
}

/// An open polyline without the points that it can spare, staying within about `tolerance` of itself.
/// Short paths, which may bound tiny faces, are held closer.
pub fn thinned(points: &[Point], tolerance: f64) -> Vec<Point> {
    let tolerance = tolerance.min(length(points) / 60.0);
    let (mut result, mut from) = (vec![points[0]], 0);
    for to in 2..points.len() {
        let chord = points[to] - points[from];
        let limit = tolerance * tolerance * chord.length_squared();
        let strays = |&p: &Point| {
            let aside = chord.cross(p - points[from]);
            aside * aside >= limit || (p - points[from]).dot(points[to] - p) < 0.0
        };
        if to - from > 12 || points[from + 1..to].iter().any(strays) {
            from = to - 1;
            result.push(points[from]);
        }
    }
    result.push(points[points.len() - 1]);
    result
}

/// A ring resampled at about `spacing`.
pub fn respaced(ring: &[Point], spacing: f64) -> Vec<Point> {
    let open = closed(ring);
    let mut result = divided(&open, ((length(&open) / spacing).round() as usize).max(12));
    result.pop();
    result
}

/// Moves each point of a ring towards the middle of its neighbours by its own fraction.
pub fn relax(ring: &mut [Point], fraction: &dyn Fn(usize) -> f64) {
    let (old, n) = (ring.to_vec(), ring.len());
    for (i, point) in ring.iter_mut().enumerate() {
        *point = old[i].lerp(old[(i + n - 1) % n].midpoint(old[(i + 1) % n]), fraction(i));
    }
}

/// A bump that is 1 at 0 and meets zero smoothly at ±1.
pub fn bump(x: f64) -> f64 {
    (1.0 - x * x).max(0.0).powi(2)
}

/// The ring walked along `sides`, given the path of every edge.
pub fn ring_of(sides: &[crate::diagram::Side], paths: &[Vec<Point>]) -> Vec<Point> {
    let mut ring = Vec::new();
    for side in sides {
        let path = &paths[side.edge().0];
        if side.is_left() {
            ring.extend(&path[1..])
        } else {
            ring.extend(path.iter().rev().skip(1))
        }
    }
    ring
}
