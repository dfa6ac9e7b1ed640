//! Orders and sorting.
//!
//! Rust compiles a sorting routine afresh for each type and comparison. Sorting through
//! [`order_of`], which is not generic, keeps the wasm down to one copy.

/// The indices of `keys` in increasing order of key, ties in their first order.
pub(crate) fn order_of(keys: Vec<f64>) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
    order
}

/// The items in increasing order of key, ties in their first order.
pub(crate) fn sorted_by<T: Clone>(items: &[T], key: impl Fn(&T) -> f64) -> Vec<T> {
    let keys = items.iter().map(key).collect();
    order_of(keys)
        .into_iter()
        .map(|index| items[index].clone())
        .collect()
}

/// Where each number stands in `order`, a permutation of `0..order.len()`.
pub(crate) fn positions_in(order: &[usize]) -> Vec<usize> {
    let mut positions = vec![0; order.len()];
    for (position, &number) in order.iter().enumerate() {
        positions[number] = position;
    }
    positions
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ties_keep_their_order() {
        let words = sorted_by(&["ccc", "b", "aaa", "a"], |word| word.len() as f64);
        assert_eq!(words, ["b", "a", "ccc", "aaa"]);
    }

    #[test]
    fn keys_need_not_be_finite() {
        let keys = vec![f64::INFINITY, 0.0, f64::NEG_INFINITY, -1.5];
        assert_eq!(order_of(keys), [2, 3, 1, 0]);
    }

    #[test]
    fn positions_invert_an_order() {
        assert_eq!(positions_in(&[2, 0, 1]), [1, 2, 0]);
    }
}
