//! The order in which a tune's parts are played, as its heading gives it: `AABB`, `A2B2` or `(AB)2C`.

/// A longer order is not followed.
const MOST_LETTERS: usize = 100;

/// The letter of each part in turn. There are none if `plan` is no such order.
pub(super) fn letters_of(plan: &str) -> Vec<char> {
    let (mut letters, mut groups, mut last_start) = (Vec::new(), Vec::new(), 0);
    for sign in plan.chars().take(10 * MOST_LETTERS) {
        match sign {
            _ if letters.len() > MOST_LETTERS => return Vec::new(),
            'A'..='Z' => {
                last_start = letters.len();
                letters.push(sign);
            }
            '(' => groups.push(letters.len()),
            ')' => last_start = groups.pop().unwrap_or(0),
            '1'..='9' => {
                let once = letters.split_off(last_start);
                letters.extend(once.repeat(sign as usize - '0' as usize));
            }
            '.' | ' ' => {}
            _ => return Vec::new(),
        }
    }
    letters
}
