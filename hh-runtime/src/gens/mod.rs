//! The generators that others are built from.
//!
//! A parameter that may depend on generated data, such as a range or a length, is a generator's
//! input: it goes right of `-<`, or is fixed by [`with`](crate::Gen::with). Sub-generators are
//! arguments. A tuple of up to 12 generators is a generator too, and gives each of them its input.

mod alternatives;
mod chars;
mod choice;
mod constant;
mod discard;
mod distinct;
mod edgy;
mod flip;
mod float;
mod freeze;
mod frequency;
#[cfg(feature = "arbitrary")]
mod from_arbitrary;
mod int;
mod lazy;
mod option;
mod picking;
mod product;
#[cfg(feature = "regex")]
mod regex;
#[cfg(test)]
mod replay_tests;
mod sequences;
mod sets;
mod shrink_to;
mod size;
mod string;
mod subterm;
mod uniform;
mod vec;

pub use chars::{
    alpha, alpha_num, ascii, binit, character, digit, hexit, latin1, lower, octit, unicode,
    unicode_all, upper,
};
pub use choice::{choice, recursive};
pub use constant::constant;
pub use discard::discard;
pub use edgy::edgy;
pub(crate) use edgy::{
    EdgyChar, EdgyFloat, EdgyInt, WindowTable, at_offset, edgy_length, record_char, table_of,
};
pub use flip::{flip, weighted_boolean};
pub use float::float;
pub use freeze::{freeze, unfreeze};
pub use frequency::frequency;
#[cfg(feature = "arbitrary")]
pub use from_arbitrary::from_arbitrary;
pub use int::{boolean, int};
pub use lazy::{lazy, lazy_fn, lazy_ref};
pub use option::{either, option};
pub use picking::{element, shuffle, subsequence, subset};
pub use product::array;
pub(crate) use product::for_tuples;
pub use sequences::{binary_heap, linked_list, vec_deque};
pub use sets::{btree_map, btree_set, hash_map, hash_set};
pub use shrink_to::shrink_to;
pub use size::{get_size, resize, scale, small};
pub use string::{bytes, string};
pub use subterm::{subterm, subterm_then, subterm2, subterm2_then, subterm3, subterm3_then};
pub use vec::vec;

#[cfg(feature = "regex")]
pub use self::regex::{bytes_regex, regex};
#[cfg(feature = "proptest")]
pub use crate::bridge::from_strategy;
