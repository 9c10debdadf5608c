//! Changes to the piece as a whole, its backing and its own instruments.
//!
//! A function that slides something adds to the open step, which `commit` closes.

use tonebrush_score::{Metre, Mode, Scale};
use tonebrush_studio::{BackingField, Change, Control, Document, Knob, Meters};

use crate::convert::Json;
use crate::declare::natives;
use crate::handles::Handle;

natives! {
    fn undo(studio: Handle) -> () { studio.edit(Document::undo) }
    fn redo(studio: Handle) -> () { studio.edit(Document::redo) }
    fn clear(studio: Handle) -> () { studio.edit(Document::clear)? }
    /// Makes all that has been slid so far one step.
    fn commit(studio: Handle) -> () { studio.edit(Document::commit); }

    fn typeTempo(studio: Handle, text: String) -> () { studio.edit(|it| it.type_tempo(&text))? }
    fn slideTempo(studio: Handle, bpm: f64) -> () { studio.edit(|it| it.slide_tempo(bpm))? }
    fn setMetre(studio: Handle, metre: Json<Metre>) -> () { studio.edit(|it| it.set_metre(metre.0))? }
    fn setScale(studio: Handle, tonic: u8, mode: Json<Mode>) -> () { studio.edit(|it| it.set_scale(Scale { tonic, mode: mode.0 }))? }
    fn transposeToScale(studio: Handle) -> () { studio.edit(Document::transpose_to_scale)? }

    /// Without an `id`, it is the backing's.
    fn slideControl(studio: Handle, id: Option<String>, control: Json<Control>, value: f64) -> () {
        studio.edit(|it| it.slide_control(id.as_deref(), control.0, value))?
    }
    /// The usual amount is 1.
    fn slidePartReverb(studio: Handle, part: usize, reverb: f64) -> () { studio.edit(|it| it.slide_part_reverb(part, reverb))? }
    fn slideMaster(studio: Handle, decibels: f64) -> () { studio.edit(|it| it.slide_master(decibels))? }
    fn meters(studio: Handle) -> Json<Meters> { Json(studio.meters()) }

    fn removeBacking(studio: Handle) -> () { studio.edit(Document::remove_backing)? }
    fn typeBacking(studio: Handle, field: Json<BackingField>, text: String) -> () { studio.edit(|it| it.type_backing(field.0, &text))? }
    fn stepBacking(studio: Handle, field: Json<BackingField>, isUp: bool) -> () { studio.edit(|it| it.step_backing(field.0, isUp))? }

    fn slideInstrumentName(studio: Handle, name: String) -> () { studio.edit(|it| it.slide_instrument(Change::Name(name)))? }
    fn slideInstrumentInk(studio: Handle, ink: u8) -> () { studio.edit(|it| it.slide_instrument(Change::Ink(ink)))? }
    fn slideHarmonic(studio: Handle, bar: usize, height: f64) -> () { studio.edit(|it| it.slide_instrument(Change::Bar(bar, height)))? }
    fn slideEnvelope(studio: Handle, corner: usize, across: f64, up: f64) -> () {
        studio.edit(|it| it.slide_instrument(Change::Corner(corner, across, up)))?
    }
    fn slideKnob(studio: Handle, knob: Json<Knob>, share: f64) -> () { studio.edit(|it| it.slide_instrument(Change::Knob(knob.0, share)))? }
    fn deleteInstrument(studio: Handle) -> () { studio.edit(Document::delete_instrument)? }
}
