//! The ways in which a generator can end without a value.

use std::fmt;
use std::panic::Location;

use super::Context;

/// The line of the user's code that built a generator.
pub(crate) type Place = &'static Location<'static>;

/// A [`Place`] as plain data, which another process can send.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct SourceLine {
    pub(crate) file: &'static str,
    pub(crate) line: u32,
    pub(crate) column: u32,
}

impl From<Place> for SourceLine {
    fn from(place: Place) -> Self {
        Self { file: place.file(), line: place.line(), column: place.column() }
    }
}

impl fmt::Display for SourceLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// The error that ends a run early. The reason stays in the [`Context`], so that a `Result` costs next to nothing.
#[derive(Debug)]
pub struct Stop(());

/// Why a run stopped.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Halt {
    /// The case is thrown away, by the generator or adaptor named `by`.
    Discard { by: &'static str, place: SourceLine },
    /// A generator was given an input that it cannot work with.
    Misuse { name: &'static str, place: Place, problem: String },
    /// Recursion passed [`Limits::stack_bytes`](super::Limits::stack_bytes).
    TooDeep { culprit: Culprit, depth: u32 },
    /// The case passed [`Limits::elements`](super::Limits::elements).
    TooLarge { name: &'static str, place: Place, wanted: usize, limit: usize },
    /// A child process met one of the others, or could not be started. This says what happened.
    InChild(String),
}

/// The recursion that went too deep: the line that recurses, or a derived type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Culprit {
    Line(Place),
    Type(&'static str),
}

impl fmt::Display for Culprit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(place) => write!(f, "at {place}"),
            Self::Type(name) => write!(f, "through `{name}`"),
        }
    }
}

impl Halt {
    /// Panics unless this is a discard. It is for callers that cannot return an error.
    #[track_caller]
    pub(crate) fn expect_discard(&self) {
        assert!(matches!(self, Self::Discard { .. }), "{self}");
    }
}

impl fmt::Display for Halt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Discard { by, place } => write!(f, "`{by}` at {place} discarded the case"),
            Self::InChild(problem) => f.write_str(problem),
            Self::Misuse { name, place, problem } => write!(f, "`{name}` at {place}: {problem}"),
            Self::TooDeep { culprit, depth } => write!(
                f,
                "the recursion {culprit} went {depth} levels deep without ending. Pass down a \
                 depth that falls, or use `recursive`; for values that really are this deep, raise \
                 `Config::max_stack`"
            ),
            Self::TooLarge { name, place, wanted, limit } => write!(
                f,
                "`{name}` at {place} asked for {wanted} more, which takes the case past its limit \
                 of {limit} elements and recursive calls. Draw fewer, or raise \
                 `Config::max_elements`"
            ),
        }
    }
}

impl Context {
    /// Throws the case away.
    #[cold]
    pub(crate) fn discard(&mut self, by: &'static str, place: Place) -> Stop {
        self.stop(Halt::Discard { by, place: place.into() })
    }

    /// Reports bad input. `problem` should quote the value.
    #[cold]
    pub(crate) fn misuse(
        &mut self,
        name: &'static str,
        place: Place,
        problem: impl fmt::Display,
    ) -> Stop {
        self.stop(Halt::Misuse { name, place, problem: problem.to_string() })
    }

    /// Names the type whose recursion did not end, for a call that has no line in the user's code.
    #[cold]
    pub(crate) fn blame_type(&mut self, stop: Stop, name: &'static str) -> Stop {
        if let Some(Halt::TooDeep { culprit, .. }) = &mut self.halt {
            *culprit = Culprit::Type(name);
        }
        stop
    }

    pub(crate) fn stop(&mut self, halt: Halt) -> Stop {
        self.halt = Some(halt);
        Stop(())
    }

    /// Whether a `Stop` is on its way out.
    pub(crate) fn has_stopped(&self) -> bool {
        self.halt.is_some()
    }

    /// Exchanges a `Stop` for its reason.
    pub(crate) fn reason(&mut self, _: Stop) -> Halt {
        self.halt.take().expect("every `Stop` leaves its reason")
    }
}
