//! Prints the `external` functions, and the typed ones that the app calls.

use super::model::{Crossing, Function};
use super::text::{comment, indented, on_own_lines, paragraphs};

const IMPORTS: &str = "import android.app.Application\nimport java.nio.ByteBuffer\n";

pub(super) fn natives(functions: &[Function]) -> String {
    let loading = "init {\n    System.loadLibrary(\"tonebrush_bridge\")\n}\n".to_owned();
    let members = paragraphs([loading].into_iter().chain(functions.iter().map(external)));
    let doc = comment("The library's own functions. The app calls them through [Studio].");
    format!(
        "{IMPORTS}\n{doc}internal object Natives {{\n{}}}\n",
        indented(&members)
    )
}

pub(super) fn studio(functions: &[Function]) -> String {
    let is_method = |it: &&Function| matches!(it.arguments[..], [(_, Crossing::Studio), ..]);
    let (methods, others): (Vec<_>, Vec<_>) = functions.iter().partition(is_method);
    let [methods, others] = [methods, others].map(|it| paragraphs(it.into_iter().map(typed)));
    let doc = comment(
        "The Rust studio, which holds every rule of the music. Any call may throw a [StudioException], and any thread may make one.",
    );
    let head = "class Studio internal constructor(\n    private val handle: Long,\n)";
    format!(
        "{IMPORTS}\n{doc}{head} {{\n{}}}\n\n{others}",
        indented(&methods)
    )
}

fn external(function: &Function) -> String {
    let raw_type = |crossing: &Crossing| match crossing {
        Crossing::Direct(name) => name,
        Crossing::Json(_) => "String",
        Crossing::Studio => "Long",
    };
    let parameters = function
        .arguments
        .iter()
        .map(|(name, it)| format!("{}: {}", name.trim_start_matches('_'), raw_type(it)));
    format!(
        "external {}\n",
        signature(
            function.name,
            parameters.collect(),
            raw_type(&function.result)
        )
    )
}

fn typed(function: &Function) -> String {
    let (mut parameters, mut values) = (Vec::new(), Vec::new());
    for (name, crossing) in &function.arguments {
        let (kind, value) = match crossing {
            Crossing::Direct(kind) => (Some(kind.to_string()), name.to_string()),
            Crossing::Json(kind) => (
                Some(kind.to_string()),
                format!("jsonText({})", kind.writer(name)),
            ),
            Crossing::Studio => (None, "handle".into()),
        };
        parameters.extend(kind.map(|kind| format!("{name}: {kind}")));
        values.push(value);
    }

    let call = format!("Natives.{}({})", function.name, values.join(", "));
    let (result, body) = match &function.result {
        Crossing::Direct(kind) => (kind.to_string(), call),
        Crossing::Json(kind) => (
            kind.to_string(),
            format!("parseJson({call}).{}", kind.reader()),
        ),
        Crossing::Studio => ("Studio".into(), format!("Studio({call})")),
    };
    format!(
        "{}{} = {body}\n",
        comment(function.doc),
        signature(function.name, parameters, &result)
    )
}

fn signature(name: &str, parameters: Vec<String>, result: &str) -> String {
    let parameters = match parameters.len() {
        0 | 1 => format!("({})", parameters.concat()),
        _ => on_own_lines(parameters),
    };
    match result {
        "Unit" => format!("fun {name}{parameters}"),
        _ => format!("fun {name}{parameters}: {result}"),
    }
}
