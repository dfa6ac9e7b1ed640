use crate::zoo::{braids, draw, link, scrambled, seeded, zoo};
use kurbo::{Affine, BezPath, Point};
use pottsknot::diagram::{Code, Pass, Sign};
use pottsknot::geometry::polyline;
use pottsknot::render::{Options, Scene};
use pottsknot::{Diagram, Drawing};
use proptest::prelude::*;

/// The paths of each SVG element of a class, as the points that they pass through.
fn shapes(svg: &str, class: &str) -> Vec<(usize, Vec<Vec<Point>>)> {
    let shape = |element: &str| {
        let after = |mark: &str| element.split_once(mark).unwrap().1;
        let run = |text: &str| {
            let mut points = Vec::new();
            let path = BezPath::from_svg(&format!("M{text}")).unwrap();
            kurbo::flatten(path, 0.01, |piece| points.extend(piece.end_point()));
            points
        };
        let index = after("data-").split('"').nth(1).unwrap().parse().unwrap();
        (
            index,
            after(" d=\"")
                .split('"')
                .next()
                .unwrap()
                .split('M')
                .skip(1)
                .map(run)
                .collect(),
        )
    };
    svg.split(&format!("<path class=\"{class} "))
        .skip(1)
        .map(shape)
        .collect()
}

/// Reads the diagram as an eye would: crossings by plain intersection, and over and under from the gaps in the SVG.
fn read_back(drawing: &Drawing) -> Code {
    let svg = Scene::new(
        drawing,
        &Options {
            weight: 0.2,
            ..Options::default()
        },
    )
    .to_svg();
    let ink: Vec<_> = shapes(&svg, "strand")
        .into_iter()
        .flat_map(|shape| shape.1)
        .collect();
    let rings: Vec<_> = drawing
        .points()
        .iter()
        .map(|ring| polyline::closed(ring))
        .collect();
    let (mut code, mut points) = (Code::default(), Vec::<Point>::new());
    for ring in &rings {
        let mut passes = Vec::new();
        for own in ring.windows(2) {
            let u = own[1] - own[0];
            let mut met = Vec::new();
            for other in rings
                .iter()
                .flat_map(|ring| ring.windows(2))
                .filter(|other| other.iter().all(|p| !own.contains(p)))
            {
                let (v, gap) = (other[1] - other[0], other[0] - own[0]);
                let (s, t) = (gap.cross(v) / u.cross(v), gap.cross(u) / u.cross(v));
                if (0.0..1.0).contains(&s) && (0.0..1.0).contains(&t) {
                    met.push((s, v));
                }
            }
            met.sort_by(|a, b| a.0.total_cmp(&b.0));
            for (s, v) in met {
                let at = own[0] + u * s;
                let inked = |p: Point| {
                    ink.iter()
                        .map(|run| polyline::nearest(run, p).0.distance(p))
                        .fold(f64::INFINITY, f64::min)
                };
                let over = inked(at + u.normalize() * 1.2) < inked(at + v.normalize() * 1.2);
                let crossing = points
                    .iter()
                    .position(|p| p.distance(at) < 1e-6)
                    .unwrap_or_else(|| {
                        points.push(at);
                        // With y down, a positive crossing has its under-strand pointing anticlockwise of the over-strand.
                        code.signs.push(Sign::of((u.cross(v) < 0.0) == over));
                        points.len() - 1
                    });
                passes.push(Pass::new(crossing, over));
            }
        }
        code.components.push(passes);
    }
    code
}

fn check(diagram: &Diagram) {
    assert_eq!(read_back(&draw(diagram)), diagram.code().renumbered());
}

#[test]
fn the_zoo_reads_back_and_is_drawn_the_same_every_time() {
    for (name, diagram) in zoo() {
        check(&diagram);
        assert_eq!(draw(&diagram).curves(), draw(&diagram).curves(), "{name}");
    }
    check(&link(
        "braid: (s1 s2 s3 s4 s5 s6 s7 s8 s9 s10 s11 s12 s13 s14)^3",
    ));
}

#[test]
fn deep_nesting_is_drawn_with_room() {
    let word = (1..=70).map(|k| format!("s{k} ")).collect::<String>();
    for power in [1, 2] {
        let drawing = draw(&link(&format!("braid: ({word})^{power}")));
        let points: Vec<_> = drawing
            .meetings()
            .iter()
            .map(|meeting| meeting.at)
            .collect();
        assert!((0..points.len()).all(|i| (0..i).all(|j| points[i].distance(points[j]) > 20.0)));
    }
}

#[test]
fn familiar_links_have_their_rotational_symmetry() {
    for (name, order) in [
        ("3_1", 3),
        ("5_1", 5),
        ("8_18", 4),
        ("hopf", 2),
        ("borromean", 3),
        ("4_1", 1),
    ] {
        let drawing = draw(&link(name));
        let rings: Vec<_> = drawing
            .points()
            .iter()
            .map(|ring| polyline::closed(ring))
            .collect();
        let centre = polyline::mean(
            &drawing
                .meetings()
                .iter()
                .map(|meeting| meeting.at)
                .collect::<Vec<_>>(),
        );
        let mirror = Affine::reflect(centre, (0.0, 1.0));
        for motion in [
            Affine::rotate_about(std::f64::consts::TAU / f64::from(order), centre),
            mirror,
        ] {
            for point in rings.concat().into_iter().map(|p| motion * p) {
                assert!(
                    rings
                        .iter()
                        .any(|ring| polyline::nearest(ring, point).0.distance(point) < 4.0),
                    "{name}"
                );
            }
        }
    }
}

#[test]
fn graph_edges_cross_strands_only_at_their_own_crossing() {
    let tables = pottsknot::catalogue::Catalogue::built_in();
    for entry in tables
        .piece("small")
        .unwrap()
        .iter()
        .filter(|entry| entry.crossings() <= 8)
        .step_by(3)
    {
        let drawing = draw(&entry.diagram().unwrap());
        let rings: Vec<_> = drawing
            .points()
            .iter()
            .map(|ring| polyline::closed(ring))
            .collect();
        for outer in [false, true] {
            let svg = Scene::new(
                &drawing,
                &Options {
                    outer_shaded: Some(outer),
                    graph: true,
                    ..Options::default()
                },
            )
            .to_svg();
            let edges = shapes(&svg, "edge");
            assert_eq!(edges.len(), entry.crossings());
            for (crossing, runs) in edges {
                let at = drawing.meetings()[crossing].at;
                assert!(
                    polyline::nearest(&runs[0], at).0.distance(at) < 1.5,
                    "{}",
                    entry.name()
                );
                for point in polyline::divided(&runs[0], 400)
                    .into_iter()
                    .filter(|p| p.distance(at) > 12.0)
                {
                    assert!(
                        rings
                            .iter()
                            .all(|ring| polyline::nearest(ring, point).0.distance(point) > 3.0),
                        "{}",
                        entry.name()
                    );
                }
            }
        }
    }
}

#[test]
fn strands_are_few_curves_that_keep_to_their_polygons() {
    for (name, diagram) in zoo() {
        let drawing = draw(&diagram);
        let svg = Scene::new(
            &drawing,
            &Options {
                arrows: false,
                ..Options::default()
            },
        )
        .to_svg();
        let rings: Vec<_> = drawing
            .points()
            .iter()
            .map(|ring| polyline::closed(ring))
            .collect();
        for (component, runs) in shapes(&svg, "strand") {
            for point in runs.concat() {
                assert!(
                    polyline::nearest(&rings[component], point)
                        .0
                        .distance(point)
                        < 1.0,
                    "{name}"
                );
            }
        }
        assert!(
            3 * svg.matches('C').count() < rings.concat().len(),
            "{name}"
        );
    }
}

#[test]
fn a_title_stays_text() {
    let options = Options {
        title: "<script>\n\\input{x} ^^M".into(),
        ..Options::default()
    };
    let scene = Scene::new(&draw(&link("3_1")), &options);
    assert!(
        scene
            .to_svg()
            .contains("<title>&#60;script&#62;\\input{x} ^^M</title>")
    );
    assert!(
        scene
            .to_tikz()
            .starts_with("% <script> \\input{x}   M\n\\begin{tikzpicture}")
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_picture_reads_back_as_its_diagram(diagram in braids(6, 8), seed: u64) {
        check(&scrambled(&diagram, seed, 8));
    }
}
