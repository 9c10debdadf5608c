//! The piece that the players play along with.

use tonebrush_score::Beats;

use super::Stage;
use super::options::Options;
use crate::scene::SceneInfo;

impl Stage {
    /// Plays the piece from where it stands. One that waits for a player goes only as far as their next note.
    pub fn play(&self) {
        self.session().performance.play(false, self.now());
    }

    /// Stops the piece where it is, unless it is being recorded over. The players can still be heard.
    pub fn pause(&self) {
        let performance = &mut self.session().performance;
        if performance.recorder.is_none() {
            performance.pause(self.now());
        }
    }

    /// Takes the piece, and every player of the tune, back to the start of the loop or of the piece, unless it is being recorded over.
    pub fn rewind(&self) {
        let performance = &mut self.session().performance;
        if performance.recorder.is_none() {
            performance.rewind(self.now());
        }
    }

    /// The beat that is being heard, or at which the piece stands.
    pub fn beat(&self) -> Beats {
        self.session().performance.beat(self.now())
    }

    /// Changes the click, the count-in, the grid or the ceiling. The ceiling holds while the stage is open.
    pub fn set_options(&self, options: Options) {
        self.session().set_options(options, self.now());
    }

    /// Whether some player's scene is such.
    pub fn has_scene(&self, is_such: impl Fn(&SceneInfo) -> bool) -> bool {
        self.session().performance.has_scene(is_such)
    }
}
