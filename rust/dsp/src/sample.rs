//! The forms in which a whole recording is kept.

/// A stored sample. Sixteen bits halve the memory of a long recording.
pub trait Sample: Copy {
    /// Its value, of which 1 is full scale.
    fn value(self) -> f32;
}

impl Sample for f32 {
    #[inline(always)]
    fn value(self) -> f32 {
        self
    }
}

impl Sample for i16 {
    #[inline(always)]
    fn value(self) -> f32 {
        f32::from(self) / 32_768.0
    }
}
