//! Torus links: T(p, q) is the closure of the braid (σ₁σ₂…σₚ₋₁)^q, positive if the signs agree.

use super::braid;
use super::input::Input;
use super::notations::{Fit, Notation, Reader};
use super::number::values;
use super::reading::Reading;
use crate::error::{Result, refuse};
use crate::limits;

pub const NOTATION: Notation = Notation {
    name: "a torus link",
    labels: &["torus", "t"],
    fit,
    reader: Reader::Reads(read),
};

/// With a 0 or a 1 it would be trivial, and so hardly what was meant.
fn fit(input: &Input) -> Fit {
    let Some([p, q]) = input.bare_list() else {
        return Fit::No;
    };
    Fit::Remote.when(p.value.abs() > 1 && q.value.abs() > 1)
}

fn read(input: &Input) -> Result<Reading> {
    let [p, q] = values(&input.list()?)[..] else {
        refuse!("A torus link takes two numbers, as in T(3,4).")
    };
    let small = p.abs().min(q.abs());
    let large = p.abs().max(q.abs());
    if large == 0 {
        refuse!("T(0,0) is not a link.");
    }
    // T(p,q) is T(q,p), so it is put on as few strands as it can have.
    let (strands, turns) = if small == 0 {
        (large, 0)
    } else {
        (small, large)
    };
    limits::check_crossings((strands as u128 - 1) * turns as u128)?;
    limits::check_components(strands as u128)?;

    let sign = p.signum() * q.signum();
    let generators = (1..strands).cycle().take(((strands - 1) * turns) as usize);
    let word: Vec<_> = generators.map(|generator| sign * generator).collect();
    let diagram = braid::closure(strands as usize, &word)?;
    Ok(Reading::new(diagram, format!("the torus link T({p},{q})")))
}
