//! Where the non-zero entries of a sparse LDLᵀ factorisation fall.

/// The structure of the lower triangular factor L, by columns, without its diagonal.
#[derive(Clone, Debug)]
pub struct Pattern {
    /// Column `k` has the places `starts[k]..starts[k + 1]`.
    pub starts: Vec<usize>,
    /// The row of each place, increasing within a column.
    pub rows: Vec<u32>,
    /// For each row, the (column, place) of its entries, left to right.
    pub by_row: Vec<Vec<(u32, u32)>>,
    /// The elimination tree.
    pub parent: Vec<Option<usize>>,
}

impl Pattern {
    /// The pattern for a matrix whose row `k` has entries in the earlier columns `lower[k]`.
    pub fn new(lower: &[Vec<usize>]) -> Self {
        let size = lower.len();
        let mut parent = vec![None; size];
        let mut columns = vec![Vec::new(); size];
        let mut visited = vec![usize::MAX; size];
        for (k, earlier) in lower.iter().enumerate() {
            visited[k] = k;
            for &start in earlier {
                let mut column = start;
                while visited[column] != k {
                    visited[column] = k;
                    columns[column].push(k as u32);
                    column = *parent[column].get_or_insert(k);
                }
            }
        }
        let mut pattern = Self {
            starts: vec![0],
            rows: Vec::new(),
            by_row: vec![Vec::new(); size],
            parent,
        };
        for (column, rows) in columns.into_iter().enumerate() {
            for row in rows {
                pattern.by_row[row as usize].push((column as u32, pattern.rows.len() as u32));
                pattern.rows.push(row);
            }
            pattern.starts.push(pattern.rows.len());
        }
        pattern
    }

    /// The places of a column.
    pub fn column(&self, k: usize) -> std::ops::Range<usize> {
        self.starts[k]..self.starts[k + 1]
    }
}
