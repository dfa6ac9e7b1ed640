//! An equation of the paper with both sides evaluated, and the verdict on it.

use num_complex::Complex64;

/// The largest error with which an identity holds. A smaller one would notice finer faults in the
/// weights, but would also take the rounding of long sums for a fault.
const TOLERANCE: f64 = 1e-8;

/// Failing cases whose errors are closer than this count as equally bad, so that rounding does not
/// decide which of them is shown.
const TIE: f64 = 1e-9;

/// An equation of the paper, evaluated. Where it has free indices, the sides are those of its
/// worst case.
///
/// ```
/// use pottsknot::potts::Weights;
///
/// let conditions = Weights::of_limit(3, 0)?.conditions();
/// assert_eq!(conditions[0].label, "2a");
/// assert!(conditions[0].holds());
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Identity {
    /// The equation's number, and a word where it has several parts.
    pub label: &'static str,
    /// The left side.
    pub left: Complex64,
    /// The right side.
    pub right: Complex64,
}

/// The two sides of an equation, for one choice of its free indices.
#[derive(Clone, Copy, Debug)]
pub(super) struct Case {
    pub left: Complex64,
    pub right: Complex64,
}

impl Case {
    /// The claim that `left` equals `right`.
    pub fn new(left: Complex64, right: Complex64) -> Self {
        Self { left, right }
    }

    /// The claim that `left` is 1.
    pub fn is_one(left: Complex64) -> Self {
        Self::new(left, Complex64::ONE)
    }

    /// The claim that `left` is Kronecker's δ: 1 if `difference` is 0, and otherwise 0.
    pub fn is_delta(left: Complex64, difference: i64) -> Self {
        match difference {
            0 => Self::new(left, Complex64::ONE),
            _ => Self::new(left, Complex64::ZERO),
        }
    }
}

impl Identity {
    /// An equation with no free index.
    pub(super) fn new(label: &'static str, left: Complex64, right: Complex64) -> Self {
        Self { label, left, right }
    }

    /// An equation between whole numbers.
    pub(super) fn of_integers(label: &'static str, left: i64, right: i64) -> Self {
        Self::new(label, (left as f64).into(), (right as f64).into())
    }

    /// The first of the cases in which the sides differ most, or the last of all if they agree
    /// throughout. There must be a case: an equation with none is left out, and not said to hold.
    pub(super) fn worst(label: &'static str, cases: impl IntoIterator<Item = Case>) -> Self {
        cases
            .into_iter()
            .map(|case| Self::new(label, case.left, case.right))
            .reduce(Self::or_worse)
            .expect("an identity has at least one case")
    }

    /// This case if it fails and `later` is no worse, and otherwise `later`.
    fn or_worse(self, later: Self) -> Self {
        if self.holds() || later.error() > self.error() + TIE {
            later
        } else {
            self
        }
    }

    /// The distance between the sides, relative to their size if that is above 1.
    pub fn error(&self) -> f64 {
        (self.left - self.right).norm() / self.left.norm().max(1.0)
    }

    /// Whether the sides agree as far as floating point can tell. Never if one is not a number.
    pub fn holds(&self) -> bool {
        self.error() < TOLERANCE
    }
}

/// The labels of the identities that do not hold.
#[cfg(test)]
pub(super) fn failing(identities: &[Identity]) -> Vec<&'static str> {
    assert!(!identities.is_empty());
    let failures = identities.iter().filter(|identity| !identity.holds());
    failures.map(|identity| identity.label).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn worst(sides: &[(f64, f64)]) -> Identity {
        let case = |&(left, right): &(f64, f64)| Case::new(left.into(), right.into());
        Identity::worst("test", sides.iter().map(case))
    }

    #[test]
    fn the_last_case_stands_for_cases_that_all_hold() {
        let identity = worst(&[(1.0, 1.0), (2.0, 2.0)]);
        assert!(identity.holds());
        assert_eq!(identity.left.re, 2.0);
    }

    #[test]
    fn the_first_of_the_worst_cases_stands_for_a_failure() {
        let identity = worst(&[(0.0, 0.1), (0.0, 0.5), (0.0, -0.5), (1.0, 1.0)]);
        assert!(!identity.holds());
        assert_eq!(identity.right.re, 0.5);
    }

    #[test]
    fn a_case_that_is_not_a_number_is_never_passed_over() {
        assert!(!worst(&[(f64::NAN, 1.0), (1.0, 1.0)]).holds());
        assert!(!worst(&[(1.0, 1.0), (1.0, f64::NAN)]).holds());
        assert!(!worst(&[(f64::INFINITY, f64::INFINITY)]).holds());
    }

    #[test]
    #[should_panic(expected = "at least one case")]
    fn no_cases_make_no_identity() {
        worst(&[]);
    }

    #[test]
    fn the_error_is_relative_only_above_one() {
        assert_eq!(worst(&[(100.0, 50.0)]).error(), 0.5);
        assert_eq!(worst(&[(0.5, 0.25)]).error(), 0.25);
    }
}
