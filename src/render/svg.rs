//! A scene as SVG. Colours are attributes, and classes name them too, so that a page's style sheet can take over.

use super::{Ink, Item, Scene, Shape, number, push_number, rounded};
use kurbo::Point;

fn escaped(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars().filter(|&c| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}')) {
        if "<>&\"'".contains(c) { out.push_str(&format!("&#{};", c as u32)) } else { out.push(c) }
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
        let [x, y, width, height] =
            [self.bounds.x0, self.bounds.y0, self.bounds.width(), self.bounds.height()].map(number);
        let title = if self.title.is_empty() { "Link diagram".into() } else { escaped(&self.title) };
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
        self.items.iter().for_each(|item| self.push_svg(&mut out, item));
        out + "\n</g>"
    }

    fn push_svg(&self, out: &mut String, Item { shape, ink, class, about: (kind, index) }: &Item) {
        let (tag, fill, stroke) = match shape {
            Shape::Area(_) => ("path", *ink, Ink::None),
            Shape::Lines(..) => ("path", Ink::None, *ink),
            Shape::Disc(_, _, rim) => ("circle", *ink, *rim),
            Shape::Label(..) => ("text", *ink, Ink::None),
        };
        let [fill_paint, stroke_paint] =
            [fill, stroke].map(|ink| ink.hex(self.dark).map_or("none".into(), |hex| format!("#{hex}")));
        let (fill, stroke) = (fill.name(), stroke.name());
        out.push_str(&format!(
            "\n<{tag} class=\"{class} f-{fill} s-{stroke}\" data-{kind}=\"{index}\" fill=\"{fill_paint}\" stroke=\"{stroke_paint}\" "
        ));
        match shape {
            Shape::Area(rings) => {
                out.push_str("d=\"");
                for ring in rings {
                    ring.iter()
                        .enumerate()
                        .for_each(|(k, &point)| push_point(out, if k == 0 { 'M' } else { ' ' }, point));
                    out.push('Z');
                }
                out.push_str("\"/>");
            }
            Shape::Lines(paths, width, dashed) => {
                if *dashed {
                    out.push_str(&format!("stroke-dasharray=\"{}\" ", number(2.6 * width)));
                }
                out.push_str(&format!("stroke-width=\"{}\" d=\"", number(*width)));
                for (start, pieces) in paths.iter().map(|path| rounded(path)) {
                    push_point(out, 'M', start);
                    for (control, end) in pieces {
                        push_point(out, 'Q', control);
                        push_point(out, ' ', end);
                    }
                }
                out.push_str("\"/>");
            }
            Shape::Disc(at, radius, _) => {
                let [x, y, r, rim] = [at.x, at.y, *radius, radius / 7.0].map(number);
                out.push_str(&format!("cx=\"{x}\" cy=\"{y}\" r=\"{r}\" stroke-width=\"{rim}\"/>"));
            }
            Shape::Label(at, text, _, size) => {
                let [x, y, size] = [at.x, at.y + 0.34 * size, *size].map(number);
                out.push_str(&format!("x=\"{x}\" y=\"{y}\" font-size=\"{size}\">{}</text>", escaped(text)));
            }
        }
    }
}
