//! A moving picture, as the edits that turn each frame's SVG elements into the next's.
//!
//! A drag leaves most shapes where they were, but a Reidemeister move renumbers faces and crossings all through the
//! picture. So shapes are matched by their looks, and are ordered only by layer; their `data-` numbers are not kept up.

use super::svg::Attribute;
use super::{Item, Scene, Shape};

/// A change to one element, which is known by a number that may be used again once it is removed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Makes an element.
    Add {
        /// Its number.
        element: usize,
        /// The layer at whose end it goes.
        layer: usize,
        /// Its SVG tag.
        tag: &'static str,
        /// Its plain text.
        text: String,
        /// Its attributes.
        attributes: Vec<Attribute>,
    },
    /// Sets some attributes of an element.
    Set(usize, Vec<Attribute>),
    /// Removes an element.
    Remove(usize),
}

/// The frame last shown.
#[derive(Clone, Debug)]
pub struct Reel {
    /// What each element shows.
    shown: Vec<Option<Item>>,
    dark: bool,
}

impl Item {
    /// Whether the two differ at most in [`Shape::place`].
    fn resembles(&self, other: &Self) -> bool {
        let same_kind = match (&self.shape, &other.shape) {
            (Shape::Area(_), Shape::Area(_)) => true,
            (Shape::Lines(_, a, x), Shape::Lines(_, b, y)) => (a, x) == (b, y),
            (Shape::Disc(.., a), Shape::Disc(.., b)) => a == b,
            (Shape::Label(_, a, ..), Shape::Label(_, b, ..)) => a == b,
            _ => false,
        };
        same_kind && self.ink == other.ink && self.layer == other.layer
    }
}

impl Reel {
    /// Starts from the elements of [`Scene::svg_content`], numbered in their order. Also says how many each layer has.
    pub fn new(scene: Scene) -> (Self, Vec<usize>) {
        let counts = scene.layers.iter().map(Vec::len).collect();
        (
            Self {
                shown: scene.layers.into_iter().flatten().map(Some).collect(),
                dark: scene.dark,
            },
            counts,
        )
    }

    /// The edits that lead to `scene`, in the order in which to make them.
    pub fn advance(&mut self, scene: Scene) -> Vec<Edit> {
        let mut edits = Vec::new();
        let same_theme = std::mem::replace(&mut self.dark, scene.dark) == scene.dark;
        let mut spare = std::mem::take(&mut self.shown);
        self.shown.resize(spare.len(), None);

        // The search goes on from the last find, since shapes mostly keep their order.
        let mut next = 0;
        let mut claim = |fits: &dyn Fn(&Item) -> bool| {
            let slot = (next..spare.len())
                .chain(0..next)
                .find(|&k| same_theme && spare[k].as_ref().is_some_and(fits))?;
            next = slot + 1;
            Some((slot, spare[slot].take()?))
        };
        let (mut changed, mut new) = (Vec::new(), Vec::new());
        for item in scene.layers.into_iter().flatten() {
            match claim(&|old| {
                old.layer == item.layer && old.ink == item.ink && old.shape == item.shape
            }) {
                Some((slot, _)) => self.shown[slot] = Some(item),
                None => changed.push(item),
            }
        }
        for item in changed {
            match claim(&|old| old.resembles(&item)) {
                Some((slot, old)) => {
                    // A path has one attribute, which is long and has changed; of the others, most stay.
                    let same = if old.shape.tag() == "path" {
                        Vec::new()
                    } else {
                        old.shape.place()
                    };
                    let mut place = item.shape.place();
                    place.retain(|attribute| !same.contains(attribute));
                    edits.push(Edit::Set(slot, place));
                    self.shown[slot] = Some(item);
                }
                None => new.push(item),
            }
        }
        edits.extend(
            (0..spare.len())
                .filter(|&slot| spare[slot].is_some())
                .map(Edit::Remove),
        );

        let mut slot = 0;
        for item in new {
            slot += self.shown[slot..]
                .iter()
                .take_while(|shown| shown.is_some())
                .count();
            edits.push(Edit::Add {
                element: slot,
                layer: item.layer as usize,
                tag: item.shape.tag(),
                text: if let Shape::Label(_, text, ..) = &item.shape {
                    text.clone()
                } else {
                    String::new()
                },
                attributes: item
                    .paint(scene.dark)
                    .into_iter()
                    .chain(item.shape.pen())
                    .chain(item.shape.place())
                    .collect(),
            });
            self.shown.resize(self.shown.len().max(slot + 1), None);
            self.shown[slot] = Some(item);
        }
        edits
    }
}
