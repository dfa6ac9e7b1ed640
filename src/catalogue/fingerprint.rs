//! The invariants by which links are compared.

use crate::algebra::Progress;
use crate::classical::{self, Laurent};
use crate::diagram::Diagram;
use crate::error::Result;
use crate::gauss_sum::{ClosedForm, GoeritzForm};

/// Invariants of an oriented link. Links with different fingerprints differ, but some different
/// links, such as mutants, share one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Fingerprint {
    pub jones: Laurent,
    conway: Laurent,
    signature: i64,
    /// I_K(N) for all N; none if its closed form is past the limit, as no table entry's is.
    potts: Option<ClosedForm>,
}

impl Fingerprint {
    /// Reports the progress of the Jones polynomial, which is the slow part.
    pub fn of(diagram: &Diagram, progress: Progress) -> Result<Self> {
        let form = GoeritzForm::of(diagram);
        Ok(Self {
            jones: classical::jones(diagram, progress)?,
            conway: classical::conway(diagram)?,
            signature: form.signature(),
            potts: form.closed_form().ok(),
        })
    }
}
