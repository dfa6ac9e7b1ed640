//! The faces of a diagram as areas, and their checkerboard shading.

use super::scene::Scene;
use super::shape::{Item, Layer, Shape, Subject};
use super::source::Source;
use super::style::Ink;
use crate::diagram::Face;
use crate::geometry::polyline;
use crate::geometry::region::Region;
use crate::shading::OuterFace;
use kurbo::{Point, Vec2};
use std::f64::consts::FRAC_PI_2;

/// The unbounded face.
pub(super) const OUTER: Face = Face(0);

/// How far a face's outline may stray from its strands, in pixels. The strands hide the difference,
/// and everything done with faces costs in proportion to their points.
const STRAY: f64 = 0.8;
/// The same under thin strands, which hide less.
const STRAY_UNDER_THIN: f64 = 0.3;
/// The weight below which strands count as thin.
const THIN: f64 = 0.7;
/// The straight steps in each rounded corner of the frame. More are smoother, and slower.
const STEPS_IN_CORNER: u8 = 6;

/// The region of each face. The outer one ends at the frame, which is its first ring.
pub(super) fn regions(source: &Source) -> Vec<Region> {
    let diagram = source.drawing.diagram();
    let mut regions = vec![Region::default(); diagram.faces().count()];
    regions[OUTER.0].rings.push(rounded_frame(source));

    let stray = if source.weight < THIN {
        STRAY_UNDER_THIN
    } else {
        STRAY
    };
    let paths: Vec<_> = source
        .paths
        .iter()
        .map(|path| polyline::thinned(path, stray))
        .collect();
    for (sides, ring) in diagram
        .boundaries()
        .iter()
        .zip(source.drawing.rings(&paths))
    {
        regions[diagram.faces().along(sides[0]).0].rings.push(ring);
    }
    regions
}

/// The frame as a ring with rounded corners, clockwise from the bottom right.
fn rounded_frame(source: &Source) -> Vec<Point> {
    let radius = source.margin() / 2.0;
    let inset = source.frame.inflate(-radius, -radius);
    let centres = [
        Point::new(inset.x1, inset.y1),
        Point::new(inset.x0, inset.y1),
        Point::new(inset.x0, inset.y0),
        Point::new(inset.x1, inset.y0),
    ];

    let mut ring = Vec::new();
    for (quarter, centre) in centres.into_iter().enumerate() {
        for step in 0..=STEPS_IN_CORNER {
            let quarters = quarter as f64 + f64::from(step) / f64::from(STEPS_IN_CORNER);
            ring.push(centre + Vec2::from_angle(FRAC_PI_2 * quarters) * radius);
        }
    }
    ring
}

/// Adds the shaded faces, and the white ones too, invisibly, if they are to be pointed at.
pub(super) fn draw(scene: &mut Scene, source: &Source, outer: OuterFace, regions: &[Region]) {
    let faces = source.drawing.diagram().faces();
    for (index, region) in regions.iter().enumerate() {
        let face = Face(index);
        // An odd face has the other colour from the outer one.
        let is_shaded = faces.is_odd(face) != outer.is_shaded();
        if is_shaded || source.options.targets {
            scene.add(Item {
                shape: Shape::Area {
                    rings: region.rings.clone(),
                },
                ink: if is_shaded { Ink::Shade } else { Ink::None },
                layer: Layer::Face,
                subject: Subject::Face(face),
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::Options;
    use super::*;

    /// Whether the two squares are shaded outside, in one square alone, and in both.
    fn shaded_places(outer: OuterFace) -> [bool; 3] {
        let options = Options {
            outer_shaded: Some(outer.is_shaded()),
            targets: true,
            ..Options::default()
        };
        let scene = Scene::of_two_squares(&options);
        let is_shaded = |point: Point| {
            let covers = |item: &&Item| match &item.shape {
                Shape::Area { rings } => Region {
                    rings: rings.clone(),
                }
                .contains(point),
                _ => false,
            };
            scene.layer(Layer::Face).iter().find(covers).unwrap().ink == Ink::Shade
        };
        [(-20.0, 50.0), (50.0, 50.0), (150.0, 150.0)]
            .map(Point::from)
            .map(is_shaded)
    }

    #[test]
    fn the_two_shadings_are_opposite_checkerboards() {
        assert_eq!(shaded_places(OuterFace::White), [false, true, false]);
        assert_eq!(shaded_places(OuterFace::Shaded), [true, false, true]);
    }
}
