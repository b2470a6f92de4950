//! A case as one word, which a shell takes as it is. `docs/saved-format.md` defines it.

use std::fmt;

use super::Fingerprint;
use crate::Shrinking;
use crate::loops::Loops;
use crate::runner::hash::hash;
use crate::theme::Theme;
use crate::trace::{Site, Tape, Trace};

const FORMAT: &str = "hh1";
/// The version of how cases become values. Raise it whenever a key or a tape changes its meaning.
const GENERATION: u32 = 1;
/// The longest token that a command is to hold.
const SHORT: usize = 200;
/// The most words that a tape may unpack to.
const MOST_WORDS: usize = 1 << 28;
const RADIX: u32 = 36;

/// All that it takes to make a value again.
#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Case {
    Drawn { size: u32, key: Site, theme: Theme },
    Taped { size: u32, tape: Tape },
    Example(usize),
}

impl Case {
    pub(crate) fn taped(trace: &Trace) -> Self {
        Self::Taped { size: trace.size, tape: trace.tape() }
    }

    /// A sort key that puts simple cases first, and those that were never shrunk last.
    pub(super) fn length(&self) -> (usize, u128) {
        match self {
            Self::Taped { tape, .. } => {
                let words = tape.words();
                (words.len(), words.iter().fold(0, |sum, &word| word.saturating_add(sum)))
            }
            Self::Drawn { .. } | Self::Example(_) => (usize::MAX, 0),
        }
    }
}

/// A case, with what tells whom it is for and whether it still makes the same value.
#[derive(Clone)]
pub(crate) struct Token {
    pub(crate) generation: u32,
    /// The id of the run that it is meant for.
    pub(crate) test: u32,
    pub(crate) fingerprint: Fingerprint,
    pub(crate) case: Case,
    /// How to get from a drawn case to a smallest one that is too long to write down.
    pub(crate) then_shrink: Shrinking,
}

impl Token {
    pub(crate) fn new(test: u32, fingerprint: Fingerprint, case: Case) -> Self {
        Self { generation: GENERATION, test, fingerprint, case, then_shrink: Shrinking::Off }
    }

    pub(crate) fn is_of_this_generation(&self) -> bool {
        self.generation == GENERATION
    }

    pub(crate) fn is_short(&self) -> bool {
        self.to_string().len() <= SHORT
    }

    /// The hash that names its file. The size is left out, so runs that end on one value share a file.
    pub(super) fn content_hash(&self) -> u64 {
        hash(format!("{:08x}-{}", self.fingerprint.0, self.size_and_body().1).as_bytes())
    }

    fn size_and_body(&self) -> (u32, String) {
        match &self.case {
            Case::Taped { size, tape } => (*size, format!("t{}", pack(tape))),
            Case::Example(index) => (0, format!("e{}", digits(*index as u128))),
            Case::Drawn { size, key, theme } => {
                let kind = match self.then_shrink {
                    Shrinking::Off => 'k',
                    Shrinking::Search => 's',
                    Shrinking::Tree => 'w',
                };
                let mut body = format!("{kind}{}", digits(key.to_bits().into()));
                if !theme.is_plain() {
                    body += &format!(".{}", digits(theme.to_bits().into()));
                }
                (*size, body)
            }
        }
    }

    /// Reads a token as people paste it: in quotes, broken over lines, in its command, or before a
    /// remark. The checksum guards against any misreading.
    ///
    /// An error completes a sentence about the text: "… is damaged".
    pub(crate) fn find_in(text: &str) -> Result<Self, String> {
        let mut spaced = String::new();
        for c in text.split('#').next().unwrap_or_default().chars() {
            spaced.push(match c {
                // A word processor puts dashes for hyphens.
                '-' | '\u{2010}'..='\u{2015}' => '-',
                '.' | '_' | '0'..='9' | 'a'..='z' | 'A'..='Z' => c.to_ascii_lowercase(),
                _ => ' ',
            });
        }
        let start = spaced.find(&*format!("{FORMAT}-")).unwrap_or(0);
        let mut joined = String::new();
        for piece in spaced[start..].split(' ') {
            joined += piece;
            if !piece.is_empty()
                && let Ok(token) = Self::parse(joined.trim_end_matches('.'))
            {
                return Ok(token);
            }
        }
        Self::parse(&joined)
    }

    /// Reads a token exactly as it is written.
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        let format = text.split('-').next().unwrap_or_default();
        match format.strip_prefix("hh").map(str::parse::<u32>) {
            _ if format == FORMAT => {}
            Some(Ok(version)) => {
                return Err(format!("is in format {version}, and needs another version of hh"));
            }
            _ => return Err(format!("is damaged or is no token: one starts with `{FORMAT}-`")),
        }
        let (content, sum) = text.rsplit_once('-').unwrap_or_default();
        if sum != checksum(content) {
            return Err("is damaged: it was cut short or edited, going by its checksum".to_owned());
        }
        Self::from_fields(content).ok_or_else(|| "is damaged: a field is malformed".to_owned())
    }

    fn from_fields(content: &str) -> Option<Self> {
        let fields: Vec<&str> = content.split('-').collect_vec();
        let [_, generation, test, fingerprint, size, body] = fields[..] else { return None };
        let size = size.parse().ok()?;
        let drawn = |text: &str| {
            let (key, theme) = text.split_once('.').unwrap_or((text, "0"));
            let bits = |digits| u64::from_str_radix(digits, RADIX).ok();
            let (key, theme) = (Site::from_bits(bits(key)?), Theme::from_bits(bits(theme)?)?);
            Some(Case::Drawn { size, key, theme })
        };
        let (case, then_shrink) = match body.split_at_checked(1)? {
            ("t", words) => (Case::Taped { size, tape: unpack(words)? }, Shrinking::Off),
            ("e", index) => {
                (Case::Example(usize::from_str_radix(index, RADIX).ok()?), Shrinking::Off)
            }
            ("k", key) => (drawn(key)?, Shrinking::Off),
            ("s", key) => (drawn(key)?, Shrinking::Search),
            ("w", key) => (drawn(key)?, Shrinking::Tree),
            _ => return None,
        };
        Some(Self {
            generation: generation.strip_prefix('g')?.parse().ok()?,
            test: u32::from_str_radix(test, 16).ok()?,
            fingerprint: Fingerprint(u32::from_str_radix(fingerprint, 16).ok()?),
            case,
            then_shrink,
        })
    }
}

impl fmt::Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { generation, test, fingerprint: Fingerprint(fingerprint), .. } = self;
        let (size, body) = self.size_and_body();
        let content = format!("{FORMAT}-g{generation}-{test:08x}-{fingerprint:08x}-{size}-{body}");
        write!(f, "{content}-{}", checksum(&content))
    }
}

fn checksum(content: &str) -> String {
    format!("{:04x}", hash(content.as_bytes()) as u16)
}

fn digits(mut number: u128) -> String {
    let mut digits = String::new();
    while digits.is_empty() || number > 0 {
        let digit = char::from_digit((number % u128::from(RADIX)) as u32, RADIX);
        digits.insert(0, digit.expect("a remainder is a digit"));
        number /= u128::from(RADIX);
    }
    digits
}

/// Joins words with dots, and writes a run of equal ones as `word_count`.
fn pack(tape: &Tape) -> String {
    let runs = tape.words().chunk_by(|a, b| a == b).map_to_vec(|run| match run.len() {
        1 => digits(run[0]),
        count => format!("{}_{}", digits(run[0]), digits(count as u128)),
    });
    runs.join(".")
}

fn unpack(text: &str) -> Option<Tape> {
    let mut words = Vec::new();
    for run in text.split_terminator('.') {
        let (word, count) = run.split_once('_').unwrap_or((run, "1"));
        let count = usize::from_str_radix(count, RADIX).ok()?;
        if count > MOST_WORDS - words.len() {
            return None;
        }
        words.try_reserve(count).ok()?;
        words.resize(words.len() + count, u128::from_str_radix(word, RADIX).ok()?);
    }
    Some(Tape::of(&words))
}
