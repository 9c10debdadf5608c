//! Smoothing and averaging.

/// Moves `value` towards `target` as a first-order low-pass with the time constant `lag` does in `seconds`.
pub(super) fn approach(value: &mut f64, target: f64, seconds: f64, lag: f64) {
    *value += (target - *value) * seconds / (seconds + lag);
}

/// The value that `share` of `values` lie below, or 0 if there are none.
pub(crate) fn quantile(values: impl IntoIterator<Item = f64>, share: f64) -> f64 {
    let mut values: Vec<f64> = values.into_iter().collect();
    let Some(last) = values.len().checked_sub(1) else {
        return 0.0;
    };
    let place = (share * last as f64).round() as usize;
    *values.select_nth_unstable_by(place, f64::total_cmp).1
}

pub(super) fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let add = |(sum, count), value| (sum + value, count + 1.0);
    let (sum, count): (f64, f64) = values.into_iter().fold((0.0, 0.0), add);
    sum / count.max(1.0)
}
