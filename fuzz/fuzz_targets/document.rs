//! Any stored picture is restored or refused. What is restored can be rendered and stored again,
//! and its two shadings give the same invariant.
//!
//! The input is a byte that scales the large numbers, a byte of over-or-under flags, and then a
//! byte for each number of the packed curves.
#![no_main]

use pottsknot::geometry::Spot;
use pottsknot::render::{Options, Scene};
use pottsknot::{Drawing, GoeritzForm, OuterFace, Shading, Value};

/// A signed byte up to this stands for itself. Small numbers meet degenerate cases often, and the
/// few bytes above are scaled up to meet the limits.
const LARGEST_PLAIN: i32 = 100;

/// The scale is a shift by fewer bits than this, which keeps the largest number within an `i32`.
const SHIFTS: u8 = 27;

/// Pictures with more crossings are passed over. Each count is tried in turn, so a higher bound
/// would slow every run.
const MOST_CROSSINGS: usize = 11;

/// The invariant is compared up to this N.
const LAST_N: u64 = 6;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| check(bytes));

fn check(bytes: &[u8]) {
    let [scale, over_bits, numbers @ ..] = bytes else {
        return;
    };
    let packed: Vec<_> = numbers.iter().map(|&byte| number(byte, *scale)).collect();
    let Some(drawing) = restore(&packed, *over_bits) else {
        return;
    };

    assert_eq!(Spot::pack(drawing.curves()), packed);
    for outer in OuterFace::BOTH {
        assert!(svg(&drawing, outer).starts_with("<svg"));
    }
    assert_eq!(
        values(&drawing, OuterFace::White),
        values(&drawing, OuterFace::Shaded)
    );
}

/// The number that one byte stands for.
fn number(byte: u8, scale: u8) -> i32 {
    let signed = i32::from(byte as i8);
    if signed > LARGEST_PLAIN {
        (signed - LARGEST_PLAIN) << (scale % SHIFTS)
    } else {
        signed
    }
}

/// The picture of the packed curves, unless it is refused. It needs exactly one flag for each
/// crossing, and their number is not known beforehand.
fn restore(packed: &[i32], over_bits: u8) -> Option<Drawing> {
    let curves = Spot::unpack(packed).ok()?;
    let is_over = |crossing: usize| (over_bits >> (crossing % 8)) & 1 == 1;
    (0..=MOST_CROSSINGS).find_map(|crossings| {
        let first_over: Vec<_> = (0..crossings).map(is_over).collect();
        Drawing::restore(curves.clone(), &first_over).ok()
    })
}

/// The picture with a shading, its graph and the types of its crossings.
fn svg(drawing: &Drawing, outer: OuterFace) -> String {
    let options = Options {
        outer_shaded: Some(outer.is_shaded()),
        graph: true,
        types: true,
        ..Options::default()
    };
    Scene::new(drawing, &options).to_svg()
}

fn values(drawing: &Drawing, outer: OuterFace) -> Vec<Value> {
    let form = GoeritzForm::new(&Shading::of(drawing.diagram(), outer));
    form.series(1, LAST_N).unwrap()
}
