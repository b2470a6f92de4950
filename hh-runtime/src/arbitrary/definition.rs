//! The trait, and the generator that stands for any of its implementations.

use std::marker::PhantomData;

use super::integer_unit::IntegerUnit;
use super::text::TextUnit;
use crate::Gen;
use crate::generator::run_heeding;
use crate::trace::{Context, Site, Stop};

/// A type with a default generator, which [`any`] gives.
///
/// ```
/// use hh_runtime::prelude::*;
///
/// struct Percent(u8);
///
/// impl Arbitrary for Percent {
///     fn arbitrary() -> impl Gen<Output = Self> {
///         gens::edgy().with(0..=100).map(Percent)
///     }
/// }
///
/// let marks = any::<Vec<Percent>>().sample(1, 99, ()).unwrap();
/// assert!(marks.iter().all(|mark| mark.0 <= 100));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no default generator",
    label = "`{Self}` does not implement `Arbitrary`",
    note = "if the type is yours, add `#[derive(Arbitrary)]` to it",
    note = "if it is another crate's, name a generator on the field or parameter, as in \
            `#[draw(any().map(Type::new))]`",
    note = "hh-runtime has features for the types of `bytes`, `chrono`, `indexmap`, `jiff`, \
            `serde_json` and `uuid`, and for any with `arbitrary::Arbitrary`"
)]
pub trait Arbitrary: Sized {
    /// Lets a theme fill a list of this type with text.
    #[doc(hidden)]
    const __TEXT_UNIT: Option<TextUnit<Self>> = None;
    /// Lets a theme draw a list of this type in one go.
    #[doc(hidden)]
    const __INTEGER_UNIT: Option<IntegerUnit<Self>> = None;

    /// The line and name of each variant of a derived enum, for statistics.
    #[doc(hidden)]
    const __VARIANTS: &'static str = "";

    /// Builds the generator. [`any`] calls this at every use, so it should be cheap.
    fn arbitrary() -> impl Gen<Output = Self>;
}

/// The default generator of `T`.
///
/// Those of the standard types hunt for bugs. Numbers are [`edgy`](crate::gens::edgy) over the
/// whole type, and floats include NaN and the infinities. Characters are often multi-byte,
/// combining or controls. Collections are often empty, single or short, and at most as long as the
/// size, of which their elements get a third. Values shrink towards zero, `'a'`, `None` and empty.
/// In a run, some cases also have a theme, which makes values repeat: see [`Hunt`](crate::Hunt).
///
/// ```
/// # use hh_runtime::prelude::*;
/// let (_id, name) = any::<(u64, String)>().sample(1, 20, ()).unwrap();
/// assert!(name.chars().count() <= 20);
/// ```
#[inline(always)]
pub fn any<T: Arbitrary>() -> Any<T> {
    Any(PhantomData)
}

/// See [`any`]. It builds `T`'s generator only when it is run, so that the generator of a recursive
/// type need not contain itself.
pub struct Any<T>(PhantomData<fn() -> T>);

copy_for_any!(Any<T>);

impl<T: Arbitrary> Gen for Any<T> {
    type Output = T;

    #[inline(always)]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<T, Stop> {
        if !cx.is_plain_and_direct() && cx.is_outside_theme() {
            return run_heeding(self, cx, site);
        }
        T::arbitrary().run(cx, site, ())
    }

    #[inline]
    fn run_many(&self, cx: &mut Context, first: Site, len: usize, (): ()) -> Result<Vec<T>, Stop> {
        let heeding = cx.heed();
        T::arbitrary().run_many(heeding.cx, first, len, ())
    }

    #[inline(always)]
    fn run_boxed(&self, cx: &mut Context, site: Site, (): ()) -> Result<Box<T>, Stop> {
        let heeding = cx.heed();
        T::arbitrary().run_boxed(heeding.cx, site, ())
    }
}
