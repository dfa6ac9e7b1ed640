//! The classical invariants: Jones, Alexander–Conway, a Seifert matrix and the linking numbers.

mod jones;
mod laurent;
mod seifert;
mod sweep_order;

pub use jones::jones;
pub use laurent::Laurent;
pub use seifert::{Seifert, alexander, conway, special_projection};

use crate::diagram::Diagram;

/// The linking number of each pair of components, with zeros on the diagonal.
pub fn linking_numbers(diagram: &Diagram) -> crate::algebra::SymmetricMatrix {
    let places = diagram.code().places();
    // Each pair is counted where the earlier component passes under the later.
    let crossings = places
        .chunks(2)
        .zip(&diagram.code().signs)
        .map(|(pair, sign)| (pair[0].0, pair[1].0, sign.value()));
    crate::algebra::SymmetricMatrix::from_entries(
        diagram.components(),
        crossings.filter(|(under, over, _)| under < over),
    )
}
