//! The collection of the user's own instruments: a file for each in `instruments/`.

use std::fs;
use std::io;
use std::time::SystemTime;

use super::{Library, LibraryError, TRASH, disk};
use crate::design::{Design, Designs};
use crate::format;
use crate::note::InstrumentId;
use crate::pending_file::PendingFile;

pub(super) const INSTRUMENTS: &str = "instruments";
const EXTENSION: &str = "json";

impl Library {
    /// The collection, and a warning for each file in it that cannot be read. Those are left alone.
    pub fn designs(&self) -> (Designs, Vec<String>) {
        let (mut designs, mut warnings) = (Designs::default(), Vec::new());
        let files = self.files_in(INSTRUMENTS).unwrap_or_else(|cause| {
            warnings.push(format!("your own instruments cannot be read: {cause}"));
            Vec::new()
        });
        for path in files
            .iter()
            .filter(|path| path.extension().is_some_and(|it| it == EXTENSION))
        {
            match fs::read(path)
                .map_err(format::ReadError::Io)
                .and_then(|bytes| format::read_designs(&bytes))
            {
                Ok(read) => designs = designs.and(&read),
                Err(cause) => {
                    let name = path.file_name().unwrap_or_default().to_string_lossy();
                    warnings.push(format!(
                        "the instrument “{name}” is left out, because {cause}"
                    ));
                }
            }
        }
        (designs, warnings)
    }

    /// Saves an instrument of the collection, or with `None` moves it to the trash.
    pub fn save_design(
        &self,
        id: &InstrumentId,
        design: Option<&Design>,
    ) -> Result<(), LibraryError> {
        let path_in = |folder: &str| {
            let folder = self.home.join(folder);
            fs::create_dir_all(&folder).map(|()| folder.join(format!("{id}.{EXTENSION}")))
        };
        let write = || -> io::Result<()> {
            let path = path_in(INSTRUMENTS)?;
            match design {
                Some(design) => PendingFile::write(&path, &format::write_design(id, design)),
                None if path.exists() => {
                    // Its days in the trash count from now.
                    fs::File::options()
                        .write(true)
                        .open(&path)?
                        .set_modified(SystemTime::now())?;
                    fs::rename(path, path_in(TRASH)?)
                }
                None => Ok(()),
            }
        };
        write().map_err(disk("the instrument cannot be saved"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Files of a released version must open for ever: never change this one.
    const SAMPLE: &str = include_str!("../../fixtures/instrument-1.json");

    #[test]
    fn an_instrument_is_kept_as_it_was_and_a_damaged_one_costs_no_other() {
        let home = tempfile::tempdir().unwrap();
        let (library, folder) = (Library::at(home.path()), home.path().join(INSTRUMENTS));
        let designs = format::read_designs(SAMPLE.as_bytes()).unwrap();
        let (id, design) = designs.iter().next().unwrap();
        library.save_design(id, Some(design)).unwrap();
        assert_eq!(
            fs::read_to_string(folder.join("my-gong.json")).unwrap(),
            SAMPLE
        );

        fs::write(folder.join("my-cut.json"), &SAMPLE[..80]).unwrap();
        let warning = "the instrument “my-cut.json” is left out, because it is damaged: it is cut short at line 5";
        assert_eq!(library.designs(), (designs.clone(), vec![warning.into()]));
        library.save_design(id, None).unwrap();
        assert!(library.designs().0.is_empty() && home.path().join("trash/my-gong.json").exists());
    }
}
