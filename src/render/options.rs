//! The choices that a caller makes about a picture.

use super::style::Theme;
use crate::shading::OuterFace;

/// The range to which [`Options::weight`] is held: from hairlines to lines that hide the picture.
const LEAST_WEIGHT: f64 = 0.05;
const MOST_WEIGHT: f64 = 50.0;

/// What to show. The default is the strands alone, with arrows, for a light page.
///
/// ```
/// use pottsknot::render::{Options, Scene};
/// use pottsknot::{Drawing, parse_link};
///
/// // The shading that leaves the outer face white, with its signed graph.
/// let options = Options {
///     outer_shaded: Some(false),
///     graph: true,
///     ..Options::default()
/// };
/// let picture = Drawing::of(&parse_link("4_1")?, &|_progress| ())?;
/// let svg = Scene::new(&picture, &options).to_svg();
/// assert_eq!(svg.matches("class=\"edge ").count(), 4);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Options {
    /// Whether the outer face is shaded; none for no shading at all.
    pub outer_shaded: Option<bool>,
    /// Whether to draw the signed graph of the shading.
    pub graph: bool,
    /// Whether to draw the strands and faces; without them the graph stands alone.
    pub diagram: bool,
    /// Whether the graph has numbers on its vertices, and signs on its edges besides their colour
    /// and dashes.
    pub labels: bool,
    /// Whether to write each crossing's type beside it.
    pub types: bool,
    /// Whether strands have arrows.
    pub arrows: bool,
    /// The palette entry of each component; those beyond the list take their own number.
    pub colours: Vec<u8>,
    /// The size of lines and labels, where 1 suits a picture shown at its own size.
    pub weight: f64,
    /// Whether to use the colours for a dark page.
    pub dark: bool,
    /// Whether to add invisible shapes for pointing at faces and crossings.
    pub targets: bool,
    /// The picture's accessible name.
    pub title: String,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            outer_shaded: None,
            graph: false,
            diagram: true,
            labels: true,
            types: false,
            arrows: true,
            colours: Vec::new(),
            weight: 1.0,
            dark: false,
            targets: false,
            title: String::new(),
        }
    }
}

impl Options {
    /// Which shading to show, if any.
    pub(super) fn shading(&self) -> Option<OuterFace> {
        self.outer_shaded.map(OuterFace::shaded_if)
    }

    pub(super) fn theme(&self) -> Theme {
        Theme::dark_if(self.dark)
    }

    /// The weight to draw with, whatever number was given.
    pub(super) fn usable_weight(&self) -> f64 {
        if self.weight.is_finite() {
            self.weight.clamp(LEAST_WEIGHT, MOST_WEIGHT)
        } else {
            1.0
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_number_gives_a_usable_weight() {
        let usable = |weight| {
            Options {
                weight,
                ..Options::default()
            }
            .usable_weight()
        };
        assert_eq!(
            [2.0, -1.0, 1e9].map(usable),
            [2.0, LEAST_WEIGHT, MOST_WEIGHT]
        );
        assert_eq!([f64::NAN, f64::INFINITY].map(usable), [1.0, 1.0]);
    }
}
