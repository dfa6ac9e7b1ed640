//! Shaded faces, and the signed graph drawn through them.

use super::route::Star;
use super::{Ink, Layer, Scene, Shape, Source};
use crate::diagram::{Crossing, Face};
use crate::geometry::polyline;
use crate::geometry::region::Region;
use crate::shading::Shading;
use kurbo::{Point, Vec2};

/// The region of each face. The outer one ends at the frame.
pub(super) fn regions(source: &Source) -> Vec<Region> {
    let diagram = source.drawing.diagram();
    let mut regions = vec![Region::default(); diagram.faces().count()];
    let (frame, radius) = (source.frame, (source.inner.x0 - source.frame.x0) / 2.0);
    let on_frame = |k: u8| {
        let outwards = Vec2::from_angle(
            std::f64::consts::FRAC_PI_2 * (f64::from(k / 7) + f64::from(k % 7) / 6.0),
        );
        let (right, below) = (matches!(k / 7, 0 | 3), k / 7 < 2);
        let x = if right {
            frame.x1 - radius
        } else {
            frame.x0 + radius
        };
        Point::new(
            x,
            if below {
                frame.y1 - radius
            } else {
                frame.y0 + radius
            },
        ) + outwards * radius
    };
    regions[0].rings.push((0..28).map(on_frame).collect());
    // The strands hide the difference, and everything done with faces costs in proportion to their points.
    let outlines: Vec<_> = source
        .paths
        .iter()
        .map(|path| polyline::thinned(path, if source.weight < 0.7 { 0.3 } else { 0.8 }))
        .collect();
    for (sides, ring) in diagram
        .boundaries()
        .iter()
        .zip(source.drawing.rings(&outlines))
    {
        regions[diagram.faces().along(sides[0]).0].rings.push(ring);
    }
    regions
}

/// The direction that halves the corner after `slot`.
fn bisector(source: &Source, crossing: usize, slot: usize) -> Vec2 {
    let slots = source.drawing.slots(Crossing(crossing));
    polyline::unit(slots[slot % 4] + slots[(slot + 1) % 4])
}

impl Scene {
    pub(super) fn add_faces(&mut self, source: &Source, shading: &Shading, regions: &[Region]) {
        let faces = source.drawing.diagram().faces();
        let shaded_parity = faces.is_odd(shading.faces[0]);
        for (face, region) in regions.iter().enumerate() {
            let shaded = source.options.diagram && faces.is_odd(Face(face)) == shaded_parity;
            if shaded || (source.options.targets && source.options.diagram) {
                let ink = if shaded { Ink::Shade } else { Ink::None };
                self.add(
                    Shape::Area(region.rings.clone()),
                    ink,
                    Layer::Face,
                    ("face", face),
                );
            }
        }
    }

    pub(super) fn add_graph(&mut self, source: &Source, shading: &Shading, regions: &[Region]) {
        let weight = source.weight;
        // The half-edges of each spin: 2·crossing for the start of an edge, and one more for its end.
        let mut halves = vec![Vec::new(); shading.spins()];
        for (crossing, edge) in shading.edges.iter().enumerate() {
            halves[edge.from].push(2 * crossing);
            halves[edge.to].push(2 * crossing + 1);
        }
        let mut routes = vec![Vec::new(); 2 * shading.edges.len()];
        let mut vertices = Vec::new();
        for (face, halves) in shading.faces.iter().zip(&halves) {
            let (inner, margin) = (source.inner, source.inner.x0 - source.frame.x0);
            let outside = (
                Point::new(inner.x1 + margin / 3.0, inner.y0 - margin / 3.0),
                margin,
            );
            let corner = |&half: &usize| {
                let slot = shading.edges[half / 2].slot + 2 * (half % 2);
                (
                    source.drawing.meetings()[half / 2].at,
                    bisector(source, half / 2, slot),
                )
            };
            let corners: Vec<_> = halves.iter().map(corner).collect();
            let Star {
                vertex,
                room,
                paths,
            } = Star::new(&regions[face.0], (face.0 == 0).then_some(outside), &corners);
            halves
                .iter()
                .zip(paths)
                .for_each(|(&half, path)| routes[half] = path);
            vertices.push((vertex, room));
        }

        let ink_of = |crossing: usize| {
            if shading.edges[crossing].kind.epsilon().is_plus() {
                Ink::Plus
            } else {
                Ink::Minus
            }
        };
        for (crossing, pair) in routes.chunks(2).enumerate() {
            let path = [&polyline::reversed(&pair[0])[..], &pair[1][1..]].concat();
            let path = if source.options.labels {
                path
            } else {
                polyline::thinned(&path, weight)
            };
            let dashed = ink_of(crossing) == Ink::Minus;
            self.add(
                Shape::Lines(vec![path], 2.2 * weight, dashed),
                ink_of(crossing),
                Layer::Edge,
                ("crossing", crossing),
            );
        }
        for (crossing, pair) in routes.chunks(2).enumerate() {
            // Over a diagram the sign stands aside, on the longer half, so that the crossing shows.
            let longer =
                &pair[usize::from(polyline::length(&pair[1]) > polyline::length(&pair[0]) + 1.0)];
            let aside = if source.options.diagram {
                29.0 * weight
            } else {
                0.0
            };
            if !source.options.labels || polyline::length(longer) < aside + 16.0 * weight {
                continue;
            }
            let (at, about, ink) = (
                polyline::between(longer, aside, aside)[0],
                ("crossing", crossing),
                ink_of(crossing),
            );
            let bar = |dx: f64, dy: f64| {
                vec![
                    at - Vec2::new(dx, dy) * weight,
                    at + Vec2::new(dx, dy) * weight,
                ]
            };
            let strokes = [
                Some(bar(4.2, 0.0)),
                (ink == Ink::Plus).then(|| bar(0.0, 4.2)),
            ]
            .into_iter()
            .flatten()
            .collect();
            self.add(
                Shape::Disc(at, 8.0 * weight, Ink::None),
                ink,
                Layer::Sign,
                about,
            );
            self.add(
                Shape::Lines(strokes, 1.9 * weight, false),
                Ink::Paper,
                Layer::Mark,
                about,
            );
        }
        for (spin, (face, (at, room))) in shading.faces.iter().zip(vertices).enumerate() {
            let full = if source.options.labels { 12.5 } else { 8.0 } * weight;
            let radius = if source.options.diagram {
                full.min(0.8 * room)
            } else {
                full
            };
            // The spin that is left out of M is hollow.
            let (fill, text) = if spin + 1 == shading.spins() {
                (Ink::Paper, Ink::Text)
            } else {
                (Ink::Text, Ink::Paper)
            };
            self.add(
                Shape::Disc(at, radius, Ink::Text),
                fill,
                Layer::Vertex,
                ("face", face.0),
            );
            if source.options.labels && radius > 0.55 * full && spin < 99 {
                let name = (spin + 1).to_string();
                self.add(
                    Shape::Label(at, name.clone(), name, 1.25 * radius),
                    text,
                    Layer::Number,
                    ("face", face.0),
                );
            }
        }
    }

    pub(super) fn add_types(&mut self, source: &Source, shading: &Shading) {
        for (crossing, edge) in shading.edges.iter().enumerate() {
            let at = source.drawing.meetings()[crossing].at
                + bisector(source, crossing, edge.slot + 1) * 31.0 * source.weight;
            let (letter, latex) = if edge.kind.bar {
                ("ū", "\\bar u")
            } else {
                ("u", "u")
            };
            let (sign, script) = if edge.kind.sign.is_plus() {
                ('₊', '+')
            } else {
                ('₋', '-')
            };
            let label = Shape::Label(
                at,
                format!("{letter}{sign}"),
                format!("${latex}_{script}$"),
                24.0 * source.weight,
            );
            self.add(label, Ink::Text, Layer::Type, ("crossing", crossing));
        }
    }
}
