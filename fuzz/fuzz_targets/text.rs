//! Any text is read or refused. What is read can be written, read again, computed with and drawn.
#![no_main]

use pottsknot::notation::{PdStyle, write_dt, write_gauss, write_pd};
use pottsknot::{Drawing, GoeritzForm, Shading, parse_link};

libfuzzer_sys::fuzz_target!(|text: &str| {
    match parse_link(text) {
        Err(error) => {
            assert!(!error.message.is_empty());
            assert!(
                error
                    .repair
                    .is_none_or(|repair| parse_link(&repair.text).is_ok())
            );
        }
        Ok(diagram) if diagram.edges() <= 60 => {
            assert_eq!(
                parse_link(&write_gauss(&diagram)).unwrap().code(),
                diagram.code()
            );
            assert_eq!(
                parse_link(&write_dt(&diagram)).unwrap().components(),
                diagram.components()
            );
            let again = parse_link(&write_pd(&diagram, PdStyle::KnotInfo)).unwrap();
            let values = |diagram, outer| {
                GoeritzForm::new(&Shading::new(diagram, outer))
                    .series(1, 8)
                    .unwrap()
            };
            assert_eq!(values(&diagram, false), values(&again, true));
            if diagram.edges() <= 8 {
                Drawing::of(&diagram, &|_| ()).unwrap();
            }
        }
        Ok(_) => {}
    }
});
