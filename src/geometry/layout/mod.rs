//! A smooth picture for any diagram.
//!
//! Each connected piece becomes a mesh of short segments, starts from a Tutte embedding, relaxes as an elastic
//! string round inflated faces, and is turned upright and splined. The pieces are then set side by side or inside
//! one another. The diagram is read back from the result and must be the same. Same input, same picture.

mod arrange;
mod cholesky;
mod energy;
mod mesh;
mod pose;
mod relax;
mod spline;
mod start;

use super::shadow::Shadow;
use super::{Drawing, Spot};
use crate::algebra::Progress;
use crate::diagram::Diagram;
use crate::error::{Result, refuse};
use crate::limits;
use kurbo::{Affine, Point};
use mesh::Mesh;

/// Pixels in one unit of a relaxed mesh, where edges are about one unit long.
const UNIT: f64 = 66.0;
/// Small pictures are enlarged to this many pixels.
const LEAST_SIZE: f64 = 500.0;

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
            let what = if size == diagram.crossings() { "crossings" } else { "components" };
            refuse!("This diagram has {size} {what}; pictures are drawn up to 2,000.");
        }
        let mut meshes = Mesh::of_pieces(diagram);
        let old_paths = like.map(Self::edge_paths);
        let mut done = 0.0;
        for mesh in meshes.iter_mut().filter(|mesh| !mesh.crossings.is_empty()) {
            let share = mesh.crossings.len() as f64 / diagram.crossings() as f64;
            start::embed(mesh);
            relax::relax(mesh, &|part| progress(done + share * part));
            pose::turn(mesh, old_paths.as_deref());
            done += share;
        }
        let first_over = diagram.code().first_over();
        // Where strands crowd, a spline may stray or the grid be too coarse: follow the mesh closer, draw larger.
        for (slack, zoom) in [(1.0, 1.0), (0.5, 1.0), (0.2, 4.0), (0.0, 30.0), (0.0, 300.0)] {
            let mut paths = vec![Vec::new(); diagram.edges()];
            meshes.iter().for_each(|mesh| spline::trace(mesh, slack, &mut paths));
            let bounds = arrange::arrange(diagram, &mut paths);
            let scale = UNIT.max(LEAST_SIZE / bounds.size().max_side());
            let centred = Affine::translate(-bounds.center().to_vec2()).then_scale(scale);
            let curve = |component: usize| -> Vec<Spot> {
                let ring = spline::sample(&paths[diagram.edges_of(component)], centred, slack > 0.0);
                ring.into_iter().map(|p| Spot::near(Point::new(p.x * zoom, p.y * zoom))).collect()
            };
            let shadow = Shadow::settle((0..diagram.components()).map(curve).collect());
            let shadow = shadow.ok().filter(|shadow| shadow.meetings.len() == first_over.len());
            if let Some(drawing) = shadow.and_then(|shadow| Self::new(shadow, &first_over).ok()?.showing(diagram)) {
                return Ok(drawing);
            }
        }
        refuse!("This diagram is nested too deeply to draw.")
    }
}
