//! The `Debug` text of the user's values.

mod lexer;

pub(crate) use lexer::Lexemes;
