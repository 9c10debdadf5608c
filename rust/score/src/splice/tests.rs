use super::*;
use crate::{History, InkPoint, Metre, Mode, Pitch, Scale, TempoMap};

const WALTZ: Metre = Metre { count: 3, unit: 4 };
const G_MAJOR: Scale = Scale {
    tonic: 7,
    mode: Mode::Major,
};

/// A verse of two bars in 4/4, and then a quicker chorus of two bars in 3/4 and G major. Each bar has one note.
fn song() -> Composition {
    let note = |(start, pitch)| Note::new("piano", Beats(start), Beats(1.0), Pitch(pitch));
    let tempo = |(beat, bpm)| TempoChange {
        beat: Beats(beat),
        bpm,
    };
    let arrangement = Arrangement {
        metres: [(Beats(8.0), WALTZ)].into_iter().collect(),
        keys: [(Beats(8.0), G_MAJOR)].into_iter().collect(),
        sections: [(START, "Verse".into()), (Beats(8.0), "Chorus".into())]
            .into_iter()
            .collect(),
        ..Arrangement::default()
    };
    let notes = [(0.0, 60.0), (4.0, 62.0), (8.0, 64.0), (11.0, 66.0)].map(note);
    Composition {
        tempo: TempoMap::new([(0.0, 90.0), (8.0, 120.0)].map(tempo).into()).unwrap(),
        notes: notes.into_iter().collect(),
        ..Composition::default()
    }
    .with_arrangement(arrangement)
}

fn spliced(piece: Composition, splice: Splice) -> Composition {
    let mut history = History::new(piece);
    history
        .perform_all(splice.operations(history.composition()).unwrap())
        .unwrap();
    history.composition().clone()
}

fn tune(piece: &Composition) -> Vec<(f64, f64)> {
    let notes = piece.notes.in_start_order();
    notes.iter().map(|it| (it.start.0, it.pitch.0)).collect()
}

fn lines(piece: &Composition) -> Vec<f64> {
    piece
        .bars()
        .from(START)
        .take(7)
        .map(|bar| bar.start.0)
        .collect()
}

fn sections(piece: &Composition) -> Vec<(f64, &str)> {
    let sections = piece.arrangement().sections.iter();
    sections
        .map(|(beat, name)| (beat.0, name.as_str()))
        .collect()
}

fn tempos(piece: &Composition) -> Vec<(f64, f64)> {
    piece
        .tempo
        .changes()
        .map(|it| (it.beat.0, it.bpm))
        .collect()
}

#[test]
fn an_inserted_bar_pushes_all_that_follows_and_lengthens_its_section() {
    let piece = spliced(song(), Splice::insert(Beats(4.0), Beats(4.0)));
    assert_eq!(
        tune(&piece),
        [(0.0, 60.0), (8.0, 62.0), (12.0, 64.0), (15.0, 66.0)]
    );
    assert_eq!(lines(&piece), [0.0, 4.0, 8.0, 12.0, 15.0, 18.0, 21.0]);
    assert_eq!(sections(&piece), [(0.0, "Verse"), (12.0, "Chorus")]);
    assert_eq!(tempos(&piece), [(0.0, 90.0), (12.0, 120.0)]);
}

#[test]
fn deleting_the_bar_that_has_a_change_leaves_the_change_for_the_rest() {
    let piece = spliced(song(), Splice::delete(Beats(4.0)..Beats(11.0)));
    assert_eq!(tune(&piece), [(0.0, 60.0), (4.0, 66.0)]);
    assert_eq!(lines(&piece)[..3], [0.0, 4.0, 7.0]);
    assert_eq!(sections(&piece), [(0.0, "Verse"), (4.0, "Chorus")]);
    assert_eq!(tempos(&piece), [(0.0, 90.0), (4.0, 120.0)]);
    assert_eq!(piece.key_at(Beats(4.0)), G_MAJOR);
}

#[test]
fn a_repeated_section_is_there_twice() {
    let piece = spliced(song(), Splice::repeat(START..Beats(8.0)));
    assert_eq!(
        tune(&piece)[..5],
        [
            (0.0, 60.0),
            (4.0, 62.0),
            (8.0, 60.0),
            (12.0, 62.0),
            (16.0, 64.0)
        ]
    );
    assert_eq!(
        sections(&piece),
        [(0.0, "Verse"), (8.0, "Verse"), (16.0, "Chorus")]
    );
    assert_eq!(tempos(&piece), [(0.0, 90.0), (16.0, 120.0)]);
}

#[test]
fn a_moved_section_takes_its_metre_key_and_tempo_along() {
    let piece = spliced(song(), Splice::swap(START..Beats(8.0), Beats(14.0)));
    assert_eq!(
        tune(&piece),
        [(0.0, 64.0), (3.0, 66.0), (6.0, 60.0), (10.0, 62.0)]
    );
    assert_eq!(
        (piece.metre, &lines(&piece)[..5]),
        (WALTZ, &[0.0, 3.0, 6.0, 10.0, 14.0][..])
    );
    assert_eq!(
        sections(&piece),
        [(0.0, "Chorus"), (6.0, "Verse"), (14.0, "")]
    );
    assert_eq!(tempos(&piece)[..2], [(0.0, 120.0), (6.0, 90.0)]);
    assert_eq!(
        [START, Beats(6.0)].map(|it| piece.key_at(it)),
        [G_MAJOR, Scale::C_MAJOR]
    );
}

#[test]
fn a_note_that_is_held_through_deleted_bars_is_shorter_by_them() {
    let held = Note::new("violin", Beats(2.0), Beats(8.0), Pitch(60.0));
    let piece = Composition {
        notes: [held].into_iter().collect(),
        ..Composition::default()
    };
    let piece = spliced(piece, Splice::delete(Beats(4.0)..Beats(8.0)));
    assert_eq!(piece.notes.first().unwrap().length, Beats(4.0));
}

fn with_a_line(beats: [f64; 2]) -> Composition {
    let line = beats.map(|beat| InkPoint::new(Beats(beat), 35.0, 0.75));
    let mut history = History::default();
    let mut draft = Draft::new(history.composition());
    draft.add_drawing(
        Drawing::new(line, Scale::C_MAJOR).snapped_to(2),
        &"flute".into(),
        None,
    );
    history.perform_all(draft.finish()).unwrap();
    history.composition().clone()
}

#[test]
fn a_drawing_is_cut_where_a_bar_is_inserted() {
    let piece = spliced(
        with_a_line([2.0, 6.0]),
        Splice::insert(Beats(4.0), Beats(4.0)),
    );
    let spans = Vec::from_iter(piece.notes.drawings().map(|(_, it)| it.span()));
    assert_eq!(spans, [Beats(2.0)..Beats(4.0), Beats(8.0)..Beats(10.0)]);
    assert_eq!(tune(&piece), [(2.0, 60.0), (8.0, 60.0)]);
}

#[test]
fn a_drawing_that_barely_crosses_a_bar_line_goes_whole_with_its_bar() {
    let (line, bar) = (with_a_line([3.9, 8.1]), Beats(4.0)..Beats(8.0));
    assert_eq!(
        tune(&spliced(line.clone(), Splice::repeat(bar.clone()))),
        [(4.0, 60.0), (8.0, 60.0)]
    );
    assert!(spliced(line, Splice::delete(bar)).is_empty());
}

#[test]
fn a_pickup_stays_unless_it_is_deleted() {
    let with_pickup = Composition::default().with_arrangement(Arrangement {
        pickup: Beats(1.0),
        ..Arrangement::default()
    });
    let longer = spliced(with_pickup.clone(), Splice::insert(Beats(1.0), Beats(4.0)));
    assert_eq!(longer.arrangement(), with_pickup.arrangement());
    let without = spliced(with_pickup, Splice::delete(START..Beats(1.0)));
    assert_eq!(without.arrangement(), &Arrangement::default());
}
