//! What a screen shows of a session.

use tonebrush_score::{Bar, Beats, Pitch};
use tonebrush_sensor::osc::Sender;
use tonebrush_sensor::strap::Strap;

use super::Session;
use super::scenes::can_play;
use crate::music::Music;
use crate::role::Role;
use crate::scene::{Preview, SceneInfo};
use crate::stage::player::Player;
use crate::stage::recorder::Recorder;
use crate::stage::source::Source;
use crate::stage::view::{
    BarView, NearbyStrap, OscState, PlayerId, PlayerView, ProfileView, StageView, Vitals,
};
use crate::take::Played;

const BARS_ON_A_PAGE: u32 = 4;
/// No more fit on a bar's label.
const MOST_CHORDS_IN_A_BAR: usize = 4;

impl Session {
    /// The lowest and highest pitch of [`Self::scene`], for the selected player or else the first without a profile.
    pub(in crate::stage) fn compass(&self) -> Option<[Pitch; 2]> {
        let setup = self.performance.setup();
        let first = Role::shared(0, &setup.preset, &setup.instrument, &setup.music);
        let role = self
            .selected_player()
            .and_then(|it| self.performance.role(it.slot));
        (self.scene().compass)(role.unwrap_or(&first), &setup.music)
    }

    pub(in crate::stage) fn vitals(&self, id: PlayerId, now: f64) -> Option<Vitals> {
        let player = self.player(id)?;
        Some(player.vitals(self.performance.role(player.slot)?.scene(), now))
    }

    pub(in crate::stage) fn preview(&self, id: PlayerId, now: f64) -> Option<Preview> {
        let player = self.player(id)?;
        Some(Preview {
            level: player.level(),
            ..self.performance.preview(player.slot, now)?
        })
    }

    /// What one player has played of late, or with `None` all of them.
    pub(in crate::stage) fn trail(&self, id: Option<PlayerId>, now: f64) -> Vec<Played> {
        let players = self
            .players
            .iter()
            .filter(|it| id.is_none_or(|id| id == it.id));
        players
            .flat_map(|it| self.performance.trails[it.slot].until(now))
            .collect()
    }

    pub(in crate::stage) fn view(&self, now: f64) -> StageView {
        let (setup, recorder) = (self.performance.setup(), self.performance.recorder.as_ref());
        let players = Vec::from_iter(self.players.iter().filter_map(|it| self.view_of(it, now)));
        let is_playing = |strap: &&Strap| self.straps().any(|own| own.address == strap.address);
        let beat = self.performance.beat(now);
        let key = setup.music.key_at(beat);
        StageView {
            scene: self.scene().id().into(),
            offered: SceneInfo::listed()
                .filter(|scene| self.offers(scene))
                .map(|scene| scene.id().into())
                .collect(),
            compass: self.compass(),
            steps: setup.music.steps(),
            instrument: setup.instrument.id.clone(),
            leads_piece: self
                .performance
                .can_lead_piece()
                .then_some(setup.leads_piece),
            is_paused: setup.is_paused,
            count_in: self.performance.count_in(now),
            take_seconds: recorder.map(|it| it.seconds_at(now) as u32),
            take_failure: recorder.and_then(Recorder::failure),
            can_calibrate: players.iter().any(|it| it.can_calibrate),
            guidance: players.iter().find_map(|it| it.guidance),
            players,
            departed: self
                .departed
                .iter()
                .filter(|(_, log)| !log.has_failed())
                .map(|(view, _)| view.clone())
                .collect(),
            is_searching: self.radio_requests().0,
            nearby: self
                .nearby
                .iter()
                .filter(|strap| !is_playing(strap))
                .map(NearbyStrap::of)
                .collect(),
            trouble: self.trouble.clone(),
            osc: OscState {
                listening: None,
                sending: self.sender.as_ref().map(Sender::address),
                dropped: self.refused_messages,
            },
            selected: self.selected_player().map(|it| it.id),
            profiles: self.profile_views(),
            options: setup.options,
            is_playing: self.performance.is_playing(now),
            has_melody: setup.music.melody().is_some(),
            key,
            tonic: key.letter_of(Pitch(key.tonic.into())),
            bars: page_at(beat, &setup.music),
        }
    }

    pub(super) fn view_of(&self, player: &Player, now: f64) -> Option<PlayerView> {
        let music = &self.performance.setup().music;
        let chord = self
            .performance
            .preview(player.slot, now)
            .and_then(|it| it.chord);
        Some(PlayerView {
            chord: chord.map(|it| it.name_in(music.key_at(self.performance.beat(now)))),
            ..player.view(self.performance.role(player.slot)?, music)
        })
    }

    fn profile_views(&self) -> Vec<ProfileView> {
        let views = self.memory.profiles.iter().map(|profile| ProfileView {
            choices: profile.choices.clone(),
            source: Source::from_kept(profile.source.clone()).kind(),
        });
        views.collect()
    }

    fn offers(&self, scene: &SceneInfo) -> bool {
        let preset = match scene == self.scene() {
            true => self.preset(),
            false => scene.built_in_preset(),
        };
        can_play(&Vec::from_iter(&self.players), preset)
    }
}

/// The bars that are shown together with the one at `beat`. A pickup is on the first page.
fn page_at(beat: Beats, music: &Music) -> Vec<BarView> {
    let page = music.bars().at(beat).number.saturating_sub(1) / BARS_ON_A_PAGE;
    let start = match page {
        0 => Beats(0.0),
        _ => music.bars().numbered(page * BARS_ON_A_PAGE + 1).start,
    };
    let bars = music
        .bars()
        .from(start)
        .take_while(|bar| bar.number <= (page + 1) * BARS_ON_A_PAGE);
    bars.map(|bar| bar_view(bar, music)).collect()
}

fn bar_view(bar: Bar, music: &Music) -> BarView {
    let changes = &music.piece().arrangement().chords;
    let next = |&beat: &Beats| {
        changes
            .next_after(beat)
            .filter(|&it| it < bar.end - Beats::HAIR)
    };
    let has_chord =
        |&beat: &Beats| music.piece().chord_at(beat).is_some() || beat < music.piece().notes.end();
    let beats = std::iter::successors(Some(bar.start), next).take(MOST_CHORDS_IN_A_BAR);
    BarView {
        start: bar.start,
        end: bar.end,
        counts: bar.metre.counts_in(bar.length()).ceil() as u32,
        chords: beats
            .filter(has_chord)
            .map(|it| music.chord_at(it).name_in(music.key_at(it)))
            .collect(),
    }
}
