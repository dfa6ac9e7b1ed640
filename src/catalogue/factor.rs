//! A table entry that matches a link, and whether it does so as it stands or as its mirror image.
//!
//! The tables list only one of each pair of mirror images, so every search compares an entry with
//! both the link and its mirror image.

use super::Entry;

/// A table entry or its mirror image. At least one of `plain` and `mirror` is true, and both are
/// where the invariants compared cannot tell the two apart.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Factor {
    /// The entry's name.
    pub name: String,
    /// Its other name, or nothing.
    pub alias: String,
    /// Whether the entry matches as the table has it.
    pub plain: bool,
    /// Whether its mirror image matches.
    pub mirror: bool,
}

impl Factor {
    pub(super) fn new(entry: &Entry, hand: Hand) -> Self {
        Self {
            name: entry.name().into(),
            alias: entry.alias().into(),
            plain: hand != Hand::Mirror,
            mirror: hand != Hand::Plain,
        }
    }
}

/// Which of an entry and its mirror image matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hand {
    Plain,
    Mirror,
    Either,
}

/// An invariant of a link, and the same invariant of its mirror image.
pub(super) struct BothHands<T> {
    pub plain: T,
    pub mirror: T,
}

impl<T: PartialEq> BothHands<T> {
    /// How an entry with this `invariant` matches the link, if it does.
    pub fn matching(&self, invariant: &T) -> Option<Hand> {
        match (*invariant == self.plain, *invariant == self.mirror) {
            (true, true) => Some(Hand::Either),
            (true, false) => Some(Hand::Plain),
            (false, true) => Some(Hand::Mirror),
            (false, false) => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_signature_tells_the_hand_unless_it_is_zero() {
        let signatures = |plain: i64| BothHands {
            plain,
            mirror: -plain,
        };
        assert_eq!(signatures(2).matching(&2), Some(Hand::Plain));
        assert_eq!(signatures(2).matching(&-2), Some(Hand::Mirror));
        assert_eq!(signatures(2).matching(&0), None);
        assert_eq!(signatures(0).matching(&0), Some(Hand::Either));
    }
}
