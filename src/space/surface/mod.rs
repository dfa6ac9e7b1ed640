//! Surfaces whose boundary is the link: those of the two shadings, and Seifert's.
//!
//! All three are made in one way. Each crossing gets a half-twisted band, and what is left of the
//! strands closes into circles. Each circle bounds a disc, and the mesh settles like a soap film.
//!
//! Discs over the plane would overlap where one circle is inside another, as the outer face's is
//! round all the rest. Then the diagram is wrapped round a sphere, and the discs become slices of
//! the ball, which lie apart.

mod chart;
mod circles;
mod embedding;
mod filling;
mod film;
mod lines;
mod mesh;
mod patch;
mod settling;
mod sides;

pub use patch::Patch;

use super::globe::Globe;
use super::relief::{Plan, Relief, with_room};
use super::{Point, Wire, Xyz};
use crate::diagram::{Crossing, Diagram};
use crate::error::{Result, refuse};
use crate::geometry::{Drawing, polyline};
use crate::shading::{OuterFace, Shading, top_slot};
use chart::Charts;
use circles::Circles;
use lines::Smoother;
use mesh::Mesh;
use patch::Normals;
use serde::Serialize;
use sides::extents;

/// The most crossings, or components. More take seconds, and nothing can be made out.
const LARGEST: usize = 200;

/// A way to keep a surface clear of itself.
#[derive(Clone, Copy)]
struct Attempt {
    /// The share of their usual rise that the strands get.
    boldness: f64,
    /// How steeply the discs may be drawn into the globe from their rims, if at all.
    slope: Option<f64>,
}

/// Each is less graceful than the one before, and surer to succeed.
const ATTEMPTS: [Attempt; 4] = [
    Attempt {
        boldness: 1.0,
        slope: None,
    },
    Attempt {
        boldness: 0.8,
        slope: Some(1.3),
    },
    Attempt {
        boldness: 0.5,
        slope: Some(1.6),
    },
    Attempt {
        boldness: 0.25,
        slope: Some(2.0),
    },
];

/// A globe's radius, as a share of the longer side of its picture.
const GLOBE_RADIUS: f64 = 0.42;

/// Which surface is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spanning {
    /// A disc for each shaded face. A face of a split diagram has one for each of its boundaries.
    Shading(OuterFace),
    /// A disc for each Seifert circle.
    Seifert,
}

/// One disc of a surface.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Disc {
    /// Its triangles.
    pub patch: Patch,
    /// In a shading's surface, its vertex of the signed graph, as an index into [`Shading::faces`].
    pub spin: Option<usize>,
    /// A point in its middle.
    pub centre: Xyz,
    /// A closed line just inside its circle.
    pub ring: Vec<Xyz>,
}

/// The half-twisted band at one crossing.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Band {
    /// Its triangles.
    pub patch: Patch,
    /// A line along it, between the centres of the discs that it joins: its edge of the graph.
    pub path: Vec<Xyz>,
}

/// Discs and bands, with the link as their boundary.
///
/// ```
/// use pottsknot::space::{Spanning, Surface};
/// use pottsknot::{Drawing, OuterFace, parse_link};
///
/// let trefoil = Drawing::of(&parse_link("3_1")?, &|_progress| ())?;
/// let moebius_band = Surface::of(&trefoil, Spanning::Shading(OuterFace::White))?;
/// assert_eq!((moebius_band.euler_characteristic(), moebius_band.genus()), (0, None));
/// assert_eq!(Surface::of(&trefoil, Spanning::Seifert)?.genus(), Some(1));
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Surface {
    /// The boundary.
    pub wire: Wire,
    /// One for each circle.
    pub discs: Vec<Disc>,
    /// One for each crossing, in their order.
    pub bands: Vec<Band>,
    /// Whether it is orientable.
    pub is_two_sided: bool,
    /// The number of its connected pieces.
    pub pieces: usize,
}

impl Surface {
    /// The surface over a drawing, of at most 200 crossings. A cramped one is laid out afresh.
    /// Refused if no shape is found in which it does not pass through itself.
    pub fn of(drawing: &Drawing, spanning: Spanning) -> Result<Self> {
        let diagram = drawing.diagram();
        if diagram.crossings().max(diagram.components()) > LARGEST {
            refuse!("Surfaces are shown for up to {LARGEST} crossings and components.");
        }
        let shading = match spanning {
            Spanning::Shading(outer) => Some(Shading::of(diagram, outer)),
            Spanning::Seifert => None,
        };
        let circles = Circles::new(diagram, band_slots(diagram, shading.as_ref()));
        match with_room(drawing, |plan| Self::over(plan, &circles, shading.as_ref())) {
            Some(surface) => Ok(surface),
            None => {
                refuse!("No room was found for this surface to lie clear of itself. Try Simplify.")
            }
        }
    }

    /// χ: the discs less the bands.
    pub fn euler_characteristic(&self) -> i64 {
        self.discs.len() as i64 - self.bands.len() as i64
    }

    /// The number of its handles, if it is two-sided.
    pub fn genus(&self) -> Option<usize> {
        // Each piece, with its boundaries capped by discs, has χ = 2 − 2g.
        let capped = self.euler_characteristic() + self.wire.curves.len() as i64;
        (self.is_two_sided).then(|| (self.pieces as i64 - capped / 2) as usize)
    }

    fn over(plan: &Plan, circles: &Circles, shading: Option<&Shading>) -> Option<Self> {
        let (wire, mesh) = spanned(plan, circles)?;
        let normals = Normals::of(&mesh);
        let smoother = Smoother::new(&mesh.points, &normals.lines);
        let charts = Charts::of(&mesh);
        let mut discs = Vec::new();
        for (disc, walk) in mesh.discs.iter().zip(&circles.walks) {
            let faces = [walk[0], walk[0].other()].map(|side| plan.diagram.faces().along(side));
            discs.push(Disc {
                patch: normals.patch(&disc.triangles),
                spin: shading
                    .and_then(|own| own.faces.iter().position(|face| faces.contains(face))),
                centre: mesh.points[charts.centre(disc)].to_array(),
                ring: smoother.smoothed(charts.ring(disc)),
            });
        }

        let mut bands = Vec::new();
        for (crossing, band) in mesh.bands.iter().enumerate() {
            let [near, _, far, _] = circles.darts(Crossing(crossing));
            let disc_at = |dart| &mesh.discs[circles.of_edge[plan.diagram.edge_at(dart).0]];
            let middle: Vec<_> = band.rows.iter().map(|row| row[row.len() / 2]).collect();
            let last = middle.len() - 1;

            let mut path = charts.spoke(disc_at(near), middle[0]);
            path.extend(middle[1..last].iter().map(|&point| mesh.points[point]));
            path.extend(charts.spoke(disc_at(far), middle[last]).into_iter().rev());
            bands.push(Band {
                patch: normals.patch(&band.triangles),
                path: smoother.smoothed(path),
            });
        }

        Some(Self {
            wire,
            discs,
            bands,
            is_two_sided: circles.are_coherent,
            pieces: plan.diagram.pieces(),
        })
    }
}

/// For each crossing, the slot that one of its band's corners follows. They are the shaded ones, or
/// for Seifert's surface those to the left and right when both strands point up.
fn band_slots(diagram: &Diagram, shading: Option<&Shading>) -> Vec<usize> {
    let slot = |crossing: usize| match shading {
        Some(shading) => shading.edges[crossing].slot,
        None => top_slot(diagram.sign(Crossing(crossing))) + 1,
    };
    (0..diagram.crossings()).map(slot).collect()
}

/// The globe on which the edges are spread evenly.
fn globe_for(plan: &Plan) -> Globe {
    let samples = plan.edges.iter().flat_map(|own| polyline::divided(own, 4));
    let size = polyline::bounds(&plan.edges.concat()).size().max_side();
    Globe::balancing(&samples.collect::<Vec<_>>(), GLOBE_RADIUS * size)
}

/// A wire and a film on it that does not pass through itself.
fn spanned(plan: &Plan, circles: &Circles) -> Option<(Wire, Mesh)> {
    let extents = extents(plan, circles);
    let is_nested = extents.iter().any(|own| !own.is_plain());
    let globe = is_nested.then(|| globe_for(plan));

    ATTEMPTS.into_iter().find_map(|attempt| {
        let mut wire = Relief::new(plan, globe, attempt.boldness).wire()?;
        let mut mesh = Mesh::new(plan, &wire, circles, &extents)?;
        let refuge = match globe {
            Some(globe) => fit_in_globe(&mut mesh, globe, attempt.slope),
            None => {
                mesh.stretch_discs();
                None
            }
        };

        // The mesh's first points are the wire's, which has been wrapped with it.
        for (own, moved) in wire.curves.iter_mut().flatten().zip(&mesh.points) {
            *own = *moved;
        }
        mesh.settle(refuge.as_deref()).then_some((wire, mesh))
    })
}

/// Wraps a mesh round a globe, and draws its discs across the inside. With a slope, it gives the
/// mesh's refuge, in which the discs are sunk clear of each other.
fn fit_in_globe(mesh: &mut Mesh, globe: Globe, slope: Option<f64>) -> Option<Vec<Point>> {
    globe.wrap(&mut mesh.points);
    let mut refuge = slope.map(|own| mesh.sunk(own));
    mesh.stretch_discs();

    // A link that keeps near the equator would leave its discs no room.
    let stretch = globe.stretch_for(&mesh.points[..mesh.on_wire()]);
    for point in mesh.points.iter_mut().chain(refuge.iter_mut().flatten()) {
        point.z *= stretch;
    }
    refuge
}
