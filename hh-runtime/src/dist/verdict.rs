//! The answer to whether two generators are equivalent.

use std::fmt;

use super::Witness;
use super::budget::Obstacle;

/// Whether two generators are equivalent: *equal*, *different* or *not decided*.
///
/// Printed, it says what was covered, or shows the difference.
#[derive(Clone)]
#[must_use = "a verdict checks nothing by itself; `assert_equivalent` does"]
pub struct Verdict {
    pub(super) inputs: Vec<String>,
    pub(super) conclusion: Conclusion,
}

#[derive(Clone)]
pub(super) enum Conclusion {
    Equal {
        outcomes: usize,
        sizes: Sizes,
    },
    Different(Box<Witness>),
    Undecided {
        obstacle: Obstacle,
        values_agree: bool,
        /// How many values of each generator were sampled, and how many shallow trees.
        samples: [usize; 2],
        sizes: Vec<u32>,
    },
}

/// The sizes that a proof covers.
#[derive(Clone)]
pub(super) enum Sizes {
    Unread,
    /// On one sample.
    Together(Vec<u32>),
    Apart(Vec<u32>),
}

impl Verdict {
    /// Whether the generators were proved equal, by listing every outcome of both.
    #[inline]
    pub fn is_equal(&self) -> bool {
        matches!(self.conclusion, Conclusion::Equal { .. })
    }

    /// Whether a difference was found.
    #[inline]
    pub fn is_different(&self) -> bool {
        self.witness().is_some()
    }

    /// Whether the outcomes could not all be listed, and sampling saw no difference.
    #[inline]
    pub fn is_undecided(&self) -> bool {
        matches!(self.conclusion, Conclusion::Undecided { .. })
    }

    /// The difference, if one was found.
    #[inline]
    pub fn witness(&self) -> Option<&Witness> {
        match &self.conclusion {
            Conclusion::Different(witness) => Some(witness),
            _ => None,
        }
    }
}

impl fmt::Display for Verdict {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let inputs = abridged(&self.inputs.join(", "));
        match &self.conclusion {
            Conclusion::Equal { outcomes, sizes } => {
                let sizes = match sizes {
                    Sizes::Unread => "every size, since neither generator reads it".into(),
                    Sizes::Together(sizes) => list_sizes(sizes),
                    Sizes::Apart(sizes) => format!("{}, one at a time", list_sizes(sizes)),
                };
                write!(
                    f,
                    "Equal: every shrink tree has the same probability on both sides.\n  \
                     inputs:    {inputs}\n  covers:    {sizes}\n  outcomes:  {outcomes}"
                )
            }
            Conclusion::Different(witness) => write!(f, "Different: {witness}"),
            Conclusion::Undecided { obstacle, values_agree, samples: [values, trees], sizes } => {
                write!(f, "Not decided: {obstacle}.\n  inputs:  {inputs}\n  values:  ")?;
                if *values_agree {
                    f.write_str("all were listed, and they agree")?;
                } else {
                    write!(f, "no difference in {values} samples of each generator")?;
                }
                write!(
                    f,
                    "\n  shrinks: no difference in {trees} samples of each generator, to depth 1\n  \
                     sampled: at {}",
                    list_sizes(sizes)
                )
            }
        }
    }
}

/// As `Display`, so that a failed assertion reads well.
impl fmt::Debug for Verdict {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// `sizes` is sorted, and has no repeats.
#[inline]
pub(super) fn list_sizes(sizes: &[u32]) -> String {
    match *sizes {
        [size] => format!("size {size}"),
        [first, _, .., last] if (last - first) as usize == sizes.len() - 1 => {
            format!("sizes {first} to {last}")
        }
        _ => format!("sizes {}", sizes.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")),
    }
}

/// The start of a text that is too long to read.
#[inline]
pub(super) fn abridged(text: &str) -> String {
    match text.char_indices().nth(400) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
