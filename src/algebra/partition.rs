//! Disjoint sets, also known as union–find.
//!
//! Each class is a tree in which every element points to a smaller one. So the root is the least
//! element of its class, whatever the order of the joins. After joining 3 with 4 and then 4 with 1:
//!
//! ```text
//! 0      1 ← 3 ← 4      2
//! ```

/// A partition of `0..size` whose classes can be joined.
///
/// ```
/// use pottsknot::algebra::Partition;
///
/// let mut partition = Partition::new(5);
/// partition.join(3, 4);
/// partition.join(4, 1);
/// assert_eq!(partition.root(4), 1);
/// assert_eq!(partition.labels(), (vec![0, 1, 2, 1, 1], 3));
/// ```
#[derive(Clone, Debug)]
pub struct Partition(
    /// Each element's parent. A root is its own.
    Vec<usize>,
);

/// The classes of a [`Partition`], numbered in the order of their least elements.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Classes {
    /// The class of each element.
    pub of: Vec<usize>,
    /// How many classes there are.
    pub count: usize,
}

impl Partition {
    /// Every element alone.
    pub fn new(size: usize) -> Self {
        Self((0..size).collect())
    }

    /// The least element in the class of `element`.
    pub fn root(&mut self, mut element: usize) -> usize {
        let Self(parent) = self;
        while parent[element] != element {
            // Halving the path on the way keeps the trees shallow.
            let grandparent = parent[parent[element]];
            parent[element] = grandparent;
            element = grandparent;
        }
        element
    }

    /// Joins the classes of two elements, and says whether they were apart.
    pub fn join(&mut self, a: usize, b: usize) -> bool {
        let root_a = self.root(a);
        let root_b = self.root(b);
        let Self(parent) = self;
        parent[root_a.max(root_b)] = root_a.min(root_b);
        root_a != root_b
    }

    /// The class of each element, numbered by least element, and the number of classes.
    pub fn labels(self) -> (Vec<usize>, usize) {
        let classes = self.classes();
        (classes.of, classes.count)
    }

    /// Numbers the classes.
    pub(crate) fn classes(mut self) -> Classes {
        let mut of = vec![0; self.0.len()];
        let mut count = 0;
        for element in 0..of.len() {
            let root = self.root(element);
            if root == element {
                of[element] = count;
                count += 1;
            } else {
                // A root is the least of its class, so it has its number already.
                of[element] = of[root];
            }
        }
        Classes { of, count }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_join_says_whether_it_changed_anything() {
        let mut partition = Partition::new(5);
        assert!(partition.join(3, 4));
        assert!(partition.join(4, 1));
        assert!(!partition.join(1, 3));
        assert!(!partition.join(2, 2));
        assert_eq!(partition.classes().count, 3);
    }

    #[test]
    fn the_root_of_a_long_chain_is_its_least_element() {
        let mut partition = Partition::new(100);
        for element in (1..99).rev() {
            partition.join(element, element + 1);
        }
        assert_eq!(partition.root(99), 1);
        assert_eq!(partition.root(0), 0);
    }

    #[test]
    fn the_empty_set_has_no_classes() {
        assert_eq!(Partition::new(0).classes().count, 0);
    }
}
