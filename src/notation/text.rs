//! A stretch of cleaned text, whose characters remember where they stood in what was pasted.

use std::ops::Range;

/// How much of a text a message quotes: enough to recognise it, and not a whole code.
const EXCERPT: usize = 40;

/// A character after cleaning.
#[derive(Clone, Copy, Debug)]
pub struct Symbol {
    pub char: char,
    /// The index of the original character. Texts are limited to far fewer than 2³².
    pub origin: u32,
}

/// A view of symbols. Its indices count symbols, and only [`Self::span`] speaks of the original.
#[derive(Clone, Copy, Debug)]
pub struct Text<'a>(pub &'a [Symbol]);

pub fn is_opening(c: char) -> bool {
    matches!(c, '(' | '[' | '{')
}

pub fn is_closing(c: char) -> bool {
    matches!(c, ')' | ']' | '}')
}

impl<'a> Text<'a> {
    pub fn len(self) -> usize {
        self.0.len()
    }

    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    pub fn chars(self) -> impl DoubleEndedIterator<Item = char> + Clone + 'a {
        self.0.iter().map(|symbol| symbol.char)
    }

    pub fn char_at(self, index: usize) -> Option<char> {
        self.0.get(index).map(|symbol| symbol.char)
    }

    /// Whether there is a character at `index`, and it passes the test.
    pub fn has_at(self, index: usize, test: impl Fn(char) -> bool) -> bool {
        self.char_at(index).is_some_and(test)
    }

    pub fn first(self) -> Option<char> {
        self.char_at(0)
    }

    pub fn last(self) -> Option<char> {
        self.chars().next_back()
    }

    /// Whether any character is one of `set`.
    pub fn has_any(self, set: &[char]) -> bool {
        self.chars().any(|c| set.contains(&c))
    }

    pub fn has_letter(self) -> bool {
        self.chars().any(char::is_alphabetic)
    }

    pub fn has_digit(self) -> bool {
        self.chars().any(|c| c.is_ascii_digit())
    }

    pub fn string(self) -> String {
        self.chars().collect()
    }

    /// The start of the text, on one line, for quoting in a message.
    pub fn excerpt(self) -> String {
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        let mut shown: String = self.chars().take(EXCERPT).map(printable).collect();
        if self.len() > EXCERPT {
            shown.push('…');
        }
        shown
    }

    /// The characters of the original text that this covers.
    pub fn span(self) -> Range<usize> {
        match (self.0.first(), self.0.last()) {
            (Some(first), Some(last)) => first.origin as usize..last.origin as usize + 1,
            _ => 0..0,
        }
    }

    /// The original of the one symbol at `index`.
    pub fn span_at(self, index: usize) -> Range<usize> {
        self.part(index..index + 1).span()
    }

    pub fn part(self, range: Range<usize>) -> Self {
        Self(&self.0[range])
    }

    /// The symbols before `index`.
    pub fn before(self, index: usize) -> Self {
        Self(&self.0[..index])
    }

    /// The symbols from `index` on.
    pub fn after(self, index: usize) -> Self {
        Self(&self.0[index..])
    }

    /// The number of symbols at the start that pass the test.
    pub fn run(self, test: impl Fn(char) -> bool) -> usize {
        self.chars().take_while(|&c| test(c)).count()
    }

    /// Without any of these characters at its start.
    pub fn skip(self, set: &str) -> Self {
        self.after(self.run(|c| set.contains(c)))
    }

    /// Without space at the ends, nor the punctuation of a sentence or of empty table cells.
    pub fn trim(self) -> Self {
        let rest = self.skip(" \n,;");
        let trailing = rest.chars().rev().take_while(|&c| " \n.,;".contains(c));
        rest.before(rest.len() - trailing.count())
    }

    /// What follows `prefix`, which is in lower case and matches either case.
    pub fn strip_prefix(self, prefix: &str) -> Option<Self> {
        let length = prefix.chars().count();
        let start = self.chars().take(length).map(|c| c.to_ascii_lowercase());
        start.eq(prefix.chars()).then(|| self.after(length))
    }

    /// The leading letters in lower case, and what follows them.
    pub fn word(self) -> (String, Self) {
        let length = self.run(|c| c.is_ascii_alphabetic());
        let word = self.before(length).string().to_ascii_lowercase();
        (word, self.after(length))
    }

    /// The parts between any of these characters, empty ones included.
    pub fn split(self, set: &'a str) -> impl Iterator<Item = Self> + 'a {
        self.0.split(|symbol| set.contains(symbol.char)).map(Self)
    }

    pub fn lines(self) -> impl Iterator<Item = Self> + 'a {
        self.0.split(|symbol| symbol.char == '\n').map(Self)
    }

    pub fn first_line(self) -> Self {
        self.before(self.run(|c| c != '\n'))
    }

    /// The indices of the symbols that no bracket encloses. An outermost bracket is among them.
    pub fn outside_brackets(self) -> impl Iterator<Item = usize> + 'a {
        let mut depth = 0;
        self.chars().enumerate().filter_map(move |(index, c)| {
            if is_closing(c) {
                depth -= 1;
            }
            let is_outside = depth <= 0;
            if is_opening(c) {
                depth += 1;
            }
            is_outside.then_some(index)
        })
    }

    /// Whether as many brackets close as open.
    pub fn is_balanced(self) -> bool {
        let count = |test: fn(char) -> bool| self.chars().filter(|&c| test(c)).count();
        count(is_opening) == count(is_closing)
    }

    /// The first bracket that closes nothing, or else the last that is left open.
    pub fn unpaired_bracket(self) -> Option<Self> {
        let mut open = Vec::new();
        for (index, c) in self.chars().enumerate() {
            let symbol = self.part(index..index + 1);
            if is_opening(c) {
                open.push(symbol);
            } else if is_closing(c) && open.pop().is_none() {
                return Some(symbol);
            }
        }
        open.pop()
    }

    /// What is inside one pair of brackets that encloses the whole text.
    pub fn inside_brackets(self) -> Option<Self> {
        let pair = [self.first()?, self.last()?];
        if !matches!(pair, ['(', ')'] | ['[', ']'] | ['{', '}']) {
            return None;
        }
        let closing = self.outside_brackets().nth(1)?;
        (closing + 1 == self.len()).then(|| self.part(1..closing).trim())
    }
}

#[cfg(test)]
mod tests {
    use super::super::clean::symbols_of;
    use super::*;

    #[test]
    fn only_a_pair_round_everything_encloses_it() {
        for (source, inside) in [
            ("( a [b] )", Some("a [b]")),
            ("()", Some("")),
            ("(a)(b)", None),
            ("(a]", None),
            ("((a)", None),
            ("(", None),
            ("", None),
        ] {
            let symbols = symbols_of(source);
            let found = Text(&symbols).inside_brackets().map(Text::string);
            assert_eq!(found.as_deref(), inside, "{source}");
        }
    }

    #[test]
    fn a_leading_dot_survives_trimming() {
        let symbols = symbols_of(" ,.2.20.\n");
        let trimmed = Text(&symbols).trim();
        assert_eq!((trimmed.string(), trimmed.span()), (".2.20".into(), 2..7));
        assert!(Text(&symbols_of(" ;., ")).trim().is_empty());
    }
}
