//! The state of one run of a generator.

mod themed;
mod unwinding;

use std::mem;

use super::lazies::OpenLazies;
use super::tracer::Tracer;
use super::{Halt, Kind, Place, Site, Stop};
use crate::clock::Instant;
use crate::range::MAX_SIZE;
use crate::stack;
use crate::theme::{Theme, ThemeState};

/// What keeps a runaway generator from exhausting the stack or memory.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    /// The most list elements and recursive calls in one case.
    pub(crate) elements: usize,
    /// The most stack that recursion may take.
    pub(crate) stack_bytes: usize,
    /// The most size that a derived recursive value heeds.
    pub(crate) term_size: u32,
    /// When the time for shrinking runs out, if the run is a candidate.
    pub(crate) deadline: Option<Instant>,
}

impl Limits {
    pub(crate) const DEFAULT: Self = Self {
        elements: 10_000_000,
        stack_bytes: stack::DEFAULT_LIMIT,
        term_size: MAX_SIZE,
        deadline: None,
    };

    /// The limits for a case of a run. Its terms may be as large as it is.
    pub(crate) fn for_case(self, size: u32) -> Self {
        Self { term_size: size.max(MAX_SIZE), ..self }
    }
}

// The bits of `Context::mode`. The first two start as the theme's own flags.
/// The case has a theme, and it is not set aside.
const THEMED: u8 = 1;
/// The running generator is inside one that heeds the theme.
const INSIDE: u8 = 2;
/// The context has a tracer.
const TRACED: u8 = 4;

/// The state of one run of a generator.
///
/// Code outside this crate can neither name nor make one, which is what seals `Gen`.
pub struct Context {
    pub(super) size: u32,
    pub(super) limits: Limits,
    pub(super) elements_left: usize,
    /// How many recursive calls are open.
    pub(super) depth: u32,
    pub(super) lazies: OpenLazies,
    /// Where the stack stood when the recursion first became deep.
    pub(super) stack_start: usize,
    /// How many values filters have rejected so far.
    pub(super) rejections: u32,
    pub(super) halt: Option<Halt>,
    /// Absent while testing, so that a passing case records nothing. Only
    /// [`swap_tracer`](Self::swap_tracer) may set it.
    pub(super) tracer: Option<Box<Tracer>>,
    /// All that a fast path has to know, so that it makes one test.
    pub(super) mode: u8,
    pub(super) theme: Theme,
    pub(super) theme_state: ThemeState,
}

impl Context {
    /// A context that only hands out samples.
    pub(crate) fn new(size: u32, limits: Limits) -> Self {
        Self {
            size,
            limits,
            elements_left: limits.elements,
            depth: 0,
            lazies: OpenLazies::NONE,
            stack_start: 0,
            rejections: 0,
            halt: None,
            tracer: None,
            mode: 0,
            theme: Theme::PLAIN,
            theme_state: ThemeState::PLAIN,
        }
    }

    /// Readies a context that has no tracer for another case.
    #[inline(always)]
    pub(crate) fn restart(&mut self, size: u32, theme: Theme) {
        self.size = size;
        self.elements_left = self.limits.elements;
        self.theme = theme;
        self.mode = theme.flags();
    }

    /// Sets the tracer, and gives the one before.
    pub(super) fn swap_tracer(&mut self, tracer: Option<Box<Tracer>>) -> Option<Box<Tracer>> {
        self.mode = self.mode & !TRACED | if tracer.is_some() { TRACED } else { 0 };
        mem::replace(&mut self.tracer, tracer)
    }

    /// Whether this run is recorded.
    #[inline(always)]
    pub(crate) fn is_traced(&self) -> bool {
        self.mode >= TRACED
    }

    /// Whether an exact generator may take its fast path: nothing is recorded, and no theme steers.
    #[inline(always)]
    pub(crate) fn is_direct(&self) -> bool {
        self.mode < INSIDE
    }

    /// Whether a generator that heeds themes may take its fast path: nothing is recorded, and the
    /// case is plain.
    #[inline(always)]
    pub(crate) fn is_plain_and_direct(&self) -> bool {
        self.mode == 0
    }

    /// How many recursive calls are open.
    pub(crate) fn depth(&self) -> u32 {
        self.depth
    }

    #[inline(always)]
    pub(crate) fn term_size_limit(&self) -> u32 {
        self.limits.term_size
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
