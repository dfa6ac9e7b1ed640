//! Which way up a piece is shown.
//!
//! The energy is the same however a mesh is turned, so the turn is chosen afterwards. The shape is
//! summed up by its *marks*: the middle and the head of each edge, measured from the mean of the
//! crossings.
//!
//! - A tidied picture is turned so that its marks lie as near as can be to those it had before.
//! - A fresh picture with a mirror line has that line vertical, as in the knot tables.
//! - Any other has its long axis horizontal, to suit a page.
//!
//! For example, marks at (0, −2), (−3, 1) and (3, 1) come back to just those places, however they
//! have been turned: their one mirror line is made vertical, with the mark on it at the top.
//!
//! **Invariant.** The mesh is moved and turned but never reflected, which would change the link.

use super::mesh::Mesh;
use crate::geometry::polyline;
use kurbo::{Affine, Point, Vec2};
use std::f64::consts::FRAC_PI_2;

/// The most crossings among which a mirror line is sought. The search takes up to cubic time.
const SYMMETRY_LIMIT: usize = 40;
/// A mark nearer to the centre than this gives no trustworthy direction for a mirror line.
const NEAR_CENTRE: f64 = 0.1;
/// The squared distance within which a mark's image must find a mark. More forgives an unfinished
/// relaxation, but sees symmetry where there is none.
const SQUARED_MISMATCH: f64 = 0.02;
/// The bonus for each unit of the distance to the mark at the top. It is small, so that it puts a
/// lobe at the top only when width does not decide.
const LOBE_BONUS: f64 = 0.01;
/// A later mirror line must be better by this much, so that rounding does not choose among equals.
const TIE: f64 = 1e-4;
/// A picture whose [`Mirror::penalty`] is above this lies on its side, though that hides its
/// symmetry a little.
const TOO_TALL: f64 = 0.5;

/// Centres `mesh` and turns it: to match `earlier`, the path of each of the diagram's edges in an
/// earlier picture, or else upright.
pub fn turn(mesh: &mut Mesh, earlier: Option<&[Vec<Point>]>) {
    let centre = polyline::mean(&mesh.points[..mesh.crossings.len()]);
    let mut marks = Vec::new();
    for chain in &mesh.chains {
        let path: Vec<_> = chain.iter().map(|node| mesh.points[node.0]).collect();
        marks.extend(middle_and_head(&path).map(|point| point - centre));
    }

    let angle = match earlier {
        Some(paths) => {
            let targets: Vec<_> = mesh
                .edges
                .iter()
                .flat_map(|edge| middle_and_head(&paths[edge.0]))
                .collect();
            angle_to_match(&marks, &targets)
        }
        None if mesh.crossings.len() <= SYMMETRY_LIMIT => angle_to_stand(&marks),
        None => Spread::of(&marks).angle_to_lie_flat(),
    };

    let motion = Affine::translate(-centre.to_vec2()).then_rotate(angle);
    for point in &mut mesh.points {
        *point = motion * *point;
    }
}

fn middle_and_head(path: &[Point]) -> [Point; 2] {
    let halves = polyline::divided(path, 2);
    [halves[1], halves[2]]
}

/// The turn that brings `marks` nearest to `targets`, in least squares. With points as complex
/// numbers, it is the argument of Σ conj(mark) · target.
fn angle_to_match(marks: &[Vec2], targets: &[Point]) -> f64 {
    let mut sum = Vec2::ZERO;
    for (mark, target) in marks.iter().zip(targets) {
        sum += Vec2::new(mark.dot(target.to_vec2()), mark.cross(target.to_vec2()));
    }
    sum.atan2()
}

/// The turn that makes the best mirror line vertical, or without one the long axis horizontal.
fn angle_to_stand(marks: &[Vec2]) -> f64 {
    let spread = Spread::of(marks);
    let Some(mirror) = best_mirror(marks, &spread) else {
        return spread.angle_to_lie_flat();
    };

    // With y down, the top of the screen is at the angle −π/2.
    let upright = -FRAC_PI_2 - mirror.axis.atan2();
    if mirror.penalty > TOO_TALL {
        upright + FRAC_PI_2
    } else {
        upright
    }
}

/// The second moments of some marks.
struct Spread {
    /// Σ mark², as complex numbers. Squaring doubles angles, so opposite marks add up.
    squares: Vec2,
    /// Σ |mark|².
    size: f64,
}

impl Spread {
    fn of(marks: &[Vec2]) -> Self {
        let mut squares = Vec2::ZERO;
        for &Vec2 { x, y } in marks {
            squares += Vec2::new(x * x - y * y, 2.0 * x * y);
        }
        Self {
            squares,
            size: marks.iter().map(|mark| mark.length_squared()).sum(),
        }
    }

    /// The angle of the line along which the marks spread most.
    fn long_axis(&self) -> f64 {
        self.squares.atan2() / 2.0
    }

    fn angle_to_lie_flat(&self) -> f64 {
        -self.long_axis()
    }

    /// From 1 if all marks lie along `axis`, through 0 for a round shape, to −1 if all lie across.
    fn elongation_along(&self, axis: Vec2) -> f64 {
        (2.0 * (axis.atan2() - self.long_axis())).cos() * self.squares.length() / self.size
    }
}

/// A line of symmetry through the centre.
struct Mirror {
    /// The unit vector along it that would point up.
    axis: Vec2,
    /// How tall the picture would then be, less the [`LOBE_BONUS`].
    penalty: f64,
}

/// Of the mirror lines that pass through a mark, the one with the least penalty.
fn best_mirror(marks: &[Vec2], spread: &Spread) -> Option<Mirror> {
    let mut best: Option<Mirror> = None;
    for &mark in marks {
        let axis = polyline::unit(mark);
        if mark.length() > NEAR_CENTRE && is_mirror(axis, marks) {
            let penalty = spread.elongation_along(axis) - LOBE_BONUS * mark.length();
            if best
                .as_ref()
                .is_none_or(|best| penalty < best.penalty - TIE)
            {
                best = Some(Mirror { axis, penalty });
            }
        }
    }
    best
}

/// Whether reflection in the line along the unit vector `axis` takes every mark near to a mark.
fn is_mirror(axis: Vec2, marks: &[Vec2]) -> bool {
    marks.iter().all(|&mark| {
        let image = axis * (2.0 * mark.dot(axis)) - mark;
        marks
            .iter()
            .any(|&other| (other - image).length_squared() < SQUARED_MISMATCH)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn turned(marks: &[(f64, f64)], angle: f64) -> Vec<Vec2> {
        let turn = |&mark: &(f64, f64)| (Affine::rotate(angle) * Point::from(mark)).to_vec2();
        marks.iter().map(turn).collect()
    }

    /// The marks after being knocked over and stood up again.
    fn stood_up(marks: &[(f64, f64)]) -> Vec<Vec2> {
        turned(marks, 0.7 + angle_to_stand(&turned(marks, 0.7)))
    }

    #[test]
    fn a_wide_shape_stands_on_its_mirror_line() {
        let top = stood_up(&[(0.0, -2.0), (-3.0, 1.0), (3.0, 1.0)])[0];
        assert!((top - Vec2::new(0.0, -2.0)).length() < 1e-12);
    }

    #[test]
    fn a_very_tall_shape_lies_on_its_side() {
        let tip = stood_up(&[(0.0, -6.0), (-1.0, 3.0), (1.0, 3.0)])[0];
        assert!((tip - Vec2::new(6.0, 0.0)).length() < 1e-12);
    }

    #[test]
    fn a_shape_with_no_mirror_line_lies_along_its_long_axis() {
        // Σ x·y is zero, so the long axis is the x axis.
        let marks = stood_up(&[(5.0, 0.0), (-2.0, 3.0), (-3.0, -2.0), (0.0, -1.0)]);
        assert!(marks[0].y.abs() < 1e-12);
    }

    #[test]
    fn matching_finds_the_turn_whatever_the_shift_and_scale() {
        let marks = [(2.0, 0.0), (-1.0, 1.0), (-1.0, -1.0)];
        let moved = |mark: Vec2| Point::new(40.0, 9.0) + mark * 66.0;
        let targets: Vec<_> = turned(&marks, 2.0).into_iter().map(moved).collect();
        assert!((angle_to_match(&turned(&marks, 0.0), &targets) - 2.0).abs() < 1e-12);
    }
}
