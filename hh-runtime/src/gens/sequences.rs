//! The collections that are a `Vec` in another shape.

use std::collections::{BinaryHeap, LinkedList, VecDeque};

use super::vec::{VecOf, vec};
use crate::Gen;
use crate::range::ListInput;
use crate::trace::{Context, Site, Stop};

macro_rules! sequences {
    ($($name:ident, $generator:ident: $collection:ident $(where Item: $bound:ident)?;)+) => {$(
        #[doc = concat!("Draws a `", stringify!($collection), "` of values from `element`.")]
        ///
        /// It takes the input of [`vec`](super::vec()), and shrinks as that does.
        ///
        /// ```
        /// # use hh_runtime::prelude::*;
        #[doc = concat!("let digits = gens::", stringify!($name), "(gens::digit());")]
        /// assert_eq!(digits.sample(1, 99, 3).unwrap().len(), 3);
        /// ```
        #[track_caller]
        pub fn $name<G>(element: G) -> $generator<G> {
            $generator(vec(element).named(stringify!($name)))
        }

        #[derive(Clone, Copy)]
        pub struct $generator<G>(VecOf<G>);

        impl<I: ListInput, G: Gen<I::Element $(, Output: $bound)?>> Gen<I> for $generator<G> {
            type Output = $collection<G::Output>;

            #[inline]
            fn run(&self, cx: &mut Context, site: Site, input: I) -> Result<Self::Output, Stop> {
                self.0.run(cx, site, input).map($collection::from_iter)
            }
        }
    )+};
}

sequences! {
    vec_deque, VecDequeOf: VecDeque;
    linked_list, LinkedListOf: LinkedList;
    binary_heap, BinaryHeapOf: BinaryHeap where Item: Ord;
}
