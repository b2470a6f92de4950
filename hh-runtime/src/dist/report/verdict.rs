//! The answer to whether two generators are equivalent.

use std::fmt;

use super::text::{abridged, list_sizes};
use super::witness::Witness;
use crate::dist::trees::Obstacle;

/// Whether two generators are equivalent: *equal*, *different* or *not decided*.
///
/// Printed, it says what was covered, or shows the difference.
#[derive(Clone)]
#[must_use = "a verdict checks nothing by itself; `assert_equivalent` does"]
pub struct Verdict {
    pub(crate) inputs: Vec<String>,
    pub(crate) judgement: Judgement,
}

#[derive(Clone)]
pub(crate) enum Judgement {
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
pub(crate) enum Sizes {
    Unread,
    /// On one sample.
    Together(Vec<u32>),
    Apart(Vec<u32>),
}

impl Verdict {
    /// Whether the generators were proved equal, by listing every outcome of both.
    #[inline]
    pub fn is_equal(&self) -> bool {
        matches!(self.judgement, Judgement::Equal { .. })
    }

    /// Whether a difference was found.
    #[inline]
    pub fn is_different(&self) -> bool {
        self.witness().is_some()
    }

    /// Whether the outcomes could not all be listed, and sampling saw no difference.
    #[inline]
    pub fn is_undecided(&self) -> bool {
        matches!(self.judgement, Judgement::Undecided { .. })
    }

    /// The difference, if one was found.
    #[inline]
    pub fn witness(&self) -> Option<&Witness> {
        match &self.judgement {
            Judgement::Different(witness) => Some(witness),
            _ => None,
        }
    }
}

impl fmt::Display for Verdict {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let inputs = abridged(&self.inputs.join(", "));
        match &self.judgement {
            Judgement::Equal { outcomes, sizes } => {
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
            Judgement::Different(witness) => write!(f, "Different: {witness}"),
            Judgement::Undecided { obstacle, values_agree, samples: [values, trees], sizes } => {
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
