//! Curves that change only by triangle moves, each checked exactly.
//!
//! A triangle move swaps one side of a triangle for the other two, or back. Other strands run through the triangle
//! in arcs. If each arc can be called wholly over or wholly under, in agreement with its crossings with the old
//! sides and with the other arcs, then in space the triangle is a disc that nothing pierces, and sliding across
//! it is an isotopy. Otherwise the move is refused. No step size or tolerance enters this test.

use super::Drawing;
use super::shadow::{Meeting, Shadow};
use super::spot::{self, Contact, Segment, Spot};
use crate::algebra::Partition;
use crate::error::Result;

/// A vertex, and the segment that starts at it.
#[derive(Clone, Debug)]
pub(super) struct Node {
    pub at: Spot,
    pub prev: usize,
    pub next: usize,
    alive: bool,
    /// The box round the segment.
    bounds: [Spot; 2],
    /// The segments that this one crosses, and whether it is above them.
    crossings: Vec<(usize, bool)>,
}

/// Why a triangle move was not made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Refusal {
    /// A strand is in the way.
    Blocked,
    /// The result would not be in general position; a point nearby will do.
    Degenerate,
}

pub(super) type Attempt<T> = std::result::Result<T, Refusal>;

/// Which new side crosses, the segment that it crosses, and whether the new side is above.
type NewCrossing = (usize, usize, bool);

/// What a move did to the diagram.
#[derive(Clone, Debug, Default)]
pub(super) struct Swept {
    /// The change in the number of crossings.
    pub crossings: i32,
    /// The part of that change made by kinks.
    pub kinks: i32,
    /// The crossings passed over, by their two segments.
    pub passed: Vec<(usize, usize)>,
    /// Whether the move went through a strand, as it may in free mode.
    pub forced: bool,
}

impl Swept {
    /// Adds a later move. What it takes back is not counted.
    pub fn then(&mut self, later: Self) {
        self.crossings += later.crossings;
        self.kinks += later.kinks;
        self.forced |= later.forced;
        for pair in later.passed {
            match self.passed.iter().position(|&earlier| earlier == pair) {
                Some(at) => drop(self.passed.swap_remove(at)),
                None => self.passed.push(pair),
            }
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Rope {
    pub nodes: Vec<Node>,
    /// The first vertex of each curve.
    pub starts: Vec<usize>,
    /// Whether a strand in the way is passed through.
    pub free: bool,
    /// Whether the moving strand goes over the strands it newly meets.
    pub on_top: bool,
    /// The segments that moves may meet; see [`Self::focus`].
    nearby: Vec<usize>,
    /// Nodes as they were before each change.
    journal: Vec<(usize, Node)>,
}

/// A state to go back to.
pub(super) struct Mark(usize, usize, usize);

/// The least and the greatest corner of the box round some points.
fn corners(points: &[Spot]) -> [Spot; 2] {
    let widen = |[low, high]: [Spot; 2], p: &Spot| {
        [
            Spot {
                x: low.x.min(p.x),
                y: low.y.min(p.y),
            },
            Spot {
                x: high.x.max(p.x),
                y: high.y.max(p.y),
            },
        ]
    };
    points.iter().fold([points[0]; 2], widen)
}

/// Whether two boxes meet. Most do not, and which test fails is hard to predict, so none is skipped.
fn overlap([low, high]: [Spot; 2], [from, to]: [Spot; 2]) -> bool {
    (low.x <= to.x) & (high.x >= from.x) & (low.y <= to.y) & (high.y >= from.y)
}

impl Rope {
    pub fn new(drawing: &Drawing, free: bool, on_top: bool) -> Self {
        let (mut nodes, mut starts) = (Vec::new(), Vec::new());
        for curve in drawing.curves() {
            let (start, n) = (nodes.len(), curve.len());
            starts.push(start);
            for (i, &at) in curve.iter().enumerate() {
                let (prev, next) = (start + (i + n - 1) % n, start + (i + 1) % n);
                let bounds = corners(&[at, curve[next - start]]);
                nodes.push(Node {
                    at,
                    prev,
                    next,
                    alive: true,
                    bounds,
                    crossings: Vec::new(),
                });
            }
        }
        for meeting in drawing.meetings() {
            let [under, over] = meeting
                .places
                .map(|place| starts[place.curve] + place.segment);
            nodes[under].crossings.push((over, false));
            nodes[over].crossings.push((under, true));
        }
        Self {
            nodes,
            starts,
            free,
            on_top,
            nearby: Vec::new(),
            journal: Vec::new(),
        }
    }

    pub fn drawing(&self) -> Result<Drawing> {
        let round = |&start: &usize| -> Vec<usize> {
            std::iter::successors(Some(start), |&id| {
                Some(self.nodes[id].next).filter(|&next| next != start)
            })
            .collect()
        };
        let ids: Vec<_> = self.starts.iter().map(round).collect();
        let shadow = Shadow::read(
            ids.iter()
                .map(|ids| ids.iter().map(|&id| self.nodes[id].at).collect())
                .collect(),
        )?;
        let first_over = |meeting: &Meeting| {
            let [first, second] = meeting.places.map(|place| ids[place.curve][place.segment]);
            self.nodes[first].crossings.contains(&(second, true))
        };
        let flags: Vec<_> = shadow.meetings.iter().map(first_over).collect();
        Drawing::new(shadow, &flags)
    }

    fn segment(&self, id: usize) -> Segment {
        [self.nodes[id].at, self.nodes[self.nodes[id].next].at]
    }

    /// Promises that until the next call all triangles lie in the box round `points`. Forgets earlier marks.
    pub fn focus(&mut self, points: &[Spot]) {
        let room = corners(points);
        let within = |&id: &usize| self.nodes[id].alive && overlap(room, self.nodes[id].bounds);
        self.nearby = (0..self.nodes.len()).filter(within).collect();
        self.journal.clear();
    }

    pub fn mark(&self) -> Mark {
        Mark(self.journal.len(), self.nodes.len(), self.nearby.len())
    }

    pub fn undo(&mut self, mark: &Mark) {
        for (id, node) in self.journal.drain(mark.0..).rev() {
            self.nodes[id] = node;
        }
        self.nodes.truncate(mark.1);
        self.nearby.truncate(mark.2);
    }

    fn change(&mut self, id: usize) -> &mut Node {
        self.journal.push((id, self.nodes[id].clone()));
        &mut self.nodes[id]
    }

    /// Puts a new vertex at `apex` into the segment `a`, and returns it.
    pub fn insert(&mut self, a: usize, apex: Spot) -> Attempt<(usize, Swept)> {
        let (b, new) = (self.nodes[a].next, self.nodes.len());
        let (crossings, swept) = self.sweep(a, b, apex, None)?;
        self.nodes.push(Node {
            at: apex,
            prev: a,
            next: b,
            alive: true,
            bounds: [apex; 2],
            crossings: Vec::new(),
        });
        self.nearby.push(new);
        self.change(a).next = new;
        self.change(b).prev = new;
        self.recross(&[a], &[a, new], &crossings);
        Ok((new, swept))
    }

    /// Takes a vertex out and joins its neighbours.
    pub fn remove(&mut self, id: usize) -> Attempt<Swept> {
        let Node {
            at,
            prev: a,
            next: b,
            ..
        } = self.nodes[id];
        let (crossings, swept) = self.sweep(a, b, at, Some(id))?;
        self.change(id).alive = false;
        self.change(a).next = b;
        self.change(b).prev = a;
        self.recross(&[a, id], &[a], &crossings);
        Ok(swept)
    }

    /// Moves a vertex by two triangle moves. It keeps its number.
    pub fn shift(&mut self, id: usize, to: Spot) -> Attempt<Swept> {
        let (mark, prev) = (self.mark(), self.nodes[id].prev);
        let (new, mut swept) = self.insert(prev, to)?;
        let second = self.remove(id).inspect_err(|_| self.undo(&mark))?;
        let moved = self.nodes[new].clone();
        for &(other, _) in &moved.crossings {
            self.change(other)
                .crossings
                .iter_mut()
                .filter(|c| c.0 == new)
                .for_each(|c| c.0 = id);
        }
        self.change(prev).next = id;
        self.change(moved.next).prev = id;
        *self.change(id) = moved;
        // The borrowed node is the last, and no longer in use.
        let kept: Vec<_> = self
            .journal
            .drain(mark.0..)
            .filter(|(id, _)| *id != new)
            .collect();
        self.journal.extend(kept);
        self.nodes.pop();
        self.nearby.pop();
        swept.then(second);
        swept.passed.retain(|pair| {
            [prev, id, new]
                .iter()
                .all(|&own| own != pair.0 && own != pair.1)
        });
        Ok(swept)
    }

    /// Replaces the crossings of the `old` segments by those of the `new`, and gives these their boxes.
    fn recross(&mut self, old: &[usize], new: &[usize], crossings: &[NewCrossing]) {
        for &id in new {
            self.change(id).bounds = corners(&self.segment(id));
        }
        for &id in old {
            for (other, _) in std::mem::take(&mut self.change(id).crossings) {
                self.change(other).crossings.retain(|c| c.0 != id);
            }
        }
        for &(which, other, above) in crossings {
            self.change(new[which]).crossings.push((other, above));
            self.change(other).crossings.push((new[which], !above));
        }
    }

    /// The segments within a few of `id` along its curve, nearest first.
    fn around(&self, id: usize) -> Vec<usize> {
        let mut found = vec![id, self.nodes[id].next];
        for k in 0..12 {
            found.push(if k % 2 == 0 {
                self.nodes[found[k]].prev
            } else {
                self.nodes[found[k]].next
            });
        }
        found
    }

    /// Whether the strand of `own` is above that of `other` where they already cross close by. A ripple beside a
    /// crossing must keep its level, or it would hook itself round the other strand.
    fn level_nearby(&self, own: usize, other: usize) -> Option<bool> {
        let others = self.around(other);
        let mut crossings = self
            .around(own)
            .into_iter()
            .flat_map(|id| &self.nodes[id].crossings);
        crossings
            .find(|crossing| others.contains(&crossing.0))
            .map(|crossing| crossing.1)
    }

    /// Checks the move across the triangle a, apex, b and returns the crossings of its new sides.
    /// The apex is the vertex `removed` if there is one, and else is new.
    fn sweep(
        &self,
        a: usize,
        b: usize,
        apex: Spot,
        removed: Option<usize>,
    ) -> Attempt<(Vec<NewCrossing>, Swept)> {
        let (pa, pb, before) = (self.nodes[a].at, self.nodes[b].at, self.nodes[a].prev);
        let turn = spot::side([pa, apex], pb).signum();
        if turn == 0 || before == b {
            return Err(Refusal::Degenerate);
        }
        let outline = [[pa, apex], [apex, pb], [pb, pa]];
        let new_sides = if removed.is_some() {
            &[[pa, pb]][..]
        } else {
            &outline[..2]
        };
        let old = [a, removed.unwrap_or(a)];
        let inside = |id: usize| {
            id != a
                && id != b
                && outline
                    .iter()
                    .all(|&s| spot::side(s, self.nodes[id].at).signum() == turn)
        };

        // The segments that reach into the triangle, and their crossings with the new sides.
        let (mut involved, mut fresh) = (Vec::new(), Vec::new());
        let room = corners(&[pa, apex, pb]);
        for &id in &self.nearby {
            if !overlap(room, self.nodes[id].bounds) || !self.nodes[id].alive || old.contains(&id) {
                continue;
            }
            let (segment, known) = (self.segment(id), fresh.len());
            for (which, &side) in new_sides.iter().enumerate() {
                let contact = match (
                    id == before && which == 0,
                    id == b && which + 1 == new_sides.len(),
                ) {
                    (true, _) if spot::folds(segment[0], pa, side[1]) => Contact::Touching,
                    (_, true) if spot::folds(side[0], pb, segment[1]) => Contact::Touching,
                    (false, false) => spot::contact(side, segment),
                    _ => Contact::Apart,
                };
                match contact {
                    Contact::Touching => return Err(Refusal::Degenerate),
                    Contact::Crossing => fresh.push((which, involved.len())),
                    Contact::Apart => {}
                }
            }
            let crosses_old = self.nodes[id].crossings.iter().any(|c| old.contains(&c.0));
            if fresh.len() > known || crosses_old || inside(id) || inside(self.nodes[id].next) {
                involved.push(id);
            }
        }

        let index = |id: usize| involved.iter().position(|&other| other == id);
        let mut joined = Partition::new(involved.len());
        for (k, &id) in involved.iter().enumerate().filter(|(_, id)| inside(**id)) {
            joined.join(k, index(self.nodes[id].prev).unwrap_or(k));
        }
        let (arc, arcs) = joined.labels();
        // For each arc: whether it must be under the disc, and whether it must be over.
        let mut must = vec![[false; 2]; arcs];
        let (mut swept, mut stacked, mut growth) = (Swept::default(), Vec::new(), vec![0; arcs]);
        for (k, &id) in involved.iter().enumerate() {
            for &(other, above) in &self.nodes[id].crossings {
                if old.contains(&other) {
                    must[arc[k]][usize::from(above)] = true;
                    growth[arc[k]] -= 1;
                } else if let Some(lower) = index(other).filter(|_| above) {
                    let sides = outline.map(|line| {
                        turn * spot::side_of_crossing(line, self.segment(id), self.segment(other))
                    });
                    match sides.into_iter().min() {
                        Some(0) => return Err(Refusal::Degenerate),
                        Some(1) => {
                            stacked.push((arc[k], arc[lower]));
                            swept.passed.push((id, other));
                        }
                        _ => {}
                    }
                }
            }
        }
        let given = must.clone();
        while let Some(&(upper, lower)) = stacked
            .iter()
            .find(|&&(u, l)| (must[l][1] && !must[u][1]) || (must[u][0] && !must[l][0]))
        {
            must[upper][1] |= must[lower][1];
            must[lower][0] |= must[upper][0];
        }
        swept.forced = must.contains(&[true; 2]);
        if swept.forced && !self.free {
            return Err(Refusal::Blocked);
        }
        // Arcs that are free to go either way all go the same way, so that they agree with each other.
        let free_arc = fresh.iter().find(|&&(_, k)| must[arc[k]] == [false; 2]);
        let on_top = free_arc
            .and_then(|&(_, k)| self.level_nearby(a, involved[k]))
            .unwrap_or(self.on_top);
        let above = |arc: usize| match if must[arc] == [true; 2] {
            given[arc]
        } else {
            must[arc]
        } {
            [under, over] if under != over => under,
            _ => on_top,
        };
        fresh.iter().for_each(|&(_, k)| growth[arc[k]] += 1);
        swept.crossings = growth.iter().sum();
        swept.kinks = growth.iter().filter(|&&change| change % 2 != 0).sum();
        Ok((
            fresh
                .iter()
                .map(|&(which, k)| (which, involved[k], above(arc[k])))
                .collect(),
            swept,
        ))
    }
}
