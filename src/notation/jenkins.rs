//! Jenkins' format, which Regina and his HOMFLY program write. It is an oriented Gauss code:
//!
//! ```text
//! 2                   the number of components
//! 2   0 1   1 -1      for each: its number of passes, and each as a crossing and 1 for over
//! 2   0 -1  1 1
//! 0 1   1 1           each crossing and its sign
//! ```

use super::gauss::{Assembled, Visit};
use super::input::Input;
use super::notations::{Fit, Notation, Reader};
use super::number::Number;
use super::reading::Reading;
use crate::error::{Result, refuse};

pub const NOTATION: Notation = Notation {
    name: "Jenkins’ format",
    labels: &["jenkins"],
    fit,
    reader: Reader::Reads(read),
};

/// The pairs of numbers of each component, and those of the signs.
struct Sections<'a> {
    components: Vec<&'a [Number]>,
    signs: &'a [Number],
}

impl<'a> Sections<'a> {
    /// None unless the counts add up, and each pair ends in 1 or −1.
    fn of(numbers: &'a [Number]) -> Option<Self> {
        let (count, mut rest) = numbers.split_first()?;
        let mut components = Vec::new();
        for _ in 0..count.value {
            let (passes, after) = rest.split_first()?;
            let pairs;
            (pairs, rest) = after.split_at_checked(usize::try_from(2 * passes.value).ok()?)?;
            components.push(pairs);
        }

        let in_components: usize = components.iter().map(|pairs| pairs.len()).sum();
        let has_units = components
            .iter()
            .chain([&rest])
            .flat_map(|pairs| pairs.chunks(2))
            .all(|pair| matches!(pair, [_, second] if second.value.abs() == 1));
        let is_whole = !components.is_empty() && in_components == 2 * rest.len() && has_units;
        is_whole.then_some(Self {
            components,
            signs: rest,
        })
    }
}

fn fit(input: &Input) -> Fit {
    let Some(sections) = input.bare_list().and_then(Sections::of) else {
        return Fit::No;
    };
    // Its crossings are numbered from 0, which no braid has.
    let has_crossing_zero = sections.signs.iter().any(|number| number.value == 0);
    if has_crossing_zero {
        Fit::Certain
    } else {
        Fit::Possible.when(sections.signs.is_empty())
    }
}

fn read(input: &Input) -> Result<Reading> {
    let numbers = input.list()?;
    let Some(Sections { components, signs }) = Sections::of(&numbers) else {
        refuse!("The counts of components and passes do not fit the rest of this Jenkins code.")
    };
    let visit = |pair: &[Number]| Visit {
        label: pair[0].value,
        is_over: pair[1].value > 0,
        sign: None,
        span: pair[0].span.clone(),
    };
    let rows = components
        .iter()
        .map(|pairs| pairs.chunks(2).map(visit).collect());
    let code = Assembled::new(&rows.collect::<Vec<_>>())?;

    let mut in_order = vec![None; signs.len() / 2];
    for pair in signs.chunks(2) {
        let place = usize::try_from(pair[0].value)
            .ok()
            .and_then(|at| in_order.get_mut(at));
        match place {
            Some(place @ None) => *place = Some(pair[1].clone()),
            _ => refuse!(pair[0].span.clone(); "Each crossing, counted from 0, has one sign."),
        }
    }
    let signs: Vec<_> = in_order.into_iter().flatten().collect();
    Ok(Reading::new(
        code.with_signs(&signs, input.text.span())?,
        NOTATION.name,
    ))
}
