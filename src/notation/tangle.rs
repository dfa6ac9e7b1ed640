//! Conway's algebra of tangles: pieces of diagram with four ends.
//!
//! ```text
//!   NW     NE        ___     ___
//!     \ _ /        \/   \   /   \/        The sum a + b sets b to the right of a.
//!     |   |        |  a |───| b  |        The reflection of a is in its NW–SE diagonal.
//!     / ‾ \        |    |───|    |        The product a b is the reflection of a, plus b.
//!   SW     SE      /\___/   \___/\        The closure joins NW to NE, and SW to SE.
//! ```
//!
//! A rational tangle has a fraction: n for n twists, which adds under sums and is inverted by
//! reflection. So the product `3 2` has 1/3 + 2 = 7/3, and its closure, the knot 5_2, has the
//! numerator 7 as its determinant.

use super::wiring::{End, Wiring};
use crate::diagram::Diagram;
use crate::error::Result;
use crate::limits;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tangle {
    /// A horizontal row of half twists. In a positive one, the strand from the NW passes over.
    Twists(i64),
    /// One or more tangles side by side.
    Sum(Vec<Tangle>),
    /// One or more factors, multiplied from the left.
    Product(Vec<Tangle>),
    Reflected(Box<Tangle>),
    /// With every crossing changed.
    Mirrored(Box<Tangle>),
}

/// The loose ends of a tangle that has been wired up.
#[derive(Clone, Copy)]
pub struct Corners {
    pub nw: End,
    pub sw: End,
    pub se: End,
    pub ne: End,
}

impl Corners {
    fn reflected(self) -> Self {
        Self {
            sw: self.ne,
            ne: self.sw,
            ..self
        }
    }
}

/// What the tangles round a part do to it. Passing this down lets each crossing be made once, as it
/// will finally lie, however long a product it is in.
#[derive(Clone, Copy, Default)]
struct Frame {
    is_reflected: bool,
    is_mirrored: bool,
}

impl Frame {
    fn reflected(self) -> Self {
        Self {
            is_reflected: !self.is_reflected,
            ..self
        }
    }

    fn mirrored(self) -> Self {
        Self {
            is_mirrored: !self.is_mirrored,
            ..self
        }
    }
}

/// The terms a₁, a₂, … of top / bottom = a₁ + 1/(a₂ + 1/…), all of one sign. None for 1/0.
pub fn continued_fraction(mut top: i64, mut bottom: i64) -> Vec<i64> {
    let mut terms = Vec::new();
    while bottom != 0 {
        terms.push(top / bottom);
        (top, bottom) = (bottom, top % bottom);
    }
    terms
}

impl Tangle {
    /// The rational tangle with the fraction top / bottom, which is in lowest terms.
    pub fn rational(top: i64, bottom: i64) -> Self {
        let terms = continued_fraction(top, bottom);
        if terms.is_empty() {
            return Self::Twists(0).reflected();
        }
        Self::Product(terms.into_iter().rev().map(Self::Twists).collect())
    }

    pub fn reflected(self) -> Self {
        Self::Reflected(Box::new(self))
    }

    pub fn mirrored(self) -> Self {
        Self::Mirrored(Box::new(self))
    }

    pub fn crossings(&self) -> u128 {
        match self {
            Self::Twists(count) => count.unsigned_abs().into(),
            Self::Sum(parts) | Self::Product(parts) => parts.iter().map(Self::crossings).sum(),
            Self::Reflected(inner) | Self::Mirrored(inner) => inner.crossings(),
        }
    }

    /// Whether it is a product of twists. Such a tangle is the same whichever way up it lies.
    pub fn is_rational(&self) -> bool {
        match self {
            Self::Twists(_) => true,
            Self::Sum(_) => false,
            Self::Product(factors) => {
                factors[0].is_rational() && factors[1..].iter().all(Self::is_twists)
            }
            Self::Reflected(inner) | Self::Mirrored(inner) => inner.is_rational(),
        }
    }

    fn is_twists(&self) -> bool {
        match self {
            Self::Mirrored(inner) => inner.is_twists(),
            other => matches!(other, Self::Twists(_)),
        }
    }

    pub fn closure(&self) -> Result<Diagram> {
        limits::check_crossings(self.crossings())?;
        let mut wiring = Wiring::default();
        let corners = self.wire(&mut wiring);
        wiring.join(corners.nw, corners.ne);
        wiring.join(corners.sw, corners.se);
        wiring.into_diagram()
    }

    /// Adds the tangle's crossings, and leaves its four ends loose.
    pub fn wire(&self, wiring: &mut Wiring) -> Corners {
        self.wire_in(Frame::default(), wiring)
    }

    fn wire_in(&self, frame: Frame, wiring: &mut Wiring) -> Corners {
        match self {
            Self::Twists(count) => wire_twists(*count, frame, wiring),
            Self::Mirrored(inner) => inner.wire_in(frame.mirrored(), wiring),
            Self::Reflected(inner) => inner.wire_in(frame.reflected(), wiring).reflected(),
            Self::Sum(terms) => {
                let mut sum = terms[0].wire_in(frame, wiring);
                for term in &terms[1..] {
                    let right = term.wire_in(frame, wiring);
                    sum = side_by_side(sum, right, wiring);
                }
                sum
            }
            Self::Product(factors) => {
                // A factor is reflected once for each that follows it.
                let is_first_reflected = factors.len().is_multiple_of(2);
                let mut frame = if is_first_reflected {
                    frame.reflected()
                } else {
                    frame
                };
                let mut product = factors[0].wire_in(frame, wiring);
                for factor in &factors[1..] {
                    frame = frame.reflected();
                    let right = factor.wire_in(frame, wiring);
                    product = side_by_side(product.reflected(), right, wiring);
                }
                product
            }
        }
    }
}

fn side_by_side(left: Corners, right: Corners, wiring: &mut Wiring) -> Corners {
    wiring.join(left.ne, right.nw);
    wiring.join(left.se, right.sw);
    Corners {
        ne: right.ne,
        se: right.se,
        ..left
    }
}

fn wire_twists(count: i64, frame: Frame, wiring: &mut Wiring) -> Corners {
    if count == 0 {
        let [nw, ne] = wiring.add_wire();
        let [sw, se] = wiring.add_wire();
        return Corners { nw, sw, se, ne };
    }
    let frame = if count < 0 { frame.mirrored() } else { frame };
    let mut row = wire_crossing(frame, wiring);
    for _ in 1..count.abs() {
        let right = wire_crossing(frame, wiring);
        row = side_by_side(row, right, wiring);
    }
    row
}

fn wire_crossing(frame: Frame, wiring: &mut Wiring) -> Corners {
    // Slot 0 is under and slot 1 over, and the corners follow counter-clockwise from the NW.
    let nw = wiring
        .add_crossing()
        .dart(if frame.is_mirrored { 0 } else { 1 });
    let [nw, sw, se, ne] = [0, 1, 2, 3].map(|quarters| End::Slot(nw.turned(quarters)));
    let corners = Corners { nw, sw, se, ne };
    if frame.is_reflected {
        corners.reflected()
    } else {
        corners
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::GoeritzForm;

    fn determinant(tangle: &Tangle) -> u64 {
        let form = GoeritzForm::of(&tangle.closure().unwrap());
        form.determinant().try_into().unwrap()
    }

    #[test]
    fn three_twists_close_into_the_right_handed_trefoil() {
        assert_eq!(Tangle::Twists(3).closure().unwrap().writhe(), 3);
    }

    #[test]
    fn a_sum_of_fractions_has_its_numerator_as_determinant() {
        let fractions = [(7, 3), (-5, 8), (1, 2), (0, 1), (1, 0), (4, -9), (-3, 1)];
        for (a, b) in fractions {
            assert_eq!(determinant(&Tangle::rational(a, b)), a.unsigned_abs());
            for (c, d) in fractions {
                let sum = Tangle::Sum(vec![Tangle::rational(a, b), Tangle::rational(c, d)]);
                assert_eq!(
                    determinant(&sum),
                    (a * d + c * b).unsigned_abs(),
                    "{a}/{b} + {c}/{d}"
                );
            }
        }
    }

    #[test]
    fn no_twists_close_into_two_loops_or_one() {
        assert_eq!(Tangle::Twists(0).closure().unwrap().components(), 2);
        assert_eq!(Tangle::rational(1, 0).closure().unwrap().components(), 1);
    }
}
