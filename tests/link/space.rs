//! Links lifted into space, their views and their surfaces. A surface is judged by its triangles
//! alone: they are glued where their corners coincide, and then counted.

use crate::zoo::{between, draw, link, seeded, values, zoo};
use pottsknot::algebra::{Partition, Random};
use pottsknot::classical::jones;
use pottsknot::notation::read_wire;
use pottsknot::space::{Spanning, Surface, Wire, Xyz};
use pottsknot::{Diagram, Drawing, OuterFace, Shading};
use proptest::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

const FROM_ABOVE: [f64; 4] = [0.0, 0.0, 0.0, 1.0];
const SPANNINGS: [Spanning; 3] = [
    Spanning::Shading(OuterFace::White),
    Spanning::Shading(OuterFace::Shaded),
    Spanning::Seifert,
];

fn table_links() -> impl Strategy<Value = String> {
    prop_oneof![
        (1..=21).prop_map(|number| format!("8_{number}")),
        (1..=165).prop_map(|number| format!("10_{number}")),
        (1..=185).prop_map(|number| format!("11n{number}")),
        (1..=55).prop_map(|number| format!("L9a{number}")),
        (1..=113).prop_map(|number| format!("L10n{number}")),
    ]
}

fn any_rotation(random: &mut Random) -> [f64; 4] {
    [0; 4].map(|_| between(random, -1.0, 1.0))
}

fn assert_same_link(seen: &Drawing, diagram: &Diagram) {
    let polynomial = |own| jones(own, &|_| ()).unwrap();
    assert_eq!(values(seen.diagram()), values(diagram));
    assert_eq!(polynomial(seen.diagram()), polynomial(diagram));
}

/// The triangles of all patches, with one number for each place.
struct Glued {
    numbers: BTreeMap<[u64; 3], usize>,
    triangles: Vec<[usize; 3]>,
    corners: Vec<[Xyz; 3]>,
}

impl Glued {
    fn of(surface: &Surface) -> Self {
        let mut glued = Self {
            numbers: BTreeMap::new(),
            triangles: Vec::new(),
            corners: Vec::new(),
        };
        let discs = surface.discs.iter().map(|disc| &disc.patch);
        for patch in discs.chain(surface.bands.iter().map(|band| &band.patch)) {
            for triangle in &patch.triangles {
                let corners = triangle.map(|corner| patch.points[corner]);
                let numbered = corners.map(|point| glued.number(point));
                glued.triangles.push(numbered);
                glued.corners.push(corners);
            }
        }
        glued
    }

    fn number(&mut self, point: Xyz) -> usize {
        let next = self.numbers.len();
        *self.numbers.entry(point.map(f64::to_bits)).or_insert(next)
    }

    /// For each side, its triangles, each with whether it runs from the lower number to the higher.
    fn sides(&self) -> BTreeMap<[usize; 2], Vec<(usize, bool)>> {
        let mut sides = BTreeMap::<_, Vec<_>>::new();
        for (index, &[a, b, c]) in self.triangles.iter().enumerate() {
            for [from, to] in [[a, b], [b, c], [c, a]] {
                let side = sides.entry([from.min(to), from.max(to)]).or_default();
                side.push((index, from < to));
            }
        }
        sides
    }

    /// Whether a walk from one side of some triangle can reach its other side.
    fn is_one_sided(&self) -> bool {
        let mut reaches = Partition::new(2 * self.triangles.len());
        for users in self.sides().values() {
            if let [(first, rises), (second, also_rises)] = users[..] {
                let is_flipped = rises == also_rises;
                reaches.join(2 * first, 2 * second + usize::from(is_flipped));
                reaches.join(2 * first + 1, 2 * second + usize::from(!is_flipped));
            }
        }
        (0..self.triangles.len()).any(|own| reaches.root(2 * own) == reaches.root(2 * own + 1))
    }

    /// Whether a side of one triangle goes through another that it does not adjoin.
    fn meets_itself(&self) -> bool {
        let low = |index: usize, axis: usize| {
            (self.corners[index].iter().map(|own| own[axis])).fold(f64::MAX, f64::min)
        };
        let high = |index: usize, axis: usize| {
            (self.corners[index].iter().map(|own| own[axis])).fold(f64::MIN, f64::max)
        };
        let boxed = |index: usize| {
            let [from, to] = [&low as &dyn Fn(usize, usize) -> f64, &high]
                .map(|end| [0, 1, 2].map(|axis| end(index, axis)));
            let outline = rstar::primitives::Rectangle::from_corners(from, to);
            rstar::primitives::GeomWithData::new(outline, index)
        };
        let tree = rstar::RTree::bulk_load((0..self.triangles.len()).map(boxed).collect());
        let mut pairs = tree.intersection_candidates_with_other_tree(&tree);
        pairs.any(|(first, second)| {
            let [own, other] = [first.data, second.data].map(|index| self.triangles[index]);
            let [a, b, c] = self.corners[first.data];
            let goes_through = |side| pierces(side, self.corners[second.data]);
            !own.iter().any(|corner| other.contains(corner))
                && [[a, b], [b, c], [c, a]].into_iter().any(goes_through)
        })
    }
}

fn pierces([from, to]: [Xyz; 2], [a, b, c]: [Xyz; 3]) -> bool {
    // Volumes this small are rounding, as among the triangles of a flat disc.
    let sign = |corners: [Xyz; 4]| {
        let [p, q, r, s] = corners.map(euclid::default::Vector3D::from);
        let volume = (q - p).cross(r - p).dot(s - p);
        i8::from(volume > 1e-6) - i8::from(volume < -1e-6)
    };
    let round_it = [[a, b], [b, c], [c, a]].map(|[p, q]| sign([from, to, p, q]));
    sign([a, b, c, from]) * sign([a, b, c, to]) < 0 && (round_it == [1; 3] || round_it == [-1; 3])
}

/// The number of Seifert circles, by following the code and changing strand at each crossing.
fn seifert_circles(diagram: &Diagram) -> usize {
    let mut circles = Partition::new(2 * diagram.crossings());
    let components = &diagram.code().components;
    for passes in components {
        for (position, pass) in passes.iter().enumerate() {
            let next = passes[(position + 1) % passes.len()];
            circles.join(pass.index(), next.partner().index());
        }
    }
    circles.labels().1 + components.iter().filter(|own| own.is_empty()).count()
}

fn check_surface(name: &str, diagram: &Diagram, spanning: Spanning) {
    let drawing = draw(diagram);
    let surface = Surface::of(&drawing, spanning).unwrap();
    let case = format!("{name}, {spanning:?}");
    let mut glued = Glued::of(&surface);
    let sides = glued.sides();
    assert!(sides.values().all(|users| users.len() <= 2), "{case}");

    let mut segments = BTreeSet::new();
    for curve in surface.wire.curves() {
        for (index, &point) in curve.iter().enumerate() {
            let [from, to] = [point, curve[(index + 1) % curve.len()]].map(|own| glued.number(own));
            segments.insert([from.min(to), from.max(to)]);
            if spanning == Spanning::Seifert {
                let users = &sides[&[from.min(to), from.max(to)]];
                assert_eq!(users[0].1, from < to, "{case}: against the arrows");
            }
        }
    }
    let boundary = sides.iter().filter(|(_, users)| users.len() == 1);
    assert!(boundary.map(|(side, _)| side).eq(&segments), "{case}");
    assert_same_link(&surface.wire.seen([0.3, 0.2, 0.1, 1.0]).unwrap(), diagram);

    let euler = (glued.numbers.len() + glued.triangles.len()) as i64 - sides.len() as i64;
    let discs = match spanning {
        Spanning::Seifert => seifert_circles(diagram),
        Spanning::Shading(outer) => {
            let shaded = Shading::of(drawing.diagram(), outer).faces;
            let face = |sides: &Vec<_>| drawing.diagram().faces().along(sides[0]);
            let boundaries = drawing.diagram().boundaries().iter();
            boundaries.filter(|own| shaded.contains(&face(own))).count()
        }
    };
    assert_eq!(euler, discs as i64 - diagram.crossings() as i64, "{case}");
    assert_eq!(euler, surface.euler_characteristic(), "{case}");

    assert_eq!(surface.is_two_sided, !glued.is_one_sided(), "{case}");
    let faces_one_way = |users: &Vec<(usize, bool)>| users.len() == 1 || users[0].1 != users[1].1;
    assert_eq!(
        surface.is_two_sided,
        sides.values().all(faces_one_way),
        "{case}"
    );
    assert!(!glued.meets_itself(), "{case} meets itself");
}

#[test]
fn every_awkward_link_is_lifted_to_show_its_own_diagram() {
    for (name, diagram) in zoo() {
        let wire = Wire::lifted(&draw(&diagram)).unwrap();
        let seen = wire.seen(FROM_ABOVE).unwrap();
        let [found, wanted] = [seen.diagram(), &diagram].map(|own| own.code().renumbered());
        assert_eq!(found, wanted, "{name}");
    }
}

#[test]
fn a_direction_in_the_plane_of_a_ring_is_nudged() {
    for text in ["unknot", "3_1 ⊔ unknot"] {
        let wire = Wire::lifted(&draw(&link(text))).unwrap();
        for rotation in [[1.0, 0.0, 0.0, 1.0], [0.0, 1.0, 0.0, 1.0]] {
            assert_same_link(&wire.seen(rotation).unwrap(), &link(text));
        }
    }
}

#[test]
fn a_large_link_is_seen_from_every_side() {
    let diagram = link("T(9,25)");
    let wire = Wire::lifted(&draw(&diagram)).unwrap();
    let mut random = Random::new(1);
    for _ in 0..5 {
        let seen = wire.seen(any_rotation(&mut random)).unwrap();
        assert_eq!(values(seen.diagram()), values(&diagram));
    }
}

#[test]
fn what_is_no_wire_or_no_rotation_is_refused() {
    let square = |z: f64| vec![[0.0, 0.0, z], [9.0, 0.0, z], [9.0, 9.0, z], [0.0, 9.0, z]];
    let message = |curves: &[Vec<Xyz>]| Wire::new(curves).unwrap_err().message;
    assert!(message(&[square(0.0), square(0.5)]).contains("too close"));
    assert!(message(&[square(f64::NAN)]).contains("within 500,000"));
    assert!(message(&[]).contains("four points"));

    let wire = Wire::new(&[square(0.0), square(0.7)]).unwrap();
    assert_eq!(wire.seen(FROM_ABOVE).unwrap().diagram().components(), 2);
    assert!(wire.seen([0.0; 4]).is_err());
}

#[test]
fn a_curve_that_was_given_keeps_its_hand_and_loses_needless_points() {
    let row = |step: u32| {
        let t = std::f64::consts::TAU * f64::from(step) / 20_000.0;
        let radius = 2.0 + (3.0 * t).cos();
        let (sine, cosine) = (2.0 * t).sin_cos();
        format!(
            "{} {} {}\n",
            radius * cosine,
            radius * sine,
            -(3.0 * t).sin()
        )
    };
    let wire = read_wire(&(0..20_000).map(row).collect::<String>()).unwrap();
    assert!(wire.curves()[0].len() < 1000);
    let seen = wire.seen(FROM_ABOVE).unwrap();
    assert_eq!(seen.diagram().crossings(), 3);
    assert_same_link(&seen, &link("T(2,3)"));
    assert!(read_wire("3_1").is_none());
}

#[test]
fn every_awkward_link_bounds_its_three_surfaces() {
    for (name, diagram) in zoo() {
        for spanning in SPANNINGS {
            check_surface(name, &diagram, spanning);
        }
    }
}

#[test]
fn seifert_s_surface_has_the_genus_of_the_tables_where_the_diagram_alternates_or_is_positive() {
    for (name, genus) in [
        ("unknot", 0),
        ("hopf", 0),
        ("4_1", 1),
        ("7_1", 3),
        ("T(3,4)", 3),
    ] {
        let surface = Surface::of(&draw(&link(name)), Spanning::Seifert).unwrap();
        assert_eq!(surface.genus(), Some(genus), "{name}");
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn table_links_keep_their_invariants_from_every_side(name in table_links(), seed: u64) {
        let diagram = link(&name);
        let wire = Wire::lifted(&draw(&diagram)).unwrap();
        let mut random = Random::new(seed);
        for _ in 0..6 {
            assert_same_link(&wire.seen(any_rotation(&mut random)).unwrap(), &diagram);
        }
    }

    #[test]
    fn table_links_bound_their_surfaces(name in table_links()) {
        for spanning in SPANNINGS {
            check_surface(&name, &link(&name), spanning);
        }
    }

    #[test]
    fn a_view_can_be_lifted_and_spanned_in_its_turn(name in table_links(), seed: u64) {
        let diagram = link(&name);
        let mut random = Random::new(seed);
        let seen = Wire::lifted(&draw(&diagram)).unwrap().seen(any_rotation(&mut random)).unwrap();
        assert_same_link(&Wire::lifted(&seen).unwrap().seen(FROM_ABOVE).unwrap(), &diagram);
        let surface = Surface::of(&seen, Spanning::Seifert).unwrap();
        prop_assert!(!Glued::of(&surface).meets_itself());
    }
}
