//! The words that say which notation follows: `dt:`, `PD[…]`, `Conway notation`, `braid_closure=`.
//!
//! Tools spell these in many ways, so a label is first reduced to its stem. Case, spaces, hyphens
//! and underscores go, and then such words as "from" in front and "code" behind.

use super::notations::{self, NOTATIONS, Notation, Notations};
use super::text::{Text, is_opening};

const QUALIFIERS: [&str; 11] = [
    "from",
    "the",
    "oriented",
    "signed",
    "classical",
    "alphabetic",
    "alpha",
    "closed",
    "strongly",
    "quasi",
    "positive",
];
const GENERIC_NOUNS: [&str; 12] = [
    "code",
    "notation",
    "word",
    "symbol",
    "presentation",
    "diagram",
    "closure",
    "knot",
    "link",
    "vector",
    "math",
    "old",
];

/// No label has more letters, so no more are looked at.
const LONGEST: usize = 40;

/// Words by which a title may speak of a notation whose codes are bare lists.
const MENTIONS: [&str; 8] = [
    "pd", "dt", "dowker", "gauss", "braid", "conway", "pretzel", "bridge",
];
/// A mention of this many letters is still known with one letter wrong.
const FORGIVEN_FROM: usize = 6;

/// A text that starts with a label.
#[derive(Clone, Copy)]
pub struct Labelled<'a> {
    pub notation: &'static Notation,
    /// Whether a `:`, a `=` or a bracket follows the label. If not, it may be a title's first word.
    pub is_punctuated: bool,
    pub body: Text<'a>,
}

/// The notation that these letters, in lower case, announce.
pub fn notation_of(letters: &str, among: Notations) -> Option<&'static Notation> {
    let mut stem = letters;
    loop {
        if let Some(notation) = notations::labelled(stem, among) {
            // One letter is a label only as it stands: "the C code" names no notation.
            return (stem.len() > 1 || stem == letters).then_some(notation);
        }
        let unqualified = QUALIFIERS.iter().find_map(|word| stem.strip_prefix(word));
        stem = unqualified.or(GENERIC_NOUNS
            .iter()
            .find_map(|word| stem.strip_suffix(word)))?;
    }
}

/// The longest label at the start of `text`, and what it labels.
pub fn split(text: Text, among: Notations) -> Option<Labelled> {
    let mut letters = String::new();
    let mut rest = text;
    if let Some(after_digit) = text.strip_prefix("2") {
        letters.push_str("two");
        rest = after_digit.skip(" -_");
    }

    let mut found = None;
    while rest.has_at(0, |c| c.is_ascii_alphabetic()) && letters.len() < LONGEST {
        let (word, after) = rest.word();
        letters.push_str(&word);
        if let Some(notation) = notation_of(&letters, among)
            && (letters.len() > 1 || is_function(&letters, after))
        {
            let marks = after.skip(" ");
            found = Some(Labelled {
                notation,
                is_punctuated: marks.has_at(0, |c| c == ':' || c == '=' || is_opening(c)),
                body: marks.skip(" :=").trim(),
            });
        }
        rest = after.skip(" -_");
    }
    found
}

/// Whether a lone letter names a family, as in `T(3,4)`, and not a variable, as in `T = [4,6,2]`.
fn is_function(letter: &str, after: Text) -> bool {
    let arguments = after.skip(" ");
    if letter == "b" {
        // Sage's name for a braid group is called with a list.
        let inner = arguments.inside_brackets();
        return inner.and_then(Text::inside_brackets).is_some();
    }
    match arguments.strip_prefix("=") {
        Some(value) => !value.has_any(&['[', '{']) && !value.has_letter(),
        None => !arguments.skip(": ").has_at(0, char::is_alphabetic),
    }
}

/// The prefix of the notation that some words speak of, if they speak of just one.
pub fn mentioned_in(words: Text) -> Option<&'static str> {
    let lower = words.string().to_ascii_lowercase();
    // These name a knot and a polynomial, not a notation.
    let lower = lower
        .replace("conway knot", "")
        .replace("conway polynomial", "");
    let mention = |word: &str| {
        MENTIONS.into_iter().find(|&known| {
            let is_forgiven = known.len() >= FORGIVEN_FROM && word.len() <= LONGEST;
            known == word || (is_forgiven && strsim::osa_distance(known, word) == 1)
        })
    };
    let mut prefixes = lower
        .split(|c: char| !c.is_ascii_alphabetic())
        .filter_map(mention)
        .filter_map(|word| notations::labelled(word, NOTATIONS)?.prefix());
    let first = prefixes.next()?;
    prefixes.all(|other| other == first).then_some(first)
}

#[cfg(test)]
mod tests {
    use super::super::clean::symbols_of;
    use super::*;

    #[test]
    fn labels_are_known_by_their_stems() {
        for (source, wanted) in [
            ("DTCode[4,6,2]", Some(("dt", "[4,6,2]"))),
            ("Conway notation: -2 1", Some(("conway", "-2 1"))),
            ("braid_closure=[1,1]", Some(("braid", "[1,1]"))),
            ("fromOrientedGauss(+>1)", Some(("gauss", "(+>1)"))),
            ("2-bridge 7/3", Some(("twobridge", "7/3"))),
            ("braid aBaB", Some(("braid", "aBaB"))),
            ("braid -1", Some(("braid", "-1"))),
            ("B([1,1])", Some(("braid", "([1,1])"))),
            ("T = 3,4", Some(("torus", "3,4"))),
            ("T = [4,6,2]", None),
            ("b(7,3)", None),
            ("2 1 2", None),
            ("code: 1", None),
        ] {
            let symbols = symbols_of(source);
            let found =
                split(Text(&symbols), NOTATIONS).map(|l| (l.notation.labels[0], l.body.string()));
            assert_eq!(
                found,
                wanted.map(|(prefix, body)| (prefix, body.into())),
                "{source}"
            );
        }
    }

    #[test]
    fn a_title_mentions_one_notation_or_none() {
        for (title, wanted) in [
            ("The Conwya symbol of 6_2", Some("conway")),
            ("my_dt, after Dowker", Some("dt")),
            ("A braid for the Conway knot", Some("braid")),
            ("DT code of a braid", None),
            ("updated", None),
        ] {
            assert_eq!(mentioned_in(Text(&symbols_of(title))), wanted, "{title}");
        }
    }
}
