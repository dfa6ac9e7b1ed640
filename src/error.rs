//! The one error type of the crate.
//!
//! An error is a refusal: the input is faulty, or the work is past a limit. Its message is a whole
//! sentence, which the page shows as it stands. A fault in the crate itself is a panic instead.

use std::ops::Range;

/// Why some input was refused, in words meant for the person who gave it.
///
/// ```
/// let error = pottsknot::parse_link("3_1 # 8_99").unwrap_err();
/// assert!(error.message.contains("The last of that kind is 8_21."));
/// assert_eq!(error.span, Some(6..10));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct LinkError {
    /// The cause and, for text, the place.
    pub message: String,
    /// The characters (not bytes) of the text that are at fault.
    pub span: Option<Range<usize>>,
    /// A small change that makes the text valid. It is offered, never applied.
    pub repair: Option<Box<Suggestion>>,
    /// The piece of the catalogue that must be loaded before trying again.
    pub needs: Option<String>,
}

/// Another text to try, with a label for the button that offers it.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Suggestion {
    /// What the change is.
    pub label: String,
    /// The whole changed text.
    pub text: String,
}

/// The result of anything that can be refused.
pub type Result<T> = std::result::Result<T, LinkError>;

impl LinkError {
    /// An error with no place.
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            span: None,
            repair: None,
            needs: None,
        }
    }

    /// Points the error at `span`, unless it has a place already. An error passes outwards through
    /// ever larger parts of a text, and the first place is the most exact.
    pub fn at(mut self, span: Range<usize>) -> Self {
        self.span.get_or_insert(span);
        self
    }
}

/// Returns a [`LinkError`] from the enclosing function, with a message as for `format!`.
///
/// `refuse!("No crossing {index}.")` has no place, and `refuse!(2..5; "No crossing {index}.")`
/// points at the characters 2 to 4 of the text.
macro_rules! refuse {
    ($span:expr; $($message:tt)+) => {
        return Err($crate::LinkError::new(format!($($message)+)).at($span))
    };
    ($($message:tt)+) => {
        return Err($crate::LinkError::new(format!($($message)+)))
    };
}
pub(crate) use refuse;

#[cfg(test)]
mod tests {
    use super::*;

    fn refused_at(span: Range<usize>) -> Result<()> {
        refuse!(span; "No crossing {}.", 7)
    }

    #[test]
    fn the_first_place_given_stays() {
        let error = refused_at(2..5).unwrap_err().at(0..9);
        assert_eq!(error.span, Some(2..5));
        assert_eq!(error.to_string(), "No crossing 7.");
    }
}
