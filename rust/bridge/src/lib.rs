//! The functions of Kotlin's `app.tonebrush.engine.Studio`. They hold no logic of their own.
//!
//! Every error and panic becomes a `StudioException` with a message fit to show. A test on the
//! Kotlin side compares its declarations with `signatures`.

#![allow(
    unsafe_code,
    reason = "exporting a symbol and writing to a direct buffer need it"
)]
#![allow(non_snake_case, reason = "the functions have their Kotlin names")]

mod context;
mod convert;
mod failure;
mod frame;
mod handles;

use std::path::Path;

use tonebrush_score::{Beats, Metre, Mode, NoteId, Scale, format};
use tonebrush_sensor::{Kind, Stream};
use tonebrush_stage::{Adjustments, PlayerId, Scene};
use tonebrush_studio::{
    Aspect, BackingField, Card, Catalogue, Control, Field, Fit, Format, Imported, Kept, Label,
    Legend, Mark, Outcome, Point, Question, Reach, RowLegend, RowNames, SavedPreset, StageReport,
    State, Strip, Studio, Switch, Taping, Tool, extent, overview,
};
use tonebrush_synth::making::Portrait;

use crate::context::{Application, WithBluetooth};
use crate::convert::{Argument, Json, Name, Returned};
use crate::failure::{Failure, Throw};
use crate::frame::FrameBuffer;
use crate::handles::{Handle, Number};

/// Exports each function under its JNI name, converting what goes in and what comes out.
/// The first argument is the Kotlin object itself.
macro_rules! natives {
    ($(fn $name:ident($($argument:ident: $kind:ty),*) -> $result:ty $body:block)*) => {
        $(
            #[unsafe(export_name = concat!("Java_app_tonebrush_engine_Studio_", stringify!($name)))]
            extern "system" fn $name<'call>(
                mut env: jni::EnvUnowned<'call>,
                $($argument: <$kind as Argument>::Java<'call>),*
            ) -> <$result as Returned>::Java<'call> {
                env.with_env(|env| -> Result<_, Failure> {
                    $(let $argument = <$kind as Argument>::from_java(env, $argument)?;)*
                    let result: $result = $body;
                    result.into_java(env)
                })
                .resolve::<Throw>()
            }
        )*

        fn all_signatures() -> Vec<String> {
            vec![$({
                let arguments: &[&str] = &[$(<$kind as Argument>::DESCRIPTOR),*];
                format!("{}({}){}", stringify!($name), arguments.concat(), <$result as Returned>::DESCRIPTOR)
            }),*]
        }
    };
}

natives! {
    fn signatures(_studio: Handle) -> Json<Vec<String>> { Json(all_signatures()) }
    fn panicOnPurpose(_studio: Handle, message: String) -> () { assert!(message.is_empty(), "{message}") }
    fn legendJson(studio: Handle) -> Json<Legend> { Json(studio.easel().legend()) }
    fn rowLegendJson(studio: Handle) -> Json<RowLegend> { Json(studio.easel().row_legend()) }
    fn checkSize(_studio: Handle, name: String, path: String, size: i64) -> () { Studio::check_size(&name, Path::new(&path), size.unsigned_abs())? }

    fn open(_unopened: Number, application: Application, home: String, speakerFile: Option<String>) -> i64 {
        application.publish();
        handles::register(Studio::open(Path::new(&home), speakerFile.map(Into::into))?)
    }
    fn close(number: Number) -> () { handles::close(number)? }
    fn wake(studio: Handle) -> () { studio.wake() }
    fn sleep(studio: Handle) -> () { studio.sleep() }
    fn stateJson(studio: Handle) -> Json<State> { Json(studio.state()) }
    fn noticesJson(studio: Handle) -> Json<Vec<String>> { Json(studio.take_notices()) }
    fn frame(studio: Handle, buffer: FrameBuffer, fromBeat: f64, toBeat: f64, lowRow: f64, highRow: f64) -> i32 {
        buffer.write(studio.easel().marks(point(fromBeat, lowRow), point(toBeat, highRow)), Beats(fromBeat))
    }
    fn lasso(studio: Handle, buffer: FrameBuffer, origin: f64) -> i32 {
        buffer.write(studio.easel().lasso().iter().map(|&at| Mark { at, ..Mark::default() }), Beats(origin))
    }
    fn drawBacking(studio: Handle, pixels: FrameBuffer, width: i32, fromBeat: f64, toBeat: f64, lowRow: f64, highRow: f64) -> () {
        pixels.fill(|bytes| studio.easel().draw_backing(bytes, count(width), point(fromBeat, lowRow), point(toBeat, highRow)))
    }
    fn labelsJson(studio: Handle, fromBeat: f64, toBeat: f64, lowRow: f64, highRow: f64) -> Json<Vec<Label>> {
        Json(studio.easel().labels(point(fromBeat, lowRow), point(toBeat, highRow)))
    }
    fn extentJson(studio: Handle) -> Json<Option<[Point; 2]>> { Json(extent(&studio.snapshot())) }
    fn overviewCells(studio: Handle, width: i32, height: i32) -> Vec<u8> { overview(&studio.snapshot(), count(width), count(height)) }

    fn play(studio: Handle) -> () { studio.easel().play() }
    fn pause(studio: Handle) -> () { studio.engine().pause() }
    fn seek(studio: Handle, beat: f64) -> () { studio.easel().seek(Beats(beat)) }
    fn setLooping(studio: Handle, isOn: bool) -> () { studio.easel().set_looping(isOn) }
    fn drawLoop(studio: Handle, from: f64, to: f64, reach: f64) -> () { studio.easel().draw_loop(Beats(from), Beats(to), Beats(reach)) }
    fn enterLoop(studio: Handle) -> () { studio.easel().enter_loop() }
    fn playhead(studio: Handle) -> f64 { studio.engine().playhead().0 }

    fn press(studio: Handle, tool: Name<Tool>, beat: f64, row: f64, reachBeats: f64, reachRows: f64) -> () {
        studio.easel().press(tool.0, point(beat, row), Reach { beats: reachBeats, rows: reachRows })?
    }
    fn drag(studio: Handle, beat: f64, row: f64) -> () { studio.easel().drag(point(beat, row)) }
    fn lean(studio: Handle, pressure: f64) -> () { studio.easel().lean(pressure) }
    fn lift(studio: Handle) -> Name<Outcome> { Name(studio.easel().lift()) }
    fn cancelTouch(studio: Handle) -> () { studio.easel().cancel_touch() }

    fn undo(studio: Handle) -> () { studio.easel().undo() }
    fn redo(studio: Handle) -> () { studio.easel().redo() }
    fn clear(studio: Handle) -> () { studio.easel().clear()? }
    fn typeTempo(studio: Handle, text: String) -> () { studio.easel().type_tempo(&text)? }
    fn slideTempo(studio: Handle, bpm: f64) -> () { studio.easel().slide_tempo(bpm)? }
    fn setMetre(studio: Handle, count: u8, unit: u8) -> () { studio.easel().set_metre(Metre { count, unit })? }
    fn setScale(studio: Handle, tonic: u8, mode: Name<Mode>) -> () { studio.easel().set_scale(Scale { tonic, mode: mode.0 })? }
    fn carryNotes(studio: Handle) -> () { studio.easel().carry_notes()? }
    fn setCellsPerBeat(studio: Handle, count: u8) -> () { studio.easel().set_cells_per_beat(count) }
    fn stripsJson(studio: Handle) -> Json<Vec<Strip>> { Json(studio.easel().strips()) }
    fn slideControl(studio: Handle, id: Option<String>, control: Name<Control>, value: f64) -> () {
        studio.easel().slide_control(id.as_deref(), control.0, value)?
    }
    fn endSlide(studio: Handle) -> () { studio.easel().end_slide() }
    fn chooseInstrument(studio: Handle, id: String) -> () { studio.easel().choose_instrument(&id)? }
    fn keepOnPalette(studio: Handle, id: String, isKept: bool) -> () { studio.easel().keep_on_palette(&id, isKept)? }
    fn setRowNames(studio: Handle, names: Name<RowNames>) -> () { studio.easel().set_row_names(names.0) }
    fn setSwitch(studio: Handle, switch: Name<Switch>, isOn: bool) -> () { studio.easel().set(switch.0, isOn) }
    fn setLessonsDone(studio: Handle, count: i32) -> () { studio.easel().set_lessons_done(count.unsigned_abs()) }

    fn typeField(studio: Handle, field: Name<Field>, text: String) -> () { studio.easel().type_field(field.0, &text)? }
    fn stepField(studio: Handle, field: Name<Field>, isUp: bool) -> () { studio.easel().step_field(field.0, isUp)? }
    fn setString(studio: Handle, name: Option<String>) -> () { studio.easel().set_string(name.as_deref())? }
    fn setFit(studio: Handle, fit: bool) -> () { studio.easel().set_fit(fit)? }
    fn slideLoudness(studio: Handle, loudness: f64) -> () { studio.easel().slide_loudness(loudness)? }
    fn audition(studio: Handle) -> () { studio.easel().audition() }

    fn selectAll(studio: Handle) -> () { studio.easel().select_all() }
    fn selectNone(studio: Handle) -> () { studio.easel().select([]) }
    fn selectOnly(studio: Handle, id: i64) -> () { studio.easel().select([NoteId(id.cast_unsigned())]) }
    fn visit(studio: Handle, id: i64) -> () { studio.easel().visit(NoteId(id.cast_unsigned())) }
    fn visitNext(studio: Handle, isForwards: bool) -> () { studio.easel().visit_next(isForwards)? }
    fn addAtCursor(studio: Handle) -> () { studio.easel().add_at_cursor()? }
    fn nudge(studio: Handle, aspect: Name<Aspect>, isUp: bool) -> () { studio.easel().nudge(aspect.0, isUp)? }
    fn setInstrument(studio: Handle, id: String) -> () { studio.easel().set_instrument(&id)? }
    fn copy(studio: Handle) -> () { studio.easel().copy() }
    fn paste(studio: Handle) -> () { studio.easel().paste()? }
    fn addNotation(studio: Handle, text: String) -> Json<Vec<String>> { Json(studio.easel().add_notation(&text)?) }
    fn notationJson(studio: Handle) -> Json<(String, Vec<String>)> { Json(studio.easel().notation()) }
    fn notationFaultJson(_studio: Handle, text: String) -> Json<Option<format::Place>> { Json(format::fault_in_numbered(&text)) }
    fn duplicate(studio: Handle) -> () { studio.easel().duplicate()? }
    fn delete(studio: Handle) -> () { studio.easel().delete()? }

    fn addBacking(studio: Handle, name: String, path: String) -> () { studio.add_backing(&name, Path::new(&path))? }
    fn removeBacking(studio: Handle) -> () { studio.easel().remove_backing()? }
    fn typeBacking(studio: Handle, field: Name<BackingField>, text: String) -> () { studio.easel().type_backing(field.0, &text)? }
    fn stepBacking(studio: Handle, field: Name<BackingField>, isUp: bool) -> () { studio.easel().step_backing(field.0, isUp)? }
    fn startTape(studio: Handle, purpose: Name<Taping>, rate: i32) -> () { studio.start_tape(purpose.0, rate.unsigned_abs())? }
    fn tape(studio: Handle, samples: Vec<i16>) -> bool { studio.tape_samples(&samples)? }
    fn finishTape(studio: Handle, name: String) -> () { studio.finish_tape(&name)? }

    fn takeInSound(studio: Handle, name: String, path: String) -> Json<Option<Catalogue>> { Json(studio.take_in_sound(&name, Path::new(&path))?) }
    fn catalogueJson(studio: Handle) -> Json<Catalogue> { Json(studio.catalogue()?) }
    fn hearOffer(studio: Handle, offer: String) -> () { studio.hear_offer(serde_json::from_str(&offer)?)? }
    fn takeOffer(studio: Handle, offer: String) -> () { studio.take_offer(serde_json::from_str(&offer)?)? }
    fn addFit(studio: Handle, fit: Name<Fit>, name: String) -> () { studio.add_fit(fit.0, &name)? }
    fn addLikeness(studio: Handle, model: String, name: String) -> () { studio.easel().add_likeness(&model, &name)? }
    fn slideInstrument(studio: Handle, change: String) -> () { studio.easel().slide_instrument(serde_json::from_str(&change)?)? }
    fn hearInstrument(studio: Handle) -> () { studio.easel().hear_instrument() }
    fn deleteInstrument(studio: Handle) -> () { studio.easel().delete_instrument()? }
    fn portraitJson(studio: Handle) -> Json<Portrait> { Json(studio.portrait()) }

    fn cardsJson(studio: Handle) -> Json<Vec<Card>> { Json(studio.cards()?) }
    fn deletedCardsJson(studio: Handle) -> Json<Vec<Card>> { Json(studio.deleted_cards()?) }
    fn newPiece(studio: Handle) -> () { studio.new_piece() }
    fn openPiece(studio: Handle, key: String) -> () { studio.open_piece(&key)? }
    fn importFile(studio: Handle, name: String, path: String) -> bool { studio.import(&name, Path::new(&path))? == Imported::Restored }
    fn exportFile(studio: Handle, format: Name<Format>, path: String) -> () { studio.export(format.0, Path::new(&path))? }
    fn resetExport(studio: Handle) -> () { studio.progress().reset() }
    fn cancelExport(studio: Handle) -> () { studio.progress().cancel() }
    fn exportShare(studio: Handle) -> f64 { studio.progress().share() }
    fn renamePiece(studio: Handle, key: String, title: String) -> () { studio.rename_piece(&key, &title)? }
    fn duplicatePiece(studio: Handle, key: String, title: String) -> () { studio.duplicate_piece(&key, &title)? }
    fn deletePiece(studio: Handle, key: String) -> () { studio.delete_piece(&key)? }
    fn restorePiece(studio: Handle, key: String) -> () { studio.restore_piece(&key)? }

    fn openStage(studio: Handle) -> () { studio.open_stage()? }
    fn closeStage(studio: Handle) -> Json<Option<Kept>> { Json(studio.close_stage()?) }
    fn stageJson(studio: Handle) -> Json<StageReport> { Json(studio.stage_report()?) }
    fn trail(studio: Handle, buffer: FrameBuffer) -> i32 { buffer.write(studio.trail()?, Beats(0.0)) }
    fn vitals(studio: Handle, player: PlayerId, buffer: FrameBuffer) -> () { buffer.write_vitals(studio.stage()?.vitals(player)) }

    fn allowRadio(studio: WithBluetooth, isAllowed: bool) -> () { studio.0.stage()?.allow_radio(isAllowed) }
    fn search(studio: Handle, isOn: bool) -> () { studio.stage()?.search(isOn) }
    fn connect(studio: Handle, strap: String) -> () { studio.stage()?.connect(serde_json::from_str(&strap)?).map(drop)? }
    fn addTablet(studio: Handle) -> () { studio.stage()?.add_tablet().map(drop)? }
    fn addPad(studio: Handle) -> () { studio.stage()?.add_pad().map(drop)? }
    fn addDemonstration(studio: Handle, kind: Name<Kind>) -> () { studio.add_demonstration(kind.0)? }
    fn addRecording(studio: Handle, path: String, kind: Option<String>, rate: Option<String>) -> Name<Question> {
        Name(studio.add_recording(Path::new(&path), serde_json::from_value(kind.into())?, rate.as_deref())?)
    }
    fn removePlayer(studio: Handle, player: PlayerId) -> () { studio.stage()?.remove(player) }

    fn feel(studio: Handle, seconds: f64, isTurning: bool, x: f64, y: f64, z: f64) -> () {
        studio.stage()?.feel(seconds, if isTurning { Stream::GyroDps } else { Stream::AccG }, [x, y, z])
    }
    fn touchPad(studio: Handle, x: f64, y: f64) -> () { studio.stage()?.touch(Some([x, y])) }
    fn leavePad(studio: Handle) -> () { studio.stage()?.touch(None) }

    fn vanes(studio: Handle, buffer: FrameBuffer) -> () { buffer.write_vanes(studio.stage()?.vanes()) }
    fn adjustmentsJson(studio: Handle, player: PlayerId) -> Json<Adjustments> { Json(studio.stage()?.adjustments(player)) }
    fn adjust(studio: Handle, knobs: String) -> () { studio.stage()?.adjust(serde_json::from_str(&knobs)?)? }
    fn presetsJson(studio: Handle) -> Json<Vec<SavedPreset>> { Json(studio.saved_presets()) }
    fn savePreset(studio: Handle, name: String) -> () { studio.save_preset(&name)? }
    fn loadPreset(studio: Handle, key: Option<String>) -> () { studio.load_preset(key.as_deref())? }
    fn deletePreset(studio: Handle, key: String) -> () { studio.delete_preset(&key)? }
    fn restorePreset(studio: Handle, key: String) -> () { studio.restore_preset(&key)? }
    fn importPreset(studio: Handle, name: String, path: String) -> () { studio.import_preset(&name, Path::new(&path))? }
    fn exportPreset(studio: Handle, path: String) -> () { studio.export_preset(Path::new(&path))? }
    fn setVoice(studio: Handle, id: Option<String>) -> () { studio.set_voice(id.as_deref())? }
    fn setOffersFour(studio: Handle, does: bool) -> () { studio.set_offers_four(does) }
    fn setFourSpeakers(studio: Handle, areWanted: bool) -> () { studio.set_four_speakers(areWanted) }
    fn listenForOsc(studio: Handle, port: Option<String>) -> () { studio.listen_for_osc(port.as_deref())? }
    fn sendOscTo(studio: Handle, address: Option<String>) -> () { studio.send_osc_to(address.as_deref())? }

    fn chooseScene(studio: Handle, scene: Name<Scene>) -> () { studio.stage()?.choose(scene.0)? }
    fn setStageInstrument(studio: Handle, id: String) -> () { studio.set_stage_instrument(&id)? }
    fn setLeadsPiece(studio: Handle, leads: bool) -> () { studio.stage()?.set_leads_piece(leads) }
    fn setStagePaused(studio: Handle, isPaused: bool) -> () { studio.stage()?.set_paused(isPaused) }
    fn calibrate(studio: Handle, isOn: bool) -> () { studio.stage()?.calibrate(isOn) }
    fn startTake(studio: Handle) -> () { studio.start_take()? }
    fn stopTake(studio: Handle) -> Json<Option<Kept>> { Json(studio.stop_take()?) }
    fn saveSignal(studio: Handle, player: PlayerId, path: String) -> () { studio.stage()?.save_signal(player, Path::new(&path))? }
}

fn point(beat: f64, row: f64) -> Point {
    Point {
        beat: Beats(beat),
        row,
    }
}

fn count(number: i32) -> usize {
    number.max(0) as usize
}
