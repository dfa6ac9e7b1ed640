//! Builds a diagram by joining loose ends: the slots of crossings, and the ends of plain wires.
//!
//! This serves notations that say how pieces are connected, and give no directions. Each component
//! gets the direction in which its first slot is entered.

use crate::diagram::{Code, Crossing, Dart, Diagram};
use crate::error::Result;

/// Something that must be joined to exactly one other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Slot(Dart),
    Wire(WireEnd),
}

/// Wire k has the ends 2k and 2k + 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WireEnd(usize);

impl WireEnd {
    fn wire(self) -> usize {
        self.0 / 2
    }

    fn other(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Default)]
pub struct Wiring {
    /// What each slot is joined to, and each end of a wire.
    of_slot: Vec<Option<End>>,
    of_wire_end: Vec<Option<End>>,
}

impl Wiring {
    /// A new crossing. Its slots go counter-clockwise, and the strand of slots 0 and 2 is under.
    pub fn add_crossing(&mut self) -> Crossing {
        let crossing = Crossing(self.of_slot.len() / 4);
        self.of_slot.extend([None; 4]);
        crossing
    }

    /// The two ends of a new piece of strand that crosses nothing.
    pub fn add_wire(&mut self) -> [End; 2] {
        let first = WireEnd(self.of_wire_end.len());
        self.of_wire_end.extend([None; 2]);
        [End::Wire(first), End::Wire(first.other())]
    }

    pub fn join(&mut self, one: End, other: End) {
        for (from, to) in [(one, other), (other, one)] {
            let partner = match from {
                End::Slot(dart) => &mut self.of_slot[dart.0],
                End::Wire(end) => &mut self.of_wire_end[end.0],
            };
            assert!(partner.replace(to).is_none(), "an end is joined only once");
        }
    }

    /// The slot reached from `start` along any wires, which are marked. None if they close up.
    fn follow(&self, start: End, is_used: &mut [bool]) -> Option<Dart> {
        let mut partner = match start {
            End::Slot(dart) => self.of_slot[dart.0],
            End::Wire(end) => self.of_wire_end[end.0],
        };
        loop {
            match partner.expect("every end has been joined") {
                End::Slot(dart) => return Some(dart),
                End::Wire(end) if is_used[end.wire()] => return None,
                End::Wire(end) => {
                    is_used[end.wire()] = true;
                    partner = self.of_wire_end[end.other().0];
                }
            }
        }
    }

    /// The diagram, once every end is joined. Wires that meet no crossing are loops, and come last.
    pub fn into_diagram(self) -> Result<Diagram> {
        let darts = (0..self.of_slot.len()).map(Dart);
        let mut is_used = vec![false; self.of_wire_end.len() / 2];
        let mut across = vec![None; self.of_slot.len()];
        for dart in darts.clone() {
            if across[dart.0].is_none() {
                let other = self.follow(End::Slot(dart), &mut is_used);
                let other = other.expect("a strand that leaves a crossing reaches one");
                across[dart.0] = Some(other);
                across[other.0] = Some(dart);
            }
        }
        let across: Vec<_> = across.into_iter().flatten().collect();
        let mut code = Code::traced(&across, darts);

        for wire in 0..is_used.len() {
            if !is_used[wire] {
                self.follow(End::Wire(WireEnd(2 * wire)), &mut is_used);
                code.components.push(Vec::new());
            }
        }
        Diagram::new(code)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wires_lengthen_edges_or_close_into_loops() {
        let mut wiring = Wiring::default();
        let crossing = wiring.add_crossing();
        let [a, b, c, d] = [0, 1, 2, 3].map(|slot| End::Slot(crossing.dart(slot)));
        let [first, second, third, fourth] = [(); 4].map(|()| wiring.add_wire());
        wiring.join(a, first[0]);
        wiring.join(first[1], b);
        wiring.join(c, d);
        wiring.join(second[0], second[1]);
        wiring.join(third[0], fourth[0]);
        wiring.join(third[1], fourth[1]);
        let diagram = wiring.into_diagram().unwrap();
        assert_eq!((diagram.crossings(), diagram.components()), (1, 3));
    }
}
