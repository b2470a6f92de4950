//! Puts tables in the manual.

use std::fs;

use crate::Result;

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/benchmarks.md");

/// Replaces what is between `<!-- name -->` and `<!-- /name -->`.
pub fn replace(name: &str, body: &str) -> Result<()> {
    let page = fs::read_to_string(PAGE).map_err(|error| format!("{PAGE}: {error}"))?;
    let page = splice(&page, name, body).ok_or(format!("{PAGE} has no markers for `{name}`"))?;
    Ok(fs::write(PAGE, page)?)
}

fn splice(page: &str, name: &str, body: &str) -> Option<String> {
    let (open, close) = (format!("<!-- {name} -->"), format!("<!-- /{name} -->"));
    let (before, rest) = page.split_once(&open)?;
    let (_, after) = rest.split_once(&close)?;
    Some(format!("{before}{open}\n\n{body}\n{close}{after}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_marked_text_is_replaced() {
        let page = splice("a <!-- x -->old<!-- /x --> b", "x", "new\n");
        assert_eq!(page.unwrap(), "a <!-- x -->\n\nnew\n\n<!-- /x --> b");
        assert_eq!(splice("a <!-- x --> b", "x", "new\n"), None);
    }

    #[test]
    fn the_page_has_markers_for_every_section() {
        let page = fs::read_to_string(PAGE).unwrap();
        for section in crate::sections::SECTIONS {
            assert!(splice(&page, section.name, "").is_some(), "{}", section.name);
        }
    }
}
