//! Closed braids, as lists: `1 -2 1 -2`, `BR[3, {1,-2,1,-2}]`, or a product of bands.
//!
//! Any list of non-zero numbers is a braid, so a bare one needs to be plausible too. It is not if
//! it skips a generator, and either repeats none or leaves most strands untouched: `819` is hardly
//! meant as one crossing among 820 strands.

use super::braid_word;
use super::input::Input;
use super::list::{self, Item};
use super::notations::{Fit, Notation, Reader};
use super::number::{Number, values};
use super::reading::{Reading, joined};
use super::rows::{self, Occurrences};
use crate::diagram::{Code, Crossing, Diagram, Pass, Sign};
use crate::error::{Result, refuse};
use crate::gauss_sum::GoeritzForm;
use crate::limits;

pub const NOTATION: Notation = Notation {
    name: "a braid",
    labels: &["braid", "br", "b", "tietze"],
    fit,
    reader: Reader::Reads(read),
};

/// KnotInfo's pairs of words are all longer, and a shorter row is more likely a PD tuple.
const SHORTEST_OF_A_PAIR: usize = 5;
/// Two words are compared by the chiral Potts invariant I_K(N) up to this N. That is quick, and
/// only has to catch two lists that were never meant as a pair.
const COMPARED_UP_TO: u64 = 24;

/// The closure of a braid on `strands` strands. The letter ±i is σᵢ or its inverse, a crossing of
/// that sign.
///
/// ```
/// let figure_eight = pottsknot::notation::braid_closure(3, &[1, -2, 1, -2])?;
/// assert_eq!((figure_eight.components(), figure_eight.writhe()), (1, 0));
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn closure(strands: usize, word: &[i64]) -> Result<Diagram> {
    limits::check_crossings(word.len() as u128)?;
    limits::check_components(strands.saturating_sub(word.len()) as u128)?;

    // A strand is known by the position at which it starts.
    let mut strand_at: Vec<_> = (0..strands).collect();
    let mut passes_of = vec![Vec::new(); strands];
    for (index, &letter) in word.iter().enumerate() {
        if letter == 0 || letter.unsigned_abs() >= strands as u64 {
            refuse!("A braid on {strands} strands has no generator {letter}.");
        }
        let right = letter.unsigned_abs() as usize;
        let crossing = Crossing(index);
        let from_left = if letter > 0 {
            Pass::over(crossing)
        } else {
            Pass::under(crossing)
        };
        passes_of[strand_at[right - 1]].push(from_left);
        passes_of[strand_at[right]].push(from_left.partner());
        strand_at.swap(right - 1, right);
    }

    // Each strand goes on as the one that starts where it ends.
    let mut successor = vec![None; strands];
    for (position, &strand) in strand_at.iter().enumerate() {
        successor[strand] = Some(position);
    }
    let mut components = Vec::new();
    for first in 0..strands {
        if successor[first].is_none() {
            continue;
        }
        let mut passes = Vec::new();
        let mut strand = first;
        while let Some(next) = successor[strand].take() {
            passes.append(&mut passes_of[strand]);
            strand = next;
        }
        components.push(passes);
    }
    let signs = word.iter().map(|&letter| Sign::of(letter > 0)).collect();
    Diagram::new(Code { components, signs })
}

/// How much of its braid group a word uses.
struct Usage {
    /// The fewest strands that it fits on.
    strands: i64,
    touched_strands: i64,
    /// The number of different generators.
    generators: usize,
}

impl Usage {
    fn of(word: &[Number]) -> Self {
        let sizes: Vec<_> = word.iter().map(|letter| letter.value.abs()).collect();
        let mut usage = Self {
            strands: 1,
            touched_strands: 0,
            generators: 0,
        };
        // The generators come in increasing order.
        for places in Occurrences::of(&sizes).iter() {
            // σᵢ touches the strands i and i + 1, and the first may be touched already.
            let generator = sizes[places[0]];
            let follows_last = usage.generators > 0 && generator == usage.strands;
            usage.touched_strands += if follows_last { 1 } else { 2 };
            usage.strands = generator + 1;
            usage.generators += 1;
        }
        usage
    }
}

fn is_plausible(word: &[Number]) -> bool {
    let usage = Usage::of(word);
    let skips_a_generator = (usage.generators as i64) < usage.strands - 1;
    let repeats_none = usage.generators == word.len();
    let leaves_most_untouched = 2 * usage.touched_strands < usage.strands;
    !(skips_a_generator && (repeats_none || leaves_most_untouched))
}

fn is_word(numbers: &[Number]) -> bool {
    !numbers.is_empty() && numbers.iter().all(|letter| letter.value != 0)
}

/// Whether a word is w σᵢ w⁻¹, as each factor of a quasipositive braid is.
fn is_band(word: &[Number]) -> bool {
    let mut outer_pairs = word.iter().zip(word.iter().rev()).take(word.len() / 2);
    word.len() % 2 == 1 && outer_pairs.all(|(first, last)| first.value == -last.value)
}

/// The ways in which lists give a braid.
enum Lists {
    /// `{3, {1,-2,1,-2}}`
    Counted { strands: i64, word: Vec<Number> },
    /// `[1, 1, [2,1,-2]]`, multiplied out.
    Bands(Vec<Number>),
    /// KnotInfo's two words for one link: on the fewest strands, and with the fewest letters.
    Pair([Vec<Number>; 2]),
}

impl Lists {
    fn of(items: &[Item]) -> Option<Self> {
        let as_word = |item: &Item| match item {
            Item::List { items, .. } => list::numbers(items).ok(),
            single => list::numbers(std::slice::from_ref(single)).ok(),
        };
        if items.iter().all(Item::is_number) {
            return None;
        }
        let words: Vec<_> = items.iter().map(as_word).collect::<Option<_>>()?;
        let are_bands = words.iter().all(|word| is_word(word) && is_band(word));
        match items {
            // A number and a list count the strands, unless they are bands that would not fit.
            [Item::Number(count), _]
                if !are_bands || Usage::of(&words[1]).strands <= count.value =>
            {
                Some(Self::Counted {
                    strands: count.value.max(0),
                    word: words[1].clone(),
                })
            }
            _ if are_bands => Some(Self::Bands(words.concat())),
            _ => {
                let pair: [_; 2] = words.try_into().ok()?;
                let is_long_word =
                    |word: &Vec<_>| word.len() >= SHORTEST_OF_A_PAIR && is_word(word);
                pair.iter().all(is_long_word).then_some(Self::Pair(pair))
            }
        }
    }
}

fn fit(input: &Input) -> Fit {
    if braid_word::has_numbered_generators(input.start()) {
        return Fit::Certain;
    }
    if let Some(word) = input.bare_list() {
        // Equal lines of three to five numbers are a table, perhaps of PD tuples.
        let is_table = rows::is_table_of_labels(word);
        let fit = if is_plausible(word) && !is_table {
            Fit::Plausible
        } else {
            Fit::Possible
        };
        return fit.when(is_word(word));
    }
    match input.bare_items().and_then(Lists::of) {
        Some(Lists::Counted { .. }) => Fit::Certain,
        Some(Lists::Bands(word)) => Fit::Likely.when(is_plausible(&word)),
        Some(Lists::Pair(words)) => Fit::Likely.when(words.iter().all(|word| is_plausible(word))),
        None => Fit::No,
    }
}

fn read(input: &Input) -> Result<Reading> {
    if input.text.has_letter() && input.list().is_err() {
        let spelled = braid_word::read(input.text)?;
        let reading = reading_of(&spelled.letters, None)?;
        return Ok(match spelled.is_counted_from_zero {
            true => reading.note("Its generators are numbered from 0, as Sage prints them."),
            false => reading,
        });
    }
    match Lists::of(input.items()?) {
        Some(Lists::Counted { strands, word }) => read_counted(strands, &word),
        Some(Lists::Bands(word)) => reading_of(&word, None),
        Some(Lists::Pair([first, second])) => read_pair(&first, &second),
        None => reading_of(&input.list()?, None),
    }
}

/// The closure of a word, on as few strands as it needs unless their number is given.
fn reading_of(word: &[Number], given_strands: Option<i64>) -> Result<Reading> {
    let usage = Usage::of(word);
    let strands = given_strands.unwrap_or(usage.strands);
    let is_missing = |letter: &&Number| letter.value == 0 || letter.value.abs() >= strands;
    if let Some(Number { value, span, .. }) = word.iter().find(is_missing) {
        refuse!(span.clone(); "A braid on {strands} strands has no generator {value}.");
    }
    limits::check_components((strands as u128).saturating_sub(word.len() as u128))?;

    let diagram = closure(strands as usize, &values(word))?;
    let noun = if strands == 1 { "strand" } else { "strands" };
    let reading = Reading::new(
        diagram,
        format!("the closure of a braid on {strands} {noun}"),
    );
    Ok(if !word.is_empty() && usage.touched_strands < strands {
        reading.note("Each strand that it leaves untouched is a component.")
    } else {
        reading
    })
}

/// A word after its number of strands. `[3, [2,1,-2]]` could also be two bands, which is offered.
fn read_counted(strands: i64, word: &[Number]) -> Result<Reading> {
    let reading = reading_of(word, Some(strands))?;
    if !is_band(word) {
        return Ok(reading);
    }
    let bands = format!("braid: {strands} {}", joined(values(word), " "));
    Ok(reading.or(&format!("Read {strands} as a generator"), bands))
}

/// The first of two words, provided that the second could be the same link or its mirror image.
fn read_pair(first: &[Number], second: &[Number]) -> Result<Reading> {
    let reading = reading_of(first, None)?;
    let other = reading_of(second, None)?.diagram;
    let values_of = |diagram: &Diagram| GoeritzForm::of(diagram).series(1, COMPARED_UP_TO);
    let own_values = values_of(&reading.diagram)?;
    let agrees = own_values == values_of(&other)? || own_values == values_of(&other.mirrored())?;
    if !agrees || other.components() != reading.diagram.components() {
        refuse!("These two lists are not one code, nor two braid words for the same link.");
    }
    let text = format!("braid: {}", joined(values(second), " "));
    Ok(reading
        .note("Of its two words, the first was read.")
        .or("Read the second word", text))
}
