//! Any stored picture is restored or refused. What is restored can be rendered and stored again.
#![no_main]

use pottsknot::geometry::Spot;
use pottsknot::render::{Options, Scene};
use pottsknot::{Drawing, GoeritzForm, Shading};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [scale, over, steps @ ..] = bytes else {
        return;
    };
    // Small numbers meet degenerate cases often, and a few large ones meet the limits.
    let number = |&byte: &u8| {
        if byte as i8 > 100 {
            i32::from(byte - 100) << (scale % 27)
        } else {
            (byte as i8).into()
        }
    };
    let flat: Vec<i32> = steps.iter().map(number).collect();
    let Ok(curves) = Spot::unpack(&flat) else {
        return;
    };
    let flags = |count: usize| {
        (0..count)
            .map(|k| over >> (k % 8) & 1 == 1)
            .collect::<Vec<_>>()
    };
    let Some(drawing) =
        (0..12).find_map(|count| Drawing::restore(curves.clone(), &flags(count)).ok())
    else {
        return;
    };
    assert_eq!(Spot::pack(drawing.curves()), flat);
    let values = [false, true].map(|outer| {
        Scene::new(
            &drawing,
            &Options {
                outer_shaded: Some(outer),
                graph: true,
                types: true,
                ..Options::default()
            },
        )
        .to_svg();
        GoeritzForm::new(&Shading::new(drawing.diagram(), outer))
            .series(1, 6)
            .unwrap()
    });
    assert_eq!(values[0], values[1]);
});
