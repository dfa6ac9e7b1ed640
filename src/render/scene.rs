//! A picture as layers of shapes, put together from the parts that the options ask for.

use super::options::Options;
use super::shape::{Item, Layer};
use super::source::Source;
use super::style::Theme;
use super::{crossings, faces, graph, strands};
use crate::error::{Result, refuse};
use crate::geometry::{Drawing, polyline};
use crate::shading::Shading;
use kurbo::{Point, Rect};

/// Shapes in the order of painting.
///
/// ```
/// use pottsknot::render::{Options, Scene};
/// use pottsknot::{Drawing, parse_link};
///
/// let picture = Drawing::of(&parse_link("hopf")?, &|_progress| ())?;
/// let scene = Scene::new(&picture, &Options::default());
/// assert!(scene.bounds().contains_rect(picture.bounds()));
/// assert_eq!(scene.to_svg().matches("class=\"strand ").count(), 2);
/// assert!(scene.to_tikz().ends_with("\\end{tikzpicture}\n"));
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Scene {
    /// The items of each [`Layer`], from the bottom up.
    pub(super) layers: [Vec<Item>; Layer::COUNT],
    pub(super) bounds: Rect,
    pub(super) theme: Theme,
    /// As the caller gave it: each writer must make it safe for its own format.
    pub(super) title: String,
}

impl Scene {
    /// The scene of a drawing.
    pub fn new(drawing: &Drawing, options: &Options) -> Self {
        Self::of(&Source::new(drawing, drawing.edge_paths(), options))
    }

    /// A frame of the animation from one picture of a diagram to another, with each edge `part` of
    /// the way. Refuses pictures of different diagrams.
    ///
    /// Strands may pass over each other on the way, so the frame has only strands and shading: no
    /// graph, types or targets.
    pub fn between(from: &Drawing, to: &Drawing, part: f64, options: &Options) -> Result<Self> {
        if from.diagram().code().renumbered() != to.diagram().code().renumbered() {
            refuse!("Only two pictures of one diagram can be blended.");
        }

        let mut paths = Vec::new();
        for (start, end) in from.edge_paths().iter().zip(&to.edge_paths()) {
            paths.push(blended(start, end, part));
        }
        let options = Options {
            graph: false,
            diagram: true,
            types: false,
            targets: false,
            ..options.clone()
        };
        Ok(Self::of(&Source::new(to, paths, &options)))
    }

    /// The box round everything drawn.
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    fn of(source: &Source) -> Self {
        let options = source.options;
        let mut scene = Self {
            layers: Default::default(),
            bounds: source.frame,
            theme: options.theme(),
            title: options.title.clone(),
        };

        if options.diagram {
            strands::draw(&mut scene, source);
        }
        if let Some(outer) = options.shading() {
            let shading = Shading::of(source.drawing.diagram(), outer);
            let regions = faces::regions(source);
            if options.diagram {
                faces::draw(&mut scene, source, outer, &regions);
            }
            if options.graph {
                graph::draw(&mut scene, source, &shading, &regions);
            }
            if options.types {
                crossings::draw_types(&mut scene, source, &shading);
            }
        }
        if options.targets {
            crossings::draw_targets(&mut scene, source);
        }
        scene
    }

    /// Puts `item` on top of its layer.
    pub(super) fn add(&mut self, item: Item) {
        self.layers[item.layer as usize].push(item);
    }

    /// All items, in the order of painting.
    pub(super) fn items(&self) -> impl Iterator<Item = &Item> {
        self.layers.iter().flatten()
    }
}

/// The path `part` of the way from `start` to `end`. Points are paired by their share of the
/// length.
fn blended(start: &[Point], end: &[Point], part: f64) -> Vec<Point> {
    let steps = start.len().max(end.len());
    let start = polyline::divided(start, steps);
    let end = polyline::divided(end, steps);
    start
        .iter()
        .zip(end)
        .map(|(start, end)| start.lerp(end, part))
        .collect()
}

/// Scenes for the tests of every part.
#[cfg(test)]
impl Scene {
    /// The Hopf link as two squares of side 200, which cross at (200, 100) and (100, 200).
    pub(super) fn of_two_squares(options: &Options) -> Self {
        let square = |low: f64, high: f64| {
            [(low, low), (high, low), (high, high), (low, high)]
                .map(Point::from)
                .to_vec()
        };
        let squares = [square(0.0, 200.0), square(100.0, 300.0)];
        let drawing = Drawing::from_polygons(&squares, &|meeting| Ok(meeting.at.x > 150.0));
        Self::new(&drawing.unwrap(), options)
    }

    pub(super) fn layer(&self, layer: Layer) -> &[Item] {
        &self.layers[layer as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::Diagram;

    #[test]
    fn both_shadings_share_a_frame_only_if_they_can_be_pointed_at() {
        let bounds = |outer_shaded, targets| {
            Scene::of_two_squares(&Options {
                outer_shaded,
                targets,
                ..Options::default()
            })
            .bounds()
        };
        let wide = Rect::new(-51.0, -51.0, 351.0, 351.0);
        assert_eq!(bounds(Some(true), false), wide);
        assert_eq!(bounds(Some(false), true), wide);
        assert_eq!(
            bounds(Some(false), false),
            Rect::new(-12.0, -12.0, 312.0, 312.0)
        );
    }

    #[test]
    fn paths_with_unlike_points_are_blended_by_length() {
        let start = [(0.0, 0.0), (6.0, 0.0)].map(Point::from);
        let end = [(0.0, 4.0), (1.0, 4.0), (6.0, 4.0)].map(Point::from);
        let wanted = [(0.0, 1.0), (2.0, 1.0), (4.0, 1.0), (6.0, 1.0)].map(Point::from);
        assert_eq!(blended(&start, &end, 0.25), wanted);
    }

    #[test]
    fn pictures_of_different_diagrams_are_not_blended() {
        let loops = |count| Drawing::of(&Diagram::unlink(count).unwrap(), &|_| ()).unwrap();
        assert!(Scene::between(&loops(1), &loops(1), 0.5, &Options::default()).is_ok());
        assert!(Scene::between(&loops(1), &loops(2), 0.5, &Options::default()).is_err());
    }
}
