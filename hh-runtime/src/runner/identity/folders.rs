//! The names under which a run's failures are saved, and under which tokens address it.

use std::fmt::Write;
use std::path::PathBuf;

use super::package::TargetKind;
use super::target::TargetName;
use super::{Identity, Owner, source};
use crate::loops::Loops;
use crate::runner::hash::hash;

/// The folder of all saved failures, next to the package's manifest.
pub(crate) const ROOT: &str = "hh-failures";
/// The folder, beside those of the Cargo targets, that holds one for each fuzz target.
pub(super) const FUZZ: &str = "fuzz";
/// The most bytes in a folder's name. File systems allow 255, and a suffix may follow.
const LONGEST_FOLDER_NAME: usize = 120;
/// How many checks on one line can be told to belong together by their tokens.
const MOST_CHECKS_ON_A_LINE: u32 = 1_000;

/// A folder that may hold failures of a run.
pub(crate) struct Folder {
    /// Relative to the package, unless it is in another.
    pub(crate) path: String,
    pub(crate) tenancy: Tenancy,
}

/// Whose entries a folder holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tenancy {
    /// All are this run's.
    Own,
    /// Those are this run's whose tokens say so.
    Shared,
    /// It belongs to another check with no name, or to this one before its line or its turn changed.
    Neighbour,
}

impl Identity {
    /// The run's lasting name, `target/test`, which is safe as a relative path.
    pub(crate) fn key(&self) -> String {
        #[cfg(feature = "fuzz")]
        if let Owner::FuzzTarget { name, .. } = &self.owner {
            return fuzz_key(name);
        }
        self.key_of_turn(self.turn_on_line().unwrap_or(self.ordinal))
    }

    /// The hash of the key. A token holds it, so that every other run ignores the token.
    pub(crate) fn id(&self) -> u32 {
        id_of(&self.key())
    }

    /// Whether a token with this id was made for this run.
    pub(crate) fn answers_to(&self, id: u32) -> bool {
        id == self.id() || id == id_of(&self.earlier_key())
    }

    /// Whether a token with this id was made for a check on this line. Their turns may change.
    pub(crate) fn shares_line_with(&self, id: u32) -> bool {
        self.turn_on_line().is_some()
            && (1..=MOST_CHECKS_ON_A_LINE).any(|turn| id == id_of(&self.key_of_turn(turn)))
    }

    /// The package's folder, where failures are saved. A doctest has none, as its name does not last.
    pub(crate) fn manifest_dir(&self) -> Option<PathBuf> {
        #[cfg(feature = "fuzz")]
        if let Owner::FuzzTarget { package, .. } = &self.owner {
            return package.clone();
        }
        let target = &self.target().name;
        target.manifest_dir.clone().filter(|_| target.kind != TargetKind::Doctest)
    }

    /// Where this run saves. A name with capitals ends in its hash, as a file system may ignore case.
    pub(crate) fn folder(&self) -> String {
        let folder = format!("{ROOT}/{}", self.key());
        match &self.owner {
            Owner::Test(name) if name.bytes().any(|byte| byte.is_ascii_uppercase()) => {
                format!("{folder}-{:08x}", id_of(name))
            }
            _ => folder,
        }
    }

    /// Every folder in which a failure of this run may have been saved, its own first.
    pub(crate) fn folders(&self) -> Vec<Folder> {
        #[cfg(feature = "fuzz")]
        if let Owner::FuzzTarget { .. } = self.owner {
            return self.all_folders();
        }
        let target = self.target();
        let own = self.folder();
        let mut earlier = format!("{ROOT}/{}", self.earlier_key());
        if let Some(package) = &target.earlier_name.manifest_dir
            && Some(package) != target.name.manifest_dir.as_ref()
        {
            earlier = format!("{}/{earlier}", package.display());
        }
        let mut folders = vec![Folder { path: own, tenancy: Tenancy::Own }];
        folders.append(&mut self.fuzz_folders());
        let mut add = |path: String, tenancy| {
            if folders.iter().all(|folder| folder.path != path) {
                folders.push(Folder { path, tenancy });
            }
        };
        if let Owner::Test(_) = self.owner {
            add(earlier, Tenancy::Shared);
            return folders;
        }
        add(earlier, Tenancy::Neighbour);
        let parent = format!("{ROOT}/{}", folder_name(&target.name.label()));
        for Folder { path, tenancy } in self.folders_in(&parent) {
            let name = &path[parent.len() + 1..];
            let is_of_main = name == "main" || name.starts_with("main-");
            if name.contains("-line-") || (is_of_main && self.turn_on_line().is_some()) {
                add(path, tenancy);
            }
        }
        folders
    }

    /// The folders in `parent`, which is relative to the package, as those of other runs.
    pub(super) fn folders_in(&self, parent: &str) -> Vec<Folder> {
        let Some(package) = self.manifest_dir() else { return Vec::new() };
        source::names_in(&package.join(parent)).map_to_vec(|name| Folder {
            path: format!("{parent}/{name}"),
            tenancy: Tenancy::Neighbour,
        })
    }

    /// Which of its line's checks this is, if it goes by its line. All do that have no test's name,
    /// but those in a program's `main`: a custom harness may or may not use the main thread.
    fn turn_on_line(&self) -> Option<u32> {
        let goes_by_line = !matches!(self.owner, Owner::Test(_)) && !self.is_program();
        goes_by_line.then_some(self.turn)
    }

    fn key_of_turn(&self, turn: u32) -> String {
        self.key_in(&self.target().name, self.is_program(), turn)
    }

    /// The key as version 0.1.0 made it, from the environment and the thread's count of checks.
    fn earlier_key(&self) -> String {
        let target = &self.target().earlier_name;
        self.key_in(target, target.kind != TargetKind::Doctest, self.ordinal)
    }

    fn key_in(&self, target: &TargetName, is_main_named: bool, number: u32) -> String {
        let name = match &self.owner {
            Owner::Test(name) => name.replace("::", "."),
            Owner::Main if is_main_named => "main".to_owned(),
            _ => format!("{}-line-{}", source::stem(self.caller), self.caller.line()),
        };
        let key = format!("{}/{}", folder_name(&target.label()), folder_name(&name));
        if number > 1 { format!("{key}-{number}") } else { key }
    }
}

/// The key of the fuzz target `name`.
pub(super) fn fuzz_key(name: &str) -> String {
    format!("{FUZZ}/{}", folder_name(name))
}

fn id_of(name: &str) -> u32 {
    hash(name.as_bytes()) as u32
}

/// `name`, spelt so that every file system and every shell takes it as it is.
pub(super) fn folder_name(name: &str) -> String {
    let mut safe = String::new();
    for (index, byte) in name.bytes().enumerate() {
        let is_plain = byte.is_ascii_alphanumeric() || b"_.-".contains(&byte);
        if is_plain && (index > 0 || !is_device(name)) {
            safe.push(byte.into());
        } else {
            write!(safe, "%{byte:02x}").expect("a String accepts any text");
        }
    }
    if safe.len() > LONGEST_FOLDER_NAME {
        safe.truncate(LONGEST_FOLDER_NAME - 9);
        safe += &format!("-{:08x}", id_of(name));
    }
    safe
}

/// Whether Windows reserves this name, with any extension. Git there cannot check such a one out.
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().to_ascii_lowercase();
    matches!(
        stem.as_bytes(),
        b"aux"
            | b"con"
            | b"nul"
            | b"prn"
            | [b'c', b'o', b'm', b'0'..=b'9']
            | [b'l', b'p', b't', b'0'..=b'9']
    )
}

#[cfg(test)]
mod tests {
    use super::folder_name;

    #[test]
    fn folder_names_are_kept_for_good() {
        assert_eq!(folder_name("parser.round_trip"), "parser.round_trip");
        assert_eq!(folder_name("r#größe"), "r%23gr%c3%b6%c3%9fe");
        assert_eq!(folder_name("aux.sorts"), "%61ux.sorts");
        assert_eq!(folder_name("COM1"), "%43OM1");
        assert_eq!(folder_name("console"), "console");
        assert_eq!(folder_name(&"a".repeat(120)), "a".repeat(120));
        assert_eq!(folder_name(&"a".repeat(121)), "a".repeat(111) + "-134fe855");
    }
}
