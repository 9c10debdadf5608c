//! Says who made the recordings, from the credits in the instrument table.

use tonebrush_messages::{self as messages, Message};

use super::table::{Credit, Row, SourceRow, TABLE};

/// The credits of the recordings that come with Tonebrush, one paragraph each.
pub fn credits() -> Vec<Message> {
    let of_instruments = TABLE.instruments.iter().filter_map(credit_of);
    std::iter::once(messages::credit_recordings())
        .chain(of_instruments)
        .chain([messages::credit_soundfont()])
        .collect()
}

fn credit_of(row: &Row) -> Option<Message> {
    let name = TABLE.name_of(&row.id)?;
    if let SourceRow::String { fitted_to } = &row.source {
        return Some(messages::credit_fitted(name, TABLE.name_of(fitted_to)?));
    }

    let Credit {
        recorded_by,
        packaged_by,
        licence,
    } = row.credit.as_ref()?;
    let address = &TABLE.licences[licence];
    Some(match packaged_by {
        Some(packager) => {
            messages::credit_recorded_and_packaged(name, recorded_by, packager, licence, address)
        }
        None => messages::credit_recorded(name, recorded_by, licence, address),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_credit_names_the_author_the_packager_and_the_licence() {
        let paragraphs = Vec::from_iter(credits().iter().map(Message::to_string));
        for expected in [
            "Piano: recorded by Alexander Holm (Salamander Grand Piano V3). \
             Licensed under CC BY 3.0 (creativecommons.org/licenses/by/3.0).",
            "Bass: recorded by Karoryfer Samples, and packaged by Nicholaus Brosowsky. \
             Licensed under CC BY 3.0 (creativecommons.org/licenses/by/3.0).",
            "Model bass: measured from the recordings of “Bass”, whose credit and licence it shares.",
        ] {
            assert!(paragraphs.iter().any(|it| it == expected), "{expected}");
        }
    }
}
