//! A scene as a TikZ picture, which needs no package but `tikz`.

use super::curve::fitted;
use super::style::DASHES;
use super::{Ink, Scene, Shape, number};
use kurbo::Point;

/// The longer side of the picture, in points.
const SIZE: f64 = 240.0;

impl Scene {
    /// A `tikzpicture` about 8 cm across. The title becomes a comment.
    pub fn to_tikz(&self) -> String {
        // Coordinates are scaled here, in tenths of a point, since TeX cannot hold large lengths.
        let scale = SIZE / self.bounds.size().max_side();
        let at = |p: Point| {
            let place = (p - self.bounds.origin()) * scale * 10.0;
            format!("({},{})", number(place.x), number(place.y))
        };
        let points = |length: f64| format!("{}pt", number((length * scale).max(0.1)));
        let title: String = self
            .title
            .chars()
            .map(|c| if c.is_control() || c == '^' { ' ' } else { c })
            .collect();
        let mut out = format!(
            "% {title}\n\\begin{{tikzpicture}}[x=0.1pt, y=-0.1pt, line cap=round, line join=round, even odd rule]\n"
        );
        let mut defined = Vec::new();
        for item in self.items().filter(|item| item.ink != Ink::None) {
            let rim = if let Shape::Disc(_, _, rim) = item.shape {
                rim
            } else {
                Ink::None
            };
            for ink in [item.ink, rim] {
                if let Some(hex) = ink.hex(self.dark).filter(|_| !defined.contains(&ink)) {
                    out += &format!("\\definecolor{{knot{}}}{{HTML}}{{{hex}}}\n", ink.name());
                    defined.push(ink);
                }
            }
            let colour = format!("knot{}", item.ink.name());
            match &item.shape {
                Shape::Area(rings) => {
                    let ring = |ring: &Vec<Point>| {
                        ring.iter().map(|&p| at(p) + " --\n  ").collect::<String>() + "cycle "
                    };
                    out += &format!(
                        "\\fill[{colour}] {};\n",
                        rings.iter().map(ring).collect::<String>()
                    );
                }
                Shape::Lines(paths, width, dashed) => {
                    let dash = if *dashed {
                        let [on, off] = DASHES.map(|part| points(part * width));
                        format!(", line cap=butt, dash pattern=on {on} off {off}")
                    } else {
                        String::new()
                    };
                    for path in paths {
                        out += &format!(
                            "\\draw[{colour}, line width={}{dash}] {}",
                            points(*width),
                            at(path[0])
                        );
                        for cubic in fitted(path, *width) {
                            out += &format!(
                                "\n  .. controls {} and {} .. {}",
                                at(cubic.p1),
                                at(cubic.p2),
                                at(cubic.p3)
                            );
                        }
                        out += ";\n";
                    }
                }
                Shape::Disc(centre, radius, _) => {
                    let draw = if rim == Ink::None {
                        String::new()
                    } else {
                        format!(", draw=knot{}", rim.name())
                    };
                    out += &format!(
                        "\\path[fill={colour}{draw}] {} circle[radius={}];\n",
                        at(*centre),
                        points(*radius)
                    );
                }
                Shape::Label(centre, _, latex, size) => {
                    out += &format!(
                        "\\node[text={colour}, scale={}] at {} {{{latex}}};\n",
                        number((size * scale / 10.0).max(0.1)),
                        at(*centre)
                    );
                }
            }
        }
        out + "\\end{tikzpicture}\n"
    }
}
