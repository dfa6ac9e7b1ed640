//! Disjoint sets.

/// A partition of `0..size` whose classes can be joined.
#[derive(Clone, Debug)]
pub struct Partition(Vec<usize>);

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
