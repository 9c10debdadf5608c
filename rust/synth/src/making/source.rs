//! Tells apart the kinds of file that an instrument can come from.

use std::path::Path;

use tonebrush_score::format::{self, ReadError, Reading};

use crate::font::Font;

/// What a file is to be read as. It may yet turn out to be damaged.
#[derive(Debug)]
pub enum Source {
    /// A SoundFont.
    Font,
    /// A piece, which may have instruments of its own.
    Piece(Result<Box<Reading>, ReadError>),
    /// A recording. Not all of them have a mark, so this is whatever is nothing else.
    Recording,
}

impl Source {
    /// `name` is what the user knows the file at `path` as. It counts only where the content says nothing.
    pub fn of(name: &str, path: &Path) -> Self {
        use ReadError::{Empty, Io, Recording, Text, WrongKind};
        match format::read_file(path) {
            Err(_) if Font::is_one(path) => Self::Font,
            Err(Recording(_)) => Self::Recording,
            Err(Empty | Io(_) | Text(_) | WrongKind(_)) => {
                if [".sf2", ".sf3"]
                    .iter()
                    .any(|it| name.to_lowercase().ends_with(it))
                {
                    Self::Font
                } else {
                    Self::Recording
                }
            }
            reading => Self::Piece(reading.map(Box::new)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_content_counts_before_the_name() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let source = |name, bytes: &[u8]| {
            std::fs::write(&file, bytes).unwrap();
            Source::of(name, file.path())
        };
        assert!(matches!(source("a.wav", b"RIFF\0\0\0\0sfbk"), Source::Font));
        assert!(matches!(source("a.SF2", b"\0\0\0"), Source::Font));
        assert!(matches!(
            source("a.sf2", b"RIFF\0\0\0\0WAVE"),
            Source::Recording
        ));
        assert!(matches!(
            source("a", b"\0\0\0\0\xff\xfb"),
            Source::Recording
        ));
        assert!(matches!(source("a.wav", b"1 2 3"), Source::Piece(Ok(_))));
        assert!(matches!(
            source("a.wav", b"{\"format\""),
            Source::Piece(Err(ReadError::Damaged(_)))
        ));
    }
}
