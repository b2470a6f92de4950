//! Numbering values that have only `PartialEq` and `Debug`.
//!
//! Two values get one number when they print alike *and* are equal. So values with one number are
//! always the same, but values with two may be too: [`Values::same`] decides.

use std::any::type_name;
use std::collections::HashMap;
use std::fmt::{Debug, Write};
use std::hash::{BuildHasher, BuildHasherDefault, Hasher};

use super::budget::Budget;

pub(crate) type ValueId = usize;

/// The values seen so far, by number.
pub(crate) struct Values<B> {
    values: Vec<B>,
    /// The latest value whose text has a given hash.
    latest: QuickMap<u64, ValueId>,
    /// For each value, the one before it with the same hash.
    previous: Vec<Option<ValueId>>,
    text: String,
    is_plain: bool,
    has_negative_zero: bool,
}

impl<B: PartialEq + Debug> Values<B> {
    pub(crate) fn new() -> Self {
        Self {
            values: Vec::new(),
            latest: QuickMap::default(),
            previous: Vec::new(),
            text: String::new(),
            is_plain: is_plain(type_name::<B>()),
            has_negative_zero: false,
        }
    }

    /// Stores `value` unless it is there already, and gives its number.
    pub(crate) fn number(&mut self, value: B, budget: &Budget) -> ValueId {
        self.text.clear();
        write!(self.text, "{value:?}").expect("`Debug` does not fail");
        budget.spend(self.text.len() as u64 / 8);
        let hash = self.latest.hasher().hash_one(&self.text);
        let mut candidate = self.latest.get(&hash).copied();
        while let Some(id) = candidate {
            if same_value(&self.values[id], &value) {
                return id;
            }
            // A `Debug` that hides much makes these chains long.
            budget.spend(u64::from(id % 8 == 0));
            candidate = self.previous[id];
        }
        self.has_negative_zero |= self.is_plain && self.text.contains("-0.0");
        self.previous.push(self.latest.insert(hash, self.values.len()));
        self.values.push(value);
        self.values.len() - 1
    }

    pub(crate) fn get(&self, id: ValueId) -> &B {
        &self.values[id]
    }

    pub(crate) fn same(&self, a: ValueId, b: ValueId) -> bool {
        a == b || same_value(&self.values[a], &self.values[b])
    }

    /// Whether equal values are known to print alike, but for the sign of a zero.
    pub(crate) fn is_plain(&self) -> bool {
        self.is_plain
    }

    /// Whether values with different numbers are known to differ.
    /// Stores `value` unless it is there already, and gives its number.
    pub(crate) fn numbers_decide(&self) -> bool {
        self.is_plain && !self.has_negative_zero
    }
}

/// `==`, except that values which do not equal themselves, as NaN, are the same if they print alike.
#[expect(clippy::eq_op, reason = "this is the only test for NaN that any type allows")]
pub(crate) fn same_value<B: PartialEq + Debug>(a: &B, b: &B) -> bool {
    a == b || (a != a && b != b && format!("{a:?}") == format!("{b:?}"))
}

/// Whether a type is made only of standard types whose `Debug` and `==` agree.
///
/// Names of types may change between compilers. An unknown one costs speed and statistical power,
/// and never correctness.
#[inline]
fn is_plain(name: &str) -> bool {
    const PLAIN: &str = "bool char str f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize \
        alloc::boxed::Box alloc::string::String alloc::vec::Vec core::option::Option \
        core::result::Result alloc::collections::btree::map::BTreeMap \
        alloc::collections::btree::set::BTreeSet alloc::collections::vec_deque::VecDeque";
    name.split(|c| "&()[]<>,; ".contains(c)).all(|word| {
        word.bytes().all(|byte| byte.is_ascii_digit())
            || PLAIN.split(' ').any(|plain| plain == word)
    })
}

/// A map with a fast and weak hash, since no adversary chooses its keys.
pub(crate) type QuickMap<K, V> = HashMap<K, V, BuildHasherDefault<QuickHasher>>;

#[derive(Default)]
pub(crate) struct QuickHasher(u64);

impl Hasher for QuickHasher {
    #[inline]
    fn write(&mut self, mut bytes: &[u8]) {
        while let Some((word, rest)) = bytes.split_first_chunk() {
            self.write_u64(u64::from_le_bytes(*word));
            bytes = rest;
        }
        while let [byte, rest @ ..] = bytes {
            self.write_u64(*byte as u64);
            bytes = rest;
        }
    }

    #[inline]
    fn write_u64(&mut self, word: u64) {
        let product = (self.0 ^ word).wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        self.0 = product ^ (product >> 32);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
