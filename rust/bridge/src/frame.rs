//! Writes what changes with every frame into the direct buffers that Kotlin's `Marks`, `Preview`, `Vitals` and `Vanes` reuse.

use jni::Env;
use jni::objects::JByteBuffer;
use tonebrush_score::Beats;
use tonebrush_stage::{Preview, Vane, Vitals};
use tonebrush_studio::{Shape, ShapeKind};

use crate::convert::Argument;
use crate::failure::Failure;

const FLOATS_PER_MARK: usize = 12;
const BYTES_PER_MARK: usize = FLOATS_PER_MARK * size_of::<f32>();

/// A direct `ByteBuffer`, for the length of the call that passed it.
pub(crate) struct FrameBuffer {
    start: *mut u8,
    length: usize,
}

impl Argument for FrameBuffer {
    type Java<'call> = JByteBuffer<'call>;

    fn from_java(env: &mut Env<'_>, buffer: JByteBuffer<'_>) -> Result<Self, Failure> {
        Ok(Self {
            start: env.get_direct_buffer_address(&buffer)?,
            length: env.get_direct_buffer_capacity(&buffer)?,
        })
    }
}

impl FrameBuffer {
    /// Writes as many as fit of the shapes that `draw` hands over, and returns how many there are. Their
    /// beats count from `origin`, which keeps them exact as floats however far into the piece they lie.
    pub(crate) fn write(mut self, origin: Beats, draw: impl FnOnce(&mut dyn FnMut(Shape))) -> i32 {
        let mut slots = self.bytes().chunks_exact_mut(BYTES_PER_MARK);

        let mut count = 0;
        draw(&mut |Shape {
                       mark, kind, ink, ..
                   }| {
            let floats: [f32; FLOATS_PER_MARK] = [
                (mark.at.beat - origin).0 as f32,
                mark.length.0 as f32,
                mark.at.row as f32,
                mark.loudness as f32,
                mark.instrument as f32,
                if mark.is_corner {
                    -1.0
                } else {
                    mark.name as f32
                },
                mark.is_selected.into(),
                mark.is_sounding.into(),
                mark.is_muted.into(),
                ink as f32,
                (kind == ShapeKind::Drawing).into(),
                (kind == ShapeKind::Crossing).into(),
            ];
            if let Some(slot) = slots.next() {
                slot.copy_from_slice(floats.map(f32::to_ne_bytes).as_flattened());
            }
            count += 1;
        });
        count
    }

    /// Writes the count of the meters and of the trace's steps, then the meters, then the steps.
    pub(crate) fn write_vitals(self, vitals: Option<Vitals>) {
        let Vitals { meters, trace } = vitals.unwrap_or_default();
        let counts = [meters.len() as f32, trace.len() as f32];
        let floats = counts
            .into_iter()
            .chain(meters)
            .chain(trace.into_iter().flatten());
        self.write_floats(floats);
    }

    /// Writes the level, the place of the next pitch or -1, the bits of those that sound, their count, and then the pitches.
    pub(crate) fn write_preview(self, preview: Option<Preview>) {
        let Preview {
            pitches,
            next,
            sounding,
            level,
            ..
        } = preview.unwrap_or_default();
        let next = next.map_or(-1.0, |place| place as f32);
        let head = [level as f32, next, sounding as f32, pitches.len() as f32];
        self.write_floats(head.into_iter().chain(pitches.iter().map(|it| it.0 as f32)));
    }

    /// Writes seven floats for each.
    pub(crate) fn write_vanes(self, vanes: impl IntoIterator<Item = Vane>) {
        let floats = |Vane {
                          is_here,
                          direction,
                          level,
                          height,
                          position: [across, forward],
                          steps,
                      }| {
            [
                is_here.into(),
                direction,
                level,
                height,
                across,
                forward,
                steps as f32,
            ]
        };
        self.write_floats(vanes.into_iter().flat_map(floats));
    }

    fn write_floats(mut self, floats: impl Iterator<Item = f32>) {
        for (slot, float) in self.bytes().chunks_exact_mut(size_of::<f32>()).zip(floats) {
            slot.copy_from_slice(&float.to_ne_bytes());
        }
    }

    /// Lends all of it to `write`.
    pub(crate) fn fill(mut self, write: impl FnOnce(&mut [u8])) {
        write(self.bytes());
    }

    fn bytes(&mut self) -> &mut [u8] {
        // SAFETY: the JVM gave this address and size, and keeps the buffer alive while it is an
        // argument of the running call. Its only other user is the thread that is making that call.
        unsafe { std::slice::from_raw_parts_mut(self.start, self.length) }
    }
}
