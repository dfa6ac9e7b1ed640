//! I_K(N) for a whole range of N, as a plot needs it.

use super::{GoeritzForm, Value};
use crate::error::{Result, refuse};
use crate::limits;

/// The determinant of M costs about one elimination for this many rows, and then spares the
/// elimination at almost every prime. A larger number computes it for shorter ranges.
const ROWS_PER_ELIMINATION: u64 = 50;

impl GoeritzForm {
    /// I_K(N) for N from `from` to `to`, both included.
    ///
    /// ```
    /// use pottsknot::{GoeritzForm, Value, parse_link};
    ///
    /// let trefoil = GoeritzForm::of(&parse_link("T(2,3)")?);
    /// let values: Vec<String> = trefoil.series(1, 3)?.iter().map(Value::to_string).collect();
    /// assert_eq!(values, ["1", "−1", "−i√3"]);
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn series(&self, from: u64, to: u64) -> Result<Vec<Value>> {
        let count = count_range(from, to)?;

        let determinant_pays = to - from > self.matrix.size() as u64 / ROWS_PER_ELIMINATION;
        if determinant_pays {
            // The form keeps it, and `invariant` finds it there.
            self.inertia();
        }

        // Each norm has the factor N^nullity, which is what can make it long.
        let nullity = self.known_nullity();
        if count * nullity as u64 * u64::from(to.ilog2()) > limits::SERIES_BITS {
            refuse!(
                "With nullity {nullity}, these values would fill more than 100 MB. \
                 Ask for fewer at a time."
            );
        }
        (from..=to).map(|n| self.invariant(n)).collect()
    }

    /// The link's nullity if it has been computed, or else the part that the diagram shows.
    fn known_nullity(&self) -> usize {
        match self.inertia.get() {
            Some(_) => self.nullity(),
            None => self.dual_components - 1,
        }
    }
}

/// The number of N from `from` to `to`, or a refusal if that is no range for a series.
fn count_range(from: u64, to: u64) -> Result<u64> {
    limits::check_n(from)?;
    limits::check_n(to)?;
    if to < from {
        refuse!("The range of N runs backwards, from {from} to {to}.");
    }

    let count = to - from + 1;
    if count > limits::POINTS {
        refuse!("The range of N has {count} values; the limit is 100,000.");
    }
    Ok(count)
}

#[cfg(test)]
mod tests {
    use super::super::tests::form;
    use super::*;

    #[test]
    fn a_range_includes_both_ends() {
        assert_eq!(count_range(7, 7), Ok(1));
        assert_eq!(count_range(1, 100_000), Ok(100_000));
        assert!(count_range(1, 100_001).is_err());
        assert!(count_range(0, 1).is_err());
        assert!(count_range(2, 1).is_err());
    }

    #[test]
    fn a_single_value_takes_no_determinant() {
        let trefoil = form(&[&[3]], 3);
        trefoil.series(5, 5).unwrap();
        assert!(trefoil.inertia.get().is_none());

        trefoil.series(5, 6).unwrap();
        assert!(trefoil.inertia.get().is_some());
    }
}
