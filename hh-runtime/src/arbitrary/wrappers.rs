//! Types that hold one value or two: options, pointers, cells, locks and ranges.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell, RefCell, UnsafeCell};
use std::cmp::Reverse;
use std::marker::PhantomData;
use std::num::{Saturating, Wrapping};
use std::ops::{Bound, Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
use std::panic::Location;
use std::rc::Rc;
use std::sync::{Arc, Mutex, OnceLock, RwLock};

use super::{Arbitrary, any};
use crate::arrow::Either;
use crate::generator::is_large;
use crate::trace::{Context, Site, Stop};
use crate::{Gen, gens};

/// `option(any())`, but `None` at size 0, where a collection is empty. So lowering the size ends
/// recursion through either.
struct AnyOption<T>(PhantomData<fn() -> T>);

impl<T: Arbitrary> Gen for AnyOption<T> {
    type Output = Option<T>;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<Option<T>, Stop> {
        let weight_of_some = if cx.size() == 0 { 0 } else { 3 };
        gens::option(any()).weighing_some(weight_of_some).run(cx, site, ())
    }
}

/// A pointer `P` to any `T`. That may be the type that holds the pointer, so it runs as `lazy` would.
struct AnyPointer<T, P>(PhantomData<fn() -> (T, P)>);

impl<T: Arbitrary, P: From<T> + From<Box<T>>> Gen for AnyPointer<T, P> {
    type Output = P;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<P, Stop> {
        let stop = match cx.call(site, Location::caller()) {
            Ok(call) if const { is_large::<T>() } => {
                return Ok(P::from(ok!(T::arbitrary().run_boxed(call.cx, call.site, ()))));
            }
            Ok(call) => return Self::point_to_small(call.cx, call.site),
            Err(stop) => stop,
        };
        Err(cx.blame_type(stop, std::any::type_name::<T>()))
    }
}

impl<T: Arbitrary, P: From<T>> AnyPointer<T, P> {
    /// A function of its own, so that a large `T` has no room set aside on the stack in a debug build.
    #[inline]
    fn point_to_small(cx: &mut Context, site: Site) -> Result<P, Stop> {
        Ok(P::from(ok!(T::arbitrary().run(cx, site, ()))))
    }
}

fn set_or_not<T: Arbitrary, Once: Default + From<T>>() -> impl Gen<Output = Once> {
    any::<Option<T>>().map(|value| value.map(Once::from).unwrap_or_default())
}

fn in_order<T: Arbitrary + PartialOrd>() -> impl Gen<Output = (T, T)> {
    any::<(T, T)>().map(|(a, b)| if b < a { (b, a) } else { (a, b) })
}

arbitrary! {
    [T: Arbitrary] Option<T> => AnyOption(PhantomData);
    [T: Arbitrary, E: Arbitrary] Result<T, E> => gens::choice((any().map(Ok), any().map(Err)));
    [L: Arbitrary, R: Arbitrary] Either<L, R> => gens::either(any(), any());

    [T: Arbitrary] Box<T> => AnyPointer::<T, _>(PhantomData);
    [T: Arbitrary] Rc<T> => AnyPointer::<T, _>(PhantomData);
    [T: Arbitrary] Arc<T> => AnyPointer::<T, _>(PhantomData);
    [B: ToOwned<Owned: Arbitrary> + ?Sized] Cow<'_, B> => any().map(Cow::Owned);

    [T: Arbitrary] Cell<T> => any().map(Cell::new);
    [T: Arbitrary] RefCell<T> => any().map(RefCell::new);
    [T: Arbitrary] UnsafeCell<T> => any().map(UnsafeCell::new);
    [T: Arbitrary] Mutex<T> => any().map(Mutex::new);
    [T: Arbitrary] RwLock<T> => any().map(RwLock::new);
    [T: Arbitrary] OnceCell<T> => set_or_not::<T, _>();
    [T: Arbitrary] OnceLock<T> => set_or_not::<T, _>();

    [T: Arbitrary] Wrapping<T> => any().map(Wrapping);
    [T: Arbitrary] Saturating<T> => any().map(Saturating);
    [T: Arbitrary] Reverse<T> => any().map(Reverse);

    [T: Arbitrary + PartialOrd] Range<T> => in_order().map(|(start, end)| start..end);
    [T: Arbitrary + PartialOrd] RangeInclusive<T> => in_order().map(|(start, end)| start..=end);
    [T: Arbitrary] RangeFrom<T> => any().map(|start| start..);
    [T: Arbitrary] RangeTo<T> => any().map(|end| ..end);
    [T: Arbitrary] RangeToInclusive<T> => any().map(|end| ..=end);
    [] RangeFull => gens::constant(..);
    [T: Arbitrary] Bound<T> => any::<Option<(T, bool)>>().map(|bound| match bound {
        None => Bound::Unbounded,
        Some((value, false)) => Bound::Included(value),
        Some((value, true)) => Bound::Excluded(value),
    });
}
