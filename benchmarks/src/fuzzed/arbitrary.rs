//! The same properties on types that derive `arbitrary::Arbitrary`.
//!
//! A derive knows no invariant. So a search tree is built from a list of entries, and a red-black
//! tree or a term that is not valid is skipped.

use ::arbitrary::{Arbitrary, Unstructured};
use gateway::packet::Packet;
use gateway::session::Request;

use super::{CHOSEN, Chosen, test_packet, test_planted, test_session};
use crate::bugs::Suite;
use crate::bugs::lambda::{Scope, Term, Type};
use crate::bugs::red_black::Set;
use crate::bugs::search_tree::Map;
use crate::runners::observers::Size;

/// Tests the chosen bug's program on the value that `bytes` stand for.
pub fn run(bytes: &[u8]) {
    _ = try_run(Unstructured::new(bytes));
}

fn try_run(bytes: Unstructured<'_>) -> Option<()> {
    fn read<'a, T: Arbitrary<'a>>(bytes: Unstructured<'a>) -> Option<T> {
        T::arbitrary_take_rest(bytes).ok()
    }
    match CHOSEN.0 {
        Chosen::Packet => {
            let (magic, channel, sender, verb, payload) = read(bytes)?;
            test_packet(&Packet { magic, channel, sender, verb, payload });
        }
        Chosen::Session => test_session(read::<Vec<AnyRequest>>(bytes)?.into_iter().map(request)),
        Chosen::Planted(Suite::Entry) => {
            let (key, value, entries): (u8, u8, Vec<_>) = read(bytes)?;
            test_planted(&(map(&entries), i64::from(key), value));
        }
        Chosen::Planted(Suite::Union) => {
            let (first, second): (Vec<_>, Vec<_>) = read(bytes)?;
            test_planted(&(map(&first), map(&second)));
        }
        Chosen::Planted(Suite::RedBlack) => {
            let (key, shape): (u8, AnySet) = read(bytes)?;
            let set = Some(set(shape).numbered()).filter(|set| set.valid_keys().is_some())?;
            let key = usize::from(key) % (2 * set.size() + 1);
            test_planted(&(set, key));
        }
        Chosen::Planted(Suite::Lambda) => {
            let term = term(read(bytes)?);
            test_planted(&(term.type_in(&Scope::default())?, term));
        }
    }
    Some(())
}

#[derive(Arbitrary)]
enum AnyRequest {
    Hello(u8),
    Login(u8),
    Begin,
    Write(u8),
    Prepare,
    Suspend,
    Resume,
    Commit,
}

fn request(request: AnyRequest) -> Request {
    match request {
        AnyRequest::Hello(version) => Request::Hello(version),
        AnyRequest::Login(user) => Request::Login(user),
        AnyRequest::Begin => Request::Begin,
        AnyRequest::Write(value) => Request::Write(value),
        AnyRequest::Prepare => Request::Prepare,
        AnyRequest::Suspend => Request::Suspend,
        AnyRequest::Resume => Request::Resume,
        AnyRequest::Commit => Request::Commit,
    }
}

/// The tree that inserting the entries in order gives, without the code that has the bugs.
fn map(entries: &[(u8, u8)]) -> Map {
    let Some((&(root, value), rest)) = entries.split_first() else { return Map::Leaf };
    let (low, high): (Vec<_>, Vec<_>) =
        rest.iter().filter(|entry| entry.0 != root).partition(|entry| entry.0 < root);
    Map::node(map(&low), (root.into(), value), map(&high))
}

#[derive(Arbitrary)]
struct AnySet(Option<Box<(bool, AnySet, AnySet)>>);

fn set(shape: AnySet) -> Set {
    shape.0.map_or(Set::EMPTY, |node| Set::node(node.0, set(node.1), set(node.2)))
}

#[derive(Arbitrary)]
enum AnyType {
    Bool,
    Fun(Box<AnyType>, Box<AnyType>),
}

fn type_of(shape: AnyType) -> Type {
    match shape {
        AnyType::Bool => Type::Bool,
        AnyType::Fun(from, to) => Type::fun(type_of(*from), type_of(*to)),
    }
}

#[derive(Arbitrary)]
enum AnyTerm {
    Bool(bool),
    Var(u8),
    Abs(AnyType, Box<AnyTerm>),
    App(Box<AnyTerm>, Box<AnyTerm>),
}

fn term(shape: AnyTerm) -> Term {
    match shape {
        AnyTerm::Bool(value) => Term::Bool(value),
        AnyTerm::Var(index) => Term::Var(isize::from(index % 4)),
        AnyTerm::Abs(parameter, body) => Term::abs(type_of(parameter), term(*body)),
        AnyTerm::App(function, argument) => Term::app(term(*function), term(*argument)),
    }
}
