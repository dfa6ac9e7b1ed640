//! The Jordan splitting of a sparse symmetric matrix modulo a prime power, by the multifrontal method.
//!
//! Variables are taken in a fill-reducing order, each in a small dense front that holds it and its neighbours. A
//! pivot need only divide the rest of its own rows, not of the whole matrix, so most can be used at once even at a
//! prime that divides the matrix often. One that cannot waits in the front until a partner arrives.

use super::SymmetricMatrix;
use super::front::{Front, Ring};

/// One block pᵛ·B of a splitting, with B invertible.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    /// The variable eliminated.
    pub first: usize,
    /// The other variable of a 2×2 block, whose diagonal entries are then both multiples of p.
    pub second: Option<usize>,
    /// v.
    pub valuation: u32,
    /// det B, known modulo the modulus divided by pᵛ.
    pub unit: u64,
}

impl Block {
    /// 1 or 2.
    pub fn size(&self) -> u32 {
        1 + u32::from(self.second.is_some())
    }
}

/// A block-diagonal matrix congruent to the one that was split.
#[derive(Clone, Debug, Default)]
pub struct Splitting {
    /// The blocks, in the order of elimination.
    pub blocks: Vec<Block>,
    /// The variables left with a zero row.
    pub null: Vec<usize>,
}

/// Splits `matrix` modulo `prime` to the power `exponent`, which must not exceed 2⁶³.
pub fn split(matrix: &SymmetricMatrix, prime: u64, exponent: u32) -> Splitting {
    let (ring, size) = (Ring::new(prime, exponent), matrix.size());
    let mut position = vec![0; size];
    for (k, &variable) in matrix.order().iter().enumerate() {
        position[variable] = k;
    }
    let mut result = Splitting {
        blocks: Vec::with_capacity(size),
        null: Vec::new(),
    };
    // The fronts that wait for each variable, the largest first; and where each variable stands in the present front.
    let mut waiting: Vec<Vec<Front>> = vec![Vec::new(); size];
    let mut slots = vec![0; size];
    for (k, &variable) in matrix.order().iter().enumerate() {
        let mut children = std::mem::take(&mut waiting[k]).into_iter();
        let mut front = children.next().unwrap_or_default();
        front.note_slots(&mut slots);
        for child in children {
            front.absorb(&child, &mut slots, ring);
        }
        let own = front.slot_for(variable, &mut slots);
        for &(other, value) in matrix
            .row(variable)
            .iter()
            .filter(|entry| position[entry.0] >= k)
        {
            let slot = front.slot_for(other, &mut slots);
            front.add(own, slot, super::modular::reduce(value, ring.modulus), ring);
        }
        while front.eliminate_one(&|variable| position[variable] <= k, ring, &mut result) {}
        if let Some(next) = front
            .variables()
            .iter()
            .map(|&variable| position[variable])
            .filter(|&later| later > k)
            .min()
        {
            let largest = waiting[next]
                .first()
                .is_none_or(|first| first.variables().len() < front.variables().len());
            waiting[next].push(front);
            if largest {
                let last = waiting[next].len() - 1;
                waiting[next].swap(0, last);
            }
        }
    }
    result
}
