//! What the spelling of a field's type says about the values inside it.

use proc_macro2::TokenStream;

use super::header::Header;
use crate::syntax::extent::{find_in_type, split_types};
use crate::syntax::{Cursor, Kind, Token, Tokens};

/// A field's type, or a part of one.
pub(super) struct Type {
    pub tokens: Vec<Token>,
    pub kind: TypeKind,
    /// The types that it is spelt with: a tuple's members, an element, or generic arguments.
    pub parts: Vec<Type>,
}

/// What a type is, as far as its spelling shows.
pub(super) enum TypeKind {
    /// The type that is being derived.
    Own,
    /// A type parameter, or a type that is associated with one.
    Parameter,
    /// A number or the like, which holds no value of the user's.
    Plain,
    Tuple,
    /// An array, with its length.
    Array(TokenStream),
    Box,
    /// An `Rc` or an `Arc`.
    Shared,
    /// Any other standard type that always holds its part.
    Wrapper,
    Result,
    Option,
    Sequence,
    /// A set or a heap.
    Set(Keys),
    Map(Keys),
    /// The user's own, an alias, or another crate's.
    Unknown,
}

/// Which traits the keys of a set or a map need.
#[derive(Clone, Copy)]
pub(super) enum Keys {
    Ordered,
    Hashed,
}

impl Type {
    pub fn new(tokens: &[Token], header: &Header) -> Self {
        let tokens = tokens.visible();
        let all = |lists: Vec<&[Token]>| -> Vec<Self> {
            let mut types = Vec::new();
            for part in lists {
                if !part.has(0, Kind::Lifetime) {
                    types.push(Self::new(part, header));
                }
            }
            types
        };
        let (kind, parts) = if let Some(members) = tokens.group(0, "(") {
            if !members.is_empty() && find_in_type(members, 0, ",").is_none() {
                return Self::new(members, header);
            }
            (TypeKind::Tuple, all(split_types(members)))
        } else if let Some(inner) = tokens.group(0, "[") {
            match inner.find(0, ";") {
                Some(end) => (TypeKind::Array(inner[end + 1..].stream()), all(vec![&inner[..end]])),
                None => (TypeKind::Sequence, all(vec![inner])),
            }
        } else {
            let mut cursor = Cursor { rest: tokens };
            let end = tokens.iter().position(|token| token.text.starts_with('<'));
            let path = cursor.take(end.unwrap_or(tokens.len()));
            let inside = cursor.angles();
            let arguments = split_types(&inside);
            (kind_of_path(path, &arguments, cursor.rest, header), all(arguments))
        };
        Self { tokens: tokens.to_vec(), kind, parts }
    }

    /// Whether it, or any type inside it, passes `test`.
    pub fn any(&self, test: &dyn Fn(&TypeKind) -> bool) -> bool {
        test(&self.kind) || self.parts.iter().any(|part| part.any(test))
    }

    /// Those of its parts that it holds values of, which a hasher is not.
    pub fn contents(&self) -> &[Self] {
        let most = match self.kind {
            TypeKind::Own | TypeKind::Parameter | TypeKind::Plain | TypeKind::Unknown => 0,
            TypeKind::Set(_) => 1,
            TypeKind::Map(_) => 2,
            _ => self.parts.len(),
        };
        &self.parts[..most.min(self.parts.len())]
    }
}

/// `after` is what follows the arguments, as in `<T as Trait>::Item`.
fn kind_of_path(
    path: &[Token],
    arguments: &[&[Token]],
    after: &[Token],
    header: &Header,
) -> TypeKind {
    let starts_with_parameter = |tokens: &[Token]| {
        tokens.word(0).is_some_and(|first| header.generics.has_type(&first.to_string()))
    };
    if starts_with_parameter(if path.is_empty() {
        arguments.first().unwrap_or(&path)
    } else {
        path
    }) {
        return TypeKind::Parameter;
    }
    let is_path = (0..path.len()).all(|index| path.word(index).is_some() || path[index].is("::"));
    let Some(name) = path.word(path.len().wrapping_sub(1)).filter(|_| is_path && after.is_empty())
    else {
        return TypeKind::Unknown;
    };
    let own = &header.generics.arguments;
    let is_own = |index: usize| arguments[index].stream().to_string() == own[index].to_string();
    let has_own_arguments = arguments.len() == own.len() && (0..own.len()).all(is_own);
    if path.len() == 1 && (name == "Self" || *name == header.name && has_own_arguments) {
        return TypeKind::Own;
    }
    let is_standard = path.len() == 1
        || path.has_word(&|segment| matches!(segment, "std" | "core" | "alloc" | "collections"));
    if is_standard { standard_kind(&name.to_string(), arguments.len()) } else { TypeKind::Unknown }
}

fn standard_kind(name: &str, arguments: usize) -> TypeKind {
    match (name, arguments) {
        ("u8" | "u16" | "u32" | "u64" | "u128" | "usize" | "f32" | "f64", 0)
        | ("i8" | "i16" | "i32" | "i64" | "i128" | "isize" | "bool" | "char", 0)
        | ("str" | "String", 0)
        | ("PhantomData", 1) => TypeKind::Plain,
        ("Box", 1) => TypeKind::Box,
        ("Rc" | "Arc", 1) => TypeKind::Shared,
        ("Cell" | "RefCell" | "Mutex" | "RwLock" | "Range" | "RangeInclusive" | "Wrapping", 1)
        | ("Cow", 2) => TypeKind::Wrapper,
        ("Result", 2) => TypeKind::Result,
        ("Option", 1) => TypeKind::Option,
        ("Vec" | "VecDeque" | "LinkedList", 1) => TypeKind::Sequence,
        ("BTreeSet" | "BinaryHeap", 1) => TypeKind::Set(Keys::Ordered),
        ("HashSet", 1 | 2) => TypeKind::Set(Keys::Hashed),
        ("BTreeMap", 2) => TypeKind::Map(Keys::Ordered),
        ("HashMap", 2 | 3) => TypeKind::Map(Keys::Hashed),
        _ => TypeKind::Unknown,
    }
}
