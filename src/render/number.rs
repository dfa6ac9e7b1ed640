//! Numbers as text, to one decimal, with no trailing zero and no "-0".
//!
//! A tenth of a pixel is all that a picture needs, so a number is rounded to whole tenths and
//! printed as an integer. The standard library's float formatting would add about 8 kB gzipped to
//! the first page load, and crates such as `ryu` print the shortest exact digits, not a fixed few.

/// The digits in the largest `u64`.
const MOST_DIGITS: usize = 20;

/// Appends `value` to `out`.
pub(super) fn push_number(out: &mut String, value: f64) {
    let tenths = (value * 10.0).round() as i64;
    if tenths < 0 {
        out.push('-');
    }

    let size = tenths.unsigned_abs();
    push_whole(out, size / 10);
    if !size.is_multiple_of(10) {
        out.push('.');
        out.push(char::from(last_digit(size)));
    }
}

/// `value` as a string of its own.
pub(super) fn number(value: f64) -> String {
    let mut out = String::new();
    push_number(&mut out, value);
    out
}

fn push_whole(out: &mut String, mut rest: u64) {
    // The digits come out last first, so the buffer is filled from its end.
    let mut digits = [0; MOST_DIGITS];
    let mut start = MOST_DIGITS;
    loop {
        start -= 1;
        digits[start] = last_digit(rest);
        rest /= 10;
        if rest == 0 {
            break;
        }
    }
    out.extend(digits[start..].iter().copied().map(char::from));
}

/// In ASCII.
fn last_digit(value: u64) -> u8 {
    b'0' + (value % 10) as u8
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_tenths_are_printed_as_the_standard_library_does() {
        for tenths in -1200..=1200 {
            let value = f64::from(tenths) / 10.0;
            assert_eq!(number(value), value.to_string());
        }
    }

    #[test]
    fn other_values_are_rounded_and_zero_has_no_sign() {
        assert_eq!(
            [0.25, 9.96, -0.04, -0.26].map(number),
            ["0.3", "10", "0", "-0.3"]
        );
    }

    #[test]
    fn even_what_is_no_number_gives_digits() {
        assert_eq!(number(f64::NAN), "0");
        assert_eq!(number(f64::NEG_INFINITY), "-922337203685477580.8");
    }
}
