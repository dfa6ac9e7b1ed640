//! Square cells laid over a face: where each one is, and which lie inside.
//!
//! The cells on the border are all outside, so an inside cell has all eight neighbours, and no step
//! from one needs a check for the end of the grid.

use crate::geometry::region::Region;
use kurbo::{Point, Rect, Vec2};

/// Cells across the room at the vertex. More find narrower passages, at a cost of their square.
const CELLS_IN_ROOM: f64 = 4.0;
/// The largest cell, in pixels, so that a roomy face still has its narrow parts seen.
const LARGEST_CELL: f64 = 20.0;
/// About the most cells along a side. This bounds the time, and overrides the two above.
const MOST_CELLS: f64 = 200.0;
/// The smallest cell, which only a face with no size needs.
const SMALLEST_CELL: f64 = 1e-3;

/// A cell, numbered row by row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Cell(pub usize);

/// Where the cells lie.
#[derive(Clone, Copy)]
pub(super) struct Grid {
    origin: Point,
    /// The side of a cell.
    pub pitch: f64,
    columns: usize,
    rows: usize,
}

impl Grid {
    /// A grid that covers `bounds` and has a border round it, for a face with `room` at its vertex.
    pub fn over(bounds: Rect, room: f64) -> Self {
        let pitch = (room / CELLS_IN_ROOM)
            .min(LARGEST_CELL)
            .max(bounds.size().max_side() / MOST_CELLS)
            .max(SMALLEST_CELL);
        // One more for the part of a cell that is left over, and two for the border.
        let cells_along = |length: f64| (length / pitch) as usize + 3;
        Self {
            origin: bounds.origin() - Vec2::new(pitch, pitch),
            pitch,
            columns: cells_along(bounds.width()),
            rows: cells_along(bounds.height()),
        }
    }

    pub fn cell_count(&self) -> usize {
        self.columns * self.rows
    }

    #[inline]
    pub fn centre(&self, cell: Cell) -> Point {
        let column = (cell.0 % self.columns) as f64;
        let row = (cell.0 / self.columns) as f64;
        self.origin + Vec2::new(column + 0.5, row + 0.5) * self.pitch
    }

    /// The cell that holds `point`, or the nearest one on the border.
    #[inline]
    pub fn cell_at(&self, point: Point) -> Cell {
        let place = (point - self.origin) / self.pitch;
        let column = (place.x as usize).min(self.columns - 1);
        let row = (place.y as usize).min(self.rows - 1);
        Cell(row * self.columns + column)
    }

    /// The nearest cell to `cell` in number whose neighbours' numbers are all in range.
    pub fn clamped(&self, cell: Cell) -> Cell {
        Cell(
            cell.0
                .clamp(self.columns + 1, self.cell_count() - self.columns - 2),
        )
    }

    /// The neighbours with lower numbers: two straight ones, then two diagonal.
    #[inline]
    pub fn earlier_neighbours(&self, Cell(own): Cell) -> [Cell; 4] {
        let above = own - self.columns;
        [Cell(own - 1), Cell(above), Cell(above - 1), Cell(above + 1)]
    }

    /// The neighbours with higher numbers: two straight ones, then two diagonal.
    #[inline]
    pub fn later_neighbours(&self, Cell(own): Cell) -> [Cell; 4] {
        let below = own + self.columns;
        [Cell(own + 1), Cell(below), Cell(below + 1), Cell(below - 1)]
    }

    /// Whether each cell's centre is in `region`, filled in row by row. The border is left outside.
    pub fn cells_inside(&self, region: &Region) -> Vec<bool> {
        let first_column_after = |x: f64| {
            let column = ((x - self.origin.x) / self.pitch).round() as usize;
            column.clamp(1, self.columns - 1)
        };

        let mut inside = vec![false; self.cell_count()];
        for row in 1..self.rows - 1 {
            let row_start = Cell(row * self.columns);
            for span in region.cuts(self.centre(row_start).y).chunks_exact(2) {
                let columns = first_column_after(span[0])..first_column_after(span[1]);
                inside[row_start.0..][columns].fill(true);
            }
        }
        inside
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_point_beyond_the_grid_falls_in_its_border() {
        let grid = Grid::over(Rect::new(0.0, 0.0, 60.0, 30.0), 40.0);
        let snapped = |x, y| grid.centre(grid.cell_at(Point::new(x, y)));
        assert_eq!(snapped(21.0, 19.0), Point::new(25.0, 15.0));
        assert_eq!(snapped(-1e9, 19.0), Point::new(-5.0, 15.0));
        assert_eq!(snapped(1e9, 1e9), Point::new(75.0, 45.0));
    }

    #[test]
    fn a_grid_is_neither_empty_nor_huge() {
        assert_eq!(Grid::over(Rect::ZERO, 0.0).cell_count(), 3 * 3);
        assert_eq!(
            Grid::over(Rect::new(0.0, 0.0, 1e6, 1e6), 0.1).cell_count(),
            203 * 203
        );
    }
}
