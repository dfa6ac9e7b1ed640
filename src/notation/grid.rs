//! Grid diagrams: two marks in each row and each column, joined by lines, the vertical ones over.
//!
//! ```text
//! 2  ┌───┐        As points (column, row):   [[1,1],[1,2],[2,1],[2,2]]
//! 1  └───┘        As arcs, a pair a column:  {{1,2},{1,2}}
//!    1   2        By the rows of X and O:    X = [1,2], O = [2,1]
//! ```
//!
//! Rows count upwards, except among points, where counting downwards gives KnotInfo's chirality.
//! With X and O, each column runs from its X to its O; the other forms give no directions.

use super::input::Input;
use super::list;
use super::notations::{Fit, Notation, Reader};
use super::number::{Number, values};
use super::reading::{Reading, times};
use super::rows::{Occurrences, Rows};
use super::text::Text;
use crate::diagram::{Code, Crossing, Diagram, Pass, Sign};
use crate::error::{Result, refuse};
use crate::limits;

pub const GRID: Notation = Notation {
    name: "a grid diagram",
    labels: &["grid"],
    fit: fit_grid,
    reader: Reader::Reads(read_grid),
};

pub const ARCS: Notation = Notation {
    name: "an arc presentation",
    labels: &["arc", "arcs"],
    fit: fit_arcs,
    reader: Reader::Reads(read_arcs),
};

/// Finding the crossings looks at every square, which up to this size takes a moment.
const LARGEST: usize = 5_000;
/// The trefoil's grid. Two bare lists of a smaller one may well be something else.
const SMALLEST_BARE_PAIR: usize = 5;

/// A vertical line, from one row to another.
#[derive(Clone, Copy)]
struct Column {
    from: usize,
    to: usize,
}

/// Where a vertical line crosses a horizontal one.
struct Square {
    column: usize,
    row: usize,
}

/// Each number's rank among them, which must each occur `count` times.
fn ranks(numbers: &[Number], count: usize, what: &str) -> Result<Vec<usize>> {
    let labels = values(numbers);
    let mut ranks = vec![0; numbers.len()];
    for (rank, places) in Occurrences::of(&labels).iter().enumerate() {
        if places.len() != count {
            let Number { value, span, .. } = numbers[places[places.len() - 1]].clone();
            let (found, wanted) = (times(places.len()), times(count));
            refuse!(span; "{what} {value} occurs {found}; in this grid each must occur {wanted}.");
        }
        for &place in places {
            ranks[place] = rank;
        }
    }
    Ok(ranks)
}

fn check_pairs(rows: &Rows, what: &str) -> Result<()> {
    if rows.iter().any(|row| row.len() != 2) {
        refuse!("Each {what} is a pair of numbers.");
    }
    Ok(())
}

fn columns_of_points(points: &Rows) -> Result<Vec<Column>> {
    check_pairs(points, "point of a grid")?;
    let coordinate = |axis: usize| points.iter().map(|p| p[axis].clone()).collect::<Vec<_>>();
    let columns = ranks(&coordinate(0), 2, "Column")?;
    let rows = ranks(&coordinate(1), 2, "Row")?;
    let size = columns.len() / 2;
    let mut rows_of = vec![Vec::new(); size];
    for (column, row) in columns.into_iter().zip(rows) {
        rows_of[column].push(size - 1 - row);
    }
    Ok(rows_of
        .iter()
        .map(|rows| Column {
            from: rows[0],
            to: rows[1],
        })
        .collect())
}

fn columns_of_arcs(arcs: &Rows) -> Result<Vec<Column>> {
    check_pairs(arcs, "arc")?;
    let rows = ranks(&arcs.numbers, 2, "Level")?;
    Ok(rows
        .chunks(2)
        .map(|ends| Column {
            from: ends[0],
            to: ends[1],
        })
        .collect())
}

fn columns_of_marks(xs: &[Number], os: &[Number]) -> Result<Vec<Column>> {
    if xs.len() != os.len() {
        refuse!(
            "This grid has {} X marks and {} O marks.",
            xs.len(),
            os.len()
        );
    }
    // Each list has every row once, and both have the same rows.
    ranks(&[xs, os].concat(), 2, "Row")?;
    let ends = ranks(xs, 1, "Row")?.into_iter().zip(ranks(os, 1, "Row")?);
    Ok(ends.map(|(from, to)| Column { from, to }).collect())
}

/// The two lists of `X = […], O = […]`, in that order whichever is written first.
fn marked_lists(text: Text) -> Option<[Text; 2]> {
    let is_x_first = text.has_at(0, |c| c == 'X' || c == 'x');
    let (first, second) = if is_x_first { ("x", "o") } else { ("o", "x") };
    let lists = text.strip_prefix(first)?.skip("s").skip(" =:");
    let one = lists.before(lists.run(|c| !c.is_alphabetic()));
    let other = lists
        .after(one.len())
        .strip_prefix(second)?
        .skip("s")
        .skip(" =:");
    let are_lists = one.has_digit() && other.has_digit() && !other.has_letter();
    are_lists.then_some(if is_x_first {
        [one, other]
    } else {
        [other, one]
    })
}

/// Whether the numbers are 0, 1, 2, … or 1, 2, 3, …, each as often.
fn are_consecutive(numbers: &[Number], each: usize) -> bool {
    let highest = (numbers.len() / each) as i64;
    numbers
        .iter()
        .all(|number| (0..=highest).contains(&number.value))
}

fn fit_grid(input: &Input) -> Fit {
    if marked_lists(input.text).is_some() {
        return Fit::Certain;
    }
    let Some(rows) = input.bare_rows().filter(|rows| !rows.has_negative()) else {
        return Fit::No;
    };
    if let [xs, os] = rows.iter().take(3).collect::<Vec<_>>()[..] {
        let is_grid = are_consecutive(&rows.numbers, 2) && columns_of_marks(xs, os).is_ok();
        return Fit::Certain.when(is_grid && xs.len() >= SMALLEST_BARE_PAIR);
    }
    if rows.count() < 4 || rows.iter().any(|row| row.len() != 2) {
        return Fit::No;
    }
    if are_consecutive(&rows.numbers, 4) && columns_of_points(rows).is_ok() {
        return Fit::Certain;
    }
    // In points each number occurs four times, and in arcs twice.
    let different = Occurrences::of(&values(&rows.numbers)).iter().count();
    Fit::Resembles.when(3 * different < rows.numbers.len())
}

fn fit_arcs(input: &Input) -> Fit {
    let Some(rows) = input.bare_rows().filter(|rows| rows.count() > 2) else {
        return Fit::No;
    };
    if rows.has_negative() || rows.iter().any(|row| row.len() != 2) {
        return Fit::No;
    }
    let is_whole = are_consecutive(&rows.numbers, 2) && columns_of_arcs(rows).is_ok();
    if is_whole {
        Fit::Certain
    } else {
        Fit::Resembles
    }
}

fn read_grid(input: &Input) -> Result<Reading> {
    let numbers_of = |text: Text| list::numbers(list::unwrapped(&list::parse(text)?));
    let text = input.text.inside_brackets().unwrap_or(input.text);
    let marks = if let Some([xs, os]) = marked_lists(text) {
        columns_of_marks(&numbers_of(xs)?, &numbers_of(os)?)?
    } else if let [xs, os] = input.rows()?.iter().take(3).collect::<Vec<_>>()[..] {
        columns_of_marks(xs, os)?
    } else {
        let columns = directed(columns_of_points(input.rows()?)?);
        return Ok(Reading::new(diagram_of(&columns)?, GRID.name).unoriented(input));
    };
    let note = "Its rows were counted upwards; counted downwards, they give the mirror image.";
    Ok(Reading::new(diagram_of(&marks)?, GRID.name).or_mirror(note, input))
}

fn read_arcs(input: &Input) -> Result<Reading> {
    let columns = directed(columns_of_arcs(input.rows()?)?);
    Ok(Reading::new(diagram_of(&columns)?, ARCS.name).unoriented(input))
}

/// The columns, turned so that one leaves each row and one arrives at it.
fn directed(mut columns: Vec<Column>) -> Vec<Column> {
    let mut columns_at = vec![Vec::new(); columns.len()];
    for (index, column) in columns.iter().enumerate() {
        columns_at[column.from].push(index);
        columns_at[column.to].push(index);
    }
    let mut is_settled = vec![false; columns.len()];
    for first in 0..columns.len() {
        let mut current = first;
        while !is_settled[current] {
            is_settled[current] = true;
            let row = columns[current].to;
            let [one, other] = columns_at[row][..] else {
                unreachable!("a row has two marks")
            };
            current = if one == current { other } else { one };
            if !is_settled[current] && columns[current].from != row {
                columns[current] = Column {
                    from: row,
                    to: columns[current].from,
                };
            }
        }
    }
    columns
}

fn is_between(value: usize, one: usize, other: usize) -> bool {
    one.min(other) < value && value < one.max(other)
}

/// The diagram of columns of which one leaves each row and one arrives at it.
fn diagram_of(columns: &[Column]) -> Result<Diagram> {
    let size = columns.len();
    if size > LARGEST {
        refuse!("This grid has {size} columns; the limit is 5,000.");
    }
    // A row runs from the column that arrives at it to the column that leaves it.
    let mut arriving = vec![0; size];
    let mut leaving = vec![0; size];
    for (index, column) in columns.iter().enumerate() {
        arriving[column.to] = index;
        leaving[column.from] = index;
    }

    // Found column by column and upwards, so each line's crossings are in order of position.
    let mut squares = Vec::new();
    for (column, &Column { from, to }) in columns.iter().enumerate() {
        let rows = from.min(to) + 1..from.max(to);
        let crossed = rows.filter(|&row| is_between(column, arriving[row], leaving[row]));
        squares.extend(crossed.map(|row| Square { column, row }));
        limits::check_crossings(squares.len() as u128)?;
    }
    let goes_up = |column: usize| columns[column].from < columns[column].to;
    let goes_right = |row: usize| arriving[row] < leaving[row];
    let mut on_column = vec![Vec::new(); size];
    let mut on_row = vec![Vec::new(); size];
    let mut signs = Vec::new();
    for (index, &Square { column, row }) in squares.iter().enumerate() {
        on_column[column].push(Pass::over(Crossing(index)));
        on_row[row].push(Pass::under(Crossing(index)));
        signs.push(Sign::of(goes_up(column) != goes_right(row)));
    }

    let mut components = Vec::new();
    let mut is_walked = vec![false; size];
    for first in 0..size {
        if is_walked[first] {
            continue;
        }
        let mut passes = Vec::new();
        let mut column = first;
        while !is_walked[column] {
            is_walked[column] = true;
            let row = columns[column].to;
            if !goes_up(column) {
                on_column[column].reverse();
            }
            if !goes_right(row) {
                on_row[row].reverse();
            }
            passes.append(&mut on_column[column]);
            passes.append(&mut on_row[row]);
            column = leaving[row];
        }
        components.push(passes);
    }
    Diagram::new(Code { components, signs })
}
