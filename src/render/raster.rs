//! Ways through a face of any shape, found on a raster of square cells.
//!
//! Each cell inside the face learns the nearest point of the *walls*, which are the strands round
//! the face, and then its next step towards the vertex. Steps near a wall cost more, so the ways
//! keep to the middle. In a corridor three cells wide:
//!
//! ```text
//!   # # # # # # # #
//!   # ↘ ↘ ↘ ↘ ↘ ↓ #
//!   # → → → → → V #       V  the vertex
//!   # ↗ ↗ ↗ ↗ ↗ ↑ #       #  a cell outside
//!   # # # # # # # #
//! ```
//!
//! A path that follows the steps is a staircase. It is smoothed by pulling it taut while the walls
//! push it away.
//!
//! **Invariant.** The steps form a tree, so two rough paths may merge but never part again.
//!
//! The search is Dijkstra's. It runs for each changed face in each frame of a drag, so it works on
//! plain arrays, where the one in `pathfinding` or `petgraph` would hash every cell.

use super::grid::{Cell, Grid};
use super::source::Corner;
use crate::geometry::polyline;
use crate::geometry::region::Region;
use kurbo::{Point, Vec2};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

/// The nearest wall of a cell that has heard of none.
const FAR_AWAY: Point = Point::new(1e12, 1e12);

/// The costs of a step along a row or column, and of a diagonal one: about 1 to √2.
const STRAIGHT_STEP: f64 = 10.0;
const DIAGONAL_STEP: f64 = 14.0;
/// The cost of the step to each of the earlier, or the later, neighbours.
const STEP_COSTS: [f64; 4] = [STRAIGHT_STEP, STRAIGHT_STEP, DIAGONAL_STEP, DIAGONAL_STEP];
/// About the extra cost of a step one cell from a wall, as a multiple of its own. It falls with the
/// square of the distance. More keeps paths to the middle, and lengthens them.
const WALL_TOLL: f64 = 2.0;
/// Added to that square, so that a step on a wall is dear but possible.
const WALL_SOFTNESS: f64 = 0.05;
/// How far along its bisector a corner looks for a cell to start from, in half cells. Nearer than
/// this, the cell might be on the wrong side of a strand.
const LEAD_IN: Range<i32> = 3..12;

/// The distance between the points of a smoothed path, in cells. More is quicker, but cuts corners.
const SMOOTH_SPACING: f64 = 1.5;
/// The fewest steps in a smoothed path, which leave two points free to move.
const FEWEST_STEPS: usize = 4;
/// Rounds in which a path is both pulled and pushed. More let it settle further, and cost time.
const PUSHING_ROUNDS: usize = 29;
/// Rounds after those in which it is only pulled, to iron out the jitter that the cells leave.
const IRONING_ROUNDS: usize = 3;
/// How far a point moves to the middle of its neighbours. More is quicker, but fights the push.
const PULL: f64 = 0.7;
/// The share of its lack of clearance that a point makes up at once. More would overshoot.
const PUSH: f64 = 0.6;
/// A path starts between two walls, so the clearance asked of it grows from nothing, by this much
/// for each unit of its length. A square corner could give 0.7.
const FLARE: f64 = 0.55;

/// A cell in the search's queue, ordered by cost and then by number. The two share one word so that
/// the queue compares them at once; the limit on a grid's size keeps both far below 2³².
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Queued(u64);

impl Queued {
    fn new(cost: u64, cell: Cell) -> Self {
        debug_assert!(cost <= u64::from(u32::MAX));
        Self(cost << 32 | cell.0 as u64)
    }

    fn cost(self) -> u64 {
        self.0 >> 32
    }

    fn cell(self) -> Cell {
        Cell(self.0 as u32 as usize)
    }
}

/// How a point stands to the walls.
struct Clearance {
    /// From the nearest wall to the point.
    away: Vec2,
    /// The length of that, or zero for a point outside the face.
    room: f64,
}

/// A face as cells, with the way to its vertex from each.
pub(super) struct Raster {
    grid: Grid,
    /// Whether each cell's centre is in the face.
    inside: Vec<bool>,
    /// For each inside cell, about the nearest point of the walls.
    nearest_wall: Vec<Point>,
    /// The next cell on the way to the vertex, whose own cell names itself. None with no way.
    onward: Vec<Option<Cell>>,
}

impl Raster {
    /// `walls` are the rings of `region` to keep clear of, and `room` is the space round `vertex`.
    pub fn new(region: &Region, walls: &[Vec<Point>], vertex: Point, room: f64) -> Self {
        let grid = Grid::over(region.bounds(), room);
        let mut raster = Self {
            grid,
            inside: grid.cells_inside(region),
            nearest_wall: vec![FAR_AWAY; grid.cell_count()],
            onward: vec![None; grid.cell_count()],
        };

        let cells: Vec<_> = (0..grid.cell_count())
            .map(Cell)
            .filter(|cell| raster.inside[cell.0])
            .collect();
        raster.find_nearest_walls(walls, &cells);
        let tolls = raster.tolls(&cells);
        raster.find_ways_to(grid.clamped(grid.cell_at(vertex)), &tolls);
        raster
    }

    /// A distance transform: points of the walls are dropped into the cells that they lie in, and
    /// passed on from neighbour to neighbour in one sweep down and one sweep up.
    fn find_nearest_walls(&mut self, walls: &[Vec<Point>], inside: &[Cell]) {
        for wall in walls {
            let wall = polyline::closed(wall);
            // Two points to a cell, so that the wall skips none.
            let steps = (2.0 * polyline::length(&wall) / self.grid.pitch) as usize + 1;
            for point in polyline::divided(&wall, steps) {
                self.keep_nearest(self.grid.cell_at(point), &[point]);
            }
        }

        for &cell in inside {
            self.learn_from(cell, self.grid.earlier_neighbours(cell));
        }
        for &cell in inside.iter().rev() {
            self.learn_from(cell, self.grid.later_neighbours(cell));
        }
    }

    #[inline]
    fn learn_from(&mut self, cell: Cell, neighbours: [Cell; 4]) {
        self.keep_nearest(
            cell,
            &neighbours.map(|neighbour| self.nearest_wall[neighbour.0]),
        );
    }

    #[inline]
    fn keep_nearest(&mut self, cell: Cell, candidates: &[Point]) {
        let centre = self.grid.centre(cell);
        let nearest = &mut self.nearest_wall[cell.0];
        for &candidate in candidates {
            if centre.distance_squared(candidate) < centre.distance_squared(*nearest) {
                *nearest = candidate;
            }
        }
    }

    /// The factor on the cost of a step into each inside cell.
    fn tolls(&self, inside: &[Cell]) -> Vec<f64> {
        let cell_area = self.grid.pitch * self.grid.pitch;
        let mut tolls = vec![0.0; self.grid.cell_count()];
        for &cell in inside {
            let square = self
                .grid
                .centre(cell)
                .distance_squared(self.nearest_wall[cell.0]);
            tolls[cell.0] = 1.0 + WALL_TOLL / (square / cell_area + WALL_SOFTNESS);
        }
        tolls
    }

    /// Dijkstra's search outwards from `goal`, in which each cell notes where it was reached from.
    fn find_ways_to(&mut self, goal: Cell, tolls: &[f64]) {
        let mut costs = vec![u64::MAX; self.grid.cell_count()];
        costs[goal.0] = 0;
        self.onward[goal.0] = Some(goal);

        let mut queue = BinaryHeap::from([Reverse(Queued::new(0, goal))]);
        while let Some(Reverse(queued)) = queue.pop() {
            let cell = queued.cell();
            let cost = queued.cost();
            // A cell is queued again when a cheaper way is found, which leaves this entry stale.
            if cost > costs[cell.0] {
                continue;
            }

            for neighbours in [
                self.grid.earlier_neighbours(cell),
                self.grid.later_neighbours(cell),
            ] {
                for (next, step_cost) in neighbours.into_iter().zip(STEP_COSTS) {
                    if !self.inside[next.0] || costs[next.0] <= cost {
                        continue;
                    }
                    let total = cost + (step_cost * tolls[next.0]) as u64;
                    if total < costs[next.0] {
                        costs[next.0] = total;
                        self.onward[next.0] = Some(cell);
                        queue.push(Reverse(Queued::new(total, next)));
                    }
                }
            }
        }
    }

    /// A path from `corner` along its bisector, and then from cell to cell to `vertex`. None if the
    /// bisector soon meets no cell that has a way.
    pub fn rough_path(&self, corner: Corner, vertex: Point) -> Option<Vec<Point>> {
        let grid = &self.grid;
        let entry = LEAD_IN
            .map(|halves| corner.at + corner.bisector * grid.pitch * f64::from(halves) / 2.0)
            .find(|&point| self.onward[grid.cell_at(point).0].is_some())?;

        let mut path = vec![corner.at, entry];
        let mut cell = grid.cell_at(entry);
        loop {
            let next = self.onward[cell.0].expect("a way leads only to cells that have a way");
            if next == cell {
                break;
            }
            path.push(grid.centre(next));
            cell = next;
        }
        path.push(vertex);
        Some(path)
    }

    /// `path` pulled taut, and held about `clearance` from the walls where there is room for that.
    /// Its ends stay, and so does its first step, which keeps it on its corner's bisector.
    pub fn smoothed(&self, path: &[Point], clearance: f64) -> Vec<Point> {
        let length = polyline::length(path);
        let steps = ((length / (SMOOTH_SPACING * self.grid.pitch)) as usize).max(FEWEST_STEPS);
        let mut points = polyline::divided(path, steps);
        let flare_per_step = FLARE * length / steps as f64;

        for round in 0..PUSHING_ROUNDS + IRONING_ROUNDS {
            // Even points and then odd, so that the processor can work on several at once.
            for first in [2, 3] {
                for k in (first..steps).step_by(2) {
                    let wanted = if round < PUSHING_ROUNDS {
                        clearance.min(flare_per_step * k as f64)
                    } else {
                        0.0
                    };
                    let between_neighbours = points[k - 1].midpoint(points[k + 1]);
                    points[k] = self.moved(points[k], between_neighbours, wanted);
                }
            }
        }
        points
    }

    /// `point` pulled towards `target`, and then pushed off the wall if it has less than `wanted`
    /// room.
    #[inline]
    fn moved(&self, point: Point, target: Point, wanted: f64) -> Point {
        let mut choice = point.lerp(target, PULL);
        let Clearance { away, mut room } = self.clearance(choice);

        let lack = (wanted - room).min(self.grid.pitch);
        if lack > 0.0 {
            let pushed = choice + polyline::unit(away) * lack * PUSH;
            let pushed_room = self.clearance(pushed).room;
            // In a narrow passage the push may only bring it nearer to the opposite wall.
            if pushed_room > room {
                choice = pushed;
                room = pushed_room;
            }
        }

        // Within a cell of a wall, no move may bring a point nearer: it could slip through.
        if room >= self.grid.pitch || room >= self.clearance(point).room {
            choice
        } else {
            point
        }
    }

    #[inline]
    fn clearance(&self, point: Point) -> Clearance {
        let cell = self.grid.cell_at(point);
        let away = point - self.nearest_wall[cell.0];
        let room = if self.inside[cell.0] {
            away.length()
        } else {
            0.0
        };
        Clearance { away, room }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use kurbo::Rect;

    const VERTEX: Point = Point::new(55.0, 15.0);

    /// The corridor of the sketch, in cells of 10 pixels.
    fn corridor() -> Raster {
        let outline = [(0.0, 0.0), (60.0, 0.0), (60.0, 30.0), (0.0, 30.0)].map(Point::from);
        let region = Region {
            rings: vec![outline.to_vec()],
        };
        Raster::new(&region, &region.rings, VERTEX, 40.0)
    }

    #[test]
    fn the_inside_cells_are_those_of_the_corridor() {
        let raster = corridor();
        for (cell, &inside) in raster.inside.iter().enumerate() {
            let centre = raster.grid.centre(Cell(cell));
            assert_eq!(inside, Rect::new(0.0, 0.0, 60.0, 30.0).contains(centre));
        }
    }

    #[test]
    fn a_path_makes_for_the_middle_and_keeps_to_it() {
        let corner = Corner {
            at: Point::new(0.0, 5.0),
            bisector: Vec2::new(1.0, 0.0),
        };
        let path = corridor().rough_path(corner, VERTEX).unwrap();
        assert_eq!(path[..2], [corner.at, Point::new(15.0, 5.0)]);
        assert!(path[2..].iter().all(|point| point.y == 15.0), "{path:?}");
    }

    #[test]
    fn a_corner_that_points_out_of_the_face_has_no_path() {
        let corner = Corner {
            at: Point::new(0.0, 5.0),
            bisector: Vec2::new(-1.0, 0.0),
        };
        assert_eq!(corridor().rough_path(corner, VERTEX), None);
    }

    #[test]
    fn the_queue_orders_by_cost_before_cell() {
        assert!(Queued::new(1, Cell(40_000)) < Queued::new(2, Cell(0)));
        assert_eq!(Queued::new(7, Cell(9)).cost(), 7);
        assert_eq!(Queued::new(7, Cell(9)).cell(), Cell(9));
    }
}
