//! Nested lists of numbers and words, in any brackets and with any separators.

use super::number::{self, Gap, Number};
use super::text::Text;
use crate::error::{Result, refuse};
use crate::limits;
use std::ops::Range;

/// No notation needs more than eight items for a crossing.
const MOST_ITEMS: usize = 10 * limits::CROSSINGS;

#[derive(Clone, Debug)]
pub enum Item {
    Number(Number),
    /// Letters, in lower case.
    Word {
        word: String,
        span: Range<usize>,
    },
    List {
        items: Vec<Item>,
        span: Range<usize>,
    },
}

impl Item {
    pub fn span(&self) -> Range<usize> {
        match self {
            Self::Number(Number { span, .. })
            | Self::Word { span, .. }
            | Self::List { span, .. } => span.clone(),
        }
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Number(_))
    }

    /// The number that this must be.
    pub fn number(&self) -> Result<&Number> {
        match self {
            Self::Number(number) => Ok(number),
            Self::Word { word, .. } => {
                refuse!(self.span(); "A number should stand here, not “{word:.40}”.")
            }
            Self::List { .. } => refuse!(self.span(); "A number should stand here, not a list."),
        }
    }
}

/// A list that is not closed yet.
struct Open<'a> {
    /// The items before it, in the list that holds it.
    siblings: Vec<Item>,
    /// The text from its bracket on.
    start: Text<'a>,
}

fn closing_for(opening: char) -> Option<char> {
    match opening {
        '(' => Some(')'),
        '[' => Some(']'),
        '{' => Some('}'),
        '<' => Some('>'),
        _ => None,
    }
}

fn gap_of(c: char) -> Option<Gap> {
    match c {
        ' ' | ',' => Some(Gap::Plain),
        ';' => Some(Gap::Semicolon),
        '\n' => Some(Gap::Line),
        '|' | ':' => Some(Gap::Bar),
        _ => None,
    }
}

#[derive(Default)]
struct Parser<'a> {
    /// The items so far of the innermost list.
    items: Vec<Item>,
    open: Vec<Open<'a>>,
}

impl<'a> Parser<'a> {
    /// Takes the number, word or bracket that starts `text` with `c`, and returns what follows.
    fn take(&mut self, c: char, text: Text<'a>, gap: Gap) -> Result<Text<'a>> {
        if let Some((number, rest)) = number::decimal(text)? {
            let follows_number = self.items.last().is_some_and(Item::is_number);
            // A sign parts two numbers by itself, as in `1-2`.
            let gap = if follows_number {
                gap.max(Gap::Plain)
            } else {
                Gap::None
            };
            self.items.push(Item::Number(Number { gap, ..number }));
            return Ok(rest);
        }
        if c.is_ascii_alphabetic() {
            let (word, rest) = text.word();
            let span = text.before(word.len()).span();
            self.items.push(Item::Word { word, span });
            return Ok(rest);
        }

        if closing_for(c).is_some() {
            self.open_list(text)?;
        } else if matches!(c, ')' | ']' | '}' | '>') {
            self.close_list(c, text)?;
        } else if c != '_' || !matches!(self.items.last(), Some(Item::Word { .. })) {
            refuse!(text.span_at(0); "“{}” has no meaning here.", c.escape_debug());
        }
        Ok(text.after(1))
    }

    fn open_list(&mut self, start: Text<'a>) -> Result<()> {
        if self.open.len() == limits::NESTING {
            let limit = limits::NESTING;
            refuse!(start.span_at(0); "Brackets are nested too deeply; the limit is {limit}.");
        }
        let siblings = std::mem::take(&mut self.items);
        self.open.push(Open { siblings, start });
        Ok(())
    }

    fn close_list(&mut self, closing: char, text: Text) -> Result<()> {
        let here = text.span_at(0);
        let Some(Open { siblings, start }) = self.open.pop() else {
            refuse!(here; "This “{closing}” closes no bracket.")
        };
        let opening = start.first().expect("a list starts with its bracket");
        if closing_for(opening) != Some(closing) {
            refuse!(here; "This “{closing}” does not match the “{opening}” that is open.");
        }
        let items = std::mem::replace(&mut self.items, siblings);
        let span = start.span_at(0).start..here.end;
        self.items.push(Item::List { items, span });
        Ok(())
    }
}

pub fn parse(mut text: Text) -> Result<Vec<Item>> {
    let mut parser = Parser::default();
    let mut gap = Gap::None;
    let mut count = 0;
    while let Some(c) = text.first() {
        if let Some(own) = gap_of(c) {
            gap = gap.max(own);
            text = text.after(1);
            continue;
        }
        text = parser.take(c, text, gap)?;
        gap = Gap::None;
        count += 1;
        if count > MOST_ITEMS {
            refuse!("This code is too long; the limit is 20,000 crossings.");
        }
    }
    if let Some(Open { start, .. }) = parser.open.pop() {
        refuse!(start.span(); "This bracket is never closed. Was the text cut short?");
    }
    Ok(parser.items)
}

/// The items inside any brackets that enclose everything.
pub fn unwrapped(mut items: &[Item]) -> &[Item] {
    while let [Item::List { items: inner, .. }] = items {
        items = inner;
    }
    items
}

/// The items as numbers, with nothing else among them.
pub fn numbers(items: &[Item]) -> Result<Vec<Number>> {
    items.iter().map(|item| item.number().cloned()).collect()
}

#[cfg(test)]
mod tests {
    use super::super::clean::symbols_of;
    use super::*;

    #[test]
    fn each_number_knows_the_strongest_gap_before_it() {
        let symbols = symbols_of("[; 1, 2 ;3;\n4 | 5-6]");
        let items = parse(Text(&symbols)).unwrap();
        let numbers = numbers(unwrapped(&items)).unwrap();
        assert_eq!(number::values(&numbers), [1, 2, 3, 4, 5, -6]);
        let gaps: Vec<_> = numbers.iter().map(|number| number.gap).collect();
        use Gap::*;
        assert_eq!(gaps, [None, Plain, Semicolon, Line, Bar, Plain]);
    }

    #[test]
    fn faults_are_pointed_at() {
        for (source, span) in [
            ("[1,2)", 4..5),
            ("1]", 1..2),
            ("[[1] [2", 5..7),
            ("1 ? 2", 2..3),
        ] {
            let error = parse(Text(&symbols_of(source))).unwrap_err();
            assert_eq!(error.span, Some(span), "{source}");
        }
    }
}
