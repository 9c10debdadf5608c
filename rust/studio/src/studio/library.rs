//! Lists, opens and manages the user's pieces, and the earlier versions of the open one.

use tonebrush_messages::Message;
use tonebrush_score::{Composition, PieceId, Stored};

use super::Studio;
use crate::error::Error;
use crate::storage::{OpenedPiece, PieceCard, PieceKey, VersionCard};

impl Studio {
    /// Everything that can be opened. Reads every file.
    pub fn piece_cards(&self) -> Result<Vec<PieceCard>, Error> {
        self.pieces.cards()
    }

    /// The pieces in the trash. Reads every file.
    pub fn trash_cards(&self) -> Result<Vec<PieceCard>, Error> {
        self.pieces.deleted_cards()
    }

    /// The earlier versions of the open piece, the latest first. Reads every one.
    pub fn version_cards(&self) -> Result<Vec<VersionCard>, Error> {
        self.pieces.version_cards(&self.open_id())
    }

    /// Makes the open piece as it was in the version with that key, as one step. The present is kept as a version too.
    pub fn go_back_to_version(&self, key: &str) -> Result<(), Error> {
        let version = self.pieces.load_version(&self.open_id(), key)?;
        self.load_instruments(&version.instruments);
        self.edit(|document| document.go_back_to(version))
    }

    /// Starts an empty piece. It enters the library with its first edit.
    pub fn new_piece(&self) {
        self.switch_to(OpenedPiece::blank(), None);
    }

    /// Opens a piece by its card's key. An example becomes a copy in the library when it is edited.
    pub fn open_piece(&self, key: &str) -> Result<(), Error> {
        let key = key.parse()?;
        if matches!(&key, PieceKey::Own(id) if *id == self.open_id()) {
            return Ok(());
        }
        let (opened, notice) = self.pieces.load_or_recover(&key)?;
        if opened.target.id() == self.open_id() {
            // It is a damaged piece, whose recovered copy is open already.
            self.notify(notice);
        } else {
            self.switch_to(opened, notice);
        }
        Ok(())
    }

    /// Names a piece of the library.
    pub fn rename_piece(&self, key: &str, title: &str) -> Result<(), Error> {
        let id = key.to_owned().try_into()?;
        if id == self.open_id() {
            self.edit(|document| document.rename(title))
        } else {
            self.pieces.rename(&id, title)
        }
    }

    /// Adds a copy of a piece or an example to the library.
    pub fn duplicate_piece(&self, key: &str, title: &str) -> Result<(), Error> {
        self.pieces.add(Composition {
            title: title.into(),
            ..self.pieces.load(&key.parse()?)?.piece
        });
        Ok(())
    }

    /// Moves a piece to the trash. If it is the open one, an empty piece takes its place.
    pub fn delete_piece(&self, key: &str) -> Result<(), Error> {
        let id = key.to_owned().try_into()?;
        self.pieces.delete(&id)?;
        if id == self.open_id() {
            self.new_piece();
        }
        Ok(())
    }

    /// Brings a piece back from the trash, and opens it if the open piece is untouched and empty.
    pub fn restore_piece(&self, key: &str) -> Result<(), Error> {
        let id = self
            .library
            .bring_back(Stored::Piece, &key.to_owned().try_into()?)?;
        // A damaged piece is back all the same, and its card says why it does not open.
        if self.snapshot() == Composition::default()
            && let Ok(opened) = self.pieces.load(&PieceKey::Own(id))
        {
            self.switch_to(opened, None);
        }
        Ok(())
    }

    /// Opens the piece that the settings name. If they name none, and `or_latest` is set, it opens the one that was saved last.
    pub(super) fn reopen_last_piece(&self, or_latest: bool) {
        let named = self
            .settings
            .get()
            .open
            .as_ref()
            .and_then(|key| key.parse().ok());
        if let Some(key) = named.or_else(|| self.pieces.latest().filter(|_| or_latest)) {
            let (opened, notice) = self.pieces.reopen(&key);
            self.switch_to(opened, notice);
        }
    }

    pub(super) fn open_id(&self) -> PieceId {
        self.editor().document().id()
    }

    /// Makes `opened` the open piece, and tells the user `notices` and which of its instruments are missing.
    pub(super) fn switch_to(
        &self,
        opened: OpenedPiece,
        notices: impl IntoIterator<Item = Message>,
    ) {
        self.notify(notices);
        let piece = opened.piece.clone();
        self.load_instruments(&piece.instruments);
        self.editor().open(opened);
        self.notify(self.orchestra().warnings_for(&piece));
    }
}
