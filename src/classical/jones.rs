//! The Jones polynomial, by sweeping across the diagram one crossing at a time.
//!
//! # The idea
//!
//! This is Kauffman's bracket, with the correction for the writhe shared out among the crossings.
//! Write x for √t. Each crossing is smoothed in both ways, with these factors:
//!
//! ```text
//!                  along the arrows  )(      across them  ≍
//!     positive            −x                      −x²
//!     negative            −1/x                    −1/x²
//! ```
//!
//! What is left is circles, each worth δ = −x − 1/x. V is the sum over all choices, divided by δ.
//!
//! The choices are far too many to list. But once a part of the diagram is smoothed and its closed
//! circles are counted, all that the rest can see of it is how it pairs up the *open ends*, the
//! edges that leave it. So the sweep keeps one polynomial for each pairing: the sum over all
//! choices so far that give it. The number of pairings depends on the number of open ends, about
//! the square root of the number of crossings, and not on the size of the part.
//!
//! # An example
//!
//! After the first crossing of the positive Hopf link there are four open ends, paired as `)(` with
//! the weight −x or as `≍` with −x². The second crossing closes them, into two circles if it is
//! smoothed alike and into one if not. So δ·V = (x² + x⁴)·δ² + 2x³·δ, and V = −x − x⁵.

use super::Laurent;
use super::sweep_order::sweep_order;
use crate::algebra::Progress;
use crate::diagram::{Crossing, Diagram, Edge, Sign};
use crate::error::{Result, refuse};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// The most coefficients held at once: a few hundred megabytes. More would reach more tangled
/// diagrams, at the risk of running out of memory instead of refusing.
const MOST_COEFFICIENTS: usize = 4_000_000;

/// The most open ends. Their pairings can grow like 2 to this power, and an end must fit a byte.
const MOST_OPEN_ENDS: usize = 40;

/// An open end, by its position in the list of them. A byte keeps the many pairings small.
type End = u8;

/// For each open end, the end that the smoothed strands join it to.
type Pairing = Vec<End>;

/// V(t) of (28), as a polynomial in √t. Refused if the sweep would not fit in memory.
///
/// ```
/// use pottsknot::{classical::jones, parse_link};
///
/// // The right-handed trefoil has t + t³ − t⁴.
/// let polynomial = jones(&parse_link("T(2,3)")?, &|_progress| ())?;
/// let terms: Vec<_> = polynomial
///     .terms()
///     .map(|(power, coefficient)| format!("{coefficient} t^{}", power / 2))
///     .collect();
/// assert_eq!(terms, ["1 t^1", "1 t^3", "-1 t^4"]);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn jones(diagram: &Diagram, progress: Progress) -> Result<Laurent> {
    let circle = Laurent::from_small(-1, &[-1, 0, -1]);
    let order = sweep_order(diagram);
    let mut sweep = Sweep::new();
    for (done, &crossing) in order.iter().enumerate() {
        progress(done as f64 / order.len() as f64);
        sweep = sweep.past(diagram, crossing, &circle);
        if sweep.is_too_large() {
            refuse!(
                "This diagram is too tangled for the Jones polynomial: it would not fit in memory."
            );
        }
    }

    // The sweep never meets a component that has no crossing.
    let mut total = sweep.into_total();
    for passes in &diagram.code().components {
        if passes.is_empty() {
            total = total.times(&circle);
        }
    }
    Ok(total.divided_by(&circle).expect("every state has a circle"))
}

/// The part of the diagram that has been swept, as the rest of it sees it.
struct Sweep {
    /// The edge at each open end.
    open: Vec<Edge>,
    /// The sum over the smoothings that give each pairing.
    weights: BTreeMap<Pairing, Laurent>,
}

impl Sweep {
    /// Nothing swept: no ends, and their one pairing with the weight 1.
    fn new() -> Self {
        Self {
            open: Vec::new(),
            weights: BTreeMap::from([(Pairing::new(), Laurent::one())]),
        }
    }

    /// The sweep with one more crossing taken in.
    fn past(self, diagram: &Diagram, crossing: Crossing, circle: &Laurent) -> Self {
        // The crossing's four slots are ends too, until those that share an edge are glued.
        let first_slot = self.open.len();
        let mut ends = self.open;
        ends.extend((0..4).map(|slot| diagram.edge_at(crossing.dart(slot))));
        let gluing = Gluing::new(&ends, first_slot);

        let minus_one = BigInt::from(-1);
        let smoothings = Smoothing::both(diagram.sign(crossing));
        let mut weights: BTreeMap<Pairing, Laurent> = BTreeMap::new();
        for (pairing, weight) in self.weights {
            for smoothing in &smoothings {
                let slots = smoothing.mates.map(|slot| first_slot as End + slot);
                let glued = gluing.apply([&pairing[..], &slots].concat());
                let sum = weights.entry(glued.pairing).or_default();
                if glued.circles == 0 {
                    sum.add(&weight, &minus_one, smoothing.power);
                } else {
                    let closed = times_power(&weight, circle, glued.circles);
                    sum.add(&closed, &minus_one, smoothing.power);
                }
            }
        }

        let open = gluing.kept.iter().map(|&end| ends[end]).collect();
        Self { open, weights }
    }

    fn is_too_large(&self) -> bool {
        let coefficients = self.weights.values().map(|weight| weight.terms().count());
        self.open.len() > MOST_OPEN_ENDS || coefficients.sum::<usize>() > MOST_COEFFICIENTS
    }

    /// The sum over all smoothings, once every crossing is swept.
    fn into_total(mut self) -> Laurent {
        self.weights
            .remove(&Pairing::new())
            .expect("no end is open after the last crossing")
    }
}

/// `weight`·`factor`^`exponent`, for an exponent of at least 1.
fn times_power(weight: &Laurent, factor: &Laurent, exponent: usize) -> Laurent {
    let mut product = weight.times(factor);
    for _ in 1..exponent {
        product = product.times(factor);
    }
    product
}

/// One of the two ways to smooth a crossing. Its factor is −x^`power`.
struct Smoothing {
    /// The slot that each slot is joined to. They count counter-clockwise from the incoming
    /// under-strand.
    mates: [End; 4],
    power: i32,
}

impl Smoothing {
    /// The smoothing along the arrows, and the one across them.
    fn both(sign: Sign) -> [Self; 2] {
        const ZERO_TO_ONE: [End; 4] = [1, 0, 3, 2];
        const ZERO_TO_THREE: [End; 4] = [3, 2, 1, 0];
        let smoothing = |mates, power| Self { mates, power };
        // The over-strand leaves by slot 1 of a positive crossing, and by slot 3 of a negative one.
        match sign {
            Sign::Plus => [smoothing(ZERO_TO_ONE, 1), smoothing(ZERO_TO_THREE, 2)],
            Sign::Minus => [smoothing(ZERO_TO_THREE, -1), smoothing(ZERO_TO_ONE, -2)],
        }
    }
}

/// What taking in one crossing does to the ends. It is the same for every pairing.
struct Gluing {
    joints: Vec<Joint>,
    /// The ends that stay open.
    kept: Vec<usize>,
    /// The position in `kept` of each end that is there.
    renumbered: Vec<End>,
}

/// Two ends that are the two halves of one edge.
struct Joint {
    earlier: usize,
    later: usize,
}

/// A pairing after gluing.
struct Glued {
    pairing: Pairing,
    /// How many circles the gluing closed.
    circles: usize,
}

impl Gluing {
    /// `ends` has the edge at each end. Those before `first_slot` all differ.
    fn new(ends: &[Edge], first_slot: usize) -> Self {
        let mut joints = Vec::new();
        for later in first_slot..ends.len() {
            if let Some(earlier) = ends[..later].iter().position(|&edge| edge == ends[later]) {
                joints.push(Joint { earlier, later });
            }
        }

        let is_glued = |end| joints.iter().any(|j| j.earlier == end || j.later == end);
        let kept: Vec<_> = (0..ends.len()).filter(|&end| !is_glued(end)).collect();
        let mut renumbered = vec![End::MAX; ends.len()];
        for (position, &end) in kept.iter().enumerate() {
            renumbered[end] = position as End;
        }
        Self {
            joints,
            kept,
            renumbered,
        }
    }

    /// Glues a pairing of all the ends into one of those that stay open.
    fn apply(&self, mut mates: Pairing) -> Glued {
        let mut circles = 0;
        for joint in &self.joints {
            let beyond_earlier = mates[joint.earlier];
            let beyond_later = mates[joint.later];
            if usize::from(beyond_earlier) == joint.later {
                circles += 1;
            } else {
                // Two arcs become one, which joins their far ends.
                mates[usize::from(beyond_earlier)] = beyond_later;
                mates[usize::from(beyond_later)] = beyond_earlier;
            }
        }

        let new_mate = |&end: &usize| self.renumbered[usize::from(mates[end])];
        Glued {
            pairing: self.kept.iter().map(new_mate).collect(),
            circles,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse_link;

    fn jones_of(text: &str) -> Laurent {
        jones(&parse_link(text).unwrap(), &|_| ()).unwrap()
    }

    #[test]
    fn the_hopf_link_goes_as_in_the_example() {
        let hopf = parse_link("T(2,2)").unwrap();
        let circle = Laurent::from_small(-1, &[-1, 0, -1]);
        let half = Sweep::new().past(&hopf, Crossing(0), &circle);
        let along = (vec![1, 0, 3, 2], Laurent::from_small(1, &[-1]));
        let across = (vec![3, 2, 1, 0], Laurent::from_small(2, &[-1]));
        assert_eq!(half.weights, BTreeMap::from([along, across]));

        let wanted = Laurent::from_small(1, &[-1, 0, 0, 0, -1]);
        assert_eq!(jones_of("T(2,2)"), wanted);
        assert_eq!(jones_of("T(2,-2)"), wanted.inverted());
    }

    #[test]
    fn a_kink_is_glued_to_itself_and_changes_nothing() {
        assert_eq!(jones_of("[[1,1,2,2]]"), Laurent::one());
        assert_eq!(jones_of("[[2,1,1,2]]"), Laurent::one());
    }

    #[test]
    fn circles_without_crossings_count() {
        assert_eq!(jones_of("unknot"), Laurent::one());
        // δ² = 1/x² + 2 + x².
        assert_eq!(
            jones_of("T(3,0)"),
            Laurent::from_small(-2, &[1, 0, 2, 0, 1])
        );
    }

    #[test]
    fn gluing_joins_arcs_or_closes_circles() {
        // Ends 1 and 2 are the halves of one edge.
        let gluing = Gluing::new(&[7, 8, 8, 9].map(Edge), 2);

        let joined = gluing.apply(vec![1, 0, 3, 2]);
        assert_eq!((joined.pairing, joined.circles), (vec![1, 0], 0));

        let closed = gluing.apply(vec![3, 2, 1, 0]);
        assert_eq!((closed.pairing, closed.circles), (vec![1, 0], 1));
    }
}
