//! As much of Rust's syntax as the notation needs: where things end, and which names they use.
//!
//! A full parser would reject code that is half typed, and would double the time that a clean build
//! takes. So these work on tokens, accept anything, and leave the verdict to the compiler.

mod calls;
mod extent;
mod format;
mod macros;
mod names;
mod pattern;

pub(super) use self::calls::called_functions;
pub(super) use self::extent::{
    angles_end, arms, attributes_end, block_like_end, find_in_type, find_outer, header_end,
    is_item, parameters_end, repeat_body, statements, step, weight_and_guard,
};
pub(super) use self::names::{Findings, Mention, Role, scan};
pub(super) use self::pattern::same_hygiene;
