//! The patterns that this thread has compiled.
//!
//! A recursive generator is built again at every level, and that of an `Arbitrary` type at every
//! draw. Compiling a pattern each time would cost several times as much as drawing from it.

use std::cell::RefCell;
use std::sync::Arc;

use super::compile::{Haystack, compile};
use super::error::PatternError;
use super::piece::Piece;

/// How many patterns are kept. It bounds the memory for a program that makes them up as it goes.
const CAPACITY: usize = 256;

struct CompiledPattern {
    pattern: String,
    haystack: Haystack,
    root: Arc<Piece>,
}

thread_local! {
    static COMPILED: RefCell<Vec<CompiledPattern>> = const { RefCell::new(Vec::new()) };
}

/// [`compile`], unless this thread has done so before.
pub(super) fn compile_once(pattern: &str, haystack: Haystack) -> Result<Arc<Piece>, PatternError> {
    let find_or_add = |compiled: &RefCell<Vec<CompiledPattern>>| {
        let compiled = &mut *compiled.borrow_mut();
        let mut unseen = &compiled[..];
        while let [known, rest @ ..] = unseen {
            if known.pattern == pattern && known.haystack == haystack {
                return Ok(Arc::clone(&known.root));
            }
            unseen = rest;
        }
        let root = Arc::new(compile(pattern, haystack)?);
        if compiled.len() == CAPACITY {
            compiled.clear();
        }
        compiled.push(CompiledPattern { pattern: pattern.into(), haystack, root: root.clone() });
        Ok(root)
    };
    // The list is gone if the thread is ending.
    COMPILED.try_with(find_or_add).unwrap_or_else(|_| compile(pattern, haystack).map(Arc::new))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_is_compiled_once_for_text_and_once_for_bytes() {
        let root = |haystack| compile_once("a+", haystack).ok().unwrap();
        assert!(Arc::ptr_eq(&root(Haystack::Text), &root(Haystack::Text)));
        assert!(!Arc::ptr_eq(&root(Haystack::Text), &root(Haystack::Bytes)));
    }

    #[test]
    fn the_list_is_bounded() {
        for count in 0..2 * CAPACITY {
            assert!(compile_once(&format!("a{{{count}}}"), Haystack::Text).is_ok());
            assert!(COMPILED.with_borrow(Vec::len) <= CAPACITY);
        }
    }
}
