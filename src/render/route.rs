//! Paths from the corners of a face to its vertex, which stay inside the face.
//!
//! Most faces are plump, and one arc from each corner will do. Where no arc fits, the path is found
//! on a [`Raster`] of the face and then smoothed:
//!
//! ```text
//!   ┌──────────────────┐
//!   │  ╭┄┄┄┄┄┄ V ┄┄┄┄┄ a      From a, an arc reaches the vertex V. From b, any arc
//!   │  ┊  ┌────────────┘      would cut across the notch, so its path goes round.
//!   │  ┊  └────────────┐
//!   │  ╰┄┄┄┄┄┄┄┄┄┄┄┄┄┄ b
//!   └──────────────────┘
//! ```
//!
//! **Invariant.** Every corner gets a path, which starts exactly at the corner and ends exactly at
//! the vertex. If the face is too thin for the raster to find a way, that path is an arc after all,
//! and may leave the face: a flawed picture is better than none.

use super::raster::Raster;
use super::source::Corner;
use crate::geometry::polyline;
use crate::geometry::region::Region;
use kurbo::{ParamCurve, Point, QuadBez};
use std::cell::RefCell;
use std::collections::VecDeque;

/// How many faces are remembered: enough for both shadings of any diagram that is dragged with its
/// graphs. More would lengthen the search for each.
const REMEMBERED: usize = 400;
/// How far an arc holds to its corner's bisector, as a share of the distance to the vertex. The
/// first looks best; a wider and a tighter one are tried if it does not fit.
const LEADS: [f64; 3] = [0.45, 0.75, 0.25];
/// The straight steps in an arc. More would test it more finely, and cost time.
const STEPS_IN_ARC: u8 = 7;
/// The space that an arc needs on each side, in pixels. More sends more paths to the slow raster.
const ARC_CLEARANCE: f64 = 6.0;
/// In a small face it needs only this share of the room at the vertex.
const ARC_CLEARANCE_SHARE: f64 = 0.25;
/// The share of that room which even the shortest path on the raster keeps from the strands.
const LEAST_CLEARANCE: f64 = 0.2;
/// The further share that the longest keeps. More parts the paths better, and lengthens them.
const EXTRA_CLEARANCE: f64 = 0.6;

/// Where a face's vertex is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Vertex {
    pub at: Point,
    /// The radius of the free space round it.
    pub room: f64,
}

/// Which kind of face is to be routed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Site {
    /// A bounded face, whose vertex goes at its roomiest spot.
    Inner,
    /// The outer face, whose first ring is the frame and whose vertex is given.
    Outer(Vertex),
}

/// A face's vertex, and the path to it from each corner.
#[derive(Clone, Debug)]
pub(super) struct Star {
    pub vertex: Vertex,
    /// In the order of the corners.
    pub paths: Vec<Vec<Point>>,
}

/// A star that has been routed.
struct Remembered {
    /// The face's outline and corners. An outer vertex follows from the frame, so it is left out.
    key: Vec<Point>,
    star: Star,
}

thread_local! {
    /// The stars last asked for, newest first.
    static RECENT: RefCell<VecDeque<Remembered>> = const { RefCell::new(VecDeque::new()) };
}

impl Star {
    /// The star of a face. A drag leaves most faces as they were, so recent ones are remembered.
    pub fn new(region: &Region, site: Site, corners: &[Corner]) -> Self {
        let mut key = region.rings.concat();
        for corner in corners {
            key.extend([corner.at, corner.bisector.to_point()]);
        }

        RECENT.with_borrow_mut(|recent| {
            let position = recent.iter().position(|entry| entry.key == key);
            let star = match position.and_then(|position| recent.remove(position)) {
                Some(entry) => entry.star,
                None => Self::routed(region, site, corners),
            };
            recent.truncate(REMEMBERED);
            recent.push_front(Remembered {
                key,
                star: star.clone(),
            });
            star
        })
    }

    fn routed(region: &Region, site: Site, corners: &[Corner]) -> Self {
        let (vertex, walls) = match site {
            Site::Inner => {
                let (at, room) = region.roomiest();
                (Vertex { at, room }, &region.rings[..])
            }
            // The frame is no obstacle to keep clear of.
            Site::Outer(vertex) => (vertex, &region.rings[1..]),
        };

        let mut paths: Vec<_> = match site {
            Site::Inner => corners
                .iter()
                .map(|&corner| fitting_arc(region, corner, vertex))
                .collect(),
            // Paths must nest round the whole diagram, which arcs would not do.
            Site::Outer(_) => vec![None; corners.len()],
        };
        if paths.iter().any(Option::is_none) {
            let raster = Raster::new(region, walls, vertex.at, vertex.room);
            add_detours(&raster, corners, vertex, &mut paths);
        }

        let or_any_arc = |(path, &corner): (Option<Vec<Point>>, &Corner)| {
            path.unwrap_or_else(|| arc(corner, vertex, LEADS[0]))
        };
        Self {
            vertex,
            paths: paths.into_iter().zip(corners).map(or_any_arc).collect(),
        }
    }
}

/// The parabola that leaves `corner` along its bisector, and ends at `vertex`.
fn arc(corner: Corner, vertex: Vertex, lead: f64) -> Vec<Point> {
    let control = corner.at + corner.bisector * corner.at.distance(vertex.at) * lead;
    let curve = QuadBez::new(corner.at, control, vertex.at);
    (0..=STEPS_IN_ARC)
        .map(|step| curve.eval(f64::from(step) / f64::from(STEPS_IN_ARC)))
        .collect()
}

/// The first arc that has some of the face on both sides all the way, if any has.
fn fitting_arc(region: &Region, corner: Corner, vertex: Vertex) -> Option<Vec<Point>> {
    let clearance = (vertex.room * ARC_CLEARANCE_SHARE).min(ARC_CLEARANCE);
    let middle_is_clear = |three: &[Point]| {
        let aside = polyline::left_of(polyline::unit(three[2] - three[0])) * clearance;
        region.contains(three[1] + aside) && region.contains(three[1] - aside)
    };
    let mut arcs = LEADS.into_iter().map(|lead| arc(corner, vertex, lead));
    arcs.find(|path| path.windows(3).all(middle_is_clear))
}

/// Fills in each missing path for which `raster` has a way.
fn add_detours(
    raster: &Raster,
    corners: &[Corner],
    vertex: Vertex,
    paths: &mut [Option<Vec<Point>>],
) {
    let mut detours = Vec::new();
    for (path, &corner) in paths.iter_mut().zip(corners) {
        if path.is_none() {
            *path = raster.rough_path(corner, vertex.at);
            detours.extend(path.as_mut());
        }
    }

    // Longer paths keep further from the strands, so that they nest and do not cross.
    let longest = detours
        .iter()
        .map(|path| polyline::length(path))
        .fold(0.0, f64::max);
    for path in detours {
        let share = LEAST_CLEARANCE + EXTRA_CLEARANCE * polyline::length(path) / longest;
        *path = raster.smoothed(path, vertex.room * share);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use kurbo::Vec2;

    fn region(outline: &[(f64, f64)]) -> Region {
        Region {
            rings: vec![outline.iter().copied().map(Point::from).collect()],
        }
    }

    fn facing_west(x: f64, y: f64) -> Corner {
        Corner {
            at: Point::new(x, y),
            bisector: Vec2::new(-1.0, 0.0),
        }
    }

    /// The face of the sketch, with a wide upper arm and a narrow lower one.
    fn notched() -> Region {
        region(&[
            (0.0, 0.0),
            (300.0, 0.0),
            (300.0, 120.0),
            (40.0, 120.0),
            (40.0, 160.0),
            (300.0, 160.0),
            (300.0, 200.0),
            (0.0, 200.0),
        ])
    }

    #[test]
    fn a_path_goes_round_a_notch_where_no_arc_fits() {
        let face = notched();
        let corners = [facing_west(300.0, 60.0), facing_west(300.0, 180.0)];
        let star = Star::new(&face, Site::Inner, &corners);
        assert!(fitting_arc(&face, corners[0], star.vertex).is_some());
        assert!(fitting_arc(&face, corners[1], star.vertex).is_none());

        for (path, corner) in star.paths.iter().zip(corners) {
            assert_eq!(path[0], corner.at);
            assert_eq!(path[path.len() - 1], star.vertex.at);
            assert!(
                polyline::divided(path, 200)[1..]
                    .iter()
                    .all(|&point| face.contains(point))
            );
        }
    }

    #[test]
    fn a_remembered_face_is_not_mistaken_for_one_with_other_corners() {
        for y in [50.0, 70.0, 50.0] {
            let corners = [facing_west(300.0, y)];
            let star = Star::new(&notched(), Site::Inner, &corners);
            assert_eq!(
                star.paths,
                Star::routed(&notched(), Site::Inner, &corners).paths
            );
        }
    }

    #[test]
    fn a_face_with_no_inside_still_gets_its_path() {
        let sliver = region(&[(0.0, 0.0), (50.0, 0.0), (100.0, 0.0)]);
        let star = Star::new(&sliver, Site::Inner, &[facing_west(100.0, 0.0)]);
        assert_eq!(star.paths[0][0], Point::new(100.0, 0.0));
        assert_eq!(star.paths[0].last(), Some(&star.vertex.at));
    }
}
