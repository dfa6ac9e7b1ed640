//! Drops what is no part of a link from each line: comments, and the prompts of Python, Sage and
//! Mathematica.

use super::name;
use super::text::{Symbol, Text};

/// Prompts, in lower case. The numbered ones, such as `In[1]:=`, are known by their shape.
const PROMPTS: [&str; 7] = [">>>", "sage:", "....:", "...:", "... ", "julia>", "gap>"];

/// Lines that look like comments, but say what kind of file this is.
const HEADERS: [&str; 3] = [
    "link projection",
    "virtual link projection",
    "triangulation",
];

/// Whether there is anything to drop. A code on one line seldom has, and then need not be copied.
pub fn may_have_some(text: Text) -> bool {
    text.chars()
        .any(|c| matches!(c, '#' | '%' | '/' | '>' | ':' | '=' | '.'))
}

/// The text without its comment lines and prompts.
pub fn without(text: Text) -> Vec<Symbol> {
    let mut kept = Vec::with_capacity(text.len());
    let mut code_has_begun = false;
    let mut line_start = 0;
    for line in text.lines() {
        let line_end = line_start + line.len();
        line_start = line_end + 1;

        let content = match after_prompt(line.skip(" ")) {
            // In a program, `#` starts a comment and is never a connected sum.
            Some(statement) => statement.before(statement.run(|c| c != '#')),
            None if is_comment(line.trim(), code_has_begun) => continue,
            None => line,
        };
        code_has_begun |= !content.trim().is_empty();
        kept.extend(content.0);
        kept.extend(text.0.get(line_end));
    }
    kept
}

/// The header's name, if a text starts with one such as `% Link Projection`.
pub fn header(text: Text) -> Option<&'static str> {
    let words = text.strip_prefix("%")?.skip(" ");
    HEADERS
        .into_iter()
        .find(|header| words.strip_prefix(header).is_some())
}

fn after_prompt(line: Text) -> Option<Text> {
    if let Some(rest) = PROMPTS.iter().find_map(|prompt| line.strip_prefix(prompt)) {
        return Some(rest);
    }
    let counter = line.strip_prefix("in").or(line.strip_prefix("out"))?;
    let rest = counter.skip(" ").strip_prefix("[")?.skip("0123456789 ");
    Some(rest.strip_prefix("]")?.skip(":="))
}

/// A `#` below the start of a link could go on a sum, so there it opens a comment only if what
/// follows holds no digit and is not a well-known name.
fn is_comment(line: Text, code_has_begun: bool) -> bool {
    match line.first() {
        Some('%') => header(line).is_none(),
        Some('/') => line.char_at(1) == Some('/'),
        Some('#') if code_has_begun => {
            let remark = line.after(1).trim();
            !remark.is_empty() && !remark.has_digit() && !name::is_name(remark)
        }
        Some('#') => true,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::super::clean::symbols_of;
    use super::*;

    #[test]
    fn comments_and_prompts_go_and_sums_stay() {
        for (source, kept) in [
            ("# 3 crossings\n1 2\n% more\n// more\n# the end", "1 2\n"),
            ("3_1\n# 4_1\n# hopf", "3_1\n# 4_1\n# hopf"),
            (">>> L = f([1,  # trefoil\n...   2])", " L = f([1,  \n  2])"),
            ("In[12]:= a\nOut [12]: b", " a\n b"),
            (
                "% saved today\n% Link Projection\n1",
                "% Link Projection\n1",
            ),
            ("index[1]", "index[1]"),
        ] {
            let symbols = symbols_of(source);
            assert_eq!(Text(&without(Text(&symbols))).string(), kept, "{source}");
        }
    }
}
