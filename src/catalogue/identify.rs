//! Which table links share a diagram's invariants. Sharing them does not prove two links the same.

use super::{Catalogue, Entry};
use crate::algebra::Progress;
use crate::classical::{self, Laurent};
use crate::diagram::Diagram;
use crate::error::Result;
use crate::gauss_sum::{ClosedForm, GoeritzForm};
use num_traits::ToPrimitive;

/// The most sums reported.
const MOST_SUMS: usize = 12;

/// The invariants that are compared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Fingerprint {
    jones: Laurent,
    conway: Laurent,
    signature: i64,
    potts: Option<ClosedForm>,
}

impl Fingerprint {
    fn of(diagram: &Diagram, progress: Progress) -> Result<Self> {
        let form = GoeritzForm::of(diagram);
        let (jones, conway) = (
            classical::jones(diagram, progress)?,
            classical::conway(diagram)?,
        );
        Ok(Self {
            jones,
            conway,
            signature: form.signature(),
            potts: form.closed_form().ok(),
        })
    }
}

impl Entry {
    fn fingerprint(&self) -> Result<&Fingerprint> {
        if let Some(known) = self.print.get() {
            return Ok(known);
        }
        let computed = Fingerprint::of(&self.diagram()?, &|_| ())?;
        Ok(self.print.get_or_init(|| computed))
    }
}

/// A table entry or its mirror image.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Factor {
    /// The entry's name.
    pub name: String,
    /// Its other name, or nothing.
    pub alias: String,
    /// Whether the entry matches as the table has it.
    pub plain: bool,
    /// Whether its mirror image matches.
    pub mirror: bool,
}

impl Factor {
    fn new(entry: &Entry, plain: bool, mirror: bool) -> Self {
        Self {
            name: entry.name().into(),
            alias: entry.alias().into(),
            plain,
            mirror,
        }
    }
}

/// What a diagram could be.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Identification {
    /// Whether Reidemeister moves removed every crossing, which does prove the link trivial.
    pub trivial: bool,
    /// Each match is one entry or the factors of a connected sum of knots. No factors at all is the unknot.
    pub matches: Vec<Vec<Factor>>,
}

/// The search for sums of knots with a given fingerprint.
struct Sums<'a> {
    wanted: &'a Fingerprint,
    candidates: Vec<&'a Entry>,
    chosen: Vec<(&'a Entry, bool)>,
    found: Vec<Vec<Factor>>,
}

impl Sums<'_> {
    /// Tries factors from `from` on, counting two for each candidate, for what is left of the invariants.
    fn search(
        &mut self,
        from: usize,
        jones: &Laurent,
        determinant: u64,
        crossings: usize,
    ) -> Result<()> {
        if *jones == Laurent::one() {
            return self.confirm();
        }
        for index in from..2 * self.candidates.len() {
            let (entry, mirror) = (self.candidates[index / 2], index % 2 == 1);
            if entry.crossings() > crossings || self.found.len() >= MOST_SUMS {
                break;
            }
            if !determinant.is_multiple_of(entry.determinant()?) {
                continue;
            }
            let own = &entry.fingerprint()?.jones;
            if let Some(rest) = jones.divided_by(&if mirror { own.inverted() } else { own.clone() })
            {
                self.chosen.push((entry, mirror));
                self.search(
                    index,
                    &rest,
                    determinant / entry.determinant()?,
                    crossings - entry.crossings(),
                )?;
                self.chosen.pop();
            }
        }
        Ok(())
    }

    fn confirm(&mut self) -> Result<()> {
        let (mut sum, mut factors) = (Diagram::unlink(1)?, Vec::new());
        for &(entry, mirror) in &self.chosen {
            let (plain, mirrored) = (entry.diagram()?, entry.diagram()?.mirrored());
            let either = *entry.fingerprint()? == Fingerprint::of(&mirrored, &|_| ())?;
            sum = sum.sum(if mirror { &mirrored } else { &plain })?;
            factors.push(Factor::new(entry, either || !mirror, either || mirror));
        }
        if factors.len() != 1
            && !self.found.contains(&factors)
            && Fingerprint::of(&sum, &|_| ())? == *self.wanted
        {
            self.found.push(factors);
        }
        Ok(())
    }
}

impl Catalogue {
    /// The entries, and sums of table knots, with the diagram's Jones and Conway polynomials, signature and I_K(N).
    /// Those with more crossings than the diagram has after simplifying are ruled out.
    pub fn identify(&self, diagram: &Diagram, progress: Progress) -> Result<Identification> {
        let diagram = diagram.simplified().0;
        if diagram.crossings() == 0 {
            return Ok(Identification {
                trivial: true,
                matches: Vec::new(),
            });
        }
        let entries = self.up_to(diagram.components(), diagram.crossings())?;
        let Some(determinant) = GoeritzForm::of(&diagram).determinant().to_u64() else {
            return Ok(Identification::default());
        };
        let own = Fingerprint::of(&diagram, &|part| progress(part / 2.0))?;
        let mirrored = Fingerprint::of(&diagram.mirrored(), &|part| progress(0.5 + part / 2.0))?;
        let (mut matches, mut candidates) = (Vec::new(), Vec::new());
        for entry in entries {
            if entry.determinant()? == determinant {
                let print = entry.fingerprint()?;
                if *print == own || *print == mirrored {
                    matches.push(vec![Factor::new(entry, *print == own, *print == mirrored)]);
                }
            }
            if determinant.is_multiple_of(entry.determinant()?)
                && entry.crossings() + 3 <= diagram.crossings()
            {
                candidates.push(entry);
            }
        }
        if diagram.components() == 1 {
            let mut sums = Sums {
                wanted: &own,
                candidates,
                chosen: Vec::new(),
                found: Vec::new(),
            };
            sums.search(0, &own.jones, determinant, diagram.crossings())?;
            matches.append(&mut sums.found);
        }
        Ok(Identification {
            trivial: false,
            matches,
        })
    }

    /// The entries that have the same I_K(N) as `diagram` for all N.
    pub fn twins(&self, diagram: &Diagram, progress: Progress) -> Result<Vec<Factor>> {
        let (entries, form) = (self.all()?, GoeritzForm::of(diagram));
        let determinant = form.determinant().to_u64();
        let mut alike = Vec::new();
        for (index, entry) in entries.iter().enumerate() {
            if index % 500 == 0 {
                progress(index as f64 / entries.len() as f64);
            }
            if Some(entry.determinant()?) == determinant {
                alike.push(entry);
            }
        }
        if alike.is_empty() {
            return Ok(Vec::new());
        }
        let (own, mirrored) = (
            form.closed_form()?,
            GoeritzForm::of(&diagram.mirrored()).closed_form()?,
        );
        let mut twins = Vec::new();
        for entry in alike {
            let other = GoeritzForm::of(&entry.diagram()?).closed_form()?;
            if other == own || other == mirrored {
                twins.push(Factor::new(entry, other == own, other == mirrored));
            }
        }
        Ok(twins)
    }
}
