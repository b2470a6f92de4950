//! Turns the pages of the manual into empty modules, so that rustdoc shows them.

use std::fs;
use std::path::Path;

/// The source of a documented module for each page of the package in `folder`.
pub(crate) fn modules(folder: &Path) -> String {
    let mut source = String::new();
    // `docs` is a link, which a checkout on Windows may hold as a plain file.
    let entries =
        fs::read_dir(folder.join("docs")).or_else(|_| fs::read_dir(folder.join("../docs")));
    let Ok(entries) = entries else { return source };
    for entry in entries {
        let Ok(entry) = entry else { continue };
        if let Some(name) = entry.file_name().to_string_lossy().strip_suffix(".md")
            && let Ok(page) = fs::read_to_string(entry.path())
        {
            let (text, name) = (with_rustdoc_links(&page), name.replace('-', "_"));
            source += &format!("#[doc = {text:?}] pub mod {name} {{}}");
        }
    }
    source
}

/// Points each link to a page at its module. One to another file of the repository becomes text.
fn with_rustdoc_links(page: &str) -> String {
    let (mut text, mut rest) = (String::new(), page);
    while let Some((before, after)) = rest.split_once("](")
        && let Some((target, after)) = after.split_once(')')
    {
        if target.starts_with("../") {
            text += before;
            if let Some(bracket) = text.rfind('[') {
                text.remove(bracket);
            }
        } else if let Some((name, anchor)) = target.split_once(".md")
            && !name.contains('/')
        {
            text += &format!("{before}](crate::manual::{}{anchor})", name.replace('-', "_"));
        } else {
            text += &format!("{before}]({target})");
        }
        rest = after;
    }
    text + rest
}

#[cfg(test)]
mod tests {
    use super::with_rustdoc_links;

    #[test]
    fn only_links_to_files_change() {
        assert_eq!(
            with_rustdoc_links("[A](saved-format.md#the-token), [`b`](../b.md) and [c](#c-d)."),
            "[A](crate::manual::saved_format#the-token), `b` and [c](#c-d)."
        );
        let others = "[A](https://example.org/a.md), calls[0](1) and ](";
        assert_eq!(with_rustdoc_links(others), others);
    }
}
