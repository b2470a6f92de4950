//! What the spelling of a field's type says about the values inside it.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::parse::Header;
use crate::syntax::{Cursor, Syntax, Trees, children};

pub(super) struct Type {
    pub trees: Vec<TokenTree>,
    pub kind: Kind,
    /// The types that it is spelt with: a tuple's members, an element, or generic arguments.
    pub parts: Vec<Type>,
}

pub(super) enum Kind {
    /// The type that is being derived.
    Own,
    /// A type parameter, or a type that is associated with one.
    Parameter,
    /// A number or the like, which holds no value of the user's.
    Plain,
    Tuple,
    /// With its length.
    Array(TokenStream),
    Box,
    /// An `Rc` or an `Arc`.
    Shared,
    /// Any other standard type that always holds its part.
    Wrapper,
    Result,
    Option,
    Sequence,
    /// With the traits that its elements need.
    Set(Keys),
    Map(Keys),
    /// The user's own, an alias, or another crate's.
    Unknown,
}

#[derive(Clone, Copy)]
pub(super) enum Keys {
    Ordered,
    Hashed,
}

impl Type {
    pub fn new(trees: &[TokenTree], header: &Header) -> Self {
        let trees = trees.visible();
        let all = |lists: Vec<&[TokenTree]>| -> Vec<Self> {
            let types = lists.into_iter().filter(|argument| !argument.is(0, "'"));
            types.map(|part| Self::new(part, header)).collect()
        };
        let (kind, parts) = if let Some(members) = trees.group(0, Delimiter::Parenthesis) {
            let members = children(members);
            if !members.is_empty() && members.find(",", Syntax::Types).is_none() {
                return Self::new(&members, header);
            }
            (Kind::Tuple, all(members.list(Syntax::Types)))
        } else if let Some(inner) = trees.group(0, Delimiter::Bracket).map(children) {
            match inner.find(";", Syntax::Types) {
                Some(end) => (Kind::Array(inner[end + 1..].stream()), all(vec![&inner[..end]])),
                None => (Kind::Sequence, all(vec![&inner])),
            }
        } else {
            let mut cursor = Cursor { rest: &trees };
            let path = cursor.take(trees.find("<", Syntax::Types).unwrap_or(trees.len()));
            let arguments = cursor.angles().list(Syntax::Types);
            (kind_of_path(path, &arguments, cursor.rest, header), all(arguments))
        };
        Self { trees, kind, parts }
    }

    /// Whether it, or any type inside it, passes `test`.
    pub fn any(&self, test: &dyn Fn(&Kind) -> bool) -> bool {
        test(&self.kind) || self.parts.iter().any(|part| part.any(test))
    }

    /// Those of its parts that it holds values of, which a hasher is not.
    pub fn contents(&self) -> &[Self] {
        let most = match self.kind {
            Kind::Own | Kind::Parameter | Kind::Plain | Kind::Unknown => 0,
            Kind::Set(_) => 1,
            Kind::Map(_) => 2,
            _ => self.parts.len(),
        };
        &self.parts[..most.min(self.parts.len())]
    }
}

/// `after` is what follows the arguments, as in `<T as Trait>::Item`.
fn kind_of_path(
    path: &[TokenTree],
    arguments: &[&[TokenTree]],
    after: &[TokenTree],
    header: &Header,
) -> Kind {
    let starts_with_parameter = |trees: &[TokenTree]| {
        trees.ident(0).is_some_and(|first| header.generics.has_type(&first.to_string()))
    };
    if starts_with_parameter(if path.is_empty() {
        arguments.first().unwrap_or(&path)
    } else {
        path
    }) {
        return Kind::Parameter;
    }
    let is_path = (0..path.len()).all(|index| path.ident(index).is_some() || path.is(index, ":"));
    let Some(name) = path.ident(path.len().wrapping_sub(1)).filter(|_| is_path && after.is_empty())
    else {
        return Kind::Unknown;
    };
    let spelt = arguments.iter().map(|argument| argument.stream().to_string());
    let has_own_arguments = spelt.eq(header.generics.arguments.iter().map(ToString::to_string));
    if path.len() == 1 && (name == "Self" || *name == header.name && has_own_arguments) {
        return Kind::Own;
    }
    let is_standard = path.len() == 1
        || path.has_word(&|segment| matches!(segment, "std" | "core" | "alloc" | "collections"));
    if is_standard { standard_kind(&name.to_string(), arguments.len()) } else { Kind::Unknown }
}

fn standard_kind(name: &str, arguments: usize) -> Kind {
    match (name, arguments) {
        ("u8" | "u16" | "u32" | "u64" | "u128" | "usize" | "f32" | "f64", 0)
        | ("i8" | "i16" | "i32" | "i64" | "i128" | "isize" | "bool" | "char", 0)
        | ("str" | "String", 0)
        | ("PhantomData", 1) => Kind::Plain,
        ("Box", 1) => Kind::Box,
        ("Rc" | "Arc", 1) => Kind::Shared,
        ("Cell" | "RefCell" | "Mutex" | "RwLock" | "Range" | "RangeInclusive" | "Wrapping", 1)
        | ("Cow", 2) => Kind::Wrapper,
        ("Result", 2) => Kind::Result,
        ("Option", 1) => Kind::Option,
        ("Vec" | "VecDeque" | "LinkedList", 1) => Kind::Sequence,
        ("BTreeSet" | "BinaryHeap", 1) => Kind::Set(Keys::Ordered),
        ("HashSet", 1 | 2) => Kind::Set(Keys::Hashed),
        ("BTreeMap", 2) => Kind::Map(Keys::Ordered),
        ("HashMap", 2 | 3) => Kind::Map(Keys::Hashed),
        _ => Kind::Unknown,
    }
}
