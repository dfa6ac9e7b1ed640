//! The palette.

/// A colour by its use.
///
/// ```
/// use pottsknot::render::Ink;
///
/// assert_eq!(Ink::Paper.hex(false), Some("FFFFFF"));
/// assert_eq!(Ink::None.hex(false), None);
///
/// // The six strand colours repeat.
/// assert_eq!(Ink::Strand(7).name(), "strand1");
/// ```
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

/// The kind of page that a picture is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Theme {
    Light,
    Dark,
}

impl Theme {
    pub fn dark_if(dark: bool) -> Self {
        if dark { Self::Dark } else { Self::Light }
    }
}

/// A visible ink's name, and its colour on each kind of page as six hexadecimal digits.
#[derive(Clone, Copy)]
struct Swatch {
    name: &'static str,
    light: &'static str,
    dark: &'static str,
}

impl Swatch {
    const fn new(name: &'static str, light: &'static str, dark: &'static str) -> Self {
        Self { name, light, dark }
    }
}

const PAPER: Swatch = Swatch::new("paper", "FFFFFF", "1B1E24");
const TEXT: Swatch = Swatch::new("text", "20242C", "E9E7E1");
const SHADE: Swatch = Swatch::new("shade", "EBE4D3", "373B44");
const PLUS: Swatch = Swatch::new("plus", "1D7052", "62CCA0");
const MINUS: Swatch = Swatch::new("minus", "B0324B", "F58EA1");
const STRANDS: [Swatch; 6] = [
    Swatch::new("strand0", "24509A", "7FAAF5"),
    Swatch::new("strand1", "C4661A", "F2A65A"),
    Swatch::new("strand2", "7A4BA3", "C39BE8"),
    Swatch::new("strand3", "16839A", "5CCBE0"),
    Swatch::new("strand4", "6E7A1C", "C2CF62"),
    Swatch::new("strand5", "4A4F59", "BFC4CE"),
];

impl Ink {
    /// The colour's name, which is also that of the page's CSS variable.
    pub fn name(self) -> &'static str {
        self.swatch().map_or("none", |swatch| swatch.name)
    }

    /// Six hexadecimal digits, for a dark page or a light one; none if invisible.
    pub fn hex(self, dark: bool) -> Option<&'static str> {
        self.hex_for(Theme::dark_if(dark))
    }

    /// [`Self::hex`], with the page named.
    pub(super) fn hex_for(self, theme: Theme) -> Option<&'static str> {
        let swatch = self.swatch()?;
        match theme {
            Theme::Light => Some(swatch.light),
            Theme::Dark => Some(swatch.dark),
        }
    }

    /// The ink of a component for which no colour was chosen.
    pub(super) fn of_component(component: usize) -> Self {
        Self::Strand((component % STRANDS.len()) as u8)
    }

    fn swatch(self) -> Option<Swatch> {
        match self {
            Self::None => None,
            Self::Paper => Some(PAPER),
            Self::Text => Some(TEXT),
            Self::Shade => Some(SHADE),
            Self::Plus => Some(PLUS),
            Self::Minus => Some(MINUS),
            Self::Strand(index) => Some(STRANDS[usize::from(index) % STRANDS.len()]),
        }
    }
}
