//! Undoes typography and markup: Unicode signs and scripts, quotes, LaTeX and HTML.
//!
//! `X₁₅₂₄`, `X_{1524}` and `X<sub>1524</sub>` all come out as an `X`, a `_` and the digits. Only
//! what no notation gives a meaning is dropped. Unknown markup stays, to be refused in its place.

use super::text::Symbol;

const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₋";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const ON_THE_LINE: &str = "0123456789-";

/// LaTeX commands that only set the type of their argument.
const STYLES: [&str; 9] = [
    "mathrm",
    "mathbf",
    "mathit",
    "mathtt",
    "mathsf",
    "text",
    "texttt",
    "textrm",
    "operatorname",
];

/// How far ahead the end of a command's name, and of a style's argument, is sought. Without a bound
/// a text of nothing but commands would take quadratic time.
const LONGEST_COMMAND: usize = 20;
const LONGEST_ARGUMENT: usize = 200;

/// The HTML that pages such as the Knot Atlas's write their codes in.
const HTML: [(&str, &str); 17] = [
    ("<sub>", "_{"),
    ("</sub>", "}"),
    ("<sup>", "^{"),
    ("</sup>", "}"),
    ("<br>", "\n"),
    ("<br/>", "\n"),
    ("<br />", "\n"),
    ("<i>", ""),
    ("</i>", ""),
    ("<math>", ""),
    ("</math>", ""),
    ("<code>", ""),
    ("</code>", ""),
    ("&nbsp;", " "),
    ("&minus;", "-"),
    ("&sigma;", "s"),
    ("&#8722;", "-"),
];

/// The cleaned symbols of a text.
pub fn symbols_of(source: &str) -> Vec<Symbol> {
    let chars: Vec<char> = source.chars().collect();
    let mut cleaner = Cleaner {
        chars: &chars,
        symbols: Vec::with_capacity(chars.len()),
        style_ends: Vec::new(),
    };
    let mut at = 0;
    while let Some(&c) = chars.get(at) {
        // Nearly all of a long code takes this first way.
        if c.is_ascii_alphanumeric() || matches!(c, ',' | ' ' | '[' | ']') {
            let origin = at as u32;
            cleaner.symbols.push(Symbol { char: c, origin });
            at += 1;
        } else {
            at += cleaner.take_special(at);
        }
    }
    cleaner.symbols
}

struct Cleaner<'a> {
    chars: &'a [char],
    symbols: Vec<Symbol>,
    /// Where the arguments of the styles that are open close, innermost last.
    style_ends: Vec<usize>,
}

impl Cleaner<'_> {
    fn put(&mut self, plain: impl IntoIterator<Item = char>, origin: usize) {
        let origin = origin as u32;
        self.symbols
            .extend(plain.into_iter().map(|char| Symbol { char, origin }));
    }

    /// Cleans what starts at `at`, and returns how many characters that took.
    fn take_special(&mut self, at: usize) -> usize {
        let c = self.chars[at];
        if c == '\\' {
            return self.take_command(at);
        }
        if let Some((markup, plain)) = html_at(&self.chars[at..]) {
            self.put(plain.chars(), at);
            return markup.len();
        }

        let starts_crlf = c == '\r' && self.chars.get(at + 1) == Some(&'\n');
        if self.style_ends.last() == Some(&at) {
            self.style_ends.pop();
        } else if !starts_crlf && !self.take_script(at) {
            self.put(plain_form(c), at);
        }
        1
    }

    /// Cleans a raised or lowered digit, if this is one. The first of a run gets its `^` or `_`.
    fn take_script(&mut self, at: usize) -> bool {
        for (set, mark) in [(SUBSCRIPTS, '_'), (SUPERSCRIPTS, '^')] {
            let mut pairs = set.chars().zip(ON_THE_LINE.chars());
            if let Some((_, plain)) = pairs.find(|&(script, _)| script == self.chars[at]) {
                if at == 0 || !set.contains(self.chars[at - 1]) {
                    self.put([mark], at);
                }
                self.put([plain], at);
                return true;
            }
        }
        false
    }

    /// Cleans the LaTeX command whose backslash is at `at`, and returns its length.
    fn take_command(&mut self, at: usize) -> usize {
        let rest = &self.chars[at + 1..];
        let letters = rest.iter().take_while(|c| c.is_ascii_alphabetic());
        let name: String = letters.take(LONGEST_COMMAND).collect();
        let length = 1 + name.len();

        // Spaces such as `\,`, the line break `\\`, and the delimiters of a formula.
        if rest.first().is_some_and(|&c| ",;:! \\()[]".contains(c)) {
            self.put([' '], at);
            return 2;
        }
        if STYLES.contains(&name.as_str())
            && let Some(end) = closing_brace(&self.chars[at + length..])
        {
            self.style_ends.push(at + length + end);
            return length + 1;
        }
        self.put(meaning_of_command(&name).chars(), at);
        length
    }
}

/// The markup at the start of `chars`, with its plain form.
fn html_at(chars: &[char]) -> Option<(&'static str, &'static str)> {
    if !matches!(chars[0], '<' | '&') {
        return None;
    }
    HTML.into_iter().find(|(markup, _)| {
        let start = chars.iter().take(markup.len());
        start.map(char::to_ascii_lowercase).eq(markup.chars())
    })
}

/// The index of the brace that closes the one with which `chars` starts.
fn closing_brace(chars: &[char]) -> Option<usize> {
    if chars.first() != Some(&'{') {
        return None;
    }
    let mut depth = 0;
    chars.iter().take(LONGEST_ARGUMENT).position(|c| {
        match c {
            '{' => depth += 1,
            '}' => depth -= 1,
            _ => {}
        }
        depth == 0
    })
}

fn meaning_of_command(name: &str) -> &str {
    match name {
        "sigma" => "s",
        "sqcup" | "cup" | "amalg" => "⊔",
        "sharp" => "#",
        "ast" => "*",
        "overline" | "bar" => "mirror",
        "lbrace" | "lbrack" | "langle" => "(",
        "rbrace" | "rbrack" | "rangle" => ")",
        "cdot" | "quad" | "qquad" | "displaystyle" => " ",
        "left" | "right" | "big" | "Big" | "bigl" | "bigr" => " ",
        _ => name,
    }
}

/// The plain character for a typographic one; none for one that is invisible.
fn plain_form(c: char) -> Option<char> {
    /// Unicode's full-width forms lie this far above their ASCII ones.
    const FULL_WIDTH: u32 = 0xfee0;

    Some(match c {
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{1a}' | '$' => {
            return None;
        }
        '\r' | '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '"' | '\'' | '`' | '‘' | '’' | '“' | '”' | '&' | '~' | '·' | '⋅' => ' ',
        '\u{2010}'..='\u{2015}' | '−' => '-',
        '\u{ff01}'..='\u{ff5e}' => char::from((c as u32 - FULL_WIDTH) as u8),
        'σ' => 's',
        '♯' => '#',
        '∗' => '*',
        '⁄' | '∕' => '/',
        '∪' | '∐' | '⨆' => '⊔',
        '⟨' => '(',
        '⟩' => ')',
        _ if c.is_whitespace() => ' ',
        _ => c,
    })
}

#[cfg(test)]
mod tests {
    use super::super::text::Text;
    use super::*;

    #[test]
    fn markup_becomes_plain_text() {
        for (source, plain) in [
            ("8²₁₅", "8^2_15"),
            ("σ₁⁻¹", "s_1^-1"),
            ("X<SUB>1,5</sub>&nbsp;&minus;1", "X_{1,5} -1"),
            ("$\\mathrm{P\\text{D}}\\left[\\,\\right]$", "PD [  ]"),
            ("\\mathrm{PD", "mathrm{PD"),
            ("\\{1\\}\\", "{1}"),
            ("\u{feff}５\r\n−1\r", "5\n-1\n"),
            ("<u>+<1", "<u>+<1"),
        ] {
            assert_eq!(Text(&symbols_of(source)).string(), plain, "{source}");
        }
    }

    #[test]
    fn symbols_point_at_their_originals() {
        let origins: Vec<_> = symbols_of("$a₁\\sigma b")
            .iter()
            .map(|s| s.origin)
            .collect();
        assert_eq!(origins, [1, 2, 2, 3, 9, 10]);
    }
}
