//! Moving pictures: a reel's edits are made on a model of a page, and held against still pictures.

use crate::zoo::{draw, link};
use kurbo::{Point, Vec2};
use pottsknot::Drawing;
use pottsknot::algebra::Random;
use pottsknot::geometry::{Drag, DragOptions};
use pottsknot::render::{Attribute, Edit, Options, Reel, Scene};
use std::collections::BTreeMap;

/// An SVG element, but for its `data-` number, which a reel does not keep up.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Element {
    layer: usize,
    tag: String,
    text: String,
    attributes: BTreeMap<String, String>,
}

impl Element {
    /// Reads one line of [`Scene::svg_content`].
    fn parse(line: &str, layer: usize) -> Self {
        let (tag, rest) = line[1..].split_once(' ').unwrap();
        let (attribute_text, content) = rest.split_once('>').unwrap();

        // Cut at the quotes, names and values alternate.
        let parts: Vec<_> = attribute_text.split('"').collect();
        let mut attributes = BTreeMap::new();
        for pair in parts.chunks_exact(2) {
            let name = pair[0].trim_matches([' ', '=']);
            if !name.starts_with("data-") {
                attributes.insert(name.to_owned(), pair[1].to_owned());
            }
        }
        Self {
            layer,
            tag: tag.into(),
            text: content.replace("</text>", ""),
            attributes,
        }
    }

    fn set(&mut self, attributes: Vec<Attribute>) {
        for (name, value) in attributes {
            self.attributes.insert(name.to_owned(), value);
        }
    }
}

/// The elements on show, by their numbers.
struct Page(BTreeMap<usize, Element>);

impl Page {
    /// A still picture, read from its text.
    fn of(scene: &Scene) -> Self {
        let (_, layer_sizes) = Reel::new(scene.clone());
        let content = scene.svg_content();
        // The first line opens the group.
        let mut lines = content.lines().skip(1);

        let mut elements = BTreeMap::new();
        for (layer, size) in layer_sizes.into_iter().enumerate() {
            for line in lines.by_ref().take(size) {
                elements.insert(elements.len(), Element::parse(line, layer));
            }
        }
        Self(elements)
    }

    fn apply(&mut self, edit: Edit) {
        match edit {
            Edit::Add {
                element,
                layer,
                tag,
                text,
                attributes,
            } => {
                let mut made = Element {
                    layer,
                    tag: tag.into(),
                    text,
                    attributes: BTreeMap::new(),
                };
                made.set(attributes);
                assert_eq!(self.0.insert(element, made), None);
            }
            Edit::Set(element, attributes) => self.0.get_mut(&element).unwrap().set(attributes),
            Edit::Remove(element) => assert!(self.0.remove(&element).is_some()),
        }
    }

    /// What is shown, whatever its numbers.
    fn sorted(&self) -> Vec<&Element> {
        let mut elements: Vec<_> = self.0.values().collect();
        elements.sort();
        elements
    }
}

fn free_drag(drawing: &Drawing, held: Point) -> Drag {
    Drag::new(
        drawing,
        held,
        DragOptions {
            free: true,
            ..DragOptions::default()
        },
    )
}

fn with_graph() -> Options {
    Options {
        outer_shaded: Some(false),
        graph: true,
        ..Options::default()
    }
}

/// A step of up to 40 pixels each way.
fn jitter(random: &mut Random) -> Vec2 {
    let x = random.below(81) as f64 - 40.0;
    let y = random.below(81) as f64 - 40.0;
    Vec2::new(x, y)
}

/// Changes one option, one time in four.
fn sometimes_change(options: &mut Options, random: &mut Random) {
    match random.below(24) {
        0 => options.outer_shaded = options.outer_shaded.map(|outer| !outer),
        1 => options.targets = !options.targets,
        2 => options.diagram = !options.diagram,
        3 => options.dark = !options.dark,
        4 => options.types = !options.types,
        5 => options.weight *= 1.1,
        _ => {}
    }
}

#[test]
fn the_edits_of_a_drag_always_leave_what_a_still_picture_shows() {
    let mut random = Random::new(3);
    for name in ["3_1", "borromean", "T(5,7)"] {
        let drawing = draw(&link(name));
        let points = drawing.points().concat();
        let mut pointer = points[random.below(points.len())];
        let far_side = pointer.lerp(drawing.bounds().center(), 3.0);
        let mut drag = free_drag(&drawing, pointer);

        let mut options = Options {
            targets: true,
            ..with_graph()
        };
        let first = Scene::new(&drawing, &options);
        let mut page = Page::of(&first);
        let (mut reel, _) = Reel::new(first);

        let mut crossings_changed = false;
        for _ in 0..60 {
            pointer = (pointer + jitter(&mut random)).lerp(far_side, 0.05);
            drag.pull(pointer);
            sometimes_change(&mut options, &mut random);
            let dragged = drag.drawing().unwrap();
            crossings_changed |= dragged.diagram().crossings() != drawing.diagram().crossings();

            let scene = Scene::new(&dragged, &options);
            for edit in reel.advance(scene.clone()) {
                page.apply(edit);
            }
            assert_eq!(page.sorted(), Page::of(&scene).sorted(), "{name}");
            assert_eq!(reel.advance(scene), []);
        }
        assert!(crossings_changed, "{name}");
    }
}

#[test]
fn a_small_pull_leaves_most_elements_alone() {
    let drawing = draw(&link("T(6,10)"));
    let (mut reel, layer_sizes) = Reel::new(Scene::new(&drawing, &with_graph()));
    let elements: usize = layer_sizes.iter().sum();

    let held = drawing.points()[0][0];
    let mut drag = free_drag(&drawing, held);
    drag.pull(held + Vec2::new(4.0, 4.0));

    let edits = reel
        .advance(Scene::new(&drag.drawing().unwrap(), &with_graph()))
        .len();
    assert!((1..elements / 4).contains(&edits), "{edits}");
}
