//! The state of one run of a generator.

use super::tracer::Tracer;
use super::{Halt, Kind, Place, Site, Stop};
use crate::clock::Instant;

/// What keeps a runaway generator from exhausting the stack or memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Limits {
    /// The most list elements and recursive calls in one case.
    pub(crate) elements: usize,
    /// The most stack that recursion may take.
    pub(crate) stack_bytes: usize,
    /// When the time for shrinking runs out, if the run is a candidate.
    pub(crate) deadline: Option<Instant>,
}

impl Limits {
    /// The stack is half of what a test's thread has.
    pub(crate) const DEFAULT: Self =
        Self { elements: 10_000_000, stack_bytes: 1 << 20, deadline: None };
}

/// The state of one run of a generator.
///
/// Code outside this crate can neither name nor make one, which is what seals `Gen`.
pub struct Context {
    pub(super) size: u32,
    pub(super) limits: Limits,
    pub(super) elements_left: usize,
    /// How many recursive calls are open.
    pub(super) depth: u32,
    /// Where the stack stood when the recursion first became deep.
    pub(super) stack_start: usize,
    /// How many values filters have rejected so far.
    pub(super) rejections: u32,
    pub(super) halt: Option<Halt>,
    /// Absent while testing, so that a passing case records nothing.
    pub(super) tracer: Option<Box<Tracer>>,
}

impl Context {
    /// A context that only hands out samples.
    pub(crate) fn new(size: u32, limits: Limits) -> Self {
        Self {
            size,
            limits,
            elements_left: limits.elements,
            depth: 0,
            stack_start: 0,
            rejections: 0,
            halt: None,
            tracer: None,
        }
    }

    /// Readies the context for another case.
    #[inline(always)]
    pub(crate) fn restart(&mut self, size: u32) {
        self.size = size;
        self.elements_left = self.limits.elements;
    }

    /// Whether this run is recorded. Fast paths are for those that are not.
    #[inline(always)]
    #[expect(clippy::redundant_pattern_matching, reason = "`is_some` is a call in debug builds")]
    pub(crate) fn is_traced(&self) -> bool {
        matches!(self.tracer, Some(_))
    }

    pub(crate) fn limits(&self) -> Limits {
        self.limits
    }

    /// The size, for scaling a range or a choice.
    #[inline(always)]
    pub(crate) fn size(&self) -> u32 {
        if let Some(tracer) = &self.tracer {
            tracer.note_size_read();
        }
        self.size
    }

    /// The size, for passing on to another generator. Only that one can make the run depend on it.
    #[inline(always)]
    pub(crate) fn inherited_size(&self) -> u32 {
        self.size
    }

    /// The size, for handing to the user's code. The shrinker will keep it as it is.
    #[inline(always)]
    pub(crate) fn reveal_size(&mut self, site: Site) -> u32 {
        if let Some(tracer) = &mut self.tracer {
            tracer.record_frozen(site, Kind::Size(self.size));
        }
        self.size()
    }

    /// Runs `body` at another size.
    #[inline(always)]
    pub(crate) fn resized<R>(&mut self, size: u32, body: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.size;
        self.size = size;
        let result = body(self);
        self.size = outer;
        result
    }

    /// Counts elements against the case's limit, before any memory is taken for them.
    #[inline(always)]
    pub(crate) fn spend(
        &mut self,
        wanted: usize,
        name: &'static str,
        place: Place,
    ) -> Result<(), Stop> {
        if wanted > self.elements_left {
            return Err(self.too_large(wanted, name, place));
        }
        self.elements_left = self.elements_left.wrapping_sub(wanted);
        Ok(())
    }

    #[cold]
    fn too_large(&mut self, wanted: usize, name: &'static str, place: Place) -> Stop {
        self.stop(Halt::TooLarge { name, place, wanted, limit: self.limits.elements })
    }
}
