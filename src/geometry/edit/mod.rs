//! Edits of a picture that leave the rest of it where it is.
//!
//! Every edit makes a new [`Drawing`] by reading curves afresh, so its crossings may be numbered
//! differently. The edits in this file move no strand: they change over and under, or reverse or
//! remove a component. Those in [`kink`] and [`twist`] cut out a little of the picture and
//! [`splice`] in something else.

mod kink;
mod splice;
mod twist;

use super::drawing::Drawing;
use super::indices::{Curve, SegmentId};
use super::place::{Meeting, Place};
use super::shadow::Shadow;
use super::spot::Spot;
use crate::diagram::{Crossing, Sign};
use crate::error::Result;
use crate::shading::{OuterFace, Shading};

impl Drawing {
    /// The same curves with the chosen crossings flipped.
    ///
    /// ```
    /// use pottsknot::{Drawing, parse_link};
    ///
    /// let trefoil = Drawing::of(&parse_link("3_1")?, &|_progress| ())?;
    /// let mirror_image = trefoil.flipped(&|_crossing| true)?;
    /// assert_eq!(mirror_image.curves(), trefoil.curves());
    /// assert_eq!(mirror_image.diagram().writhe(), -trefoil.diagram().writhe());
    /// # Ok::<(), pottsknot::LinkError>(())
    /// ```
    pub fn flipped(&self, chosen: &dyn Fn(Crossing) -> bool) -> Result<Self> {
        let mut code = self.diagram().code().clone();
        code.flip(chosen);
        Self::restore(self.curves().to_vec(), &code.first_over())
    }

    /// The alternating diagram on these curves that is fewest flips away.
    pub fn alternating(&self) -> Result<Self> {
        let out_of_step = self.out_of_step(&|_| true);
        self.flipped(&|crossing| out_of_step[crossing.0])
    }

    /// The picture with the `fixed` crossings as they are, and the others flipped to alternate
    /// with as many of those as possible.
    pub(super) fn alternating_around(&self, fixed: &dyn Fn(Crossing) -> bool) -> Result<Self> {
        let out_of_step = self.out_of_step(fixed);
        self.flipped(&|crossing| out_of_step[crossing.0] && !fixed(crossing))
    }

    /// For each crossing, whether it must be flipped to reach the alternating diagram that agrees
    /// with most of the crossings that have a vote.
    ///
    /// A connected piece alternates exactly when all the edges of its shading's graph have one
    /// sign, and a flip changes the sign of one edge. So each piece takes the sign of its majority.
    fn out_of_step(&self, has_vote: &dyn Fn(Crossing) -> bool) -> Vec<bool> {
        let diagram = self.diagram();
        let shading = Shading::of(diagram, OuterFace::White);
        let edge_sign = |crossing: Crossing| shading.edges[crossing.0].kind.epsilon();
        let piece = |crossing: Crossing| diagram.piece_of(diagram.edge_at(crossing.dart(0)));
        let crossings = (0..diagram.crossings()).map(Crossing);

        let mut votes = vec![0; diagram.pieces()];
        for crossing in crossings.clone().filter(|&crossing| has_vote(crossing)) {
            votes[piece(crossing)] += edge_sign(crossing).value();
        }
        crossings
            .map(|crossing| edge_sign(crossing) != Sign::of(votes[piece(crossing)] > 0))
            .collect()
    }

    /// The picture with one component running the other way.
    pub fn reversed(&self, component: usize) -> Result<Self> {
        self.diagram().check_component(component)?;
        let mut curves = self.curves().to_vec();
        // Vertex 0 stays first, so the segments come in exactly the opposite order.
        curves[component][1..].reverse();

        let last_segment = curves[component].len() - 1;
        self.rearranged(curves, &|mut segment| {
            if segment.curve == Curve(component) {
                segment.start = last_segment - segment.start;
            }
            segment
        })
    }

    /// The picture without one component, which must not be the only one.
    pub fn without(&self, component: usize) -> Result<Self> {
        self.diagram().check_component(component)?;
        let mut curves = self.curves().to_vec();
        curves.remove(component);

        self.rearranged(curves, &|mut segment| {
            if segment.curve.0 >= component {
                segment.curve.0 += 1;
            }
            segment
        })
    }

    /// The drawing of `curves`, which are made of this drawing's own segments, with the same
    /// strands on top. `origin` says which segment of this drawing each of theirs is.
    fn rearranged(
        &self,
        curves: Vec<Vec<Spot>>,
        origin: &dyn Fn(SegmentId) -> SegmentId,
    ) -> Result<Self> {
        let shadow = Shadow::read(curves)?;
        let first_is_over = |meeting: &Meeting| {
            let [first, second] = meeting.places.map(|place| origin(place.segment_id()));
            self.passes_over(first, second)
        };
        let first_over: Vec<_> = shadow.meetings.iter().map(first_is_over).collect();
        Self::new(shadow, &first_over)
    }

    /// Whether the segment `over` crosses above the segment `under`.
    fn passes_over(&self, over: SegmentId, under: SegmentId) -> bool {
        self.meetings()
            .iter()
            .any(|meeting| meeting.places.map(Place::segment_id) == [under, over])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::test_shapes::{bow_tie, hopf_link, square};

    #[test]
    fn reversing_one_component_changes_the_signs_but_not_what_is_on_top() {
        let reversed = hopf_link().reversed(1).unwrap();
        assert_eq!(hopf_link().diagram().writhe(), 2);
        assert_eq!(reversed.diagram().writhe(), -2);
        assert_eq!(reversed.diagram().code().first_over(), [true, false]);
    }

    #[test]
    fn later_components_keep_their_crossings_when_one_is_removed() {
        for first_over in [true, false] {
            let curves = vec![square(300, 0, 10), bow_tie()];
            let drawing = Drawing::restore(curves, &[first_over]).unwrap();
            let alone = drawing.without(0).unwrap();
            assert_eq!(alone.diagram().code().first_over(), [first_over]);
            assert!(alone.without(0).is_err());
        }
    }

    #[test]
    fn a_fixed_crossing_decides_how_the_others_alternate() {
        let stacked = hopf_link().flipped(&|c| c == Crossing(1)).unwrap();
        let around = |fixed| {
            let drawing = stacked.alternating_around(&|c| c == fixed).unwrap();
            drawing.diagram().code().first_over()
        };
        assert_eq!(around(Crossing(0)), [true, false]);
        assert_eq!(around(Crossing(1)), [false, true]);
    }
}
