//! Seifert's view of the invariant (section 7 of the paper).
//!
//! In a special projection, one shading has only crossings of type ū. Its ζ is 0, and its Goeritz
//! matrix M is S + Sᵀ for a Seifert matrix S. So S alone gives I_K(N), as (27), and also the
//! link's determinant and signature.

use super::identity::Case;
use super::{Identity, invariant_of};
use crate::algebra::SymmetricMatrix;
use crate::classical::{self, Seifert};
use crate::diagram::Diagram;
use crate::error::{Result, refuse};
use crate::gauss_sum::GoeritzForm;
use crate::shading::{OuterFace, Shading};
use num_complex::Complex64;
use num_traits::ToPrimitive;

/// For a connected diagram: M = S + Sᵀ in its special projection, (27), D = |Δ(−1)|, and the
/// signature. The right sides come from the Seifert matrix alone.
///
/// The first is left out if the surface is a disc, since the matrices then have no entries.
///
/// ```
/// use pottsknot::parse_link;
/// use pottsknot::potts::{Identity, seifert_relations};
///
/// let relations = seifert_relations(&parse_link("braid: 1 -2 1 -2")?, 5)?;
/// let labels: Vec<_> = relations.iter().map(|relation| relation.label).collect();
/// assert_eq!(labels, ["M", "27", "D", "signature"]);
/// assert!(relations.iter().all(Identity::holds));
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn seifert_relations(diagram: &Diagram, n: u64) -> Result<Vec<Identity>> {
    if diagram.pieces() > 1 {
        refuse!("A Seifert surface is connected, so this needs a diagram in one piece.");
    }
    let seifert = Seifert::of(diagram)?;
    let from_surface = GoeritzForm::from_parts(plus_transpose(&seifert.matrix), 0, 1);
    let from_diagram = GoeritzForm::of(diagram);
    let special = special_shading(&seifert.projection).goeritz();

    let mut relations = Vec::new();
    relations.extend(matrix_relation(&special, from_surface.matrix()));
    relations.extend([
        Identity::new(
            "27",
            invariant_of(diagram, n)?,
            from_surface.closed_form()?.evaluate(n),
        ),
        determinant_relation(diagram, &from_diagram)?,
        Identity::of_integers(
            "signature",
            from_diagram.signature(),
            from_surface.signature(),
        ),
    ]);
    Ok(relations)
}

/// S + Sᵀ.
fn plus_transpose(s: &[Vec<i64>]) -> SymmetricMatrix {
    let rows: Vec<Vec<_>> = (0..s.len())
        .map(|i| (0..s.len()).map(|j| s[i][j] + s[j][i]).collect())
        .collect();
    SymmetricMatrix::from_dense(&rows)
}

/// The shading of a connected special projection that has only crossings of type ū.
fn special_shading(projection: &Diagram) -> Shading {
    OuterFace::BOTH
        .into_iter()
        .map(|outer| Shading::of(projection, outer))
        .find(|shading| shading.edges.iter().all(|edge| edge.kind.bar))
        .expect("the Seifert discs of a connected special projection have one colour")
}

/// M = S + Sᵀ, entry by entry; none if there are no entries.
fn matrix_relation(goeritz: &SymmetricMatrix, symmetrised: &SymmetricMatrix) -> Option<Identity> {
    let size = goeritz.size();
    assert_eq!(size, symmetrised.size(), "both leave out one shaded face");
    if size == 0 {
        return None;
    }

    let entries = |matrix: &SymmetricMatrix| {
        let row_by_row = matrix.to_dense().into_iter().flatten();
        row_by_row.map(|entry| Complex64::from(entry as f64))
    };
    let pairs = entries(goeritz).zip(entries(symmetrised));
    let cases = pairs.map(|(left, right)| Case::new(left, right));
    Some(Identity::worst("M", cases))
}

/// D = |Δ(−1)|, where Δ is the Alexander polynomial.
fn determinant_relation(diagram: &Diagram, form: &GoeritzForm) -> Result<Identity> {
    let determinant = form.determinant().to_f64();
    let determinant = determinant.expect("too large a number is ∞");
    // t = −1 is √t = e^(iπ/2).
    let at_minus_one = classical::alexander(diagram)?.at_root_of_unity(2);
    Ok(Identity::new(
        "D",
        determinant.into(),
        at_minus_one.norm().into(),
    ))
}

#[cfg(test)]
mod tests {
    use super::super::identity::failing;
    use super::*;
    use crate::parse_link;

    #[test]
    fn the_trefoil_has_its_known_numbers_on_both_sides() {
        let relations = seifert_relations(&parse_link("T(2,3)").unwrap(), 2).unwrap();
        assert!(failing(&relations).is_empty());

        // The last entry of M, I_K(2), the determinant and the signature.
        let sides: Vec<_> = relations.iter().map(|relation| relation.left.re).collect();
        assert_eq!(sides, [-2.0, -1.0, 3.0, -2.0]);
    }

    #[test]
    fn a_split_diagram_is_refused() {
        let error = seifert_relations(&Diagram::unlink(2).unwrap(), 3).unwrap_err();
        assert!(error.message.contains("one piece"), "{error}");
    }
}
