//! Text as people paste it, reduced to plain symbols that remember where they came from.

use std::ops::Range;

/// A character after normalising, and the index of the original one.
pub type Symbol = (char, u32);

/// A stretch of normalised text.
#[derive(Clone, Copy, Debug)]
pub struct Text<'a>(pub &'a [Symbol]);

const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₋";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

/// What a LaTeX command stands for. Unknown ones stay as words, to be refused as such.
fn command(name: &str) -> &str {
    match name {
        "sigma" => "s",
        "sqcup" | "cup" | "amalg" => "⊔",
        "sharp" => "#",
        "overline" | "bar" => "mirror",
        "lbrace" | "lbrack" | "langle" => "(",
        "rbrace" | "rbrack" | "rangle" => ")",
        "cdot" | "quad" | "qquad" | "left" | "right" | "big" | "Big" | "bigl" | "bigr"
        | "displaystyle" => " ",
        _ => name,
    }
}

/// Undoes typography and markup: Unicode minus signs, spaces and scripts, full-width forms, quotes and LaTeX.
pub fn normalise(source: &str) -> Vec<Symbol> {
    let chars: Vec<char> = source.chars().collect();
    let mut out: Vec<Symbol> = Vec::with_capacity(chars.len());
    let (mut at, mut unwanted_brace) = (0, None);
    while let Some(&c) = chars.get(at) {
        let (start, rest) = (at, &chars[at + 1..]);
        at += 1;
        if c.is_ascii_alphanumeric() || matches!(c, ',' | ' ' | '[' | ']') {
            out.push((c, start as u32));
            continue;
        }
        let mut put = |text: &str| out.extend(text.chars().map(|c| (c, start as u32)));
        let script = |set: &str, c: char| {
            set.chars()
                .position(|own| own == c)
                .map(|k| char::from(b"0123456789-"[k]))
        };
        let scripted = [(SUBSCRIPTS, "_"), (SUPERSCRIPTS, "^")]
            .into_iter()
            .find(|(set, _)| !c.is_ascii() && set.contains(c));
        let plain = match c {
            _ if unwanted_brace == Some(start) => continue,
            '\\' => {
                let name: String = rest
                    .iter()
                    .take(20)
                    .take_while(|c| c.is_ascii_alphabetic())
                    .collect();
                at += name.len();
                let styles = [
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
                if styles.contains(&name.as_str()) && chars.get(at) == Some(&'{') {
                    let mut depth = 0;
                    let closes = |c: &char| {
                        depth += i32::from(*c == '{') - i32::from(*c == '}');
                        depth == 0
                    };
                    unwanted_brace = chars[at..]
                        .iter()
                        .take(200)
                        .position(closes)
                        .map(|k| at + k);
                    at += usize::from(unwanted_brace.is_some());
                } else if name.is_empty()
                    && rest.first().is_some_and(|c| ",;:! \\()[]".contains(*c))
                {
                    at += 1;
                    put(" ");
                } else {
                    put(command(&name));
                }
                continue;
            }
            '\r' if rest.first() == Some(&'\n') => continue,
            '\r' | '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
            '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{1a}' | '$' => {
                continue;
            }
            '"' | '\'' | '`' | '‘' | '’' | '“' | '”' | '&' | '~' | '·' | '⋅' => ' ',
            '\u{2010}'..='\u{2015}' | '−' => '-',
            '\u{ff01}'..='\u{ff5e}' => char::from((c as u32 - 0xfee0) as u8),
            'σ' => 's',
            '♯' => '#',
            '∪' | '∐' | '⨆' => '⊔',
            '⟨' => '(',
            '⟩' => ')',
            _ if c.is_whitespace() => ' ',
            _ => scripted.map_or(c, |(set, mark)| {
                if start == 0 || script(set, chars[start - 1]).is_none() {
                    put(mark);
                }
                script(set, c).unwrap_or(c)
            }),
        };
        out.push((plain, start as u32));
    }
    out
}

impl<'a> Text<'a> {
    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    pub fn chars(self) -> impl Iterator<Item = char> + 'a {
        self.0.iter().map(|symbol| symbol.0)
    }

    pub fn char_at(self, index: usize) -> Option<char> {
        self.0.get(index).map(|symbol| symbol.0)
    }

    pub fn string(self) -> String {
        self.chars().collect()
    }

    /// The start of the text, for quoting in a message.
    pub fn excerpt(self) -> String {
        let shown = self
            .chars()
            .take(40)
            .map(|c| if c.is_control() { ' ' } else { c });
        shown.chain((self.0.len() > 40).then_some('…')).collect()
    }

    /// The characters of the original text that this covers.
    pub fn span(self) -> Range<usize> {
        self.0
            .first()
            .zip(self.0.last())
            .map_or(0..0, |(first, last)| first.1 as usize..last.1 as usize + 1)
    }

    pub fn part(self, range: Range<usize>) -> Self {
        Self(&self.0[range])
    }

    pub fn after(self, count: usize) -> Self {
        Self(&self.0[count..])
    }

    /// What comes before `tail`, which must be an end of this text.
    pub fn before(self, tail: Self) -> Self {
        self.part(0..self.0.len() - tail.0.len())
    }

    /// Without space at the ends, nor the punctuation of a sentence or of empty table cells.
    pub fn trim(self) -> Self {
        let start = self.chars().take_while(|c| " \n,;".contains(*c)).count();
        let end = self
            .0
            .iter()
            .rposition(|symbol| !" \n.,;".contains(symbol.0))
            .map_or(start, |last| last + 1);
        self.part(start..end.max(start))
    }

    /// The leading letters in lower case, and what follows them.
    pub fn word(self) -> (String, Self) {
        let word: String = self
            .chars()
            .take_while(char::is_ascii_alphabetic)
            .map(|c| c.to_ascii_lowercase())
            .collect();
        let rest = self.after(word.len());
        (word, rest)
    }

    pub fn lines(self) -> impl Iterator<Item = Self> {
        self.0.split(|symbol| symbol.0 == '\n').map(Self)
    }

    /// Without comment lines. One that starts with `#` below the link's own text could go on a sum, so it counts
    /// as a comment there only if it holds no digit and is not a well-known name.
    pub fn without_comments(self) -> Vec<Symbol> {
        let mut kept: Vec<Symbol> = Vec::with_capacity(self.0.len());
        let mut begun = false;
        for line in self.lines().map(|line| (line, line.trim())) {
            let (whole, line) = line;
            let remark = || {
                !line.chars().any(|c| c.is_ascii_digit())
                    && line.0.len() > 1
                    && !line.after(1).trim().is_name()
            };
            let comment = match line.char_at(0) {
                Some('%') => true,
                Some('/') => line.char_at(1) == Some('/'),
                Some('#') => !begun || remark(),
                _ => false,
            };
            if !comment {
                begun |= !line.is_empty();
                kept.extend(whole.0);
                kept.push(('\n', whole.span().end as u32));
            }
        }
        kept
    }

    pub fn is_name(self) -> bool {
        super::name::parse(self).is_some()
    }

    /// The first line and the rest, if there is a rest and the first line could be a title: a name, or words
    /// that are not the start of a code.
    pub fn split_title(self) -> Option<(Self, Self)> {
        let first = self.lines().next()?;
        let rest = self.after(first.0.len()).trim();
        let (word, after) = first.word();
        let code = word.len() <= 2
            && !after.is_empty()
            && after.char_at(0).is_some_and(|c| !" ,;:".contains(c));
        let balanced = first
            .chars()
            .map(|c| i32::from("([{".contains(c)) - i32::from(")]}".contains(c)))
            .sum::<i32>()
            == 0;
        let cells = first.0.split(|symbol| " ,;".contains(symbol.0));
        let code = code
            || cells
                .filter(|cell| {
                    !cell.is_empty() && cell.iter().all(|symbol| symbol.0.is_ascii_digit())
                })
                .count()
                > 2;
        let words = first.chars().any(char::is_alphabetic)
            && !first.chars().any(|c| c == '[')
            && balanced
            && !code;
        ((first.trim().is_name() || words) && !rest.is_empty()).then_some((first.trim(), rest))
    }
}
