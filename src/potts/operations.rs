//! What section 8 of the paper says of the invariant under operations on links.
//!
//! | Label    | The new link                 | Its invariant                        |
//! |----------|------------------------------|--------------------------------------|
//! | mirror   | The mirror image             | The conjugate of I_K(N)              |
//! | reversal | One component reversed       | e^(iπ(N−1)Δζ/4) · I_K(N)             |
//! | 33       | The split union with L       | √N · I_K(N) · I_L(N)                 |
//! | 34       | The connected sum with L     | I_K(N) · I_L(N)                      |
//! | mutation | One tangle turned half round | I_K(N)                               |

use super::{Identity, invariant_of};
use crate::diagram::{Diagram, Tangle};
use crate::error::{Result, refuse};
use num_complex::Complex64;
use std::f64::consts::FRAC_PI_4;

/// The invariant of the mirror image, with `component` reversed, of the union (33) and sum (34)
/// with `other`, and of the mutant at `tangle`. Each is computed from its own diagram on the left,
/// and predicted on the right. Refused for N = 1, where every link has the value 1.
///
/// ```
/// use pottsknot::parse_link;
/// use pottsknot::potts::{Identity, operation_relations};
///
/// let link = parse_link("T(2,4)")?;
/// let trefoil = parse_link("T(2,3)")?;
/// let relations = operation_relations(&link, &trefoil, 0, None, 3)?;
/// assert_eq!(relations.len(), 4);
/// assert!(relations.iter().all(Identity::holds));
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn operation_relations(
    diagram: &Diagram,
    other: &Diagram,
    component: usize,
    tangle: Option<&Tangle>,
    n: u64,
) -> Result<Vec<Identity>> {
    if n == 1 {
        refuse!("Every link has the value 1 at N = 1, so these relations need N of at least 2.");
    }

    let own = invariant_of(diagram, n)?;
    let reversed = diagram.reversed(component)?;
    let product = own * invariant_of(other, n)?;
    let relation = |label, changed: &Diagram, predicted| -> Result<Identity> {
        Ok(Identity::new(label, invariant_of(changed, n)?, predicted))
    };

    let phase = reversal_phase(diagram, &reversed, n);
    let mut relations = vec![
        relation("mirror", &diagram.mirrored(), own.conj())?,
        relation("reversal", &reversed, own * phase)?,
        relation("33", &diagram.union(other)?, product * (n as f64).sqrt())?,
        relation("34", &diagram.sum(other)?, product)?,
    ];
    if let Some(tangle) = tangle {
        relations.push(relation("mutation", &diagram.mutant(tangle)?, own)?);
    }
    Ok(relations)
}

/// e^(iπ(N−1)Δζ/4). A reversal leaves M as it is, so this is all that changes in (23).
fn reversal_phase(diagram: &Diagram, reversed: &Diagram, n: u64) -> Complex64 {
    // The two shadings' ζ add up to the writhe, and a reversal changes both alike.
    let change_of_zeta = (reversed.writhe() - diagram.writhe()) / 2;
    let eighths = (n - 1) % 8 * change_of_zeta.rem_euclid(8) as u64;
    Complex64::cis(FRAC_PI_4 * eighths as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse_link;

    #[test]
    fn reversing_one_circle_of_the_hopf_link_turns_the_phase() {
        // The writhe goes from 2 to −2, so Δζ = −2, and at N = 4 the phase is e^(−6πi/4) = i.
        let hopf = parse_link("T(2,2)").unwrap();
        let phase = reversal_phase(&hopf, &hopf.reversed(0).unwrap(), 4);
        assert!((phase - Complex64::I).norm() < 1e-12);
    }

    #[test]
    fn a_component_that_is_not_there_is_refused() {
        let trefoil = parse_link("T(2,3)").unwrap();
        assert!(operation_relations(&trefoil, &trefoil, 1, None, 3).is_err());
    }
}
