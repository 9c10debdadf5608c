//! Finds the sequence of states with the highest score, one state for each step.
//!
//! Pitch, notes, rhythm, key, chords and voicings are all chosen this way. Scores are logarithms, so they add.

/// The best ways to each state so far.
pub(crate) struct Viterbi {
    scores: Vec<f64>,
    /// For each step after the first, the state from which each of its own is best reached.
    origins: Vec<Box<[u16]>>,
}

impl Viterbi {
    /// Starts with the scores of the first step. No step may have more than 65,536 states.
    pub(crate) fn new(scores: impl IntoIterator<Item = f64>) -> Self {
        Self {
            scores: scores.into_iter().collect(),
            origins: Vec::new(),
        }
    }

    /// The last step's best state, and its score.
    pub(crate) fn best(&self) -> (usize, f64) {
        best_of(self.scores.iter().copied().enumerate())
    }

    /// Adds a step with so many `states`. `ways_to` gives the states that lead to one, each with the score of
    /// that move, and `score` what the state itself adds.
    pub(crate) fn step<Ways: IntoIterator<Item = (usize, f64)>>(
        &mut self,
        states: usize,
        ways_to: impl Fn(usize) -> Ways,
        score: impl Fn(usize) -> f64,
    ) {
        let arrive = |state| {
            let ways = ways_to(state).into_iter();
            let (origin, best) = best_of(ways.map(|(from, it)| (from, self.scores[from] + it)));
            (origin as u16, best + score(state))
        };
        let (origins, scores): (Vec<_>, _) = (0..states).map(arrive).unzip();
        self.origins.push(origins.into());
        self.scores = scores;
    }

    /// The state at each step of the best way.
    pub(crate) fn path(&self) -> Vec<usize> {
        let mut path = vec![self.best().0];
        for origins in self.origins.iter().rev() {
            path.push(origins[path[path.len() - 1]].into());
        }
        path.reverse();
        path
    }
}

fn best_of(scored: impl Iterator<Item = (usize, f64)>) -> (usize, f64) {
    let better = |best: (usize, f64), next: (usize, f64)| if next.1 > best.1 { next } else { best };
    scored.fold((0, f64::NEG_INFINITY), better)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_gain_is_passed_over_where_two_changes_cost_more() {
        let steps = [[1.0, 0.0], [0.0, 1.0], [2.0, 0.0], [0.0, 1.0], [0.0, 1.0]];
        let mut viterbi = Viterbi::new(steps[0]);
        for scores in &steps[1..] {
            viterbi.step(2, |to| [(to, 0.0), (1 - to, -0.75)], |it| scores[it]);
        }
        assert_eq!(viterbi.path(), [0, 0, 0, 1, 1]);
        assert_eq!(viterbi.best(), (1, 4.25));
    }
}
