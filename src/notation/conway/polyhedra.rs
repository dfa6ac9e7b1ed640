//! The basic polyhedra: plane graphs with four edges at each vertex and no face of two sides.
//!
//! A symbol such as `8*2:20` puts a tangle at each vertex in turn, and a single crossing where it
//! names none. So all depends on how the vertices are numbered and turned, which Conway gave only
//! in pictures. The numberings here were found by search: up to symmetry, they are the only ones
//! under which KnotInfo's symbols give KnotInfo's knots. 8* and 10* simply zigzag round their
//! antiprisms. Where those symbols leave a vertex open, a symbol that needs it is refused.

use super::super::tangle::Tangle;
use super::super::text::Text;
use super::super::wiring::{End, Wiring};
use crate::diagram::Diagram;
use crate::error::{Result, refuse};
use crate::limits;
use std::ops::Range;

pub struct Polyhedron {
    /// Conway's name, and then Caudron's, which KnotInfo has at 12 crossings.
    names: &'static [&'static str],
    /// Each vertex as the letters of its edges, counter-clockwise from the NW corner of its tangle.
    /// A prime marks one whose tangle lies reflected.
    vertices: &'static str,
    /// The sets of vertices, numbered from 1, whose places are settled relative to each other.
    settled: &'static [&'static [usize]],
    /// The vertices at which it is also settled which way up a tangle lies. That matters only for
    /// a tangle that is not rational, where the other way may give a mutant.
    upright: &'static [usize],
}

/// A tangle at one vertex.
pub struct Placed {
    /// Counted from 0.
    pub vertex: usize,
    pub tangle: Tangle,
    pub span: Range<usize>,
}

const POLYHEDRA: [Polyhedron; 10] = [
    Polyhedron {
        names: &["6*"],
        vertices: "abcd efgc' dghi fjkh' ikla blje'",
        settled: &[&[1, 2, 3, 4, 5, 6]],
        upright: &[1, 3],
    },
    Polyhedron {
        names: &["6**"],
        vertices: "abcd efgc' fhij kila' jkdg blhe",
        settled: &[&[1, 2, 3, 4]],
        upright: &[1, 2, 3],
    },
    Polyhedron {
        names: &["8*"],
        vertices: "abcd' efdg hafi' jkie lhkm' nomj blop' gcpn",
        settled: &[&[1, 2, 3, 4, 5, 6, 7, 8]],
        upright: &[1],
    },
    Polyhedron {
        names: &["9*"],
        vertices: "abcd' efga hifj' kedl' mnjk ohnp' qmlc' brpq iorg'",
        settled: &[&[1, 2, 3, 4, 5, 6, 7, 8, 9]],
        upright: &[],
    },
    Polyhedron {
        names: &["10*", "101*"],
        vertices: "abcd' befg ghic' hfjk klmi' ljno opqm' pnrs stdq' trea",
        settled: &[&[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
        upright: &[],
    },
    Polyhedron {
        names: &["10**", "102*"],
        vertices: "abcd efga' hibg jhfk' lemn opkl' ijpq rons' dtsm tcqr",
        settled: &[&[1, 2, 3, 4, 6, 8, 9], &[1, 5, 6]],
        upright: &[],
    },
    Polyhedron {
        names: &["11*", "111*"],
        vertices: "abcd efgc dhij' jkla mebl noki pnhq' frst tuqg' usvp ovrm",
        settled: &[
            &[3, 4, 9, 11],
            &[4, 6, 9, 11],
            &[4, 7, 9, 11],
            &[4, 8, 9, 11],
        ],
        upright: &[],
    },
    Polyhedron {
        names: &["122*"],
        vertices: "abcd efgh ijkl mgna opqc lrst fujv dqhm wobs uexk tnvi pwrx",
        settled: &[],
        upright: &[],
    },
    Polyhedron {
        names: &["1211*"],
        vertices: "abcd efgh ijkl mnoc pgqa riso tkue dsvp wmbq jrxu hvlt nwfx",
        settled: &[],
        upright: &[],
    },
    Polyhedron {
        names: &["1212*"],
        vertices: "abcd efgh ijkl mang ocpq rnsi teuk dovs wpbm jvxt hrlu qwfx",
        settled: &[],
        upright: &[],
    },
];

impl Polyhedron {
    /// That of a symbol such as `2:2:20`, which has dots or colons and names none.
    pub const UNNAMED: &Self = &POLYHEDRA[0];
    /// That of a symbol such as `.2.20`.
    pub const AFTER_A_DOT: &Self = &POLYHEDRA[1];

    pub fn named(written: Text) -> Result<&'static Self> {
        let name: String = written.chars().filter(|c| !"^{}".contains(*c)).collect();
        match POLYHEDRA
            .iter()
            .find(|own| own.names.contains(&name.as_str()))
        {
            Some(polyhedron) => Ok(polyhedron),
            None => refuse!(
                written.span();
                "I do not have the basic polyhedron {name:.20}. I have those of the knots up to 12 \
                 crossings: 6*, 6**, 8*, 9*, 10*, 10**, 11*, 122*, 1211* and 1212*."
            ),
        }
    }

    /// Refuses tangles at vertices that there are not, or whose places are not settled.
    fn check(&self, placed: &[&Placed]) -> Result<()> {
        let name = self.names[0];
        let count = self.vertices.split(' ').count();
        let mut numbers = Vec::new();
        for Placed {
            vertex,
            tangle,
            span,
        } in placed
        {
            let number = vertex + 1;
            if number > count {
                refuse!(span.clone(); "This would be at vertex {number}, but {name} has {count}.");
            }
            numbers.push(number);
            let holds_all = |set: &&[usize]| numbers.iter().all(|number| set.contains(number));
            if !self.settled.iter().any(holds_all) {
                refuse!(
                    span.clone();
                    "The knot tables do not settle which vertex of {name} this tangle is at, so I \
                     might give another link. Please use a PD or DT code."
                );
            }
            if !tangle.is_rational() && !self.upright.contains(&number) {
                refuse!(
                    span.clone();
                    "The knot tables do not settle which way up this tangle lies in {name}, so I \
                     might give a mutant of the link. Please use a PD or DT code."
                );
            }
        }
        Ok(())
    }

    pub fn filled_with(&self, placed: &[Placed]) -> Result<Diagram> {
        const ONE_CROSSING: Tangle = Tangle::Twists(1);

        let placed: Vec<_> = placed
            .iter()
            .filter(|own| own.tangle != ONE_CROSSING)
            .collect();
        self.check(&placed)?;
        limits::check_crossings(placed.iter().map(|own| own.tangle.crossings()).sum())?;

        let mut wiring = Wiring::default();
        // For each letter, the end at which its edge was met first.
        let mut first_ends: [Option<End>; 26] = [None; 26];
        for (vertex, letters) in self.vertices.split(' ').enumerate() {
            let given = placed.iter().find(|own| own.vertex == vertex);
            let mut tangle = given.map_or(ONE_CROSSING, |own| own.tangle.clone());
            if letters.ends_with('\'') {
                tangle = tangle.reflected();
            }
            let corners = tangle.wire(&mut wiring);
            let ends = [corners.nw, corners.sw, corners.se, corners.ne];
            for (end, letter) in ends.into_iter().zip(letters.bytes()) {
                if let Some(first) = first_ends[usize::from(letter - b'a')].replace(end) {
                    wiring.join(first, end);
                }
            }
        }
        wiring.into_diagram()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_polyhedron_is_an_alternating_diagram_with_no_face_of_two_sides() {
        for polyhedron in &POLYHEDRA {
            let name = polyhedron.names[0];
            let diagram = polyhedron.filled_with(&[]).unwrap();
            assert!(name.starts_with(&diagram.crossings().to_string()), "{name}");
            assert!(diagram.is_alternating(), "{name}");
            assert!(
                diagram.boundaries().iter().all(|sides| sides.len() > 2),
                "{name}"
            );
        }
    }
}
