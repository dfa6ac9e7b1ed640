//! A Seifert matrix, read from a special projection (section 7 of the paper).
//!
//! In a special projection every Seifert circle bounds a face. Those faces are discs, and with a
//! twisted band at each crossing they make a Seifert surface. The other faces are its *holes*. With
//! both strands pointing up, a crossing has discs to its left and right, and holes above and below:
//!
//! ```text
//!          ↖  top hole  ↗
//!      disc      ╳       disc
//!          ╱ bottom hole ╲
//! ```
//!
//! A curve on the surface runs round each hole, and all but one of them are a basis of its
//! homology. The entry Sᵢⱼ is the linking number of curve i, pushed off the surface, with curve j.
//! Curves meet only in the bands, so S is a sum over the crossings. A positive crossing adds 1 at
//! (top, bottom), and −½ on the diagonal for each of the two. A negative one adds −1 at
//! (bottom, top), and +½ for each.
//!
//! For example, the right-handed trefoil has three holes in a ring, and a positive crossing between
//! each two. With one hole left out, both diagonal entries are −1, and one crossing gives a 1.

use super::special_projection;
use crate::algebra;
use crate::diagram::{Crossing, Diagram, Face, Sign};
use crate::error::{Result, refuse};
use crate::shading::top_slot;

/// The most rows of a Seifert matrix. It is dense, so its memory grows as the square of this.
const MOST_ROWS: usize = 2000;

/// A Seifert matrix, with the special projection that it is read from.
///
/// ```
/// use pottsknot::{classical::Seifert, parse_link};
///
/// let trefoil = Seifert::of(&parse_link("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]")?)?;
/// assert_eq!(trefoil.matrix, [[-1, 0], [1, -1]]);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Seifert {
    /// The special projection.
    pub projection: Diagram,
    /// S. For a connected diagram, S + Sᵀ is the Goeritz matrix of the shading that has only ū
    /// crossings.
    pub matrix: Vec<Vec<i64>>,
}

impl Seifert {
    /// The matrix of the curves that run round the faces which are not Seifert discs.
    /// Refused past 2,000 rows.
    pub fn of(diagram: &Diagram) -> Result<Self> {
        let projection = special_projection(diagram)?;
        let bands: Vec<_> = (0..projection.crossings())
            .map(|index| Band::at(&projection, Crossing(index)))
            .collect();
        let basis = basis_holes(&projection, &bands);

        // A tube joins each further piece to the surface, and adds a zero row.
        let size = basis.len() + projection.pieces() - 1;
        if size > MOST_ROWS {
            refuse!("The Seifert matrix has {size} rows; it is listed up to 2,000.");
        }

        let mut row_of = vec![None; projection.boundaries().len()];
        for (row, hole) in basis.iter().enumerate() {
            row_of[hole.0] = Some(row);
        }
        let matrix = sum_over_bands(&bands, &row_of, size);
        Ok(Self { projection, matrix })
    }
}

/// A hole, by its index in [`Diagram::boundaries`]. In a split diagram one face can have several
/// boundaries, and each is a hole of its own piece.
#[derive(Clone, Copy)]
struct Hole(usize);

/// The twisted band at a crossing.
struct Band {
    top: Hole,
    bottom: Hole,
    sign: Sign,
}

impl Band {
    fn at(projection: &Diagram, crossing: Crossing) -> Self {
        let hole = |slot| Hole(projection.boundary_of(projection.side_from(crossing.dart(slot))));
        let sign = projection.sign(crossing);
        Self {
            top: hole(top_slot(sign)),
            bottom: hole(top_slot(sign) + 2),
            sign,
        }
    }
}

/// The holes whose curves are the basis: all but the last of each piece.
///
/// They go in the order of a shading's spins, so that S + Sᵀ is the Goeritz matrix row for row.
fn basis_holes(projection: &Diagram, bands: &[Band]) -> Vec<Hole> {
    let mut is_hole = vec![false; projection.boundaries().len()];
    for band in bands {
        is_hole[band.top.0] = true;
        is_hole[band.bottom.0] = true;
    }
    let holes: Vec<_> = (0..is_hole.len())
        .filter(|&boundary| is_hole[boundary])
        .map(Hole)
        .collect();

    let side_of = |hole: &Hole| projection.boundaries()[hole.0][0];
    let outer_last = |hole: &Hole| match projection.faces().along(side_of(hole)) {
        Face(0) => f64::INFINITY,
        Face(inner) => inner as f64,
    };
    let mut holes = algebra::sorted_by(&holes, outer_last);

    let piece_of = |hole: &Hole| projection.piece_of(side_of(hole).edge());
    let mut last_of_piece = vec![None; projection.pieces()];
    for hole in &holes {
        last_of_piece[piece_of(hole)] = Some(hole.0);
    }
    holes.retain(|hole| last_of_piece[piece_of(hole)] != Some(hole.0));
    holes
}

/// S, where `row_of` gives the row of each hole that is in the basis.
fn sum_over_bands(bands: &[Band], row_of: &[Option<usize>], size: usize) -> Vec<Vec<i64>> {
    // The sum is taken in halves, so that it stays whole.
    let mut matrix = vec![vec![0; size]; size];
    let mut add_halves = |row: Hole, column: Hole, halves: i64| {
        if let (Some(row), Some(column)) = (row_of[row.0], row_of[column.0]) {
            matrix[row][column] += halves;
        }
    };
    for band in bands {
        match band.sign {
            Sign::Plus => add_halves(band.top, band.bottom, 2),
            Sign::Minus => add_halves(band.bottom, band.top, -2),
        }
        add_halves(band.top, band.top, -band.sign.value());
        add_halves(band.bottom, band.bottom, -band.sign.value());
    }

    for entry in matrix.iter_mut().flatten() {
        debug_assert_eq!(*entry % 2, 0, "a hole has an even number of corners");
        *entry /= 2;
    }
    matrix
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse_link;

    fn matrix(text: &str) -> Vec<Vec<i64>> {
        Seifert::of(&parse_link(text).unwrap()).unwrap().matrix
    }

    #[test]
    fn a_disc_has_no_curves() {
        assert!(matrix("unknot").is_empty());
        assert!(matrix("[[1,1,2,2]]").is_empty());
    }

    #[test]
    fn the_core_of_a_hopf_band_links_its_push_off_once() {
        assert_eq!(matrix("T(2,2)"), [[-1]]);
        assert_eq!(matrix("T(2,-2)"), [[1]]);
    }

    #[test]
    fn each_further_piece_adds_a_zero_row() {
        assert_eq!(matrix("T(3,0)"), [[0, 0], [0, 0]]);
        assert_eq!(matrix("T(2,2) ⊔ unknot"), [[-1, 0], [0, 0]]);
    }

    #[test]
    fn too_many_rows_are_refused() {
        let error = Seifert::of(&parse_link("T(2,2002)").unwrap()).unwrap_err();
        assert!(error.message.contains("2001 rows"), "{error}");
    }
}
