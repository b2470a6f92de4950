//! Random branches.
//!
//! The closure that holds the branches is told which was drawn. That gives nothing away: each index
//! has a site of its own, so it is the same as a list of chains that was fixed beforehand.

use std::panic::Location;

use super::chain::Chain;
use crate::trace::{Context, Place, Stop};

/// Runs the branch that `draw` picks. The two are one scope, for the shrinker to replace.
macro_rules! branch {
    ($chain:ident, $env:expr, $branches:ident, |$cx:ident, $site:ident, $place:ident| $draw:expr) => {{
        let $place = Location::caller();
        let scope = $chain.cx.scope($chain.site, $place);
        let ($cx, $site) = (&mut *scope.cx, scope.site);
        let index = ok!($draw);
        $branches(index, start!($cx, $site.child(index as u64), $env))
    }};
}

impl<E, O> Chain<'_, E, O> {
    /// One of `count` chains, each as likely as any other, at the end of a chain.
    #[track_caller]
    #[inline]
    pub fn choose(
        self,
        count: usize,
        branches: impl Fn(usize, Chain<'_, E, O>) -> Result<O, Stop>,
    ) -> Result<O, Stop> {
        let env = ok!(self.env);
        branch!(self, env, branches, |cx, site, place| Ok::<_, Stop>(cx.branch(site, count)))
    }

    /// One chain for each of the `weights`, at the end of a chain.
    #[track_caller]
    #[inline]
    pub fn choose_by(
        self,
        weights: &[u64],
        branches: impl Fn(usize, Chain<'_, E, O>) -> Result<O, Stop>,
    ) -> Result<O, Stop> {
        let env = ok!(self.env);
        branch!(self, env, branches, |cx, site, place| cx
            .weighted_branch(site, weights, "choose", place))
    }
}

impl<E, O, const N: usize> Chain<'_, ([i128; N], E), O> {
    /// Like [`choose_by`](Self::choose_by), with weights that the step before has computed.
    #[track_caller]
    #[inline]
    pub fn choose_by_input(
        self,
        branches: impl Fn(usize, Chain<'_, E, O>) -> Result<O, Stop>,
    ) -> Result<O, Stop> {
        let (computed, env) = ok!(self.env);
        let (mut weights, mut index) = ([0; N], 0);
        while index < N {
            if computed[index] < 0 || computed[index] > u64::MAX as i128 {
                return Err(bad_weight(self.cx, computed[index], Location::caller()));
            }
            weights[index] = computed[index] as u64;
            index += 1;
        }
        branch!(self, env, branches, |cx, site, place| cx
            .weighted_branch(site, &weights, "choose", place))
    }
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
