//! A scene as a TikZ picture, which needs no package but `tikz`.
//!
//! TeX cannot hold large lengths, so coordinates are scaled here and not by TikZ. They are written
//! in tenths of a point, so that one decimal is fine enough.
//!
//! The title is the only text that comes from outside. It goes in a comment, where TeX's special
//! characters mean nothing, so there is no escaping for a library to do: it is enough that nothing
//! in it can end the line.

use super::curve::fitted;
use super::number::number;
use super::scene::Scene;
use super::shape::{Item, Label, Pen, Shape};
use super::style::{Ink, Theme};
use kurbo::Point;

/// The longer side of the picture, in points: about the width of a journal's column.
const SIZE: f64 = 240.0;
/// Units of the coordinates in a point. [`OPENING`] says the same to TikZ.
const UNITS_PER_POINT: f64 = 10.0;
/// The start of the picture. Its y points down, as the scene's does.
const OPENING: &str =
    "\\begin{tikzpicture}[x=0.1pt, y=-0.1pt, line cap=round, line join=round, even odd rule]\n";
/// The document's font size, in points, from which labels are scaled: LaTeX's default.
const FONT_SIZE: f64 = 10.0;
/// The least length or scale that is written, since anything less could be rounded to zero.
const LEAST: f64 = 0.1;

impl Scene {
    /// A `tikzpicture` about 8 cm across. The title becomes a comment.
    pub fn to_tikz(&self) -> String {
        let mut writer = Writer {
            out: format!("% {}\n{OPENING}", on_one_line(&self.title)),
            origin: self.bounds.origin(),
            points_per_pixel: SIZE / self.bounds.size().max_side(),
            theme: self.theme,
            defined: Vec::new(),
        };
        // Invisible items are there only to be pointed at.
        for item in self.items().filter(|item| item.ink != Ink::None) {
            writer.item(item);
        }
        writer.out + "\\end{tikzpicture}\n"
    }
}

/// `text` with a space for each control character, and for each `^`, since TeX can read `^^M` as
/// the end of a line.
fn on_one_line(text: &str) -> String {
    let is_unsafe = |character: char| character.is_control() || character == '^';
    text.chars()
        .map(|character| if is_unsafe(character) { ' ' } else { character })
        .collect()
}

/// The name under which an ink is defined. The prefix keeps it apart from the document's colours.
fn colour_name(ink: Ink) -> String {
    format!("knot{}", ink.name())
}

/// A picture being written.
struct Writer {
    out: String,
    /// The point of the scene that becomes (0,0).
    origin: Point,
    points_per_pixel: f64,
    theme: Theme,
    /// The inks that have had their `\definecolor`.
    defined: Vec<Ink>,
}

impl Writer {
    fn item(&mut self, item: &Item) {
        self.define(item.ink);
        let colour = colour_name(item.ink);
        match &item.shape {
            Shape::Area { rings } => self.area(&colour, rings),
            Shape::Lines { paths, pen } => self.lines(&colour, paths, *pen),
            &Shape::Disc {
                centre,
                radius,
                rim,
            } => self.disc(&colour, centre, radius, rim),
            Shape::Label(label) => self.label(&colour, label),
        }
    }

    /// Defines the colour of `ink`, if it is visible and this is its first use.
    fn define(&mut self, ink: Ink) {
        if let Some(hex) = ink.hex_for(self.theme)
            && !self.defined.contains(&ink)
        {
            self.out += &format!("\\definecolor{{{}}}{{HTML}}{{{hex}}}\n", colour_name(ink));
            self.defined.push(ink);
        }
    }

    fn area(&mut self, colour: &str, rings: &[Vec<Point>]) {
        self.out += &format!("\\fill[{colour}] ");
        for ring in rings {
            // One point to a line, since TeX limits the length of a line.
            for &point in ring {
                self.out += &self.coordinate(point);
                self.out += " --\n  ";
            }
            self.out += "cycle ";
        }
        self.out += ";\n";
    }

    fn lines(&mut self, colour: &str, paths: &[Vec<Point>], pen: Pen) {
        let mut style = format!("{colour}, line width={}", self.length(pen.width));
        if let Some(dashes) = pen.dashes() {
            let [on, off] = dashes.map(|pixels| self.length(pixels));
            style += &format!(", line cap=butt, dash pattern=on {on} off {off}");
        }

        for path in paths {
            self.out += &format!("\\draw[{style}] {}", self.coordinate(path[0]));
            for cubic in fitted(path, pen.width) {
                let first = self.coordinate(cubic.p1);
                let second = self.coordinate(cubic.p2);
                let end = self.coordinate(cubic.p3);
                self.out += &format!("\n  .. controls {first} and {second} .. {end}");
            }
            self.out += ";\n";
        }
    }

    fn disc(&mut self, colour: &str, centre: Point, radius: f64, rim: Ink) {
        let mut style = format!("fill={colour}");
        if rim != Ink::None {
            self.define(rim);
            style += &format!(", draw={}", colour_name(rim));
        }
        let centre = self.coordinate(centre);
        let radius = self.length(radius);
        self.out += &format!("\\path[{style}] {centre} circle[radius={radius}];\n");
    }

    fn label(&mut self, colour: &str, label: &Label) {
        let scale = number((label.size * self.points_per_pixel / FONT_SIZE).max(LEAST));
        let centre = self.coordinate(label.centre);
        let latex = &label.latex;
        self.out += &format!("\\node[text={colour}, scale={scale}] at {centre} {{{latex}}};\n");
    }

    fn coordinate(&self, point: Point) -> String {
        let place = (point - self.origin) * self.points_per_pixel * UNITS_PER_POINT;
        format!("({},{})", number(place.x), number(place.y))
    }

    fn length(&self, pixels: f64) -> String {
        format!("{}pt", number((pixels * self.points_per_pixel).max(LEAST)))
    }
}

#[cfg(test)]
mod tests {
    use super::super::Options;
    use super::*;

    #[test]
    fn nothing_in_a_title_can_end_its_comment() {
        assert_eq!(on_one_line("a\r\nb^^Mc%\\"), "a  b  Mc%\\");
    }

    #[test]
    fn each_colour_is_defined_once_and_before_its_use() {
        let options = Options {
            outer_shaded: Some(true),
            graph: true,
            targets: true,
            ..Options::default()
        };
        let tikz = Scene::of_two_squares(&options).to_tikz();
        for name in [
            "knotshade",
            "knotstrand0",
            "knotstrand1",
            "knottext",
            "knotpaper",
        ] {
            let definition = format!("\\definecolor{{{name}}}");
            assert_eq!(tikz.matches(&definition).count(), 1, "{name}");
            assert!(tikz.find(&definition) < tikz.find(name), "{name}");
        }
        assert!(!tikz.contains("knotnone"));
    }

    #[test]
    fn a_hairline_is_not_rounded_away() {
        let writer = Writer {
            out: String::new(),
            origin: Point::new(-10.0, -10.0),
            points_per_pixel: 0.5,
            theme: Theme::Light,
            defined: Vec::new(),
        };
        assert_eq!(writer.coordinate(Point::new(0.0, 10.0)), "(50,100)");
        assert_eq!(writer.length(5.0), "2.5pt");
        assert_eq!(writer.length(0.01), "0.1pt");
    }
}
