//! One mesh of triangles for all the discs and bands. Its first points are the wire's.

use super::circles::Circles;
use super::filling::Filling;
use super::film::Film;
use super::sides::Extent;
use crate::diagram::{Crossing, Dart, Side};
use crate::space::relief::Plan;
use crate::space::{Point, Wire};
use std::ops::Range;

/// The share of the shortest edge at a crossing that its band covers. It is under a half, so that
/// something is left between two bands.
const BAND_REACH: f64 = 0.32;
/// The steps across half a band.
const HALF_WIDTHS: Range<usize> = 3..10;

pub(super) type Triangle = [usize; 3];

pub(super) struct BandMesh {
    /// Lines across it, from one chord to the other. They start on the strand of its first slot.
    pub rows: Vec<Vec<usize>>,
    pub triangles: Vec<Triangle>,
}

pub(super) struct DiscMesh {
    /// Its circle, in the order of the walk.
    pub outline: Vec<usize>,
    pub inner: Range<usize>,
    pub triangles: Vec<Triangle>,
}

pub(super) struct Mesh {
    pub points: Vec<Point>,
    /// Where each point of a disc is when that is laid out flat.
    pub layout: Vec<Point>,
    /// The points of each edge.
    edges: Vec<Range<usize>>,
    pub bands: Vec<BandMesh>,
    pub discs: Vec<DiscMesh>,
}

impl Mesh {
    /// Straight bands on a wire over the plane, and discs that lie in it but for their rims.
    /// There is none if a chord crosses a strand.
    pub fn new(plan: &Plan, wire: &Wire, circles: &Circles, extents: &[Extent]) -> Option<Self> {
        let mut mesh = Self {
            points: wire.curves.concat(),
            layout: Vec::new(),
            edges: Vec::new(),
            bands: Vec::new(),
            discs: Vec::new(),
        };
        let mut start = 0;
        for edge in &plan.edges {
            mesh.edges.push(start..start + edge.len());
            start += edge.len();
        }

        for crossing in (0..plan.diagram.crossings()).map(Crossing) {
            mesh.add_band(plan, circles, crossing);
        }
        for (walk, &extent) in circles.walks.iter().zip(extents) {
            let outline = walk.iter().flat_map(|&side| mesh.rim(plan, circles, side));
            mesh.add_disc(outline.collect(), extent)?;
        }
        Some(mesh)
    }

    /// The number of the wire's points.
    pub fn on_wire(&self) -> usize {
        self.edges.iter().map(Range::len).sum()
    }

    pub fn triangles(&self) -> impl Iterator<Item = &Triangle> {
        let of_bands = self.bands.iter().flat_map(|band| &band.triangles);
        of_bands.chain(self.discs.iter().flat_map(|disc| &disc.triangles))
    }

    pub fn film(&self) -> Film {
        Film::new(&self.points, self.triangles())
    }

    /// The points of a side's edge, in the order in which it is walked.
    fn along(&self, side: Side) -> Vec<usize> {
        let points = self.edges[side.edge().0].clone();
        if side.is_left() {
            points.collect()
        } else {
            points.rev().collect()
        }
    }

    fn add_band(&mut self, plan: &Plan, circles: &Circles, crossing: Crossing) {
        let darts = circles.darts(crossing);
        let [a, b, c, d] = darts.map(|dart| self.along(plan.diagram.side_from(dart)));
        let fewest = a.len().min(b.len()).min(c.len()).min(d.len());
        let reach = (BAND_REACH * fewest as f64) as usize;
        let inwards = (0..reach).rev().map(|step| [a[step], b[step]]);
        let rungs: Vec<_> = inwards
            .chain((0..reach).map(|step| [c[step], d[step]]))
            .collect();

        let width = (self.points[rungs[0][0]] - self.points[rungs[0][1]]).length();
        let half = ((width / plan.pitch / 2.0) as usize).clamp(HALF_WIDTHS.start, HALF_WIDTHS.end);
        let rows: Vec<_> = rungs.iter().map(|&own| self.row(own, 2 * half)).collect();

        // These have the first strand on their boundary, running towards the crossing.
        let mut triangles = Vec::new();
        for pair in rows.windows(2) {
            for (near, far) in pair[0].windows(2).zip(pair[1].windows(2)) {
                triangles.push([near[0], far[0], far[1]]);
                triangles.push([near[0], far[1], near[1]]);
            }
        }
        if circles.leaves_by(plan.diagram, darts[0]) {
            triangles.iter_mut().for_each(|corners| corners.reverse());
        }
        self.bands.push(BandMesh { rows, triangles });
    }

    /// A straight line of new points between two old ones, with those.
    fn row(&mut self, [from, to]: [usize; 2], steps: usize) -> Vec<usize> {
        let mut row = vec![from];
        for step in 1..steps {
            row.push(self.points.len());
            let part = step as f64 / steps as f64;
            self.points
                .push(self.points[from].lerp(self.points[to], part));
        }
        row.push(to);
        row
    }

    /// The chord of a band that starts on the edge of this slot.
    pub fn chord(&self, circles: &Circles, dart: Dart) -> Vec<usize> {
        let rows = &self.bands[dart.crossing().0].rows;
        let [a, b, c, _] = circles.darts(dart.crossing());
        let is_near = dart == a || dart == b;
        let mut chord = rows[if is_near { 0 } else { rows.len() - 1 }].clone();
        if dart != a && dart != c {
            chord.reverse();
        }
        chord
    }

    /// What a side gives to its circle: its points between two bands, and the chord that follows.
    fn rim(&self, plan: &Plan, circles: &Circles, side: Side) -> Vec<usize> {
        let points = self.along(side);
        let [Some(start), Some(end)] = [side.other(), side].map(|own| plan.diagram.arrival(own))
        else {
            return points;
        };
        let reach = |dart: Dart| self.bands[dart.crossing().0].rows.len() / 2;
        let chord = self.chord(circles, end);
        let between = &points[reach(start) - 1..points.len() - reach(end)];
        [between, &chord[..chord.len() - 1]].concat()
    }

    fn add_disc(&mut self, outline: Vec<usize>, extent: Extent) -> Option<()> {
        let flat = |&point: &usize| kurbo::Point::new(self.points[point].x, self.points[point].y);
        let in_plane: Vec<_> = outline.iter().map(flat).collect();
        let turn_in = extent.turning_in(&in_plane);
        let laid_out: Vec<_> = in_plane.into_iter().map(&turn_in).collect();
        let filling = Filling::of(&laid_out)?;

        let inner = self.points.len()..self.points.len() + filling.inner.len();
        let level = |at: kurbo::Point| Point::new(at.x, at.y, 0.0);
        self.points
            .extend(filling.inner.iter().map(|&own| level(turn_in(own))));
        let indices: Vec<_> = outline.iter().copied().chain(inner.clone()).collect();
        self.layout.resize(inner.end, Point::zero());
        for (&index, at) in indices.iter().zip(laid_out.iter().chain(&filling.inner)) {
            self.layout[index] = level(*at);
        }

        let renumbered = |corners: &Triangle| corners.map(|corner| indices[corner]);
        self.discs.push(DiscMesh {
            triangles: filling.triangles.iter().map(renumbered).collect(),
            outline,
            inner,
        });
        Some(())
    }
}
