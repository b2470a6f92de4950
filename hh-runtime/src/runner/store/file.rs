//! The text of a saved failure.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::path::Path;

use super::Token;
use crate::debug_text::fold_runs;
use crate::output::text::{cut, escape_controls};
use crate::runner::config::unquote;
use crate::runner::parameters::Parameters;

const HEADER: &str = "# A case on which a property failed. hh runs it first; commit this file.\n";
const CONFLICT_MARKERS: [&str; 4] = ["<<<<<<<", "|||||||", "=======", ">>>>>>>"];
const COMMENT_LINES: usize = 20;
const COMMENT_WIDTH: usize = 160;

/// What a file holds, each item with the number of its line.
#[derive(Default)]
pub(super) struct ParsedFile {
    pub(super) tokens: Vec<(usize, Token)>,
    pub(super) problems: Vec<(usize, String)>,
}

/// The text of a saved file. Every line of a value is a comment, with its control characters spelt
/// out, so no value can forge an entry.
pub(super) fn compose(token: &Token, values: &Parameters) -> String {
    let mut text = HEADER.to_owned();
    for (name, value) in &values.0 {
        let value = if value.len() > COMMENT_WIDTH { &fold_runs(value) } else { value };
        let shown = cut(&format!("{name} = {value}"), COMMENT_LINES, COMMENT_WIDTH);
        for line in escape_controls(&shown).split('\n') {
            text += format!("# {line}").trim_end();
            text.push('\n');
        }
    }
    text + &format!("{token}\n")
}

/// Whether a file is a draft, or one that a file manager leaves in any folder that it shows.
pub(super) fn is_stray(name: &str) -> bool {
    name.starts_with('.') || matches!(name, "Thumbs.db" | "desktop.ini")
}

pub(super) fn parse(bytes: &[u8]) -> ParsedFile {
    let mut contents = ParsedFile::default();
    let text = decode(bytes).replace("\r\n", "\n");
    for (number, line) in (1..).zip(text.split(&['\n', '\r'][..])) {
        // Joining files leaves byte-order marks in the middle, and DOS ended them with Ctrl-Z.
        let line = unquote(line.trim_end_matches('\u{1a}'));
        if line.is_empty() || line.starts_with('#') {
            continue;
        }
        if CONFLICT_MARKERS.iter().any(|&marker| line.starts_with(marker)) {
            let problem = "this is a merge-conflict marker. The cases on both sides are run; \
                           delete the markers to keep them all";
            contents.problems.push((number, problem.to_owned()));
            continue;
        }
        match Token::find_in(line) {
            Ok(token) => contents.tokens.push((number, token)),
            Err(problem) => {
                contents.problems.push((number, format!("this entry {problem}. It is skipped")));
            }
        }
    }
    if contents.tokens.is_empty() && contents.problems.is_empty() {
        contents.problems.push((1, "this file is damaged: it holds no case".to_owned()));
    }
    contents
}

/// Decodes UTF-8 or UTF-16. With no byte-order mark, the zero byte of an ASCII character tells which.
fn decode(bytes: &[u8]) -> String {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes).into_owned(),
    };
    // Only comments hold characters that take two units.
    let mut text = String::new();
    for at in 0..bytes.len() / 2 {
        let unit = unit([bytes[2 * at], bytes[2 * at + 1]]);
        text.push(char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    text
}

/// Writes a draft and renames it, so that no reader sees half a file. Readers skip names with a dot
/// in front, as the draft has.
pub(super) fn write_atomically(path: &Path, text: &str) -> io::Result<()> {
    let draft = path.with_file_name(format!(".{:016x}.tmp", RandomState::new().hash_one(())));
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder)?;
    }
    let written = File::create_new(&draft).and_then(|mut file| file.write_all(text.as_bytes()));
    written.and_then(|()| fs::rename(&draft, path)).inspect_err(|_| {
        // The first error is the one to report.
        let _ = fs::remove_file(&draft);
    })
}
