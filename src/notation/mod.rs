//! Text ⇄ diagram, a file for each notation.

mod atom;
mod braid;
mod dt;
mod expression;
mod gauss;
mod list;
mod name;
mod pd;
mod plat;
mod plink;
mod realise;
mod text;

pub use braid::closure as braid_closure;
pub use dt::write as write_dt;
pub use gauss::write as write_gauss;
pub use pd::{PdStyle, write as write_pd};

use crate::catalogue::Catalogue;
use crate::diagram::Diagram;
use crate::error::{LinkError, Result, Suggestion, refuse};
use crate::limits;
use std::ops::Range;
use text::Text;

/// A diagram, and an account of how its text was understood.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The link.
    pub diagram: Diagram,
    /// The notation, as in "read as …".
    pub notation: String,
    /// The table entry, if the text is just its name.
    pub name: Option<String>,
    /// What the notation left open, and anything that was passed over.
    pub notes: Vec<String>,
    /// Texts for the other ways in which it could be meant.
    pub alternatives: Vec<Suggestion>,
}

impl Reading {
    fn new(diagram: Diagram, notation: &str) -> Self {
        Self {
            diagram,
            notation: notation.into(),
            name: None,
            notes: Vec::new(),
            alternatives: Vec::new(),
        }
    }

    fn note(mut self, note: &str) -> Self {
        self.notes.push(note.into());
        self
    }

    fn or(mut self, label: &str, text: String) -> Self {
        self.alternatives.push(Suggestion {
            label: label.into(),
            text,
        });
        self
    }

    /// Says that `text` leaves chirality open, and offers the other one.
    fn or_mirror(self, note: &str, text: Text) -> Self {
        self.note(note)
            .or("Mirror image", format!("mirror({})", text.string()))
    }
}

/// Reads a name, a PD, DT or Gauss code, a braid, a torus, pretzel or rational link, a PLink file, or a sum, union
/// or mirror of those. `docs/notations.md` has the details.
pub fn read(source: &str, tables: &Catalogue) -> Result<Reading> {
    if source.len() > limits::TEXT_BYTES {
        refuse!("This text has {} bytes; the limit is 4 MB.", source.len());
    }
    let symbols = text::normalise(source);
    read_whole(Text(&symbols).trim(), tables).map_err(|error| locate(error, source))
}

fn read_whole(whole: Text, tables: &Catalogue) -> Result<Reading> {
    if let Some(reading) = plink::read(whole) {
        return reading;
    }
    let symbols = whole.without_comments();
    let text = Text(&symbols).trim();
    if text.is_empty() {
        refuse!("There is nothing to read. Try a name such as 3_1, or a PD code.");
    }
    let error = match expression::read(text, tables, 0) {
        Err(error) if error.needs.is_none() => error,
        outcome => return outcome,
    };
    let mut rest = text;
    for _ in 0..3 {
        let Some((title, below)) = rest.split_title() else {
            break;
        };
        rest = below;
        let outcome = expression::read(rest, tables, 0);
        if outcome
            .as_ref()
            .is_ok_and(|_| title.is_name() && rest.is_name())
        {
            refuse!(rest.span(); "This is a second link. Join links with # for their sum, or ⊔ for their split union.");
        }
        if outcome.is_ok() || rest.split_title().is_none() {
            let note = format!(
                "“{}” was taken as a title.",
                text.before(rest).trim().excerpt()
            );
            return outcome.map(|reading| reading.note(&note));
        }
    }
    Err(error)
}

/// Adds the line and column of the error's span to its message.
fn locate(mut error: LinkError, source: &str) -> LinkError {
    if let Some(Range { start, .. }) = error.span {
        let step = |(line, column), c| {
            if c == '\n' {
                (line + 1, 1)
            } else {
                (line, column + usize::from(c != '\u{feff}'))
            }
        };
        let (line, column): (usize, usize) = source.chars().take(start).fold((1, 1), step);
        let place = if source.trim_end().contains('\n') {
            format!("Line {line}, column")
        } else {
            "Column".into()
        };
        error.message = format!("{place} {column}: {}", error.message);
    }
    error
}

/// The items with `separator` between them.
fn joined<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items
        .into_iter()
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(separator)
}
