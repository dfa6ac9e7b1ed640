//! The palette.

/// A colour by its use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    /// Invisible.
    None,
    /// The page.
    Paper,
    /// Text.
    Text,
    /// Shaded faces.
    Shade,
    /// A graph edge with ε = +1.
    Plus,
    /// A graph edge with ε = −1.
    Minus,
    /// A strand, by its place in the palette.
    Strand(u8),
}

/// The number of strand colours.
pub const STRANDS: u8 = 6;

/// A dash and the gap after it, in line widths. Dashes end square, which takes half as long to paint.
pub const DASHES: [f64; 2] = [3.4, 2.2];

impl Ink {
    /// The name, which is also that of the page's CSS variable, and the colour on a light and a dark page.
    fn entry(self) -> (&'static str, [&'static str; 2]) {
        match self {
            Self::None => ("none", ["", ""]),
            Self::Paper => ("paper", ["FFFFFF", "1B1E24"]),
            Self::Text => ("text", ["20242C", "E9E7E1"]),
            Self::Shade => ("shade", ["EBE4D3", "373B44"]),
            Self::Plus => ("plus", ["1D7052", "62CCA0"]),
            Self::Minus => ("minus", ["B0324B", "F58EA1"]),
            Self::Strand(index) => [
                ("strand0", ["24509A", "7FAAF5"]),
                ("strand1", ["C4661A", "F2A65A"]),
                ("strand2", ["7A4BA3", "C39BE8"]),
                ("strand3", ["16839A", "5CCBE0"]),
                ("strand4", ["6E7A1C", "C2CF62"]),
                ("strand5", ["4A4F59", "BFC4CE"]),
            ][usize::from(index % STRANDS)],
        }
    }

    /// The colour's name.
    pub fn name(self) -> &'static str {
        self.entry().0
    }

    /// Six hexadecimal digits; none if invisible.
    pub fn hex(self, dark: bool) -> Option<&'static str> {
        Some(self.entry().1[usize::from(dark)]).filter(|hex| !hex.is_empty())
    }
}
