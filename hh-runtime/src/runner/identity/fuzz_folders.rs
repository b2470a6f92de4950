//! Where a fuzz target saves its failures, and how the tests of its package find them.
//!
//! A fuzz target is built in a package of its own, and cannot tell which test has its property. So it
//! saves in a folder that every test looks in.

use super::folders::{FUZZ, Folder, ROOT, Tenancy, fuzz_key};
use super::{Identity, Owner};

impl Identity {
    /// The folders of the package's fuzz targets. One with the name of this test's function is its own.
    pub(super) fn fuzz_folders(&self) -> Vec<Folder> {
        let own = match &self.owner {
            Owner::Test(name) if self.ordinal == 1 => {
                Some(format!("{ROOT}/{}", fuzz_key(function(name))))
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
