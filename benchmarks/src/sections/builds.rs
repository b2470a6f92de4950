//! How long a user waits for `cargo test` to build, from clean and after an edit.

use std::fs;
use std::time::Instant;

use tempfile::TempDir;

use crate::Result;
use crate::harness::process::{PACKAGE, cargo, output};
use crate::harness::table::{Table, times};
use crate::harness::timing::{Timing, interleave};

const CLEAN_ROUNDS: u64 = 5;
const EDIT_ROUNDS: u64 = 5;
const PROPERTIES: usize = 50;

/// Each library's way to write a file of properties. In `property`, `NAME`, `TYPE` and `BODY` vary.
struct Library {
    name: &'static str,
    dependency: &'static str,
    file: &'static str,
    property: &'static str,
}

const LIBRARIES: [Library; 3] = [
    Library {
        name: "hh",
        dependency: "hh-runtime = { path = 'PACKAGE/../hh-runtime' }",
        file: "use hh_runtime::prelude::*;\nPROPERTIES",
        property: "#[property]\nfn NAME(value: TYPE, number: u32) {\nBODY\n}\n",
    },
    Library {
        name: "proptest",
        dependency: "proptest = '1.12'",
        file: "use proptest::prelude::*;\nproptest! {\nPROPERTIES}",
        property: "#[test]\nfn NAME(value: TYPE, number: u32) {\nBODY\n}\n",
    },
    Library {
        name: "quickcheck",
        dependency: "quickcheck = '1.1'",
        file: "quickcheck::quickcheck! {\nPROPERTIES}",
        property: "fn NAME(value: TYPE, number: u32) -> () {\nBODY\n}\n",
    },
];

const TYPES: [&str; 10] = [
    "Vec<i32>",
    "u64",
    "String",
    "(u8, bool)",
    "Option<i16>",
    "Vec<String>",
    "Vec<(u16, char)>",
    "std::collections::BTreeMap<u8, i64>",
    "Result<u32, String>",
    "Vec<Vec<u8>>",
];

struct Project {
    library: &'static Library,
    folder: TempDir,
}

impl Project {
    fn new(library: &'static Library) -> Result<Self> {
        let folder = tempfile::tempdir()?;
        let manifest = format!(
            "[workspace]\n[package]\nname = 'user'\nedition = '2024'\n[dev-dependencies]\n{}\n",
            library.dependency.replace("PACKAGE", PACKAGE)
        );
        fs::write(folder.path().join("Cargo.toml"), manifest)?;
        // The versions that are already fetched.
        fs::copy(format!("{PACKAGE}/Cargo.lock"), folder.path().join("Cargo.lock"))?;
        fs::create_dir(folder.path().join("tests"))?;
        Ok(Self { library, folder })
    }

    /// Writes a property for each of these constants, and times the build.
    fn build(&self, constants: impl Iterator<Item = u64>, is_incremental: bool) -> Result<f64> {
        let property = |(index, constant): (usize, u64)| {
            let body = format!(
                "assert_eq!(value.clone(), value);\nassert_eq!(number ^ {constant} ^ number, {constant});"
            );
            (self.library.property.replace("NAME", &format!("property_{index}")))
                .replace("TYPE", TYPES[index % TYPES.len()])
                .replace("BODY", &body)
        };
        let properties: String = constants.enumerate().map(property).collect();
        let file = self.library.file.replace("PROPERTIES", &properties);
        fs::write(self.folder.path().join("tests/properties.rs"), file)?;

        let mut command = cargo();
        command.env("CARGO_INCREMENTAL", if is_incremental { "1" } else { "0" });
        command.args(["test", "--no-run", "--quiet", "--offline", "--target-dir", "target"]);
        // A compiler cache would make a clean build look like a warm one.
        command.env("RUSTC_WRAPPER", "").current_dir(self.folder.path());
        let start = Instant::now();
        output(&mut command)?;
        Ok(start.elapsed().as_secs_f64())
    }

    fn build_from_clean(&self, is_incremental: bool) -> Result<f64> {
        let target = self.folder.path().join("target");
        if target.exists() {
            fs::remove_dir_all(target)?;
        }
        self.build([0].into_iter(), is_incremental)
    }
}

pub fn measure() -> Result<String> {
    let projects: Vec<Project> = LIBRARIES.iter().map(Project::new).collect::<Result<_>>()?;
    let names = LIBRARIES.iter().map(|library| library.name);
    let mut table = Table::new("Debug build", names.chain(["hh ÷ proptest", "hh ÷ quickcheck"]));
    let mut add_row = |name: &str, samples: Vec<Vec<Result<f64>>>| -> Result<()> {
        let timing = |samples: Vec<_>| samples.into_iter().collect::<Result<_>>().map(Timing::of);
        let timings: Vec<Timing> = samples.into_iter().map(timing).collect::<Result<_>>()?;
        let ratio = |peer: usize| timings[0].median / timings[peer].median;
        let ratios = [1, 2].map(ratio).map(times);
        table.row(name, timings.iter().map(Timing::to_string).chain(ratios));
        Ok(())
    };

    // Cargo builds a path dependency incrementally, which is slower, and one from a registry never.
    for (name, is_incremental) in
        [("One test, from clean", true), ("The same, not incremental", false)]
    {
        let build = |project: &Project, _| project.build_from_clean(is_incremental);
        add_row(name, interleave(&projects, CLEAN_ROUNDS, build))?;
    }
    for project in &projects {
        project.build([0; PROPERTIES].into_iter(), true)?;
    }
    let one_edited = interleave(&projects, EDIT_ROUNDS, |project, round| {
        project.build((0..PROPERTIES).map(|index| if index == 0 { 1 + round } else { 0 }), true)
    });
    add_row(&format!("{PROPERTIES} properties, one edited"), one_edited)?;
    let all_edited = interleave(&projects, EDIT_ROUNDS, |project, round| {
        project.build([100 + round; PROPERTIES].into_iter(), true)
    });
    add_row(&format!("{PROPERTIES} properties, all edited"), all_edited)?;
    Ok(table.to_string())
}
