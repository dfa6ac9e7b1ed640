//! Sizes past which work is refused at once.

use crate::error::{Result, refuse};

/// Bytes of text.
pub const TEXT_BYTES: usize = 4_000_000;
/// Crossings of a diagram, and also its components.
pub const CROSSINGS: usize = 20_000;
/// Crossings of a picture, and also its components.
pub const CROSSINGS_DRAWN: usize = 2_000;
/// The largest N.
pub const N: u64 = i64::MAX as u64;
/// Values in one series.
pub const POINTS: u64 = 100_000;
/// Bits in all the values of one series.
pub const SERIES_BITS: u64 = 800_000_000;
/// The largest D whose closed form is listed.
pub const CLOSED_FORM: u64 = 1_000_000;
/// Terms of a state sum.
pub const STATE_SUM: u64 = 100_000_000;
/// Depth of brackets in text.
pub const NESTING: usize = 32;

/// Refuses a diagram with `count` crossings if that is too many, before it is built.
pub(crate) fn check_crossings(count: u128) -> Result<()> {
    if count > CROSSINGS as u128 {
        refuse!("This diagram has {count} crossings; the limit is 20,000.");
    }
    Ok(())
}

/// Refuses a diagram with `count` components if that is too many, before it is built.
pub(crate) fn check_components(count: u128) -> Result<()> {
    if count > CROSSINGS as u128 {
        refuse!("This diagram has {count} components; the limit is 20,000.");
    }
    Ok(())
}

/// Refuses an N outside 1…2⁶³ − 1.
pub(crate) fn check_n(n: u64) -> Result<()> {
    if n == 0 || n > N {
        refuse!("N must be a whole number from 1 to 2^63 − 1, not {n}.");
    }
    Ok(())
}
