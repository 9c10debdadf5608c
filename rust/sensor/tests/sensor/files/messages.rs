//! What is said of a file has an id in the catalogue, so that the app can translate it.

use tonebrush_messages::ToMessage;
use tonebrush_sensor::signal::{Hints, Signal};

/// The id of the error, or else of each warning.
fn ids(name: &str, contents: &str) -> Vec<Option<&'static str>> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, contents).unwrap();
    match Signal::open(&path, Hints::default()) {
        Ok(signal) => signal
            .warnings()
            .iter()
            .map(|it| it.to_message().id())
            .collect(),
        Err(error) => vec![error.to_message().id()],
    }
}

#[test]
fn an_error_that_holds_its_text_is_found_in_the_catalogue() {
    assert_eq!(ids("song.csv", "MThd"), [Some("signal_is_midi")]);
    assert_eq!(ids("heart.hea", "heart 1 250"), [Some("signal_wfdb_empty")]);
}

#[test]
fn each_form_of_a_warning_is_found_in_the_catalogue() {
    for (damaged, id) in [
        (1, "signal_damaged_line"),
        (3, "signal_damaged_lines"),
        (11, "signal_damaged_lines_and_more"),
        (15, "signal_damaged_lines_and_more"),
    ] {
        let row = |number: usize| {
            let is_damaged = number % 20 == 10 && number / 20 < damaged;
            format!(
                "{},{}\n",
                number as f64 / 100.0,
                if is_damaged { "oops" } else { "0.5" }
            )
        };
        let table = "time (s),value\n".to_owned() + &String::from_iter((0..1_000).map(row));
        assert_eq!(
            ids("emg.csv", &table),
            [Some("signal_kind_from_name"), Some(id)]
        );
    }
}
