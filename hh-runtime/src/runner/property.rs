//! A generator and a property, with their types erased. Only this is compiled for each property.

use std::cell::Cell;
use std::fmt::Debug;
use std::mem;

use super::case::{Interruption, Refutation, Testable};
use super::parameters::Parameters;
use super::schedule::Batch;
use crate::Gen;
use crate::trace::{Context, Site, Stop};

/// A generator and a property, as the engine calls them. Any method may panic.
pub(super) trait DynProperty {
    /// Runs the cases of an unfinished batch, which is left standing at any that does not pass.
    /// `running` is told each case's number. It may also return early, after a case that passed.
    fn run_batch(
        &mut self,
        cx: &mut Context,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption>;

    /// Draws a value, and holds it.
    fn generate(&mut self, cx: &mut Context, site: Site) -> Result<(), Stop>;

    /// Drops the value held.
    fn drop_value(&mut self);

    /// Leaks the value held, whose `Drop` would end the process.
    fn leak_value(&mut self);

    fn example_count(&self) -> usize;

    /// Builds an explicit example, and holds it.
    fn build_example(&mut self, index: usize);

    /// Writes out the value held.
    fn show(&self, parameters: &mut Parameters);

    /// Gives the value held to the property.
    fn call(&mut self) -> Result<(), Interruption>;
}

/// Lends a fresh [`DynProperty`] to the thread that calls it.
pub(super) type PropertyMaker<'a> = &'a (dyn Fn(&mut dyn FnMut(&mut dyn DynProperty)) + Sync);

/// Shows a value that is not split into parameters.
pub(super) fn show_whole<B: Debug>(value: &B, parameters: &mut Parameters) {
    parameters.show("value", value);
}

/// The user's generator and property, and the value that waits between them.
pub(super) struct TypedProperty<'a, G: Gen, F> {
    pub(super) generator: &'a G,
    pub(super) show: fn(&G::Output, &mut Parameters),
    pub(super) examples: &'a [fn() -> G::Output],
    pub(super) property: F,
    /// It is boxed, lest a large one be copied all over the stack.
    pub(super) value: Option<Box<G::Output>>,
}

impl<G: Gen, F: FnMut(G::Output) -> T, T: Testable> TypedProperty<'_, G, F> {
    /// Draws a value on `site`. With no batch it holds the value; with one it tests it, and goes on.
    ///
    /// One function does both so that the generator has a single caller, into which it is inlined.
    #[inline(never)]
    fn draw(
        &mut self,
        cx: &mut Context,
        mut site: Site,
        mut batch: Option<&mut Batch>,
        running: &Cell<u64>,
    ) -> Result<Option<Refutation>, Stop> {
        loop {
            let value = ok!(self.generator.run(cx, site, ()));
            let Some(batch) = &mut batch else {
                self.value = Some(Box::new(value));
                return Ok(None);
            };
            if let Some(refutation) = (self.property)(value).refutation() {
                return Ok(Some(refutation));
            }
            batch.advance();
            // One test serves for the end of the batch and for `running::end_batch`.
            if running.replace(batch.number()) >= batch.last() {
                return Ok(None);
            }
            site = begin(cx, batch);
        }
    }
}

/// Readies `cx` for the batch's present case, and gives that case's site.
#[inline(always)]
fn begin(cx: &mut Context, batch: &Batch) -> Site {
    cx.restart(batch.size(), batch.theme());
    batch.key()
}

impl<G: Gen, F: FnMut(G::Output) -> T, T: Testable> DynProperty for TypedProperty<'_, G, F> {
    fn run_batch(
        &mut self,
        cx: &mut Context,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption> {
        running.set(batch.number());
        let site = begin(cx, batch);
        match self.draw(cx, site, Some(batch), running) {
            Ok(None) => Ok(()),
            Ok(Some(refutation)) => Err(Interruption::Failed(refutation.0)),
            Err(stop) => Err(Interruption::Halted(cx.reason(stop))),
        }
    }

    fn generate(&mut self, cx: &mut Context, site: Site) -> Result<(), Stop> {
        ok!(self.draw(cx, site, None, &Cell::new(0)));
        Ok(())
    }

    fn drop_value(&mut self) {
        self.value = None;
    }

    fn leak_value(&mut self) {
        mem::forget(self.value.take());
    }

    fn example_count(&self) -> usize {
        self.examples.len()
    }

    fn build_example(&mut self, index: usize) {
        self.value = Some(Box::new(self.examples[index]()));
    }

    fn show(&self, parameters: &mut Parameters) {
        if let Some(value) = &self.value {
            (self.show)(value, parameters);
        }
    }

    fn call(&mut self) -> Result<(), Interruption> {
        let Some(value) = self.value.take() else { unreachable!("a value is built for each call") };
        match (self.property)(*value).refutation() {
            Some(refutation) => Err(Interruption::Failed(refutation.0)),
            None => Ok(()),
        }
    }
}
