//! Pretzel and rational links, as braids closed by caps and cups.

use super::list::{self, Number};
use super::text::Text;
use super::{Reading, joined};
use crate::diagram::{Code, Dart, Diagram};
use crate::error::{Result, refuse};
use crate::limits;

/// `twists` are (left position, half turns), bottom to top. `cups` and `caps` pair the positions at the two ends.
fn plat(
    cups: &[(usize, usize)],
    twists: &[(usize, i64)],
    caps: &[(usize, usize)],
) -> Result<Diagram> {
    let count: u128 = twists
        .iter()
        .map(|twist| u128::from(twist.1.unsigned_abs()))
        .sum();
    limits::check_crossings(count)?;
    limits::check_components(cups.len() as u128)?;
    // Ports are the crossings' slots, then the two ends of each cup.
    let darts = 4 * count as usize;
    let mut wire = vec![0; darts + 2 * cups.len()];
    let mut top = vec![0; 2 * cups.len()];
    cups.iter()
        .enumerate()
        .for_each(|(k, &(a, b))| (top[a], top[b]) = (darts + 2 * k, darts + 2 * k + 1));
    let mut join = |a: usize, b: usize| (wire[a], wire[b]) = (b, a);
    let crossings = twists
        .iter()
        .flat_map(|&(left, turns)| (0..turns.abs()).map(move |_| (left, turns > 0)));
    for (crossing, (left, positive)) in crossings.enumerate() {
        // Counter-clockwise from the lower left corner.
        let [sw, se, ne, nw] =
            [0, 1, 2, 3].map(|k| 4 * crossing + (k + 3 * usize::from(positive)) % 4);
        join(top[left], sw);
        join(top[left + 1], se);
        (top[left], top[left + 1]) = (nw, ne);
    }
    caps.iter().for_each(|&(a, b)| join(top[a], top[b]));

    let mut used = vec![false; wire.len() / 2];
    let follow = |used: &mut [bool], from: usize| {
        let mut port = wire[from];
        while port >= darts && port != from ^ 1 {
            used[port / 2] = true;
            port = wire[port ^ 1];
        }
        Dart(port)
    };
    let across: Vec<_> = (0..darts).map(|dart| follow(&mut used, dart)).collect();
    let mut code = Code::traced(&across, (0..darts).map(Dart));
    for cup in darts / 2..used.len() {
        if !used[cup] {
            follow(&mut used, 2 * cup);
            code.components.push(Vec::new());
        }
    }
    Diagram::new(code)
}

fn with_conventions(diagram: Diagram, notation: &str, text: Text) -> Reading {
    let link = diagram.components() > 1;
    let reading =
        Reading::new(diagram, notation).or_mirror("Authors differ on its chirality.", text);
    if link {
        reading.note("It leaves the orientation open; any component can be reversed afterwards.")
    } else {
        reading
    }
}

/// P(a, b, c, …), with KnotInfo's signs: P(−1,−1,−1) is the right-handed trefoil.
pub fn pretzel(arguments: &[Number], text: Text) -> Result<Reading> {
    if arguments.is_empty() {
        refuse!("A pretzel link takes a number for each column of twists, as in P(-2,3,7).");
    }
    let arcs: Vec<_> = (0..arguments.len())
        .map(|k| (2 * k + 1, (2 * k + 2) % (2 * arguments.len())))
        .collect();
    let twists: Vec<_> = arguments
        .iter()
        .enumerate()
        .map(|(k, number)| (2 * k, number.value))
        .collect();
    Ok(with_conventions(
        plat(&arcs, &twists, &arcs)?,
        "a pretzel link",
        text,
    ))
}

/// C(a, b, c, …), in which C(3) is the right-handed trefoil. With `digits`, a lone 212 is Conway's short 2 1 2.
pub fn rational(arguments: &[Number], digits: bool, text: Text) -> Result<Reading> {
    let mut terms = list::values(arguments);
    let run_together =
        matches!(terms[..], [only] if digits && only > 10 && !only.to_string().contains('0'))
            .then(|| terms[0]);
    if let Some(only) = run_together {
        terms = only
            .to_string()
            .bytes()
            .map(|digit| i64::from(digit - b'0'))
            .collect();
    }
    // A final 0 undoes the twists before it.
    while terms.len() > 2 && terms[terms.len() - 1] == 0 {
        terms.truncate(terms.len() - 2);
    }
    if terms.is_empty() {
        refuse!("A rational link takes its numbers of twists, as in C(2,2).");
    }
    let twists: Vec<_> = terms
        .iter()
        .enumerate()
        .map(|(k, &turns)| if k % 2 == 0 { (1, turns) } else { (0, -turns) })
        .collect();
    let caps = if terms.len() % 2 == 1 {
        [(0, 1), (2, 3)]
    } else {
        [(1, 2), (0, 3)]
    };
    let notation = format!(
        "the rational link with Conway notation {}",
        joined(terms.iter().take(12), " ")
    );
    let notation = if terms.len() > 12 {
        notation + " …"
    } else {
        notation
    };
    let reading = with_conventions(plat(&[(0, 1), (2, 3)], &twists, &caps)?, &notation, text);
    Ok(match run_together {
        Some(only) => reading.or(&format!("Read as {only} twists"), format!("C({only})")),
        None => reading,
    })
}
