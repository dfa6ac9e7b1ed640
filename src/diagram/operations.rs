//! New links from old: mirror, reversal, crossing changes, unions and sums.

use super::{Code, Crossing, Diagram, Pass};
use crate::error::{Result, refuse};

impl Diagram {
    /// This diagram after an edit of its code.
    pub(crate) fn edited(&self, edit: impl FnOnce(&mut Code)) -> Result<Self> {
        let mut code = self.code().clone();
        edit(&mut code);
        Self::new(code)
    }

    pub(crate) fn check_crossing(&self, crossing: Crossing) -> Result<()> {
        if crossing.0 >= self.crossings() {
            refuse!(
                "There is no crossing with index {}: the diagram has {}.",
                crossing.0,
                self.crossings()
            );
        }
        Ok(())
    }

    pub(crate) fn check_component(&self, component: usize) -> Result<()> {
        if component >= self.components() {
            refuse!(
                "There is no component with index {component}: the link has {}.",
                self.components()
            );
        }
        Ok(())
    }

    /// The mirror image: every crossing flipped.
    pub fn mirrored(&self) -> Self {
        self.edited(|code| code.flip(&|_| true))
            .expect("flipping keeps the shadow")
    }

    /// The diagram with over and under exchanged at one crossing.
    pub fn flipped(&self, crossing: Crossing) -> Result<Self> {
        self.check_crossing(crossing)?;
        self.edited(|code| code.flip(&|c| c == crossing))
    }

    /// The diagram with one crossing replaced by `twists` positive crossings, or negative ones if that is
    /// below zero: K₊, K₋, K₀ and Kₙ₊ of the skein relations (28) and (31).
    pub fn twisted(&self, crossing: Crossing, twists: i32) -> Result<Self> {
        self.check_crossing(crossing)?;
        crate::limits::check_crossings(
            self.crossings() as u128 - 1 + u128::from(twists.unsigned_abs()),
        )?;
        self.edited(|code| {
            if self.sign(crossing).is_plus() != (twists > 0) {
                code.flip(&|c| c == crossing);
            }
            code.retwist(crossing, twists.unsigned_abs() as usize);
        })
    }

    /// The diagram with one component running the other way.
    pub fn reversed(&self, component: usize) -> Result<Self> {
        self.check_component(component)?;
        self.edited(|code| {
            code.components[component].reverse();
            for pass in &code.components[component] {
                code.signs[pass.crossing.0] = -code.signs[pass.crossing.0];
            }
        })
    }

    /// The split union (33).
    pub fn union(&self, other: &Self) -> Result<Self> {
        self.edited(|code| code.append(other.code()))
    }

    /// The connected sum (34), joining the first components.
    pub fn sum(&self, other: &Self) -> Result<Self> {
        self.edited(|code| code.splice(other.code()))
    }
}

impl Code {
    /// Sets `other` beside this code.
    pub(crate) fn append(&mut self, other: &Self) {
        let shift = |pass: &Pass| Pass::new(pass.crossing.0 + self.signs.len(), pass.over);
        self.components.extend(
            other
                .components
                .iter()
                .map(|passes| passes.iter().map(shift).collect()),
        );
        self.signs.extend(&other.signs);
    }

    /// Ties the first component of `other` into the first of this code.
    pub(crate) fn splice(&mut self, other: &Self) {
        let first = self.components.len();
        self.append(other);
        let passes = self.components.remove(first);
        self.components[0].extend(passes);
    }
}
