//! A smooth picture for any diagram.
//!
//! Each connected piece becomes a mesh of short segments, starts from a Tutte or an orthogonal embedding, relaxes as an elastic
//! string round inflated faces, and is turned upright and splined. The pieces are then set side by side or inside
//! one another. The diagram is read back from the result and must be the same. Same input, same picture.

mod arrange;
mod cholesky;
mod energy;
mod mesh;
mod orthogonal;
mod pose;
mod relax;
mod spline;
mod tutte;

use super::shadow::Shadow;
use super::{Drawing, SPACING, Spot, polyline};
use crate::algebra::Progress;
use crate::diagram::Diagram;
use crate::error::{LinkError, Result, refuse};
use crate::limits;
use kurbo::{Affine, Point};
use mesh::Mesh;

/// Pixels in one unit of a relaxed mesh, where edges are about one unit long.
const UNIT: f64 = 66.0;
/// Small pictures are enlarged to this many pixels.
const LEAST_SIZE: f64 = 500.0;
/// About the most points in a picture, which keeps its document well below the limit for text.
const MOST_POINTS: f64 = 120_000.0;

impl Drawing {
    /// Lays out `diagram`, keeping its outer face and the nesting of its pieces.
    pub fn of(diagram: &Diagram, progress: Progress) -> Result<Self> {
        Self::lay_out(diagram, None, progress)
    }

    /// This diagram laid out afresh, turned to match the present picture as well as it can.
    pub fn tidied(&self, progress: Progress) -> Result<Self> {
        Self::lay_out(self.diagram(), Some(self), progress)
    }

    fn lay_out(diagram: &Diagram, like: Option<&Self>, progress: Progress) -> Result<Self> {
        let size = diagram.crossings().max(diagram.components());
        if size > limits::CROSSINGS_DRAWN {
            let what = if size == diagram.crossings() {
                "crossings"
            } else {
                "components"
            };
            refuse!("This diagram has {size} {what}; pictures are drawn up to 2,000.");
        }
        let mut meshes = Mesh::of_pieces(diagram);
        let old_paths = like.map(Self::edge_paths);
        let mut done = 0.0;
        for mesh in meshes.iter_mut().filter(|mesh| !mesh.crossings.is_empty()) {
            let share = mesh.crossings.len() as f64 / diagram.crossings() as f64;
            let report = |part: f64| progress(done + share * part);
            if !(tutte::embed(mesh) && relax::relax(mesh, &report)) {
                orthogonal::embed(mesh);
                relax::relax(mesh, &report);
            }
            pose::turn(mesh, old_paths.as_deref());
            done += share;
        }
        if let Some(drawing) = Self::traced(diagram, &meshes) {
            return Ok(drawing);
        }
        // Relaxing has pressed strands together. Left as it is, an orthogonal drawing keeps them apart.
        meshes
            .iter_mut()
            .filter(|mesh| !mesh.crossings.is_empty())
            .for_each(orthogonal::embed);
        Self::traced(diagram, &meshes)
            .ok_or_else(|| LinkError::new("This diagram's pieces are nested too deeply to draw."))
    }

    /// Curves through the meshes, if they read back as `diagram`.
    fn traced(diagram: &Diagram, meshes: &[Mesh]) -> Option<Self> {
        let first_over = diagram.code().first_over();
        // Where strands crowd, a spline may stray or the grid be too coarse: follow the mesh closer, draw larger.
        for (slack, zoom) in [(1.0, 1.0), (0.5, 1.0), (0.2, 4.0), (0.2, 30.0)] {
            let mut paths = vec![Vec::new(); diagram.edges()];
            meshes
                .iter()
                .for_each(|mesh| spline::trace(mesh, slack, &mut paths));
            let bounds = arrange::arrange(diagram, &mut paths);
            let scale = UNIT.max(LEAST_SIZE / bounds.size().max_side());
            let centred = Affine::translate(-bounds.center().to_vec2()).then_scale(scale);
            let length: f64 = paths
                .iter()
                .map(|path| polyline::length(path) * scale)
                .sum();
            let spacing = SPACING.max(length / MOST_POINTS);
            let curve = |component: usize| -> Vec<Spot> {
                let ring = spline::sample(&paths[diagram.edges_of(component)], centred, spacing);
                ring.into_iter()
                    .map(|p| Spot::near(Point::new(p.x * zoom, p.y * zoom)))
                    .collect()
            };
            let shadow = Shadow::settle((0..diagram.components()).map(curve).collect());
            let shadow = shadow
                .ok()
                .filter(|shadow| shadow.meetings.len() == first_over.len());
            if let Some(drawing) =
                shadow.and_then(|shadow| Self::new(shadow, &first_over).ok()?.showing(diagram))
            {
                return Some(drawing);
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Random;

    #[test]
    fn an_orthogonal_drawing_needs_no_relaxing() {
        let mut random = Random::new(2);
        for _ in 0..200 {
            let strands = 2 + random.below(8);
            let word: Vec<_> = (0..1 + random.below(30))
                .map(|_| 1 + random.below(strands - 1) as i64)
                .collect();
            let diagram = crate::notation::braid_closure(strands, &word).unwrap();
            let mut meshes = Mesh::of_pieces(&diagram);
            meshes
                .iter_mut()
                .filter(|mesh| !mesh.crossings.is_empty())
                .for_each(orthogonal::embed);
            assert!(Drawing::traced(&diagram, &meshes).is_some(), "{word:?}");
        }
    }
}
