//! Splits the name of a column or a file into words.

/// The words of a name, in lower case. A number after a word counts both with it and without.
pub(super) struct Words(Vec<String>);

impl Words {
    pub(super) fn of(name: &str) -> Self {
        let name = name
            .to_lowercase()
            .replace(['µ', 'μ'], "u")
            .replace('°', " deg ");
        let words = name.split(|c: char| !c.is_alphanumeric());
        let forms = words.flat_map(|word| {
            let stem = word.trim_end_matches(char::is_numeric);
            [
                word,
                if stem.len() > 1 && stem != word {
                    stem
                } else {
                    ""
                },
            ]
        });
        Self(
            forms
                .filter(|word| !word.is_empty())
                .map(Into::into)
                .collect(),
        )
    }

    pub(super) fn first(&self) -> Option<&str> {
        self.0.first().map(String::as_str)
    }

    pub(super) fn has(&self, wanted: &[&str]) -> bool {
        self.0.iter().any(|word| wanted.contains(&word.as_str()))
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &String> {
        self.0.iter()
    }
}
