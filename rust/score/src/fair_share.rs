//! Shares a limited amount among many that each want some.

/// The most that each of `wishes` may have, if together they are to stay within `total`.
/// The small ones are met in full, and the rest get equal shares. It is at least 1.
pub fn fair_share(mut wishes: Vec<usize>, mut total: usize) -> usize {
    wishes.sort_unstable();
    for (wish, left) in wishes.iter().zip((1..=wishes.len()).rev()) {
        if *wish > total / left {
            return (total / left).max(1);
        }
        total -= wish;
    }
    usize::MAX
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_largest_wishes_are_cut() {
        assert_eq!(fair_share(vec![50, 2, 90, 8], 100), 45);
        assert_eq!(fair_share(vec![50, 2, 40, 8], 100), usize::MAX);
        assert_eq!(fair_share(vec![3; 10], 4), 1);
    }
}
