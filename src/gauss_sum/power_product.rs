//! A product of powers that stays in a machine word as long as it can.
//!
//! The norm of I_K(N) is such a product. It is nearly always small, and a plot asks for very many,
//! so it pays to make no big number until the end.

use num_bigint::BigUint;

/// The number `word` × `overflow`.
pub(super) struct PowerProduct {
    word: u64,
    /// The product of the powers that did not fit into `word`, if there were any.
    overflow: Option<BigUint>,
}

impl PowerProduct {
    /// The empty product.
    pub fn one() -> Self {
        Self {
            word: 1,
            overflow: None,
        }
    }

    /// Multiplies by `base` to the power `exponent`.
    pub fn multiply(&mut self, base: u64, exponent: u64) {
        let exponent = u32::try_from(exponent).expect("an exponent is at most 63 for each spin");
        let in_word = base
            .checked_pow(exponent)
            .and_then(|power| power.checked_mul(self.word));
        match in_word {
            Some(word) => self.word = word,
            None => {
                let overflow = self.overflow.get_or_insert_with(|| BigUint::from(1u32));
                *overflow *= BigUint::from(base).pow(exponent);
            }
        }
    }

    /// The whole product.
    pub fn finish(self) -> BigUint {
        match self.overflow {
            Some(overflow) => overflow * self.word,
            None => BigUint::from(self.word),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_empty_product_is_one() {
        assert_eq!(PowerProduct::one().finish(), BigUint::from(1u32));
    }

    #[test]
    fn no_factor_is_lost_past_a_word() {
        let mut product = PowerProduct::one();
        product.multiply(2, 60);
        // This power fits a word, but the product does not. The next does not fit even alone.
        product.multiply(5, 20);
        product.multiply(5, 41);
        product.multiply(2, 1);
        assert_eq!(product.finish().to_string(), format!("1{}", "0".repeat(61)));
    }
}
