//! Small diagrams for the unit tests, written so that the numbers of their crossings show.

use super::{Code, Crossing, Diagram, Pass, Sign};

/// The unknot with one positive crossing: a figure of eight with two lobes.
pub const KINK: &str = "O0+ U0+";
/// The positive Hopf link.
pub const HOPF: &str = "O0+ U1+ | U0+ O1+";
/// The right-handed trefoil.
pub const TREFOIL: &str = "O0+ U1+ O2+ U0+ O1+ U2+";

/// Reads components parted by `|`. A pass is `O` or `U`, its crossing's number, and that
/// crossing's sign. A component with no passes is a crossing-free loop.
pub fn code(text: &str) -> Code {
    let mut code = Code::default();
    for component in text.split('|') {
        let mut passes = Vec::new();
        for word in component.split_whitespace() {
            let crossing = Crossing(word[1..word.len() - 1].parse().unwrap());
            if code.signs.len() <= crossing.0 {
                code.signs.resize(crossing.0 + 1, Sign::Plus);
            }
            code.signs[crossing.0] = Sign::of(word.ends_with('+'));
            passes.push(Pass {
                crossing,
                over: word.starts_with('O'),
            });
        }
        code.components.push(passes);
    }
    code
}

/// The diagram of [`code`], which must be valid.
pub fn diagram(text: &str) -> Diagram {
    Diagram::new(code(text)).unwrap()
}
