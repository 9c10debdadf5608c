//! A file that holds many samples, such as a SoundFont.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

/// Where its bytes are. A file is opened for each read, so none stays open.
#[derive(Clone, Debug)]
pub(crate) enum Container {
    File(Arc<Path>),
    /// The General MIDI SoundFont that comes with Tonebrush.
    Bundled,
}

impl Container {
    pub(crate) fn read(&self, span: &Range<u64>) -> io::Result<Cow<'static, [u8]>> {
        match self {
            Self::Bundled => {
                let bytes =
                    tonebrush_assets::soundfont().get(span.start as usize..span.end as usize);
                Ok(bytes.ok_or(io::ErrorKind::UnexpectedEof)?.into())
            }
            Self::File(path) => {
                let mut bytes = vec![0; (span.end - span.start) as usize];
                let mut file = File::open(path)?;
                file.seek(SeekFrom::Start(span.start))?;
                file.read_exact(&mut bytes)?;
                Ok(bytes.into())
            }
        }
    }
}
