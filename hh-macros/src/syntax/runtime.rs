//! The path by which an expansion reaches `hh_runtime`.

use std::cell::LazyCell;
use std::path::{Path, PathBuf};
use std::{env, fs};

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::attribute::Setting;
use super::error::{Error, Result};
use super::manifest::Manifest;
use super::rustc;
use super::token::Tokens;

const RUNTIME: &str = "hh_runtime";

/// The value of `crate = PATH`, or else the name that the user's manifest gives the dependency.
pub(crate) fn runtime_path(settings: &[Setting]) -> Result<TokenStream> {
    let Some(setting) = settings.iter().find(|setting| setting.name == "crate") else {
        let name = Ident::new(&dependency_name()?, Span::call_site());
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

/// The name by which the user's crate knows `hh_runtime`. An attribute has no `$crate`.
fn dependency_name() -> Result<String> {
    let folder = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let read = |folder: &Path| fs::read_to_string(folder.join("Cargo.toml")).ok();
    let own = read(&folder).map(|text| Manifest::parse(&text)).unwrap_or_default();
    let workspace = || {
        let root = folder.join(own.value(&["package", "workspace"]).unwrap_or_default());
        let mut manifests = root.ancestors().filter_map(read).map(|text| Manifest::parse(&text));
        manifests.find(Manifest::is_workspace).unwrap_or_default()
    };
    match name_in(&own, &workspace) {
        Some(name) => Ok(name),
        None if rustc::lacks_crate(RUNTIME) => Err(Error::new(
            Span::call_site(),
            "`hh-runtime` is not among this crate's dependencies",
        )
        .help("if another crate re-exports it, give the path: `crate = my_tools::hh`")
        .help("that goes in `#[property(..)]`, or in `#[arbitrary(..)]` on a derive")),
        None => Ok(RUNTIME.to_owned()),
    }
}

/// The name of the dependency on `hh-runtime`. Of several, that is the usual name, or else the first.
fn name_in(own: &Manifest, workspace: &dyn Fn() -> Manifest) -> Option<String> {
    let mut names = Vec::new();
    for dependency in own.dependencies() {
        names.push(dependency.key.replace('-', "_"));
    }
    if names.iter().any(|name| name == RUNTIME) {
        return Some(RUNTIME.to_owned());
    }
    let root = LazyCell::new(workspace);
    for (dependency, name) in own.dependencies().iter().zip(names) {
        let package = match dependency.field {
            "package" => Some(dependency.value),
            "workspace" => root.value(&["workspace", "dependencies", dependency.key, "package"]),
            _ => None,
        };
        let is_identifier = name.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        if package == Some("hh-runtime") && is_identifier {
            return Some(name);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn name(manifest: &str) -> Option<String> {
        let root = "[workspace.dependencies]\nmy-hh = { package = 'hh-runtime' }\nother = '1'";
        name_in(&Manifest::parse(manifest), &|| Manifest::parse(root))
    }

    #[test]
    fn each_way_to_rename_is_understood() {
        for manifest in [
            "[dev-dependencies]\nmy-hh = { version = \"1\", package = \"hh-runtime\" }",
            "[dependencies]\nmy-hh.package = 'hh-runtime'",
            "[target.'cfg(unix)'.dependencies.my-hh]\nversion = \"1\"\npackage = \"hh-runtime\"",
            "[dependencies]\nmy-hh = {\n  path = 'a#b', # why\n  package = 'hh-runtime',\n}",
            "[dependencies]\nmy-hh = { features = [\n'regex',\n], package = 'hh-runtime' }",
            "[dependencies]\nmy-hh.package = 'hh-runtime'\n[patch.crates-io]\nhh-runtime.path = 'a'",
            "\u{feff}[ dependencies ]\r\n\"my-hh\" . package = \"\"\"hh-runtime\"\"\"\r\n",
            "dependencies = { a = '1', my-hh = { package = 'hh-runtime' } }",
            "[[test]]\nname = \"\\\"[\"\n[dependencies]\nother.workspace = true\nmy-hh.workspace = true",
        ] {
            assert_eq!(name(manifest).as_deref(), Some("my_hh"), "{manifest}");
        }
    }

    #[test]
    fn what_only_looks_like_a_new_name_is_ignored() {
        let both = "[dependencies]\nold = { package = \"hh-runtime\" }\nhh-runtime = \"1\"";
        assert_eq!(name(both).as_deref(), Some("hh_runtime"));
        for manifest in [
            "[dependencies]\n# old = { package = \"hh-runtime\" }",
            "[dependencies]\nextras = { package = \"hh-runtime-extras\" }",
            "[package.metadata]\npackage = \"hh-runtime\"",
            "[package.metadata.dependencies]\nold.package = \"hh-runtime\"",
            "[package]\ndescription = '''\n[dependencies]\nold.package = 'hh-runtime'\n'''",
            "[dependencies]\nold = { package = \"hh-runtime",
        ] {
            assert_eq!(name(manifest), None, "{manifest}");
        }
    }
}
