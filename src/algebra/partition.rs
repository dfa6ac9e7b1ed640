//! Disjoint sets.

/// A partition of `0..size` whose classes can be joined.
#[derive(Clone, Debug)]
pub struct Partition(Vec<usize>);

impl Partition {
    /// Every element alone.
    pub fn new(size: usize) -> Self {
        Self((0..size).collect())
    }

    /// The least element in the class of `element`.
    pub fn root(&mut self, mut element: usize) -> usize {
        while self.0[element] != element {
            self.0[element] = self.0[self.0[element]];
            element = self.0[element];
        }
        element
    }

    /// Joins two classes, and says whether they were apart.
    pub fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.root(a), self.root(b));
        self.0[a.max(b)] = a.min(b);
        a != b
    }

    /// The class of each element, numbered by least element, and the number of classes.
    pub fn labels(mut self) -> (Vec<usize>, usize) {
        let mut labels = vec![0; self.0.len()];
        let mut count = 0;
        for element in 0..labels.len() {
            let root = self.root(element);
            labels[element] = if root == element { count } else { labels[root] };
            count += usize::from(root == element);
        }
        (labels, count)
    }
}
