//! What a shading makes of one crossing: its type in (1), and its edge of the signed graph.
//!
//! Turn a crossing until both strands point up. Its four slots are numbered counter-clockwise from
//! the incoming under-strand, and each corner is known by the slot that it follows.
//!
//! ```text
//!     positive          negative
//!     2      1          3      2
//!      ↖    ↗            ↖    ↗
//!        ╱                 ╲           the over-strand
//!      ╱    ╲            ╱    ╲
//!     3      0          0      1
//! ```
//!
//! | Shaded corners  | Positive   | Negative   | The graph's edge runs |
//! |-----------------|------------|------------|-----------------------|
//! | Left and right  | u₊, ε = −1 | u₋, ε = +1 | Left to right         |
//! | Above and below | ū₊, ε = +1 | ū₋, ε = −1 | Top to bottom         |

use crate::diagram::Sign;

/// The four crossing types of (1). With both strands pointing up, the shaded corners are left and
/// right in u±, above and below in ū±.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CrossingType {
    /// Whether the type is ū rather than u.
    pub bar: bool,
    /// The crossing's sign.
    pub sign: Sign,
}

impl CrossingType {
    /// ε of section 6: +1 for ū₊ and u₋. It does not depend on the strands' directions.
    pub fn epsilon(self) -> Sign {
        if self.bar { self.sign } else { -self.sign }
    }

    /// `u+`, `u-`, `ubar+` or `ubar-`.
    pub fn name(self) -> &'static str {
        match (self.bar, self.sign) {
            (false, Sign::Plus) => "u+",
            (false, Sign::Minus) => "u-",
            (true, Sign::Plus) => "ubar+",
            (true, Sign::Minus) => "ubar-",
        }
    }
}

/// The graph edge through one crossing, which joins the spins of its two shaded corners.
/// With both strands pointing up it runs left to right, or top to bottom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GraphEdge {
    /// The spin `a` of the weight u(a − b).
    pub from: usize,
    /// The spin `b`.
    pub to: usize,
    /// The crossing's type, which gives the edge its sign.
    pub kind: CrossingType,
    /// The slot of the crossing that the corner of `from` follows, counter-clockwise.
    pub slot: usize,
}

/// The slot that the top corner follows, between the two outgoing strands.
/// The left, bottom and right corners follow the next three.
pub(crate) fn top_slot(sign: Sign) -> usize {
    match sign {
        Sign::Plus => 1,
        Sign::Minus => 2,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn epsilon_is_that_of_section_six() {
        for (bar, sign, name, epsilon) in [
            (false, Sign::Plus, "u+", -1),
            (false, Sign::Minus, "u-", 1),
            (true, Sign::Plus, "ubar+", 1),
            (true, Sign::Minus, "ubar-", -1),
        ] {
            let kind = CrossingType { bar, sign };
            assert_eq!(kind.name(), name);
            assert_eq!(kind.epsilon().value(), epsilon, "{name}");
        }
    }
}
