use super::*;

/// Files of a released version must open for ever: never change this one.
const SAMPLE: &str = include_str!("../../../fixtures/take-1.journal");

fn recover(journal: impl AsRef<[u8]>) -> io::Result<Take> {
    Take::recover(journal.as_ref(), &Orchestra::default())
}

/// The start, length and pitch of each note.
fn notes(journal: impl AsRef<[u8]>) -> Vec<[f64; 3]> {
    let take = recover(journal).unwrap();
    take.played()
        .iter()
        .map(|it| [it.start, it.seconds, it.sound.pitch.0])
        .collect()
}

#[test]
fn a_version_1_journal_opens_whole() {
    assert_eq!(
        notes(SAMPLE),
        [
            [0.25, 0.125, 45.0],
            [0.5, 1.0, 64.0],
            [1.5, 0.5, 72.0],
            [2.0, 1.0, 69.0]
        ]
    );

    let take = recover(SAMPLE).unwrap();
    let [_, melody, fitted, slide] = take.played() else {
        panic!("there are four notes");
    };
    assert_eq!(
        (melody.sound.instrument.id.as_str(), melody.sound.loudness),
        ("flute", 0.75)
    );
    assert!(matches!(fitted.sound.length, Length::Fit(_)));
    assert_eq!(
        (slide.bend.at(0.5), slide.swell.at(1.0)),
        (Some(2.0), Some(0.5))
    );
    assert!(take.heart_tempo().is_some());
}

#[test]
fn each_cue_of_a_version_1_journal_is_written_back_the_same() {
    for line in SAMPLE.split_inclusive('\n').skip(1).filter(|it| {
        !["mark", "correct", "amend"]
            .iter()
            .any(|kind| it.contains(kind))
    }) {
        let record: Record = serde_json::from_str(line).unwrap();
        let ((cue, placement), mut written) =
            (record.into_cue(&Orchestra::default()).unwrap(), Vec::new());
        Record::of(&cue, placement).unwrap().append_to(&mut written);
        assert_eq!(String::from_utf8(written).unwrap(), line);
    }
}

#[test]
fn a_journal_that_is_cut_anywhere_gives_the_notes_of_its_whole_records() {
    for (length, next) in SAMPLE.bytes().enumerate() {
        let torn = &SAMPLE[..length];
        let whole = if next == b'\n' {
            length
        } else {
            torn.rfind('\n').unwrap_or(0)
        };
        assert_eq!(notes(torn), notes(&SAMPLE[..whole]), "{length}");
        assert_eq!(
            notes([torn.as_bytes(), &[0; 3_000]].concat()),
            notes(&SAMPLE[..torn.rfind('\n').map_or(0, |at| at + 1)])
        );
    }
    assert!(notes("").is_empty());
}

#[test]
fn a_damaged_record_costs_only_itself() {
    let damaged = SAMPLE.replacen("drums", &"\0".repeat(5_000), 1);
    assert_eq!(notes(damaged), notes(SAMPLE)[1..]);
}

#[test]
fn a_later_version_and_another_kind_of_file_are_refused() {
    let refusal = |journal: &str| recover(journal).err().unwrap().to_string();
    for later in ["take 2", "take 10"] {
        assert_eq!(
            refusal(&SAMPLE.replacen("take 1", later, 1)),
            "it was recorded by a newer Tonebrush"
        );
    }
    assert_eq!(refusal("time,emg\n"), "it is not the journal of a take");
}

#[test]
fn numbers_out_of_range_give_notes_in_range() {
    let wild = SAMPLE
        .replace("45.0", "1e300")
        .replace("\"at\":3.0", "\"at\":1e300");
    let notes = notes(wild);
    assert_eq!(notes[0][2], 127.0);
    assert!(notes[3][0] + notes[3][1] <= MAX_SECONDS);
}

#[test]
fn an_endless_journal_is_cut_short() {
    let endless = SAMPLE.as_bytes().chain(io::repeat(b'\n'));
    let take = Take::recover(endless, &Orchestra::default()).unwrap();
    assert_eq!((take.played().len(), take.is_cut_short()), (4, true));
}
