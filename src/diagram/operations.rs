//! New links from old: mirror image, crossing change, reversal, split union and connected sum.

use super::{Code, Crossing, Diagram};
use crate::error::{Result, refuse};

impl Diagram {
    /// This diagram after an edit of its code. A code does not say how its pieces lie in the
    /// plane, so the result chooses its outer face afresh.
    pub(crate) fn edited(&self, edit: impl FnOnce(&mut Code)) -> Result<Self> {
        let mut code = self.code().clone();
        edit(&mut code);
        Self::new(code)
    }

    /// Refuses a crossing that the diagram does not have.
    pub(crate) fn check_crossing(&self, crossing: Crossing) -> Result<()> {
        let index = crossing.0;
        let count = self.crossings();
        if index >= count {
            refuse!("There is no crossing with index {index}: the diagram has {count}.");
        }
        Ok(())
    }

    /// Refuses a component that the diagram does not have.
    pub(crate) fn check_component(&self, component: usize) -> Result<()> {
        let count = self.components();
        if component >= count {
            refuse!("There is no component with index {component}: the link has {count}.");
        }
        Ok(())
    }

    /// The mirror image: every crossing flipped.
    pub fn mirrored(&self) -> Self {
        self.edited(|code| code.flip(&|_| true))
            .expect("flipping crossings keeps the curves in the plane")
    }

    /// The diagram with over and under exchanged at one crossing.
    pub fn flipped(&self, crossing: Crossing) -> Result<Self> {
        self.check_crossing(crossing)?;
        self.edited(|code| code.flip(&|other| other == crossing))
    }

    /// The diagram with one component running the other way.
    pub fn reversed(&self, component: usize) -> Result<Self> {
        self.check_component(component)?;
        self.edited(|code| code.reverse(component))
    }

    /// The split union (33): the two diagrams side by side. Refused only if it is too large.
    pub fn union(&self, other: &Self) -> Result<Self> {
        self.edited(|code| code.append(other.code()))
    }

    /// The connected sum (34), joining the first components. Refused only if it is too large.
    ///
    /// ```
    /// let trefoil = pottsknot::parse_link("3_1")?;
    /// let square_knot = trefoil.sum(&trefoil.mirrored())?;
    /// assert_eq!(square_knot.components(), 1);
    /// assert_eq!(square_knot.crossings(), 6);
    /// assert_eq!(square_knot.writhe(), 0);
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn sum(&self, other: &Self) -> Result<Self> {
        self.edited(|code| code.splice(other.code()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::samples::{HOPF, TREFOIL, code, diagram};

    #[test]
    fn the_mirror_image_has_every_level_and_sign_changed() {
        assert_eq!(*diagram(HOPF).mirrored().code(), code("U0- O1- | O0- U1-"));
    }

    #[test]
    fn a_loop_adds_a_piece_to_a_union_and_nothing_to_a_sum() {
        let trefoil = diagram(TREFOIL);
        let unknot = diagram("");
        assert_eq!(trefoil.union(&unknot).unwrap().pieces(), 2);
        assert_eq!(trefoil.sum(&unknot).unwrap().code(), trefoil.code());
        assert_eq!(unknot.sum(&trefoil).unwrap().code(), trefoil.code());
    }

    #[test]
    fn an_index_past_the_end_is_refused() {
        let hopf = diagram(HOPF);
        assert_eq!(
            hopf.flipped(Crossing(2)).unwrap_err().message,
            "There is no crossing with index 2: the diagram has 2."
        );
        assert_eq!(
            hopf.reversed(2).unwrap_err().message,
            "There is no component with index 2: the link has 2."
        );
    }
}
