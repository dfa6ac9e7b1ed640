//! Repeatable choices, from the SplitMix64 generator.
//!
//! Its state is a counter, and each output is that counter with its bits scrambled. Pictures and
//! searches depend on the exact outputs, so the constants here are not for tuning.

/// What the counter advances by: 2⁶⁴ over the golden ratio. It is odd, so every state is reached.
const STEP: u64 = 0x9e37_79b9_7f4a_7c15;

/// A sequence of choices that depends only on its seed. It is not fit for secrets.
///
/// ```
/// use pottsknot::algebra::Random;
///
/// let roll = Random::new(7).below(6);
/// assert!(roll < 6);
/// assert_eq!(Random::new(7).below(6), roll);
/// ```
#[derive(Clone, Debug)]
pub struct Random(u64);

impl Random {
    /// The sequence of `seed`.
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// A number in `0..bound`.
    ///
    /// # Panics
    ///
    /// If `bound` is 0.
    pub fn below(&mut self, bound: usize) -> usize {
        (self.next_word() % bound as u64) as usize
    }

    fn next_word(&mut self) -> u64 {
        let Self(counter) = self;
        *counter = counter.wrapping_add(STEP);
        let mut word = *counter;
        word = (word ^ (word >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        word = (word ^ (word >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        word ^ (word >> 31)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sequence_is_that_of_splitmix64() {
        let mut random = Random::new(0);
        assert_eq!(random.next_word(), 0xe220_a839_7b1d_cdaf);
        assert_eq!(random.next_word(), 0x6e78_9e6a_a1b9_65f4);
        // The third word is 0x06c4_5d18_8009_454f.
        assert_eq!(random.below(0x100), 0x4f);
    }
}
