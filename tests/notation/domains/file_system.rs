//! A tree of directories, and then changes that are valid on it.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::path::{Path, PathBuf};

use hh_runtime::gens::{bytes, element, int, lower, string, weighted_boolean};
use hh_runtime::prelude::*;

use super::smallest;

#[derive(Debug)]
enum Node {
    File(Vec<u8>),
    Directory(BTreeMap<String, Node>),
}

#[derive(Debug)]
enum Change {
    MakeDirectory(PathBuf),
    Write(PathBuf, Vec<u8>),
    Truncate(PathBuf, usize),
    Remove(PathBuf),
}

fn name() -> impl Gen<Output = String> {
    string(lower()).with(1..=2)
}

/// Each step walks down from the root with a cursor, and changes the directory where it stops.
fn changes() -> impl Gen<Output = Vec<Change>> {
    gen_proc!(proc () -> do {
        let mut root = BTreeMap::new();
        'changes: repeat 0..=20 {
            let (mut directory, mut path) = (&mut root, PathBuf::new());
            let is_directory = |node: &Node| matches!(node, Node::Directory(_));
            while directory.values().any(is_directory) {
                descends <- weighted_boolean() -< 0.7;
                if !descends {
                    break;
                }
                (name, node) <- element() -< directory.iter_mut().filter(|(_, node)| is_directory(node));
                let Node::Directory(entries) = node else { unreachable!() };
                path.push(name);
                directory = entries;
                if path.iter().count() > 3 {
                    continue 'changes;
                }
            }
            name <- choose { name() -< (), if !directory.is_empty() => element() -< directory.keys().cloned() };
            path.push(&name);
            match directory.entry(name) {
                Entry::Vacant(entry) => choose {
                    do { entry.insert(Node::Directory(BTreeMap::new())); return Change::MakeDirectory(path) },
                    do {
                        content <- bytes() -< 0..=4;
                        entry.insert(Node::File(content.clone()));
                        return Change::Write(path, content)
                    },
                },
                Entry::Occupied(mut entry) => match entry.get_mut() {
                    Node::File(content) if !content.is_empty() => do {
                        length <- int() -< 0..content.len();
                        content.truncate(length);
                        return Change::Truncate(path, length)
                    },
                    Node::Directory(entries) if !entries.is_empty() => continue,
                    _ => do { entry.remove(); return Change::Remove(path) },
                },
            }
        }
    })
}

/// Replays the changes on a flat map, in which a directory has no length.
fn can_be_applied(changes: &[Change]) -> bool {
    let mut lengths = BTreeMap::from([(Path::new(""), None)]);
    changes.iter().all(|change| {
        let (path, length) = match change {
            Change::MakeDirectory(path) => (path, None),
            Change::Write(path, content) => (path, Some(content.len())),
            Change::Truncate(path, length) => {
                return lengths.insert(path, Some(*length)).flatten() > Some(*length);
            }
            Change::Remove(path) => {
                let existed = lengths.remove(&**path).is_some();
                return existed && !lengths.keys().any(|other| other.starts_with(path));
            }
        };
        lengths.get(path.parent().unwrap()) == Some(&None) && lengths.insert(path, length).is_none()
    })
}

#[test]
fn changes_shrink_to_one_nested_directory() {
    let nests = |changes: &Vec<Change>| {
        changes
            .iter()
            .any(|it| matches!(it, Change::MakeDirectory(path) if path.iter().count() > 1))
    };
    for text in smallest(changes(), |changes| can_be_applied(changes), nests) {
        assert_eq!(text, r#"[MakeDirectory("a"), MakeDirectory("a/a")]"#);
    }
}
