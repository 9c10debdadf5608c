//! The formats in which a recording may be stored.

use super::{table, wfdb};

pub(super) enum Format {
    Table(table::Table),
    Wfdb(wfdb::Record),
}
