//! Any stroke is drawn or refused, and no drag of it changes the link.
#![no_main]

use kurbo::Point;
use pottsknot::diagram::{Crossing, Sign};
use pottsknot::geometry::{Drag, DragOptions};
use pottsknot::{Drawing, GoeritzForm};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let points: Vec<_> = bytes
        .chunks_exact(2)
        .take(24)
        .map(|xy| Point::new(xy[0].into(), xy[1].into()))
        .collect();
    let [grip, pull, strokes @ ..] = &points[..] else {
        return;
    };
    let mut drawing = None;
    for stroke in strokes.split(|point| point.x == 0.0) {
        drawing = Drawing::with_stroke(drawing.as_ref(), stroke, 5.0)
            .ok()
            .or(drawing);
    }
    let Some(drawing) = drawing else { return };
    let values = |drawing: &Drawing| GoeritzForm::of(drawing.diagram()).series(1, 8).unwrap();
    let mut drag = Drag::new(
        &drawing,
        *grip,
        DragOptions {
            under: bytes[0] % 2 == 1,
            ..DragOptions::default()
        },
    );
    drag.pull(*pull);
    assert_eq!(values(&drag.drawing().unwrap()), values(&drawing));
    if let Ok(kinked) = drawing.with_kink(*grip, Sign::Plus) {
        assert_eq!(values(&kinked), values(&drawing));
    }
    if let Ok(smoothed) = drawing.twisted(Crossing(0), 0) {
        assert_eq!(
            values(&smoothed),
            GoeritzForm::of(&drawing.diagram().twisted(Crossing(0), 0).unwrap())
                .series(1, 8)
                .unwrap()
        );
    }
});
