//! How complex numbers cross to and from JavaScript: a list as re, im, re, im, …, and a single one
//! inside an object as the pair of its parts.

use num_complex::Complex64;

/// The real and imaginary part of each value in turn.
pub fn flatten(values: &[Complex64]) -> Vec<f64> {
    values.iter().flat_map(|z| [z.re, z.im]).collect()
}

/// Undoes [`flatten`]. An odd number at the end is ignored.
pub fn unflatten(parts: &[f64]) -> Vec<Complex64> {
    parts
        .chunks_exact(2)
        .map(|pair| Complex64::new(pair[0], pair[1]))
        .collect()
}

/// The real and imaginary part, which cross as an array of two.
pub fn pair(z: Complex64) -> (f64, f64) {
    (z.re, z.im)
}
