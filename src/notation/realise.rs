//! Finding the crossing signs that make a classical Gauss or DT code planar.
//!
//! By the theorem of Rosenstiehl, when two crossings of a plane curve are interlaced, the parity of the number of
//! crossings interlaced with both says whether the curve meets itself from the same side at the two.

use super::Reading;
use super::text::Text;
use crate::algebra::Partition;
use crate::diagram::{Code, Crossing, Diagram, Pass, Sign};
use crate::error::{Result, refuse};
use crate::limits;

/// The reading of a code with no signs. Of the mirror images, it is the one whose first crossing is positive.
pub fn realise(components: Vec<Vec<Pass>>, notation: &str, text: Text) -> Result<Reading> {
    let count = components.iter().map(Vec::len).sum::<usize>() / 2;
    limits::check_crossings(count as u128)?;
    limits::check_components(components.len() as u128)?;
    let mut code = Code {
        components,
        signs: vec![Sign::Plus; count],
    };
    code.check()?;
    let blocks = choose_signs(&mut code);
    let Ok(diagram) = Diagram::new(code) else {
        refuse!(
            "No diagram in the plane has this code: however its crossings are turned, it closes up only on a surface with handles."
        );
    };
    let mut reading = Reading::new(diagram, notation);
    if count > 0 {
        reading = reading.or_mirror(
            "The code does not fix chirality; its first crossing was made positive.",
            text,
        );
    }
    Ok(if blocks > 1 {
        reading.note("It has several factors, and does not fix the chirality of each.")
    } else {
        reading
    })
}

/// Sets the signs, and returns the number of factors with more than one crossing that could each be mirrored.
fn choose_signs(code: &mut Code) -> usize {
    let count = code.signs.len();
    let places = code.places();
    // Doubling a crossing between two components joins them and keeps the rest of the picture.
    let mut joined = Partition::new(code.components.len());
    let doubled: Vec<_> = (0..count)
        .map(|c| joined.join(places[2 * c].0, places[2 * c + 1].0))
        .collect();
    let mut signs = vec![None; 2 * count];
    let mut visited = vec![false; 2 * count];
    let mut blocks = 0;
    for first in code.components.iter().filter_map(|passes| passes.first()) {
        let (mut word, mut pass) = (Vec::new(), *first);
        while !std::mem::replace(&mut visited[pass.index()], true) {
            word.push(pass);
            if doubled[pass.crossing.0] {
                pass = pass.partner();
                word.push(Pass {
                    crossing: Crossing(count + pass.crossing.0),
                    ..pass
                });
            }
            let (component, position) = places[pass.index()];
            pass = code.components[component][(position + 1) % code.components[component].len()];
        }
        blocks += sign_curve(&word, &mut signs);
    }
    code.signs = signs[..count]
        .iter()
        .map(|sign| sign.unwrap_or(Sign::Plus))
        .collect();
    blocks
}

fn sign_curve(word: &[Pass], signs: &mut [Option<Sign>]) -> usize {
    // The other position of the crossing at each position.
    let order = crate::algebra::order_of(word.iter().map(|pass| pass.crossing.0 as f64).collect());
    let mut mate = vec![0u32; word.len()];
    order
        .chunks_exact(2)
        .for_each(|pair| (mate[pair[0]], mate[pair[1]]) = (pair[1] as u32, pair[0] as u32));
    // A crossing is named by its first position. The same colour means the same side, after an even number of steps.
    let within = |chord: usize, at: u32| chord < at as usize && at < mate[chord];
    let twist = |chord: usize| word[chord].over ^ (chord % 2 == 1);
    let mut blocks = 0;
    for root in 0..word.len() {
        if signs[word[root].crossing.0].is_some() {
            continue;
        }
        signs[word[root].crossing.0] = Some(Sign::Plus);
        let (mut queue, mut next) = (vec![root], 0);
        while let Some(&chord) = queue.get(next) {
            next += 1;
            let ends: Vec<_> = (chord as u32 + 1..mate[chord])
                .filter(|&at| !within(chord, mate[at as usize]))
                .collect();
            let colour = (signs[word[chord].crossing.0] == Some(Sign::Plus)) ^ twist(chord);
            for other in ends.iter().map(|&at| at.min(mate[at as usize]) as usize) {
                if signs[word[other].crossing.0].is_none() {
                    let both =
                        |at: &&u32| within(other, **at) != within(other, mate[**at as usize]);
                    let own_end = |at: &&u32| **at as usize != other && **at != mate[other];
                    let same = ends.iter().filter(own_end).filter(both).count() % 2 == 1;
                    signs[word[other].crossing.0] = Some(Sign::of((colour == same) ^ twist(other)));
                    queue.push(other);
                }
            }
        }
        blocks += usize::from(queue.len() > 1);
    }
    blocks
}
