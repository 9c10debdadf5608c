//! Holds the recording that the open piece lies over, and decodes it in the background.

use std::io;
use std::sync::{Arc, Mutex, OnceLock};

use tonebrush_dsp::PitchPicture;
use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_score::{AudioId, Library};
use tonebrush_synth::audio_file::ReadError;
use tonebrush_synth::{Engine, Track};

use crate::sync::lock;

/// A recording, or why there is none.
type Decoded = Result<Arc<Track>, Message>;

/// One recording, and as much of its sound and its picture as is ready.
pub(crate) struct LoadedBacking {
    id: AudioId,
    track: OnceLock<Decoded>,
    picture: OnceLock<PitchPicture>,
}

impl LoadedBacking {
    pub(crate) fn track(&self) -> Option<&Arc<Track>> {
        self.track.get()?.as_ref().ok()
    }

    pub(crate) fn problem(&self) -> Option<&Message> {
        self.track.get()?.as_ref().err()
    }

    pub(crate) fn picture(&self) -> Option<&PitchPicture> {
        self.picture.get()
    }
}

pub(crate) struct BackingLoader {
    library: Library,
    engine: Arc<Engine>,
    current: Mutex<Option<Arc<LoadedBacking>>>,
    /// Makes the decoding threads take turns, so that there is never more than one recording too many in memory.
    turn: Mutex<()>,
}

impl BackingLoader {
    pub(crate) fn new(library: Library, engine: Arc<Engine>) -> Arc<Self> {
        Arc::new(Self {
            library,
            engine,
            current: Mutex::default(),
            turn: Mutex::default(),
        })
    }

    pub(crate) fn current(&self) -> Option<Arc<LoadedBacking>> {
        lock(&self.current).clone()
    }

    /// Begins to load the recording `id`, unless it is here already.
    pub(crate) fn load(self: &Arc<Self>, id: Option<&AudioId>) {
        if lock(&self.current).as_ref().map(|backing| &backing.id) != id {
            self.replace(id.map(|id| (id.clone(), OnceLock::new())));
        }
    }

    /// Looks once more for a recording that could not be read.
    pub(crate) fn retry(self: &Arc<Self>) {
        if let Some(failed) = self.current().filter(|it| it.problem().is_some()) {
            self.replace(Some((failed.id.clone(), OnceLock::new())));
        }
    }

    /// Takes a recording that has just been decoded.
    pub(crate) fn set_decoded(self: &Arc<Self>, track: Track) {
        self.replace(Some((track.id().clone(), Ok(Arc::new(track)).into())));
    }

    /// The recording `id`, once it is decoded, or why there is none.
    pub(crate) fn wait_for(&self, id: &AudioId) -> Decoded {
        match self.current().filter(|backing| backing.id == *id) {
            Some(backing) => backing.track.get_or_init(|| self.decode(id)).clone(),
            None => self.decode(id),
        }
    }

    fn replace(self: &Arc<Self>, wanted: Option<(AudioId, OnceLock<Decoded>)>) {
        let backing = wanted.map(|(id, track)| {
            Arc::new(LoadedBacking {
                id,
                track,
                picture: OnceLock::new(),
            })
        });
        let mut current = lock(&self.current);
        current.clone_from(&backing);
        self.engine
            .set_track(backing.as_ref().and_then(|it| it.track().cloned()));

        if let Some(backing) = backing {
            let (loader, loading) = (self.clone(), backing.clone());
            let thread = std::thread::Builder::new().name("backing".into());
            if let Err(error) = thread.spawn(move || loader.finish_loading(&loading)) {
                backing.track.get_or_init(|| Err(error.to_message()));
            }
        }
    }

    fn finish_loading(&self, backing: &Arc<LoadedBacking>) {
        let _turn = lock(&self.turn);
        let is_wanted = |current: &Option<Arc<LoadedBacking>>| {
            current.as_ref().is_some_and(|it| Arc::ptr_eq(it, backing))
        };
        if !is_wanted(&lock(&self.current)) {
            return;
        }

        if let Ok(track) = backing.track.get_or_init(|| self.decode(&backing.id)) {
            let current = lock(&self.current);
            if is_wanted(&current) {
                self.engine.set_track(Some(track.clone()));
                drop(current);
                backing.picture.get_or_init(|| track.picture());
            }
        }
    }

    fn decode(&self, id: &AudioId) -> Decoded {
        match Track::open(id.clone(), &self.library.audio_path(id)) {
            Ok(track) => Ok(Arc::new(track)),
            Err(ReadError::Io(error)) if error.kind() == io::ErrorKind::NotFound => {
                Err(messages::stand_in_file_missing())
            }
            Err(error) => Err(error.to_message()),
        }
    }
}
