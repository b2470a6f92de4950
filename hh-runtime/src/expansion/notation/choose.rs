//! Random branches.
//!
//! The frame is told which branch was drawn. That gives nothing away: each index has a site of its
//! own, so it is the same as a list of chains that was fixed beforehand.

use std::marker::PhantomData;
use std::panic::Location;

use super::frame::Frame;
use super::function::Brand;
use crate::trace::{Context, Place, Scope, Site, Stop};

/// A `choose` under way. The draw and its branch are one scope, for the shrinker to replace, which
/// ends when this is dropped.
pub struct Branches<'c, 'p, O> {
    scope: Scope<'c, false>,
    place: Place,
    types: PhantomData<(Brand<'p>, fn() -> O)>,
}

impl<'p, O> Frame<'_, 'p, O> {
    /// Starts a `choose`, whose branches are on `lines`.
    #[track_caller]
    #[inline(always)]
    pub fn choose(&mut self, lines: &'static str) -> Branches<'_, 'p, O> {
        let place = Location::caller();
        if self.cx.is_traced() {
            self.cx.name_next(lines);
        }
        Branches { scope: self.cx.scope(self.site, place), place, types: PhantomData }
    }
}

impl<'p, O> Branches<'_, 'p, O> {
    /// Draws one of `count` branches, each as likely as any other.
    #[inline]
    pub fn uniform(&mut self, count: usize) -> usize {
        self.scope.cx.branch(self.scope.site, count)
    }

    /// Draws one of the tickets `0..=last`, of which each branch in turn has as many as its weight.
    #[inline]
    pub fn ticket(&mut self, weights: &[u64], last: u64) -> u64 {
        if self.scope.cx.is_direct() {
            return self.scope.site.uniform(last);
        }
        first_ticket(self.scope.cx, self.scope.site, weights, self.place)
    }

    /// Draws a branch by weights that were computed, and may be out of range.
    #[inline]
    pub fn computed<const N: usize>(&mut self, computed: [i128; N]) -> Result<usize, Stop> {
        let (mut weights, mut index) = ([0; N], 0);
        while index < N {
            if computed[index] < 0 || computed[index] > u64::MAX as i128 {
                return Err(bad_weight(self.scope.cx, computed[index], self.place));
            }
            weights[index] = computed[index] as u64;
            index += 1;
        }
        self.scope.cx.weighted_branch(self.scope.site, &weights, "choose", self.place)
    }

    /// The frame for the branch at `index`.
    #[inline(always)]
    pub fn enter(&mut self, index: usize) -> Frame<'_, 'p, O> {
        frame!(self.scope.cx, self.scope.site.child(index as u64))
    }

    /// [`enter`](Self::enter), with less to compute in a debug build.
    #[inline(always)]
    pub fn enter_at<const INDEX: u64>(&mut self) -> Frame<'_, 'p, O> {
        frame!(self.scope.cx, self.scope.site.at::<INDEX>())
    }
}

/// Draws a branch by valid weights, and gives the first of its tickets.
#[cold]
fn first_ticket(cx: &mut Context, site: Site, weights: &[u64], place: Place) -> u64 {
    let Ok(branch) = cx.weighted_branch(site, weights, "choose", place) else {
        unreachable!("the macro has checked the weights")
    };
    weights[..branch].iter().sum()
}

#[cold]
fn bad_weight(cx: &mut Context, weight: i128, place: Place) -> Stop {
    if weight < 0 {
        cx.misuse("choose", place, format_args!("the weight {weight} is negative"))
    } else {
        cx.misuse("choose", place, "a weight is more than `u64::MAX`")
    }
}

/// An integer of any type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a weight",
    label = "expected an integer",
    note = "a branch of `choose` is `WEIGHT => COMMAND`; to branch on a value, use `match`"
)]
pub trait Weight {
    /// The same number, or at least `i128::MAX`.
    fn widen(self) -> i128;
}

macro_rules! weights {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Weight for $integer {
            #[inline(always)]
            fn widen(self) -> i128 {
                self as i128
            }
        }
    )*};
}

weights!(u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize);

#[diagnostic::do_not_recommend]
impl Weight for u128 {
    fn widen(self) -> i128 {
        i128::try_from(self).unwrap_or(i128::MAX)
    }
}

/// Brings the weights of one `choose` to one type.
#[inline(always)]
pub fn weight<W: Weight>(weight: W) -> i128 {
    weight.widen()
}
