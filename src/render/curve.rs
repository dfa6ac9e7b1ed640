//! Polylines as few smooth cubics. Stroking costs a browser in proportion to the pieces, as does a file's size.

use crate::geometry::polyline;
use kurbo::{CubicBez, ParamCurve, Point, QuadBez, Vec2};

/// How far a curve may stray, as a part of the width of its line.
const TOLERANCE: f64 = 0.05;
/// The most pieces that become one.
const SPAN: usize = 16;

/// An open path with each corner rounded.
fn rounded(path: &[Point]) -> Vec<QuadBez> {
    // A long straight side keeps its corner, so that a polygon stays true to its crossings.
    let near = |from: Point, to: Point| {
        from + polyline::unit(to - from) * (from.distance(to) / 2.0).min(12.0)
    };
    let (mut pieces, mut at) = (Vec::new(), path[0]);
    for (k, &corner) in path.iter().enumerate().skip(1) {
        if corner.distance(path[k - 1]) > 24.0 {
            let enter = near(corner, path[k - 1]);
            pieces.push(QuadBez::new(at, at.midpoint(enter), enter));
            at = enter;
        }
        let (control, leave) = path
            .get(k + 1)
            .map_or((at.midpoint(corner), corner), |&to| {
                (corner, near(corner, to))
            });
        pieces.push(QuadBez::new(at, control, leave));
        at = leave;
    }
    pieces
}

/// The cubic with the ends and end directions of a run of pieces, if it stays close to them all.
fn merged(pieces: &[QuadBez], lengths: &[f64], tolerance: f64) -> Option<CubicBez> {
    let (first, last, whole) = (
        pieces[0],
        pieces[pieces.len() - 1],
        lengths.iter().sum::<f64>(),
    );
    let handle = |direction: Vec2| polyline::unit(direction) * whole / 3.0;
    let cubic = CubicBez::new(
        first.p0,
        first.p0 + handle(first.p1 - first.p0),
        last.p2 - handle(last.p2 - last.p1),
        last.p2,
    );
    let mut walked = 0.0;
    let close = |(piece, length): (&QuadBez, &f64)| {
        walked += length;
        let near = |along: f64, point: Point| {
            cubic.eval(along / whole).distance_squared(point) < tolerance * tolerance
        };
        near(walked - length / 2.0, piece.eval(0.5)) && near(walked, piece.p2)
    };
    pieces.iter().zip(lengths).all(close).then_some(cubic)
}

/// The curve to draw along an open path, for a line of this width.
pub(super) fn fitted(path: &[Point], width: f64) -> Vec<CubicBez> {
    let pieces = rounded(path);
    let length = |piece: &QuadBez| polyline::length(&[piece.p0, piece.eval(0.5), piece.p2]);
    let lengths: Vec<_> = pieces.iter().map(length).collect();
    let (mut cubics, mut from) = (Vec::new(), 0);
    while from < pieces.len() {
        let longest = (from + 2..=pieces.len().min(from + SPAN))
            .rev()
            .find_map(|to| {
                Some((
                    merged(&pieces[from..to], &lengths[from..to], TOLERANCE * width)?,
                    to,
                ))
            });
        let (cubic, to) = longest.unwrap_or((pieces[from].raise(), from + 1));
        cubics.push(cubic);
        from = to;
    }
    cubics
}
