//! Layout and still pictures, judged from the SVG as an eye would judge them.

use crate::zoo::{braids, draw, link, scrambled, seeded, zoo};
use kurbo::{Affine, BezPath, Point, Vec2};
use pottsknot::catalogue::Catalogue;
use pottsknot::diagram::{Code, Pass, Sign};
use pottsknot::geometry::polyline;
use pottsknot::render::{Options, Scene};
use pottsknot::{Diagram, Drawing};
use proptest::prelude::*;
use std::f64::consts::TAU;

/// A `<path>` element of an SVG.
struct PathElement {
    /// The number of the component or crossing that it stands for.
    subject: usize,
    /// Each unbroken curve, as points along it.
    runs: Vec<Vec<Point>>,
}

/// The `<path>` elements of a class.
fn path_elements(svg: &str, class: &str) -> Vec<PathElement> {
    let read = |element: &str| PathElement {
        subject: quoted_after(element, "data-").parse().unwrap(),
        runs: quoted_after(element, " d=")
            .split('M')
            .skip(1)
            .map(flattened)
            .collect(),
    };
    svg.split(&format!("<path class=\"{class} "))
        .skip(1)
        .map(read)
        .collect()
}

/// The first quoted value after `mark`.
fn quoted_after<'a>(text: &'a str, mark: &str) -> &'a str {
    let (_, rest) = text.split_once(mark).unwrap();
    rest.split('"').nth(1).unwrap()
}

/// Points along one run of path data, given without its opening `M`.
fn flattened(data: &str) -> Vec<Point> {
    let path = BezPath::from_svg(&format!("M{data}")).unwrap();
    let mut points = Vec::new();
    kurbo::flatten(path, 0.01, |piece| points.extend(piece.end_point()));
    points
}

/// Each component as a polyline that ends where it starts.
fn closed_curves(drawing: &Drawing) -> Vec<Vec<Point>> {
    drawing
        .points()
        .iter()
        .map(|ring| polyline::closed(ring))
        .collect()
}

fn crossing_points(drawing: &Drawing) -> Vec<Point> {
    drawing
        .meetings()
        .iter()
        .map(|meeting| meeting.at)
        .collect()
}

fn distance_to(path: &[Point], point: Point) -> f64 {
    let (nearest, _) = polyline::nearest(path, point);
    nearest.distance(point)
}

fn distance_to_any(paths: &[Vec<Point>], point: Point) -> f64 {
    paths
        .iter()
        .map(|path| distance_to(path, point))
        .fold(f64::INFINITY, f64::min)
}

/// A place where one segment is crossed by another.
struct Intersection {
    /// How far along the first segment, from 0 to 1.
    along: f64,
    at: Point,
    own_direction: Vec2,
    other_direction: Vec2,
}

/// Where `curves` cross the segment `own`, in order along it.
fn intersections(own: &[Point], curves: &[Vec<Point>]) -> Vec<Intersection> {
    let u = own[1] - own[0];
    let mut found = Vec::new();
    for other in curves.iter().flat_map(|curve| curve.windows(2)) {
        if other.iter().any(|end| own.contains(end)) {
            continue;
        }
        let v = other[1] - other[0];
        let offset = other[0] - own[0];
        let along = offset.cross(v) / u.cross(v);
        let along_other = offset.cross(u) / u.cross(v);
        if (0.0..1.0).contains(&along) && (0.0..1.0).contains(&along_other) {
            found.push(Intersection {
                along,
                at: own[0] + u * along,
                own_direction: u.normalize(),
                other_direction: v.normalize(),
            });
        }
    }
    found.sort_by(|a, b| a.along.total_cmp(&b.along));
    found
}

impl Intersection {
    /// Whether the first strand is the one that `ink` shows unbroken.
    fn is_over(&self, ink: &[Vec<Point>]) -> bool {
        // At a weight of 0.2 this is halfway into the gap of the under-strand.
        const PROBE: f64 = 1.2;
        let bareness = |direction: Vec2| distance_to_any(ink, self.at + direction * PROBE);
        bareness(self.own_direction) < bareness(self.other_direction)
    }

    /// A crossing is positive if its under-strand points counter-clockwise of its over-strand.
    fn sign(&self, ink: &[Vec<Point>]) -> Sign {
        // With y down, a negative cross product is a counter-clockwise turn.
        let other_is_counter_clockwise = self.own_direction.cross(self.other_direction) < 0.0;
        Sign::of(other_is_counter_clockwise == self.is_over(ink))
    }
}

/// Reads the diagram without the crate's geometry: crossings by plain intersection, and over and
/// under from the gaps in the SVG.
fn read_back(drawing: &Drawing) -> Code {
    let thin = Options {
        weight: 0.2,
        ..Options::default()
    };
    let strands = path_elements(&Scene::new(drawing, &thin).to_svg(), "strand");
    let ink: Vec<_> = strands.into_iter().flat_map(|strand| strand.runs).collect();
    let curves = closed_curves(drawing);

    let mut code = Code::default();
    let mut crossings: Vec<Point> = Vec::new();
    for curve in &curves {
        let mut passes = Vec::new();
        for met in curve
            .windows(2)
            .flat_map(|segment| intersections(segment, &curves))
        {
            let known = crossings.iter().position(|at| at.distance(met.at) < 1e-6);
            let crossing = known.unwrap_or(crossings.len());
            if known.is_none() {
                crossings.push(met.at);
                code.signs.push(met.sign(&ink));
            }
            passes.push(Pass::new(crossing, met.is_over(&ink)));
        }
        code.components.push(passes);
    }
    code
}

#[track_caller]
fn assert_reads_back(diagram: &Diagram) {
    assert_eq!(read_back(&draw(diagram)), diagram.code().renumbered());
}

#[test]
fn the_zoo_reads_back_and_is_drawn_the_same_every_time() {
    for (name, diagram) in zoo() {
        assert_reads_back(&diagram);
        assert_eq!(draw(&diagram).curves(), draw(&diagram).curves(), "{name}");
    }
    assert_reads_back(&link(
        "braid: (s1 s2 s3 s4 s5 s6 s7 s8 s9 s10 s11 s12 s13 s14)^3",
    ));
}

#[test]
fn deep_nesting_is_drawn_with_room() {
    let word: String = (1..=70).map(|k| format!("s{k} ")).collect();
    for power in [1, 2] {
        let crossings = crossing_points(&draw(&link(&format!("braid: ({word})^{power}"))));
        for (k, crossing) in crossings.iter().enumerate() {
            assert!(
                crossings[..k]
                    .iter()
                    .all(|other| other.distance(*crossing) > 20.0)
            );
        }
    }
}

#[test]
fn familiar_links_have_their_rotational_symmetry() {
    let orders = [
        ("3_1", 3),
        ("5_1", 5),
        ("8_18", 4),
        ("hopf", 2),
        ("borromean", 3),
        ("4_1", 1),
    ];
    for (name, order) in orders {
        let drawing = draw(&link(name));
        let curves = closed_curves(&drawing);
        let centre = polyline::mean(&crossing_points(&drawing));

        let rotation = Affine::rotate_about(TAU / f64::from(order), centre);
        let vertical_mirror = Affine::reflect(centre, (0.0, 1.0));
        for motion in [rotation, vertical_mirror] {
            for point in curves.concat() {
                assert!(distance_to_any(&curves, motion * point) < 4.0, "{name}");
            }
        }
    }
}

/// Asserts that a graph edge passes through its crossing, and elsewhere keeps clear of the strands.
fn assert_crosses_only_at(crossing: Point, edge: &[Point], strands: &[Vec<Point>], name: &str) {
    assert!(distance_to(edge, crossing) < 1.5, "{name}");
    for point in polyline::divided(edge, 400) {
        if point.distance(crossing) > 12.0 {
            assert!(distance_to_any(strands, point) > 3.0, "{name}");
        }
    }
}

#[test]
fn graph_edges_cross_strands_only_at_their_own_crossing() {
    let tables = Catalogue::built_in();
    let small = tables.piece("small").unwrap();
    for entry in small
        .iter()
        .filter(|entry| entry.crossings() <= 8)
        .step_by(3)
    {
        let drawing = draw(&entry.diagram().unwrap());
        let strands = closed_curves(&drawing);

        for outer_shaded in [Some(false), Some(true)] {
            let options = Options {
                outer_shaded,
                graph: true,
                ..Options::default()
            };
            let edges = path_elements(&Scene::new(&drawing, &options).to_svg(), "edge");
            assert_eq!(edges.len(), entry.crossings());
            for edge in edges {
                let crossing = drawing.meetings()[edge.subject].at;
                assert_crosses_only_at(crossing, &edge.runs[0], &strands, entry.name());
            }
        }
    }
}

#[test]
fn strands_are_few_curves_that_keep_to_their_polygons() {
    let options = Options {
        arrows: false,
        ..Options::default()
    };
    for (name, diagram) in zoo() {
        let drawing = draw(&diagram);
        let svg = Scene::new(&drawing, &options).to_svg();
        let polygons = closed_curves(&drawing);

        for strand in path_elements(&svg, "strand") {
            for point in strand.runs.concat() {
                assert!(
                    distance_to(&polygons[strand.subject], point) < 1.0,
                    "{name}"
                );
            }
        }
        let cubics = svg.matches('C').count();
        assert!(3 * cubics < polygons.concat().len(), "{name}");
    }
}

#[test]
fn a_title_stays_text() {
    let options = Options {
        title: "<script>\n\\input{x} ^^M".into(),
        ..Options::default()
    };
    let scene = Scene::new(&draw(&link("3_1")), &options);

    let svg = scene.to_svg();
    assert!(svg.contains("<title>&#60;script&#62;\\input{x} ^^M</title>"));
    let tikz = scene.to_tikz();
    assert!(tikz.starts_with("% <script> \\input{x}   M\n\\begin{tikzpicture}"));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_picture_reads_back_as_its_diagram(diagram in braids(6, 8), seed: u64) {
        assert_reads_back(&scrambled(&diagram, seed, 8));
    }
}
