//! A scene as SVG. Colours are attributes, and classes name them too, so that a page's style sheet can take over.

use super::curve::fitted;
use super::style::DASHES;
use super::{Ink, Item, Layer, Scene, Shape, number, push_number};
use kurbo::Point;

/// A name and its value.
pub type Attribute = (&'static str, String);

fn numbers(values: &[(&'static str, f64)]) -> Vec<Attribute> {
    values
        .iter()
        .map(|&(name, value)| (name, number(value)))
        .collect()
}

fn push_attribute(out: &mut String, name: &str, value: &str) {
    for part in [" ", name, "=\"", value, "\""] {
        out.push_str(part);
    }
}

fn escaped(text: &str) -> String {
    let mut out = String::new();
    for c in text
        .chars()
        .filter(|&c| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}'))
    {
        if "<>&\"'".contains(c) {
            out.push_str(&format!("&#{};", c as u32))
        } else {
            out.push(c)
        }
    }
    out
}

fn push_point(out: &mut String, command: char, point: Point) {
    out.push(command);
    push_number(out, point.x);
    out.push(' ');
    push_number(out, point.y);
}

impl Scene {
    /// A whole SVG file.
    pub fn to_svg(&self) -> String {
        let [x, y, width, height] = [
            self.bounds.x0,
            self.bounds.y0,
            self.bounds.width(),
            self.bounds.height(),
        ]
        .map(number);
        let title = if self.title.is_empty() {
            "Link diagram".into()
        } else {
            escaped(&self.title)
        };
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"{x} {y} {width} {height}\"><title>{title}</title>{}</svg>\n",
            self.svg_content()
        )
    }

    /// The shapes alone, one on each line within a group, to go inside an `<svg>` element.
    pub fn svg_content(&self) -> String {
        let mut out = String::from(
            "<g stroke-linecap=\"round\" stroke-linejoin=\"round\" fill-rule=\"evenodd\" text-anchor=\"middle\" \
             font-family=\"'Times New Roman', Times, serif\">",
        );
        for item in self.items() {
            out.push_str("\n<");
            out.push_str(item.shape.tag());
            let [class, fill, stroke] = item.paint(self.dark);
            let about = ["data-", item.about.0].concat();
            push_attribute(&mut out, class.0, &class.1);
            push_attribute(&mut out, &about, &item.about.1.to_string());
            for (name, value) in [fill, stroke]
                .iter()
                .chain(&item.shape.pen())
                .chain(&item.shape.place())
            {
                push_attribute(&mut out, name, value);
            }
            match &item.shape {
                Shape::Label(_, text, ..) => out.push_str(&format!(">{}</text>", escaped(text))),
                _ => out.push_str("/>"),
            }
        }
        out + "\n</g>"
    }
}

impl Item {
    /// The class, fill and stroke.
    pub(super) fn paint(&self, dark: bool) -> [Attribute; 3] {
        let (fill, stroke) = match self.shape {
            Shape::Area(_) | Shape::Label(..) => (self.ink, Ink::None),
            Shape::Lines(..) => (Ink::None, self.ink),
            Shape::Disc(_, _, rim) => (self.ink, rim),
        };
        let colour = |ink: Ink| ink.hex(dark).map_or("none".into(), |hex| format!("#{hex}"));
        let kind = match self.layer {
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
        };
        let class = format!("{kind} f-{} s-{}", fill.name(), stroke.name());
        [
            ("class", class),
            ("fill", colour(fill)),
            ("stroke", colour(stroke)),
        ]
    }
}

impl Shape {
    pub(super) fn tag(&self) -> &'static str {
        match self {
            Self::Area(_) | Self::Lines(..) => "path",
            Self::Disc(..) => "circle",
            Self::Label(..) => "text",
        }
    }

    /// The dashes and width of lines.
    pub(super) fn pen(&self) -> Vec<Attribute> {
        let &Self::Lines(_, width, dashed) = self else {
            return Vec::new();
        };
        let mut pen = numbers(&[("stroke-width", width)]);
        if dashed {
            let pattern = DASHES.map(|part| number(part * width)).join(" ");
            pen.extend([
                ("stroke-dasharray", pattern),
                ("stroke-linecap", "butt".into()),
            ]);
        }
        pen
    }

    /// Where it is, and how large.
    pub(super) fn place(&self) -> Vec<Attribute> {
        let mut d = String::new();
        match self {
            Self::Area(rings) => {
                for ring in rings {
                    for (k, &point) in ring.iter().enumerate() {
                        push_point(&mut d, if k == 0 { 'M' } else { ' ' }, point);
                    }
                    d.push('Z');
                }
            }
            Self::Lines(paths, width, _) => {
                for path in paths {
                    push_point(&mut d, 'M', path[0]);
                    for cubic in fitted(path, *width) {
                        push_point(&mut d, 'C', cubic.p1);
                        push_point(&mut d, ' ', cubic.p2);
                        push_point(&mut d, ' ', cubic.p3);
                    }
                }
            }
            &Self::Disc(at, r, _) => {
                return numbers(&[
                    ("cx", at.x),
                    ("cy", at.y),
                    ("r", r),
                    ("stroke-width", r / 7.0),
                ]);
            }
            &Self::Label(at, .., size) => {
                return numbers(&[("x", at.x), ("y", at.y + 0.34 * size), ("font-size", size)]);
            }
        }
        vec![("d", d)]
    }
}
