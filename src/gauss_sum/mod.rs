//! I_K(N) three ways: the state sum, the closed form and the Jordan splitting.

mod closed_form;
mod frequencies;
mod jordan;
mod state_sum;
mod value;

pub use closed_form::ClosedForm;
pub use frequencies::Frequencies;
pub use state_sum::{count_states, for_each_exponent};
pub use value::Value;

use crate::algebra::{self, Inertia, Progress, SymmetricMatrix};
use crate::diagram::Diagram;
use crate::error::{LinkError, Result};
use crate::shading::Shading;
use num_bigint::{BigInt, BigUint};
use std::cell::{OnceCell, RefCell};

/// Everything that (23) needs from one shading, with the work that can be shared between questions.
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
    dual_components: usize,
    inertia: OnceCell<Inertia>,
    torsion: OnceCell<Option<Vec<BigInt>>>,
    locals: RefCell<Vec<jordan::Local>>,
}

impl GoeritzForm {
    /// The form of one shading.
    pub fn new(shading: &Shading) -> Self {
        Self::from_parts(shading.goeritz(), shading.zeta(), shading.dual_components)
    }

    /// The form of whichever shading is quicker.
    pub fn of(diagram: &Diagram) -> Self {
        Self::new(&Shading::new(diagram, Shading::outer_is_quicker(diagram)))
    }

    /// The form with the given M, ζ and c_D ≥ 1.
    pub fn from_parts(matrix: SymmetricMatrix, zeta: i64, dual_components: usize) -> Self {
        let dual_components = dual_components.max(1);
        Self {
            matrix,
            zeta,
            dual_components,
            inertia: OnceCell::new(),
            torsion: OnceCell::new(),
            locals: RefCell::default(),
        }
    }

    /// M.
    pub fn matrix(&self) -> &SymmetricMatrix {
        &self.matrix
    }

    /// ζ.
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

    /// The link's nullity: that of M, and one for each further component of the dual graph.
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

    /// The invariant factors of the torsion in H₁ of the double branched cover, whose rank is the nullity.
    pub fn torsion(&self) -> Result<&[BigInt]> {
        self.torsion
            .get_or_init(|| algebra::invariant_factors(&self.matrix, self.inertia()))
            .as_deref()
            .ok_or_else(|| {
                LinkError::new("The homology of a diagram this large cannot be had quickly.")
            })
    }
}
