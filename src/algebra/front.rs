//! A dense symmetric block of a matrix that is being eliminated modulo a prime power.

use super::{Block, Splitting, modular};

/// The integers modulo a prime power up to 2⁶³.
#[derive(Clone, Copy, Debug)]
pub struct Ring {
    prime: u64,
    pub modulus: u64,
}

impl Ring {
    pub fn new(prime: u64, exponent: u32) -> Self {
        Self {
            prime,
            modulus: prime.pow(exponent),
        }
    }

    fn valuation(self, value: u64) -> u32 {
        match (value, self.prime) {
            (0, _) => u32::MAX,
            (_, 2) => value.trailing_zeros(),
            _ if value < self.prime => 0,
            _ => modular::remove_factor(value, self.prime).0,
        }
    }

    fn times(self, a: u64, b: u64) -> u64 {
        if self.prime == 2 {
            a.wrapping_mul(b) & (self.modulus - 1)
        } else {
            modular::mul(a, b, self.modulus)
        }
    }

    #[inline(always)]
    fn plus(self, a: u64, b: u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.modulus))
    }

    /// Adds `factor` times `column` to `row`. For odd moduli this is Shoup's method, which needs no division.
    fn add_multiple(self, row: &mut [u64], column: &[u64], factor: u64) {
        let (m, pairs) = (self.modulus, row.iter_mut().zip(column));
        if self.prime == 2 {
            pairs.for_each(|(own, &x)| *own = own.wrapping_add(factor.wrapping_mul(x)) & (m - 1));
        } else if m >> 31 == 0 {
            let ratio = (factor << 32) / m;
            pairs.for_each(|(own, &x)| {
                *own = self.plus(*own, self.plus(0, factor * x - ((ratio * x) >> 32) * m))
            });
        } else {
            let ratio = (u128::from(factor) << 64) / u128::from(m);
            for (own, &x) in pairs {
                let quotient = ((u128::from(ratio as u64) * u128::from(x)) >> 64) as u64;
                *own = self.plus(
                    *own,
                    self.plus(
                        0,
                        factor
                            .wrapping_mul(x)
                            .wrapping_sub(quotient.wrapping_mul(m)),
                    ),
                );
            }
        }
    }
}

/// Some variables and the lower triangle between them, row after row, so that it grows and shrinks at its end.
#[derive(Clone, Debug, Default)]
pub struct Front {
    variables: Vec<usize>,
    entries: Vec<u64>,
}

fn place(i: usize, j: usize) -> usize {
    i.max(j) * (i.max(j) + 1) / 2 + i.min(j)
}

impl Front {
    pub fn variables(&self) -> &[usize] {
        &self.variables
    }

    pub fn note_slots(&self, slots: &mut [usize]) {
        self.variables
            .iter()
            .enumerate()
            .for_each(|(slot, &variable)| slots[variable] = slot);
    }

    /// The row of a variable, which is added if it has none. `slots` must be as [`Self::note_slots`] left it.
    pub fn slot_for(&mut self, variable: usize, slots: &mut [usize]) -> usize {
        if self.variables.get(slots[variable]) != Some(&variable) {
            slots[variable] = self.variables.len();
            self.variables.push(variable);
            self.entries.resize(place(self.variables.len(), 0), 0);
        }
        slots[variable]
    }

    pub fn add(&mut self, i: usize, j: usize, value: u64, ring: Ring) {
        let entry = &mut self.entries[place(i, j)];
        *entry = ring.plus(*entry, value);
    }

    pub fn absorb(&mut self, other: &Self, slots: &mut [usize], ring: Ring) {
        let rows: Vec<_> = other
            .variables
            .iter()
            .map(|&variable| self.slot_for(variable, slots))
            .collect();
        for (i, &row) in rows.iter().enumerate() {
            rows[..=i]
                .iter()
                .zip(&other.entries[place(i, 0)..])
                .for_each(|(&column, &value)| self.add(row, column, value, ring));
        }
    }

    fn least_valuation(&self, i: usize, ring: Ring) -> u32 {
        let mut least = ring.valuation(self.entries[place(i, i)]);
        for j in 0..self.variables.len() {
            if least == 0 {
                break;
            }
            least = least.min(ring.valuation(self.entries[place(i, j)]));
        }
        least
    }

    /// Takes row `i` out, with the last row in its place, and returns its variable, its diagonal entry and the others.
    fn take(&mut self, i: usize) -> (usize, u64, Vec<u64>) {
        let last = self.variables.len() - 1;
        let mut row: Vec<_> = (0..=last).map(|j| self.entries[place(i, j)]).collect();
        for j in 0..last * usize::from(i < last) {
            self.entries[place(i, j)] = self.entries[place(last, if j == i { last } else { j })];
        }
        self.entries.truncate(place(last, 0));
        (self.variables.swap_remove(i), row.swap_remove(i), row)
    }

    /// Adds `factor`·(left/`power`)·rightᵀ.
    fn update(&mut self, left: &[u64], right: &[u64], factor: u64, power: u64, ring: Ring) {
        for (i, &x) in left.iter().enumerate().filter(|(_, x)| **x != 0) {
            let factor = ring.times(if power == 1 { x } else { x / power }, factor);
            ring.add_multiple(&mut self.entries[place(i, 0)..=place(i, i)], right, factor);
        }
    }

    /// Splits off one block or zero row among the variables whose rows are `complete`, if there is one to be had.
    pub fn eliminate_one(
        &mut self,
        complete: &dyn Fn(usize) -> bool,
        ring: Ring,
        result: &mut Splitting,
    ) -> bool {
        let ready = (0..self.variables.len()).filter(|&i| complete(self.variables[i]));
        let ready: Vec<_> = ready.map(|i| (i, self.least_valuation(i, ring))).collect();
        let attains =
            |i: usize, j: usize, least: u32| ring.valuation(self.entries[place(i, j)]) == least;
        let single = ready
            .iter()
            .find(|&&(i, least)| attains(i, i, least))
            .map(|&(i, least)| (i, None, least));
        let partner = |k: usize| {
            let (i, least) = ready[k];
            ready[..k]
                .iter()
                .find(|&&(j, own)| own == least && attains(i, j, least))
                .map(|&(j, _)| (i, Some(j), least))
        };
        let Some((i, j, valuation)) = single.or_else(|| (0..ready.len()).find_map(partner)) else {
            return false;
        };
        let (first, a, mut top) = self.take(i);
        if valuation == u32::MAX {
            result.null.push(first);
            return true;
        }
        let (m, power) = (ring.modulus, ring.prime.pow(valuation));
        let Some(j) = j else {
            self.update(&top, &top, m - modular::inverse(a / power, m), power, ring);
            result.blocks.push(Block {
                first,
                second: None,
                valuation,
                unit: a / power,
            });
            return true;
        };
        // j is before i, so taking i has not moved it.
        let (second, c, bottom) = self.take(j);
        let (a, b, c) = (a / power, top.swap_remove(j) / power, c / power);
        let unit = (ring.times(a, c) + m - ring.times(b, b)) % m;
        let factor = m - modular::inverse(unit, m);
        // The two rows of adj(B) times the pivot rows.
        for (own, other, diagonal) in [(&top, &bottom, c), (&bottom, &top, a)] {
            let mut combined = vec![0; own.len()];
            ring.add_multiple(&mut combined, own, diagonal);
            ring.add_multiple(&mut combined, other, m - b);
            self.update(own, &combined, factor, power, ring);
        }
        result.blocks.push(Block {
            first,
            second: Some(second),
            valuation,
            unit,
        });
        true
    }
}
