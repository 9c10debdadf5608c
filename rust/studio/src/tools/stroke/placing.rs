//! A finger on the backing: it moves the recording, or by either end trims it.

use tonebrush_score::{Backing, Beats, Composition, Edit, History, OutOfRange, Seconds};

use crate::canvas::Reach;

#[derive(Clone, Copy)]
enum Grip {
    Start,
    Middle,
    End,
}

pub(crate) struct Placing {
    original: Backing,
    /// The length of the whole recording.
    whole: Seconds,
    grip: Grip,
    from: Beats,
}

impl Placing {
    pub(super) fn begin(
        at: Beats,
        reach: Reach,
        piece: &Composition,
        whole: Seconds,
    ) -> Option<Self> {
        let span = piece.backing_span()?;
        let within = reach.beats.min((span.end - span.start).0 / 3.0);
        let grip = match ((at - span.start).0, (span.end - at).0) {
            (inside, _) if (-reach.beats..within).contains(&inside) => Grip::Start,
            (_, inside) if (-reach.beats..within).contains(&inside) => Grip::End,
            _ => Grip::Middle,
        };
        Some(Self {
            original: piece.backing.clone()?,
            whole,
            grip,
            from: at,
        })
    }

    /// It does not snap, since a recording's beats seldom begin where its file does.
    pub(super) fn drag(&self, to: Beats, history: &mut History) -> Result<(), OutOfRange> {
        let (tempo, old) = (&history.composition().tempo, &self.original);
        let start = tempo.seconds_at(old.start);
        let later = tempo.seconds_between(self.from, to).0;
        let starting = |later: f64| tempo.beat_at(start + Seconds(later)).max(Beats(0.0));

        let mut new = old.clone();
        match self.grip {
            Grip::Middle => new.start = starting(later),
            Grip::End => {
                let wanted = old.to + Seconds(later * old.speed);
                new.to = wanted.min(self.whole).max(old.from + Backing::SHORTEST);
            }
            Grip::Start => {
                let wanted = old.from + Seconds(later.max(-start.0) * old.speed);
                new.from = wanted.min(old.to - Backing::SHORTEST).max(Seconds(0.0));
                new.start = starting((new.from - old.from).0 / old.speed);
            }
        }
        history.apply(Edit::Backing(Some(new)))
    }
}
