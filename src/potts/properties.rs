//! What sections 7 and 8 of the paper say of the invariant: Seifert's view, and its behaviour under operations.

use super::Identity;
use crate::algebra::{Inertia, SymmetricMatrix};
use crate::classical::{self, Seifert};
use crate::diagram::{Diagram, Tangle};
use crate::error::{Result, refuse};
use crate::gauss_sum::GoeritzForm;
use crate::shading::Shading;
use num_complex::Complex64;
use num_traits::ToPrimitive;

fn value(diagram: &Diagram, n: u64) -> Result<Complex64> {
    Ok(GoeritzForm::of(diagram).invariant(n)?.to_complex())
}

/// For a connected diagram: M = S + Sᵀ in its special projection, (27), D = |Δ(−1)|, and the signature.
/// The right sides come from the Seifert matrix alone.
pub fn seifert_relations(diagram: &Diagram, n: u64) -> Result<Vec<Identity>> {
    if diagram.pieces() > 1 {
        refuse!("A Seifert surface is connected, so this needs a diagram in one piece.");
    }
    let Seifert {
        projection,
        matrix: s,
    } = Seifert::of(diagram)?;
    let plain = Shading::new(&projection, false);
    let special = if plain.edges.iter().all(|edge| edge.kind.bar) {
        plain
    } else {
        Shading::new(&projection, true)
    };
    let sum: Vec<Vec<_>> = (0..s.len())
        .map(|i| (0..s.len()).map(|j| s[i][j] + s[j][i]).collect())
        .collect();
    let (symmetrised, form) = (SymmetricMatrix::from_dense(&sum), GoeritzForm::of(diagram));
    let real = |x: i64| Complex64::from(x as f64);
    let mut entries = special
        .goeritz()
        .to_dense()
        .concat()
        .into_iter()
        .zip(sum.concat())
        .map(|(a, b)| (real(a), real(b)));
    let determinant = form.determinant().to_f64().unwrap_or(f64::NAN);
    Ok(vec![
        Identity::worst("M", &mut entries),
        Identity::new(
            "27",
            value(diagram, n)?,
            GoeritzForm::from_parts(symmetrised.clone(), 0, 1)
                .closed_form()?
                .evaluate(n),
        ),
        Identity::new(
            "D",
            determinant.into(),
            classical::alexander(diagram)?
                .at_root_of_unity(2)
                .norm()
                .into(),
        ),
        Identity::new(
            "signature",
            real(form.signature()),
            real(Inertia::of(&symmetrised, &|_| ()).signature),
        ),
    ])
}

/// The invariant of the mirror image, with `component` reversed, of the union (33) and sum (34) with `other`, and of
/// the mutant at `tangle`: each computed from its own diagram on the left, and predicted on the right.
pub fn operation_relations(
    diagram: &Diagram,
    other: &Diagram,
    component: usize,
    tangle: Option<&Tangle>,
    n: u64,
) -> Result<Vec<Identity>> {
    let (own, reversed) = (value(diagram, n)?, diagram.reversed(component)?);
    let product = own * value(other, n)?;
    // The two shadings' ζ add up to the writhe, and a reversal changes both alike.
    let eighths = (n - 1) % 8 * ((reversed.writhe() - diagram.writhe()) / 2).rem_euclid(8) as u64;
    let mut relations = vec![
        Identity::new("mirror", value(&diagram.mirrored(), n)?, own.conj()),
        Identity::new(
            "reversal",
            value(&reversed, n)?,
            own * Complex64::cis(std::f64::consts::FRAC_PI_4 * eighths as f64),
        ),
        Identity::new(
            "33",
            value(&diagram.union(other)?, n)?,
            product * (n as f64).sqrt(),
        ),
        Identity::new("34", value(&diagram.sum(other)?, n)?, product),
    ];
    if let Some(tangle) = tangle {
        relations.push(Identity::new(
            "mutation",
            value(&diagram.mutant(tangle)?, n)?,
            own,
        ));
    }
    Ok(relations)
}
