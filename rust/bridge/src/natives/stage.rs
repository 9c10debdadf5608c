//! Playing by a strap, the tablet, a finger or a recording.

use std::path::Path;

use tonebrush_score::Beats;
use tonebrush_sensor::{Kind, Stream};
use tonebrush_stage::{Adjustments, Knobs, PlayerId, SceneInfo};
use tonebrush_studio::{Kept, PresetCard, Question, Refusal, Shape, StageUpdate};

use crate::context::WithBluetooth;
use crate::convert::Json;
use crate::declare::natives;
use crate::frame::FrameBuffer;
use crate::handles::Handle;

natives! {
    /// Every scene, in the order of their cards.
    fn scenes() -> Json<&'static [SceneInfo]> { Json(tonebrush_stage::scenes()) }
    fn openStage(studio: Handle) -> () { studio.open_stage()? }
    /// Returns where the take has gone, if one was being recorded.
    fn closeStage(studio: Handle) -> Json<Option<Kept>> { Json(studio.close_stage()?) }
    fn stageState(studio: Handle) -> Json<StageUpdate> { Json(studio.stage_update()?) }
    /// As `frame`, for what the stage has played of late.
    fn trail(studio: Handle, buffer: FrameBuffer) -> i32 {
        let (trail, orchestra) = (studio.stage_trail()?, studio.editor().document().orchestra().clone());
        let ink_of = |place| orchestra.all().nth(place).map_or(0, |instrument| instrument.ink());
        buffer.write(Beats(0.0), |draw| trail.map(|mark| Shape::note(mark, ink_of(mark.instrument))).for_each(draw))
    }
    fn vitals(studio: Handle, player: PlayerId, buffer: FrameBuffer) -> () { buffer.write_vitals(studio.stage()?.vitals(player)) }
    fn vanes(studio: Handle, buffer: FrameBuffer) -> () { buffer.write_vanes(studio.stage()?.vanes()) }

    fn allowRadio(studio: WithBluetooth, isAllowed: bool) -> () { studio.0.stage()?.allow_radio(isAllowed) }
    fn search(studio: Handle, isOn: bool) -> () { studio.stage()?.search(isOn) }
    fn connect(studio: Handle, address: String) -> () { studio.stage()?.connect_nearby(&address).map(drop)? }
    fn addTablet(studio: Handle) -> () { studio.stage()?.add_tablet().map(drop)? }
    fn addPad(studio: Handle) -> () { studio.stage()?.add_pad().map(drop)? }
    fn addDemonstration(studio: Handle, kind: Json<Kind>) -> () { studio.add_demonstration(kind.0)? }
    /// Plays a recording of a sensor, or returns what must be asked first. Reads the whole file.
    fn addRecording(studio: Handle, path: String, kind: Json<Option<Kind>>, rate: Option<String>) -> Json<Question> {
        Json(studio.add_recording(Path::new(&path), kind.0, rate.as_deref())?)
    }
    fn removePlayer(studio: Handle, player: PlayerId) -> () { studio.stage()?.remove(player) }

    /// Brings a reading of the tablet's gyroscope or accelerometer.
    fn addMotion(studio: Handle, seconds: f64, isTurning: bool, x: f64, y: f64, z: f64) -> () {
        studio.stage()?.feel(seconds, if isTurning { Stream::GyroDps } else { Stream::AccG }, [x, y, z])
    }
    fn touchPad(studio: Handle, x: f64, y: f64) -> () { studio.stage()?.touch(Some([x, y])) }
    fn leavePad(studio: Handle) -> () { studio.stage()?.touch(None) }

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

    fn chooseScene(studio: Handle, id: String) -> () { studio.stage()?.choose_scene(&id)? }
    fn setStageInstrument(studio: Handle, id: String) -> () { studio.set_stage_instrument(&id)? }
    fn setSteps(studio: Handle, steps: u8) -> () { studio.stage()?.set_steps(steps.into()).map_err(Refusal::from)? }
    fn setLeadsPiece(studio: Handle, leads: bool) -> () { studio.stage()?.set_leads_piece(leads) }
    fn setStagePaused(studio: Handle, isPaused: bool) -> () { studio.stage()?.set_paused(isPaused) }
    fn calibrate(studio: Handle, isOn: bool) -> () { studio.stage()?.calibrate(isOn) }
    fn startTake(studio: Handle) -> () { studio.start_take()? }
    /// Returns where the take has gone, unless nothing was played.
    fn stopTake(studio: Handle) -> Json<Option<Kept>> { Json(studio.stop_take()?) }
    fn saveSignal(studio: Handle, player: PlayerId, path: String) -> () { studio.stage()?.save_signal(player, Path::new(&path))? }
}
