//! Solving with a weighted graph Laplacian.

use crate::algebra::{Pattern, SymmetricMatrix};
use kurbo::Vec2;

/// A sparse LDLᵀ factorisation of a graph's Laplacian, with each node also tied to the ground.
pub struct Laplacian {
    position: Vec<usize>,
    /// For each edge, its place in the factor.
    places: Vec<usize>,
    pattern: Pattern,
    /// Minus the entries of L·D, all of them positive.
    factor: Vec<f64>,
    pivots: Vec<f64>,
}

impl Laplacian {
    pub fn new(size: usize, edges: &[(usize, usize)]) -> Self {
        let mut position = vec![0; size];
        let graph = SymmetricMatrix::from_entries(size, edges.iter().map(|&(i, j)| (i, j, 1)));
        for (k, &node) in graph.order().iter().enumerate() {
            position[node] = k;
        }
        let ends =
            |&(i, j): &(usize, usize)| (position[i].min(position[j]), position[i].max(position[j]));
        let mut lower = vec![Vec::new(); size];
        edges
            .iter()
            .map(ends)
            .for_each(|(column, row)| lower[row].push(column));
        let pattern = Pattern::new(&lower);
        let place = |(column, row): (usize, usize)| {
            pattern.starts[column]
                + pattern.rows[pattern.column(column)].partition_point(|&r| (r as usize) < row)
        };
        let places = edges.iter().map(ends).map(place).collect();
        Self {
            position,
            places,
            factor: vec![0.0; pattern.rows.len()],
            pivots: vec![0.0; size],
            pattern,
        }
    }

    /// Factors the matrix. Pivots are built by sums alone, so a very stiff ground loses no accuracy.
    pub fn factor(&mut self, weights: &[f64], ground: &[f64]) {
        let Self {
            pattern,
            factor,
            pivots,
            ..
        } = self;
        factor.fill(0.0);
        self.places
            .iter()
            .zip(weights)
            .for_each(|(&place, weight)| factor[place] += weight);
        let (mut grounded, mut sums) = (vec![0.0; ground.len()], vec![0.0; ground.len()]);
        self.position
            .iter()
            .zip(ground)
            .for_each(|(&k, &weight)| grounded[k] = weight);
        for k in 0..ground.len() {
            for &(j, place) in &pattern.by_row[k] {
                let (j, place) = (j as usize, place as usize);
                let share = factor[place] / pivots[j];
                grounded[k] += share * grounded[j];
                for below in place + 1..pattern.starts[j + 1] {
                    sums[pattern.rows[below] as usize] += share * factor[below];
                }
            }
            pivots[k] = grounded[k];
            for place in pattern.column(k) {
                factor[place] += std::mem::take(&mut sums[pattern.rows[place] as usize]);
                pivots[k] += factor[place];
            }
        }
    }

    pub fn solve(&self, forces: &[Vec2]) -> Vec<Vec2> {
        let Self {
            pattern,
            factor,
            pivots,
            ..
        } = self;
        let mut x = vec![Vec2::ZERO; forces.len()];
        self.position
            .iter()
            .zip(forces)
            .for_each(|(&k, &force)| x[k] = force);
        for k in 0..x.len() {
            let share = x[k] / pivots[k];
            pattern
                .column(k)
                .for_each(|place| x[pattern.rows[place] as usize] += share * factor[place]);
        }
        for k in (0..x.len()).rev() {
            x[k] = pattern.column(k).fold(x[k], |sum, place| {
                sum + x[pattern.rows[place] as usize] * factor[place]
            }) / pivots[k];
        }
        self.position.iter().map(|&k| x[k]).collect()
    }
}
