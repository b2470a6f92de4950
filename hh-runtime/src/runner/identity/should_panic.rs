//! Whether the running test has `#[should_panic]`, which the test harness does not tell it.
//!
//! `#[property]` passes the attribute on. For a plain `check` the source is read, and where that
//! leaves a doubt, the test binary is asked to list the test.

use std::cell::Cell;
use std::fs;

use super::{Identity, Owner, libtest, source};
use crate::loops::Loops;
use crate::runner::test::ShouldPanic;

const ATTRIBUTE: &str = "should_panic";

thread_local! {
    /// The answer for this thread's test.
    static KNOWN: Cell<Option<ShouldPanic>> = const { Cell::new(None) };
}

impl Identity {
    pub(crate) fn should_panic(&self) -> ShouldPanic {
        match (&self.test, &self.owner) {
            (Some(test), _) => test.should_panic,
            (None, Owner::Test(name)) if !cfg!(miri) => {
                let answer = KNOWN.get().unwrap_or_else(|| self.find_should_panic(name));
                KNOWN.set(Some(answer));
                answer
            }
            _ => ShouldPanic::No,
        }
    }

    fn find_should_panic(&self, test: &str) -> ShouldPanic {
        let heading = format!("fn {}(", test.rsplit("::").next().unwrap_or(test));
        let caller = (self.caller.file(), self.caller.line() as usize);
        let written = self.attributes_of(&heading, caller);
        if let Some(attributes) = &written
            && (!attributes.contains(ATTRIBUTE) || attributes.contains("#[should_panic"))
        {
            return kind_in(attributes).unwrap_or(ShouldPanic::No);
        }
        // It is under `cfg_attr`, or a macro wrote the test, or the test is in another file.
        let Some(listed) = libtest::list(test) else {
            // In doubt nothing is saved, and a run that does not pass still panics.
            return if written.is_some() { ShouldPanic::ByText } else { ShouldPanic::No };
        };
        if !listed.should_panic {
            return ShouldPanic::No;
        }
        let place = (&*listed.file, listed.line);
        let guesses = [(&*heading, place), ("", place), ("fn $", caller), ("fn $", place)];
        let kind_at = |&(heading, place): &_| kind_in(&self.attributes_of(heading, place)?);
        guesses.iter().find_map(kind_at).unwrap_or(ShouldPanic::ByText)
    }

    fn attributes_of(&self, heading: &str, (file, line): (&str, usize)) -> Option<String> {
        let target = self.target();
        let dir =
            target.package.as_ref().map(|it| &it.dir).or(target.name.manifest_dir.as_ref())?;
        attributes_in(&fs::read_to_string(source::locate(dir, file)?).ok()?, heading, line)
    }
}

/// The attributes of the item whose `heading` comes last before `line`, or else first after it.
fn attributes_in(text: &str, heading: &str, line: usize) -> Option<String> {
    let lines: Vec<&str> = text.lines().map_to_vec(str::trim);
    let is_heading = |line: &&str| line.contains(heading) && !line.starts_with("//");
    let before = lines[..line.min(lines.len())].iter().rposition(is_heading);
    let start = before.or_else(|| lines.iter().position(is_heading))?;
    let mut attributes = lines[start].to_owned();
    for line in lines[..start].iter().rev() {
        // A comment after an attribute may end in anything.
        let code = line.split("//").next().unwrap_or_default().trim_end();
        if code.ends_with(&['{', '}', ';'][..]) && !code.starts_with("#[should_panic") {
            break;
        }
        attributes.insert_str(0, code);
    }
    Some(attributes)
}

fn kind_in(attributes: &str) -> Option<ShouldPanic> {
    let (_, rest) = attributes.split_once(ATTRIBUTE)?;
    let has_text = rest.trim_start().starts_with(&['(', '='][..]);
    Some(if has_text { ShouldPanic::ByText } else { ShouldPanic::OnCounterexample })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_functions_own_attributes_count() {
        let text = "#[should_panic(\n expected = \"x\"\n)]\n#[test]\nfn a() {\n}\n\n\
                    // #[should_panic]\n#[test]\nfn b() {}\nmod m {\n#[test]\nfn a() {}\n}\n\
                    #[cfg_attr(unix, should_panic)] // see {a}\nfn c() {}";
        let kind = |heading, line| attributes_in(text, heading, line).map(|it| kind_in(&it));
        assert_eq!(kind("fn a(", 5), Some(Some(ShouldPanic::ByText)));
        assert_eq!(kind("fn b(", 10), Some(None));
        assert_eq!(kind("fn a(", 13), Some(None));
        assert_eq!(kind("fn c(", 1), Some(Some(ShouldPanic::OnCounterexample)));
        assert_eq!(kind("fn absent(", 5), None);
    }
}
