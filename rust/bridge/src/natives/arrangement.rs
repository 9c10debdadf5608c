//! The parts of the piece, each named by its place in the state's list, and its bars, each named by its number.

use tonebrush_score::{Beats, Chord, Metre, Mode, Scale};
use tonebrush_studio::{BarDetails, ChordChoices, Control, Timeline};

use crate::convert::Json;
use crate::declare::natives;
use crate::handles::Handle;

natives! {
    /// Puts it on the brush, and plays a note of it.
    fn choosePart(studio: Handle, part: usize) -> () { studio.editor().tools().choose_part(part)? }
    /// Adds a part, and puts it on the brush.
    fn addPart(studio: Handle, instrument: String) -> () { studio.editor().tools().add_part(&instrument)? }
    fn setPartSound(studio: Handle, part: usize, instrument: String) -> () { studio.editor().tools().set_part_sound(part, &instrument)? }
    fn renamePart(studio: Handle, part: usize, name: String) -> () { studio.edit(|it| it.rename_part(part, &name))? }
    fn setPartHidden(studio: Handle, part: usize, isHidden: bool) -> () { studio.edit(|it| it.set_part_hidden(part, isHidden))? }
    fn setPartLocked(studio: Handle, part: usize, isLocked: bool) -> () { studio.edit(|it| it.set_part_locked(part, isLocked))? }
    /// Removes its notes and drawings too.
    fn removePart(studio: Handle, part: usize) -> () { studio.edit(|it| it.remove_part(part))? }
    fn slidePartControl(studio: Handle, part: usize, control: Json<Control>, value: f64) -> () {
        studio.edit(|it| it.slide_part_control(part, control.0, value))?
    }
    fn selectPart(studio: Handle, part: usize) -> () { studio.editor().tools().select_part(part)? }
    /// Gives it what is selected.
    fn giveToPart(studio: Handle, part: usize) -> () { studio.editor().tools().give_to_part(part)? }
    /// The lowest and the highest row to show of it between two beats. Drums have none.
    fn rowsOfPart(studio: Handle, part: usize, fromBeat: f64, toBeat: f64) -> Json<Option<[f64; 2]>> {
        Json(studio.editor().document().rows_of_part(part, Beats(fromBeat)..Beats(toBeat)))
    }

    fn timeline(studio: Handle) -> Json<Timeline> { Json(studio.editor().document().timeline()) }
    /// The number of the bar that `beat` is in.
    fn barAt(studio: Handle, beat: f64) -> i32 { studio.snapshot().bars().at(Beats(beat)).number.cast_signed() }
    fn barDetails(studio: Handle, bar: u32) -> Json<BarDetails> { Json(studio.editor().document().bar_details(bar)) }
    fn chordChoices(studio: Handle, beat: f64) -> Json<ChordChoices> { Json(studio.editor().document().chord_choices(Beats(beat))) }
    /// Plays it too. With none, there is no chord from there on.
    fn setChord(studio: Handle, beat: f64, chord: Json<Option<Chord>>) -> () { studio.edit(|it| it.set_chord(Beats(beat), chord.0))? }
    fn setPickup(studio: Handle, beats: f64) -> () { studio.edit(|it| it.set_pickup(Beats(beats)))? }
    /// From 0.5, which is none, to 0.75.
    fn slideSwing(studio: Handle, swing: f64) -> () { studio.edit(|it| it.slide_swing(swing))? }
    /// To take a change back, set what held before it. The same goes for the key.
    fn setMetreAt(studio: Handle, bar: u32, metre: Json<Metre>) -> () { studio.edit(|it| it.set_metre_at(bar, metre.0))? }
    fn setKeyAt(studio: Handle, bar: u32, tonic: u8, mode: Json<Mode>) -> () {
        studio.edit(|it| it.set_key_at(bar, Scale { tonic, mode: mode.0 }))?
    }
    fn typeTempoAt(studio: Handle, bar: u32, text: String) -> () { studio.edit(|it| it.type_tempo_at(bar, &text))? }
    fn removeTempoChangesIn(studio: Handle, bar: u32) -> () { studio.edit(|it| it.remove_tempo_changes_in(bar))? }
    /// Inserts them before `bar`.
    fn insertBars(studio: Handle, bar: u32, count: u32) -> () { studio.edit(|it| it.insert_bars(bar, count))? }
    fn deleteBars(studio: Handle, bar: u32, count: u32) -> () { studio.edit(|it| it.delete_bars(bar, count))? }
    /// Begins a section at `bar`, or renames the one that begins there. With no name, none begins there.
    fn nameSection(studio: Handle, bar: u32, name: String) -> () { studio.edit(|it| it.name_section(bar, &name))? }
    fn repeatSection(studio: Handle, bar: u32) -> () { studio.edit(|it| it.repeat_section(bar))? }
    /// Returns the bar at which the section begins afterwards.
    fn moveSection(studio: Handle, bar: u32, isLater: bool) -> i32 { studio.edit(|it| it.move_section(bar, isLater))?.cast_signed() }
}
