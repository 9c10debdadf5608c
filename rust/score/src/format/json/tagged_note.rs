//! A note in a file, where its tags stand among its own fields.

use std::fmt;

use serde::de::value::MapAccessDeserializer;
use serde::de::{DeserializeSeed, IntoDeserializer, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::note::Note;
use crate::notes::Tags;
use crate::part::PartId;

/// A note as it is written. A drawing is named by its place in the file's list, from 0.
#[derive(Serialize)]
pub(super) struct WrittenNote<'a> {
    #[serde(flatten)]
    pub note: &'a Note,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<PartId>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drawing: Option<usize>,
}

/// A note as it is read. Serde's `flatten` would let unknown fields through, so the tags are picked out by hand.
pub(super) struct TaggedNote {
    pub note: Note,
    pub tags: Tags,
}

impl<'de> Deserialize<'de> for TaggedNote {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(NoteVisitor)
    }
}

struct NoteVisitor;

impl<'de> Visitor<'de> for NoteVisitor {
    type Value = TaggedNote;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("struct Note")
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<TaggedNote, A::Error> {
        let mut tags = Tags::default();
        let untagged = WithoutTags {
            fields,
            tags: &mut tags,
        };
        let note = Note::deserialize(MapAccessDeserializer::new(untagged))?;
        Ok(TaggedNote { note, tags })
    }

    /// A note may also be a list of its values in order.
    fn visit_seq<A: serde::de::SeqAccess<'de>>(self, values: A) -> Result<TaggedNote, A::Error> {
        let note = Note::deserialize(serde::de::value::SeqAccessDeserializer::new(values))?;
        Ok(TaggedNote {
            note,
            tags: Tags::default(),
        })
    }
}

/// Passes on all fields but the tags, which it keeps.
struct WithoutTags<'a, A> {
    fields: A,
    tags: &'a mut Tags,
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for WithoutTags<'_, A> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        while let Some(key) = self.fields.next_key::<String>()? {
            match key.as_str() {
                "part" => self.tags.part = self.fields.next_value()?,
                "drawing" => self.tags.drawing = self.fields.next_value()?,
                _ => return seed.deserialize(key.into_deserializer()).map(Some),
            }
        }
        Ok(None)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.fields.next_value_seed(seed)
    }
}
