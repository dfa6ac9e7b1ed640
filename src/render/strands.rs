//! Strands with their gaps and arrows.

use super::{Ink, Layer, Scene, Shape, Source, style};
use crate::diagram::{Dart, Edge};
use crate::geometry::polyline;
use kurbo::Point;

const WIDTH: f64 = 5.5;
/// From a crossing to the end of the under-strand, when they meet squarely.
const GAP: f64 = 12.0;
/// Up to this many crossings a component is one shape. Beyond, each unbroken run is, so that a drag repaints little.
const WHOLE: usize = 24;

impl Scene {
    pub(super) fn add_strands(&mut self, source: &Source) {
        let (drawing, diagram) = (source.drawing, source.drawing.diagram());
        for component in 0..diagram.components() {
            let colour = source.options.colours.get(component).copied();
            let ink =
                Ink::Strand(colour.unwrap_or((component % usize::from(style::STRANDS)) as u8));
            let mut runs: Vec<Vec<Point>> = Vec::new();
            let mut roomiest: Vec<(f64, Edge)> = Vec::new();
            for edge in diagram.edges_of(component).map(Edge) {
                let path = &source.paths[edge.0];
                let length = polyline::length(path);
                let gap = |dart: Dart| {
                    let slots = drawing.slots(dart.crossing());
                    let wanted = GAP * source.weight / slots[0].cross(slots[1]).abs().max(0.5);
                    if dart.is_over() {
                        0.0
                    } else {
                        wanted.min(0.45 * length)
                    }
                };
                let [start, end] = diagram.ends(edge).map_or([0.0; 2], |ends| ends.map(gap));
                let shown = polyline::between(path, start, length - end);
                match runs.last_mut().filter(|_| start == 0.0) {
                    Some(run) => {
                        run.pop();
                        run.extend(&shown[1..]);
                    }
                    None => runs.push(shown),
                }
                // One arrow for every twelve edges, on the longest of them.
                match roomiest.get_mut((edge.0 - diagram.edges_of(component).start) / 12) {
                    Some(best) if length > best.0 * 1.05 => *best = (length, edge),
                    Some(_) => {}
                    None => roomiest.push((length, edge)),
                }
            }
            for runs in runs.chunks(if diagram.crossings() > WHOLE {
                1
            } else {
                runs.len()
            }) {
                self.add(
                    Shape::Lines(runs.to_vec(), WIDTH * source.weight, false),
                    ink,
                    Layer::Strand,
                    ("component", component),
                );
            }
            if source.options.arrows {
                let heads = roomiest
                    .iter()
                    .map(|&(length, edge)| arrow(&source.paths[edge.0], length, source.weight));
                self.add(
                    Shape::Area(heads.collect()),
                    ink,
                    Layer::Arrow,
                    ("component", component),
                );
            }
        }
    }
}

fn arrow(path: &[Point], length: f64, weight: f64) -> Vec<Point> {
    let size = (12.0 * weight).min(length / 3.0);
    let part = polyline::between(path, length / 2.0 - size, length / 2.0 + size);
    let (tail, tip) = (part[0], part[part.len() - 1]);
    let wing = polyline::left_of(tip - tail) * 0.42;
    vec![tip, tail + wing, tail.lerp(tip, 0.22), tail - wing]
}
