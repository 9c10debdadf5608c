//! The formats in which a recording may be stored, and opening a file of any of them.

use std::io;
use std::path::Path;
use std::sync::Arc;

use super::description::{Description, Hints};
use super::edf::Edf;
use super::layout::Layout;
use super::origin::Origin;
use super::table::Table;
use super::timeline::Rows;
use super::{SignalError, archive, channels, wfdb};
use crate::Kind;

pub(super) enum Format {
    Table(Table),
    Wfdb(wfdb::Record),
    Edf(Edf),
}

impl Format {
    pub(super) fn rows(&self, layout: &Layout) -> io::Result<Box<dyn Rows>> {
        Ok(match self {
            Self::Table(table) => Box::new(table.rows(layout)?),
            Self::Wfdb(record) => Box::new(record.rows()?),
            Self::Edf(edf) => Box::new(edf.rows(layout)?),
        })
    }
}

/// A file whose start has been read.
pub(super) struct Opened {
    pub format: Arc<Format>,
    pub description: Description,
    /// Without its extension. That of a table in an archive is its own.
    pub name: String,
    /// Those that there are to choose from. An archive's are its tables.
    pub channels: Vec<String>,
    /// The one of them that is meant, if that is a table.
    pub table: Option<String>,
}

impl Opened {
    /// With a `channel`, the description has that one alone.
    pub(super) fn at(
        path: &Path,
        hints: Hints,
        channel: Option<&str>,
    ) -> Result<Self, SignalError> {
        let name = stem_of(path);
        let (format, description) = if let Some((record, description)) = wfdb::Record::find(path)? {
            (Format::Wfdb(record), description)
        } else if let Some((edf, description)) = Edf::open(path)? {
            (Format::Edf(edf), description)
        } else if let Some(opened) = Self::in_archive(path, hints, channel)? {
            return Ok(opened);
        } else {
            let (table, description) = Table::open(Origin::File(path.into()), &name)?;
            (Format::Table(table), description)
        };

        let mut opened = Self::of(format, description, name);
        if let Some(wanted) = channel {
            let place =
                channels::places(&opened.description)[channels::find(&opened.channels, wanted)?];
            channels::keep_only(
                &mut opened.description,
                place,
                hints.kind == Some(Kind::Motion),
            );
        }
        Ok(opened)
    }

    pub(super) fn of(format: Format, description: Description, name: String) -> Self {
        let places = channels::places(&description).into_iter();
        Self {
            format: format.into(),
            channels: places
                .map(|it| channels::name_at(&description, it))
                .collect(),
            description,
            name,
            table: None,
        }
    }

    /// The tables that need no hints are offered, or all if there is no such one.
    fn in_archive(
        path: &Path,
        hints: Hints,
        channel: Option<&str>,
    ) -> Result<Option<Self>, SignalError> {
        let open = |entry: archive::Entry| {
            let (table_name, name) = (entry.name.clone(), stem_of(Path::new(&entry.name)));
            let (table, description) = Table::open(Origin::Packed(entry), &name).ok()?;
            let mut opened = Self::of(Format::Table(table), description, name);
            let kind = Layout::decide(&opened.description, &opened.name, Hints::default())
                .map(|it| it.kind);
            opened.table = Some(table_name);
            Some((opened, kind.ok()))
        };
        let mut tables = Vec::from_iter(archive::tables(path)?.into_iter().filter_map(open));
        if tables.iter().any(|it| it.1.is_some()) {
            tables.retain(|it| it.1.is_some());
        }
        if tables.is_empty() {
            return Ok(None);
        }

        let names = Vec::from_iter(tables.iter().filter_map(|it| it.0.table.clone()));
        let place = match channel {
            Some(wanted) => channels::find(&names, wanted)?,
            None => tables.iter().position(|it| it.1 == hints.kind).unwrap_or(0),
        };
        Ok(Some(Self {
            channels: names,
            ..tables.swap_remove(place).0
        }))
    }
}

fn stem_of(path: &Path) -> String {
    path.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into()
}
