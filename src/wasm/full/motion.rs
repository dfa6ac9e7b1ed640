//! Pictures in motion: a drag, or a tidy-up.

use crate::error::Result;
use crate::render::{self, Edit, Scene};
use crate::wasm::convert::typed;
use crate::wasm::link::Core;
use crate::wasm::picture::{Figure, Style};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// Gives figures whose content is the edits to make since the last, one on each line. One text crosses into
/// JavaScript much faster than many. Its fields, between tabs, are one of:
///
/// - `+`, element, layer, tag, text, and the names and values of attributes in turn;
/// - `=`, element, and names and values;
/// - `-`, element.
#[wasm_bindgen]
pub struct Reel {
    reel: render::Reel,
    /// How many elements each layer had at the start.
    #[wasm_bindgen(readonly, getter_with_clone)]
    pub layers: Vec<usize>,
}

#[wasm_bindgen]
impl Reel {
    /// Starts from the elements of the link's figure in this style.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &Core, style: &Style) -> Result<Self> {
        let (reel, layers) = render::Reel::new(Scene::new(link.picture()?, &style.options));
        Ok(Self { reel, layers })
    }

    pub fn show(&mut self, link: &Core, style: &Style) -> Result<Ts<Figure>> {
        Ok(self.advance(Scene::new(link.picture()?, &style.options)))
    }

    /// The strands `part` of the way between two pictures of one diagram.
    pub fn blend(
        &mut self,
        from: &Core,
        to: &Core,
        part: f64,
        style: &Style,
    ) -> Result<Ts<Figure>> {
        Ok(self.advance(Scene::between(
            from.picture()?,
            to.picture()?,
            part,
            &style.options,
        )?))
    }

    fn advance(&mut self, scene: Scene) -> Ts<Figure> {
        let (bounds, mut lines) = (scene.bounds(), String::new());
        for edit in self.reel.advance(scene) {
            let (head, attributes) = match edit {
                Edit::Add {
                    element,
                    layer,
                    tag,
                    text,
                    attributes,
                } => (format!("+\t{element}\t{layer}\t{tag}\t{text}"), attributes),
                Edit::Set(element, attributes) => (format!("=\t{element}"), attributes),
                Edit::Remove(element) => (format!("-\t{element}"), Vec::new()),
            };
            lines.push_str(&head);
            lines.extend(
                attributes
                    .iter()
                    .flat_map(|(name, value)| ["\t", name, "\t", value]),
            );
            lines.push('\n');
        }
        typed(&Figure::new(lines, bounds))
    }
}
