//! Single moves on two squares, small enough to follow on paper.

use super::*;
use crate::diagram::MoveCounts;

const fn spot(x: i32, y: i32) -> Spot {
    Spot { x, y }
}

/// The corners of the first square that face the second, which is to its right.
const UPPER_RIGHT: NodeId = NodeId(1);
const LOWER_RIGHT: NodeId = NodeId(2);

const OVER: Rules = Rules {
    is_free: false,
    preferred_level: Level::Over,
};

fn square(left: i32, top: i32) -> Vec<Spot> {
    let (right, bottom) = (left + 100, top + 100);
    vec![
        spot(left, top),
        spot(right, top),
        spot(right, bottom),
        spot(left, bottom),
    ]
}

fn rope_of(second: Vec<Spot>, first_over: &[bool], rules: Rules) -> Rope {
    let drawing = Drawing::restore(vec![square(0, 0), second], first_over).unwrap();
    let mut rope = Rope::new(&drawing, rules);
    rope.focus(&[spot(-500, -500), spot(500, 500)]);
    rope
}

fn apart(rules: Rules) -> Rope {
    rope_of(square(150, 0), &[], rules)
}

/// The Hopf link: the first square's lower right corner lies inside the second.
fn clasped(rules: Rules) -> Rope {
    rope_of(square(70, 70), &[true, false], rules)
}

fn first_over(rope: &Rope) -> Vec<bool> {
    rope.drawing().unwrap().diagram().code().first_over()
}

#[test]
fn a_poke_is_a_second_move_at_the_preferred_level() {
    for (preferred_level, is_over) in [(Level::Over, true), (Level::Under, false)] {
        let mut rope = apart(Rules {
            preferred_level,
            ..OVER
        });
        let swept = rope.insert(UPPER_RIGHT, spot(180, 50)).unwrap();
        assert_eq!(
            swept.moves(),
            MoveCounts {
                first: 0,
                second: 1,
                third: 0
            }
        );
        assert_eq!(first_over(&rope), [is_over; 2]);
    }
}

#[test]
fn a_clasp_blocks_unless_the_rope_is_free() {
    let mut rope = clasped(OVER);
    assert_eq!(rope.remove(LOWER_RIGHT).err(), Some(Refusal::Blocked));
    assert_eq!(
        rope.shift(LOWER_RIGHT, spot(60, 61)).err(),
        Some(Refusal::Blocked)
    );
    assert_eq!(
        (rope[LOWER_RIGHT].at, first_over(&rope)),
        (spot(100, 100), vec![true, false])
    );

    let mut rope = clasped(Rules {
        is_free: true,
        ..OVER
    });
    assert!(rope.remove(LOWER_RIGHT).unwrap().is_forced);
    assert_eq!(first_over(&rope), []);
}

#[test]
fn touching_a_strand_or_a_flat_triangle_is_degenerate() {
    for apex in [spot(150, 50), spot(100, 50), spot(200, -100)] {
        assert_eq!(
            apart(OVER).insert(UPPER_RIGHT, apex).err(),
            Some(Refusal::Degenerate)
        );
    }
    let mut rope = apart(OVER);
    rope.remove(UPPER_RIGHT).unwrap();
    assert_eq!(rope.remove(LOWER_RIGHT).err(), Some(Refusal::Degenerate));
}

#[test]
fn a_shifted_vertex_keeps_its_number_and_undo_puts_all_back() {
    let mut rope = apart(OVER);
    let before = rope.drawing().unwrap();
    let mark = rope.mark();
    rope.shift(LOWER_RIGHT, spot(180, 61)).unwrap();
    assert_eq!(
        (rope[LOWER_RIGHT].at, first_over(&rope)),
        (spot(180, 61), vec![true, true])
    );
    rope.undo(&mark);
    assert_eq!(rope.drawing().unwrap().curves(), before.curves());
}
