//! Prints an SVG sheet of pictures, for judging the layout by eye.
//!
//! `cargo run --example contact_sheet -- [--graph] 3_1 "T(3,4)" @file.pd … > sheet.svg`

use pottsknot::render::{Options, Scene};
use pottsknot::{Drawing, parse_link};

const CELL: usize = 200;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (flags, links): (Vec<_>, Vec<_>) = std::env::args()
        .skip(1)
        .partition(|argument| argument == "--graph");
    let columns = (links.len() as f64 * 1.5).sqrt().ceil() as usize;
    let (width, height) = (columns * CELL, links.len().div_ceil(columns.max(1)) * CELL);
    println!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}">"#);
    for (k, link) in links.iter().enumerate() {
        let text = link
            .strip_prefix('@')
            .map_or_else(|| Ok(link.clone()), std::fs::read_to_string)?;
        let start = std::time::Instant::now();
        let drawing = Drawing::of(&parse_link(&text)?, &|_| ())?;
        eprintln!("{link:.40}: {:?}", start.elapsed());
        let graph = !flags.is_empty();
        let scene = Scene::new(
            &drawing,
            &Options {
                outer_shaded: graph.then_some(k % 2 == 1),
                graph,
                ..Options::default()
            },
        );
        let (x, y, b) = (
            k % columns * CELL + 8,
            k / columns * CELL + 8,
            scene.bounds(),
        );
        let view = format!("{} {} {} {}", b.x0, b.y0, b.width(), b.height());
        println!(
            r#"<svg x="{x}" y="{y}" width="184" height="184" viewBox="{view}">{}</svg>"#,
            scene.svg_content()
        );
    }
    println!("</svg>");
    Ok(())
}
