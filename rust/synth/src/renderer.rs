//! Renders a composition block by block, with the voices spread over the threads of rayon's pool.
//!
//! Each voice fills a buffer of its own, and the buffers are added in the order in which the notes
//! left the scheduler. So the result is the same, sample for sample, on any number of threads.

use std::sync::Arc;

use rayon::prelude::*;
use tonebrush_dsp::{Stereo, TICK, Tick};
use tonebrush_score::{Beats, Composition, Drum, Note, NoteId};

use crate::gesture::Gesture;
use crate::kit;
use crate::recorded::Recordings;
use crate::scheduler::Scheduler;
use crate::time::{Frames, SampleRate};
use crate::voice::Voice;

/// Bounds the memory of a file that stacks notes without end. Real music needs a twentieth of it.
pub(crate) const MAX_VOICES: usize = 2_048;
/// Voices rendered side by side before they are added.
const BATCH: usize = 64;

pub(crate) struct Renderer {
    piece: Composition,
    rate: SampleRate,
    recordings: Arc<Recordings>,
    scheduler: Scheduler,
    /// The start of the next block, in both kinds of time.
    now: Frames,
    beat: Beats,
    playing: Vec<Playing>,
    buffers: Vec<Vec<f32>>,
    /// Notes that found all voices taken.
    left_out: usize,
}

impl Renderer {
    /// Starts at `from`, taking up the notes that are held there.
    pub(crate) fn new(
        piece: Composition,
        from: Beats,
        rate: SampleRate,
        recordings: Arc<Recordings>,
    ) -> Self {
        let held = piece
            .notes
            .sounding_in(from..from)
            .filter(|(_, note)| !note.instrument.is_drums());
        let mut held: Vec<(NoteId, Note)> = held.map(|(id, note)| (id, note.clone())).collect();
        held.sort_by_key(|(id, note)| (note.start, *id));

        let mut renderer = Self {
            scheduler: Scheduler::new(piece.notes.clone(), from),
            now: rate.frames_in(piece.tempo.seconds_at(from)),
            beat: from,
            piece,
            rate,
            recordings,
            playing: Vec::new(),
            buffers: vec![Vec::new(); BATCH],
            left_out: 0,
        };
        renderer.start(held);
        renderer
    }

    /// Goes on with an edited piece from the same beat. Notes that were changed fall silent.
    pub(crate) fn follow(&mut self, piece: Composition) {
        for playing in &mut self.playing {
            if piece.notes.get(playing.id) != Some(&playing.note) {
                playing.voice.cut_in(Frames(0));
            }
        }
        self.scheduler = Scheduler::new(piece.notes.clone(), self.beat);
        self.now = self.rate.frames_in(piece.tempo.seconds_at(self.beat));
        self.piece = piece;
    }

    /// Where the next block starts.
    pub(crate) fn beat(&self) -> Beats {
        self.beat
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.playing.is_empty() && self.scheduler.is_finished()
    }

    pub(crate) fn left_out(&self) -> usize {
        self.left_out
    }

    /// Writes the next block. `on_coming` is shown each sound some beats before it is needed.
    pub(crate) fn render(&mut self, block: &mut [Stereo], mut on_coming: impl FnMut(Gesture)) {
        let end = Frames(self.now.0 + (block.len() * TICK) as u64);
        let end_beat = self.piece.tempo.beat_at(self.rate.seconds_of(end));

        self.scheduler.look_past(end_beat, |note| {
            on_coming(Gesture::of(note, &self.piece.tempo))
        });
        let due = std::iter::from_fn(|| {
            self.scheduler
                .pop_before(end_beat)
                .map(|(id, note)| (id, note.clone()))
        });
        let due = due.collect();
        self.start(due);

        block.fill(Stereo::SILENCE);
        let ticks = block.len();
        for batch in self.playing.chunks_mut(BATCH) {
            let jobs = batch.par_iter_mut().zip(&mut self.buffers).with_max_len(1);
            let spans: Vec<_> = jobs
                .map(|(playing, buffer)| playing.render(ticks, buffer))
                .collect();
            for ((playing, buffer), span) in batch.iter().zip(&self.buffers).zip(spans) {
                for (out, mono) in block[span.clone()]
                    .iter_mut()
                    .zip(buffer[span.start * TICK..].chunks(TICK))
                {
                    out.add_placed(mono, playing.voice.pan());
                }
            }
        }
        self.playing.retain(|playing| !playing.is_spent);
        (self.now, self.beat) = (end, end_beat);
    }

    /// Gives voices to `notes`, which are in start order.
    fn start(&mut self, mut notes: Vec<(NoteId, Note)>) {
        let room = MAX_VOICES - self.playing.len();
        self.left_out += notes.len().saturating_sub(room);
        notes.truncate(room);

        let started = notes.into_par_iter().with_max_len(1).map(|(id, note)| {
            let start = self.rate.frames_in(self.piece.tempo.seconds_at(note.start));
            let elapsed = Frames(self.now.0.saturating_sub(start.0));
            let voice = Voice::new(
                Gesture::of(&note, &self.piece.tempo),
                &self.recordings,
                self.rate,
                elapsed,
            );
            let wait = start.0.saturating_sub(self.now.0) as usize;
            Playing {
                id,
                note,
                voice,
                wait,
                overhang: [0.0; TICK],
                is_spent: false,
            }
        });
        for new in started.collect::<Vec<_>>() {
            if let Some(drum) = new.drum() {
                let choked = self
                    .playing
                    .iter_mut()
                    .filter(|old| old.drum().is_some_and(|old| kit::chokes(drum, old)));
                choked.for_each(|old| {
                    old.voice
                        .cut_in(Frames(new.wait.saturating_sub(old.wait) as u64))
                });
            }
            self.playing.push(new);
        }
    }
}

/// A voice, placed to the sample within the blocks.
struct Playing {
    id: NoteId,
    note: Note,
    voice: Voice,
    /// From the start of the next block to the voice's next tick, in frames.
    wait: usize,
    /// What its last tick put into the next block.
    overhang: Tick,
    is_spent: bool,
}

impl Playing {
    fn drum(&self) -> Option<Drum> {
        self.note
            .instrument
            .is_drums()
            .then(|| Drum::for_pitch(self.note.pitch))
    }

    /// Writes a block of `ticks` into `buffer`, and returns which of them it has written.
    fn render(&mut self, ticks: usize, buffer: &mut Vec<f32>) -> std::ops::Range<usize> {
        let (first, offset) = ((self.wait / TICK).min(ticks), self.wait % TICK);
        buffer.resize((ticks + 1) * TICK, 0.0);
        buffer[first * TICK..][..TICK].copy_from_slice(&self.overhang);

        let mut next = first;
        for tick in buffer[first * TICK + offset..]
            .as_chunks_mut()
            .0
            .iter_mut()
            .take(ticks - first)
        {
            if self.voice.is_over() {
                break;
            }
            self.voice.play(tick);
            next += 1;
        }
        buffer[next * TICK + offset..(next + 1) * TICK].fill(0.0);

        self.wait -= first * TICK;
        self.is_spent = next < ticks;
        self.overhang
            .copy_from_slice(&buffer[next * TICK..][..TICK]);
        first..ticks.min(next + 1)
    }
}

#[cfg(test)]
mod tests {
    use tonebrush_dsp::{peak, rms};
    use tonebrush_score::{Edit, History, Pitch, TempoMap};

    use super::*;

    /// At 60 beats a minute, so that a beat is a second.
    fn piece(notes: &[(&str, f64, f64, f64)]) -> Composition {
        let notes = notes.iter().map(|&(id, start, length, key)| {
            Note::new(id, Beats(start), Beats(length), Pitch(key))
        });
        Composition {
            tempo: TempoMap::steady(60.0).unwrap(),
            notes: notes.collect(),
            ..Composition::default()
        }
    }

    fn renderer(piece: &Composition, from: f64) -> Renderer {
        Renderer::new(
            piece.clone(),
            Beats(from),
            SampleRate::USUAL,
            Arc::default(),
        )
    }

    fn left_of(renderer: &mut Renderer, seconds: usize, ticks_per_block: usize) -> Vec<f32> {
        let mut ticks = vec![Stereo::SILENCE; seconds * 750];
        ticks
            .chunks_mut(ticks_per_block)
            .for_each(|block| renderer.render(block, |_| {}));
        ticks.iter().flat_map(|tick| tick.left).collect()
    }

    #[test]
    fn a_note_starts_on_its_very_sample() {
        let early = left_of(
            &mut renderer(&piece(&[("piano", 0.0, 0.3, 60.0)]), 0.0),
            1,
            10,
        );
        let late = left_of(
            &mut renderer(&piece(&[("piano", 1_001.0 / 48_000.0, 0.3, 60.0)]), 0.0),
            1,
            10,
        );
        assert!(peak(&early) > 0.05);
        assert_eq!(peak(&late[..1_001]), 0.0);
        assert_eq!(late[1_001..], early[..48_000 - 1_001]);
    }

    #[test]
    fn the_size_of_the_blocks_changes_no_sample() {
        let piece = piece(&[
            ("violin", 0.0133, 1.0, 70.0),
            ("piano", 0.26666, 0.01, 50.0),
            ("drums", 0.5, 0.1, 38.0),
        ]);
        let [small, large] = [1, 250].map(|ticks| left_of(&mut renderer(&piece, 0.0), 2, ticks));
        assert!(small == large);
    }

    #[test]
    fn starting_inside_a_note_fades_into_the_same_sound() {
        let piece = piece(&[("flute", 0.0, 12.0, 72.0)]);
        let whole = left_of(&mut renderer(&piece, 0.0), 11, 50);
        for second in [1, 10] {
            let joined = left_of(&mut renderer(&piece, second as f64), 1, 50);
            assert!(peak(&joined[..16]) < 0.005);
            assert!((rms(&joined) / rms(&whole[second * 48_000..][..48_000]) - 1.0).abs() < 0.05);
        }
    }

    #[test]
    fn an_edit_silences_a_deleted_note_and_sounds_a_new_one_when_it_is_due() {
        let mut history = History::new(piece(&[("cello", 0.0, 9.0, 48.0)]));
        let mut renderer = renderer(history.composition(), 0.0);
        left_of(&mut renderer, 1, 10);

        let (id, note) = history.composition().notes.iter().next().unwrap();
        history
            .apply(Edit::Note(
                id,
                Some(Note {
                    start: Beats(1.5),
                    ..note.clone()
                }),
            ))
            .unwrap();
        renderer.follow(history.composition().clone());

        let sound = left_of(&mut renderer, 1, 10);
        assert!(
            peak(&sound[..200]) > 0.01,
            "the old note was chopped, not faded"
        );
        assert_eq!(peak(&sound[1_000..24_000]), 0.0);
        assert!(peak(&sound[24_000..]) > 0.05);
    }

    #[test]
    fn closing_the_hi_hat_stops_its_ring() {
        let ring_after = |key: f64| {
            let both = left_of(
                &mut renderer(
                    &piece(&[("drums", 0.0, 0.1, 46.0), ("drums", 0.1, 0.1, key)]),
                    0.0,
                ),
                1,
                10,
            );
            let second = left_of(
                &mut renderer(&piece(&[("drums", 0.1, 0.1, key)]), 0.0),
                1,
                10,
            );
            both[6_000..] != second[6_000..]
        };
        assert!(!ring_after(42.0));
        assert!(ring_after(36.0));
    }

    #[test]
    fn notes_beyond_the_last_voice_are_counted() {
        let mut renderer = renderer(
            &piece(&vec![("piano", 0.0, 0.01, 60.0); MAX_VOICES + 3]),
            0.0,
        );
        renderer.render(&mut [Stereo::SILENCE], |_| {});
        assert_eq!(renderer.left_out(), 3);
    }
}
