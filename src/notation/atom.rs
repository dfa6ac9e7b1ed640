//! Deciding which notation one link is written in.

use super::list::{self, Item, Number};
use super::text::Text;
use super::{Reading, braid, dt, gauss, joined, name, pd, plat};
use crate::catalogue::Catalogue;
use crate::error::{Result, refuse};

pub fn read(text: Text, tables: &Catalogue) -> Result<Reading> {
    if let Some(name) = name::parse(text) {
        return name::look_up(&name, text, tables);
    }
    let (word, rest) = text.word();
    let body = rest.after(rest.chars().take_while(|c| " :=".contains(*c)).count());
    let arguments = || list::numbers(list::unwrapped(&list::parse(body)?));
    match word.as_str() {
        "pd" | "pdcode" | "link" | "knot" => pd::read(&list::parse(body)?),
        "x" | "xp" | "xm" => pd::read(&list::parse(text)?),
        "dt" | "dtcode" => dt::read(body, text),
        "gauss" | "gausscode" => gauss::read(body, text),
        "braid" | "br" => braid::read(body),
        "t" | "torus" | "torusknot" | "toruslink" => braid::torus(&arguments()?),
        "p" | "pretzel" | "pretzelknot" => plat::pretzel(&arguments()?, text),
        "c" | "conway" | "rational" => plat::rational(&arguments()?, word == "conway", text),
        "s" | "sigma" => braid::read(text),
        _ if gauss::is_lettered(text) || gauss::is_regina(text) => gauss::read(text, text),
        "" => bare(text),
        _ if rest.is_empty() && dt::is_alphabetic(text) => dt::read(text, text),
        _ => refuse!(
            "“{}” is not a name or a code that I know. Try 8_19, L6a4, T(3,4), or a PD, DT, Gauss or braid code.",
            text.excerpt()
        ),
    }
}

/// Numbers and brackets with no word to say what they are.
fn bare(text: Text) -> Result<Reading> {
    let all = list::parse(text)?;
    let items = list::unwrapped(&all);
    match items {
        [] | [Item::Word(..), ..] => return pd::read(items),
        [Item::Number(_), Item::List(..)] => return braid::read(text),
        _ if gauss::is_sage(items) => return gauss::read(text, text),
        _ => {}
    }
    // A label that occurs twice is in no DT code, and a Gauss code has negative entries.
    let label = |item: &Item| matches!(item, Item::Number(number) if number.value >= 0);
    let tuple = |item: &Item| matches!(item, Item::List(inner, _) if inner.len() == 4 && inner.iter().all(label));
    if let Some(reading) = items
        .iter()
        .all(tuple)
        .then(|| pd::read(items).ok())
        .flatten()
    {
        return Ok(reading);
    }
    let rows = list::rows(items)?;
    let [row] = &rows[..] else {
        return if dt::fits(&rows) {
            dt::read(text, text)
        } else if rows.iter().flatten().any(|number| number.value < 0) {
            gauss::read(text, text)
        } else {
            pd::read(items)
        };
    };
    let doubly_bracketed =
        matches!(&all[..], [Item::List(inner, _)] if matches!(&inner[..], [Item::List(..)]));
    let coded = dt::fits(&rows) || gauss::fits(&rows);
    if !coded && (pd::is_tabular(row) || (doubly_bracketed && row.len() == 4)) {
        return pd::read(items);
    }
    flat(text, row, items, &rows)
}

/// One list: DT or Gauss if it is a valid one, else a braid. A long list that is a valid PD code is not one by chance.
fn flat(text: Text, row: &[Number], items: &[Item], rows: &[Vec<Number>]) -> Result<Reading> {
    let written = |prefix: &str| format!("{prefix}: {}", joined(list::values(row), " "));
    let as_braid = braid::read(text);
    let or_braid = |reading: Reading| {
        if as_braid.is_ok() {
            reading.or("Read as a braid", written("braid"))
        } else {
            reading
        }
    };
    let coded = match (dt::fits(rows), gauss::fits(rows)) {
        (true, _) => Some(("DT", dt::read(text, text))),
        (_, true) => Some(("Gauss", gauss::read(text, text))),
        _ => None,
    };
    let as_pd = pd::read(items).ok();
    match (coded, as_pd) {
        (Some((_, Ok(reading))), _) => Ok(or_braid(reading)),
        (_, Some(reading)) if row.len() >= 12 || as_braid.is_err() => Ok(or_braid(reading)),
        (_, Some(_)) => Ok(as_braid?.or("Read as a PD code", written("pd"))),
        (Some((kind, Err(_))), _) => Ok(as_braid?.note(&format!(
            "It looks like a {kind} code, but no planar diagram has that code."
        ))),
        (None, None) => Ok(as_braid?
            .note("It is not a valid DT, Gauss or PD code. A prefix such as dt: would show why.")),
    }
}
