//! The path by which an expansion reaches `hh_runtime`.

use std::path::Path;
use std::{env, fs};

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::attribute::Setting;
use super::error::{Error, Result};
use super::token::Tokens;

/// The value of `crate = PATH`, or else the name that the user's manifest gives the dependency.
pub(crate) fn runtime_path(settings: &[Setting]) -> Result<TokenStream> {
    let Some(setting) = settings.iter().find(|setting| setting.name == "crate") else {
        let name = Ident::new(new_name().as_deref().unwrap_or("hh_runtime"), Span::call_site());
        return Ok(quote!(::#name));
    };
    let path = setting.value()?.visible();
    let is_in_path = |index: usize| path[index].is("::") || path.word(index).is_some();
    if (0..path.len()).all(is_in_path) {
        return Ok(path.stream());
    }
    Err(Error::over(path, "expected the path of `hh_runtime`")
        .help("write it without quotes, as in `crate = my_tools::hh`"))
}

/// The name of the dependency, if the user's manifest renames it. An attribute has no `$crate`.
fn new_name() -> Option<String> {
    let folder = env::var_os("CARGO_MANIFEST_DIR")?;
    let read = |folder: &Path| fs::read_to_string(folder.join("Cargo.toml")).ok();
    let own = read(folder.as_ref())?;
    if own.contains("hh-runtime") {
        return renamed_in(&own);
    }
    let inherited = Path::new(&folder).ancestors().find_map(|root| renamed_in(&read(root)?));
    inherited.filter(|name| own.replace('-', "_").contains(name))
}

/// The key of the dependency that says `package = "hh-runtime"`, unless another keeps the name.
fn renamed_in(manifest: &str) -> Option<String> {
    if manifest.lines().any(|line| line.split([' ', '=', '.']).next() == Some("hh-runtime")) {
        return None;
    }
    let mut table = String::new();
    for line in manifest.lines() {
        let code = line.split('#').next()?.replace([' ', '\t', '"', '\''], "");
        if code.starts_with('[') {
            table = code.trim_matches(['[', ']']).to_owned();
        } else if let Some((before, after)) = code.split_once("package=hh-runtime")
            && (after.is_empty() || after.starts_with([',', '}']))
            && table.contains("dependencies")
        {
            let key = match before {
                "" => table.rsplit('.').next()?,
                _ => before.split(['=', '.']).next()?,
            };
            let name = key.replace('-', "_");
            let is_identifier = name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
            return is_identifier.then_some(name);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_to_rename_is_understood() {
        for manifest in [
            "[dev-dependencies]\nmy-hh = { version = \"1\", package = \"hh-runtime\" }",
            "[dependencies]\nmy-hh.package = 'hh-runtime'",
            "[target.'cfg(unix)'.dependencies.my-hh]\nversion = \"1\"\npackage = \"hh-runtime\"",
        ] {
            assert_eq!(renamed_in(manifest).as_deref(), Some("my_hh"), "{manifest}");
        }
    }

    #[test]
    fn what_only_looks_like_a_new_name_is_ignored() {
        for manifest in [
            "[dependencies]\nold = { package = \"hh-runtime\" }\nhh-runtime = \"1\"",
            "[dependencies]\n# old = { package = \"hh-runtime\" }",
            "[dependencies]\nextras = { package = \"hh-runtime-extras\" }",
            "[package.metadata]\npackage = \"hh-runtime\"",
        ] {
            assert_eq!(renamed_in(manifest), None, "{manifest}");
        }
    }
}
