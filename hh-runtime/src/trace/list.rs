//! Lists and loops, whose elements each have a key of their own.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::tracer::{Source, Tracer};
use super::{Context, Edit, Kind, Place, Point, Site, Stop};
use crate::range::{Bounds, Scaled};

/// A list or loop under way: `enter` and `leave` go round each element, and `close` ends it.
pub(crate) struct Loop {
    base: Site,
    entered: usize,
    traced: Option<Box<TracedLoop>>,
}

/// The record of a [`Loop`]: the keys that an edit gave its elements, and its open nodes.
struct TracedLoop {
    keys: Rc<[Site]>,
    node: usize,
    element_node: usize,
    /// The site of a list. A `for` loop has none, since it shrinks as if it were unrolled.
    list: Option<Site>,
}

impl Loop {
    /// The site of the first element. If the context [`is_direct`](Context::is_direct), the rest
    /// are simply its siblings and need no record.
    #[inline(always)]
    pub(crate) fn first(&self) -> Site {
        self.base.at::<0>()
    }

    /// Notes that each element of this list hands a state to the next.
    #[inline(always)]
    pub(crate) fn carry_state(&self, cx: &mut Context) {
        if let Some(traced) = &self.traced
            && let Some(tracer) = &mut cx.tracer
        {
            tracer.decide(Point::CarriedState, self.base, 0);
            tracer.amend(traced.node, |kind| {
                if let Kind::List { carries_state, .. } = kind {
                    *carries_state = true;
                }
            });
        }
    }

    /// The site of the next element.
    #[inline(always)]
    pub(crate) fn enter(&mut self, cx: &mut Context) -> Site {
        let index = self.entered;
        self.entered = index.wrapping_add(1);
        let drawn = self.base.child(index as u64);
        match (&mut self.traced, &mut cx.tracer) {
            (Some(traced), Some(tracer)) => traced.enter(tracer, index, drawn),
            _ => drawn,
        }
    }

    #[inline(always)]
    pub(crate) fn leave(&self, cx: &mut Context) {
        if let (Some(traced), Some(tracer)) = (&self.traced, &mut cx.tracer) {
            tracer.close(traced.element_node);
        }
    }

    #[inline(always)]
    pub(crate) fn close(self, cx: &mut Context) {
        if let (Some(traced), Some(tracer)) = (&self.traced, &mut cx.tracer) {
            traced.close(tracer);
        }
    }
}

impl TracedLoop {
    #[cold]
    fn enter(&mut self, tracer: &mut Tracer, index: usize, drawn: Site) -> Site {
        let mut key = match &*self.keys {
            keys if index < keys.len() => keys[index],
            // The drawn key may be among the edited ones, at another index.
            [.., last] => last.rekey().child(!(index as u64)).rekey(),
            [] => drawn,
        };
        if let (Some(list), Some(_)) = (self.list, &tracer.guide) {
            let bits = tracer.decide(Point::Element, list.fold().child(0), key.to_bits().into());
            key = Site::from_bits(bits as u64);
        }
        self.element_node = tracer.record(key, false, Kind::Element);
        key
    }

    #[cold]
    fn close(&self, tracer: &mut Tracer) {
        tracer.close(self.node);
        if let Some(list) = self.list {
            tracer.decide(Point::ListEnd, list, 0);
        }
    }
}

impl Context {
    /// Starts a loop whose length the user's code decides.
    #[inline(always)]
    pub(crate) fn open_loop(&mut self, site: Site) -> Loop {
        let traced = self.tracer.as_mut().map(|tracer| tracer.open_loop(site));
        Loop { base: site.fold(), entered: 0, traced }
    }

    /// Starts a list whose length is drawn uniformly, and returns that length.
    #[inline(always)]
    pub(crate) fn draw_list(
        &mut self,
        site: Site,
        lengths: Scaled<usize>,
        name: &'static str,
        place: Place,
    ) -> Result<(usize, Loop), Stop> {
        if let (true, Some((least, last))) = (self.is_direct(), lengths.plain_span()) {
            let len = (least + if last == 0 { 0 } else { site.uniform(last) }) as usize;
            ok!(self.spend(len, name, place));
            return Ok((len, Loop { base: site.fold(), entered: 0, traced: None }));
        }
        self.draw_any_list(site, lengths, name, place)
    }

    fn draw_any_list(
        &mut self,
        site: Site,
        lengths: Scaled<usize>,
        name: &'static str,
        place: Place,
    ) -> Result<(usize, Loop), Stop> {
        let (drawn, bounds) = ok!(self.draw_length(site, &lengths, name, place));
        self.open_list(site, drawn, bounds, name, place)
    }

    /// Draws a length, which is uniform unless it is steered. It is not recorded.
    #[inline(always)]
    pub(crate) fn draw_length(
        &mut self,
        site: Site,
        lengths: &Scaled<usize>,
        name: &'static str,
        place: Place,
    ) -> Result<(usize, Bounds), Stop> {
        match self.bounds(lengths, name, place) {
            Ok(bounds) if !self.is_direct() && self.is_steered() => {
                Ok((self.steered_length(site, bounds.lo as u64, bounds.hi as u64), bounds))
            }
            Ok(bounds) => {
                let extra = self.uniform(site, bounds.width() as u64);
                Ok(((bounds.lo as usize).wrapping_add(extra as usize), bounds))
            }
            Err(stop) => Err(stop),
        }
    }

    fn steered_length(&self, site: Site, least: u64, longest: u64) -> usize {
        let uniform = |site: Site| least + site.uniform(longest - least);
        self.theme().length(site, least, longest, &uniform) as usize
    }

    /// Starts a list of the length `drawn`, from which elements can be shrunk away down to the
    /// lower bound. Returns the length that it is to have.
    #[inline(always)]
    pub(crate) fn open_list(
        &mut self,
        site: Site,
        drawn: usize,
        bounds: Bounds,
        name: &'static str,
        place: Place,
    ) -> Result<(usize, Loop), Stop> {
        let (len, traced) = match &mut self.tracer {
            None => (drawn, None),
            Some(tracer) => {
                let (len, traced) = tracer.open_list(site, drawn, bounds, name, place);
                (len, Some(traced))
            }
        };
        match self.spend(len, name, place) {
            Ok(()) => Ok((len, Loop { base: site.fold(), entered: 0, traced })),
            Err(stop) => Err(stop),
        }
    }

    /// Calls `element` `len` times, and closes the list.
    #[inline(always)]
    pub(crate) fn each(
        &mut self,
        elements: Loop,
        len: usize,
        mut element: impl FnMut(&mut Self, Site) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        if !self.is_direct() {
            return self.each_indirectly(elements, len, &mut element);
        }
        let (mut site, mut left) = (elements.first(), len);
        while left > 0 {
            ok!(element(self, site));
            site = site.next_sibling();
            left -= 1;
        }
        Ok(())
    }

    /// [`each`](Self::each), for a caller that has dealt with a direct context itself.
    pub(crate) fn each_indirectly(
        &mut self,
        mut elements: Loop,
        len: usize,
        element: &mut dyn FnMut(&mut Self, Site) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        let (mut result, outer) = (Ok(()), self.theme().around);
        let steered = match self.is_steered() {
            true => Some(self.theme_mut().enter_list(elements.base.fold(), len as u64)),
            false => None,
        };
        if let (Some(list), None) = (&steered, &elements.traced)
            && let Some(mut site) = list.first_if_in_order()
        {
            // The commonest kind of themed list needs only this much for an element.
            while elements.entered < len
                && let Ok(()) = result
            {
                self.theme_mut().around.index = elements.entered as u64;
                result = element(self, site);
                (site, elements.entered) = (site.next_sibling(), elements.entered + 1);
            }
        }
        while elements.entered < len
            && let Ok(()) = result
        {
            let (index, mut site) = (elements.entered as u64, elements.enter(self));
            if let Some(list) = &steered {
                site = self.theme_mut().enter_element(list, index);
            }
            result = element(self, site);
            elements.leave(self);
        }
        self.theme_mut().around = outer;
        elements.close(self);
        result
    }

    /// A handle for the value of the list at `site` to carry, by which it can tell the shrinker how
    /// many of its elements a failing property got to.
    pub(crate) fn watch_progress(&mut self, site: Site) -> Option<Progress> {
        let tracer = self.tracer.as_mut()?;
        let progress = Progress(Arc::new(AtomicUsize::new(usize::MAX)));
        tracer.progress.push((site, progress.clone()));
        Some(progress)
    }
}

impl Tracer {
    #[cold]
    fn open_loop(&mut self, site: Site) -> Box<TracedLoop> {
        let keys = match self.source(site) {
            (Source::Edit(Edit::Elements(keys)), _) => keys,
            _ => Rc::default(),
        };
        let node = self.record(site, false, Kind::Loop);
        Box::new(TracedLoop { keys, node, element_node: 0, list: None })
    }

    #[cold]
    fn open_list(
        &mut self,
        site: Site,
        drawn: usize,
        bounds: Bounds,
        name: &'static str,
        place: Place,
    ) -> (usize, Box<TracedLoop>) {
        let (min, max) = (bounds.lo as usize, bounds.hi as usize);
        let (source, edited) = self.source(site);
        let (wanted, keys) = match source {
            Source::Drawn => (drawn, Rc::default()),
            Source::Edit(Edit::Elements(keys)) => (keys.len(), keys),
            Source::Tape(tape) => (tape.count(), Rc::default()),
            Source::Simplest | Source::Edit(_) => (min, Rc::default()),
        };
        let len = wanted.clamp(min, max);
        if len != wanted {
            self.misfits.push(site);
        }
        self.line = Some(place);
        let len = self.decide(Point::List { drawn, min, max }, site, len as i128) as usize;
        let node = self.record(site, edited, Kind::List { len, min, max, carries_state: false });
        if let Some(survey) = &mut self.survey {
            survey.add_list(node, name, place, len, min == max);
        }
        (len, Box::new(TracedLoop { keys, node, element_node: 0, list: Some(site) }))
    }
}

/// How many elements of a list the property has started on.
#[derive(Clone, Debug)]
pub(crate) struct Progress(Arc<AtomicUsize>);

impl Progress {
    pub(crate) fn set(&self, started: usize) {
        self.0.store(started, Ordering::Relaxed);
    }

    /// The count, or `usize::MAX` if the property has not reported one.
    pub(crate) fn get(&self) -> usize {
        self.0.load(Ordering::Relaxed)
    }
}
