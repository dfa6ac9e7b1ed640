//! A scene as SVG, one element to a line.
//!
//! ```text
//! <path class="strand f-none s-strand0" data-component="0" fill="none" stroke="#24509A" …/>
//! ```
//!
//! Colours are attributes, so a file stands alone. The classes name them too (`f-` for the fill and
//! `s-` for the stroke), so that a page's style sheet can take over. The `data-` attribute says
//! what the element stands for.
//!
//! The title is the only text that comes from outside, and it is only ever an element's content.
//! So [`escaped`] is all that an XML library would be used for, and it also drops the characters
//! that XML cannot hold at all, which escaping alone would leave in.

use super::curve::fitted;
use super::number::{number, push_number};
use super::scene::Scene;
use super::shape::{Item, Label, Layer, Shape, Subject};
use super::style::{Ink, Theme};
use kurbo::Point;

/// A name and its value.
pub type Attribute = (&'static str, String);

/// The accessible name of a picture that has no title.
const DEFAULT_TITLE: &str = "Link diagram";
/// The group round all shapes, with the attributes that they share.
const GROUP: &str = concat!(
    r#"<g stroke-linecap="round" stroke-linejoin="round" fill-rule="evenodd""#,
    r#" text-anchor="middle" font-family="'Times New Roman', Times, serif">"#,
);
/// A disc's radius, over the width of its rim.
const RADIUS_PER_RIM: f64 = 7.0;
/// From the middle of a label down to its baseline, in font sizes: half the height of a digit.
const BASELINE_DROP: f64 = 0.34;

impl Scene {
    /// A whole SVG file.
    pub fn to_svg(&self) -> String {
        let left = number(self.bounds.x0);
        let top = number(self.bounds.y0);
        let width = number(self.bounds.width());
        let height = number(self.bounds.height());
        let title = escaped(if self.title.is_empty() {
            DEFAULT_TITLE
        } else {
            &self.title
        });
        let content = self.svg_content();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" \
             width=\"{width}\" height=\"{height}\" viewBox=\"{left} {top} {width} {height}\">\
             <title>{title}</title>{content}</svg>\n"
        )
    }

    /// The shapes alone, one on each line within a group, to go inside an `<svg>` element.
    pub fn svg_content(&self) -> String {
        let mut out = String::from(GROUP);
        for item in self.items() {
            out.push('\n');
            item.push_element(&mut out, self.theme);
        }
        out.push_str("\n</g>");
        out
    }
}

impl Item {
    fn push_element(&self, out: &mut String, theme: Theme) {
        out.push('<');
        out.push_str(self.shape.tag());

        let attributes = self.attributes(theme);
        let (class, others) = attributes.split_first().expect("every element has a class");
        push_attribute(out, class);
        push_attribute(out, &self.subject.attribute());
        for attribute in others {
            push_attribute(out, attribute);
        }

        match &self.shape {
            Shape::Label(label) => {
                out.push('>');
                out.push_str(&escaped(&label.text));
                out.push_str("</text>");
            }
            _ => out.push_str("/>"),
        }
    }

    /// All the attributes that decide how the element looks, with its class first.
    pub(super) fn attributes(&self, theme: Theme) -> Vec<Attribute> {
        let (fill, stroke) = match self.shape {
            Shape::Area { .. } | Shape::Label(_) => (self.ink, Ink::None),
            Shape::Lines { .. } => (Ink::None, self.ink),
            Shape::Disc { rim, .. } => (self.ink, rim),
        };
        let mut attributes = vec![
            (
                "class",
                format!("{} f-{} s-{}", self.kind(), fill.name(), stroke.name()),
            ),
            ("fill", colour(fill, theme)),
            ("stroke", colour(stroke, theme)),
        ];

        if let Shape::Lines { pen, .. } = self.shape {
            attributes.push(("stroke-width", number(pen.width)));
            if let Some(dashes) = pen.dashes() {
                attributes.push(("stroke-dasharray", dashes.map(number).join(" ")));
                attributes.push(("stroke-linecap", "butt".into()));
            }
        }
        attributes.extend(self.shape.placement());
        attributes
    }

    /// The classes that say what kind of thing the element is.
    fn kind(&self) -> &'static str {
        match self.layer {
            Layer::Face if self.ink == Ink::Shade => "face shaded",
            Layer::Face => "face",
            Layer::Strand => "strand",
            Layer::Arrow => "arrow",
            Layer::Edge => "edge",
            Layer::Sign => "sign",
            Layer::Mark | Layer::Number => "mark",
            Layer::Vertex => "vertex",
            Layer::Type => "type",
            Layer::Crossing => "crossing",
        }
    }
}

impl Subject {
    fn attribute(self) -> Attribute {
        match self {
            Self::Face(face) => ("data-face", face.0.to_string()),
            Self::Crossing(crossing) => ("data-crossing", crossing.0.to_string()),
            Self::Component(component) => ("data-component", component.to_string()),
        }
    }
}

impl Shape {
    /// The name of the element.
    pub(super) fn tag(&self) -> &'static str {
        match self {
            Self::Area { .. } | Self::Lines { .. } => "path",
            Self::Disc { .. } => "circle",
            Self::Label(_) => "text",
        }
    }

    /// The attributes that say where the shape is, and how large.
    pub(super) fn placement(&self) -> Vec<Attribute> {
        match self {
            Self::Area { rings } => vec![("d", polygon_data(rings))],
            Self::Lines { paths, pen } => vec![("d", curve_data(paths, pen.width))],
            &Self::Disc { centre, radius, .. } => vec![
                ("cx", number(centre.x)),
                ("cy", number(centre.y)),
                ("r", number(radius)),
                ("stroke-width", number(radius / RADIUS_PER_RIM)),
            ],
            &Self::Label(Label { centre, size, .. }) => vec![
                ("x", number(centre.x)),
                ("y", number(centre.y + BASELINE_DROP * size)),
                ("font-size", number(size)),
            ],
        }
    }
}

/// Path data for closed polygons. Points that follow a move are joined by lines.
fn polygon_data(rings: &[Vec<Point>]) -> String {
    let mut data = String::new();
    for ring in rings {
        for (k, &point) in ring.iter().enumerate() {
            push_point(&mut data, if k == 0 { 'M' } else { ' ' }, point);
        }
        data.push('Z');
    }
    data
}

/// Path data for smooth curves along `paths`, to be drawn with a line of this width.
fn curve_data(paths: &[Vec<Point>], width: f64) -> String {
    let mut data = String::new();
    for path in paths {
        push_point(&mut data, 'M', path[0]);
        for cubic in fitted(path, width) {
            push_point(&mut data, 'C', cubic.p1);
            push_point(&mut data, ' ', cubic.p2);
            push_point(&mut data, ' ', cubic.p3);
        }
    }
    data
}

/// Appends a point after `prefix`, which is a command or a space.
fn push_point(data: &mut String, prefix: char, point: Point) {
    data.push(prefix);
    push_number(data, point.x);
    data.push(' ');
    push_number(data, point.y);
}

/// Appends an attribute. Values are made of numbers and fixed words, so they need no escaping.
fn push_attribute(out: &mut String, (name, value): &Attribute) {
    for part in [" ", name, "=\"", value, "\""] {
        out.push_str(part);
    }
}

fn colour(ink: Ink, theme: Theme) -> String {
    match ink.hex_for(theme) {
        Some(hex) => format!("#{hex}"),
        None => "none".into(),
    }
}

/// `text` as XML, less control characters and the two others that XML forbids.
fn escaped(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        match character {
            '<' | '>' | '&' | '"' | '\'' => out.push_str(&format!("&#{};", u32::from(character))),
            '\u{fffe}' | '\u{ffff}' => {}
            _ if character.is_control() => {}
            _ => out.push(character),
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::super::shape::Pen;
    use super::*;
    use crate::diagram::Crossing;

    #[test]
    fn markup_is_escaped_and_what_xml_forbids_is_dropped() {
        assert_eq!(
            escaped("<a b='c'>&\""),
            "&#60;a b=&#39;c&#39;&#62;&#38;&#34;"
        );
        assert_eq!(escaped("3₁\0\n\u{ffff} ⊔ ū"), "3₁ ⊔ ū");
    }

    #[test]
    fn each_ring_of_an_area_is_closed() {
        let triangle = [(0.0, 0.0), (1.5, 0.0), (0.0, -2.0)]
            .map(Point::from)
            .to_vec();
        assert_eq!(
            polygon_data(&[triangle.clone(), triangle]),
            "M0 0 1.5 0 0 -2Z".repeat(2)
        );
    }

    #[test]
    fn a_dashed_edge_is_one_element() {
        let path = vec![Point::ZERO, Point::new(9.0, 0.0)];
        let item = Item {
            shape: Shape::Lines {
                paths: vec![path],
                pen: Pen::dashed(2.0),
            },
            ink: Ink::Minus,
            layer: Layer::Edge,
            subject: Subject::Crossing(Crossing(4)),
        };
        let mut element = String::new();
        item.push_element(&mut element, Theme::Dark);
        let wanted = concat!(
            r##"<path class="edge f-none s-minus" data-crossing="4" fill="none" stroke="#F58EA1""##,
            r#" stroke-width="2" stroke-dasharray="6.8 4.4" stroke-linecap="butt""#,
            r#" d="M0 0C3 0 6 0 9 0"/>"#,
        );
        assert_eq!(element, wanted);
    }
}
