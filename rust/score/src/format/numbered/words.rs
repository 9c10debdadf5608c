//! Breaks a line of numbered notation into words.

/// No note or header is longer, and counts within a word cannot overflow.
const LONGEST_WORD: usize = 1_000;

/// Where a word starts and ends in its line, in characters, and the word without any spaces.
pub(super) type Word = (std::ops::Range<usize>, String);

/// The characters of `line` in their plain forms, up to its comment. Spaces stand in the place of what is only printed.
pub(super) fn plain(line: &str) -> Vec<char> {
    let marks = line.chars().map(plain_form);
    let mut plain = Vec::from_iter(marks.take_while(|&mark| mark != '%'));
    let mut start = 0;
    while start < plain.len() {
        let begins_word = start == 0 || plain[start - 1] == ' ';
        let quoted = |skipped: usize| {
            let mut text = plain[start + skipped..].iter().take(LONGEST_WORD);
            text.position(|&it| it == '"')
                .map_or(0, |end| skipped + end + 1)
        };
        let length = match plain[start..] {
            ['^' | '_', '"', ..] if begins_word => quoted(2),
            ['\\', 'b', 'a', 'r', ' ', '"', ..] => quoted(6),
            ['H', 'a', 'r', 'm', ':', ..] | [':', 'H', 'a', 'r', 'm', ..] => 5,
            ['[', '(', ..] | [')', ']', ..] if begins_word => 2,
            _ => 0,
        };
        plain[start..start + length].fill(' ');
        start += length.max(1);
    }
    plain
}

/// Whether a word that begins so is a run of grace notes that may go on, as in `g[45]` and `[45]g`.
fn is_in_graces(start: &[char]) -> bool {
    matches!(start, ['g', '[', ..] | ['[', ..]) && !start.ends_with(&[']', 'g'])
}

/// Bar lines, ties and brackets need no space around them, and an equals sign may have some. Slurs change nothing.
pub(super) fn words(line: &[char]) -> impl Iterator<Item = Word> {
    let is_gap = |mark: &char| matches!(mark, ' ' | '(' | ')');
    let is_bar = |mark: &char| matches!(mark, '|' | ':');
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + line[end..].iter().position(|mark| !is_gap(mark))?;
        let first = line[start];
        end = start + 1;
        while let Some(next) = line.get(end).filter(|_| end - start < LONGEST_WORD) {
            let last = line[end - 1];
            let is_by_equals = || {
                let mut before = line[start..end].iter().rev().filter(|mark| **mark != ' ');
                before.next() == Some(&'=')
                    || line[end..]
                        .iter()
                        .take(LONGEST_WORD)
                        .find(|mark| **mark != ' ')
                        == Some(&'=')
            };
            let goes_on = match first {
                '|' | ':' => is_bar(next) || (*next == ']' && last == '|'),
                '~' | ']' | '}' => false,
                _ if is_in_graces(&line[start..end]) => {
                    last != ']' || (first == '[' && *next == 'g')
                }
                _ if *next == ' ' => is_by_equals(),
                _ if matches!(last, '[' | '{') => false,
                _ => !is_gap(next) && !is_bar(next) && !matches!(next, '~' | ']' | '}'),
            };
            if !goes_on {
                break;
            }
            end += 1;
        }
        Some((
            start..end,
            line[start..end]
                .iter()
                .filter(|mark| **mark != ' ')
                .collect(),
        ))
    })
}

/// What a Chinese keyboard or a word processor makes of each sign, turned back. One character stays one.
fn plain_form(mark: char) -> char {
    match mark {
        '！'..='～' => char::from((u32::from(mark) - u32::from('！')) as u8 + b'!'),
        '‘' | '’' | '′' | '´' | '`' | '\u{307}' => '\'',
        '“' | '”' | '″' => '"',
        '、' | '\u{323}' => ',',
        '\u{332}' => '_',
        '‐'..='―' | '−' | '─' => '-',
        '。' | '·' | '•' | '・' => '.',
        '│' | '丨' | '‖' => '|',
        '〜' => '~',
        '【' => '[',
        '】' => ']',
        '♯' => '#',
        '♭' => 'b',
        '♩' => '4',
        '♪' => '8',
        '\u{feff}' | '\u{200b}' => ' ',
        _ if mark.is_whitespace() => ' ',
        _ => mark,
    }
}
