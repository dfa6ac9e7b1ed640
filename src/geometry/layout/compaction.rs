//! Coordinates for an orthogonal drawing of which only the headings are known.
//!
//! Each node has two unknowns, its x and its height. A horizontal leg says that its ends have the
//! same height, and that one is at least a unit further east than the other; a vertical leg says
//! the like. Unknowns that must be equal are merged into a *line*, and the rest of what the legs
//! say is an order among the lines, which longest paths turn into numbers.
//!
//! That is enough if all faces are rectangles. In any other face two legs could still run into each
//! other, so rectangles are first cut off it, wherever a right turn is followed by two left turns:
//!
//! ```text
//!                       ← e ──┐
//!       the face              │       Prolonging a to meet d cuts off the rectangle
//!   ── a →──┐ · · · · · · · · │ d     beneath. For the two to meet, e must lie beyond
//!           │ b               ↑       a, and that is added to the order. The outline
//!           └────── c →───────┘       then goes on as a, d, e.
//! ```
//!
//! **Invariant.** An outline turns by a quarter between each leg and the next, and a cut keeps the
//! sum of its turns. So an inner face ends as a rectangle, and the outer face with no pocket.

use super::indices::Node;
use crate::algebra::Partition;
use kurbo::Point;

/// East, north, west or south: 0 to 3 quarter turns to the left of east.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Heading(i32);

impl Heading {
    pub const EAST: Self = Self(0);
    const NORTH: Self = Self(1);
    const WEST: Self = Self(2);

    /// The heading after so many quarter turns to the left, or to the right if negative.
    pub fn turned(self, quarters: i32) -> Self {
        Self((self.0 + quarters).rem_euclid(4))
    }

    fn left(self) -> Self {
        self.turned(1)
    }

    fn right(self) -> Self {
        self.turned(-1)
    }

    /// The coordinate that changes on the way.
    fn axis(self) -> Axis {
        if self == Self::EAST || self == Self::WEST {
            Axis::X
        } else {
            Axis::Height
        }
    }

    /// Whether that coordinate grows.
    fn is_increasing(self) -> bool {
        self == Self::EAST || self == Self::NORTH
    }
}

/// A straight side of a face. It ends where the next one starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leg {
    pub start: Node,
    pub heading: Heading,
}

#[derive(Clone, Copy)]
enum Axis {
    X,
    /// Northwards, which is against the screen's y.
    Height,
}

impl Axis {
    /// The number of this coordinate of `node` among all the unknowns.
    fn unknown(self, node: Node) -> usize {
        match self {
            Self::X => 2 * node.0,
            Self::Height => 2 * node.0 + 1,
        }
    }
}

/// The demand that `to` lie at least one unit further along `heading` than `from`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Advance {
    from: Node,
    to: Node,
    heading: Heading,
}

/// A class of unknowns that are equal: a horizontal or vertical line of the drawing.
#[derive(Clone, Copy)]
struct Line(usize);

/// The demand that one line come at least one unit before another.
#[derive(Clone, Copy)]
struct Precedence {
    earlier: Line,
    later: Line,
}

impl Precedence {
    fn reversed(self) -> Self {
        Self {
            earlier: self.later,
            later: self.earlier,
        }
    }
}

/// A point for each node, given the outline of every face, walked with the face on the left.
pub fn compact(node_count: usize, outlines: Vec<Vec<Leg>>) -> Vec<Point> {
    let mut equal = Partition::new(2 * node_count);
    let mut advances = Vec::new();
    for outline in outlines {
        for (k, &Leg { start, heading }) in outline.iter().enumerate() {
            let end = outline[(k + 1) % outline.len()].start;
            let across = heading.left().axis();
            equal.join(across.unknown(start), across.unknown(end));
            advances.push(Advance {
                from: start,
                to: end,
                heading,
            });
        }
        cut_off_rectangles(outline, &mut advances);
    }

    let lines = equal.classes();
    let line = |axis: Axis, node: Node| Line(lines.of[axis.unknown(node)]);
    let mut order = Vec::new();
    for Advance { from, to, heading } in advances {
        let along = Precedence {
            earlier: line(heading.axis(), from),
            later: line(heading.axis(), to),
        };
        order.push(if heading.is_increasing() {
            along
        } else {
            along.reversed()
        });
    }

    let levels = levels(lines.count, &order);
    let point = |node: Node| {
        let x = levels[line(Axis::X, node).0];
        let height = levels[line(Axis::Height, node).0];
        Point::new(x, -height)
    };
    (0..node_count).map(Node).map(point).collect()
}

/// Makes every cut that `outline` allows, and adds what each demands to `advances`.
fn cut_off_rectangles(mut outline: Vec<Leg>, advances: &mut Vec<Advance>) {
    let mut at = 0;
    let mut tried_since_cut = 0;
    while outline.len() > 4 && tried_since_cut < outline.len() {
        let [a, b, c, d, e] = [0, 1, 2, 3, 4].map(|k| outline[(at + k) % outline.len()]);
        let is_pocket = b.heading == a.heading.right()
            && c.heading == b.heading.left()
            && d.heading == c.heading.left();

        if is_pocket {
            advances.push(Advance {
                from: a.start,
                to: e.start,
                heading: d.heading,
            });
            // Leg d keeps its old start, which still names the line that it lies on.
            outline.rotate_left(at);
            outline.drain(1..3);
            // The new left turn from a to d may complete a pocket that starts two legs before a.
            at = outline.len() - 2;
            tried_since_cut = 0;
        } else {
            at = (at + 1) % outline.len();
            tried_since_cut += 1;
        }
    }
}

/// A coordinate for each line: halfway between everything pushed one way and everything pushed the
/// other. Both of those keep the order, so their mean does too, and it looks better balanced.
fn levels(line_count: usize, order: &[Precedence]) -> Vec<f64> {
    let reversed: Vec<_> = order.iter().map(|pair| pair.reversed()).collect();
    let before = longest_paths(line_count, order);
    let after = longest_paths(line_count, &reversed);
    before
        .iter()
        .zip(after)
        .map(|(before, after)| (before - after) / 2.0)
        .collect()
}

/// The length of the longest path of precedences that ends at each line.
fn longest_paths(line_count: usize, order: &[Precedence]) -> Vec<f64> {
    let mut successors = vec![Vec::new(); line_count];
    let mut waiting_for = vec![0; line_count];
    for &Precedence { earlier, later } in order {
        successors[earlier.0].push(later);
        waiting_for[later.0] += 1;
    }

    // A line is ready once all its predecessors are done, and its length is then final.
    let mut lengths = vec![0f64; line_count];
    let mut ready: Vec<_> = (0..line_count)
        .map(Line)
        .filter(|line| waiting_for[line.0] == 0)
        .collect();
    while let Some(earlier) = ready.pop() {
        for &later in &successors[earlier.0] {
            lengths[later.0] = lengths[later.0].max(lengths[earlier.0] + 1.0);
            waiting_for[later.0] -= 1;
            if waiting_for[later.0] == 0 {
                ready.push(later);
            }
        }
    }
    debug_assert!(
        waiting_for.iter().all(|&count| count == 0),
        "the order has no cycle"
    );
    lengths
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An outline through nodes 0, 1, 2, … with headings such as "ENWS".
    fn outline(compass: &str) -> Vec<Leg> {
        let leg = |(k, letter): (usize, char)| Leg {
            start: Node(k),
            heading: Heading("ENWS".find(letter).unwrap() as i32),
        };
        compass.chars().enumerate().map(leg).collect()
    }

    #[test]
    fn a_rectangle_becomes_a_unit_square() {
        let square = [(-0.5, 0.5), (0.5, 0.5), (0.5, -0.5), (-0.5, -0.5)].map(Point::from);
        assert_eq!(compact(4, vec![outline("ENWS")]), square);
    }

    #[test]
    fn the_pocket_of_the_sketch_puts_e_north_of_a() {
        let mut advances = Vec::new();
        cut_off_rectangles(outline("ESENWS"), &mut advances);
        assert_eq!(
            advances,
            [Advance {
                from: Node(0),
                to: Node(4),
                heading: Heading::NORTH
            }]
        );
    }

    #[test]
    fn the_notch_of_a_u_keeps_clear_of_its_base() {
        // Leg 0 is the base and leg 4 the floor of the notch. No leg joins their heights.
        let points = compact(8, vec![outline("ENWSWNWS")]);
        assert!(points[0].y - points[4].y >= 1.0);
    }
}
