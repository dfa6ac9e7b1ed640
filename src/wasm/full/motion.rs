//! Pictures in motion: a drag, or a tidy-up.
//!
//! To replace a whole SVG in every frame would be slow, so a [`Reel`] tells the page only what has
//! changed since the last one.

use crate::error::Result;
use crate::render::{self, Attribute, Edit, Scene};
use crate::wasm::convert::typed;
use crate::wasm::link::Core;
use crate::wasm::picture::{Figure, Style};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// Gives figures whose content is the edits to make since the last, one on each line. One text
/// crosses into JavaScript much faster than many. A line's fields, between tabs, are one of:
///
/// - to add an element: `+`, its number, layer, tag, text, and the names and values of its
///   attributes in turn;
/// - to change one: `=`, its number, and names and values;
/// - to remove one: `-` and its number.
#[wasm_bindgen]
pub struct Reel {
    reel: render::Reel,
    /// How many elements each layer had at the start.
    #[wasm_bindgen(readonly, getter_with_clone)]
    pub layers: Vec<usize>,
}

#[wasm_bindgen]
impl Reel {
    /// Starts from the elements of the link's figure in this style, numbered in their order.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &Core, style: &Style) -> Result<Self> {
        let (reel, layers) = render::Reel::new(link.scene(style)?);
        Ok(Self { reel, layers })
    }

    /// The edits that lead to this link's figure.
    pub fn show(&mut self, link: &Core, style: &Style) -> Result<Ts<Figure>> {
        Ok(self.advance(link.scene(style)?))
    }

    /// The edits that put the strands `part` of the way between two pictures of one diagram.
    pub fn blend(
        &mut self,
        from: &Core,
        to: &Core,
        part: f64,
        style: &Style,
    ) -> Result<Ts<Figure>> {
        let scene = Scene::between(from.picture()?, to.picture()?, part, &style.options)?;
        Ok(self.advance(scene))
    }
}

impl Reel {
    /// The figure whose content is the edits that lead to `scene`.
    fn advance(&mut self, scene: Scene) -> Ts<Figure> {
        let bounds = scene.bounds();
        let mut lines = String::new();
        for edit in self.reel.advance(scene) {
            write_edit(&mut lines, &edit);
        }
        typed(&Figure::new(lines, bounds))
    }
}

/// Adds the line of one edit.
fn write_edit(lines: &mut String, edit: &Edit) {
    match edit {
        Edit::Add {
            element,
            layer,
            tag,
            text,
            attributes,
        } => {
            lines.push_str(&format!("+\t{element}\t{layer}\t{tag}\t{text}"));
            write_attributes(lines, attributes);
        }
        Edit::Set(element, attributes) => {
            lines.push_str(&format!("=\t{element}"));
            write_attributes(lines, attributes);
        }
        Edit::Remove(element) => lines.push_str(&format!("-\t{element}")),
    }
    lines.push('\n');
}

fn write_attributes(lines: &mut String, attributes: &[Attribute]) {
    for (name, value) in attributes {
        lines.extend(["\t", name, "\t", value]);
    }
}
