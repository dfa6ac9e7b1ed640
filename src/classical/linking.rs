//! The linking numbers of a link's components.

use crate::algebra::SymmetricMatrix;
use crate::diagram::{Crossing, Diagram, Pass};

/// The linking number of each pair of components, with zeros on the diagonal.
///
/// ```
/// use pottsknot::{classical::linking_numbers, parse_link};
///
/// let linking = linking_numbers(&parse_link("T(2,4)")?);
/// assert_eq!(linking.to_dense(), [[0, 2], [2, 0]]);
/// # Ok::<(), pottsknot::LinkError>(())
/// ```
pub fn linking_numbers(diagram: &Diagram) -> SymmetricMatrix {
    let component_of = |pass: Pass| {
        let entry = diagram.code().entry(pass);
        diagram.component_of(diagram.edge_at(entry))
    };

    // A linking number is the sum of the signs where one component passes under the other. Either
    // of the two gives the same sum, so only the earlier is counted.
    let entries = (0..diagram.crossings())
        .map(Crossing)
        .filter_map(|crossing| {
            let lower = component_of(Pass::under(crossing));
            let upper = component_of(Pass::over(crossing));
            (lower < upper).then_some((lower, upper, diagram.sign(crossing).value()))
        });
    SymmetricMatrix::from_entries(diagram.components(), entries)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse_link;

    fn linking(text: &str) -> Vec<Vec<i64>> {
        linking_numbers(&parse_link(text).unwrap()).to_dense()
    }

    #[test]
    fn a_component_does_not_link_itself() {
        assert_eq!(linking("T(2,3)"), [[0]]);
    }

    #[test]
    fn circles_that_only_overlap_are_not_linked() {
        assert_eq!(linking("braid: 1 -1"), [[0, 0], [0, 0]]);
    }

    #[test]
    fn a_full_twist_links_every_pair_once() {
        assert_eq!(linking("T(3,-3)"), [[0, -1, -1], [-1, 0, -1], [-1, -1, 0]]);
    }
}
