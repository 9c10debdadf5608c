//! Keeps a renderer within a number of voices: the quietest fade out, and those that are still held
//! come back when there is room. A renderer that is given no number never comes here.

use super::Renderer;
use super::voice_limit::VoiceLimit;
use crate::time::Frames;

/// Notes come back only into this share of the limit, so that the next new one does not push them out again.
const RETURN_SHARE: f64 = 0.75;

impl Renderer {
    /// From the next block on, no more than so many voices sound.
    pub(crate) fn limit_voices(&mut self, limit: usize) {
        self.voice_limit.get_or_insert_default().limit = limit;
    }

    /// Gives voices to the resting notes that there is room for, at the start of the next block.
    pub(super) fn bring_back(&mut self) {
        let Some(VoiceLimit { limit, resting }) = &mut self.voice_limit else {
            return;
        };
        resting
            .retain(|(id, note)| note.end() > self.beat && self.piece.notes.get(*id) == Some(note));
        let room = ((*limit as f64 * RETURN_SHARE) as usize).saturating_sub(self.playing.len());
        let returning = resting.split_off(resting.len().saturating_sub(room));
        self.start(returning, 0);
    }

    /// Ends the quietest of the voices that would sound in the next block.
    pub(super) fn shed(&mut self) {
        let Some(VoiceLimit { limit, resting }) = &mut self.voice_limit else {
            return;
        };
        let mut sounding = Vec::from_iter(self.playing.iter_mut().filter(|it| !it.voice.is_cut()));
        let excess = sounding.len().saturating_sub(*limit);
        if excess == 0 {
            return;
        }

        sounding.sort_by(|a, b| a.level.total_cmp(&b.level));
        for quiet in &mut sounding[..excess] {
            quiet.voice.cut_in(Frames(0));
            quiet.is_spent = !quiet.has_begun;
            // A note that was let go at the end of a lap lies ahead again, and will start by itself.
            if !self.piece.is_drums(&quiet.note.instrument) && !quiet.is_of_an_earlier_lap {
                resting.push((quiet.id, quiet.note.clone()));
            }
        }
        self.playing.retain(|playing| !playing.is_spent);
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use tonebrush_dsp::peak;
    use tonebrush_score::{Beats, Composition, Pitch};

    use super::super::tests::{left_of, piece, renderer};
    use crate::master::Buses;
    use tonebrush_score::Note;

    const KEYS: [f64; 4] = [45.0, 57.0, 69.0, 81.0];

    /// Four long sines, of which the second and the fourth are the quietest.
    fn chord() -> Composition {
        let notes = KEYS
            .into_iter()
            .zip([0.9, 0.5, 0.8, 0.4])
            .map(|(key, loudness)| Note {
                loudness,
                ..Note::new("sine", Beats(0.0), Beats(9.0), Pitch(key))
            });
        Composition {
            notes: notes.collect(),
            ..piece(&[])
        }
    }

    /// The amplitude of each of the chord's notes, in thousandths, in the last fifth of a second.
    fn levels(sound: &[f32]) -> [i32; 4] {
        KEYS.map(|key| {
            let (mut along_sin, mut along_cos) = (0.0, 0.0);
            for (i, &sample) in sound[sound.len() - 9_600..].iter().enumerate() {
                let (sin, cos) = (TAU * Pitch(key).hertz().0 * i as f64 / 48_000.0).sin_cos();
                along_sin += f64::from(sample) * sin;
                along_cos += f64::from(sample) * cos;
            }
            (along_sin.hypot(along_cos) / 4.8).round() as i32
        })
    }

    fn roughest(sound: &[f32]) -> f32 {
        peak(&Vec::from_iter(
            sound.windows(3).map(|run| run[0] - 2.0 * run[1] + run[2]),
        ))
    }

    #[test]
    fn the_quietest_voices_leave_and_come_back_without_a_click() {
        let mut renderer = renderer(&chord(), 0.0);
        let heard = [99, 2, 99].map(|limit| {
            renderer.limit_voices(limit);
            left_of(&mut renderer, 1, 20)
        });

        let all = levels(&heard[0]);
        assert!(all.iter().all(|&level| level > 5));
        assert_eq!(levels(&heard[1]), [all[0], 0, all[2], 0]);
        assert_eq!(levels(&heard[2]), all);
        assert!(roughest(&heard.concat()[40_000..]) < 1.3 * roughest(&heard[0][9_600..]));
    }

    #[test]
    fn a_note_that_finds_no_room_is_not_heard_at_all() {
        let mut loudest = chord();
        loudest.notes = loudest
            .notes
            .iter()
            .map(|(_, note)| note.clone())
            .filter(|note| note.loudness > 0.6)
            .collect();
        let mut limited = renderer(&chord(), 0.0);
        limited.limit_voices(2);
        assert!(left_of(&mut limited, 1, 20) == left_of(&mut renderer(&loudest, 0.0), 1, 20));
    }

    #[test]
    fn a_loud_note_that_has_died_away_makes_room_for_a_soft_one() {
        let soft = Note {
            loudness: 0.4,
            ..Note::new("sine", Beats(3.0), Beats(2.0), Pitch(KEYS[1]))
        };
        let mut piece = piece(&[]);
        piece.notes = [
            Note::new("piano", Beats(0.0), Beats(5.0), Pitch(96.0)),
            soft,
        ]
        .into_iter()
        .collect();
        let mut renderer = renderer(&piece, 0.0);
        renderer.limit_voices(1);
        assert!(levels(&left_of(&mut renderer, 4, 20))[1] > 5);
    }

    #[test]
    fn a_piece_is_not_over_while_a_note_rests() {
        let mut piece = piece(&[]);
        let note = |(length, loudness)| Note {
            loudness,
            ..Note::new("sine", Beats(0.0), Beats(length), Pitch(KEYS[0]))
        };
        piece.notes = [(1.0, 0.9), (1.0, 0.9), (4.0, 0.4)]
            .into_iter()
            .map(note)
            .collect();
        let mut renderer = renderer(&piece, 0.0);
        renderer.limit_voices(2);
        while !renderer.is_finished() {
            renderer.render(&mut [Buses::SILENCE; 20], drop);
        }
        assert!((4.0..5.0).contains(&renderer.beat.0));
    }

    #[test]
    fn a_note_that_rests_through_the_end_of_a_lap_comes_back_once() {
        let mut renderer = renderer(&chord(), 0.0);
        renderer.set_loop(Some(Beats(0.0)..Beats(1.5)));
        let heard = [99, 2, 2, 99].map(|limit| {
            renderer.limit_voices(limit);
            left_of(&mut renderer, 1, 20)
        });
        assert_eq!(levels(&heard[3]), levels(&heard[0]));
    }
}
