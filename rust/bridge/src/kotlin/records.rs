//! Prints the classes, and the functions that read them from JSON and write them to it.

use std::collections::BTreeSet;

use super::model::{Crossing, Definition, Definitions, Field, Function, Shape};
use super::text::{comment, constant_case, indented, on_own_lines, paragraphs};

pub(super) fn classes(definitions: &Definitions) -> String {
    let print = |(name, it): (&String, &Definition)| comment(&it.doc) + &class(name, &it.shape);
    paragraphs(definitions.iter().map(print))
}

/// A reader for each class that some function returns.
pub(super) fn readers(definitions: &Definitions, functions: &[Function]) -> String {
    let names = reachable(functions.iter().map(|it| &it.result), definitions);
    paragraphs(
        names
            .iter()
            .map(|name| reader(name, &definitions[*name].shape)),
    )
}

/// A writer for each class that some function takes.
pub(super) fn writers(definitions: &Definitions, functions: &[Function]) -> String {
    let arguments = functions.iter().flat_map(|it| &it.arguments);
    let names = reachable(arguments.map(|(_, crossing)| crossing), definitions);
    paragraphs(
        names
            .iter()
            .map(|name| writer(name, &definitions[*name].shape)),
    )
}

fn class(name: &str, shape: &Shape) -> String {
    match shape {
        Shape::Enum(entries) => {
            let entry = |(id, doc): &(String, String)| {
                format!("{}{}({id:?}),\n", comment(doc), constant_case(id))
            };
            let entries = indented(&paragraphs(entries.iter().map(entry)));
            format!("enum class {name}(\n    val id: String,\n) {{\n{entries}}}\n")
        }
        Shape::Record { fields, parent } => {
            let parent = parent
                .as_ref()
                .map_or(String::new(), |it| format!(" : {it}"));
            let property = |it: &Field| format!("{}val {}: {}", comment(&it.doc), it.name, it.kind);
            match fields.is_empty() {
                true => format!("data object {name}{parent}\n"),
                false => format!(
                    "data class {name}{}{parent}\n",
                    on_own_lines(fields.iter().map(property))
                ),
            }
        }
        Shape::Sealed { .. } => format!("sealed interface {name}\n"),
    }
}

fn reader(name: &str, shape: &Shape) -> String {
    let head = format!("internal fun Json.as{name}(): {name} =");
    let body = match shape {
        Shape::Enum(_) => {
            return format!("{head} {name}.entries.first {{ it.id == asString() }}\n");
        }
        Shape::Record { fields, .. } if fields.is_empty() => return format!("{head} {name}\n"),
        Shape::Record { fields, .. } => {
            let read = |it: &Field| format!("{} = this[{}].{}", it.name, it.key, it.kind.reader());
            format!("{name}{}", on_own_lines(fields.iter().map(read)))
        }
        Shape::Sealed { tag, variants } => {
            let branches = variants
                .iter()
                .map(|(value, class)| format!("{value:?} -> as{class}()\n"));
            let branches =
                String::from_iter(branches) + &format!("else -> error(\"$tag is no {name}\")");
            format!(
                "when (val tag = this[{tag:?}].asString()) {{\n{}}}",
                indented(&branches)
            )
        }
    };
    format!("{head}\n{}", indented(&body))
}

fn writer(name: &str, shape: &Shape) -> String {
    let head = format!("internal fun {name}.toJson(): Any =");
    match shape {
        Shape::Enum(_) => format!("{head} id\n"),
        Shape::Record { fields, .. } => {
            let write = |it: &Field| format!("{} to {}", it.key, it.kind.writer(&it.name));
            let body = format!("jsonObject{}", on_own_lines(fields.iter().map(write)));
            format!("{head}\n{}", indented(&body))
        }
        Shape::Sealed { .. } => panic!("{name} cannot be passed to Rust"),
    }
}

/// The names of the classes in `crossings`, and of all that those are made of.
fn reachable<'a>(
    crossings: impl Iterator<Item = &'a Crossing>,
    definitions: &'a Definitions,
) -> BTreeSet<&'a str> {
    let mut waiting = Vec::new();
    for crossing in crossings {
        if let Crossing::Json(kind) = crossing {
            waiting.extend(kind.names());
        }
    }

    let mut found = BTreeSet::new();
    while let Some(name) = waiting.pop() {
        match &definitions[name].shape {
            _ if !found.insert(name) => {}
            Shape::Enum(_) => {}
            Shape::Record { fields, .. } => {
                waiting.extend(fields.iter().flat_map(|it| it.kind.names()))
            }
            Shape::Sealed { variants, .. } => {
                waiting.extend(variants.iter().map(|(_, class)| class.as_str()))
            }
        }
    }
    found
}
