//! The sound of the wind scene: for each player five layers, mixed around the room with sends to a hall and an echo.
//!
//! It is steered by [`SoundscapeParameters`]. Each set of them is a whole state and not a change, so it does no
//! harm to miss one. Once made, a soundscape never allocates, and it glides to each new value.

mod air;
mod bounce;
mod events;
mod parameters;
mod player;

use tonebrush_dsp::{Echo, Quad, Reverb, Speakers, TICK};

pub use self::bounce::Bounce;
pub use self::parameters::{
    Fader, GrainSource, Layer, PLAYERS, PlayerParameters, SoundscapeParameters,
};
use self::player::{Buses, Player};
use crate::time::SampleRate;

pub(crate) struct Soundscape {
    players: Box<[Player; PLAYERS]>,
    reverb: Reverb,
    echo: Echo,
    speakers: Speakers,
    /// The ticks for which the hall and the echo may still ring, and for how many they ring after a sound.
    ringing: usize,
    tail: usize,
}

impl Soundscape {
    /// Events that are already counted in `parameters` are not played.
    pub(crate) fn new(
        rate: SampleRate,
        speakers: Speakers,
        parameters: &SoundscapeParameters,
    ) -> Self {
        Self {
            players: Box::new(std::array::from_fn(|slot| {
                Player::new(slot as u32, rate, speakers, &parameters.players[slot])
            })),
            reverb: Reverb::new(rate.hz()),
            echo: Echo::new(rate.hz(), speakers),
            speakers,
            ringing: 0,
            tail: (Echo::TAIL_SECONDS * rate.hz()) as usize / TICK,
        }
    }

    /// The next tick, or `None` for silence, which costs nothing.
    pub(crate) fn play(&mut self, parameters: &SoundscapeParameters) -> Option<Quad> {
        let mut buses = None;
        for (player, wanted) in self.players.iter_mut().zip(&parameters.players) {
            if player.follow(wanted) {
                player.add_to(
                    buses.get_or_insert(Buses::SILENCE),
                    parameters.voice.as_ref(),
                );
            }
        }
        self.ringing = if buses.is_some() {
            self.tail
        } else {
            self.ringing.checked_sub(1)?
        };
        let Buses {
            mut dry,
            hall,
            echo,
        } = buses.unwrap_or(Buses::SILENCE);

        dry.add(&self.echo.process(&echo), 1.0, 1.0);
        let [mut send, rear] = hall.pairs();
        send.add(&rear);
        let mut wet = send;
        self.reverb.process(&mut wet, 1.0);
        // The reverberator adds to its input. Crossed over at the rear, each speaker's neighbours have the other channel.
        let [left, right] = [(wet.left, send.left), (wet.right, send.right)]
            .map(|(sum, input)| std::array::from_fn(|i| sum[i] - input[i]));
        match self.speakers {
            Speakers::Two => dry.add(&Quad([left, right, [0.0; TICK], [0.0; TICK]]), 1.0, 1.0),
            Speakers::Four => dry.add(
                &Quad([left, right, right, left]),
                0.5_f32.sqrt(),
                0.5_f32.sqrt(),
            ),
        }
        Some(dry)
    }
}
