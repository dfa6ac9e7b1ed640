//! The exact value of the invariant, and how it is written.

use crate::algebra::modular;
use num_bigint::BigUint;
use num_complex::Complex64;
use num_traits::{One, ToPrimitive, Zero};
use std::f64::consts::FRAC_1_SQRT_2;
use std::fmt;

/// A norm is cut to this many leading bits, or one more, before its root is taken as a float.
/// That fits a word, and is more than a float can hold.
const LEADING_BITS: u64 = 62;

/// Two to this power is infinite as a float, so a larger exponent need not be told from it.
const INFINITE_EXPONENT: u64 = 2000;

/// The largest number whose square is looked for under a root sign. A larger one would tidy more
/// roots, at one division of the norm for each number tried.
const LARGEST_TRIAL_ROOT: u32 = 999;

/// The complex number √norm · e^(iπ·eighths/4). Every I_K(N) has this form.
///
/// Each number has one representation, so values can be compared exactly.
///
/// ```
/// use pottsknot::Value;
///
/// let value = Value::new(12u32.into(), -2);
/// assert_eq!(value.to_string(), "−2i√3");
/// assert_eq!(value.eighths(), 6);
/// assert_eq!((&value * &value.conjugate()).to_string(), "12");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value {
    norm: BigUint,
    /// Below 8, and 0 if the norm is.
    eighths: u8,
}

impl Value {
    /// √norm · e^(iπ·eighths/4).
    pub fn new(norm: BigUint, eighths: i64) -> Self {
        let eighths = if norm.is_zero() {
            0
        } else {
            eighths.rem_euclid(8) as u8
        };
        Self { norm, eighths }
    }

    /// The squared modulus.
    pub fn norm(&self) -> &BigUint {
        &self.norm
    }

    /// The phase in eighths of a turn, 0 to 7; 0 for the value zero.
    pub fn eighths(&self) -> u8 {
        self.eighths
    }

    /// The complex conjugate.
    pub fn conjugate(&self) -> Self {
        Self::new(self.norm.clone(), -i64::from(self.eighths))
    }

    /// The nearest floats; infinite where the modulus is beyond them.
    pub fn to_complex(&self) -> Complex64 {
        let modulus = self.modulus();
        // The sine is the cosine of three quarters of a turn more.
        Complex64::new(
            times_cosine(modulus, self.eighths),
            times_cosine(modulus, self.eighths + 6),
        )
    }

    /// √norm, which may be a float even where the norm is too large to be one.
    fn modulus(&self) -> f64 {
        // norm ≈ leading · 4^shift.
        let shift = self.norm.bits().saturating_sub(LEADING_BITS) / 2;
        let leading = (&self.norm >> (2 * shift))
            .to_u64()
            .expect("at most 63 bits are left");
        (leading as f64).sqrt() * 2f64.powi(shift.min(INFINITE_EXPONENT) as i32)
    }
}

/// `modulus` · cos(π·eighths/4). On an axis it is exactly 0, even for an infinite modulus.
fn times_cosine(modulus: f64, eighths: u8) -> f64 {
    match eighths % 8 {
        0 => modulus,
        1 | 7 => modulus * FRAC_1_SQRT_2,
        2 | 6 => 0.0,
        3 | 5 => -modulus * FRAC_1_SQRT_2,
        _ => -modulus,
    }
}

impl std::ops::Mul for &Value {
    type Output = Value;

    fn mul(self, other: Self) -> Value {
        let eighths = i64::from(self.eighths + other.eighths);
        Value::new(&self.norm * &other.norm, eighths)
    }
}

/// The number `whole`·√`radicand`.
struct Surd {
    whole: BigUint,
    radicand: BigUint,
}

impl Surd {
    /// √`square`. Unless it is whole, only squares of small numbers are taken out of the root.
    fn root_of(square: &BigUint) -> Self {
        let root = square.sqrt();
        if &root * &root == *square {
            return Self {
                whole: root,
                radicand: BigUint::one(),
            };
        }

        let last_trial = match root.to_u32() {
            Some(root) => root.min(LARGEST_TRIAL_ROOT),
            None => LARGEST_TRIAL_ROOT,
        };
        let mut whole = BigUint::one();
        let mut radicand = square.clone();
        for trial in 2..=last_trial {
            while modular::reduce_big(&radicand, u64::from(trial * trial)) == 0 {
                radicand /= trial * trial;
                whole *= trial;
            }
        }
        Self { whole, radicand }
    }
}

/// `number` after `prefix`, or nothing for a factor of 1.
fn factor_text(prefix: &str, number: &BigUint) -> String {
    if number.is_one() {
        String::new()
    } else {
        format!("{prefix}{number}")
    }
}

/// As a mathematician writes it: `−i√3`, `2`, `√2·e^(3πi/4)`.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let modulus = Surd::root_of(&self.norm);
        let whole = factor_text("", &modulus.whole);
        let root = factor_text("√", &modulus.radicand);
        let is_unit = self.norm.is_one();
        let minus = if self.eighths >= 4 { "−" } else { "" };

        match self.eighths {
            0 | 4 if is_unit => write!(f, "{minus}1"),
            0 | 4 => write!(f, "{minus}{whole}{root}"),
            2 | 6 => write!(f, "{minus}{whole}i{root}"),
            diagonal => {
                let dot = if is_unit { "" } else { "·" };
                let three = if matches!(diagonal, 3 | 5) { "3" } else { "" };
                write!(f, "{whole}{root}{dot}e^({minus}{three}πi/4)")
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn value(norm: u64, eighths: i64) -> Value {
        Value::new(norm.into(), eighths)
    }

    #[test]
    fn values_read_as_written_by_hand() {
        assert_eq!(value(0, 3).to_string(), "0");
        assert_eq!(value(1, 4).to_string(), "−1");
        assert_eq!(value(1, 2).to_string(), "i");
        assert_eq!(value(1, 7).to_string(), "e^(−πi/4)");
        assert_eq!(value(12, 6).to_string(), "−2i√3");
        assert_eq!(value(4, 0).to_string(), "2");
        assert_eq!(value(2, 5).to_string(), "√2·e^(−3πi/4)");
    }

    #[test]
    fn a_large_square_leaves_the_root_only_if_nothing_else_stays() {
        assert_eq!(value(2 * 997 * 997, 0).to_string(), "997√2");
        assert_eq!(value(2 * 1009 * 1009, 0).to_string(), "√2036162");
        assert_eq!(value(1009 * 1009, 0).to_string(), "1009");
    }

    #[test]
    fn equal_numbers_are_equal_values() {
        assert_eq!(value(0, 3), value(0, 0));
        assert_eq!(value(5, -1), value(5, 15));
    }

    #[test]
    fn floats_point_the_right_way() {
        for eighths in 0..8 {
            let wanted = Complex64::from_polar(3.0, std::f64::consts::FRAC_PI_4 * eighths as f64);
            assert!((value(9, eighths).to_complex() - wanted).norm() < 1e-12);
        }
    }

    #[test]
    fn a_norm_beyond_floats_keeps_its_modulus() {
        let value = Value::new(BigUint::from(10u32).pow(400), 2).to_complex();
        assert_eq!(value.re, 0.0);
        assert!((value.im / 1e200 - 1.0).abs() < 1e-12);
    }

    #[test]
    fn a_modulus_beyond_floats_is_infinite_along_its_axis_only() {
        let value = Value::new(BigUint::from(10u32).pow(4000), 4).to_complex();
        assert_eq!(value, Complex64::new(f64::NEG_INFINITY, 0.0));
    }
}
