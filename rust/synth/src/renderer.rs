//! Renders a composition block by block, with the voices spread over the threads of rayon's pool.

mod mixing;
mod playing;
mod route;
mod shedding;
mod voice_limit;

#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;
use tonebrush_dsp::TICK;
use tonebrush_score::{Backing, Beats, Composition, Note, NoteId, Part};

use self::playing::{Buffer, Playing, Strip};
use self::voice_limit::VoiceLimit;
use crate::gesture::Gesture;
use crate::kit::Takes;
use crate::levels::Levels;
use crate::master::Buses;
use crate::orchestra::Orchestra;
use crate::recording_cache::Recordings;
use crate::scheduler::Scheduler;
use crate::time::{Frames, SampleRate};
use crate::track::{Track, TrackVoice};
use crate::voice::Voice;

/// Bounds the memory of a file that stacks notes without end. Real music needs a twentieth of it.
pub(crate) const MAX_VOICES: usize = 2_048;
/// A shorter loop is none. This is some frames long at any tempo and rate.
const SHORTEST_LOOP: Beats = Beats(0.01);

pub(crate) struct Renderer {
    piece: Composition,
    parts: Vec<Part>,
    orchestra: Orchestra,
    rate: SampleRate,
    recordings: Arc<Recordings>,
    scheduler: Scheduler,
    /// The place in the piece up to which voices have been started, in both kinds of time.
    now: Frames,
    beat: Beats,
    looped: Option<Range<Beats>>,
    playing: Vec<Playing>,
    buffers: Vec<Buffer>,
    takes: Takes,
    tracks: Vec<Arc<Track>>,
    /// Each with its place among the piece's backings. One that has been replaced is here until it has faded out.
    track_voices: Vec<(usize, TrackVoice)>,
    /// Notes that found all voices taken.
    left_out: usize,
    voice_limit: Option<VoiceLimit>,
    /// Of the latest block, if there is a limit.
    levels: Levels,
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
            parts: piece.parts(),
            piece,
            orchestra,
            rate,
            recordings,
            looped: None,
            playing: Vec::new(),
            buffers: Vec::new(),
            takes: Takes::default(),
            tracks: Vec::new(),
            track_voices: Vec::new(),
            left_out: 0,
            voice_limit: None,
            levels: Levels::default(),
        };
        renderer.jump_to(from, 0);
        renderer
    }

    /// Goes on with an edited piece from the same beat. Notes that were changed fall silent.
    pub(crate) fn follow(&mut self, piece: Composition) {
        self.parts = piece.parts();
        for playing in &mut self.playing {
            if piece.notes.get(playing.id) != Some(&playing.note) {
                playing.voice.cut_in(Frames(0));
            }
            let instrument = playing.voice.instrument();
            playing.follow(strip_of(&piece, &self.parts, playing.id, instrument));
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

    /// Supplies the recordings that the backings name, in any order.
    pub(crate) fn set_tracks(&mut self, tracks: &[Arc<Track>]) {
        if !self
            .tracks
            .iter()
            .map(Arc::as_ptr)
            .eq(tracks.iter().map(Arc::as_ptr))
        {
            self.tracks = tracks.to_vec();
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
        let is_silent = self.playing.is_empty() && self.track_voices.is_empty();
        is_silent
            && self.scheduler.is_finished()
            && !self
                .voice_limit
                .as_ref()
                .is_some_and(VoiceLimit::has_resting_notes)
            && self.beat >= self.piece.end_of_backings()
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

        let voices = self.playing.len();
        self.mix(block);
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
        // Every lap of a loop has the same takes, or an exported one would have a seam.
        self.takes = Takes::default();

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

        let take_of = |(id, note): &(NoteId, Note)| {
            let part = self
                .piece
                .notes
                .get_tagged(*id)
                .and_then(|(_, tags)| tags.part);
            let is_hit = note.instrument.is_drums();
            if is_hit {
                self.takes.next(part, note.pitch)
            } else {
                0
            }
        };
        let takes = Vec::from_iter(notes.iter().map(take_of));
        let notes = notes.into_par_iter().zip(takes).with_max_len(1);
        let started = notes.map(|((id, note), take)| {
            let (wait, elapsed) = self.wait_and_elapsed(note.start);
            let mut gesture = Gesture::of(&note, &self.piece.tempo, &self.orchestra);
            gesture.take = take;
            let voice = Voice::new(gesture, &self.recordings, self.rate, Frames(elapsed as u64));
            let strip = strip_of(&self.piece, &self.parts, id, voice.instrument());
            Playing::new(id, note, voice, strip, offset + wait)
        });
        for new in started.collect::<Vec<_>>() {
            for old in self
                .playing
                .iter_mut()
                .filter(|old| new.voice.stops(&old.voice))
            {
                old.voice.cut_in(old.delay_until(new.wait));
            }
            self.playing.push(new);
        }
    }

    /// At the frame `offset` of the next block, fades over to the backings as they sound from now on.
    fn join_backing(&mut self, offset: usize) {
        for (_, voice) in &mut self.track_voices {
            voice.cut_in(offset);
        }
        for (place, backing) in self.piece.backings().enumerate() {
            let (wait, elapsed) = self.wait_and_elapsed(backing.start);
            let track = self.tracks.iter().find(|it| *it.id() == backing.audio);
            let voice = track
                .and_then(|it| TrackVoice::new(it, backing, self.rate, offset + wait, elapsed));
            self.track_voices.extend(voice.map(|voice| (place, voice)));
        }
    }

    /// All that decides which of the backings' samples comes when.
    fn backing_layout(&self) -> Vec<(Backing, (usize, usize))> {
        let layout = |backing: &Backing| {
            let plain = Backing {
                channel: Default::default(),
                ..backing.clone()
            };
            (plain, self.wait_and_elapsed(backing.start))
        };
        self.piece.backings().map(layout).collect()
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

/// The strip through which the note `id` is heard, when `instrument` plays it. `parts` are those of `piece`.
fn strip_of(piece: &Composition, parts: &[Part], id: NoteId, instrument: &str) -> Strip {
    let tagged = piece.notes.get_tagged(id);
    let tag = tagged.and_then(|(_, tags)| tags.part);
    Strip {
        channel: piece.heard_in(tag, instrument),
        reverb: piece.reverb_in(tag, instrument) as f32,
        part: tagged.and_then(|(note, tags)| Part::place_of(parts, note, tags)),
    }
}
