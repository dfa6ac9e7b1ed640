//! Nested lists of whole numbers, in any brackets and with any separators.

use super::text::Text;
use crate::error::{Result, refuse};
use crate::limits;
use std::ops::Range;

/// No notation needs more than eight items for a crossing.
const MOST_ITEMS: usize = 10 * limits::CROSSINGS;

#[derive(Clone, Debug)]
pub struct Number {
    pub value: i64,
    pub span: Range<usize>,
    /// Whether it follows a line break or a semicolon.
    pub starts_row: bool,
}

#[derive(Clone, Debug)]
pub enum Item {
    Number(Number),
    /// Letters, in lower case.
    Word(String, Range<usize>),
    List(Vec<Item>, Range<usize>),
}

impl Item {
    pub fn span(&self) -> Range<usize> {
        match self {
            Self::Number(Number { span, .. }) | Self::Word(_, span) | Self::List(_, span) => {
                span.clone()
            }
        }
    }
}

/// The whole number at the start of `text` and its length in symbols. It may be written as a spreadsheet would:
/// `12.0` or `1.2E+01`.
pub fn number(text: Text) -> Result<Option<(i64, usize)>> {
    let run = |from: usize| {
        text.0
            .iter()
            .skip(from)
            .take_while(|symbol| symbol.0.is_ascii_digit())
            .count()
    };
    let is_sign = |at: usize| usize::from(matches!(text.char_at(at), Some('-' | '+')));
    let read = |digits: Text| {
        digits
            .chars()
            .filter_map(|c| c.to_digit(10))
            .fold(0i128, |sum, d| {
                sum.saturating_mul(10).saturating_add(d.into())
            })
    };
    let mut length = is_sign(0) + run(is_sign(0));
    if length == is_sign(0) {
        return Ok(None);
    }
    let mut power = 0;
    if text.char_at(length) == Some('.') {
        power = -(run(length + 1) as i128);
        length += 1 + run(length + 1);
    }
    let mut size = read(text.part(0..length));
    if matches!(text.char_at(length), Some('e' | 'E')) && run(length + 1 + is_sign(length + 1)) > 0
    {
        let exponent = text
            .after(length + 1)
            .part(0..is_sign(length + 1) + run(length + 1 + is_sign(length + 1)));
        power += read(exponent).min(99)
            * if exponent.char_at(0) == Some('-') {
                -1
            } else {
                1
            };
        length += 1 + exponent.0.len();
    }
    let whole = text.part(0..length);
    if power != 0 {
        let scale = 10i128.saturating_pow(power.unsigned_abs().min(99) as u32);
        if power < 0 && (size % scale != 0 || size == i128::MAX) {
            refuse!(whole.span(); "{} is not a whole number.", whole.excerpt());
        }
        size = if power < 0 {
            size / scale
        } else {
            size.saturating_mul(scale)
        };
    }
    if size >= 10i128.pow(15) {
        refuse!(whole.span(); "This number is too large.");
    }
    Ok(Some((
        if text.char_at(0) == Some('-') {
            -size
        } else {
            size
        } as i64,
        length,
    )))
}

pub fn parse(text: Text) -> Result<Vec<Item>> {
    let mut items = Vec::new();
    let mut open: Vec<(Vec<Item>, usize)> = Vec::new();
    let (mut at, mut count, mut starts_row) = (0, 0, false);
    while let Some(c) = text.char_at(at) {
        let span = |length: usize| text.part(at..at + length).span();
        let mut length = 1;
        if let Some((value, size)) = number(text.after(at))? {
            length = size;
            items.push(Item::Number(Number {
                value,
                span: span(size),
                starts_row: std::mem::take(&mut starts_row),
            }));
        } else if c.is_ascii_alphabetic() {
            let word = text.after(at).word().0;
            length = word.len();
            items.push(Item::Word(word, span(length)));
        } else if matches!(c, '(' | '[' | '{' | '<') {
            if open.len() == limits::NESTING {
                refuse!(span(1); "Brackets are nested too deeply; the limit is {}.", limits::NESTING);
            }
            open.push((std::mem::take(&mut items), at));
        } else if let Some(kind) = [')', ']', '}', '>'].iter().position(|&closer| closer == c) {
            let Some((outer, start)) = open.pop() else {
                refuse!(span(1); "This “{c}” closes no bracket.")
            };
            if text.char_at(start) != Some(['(', '[', '{', '<'][kind]) {
                refuse!(span(1); "This “{c}” does not match the “{}” that is open.", text.part(start..start + 1).string());
            }
            let list = Item::List(
                std::mem::replace(&mut items, outer),
                text.part(start..at + 1).span(),
            );
            items.push(list);
        } else if matches!(c, ' ' | '\n' | ',' | ';' | '|')
            || (c == '_' && matches!(items.last(), Some(Item::Word(..))))
        {
            starts_row |= matches!(c, '\n' | ';' | '|');
            at += 1;
            continue;
        } else {
            refuse!(span(1); "“{}” has no meaning here.", c.escape_debug());
        }
        count += 1;
        if count > MOST_ITEMS {
            refuse!("This code is too long; the limit is 20,000 crossings.");
        }
        at += length;
    }
    if let Some((_, start)) = open.pop() {
        refuse!(text.after(start).span(); "This bracket is never closed. Was the text cut short?");
    }
    Ok(items)
}

/// The items inside any brackets that enclose everything.
pub fn unwrapped(mut items: &[Item]) -> &[Item] {
    while let [Item::List(inner, _)] = items {
        items = inner;
    }
    items
}

/// The items as numbers, with nothing else among them.
pub fn numbers(items: &[Item]) -> Result<Vec<Number>> {
    let only = |item: &Item| match item {
        Item::Number(number) => Ok(number.clone()),
        Item::Word(word, span) => {
            refuse!(span.clone(); "A number should stand here, not “{word:.40}”.")
        }
        Item::List(_, span) => refuse!(span.clone(); "A number should stand here, not a list."),
    };
    items.iter().map(only).collect()
}

/// A list of lists of numbers; a flat list counts as one row.
pub fn rows(items: &[Item]) -> Result<Vec<Vec<Number>>> {
    let items = unwrapped(items);
    if !matches!(items.first(), Some(Item::List(..))) {
        return Ok(vec![numbers(items)?]);
    }
    let row = |item: &Item| match item {
        Item::List(inner, _) => numbers(inner),
        other => {
            refuse!(other.span(); "A list in brackets should stand here, like the one before it.")
        }
    };
    items.iter().map(row).collect()
}

pub fn values(numbers: &[Number]) -> Vec<i64> {
    numbers.iter().map(|number| number.value).collect()
}

/// The indices of a list of keys, in increasing order of key.
pub struct Groups<'a> {
    keys: &'a [i64],
    order: Vec<usize>,
}

impl<'a> Groups<'a> {
    pub fn new(keys: &'a [i64]) -> Self {
        if keys.iter().any(|&key| key < 0 || key > keys.len() as i64) {
            return Self {
                keys,
                order: crate::algebra::order_of(keys.iter().map(|&key| key as f64).collect()),
            };
        }
        // Labels are nearly always small, and can be sorted by counting.
        let mut starts = vec![0; keys.len() + 2];
        keys.iter().for_each(|&key| starts[key as usize + 1] += 1);
        (1..starts.len()).for_each(|key| starts[key] += starts[key - 1]);
        let mut order = vec![0; keys.len()];
        for (index, &key) in keys.iter().enumerate() {
            order[starts[key as usize]] = index;
            starts[key as usize] += 1;
        }
        Self { keys, order }
    }

    /// The indices of each key.
    pub fn iter(&self) -> impl Iterator<Item = &[usize]> {
        self.order.chunk_by(|&a, &b| self.keys[a] == self.keys[b])
    }
}

/// "once", "twice", "3 times".
pub fn times(count: usize) -> String {
    match count {
        1 => "once".into(),
        2 => "twice".into(),
        _ => format!("{count} times"),
    }
}
