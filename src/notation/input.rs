//! What a notation is given: one link's text, unwrapped, with its lists parsed at most once.

use super::list::{self, Item};
use super::notations::Notations;
use super::number::{Gap, Number};
use super::rows::Rows;
use super::text::Text;
use crate::catalogue::Catalogue;
use crate::error::{Result, refuse};
use std::cell::OnceCell;

/// What stood round a link's text, as far as that bears on its reading.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub tables: &'a Catalogue,
    /// The notations at hand: all of them, or only the common ones.
    pub notations: Notations,
    /// Whether those are all. If not, a text that another might claim is refused.
    pub has_all_notations: bool,
    /// The prefix of the notation that a title or a variable's name speaks of.
    pub mentioned: Option<&'static str>,
    /// The program's function that the text was given to, if that says how to read it.
    pub constructor: Option<Constructor>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constructor {
    /// `Link(…)` or `Knot(…)`. These take a flat list as a PD code, and SnapPy's takes names.
    Link,
    /// SnapPy's `Manifold(…)`, which also has names that look like ours and are not.
    Manifold,
}

pub struct Input<'a> {
    /// The code proper, without any label.
    pub text: Text<'a>,
    /// The prefix of the notation, if the text was labelled as in `dt: …` or `DT[…]`.
    pub label: Option<&'static str>,
    pub context: Context<'a>,
    items: OnceCell<Result<Vec<Item>>>,
    rows: OnceCell<Result<Rows>>,
}

impl<'a> Input<'a> {
    pub fn new(text: Text<'a>, label: Option<&'static str>, context: Context<'a>) -> Self {
        Self {
            text,
            label,
            context,
            items: OnceCell::new(),
            rows: OnceCell::new(),
        }
    }

    /// A text of its own for this input, which keeps its label.
    pub fn spelled_out(&self) -> String {
        match self.label {
            Some(prefix) => format!("{prefix}: {}", self.text.string()),
            None => self.text.string(),
        }
    }

    /// The text from its first character that is no opening bracket or space.
    pub fn start(&self) -> Text<'a> {
        self.text.skip("([{ \n")
    }

    /// The text as nested lists, with its outermost brackets.
    pub fn all_items(&self) -> Result<&[Item]> {
        let items = self.items.get_or_init(|| list::parse(self.text));
        items.as_deref().map_err(Clone::clone)
    }

    /// The text as nested lists, without the brackets that enclose everything.
    pub fn items(&self) -> Result<&[Item]> {
        self.all_items().map(list::unwrapped)
    }

    /// The text as rows of numbers, or why it is not.
    pub fn rows(&self) -> Result<&Rows> {
        let rows = self.rows.get_or_init(|| Rows::of(self.items()?));
        rows.as_ref().map_err(Clone::clone)
    }

    /// The text as one list of numbers, or why it is not.
    pub fn list(&self) -> Result<Vec<Number>> {
        let numbers = list::numbers(self.items()?)?;
        if let Some(number) = numbers.iter().find(|number| number.gap == Gap::Bar) {
            refuse!(number.span.clone(); "This is one list, so no | or : can stand before this.");
        }
        Ok(numbers)
    }

    // The rest serve questions of shape. Those are asked of every text, so they spare one that
    // starts with a word the work of being parsed.

    pub fn bare_items(&self) -> Option<&[Item]> {
        self.is_bare().then(|| self.items().ok())?
    }

    pub fn bare_rows(&self) -> Option<&Rows> {
        self.is_bare().then(|| self.rows().ok())?
    }

    pub fn bare_list(&self) -> Option<&[Number]> {
        self.bare_rows()?.single()
    }

    /// Whether the text starts with no word.
    pub fn is_bare(&self) -> bool {
        !self.start().has_at(0, char::is_alphabetic)
    }
}
