//! A second workspace, made from `depot/`. It shares the first one's build of the library.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use super::project::{self, HERE, Output, put};

pub static DEPOT: LazyLock<PathBuf> = LazyLock::new(|| {
    let root = project::ROOT.with_file_name("depot");
    copy(&Path::new(HERE).join("depot"), &root);
    if !root.join("Cargo.lock").exists() {
        put(&root.join("Cargo.lock"), &fs::read(project::ROOT.join("Cargo.lock")).unwrap());
    }
    root
});

/// The manifests are stored under another name, as Cargo reads every one in a Git dependency.
fn copy(from: &Path, to: &Path) {
    let runtime = format!("{:?}", Path::new(env!("CARGO_MANIFEST_DIR")).join("hh-runtime"));
    for item in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let name = item.file_name().into_string().unwrap().replace("manifest", "Cargo");
        if item.path().is_dir() {
            copy(&item.path(), &to.join(name));
        } else {
            let text = fs::read_to_string(item.path()).unwrap();
            put(&to.join(name), text.replace("\"RUNTIME\"", &runtime).as_bytes());
        }
    }
}

pub fn run(line: &str) -> Output {
    project::run(&format!("cd '{}' && {line}", DEPOT.display()))
}

/// The command that runs one test of a target.
pub fn line(variables: &str, target: &str, test: &str) -> String {
    format!("{variables} cargo test -q -p yard --test {target} -- --exact {test}")
}

/// The path of a target's test binary, which is built first.
pub fn binary(target: &str) -> String {
    let built = run(&format!("cargo test -p yard --test {target} --no-run")).text;
    built.rsplit_once('(').expect(&built).1.trim_end().trim_end_matches(')').to_owned()
}

/// A folder under `yard/hh-failures`, with whatever was in it taken away.
pub fn emptied(folder: &str) -> PathBuf {
    let folder = DEPOT.join("yard/hh-failures").join(folder);
    let _ = fs::remove_dir_all(&folder);
    folder
}

#[track_caller]
pub fn only_file(folder: &Path) -> PathBuf {
    let files: Vec<_> = fs::read_dir(folder).unwrap().map(|item| item.unwrap().path()).collect();
    let [file] = <[PathBuf; 1]>::try_from(files).unwrap();
    file
}
