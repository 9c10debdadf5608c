//! Runs a test in a process of its own, which can be killed or given a small disk.

use std::env;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::tempdir;

/// Set for a test that another test has started as a process of its own.
pub(super) const HOME: &str = "TONEBRUSH_TEST_HOME";

/// The words that run the test with that path alone.
pub(super) fn alone(test: &str) -> [std::ffi::OsString; 4] {
    [
        env::current_exe().unwrap().into(),
        "--exact".into(),
        test.into(),
        "--nocapture".into(),
    ]
}

pub(super) fn shell(line: &str, home: &Path) -> bool {
    let output = Command::new("sh")
        .args(["-c", line])
        .env("home", home)
        .output();
    output.unwrap().status.success()
}

/// A small disk that only this process sees. Where there is none, `test` is run again in a process that has one.
pub(super) fn small_disk(test: &str) -> Option<PathBuf> {
    const UNSHARE: [&str; 2] = ["--map-root-user", "--mount"];
    if let Some(home) = env::var_os(HOME) {
        assert!(shell(
            r#"mount -t tmpfs -o size=1m disk "$home""#,
            home.as_ref()
        ));
        return Some(home.into());
    }
    let home = tempdir().unwrap();
    if !shell(
        &format!(
            r#"unshare {} mount -t tmpfs disk "$home""#,
            UNSHARE.join(" ")
        ),
        home.path(),
    ) {
        writeln!(
            std::io::stderr(),
            "skipped: this system lets no process mount a disk of its own"
        )
        .ok();
        return None;
    }
    let output = Command::new("unshare")
        .args(UNSHARE)
        .args(alone(test))
        .env(HOME, home.path())
        .output()
        .unwrap();
    let said = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    assert!(said.contains("ok. 1 passed"), "{said}");
    None
}
