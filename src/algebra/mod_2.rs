//! Linear equations modulo 2, by Gauss–Jordan elimination.
//!
//! Each equation in turn picks its first unknown, and is added to all the other equations that have
//! it. A picked unknown thus appears in its own equation alone, and with the unpicked ones set to
//! 0, it equals the right-hand side.
//!
//! ```text
//! x + y = 1     pick x     x + y = 1     pick y     x = 0
//! x     = 0       →            y = 1       →        y = 1
//! ```

/// An equation, and the unknown that appears in no other.
struct Pivot {
    equation: usize,
    unknown: usize,
}

/// A solution modulo 2 of n equations in n unknowns, which must have one. Each row holds the n
/// coefficients of an equation and then its right-hand side.
///
/// ```
/// use pottsknot::algebra::solve_mod_2;
///
/// // x + y = 1 and x = 0.
/// let rows = vec![vec![true, true, true], vec![true, false, false]];
/// assert_eq!(solve_mod_2(rows), [false, true]);
/// ```
pub fn solve_mod_2(mut rows: Vec<Vec<bool>>) -> Vec<bool> {
    let size = rows.len();
    let mut pivots = Vec::new();
    for equation in 0..size {
        let pivot_row = rows[equation].clone();
        let Some(unknown) = pivot_row[..size].iter().position(|&bit| bit) else {
            // The equation follows from earlier ones.
            continue;
        };
        for (other, row) in rows.iter_mut().enumerate() {
            if other != equation && row[unknown] {
                add_row(row, &pivot_row);
            }
        }
        pivots.push(Pivot { equation, unknown });
    }

    let mut solution = vec![false; size];
    for Pivot { equation, unknown } in pivots {
        solution[unknown] = rows[equation][size];
    }
    solution
}

fn add_row(target: &mut [bool], source: &[bool]) {
    for (bit, &other) in target.iter_mut().zip(source) {
        *bit ^= other;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn free_unknowns_are_zero() {
        // y + z = 1 twice over, and 0 = 0.
        let equation = vec![false, true, true, true];
        let rows = vec![equation.clone(), vec![false; 4], equation];
        assert_eq!(solve_mod_2(rows), [false, true, false]);
    }

    #[test]
    fn no_equations_have_the_empty_solution() {
        assert!(solve_mod_2(Vec::new()).is_empty());
    }
}
