//! Filling a simple polygon with well-shaped triangles.

use crate::geometry::polyline;
use crate::geometry::region::Region;
use kurbo::Point;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

/// The distance between inner points, in sides of the outline, unless there would be too many.
const PITCH: f64 = 1.3;
const MOST_POINTS: f64 = 2500.0;
/// An inner point keeps this many pitches from the outline.
const CLEARANCE: f64 = 0.65;

pub(super) struct Filling {
    /// At least one.
    pub inner: Vec<Point>,
    /// Indices into the outline and then the inner points. They turn as the outline does.
    pub triangles: Vec<[usize; 3]>,
}

impl Filling {
    /// None if the outline meets itself.
    pub fn of(outline: &[Point]) -> Option<Self> {
        let usual_side = polyline::length(outline) / outline.len() as f64;
        let pitch = (PITCH * usual_side).max((polyline::area(outline).abs() / MOST_POINTS).sqrt());
        let inner = inner_points(outline, pitch);
        let points = [outline, &inner].concat();

        let mut mesh = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
        let mut handles = Vec::new();
        for point in &points {
            handles.push(mesh.insert(Point2::new(point.x, point.y)).ok()?);
        }
        if mesh.num_vertices() != points.len() {
            return None;
        }
        for from in 0..outline.len() {
            let to = (from + 1) % outline.len();
            if mesh.try_add_constraint(handles[from], handles[to]).len() != 1 {
                return None;
            }
        }

        // Spade has a triangle on the left of its sides with y pointing up, and `area` has y down.
        let is_clockwise = polyline::area(outline) > 0.0;
        let first = mesh.get_edge_from_neighbors(handles[0], handles[1])?;
        let mut entrances = vec![if is_clockwise { first.rev() } else { first }];
        let mut triangles = Vec::new();
        let mut is_taken = vec![false; mesh.num_all_faces()];
        while let Some(entrance) = entrances.pop() {
            let face = entrance.face().as_inner()?;
            if std::mem::replace(&mut is_taken[face.index()], true) {
                continue;
            }
            let mut corners = face.vertices().map(|vertex| vertex.index());
            if is_clockwise {
                corners.reverse();
            }
            triangles.push(corners);
            let sides = face.adjacent_edges().into_iter();
            entrances.extend(
                sides
                    .filter(|side| !side.is_constraint_edge())
                    .map(|side| side.rev()),
            );
        }
        // By Euler's formula, a disc has this many.
        let is_disc = triangles.len() == outline.len() + 2 * inner.len() - 2;
        is_disc.then_some(Self { inner, triangles })
    }
}

/// The points of a lattice of equilateral triangles that are well inside, or else any one point.
fn inner_points(outline: &[Point], pitch: f64) -> Vec<Point> {
    let region = Region {
        rings: vec![outline.to_vec()],
    };
    let border = polyline::closed(outline);
    let bounds = region.bounds();
    let row_height = pitch * 3_f64.sqrt() / 2.0;

    let mut points = Vec::new();
    for row in 1..=(bounds.height() / row_height) as usize {
        let y = bounds.y0 + row as f64 * row_height;
        let shift = (row % 2) as f64 / 2.0;
        for chord in region.cuts(y).chunks_exact(2) {
            let [first, last] = [chord[0], chord[1]].map(|x| (x / pitch - shift).ceil() as i64);
            let in_row = (first..last).map(|column| Point::new((column as f64 + shift) * pitch, y));
            points
                .extend(in_row.filter(|&own| polyline::distance(&border, own) > CLEARANCE * pitch));
        }
    }
    if points.is_empty() {
        points.push(region.roomiest().0);
    }
    points
}
