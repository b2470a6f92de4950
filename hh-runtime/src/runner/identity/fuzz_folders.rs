//! Where a fuzz target saves its failures, and how the tests of its package find them.
//!
//! A fuzz target is built in a package of its own, and cannot tell which test has its property. So it
//! saves in a folder that every test looks in.

use super::folders::{Folder, ROOT, Tenancy, folder_name};
use super::{Identity, Owner};

/// The folder, beside those of the Cargo targets, that holds one for each fuzz target.
const FUZZ: &str = "fuzz";

/// The key of the fuzz target `name`.
pub(super) fn key(name: &str) -> String {
    format!("{FUZZ}/{}", folder_name(name))
}

impl Identity {
    /// The folders of the package's fuzz targets. One with the name of this test's function is its own.
    pub(super) fn fuzz_folders(&self) -> Vec<Folder> {
        let own = match &self.owner {
            Owner::Test(name) if self.ordinal == 1 => {
                Some(format!("{ROOT}/{}", key(function(name))))
            }
            _ => None,
        };
        let mut folders = self.folders_in(&format!("{ROOT}/{FUZZ}"));
        for folder in &mut folders {
            if Some(&folder.path) == own.as_ref() {
                folder.tenancy = Tenancy::Own;
            }
        }
        folders
    }
}

/// The last part of a test's path.
pub(super) fn function(path: &str) -> &str {
    path.rsplit("::").next().unwrap_or(path)
}
