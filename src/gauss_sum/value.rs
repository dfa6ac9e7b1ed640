//! The exact value of the invariant.

use num_bigint::BigUint;
use num_complex::Complex64;
use num_traits::{ToPrimitive, Zero};
use std::f64::consts::FRAC_1_SQRT_2;

/// The complex number √norm · e^(iπ·eighths/4). Every I_K(N) has this form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value {
    norm: BigUint,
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
        let shift = self.norm.bits().saturating_sub(62) / 2;
        let top = (&self.norm >> (2 * shift)).to_u64().unwrap_or(0);
        let size = (top as f64).sqrt() * 2f64.powi(shift.min(2000) as i32);
        let part = |eighths: u8| match eighths % 8 {
            0 => size,
            1 | 7 => size * FRAC_1_SQRT_2,
            2 | 6 => 0.0,
            3 | 5 => -size * FRAC_1_SQRT_2,
            _ => -size,
        };
        Complex64::new(part(self.eighths), part(self.eighths + 6))
    }
}

impl std::ops::Mul for &Value {
    type Output = Value;
    fn mul(self, other: Self) -> Value {
        Value::new(
            &self.norm * &other.norm,
            i64::from(self.eighths + other.eighths),
        )
    }
}

/// `n` as (a, b) with n = a²·b. Only squares of small numbers are looked for inside b.
fn extract_square(n: &BigUint) -> (BigUint, BigUint) {
    let root = n.sqrt();
    if &root * &root == *n {
        return (root, 1u32.into());
    }
    let (mut outside, mut inside) = (BigUint::from(1u32), n.clone());
    for d in 2..n.to_u32().map_or(1000, |n| n.isqrt().min(999) + 1) {
        while crate::algebra::modular::reduce_big(&inside, u64::from(d * d)) == 0 {
            inside /= d * d;
            outside *= d;
        }
    }
    (outside, inside)
}

/// As a mathematician writes it: `−i√3`, `2`, `√2·e^(3πi/4)`.
impl std::fmt::Display for Value {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let (whole, radicand) = extract_square(&self.norm);
        let text = |n: BigUint, prefix: &str| {
            if n == 1u32.into() {
                String::new()
            } else {
                format!("{prefix}{n}")
            }
        };
        let (whole, root) = (text(whole, ""), text(radicand, "√"));
        let bare = whole.is_empty() && root.is_empty();
        let minus = if self.eighths >= 4 { "−" } else { "" };
        match self.eighths {
            0 | 4 if bare => write!(f, "{minus}1"),
            0 | 4 => write!(f, "{minus}{whole}{root}"),
            2 | 6 => write!(f, "{minus}{whole}i{root}"),
            odd => {
                let (dot, three) = (
                    if bare { "" } else { "·" },
                    if matches!(odd, 3 | 5) { "3" } else { "" },
                );
                write!(f, "{whole}{root}{dot}e^({minus}{three}πi/4)")
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_read_as_written_by_hand() {
        let cases = [
            (0, 3, "0"),
            (1, 4, "−1"),
            (1, 2, "i"),
            (12, 6, "−2i√3"),
            (4, 0, "2"),
            (2, 5, "√2·e^(−3πi/4)"),
        ];
        for (norm, eighths, text) in cases {
            assert_eq!(
                Value::new(BigUint::from(norm as u32), eighths).to_string(),
                text
            );
        }
    }

    #[test]
    fn a_norm_beyond_floats_keeps_its_modulus() {
        let value = Value::new(BigUint::from(10u32).pow(400), 2).to_complex();
        assert_eq!(value.re, 0.0);
        assert!((value.im / 1e200 - 1.0).abs() < 1e-12);
    }
}
