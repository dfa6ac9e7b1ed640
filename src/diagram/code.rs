//! The oriented Gauss code: the form in which diagrams are built and edited.

use super::{Crossing, Dart, Sign};
use crate::error::{Result, refuse};

/// One passage of a strand through a crossing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pass {
    /// The crossing passed.
    pub crossing: Crossing,
    /// Whether the strand is the upper one.
    pub over: bool,
}

impl Pass {
    /// The upper or lower pass through the crossing numbered `crossing`.
    pub fn new(crossing: usize, over: bool) -> Self {
        Self {
            crossing: Crossing(crossing),
            over,
        }
    }

    /// The upper pass through a crossing.
    pub fn over(crossing: Crossing) -> Self {
        Self {
            crossing,
            over: true,
        }
    }

    /// The lower pass through a crossing.
    pub fn under(crossing: Crossing) -> Self {
        Self {
            crossing,
            over: false,
        }
    }

    /// The crossing's other pass.
    pub fn partner(self) -> Self {
        Self {
            over: !self.over,
            ..self
        }
    }

    /// A number below twice the crossing count that no other pass has.
    pub fn index(self) -> usize {
        2 * self.crossing.0 + usize::from(self.over)
    }
}

/// The passes along each component and the sign of each crossing. Not yet checked for anything.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Code {
    /// A cyclic list for each component; empty for a crossing-free loop.
    pub components: Vec<Vec<Pass>>,
    /// One sign for each crossing.
    pub signs: Vec<Sign>,
}

impl Code {
    pub(crate) fn check(&self) -> Result<()> {
        if self.components.is_empty() {
            refuse!("A link needs at least one component.");
        }
        let mut visits = vec![0; 2 * self.signs.len()];
        for pass in self.components.iter().flatten() {
            let Some(count) = visits.get_mut(pass.index()) else {
                refuse!("Crossing {} has no sign.", pass.crossing.0 + 1);
            };
            *count += 1;
        }
        if let Some(at) = visits.iter().position(|&count| count != 1) {
            refuse!(
                "Crossing {} must be passed once over and once under.",
                at / 2 + 1
            );
        }
        Ok(())
    }

    /// The slot by which a pass enters its crossing.
    pub fn entry(&self, pass: Pass) -> Dart {
        pass.crossing
            .dart(match (pass.over, self.signs[pass.crossing.0]) {
                (false, _) => 0,
                (true, Sign::Plus) => 3,
                (true, Sign::Minus) => 1,
            })
    }

    /// Component and position of every pass, by [`Pass::index`].
    pub(crate) fn places(&self) -> Vec<(usize, usize)> {
        let mut places = vec![(0, 0); 2 * self.signs.len()];
        for (component, passes) in self.components.iter().enumerate() {
            for (position, pass) in passes.iter().enumerate() {
                places[pass.index()] = (component, position);
            }
        }
        places
    }

    /// Adds a crossing that no component visits yet, and returns its number.
    pub(crate) fn add_crossing(&mut self, sign: Sign) -> usize {
        self.signs.push(sign);
        self.signs.len() - 1
    }

    /// Lets the strands through the crossings that `gone` picks run on as if those were not there.
    pub(crate) fn remove_crossings(&mut self, gone: &dyn Fn(Crossing) -> bool) {
        let old = std::mem::take(&mut self.signs);
        let numbers: Vec<_> = (0..old.len())
            .map(|c| (!gone(Crossing(c))).then(|| self.add_crossing(old[c])))
            .collect();
        for passes in &mut self.components {
            *passes = passes
                .iter()
                .filter_map(|pass| Some(Pass::new(numbers[pass.crossing.0]?, pass.over)))
                .collect();
        }
    }

    /// Exchanges over and under at the crossings that `chosen` picks.
    pub(crate) fn flip(&mut self, chosen: &dyn Fn(Crossing) -> bool) {
        for pass in self
            .components
            .iter_mut()
            .flatten()
            .filter(|pass| chosen(pass.crossing))
        {
            if pass.over {
                self.signs[pass.crossing.0] = -self.signs[pass.crossing.0];
            }
            *pass = pass.partner();
        }
    }

    /// Replaces a crossing by `count` crossings of its sign between the same two strands, both running one way.
    /// The first of them keeps the crossing's number. None at all is the oriented smoothing.
    pub(crate) fn retwist(&mut self, crossing: Crossing, count: usize) {
        let places = self.places();
        let sign = self.signs[crossing.0];
        let chain: Vec<_> = (0..count)
            .map(|k| {
                if k == 0 {
                    crossing.0
                } else {
                    self.add_crossing(sign)
                }
            })
            .collect();
        let run = |over: bool| {
            chain
                .iter()
                .enumerate()
                .map(move |(k, &c)| Pass::new(c, over ^ (k % 2 == 1)))
        };
        let [(a, i), (b, j)] = [places[2 * crossing.0], places[2 * crossing.0 + 1]];
        // Each component as it goes on after the crossing.
        let after = |passes: &[Pass], at: usize| [&passes[at + 1..], &passes[..at]].concat();
        let (first, second) = if a == b {
            let rest = after(&self.components[a], i);
            let over_at = (j + rest.len() - i) % (rest.len() + 1);
            (rest[over_at + 1..].to_vec(), rest[..over_at].to_vec())
        } else {
            (after(&self.components[a], i), after(&self.components[b], j))
        };
        // `first` leads into the under-strand and `second` into the over-strand.
        let mut first: Vec<_> = first.into_iter().chain(run(false)).collect();
        let second: Vec<_> = second.into_iter().chain(run(true)).collect();
        match (a == b, count % 2 == 1) {
            (true, false) => self.components.push(second),
            (false, true) => self.components[b] = second,
            _ => first.extend(second),
        }
        self.components[a] = first;
        if a != b && count.is_multiple_of(2) {
            self.components.remove(b);
        }
        if count == 0 {
            self.remove_crossings(&|c| c == crossing);
        }
    }

    /// For each crossing, in the order in which they are first met, whether that first pass is the upper one.
    pub fn first_over(&self) -> Vec<bool> {
        let mut seen = vec![false; self.signs.len()];
        let passes = self.components.iter().flatten();
        passes
            .filter(|pass| !std::mem::replace(&mut seen[pass.crossing.0], true))
            .map(|pass| pass.over)
            .collect()
    }

    /// The code with crossings numbered in the order in which they are first met.
    pub fn renumbered(&self) -> Self {
        let mut result = Self::default();
        let mut numbers = vec![None; self.signs.len()];
        for passes in &self.components {
            let mut number = |c: Crossing| {
                *numbers[c.0].get_or_insert_with(|| result.add_crossing(self.signs[c.0]))
            };
            let passes = passes
                .iter()
                .map(|pass| Pass::new(number(pass.crossing), pass.over))
                .collect();
            result.components.push(passes);
        }
        result
    }
}
