//! The order in which a tune's parts are played, as its heading gives it: `AABB`, `A2B2` or `(AB)2C`.

/// A longer order is not followed.
const MOST_LETTERS: usize = 100;

/// The letter of each part in turn. There are none if `plan` is no such order.
pub(super) fn letters_of(plan: &str) -> Vec<char> {
    let (mut letters, mut groups, mut last_start) = (Vec::new(), Vec::new(), 0);
    let mut signs = plan.chars().take(10 * MOST_LETTERS).peekable();
    while let Some(sign) = signs.next() {
        match sign {
            _ if letters.len() > MOST_LETTERS => return Vec::new(),
            'A'..='Z' => {
                last_start = letters.len();
                letters.push(sign);
            }
            '(' => groups.push(letters.len()),
            ')' => last_start = groups.pop().unwrap_or(0),
            '1'..='9' => {
                let units = signs.next_if(char::is_ascii_digit);
                let digits = [sign]
                    .into_iter()
                    .chain(units)
                    .filter_map(|it| it.to_digit(10));
                let count = digits.fold(0, |count, digit| 10 * count + digit as usize);
                let once = letters.split_off(last_start);
                letters.extend(once.repeat(count));
            }
            '.' | ' ' => {}
            _ => return Vec::new(),
        }
    }
    letters.truncate(MOST_LETTERS);
    letters
}
