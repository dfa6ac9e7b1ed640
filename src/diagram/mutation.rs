//! Tangles and mutation (section 8 of the paper).

use super::{Code, Crossing, Dart, Diagram, Edge, Pass, Side, Sign};
use crate::error::{Result, refuse};

/// The most crossings among which tangles are listed.
const SEARCH_LIMIT: usize = 60;

/// The crossings inside a circle that cuts the link at four points.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tangle {
    /// The crossings inside, in increasing order.
    pub crossings: Vec<Crossing>,
    /// The slots inside by which the four strands leave, in order round the circle.
    exits: [Dart; 4],
}

impl Diagram {
    /// The tangles with at least two crossings, each given by its smaller half, largest first.
    pub fn tangles(&self) -> Result<Vec<Tangle>> {
        if self.crossings() > SEARCH_LIMIT {
            refuse!("Tangles are listed for diagrams of up to {SEARCH_LIMIT} crossings.");
        }
        // A circle is a closed walk across four edges, begun at the lowest of them.
        let onward = |side: Side| {
            self.boundaries()[self.boundary_of(side.other())]
                .iter()
                .copied()
        };
        let mut walks: Vec<Vec<Side>> =
            (0..2 * self.edges()).map(|side| vec![Side(side)]).collect();
        for _ in 0..3 {
            let fresh = |walk: &[Side], s: Side| {
                s.0 > walk[0].0 && walk.iter().all(|w| w.edge() != s.edge())
            };
            let extend = |walk: &Vec<Side>| -> Vec<Vec<Side>> {
                onward(walk[walk.len() - 1])
                    .filter(|&s| fresh(walk, s))
                    .map(|s| [&walk[..], &[s]].concat())
                    .collect()
            };
            walks = walks.iter().flat_map(extend).collect();
        }
        let mut found: Vec<Tangle> = Vec::new();
        for walk in walks
            .iter()
            .filter(|walk| self.boundary_of(walk[3].other()) == self.boundary_of(walk[0]))
        {
            let Some(tangle) = self.enclosed(walk) else {
                continue;
            };
            let size = tangle.crossings.len();
            if size >= 2
                && 2 * size <= self.crossings()
                && found.iter().all(|t| t.crossings != tangle.crossings)
            {
                found.insert(found.partition_point(|t| t.crossings.len() >= size), tangle);
            }
        }
        Ok(found)
    }

    /// What lies on one hand of a closed walk, if that is connected.
    fn enclosed(&self, walk: &[Side]) -> Option<Tangle> {
        let exits = [
            self.arrival(walk[0])?,
            self.arrival(walk[1])?,
            self.arrival(walk[2])?,
            self.arrival(walk[3])?,
        ];
        let mut crossings = vec![exits[0].crossing()];
        let mut next = 0;
        while let Some(&crossing) = crossings.get(next) {
            next += 1;
            for dart in (0..4)
                .map(|slot| crossing.dart(slot))
                .filter(|dart| !exits.contains(dart))
            {
                if !crossings.contains(&self.across(dart).crossing()) {
                    crossings.push(self.across(dart).crossing());
                }
            }
        }
        let inside = |dart: Dart| crossings.contains(&dart.crossing());
        let cut = exits
            .iter()
            .all(|&exit| inside(exit) && !inside(self.across(exit)));
        let crossings = (0..self.crossings())
            .map(Crossing)
            .filter(|c| crossings.contains(c))
            .collect();
        cut.then_some(Tangle { crossings, exits })
    }

    /// The mutant: `tangle`, one of [`Self::tangles`], turned half round in the plane. Where the turn would set
    /// strands against each other, everything inside is reversed, so the orientation outside stays.
    pub fn mutant(&self, tangle: &Tangle) -> Result<Self> {
        if !self.tangles()?.contains(tangle) {
            refuse!("This tangle belongs to another diagram.");
        }
        let mut across: Vec<_> = (0..4 * self.crossings())
            .map(|dart| self.across(Dart(dart)))
            .collect();
        for (k, &exit) in tangle.exits.iter().enumerate() {
            let outside = self.across(tangle.exits[(k + 2) % 4]);
            (across[exit.0], across[outside.0]) = (outside, exit);
        }
        let leaves = |k: usize| self.side_from(tangle.exits[k]).is_left();
        let heads = (0..self.edges())
            .filter_map(|edge| self.ends(Edge(edge)))
            .map(|[_, head]| head);
        let (inner, outer): (Vec<_>, Vec<_>) =
            heads.partition(|head| tangle.crossings.contains(&head.crossing()));
        let inner = inner.into_iter().map(|head| {
            if leaves(0) == leaves(2) {
                head
            } else {
                head.opposite()
            }
        });
        let mut code = Code::traced(&across, outer.into_iter().chain(inner));
        code.components.extend(
            self.code()
                .components
                .iter()
                .filter(|passes| passes.is_empty())
                .cloned(),
        );
        Self::new(code)
    }
}

impl Code {
    /// Follows strands through crossings whose slots are joined as `across` says. Slots go counter-clockwise with
    /// the under-strand in 0 and 2. Each component starts at, and enters by, the first of `starts` that is on it.
    pub(crate) fn traced(across: &[Dart], starts: impl Iterator<Item = Dart>) -> Self {
        let mut entries = vec![None; across.len() / 2];
        let mut components = Vec::new();
        for mut dart in starts {
            let mut passes = Vec::new();
            loop {
                let pass = Pass {
                    crossing: dart.crossing(),
                    over: dart.is_over(),
                };
                if entries[pass.index()].is_some() {
                    break;
                }
                entries[pass.index()] = Some(dart);
                passes.push(pass);
                dart = across[dart.opposite().0];
            }
            if !passes.is_empty() {
                components.push(passes);
            }
        }
        let signs = entries
            .chunks(2)
            .map(|pair| Sign::of(pair[0].map(|under| under.turned(3)) == pair[1]))
            .collect();
        Self { components, signs }
    }
}
