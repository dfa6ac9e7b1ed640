//! Exact linear algebra and arithmetic. Nothing here knows about knots.

mod dense;
mod eliminate;
mod front;
mod inertia;
pub mod modular;
mod partition;
mod pattern;
mod pencil;
mod random;
mod residues;
mod smith;
mod sparse;

pub use dense::{Diagonalised, solve_mod_2};
pub use eliminate::{Block, Splitting, split};
pub use inertia::Inertia;
pub use partition::Partition;
pub use pattern::Pattern;
pub use pencil::pencil_determinant;
pub use random::Random;
pub use smith::invariant_factors;
pub use sparse::SymmetricMatrix;

/// Told, now and then, what fraction of a long job is done.
pub type Progress<'a> = &'a dyn Fn(f64);

/// Sorts by a float key. All sorting goes through here, so that the wasm holds one sorting routine.
pub(crate) fn sorted_by<T: Clone>(items: &[T], key: impl Fn(&T) -> f64) -> Vec<T> {
    order_of(items.iter().map(key).collect())
        .into_iter()
        .map(|index| items[index].clone())
        .collect()
}

/// The indices of `keys` in increasing order of key, ties in their first order.
pub(crate) fn order_of(keys: Vec<f64>) -> Vec<usize> {
    let mut order: Vec<_> = (0..keys.len()).collect();
    order.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
    order
}
