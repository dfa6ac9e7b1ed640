//! Special projections, Seifert matrices and the Alexander–Conway polynomial (section 7 of the paper).

use super::Laurent;
use crate::algebra;
use crate::diagram::{Code, Crossing, Diagram, Pass, Sign};
use crate::error::{Result, refuse};
use crate::limits;
use num_bigint::BigInt;

/// The most rows of a Seifert matrix that is listed, and of one whose determinant is expanded.
const MOST_ROWS: usize = 2000;
const MOST_ROWS_EXPANDED: usize = 500;

/// A diagram of the same link in which every Seifert circle bounds a face, so that one shading has only ū crossings.
///
/// A circle with crossings on both hands gets a companion that runs the other way on top of it, and changes sides
/// wherever the crossings do. One of these new crossings is left smoothed, which makes the companion part of the link.
pub fn special_projection(diagram: &Diagram) -> Result<Diagram> {
    let old = diagram.code();
    let places = old.places();
    let other_on_left = |pass: Pass| pass.over != old.signs[pass.crossing.0].is_plus();
    let mut signs = old.signs.clone();
    // What is put into the edge that runs into each pass.
    let mut inserted = vec![Vec::new(); places.len()];
    let mut seen = vec![false; places.len()];
    for &first in old.components.iter().flatten() {
        let (mut pass, mut spliced, mut companion) = (first, None, Vec::new());
        while !std::mem::replace(&mut seen[pass.index()], true) {
            let (component, position) = places[pass.partner().index()];
            let next = old.components[component][(position + 1) % old.components[component].len()];
            if other_on_left(pass) != other_on_left(next) && *spliced.get_or_insert(next) != next {
                inserted[next.index()].push(Pass::new(signs.len(), false));
                companion.push(Pass::new(signs.len(), true));
                signs.push(Sign::of(other_on_left(pass)));
            }
            pass = next;
        }
        if let Some(pass) = spliced {
            inserted[pass.index()].extend(companion.iter().rev());
        }
    }
    limits::check_crossings(signs.len() as u128)?;
    let with_insertions = |passes: &Vec<Pass>| {
        passes
            .iter()
            .flat_map(|&p| [&inserted[p.index()][..], &[p]].concat())
            .collect()
    };
    Diagram::new(Code {
        components: old.components.iter().map(with_insertions).collect(),
        signs,
    })
}

/// A Seifert matrix, with the special projection that it is read from.
#[derive(Clone, Debug)]
pub struct Seifert {
    /// The special projection.
    pub projection: Diagram,
    /// S. For a connected diagram, S + Sᵀ is the Goeritz matrix of the shading that has only ū crossings.
    pub matrix: Vec<Vec<i64>>,
}

impl Seifert {
    /// The matrix of the curves that run round the faces which are not Seifert discs.
    pub fn of(diagram: &Diagram) -> Result<Self> {
        let projection = special_projection(diagram)?;
        // The boundaries above and below each crossing.
        let ends = |c: usize| {
            let top = if projection.sign(Crossing(c)).is_plus() {
                1
            } else {
                2
            };
            [top, top + 2]
                .map(|slot| projection.boundary_of(projection.side_from(Crossing(c).dart(slot))))
        };
        let crossings: Vec<_> = (0..projection.crossings()).map(ends).collect();
        let side = |boundary: usize| projection.boundaries()[boundary][0];
        // Rows go in the order of the shading's spins, and the last of each piece is left out.
        let spin_order =
            |boundary: &usize| projection.faces().along(side(*boundary)).0.wrapping_sub(1) as f64;
        let mut used = vec![false; projection.boundaries().len()];
        crossings
            .iter()
            .flatten()
            .for_each(|&boundary| used[boundary] = true);
        let mut faces = algebra::sorted_by(
            &(0..used.len()).filter(|&b| used[b]).collect::<Vec<_>>(),
            spin_order,
        );
        let mut dropped = vec![false; projection.pieces()];
        faces.reverse();
        faces.retain(|&boundary| {
            std::mem::replace(
                &mut dropped[projection.piece_of(side(boundary).edge())],
                true,
            )
        });
        let mut row = vec![None; used.len()];
        faces
            .iter()
            .rev()
            .enumerate()
            .for_each(|(index, &boundary)| row[boundary] = Some(index));

        // A tube joins each further piece to the surface, and adds a zero row.
        let size = faces.len() + projection.pieces() - 1;
        if size > MOST_ROWS {
            refuse!("The Seifert matrix has {size} rows; it is listed up to 2,000.");
        }
        let mut doubled = vec![vec![0; size]; size];
        for (&[top, bottom], sign) in crossings.iter().zip(&projection.code().signs) {
            let (from, to) = if sign.is_plus() {
                (top, bottom)
            } else {
                (bottom, top)
            };
            for (i, j, times) in [(from, to, 2), (from, from, -1), (to, to, -1)] {
                if let (Some(i), Some(j)) = (row[i], row[j]) {
                    doubled[i][j] += times * sign.value();
                }
            }
        }
        Ok(Self {
            projection,
            matrix: doubled
                .into_iter()
                .map(|row| row.into_iter().map(|x| x / 2).collect())
                .collect(),
        })
    }
}

/// Δ(t) = det(S/√t − √t·Sᵀ), as a polynomial in √t: Conway's normalisation, in which the unknot has 1.
pub fn alexander(diagram: &Diagram) -> Result<Laurent> {
    let s = Seifert::of(diagram)?.matrix;
    let size = s.len();
    if size > MOST_ROWS_EXPANDED {
        refuse!(
            "The Seifert matrix has {size} rows; the Alexander polynomial is found up to {MOST_ROWS_EXPANDED}."
        );
    }
    let transposed: Vec<Vec<_>> = (0..size)
        .map(|i| s.iter().map(|row| -row[i]).collect())
        .collect();
    let coefficients = algebra::pencil_determinant(&s, &transposed)
        .into_iter()
        .flat_map(|c| [c, BigInt::ZERO])
        .collect();
    Ok(Laurent::new(-(size as i32), coefficients))
}

/// ∇(z), with ∇(√t − 1/√t) = Δ(t).
pub fn conway(diagram: &Diagram) -> Result<Laurent> {
    let mut rest = alexander(diagram)?;
    let z = Laurent::new(-1, vec![(-1).into(), 0.into(), 1.into()]);
    let degree = rest.terms().next_back().map_or(0, |term| term.0.max(0)) as usize;
    let powers: Vec<_> = std::iter::successors(Some(Laurent::one()), |power| Some(power.times(&z)))
        .take(degree + 1)
        .collect();
    let mut coefficients = vec![BigInt::ZERO; degree + 1];
    for k in (0..=degree).rev() {
        coefficients[k] = rest
            .terms()
            .find(|term| term.0 == k as i32)
            .map_or(BigInt::ZERO, |term| term.1.clone());
        rest.add(&powers[k], &-&coefficients[k], 0);
    }
    Ok(Laurent::new(0, coefficients))
}
