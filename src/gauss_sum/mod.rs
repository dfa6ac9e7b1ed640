//! The invariant I_K(N), which is a Gauss sum of the Goeritz matrix M, evaluated in three ways.
//!
//! | Way                   | Call                         | Work             | Result          |
//! |-----------------------|------------------------------|------------------|-----------------|
//! | The state sum (23)    | [`GoeritzForm::state_sum`]   | N^(S−1) terms    | Floats          |
//! | The closed form (25)  | [`GoeritzForm::closed_form`] | D terms          | A formula in N  |
//! | The Jordan splitting  | [`GoeritzForm::invariant`]   | Polynomial time  | An exact value  |
//!
//! The letters are the paper's. A shading has S shaded faces, each with a spin of N states, and M
//! has a row for all of them but one. D is |det M|, and η is the signature of M. ζ counts the
//! crossings of type u₊ less those of type u₋, and c_D the components of the other shading's graph.

mod closed_form;
mod frequencies;
mod jordan;
mod local;
mod period;
mod power_product;
mod series;
mod state_sum;
mod value;

pub use closed_form::ClosedForm;
pub use frequencies::Frequencies;
pub use state_sum::{count_states, for_each_exponent};
pub use value::Value;

use crate::algebra::{self, Inertia, Progress, SymmetricMatrix};
use crate::diagram::Diagram;
use crate::error::{Result, refuse};
use crate::shading::{OuterFace, Shading};
use local::Local;
use num_bigint::{BigInt, BigUint};
use std::cell::{OnceCell, RefCell};

/// Everything that (23) needs from one shading: M, ζ and c_D.
///
/// A form keeps the eliminations that it has done, so ask one form all questions about a link.
///
/// ```
/// use pottsknot::{GoeritzForm, parse_link};
///
/// let trefoil = GoeritzForm::of(&parse_link("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]")?);
/// assert_eq!(trefoil.invariant(3)?.to_string(), "−i√3");
/// assert_eq!(trefoil.signature(), -2);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Debug)]
pub struct GoeritzForm {
    matrix: SymmetricMatrix,
    zeta: i64,
    /// c_D, which is at least 1.
    dual_components: usize,
    inertia: OnceCell<Inertia>,
    /// Once asked for: the invariant factors, or none if finding them was given up.
    torsion: OnceCell<Option<Vec<BigInt>>>,
    /// The Jordan splittings made so far, by increasing prime.
    locals: RefCell<Vec<Local>>,
}

impl GoeritzForm {
    /// The form of one shading.
    pub fn new(shading: &Shading) -> Self {
        Self::from_parts(shading.goeritz(), shading.zeta(), shading.dual_components)
    }

    /// The form of whichever shading is quicker. The link's invariants are the same for both.
    pub fn of(diagram: &Diagram) -> Self {
        Self::new(&Shading::of(diagram, OuterFace::quicker_for(diagram)))
    }

    /// The form with the given M, ζ and c_D, which need not come from a link.
    /// A c_D of 0 is taken as 1.
    pub fn from_parts(matrix: SymmetricMatrix, zeta: i64, dual_components: usize) -> Self {
        Self {
            matrix,
            zeta,
            dual_components: dual_components.max(1),
            inertia: OnceCell::new(),
            torsion: OnceCell::new(),
            locals: RefCell::default(),
        }
    }

    /// The Goeritz matrix M.
    pub fn matrix(&self) -> &SymmetricMatrix {
        &self.matrix
    }

    /// ζ: the crossings of type u₊ less those of type u₋.
    pub fn zeta(&self) -> i64 {
        self.zeta
    }

    /// η(M), its nullity and its determinant. Computed once, with reports to `progress`.
    pub fn inertia_with(&self, progress: Progress) -> &Inertia {
        self.inertia
            .get_or_init(|| Inertia::of(&self.matrix, progress))
    }

    /// η(M), its nullity and its determinant.
    pub fn inertia(&self) -> &Inertia {
        self.inertia_with(&|_| ())
    }

    /// The link's signature η − ζ, in KnotInfo's convention.
    pub fn signature(&self) -> i64 {
        self.inertia().signature - self.zeta
    }

    /// The link's nullity ℓ: that of M, and one for each further component of the dual graph.
    pub fn nullity(&self) -> usize {
        self.inertia().nullity + self.dual_components - 1
    }

    /// The link's determinant: D = |det M|, but 0 for a split diagram.
    pub fn determinant(&self) -> BigUint {
        if self.nullity() > 0 {
            BigUint::ZERO
        } else {
            self.inertia().minor.magnitude().clone()
        }
    }

    /// The torsion in H₁ of the double branched cover, as its invariant factors above 1, each
    /// dividing the next. The rank of that group is the [nullity](Self::nullity).
    pub fn torsion(&self) -> Result<&[BigInt]> {
        let find = || algebra::invariant_factors(&self.matrix, self.inertia());
        match self.torsion.get_or_init(find) {
            Some(factors) => Ok(factors),
            None => refuse!("The homology of a diagram this large cannot be had quickly."),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_complex::Complex64;

    /// The form with these rows and this ζ, as of a connected diagram.
    pub(super) fn form(rows: &[&[i64]], zeta: i64) -> GoeritzForm {
        let rows: Vec<_> = rows.iter().map(|row| row.to_vec()).collect();
        GoeritzForm::from_parts(SymmetricMatrix::from_dense(&rows), zeta, 1)
    }

    /// Small forms that between them have every kind of Jordan block.
    pub(super) fn awkward_forms() -> Vec<GoeritzForm> {
        vec![
            // No variable, and zero rows.
            form(&[], 1),
            form(&[&[0]], 0),
            form(&[&[6, 6], &[6, 6]], -1),
            // 1×1 blocks at several valuations.
            form(&[&[-7]], 2),
            form(&[&[12, 0], &[0, -10]], 0),
            form(&[&[9, 3], &[3, 19]], -3),
            // 2×2 blocks, plain and twisted.
            form(&[&[0, 1], &[1, 0]], 0),
            form(&[&[0, 6], &[6, 0]], 5),
            form(&[&[-2, 1], &[1, -2]], 0),
            form(&[&[8, 4], &[4, 8]], 0),
            form(&[&[4, 2, 0], &[2, 4, 0], &[0, 0, 2]], 1),
        ]
    }

    #[track_caller]
    pub(super) fn assert_near(found: Complex64, wanted: Complex64) {
        assert!((found - wanted).norm() < 1e-9, "{found} is not {wanted}");
    }

    #[test]
    fn a_split_diagram_has_determinant_zero_whatever_its_matrix() {
        let matrix = SymmetricMatrix::from_dense(&[vec![3]]);
        let trefoil_and_loop = GoeritzForm::from_parts(matrix, 3, 2);
        assert_eq!(trefoil_and_loop.nullity(), 1);
        assert_eq!(trefoil_and_loop.determinant(), BigUint::ZERO);
        assert_eq!(trefoil_and_loop.torsion().unwrap(), [BigInt::from(3)]);
    }

    #[test]
    fn the_empty_matrix_is_the_unknot() {
        let unknot = form(&[], 0);
        assert_eq!(unknot.determinant(), BigUint::from(1u32));
        assert_eq!(unknot.signature(), 0);
        assert!(unknot.torsion().unwrap().is_empty());
    }
}
