//! Writes a function for each entry of the catalogue, so that the compiler checks every id and its arguments.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

#[path = "src/template.rs"]
mod template;

use template::Slot;

const CATALOGUE: &str = "../../assets/messages/values";

/// A `<string>` or a `<plurals>` of the catalogue.
struct Entry {
    id: String,
    /// The English for a count of one, if the entry has plurals.
    singular: Option<String>,
    english: String,
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={CATALOGUE}");
    let mut entries = Vec::new();
    for file in fs::read_dir(CATALOGUE)? {
        let path = file?.path();
        let read = entries_in(&fs::read_to_string(&path)?);
        entries.extend(read.map_err(|cause| format!("{}: {cause}", path.display()))?);
    }
    entries.sort_by(|a, b| a.id.cmp(&b.id));

    let mut code = format!("static CATALOGUE: [Entry; {}] = [\n", entries.len());
    for Entry {
        id,
        singular,
        english,
    } in &entries
    {
        writeln!(
            code,
            "Entry {{ id: {id:?}, singular: {singular:?}, english: {english:?} }},"
        )?;
    }
    code += "];\n";
    for (index, entry) in entries.iter().enumerate() {
        code += &function_for(entry, index);
    }
    let out = Path::new(&env::var("OUT_DIR")?).join("catalogue.rs");
    Ok(fs::write(out, code)?)
}

fn entries_in(xml: &str) -> Result<Vec<Entry>, Box<dyn Error>> {
    // Android wants a backslash before a quotation mark or an apostrophe.
    let text_of = |node: roxmltree::Node| {
        let text = node.text().unwrap_or_default();
        text.replace("\\'", "'").replace("\\\"", "\"")
    };
    let entry = |node: roxmltree::Node| {
        let id = node.attribute("name").ok_or("an entry has no name")?;
        let form = |quantity| {
            let mut items = node.children();
            let item = items.find(|item| item.attribute("quantity") == Some(quantity));
            item.map(text_of)
                .ok_or_else(|| format!("{id} has no form for “{quantity}”"))
        };
        let (singular, english) = if node.has_tag_name("plurals") {
            (Some(form("one")?), form("other")?)
        } else {
            (None, text_of(node))
        };
        Ok(Entry {
            id: id.into(),
            singular,
            english,
        })
    };
    let document = roxmltree::Document::parse(xml)?;
    let nodes = document.root_element().children();
    nodes.filter(|node| node.is_element()).map(entry).collect()
}

/// The count comes first, and then the slots in the order of the English.
fn function_for(entry: &Entry, index: usize) -> String {
    let (mut parameters, mut arguments, mut count) = (Vec::new(), Vec::new(), "None");
    let mut named = Vec::new();
    if entry.singular.is_some() {
        parameters.push("count: usize".to_owned());
        named.push(template::COUNT);
        count = "Some(count)";
    }
    for Slot {
        name, is_message, ..
    } in template::split(&entry.english).1
    {
        if named.contains(&name) {
            continue;
        }
        named.push(name);
        if is_message {
            parameters.push(format!("{name}: impl ToMessage"));
            arguments.push(format!("({name:?}, {name}.to_message())"));
        } else {
            parameters.push(format!("{name}: impl std::fmt::Display"));
            arguments.push(format!("({name:?}, Message::verbatim({name}))"));
        }
    }
    format!(
        "#[doc = {:?}]\npub fn {}({}) -> Message {{ CATALOGUE[{index}].fill({count}, vec![{}]) }}\n",
        format!("`{}`", entry.english),
        entry.id,
        parameters.join(", "),
        arguments.join(", ")
    )
}
