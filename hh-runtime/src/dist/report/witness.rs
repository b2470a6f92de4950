//! What shows that two generators differ.

use std::fmt;

use super::text::{abridged, list_sizes};
use crate::dist::arithmetic::Probability;

/// An outcome that two generators give with different probabilities.
///
/// It has as few inputs, and as few levels of shrinks, as it takes to show the difference.
#[derive(Clone, Debug)]
pub struct Witness {
    pub(crate) rows: Vec<WitnessRow>,
    pub(crate) depth: usize,
    pub(crate) probabilities: [Probability; 2],
    pub(crate) evidence: Evidence,
}

/// The outcome on one input, as text.
#[derive(Clone, Debug)]
pub(crate) struct WitnessRow {
    pub(crate) input: String,
    /// Absent if the size was never read, or several were sampled.
    pub(crate) size: Option<u32>,
    pub(crate) tree: String,
}

/// How a difference was found.
#[derive(Clone, Debug)]
pub(crate) enum Evidence {
    Exact,
    Sampled { count: usize, sizes: Vec<u32> },
}

impl Witness {
    /// The inputs, as `Debug` prints them. With several, the outcome is what one sample gives on all.
    #[inline]
    pub fn inputs(&self) -> impl Iterator<Item = &str> {
        self.rows.iter().map(|row| &*row.input)
    }

    /// For each input a tree, written `value{child child}`. A discard is described in words, and so
    /// is a class of trees that sampling found.
    #[inline]
    pub fn trees(&self) -> impl Iterator<Item = &str> {
        self.rows.iter().map(|row| &*row.tree)
    }

    /// The outcome's probability on the left and on the right, or its frequencies if it was sampled.
    #[inline]
    pub fn probabilities(&self) -> (&Probability, &Probability) {
        (&self.probabilities[0], &self.probabilities[1])
    }

    /// Whether the difference is in the values that get tested, and not only in their shrinks.
    #[inline]
    pub fn values_differ(&self) -> bool {
        self.depth == 0
    }

    /// Whether the difference is certain. If not, it was found by sampling, which raises a false
    /// alarm in at most one comparison in a million.
    #[inline]
    pub fn is_exact(&self) -> bool {
        matches!(self.evidence, Evidence::Exact)
    }
}

impl fmt::Display for Witness {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match (self.values_differ(), self.is_exact()) {
            (true, _) => "the values differ",
            (false, true) => "the values agree, and only the shrinks differ",
            (false, false) => "no difference was seen in the values, but the shrinks differ",
        })?;
        if self.rows.len() > 1 {
            f.write_str(" when one sample meets several inputs or sizes, as it does in shrinking")?;
        }
        f.write_str(".")?;
        for WitnessRow { input, size, tree } in &self.rows {
            write!(f, "\n  input:  {}", abridged(input))?;
            if let Some(size) = size {
                write!(f, ", at size {size}")?;
            }
            match self.depth {
                0 => write!(f, "\n  value:  {}", abridged(tree))?,
                depth => write!(f, "\n  tree:   {}  (to depth {depth})", abridged(tree))?,
            }
        }
        let (left, right) = self.probabilities();
        match &self.evidence {
            Evidence::Exact => {
                let (left_text, right_text) = (left.brief(), right.brief());
                write!(
                    f,
                    "\n  left:   probability {left_text}\n  right:  probability {right_text}"
                )?;
                let gap = left.distance(right);
                if gap.to_f64() < 1e-4 * left.to_f64() {
                    write!(f, ", which is {} away", gap.brief())?;
                }
                Ok(())
            }
            Evidence::Sampled { count, sizes } => {
                let [left, right] = [left, right].map(|p| (p.to_f64() * *count as f64).round());
                write!(
                    f,
                    "\n  left:   {left} of {count} samples\n  right:  {right} of {count} samples\n\
                     Sampled at {}, with a false-alarm rate of at most one in a million.",
                    list_sizes(sizes)
                )
            }
        }
    }
}
