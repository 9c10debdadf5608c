//! Stops compiling when a released type gains or loses a field or a variant.
//!
//! A program may name every field of a struct whose fields are all public, and match every variant
//! of an enum. The released programs seldom do, so this does it for each such type of d7ce85b.
//! The lists were taken from that commit's rustdoc, and are never changed.

use {
    tonebrush_device as device, tonebrush_dsp as dsp, tonebrush_score as score,
    tonebrush_sensor as sensor, tonebrush_stage as stage, tonebrush_studio as studio,
    tonebrush_synth as synth,
};

/// Stands for a field's value, in code that is compiled and never run.
fn any<T>() -> T {
    unreachable!()
}

/// Builds each struct from these fields alone.
macro_rules! structs {
    ($($($path:ident)::+ { $($field:tt)* })*) => {$(
        const _: () = {
            use $($path)::+ as Released;
            let _ = || -> Released { Released { $($field: any()),* } };
        };
    )*};
}

/// Matches each enum, with no arm for other variants. A variant's fields are in brackets.
macro_rules! enums {
    ($($($path:ident)::+ { $($variant:ident $(($($field:tt)*))?)* })*) => {$(
        const _: () = {
            use $($path)::+ as Released;
            let _ = |value: &Released| match value {
                $(Released::$variant { $($($field: _),*)? } => (),)*
            };
        };
    )*};
}

structs! {
    dsp::Partial { hz phase levels }
    dsp::Quad { 0 }
    dsp::Stereo { left right }

    score::Backing { audio name start from to speed semitones channel }
    score::Beats { 0 }
    score::Body { 0 }
    score::Channel { level pan mute solo }
    score::Composition { title tempo metre scale mix backing instruments notes }
    score::Design { name ink level timbre }
    score::Harmonic { ratio residue phase fast_share decays beat }
    score::Hertz { 0 }
    score::Metre { count unit }
    score::Note { instrument start length pitch loudness string fit bend swell program pedal }
    score::NoteId { 0 }
    score::Pitch { 0 }
    score::Range { name low high unit }
    score::Restored { added warnings }
    score::Scale { tonic mode }
    score::Seconds { 0 }
    score::StringModel { body notes }
    score::StringNote { hz seconds pluck level harmonics }
    score::TempoChange { beat bpm }
    score::format::Place { line column }
    score::format::Reading { composition warnings }

    synth::Climate { players voice }
    synth::ExportSettings { rate threads reverb }
    synth::Fader { level hall echo }
    synth::PresetName { bank program name }
    synth::RecordingInfo { instrument name rate frames hz gain sustain }
    synth::Sound { instrument pitch sweep_to loudness string length }
    synth::Weather { faders hz ratio direction height blend position counts }
    synth::audio_file::Audio { rate channels is_cut_short }
    synth::making::Portrait { wave spectrum top_hz }

    sensor::Sample { time stream values }
    sensor::Senses { muscle heart tilt hits }
    sensor::feature::Analysis { kind rate seconds beats steps bursts hits }
    sensor::feature::Control { is_active position doubt steady_for }
    sensor::feature::Controls { time channels are_a_finger }
    sensor::feature::Guidance { aim is_resting seconds_left }
    sensor::feature::Movement {
        time activity state heading turning position is_away height orientation acceleration
    }
    sensor::feature::TooAlike {}
    sensor::packet::Garbled {}
    sensor::packet::heart_rate::Measurement { bpm contact energy_kj intervals }
    sensor::packet::polar_control::Reply { request measurement status has_more parameters }
    sensor::packet::polar_control::Settings { rates resolutions ranges channels factor }
    sensor::packet::polar_frame::Frame { measurement nanoseconds packing raw }
    sensor::packet::wit_motion::Motion { 0 }
    sensor::signal::Hints { kind rate }
    sensor::strap::Harvest { samples dropped contact writes }
    sensor::strap::Nearby { name address profile }

    stage::Adjustments { name is_built_in features routes }
    stage::Knobs { to from ends curve }
    stage::Means { senses is_finger is_recording }
    stage::PlayerId { 0 }
    stage::PlayerState {
        id name origin senses status cause battery rate bpm channels dropped is_suited
        wants_calibration has_signal
    }
    stage::Route { to from range curve }
    stage::SonifySettings { preset instrument voice gain }
    stage::StageState {
        scene offered compass instrument leads_piece is_paused take_seconds can_calibrate guidance
        players departed is_searching nearby trouble osc
    }
    stage::Vane { is_here direction level height position steps }
    stage::Vitals { meters trace }

    studio::Card { key title saved_at days_left seconds problem thumbnail recording }
    studio::Catalogue { file presets }
    studio::Kept { notes opening }
    studio::Mark { at length loudness instrument name is_selected is_sounding is_muted is_corner }
    studio::Offer { name timbre }
    studio::Point { beat row }
    studio::Reach { beats rows }
    studio::SavedPreset { key name scene }
}

enums! {
    dsp::Speakers { Two Four }

    score::Drum {
        DeepKick Kick Stick Snare TightSnare Tom1 ClosedHat Tom2 PedalHat Tom3 OpenHat Tom4 Tom5
        Crash Tom6 Ride China Bell Splash HighBell HighCrash HighRide
    }
    score::Edit { Note(0 1) Tempo(0) Title(0) Metre(0) Scale(0) Mix(0) Backing(0) Instrument(0 1) }
    score::LibraryError { BadId(0) Disk(action cause) ChangedElsewhere Backup(0) }
    score::Mode { Major Minor MajorPentatonic MinorPentatonic Blues Chromatic Free }
    score::PitchError { Unreadable(0) OutOfRange(0) }
    score::Stored { Piece Instrument Preset }
    score::Timbre {
        Recorded(audio hz sustain) Additive(harmonics envelope) Fm(ratio depth decay) String(model)
        SoundFont(font file bank program)
    }
    score::format::ReadError {
        Io(0) Empty TooLarge UnpacksTooLarge Backup Recording(0) WrongKind(0)
        NewerVersion(found known) Damaged(0) Notation(place cause) Text(0) BadNote(number cause)
        TooMany(0 1) OutOfRange(0)
    }

    synth::Articulation { Decaying Sustained Drums }
    synth::Family { Own Keys Plucked Bowed Blown Struck }
    synth::FontError { Io(0) WrongKind Compressed TooLarge Damaged(0) NoSound(0 1) }
    synth::Layer { Wind Air Pad Voice Step }
    synth::Length { Held Natural(0) Fit(0) }
    synth::StringError { NoStrings(0) Unknown(instrument found known) TooLow(0 1) }
    synth::audio_file::Encoding { Wav FloatWav Flac Mp3 }
    synth::audio_file::ReadError {
        Io(0) WrongKind Unsupported(0) Damaged(0) Empty TooLong TooLarge Rate(0)
    }
    synth::audio_file::WriteError { Io(0) Format(0) }
    synth::making::SamplingError { Read(0) Silent TooShort Unpitched NoString }
    synth::making::Source { Font Piece(0) Recording }

    device::Status { Closed Open Unavailable(0) }

    sensor::Kind { Emg Ecg Heart Motion }
    sensor::Stream { HeartBpm RrMs EcgUv AccG GyroDps AngleDeg Level BatteryPercent }
    sensor::feature::Aim { Effort Hits }
    sensor::feature::Feature {
        Controls(0) Beat(time bpm) Hit(time strength axis) Step(0) Movement(0)
        Told(time quantity value)
    }
    sensor::feature::Quantity {
        Effort X Y Activity State Still Heading Turning Roll Pitch Height Across Forward Away
        HeartRate Step Hit Beat
    }
    sensor::osc::Heard { Sample(0) Feature(0) }
    sensor::packet::wit_motion::Packet { Motion(0) Registers(first values) }
    sensor::signal::SignalError {
        Io(0) Foreign(0) NoSamples UnknownKind UnknownRate Lacks(0) Rate(found range)
        UnknownUnit(column unit) TooLong Header(0)
    }
    sensor::strap::Event { Trouble(0) Nearby(0) Link(0 1) }
    sensor::strap::LinkEvent { Up(0 1) Samples(0) Dropped(0) Contact(0) Down(0) }
    sensor::strap::Profile { PolarPmd HeartRate Witmotion Myoware MyowareBinary NordicUart Hm10 }
    sensor::strap::Trouble { Missing Off Forbidden Failed(0) }

    stage::Curve { Straight Early Late Smooth }
    stage::Notice { Calibrated(0) NotCalibrated(0) }
    stage::Origin { Strap Tablet Pad Recording Demonstration Remote }
    stage::Parameter {
        Pitch X Y Trigger Volume Transpose Level(0) Hall(0) Echo(0) Start(0) Hertz Ratio Direction
        Height Blend Across Forward
    }
    stage::PresetError { WrongKind File(0) Scene(0 1) Route(number to cause) }
    stage::Scene { Melody Glide Quartet Pulse AirDrum Blocks Wind }
    stage::SonifyError { Signal(0) Unsuited(0) Unwritable(0) Stopped }
    stage::StageError {
        Full Unsuited(name cause) Unpitched NoSignal OtherKindOfTake Route(0) Port(0 1) Save(0)
    }
    stage::Status { Seeking Playing OffSkin Lost Ended }

    studio::Aspect { Row Semitone Octave Time Length Stretch Loudness }
    studio::BackingField { Start From To Speed Pitch }
    studio::Change { Name(0) Ink(0) Bar(0 1) Corner(0 1 2) Knob(0 1) }
    studio::Control { Level Pan Mute Solo }
    studio::Error {
        Unreadable(name cause) Notation(0) Unplayable(name cause) Inaudible(name cause)
        NoInstrument(name cause) NotOwn InUse(0) FontAsPiece(0) SignalAsPiece(0) Unkept(0)
        SilentTape Unwritable(0) Cancelled AtTheEdge(0) NoMoreNotes BadPreset(name cause) Unnamed
        NoPort(0) NoAddress(0) Stage(0) NotANumber(0) Unknown(kind name) Start(0) OutOfRange(0)
        Pitch(0) String(0) Library(0)
    }
    studio::Field { Pitch Start Length }
    studio::Fit { Additive String }
    studio::Format { Mp3 Wav Flac Midi Composition Backup }
    studio::Imported { Opened Restored }
    studio::Knob { Ratio Depth Decay }
    studio::Outcome { Nothing Added Drew Touched Selected Moved Resized Erased }
    studio::Question { None Kind Rate }
    studio::RowNames { Syllables Numbers Letters }
    studio::Switch { Snap Patterns Follow Reverb }
    studio::Taping { Backing Instrument Voice }
    studio::Tool { Notes Glide Select Erase Backing }
}
