//! SoundFonts: small ones that are written here from the specification, and Debian's General MIDI one.

mod articulation;

use proptest::prelude::*;
use tempfile::NamedTempFile;
use tonebrush_dsp::pitch;
use tonebrush_synth::Font;

use super::*;

/// Generators, by their numbers.
type Zone<'a> = &'a [(u16, i16)];
const CUTOFF: u16 = 8;
const DECAY: u16 = 36;
const SUSTAIN: u16 = 37;
const RELEASE: u16 = 38;
const KEYS: u16 = 43;
const VELOCITIES: u16 = 44;
const SEMITONES: u16 = 51;
const LOOPS: (u16, i16) = (54, 1);
const INSTRUMENT: (u16, i16) = (41, 0);
const SAMPLE: (u16, i16) = (53, 0);

fn chunk(id: &str, parts: &[Vec<u8>]) -> Vec<u8> {
    let contents = parts.concat();
    [
        id.as_bytes(),
        &(contents.len() as u32).to_le_bytes(),
        &contents,
    ]
    .concat()
}

fn words(values: &[u16]) -> Vec<u8> {
    values
        .iter()
        .flat_map(|value| value.to_le_bytes())
        .collect()
}

fn header(name: &str, values: &[u16]) -> Vec<u8> {
    [format!("{name:\0<20}").into_bytes(), words(values)].concat()
}

/// Preset 0:68, of one instrument and one sample: 0.1 s of 441 Hz at 22,050 Hz, which is A4 and 4 cents.
fn font(preset: &[Zone], instrument: &[Zone]) -> Vec<u8> {
    modulated_font(preset, instrument, &[])
}

/// The same with `modulators` in the instrument's first zone: each a source, a generator, an amount, a second source and a transform.
fn modulated_font(preset: &[Zone], instrument: &[Zone], modulators: &[[u16; 5]]) -> Vec<u8> {
    let tables = |level: &str, zones: &[Zone]| {
        let modulators = if level == "i" { modulators } else { &[] };
        let start = |zone: usize| [zones[..zone].concat().len(), zone.min(1) * modulators.len()];
        let starts = (0..=zones.len()).map(|zone| words(&start(zone).map(|it| it as u16)));
        let settings = zones
            .concat()
            .into_iter()
            .chain([(0, 0)])
            .map(|(number, amount)| words(&[number, amount.cast_unsigned()]));
        [
            chunk(&format!("{level}bag"), &Vec::from_iter(starts)),
            chunk(
                &format!("{level}mod"),
                &[words(&modulators.concat()), vec![0; 10]],
            ),
            chunk(&format!("{level}gen"), &Vec::from_iter(settings)),
        ]
        .concat()
    };
    let sine = (0..2_205)
        .map(|frame| ((TAU * f64::from(frame) / 50.0).sin() * 2e4) as i16)
        .map(i16::cast_unsigned);
    let sample = [
        0,
        0,
        2_205,
        0,
        100,
        0,
        600,
        0,
        22_050,
        0,
        u16::from_le_bytes([69, (-4_i8).cast_unsigned()]),
        0,
        1,
    ];
    let presets = [
        header("Oboe", &[68, 0, 0, 0, 0, 0, 0, 0, 0]),
        header("EOP", &[0, 0, preset.len() as u16, 0, 0, 0, 0, 0, 0]),
    ];
    let lists = [
        b"sfbk".into(),
        // Its name has an odd length, and the zero that should follow it.
        chunk(
            "LIST",
            &[
                b"INFO".into(),
                chunk("ifil", &[words(&[2, 4])]),
                chunk("INAM", &[b"Winds".into()]),
                vec![0],
            ],
        ),
        chunk(
            "LIST",
            &[
                b"sdta".into(),
                chunk("smpl", &[words(&Vec::from_iter(sine))]),
            ],
        ),
        chunk(
            "LIST",
            &[
                b"pdta".into(),
                chunk("phdr", &presets),
                tables("p", preset),
                chunk(
                    "inst",
                    &[
                        header("Reed", &[0]),
                        header("EOI", &[instrument.len() as u16]),
                    ],
                ),
                tables("i", instrument),
                chunk("shdr", &[header("Sine", &sample), header("EOS", &[0; 13])]),
            ],
        ),
    ];
    chunk("RIFF", &lists)
}

fn saved(bytes: &[u8]) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    file
}

fn preset(bank: u16, program: u16) -> Timbre {
    Timbre::SoundFont {
        font: any_file(),
        file: "Winds.sf2".into(),
        bank,
        program,
    }
}

fn oboe(zones: &[Zone], instrument_zones: &[Zone]) -> (Arc<Instrument>, NamedTempFile) {
    let file = saved(&font(zones, instrument_zones));
    (instrument(preset(0, 68), file.path()), file)
}

fn span(low: u8, high: u8) -> i16 {
    i16::from_le_bytes([low, high])
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn a_looped_sample_holds_in_tune_and_one_without_a_loop_ends() {
    let (looped, _file) = oboe(&[&[INSTRUMENT]], &[&[LOOPS, SAMPLE]]);
    for key in [45.0, 69.0, 90.5] {
        let samples = play(&looped, key, 3.0);
        assert_eq!(cents_off(part(&samples, 2.0, 3.0), key), 0);
        let held = part(&samples, 2.7, 3.0);
        let pure = 20.0 * (level_at(held, Pitch(key).hertz().0) / 2_f64.sqrt()).log10();
        assert!((decibels(held) - pure).abs() < 0.05, "the loop clicks");
    }
    let (once, _file) = oboe(&[&[INSTRUMENT]], &[&[SAMPLE]]);
    assert!((play(&once, 57.0, 3.0).len() as f64 / RATE - 0.2).abs() < 0.005);
}

#[test]
fn a_preset_adds_to_its_instrument_whose_zones_override_their_global_one() {
    let (own, _file) = oboe(
        &[&[(SEMITONES, 2)], &[INSTRUMENT]],
        &[
            &[LOOPS, (SEMITONES, 5)],
            &[(KEYS, span(40, 59)), SAMPLE],
            &[
                (KEYS, span(60, 80)),
                (VELOCITIES, span(0, 63)),
                (SEMITONES, -12),
                SAMPLE,
            ],
            &[
                (KEYS, span(60, 80)),
                (VELOCITIES, span(64, 127)),
                (SEMITONES, 0),
                SAMPLE,
            ],
        ],
    );
    for (key, loudness, heard) in [
        (59.0, 1.0, 66.0),
        (60.0, 0.4, 50.0),
        (60.0, 0.6, 62.0),
        (90.0, 0.6, 92.0),
    ] {
        let samples = render(Sound {
            loudness,
            ..Sound::new(&own, Pitch(key), Length::Natural(Seconds(1.0)))
        });
        let found = level_at(part(&samples, 0.2, 1.0), Pitch(heard).hertz().0);
        assert!(
            20.0 * found.log10() > decibels(part(&samples, 0.2, 1.0)) + 2.9,
            "key {key} at {loudness}"
        );
    }
}

#[test]
fn the_envelope_and_the_filter_follow_the_specification() {
    // It falls by 100 dB in 4 s, stops at 30 dB, and has a release of 2 s.
    let (own, _file) = oboe(
        &[&[INSTRUMENT]],
        &[&[
            LOOPS,
            (DECAY, 2_400),
            (SUSTAIN, 300),
            (RELEASE, 1_200),
            SAMPLE,
        ]],
    );
    let samples = play(&own, 69.0, 3.0);
    let at = |time: f64| decibels(part(&samples, time - 0.025, time + 0.025));
    assert!((at(0.2) - at(0.6) - 10.0).abs() < 0.1 && (at(0.2) - at(2.9) - 25.0).abs() < 0.2);
    assert!((at(2.9) - at(3.4) - 20.0).abs() < 0.2);
    assert!((samples.len() as f64 / RATE - 3.6).abs() < 0.03);

    // Two poles at A3 take 12.3 dB from A4, and the two are levelled alike.
    let level_under = |cutoff| {
        let file = saved(&font(
            &[&[INSTRUMENT]],
            &[&[LOOPS, (CUTOFF, cutoff), SAMPLE]],
        ));
        let own = built(
            Design {
                name: String::new(),
                ink: 0,
                level: 1.0,
                timbre: preset(0, 68),
            },
            file.path(),
        );
        decibels(part(&play(&own, 69.0, 1.0), 0.5, 1.0))
    };
    assert!((level_under(13_500) - level_under(5_700) - 12.3).abs() < 0.1);
}

#[test]
fn a_font_that_is_missing_plays_on_the_nearest_instrument_and_says_so() {
    let design = |bank| Design {
        name: "Oboe".into(),
        ink: 0,
        level: 9.0,
        timbre: preset(bank, 68),
    };
    let own = built(design(0), Path::new("nowhere.sf2"));
    assert_eq!(
        own.problem.as_deref(),
        Some(
            "“Oboe” is played on the flute for now. It needs the SoundFont “Winds.sf2”, but it is not on this device"
        )
    );
    assert!(play(&own, 72.0, 1.0) == play(Instrument::named("flute").unwrap(), 72.0, 1.0));
    let kit = built(design(128), Path::new("nowhere.sf2"));
    assert!(
        play(&kit, 38.0, 0.2)[..9_000]
            == play(Instrument::named("drums").unwrap(), 38.0, 0.2)[..9_000]
    );
}

#[test]
fn a_damaged_font_is_refused_with_the_cause() {
    let whole = font(&[&[INSTRUMENT]], &[&[SAMPLE]]);
    let refusal = |bytes: &[u8]| {
        design_of("", 0, preset(0, 68), {
            let file = saved(bytes);
            move |_| file.path().into()
        })
        .unwrap_err()
    };
    let with = |from_the_end: usize, byte: u8| {
        let mut bytes = whole.clone();
        bytes[whole.len() - from_the_end] = byte;
        refusal(&bytes)
    };
    assert_eq!(
        refusal(&whole[..3_000]),
        "it is damaged: it is cut short. Download or copy it again"
    );
    let mut unfinished = whole.clone();
    let samples = whole.windows(4).position(|id| id == b"smpl").unwrap() + 8;
    unfinished[samples..][..4_410].fill(0);
    assert!(refusal(&unfinished).starts_with("its samples are silent"));
    assert!(refusal(b"RIFF\0\0\0\0WAVE").starts_with("it is not a SoundFont."));
    // Marked as compressed, which it is not.
    assert!(with(46 + 2, 0x11).starts_with("it has no sound for bank 0"));
    assert!(with(46 + 20, 1).starts_with("it has no sound for bank 0"));
    assert!(
        refusal(&font(&[&[(41, 7)]], &[&[SAMPLE]]))
            .contains("names an instrument that is not in it")
    );
    assert!(
        refusal(&font(&[&[INSTRUMENT]], &[]))
            .starts_with("it has no sound for bank 0, program 68.")
    );
}

proptest! {
    #[test]
    #[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
    fn any_generators_and_any_damage_give_a_refusal_or_a_finite_sound(
        settings in prop::collection::vec((0..60_u16, prop_oneof![any::<i16>(), -9..9_i16]), 0..8),
        modulators in prop::collection::vec((any::<u16>(), 0..60_u16, any::<u16>(), 0..4_u16), 0..4),
        damage in prop::collection::vec((0..400_usize, any::<u8>()), 0..3),
        key in 0.0..127.0,
    ) {
        let modulators = Vec::from_iter(modulators.iter().map(|it| [it.0 & 0xf83, it.1, it.2, it.3, 0]));
        let zone = [&[LOOPS], &settings[..], &[SAMPLE]].concat();
        let mut bytes = modulated_font(&[&[INSTRUMENT]], &[&zone], &modulators);
        for (from_the_end, byte) in damage {
            *bytes.iter_mut().nth_back(from_the_end).unwrap() = byte;
        }
        let file = saved(&bytes);
        let own = built(Design { name: String::new(), ink: 0, level: 1.0, timbre: preset(0, 68) }, file.path());
        let sweep = Sound { sweep_to: Some(Pitch(127.0 - key)), ..Sound::new(&own, Pitch(key), Length::Fit(Seconds(0.2))) };
        let peak = tonebrush_dsp::peak(&render(sweep));
        prop_assert!(peak < 1e3, "{peak}");
    }
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn debians_presets_play_in_tune_and_hold_for_ten_seconds() {
    let path = Path::new("/usr/share/sounds/sf2/FluidR3_GM.sf2");
    let presets = Font::open(path)
        .expect("`./run test` installs fluid-soundfont-gm")
        .presets();
    assert_eq!((presets.len(), presets[73].name.as_str()), (189, "Flute"));
    for program in [19, 56, 68, 71, 73] {
        let own = instrument(preset(0, program), path);
        let over = loudness_over_the_pianos(&own);
        assert!(over.abs() < 3.0, "program {program}: {over} LU");
        for key in [60.0, 69.0, 77.0] {
            let samples = play(&own, key, 10.0);
            // The mean of three partials, since a single line may be a sideband of the vibrato.
            let hz = Pitch(key).hertz().0;
            let cents = 1_200.0
                * (pitch::refine(part(&samples, 8.0, 10.0), RATE, hz, 3).unwrap() / hz).log2();
            let sag = decibels(part(&samples, 1.0, 2.0)) - decibels(part(&samples, 9.0, 10.0));
            println!("program {program}, key {key}: {cents:.1} cents, sags by {sag:.1} dB");
            assert!(
                cents.abs() <= 10.0 && sag.abs() < 3.0,
                "program {program}, key {key}: {cents} cents, {sag} dB"
            );
        }
    }
}
