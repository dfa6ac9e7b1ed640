use crate::zoo::{draw, link};
use kurbo::Vec2;
use pottsknot::algebra::Random;
use pottsknot::geometry::{Drag, DragOptions};
use pottsknot::render::{Edit, Options, Reel, Scene};
use std::collections::BTreeMap;

/// An element's tag, text and attributes, but for its `data-` number.
type Element = (String, String, BTreeMap<String, String>);

/// The elements of a still picture, read from its text, each with its layer.
fn still(scene: &Scene) -> Vec<(usize, Element)> {
    let read = |line: &str| {
        let (tag, rest) = line[1..].split_once(' ').unwrap();
        let (attributes, text) = rest.split_once('>').unwrap();
        let parts: Vec<_> = attributes.split('"').collect();
        let pairs = parts.chunks_exact(2).map(|pair| {
            (
                pair[0].trim_matches([' ', '=']).to_owned(),
                pair[1].to_owned(),
            )
        });
        (
            tag.into(),
            text.replace("</text>", ""),
            pairs.filter(|pair| !pair.0.starts_with("data-")).collect(),
        )
    };
    let layers = Reel::new(scene.clone())
        .1
        .into_iter()
        .enumerate()
        .flat_map(|(layer, count)| vec![layer; count]);
    layers
        .zip(scene.svg_content().lines().skip(1))
        .map(|(layer, line)| (layer, read(line)))
        .collect()
}

fn apply(page: &mut BTreeMap<usize, (usize, Element)>, edit: Edit) {
    let owned = |(name, value): (&str, String)| (name.to_owned(), value);
    match edit {
        Edit::Add {
            element,
            layer,
            tag,
            text,
            attributes,
        } => {
            let made = (
                tag.into(),
                text,
                attributes.into_iter().map(owned).collect(),
            );
            assert_eq!(page.insert(element, (layer, made)), None);
        }
        Edit::Set(element, attributes) => {
            let (_, (.., own)) = page.get_mut(&element).unwrap();
            own.extend(attributes.into_iter().map(owned));
        }
        Edit::Remove(element) => assert!(page.remove(&element).is_some()),
    }
}

#[test]
fn the_edits_of_a_drag_always_leave_what_a_still_picture_shows() {
    let mut random = Random::new(3);
    for name in ["3_1", "borromean", "T(5,7)"] {
        let drawing = draw(&link(name));
        let points = drawing.points().concat();
        let mut pointer = points[random.below(points.len())];
        let across = pointer.lerp(drawing.bounds().center(), 3.0);
        let mut drag = Drag::new(
            &drawing,
            pointer,
            DragOptions {
                free: true,
                ..DragOptions::default()
            },
        );
        let mut options = Options {
            outer_shaded: Some(false),
            graph: true,
            targets: true,
            ..Options::default()
        };
        let mut reel = Reel::new(Scene::new(&drawing, &options)).0;
        let mut page: BTreeMap<_, _> = still(&Scene::new(&drawing, &options))
            .into_iter()
            .enumerate()
            .collect();
        let mut reshaped = false;
        for _ in 0..60 {
            pointer += Vec2::new(
                random.below(81) as f64 - 40.0,
                random.below(81) as f64 - 40.0,
            );
            pointer = pointer.lerp(across, 0.05);
            drag.pull(pointer);
            match random.below(24) {
                0 => options.outer_shaded = options.outer_shaded.map(|outer| !outer),
                1 => options.targets ^= true,
                2 => options.diagram ^= true,
                3 => options.dark ^= true,
                4 => options.types ^= true,
                5 => options.weight *= 1.1,
                _ => {}
            }
            let now = drag.drawing().unwrap();
            reshaped |= now.diagram().crossings() != drawing.diagram().crossings();
            let scene = Scene::new(&now, &options);
            reel.advance(scene.clone())
                .into_iter()
                .for_each(|edit| apply(&mut page, edit));
            let (mut shown, mut wanted) =
                (page.values().cloned().collect::<Vec<_>>(), still(&scene));
            shown.sort();
            wanted.sort();
            assert_eq!(shown, wanted, "{name}");
            assert_eq!(reel.advance(scene), []);
        }
        assert!(reshaped, "{name}");
    }
}

#[test]
fn a_small_pull_leaves_most_elements_alone() {
    let drawing = draw(&link("T(6,10)"));
    let options = Options {
        outer_shaded: Some(false),
        graph: true,
        ..Options::default()
    };
    let (mut reel, layers) = Reel::new(Scene::new(&drawing, &options));
    let held = drawing.points()[0][0];
    let mut drag = Drag::new(
        &drawing,
        held,
        DragOptions {
            free: true,
            ..DragOptions::default()
        },
    );
    drag.pull(held + Vec2::new(4.0, 4.0));
    let edits = reel
        .advance(Scene::new(&drag.drawing().unwrap(), &options))
        .len();
    assert!(
        (1..layers.iter().sum::<usize>() / 4).contains(&edits),
        "{edits}"
    );
}
