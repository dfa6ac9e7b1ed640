//! Which table links share a diagram's invariants. Sharing them does not prove two links the same.
//!
//! The diagram is simplified first, which bounds the crossings of the entries worth trying. Their
//! determinants are quick to find, and rule out nearly all. The few that are left are compared by
//! their whole [`Fingerprint`], with the link and with its mirror image. The tables have only prime
//! knots, so for a knot, sums of entries are searched as well.
//!
//! For example, the torus knot T(2, −5) has five crossings and determinant 5. That leaves 4_1 and
//! 5_1, and the fingerprints leave only the mirror image of 5_1.

use super::factor::BothHands;
use super::fingerprint::Fingerprint;
use super::sums::{self, Target};
use super::{Catalogue, Entry, Factor};
use crate::algebra::Progress;
use crate::diagram::Diagram;
use crate::error::Result;
use crate::gauss_sum::GoeritzForm;
use num_traits::ToPrimitive;

/// What a diagram could be.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Identification {
    /// Whether Reidemeister moves removed every crossing, which does prove the link trivial.
    pub trivial: bool,
    /// Each match is one entry or the factors of a connected sum of knots. No factors at all is the
    /// unknot.
    pub matches: Vec<Vec<Factor>>,
}

impl Catalogue {
    /// The entries, and sums of table knots, with the diagram's Jones and Conway polynomials,
    /// signature and I_K(N). Those with more crossings than the diagram has after simplifying are
    /// ruled out.
    ///
    /// ```
    /// use pottsknot::{catalogue::Catalogue, parse_link};
    ///
    /// let found = Catalogue::built_in().identify(&parse_link("T(2,-5)")?, &|_progress| ())?;
    /// assert_eq!(found.matches.len(), 1);
    ///
    /// let knot = &found.matches[0][0];
    /// assert_eq!(knot.name, "5_1");
    /// assert!(knot.mirror && !knot.plain);
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn identify(&self, diagram: &Diagram, progress: Progress) -> Result<Identification> {
        let (diagram, _moves) = diagram.simplified();
        if diagram.crossings() == 0 {
            return Ok(Identification {
                trivial: true,
                matches: Vec::new(),
            });
        }

        let entries = self.up_to(diagram.components(), diagram.crossings())?;
        let Some(determinant) = GoeritzForm::of(&diagram).determinant().to_u64() else {
            // No entry has so large a determinant, and no sum is looked for.
            return Ok(Identification::default());
        };
        let fingerprints = BothHands {
            plain: Fingerprint::of(&diagram, &|part| progress(part / 2.0))?,
            mirror: Fingerprint::of(&diagram.mirrored(), &|part| progress(0.5 + part / 2.0))?,
        };

        let mut matches = single_matches(&entries, determinant, &fingerprints)?;
        if diagram.components() == 1 {
            let target = Target {
                fingerprint: &fingerprints.plain,
                determinant,
                crossings: diagram.crossings(),
            };
            matches.extend(sums::matching(&entries, target)?);
        }
        Ok(Identification {
            trivial: false,
            matches,
        })
    }
}

/// The entries with this determinant and one of these fingerprints, each as a match of one factor.
fn single_matches(
    entries: &[&Entry],
    determinant: u64,
    fingerprints: &BothHands<Fingerprint>,
) -> Result<Vec<Vec<Factor>>> {
    let mut matches = Vec::new();
    for entry in entries {
        if entry.determinant()? != determinant {
            continue;
        }
        if let Some(hand) = fingerprints.matching(entry.fingerprint()?) {
            matches.push(vec![Factor::new(entry, hand)]);
        }
    }
    Ok(matches)
}

#[cfg(all(test, feature = "tables"))]
mod tests {
    use super::*;
    use crate::parse_link;

    fn identify(text: &str) -> Identification {
        let link = parse_link(text).unwrap();
        Catalogue::built_in().identify(&link, &|_| ()).unwrap()
    }

    #[test]
    fn an_amphichiral_knot_matches_both_ways() {
        let figure_eight = Factor {
            name: "4_1".into(),
            alias: "4a_1".into(),
            plain: true,
            mirror: true,
        };
        assert_eq!(identify("braid: 1 -2 1 -2").matches, [[figure_eight]]);
    }

    #[test]
    fn an_unlink_is_trivial_and_a_split_link_is_unknown() {
        assert!(identify("braid: 1 -1").trivial);
        assert_eq!(identify("3_1 ⊔ unknot"), Identification::default());
    }
}
