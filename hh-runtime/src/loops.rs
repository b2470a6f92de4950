//! The commonest ends of iterator chains, as plain loops.
//!
//! `collect` and `extend` pass through a dozen generic functions, which are compiled again for each
//! closure. A loop is a tenth of that code, and every user waits for it to be built. These reserve
//! no room ahead, so the path that every case takes does not use them.

/// Each method does what the standard ones in its name do in a row.
pub(crate) trait Loops: IntoIterator + Sized {
    fn collect_vec(self) -> Vec<Self::Item> {
        let mut items = Vec::new();
        for item in self {
            items.push(item);
        }
        items
    }

    fn map_to_vec<T>(self, mut map: impl FnMut(Self::Item) -> T) -> Vec<T> {
        let mut mapped = Vec::new();
        for item in self {
            mapped.push(map(item));
        }
        mapped
    }

    fn filter_to_vec(self, mut keep: impl FnMut(&Self::Item) -> bool) -> Vec<Self::Item> {
        let mut kept = Vec::new();
        for item in self {
            if keep(&item) {
                kept.push(item);
            }
        }
        kept
    }

    fn filter_map_to_vec<T>(self, mut map: impl FnMut(Self::Item) -> Option<T>) -> Vec<T> {
        let mut kept = Vec::new();
        for item in self {
            if let Some(mapped) = map(item) {
                kept.push(mapped);
            }
        }
        kept
    }

    fn filter_count(self, mut counts: impl FnMut(&Self::Item) -> bool) -> usize {
        let mut count = 0;
        for item in self {
            count += counts(&item) as usize;
        }
        count
    }

    fn take_while_count(self, mut counts: impl FnMut(&Self::Item) -> bool) -> usize {
        let mut count = 0;
        for item in self {
            if !counts(&item) {
                break;
            }
            count += 1;
        }
        count
    }
}

impl<I: IntoIterator> Loops for I {}
