//! The `Debug` text of the user's values: making it safely, and reading it.

mod bounded;
mod fold;
mod lexer;

pub(crate) use bounded::{STOPPED, bounded, is_partial, quoted, written_by};
pub(crate) use fold::fold_runs;
pub(crate) use lexer::Lexemes;
