//! Finds the crossing signs that make a classical Gauss or DT code planar.
//!
//! Write the passes of a closed curve round a circle, and join the two of each crossing by a chord.
//! Two crossings are *interlaced* if their chords cross. Rosenstiehl's characterisation of Gauss
//! codes says that in a plane curve, the parity of the number of chords interlaced with both tells
//! whether the curve meets itself from the same side at the two. So one sign fixes all those that
//! chains of interlaced crossings reach. Each such class is a factor that could be mirrored alone.
//!
//! In the trefoil `1 -2 3 -1 2 -3`, any two crossings are interlaced, and the third is interlaced
//! with both. That odd count gives all three the sign of the first.
//!
//! The signs found are the only ones that could work. [`Diagram::new`] then checks that they do.

use super::input::Input;
use super::reading::Reading;
use super::rows::Occurrences;
use crate::algebra::Partition;
use crate::diagram::{Code, Crossing, Diagram, Pass, Sign};
use crate::error::{Result, refuse};
use crate::limits;

/// The reading of a code with no signs. Of two mirror images, its first crossing is positive.
pub fn realise(components: Vec<Vec<Pass>>, notation: &str, input: &Input) -> Result<Reading> {
    let (diagram, factors) = planar_diagram(components)?;
    let mut reading = Reading::new(diagram, notation);
    if reading.diagram.crossings() > 0 {
        let note = "The code does not fix chirality; its first crossing was made positive.";
        reading = reading.or_mirror(note, input);
    }
    if factors > 1 {
        reading = reading.note("It has several factors, and does not fix the chirality of each.");
    }
    Ok(reading)
}

pub fn is_planar(components: Vec<Vec<Pass>>) -> bool {
    planar_diagram(components).is_ok()
}

/// The diagram, and the number of its factors with more than one crossing.
fn planar_diagram(components: Vec<Vec<Pass>>) -> Result<(Diagram, usize)> {
    let crossings = components.iter().map(Vec::len).sum::<usize>() / 2;
    limits::check_crossings(crossings as u128)?;
    limits::check_components(components.len() as u128)?;
    let mut code = Code {
        components,
        signs: vec![Sign::Plus; crossings],
    };
    code.check()?;

    // The second half is for the crossings that `single_curves` adds.
    let mut signs = vec![None; 2 * crossings];
    let mut factors = 0;
    for curve in single_curves(&code) {
        factors += Chords::of(&curve).choose_signs(&mut signs);
    }
    for (sign, chosen) in code.signs.iter_mut().zip(signs) {
        *sign = chosen.expect("every crossing is on a curve");
    }
    match Diagram::new(code) {
        Ok(diagram) => Ok((diagram, factors)),
        Err(_) => refuse!(
            "No diagram in the plane has this code: however its crossings are turned, it closes up \
             only on a surface with handles."
        ),
    }
}

/// Each connected piece as one closed curve. Doubling a crossing between two components joins them
/// and keeps the rest of the picture. The double of crossing c is numbered c + the crossings'
/// count.
fn single_curves(code: &Code) -> Vec<Vec<Pass>> {
    let crossings = code.signs.len();
    let locations = code.locations();
    let mut joined = Partition::new(code.components.len());
    let joins_two = |crossing: Crossing| {
        let under = locations[Pass::under(crossing).index()];
        let over = locations[Pass::over(crossing).index()];
        joined.join(under.component, over.component)
    };
    let is_doubled: Vec<_> = (0..crossings).map(Crossing).map(joins_two).collect();

    let mut is_visited = vec![false; 2 * crossings];
    let mut curves = Vec::new();
    for &first in code.components.iter().filter_map(|passes| passes.first()) {
        let mut curve = Vec::new();
        let mut pass = first;
        while !is_visited[pass.index()] {
            is_visited[pass.index()] = true;
            curve.push(pass);
            if is_doubled[pass.crossing.0] {
                pass = pass.partner();
                curve.push(Pass {
                    crossing: Crossing(crossings + pass.crossing.0),
                    ..pass
                });
            }
            let location = locations[pass.index()];
            let passes = &code.components[location.component];
            pass = passes[(location.position + 1) % passes.len()];
        }
        curves.push(curve);
    }
    curves
}

/// A crossing of a curve, as the two positions along it at which it is passed.
#[derive(Clone, Copy)]
struct Chord {
    first: u32,
    second: u32,
}

impl Chord {
    fn spans(self, position: u32) -> bool {
        self.first < position && position < self.second
    }

    fn is_interlaced_with(self, other: Self) -> bool {
        self.spans(other.first) != self.spans(other.second)
    }
}

struct Chords<'a> {
    curve: &'a [Pass],
    /// The chord that ends at each position. Positions are kept small, as the work is quadratic.
    at: Vec<Chord>,
}

impl<'a> Chords<'a> {
    fn of(curve: &'a [Pass]) -> Self {
        let crossings: Vec<_> = curve.iter().map(|pass| pass.crossing.0 as i64).collect();
        let mut at = vec![
            Chord {
                first: 0,
                second: 0
            };
            curve.len()
        ];
        for positions in Occurrences::of(&crossings).iter() {
            let &[first, second] = positions else {
                unreachable!("a crossing is passed twice")
            };
            at[first] = Chord {
                first: first as u32,
                second: second as u32,
            };
            at[second] = at[first];
        }
        Self { curve, at }
    }

    fn crossing(&self, chord: Chord) -> usize {
        self.curve[chord.first as usize].crossing.0
    }

    /// Rosenstiehl's rule speaks of the side from which the curve returns, counted alike at even
    /// positions and oppositely at odd ones. This says whether a crossing's sign is opposite to
    /// that.
    fn is_twisted(&self, chord: Chord) -> bool {
        self.curve[chord.first as usize].over != (chord.first % 2 == 1)
    }

    /// The chords that cross this one, in the order in which they end within it.
    fn interlaced_with(&self, chord: Chord) -> Vec<Chord> {
        let within = &self.at[chord.first as usize + 1..chord.second as usize];
        let crosses = |other: &Chord| other.first < chord.first || other.second > chord.second;
        within.iter().copied().filter(crosses).collect()
    }

    /// Sets the signs of the curve's crossings, and returns its number of factors.
    fn choose_signs(&self, signs: &mut [Option<Sign>]) -> usize {
        let mut factors = 0;
        for &root in &self.at {
            if signs[self.crossing(root)].is_none() && self.spread_from(root, signs) > 1 {
                factors += 1;
            }
        }
        factors
    }

    /// Makes `root` positive, and gives a sign to all that it fixes. Returns how many those are.
    fn spread_from(&self, root: Chord, signs: &mut [Option<Sign>]) -> usize {
        signs[self.crossing(root)] = Some(Sign::Plus);
        let mut reached = vec![root];
        let mut done = 0;
        while let Some(&chord) = reached.get(done) {
            done += 1;
            let is_positive = signs[self.crossing(chord)] == Some(Sign::Plus);
            let side = is_positive != self.is_twisted(chord);
            let neighbours = self.interlaced_with(chord);
            for &other in &neighbours {
                if signs[self.crossing(other)].is_some() {
                    continue;
                }
                let common = neighbours
                    .iter()
                    .filter(|&&third| other.is_interlaced_with(third));
                let other_side = if common.count() % 2 == 1 { side } else { !side };
                signs[self.crossing(other)] = Some(Sign::of(other_side != self.is_twisted(other)));
                reached.push(other);
            }
        }
        reached.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn signs_of(code: &[&[i64]]) -> Result<(Vec<i64>, usize)> {
        let pass = |&entry: &i64| Pass::new(entry.unsigned_abs() as usize - 1, entry > 0);
        let components = code.iter().map(|row| row.iter().map(pass).collect());
        let (diagram, factors) = planar_diagram(components.collect())?;
        Ok((
            diagram
                .code()
                .signs
                .iter()
                .map(|sign| sign.value())
                .collect(),
            factors,
        ))
    }

    #[test]
    fn the_first_crossing_fixes_the_rest_of_its_factor() {
        assert_eq!(signs_of(&[&[1, -2, 3, -1, 2, -3]]), Ok((vec![1, 1, 1], 1)));
        assert_eq!(
            signs_of(&[&[1, -2, 3, -4, 2, -1, 4, -3]]),
            Ok((vec![1, 1, -1, -1], 1))
        );
        assert_eq!(signs_of(&[&[1, -2], &[], &[-1, 2]]), Ok((vec![1, 1], 1)));
    }

    #[test]
    fn kinks_are_no_factors_and_a_virtual_knot_is_refused() {
        assert_eq!(signs_of(&[&[1, -1, 2, -2]]).unwrap().1, 0);
        assert_eq!(
            signs_of(&[&[1, -2, 3, -1, 2, -3, 4, -5, 6, -4, 5, -6]])
                .unwrap()
                .1,
            2
        );
        assert!(signs_of(&[&[1, 2, -1, -2]]).is_err());
    }
}
