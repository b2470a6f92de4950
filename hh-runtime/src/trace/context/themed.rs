//! Which draws of a run heed its theme.
//!
//! `any`, `edgy`, derived types and state machines heed it, and what runs inside them is *steered*:
//! there even `int` and `choose` do. Elsewhere those are exact, unless the theme is for everywhere.

use super::{Context, INSIDE, THEMED, TRACED};
use crate::seed::Site;
use crate::theme::{Theme, ThemeState};

/// A part of a run in which every generator heeds the theme. Ending it by `Drop` lets the value be
/// built where the caller wants it, with no copy.
pub(crate) struct Heeding<'c> {
    pub(crate) cx: &'c mut Context,
    outer_mode: u8,
}

impl Drop for Heeding<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.cx.mode = self.outer_mode;
    }
}

impl Context {
    /// Whether a generator that heeds themes has yet to call [`heed`](Self::heed).
    #[inline(always)]
    pub(crate) fn is_outside_theme(&self) -> bool {
        self.note_theme_read();
        self.mode & const { THEMED | INSIDE } == THEMED
    }

    /// Steers everything that runs on the result's context.
    #[inline(always)]
    pub(crate) fn heed(&mut self) -> Heeding<'_> {
        self.note_theme_read();
        let outer_mode = self.mode;
        self.mode |= (outer_mode & THEMED) << 1;
        Heeding { cx: self, outer_mode }
    }

    /// Whether there is a theme, for a generator that always heeds it. If so, [`theme`](Self::theme)
    /// is ready.
    #[inline(always)]
    pub(crate) fn has_theme(&mut self) -> bool {
        self.note_theme_read();
        if self.mode & THEMED == 0 {
            return false;
        }
        self.ready_theme();
        true
    }

    /// Whether an exact generator is to heed the theme. If so, [`theme`](Self::theme) is ready.
    #[inline(always)]
    pub(crate) fn is_steered(&mut self) -> bool {
        if self.mode & INSIDE == 0 || !self.theme_state.steers_at(self.depth) {
            return false;
        }
        self.ready_theme();
        true
    }

    /// A case that never asks for its theme does not pay for working it out.
    #[inline(always)]
    fn ready_theme(&mut self) {
        if self.theme_state.theme().to_bits() != self.theme.to_bits() {
            self.theme_state.adopt(self.theme);
        }
    }

    #[inline(always)]
    fn note_theme_read(&self) {
        if self.is_traced()
            && let Some(oracle) = self.oracle()
        {
            oracle.note_theme_read();
        }
    }

    #[inline(always)]
    pub(crate) fn theme(&self) -> &ThemeState {
        &self.theme_state
    }

    /// The theme of a run that is known to be untraced, and not plain.
    #[inline(always)]
    pub(crate) fn readied_theme(&mut self) -> &ThemeState {
        self.ready_theme();
        &self.theme_state
    }

    #[inline(always)]
    pub(crate) fn theme_mut(&mut self) -> &mut ThemeState {
        &mut self.theme_state
    }

    /// The last theme that had a say in a draw. A case whose theme had none is a plain one.
    pub(crate) fn last_heeded_theme(&self) -> Theme {
        self.theme_state.theme()
    }

    /// Runs `body` as in a plain case. Whatever a tape stores as a [`seed`](Self::seed) must be
    /// drawn so, since a tape is replayed with no theme.
    #[inline]
    pub(crate) fn without_theme<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let outer_mode = self.mode;
        self.set_theme_aside();
        let result = body(self);
        self.mode = outer_mode;
        result
    }

    /// Makes draws plain until the caller puts the mode back.
    #[inline(always)]
    pub(in crate::trace) fn set_theme_aside(&mut self) {
        self.mode &= TRACED;
    }

    /// An index in `0..=last`, which is uniform unless it is steered. It is not recorded.
    #[inline(always)]
    pub(crate) fn draw_index(&mut self, site: Site, last: u64) -> u64 {
        if self.is_direct() { site.uniform(last) } else { self.draw_index_indirectly(site, last) }
    }

    fn draw_index_indirectly(&mut self, site: Site, last: u64) -> u64 {
        if self.is_steered() { self.theme().index(site, last) } else { self.uniform(site, last) }
    }
}
