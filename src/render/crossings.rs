//! What is drawn at a crossing itself: the name of its type, and a target for the pointer.

use super::scene::Scene;
use super::shape::{Item, Label, Layer, Shape, Subject};
use super::source::Source;
use super::style::Ink;
use crate::diagram::Crossing;
use crate::shading::{CrossingType, Shading};
use kurbo::{Point, Rect};

// Sizes are in pixels, at weight 1.

/// From a crossing to the middle of its label. More clears the strands, but needs a larger face.
const LABEL_DISTANCE: f64 = 31.0;
/// The font size of that label, large enough that its bar and subscript can be read.
const LABEL_SIZE: f64 = 24.0;
/// The side of a square that holds such a label.
const LABEL_ROOM: f64 = 32.0;
/// The radius of a target. More is easier to hit, but takes from the faces round it.
const TARGET_RADIUS: f64 = 15.0;

/// Writes each crossing's type in one of its white corners, where no graph edge runs.
pub(super) fn draw_types(scene: &mut Scene, source: &Source, shading: &Shading) {
    for (index, edge) in shading.edges.iter().enumerate() {
        let crossing = Crossing(index);
        let white = source.corner_after(crossing.dart(edge.slot + 1));
        let centre = white.at + white.bisector * LABEL_DISTANCE * source.weight;
        // A label in the outer face may stand beyond the strands' margin.
        let side = LABEL_ROOM * source.weight;
        let room = Rect::from_center_size(centre, (side, side));
        scene.bounds = scene.bounds.union(room);
        scene.add(Item {
            shape: Shape::Label(type_label(edge.kind, centre, LABEL_SIZE * source.weight)),
            ink: Ink::Text,
            layer: Layer::Type,
            subject: Subject::Crossing(crossing),
        });
    }
}

/// u₊, u₋, ū₊ or ū₋, as in (1) of the paper.
fn type_label(kind: CrossingType, centre: Point, size: f64) -> Label {
    let (letter, latex_letter) = if kind.bar {
        ("ū", "\\bar u")
    } else {
        ("u", "u")
    };
    let (sign, latex_sign) = if kind.sign.is_plus() {
        ('₊', '+')
    } else {
        ('₋', '-')
    };
    Label {
        centre,
        text: format!("{letter}{sign}"),
        latex: format!("${latex_letter}_{latex_sign}$"),
        size,
    }
}

/// Adds an invisible disc over each crossing.
pub(super) fn draw_targets(scene: &mut Scene, source: &Source) {
    let radius = TARGET_RADIUS * source.weight;
    for (index, meeting) in source.drawing.meetings().iter().enumerate() {
        scene.add(Item {
            shape: Shape::Disc {
                centre: meeting.at,
                radius,
                rim: Ink::None,
            },
            ink: Ink::None,
            layer: Layer::Crossing,
            subject: Subject::Crossing(Crossing(index)),
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::Sign;
    use crate::render::Options;
    use crate::{Drawing, parse_link};

    #[test]
    fn no_label_is_cut_off_by_the_bounds() {
        let figure_eight = parse_link("braid: 1 -2 1 -2").unwrap();
        let drawing = Drawing::of(&figure_eight, &|_progress| ()).unwrap();
        let options = Options {
            outer_shaded: Some(false),
            types: true,
            weight: 2.0,
            ..Options::default()
        };
        let scene = Scene::new(&drawing, &options);

        let mut labels = 0;
        for item in scene.items() {
            if let Shape::Label(Label { centre, size, .. }) = item.shape {
                let letters = Rect::from_center_size(centre, (size, size));
                assert!(scene.bounds().contains_rect(letters));
                labels += 1;
            }
        }
        assert_eq!(labels, 4);
    }

    #[test]
    fn a_type_is_spelt_in_unicode_and_in_latex() {
        let label = type_label(
            CrossingType {
                bar: true,
                sign: Sign::of(false),
            },
            Point::ZERO,
            1.0,
        );
        assert_eq!(label.text, "ū₋");
        assert_eq!(label.latex, "$\\bar u_-$");
    }
}
