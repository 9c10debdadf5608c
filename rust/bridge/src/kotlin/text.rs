//! Names, comments and lists as ktlint wants them.

/// The longest line that `.editorconfig` allows, less a comment's deepest indent and its marks.
const COMMENT_WIDTH: usize = 125;

/// `is_muted`, `AIR_DRUM` and `air-drum` give `IsMuted` and `AirDrum`.
pub(super) fn pascal_case(name: &str) -> String {
    let capitalised = |word: &str| word[..1].to_uppercase() + &word[1..].to_lowercase();
    name.split(['_', '-']).map(capitalised).collect()
}

pub(super) fn camel_case(name: &str) -> String {
    let pascal = pascal_case(name);
    pascal[..1].to_lowercase() + &pascal[1..]
}

pub(super) fn constant_case(name: &str) -> String {
    name.replace('-', "_").to_uppercase()
}

/// Rust's documentation as a KDoc comment with its line end, or nothing if there is none.
pub(super) fn comment(doc: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in doc.replace("[`", "`").replace("`]", "`").split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < COMMENT_WIDTH => *line += &format!(" {word}"),
            _ => lines.push(word.into()),
        }
    }
    match &lines[..] {
        [] => String::new(),
        [line] => format!("/** {line} */\n"),
        _ => format!("/**\n * {}\n */\n", lines.join("\n * ")),
    }
}

/// Each line of `text` one level further in, with its line end.
pub(super) fn indented(text: &str) -> String {
    let indent = |line: &str| {
        if line.is_empty() {
            "\n".into()
        } else {
            format!("    {line}\n")
        }
    };
    text.lines().map(indent).collect()
}

/// `items` in parentheses, each on a line of its own.
pub(super) fn on_own_lines(items: impl IntoIterator<Item = String>) -> String {
    let lines = items.into_iter().map(|item| indented(&(item + ",")));
    format!("(\n{})", String::from_iter(lines))
}

/// Whole declarations, with an empty line between them.
pub(super) fn paragraphs(declarations: impl IntoIterator<Item = String>) -> String {
    Vec::from_iter(declarations).join("\n")
}
