//! Adding a curl to a strand: the first Reidemeister move.
//!
//! A gap is cut in the strand and bridged by two cubic arcs that meet at the top of the curl. The
//! strand runs backwards there, so the arcs cross each other once.
//!
//! ```text
//!                                       ╭─◄─╮  top
//!                                       ╰╮ ╭╯
//!   ────────►────────      becomes        ╳
//!                                   ──►──╯ ╰──►──
//!                                    from   to
//! ```

use super::splice::{self, Expected, Tip};
use crate::diagram::Sign;
use crate::error::Result;
use crate::geometry::{Drawing, Place, polyline};
use kurbo::{CubicBez, ParamCurve, Point};

/// The height of a curl in sizes, where the gap is two sizes long. A taller one needs more room.
const HEIGHT: f64 = 1.5;
/// The length in sizes of the handles at the ends of the gap. Longer ones leave the strand more
/// gently, and carry the arcs further past each other.
const FOOT_HANDLE: f64 = 1.3;
/// The length in half gaps of the handles at the top. Longer ones make a wider loop.
const TOP_HANDLE: f64 = 1.1;
/// The segments in each arc. More make a smoother curl, but one that the grid distorts sooner.
const ARC_SEGMENTS: u32 = 13;

/// A side of a strand, for someone who walks along it.
#[derive(Clone, Copy)]
enum Flank {
    Left,
    Right,
}

impl Drawing {
    /// The picture with a small curl, of the given sign, in the strand nearest to `point`. The curl
    /// is on the same side of the strand as `point`, unless the other side has more room.
    pub fn with_kink(&self, point: Point, sign: Sign) -> Result<Self> {
        let (place, _) = self.nearest(point);
        let on_strand = self.curves()[place.curve][place.segment].point();
        let flanks = if polyline::turn(self.heading(place), point - on_strand) >= 0.0 {
            [Flank::Left, Flank::Right]
        } else {
            [Flank::Right, Flank::Left]
        };
        splice::largest_that_fits(&|size| {
            let attempt = |flank| self.try_kink(place, flank, size, sign);
            flanks.into_iter().find_map(attempt)
        })
    }

    /// The picture with a curl at `place`, if there is room for one of this size on this flank.
    fn try_kink(&self, place: Place, flank: Flank, size: f64, sign: Sign) -> Option<Self> {
        let mut ring = self.cut_open(place, size)?;
        ring.extend(curl(Tip::end_of(&ring), Tip::start_of(&ring), flank, size));

        let mut curves = self.points();
        curves[place.curve] = ring;
        let expected = Expected {
            kept: self.diagram().crossings(),
            added: 1,
            sign,
        };
        self.redrawn(&curves, expected)
    }
}

/// The points of a curl across the gap between two tips, without the tips themselves.
fn curl(from: Tip, to: Tip, flank: Flank, size: f64) -> Vec<Point> {
    let gap = to.at - from.at;
    let leftwards = polyline::left_of(polyline::unit(gap));
    let upwards = match flank {
        Flank::Left => leftwards,
        Flank::Right => -leftwards,
    };
    let top = from.at.midpoint(to.at) + upwards * size * HEIGHT;
    let top_handle = gap / 2.0 * TOP_HANDLE;
    let foot_handle = |tip: Tip| tip.heading * size * FOOT_HANDLE;

    let rise = CubicBez::new(from.at, from.at + foot_handle(from), top + top_handle, top);
    let fall = CubicBez::new(top, top - top_handle, to.at - foot_handle(to), to.at);

    let along = |step: u32| f64::from(step) / f64::from(ARC_SEGMENTS);
    let up_to_the_top = (1..=ARC_SEGMENTS).map(|step| rise.eval(along(step)));
    let down_again = (1..ARC_SEGMENTS).map(|step| fall.eval(along(step)));
    up_to_the_top.chain(down_again).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::test_shapes::square;

    const ABOVE_THE_TOP: Point = Point::new(100.0, -1.0);

    #[test]
    fn a_curl_has_the_sign_asked_for_and_stands_towards_the_point() {
        let circle = Drawing::restore(vec![square(0, 0, 200)], &[]).unwrap();
        for sign in [Sign::Plus, Sign::Minus] {
            let curled = circle.with_kink(ABOVE_THE_TOP, sign).unwrap();
            assert_eq!(curled.diagram().code().signs, [sign]);
            assert_eq!(curled.bounds().y0, -30.0 * HEIGHT);
        }
    }

    #[test]
    fn a_curl_goes_to_the_other_side_of_a_strand_that_is_hemmed_in() {
        let nested = vec![square(0, 0, 200), square(-5, -5, 210)];
        let circles = Drawing::restore(nested, &[]).unwrap();
        let curled = circles.with_kink(ABOVE_THE_TOP, Sign::Plus).unwrap();
        assert_eq!(curled.diagram().crossings(), 1);
        assert!(curled.meetings()[0].at.y > 0.0);
    }
}
