//! The drawing that a wire shows when it is turned.
//!
//! The turned points are rounded to a drawing's grid. Rounding, and any shaking, move them by less
//! than half the wire's clearance, so the rounded polygons are the same link. Their crossings, and
//! which strand is nearer at each, are then found exactly.

use super::nearness::Point;
use super::wire::{CLEARANCE, Wire};
use super::{Polygons, View};
use crate::algebra::Random;
use crate::error::{Result, refuse};
use crate::geometry::{Drawing, Spot, in_general_position};
use euclid::default::Rotation3D;

/// So many directions are tried as they are, and as many again with their faulty points shaken.
/// A wire with hundreds of crossings has a point on a strand from nearly every side.
const TRIES: usize = 4;
/// The most that each part of the unit quaternion is changed by in the first nudge: about 1°.
const NUDGE: f64 = 0.008;

impl Wire {
    /// The picture seen down the z axis, once the wire is turned by the quaternion x, y, z, w.
    /// A direction that shows no diagram, such as the plane of a flat ring, is nudged.
    pub fn seen(&self, [x, y, z, w]: [f64; 4]) -> Result<Drawing> {
        let asked = Rotation3D::quaternion(x, y, z, w);
        if !asked.norm().is_normal() {
            refuse!("A rotation is a quaternion of four finite numbers, not all 0.");
        }

        let mut random = Random::new(1);
        for may_shake in [false, true] {
            for nudges in 0..TRIES {
                let rotation = nudged(asked.normalize(), NUDGE * nudges as f64, &mut random);
                let turned = self.turned(rotation);
                if let Some(drawing) = from_above(&turned, may_shake)? {
                    return Ok(drawing);
                }
            }
        }
        refuse!("From this side the strands lie too close together to tell where they cross.")
    }

    fn turned(&self, rotation: Rotation3D<f64>) -> Vec<Vec<Point>> {
        let turn = |&point: &Point| rotation.transform_vector3d(point);
        let turned = |curve: &Vec<Point>| curve.iter().map(turn).collect();
        self.curves.iter().map(turned).collect()
    }
}

fn nudged(rotation: Rotation3D<f64>, most: f64, random: &mut Random) -> Rotation3D<f64> {
    let [i, j, k] = [0; 3].map(|_| most * (random.below(201) as f64 / 100.0 - 1.0));
    rotation.then(&Rotation3D::unit_quaternion(i, j, k, 1.0))
}

/// Where a point is on the screen, whose y points down.
fn on_screen(point: &Point) -> kurbo::Point {
    kurbo::Point::new(point.x, -point.y)
}

/// None if the view is degenerate. Refuses one with too many crossings for a drawing.
pub(super) fn from_above(curves: &[Vec<Point>], may_shake: bool) -> Result<Option<Drawing>> {
    let rounded = |curve: &Vec<Point>| curve.iter().map(on_screen).map(Spot::near).collect();
    let mut spots: Vec<Vec<Spot>> = curves.iter().map(rounded).collect();
    if may_shake {
        spots = in_general_position(spots)?;
    }

    let mut polygons = Vec::new();
    for (curve, spots) in curves.iter().zip(&spots) {
        let mut polygon = Vec::new();
        for (point, spot) in curve.iter().zip(spots) {
            let height = (point.z * Spot::PER_PIXEL).round() as i64;
            let vertex = [i64::from(spot.x), -i64::from(spot.y), height];
            let moved = Point::from(vertex.map(|own| own as f64 / Spot::PER_PIXEL)) - *point;
            if moved.length() >= CLEARANCE / 2.0 {
                return Ok(None);
            }
            polygon.push(vertex);
        }
        polygons.push(polygon);
    }

    let seen = Polygons(polygons).seen(&View::FROM_ABOVE).ok();
    seen.map(|code| Drawing::restore(spots, &code.first_over()))
        .transpose()
}
