//! What all three macros use to read Rust: tokens, the extent of a construct, attributes and errors.
//!
//! Types and expressions stay tokens. A parser for all of Rust would reject code that is half typed,
//! and would cost every user seconds in each clean build.

mod attribute;
mod cursor;
mod draw;
mod error;
pub(crate) mod extent;
mod lexer;
mod manifest;
mod runtime;
pub(crate) mod rustc;
mod spans;
mod token;

pub(crate) use self::attribute::{Attribute, Setting};
pub(crate) use self::cursor::Cursor;
pub(crate) use self::draw::Draw;
pub(crate) use self::error::{Error, Result};
pub(crate) use self::lexer::read;
pub(crate) use self::runtime::runtime_path;
pub(crate) use self::spans::{hidden, line, ours, same_hygiene, slot};
pub(crate) use self::token::{INVISIBLE, Kind, Place, Token, Tokens};
