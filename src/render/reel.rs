//! A moving picture, as the edits that turn each frame's SVG elements into the next's.
//!
//! A drag leaves most shapes where they were, but a Reidemeister move renumbers faces and crossings
//! all through the picture. So the items of a new frame are matched with the old elements by their
//! looks, in two passes, and what is left over on either side is removed or added:
//!
//! | Old element and new item                | Edit                       |
//! |-----------------------------------------|----------------------------|
//! | look exactly alike                      | none                       |
//! | differ only in where they are, and size | [`Edit::Set`]              |
//! | an element with no item                 | [`Edit::Remove`]           |
//! | an item with no element                 | [`Edit::Add`]              |
//!
//! For example, turning off the arrows of a Hopf link gives two removals and nothing else.
//!
//! **Invariant.** After the edits, each layer holds the same elements as in a still picture of the
//! frame. Their order within the layer may differ, and their `data-` numbers are not kept up.

use super::scene::Scene;
use super::shape::{Item, Shape};
use super::style::Theme;
use super::svg::Attribute;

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
///
/// ```
/// use pottsknot::render::{Edit, Options, Reel, Scene};
/// use pottsknot::{Drawing, parse_link};
///
/// let picture = Drawing::of(&parse_link("hopf")?, &|_progress| ())?;
/// let (mut reel, _layer_sizes) = Reel::new(Scene::new(&picture, &Options::default()));
///
/// // Elements 0 and 1 are the strands, and 2 and 3 their arrows.
/// let no_arrows = Options { arrows: false, ..Options::default() };
/// let edits = reel.advance(Scene::new(&picture, &no_arrows));
/// assert_eq!(edits, [Edit::Remove(2), Edit::Remove(3)]);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reel {
    /// What each element shows; none where a number is free.
    shown: Vec<Option<Item>>,
    theme: Theme,
}

impl Reel {
    /// Starts from the elements of [`Scene::svg_content`], numbered in their order. Also says how
    /// many each layer has.
    pub fn new(scene: Scene) -> (Self, Vec<usize>) {
        let layer_sizes = scene.layers.iter().map(Vec::len).collect();
        let shown = scene.layers.into_iter().flatten().map(Some).collect();
        (
            Self {
                shown,
                theme: scene.theme,
            },
            layer_sizes,
        )
    }

    /// The edits that lead to `scene`, in the order in which to make them.
    pub fn advance(&mut self, scene: Scene) -> Vec<Edit> {
        let all_free = vec![None; self.shown.len()];
        let mut spares = Spares {
            items: std::mem::replace(&mut self.shown, all_free),
            next: 0,
        };
        let mut unmatched: Vec<_> = scene.layers.into_iter().flatten().collect();

        let mut edits = Vec::new();
        // Another theme changes every colour, so that no element can be kept.
        if scene.theme == self.theme {
            unmatched = self.keep_unchanged(unmatched, &mut spares);
            unmatched = self.move_similar(unmatched, &mut spares, &mut edits);
        }
        self.theme = scene.theme;

        // Removals come before additions, which may take the numbers that they free.
        for (element, spare) in spares.items.iter().enumerate() {
            if spare.is_some() {
                edits.push(Edit::Remove(element));
            }
        }
        self.add(unmatched, &mut edits);
        edits
    }

    /// Gives each item an old element that looks the same, and returns those that find none.
    fn keep_unchanged(&mut self, items: Vec<Item>, spares: &mut Spares) -> Vec<Item> {
        let mut unmatched = Vec::new();
        for item in items {
            match spares.claim(&|old| old.looks_the_same_as(&item)) {
                Some(claimed) => self.shown[claimed.element] = Some(item),
                None => unmatched.push(item),
            }
        }
        unmatched
    }

    /// Gives each item an old element that can be moved to fit, and returns those that find none.
    fn move_similar(
        &mut self,
        items: Vec<Item>,
        spares: &mut Spares,
        edits: &mut Vec<Edit>,
    ) -> Vec<Item> {
        let mut unmatched = Vec::new();
        for item in items {
            match spares.claim(&|old| old.can_move_to(&item)) {
                Some(Claimed { element, old }) => {
                    edits.push(Edit::Set(
                        element,
                        changed_placement(&old.shape, &item.shape),
                    ));
                    self.shown[element] = Some(item);
                }
                None => unmatched.push(item),
            }
        }
        unmatched
    }

    /// Makes an element for each item, with the lowest number that is free.
    fn add(&mut self, items: Vec<Item>, edits: &mut Vec<Edit>) {
        let mut element = 0;
        for item in items {
            while self.shown.get(element).is_some_and(Option::is_some) {
                element += 1;
            }
            if element == self.shown.len() {
                self.shown.push(None);
            }

            let text = match &item.shape {
                Shape::Label(label) => label.text.clone(),
                _ => String::new(),
            };
            edits.push(Edit::Add {
                element,
                layer: item.layer as usize,
                tag: item.shape.tag(),
                text,
                attributes: item.attributes(self.theme),
            });
            self.shown[element] = Some(item);
        }
    }
}

/// The elements of the last frame that no item of the new one has yet claimed.
struct Spares {
    /// By the elements' numbers.
    items: Vec<Option<Item>>,
    /// Where the next search starts: after the last find, since shapes mostly keep their order.
    next: usize,
}

/// An element of the last frame, and what it showed there.
struct Claimed {
    element: usize,
    old: Item,
}

impl Spares {
    /// Takes an element whose item `fits`, if there is one.
    fn claim(&mut self, fits: &dyn Fn(&Item) -> bool) -> Option<Claimed> {
        for element in (self.next..self.items.len()).chain(0..self.next) {
            if let Some(old) = self.items[element].take_if(|item| fits(item)) {
                self.next = element + 1;
                return Some(Claimed { element, old });
            }
        }
        None
    }
}

impl Item {
    /// Whether the two differ at most in what they stand for.
    fn looks_the_same_as(&self, other: &Self) -> bool {
        self.layer == other.layer && self.ink == other.ink && self.shape == other.shape
    }

    /// Whether their looks differ at most in [`Shape::placement`].
    fn can_move_to(&self, other: &Self) -> bool {
        let same_kind = match (&self.shape, &other.shape) {
            (Shape::Area { .. }, Shape::Area { .. }) => true,
            (Shape::Lines { pen: old, .. }, Shape::Lines { pen: new, .. }) => old == new,
            (Shape::Disc { rim: old, .. }, Shape::Disc { rim: new, .. }) => old == new,
            (Shape::Label(old), Shape::Label(new)) => old.text == new.text,
            _ => false,
        };
        same_kind && self.ink == other.ink && self.layer == other.layer
    }
}

/// The attributes to set so that an element showing `old` shows `new`.
fn changed_placement(old: &Shape, new: &Shape) -> Vec<Attribute> {
    let mut placement = new.placement();
    // A path has one such attribute, which has all but surely changed and is slow to write again.
    if matches!(old, Shape::Disc { .. } | Shape::Label(_)) {
        let before = old.placement();
        placement.retain(|attribute| !before.contains(attribute));
    }
    placement
}

#[cfg(test)]
mod tests {
    use super::super::Options;
    use super::*;

    /// The edits between two scenes of a Hopf link.
    fn edits(before: &Options, after: &Options) -> Vec<Edit> {
        let (mut reel, _) = Reel::new(Scene::of_two_squares(before));
        reel.advance(Scene::of_two_squares(after))
    }

    #[test]
    fn a_disc_that_grows_has_only_its_size_set() {
        let targets = |weight| Options {
            diagram: false,
            targets: true,
            weight,
            ..Options::default()
        };
        let size = vec![("r", "21".to_string()), ("stroke-width", "3".to_string())];
        let wanted = [Edit::Set(0, size.clone()), Edit::Set(1, size)];
        assert_eq!(edits(&targets(1.0), &targets(1.4)), wanted);
    }

    #[test]
    fn another_theme_replaces_every_element_and_uses_the_numbers_again() {
        let edits = edits(
            &Options::default(),
            &Options {
                dark: true,
                ..Options::default()
            },
        );
        assert_eq!(edits.len(), 8);
        assert_eq!(edits[..4], [0, 1, 2, 3].map(Edit::Remove));
        for (number, edit) in edits[4..].iter().enumerate() {
            assert!(matches!(edit, Edit::Add { element, .. } if *element == number));
        }
    }
}
