//! The Perform screen: its players, their sources, and the piece that they play over.

use std::path::Path;

use tonebrush_score::Beats;
use tonebrush_sensor::{Kind, Stream};
use tonebrush_stage::{Adjustments, Choices, Knobs, Options, PlayerId, SceneInfo};
use tonebrush_studio::{Kept, PresetCard, Shape, SignalAnswers, SignalQuestion, StageUpdate};

use crate::context::WithBluetooth;
use crate::convert::Json;
use crate::declare::natives;
use crate::frame::FrameBuffer;
use crate::handles::Handle;

natives! {
    /// Every scene, in the order in which they are offered.
    fn scenes() -> Json<&'static [SceneInfo]> { Json(tonebrush_stage::scenes()) }
    fn openStage(studio: Handle) -> () { studio.open_perform()? }
    /// Returns where the take has gone, if one was being recorded.
    fn closeStage(studio: Handle) -> Json<Option<Kept>> { Json(studio.close_stage()?) }
    fn stageState(studio: Handle) -> Json<StageUpdate> { Json(studio.stage_update()?) }
    /// As `frame`, for what a player has played of late.
    fn trail(studio: Handle, player: PlayerId, buffer: FrameBuffer) -> i32 {
        let (trail, orchestra) = (studio.stage_trail(player)?, studio.editor().document().orchestra().clone());
        let ink_of = |place| orchestra.all().nth(place).map_or(0, |instrument| instrument.ink());
        buffer.write(Beats(0.0), |draw| trail.map(|mark| Shape::note(mark, ink_of(mark.instrument))).for_each(draw))
    }
    fn preview(studio: Handle, player: PlayerId, buffer: FrameBuffer) -> () { buffer.write_preview(studio.stage()?.preview(player)) }
    fn vitals(studio: Handle, player: PlayerId, buffer: FrameBuffer) -> () { buffer.write_vitals(studio.stage()?.vitals(player)) }
    fn vanes(studio: Handle, buffer: FrameBuffer) -> () { buffer.write_vanes(studio.stage()?.vanes()) }

    fn playStage(studio: Handle) -> () { studio.stage()?.play() }
    fn pauseStage(studio: Handle) -> () { studio.stage()?.pause() }
    fn rewindStage(studio: Handle) -> () { studio.stage()?.rewind() }
    fn stageBeat(studio: Handle) -> f64 { studio.stage()?.beat().0 }
    fn setStageOptions(studio: Handle, options: Json<Options>) -> () { studio.stage()?.set_options(options.0) }

    /// Brings back the person with that name, or with none adds a new one. Returns their id.
    fn addPlayer(studio: Handle, name: Option<String>) -> i32 { studio.stage()?.add_player(name.as_deref())?.0.cast_signed() }
    /// A source that is added while a player is selected becomes theirs, and the preset is theirs too.
    fn selectPlayer(studio: Handle, player: Json<Option<u32>>) -> () { studio.stage()?.select(player.0.map(PlayerId)) }
    fn setChoices(studio: Handle, player: PlayerId, choices: Json<Choices>) -> () { studio.stage()?.set_choices(player, choices.0)? }
    fn forgetPlayer(studio: Handle, player: PlayerId) -> () { studio.stage()?.forget_player(player) }
    fn restorePlayer(studio: Handle) -> () { studio.stage()?.restore_player().map(drop)? }
    /// Their sittings as a CSV file, for a clock that is so many seconds ahead of UTC.
    fn sittingsTable(studio: Handle, player: PlayerId, utcOffset: i32) -> Vec<u8> { studio.stage()?.sittings_table(player, utcOffset)? }

    fn allowRadio(studio: WithBluetooth, isAllowed: bool) -> () { studio.0.stage()?.allow_radio(isAllowed) }
    fn search(studio: Handle, isOn: bool) -> () { studio.stage()?.search(isOn) }
    fn connect(studio: Handle, address: String) -> () { studio.stage()?.connect_nearby(&address).map(drop)? }
    fn addTablet(studio: Handle) -> () { studio.stage()?.add_tablet().map(drop)? }
    fn addPad(studio: Handle) -> () { studio.stage()?.add_pad().map(drop)? }
    fn addSwitches(studio: Handle) -> () { studio.stage()?.add_switches().map(drop)? }
    /// With an empty name, it is every device that is nobody else's.
    fn addMidi(studio: Handle, device: String) -> () { studio.stage()?.add_midi(&device).map(drop)? }
    fn addDemonstration(studio: Handle, kind: Json<Kind>) -> () { studio.add_demonstration(kind.0)? }
    /// Plays a recording of a sensor, or returns what must be asked first. Reads the whole file.
    fn addSignal(studio: Handle, path: String, answers: Json<SignalAnswers>) -> Json<SignalQuestion> {
        Json(studio.add_signal(Path::new(&path), &answers.0)?)
    }
    fn removePlayer(studio: Handle, player: PlayerId) -> () { studio.stage()?.remove(player) }

    /// Brings a reading of the tablet's gyroscope or accelerometer.
    fn addMotion(studio: Handle, seconds: f64, isTurning: bool, x: f64, y: f64, z: f64) -> () {
        studio.stage()?.feel(seconds, if isTurning { Stream::GyroDps } else { Stream::AccG }, [x, y, z])
    }
    fn touchCard(studio: Handle, player: PlayerId, finger: u32, x: f64, y: f64) -> () { studio.stage()?.touch_card(player, finger, Some([x, y])) }
    fn leaveCard(studio: Handle, player: PlayerId, finger: u32) -> () { studio.stage()?.touch_card(player, finger, None) }
    fn learnSwitches(studio: Handle, player: PlayerId, isOn: bool) -> () { studio.stage()?.learn_switches(player, isOn) }
    /// Returns whether it is some player's.
    fn pressSwitch(studio: Handle, key: String, isDown: bool) -> bool { studio.stage()?.press_switch(&key, isDown) }
    fn receiveMidi(studio: Handle, device: String, bytes: Vec<u8>) -> () { studio.stage()?.receive_midi(&device, &bytes) }
    fn loseMidi(studio: Handle, device: String) -> () { studio.stage()?.lose_midi(&device) }
    fn sendMidi(studio: Handle, isOn: bool) -> () { studio.send_midi(isOn)? }
    /// Waits a tenth of a second at most, and returns the bytes that are to be sent.
    fn nextMidi(studio: Handle) -> Vec<u8> { studio.next_midi() }

    fn adjustments(studio: Handle, player: PlayerId) -> Json<Adjustments> { Json(studio.stage()?.adjustments(player)) }
    fn adjust(studio: Handle, knobs: Json<Knobs>) -> () { studio.stage()?.adjust(knobs.0)? }
    fn presetCards(studio: Handle) -> Json<Vec<PresetCard>> { Json(studio.preset_cards()) }
    fn savePreset(studio: Handle, name: String) -> () { studio.save_preset(&name)? }
    /// With no key, it loads the built-in preset of the present scene.
    fn loadPreset(studio: Handle, key: Option<String>) -> () { studio.load_preset(key.as_deref())? }
    fn deletePreset(studio: Handle, key: String) -> () { studio.delete_preset(&key)? }
    fn restorePreset(studio: Handle, key: String) -> () { studio.restore_preset(&key)? }
    fn importPreset(studio: Handle, name: String, path: String) -> () { studio.import_preset(&name, Path::new(&path))? }
    fn exportPreset(studio: Handle, path: String) -> () { studio.export_preset(Path::new(&path))? }
    fn setVoice(studio: Handle, id: Option<String>) -> () { studio.set_voice(id.as_deref())? }
    fn listenForOsc(studio: Handle, port: Option<String>) -> () { studio.listen_for_osc(port.as_deref())? }
    fn sendOscTo(studio: Handle, address: Option<String>) -> () { studio.send_osc_to(address.as_deref())? }

    fn setLeadsPiece(studio: Handle, leads: bool) -> () { studio.stage()?.set_leads_piece(leads) }
    fn setStagePaused(studio: Handle, isPaused: bool) -> () { studio.stage()?.set_paused(isPaused) }
    /// Switching it off also dismisses how it went.
    fn calibrate(studio: Handle, player: PlayerId, isOn: bool) -> () { studio.stage()?.calibrate_player(player, isOn) }
    fn startTake(studio: Handle) -> () { studio.start_overdub()? }
    /// Returns where the take has gone, unless nothing was played.
    fn stopTake(studio: Handle) -> Json<Option<Kept>> { Json(studio.stop_take()?) }
    fn saveSignal(studio: Handle, player: PlayerId, path: String) -> () { studio.stage()?.save_signal(player, Path::new(&path))? }
}
