//! `tonebrush transcribe`

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use tonebrush_compose::{Error, Listener, Setting};
use tonebrush_score::{Composition, Draft, Edit, InstrumentId, Range};

use crate::instrument_in::Own;
use crate::score_in::Score;
use crate::{audio_in, convert};

const TIDINESS: Range = Range::new("tidiness", 0.0, 1.0, "");

#[derive(clap::Args)]
pub struct Options {
    /// A WAV, FLAC, MP3, Ogg, Opus, M4A, AIFF, CAF or WebM recording of one voice or instrument
    audio: PathBuf,
    /// The file to write: .tonebrush, .mid, or .txt for numbered notation
    #[arg(short, long, value_name = "SCORE")]
    output: PathBuf,
    /// Keep the times and pitches as they were sung, and the silence before them
    #[arg(long)]
    as_sung: bool,
    /// From 0, as sung, to 1, on the beat and in tune
    #[arg(long, default_value_t = 1.0, conflicts_with = "as_sung")]
    tidy: f64,
    /// Listen for claps or beatboxing
    #[arg(long)]
    drums: bool,
    /// What plays the tune
    #[arg(long, default_value = "piano", conflicts_with = "drums")]
    instrument: String,
}

pub fn run(options: &Options) -> Result<()> {
    convert::check_score_name(&options.output)?;
    let tidiness = if options.as_sung {
        0.0
    } else {
        TIDINESS.check(options.tidy)?
    };
    let own = Own::find(if options.drums {
        InstrumentId::DRUMS
    } else {
        &options.instrument
    })?;

    let (name, track) = (options.audio.display(), audio_in::read(&options.audio)?);
    let mut listener = Listener::new(track.rate());
    track.mono_blocks().for_each(|block| listener.hear(&block));
    let heard = match options.drums {
        true => listener.drums(Setting::Alone),
        false => listener.tune(Setting::Alone),
    };
    let heard = match heard {
        Err(cause @ Error::OnlyHits) => bail!("{name}: {cause}. For those, give --drums"),
        Ok(heard) if options.as_sung => heard.in_recorded_time(),
        heard => heard.with_context(|| name.to_string())?,
    };

    let empty = Composition::default();
    let mut draft = Draft::new(&empty);
    let title = options.audio.file_stem().unwrap_or_default();
    draft.push(Edit::Title(title.to_string_lossy().into()));
    heard
        .signature_for(&empty)
        .into_iter()
        .for_each(|edit| draft.push(edit));
    for note in heard.notes(tidiness, &own.instrument().id) {
        draft.add_note(note, None);
    }
    let score = Score::from(empty.clone()).edited(draft.finish())?;
    convert::write_score(&score.with(own), &options.output)
}
