//! Finds the smallest buffer that an Android device plays without gaps.

const FIRST_BURSTS: i32 = 2;

/// Starts at two bursts, and adds one each time the count of underruns has risen.
pub(crate) struct LatencyTuner {
    frames_per_burst: i32,
    bursts: i32,
    underruns: i32,
}

impl LatencyTuner {
    pub(crate) fn new(frames_per_burst: i32) -> Self {
        Self {
            frames_per_burst,
            bursts: FIRST_BURSTS,
            underruns: 0,
        }
    }

    /// The size to ask for. The device holds it within its capacity.
    pub(crate) fn buffer_frames(&self) -> i32 {
        self.bursts.saturating_mul(self.frames_per_burst)
    }

    /// A new size to ask for, if the stream's count of `underruns` has risen.
    pub(crate) fn after(&mut self, underruns: i32) -> Option<i32> {
        (underruns > std::mem::replace(&mut self.underruns, underruns)).then(|| {
            self.bursts += 1;
            self.buffer_frames()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_buffer_grows_by_a_burst_for_each_rise_in_underruns() {
        let mut tuner = LatencyTuner::new(96);
        assert_eq!(tuner.buffer_frames(), 192);
        assert_eq!(
            [0, 3, 3, 4].map(|underruns| tuner.after(underruns)),
            [None, Some(288), None, Some(384)]
        );
    }
}
