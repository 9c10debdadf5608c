//! Reads Kotlin's types and classes from the JSON schemas that `schemars` derives.
//!
//! It knows the shapes that the bridge uses, and panics on any other, so that none is mistranslated.

use serde_json::{Map, Value};

use super::model::{Definition, Definitions, Field, Shape, Type};
use super::text::{camel_case, pascal_case};

pub(super) struct Reader {
    schemas: Map<String, Value>,
    definitions: Definitions,
    /// The classes whose fields are being read. A class may hold itself.
    pending: Vec<String>,
}

impl Reader {
    /// `schemas` holds each named schema that the others refer to.
    pub(super) fn new(schemas: Map<String, Value>) -> Self {
        Self {
            schemas,
            definitions: Definitions::new(),
            pending: Vec::new(),
        }
    }

    /// Every class that [`Self::type_of`] has come across.
    pub(super) fn finish(self) -> Definitions {
        self.definitions
    }

    pub(super) fn type_of(&mut self, schema: &Value) -> Type {
        if let Some(path) = schema["$ref"].as_str() {
            return self.type_named(path.trim_start_matches("#/$defs/"));
        }
        // An `Option` has one of these two forms.
        if let [inner, null] = items(&schema["anyOf"])
            && null["type"] == "null"
        {
            return Type::Nullable(self.type_of(inner).into());
        }
        if let [kind, null] = items(&schema["type"])
            && null == "null"
        {
            let mut inner = schema.clone();
            inner["type"] = kind.clone();
            return Type::Nullable(self.type_of(&inner).into());
        }

        match (schema["type"].as_str(), schema["format"].as_str()) {
            (Some("boolean"), _) => Type::Plain("Boolean"),
            (Some("integer"), Some("int64" | "uint64")) => Type::Plain("Long"),
            (Some("integer"), _) => Type::Plain("Int"),
            (Some("number"), Some("float")) => Type::Plain("Float"),
            (Some("number"), _) => Type::Plain("Double"),
            (Some("string"), _) => Type::Plain("String"),
            (Some("array"), _) => match items(&schema["prefixItems"]) {
                [] => Type::List(self.type_of(&schema["items"]).into()),
                parts => Type::Tuple(parts.iter().map(|part| self.type_of(part)).collect()),
            },
            (Some("object"), _) if schema["properties"].is_null() => {
                Type::Map(self.type_of(&schema["additionalProperties"]).into())
            }
            (None, _) if is_anything(schema) => Type::Plain("Json"),
            _ => panic!("this schema has no Kotlin type: {schema}"),
        }
    }

    /// The class of that name. A newtype has none, and gives the type inside it.
    fn type_named(&mut self, name: &str) -> Type {
        let schema = self.schemas[name].clone();
        let is_class = ["properties", "oneOf", "enum", "x-fields"]
            .iter()
            .any(|key| !schema[key].is_null());
        if !is_class {
            return self.type_of(&schema);
        }
        assert!(
            !name.ends_with(char::is_numeric),
            "two types have the name of {name}. Give one another with #[schemars(rename)]"
        );
        if !self.definitions.contains_key(name) && !self.pending.iter().any(|it| it == name) {
            self.pending.push(name.into());
            let shape = self.shape_of(name, &schema);
            self.define(name.into(), &schema, shape);
            self.pending.pop();
        }
        Type::Named(name.into())
    }

    fn shape_of(&mut self, name: &str, schema: &Value) -> Shape {
        let variants = match items(&schema["oneOf"]) {
            [] => std::slice::from_ref(schema),
            _ if !schema["properties"].is_null() => panic!("{name} has an enum flattened into it"),
            variants => variants,
        };
        if variants.iter().all(|variant| variant["type"] == "string") {
            Shape::Enum(variants.iter().flat_map(entries_of).collect())
        } else if schema["oneOf"].is_null() {
            Shape::Record {
                fields: self.fields_of(schema),
                parent: None,
            }
        } else {
            self.sealed(name, variants)
        }
    }

    /// A tagged enum. Each variant becomes a class, named after itself and the enum.
    fn sealed(&mut self, name: &str, schemas: &[Value]) -> Shape {
        let mut properties = schemas[0]["properties"].as_object().into_iter().flatten();
        let tag = properties.find(|(_, property)| property["const"].is_string());
        let tag = tag
            .unwrap_or_else(|| panic!("{name} needs #[serde(tag)]"))
            .0
            .clone();

        let mut variants = Vec::new();
        for schema in schemas {
            let value = text(&schema["properties"][&tag]["const"]);
            let class = pascal_case(&value) + name;
            let mut fields = self.fields_of(schema);
            fields.retain(|field| field.name != camel_case(&tag));
            let parent = Some(name.into());
            self.define(class.clone(), schema, Shape::Record { fields, parent });
            variants.push((value, class));
        }
        Shape::Sealed { tag, variants }
    }

    /// The fields of a struct in the order of their declaration, or those of a tuple that names them in `x-fields`.
    fn fields_of(&mut self, schema: &Value) -> Vec<Field> {
        let mut named = Vec::from_iter(schema["properties"].as_object().into_iter().flatten());
        // Only the list of the required fields keeps their order.
        let required = items(&schema["required"]);
        named.sort_by_key(|(key, _)| {
            required
                .iter()
                .position(|it| it == *key)
                .unwrap_or(usize::MAX)
        });
        let named = named
            .into_iter()
            .map(|(key, part)| (key.clone(), format!("{key:?}"), part));

        let parts = items(&schema["x-fields"])
            .iter()
            .zip(items(&schema["prefixItems"]));
        let numbered = parts
            .enumerate()
            .map(|(index, (name, part))| (text(name), index.to_string(), part));

        let field = |(name, key, part): (String, String, &Value)| Field {
            // A released key that is badly named gives Kotlin a better name in `x-name`.
            name: camel_case(part["x-name"].as_str().unwrap_or(&name)),
            key,
            doc: text(&part["description"]),
            kind: self.type_of(part),
        };
        named.chain(numbered).map(field).collect()
    }

    fn define(&mut self, name: String, schema: &Value, shape: Shape) {
        let doc = text(&schema["description"]);
        self.definitions.insert(name, Definition { doc, shape });
    }
}

/// One documented entry of a plain enum, or several that have no documentation.
fn entries_of(schema: &Value) -> Vec<(String, String)> {
    match items(&schema["enum"]) {
        [] => vec![(text(&schema["const"]), text(&schema["description"]))],
        values => values
            .iter()
            .map(|value| (text(value), String::new()))
            .collect(),
    }
}

fn is_anything(schema: &Value) -> bool {
    schema == true
        || schema
            .as_object()
            .is_some_and(|it| it.keys().all(|key| key == "description"))
}

fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().into()
}

#[cfg(test)]
mod tests {
    use schemars::{JsonSchema, SchemaGenerator};

    use super::*;

    fn kotlin_type<T: JsonSchema>() -> String {
        let mut schemas = SchemaGenerator::default();
        let schema = schemas.subschema_for::<T>();
        Reader::new(schemas.take_definitions(true))
            .type_of(schema.as_value())
            .to_string()
    }

    #[test]
    fn options_arrays_tuples_and_newtypes_have_kotlins_usual_types() {
        use tonebrush_score::{Beats, Metre, NoteId};
        assert_eq!(kotlin_type::<Option<[Beats; 2]>>(), "List<Double>?");
        assert_eq!(
            kotlin_type::<Vec<(NoteId, Option<Metre>)>>(),
            "List<Pair<Long, Metre?>>"
        );
    }

    #[test]
    #[should_panic(expected = "needs #[serde(tag)]")]
    fn an_enum_whose_variants_cannot_be_told_apart_is_refused() {
        kotlin_type::<Result<u8, String>>();
    }
}
