//! Paths from the corners of a face to its vertex that stay inside the face.

use crate::geometry::polyline;
use crate::geometry::region::Region;
use kurbo::{ParamCurve, Point, QuadBez, Vec2};
use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

/// How many faces are remembered: enough for both shadings of any diagram that is dragged with its graphs.
const REMEMBERED: usize = 400;

/// A face's vertex, the room round it, and the path to it from each corner.
#[derive(Clone, Debug)]
pub struct Star {
    pub vertex: Point,
    pub room: f64,
    pub paths: Vec<Vec<Point>>,
}

impl Star {
    /// `corners` are points with the directions in which paths leave them. The outer face's vertex and room are given.
    /// A drag leaves most faces as they were, so recent ones are remembered.
    pub fn new(region: &Region, outside: Option<(Point, f64)>, corners: &[(Point, Vec2)]) -> Self {
        thread_local!(static RECENT: RefCell<VecDeque<(Vec<Point>, Star)>> = const { RefCell::new(VecDeque::new()) });
        let mut key = region.rings.concat();
        key.extend(
            corners
                .iter()
                .flat_map(|&(at, direction)| [at, direction.to_point()]),
        );
        RECENT.with_borrow_mut(|recent| {
            let known = recent
                .iter()
                .position(|entry| entry.0 == key)
                .and_then(|at| recent.remove(at));
            let star = known.map_or_else(
                || {
                    let (vertex, room) = outside.unwrap_or_else(|| region.roomiest());
                    Self {
                        vertex,
                        room,
                        paths: to_vertex(region, outside.is_some(), corners, vertex, room),
                    }
                },
                |entry| entry.1,
            );
            recent.truncate(REMEMBERED);
            recent.push_front((key, star.clone()));
            star
        })
    }
}

fn to_vertex(
    region: &Region,
    outer: bool,
    corners: &[(Point, Vec2)],
    vertex: Point,
    room: f64,
) -> Vec<Vec<Point>> {
    let arc = |(from, direction): (Point, Vec2), lead: f64| -> Vec<Point> {
        let arc = QuadBez::new(
            from,
            from + direction * from.distance(vertex) * lead,
            vertex,
        );
        (0..=7).map(|k| arc.eval(f64::from(k) / 7.0)).collect()
    };
    let grazes = |near: &[Point]| {
        let aside = polyline::left_of(polyline::unit(near[2] - near[0])) * (room / 4.0).min(6.0);
        !region.contains(near[1] + aside) || !region.contains(near[1] - aside)
    };
    let direct = |&corner: &(Point, Vec2)| {
        [0.45, 0.75, 0.25]
            .into_iter()
            .filter(|_| !outer)
            .map(|lead| arc(corner, lead))
            .find(|path| !path.windows(3).any(grazes))
    };
    let found: Vec<_> = corners.iter().map(direct).collect();
    let mut paths: Vec<_> = found
        .iter()
        .zip(corners)
        .map(|(path, &corner)| path.clone().unwrap_or_else(|| arc(corner, 0.45)))
        .collect();
    let wanted: Vec<_> = (0..paths.len()).filter(|&k| found[k].is_none()).collect();
    if wanted.is_empty() {
        return paths;
    }
    // The frame is no obstacle to keep clear of.
    let grid = Grid::new(region, &region.rings[usize::from(outer)..], vertex, room);
    let rough: Vec<_> = wanted
        .iter()
        .map(|&k| grid.path(corners[k], vertex))
        .collect();
    let longest = rough
        .iter()
        .flatten()
        .map(|path| polyline::length(path))
        .fold(0.0, f64::max);
    for (k, path) in wanted.into_iter().zip(rough) {
        let Some(path) = path else { continue };
        // Longer paths keep further out, so that they nest and do not cross.
        let clearance = room * (0.2 + 0.6 * polyline::length(&path) / longest);
        paths[k] = grid.smoothed(&path, clearance);
    }
    paths
}

/// A raster over a face, with the nearest point of its outline and the way to the vertex from every cell.
struct Grid {
    origin: Point,
    cell: f64,
    width: usize,
    inside: Vec<bool>,
    nearest: Vec<Point>,
    onward: Vec<Option<usize>>,
}

impl Grid {
    fn new(region: &Region, walls: &[Vec<Point>], vertex: Point, room: f64) -> Self {
        let bounds = region.bounds();
        let cell = (room / 4.0)
            .min(20.0)
            .max(bounds.size().max_side() / 200.0)
            .max(1e-3);
        // A border of cells outside the face spares all checks for the edge of the raster.
        let (width, height) = (
            (bounds.width() / cell) as usize + 3,
            (bounds.height() / cell) as usize + 3,
        );
        let far = Point::new(1e12, 1e12);
        let (inside, nearest, onward) = (
            vec![false; width * height],
            vec![far; width * height],
            vec![None; width * height],
        );
        let mut grid = Self {
            origin: bounds.origin() - Vec2::new(cell, cell),
            cell,
            width,
            inside,
            nearest,
            onward,
        };
        for row in 1..height - 1 {
            for pair in region.cuts(grid.centre(row * width).y).chunks_exact(2) {
                let column =
                    |x: f64| (((x - grid.origin.x) / cell).round() as usize).clamp(1, width - 1);
                grid.inside[row * width..][column(pair[0])..column(pair[1])].fill(true);
            }
        }
        for ring in walls.iter().map(|ring| polyline::closed(ring)) {
            for point in
                polyline::divided(&ring, (2.0 * polyline::length(&ring) / cell) as usize + 1)
            {
                grid.offer(grid.index(point), &[point]);
            }
        }
        let cells: Vec<_> = (0..width * height)
            .filter(|&index| grid.inside[index])
            .collect();
        for &index in &cells {
            grid.offer(
                index,
                &grid.neighbours(index).map(|other| grid.nearest[other])[..4],
            );
        }
        for &index in cells.iter().rev() {
            grid.offer(
                index,
                &grid.neighbours(index).map(|other| grid.nearest[other])[4..],
            );
        }
        // Steps near the outline cost more.
        let mut tolls = vec![0.0; width * height];
        for index in cells {
            tolls[index] = 1.0
                + 2.0
                    / (grid.centre(index).distance_squared(grid.nearest[index]) / (cell * cell)
                        + 0.05);
        }
        grid.spread_from(
            grid.index(vertex)
                .clamp(width + 1, width * (height - 1) - 2),
            &tolls,
        );
        grid
    }

    fn centre(&self, index: usize) -> Point {
        self.origin
            + Vec2::new(
                (index % self.width) as f64 + 0.5,
                (index / self.width) as f64 + 0.5,
            ) * self.cell
    }

    fn index(&self, point: Point) -> usize {
        let place = (point - self.origin) / self.cell;
        (place.y as usize).min(self.inside.len() / self.width - 1) * self.width
            + (place.x as usize).min(self.width - 1)
    }

    fn neighbours(&self, i: usize) -> [usize; 8] {
        let w = self.width;
        [
            i - 1,
            i - w,
            i - w - 1,
            i - w + 1,
            i + 1,
            i + w,
            i + w + 1,
            i + w - 1,
        ]
    }

    fn offer(&mut self, index: usize, points: &[Point]) {
        let centre = self.centre(index);
        for &point in points {
            if centre.distance_squared(point) < centre.distance_squared(self.nearest[index]) {
                self.nearest[index] = point;
            }
        }
    }

    /// Dijkstra's algorithm, with a step costing its length times the toll of the cell that it enters.
    fn spread_from(&mut self, start: usize, tolls: &[f64]) {
        let mut costs = vec![u64::MAX; self.inside.len()];
        let mut queue = BinaryHeap::from([Reverse(start as u64)]);
        (costs[start], self.onward[start]) = (0, Some(start));
        while let Some(Reverse(top)) = queue.pop() {
            let (cost, index) = (top >> 32, top as u32 as usize);
            if cost > costs[index] {
                continue;
            }
            for (k, next) in self.neighbours(index).into_iter().enumerate() {
                if !self.inside[next] || costs[next] <= cost {
                    continue;
                }
                let total = cost + (if k % 4 < 2 { 10.0 } else { 14.0 } * tolls[next]) as u64;
                if total < costs[next] {
                    (costs[next], self.onward[next]) = (total, Some(index));
                    queue.push(Reverse(total << 32 | next as u64));
                }
            }
        }
    }

    fn path(&self, (from, direction): (Point, Vec2), vertex: Point) -> Option<Vec<Point>> {
        let mut steps = (3..12).map(|k| from + direction * self.cell * f64::from(k) / 2.0);
        let first = steps.find(|&p| self.onward[self.index(p)].is_some())?;
        let cells = std::iter::successors(Some(self.index(first)), |&index| {
            self.onward[index].filter(|&next| next != index)
        });
        Some(
            [from, first]
                .into_iter()
                .chain(cells.skip(1).map(|index| self.centre(index)))
                .chain([vertex])
                .collect(),
        )
    }

    /// Pulls a path taut, while pushing it away from the outline.
    fn smoothed(&self, path: &[Point], clearance: f64) -> Vec<Point> {
        let length = polyline::length(path);
        let parts = ((length / (1.5 * self.cell)) as usize).max(4);
        let mut points = polyline::divided(path, parts);
        // From the nearest point of the outline, and how far that is; nothing for a point outside.
        let clear = |p: Point| {
            let index = self.index(p);
            let away = p - self.nearest[index];
            (
                away,
                if self.inside[index] {
                    away.length()
                } else {
                    0.0
                },
            )
        };
        let pitch = 0.55 * length / parts as f64;
        for round in 0..32 {
            // Alternate points, so that the processor need not wait for one before it starts on the next.
            for k in (2..parts).step_by(2).chain((3..parts).step_by(2)) {
                let mut choice = points[k].lerp(points[k - 1].midpoint(points[k + 1]), 0.7);
                let (away, mut room) = clear(choice);
                let lack = (clearance.min(pitch * k as f64) - room).min(self.cell);
                if round < 29 && lack > 0.0 {
                    let pushed = choice + polyline::unit(away) * lack * 0.6;
                    let gained = clear(pushed).1;
                    (choice, room) = if gained > room {
                        (pushed, gained)
                    } else {
                        (choice, room)
                    };
                }
                if room >= self.cell || room >= clear(points[k]).1 {
                    points[k] = choice;
                }
            }
        }
        points
    }
}
