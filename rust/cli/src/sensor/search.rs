//! Picks the strap that a user has named from those nearby.

use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use super::warnings::printable;

/// How long a strap is looked for.
const SEARCH_TIMEOUT: Duration = Duration::from_secs(10);
/// How long others are given to appear after a strap's name has matched.
const AMBIGUITY_WAIT: Duration = Duration::from_millis(300);
/// How long a strap that has been found may take to send.
pub const CONNECTION_TIMEOUT: Duration = Duration::from_secs(20);

/// A strap that has been seen.
#[derive(Clone)]
pub struct Candidate {
    pub name: String,
    pub address: String,
}

/// The search for the strap that a user has named.
pub struct StrapSearch<'a> {
    wanted: &'a str,
    began: Instant,
    matched_at: Option<Instant>,
}

impl<'a> StrapSearch<'a> {
    pub fn new(wanted: &'a str) -> Self {
        Self {
            wanted,
            began: Instant::now(),
            matched_at: None,
        }
    }

    /// The strap, or `None` while it is too soon to say. A whole name or address beats a part of a name.
    pub fn choose_among(&mut self, nearby: &[Candidate]) -> Result<Option<Candidate>> {
        let wanted = self.wanted.to_lowercase();
        let is_its_address =
            |strap: &&Candidate| strap.address.to_lowercase() == wanted.replace('-', ":");
        if let Some(strap) = nearby.iter().find(is_its_address) {
            return Ok(Some(strap.clone()));
        }

        let named = |test: &dyn Fn(String) -> bool| -> Vec<&Candidate> {
            nearby
                .iter()
                .filter(|strap| test(strap.name.to_lowercase()))
                .collect()
        };
        let mut matches = named(&|name| name == wanted);
        if matches.is_empty() {
            matches = named(&|name| name.contains(&wanted));
        }
        match matches[..] {
            [] if self.began.elapsed() < SEARCH_TIMEOUT => Ok(None),
            [] => bail!(
                "no strap “{}” was found. Put it on or switch it on, and close any other app that uses it. Nearby: {}",
                self.wanted,
                list(nearby.iter())
            ),
            _ if self.matched_at.get_or_insert_with(Instant::now).elapsed() < AMBIGUITY_WAIT => {
                Ok(None)
            }
            [only] => Ok(Some(only.clone())),
            _ => bail!(
                "“{}” could be {}. Give its address",
                self.wanted,
                list(matches.into_iter())
            ),
        }
    }
}

fn list<'a>(straps: impl Iterator<Item = &'a Candidate>) -> String {
    let names: Vec<String> = straps
        .map(|strap| format!("{} ({})", printable(&strap.name), strap.address))
        .collect();
    if names.is_empty() {
        "none".into()
    } else {
        names.join(", ")
    }
}
