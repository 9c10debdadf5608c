//! The parametric string: a plucked note made from a few numbers for each harmonic, with no recording.
//!
//! The model is that of Chang, Farkas and Thavornpitak's music painter (2012), after Bradley (1995).

mod beating;
mod decay;
mod fit;

use std::sync::{Arc, OnceLock};

use include_dir::{Dir, include_dir};
use tonebrush_score::StringModel;

pub use self::fit::Pluck;

static BUNDLED_MODELS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../assets/strings");

/// A string model that is bundled, or a user's.
#[derive(Clone, Debug)]
pub(crate) enum Fitted {
    Bundled {
        /// The id of the recorded instrument that it was measured from.
        original: &'static str,
        /// Read when it is first played.
        model: Arc<OnceLock<Arc<StringModel>>>,
    },
    Own(Arc<StringModel>),
}

impl Fitted {
    pub(crate) fn bundled(original: &'static str) -> Self {
        Self::Bundled {
            original,
            model: Arc::default(),
        }
    }

    pub(crate) fn model(&self) -> &Arc<StringModel> {
        match self {
            Self::Bundled { original, model } => model.get_or_init(|| {
                let file = BUNDLED_MODELS.get_file(format!("{original}.json"));
                let json = file.expect("every bundled string has its model").contents();
                serde_json::from_slice(json).expect("the bundled models are valid")
            }),
            Self::Own(model) => model,
        }
    }
}
