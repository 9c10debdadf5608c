//! Holds the recordings that the open piece lies over, and decodes them in the background.

use std::io;
use std::sync::{Arc, Mutex, OnceLock};

use tonebrush_compose::Beat;
use tonebrush_dsp::PitchPicture;
use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_score::{AudioId, Library};
use tonebrush_synth::audio_file::ReadError;
use tonebrush_synth::{Engine, Track};

use crate::sync::lock;

/// A recording, or why there is none.
type Decoded = Result<Arc<Track>, Message>;

/// One recording, and as much of its sound, its picture and its beat as is ready.
pub(crate) struct LoadedBacking {
    id: AudioId,
    track: OnceLock<Decoded>,
    picture: OnceLock<PitchPicture>,
    beat: OnceLock<Option<Beat>>,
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

    pub(crate) fn beat(&self) -> Option<Beat> {
        *self.beat.get()?
    }
}

pub(crate) struct BackingLoader {
    library: Library,
    engine: Arc<Engine>,
    current: Mutex<Vec<Arc<LoadedBacking>>>,
    /// Makes the decoding threads take turns, so that there is never more than one recording too many in memory.
    turn: Mutex<()>,
    /// The same for looking at what is decoded, which no other recording has to wait for in order to be heard.
    analysis_turn: Mutex<()>,
}

impl BackingLoader {
    pub(crate) fn new(library: Library, engine: Arc<Engine>) -> Arc<Self> {
        Arc::new(Self {
            library,
            engine,
            current: Mutex::default(),
            turn: Mutex::default(),
            analysis_turn: Mutex::default(),
        })
    }

    /// The recording `id`, if the piece has it.
    pub(crate) fn find(&self, id: &AudioId) -> Option<Arc<LoadedBacking>> {
        lock(&self.current).iter().find(|it| it.id == *id).cloned()
    }

    /// Lets go of all recordings but those with `ids`, and begins to load the ones that are not here yet.
    pub(crate) fn load<'a>(self: &Arc<Self>, ids: impl Iterator<Item = &'a AudioId>) {
        let (ids, mut current) = (Vec::from_iter(ids), lock(&self.current));
        if current.extract_if(.., |it| !ids.contains(&&it.id)).count() > 0 {
            self.hand_to_engine(&current);
        }
        drop(current);
        for id in ids.into_iter().filter(|id| self.find(id).is_none()) {
            self.begin(id.clone(), OnceLock::new());
        }
    }

    /// Looks once more for the recordings that could not be read.
    pub(crate) fn retry(self: &Arc<Self>) {
        let current = lock(&self.current).clone();
        for failed in current.iter().filter(|it| it.problem().is_some()) {
            self.begin(failed.id.clone(), OnceLock::new());
        }
    }

    /// Takes a recording that has just been decoded.
    pub(crate) fn set_decoded(self: &Arc<Self>, track: Track) {
        self.begin(track.id().clone(), Ok(Arc::new(track)).into());
    }

    /// The recording `id`, once it is decoded, or why there is none.
    pub(crate) fn wait_for(&self, id: &AudioId) -> Decoded {
        match self.find(id) {
            Some(backing) => backing.track.get_or_init(|| self.decode(id)).clone(),
            None => self.decode(id),
        }
    }

    /// Holds the recording `id` in the place of any earlier try, and has a thread do what is left to do for it.
    fn begin(self: &Arc<Self>, id: AudioId, track: OnceLock<Decoded>) {
        let mut current = lock(&self.current);
        current.retain(|it| it.id != id);
        let backing = Arc::new(LoadedBacking {
            id,
            track,
            picture: OnceLock::new(),
            beat: OnceLock::new(),
        });
        current.push(backing.clone());
        self.hand_to_engine(&current);

        let (loader, loading) = (self.clone(), backing.clone());
        let thread = std::thread::Builder::new().name("backing".into());
        if let Err(error) = thread.spawn(move || loader.finish_loading(&loading)) {
            backing.track.get_or_init(|| Err(error.to_message()));
        }
    }

    fn finish_loading(&self, backing: &Arc<LoadedBacking>) {
        let turn = lock(&self.turn);
        let is_wanted = || {
            lock(&self.current)
                .iter()
                .any(|it| Arc::ptr_eq(it, backing))
        };
        if !is_wanted() {
            return;
        }

        if let Ok(track) = backing.track.get_or_init(|| self.decode(&backing.id)) {
            self.hand_to_engine(&lock(&self.current));
            drop(turn);
            let _turn = lock(&self.analysis_turn);
            if is_wanted() {
                backing.picture.get_or_init(|| track.picture());
                backing
                    .beat
                    .get_or_init(|| Beat::of(track.rate(), track.mono_blocks()).ok());
            }
        }
    }

    fn hand_to_engine(&self, current: &[Arc<LoadedBacking>]) {
        let tracks = current.iter().filter_map(|it| it.track().cloned());
        self.engine.set_tracks(tracks.collect());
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
