//! The table links that the chiral Potts invariant cannot tell from a given one.
//!
//! Two links have the same I_K(N) for all N exactly when their closed forms (B1) are equal. Such
//! twins have the same determinant, which is quicker to find, so that is compared first. For
//! example, 6_2 and 7_2 both have determinant 11, and are twins up to mirror image.

use super::factor::BothHands;
use super::{Catalogue, Entry, Factor};
use crate::algebra::Progress;
use crate::diagram::Diagram;
use crate::error::Result;
use crate::gauss_sum::GoeritzForm;
use num_traits::ToPrimitive;

/// Entries between two reports of progress. Fewer would show it more smoothly, and spend more of
/// the time on reporting.
const ENTRIES_PER_REPORT: usize = 500;

impl Catalogue {
    /// The entries that have the same I_K(N) as `diagram` for all N, as they stand or as mirror
    /// images. This needs every piece of the tables.
    ///
    /// ```
    /// use pottsknot::{catalogue::Catalogue, parse_link};
    ///
    /// let twins = Catalogue::built_in().twins(&parse_link("6_2")?, &|_progress| ())?;
    /// assert!(twins.iter().any(|twin| twin.name == "7_2"));
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn twins(&self, diagram: &Diagram, progress: Progress) -> Result<Vec<Factor>> {
        let entries = self.all()?;
        let form = GoeritzForm::of(diagram);

        // A link whose closed form would be refused as too large has no twins, and must not fail.
        let alike = with_determinant_of(&form, &entries, progress)?;
        if alike.is_empty() {
            return Ok(Vec::new());
        }

        let closed_forms = BothHands {
            plain: form.closed_form()?,
            mirror: GoeritzForm::of(&diagram.mirrored()).closed_form()?,
        };
        let mut twins = Vec::new();
        for entry in alike {
            let closed_form = GoeritzForm::of(&entry.diagram()?).closed_form()?;
            if let Some(hand) = closed_forms.matching(&closed_form) {
                twins.push(Factor::new(entry, hand));
            }
        }
        Ok(twins)
    }
}

/// Those of `entries` that have the determinant of `form`.
fn with_determinant_of<'a>(
    form: &GoeritzForm,
    entries: &[&'a Entry],
    progress: Progress,
) -> Result<Vec<&'a Entry>> {
    let determinant = form.determinant().to_u64();
    let mut alike = Vec::new();
    for (index, &entry) in entries.iter().enumerate() {
        if index.is_multiple_of(ENTRIES_PER_REPORT) {
            progress(index as f64 / entries.len() as f64);
        }
        if Some(entry.determinant()?) == determinant {
            alike.push(entry);
        }
    }
    Ok(alike)
}
