//! Text ⇄ diagram.
//!
//! Curves in space are read as they stand. Any other text flows one way, and no stage goes back to
//! an earlier one:
//!
//! 1. `clean` undoes typography and markup, and `comments` drops comments and prompts.
//! 2. `titles` finds the code below any titles, and `expression` takes it apart into single links,
//!    looking through calls.
//! 3. Each notation in `notations` says how well a link's text fits its shape.
//! 4. `choose` picks one, or refuses the text and offers the readings that it could have.
//! 5. That notation reads it, and owns the error.
//!
//! ```
//! use pottsknot::catalogue::Catalogue;
//! use pottsknot::notation;
//!
//! let tables = Catalogue::built_in();
//! let reading = notation::read("sage: K = Knot([[1,5,2,4],[3,1,4,6],[5,3,6,2]])", &tables)?;
//! assert_eq!((reading.notation.as_str(), reading.diagram.writhe()), ("a PD code", 3));
//!
//! // This could be a name, a fraction or a braid, and none is likely enough to take.
//! let refusal = notation::read_or_ask("[3,1]", &tables).unwrap_err();
//! let texts: Vec<_> = refusal.repairs.iter().map(|repair| &repair.text).collect();
//! assert!(texts.contains(&&"twobridge: [3,1]".to_string()));
//! # Ok::<(), pottsknot::LinkError>(())
//! ```

// From what was pasted to one link's text.
mod call;
mod clean;
mod comments;
mod expression;
mod text;
mod titles;

// Choosing its notation.
mod choose;
#[cfg(any(test, all(feature = "wasm", not(feature = "wasm-full"))))]
pub(crate) mod common;
mod input;
mod label;
mod notations;

// What the notations share.
mod list;
mod number;
mod reading;
mod realise;
mod rows;
mod tangle;
mod wiring;

// The notations.
mod braid;
mod braid_word;
mod conway;
mod curve;
mod dt;
mod foreign;
mod gauss;
mod gauss_entries;
mod grid;
mod jenkins;
mod knotscape;
mod misspelling;
mod montesinos;
mod name;
mod pd;
mod plat;
mod plink;
mod regina;
mod signature;
mod torus;
mod two_bridge;

pub use braid::closure as braid_closure;
pub use curve::read_wire;
pub use dt::write as write_dt;
pub use gauss::write as write_gauss;
pub use pd::{PdStyle, write as write_pd};
pub use reading::{Reading, Refusal};

use crate::catalogue::Catalogue;
use crate::error::{LinkError, Result};
use crate::limits;
use input::Context;
use notations::NOTATIONS;
use text::Text;

/// Reads a link in any notation of `docs/notations.md`, or a sum, union or mirror image of such.
/// An error has the likeliest repair; [`read_or_ask`] gives them all.
pub fn read(source: &str, tables: &Catalogue) -> Result<Reading> {
    read_or_ask(source, tables).map_err(Refusal::into_error)
}

/// The same as [`read`], with every repair of a text that is refused.
pub fn read_or_ask(source: &str, tables: &Catalogue) -> std::result::Result<Reading, Refusal> {
    if let Some(outcome) = curve::read_whole(source) {
        return outcome.map_err(|refusal| refusal.located_in(source));
    }
    if source.len() > limits::TEXT_BYTES {
        let message = format!("This text has {} bytes; the limit is 4 MB.", source.len());
        return Err(LinkError::new(message).into());
    }
    read_source(source, tables).map_err(|mut refusal| {
        // A repair mends one fault, and is no use if the text has another.
        refusal
            .repairs
            .retain(|repair| match read_source(&repair.text, tables) {
                Ok(_) => true,
                Err(other) => other.error.needs.is_some(),
            });
        refusal.located_in(source)
    })
}

/// The prefix for the notation that a table's column is headed with: `dt` for "DT code".
///
/// ```
/// use pottsknot::notation::prefix_for_heading;
///
/// assert_eq!(prefix_for_heading("conway_notation"), Some("conway"));
/// assert_eq!(prefix_for_heading("conway_polynomial"), None);
/// ```
pub fn prefix_for_heading(heading: &str) -> Option<&'static str> {
    let symbols = clean::symbols_of(heading);
    let text = Text(&symbols).trim();
    let labelled = label::split(text, NOTATIONS).filter(|labelled| labelled.body.is_empty());
    labelled.filter(|_| text.len() > 1)?.notation.prefix()
}

fn read_source(source: &str, tables: &Catalogue) -> std::result::Result<Reading, Refusal> {
    let mut symbols = clean::symbols_of(source);
    if comments::may_have_some(Text(&symbols)) {
        symbols = comments::without(Text(&symbols));
    }
    let text = Text(&symbols).trim();
    if text.is_empty() {
        let message = "There is nothing to read. Try a name such as 3_1, or a PD code.";
        return Err(LinkError::new(message).into());
    }
    let context = Context {
        tables,
        notations: NOTATIONS,
        has_all_notations: true,
        mentioned: None,
        constructor: None,
    };
    let titled = titles::split(text, context)?;
    let mentioned = label::mentioned_in(titled.words);
    let mut reading = expression::read(
        titled.code,
        Context {
            mentioned,
            ..context
        },
        0,
    )?;
    reading.notes.extend(titled.notes);
    Ok(reading)
}
