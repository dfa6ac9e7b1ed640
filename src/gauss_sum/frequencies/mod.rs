//! The terms of the closed form (25), listed without a search for its fundamental domain.
//!
//! (25) has D = |det M| terms, one for each element of the finite group Zᵖ/MZᵖ, where p is the
//! number of rows of M. With the factor e^(iπNζ/4) multiplied in, each term is e^(−2πi·N·f) for a
//! rational *frequency* f, which counts only modulo 1.
//!
//! Write the group as a product of cyclic groups, so that an element is a list of whole numbers xᵢ.
//! Then f is a polynomial of degree two in them, and 8D·f has whole coefficients. So the terms
//! are listed by counting through the xᵢ. Two normal forms of M give such a polynomial: Smith's,
//! in `by_smith_form`, and for large matrices Jordan's, in `by_jordan_form`. For a singular M, both
//! drop the kernel and take the torsion of the group.
//!
//! For example, the trefoil has M = (3) and ζ = 3. The group is Z/3, and f = (12x + 4x²)/24, so
//! x = 0, 1 and 2 give the frequencies 0, 16/24 and 16/24.

mod by_jordan_form;
mod by_smith_form;

use super::GoeritzForm;
use crate::error::{Result, refuse};
use crate::limits;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

/// The most rows of a matrix that is put in Smith form. That needs no factoring and only one
/// elimination, but it is dense and its entries grow, so larger ones go by their Jordan splittings.
const MOST_DENSE_ROWS: usize = 24;

/// The most digits of D that a refusal spells out. Past that, a power of ten is easier to read.
const MOST_DIGITS_SHOWN: usize = 15;

/// The frequencies f of the terms e^(−2πi·N·f) of (25), as a quadratic function on a finite group.
///
/// ```
/// use pottsknot::gauss_sum::Frequencies;
/// use pottsknot::{GoeritzForm, parse_link};
///
/// let frequencies = Frequencies::of(&GoeritzForm::of(&parse_link("T(2,3)")?))?;
/// assert_eq!(frequencies.order(), 3);
/// // Over the denominator 8D = 24.
/// assert_eq!(frequencies.numerators(), [0, 16, 16]);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Frequencies {
    /// 8D·f where all variables are 0.
    constant: u64,
    /// One for each cyclic factor of the group.
    variables: Vec<Variable>,
}

/// A variable x, and the terms of 8D·f in which it is the last variable.
#[derive(Clone, Debug)]
struct Variable {
    /// x runs from 0 up to one less than this.
    order: u64,
    /// The coefficient of x.
    linear: u64,
    /// The coefficient of x².
    square: u64,
    /// The coefficient of its product with each earlier variable.
    mixed: Vec<u64>,
}

impl Frequencies {
    /// By whichever normal form suits the size of M. Refused if D > 10⁶.
    pub fn of(form: &GoeritzForm) -> Result<Self> {
        // A determinant is quicker than a normal form, so it is the first to refuse.
        let inertia = form.inertia();
        if inertia.nullity == 0 {
            order_within_limit(inertia.minor.magnitude())?;
        }

        if form.matrix.size() <= MOST_DENSE_ROWS {
            Self::by_smith_form(form)
        } else {
            Self::by_jordan_form(form)
        }
    }

    /// The number of terms: D, or for singular M the order of the torsion.
    pub fn order(&self) -> u64 {
        self.variables.iter().map(|x| x.order).product()
    }

    /// 8D·f modulo 8D, for each of the D terms.
    pub fn numerators(&self) -> Vec<u64> {
        let denominator = 8 * self.order();
        // The values at all points whose later variables are 0. The first variable counts fastest.
        let mut values = vec![self.constant % denominator];
        for variable in &self.variables {
            let known = values.len();
            values.resize(known * variable.order as usize, 0);
            for point in 0..known {
                let slope = self.slope(variable, point as u64, denominator);
                for x in 1..variable.order {
                    let gain = (slope + variable.square * x) % denominator * x;
                    values[x as usize * known + point] = (values[point] + gain) % denominator;
                }
            }
        }
        values
    }

    /// The coefficient of `variable` once the earlier ones are fixed at the digits of `point`.
    fn slope(&self, variable: &Variable, point: u64, denominator: u64) -> u64 {
        let mut slope = variable.linear;
        let mut digits = point;
        for (coefficient, earlier) in variable.mixed.iter().zip(&self.variables) {
            slope = (slope + coefficient * (digits % earlier.order)) % denominator;
            digits /= earlier.order;
        }
        slope
    }
}

/// The number of terms as a word, or a refusal if there are too many to list.
fn order_within_limit(order: &BigUint) -> Result<u64> {
    if let Some(order) = order.to_u64().filter(|&order| order <= limits::CLOSED_FORM) {
        return Ok(order);
    }

    let digits = order.to_string();
    let terms = if digits.len() > MOST_DIGITS_SHOWN {
        format!("at least 10^{}", digits.len() - 1)
    } else {
        digits
    };
    refuse!("The closed form has {terms} terms; it is listed up to D = 1,000,000.")
}

#[cfg(test)]
mod tests {
    use super::super::tests::{awkward_forms, form};
    use super::*;

    fn sorted_numerators(frequencies: Result<Frequencies>) -> Vec<u64> {
        let mut numerators = frequencies.unwrap().numerators();
        numerators.sort_unstable();
        numerators
    }

    #[test]
    fn the_trefoil_has_the_polynomial_of_the_example() {
        let frequencies = Frequencies::of(&form(&[&[3]], 3)).unwrap();
        let [x] = &frequencies.variables[..] else {
            panic!("Z/3 is cyclic");
        };
        assert_eq!((frequencies.constant, x.linear, x.square), (0, 12, 4));
        assert_eq!(frequencies.numerators(), [0, 16, 16]);
    }

    #[test]
    fn both_normal_forms_give_the_same_terms() {
        for form in awkward_forms() {
            assert_eq!(
                sorted_numerators(Frequencies::by_smith_form(&form)),
                sorted_numerators(Frequencies::by_jordan_form(&form)),
                "{form:?}"
            );
        }
    }

    #[test]
    fn a_refusal_says_how_many_terms_there_are() {
        let refusal = |order: u64| order_within_limit(&order.into()).unwrap_err().message;
        assert_eq!(order_within_limit(&1_000_000u32.into()), Ok(1_000_000));
        assert!(refusal(1_000_001).contains("has 1000001 terms"));
        assert!(refusal(2 * 10u64.pow(15)).contains("has at least 10^15 terms"));
    }
}
