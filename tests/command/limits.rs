//! What is past a limit is refused by name, and what is at one opens: both within 2 GB.

use crate::Desk;
use crate::sized::{self, Maker, TOO_MUCH, capped};

#[test]
fn what_is_past_a_limit_is_refused_with_that_limit() {
    for (name, make, size, words, cause) in TOO_MUCH {
        let desk = Desk::new();
        make(&desk.path("in"), size);
        let output = capped(&desk.path(""), "", words).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(1) && message.contains(cause),
            "{name}: {message}"
        );
    }
}

#[test]
fn the_most_notes_open_from_each_kind_of_score() {
    for make in [sized::composition as Maker, sized::midi, sized::notation] {
        let desk = Desk::new();
        make(&desk.path("in"), 200_000);
        let output = capped(&desk.path(""), "", "notes in --json")
            .output()
            .unwrap();
        assert_eq!(
            String::from_utf8_lossy(&output.stdout)
                .matches("piano")
                .count(),
            200_000
        );
    }
}

#[test]
fn a_signal_of_a_whole_day_is_read_to_its_end() {
    let desk = Desk::new();
    sized::signal(&desk.path("in"), 24 * 3_600);
    let output = capped(&desk.path(""), "", "sensor analyze in --json")
        .output()
        .unwrap();
    let analysis: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(analysis["seconds"].as_f64().map(f64::round), Some(86_400.0));
}
