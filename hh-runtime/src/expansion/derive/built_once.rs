//! Keeping the generators of a type's `#[draw]`s, which `any` would otherwise build at every draw.

use std::any::Any;
use std::cell::OnceCell;
use std::rc::Rc;
use std::thread::LocalKey;

use crate::Gen;
use crate::trace::{Context, Site, Stop};

/// Where a thread keeps one generator. The derive declares a `thread_local!` of it.
#[derive(Default)]
pub struct KeptGenerator(OnceCell<Rc<dyn Any>>);

/// The generator that `build` gives, which each thread builds when it first runs it.
#[inline(always)]
pub fn built_once<G, F: Fn() -> G>(
    kept: &'static LocalKey<KeptGenerator>,
    build: F,
) -> BuiltOnce<F> {
    BuiltOnce { kept, build }
}

pub struct BuiltOnce<F> {
    kept: &'static LocalKey<KeptGenerator>,
    build: F,
}

impl<G: 'static, F: Fn() -> G> BuiltOnce<F> {
    /// The kept generator, or a new one if the thread is ending or has kept one of another type.
    fn generator(&self) -> Rc<G> {
        let build = || Rc::new((self.build)());
        let kept = self.kept.try_with(|kept| Rc::clone(kept.0.get_or_init(|| build())));
        match kept.map(Rc::downcast) {
            Ok(Ok(generator)) => generator,
            _ => build(),
        }
    }
}

impl<A, G: Gen<A> + 'static, F: Fn() -> G> Gen<A> for BuiltOnce<F> {
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        G::run(&self.generator(), cx, site, input)
    }
}
