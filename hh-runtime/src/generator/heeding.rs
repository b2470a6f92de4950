//! Running a generator so that everything inside it heeds the theme.

use super::Gen;
use crate::trace::{Context, Site, Stop};

/// What a generator that heeds themes calls on itself, while the context
/// [`is_outside_theme`](Context::is_outside_theme). Plain cases then pay one test for it.
#[inline(never)]
pub(crate) fn run_heeding<G: Gen>(g: &G, cx: &mut Context, site: Site) -> Result<G::Output, Stop> {
    let heeding = cx.heed();
    g.run(heeding.cx, site, ())
}
