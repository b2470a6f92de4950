//! Phrases that verdicts share.

/// Names `sizes`, which are sorted and have no repeats.
#[inline]
pub(crate) fn list_sizes(sizes: &[u32]) -> String {
    match *sizes {
        [size] => format!("size {size}"),
        [first, _, .., last] if (last - first) as usize == sizes.len() - 1 => {
            format!("sizes {first} to {last}")
        }
        _ => format!("sizes {}", sizes.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")),
    }
}

/// The start of a text that is too long to read.
#[inline]
pub(crate) fn abridged(text: &str) -> String {
    match text.char_indices().nth(400) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
