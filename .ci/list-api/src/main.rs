//! Prints the public items in a file of rustdoc's JSON, one to a line.
//!
//! `public_api` lists only what has a public path. Most generators' types have none, yet their
//! impls say which inputs they take. Rustdoc keeps those impls only along with private items. So
//! this takes such a file, removes what is private, and gives the pathless types a module.

use std::collections::BTreeSet;
use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use public_api::Builder;
use serde_json::{Map, Value, json};

/// Rustdoc's items by their ids.
type Index = Map<String, Value>;

fn main() -> Result<(), Box<dyn Error>> {
    let file = PathBuf::from(env::args_os().nth(1).ok_or("usage: list-api RUSTDOC_JSON")?);
    let mut krate: Value = serde_json::from_slice(&fs::read(&file)?)?;
    shorten_paths(&mut krate["paths"]);
    let root = krate["root"].to_string();
    let index = krate["index"].as_object_mut().ok_or("the JSON has no index")?;
    remove_private_items(index);
    remove_noise(index);
    adopt_unnameable_items(index, &root);

    let edited = file.with_extension("edited.json");
    fs::write(&edited, krate.to_string())?;
    for item in Builder::from_rustdoc_json(edited).build()?.items() {
        let line = item.to_string().replace("hh_runtime::", "");
        let parent = item.parent_id().map(|id| id.0.to_string()).unwrap_or_default();
        // `public_api` puts a trait's methods back into each impl. Once is enough.
        if !(line.starts_with("pub fn")
            && krate["index"][parent]["inner"]["impl"]["trait"].is_object())
        {
            println!("{line}");
        }
    }
    Ok(())
}

/// The standard library's inner modules change between releases.
fn shorten_paths(paths: &mut Value) {
    for summary in paths.as_object_mut().into_iter().flat_map(Map::values_mut) {
        if let Some(path) = summary["path"].as_array_mut() {
            path.drain(..path.len() - 1);
        }
    }
}

fn remove_private_items(index: &mut Index) {
    let original = index.clone();
    let is_private = |id: &Value| {
        let visibility = &item(&original, id)["visibility"];
        visibility == "crate" || visibility.is_object()
    };
    let is_private_impl =
        |id: &Value| is_private(&item(&original, id)["inner"]["impl"]["trait"]["id"]);
    for details in index.values_mut().filter_map(details) {
        retain(details, "/items", |id| !is_private(id));
        retain(details, "/kind/plain/fields", |id| !is_private(id));
        retain(details, "/impls", |id| !is_private_impl(id));
        if let Some(Value::Array(fields)) = details.pointer_mut("/kind/tuple") {
            fields.iter_mut().filter(|id| is_private(id)).for_each(|id| *id = Value::Null);
        }
    }
}

/// Removes what other lines of the listing already say, and what is not promised.
fn remove_noise(index: &mut Index) {
    let original = index.clone();
    let block = |id: &Value| &item(&original, id)["inner"]["impl"];
    for details in index.values_mut().filter_map(details) {
        retain(details, "/impls", |id| is_promised(block(id)));
        if details.get("trait").is_some_and(Value::is_object) {
            retain(details, "/items", |id| item(&original, id)["inner"]["function"].is_null());
        }
        // An impl for a type of ours is listed under that type.
        retain(details, "/implementations", |id| {
            item(&original, &block(id)["for"]["resolved_path"]["id"]).is_null()
        });
    }
    // Without its target, a re-export is one line.
    for module in original.values().filter(|item| item["name"] == "prelude") {
        for id in elements(&module["inner"]["module"]["items"]) {
            index[&id.to_string()]["inner"]["use"]["id"] = Value::Null;
        }
    }
}

/// Of the impls that nobody wrote, only `Send` and `Sync` count. Nor does an empty inherent one.
fn is_promised(block: &Value) -> bool {
    let name = block["trait"]["path"].as_str().unwrap_or_default();
    block["blanket_impl"].is_null()
        && (block["is_synthetic"] == false || ["Send", "Sync"].contains(&name))
        && name != "StructuralPartialEq"
        && (block["trait"].is_object() || elements(&block["items"]).next().is_some())
}

/// The types and traits that signatures lead to, but no path does.
fn unnameable_items(index: &Index, root: &str) -> BTreeSet<u64> {
    let inner = |id: &u64| &index[&id.to_string()]["inner"];
    let mut reached = BTreeSet::new();
    reach(index, &index[root]["id"], &mut reached);
    let named: BTreeSet<u64> = (reached.iter().map(inner))
        .flat_map(|inner| elements(&inner["module"]["items"]).chain([&inner["use"]["id"]]))
        .filter_map(Value::as_u64)
        .collect();
    reached.retain(|id| ["struct", "enum", "trait"].iter().any(|kind| inner(id)[kind].is_object()));
    &reached - &named
}

fn adopt_unnameable_items(index: &mut Index, root: &str) {
    // Nobody can import such a trait, so neither its methods nor the types in them count.
    let original = index.clone();
    let is_method = |id: &Value| item(&original, id)["inner"]["function"].is_object();
    for id in unnameable_items(&original, root) {
        retain(&mut index[&id.to_string()], "/inner/trait/items", |id| !is_method(id));
    }
    let orphans = unnameable_items(index, root);

    let mut module = index[root].clone();
    module["id"] = json!(u32::MAX);
    module["name"] = json!("unnameable");
    module["inner"]["module"] = json!({"is_crate": false, "is_stripped": false, "items": orphans});
    index.insert(u32::MAX.to_string(), module);
    let siblings = index[root]["inner"]["module"]["items"].as_array_mut();
    siblings.expect("the root is a module").push(json!(u32::MAX));
}

/// Follows every id in `value`. Ids are the only numbers in an item's `inner`.
fn reach(index: &Index, value: &Value, reached: &mut BTreeSet<u64>) {
    if let Some(id) = value.as_u64()
        && let Some(item) = index.get(&id.to_string())
        && reached.insert(id)
    {
        reach(index, &item["inner"], reached);
    }
    for part in elements(value).chain(value.as_object().into_iter().flat_map(Map::values)) {
        reach(index, part, reached);
    }
}

fn elements(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

/// The item with this id, or null if it is another crate's.
fn item<'a>(index: &'a Index, id: &Value) -> &'a Value {
    index.get(&id.to_string()).unwrap_or(&Value::Null)
}

/// An item's `inner` has one key, which is its kind.
fn details(item: &mut Value) -> Option<&mut Value> {
    item["inner"].as_object_mut()?.values_mut().next()
}

fn retain(details: &mut Value, pointer: &str, keep: impl FnMut(&Value) -> bool) {
    if let Some(Value::Array(ids)) = details.pointer_mut(pointer) {
        ids.retain(keep);
    }
}
