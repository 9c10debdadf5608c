//! The Kotlin that is to be generated, as data.

use std::collections::BTreeMap;
use std::fmt;

/// The type of a value that crosses as JSON.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Type {
    /// A number, a `Boolean` or a `String`, or `Json` for a value that Kotlin only hands back.
    Plain(&'static str),
    /// One of the [`Definitions`].
    Named(String),
    List(Box<Type>),
    /// Its keys are strings.
    Map(Box<Type>),
    /// A `Pair` or a `Triple`.
    Tuple(Vec<Type>),
    Nullable(Box<Type>),
}

/// The classes, by their names.
pub(super) type Definitions = BTreeMap<String, Definition>;

pub(super) struct Definition {
    pub doc: String,
    pub shape: Shape,
}

pub(super) enum Shape {
    /// Each entry's text in JSON, and its documentation.
    Enum(Vec<(String, String)>),
    /// A data class. It is one of the variants of `parent`, if it has one.
    Record {
        fields: Vec<Field>,
        parent: Option<String>,
    },
    /// A sealed interface. The value under the key `tag` tells which variant it is: each has that value and a name.
    Sealed {
        tag: String,
        variants: Vec<(String, String)>,
    },
}

pub(super) struct Field {
    pub name: String,
    /// What finds it in the JSON, as Kotlin: a key in quotes, or an index.
    pub key: String,
    pub doc: String,
    pub kind: Type,
}

/// How an argument or a result crosses. `T` describes one that crosses as JSON.
pub(crate) enum Crossing<T = Type> {
    /// As it is, with this Kotlin type.
    Direct(&'static str),
    Json(T),
    /// As the number that names a studio.
    Studio,
}

pub(crate) struct Function<T = Type> {
    pub name: &'static str,
    pub doc: &'static str,
    pub arguments: Vec<(&'static str, Crossing<T>)>,
    pub result: Crossing<T>,
}

impl Type {
    /// The names of the classes that it is made of.
    pub(super) fn names(&self) -> Vec<&str> {
        match self {
            Self::Plain(_) => Vec::new(),
            Self::Named(name) => vec![name],
            Self::List(inner) | Self::Map(inner) | Self::Nullable(inner) => inner.names(),
            Self::Tuple(parts) => parts.iter().flat_map(Self::names).collect(),
        }
    }

    /// The call that reads it from a `Json`.
    pub(super) fn reader(&self) -> String {
        match self {
            Self::Plain(_) | Self::Named(_) => format!("as{self}()"),
            Self::List(item) => format!("asList {{ {} }}", item.reader()),
            Self::Map(value) => format!("asMap {{ {} }}", value.reader()),
            Self::Nullable(inner) => format!("orNull {{ {} }}", inner.reader()),
            Self::Tuple(parts) => {
                let read =
                    |(index, part): (usize, &Self)| format!("this[{index}].{}", part.reader());
                let reads = Vec::from_iter(parts.iter().enumerate().map(read));
                format!("run {{ {}({}) }}", tuple_class(parts), reads.join(", "))
            }
        }
    }

    /// The expression that turns `value` into something that `org.json` can write.
    pub(super) fn writer(&self, value: &str) -> String {
        match self {
            Self::Plain("Json") => format!("{value}.value"),
            _ if self.names().is_empty() => value.into(),
            Self::Named(_) => format!("{value}.toJson()"),
            Self::Nullable(inner) if matches!(**inner, Self::Named(_)) => {
                format!("{value}?.toJson()")
            }
            Self::List(item) => format!("{value}.map {{ {} }}", item.writer("it")),
            _ => panic!("{self} cannot be passed to Rust"),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Plain(name) => f.write_str(name),
            Self::Named(name) => f.write_str(name),
            Self::List(item) => write!(f, "List<{item}>"),
            Self::Map(value) => write!(f, "Map<String, {value}>"),
            Self::Nullable(inner) => write!(f, "{inner}?"),
            Self::Tuple(parts) => {
                let names = Vec::from_iter(parts.iter().map(Self::to_string));
                write!(f, "{}<{}>", tuple_class(parts), names.join(", "))
            }
        }
    }
}

fn tuple_class(parts: &[Type]) -> &'static str {
    match parts.len() {
        2 => "Pair",
        3 => "Triple",
        count => panic!("a tuple of {count} needs a struct that names its parts in `x-fields`"),
    }
}
