//! Polylines as few smooth cubics.
//!
//! The time that a browser takes to stroke a path grows with the number of its pieces, as does the
//! size of a file. So a polyline is first rounded, with a parabola at each corner. Then each run of
//! pieces that one cubic can follow is replaced by that cubic, taking the longest run each time.
//! Seven points in a line, for example, give two cubics:
//!
//! ```text
//!   polyline    •───•───•───•───•───•───•
//!   rounded     •─────•───•───•───•───•─•
//!   fitted      •─────•─────────────────•
//! ```
//!
//! The first piece stays alone because it is lopsided, so that its speed is uneven, and a cubic is
//! compared with a run by distance travelled.
//!
//! **Invariant.** A cubic has the ends and end directions of its run, so the curve stays smooth.
//! It is within the tolerance of the middle and the end of every piece that it replaces.
//!
//! **Why not kurbo's fitting.** `simplify_bezpath` solves for the best cubic, where this guesses
//! one and checks it, and so needs about a third fewer. But it takes several times as long, in
//! every frame of a drag, and adds about 11 kB gzipped to the first page load.

use crate::geometry::polyline;
use kurbo::{CubicBez, ParamCurve, Point, QuadBez, Vec2};

/// How far a curve may stray, as a share of the width of its line. More gives fewer cubics.
const TOLERANCE: f64 = 0.05;
/// The most pieces that become one cubic. More would give fewer cubics, and more failed tries.
const LONGEST_RUN: usize = 16;
/// The furthest from a corner that its rounding starts, in pixels. The rest of a long side stays
/// straight, so that a polygon stays true to its crossings.
const ROUNDING: f64 = 12.0;

/// The curve to draw along an open path, for a line of this width.
pub(super) fn fitted(path: &[Point], width: f64) -> Vec<CubicBez> {
    let pieces = rounded(path);
    let mut rest = &pieces[..];
    let mut cubics = Vec::new();
    while !rest.is_empty() {
        let fit = longest_fit(rest, TOLERANCE * width);
        cubics.push(fit.cubic);
        rest = &rest[fit.pieces..];
    }
    cubics
}

/// A part of a rounded path.
struct Piece {
    curve: QuadBez,
    /// Roughly its length.
    length: f64,
}

impl Piece {
    fn new(start: Point, control: Point, end: Point) -> Self {
        let curve = QuadBez::new(start, control, end);
        Self {
            curve,
            length: polyline::length(&[start, curve.eval(0.5), end]),
        }
    }

    fn straight(start: Point, end: Point) -> Self {
        Self::new(start, start.midpoint(end), end)
    }
}

/// An open path with each corner rounded.
fn rounded(path: &[Point]) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut reached = path[0];
    for k in 1..path.len() {
        let corner = path[k];
        if corner.distance(path[k - 1]) > 2.0 * ROUNDING {
            let entry = end_of_rounding(corner, path[k - 1]);
            pieces.push(Piece::straight(reached, entry));
            reached = entry;
        }

        if let Some(&next) = path.get(k + 1) {
            let exit = end_of_rounding(corner, next);
            pieces.push(Piece::new(reached, corner, exit));
            reached = exit;
        } else {
            pieces.push(Piece::straight(reached, corner));
        }
    }
    pieces
}

/// Where the rounding of `corner` meets the side towards `neighbour`: at most halfway along it.
fn end_of_rounding(corner: Point, neighbour: Point) -> Point {
    corner + polyline::unit(neighbour - corner) * (corner.distance(neighbour) / 2.0).min(ROUNDING)
}

/// A cubic, and how many pieces it replaces.
struct Fit {
    cubic: CubicBez,
    pieces: usize,
}

/// The cubic that replaces as many as it can from the start of `pieces`.
fn longest_fit(pieces: &[Piece], tolerance: f64) -> Fit {
    for count in (2..=pieces.len().min(LONGEST_RUN)).rev() {
        if let Some(cubic) = merged(&pieces[..count], tolerance) {
            return Fit {
                cubic,
                pieces: count,
            };
        }
    }
    // A single parabola is a cubic exactly.
    Fit {
        cubic: pieces[0].curve.raise(),
        pieces: 1,
    }
}

/// The cubic with the ends and end directions of `run`, if it stays close to all of it.
fn merged(run: &[Piece], tolerance: f64) -> Option<CubicBez> {
    let first = run[0].curve;
    let last = run[run.len() - 1].curve;
    let length: f64 = run.iter().map(|piece| piece.length).sum();

    // Handles of a third of the length give the cubic a nearly even speed. So a point of the run
    // can be compared with the cubic's at the same share of the way, with no search.
    let handle = |direction: Vec2| polyline::unit(direction) * length / 3.0;
    let cubic = CubicBez::new(
        first.p0,
        first.p0 + handle(first.p1 - first.p0),
        last.p2 - handle(last.p2 - last.p1),
        last.p2,
    );
    let passes = |point: Point, distance: f64| {
        cubic.eval(distance / length).distance_squared(point) < tolerance * tolerance
    };

    let mut walked = 0.0;
    for piece in run {
        walked += piece.length;
        let follows = passes(piece.curve.eval(0.5), walked - piece.length / 2.0)
            && passes(piece.curve.p2, walked);
        if !follows {
            return None;
        }
    }
    Some(cubic)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn seven_points_in_a_line_give_two_cubics() {
        let path: Vec<_> = (0..7)
            .map(|k| Point::new(8.0 * f64::from(k), 0.0))
            .collect();
        assert_eq!(rounded(&path).len(), 6);
        let ends: Vec<_> = fitted(&path, 5.0).iter().map(|cubic| cubic.p3.x).collect();
        assert_eq!(ends, [12.0, 48.0]);
    }

    #[test]
    fn an_arc_is_a_few_cubics_that_join_up_and_keep_to_it() {
        let on_circle = |k: u8| (Vec2::from_angle(0.08 * f64::from(k)) * 100.0).to_point();
        let cubics = fitted(&(0..60).map(on_circle).collect::<Vec<_>>(), 5.0);
        assert!(cubics.len() < 12, "{}", cubics.len());
        assert!(cubics.windows(2).all(|pair| pair[0].p3 == pair[1].p0));
        for cubic in cubics {
            // The tolerance is 0.25, and the polyline lies up to 0.08 inside the circle.
            assert!((cubic.eval(0.5).distance(Point::ZERO) - 100.0).abs() < 0.35);
        }
    }

    #[test]
    fn long_sides_stay_straight_until_near_their_corner() {
        let path = [(0.0, 0.0), (100.0, 0.0), (100.0, 100.0)].map(Point::from);
        let ends: Vec<_> = fitted(&path, 5.0).iter().map(|cubic| cubic.p3).collect();
        assert_eq!(
            ends,
            [(88.0, 0.0), (100.0, 12.0), (100.0, 100.0)].map(Point::from)
        );
    }

    #[test]
    fn a_path_of_no_length_stays_where_it_is() {
        let at = Point::new(4.0, 2.0);
        assert_eq!(fitted(&[at], 5.0), []);
        assert_eq!(fitted(&[at; 3], 5.0), [CubicBez::new(at, at, at, at); 2]);
    }
}
