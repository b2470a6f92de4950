//! Imports run one way: never to a later layer, and never in a circle.
//!
//! The modules of a folder are compared with each other, each with all that is inside it. Where a
//! `lib.rs` or `mod.rs` has comments among its `mod` lines, each comment starts a layer.

use std::collections::{BTreeMap, BTreeSet};

use crate::source::{self, Crate, ModulePath, child, declared_module, without_visibility};

/// The folders whose files define types that hold each other: a context and its tracer, and the
/// graph of derived types.
const MAY_HAVE_CIRCLES: [&str; 2] = ["trace", "expansion::derive"];

/// For each module, the modules beside it that it uses.
type Uses = BTreeMap<ModulePath, BTreeSet<ModulePath>>;

#[test]
fn the_runtime_imports_one_way() {
    let runtime = source::read("hh-runtime");
    assert_eq!(faults(&runtime), [""; 0]);
    let layer_of = |path: &[&str]| layer(&runtime, &module(path));
    assert!(layer_of(&["range"]) < layer_of(&["trace"]), "`lib.rs` has layers");
    assert!(layer_of(&["runner", "store"]) < layer_of(&["runner", "engine"]), "so has the runner");
}

#[test]
fn an_import_from_a_later_layer_is_found_in_every_spelling() {
    let root = "// Low.\nmod low;\n// High.\nmod high;\npub use high::{Item, inner::Other};";
    for import in [
        "use crate::high::Item;",
        "use super::high::{self, Item};",
        "use crate::{\n    Item,\n    Other,\n};",
        "pub use crate::Other as Renamed;",
        "fn call() { crate::high::run() }",
    ] {
        let sample = sample(&[("", root), ("low", import), ("high", "")]);
        assert!(
            faults(&sample).contains(&"`low` uses `high`, of a later layer".into()),
            "{import}"
        );
    }
}

#[test]
fn a_circle_within_a_layer_is_found() {
    let root = "mod a;\nmod b;\nmod c;";
    let chain = [("", root), ("a", "use crate::b::B;"), ("b", "use crate::c::C;"), ("c", "")];
    assert_eq!(faults(&sample(&chain)), [""; 0]);
    let circle = [chain[0], chain[1], chain[2], ("c", "use super::a::A;")];
    assert_eq!(faults(&sample(&circle))[0], "`a` uses `b`, which leads back to it");
}

fn sample(modules: &[(&str, &str)]) -> Crate {
    let path = |name: &str| name.split_terminator("::").map(str::to_owned).collect();
    modules.iter().map(|(name, code)| (path(name), (*code).to_owned())).collect()
}

fn module(names: &[&str]) -> ModulePath {
    names.iter().map(|&name| name.to_owned()).collect()
}

fn faults(modules: &Crate) -> Vec<String> {
    let uses = uses(modules);
    let mut faults = Vec::new();
    for (user, used) in uses.iter().flat_map(|(user, all)| all.iter().map(move |one| (user, one))) {
        let folder = user[..user.len() - 1].join("::");
        let fault = if layer(modules, used) > layer(modules, user) {
            "of a later layer"
        } else if !MAY_HAVE_CIRCLES.contains(&&*folder) && leads_to(&uses, used, user) {
            "which leads back to it"
        } else {
            continue;
        };
        faults.push(format!("`{}` uses `{}`, {fault}", user.join("::"), used.join("::")));
    }
    faults
}

/// How many comments come before the line that declares the module.
fn layer(modules: &Crate, path: &[String]) -> usize {
    let (name, parent) = path.split_last().expect("the root has no layer");
    let before = modules[parent].lines().take_while(|line| declared_module(line) != Some(name));
    before.filter(|line| line.starts_with("// ")).count()
}

fn leads_to(uses: &Uses, start: &ModulePath, goal: &ModulePath) -> bool {
    let (mut reached, mut pending) = (BTreeSet::new(), vec![start]);
    while let Some(module) = pending.pop() {
        pending.extend(uses.get(module).into_iter().flatten().filter(|&next| reached.insert(next)));
    }
    reached.contains(goal)
}

fn uses(modules: &Crate) -> Uses {
    let mut uses = Uses::new();
    for (user, code) in modules {
        for path in paths_from(code, "crate::").into_iter().chain(paths_from(code, "super::")) {
            let used = definer(modules, user, &path);
            if let Some(depth) = user.iter().zip(&used).position(|(ours, theirs)| ours != theirs) {
                uses.entry(user[..=depth].to_vec()).or_default().insert(used[..=depth].to_vec());
            }
        }
    }
    uses
}

/// The module that defines what `path` names inside `user`, through any re-exports.
fn definer(modules: &Crate, user: &[String], path: &[String]) -> ModulePath {
    let mut at = user.to_vec();
    for name in path {
        match &**name {
            "crate" => at.clear(),
            "super" => drop(at.pop()),
            "self" => {}
            _ if modules.contains_key(&child(&at, name)) => at.push(name.clone()),
            _ => {
                // A macro is exported by a `use` of its own name alone.
                let is_source =
                    |import: &Vec<String>| import.len() > 1 && import.last() == Some(name);
                let source = imports(&modules[&at]).into_iter().find(is_source);
                return source.map_or(at.clone(), |source| definer(modules, &at, &source));
            }
        }
    }
    at
}

/// The paths of a module's own `use` items.
fn imports(code: &str) -> Vec<Vec<String>> {
    let from_each_line = code.match_indices('\n').map(|(at, _)| &code[at + 1..]).chain([code]);
    let trees = from_each_line.filter_map(|rest| without_visibility(rest).strip_prefix("use "));
    trees.flat_map(|mut tree| expand(&mut tree)).collect()
}

/// The paths that begin with `start`, in `use` items and in code, but not in `pub(in ..)` or in what
/// an exported macro expands to.
fn paths_from(code: &str, start: &str) -> Vec<Vec<String>> {
    let starts = code.match_indices(start).map(|(at, _)| code.split_at(at));
    let is_use = |before: &str| !["::", "(in ", "$"].iter().any(|end| before.ends_with(end));
    starts
        .filter(|(before, _)| is_use(before))
        .flat_map(|(_, mut tree)| expand(&mut tree))
        .collect()
}

/// Reads a tree such as `a::{b, c::d}` off the front of `text`, as `a::b` and `a::c::d`.
fn expand(text: &mut &str) -> Vec<Vec<String>> {
    if let Some(inside) = text.strip_prefix('{') {
        let mut paths = Vec::new();
        *text = inside.trim_start();
        while !text.starts_with('}') {
            paths.extend(expand(text));
            let end = text.find([',', '}']).expect("a `use` closes its braces");
            *text = text[end..].trim_start_matches(',').trim_start();
        }
        *text = &text[1..];
        return paths;
    }
    let end = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    let name = vec![text[..end].to_owned()];
    *text = &text[end..];
    let Some(rest) = text.strip_prefix("::") else { return vec![name] };
    *text = rest;
    expand(text).into_iter().map(|tail| [&name[..], &tail].concat()).collect()
}
