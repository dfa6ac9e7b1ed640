//! The grammar of Conway's symbols.
//!
//! ```text
//! symbol   = [polyhedron] [tangle] { ("." | ":") [tangle] }      ":" leaves a vertex out
//! tangle   = product { ("," | ";") product } { ("+" | "-") [number] }
//! product  = factor { factor }
//! factor   = ["-"] (number | "(" tangle ")")
//! ```
//!
//! A minus sign directly before a digit or a bracket belongs to that factor, and any other is a
//! trailing sign. Within a larger symbol, a product of numbers whose only minus sign is in front is
//! mirrored whole: the tables write `-21` and `-2 1` for `-2 -1`.

use super::super::number;
use super::super::tangle::Tangle;
use super::super::text::Text;
use super::polyhedra::{Placed, Polyhedron};
use crate::error::{Result, refuse};
use crate::limits;

pub enum Symbol {
    /// Numbers of twists and nothing else, each with its own sign.
    Rational(Vec<i64>),
    Algebraic(Tangle),
    Polyhedral(&'static Polyhedron, Vec<Placed>),
}

/// What digits that run together mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Digits {
    /// Each is a number, as in `2112`. But no tangle starts with 1, so `10` to `19` are whole.
    Separate,
    /// They are one number, since this symbol has spaces between its numbers: `10 2`.
    Whole,
}

impl Digits {
    pub fn of(symbol: Text) -> Self {
        let has_spaced_numbers = (1..symbol.len()).any(|index| {
            let follows_digit = symbol.has_at(index - 1, |c| c.is_ascii_digit());
            let rest = symbol.after(index);
            let next = rest.skip(" ");
            let next_digit = next.strip_prefix("-").unwrap_or(next);
            follows_digit
                && rest.first() == Some(' ')
                && next_digit.has_at(0, |c| c.is_ascii_digit())
        });
        if has_spaced_numbers {
            Self::Whole
        } else {
            Self::Separate
        }
    }
}

/// The symbol without the name of its polyhedron, such as `10**`.
fn after_polyhedron(text: Text) -> Text {
    let stars = text.skip("0123456789").skip("^{");
    if stars.first() == Some('*') {
        stars.skip("*}")
    } else {
        text
    }
}

pub fn read(text: Text, digits: Digits) -> Result<Symbol> {
    if text.is_empty() {
        refuse!("A Conway symbol should follow, such as 2112 or 3,3,2.");
    }
    if let Some(terms) = rational_terms(text, digits)? {
        return Ok(Symbol::Rational(terms));
    }
    let vertices = after_polyhedron(text);
    let name = text.before(text.len() - vertices.len());
    let (polyhedron, vertices) = if !name.is_empty() {
        (Polyhedron::named(name)?, vertices)
    } else if let Some(vertices) = text.strip_prefix(".") {
        (Polyhedron::AFTER_A_DOT, vertices)
    } else if text.has_any(&['.', ':']) {
        (Polyhedron::UNNAMED, text)
    } else {
        let mut parser = Parser {
            rest: text,
            whole: text,
            digits,
        };
        let tangle = parser.tangle(0)?;
        parser.expect_end()?;
        return Ok(Symbol::Algebraic(tangle));
    };
    let placed = Parser {
        rest: vertices,
        whole: text,
        digits,
    }
    .vertices()?;
    Ok(Symbol::Polyhedral(polyhedron, placed))
}

/// The terms of a symbol that is nothing but numbers.
fn rational_terms(text: Text, digits: Digits) -> Result<Option<Vec<i64>>> {
    let mut terms = Vec::new();
    let mut rest = text;
    while let Some((term, after)) = number::plain(rest)? {
        // A sign that touches the number before it may be a trailing one, as in `2+1`.
        if after.first() == Some('+') {
            return Ok(None);
        }
        terms.push(term.value);
        limits::check_components(terms.len() as u128)?;
        rest = after.skip(" \n");
    }
    if !rest.is_empty() {
        return Ok(None);
    }
    // A lone number with a 0 in it would close into a trivial link if its digits were terms.
    let is_run = digits == Digits::Separate && text.chars().all(|c| matches!(c, '1'..='9'));
    if is_run && !is_whole_run(text) {
        terms = text
            .chars()
            .filter_map(|c| c.to_digit(10))
            .map(i64::from)
            .collect();
    }
    Ok(Some(terms))
}

/// Whether a run of digits is one number even in a symbol without spaces. A spreadsheet takes
/// `3:2:2` for a time of day, and saves it as `3:02:02`.
fn is_whole_run(run: Text) -> bool {
    run.len() == 2 && matches!(run.first(), Some('0' | '1'))
}

/// Whether a symbol without spaces has digits that run together and are not one number.
pub fn has_run_of_terms(text: Text) -> bool {
    let mut runs = after_polyhedron(text).split(" \n(),;.:+-");
    runs.any(|run| run.len() > 1 && !is_whole_run(run))
}

struct Factor {
    is_negated: bool,
    tangle: Tangle,
}

struct Parser<'a> {
    rest: Text<'a>,
    whole: Text<'a>,
    digits: Digits,
}

impl Parser<'_> {
    /// The next character that is not a space.
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.skip(" \n");
        self.rest.first()
    }

    fn take(&mut self, wanted: &str) -> bool {
        let is_there = self.peek().is_some_and(|c| wanted.contains(c));
        if is_there {
            self.rest = self.rest.after(1);
        }
        is_there
    }

    /// Refuses the text at this point, where `wanted` should stand.
    fn refuse<T>(&mut self, wanted: &str) -> Result<T> {
        match self.peek() {
            Some(c) => refuse!(
                self.rest.span_at(0);
                "{wanted} should stand here in a Conway symbol, not “{}”.", c.escape_debug()
            ),
            None => refuse!(self.whole.span(); "This Conway symbol is cut short."),
        }
    }

    fn expect_end(&mut self) -> Result<()> {
        match self.peek() {
            None => Ok(()),
            Some(_) => self.refuse("Nothing more"),
        }
    }

    fn vertices(&mut self) -> Result<Vec<Placed>> {
        let mut placed = Vec::new();
        let mut vertex = 0;
        loop {
            if self.starts_factor() {
                let start = self.rest;
                let tangle = self.tangle(0)?;
                let span = start.before(start.len() - self.rest.len()).trim().span();
                placed.push(Placed {
                    vertex,
                    tangle,
                    span,
                });
            }
            if self.take(".") {
                vertex += 1;
            } else if self.take(":") {
                vertex += 2;
            } else {
                self.expect_end()?;
                return Ok(placed);
            }
        }
    }

    fn tangle(&mut self, depth: usize) -> Result<Tangle> {
        let mut terms = vec![self.product(depth)?];
        while self.take(",;") {
            terms.push(self.product(depth)?);
        }
        if terms.len() > 1 {
            terms = terms.into_iter().map(Tangle::reflected).collect();
        }

        while let Some(sign @ ('+' | '-')) = self.peek() {
            self.rest = self.rest.after(1);
            let mut count = 1;
            if self.peek().is_some_and(|c| c.is_ascii_digit()) {
                let run = self.rest.before(self.rest.run(|c| c.is_ascii_digit()));
                let [only] = self.numbers()?[..] else {
                    refuse!(run.span(); "One number of twists should follow a trailing {sign}.")
                };
                count = only;
            }
            terms.push(Tangle::Twists(if sign == '+' { count } else { -count }));
        }
        Ok(if terms.len() == 1 {
            terms.remove(0)
        } else {
            Tangle::Sum(terms)
        })
    }

    fn starts_factor(&mut self) -> bool {
        self.peek();
        let unsigned = self.rest.strip_prefix("-").unwrap_or(self.rest);
        unsigned.has_at(0, |c| c.is_ascii_digit() || c == '(')
    }

    fn product(&mut self, depth: usize) -> Result<Tangle> {
        if !self.starts_factor() {
            return self.refuse("A number or a bracket");
        }
        let start = self.rest;
        let mut factors = Vec::new();
        while self.starts_factor() {
            self.check_minus_is_clear(&factors, start)?;
            self.add_factors(&mut factors, depth)?;
            limits::check_components(factors.len() as u128)?;
        }
        if factors.len() > 1 && factors[0].tangle == Tangle::Twists(0) {
            refuse!(start.span_at(0); "No tangle starts with 0. Should it follow, as in 20?");
        }

        let starts_with_number = matches!(factors[0].tangle, Tangle::Twists(_));
        let is_mirrored_whole = starts_with_number
            && factors[0].is_negated
            && factors[1..].iter().all(|factor| !factor.is_negated);
        let signed = |factor: Factor| match factor.is_negated || is_mirrored_whole {
            true => factor.tangle.mirrored(),
            false => factor.tangle,
        };
        let mut tangles: Vec<_> = factors.into_iter().map(signed).collect();
        Ok(if tangles.len() == 1 {
            tangles.remove(0)
        } else {
            Tangle::Product(tangles)
        })
    }

    /// In `3,3,2-1` the minus could be a trailing sign, or the sign of the factor 1.
    fn check_minus_is_clear(&self, earlier: &[Factor], product: Text) -> Result<()> {
        let taken = product.before(product.len() - self.rest.len());
        let is_between_digits = self.rest.first() == Some('-')
            && taken.last().is_some_and(|c| c.is_ascii_digit())
            && self.rest.has_at(1, |c| c.is_ascii_digit());
        if is_between_digits && earlier.iter().any(|factor| !factor.is_negated) {
            refuse!(
                self.rest.span_at(0);
                "Put a space before this minus sign if it belongs to the next number, or after it \
                 if it subtracts twists."
            );
        }
        Ok(())
    }

    /// Adds a bracketed tangle, or the numbers of one run of digits.
    fn add_factors(&mut self, factors: &mut Vec<Factor>, depth: usize) -> Result<()> {
        let mut is_negated = self.take("-");
        if self.rest.first() != Some('(') {
            for count in self.numbers()? {
                factors.push(Factor {
                    is_negated,
                    tangle: Tangle::Twists(count),
                });
                is_negated = false;
            }
            return Ok(());
        }

        if depth == limits::NESTING {
            let limit = limits::NESTING;
            refuse!(self.rest.span_at(0); "Brackets are nested too deeply; the limit is {limit}.");
        }
        self.rest = self.rest.after(1);
        let tangle = self.tangle(depth + 1)?;
        if !self.take(")") {
            return self.refuse("A closing bracket");
        }
        factors.push(Factor { is_negated, tangle });
        Ok(())
    }

    /// Takes the run of digits that comes next.
    fn numbers(&mut self) -> Result<Vec<i64>> {
        let run = self.rest.before(self.rest.run(|c| c.is_ascii_digit()));
        self.rest = self.rest.after(run.len());
        if self.digits == Digits::Separate && !is_whole_run(run) {
            return Ok(run
                .chars()
                .filter_map(|c| c.to_digit(10))
                .map(i64::from)
                .collect());
        }
        let (whole, _) = number::plain(run)?.expect("the run starts with a digit");
        Ok(vec![whole.value])
    }
}
