//! Gauss codes: the crossings met along each component, classical or with signs.

use super::list::{self, Item, Number};
use super::text::Text;
use super::{Reading, joined, realise};
use crate::diagram::{Code, Diagram, Pass, Sign};
use crate::error::{Result, refuse};
use crate::limits;
use std::ops::Range;

/// One entry of a code.
struct Visit {
    label: i64,
    over: bool,
    sign: Option<Sign>,
    span: Range<usize>,
}

type GivenSigns = Vec<Option<Sign>>;

/// Numbers the crossings in the order of their labels, and collects the signs that are given.
fn assemble(rows: &[Vec<Visit>]) -> Result<(Vec<Vec<Pass>>, GivenSigns)> {
    let visits: Vec<_> = rows.iter().flatten().collect();
    let (mut numbers, mut signs) = (vec![0; visits.len()], Vec::new());
    let labels: Vec<_> = visits.iter().map(|visit| visit.label).collect();
    for group in list::Groups::new(&labels).iter() {
        let (first, last) = (visits[group[0]], visits[group[group.len() - 1]]);
        let (label, span) = (first.label, last.span.clone());
        if group.len() != 2 {
            refuse!(span; "Crossing {label} occurs {}; a Gauss code meets each crossing twice.", list::times(group.len()));
        }
        if first.over == last.over {
            refuse!(span; "Crossing {label} is passed {} both times.", if first.over { "over" } else { "under" });
        }
        if first.sign.zip(last.sign).is_some_and(|(a, b)| a != b) {
            refuse!(span; "Crossing {label} is given two different signs.");
        }
        group.iter().for_each(|&at| numbers[at] = signs.len());
        signs.push(first.sign.or(last.sign));
    }
    let mut numbers = numbers.into_iter();
    let mut row = |row: &Vec<Visit>| {
        row.iter()
            .zip(numbers.by_ref())
            .map(|(visit, c)| Pass::new(c, visit.over))
            .collect()
    };
    Ok((rows.iter().map(&mut row).collect(), signs))
}

/// Signed numbers, with positive for over.
fn classical(rows: &[Vec<Number>]) -> Vec<Vec<Visit>> {
    let visit = |n: &Number| Visit {
        label: n.value.abs(),
        over: n.value > 0,
        sign: None,
        span: n.span.clone(),
    };
    rows.iter()
        .map(|row| row.iter().map(visit).collect())
        .collect()
}

/// Whether the numbers are those of a classical Gauss code, planar or not.
pub fn fits(rows: &[Vec<Number>]) -> bool {
    assemble(&classical(rows)).is_ok()
}

fn start(text: Text) -> impl Iterator<Item = char> {
    text.chars().filter(|c| !" \n,()[]{}|_".contains(*c))
}

/// `O1+ U2+ …`
pub fn is_lettered(text: Text) -> bool {
    let mut start = start(text);
    start.next().is_some_and(|c| "OoUu".contains(c))
        && start.next().is_some_and(|c| c.is_ascii_digit())
}

/// `+>1 -<2 …`
pub fn is_regina(text: Text) -> bool {
    let mut start = start(text);
    start.next().is_some_and(|c| "+-".contains(c)) && start.next().is_some_and(|c| "<>".contains(c))
}

/// `[[[1,-2,…]], [1,1,…]]`
pub fn is_sage(items: &[Item]) -> bool {
    matches!(items, [Item::List(rows, _), Item::List(..)] if matches!(rows.first(), Some(Item::List(..))))
}

/// The lettered form and Regina's. Components are parted by `|` or stand in their own brackets.
fn spelled(text: Text) -> Result<Vec<Vec<Visit>>> {
    let mut rows = vec![Vec::new()];
    let (mut at, mut count) = (0, 0);
    while let Some(c) = text.char_at(at) {
        let arrow = text
            .char_at(at + 1)
            .filter(|arrow| "+-".contains(c) && "<>".contains(*arrow));
        if arrow.is_none() && !"OoUu".contains(c) {
            let filled = !rows[rows.len() - 1].is_empty();
            if c == '|' || ("([{".contains(c) && filled) {
                rows.push(Vec::new());
                limits::check_components(rows.len() as u128)?;
            } else if !" \n,;()[]{}".contains(c) {
                refuse!(text.part(at..at + 1).span(); "An entry such as O1+ or +>1 should start here.");
            }
            at += 1;
            continue;
        }
        let head = at + 1 + usize::from(arrow.is_some() || text.char_at(at + 1) == Some('_'));
        let digits = text.char_at(head).is_some_and(|c| c.is_ascii_digit());
        let Some((label, length)) = list::number(text.after(head))?.filter(|_| digits) else {
            refuse!(text.part(at..head).span(); "The number of a crossing should follow this.");
        };
        let over = "Oo+".contains(c);
        let written = text
            .char_at(head + length)
            .filter(|sign| arrow.is_none() && "+-".contains(*sign));
        // Regina's arrow shows which way the other strand goes: < is from right to left.
        let sign = arrow
            .map(|arrow| (arrow == '<') == over)
            .or(written.map(|sign| sign == '+'))
            .map(Sign::of);
        let end = head + length + usize::from(written.is_some());
        let last = rows.len() - 1;
        rows[last].push(Visit {
            label,
            over,
            sign,
            span: text.part(at..end).span(),
        });
        (at, count) = (end, count + 1);
        limits::check_crossings(count / 2)?;
    }
    Ok(rows)
}

/// Reads `body`, the code proper within `text`.
pub fn read(body: Text, text: Text) -> Result<Reading> {
    let (components, signs) = if is_lettered(body) || is_regina(body) {
        assemble(&spelled(body)?)?
    } else {
        let all = list::parse(body)?;
        match list::unwrapped(&all) {
            items @ [rows, Item::List(signs, span)] if is_sage(items) => {
                let (components, wanted) =
                    assemble(&classical(&list::rows(std::slice::from_ref(rows))?))?;
                let signs = list::values(&list::numbers(signs)?);
                if signs.len() != wanted.len() || signs.iter().any(|sign| sign.abs() != 1) {
                    refuse!(span.clone(); "This list should hold 1 or -1 for each of the {} crossings.", wanted.len());
                }
                (
                    components,
                    signs
                        .into_iter()
                        .map(|sign| Some(Sign::of(sign > 0)))
                        .collect(),
                )
            }
            items => assemble(&classical(&list::rows(items)?))?,
        }
    };
    match signs.iter().copied().collect::<Option<Vec<_>>>() {
        Some(signs) => Ok(Reading::new(
            Diagram::new(Code { components, signs })?,
            "an oriented Gauss code",
        )),
        None if signs.iter().all(Option::is_none) => {
            realise::realise(components, "a Gauss code, with positive for over", text)
        }
        None => {
            refuse!("Some crossings have a sign and some have none. Give all of them, or none.")
        }
    }
}

/// The oriented Gauss code, such as `O1+U2+O3+U1+O2+U3+`, with `|` between components. It keeps the whole diagram.
pub fn write(diagram: &Diagram) -> String {
    if diagram.crossings() == 0 {
        return format!("gauss: [{}]", joined(vec!["[]"; diagram.components()], ","));
    }
    let entry = |pass: &Pass| {
        let sign = if diagram.sign(pass.crossing).is_plus() {
            '+'
        } else {
            '-'
        };
        format!(
            "{}{}{sign}",
            if pass.over { 'O' } else { 'U' },
            pass.crossing.0 + 1
        )
    };
    joined(
        diagram
            .code()
            .components
            .iter()
            .map(|passes| joined(passes.iter().map(entry), "")),
        "|",
    )
}
