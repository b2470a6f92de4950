//! Overrides of what a generator draws, by site.

use std::ops::Range;
use std::rc::Rc;

use super::pins::Pins;
use super::{Kind, Site, SiteIndex, Trace};

/// What one site gives instead of its own draw.
///
/// Edits elsewhere may have changed the site's range, or put another kind of site there. Then the
/// nearest thing that the generator allows is taken, and the trace tells what that was.
#[derive(Clone, PartialEq)]
pub(crate) enum Edit {
    /// The site's origin, first branch or least length, whatever that has become.
    Simplest,
    Number(i128),
    /// A number in a shrink tree, and the bound that its own shrinks stay short of.
    Bisected(Rc<(i128, i128)>),
    Float(f64),
    /// The keys of a list's elements. An element's sites come from its key, so they move with it.
    Elements(Rc<[Site]>),
    /// A path of child indices through shrinks that the user listed.
    Path(Rc<[usize]>),
    /// The key of a scope. That of a descendant puts the descendant in its place.
    Key(Site),
    /// The only attempt that a filter makes, or 1 for an `or` that may fall back.
    Attempt(u32),
}

/// What a site without an edit gives.
#[derive(Clone, Copy, Default)]
pub(crate) enum Fresh {
    /// Its own draw.
    #[default]
    Drawn,
    /// Its origin, first branch or least length.
    Simplest,
}

/// One change for many choices.
#[derive(Clone, Copy, Default)]
pub(crate) enum Fill {
    /// Every number, branch and length takes its simplest.
    #[default]
    Simplest,
    /// Every number takes the top of its range. Branches and lengths stay.
    Highest,
    /// Every number takes the bottom of its range. Branches and lengths stay.
    Lowest,
}

impl Fill {
    /// What it makes of a choice, if it changes those of that kind.
    pub(crate) fn edit(self, kind: Kind<'_>) -> Option<Edit> {
        Some(match (self, kind) {
            (Self::Simplest, Kind::Number { .. } | Kind::Float { .. } | Kind::List { .. }) => {
                Edit::Simplest
            }
            (_, Kind::Number { domain, .. }) if domain.role.is_branch() => return None,
            (Self::Highest, Kind::Number { domain, .. }) => Edit::Number(domain.bounds.hi),
            (Self::Lowest, Kind::Number { domain, .. }) => Edit::Number(domain.bounds.lo),
            (Self::Highest, Kind::Float { domain, .. }) => Edit::Float(domain.hi),
            (Self::Lowest, Kind::Float { domain, .. }) => Edit::Float(domain.lo),
            _ => return None,
        })
    }
}

/// A set of edits. It may lie over a pinned trace, so that a candidate costs only its changes.
#[derive(Clone, Default)]
pub(crate) struct Edits {
    /// An edit that was removed leaves `None`.
    own: Vec<(Site, Option<Edit>)>,
    index: SiteIndex,
    pins: Option<Rc<Pins>>,
    /// Whether a pin counts as its site's own draw, and not as an edit.
    pins_are_draws: bool,
    /// Whether frozen sites heed edits and pins as the others do.
    reaches_frozen: bool,
    /// The pinned node that is likely to be asked for next.
    next_pin: usize,
    /// The pinned nodes that follow `fill` in place of their pins.
    filled: Range<usize>,
    fill: Fill,
    /// The pinned nodes whose choices go, in order, to the sites that have no pin.
    handed_down: Range<usize>,
}

impl Edits {
    /// The edits that hold every site of `trace` to its value, until another is set for it.
    pub(crate) fn pinned(trace: Rc<Trace>) -> Self {
        Self { pins: Some(Rc::new(Pins::new(trace))), ..Self::default() }
    }

    /// No edits, over a trace whose values stand for the sites' own draws. A case that came from a
    /// tape has no key from which they would be drawn again.
    pub(crate) fn drawn_as(trace: Rc<Trace>) -> Self {
        Self { pins_are_draws: true, ..Self::pinned(trace) }
    }

    /// As [`drawn_as`](Self::drawn_as), for making other cases and not shrinks. So a site that never
    /// shrinks can be edited too.
    pub(crate) fn for_mutation(trace: Rc<Trace>) -> Self {
        Self { reaches_frozen: true, ..Self::drawn_as(trace) }
    }

    pub(crate) fn set(&mut self, site: Site, edit: Edit) {
        if let Some(position) = self.position(site) {
            self.own[position].1 = Some(edit);
            return;
        }
        let mut indexed = self.own.len();
        self.own.push((site, Some(edit)));
        if indexed == self.index.room() {
            (self.index, indexed) = (SiteIndex::with_room(4 * indexed), 0);
        }
        let own = self.own.as_slice();
        for position in indexed..own.len() {
            self.index.insert(position, &|position| own[position].0);
        }
    }

    /// Changes many nodes of the pinned trace at once, with no edit stored for each.
    pub(crate) fn fill(&mut self, nodes: Range<usize>, fill: Fill) {
        (self.filled, self.fill) = (nodes, fill);
    }

    /// Gives new sites the choices of these nodes of the pinned trace, which the edits cut off.
    pub(crate) fn hand_down(&mut self, nodes: Range<usize>) {
        self.handed_down = nodes;
    }

    pub(crate) fn remove(&mut self, site: Site) {
        if let Some(position) = self.position(site) {
            self.own[position].1 = None;
        }
    }

    /// Drops the edits that the run of `trace` did not meet.
    pub(crate) fn keep_those_in(&mut self, trace: &Trace) {
        let mut met = Self { own: Vec::new(), index: SiteIndex::default(), ..self.clone() };
        for node in trace.nodes.iter().filter(|node| node.is_edited()) {
            if let Some(edit) = self.get(node.site) {
                met.set(node.site, edit);
            }
        }
        *self = met;
    }

    /// The edit that was set for `site`.
    pub(crate) fn get(&self, site: Site) -> Option<Edit> {
        match self.position(site) {
            Some(position) => self.own[position].1.clone(),
            None => None,
        }
    }

    /// What `site` is to give, and whether that counts as an edit. A frozen site follows only a pin
    /// that is frozen too, and no other site does.
    pub(super) fn heeded(&mut self, site: Site, is_frozen: bool) -> Option<(Edit, bool)> {
        let pin = match &self.pins {
            Some(pins) => pins.find(site, &mut self.next_pin),
            None => None,
        };
        if (!is_frozen || self.reaches_frozen)
            && let Some(edit) = self.get(site)
        {
            return Some((edit, true));
        }
        let Some(pins) = &self.pins else { return None };
        let trace = &*pins.trace;
        let node = match (pin, self.handed_down.start) {
            (Some(node), _) => node,
            (None, next) if next < self.handed_down.end => {
                // What is inside that node goes with its key.
                self.handed_down.start = trace.end(next);
                next
            }
            (None, _) => return None,
        };
        let is_filled = self.filled.start <= node && node < self.filled.end && !is_frozen;
        let edit = match trace.kind(node) {
            _ if trace.nodes[node].is_frozen() != is_frozen && !self.reaches_frozen => return None,
            kind if is_filled => self.fill.edit(kind).or_else(|| trace.edit_of_kind(node, kind))?,
            kind => trace.edit_of_kind(node, kind)?,
        };
        Some((edit, !is_frozen && !self.pins_are_draws))
    }

    #[inline(always)]
    fn position(&self, site: Site) -> Option<usize> {
        self.index.find(site, &|position| self.own[position].0)
    }
}

impl Trace {
    /// The edit that makes a site choose as node `index` did, if that node is a choice.
    pub(crate) fn as_edit(&self, index: usize) -> Option<Edit> {
        self.edit_of_kind(index, self.kind(index))
    }

    #[inline(always)]
    fn edit_of_kind(&self, index: usize, kind: Kind<'_>) -> Option<Edit> {
        Some(match kind {
            Kind::Number { value, .. } => Edit::Number(value),
            Kind::Float { value, .. } => Edit::Float(value),
            Kind::List { .. } | Kind::Loop => Edit::Elements(self.element_keys(index).into()),
            Kind::Path(path) => Edit::Path(Rc::clone(path)),
            Kind::Scope { key, .. } | Kind::Seed(key) => Edit::Key(key),
            Kind::Attempt(attempt) => Edit::Attempt(attempt),
            Kind::Element | Kind::Size(_) => return None,
        })
    }
}
