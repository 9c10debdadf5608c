//! The table of scenes, which are the ways of turning what players do into music.
//!
//! Each scene's file has an `info` function that returns its descriptor.

mod ensemble;
mod info;
mod input;
mod mapper;
mod onsets;

mod air_drum;
mod blocks;
mod chords;
mod drums;
mod glide;
mod melody;
mod pulse;
mod quartet;
mod tune;
mod wind;

use std::sync::{Arc, LazyLock};

use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_synth::Instrument;

pub(crate) use self::info::Generator;
pub use self::info::{Face, PieceUse, SceneInfo};
pub use self::input::{Input, Means};
pub use self::mapper::Preview;
pub(crate) use self::mapper::{Context, Mapper, drum};
pub(crate) use self::wind::Winds;

static SCENES: LazyLock<Vec<SceneInfo>> = LazyLock::new(|| {
    vec![
        melody::info(),
        tune::info(),
        chords::info(),
        drums::info(),
        glide::info(),
        quartet::info(),
        pulse::info(),
        air_drum::info(),
        wind::info(),
        blocks::info(),
    ]
});

/// Every scene, in the order in which the app offers them. A new stage starts with the first.
pub fn scenes() -> &'static [SceneInfo] {
    &SCENES
}

/// What plays a melody unless another instrument is chosen.
pub fn usual_instrument() -> &'static Arc<Instrument> {
    mapper::instrument("flute")
}

impl SceneInfo {
    /// The scene with this id, in any letter case.
    pub fn named(id: &str) -> Option<&'static Self> {
        SCENES
            .iter()
            .find(|scene| scene.id.eq_ignore_ascii_case(id))
    }

    /// The same, or else a message that lists the scenes.
    pub(crate) fn called(id: &str) -> Result<&'static Self, Message> {
        Self::named(id).ok_or_else(|| messages::stage_no_such_scene(id, scene_list()))
    }

    /// Every scene in the order in which the command and messages list them: those of notes, then those of sound.
    pub fn listed() -> impl Iterator<Item = &'static Self> {
        let of_kind = |is_sound| SCENES.iter().filter(move |it| it.is_sound == is_sound);
        of_kind(false).chain(of_kind(true))
    }

    /// The scene to offer a source that cannot play the present one: its heartbeats if it has them, or else its effort.
    pub(crate) fn default_for(means: Means) -> Option<&'static Self> {
        let input = [Input::Heartbeats, Input::Effort]
            .into_iter()
            .find(|it| it.is_given_by(means))?;
        SCENES.iter().find(|scene| scene.input == input)
    }

    /// Fails with the reason if a source with `means` cannot play it.
    pub(crate) fn check(&'static self, means: Means) -> Result<(), Unsuited> {
        if self.suits(means) {
            return Ok(());
        }
        let others = Self::listed().filter(|other| other.suits(means));
        Err(Unsuited {
            scene: self,
            others: others.map(Self::id).collect(),
        })
    }
}

/// The ids of all scenes, for a message.
pub(crate) fn scene_list() -> String {
    Vec::from_iter(SceneInfo::listed().map(SceneInfo::id)).join(", ")
}

/// A source cannot play a scene. The message is a clause to follow the source's name.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.to_message())]
pub struct Unsuited {
    scene: &'static SceneInfo,
    others: Vec<&'static str>,
}

impl ToMessage for Unsuited {
    fn to_message(&self) -> Message {
        self.scene
            .input
            .lacking(self.scene.id, &self.others.join(", "))
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    #[test]
    fn each_scene_has_an_id_of_its_own_and_an_icon_that_the_app_holds() {
        let drawables =
            Path::new(env!("CARGO_MANIFEST_DIR")).join("../../android/src/main/res/drawable");
        for scene in scenes() {
            assert!(std::ptr::eq(SceneInfo::named(scene.id).unwrap(), scene));
            assert!(
                drawables.join(scene.icon).with_extension("xml").exists(),
                "{scene}"
            );
        }
    }
}
