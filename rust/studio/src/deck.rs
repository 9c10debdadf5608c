//! Holds the recording that the open piece lies over, and decodes it in the background.

use std::io;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use tonebrush_dsp::PitchPicture;
use tonebrush_score::{AudioId, Library};
use tonebrush_synth::audio_file::ReadError;
use tonebrush_synth::{Engine, Track};

/// Why a recording that a piece names cannot be had.
pub(crate) const MISSING: &str = "it is not on this device";

/// A recording, or why there is none.
type Decoded = Result<Arc<Track>, String>;

/// One recording on its way from its file to the speaker and the canvas.
pub(crate) struct Reel {
    id: AudioId,
    track: OnceLock<Decoded>,
    picture: OnceLock<PitchPicture>,
}

impl Reel {
    pub(crate) fn track(&self) -> Option<&Arc<Track>> {
        self.track.get()?.as_ref().ok()
    }

    pub(crate) fn problem(&self) -> Option<&String> {
        self.track.get()?.as_ref().err()
    }

    pub(crate) fn picture(&self) -> Option<&PitchPicture> {
        self.picture.get()
    }
}

pub(crate) struct Deck {
    library: Library,
    engine: Arc<Engine>,
    reel: Mutex<Option<Arc<Reel>>>,
    /// Held while decoding, so that there is never more than one recording too many in memory.
    busy: Mutex<()>,
}

impl Deck {
    pub(crate) fn new(library: Library, engine: Arc<Engine>) -> Arc<Self> {
        Arc::new(Self {
            library,
            engine,
            reel: Mutex::default(),
            busy: Mutex::default(),
        })
    }

    pub(crate) fn reel(&self) -> Option<Arc<Reel>> {
        self.slot().clone()
    }

    /// Begins to load the recording `id`, unless it is here already.
    pub(crate) fn want(self: &Arc<Self>, id: Option<&AudioId>) {
        if self.slot().as_ref().map(|reel| &reel.id) != id {
            self.put(id.map(|id| (id.clone(), OnceLock::new())));
        }
    }

    /// Looks once more for a recording that could not be had.
    pub(crate) fn try_again(self: &Arc<Self>) {
        if let Some(reel) = self.reel().filter(|reel| reel.problem().is_some()) {
            self.put(Some((reel.id.clone(), OnceLock::new())));
        }
    }

    /// Takes a recording that has just been decoded.
    pub(crate) fn offer(self: &Arc<Self>, track: Track) {
        self.put(Some((track.id().clone(), Ok(Arc::new(track)).into())));
    }

    /// The recording `id`, once it is decoded, or why there is none.
    pub(crate) fn wait_for(&self, id: &AudioId) -> Decoded {
        match self.reel().filter(|reel| reel.id == *id) {
            Some(reel) => reel.track.get_or_init(|| self.decode(id)).clone(),
            None => self.decode(id),
        }
    }

    fn put(self: &Arc<Self>, wanted: Option<(AudioId, OnceLock<Decoded>)>) {
        let reel = wanted.map(|(id, track)| {
            Arc::new(Reel {
                id,
                track,
                picture: OnceLock::new(),
            })
        });
        let mut slot = self.slot();
        slot.clone_from(&reel);
        self.engine
            .set_track(reel.as_ref().and_then(|reel| reel.track().cloned()));

        if let Some(reel) = reel {
            let (deck, loading) = (self.clone(), reel.clone());
            let thread = std::thread::Builder::new().name("deck".into());
            if let Err(error) = thread.spawn(move || deck.load(&loading)) {
                reel.track.get_or_init(|| Err(error.to_string()));
            }
        }
    }

    fn load(&self, reel: &Arc<Reel>) {
        let _busy = self.busy.lock().unwrap_or_else(PoisonError::into_inner);
        let is_wanted =
            |slot: &Option<Arc<Reel>>| slot.as_ref().is_some_and(|it| Arc::ptr_eq(it, reel));
        if !is_wanted(&self.slot()) {
            return;
        }

        if let Ok(track) = reel.track.get_or_init(|| self.decode(&reel.id)) {
            let slot = self.slot();
            if is_wanted(&slot) {
                self.engine.set_track(Some(track.clone()));
                drop(slot);
                reel.picture.get_or_init(|| track.picture());
            }
        }
    }

    fn decode(&self, id: &AudioId) -> Decoded {
        match Track::open(id.clone(), &self.library.audio_path(id)) {
            Ok(track) => Ok(Arc::new(track)),
            Err(ReadError::Io(error)) if error.kind() == io::ErrorKind::NotFound => {
                Err(MISSING.into())
            }
            Err(error) => Err(error.to_string()),
        }
    }

    fn slot(&self) -> MutexGuard<'_, Option<Arc<Reel>>> {
        self.reel.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
