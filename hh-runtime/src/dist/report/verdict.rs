//! The answer to whether two generators are equivalent.

use std::fmt;

use super::bound::{Agreement, distance_after, rounded_up};
use super::parting::Parting;
use super::text::{abridged, list_sizes};
use super::witness::Witness;
use crate::dist::trees::Obstacle;

/// Whether two generators are equivalent: *equal*, *different* or *not decided*.
///
/// Printed, it says what was covered, or shows the difference. If it is not decided, it gives a
/// [bound](Self::distance), or else the smallest case on which the two part.
#[derive(Clone)]
#[must_use = "a verdict checks nothing by itself; `assert_equivalent` does"]
pub struct Verdict {
    pub(crate) inputs: Vec<String>,
    pub(crate) answer: Answer,
    /// Whether either generator would draw otherwise under a theme.
    pub(crate) heeds_themes: bool,
    /// Whether the values, without their shrinks, were listed and found equal.
    pub(crate) values_agree: bool,
}

#[derive(Clone)]
pub(crate) enum Answer {
    Equal(Proof, Sizes),
    /// With the smallest parting, if the witness is only statistical.
    Different(Box<Witness>, Option<Box<Parting>>),
    /// Why the outcomes were not listed, and what is known without that.
    Undecided(Obstacle, Knowledge),
}

/// How two generators were proved equal.
#[derive(Clone)]
pub(crate) enum Proof {
    InStep {
        combinations: u64,
    },
    /// With a parting at a size that the listing leaves out, if one was met.
    Listed {
        outcomes: usize,
        elsewhere: Option<Box<Parting>>,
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

impl Sizes {
    #[inline]
    pub(crate) fn contains(&self, size: u32) -> bool {
        match self {
            Self::Unread => true,
            Self::Together(sizes) | Self::Apart(sizes) => sizes.contains(&size),
        }
    }
}

/// What is known of two generators that are neither proved equal nor shown to differ.
#[derive(Clone)]
pub(crate) enum Knowledge {
    Bound(Agreement),
    Parted(Box<Parting>),
    /// Both fail on some case, in this way.
    BothFail(String),
}

impl Verdict {
    /// Whether the generators were proved equal.
    #[inline]
    pub fn is_equal(&self) -> bool {
        matches!(self.answer, Answer::Equal(..))
    }

    /// Whether a difference was shown.
    #[inline]
    pub fn is_different(&self) -> bool {
        self.witness().is_some()
    }

    /// Whether they were neither proved equal nor shown to differ. There may be a
    /// [`distance`](Self::distance) all the same.
    #[inline]
    pub fn is_undecided(&self) -> bool {
        matches!(self.answer, Answer::Undecided(..))
    }

    /// The difference, if one was shown.
    #[inline]
    pub fn witness(&self) -> Option<&Witness> {
        match &self.answer {
            Answer::Different(witness, _) => Some(witness),
            _ => None,
        }
    }

    /// The most that the two generators can differ by, if they never parted. It is 0 if they were
    /// proved equal.
    ///
    /// Otherwise it is a bound from samples, which is wrong at most once in a million: on the inputs
    /// and sizes that the verdict names, the chance of any set of values differs by no more than
    /// this. In all but so many cases the two also make the same choices, with the same ranges and
    /// origins. The values of shrinks are compared along random paths, and the printed verdict
    /// gives the bound for those.
    ///
    /// ```
    /// use hh_runtime::dist::Options;
    /// use hh_runtime::prelude::*;
    ///
    /// let x = gens::float().with(0.0..1.0);
    /// let (sum, product) = ((&x).map(|x: f64| x + x), (&x).map(|x: f64| 2.0 * x));
    /// let verdict = Options::new().tolerance(0.01).equivalent(&sum, &product, [()]);
    /// assert!(!verdict.is_equal() && verdict.distance().unwrap() <= 0.01);
    /// ```
    #[inline]
    pub fn distance(&self) -> Option<f64> {
        match &self.answer {
            Answer::Equal(..) => Some(0.0),
            Answer::Undecided(_, Knowledge::Bound(agreement)) if agreement.cases > 0 => {
                Some(distance_after(agreement.cases))
            }
            _ => None,
        }
    }
}

impl fmt::Display for Verdict {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let inputs = abridged(&self.inputs.join(", "));
        match &self.answer {
            Answer::Equal(proof, sizes) => write_proof(f, &inputs, proof, sizes)?,
            Answer::Different(witness, None) => write!(f, "Different: {witness}")?,
            Answer::Different(witness, Some(parting)) => {
                write!(f, "Different: {witness}\nThey first part on this case, {parting}")?;
            }
            Answer::Undecided(obstacle, knowledge) => {
                match knowledge {
                    Knowledge::Bound(agreement) => write!(
                        f,
                        "Not decided: the values are within a distance of {}.\n  \
                         inputs:  {inputs}\n{agreement}",
                        rounded_up(distance_after(agreement.cases))
                    ),
                    Knowledge::Parted(parting) => write!(
                        f,
                        "Not decided: they part on this case, {parting}\n\
                         If that is a slip, mend it. If it is meant, they may still be equivalent."
                    ),
                    Knowledge::BothFail(failure) => {
                        write!(f, "Not decided: both fail on some case, or on a shrink: {failure}.")
                    }
                }?;
                if self.values_agree {
                    f.write_str("\nOf the values alone, all were listed, and they agree.")?;
                }
                write!(f, "\nIt was not settled exactly, because {obstacle}.")?;
            }
        }
        if self.heeds_themes && self.distance().is_some() {
            f.write_str("\nThis is about plain cases. Under a theme they may draw differently.")?;
        }
        Ok(())
    }
}

#[inline]
fn write_proof(
    f: &mut fmt::Formatter<'_>,
    inputs: &str,
    proof: &Proof,
    sizes: &Sizes,
) -> fmt::Result {
    let sizes = match sizes {
        Sizes::Unread => "every size, since neither generator reads it".into(),
        Sizes::Together(sizes) => list_sizes(sizes),
        Sizes::Apart(sizes) => format!("{}, one at a time", list_sizes(sizes)),
    };
    write!(
        f,
        "Equal: every shrink tree has the same probability on both sides.\n  \
         inputs:    {inputs}\n  covers:    {sizes}\n  "
    )?;
    match proof {
        Proof::InStep { combinations: 1 } => f.write_str("in step:   1 combination of choices"),
        Proof::InStep { combinations } => {
            write!(f, "in step:   {combinations} combinations of choices")
        }
        Proof::Listed { outcomes, elsewhere: None } => write!(f, "outcomes:  {outcomes}"),
        Proof::Listed { outcomes, elsewhere: Some(parting) } => {
            write!(f, "outcomes:  {outcomes}\nAt another size they part on this case, {parting}")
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
