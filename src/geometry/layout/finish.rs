//! The last stage of layout: from placed meshes to a [`Drawing`] that is known to be right.
//!
//! Rounding the segments into curves, and the curves on to the grid, could add or lose a crossing
//! where strands crowd. So the diagram is read back from the finished curves, exactly, and they are
//! kept only if it is the one asked for. Otherwise a more cautious finish is tried.

use super::mesh::Mesh;
use super::{arrange, spline};
use crate::diagram::Diagram;
use crate::geometry::shadow::Shadow;
use crate::geometry::{Drawing, SPACING, Spot, polyline};
use kurbo::{Affine, Point};

/// Pixels in one unit of a mesh, which is about the length of a short edge. More leaves more room
/// for gaps and labels, and takes more vertices.
const UNIT: f64 = 66.0;
/// A smaller picture is enlarged to this many pixels, so that its lines do not look heavy.
const LEAST_SIZE: f64 = 500.0;
/// About the most vertices in a picture, which keeps its document well below the limit for text.
const MOST_VERTICES: f64 = 120_000.0;

/// One way to make curves of the meshes.
#[derive(Clone, Copy)]
struct Finish {
    /// How freely the curves round the segments, from 0 to 1. Less strays less, and looks stiffer.
    slack: f64,
    /// An enlargement, which makes the grid finer beside the picture and adds no vertices.
    zoom: f64,
}

/// From the best looking to the most cautious.
const FINISHES: [Finish; 4] = [
    Finish {
        slack: 1.0,
        zoom: 1.0,
    },
    Finish {
        slack: 0.5,
        zoom: 1.0,
    },
    Finish {
        slack: 0.2,
        zoom: 4.0,
    },
    Finish {
        slack: 0.2,
        zoom: 30.0,
    },
];

/// Curves through `meshes`, one mesh for each piece of `diagram`, if any read back as `diagram`.
pub fn drawing(diagram: &Diagram, meshes: &[Mesh]) -> Option<Drawing> {
    FINISHES
        .into_iter()
        .find_map(|finish| read_back(curves(diagram, meshes, finish), diagram))
}

/// A closed curve on the grid for each component, with the whole centred on the origin.
fn curves(diagram: &Diagram, meshes: &[Mesh], finish: Finish) -> Vec<Vec<Spot>> {
    let mut paths = vec![Vec::new(); diagram.edges()];
    for mesh in meshes {
        spline::trace(mesh, finish.slack, &mut paths);
    }
    let bounds = arrange::arrange(diagram, &mut paths);

    let scale = UNIT.max(LEAST_SIZE / bounds.size().max_side());
    let to_pixels = Affine::translate(-bounds.center().to_vec2()).then_scale(scale);
    let length: f64 = paths
        .iter()
        .map(|path| polyline::length(path) * scale)
        .sum();
    let spacing = SPACING.max(length / MOST_VERTICES);

    let on_grid =
        |point: Point| Spot::near(Point::new(point.x * finish.zoom, point.y * finish.zoom));
    let mut curves = Vec::new();
    for component in 0..diagram.components() {
        let ring = spline::sample(&paths[diagram.edges_of(component)], to_pixels, spacing);
        curves.push(ring.into_iter().map(on_grid).collect());
    }
    curves
}

/// The drawing of `curves` with the overs and unders of `diagram`, if it shows that diagram.
fn read_back(curves: Vec<Vec<Spot>>, diagram: &Diagram) -> Option<Drawing> {
    let shadow = Shadow::settle(curves).ok()?;
    if shadow.meetings.len() != diagram.crossings() {
        return None;
    }
    Drawing::new(shadow, &diagram.code().first_over())
        .ok()?
        .showing(diagram)
}

#[cfg(test)]
mod tests {
    use super::super::orthogonal;
    use super::*;
    use crate::algebra::Random;
    use crate::notation::braid_closure;

    fn orthogonal_meshes(diagram: &Diagram) -> Vec<Mesh> {
        let mut meshes = Mesh::of_pieces(diagram);
        for mesh in meshes.iter_mut().filter(|mesh| mesh.has_crossings()) {
            orthogonal::embed(mesh);
        }
        meshes
    }

    #[test]
    fn an_orthogonal_drawing_needs_no_relaxing() {
        let mut random = Random::new(2);
        for _ in 0..200 {
            let strands = 2 + random.below(8);
            let letters = 1 + random.below(30);
            let word: Vec<_> = (0..letters)
                .map(|_| 1 + random.below(strands - 1) as i64)
                .collect();
            let diagram = braid_closure(strands, &word).unwrap();
            assert!(
                drawing(&diagram, &orthogonal_meshes(&diagram)).is_some(),
                "{word:?}"
            );
        }
    }

    #[test]
    fn a_reflected_mesh_does_not_read_back() {
        let trefoil = braid_closure(2, &[1, 1, 1]).unwrap();
        let mut meshes = orthogonal_meshes(&trefoil);
        for point in &mut meshes[0].points {
            point.x = -point.x;
        }
        assert!(drawing(&trefoil, &meshes).is_none());
    }
}
