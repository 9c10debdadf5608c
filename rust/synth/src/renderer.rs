//! Renders a composition block by block, with the voices spread over the threads of rayon's pool.
//!
//! Each voice fills a buffer of its own, and the buffers are added in the order in which the notes
//! left the scheduler. So the result is the same, sample for sample, on any number of threads.

mod playing;
mod shedding;
mod voice_limit;

#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;
use tonebrush_dsp::TICK;
use tonebrush_score::{Backing, Beats, Channel, Composition, Note, NoteId};

use self::playing::Playing;
use self::voice_limit::VoiceLimit;
use crate::gesture::Gesture;
use crate::kit;
use crate::master::Buses;
use crate::orchestra::Orchestra;
use crate::recording_cache::Recordings;
use crate::scheduler::Scheduler;
use crate::time::{Frames, SampleRate};
use crate::track::{Track, TrackVoice};
use crate::voice::Voice;

/// Bounds the memory of a file that stacks notes without end. Real music needs a twentieth of it.
pub(crate) const MAX_VOICES: usize = 2_048;
/// Voices rendered side by side before they are added.
const BATCH: usize = 64;
/// A shorter loop is none. This is some frames long at any tempo and rate.
const SHORTEST_LOOP: Beats = Beats(0.01);

pub(crate) struct Renderer {
    piece: Composition,
    orchestra: Orchestra,
    rate: SampleRate,
    recordings: Arc<Recordings>,
    scheduler: Scheduler,
    /// The place in the piece up to which voices have been started, in both kinds of time.
    now: Frames,
    beat: Beats,
    looped: Option<Range<Beats>>,
    playing: Vec<Playing>,
    buffers: Vec<Vec<f32>>,
    track: Option<Arc<Track>>,
    /// All but the last are fading out.
    track_voices: Vec<TrackVoice>,
    /// Notes that found all voices taken.
    left_out: usize,
    voice_limit: Option<VoiceLimit>,
}

impl Renderer {
    /// Starts at `from`, taking up the notes that are held there.
    pub(crate) fn new(
        piece: Composition,
        orchestra: Orchestra,
        from: Beats,
        rate: SampleRate,
        recordings: Arc<Recordings>,
    ) -> Self {
        let mut renderer = Self {
            scheduler: Scheduler::new(piece.notes.clone(), from),
            now: Frames(0),
            beat: from,
            piece,
            orchestra,
            rate,
            recordings,
            looped: None,
            playing: Vec::new(),
            buffers: vec![Vec::new(); BATCH],
            track: None,
            track_voices: Vec::new(),
            left_out: 0,
            voice_limit: None,
        };
        renderer.jump_to(from, 0);
        renderer
    }

    /// Goes on with an edited piece from the same beat. Notes that were changed fall silent.
    pub(crate) fn follow(&mut self, piece: Composition) {
        for playing in &mut self.playing {
            if piece.notes.get(playing.id) != Some(&playing.note) {
                playing.voice.cut_in(Frames(0));
            }
            let channel = channel_of(&piece, playing.id, playing.voice.instrument());
            playing.wanted_pan = playing.voice.pan_in(channel);
        }

        let layout = self.backing_layout();
        self.scheduler = Scheduler::new(piece.notes.clone(), self.beat);
        self.piece = piece;
        self.now = self.frames_at(self.beat);
        if self.backing_layout() != layout {
            self.join_backing(0);
        }
    }

    /// On reaching the end of `span`, it goes on from its start.
    pub(crate) fn set_loop(&mut self, span: Option<Range<Beats>>) {
        self.looped = span.filter(|span| span.end - span.start >= SHORTEST_LOOP);
    }

    /// Changes what plays the notes that have not begun.
    pub(crate) fn set_orchestra(&mut self, orchestra: Orchestra) {
        self.orchestra = orchestra;
    }

    /// Supplies the recording that the backing names.
    pub(crate) fn set_track(&mut self, track: Option<Arc<Track>>) {
        if self.track.as_ref().map(Arc::as_ptr) != track.as_ref().map(Arc::as_ptr) {
            self.track = track;
            self.join_backing(0);
        }
    }

    /// The beat that will be reached after so many frames.
    pub(crate) fn beat_after(&self, frames: usize) -> Beats {
        let mut then = self.now.0 + frames as u64;
        if let Some(lap) = self.lap() {
            let [start, end] = [lap.start, lap.end].map(|beat| self.frames_at(beat).0);
            then = then
                .checked_sub(end)
                .map_or(then, |past| start + past % (end - start));
        }
        self.piece.tempo.beat_at(self.rate.seconds_of(Frames(then)))
    }

    pub(crate) fn is_finished(&self) -> bool {
        let backing = self.piece.backing_span().unwrap_or_default();
        let is_silent = self.playing.is_empty() && self.track_voices.is_empty();
        is_silent
            && self.scheduler.is_finished()
            && !self
                .voice_limit
                .as_ref()
                .is_some_and(VoiceLimit::has_resting_notes)
            && self.beat >= backing.end
            && self.lap().is_none()
    }

    pub(crate) fn left_out(&self) -> usize {
        self.left_out
    }

    /// Writes the next block. `on_coming` is shown each sound some beats before it is needed.
    /// Returns how many voices it took.
    pub(crate) fn render(
        &mut self,
        block: &mut [Buses],
        mut on_coming: impl FnMut(Gesture),
    ) -> usize {
        let (ticks, mut offset) = (block.len(), 0);
        self.bring_back();
        while offset < ticks * TICK {
            offset = self.schedule(offset..ticks * TICK, &mut on_coming);
        }
        self.shed();

        let (voices, is_gauged) = (self.playing.len(), self.voice_limit.is_some());
        block.fill(Buses::SILENCE);
        for batch in self.playing.chunks_mut(BATCH) {
            let jobs = batch.par_iter_mut().zip(&mut self.buffers).with_max_len(1);
            let spans: Vec<_> = jobs
                .map(|(playing, buffer)| playing.render(ticks, buffer))
                .collect();
            for ((playing, buffer), span) in batch.iter_mut().zip(&self.buffers).zip(spans) {
                if is_gauged {
                    playing.gauge(&buffer[span.start * TICK..span.end * TICK]);
                }
                playing.add_to(block, buffer, span);
            }
        }
        self.playing.retain(|playing| !playing.is_spent);

        let channel = self.piece.heard_backing();
        self.track_voices
            .iter_mut()
            .for_each(|voice| voice.add_to(block, channel));
        self.track_voices.retain(|voice| !voice.is_over());
        voices
    }

    /// Starts what falls into `frames` of the next block, or into as many of them as come before
    /// the loop's end. Returns how far it has got.
    fn schedule(&mut self, frames: Range<usize>, on_coming: &mut impl FnMut(Gesture)) -> usize {
        let furthest = Frames(self.now.0 + frames.len() as u64);
        let turning = self.lap().filter(|lap| self.frames_at(lap.end) <= furthest);
        let (end, end_beat) = match &turning {
            Some(lap) => (self.frames_at(lap.end).max(self.now), lap.end),
            None => (
                furthest,
                self.piece.tempo.beat_at(self.rate.seconds_of(furthest)),
            ),
        };

        self.scheduler.look_past(end_beat, |note| {
            on_coming(Gesture::of(note, &self.piece.tempo, &self.orchestra))
        });
        let due = std::iter::from_fn(|| {
            self.scheduler
                .pop_before(end_beat)
                .map(|(id, note)| (id, note.clone()))
        });
        let due = due.collect();
        self.start(due, frames.start);

        let reached = frames.start + (end.0 - self.now.0) as usize;
        (self.now, self.beat) = (end, end_beat);
        if let Some(lap) = turning {
            self.jump_to(lap.start, reached);
        }
        reached
    }

    /// The loop, unless it lies behind.
    fn lap(&self) -> Option<Range<Beats>> {
        self.looped.clone().filter(|span| self.beat < span.end)
    }

    /// At the frame `offset` of the next block, lets go of what sounds and takes up what is held at `beat`.
    fn jump_to(&mut self, beat: Beats, offset: usize) {
        for playing in &mut self.playing {
            playing.voice.let_go_in(playing.delay_until(offset));
            playing.is_of_an_earlier_lap = true;
        }
        self.voice_limit
            .iter_mut()
            .for_each(VoiceLimit::forget_notes);
        self.scheduler = Scheduler::new(self.piece.notes.clone(), beat);
        (self.now, self.beat) = (self.frames_at(beat), beat);

        let held = self
            .piece
            .notes
            .sounding_in(beat..beat)
            .filter(|(_, note)| !self.piece.is_drums(&note.instrument));
        let mut held: Vec<(NoteId, Note)> = held.map(|(id, note)| (id, note.clone())).collect();
        held.sort_by_key(|(id, note)| (note.start, *id));
        self.start(held, offset);
        self.join_backing(offset);
    }

    /// Gives voices to `notes`, which are in start order. Now is the frame `offset` of the next block.
    fn start(&mut self, mut notes: Vec<(NoteId, Note)>, offset: usize) {
        let room = MAX_VOICES - self.playing.len();
        self.left_out += notes.len().saturating_sub(room);
        notes.truncate(room);

        let started = notes.into_par_iter().with_max_len(1).map(|(id, note)| {
            let (wait, elapsed) = self.wait_and_elapsed(note.start);
            let gesture = Gesture::of(&note, &self.piece.tempo, &self.orchestra);
            let channel = channel_of(&self.piece, id, gesture.sound.instrument.id.as_str());
            let voice = Voice::new(
                gesture.through(channel),
                &self.recordings,
                self.rate,
                Frames(elapsed as u64),
            );
            Playing::new(id, note, voice, offset + wait)
        });
        for new in started.collect::<Vec<_>>() {
            if let Some(drum) = new.drum() {
                let choked = self
                    .playing
                    .iter_mut()
                    .filter(|old| old.drum().is_some_and(|old| kit::chokes(drum, old)));
                choked.for_each(|old| old.voice.cut_in(old.delay_until(new.wait)));
            }
            self.playing.push(new);
        }
    }

    /// At the frame `offset` of the next block, fades over to the backing as it sounds from now on.
    fn join_backing(&mut self, offset: usize) {
        self.track_voices
            .iter_mut()
            .for_each(|voice| voice.cut_in(offset));
        let parts = self.track.as_ref().zip(self.piece.backing.as_ref());
        if let Some((track, backing)) =
            parts.filter(|(track, backing)| *track.id() == backing.audio)
        {
            let (wait, elapsed) = self.wait_and_elapsed(backing.start);
            self.track_voices.extend(TrackVoice::new(
                track,
                backing,
                self.rate,
                offset + wait,
                elapsed,
            ));
        }
    }

    /// All that decides which of the backing's samples comes when.
    fn backing_layout(&self) -> Option<(Backing, (usize, usize))> {
        let backing = self.piece.backing.clone()?;
        let timing = self.wait_and_elapsed(backing.start);
        Some((
            Backing {
                channel: Default::default(),
                ..backing
            },
            timing,
        ))
    }

    /// The frames until `beat` and those since it, of which one is 0.
    fn wait_and_elapsed(&self, beat: Beats) -> (usize, usize) {
        let (then, now) = (self.frames_at(beat).0 as usize, self.now.0 as usize);
        (then.saturating_sub(now), now.saturating_sub(then))
    }

    fn frames_at(&self, beat: Beats) -> Frames {
        self.rate.frames_in(self.piece.tempo.seconds_at(beat))
    }
}

/// The channel through which the note `id` is heard, when `instrument` plays it.
fn channel_of(piece: &Composition, id: NoteId, instrument: &str) -> Channel {
    let part = piece.notes.get_tagged(id).and_then(|(_, tags)| tags.part);
    piece.heard_in(part, instrument)
}
