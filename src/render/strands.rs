//! Strands, with their gaps and arrows.
//!
//! An under-strand is really cut, and not painted over, so a picture works on any background. A
//! component thus falls into *runs*, each from one under-crossing to the next:
//!
//! ```text
//!        │         │         │
//!   ──── │ ────────┼──────── │ ────      one run, made of two edges
//!        │         │         │
//!      under      over     under
//! ```

use super::scene::Scene;
use super::shape::{Item, Layer, Pen, Shape, Subject};
use super::source::Source;
use super::style::Ink;
use crate::diagram::{Dart, Edge};
use crate::geometry::{arrowed, polyline};
use kurbo::Point;

// Sizes are in pixels, at weight 1.

/// The width of a strand. More is bolder, and fills small faces sooner.
const WIDTH: f64 = 5.5;
/// From a crossing to the end of the under-strand, when the strands meet squarely. More shows which
/// is over more plainly, but makes a strand harder to follow.
const GAP: f64 = 12.0;
/// A slanting crossing has its gap divided by the sine of its angle, but by no less than this.
const LEAST_SINE: f64 = 0.5;
/// The most of an edge that one gap may take. It is under a half, so that something is left.
const MOST_OF_EDGE: f64 = 0.45;
/// Up to this many crossings a component is one shape, which is handier in an exported file. Beyond
/// it each run is, so that a drag repaints little.
const CROSSINGS_KEPT_WHOLE: usize = 24;

/// Half the length of an arrowhead.
const ARROW_REACH: f64 = 12.0;
/// Half the width of an arrowhead, over its length. More stands out better from the strand.
const ARROW_SPREAD: f64 = 0.42;
/// The depth of the notch in its back, over its length.
const ARROW_NOTCH: f64 = 0.22;

/// An edge with its path.
#[derive(Clone, Copy)]
struct Stretch<'a> {
    edge: Edge,
    path: &'a [Point],
    length: f64,
}

/// Adds every component.
pub(super) fn draw(scene: &mut Scene, source: &Source) {
    for component in 0..source.drawing.diagram().components() {
        draw_component(scene, source, component);
    }
}

fn draw_component(scene: &mut Scene, source: &Source, component: usize) {
    let diagram = source.drawing.diagram();
    let mut stretches = Vec::new();
    for edge in diagram.edges_of(component).map(Edge) {
        let path = &source.paths[edge.0];
        stretches.push(Stretch {
            edge,
            path,
            length: polyline::length(path),
        });
    }

    let ink = match source.options.colours.get(component) {
        Some(&chosen) => Ink::Strand(chosen),
        None => Ink::of_component(component),
    };
    let subject = Subject::Component(component);
    let pen = Pen::solid(WIDTH * source.weight);

    let runs = runs(source, &stretches);
    let runs_in_shape = if diagram.crossings() > CROSSINGS_KEPT_WHOLE {
        1
    } else {
        runs.len()
    };
    for paths in runs.chunks(runs_in_shape) {
        let shape = Shape::Lines {
            paths: paths.to_vec(),
            pen,
        };
        scene.add(Item {
            shape,
            ink,
            layer: Layer::Strand,
            subject,
        });
    }

    if source.options.arrows {
        let lengths: Vec<_> = stretches.iter().map(|own| own.length).collect();
        let arrow = |position: usize| arrowhead(stretches[position], source.weight);
        let shape = Shape::Area {
            rings: arrowed(&lengths).map(arrow).collect(),
        };
        scene.add(Item {
            shape,
            ink,
            layer: Layer::Arrow,
            subject,
        });
    }
}

/// The runs of a component, given its edges in order. The last is not joined to the first: where
/// they meet, their round ends overlap.
fn runs(source: &Source, stretches: &[Stretch]) -> Vec<Vec<Point>> {
    let mut runs: Vec<Vec<Point>> = Vec::new();
    for &Stretch { edge, path, length } in stretches {
        let [tail_gap, head_gap] = match source.drawing.diagram().ends(edge) {
            Some(darts) => darts.map(|dart| gap(source, dart, length)),
            None => [0.0, 0.0],
        };
        let shown = polyline::between(path, tail_gap, length - head_gap);

        match runs.last_mut() {
            Some(run) if tail_gap == 0.0 => {
                // The crossing lies on the straight line between the points on either side.
                run.pop();
                run.extend(&shown[1..]);
            }
            _ => runs.push(shown),
        }
    }
    runs
}

/// How much is left out of an edge of this length, at its end in `dart`.
fn gap(source: &Source, dart: Dart, edge_length: f64) -> f64 {
    if dart.is_over() {
        return 0.0;
    }
    let slots = source.drawing.slots(dart.crossing());
    let sine = slots[0].cross(slots[1]).abs();
    let wanted = GAP * source.weight / sine.max(LEAST_SINE);
    wanted.min(MOST_OF_EDGE * edge_length)
}

/// The outline of an arrowhead at the middle of an edge. It covers at most two thirds of the edge.
fn arrowhead(Stretch { path, length, .. }: Stretch, weight: f64) -> Vec<Point> {
    let reach = (ARROW_REACH * weight).min(length / 3.0);
    let covered = polyline::between(path, length / 2.0 - reach, length / 2.0 + reach);
    let back = covered[0];
    let tip = covered[covered.len() - 1];

    let wing = polyline::left_of(tip - back) * ARROW_SPREAD;
    vec![tip, back + wing, back.lerp(tip, ARROW_NOTCH), back - wing]
}

#[cfg(test)]
mod tests {
    use super::super::Options;
    use super::*;

    /// The length drawn of each of the two squares, which are 800 round and go under once.
    fn drawn_lengths(weight: f64) -> Vec<f64> {
        let scene = Scene::of_two_squares(&Options {
            weight,
            ..Options::default()
        });
        let length = |item: &Item| match &item.shape {
            Shape::Lines { paths, .. } => {
                paths.iter().map(|run| polyline::length(run)).sum::<f64>()
            }
            _ => panic!("not a line"),
        };
        scene
            .layer(Layer::Strand)
            .iter()
            .map(length)
            .map(f64::round)
            .collect()
    }

    #[test]
    fn a_strand_loses_a_gap_on_each_side_of_an_under_crossing() {
        assert_eq!(drawn_lengths(1.0), [776.0, 776.0]);
    }

    #[test]
    fn a_huge_gap_leaves_some_of_each_edge() {
        assert_eq!(drawn_lengths(50.0), [440.0, 440.0]);
    }

    #[test]
    fn an_arrowhead_points_along_its_edge_and_shrinks_on_a_short_one() {
        let tip = |length: f64| {
            let path = [Point::ZERO, Point::new(length, 0.0)];
            arrowhead(
                Stretch {
                    edge: Edge(0),
                    path: &path,
                    length,
                },
                1.0,
            )[0]
            .x
            .round()
        };
        assert_eq!(tip(100.0), 62.0);
        assert_eq!(tip(12.0), 10.0);
    }
}
