//! A workspace made from `fixture/`, with one member, `shop`. All tests share it and its build.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::{env, fs, process};

pub const HERE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/runner/processes");
const SOURCES: [&str; 5] = [
    "src/lib.rs",
    "examples/demo.rs",
    "tests/library.rs",
    "tests/reports.rs",
    "tests/shop-floor.rs",
];
/// Moves the fixture's bug out of reach, and draws one fresh case.
pub const MENDED: &str = "LIMIT=2000000 HH_CASES=1";

pub static ROOT: LazyLock<PathBuf> = LazyLock::new(|| {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("runner");
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR"));
    let manifest = format!(
        "[package]\nname = 'shop'\nedition = '2024'\n[features]\nextra = []\n\
         [dependencies]\nhh-runtime = {{ path = {:?} }}\n",
        checkout.join("hh-runtime")
    );
    put(&root.join("Cargo.toml"), b"[workspace]\nmembers = ['shop']\nresolver = '3'\n");
    put(&root.join("shop/Cargo.toml"), manifest.as_bytes());
    if !root.join("Cargo.lock").exists() {
        put(&root.join("Cargo.lock"), &fs::read(checkout.join("Cargo.lock")).unwrap());
    }
    for source in SOURCES {
        put(
            &root.join("shop").join(source),
            &fs::read(format!("{HERE}/fixture/{source}")).unwrap(),
        );
    }
    root
});

/// Leaves an equal file alone, so that nothing is rebuilt. Other processes may be doing the same.
pub fn put(path: &Path, contents: &[u8]) {
    if fs::read(path).is_ok_and(|present| present == contents) {
        return;
    }
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    let draft = path.with_extension(process::id().to_string());
    fs::write(&draft, contents).unwrap();
    fs::rename(draft, path).unwrap();
}

/// A shell in the workspace's root, clear of whatever the developer has set.
pub fn shell(line: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", &format!("exec 2>&1; {line}")]).current_dir(&*ROOT);
    for (name, _) in env::vars_os() {
        let prefixes = ["HH_", "NEXTEST", "RUST_BACKTRACE", "RUST_TEST_", "CARGO_PKG_", "NO_COLOR"];
        if prefixes.iter().any(|prefix| name.to_string_lossy().starts_with(prefix)) {
            command.env_remove(name);
        }
    }
    command.env_remove("CARGO_MANIFEST_DIR").env("CARGO_TARGET_DIR", ROOT.join("target"));
    command.env("CARGO_NET_OFFLINE", "true").env("CARGO_TERM_COLOR", "never");
    command.stdin(Stdio::null()).stdout(Stdio::piped());
    command
}

pub fn run(line: &str) -> Output {
    let output = shell(line).output().unwrap();
    Output { passed: output.status.success(), text: String::from_utf8_lossy(&output.stdout).into() }
}

pub struct Output {
    pub passed: bool,
    pub text: String,
}

impl Output {
    /// The values that the fixture's property was called with.
    pub fn calls(&self) -> Vec<&str> {
        self.text.lines().filter_map(|line| Some(line.split_once("call ")?.1)).collect()
    }

    /// The first command that a report says to paste.
    #[track_caller]
    pub fn command(&self) -> &str {
        self.says("Replay it with:\n");
        self.text.split("Replay it with:\n").nth(1).unwrap().lines().next().unwrap().trim()
    }

    #[track_caller]
    pub fn says(&self, expected: &str) -> &Self {
        assert!(self.text.contains(expected), "no {expected:?} in:\n{}", self.text);
        self
    }

    #[track_caller]
    pub fn omits(&self, unexpected: &str) -> &Self {
        assert!(!self.text.contains(unexpected), "{unexpected:?} in:\n{}", self.text);
        self
    }

    #[track_caller]
    pub fn passes(&self) -> &Self {
        assert!(self.passed, "{}", self.text);
        self.omits("ok. 0 passed")
    }

    #[track_caller]
    pub fn fails(&self) -> &Self {
        assert!(!self.passed, "{}", self.text);
        self.omits("could not compile")
    }
}

/// One of the tests in `shop-floor.rs`.
pub struct Test {
    name: &'static str,
    pub folder: PathBuf,
}

impl Test {
    /// Takes away whatever the test has saved before.
    pub fn fresh(name: &'static str) -> Self {
        let folder = ROOT.join("shop/hh-failures/test-shop_floor").join(name.replace("::", "."));
        let _ = fs::remove_dir_all(&folder).or_else(|_| fs::remove_file(&folder));
        Self { name, folder }
    }

    pub fn line(&self, variables: &str) -> String {
        format!("{variables} cargo test -q --test shop-floor -- --exact '{}'", self.name)
    }

    pub fn run(&self, variables: &str) -> Output {
        run(&self.line(variables))
    }

    pub fn files(&self) -> Vec<PathBuf> {
        let listing = fs::read_dir(&self.folder).into_iter().flatten();
        listing.map(|entry| entry.unwrap().path()).collect()
    }

    #[track_caller]
    pub fn only_file(&self) -> PathBuf {
        let [file] = <[PathBuf; 1]>::try_from(self.files()).unwrap();
        file
    }
}
