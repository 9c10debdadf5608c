//! A file in memory, for an export from a device that has no space free.

use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};
use std::sync::{Arc, Mutex, MutexGuard};

use crate::sync::lock;

/// A tablet would stop the app before it let it hold much more.
const MAX_BYTES: u64 = 500_000_000;

/// Clones share their bytes and their position, as handles on one open file do.
#[derive(Clone, Default)]
pub(crate) struct MemoryFile(Arc<Mutex<Cursor<Vec<u8>>>>);

impl MemoryFile {
    pub(crate) fn len(&self) -> u64 {
        self.cursor().get_ref().len() as u64
    }

    /// Up to `count` bytes from `offset` on.
    pub(crate) fn read_at(&self, offset: usize, count: usize) -> Vec<u8> {
        let cursor = self.cursor();
        let rest = cursor.get_ref().get(offset..).unwrap_or_default();
        rest[..count.min(rest.len())].to_vec()
    }

    fn cursor(&self) -> MutexGuard<'_, Cursor<Vec<u8>>> {
        lock(&self.0)
    }
}

impl Read for MemoryFile {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.cursor().read(bytes)
    }
}

impl Write for MemoryFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut cursor = self.cursor();
        let fits = cursor.position() + bytes.len() as u64 <= MAX_BYTES;
        if !fits || cursor.get_mut().try_reserve(bytes.len()).is_err() {
            return Err(io::ErrorKind::StorageFull.into());
        }
        cursor.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Seek for MemoryFile {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.cursor().seek(to)
    }
}
