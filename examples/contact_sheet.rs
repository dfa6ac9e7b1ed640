//! Prints an SVG sheet of pictures, for judging the layout by eye.
//!
//! `cargo run --example contact_sheet -- [--graph] 3_1 "T(3,4)" @file.pd … > sheet.svg`
//!
//! Each argument is a link in any notation, or `@` and a file that holds one. `--graph` adds a
//! shading and its graph, taking the two shadings in turn. The time of each layout goes to stderr.

use pottsknot::render::{Options, Scene};
use pottsknot::{Drawing, OuterFace, parse_link};
use std::error::Error;
use std::time::Instant;

/// The side of the square that each picture gets, in pixels.
const CELL: usize = 200;

/// The space that a picture leaves free on each side of its square.
const MARGIN: usize = 8;

/// Roughly the sheet's width over its height, to suit a screen.
const ASPECT_RATIO: f64 = 1.5;

fn main() -> Result<(), Box<dyn Error>> {
    let mut links: Vec<_> = std::env::args().skip(1).collect();
    let with_graphs = links.iter().any(|argument| argument == "--graph");
    links.retain(|argument| argument != "--graph");

    let columns = (links.len() as f64 * ASPECT_RATIO).sqrt().ceil() as usize;
    // A sheet of no links has no columns.
    let rows = links.len().div_ceil(columns.max(1));
    let width = columns * CELL;
    let height = rows * CELL;

    println!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}">"#);
    for (index, link) in links.iter().enumerate() {
        let mut options = Options::default();
        if with_graphs {
            options.graph = true;
            options.outer_shaded = Some(OuterFace::BOTH[index % 2].is_shaded());
        }

        let scene = Scene::new(&lay_out(link)?, &options);
        print_cell(&scene, index / columns, index % columns);
    }
    println!("</svg>");
    Ok(())
}

/// The picture of the link that an argument gives. Reports how long it took.
fn lay_out(argument: &str) -> Result<Drawing, Box<dyn Error>> {
    let text = match argument.strip_prefix('@') {
        Some(path) => std::fs::read_to_string(path)?,
        None => argument.to_string(),
    };

    let start = Instant::now();
    let drawing = Drawing::of(&parse_link(&text)?, &|_| ())?;
    eprintln!("{argument:.40}: {:?}", start.elapsed());
    Ok(drawing)
}

/// Prints `scene`, scaled to fit one square of the sheet.
fn print_cell(scene: &Scene, row: usize, column: usize) {
    let x = column * CELL + MARGIN;
    let y = row * CELL + MARGIN;
    let side = CELL - 2 * MARGIN;

    let bounds = scene.bounds();
    let view = format!(
        "{} {} {} {}",
        bounds.x0,
        bounds.y0,
        bounds.width(),
        bounds.height()
    );
    println!(
        r#"<svg x="{x}" y="{y}" width="{side}" height="{side}" viewBox="{view}">{}</svg>"#,
        scene.svg_content()
    );
}
