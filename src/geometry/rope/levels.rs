//! Decides which strands lie over a triangle's disc, and which under it.
//!
//! The other strands run through the triangle in *arcs*. An arc that crosses over the side that is
//! to be swept away must be over the disc, and one that crosses under it must be under. Crossings
//! inside the triangle pass these demands on: what is over an arc that is over the disc is over the
//! disc too, and likewise downwards. An arc that must be both pierces the disc.
//!
//! ```text
//!    A must be over, and B crosses over A:     B must be over.
//!    A must be over, and B crosses under A:    B may be either.
//!    The first, but B must be under as well:   the move is blocked.
//! ```

use super::Level;

/// A connected stretch of another strand within the triangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Arc(pub usize);

/// What is demanded of one arc's level, relative to the disc.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Demands {
    must_be_over: bool,
    must_be_under: bool,
}

impl Demands {
    fn conflict(self) -> bool {
        self.must_be_over && self.must_be_under
    }

    /// The level, if just one is demanded.
    fn level(self) -> Option<Level> {
        match (self.must_be_over, self.must_be_under) {
            (true, false) => Some(Level::Over),
            (false, true) => Some(Level::Under),
            _ => None,
        }
    }
}

/// Two arcs that cross inside the triangle.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stacked {
    pub upper: Arc,
    pub lower: Arc,
}

pub(super) struct Levels {
    /// What each arc's own crossings with the old sides demand.
    direct: Vec<Demands>,
    /// The same, with all that follows through `stacked`.
    implied: Vec<Demands>,
    stacked: Vec<Stacked>,
}

impl Levels {
    pub fn new(arcs: usize) -> Self {
        Self {
            direct: vec![Demands::default(); arcs],
            implied: Vec::new(),
            stacked: Vec::new(),
        }
    }

    pub fn demand(&mut self, arc: Arc, level: Level) {
        match level {
            Level::Over => self.direct[arc.0].must_be_over = true,
            Level::Under => self.direct[arc.0].must_be_under = true,
        }
    }

    pub fn stack(&mut self, stacked: Stacked) {
        self.stacked.push(stacked);
    }

    /// Passes the demands on until nothing more follows. The questions below come after this.
    pub fn propagate(&mut self) {
        self.implied.clone_from(&self.direct);
        let mut has_changed = true;
        while has_changed {
            has_changed = false;
            for &Stacked { upper, lower } in &self.stacked {
                if self.implied[lower.0].must_be_over && !self.implied[upper.0].must_be_over {
                    self.implied[upper.0].must_be_over = true;
                    has_changed = true;
                }
                if self.implied[upper.0].must_be_under && !self.implied[lower.0].must_be_under {
                    self.implied[lower.0].must_be_under = true;
                    has_changed = true;
                }
            }
        }
    }

    /// Whether some arc pierces the disc.
    pub fn is_pierced(&self) -> bool {
        self.implied.iter().any(|demands| demands.conflict())
    }

    /// Whether an arc could lie on either side of the disc.
    pub fn is_undecided(&self, arc: Arc) -> bool {
        self.implied[arc.0] == Demands::default()
    }

    /// An arc's level, if that is settled. When a move is forced through, an arc that is only
    /// caught in another's conflict keeps the level of its own crossings.
    pub fn of(&self, arc: Arc) -> Option<Level> {
        match self.implied[arc.0] {
            demands if demands.conflict() => self.direct[arc.0].level(),
            demands => demands.level(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const A: Arc = Arc(0);
    const B: Arc = Arc(1);
    const C: Arc = Arc(2);

    /// A lies on B, and B on C.
    fn pile(demands: &[(Arc, Level)]) -> Levels {
        let mut levels = Levels::new(3);
        levels.stack(Stacked { upper: A, lower: B });
        levels.stack(Stacked { upper: B, lower: C });
        for &(arc, level) in demands {
            levels.demand(arc, level);
        }
        levels.propagate();
        levels
    }

    #[test]
    fn over_is_passed_upwards_and_under_downwards() {
        let all = |levels: Levels| [A, B, C].map(|arc| levels.of(arc));
        assert_eq!(all(pile(&[(C, Level::Over)])), [Some(Level::Over); 3]);
        assert_eq!(all(pile(&[(A, Level::Under)])), [Some(Level::Under); 3]);
        assert_eq!(
            all(pile(&[(A, Level::Over)])),
            [Some(Level::Over), None, None]
        );
        assert!(pile(&[(A, Level::Over), (C, Level::Under)]).is_undecided(B));
    }

    #[test]
    fn a_pile_that_is_upside_down_pierces_the_disc() {
        let levels = pile(&[(A, Level::Under), (C, Level::Over)]);
        assert!(levels.is_pierced());
        assert_eq!(
            [A, B, C].map(|arc| levels.of(arc)),
            [Some(Level::Under), None, Some(Level::Over)]
        );
        assert!(!pile(&[]).is_pierced());
    }
}
