//! The collection of the user's own instruments: a file for each in `instruments/`.

use std::fs;

use tonebrush_messages as messages;

use super::Library;
use super::error::{LibraryError, disk};
use super::files::write_file;
use super::layout::{PieceId, Stored};
use crate::design::{Design, Designs};
use crate::format;
use crate::note::InstrumentId;

impl Library {
    /// The collection, and a warning for each file in it that cannot be read. Those are left alone.
    pub fn designs(&self) -> (Designs, Vec<String>) {
        let (mut designs, mut warnings) = (Designs::default(), Vec::new());
        let files = self.list(Stored::Instrument).unwrap_or_else(|cause| {
            warnings.push(messages::library_instruments_unreadable(cause).into());
            Vec::new()
        });
        for (id, _) in files {
            let path = self.path(Stored::Instrument, &id);
            match fs::read(&path)
                .map_err(format::ReadError::Io)
                .and_then(|bytes| format::read_designs(&bytes))
            {
                Ok(read) => designs = designs.and(&read),
                Err(cause) => {
                    let name = path.file_name().unwrap_or_default().to_string_lossy();
                    warnings.push(
                        messages::library_instrument_left_out(name, cause.to_string()).into(),
                    );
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
        let name = PieceId::try_from(id.to_string())?;
        let path = self.path(Stored::Instrument, &name);
        match design {
            Some(design) => write_file(&path, &format::write_design(id, design))
                .map_err(disk(messages::library_instrument_not_saved())),
            None if path.exists() => self.delete(Stored::Instrument, &name),
            None => Ok(()),
        }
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
        let (library, folder) = (Library::at(home.path()), home.path().join("instruments"));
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
