//! The sign of a crossing or of a graph edge.

/// The sign of a crossing or of a graph edge.
///
/// ```
/// use pottsknot::diagram::Sign;
///
/// assert_eq!(-Sign::Plus, Sign::Minus);
/// assert_eq!(Sign::Minus.value(), -1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// +1
    Plus,
    /// −1
    Minus,
}

impl Sign {
    /// `Plus` for true.
    pub fn of(positive: bool) -> Self {
        if positive { Self::Plus } else { Self::Minus }
    }

    /// Whether this is `Plus`.
    pub fn is_plus(self) -> bool {
        self == Self::Plus
    }

    /// +1 or −1.
    pub fn value(self) -> i64 {
        match self {
            Self::Plus => 1,
            Self::Minus => -1,
        }
    }
}

impl std::ops::Neg for Sign {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Self::Plus => Self::Minus,
            Self::Minus => Self::Plus,
        }
    }
}
