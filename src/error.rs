//! The one error type of the crate.

use std::ops::Range;

/// Why some input was refused, in words meant for the person who gave it.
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

    /// Points the error at `span`, unless it has a place already.
    pub fn at(mut self, span: Range<usize>) -> Self {
        self.span.get_or_insert(span);
        self
    }
}

/// Returns a [`LinkError`] with a formatted message, at the span before the semicolon if there is one.
macro_rules! refuse {
    ($span:expr; $($message:tt)+) => { return Err($crate::LinkError::new(format!($($message)+)).at($span)) };
    ($($message:tt)+) => { return Err($crate::LinkError::new(format!($($message)+))) };
}
pub(crate) use refuse;
