//! Twelve bugs that need a repeated key, a run or a skew. The benchmarks run them too.

use hh_runtime::Arbitrary;

/// An operation on a keyed store.
#[derive(Arbitrary, Clone, Debug, PartialEq)]
pub enum Op<K> {
    Put(K),
    Take(K),
    Look(K),
}

/// A bug, as the inputs on which it shows.
pub trait StructuredBug: 'static {
    type Input;

    const INPUT: &str;
    const FAILS_ON: &str;
    /// The `max_size` that hh needs for it.
    const MAX_SIZE: u32;

    fn fails(input: &Self::Input) -> bool;
}

macro_rules! bugs {
    ($($name:ident: $input:ty, $max_size:literal, $fails_on:literal, $fails:expr;)+) => {$(
        pub struct $name;

        impl StructuredBug for $name {
            type Input = $input;

            const INPUT: &str = stringify!($input);
            const FAILS_ON: &str = $fails_on;
            const MAX_SIZE: u32 = $max_size;

            fn fails(input: &$input) -> bool {
                let fails: fn(&$input) -> bool = $fails;
                fails(input)
            }
        }
    )+};
}

bugs! {
    EqualStrings: (String, String), 99, "Equal, of 3 characters or more",
        |(a, b)| a == b && a.chars().count() >= 3;
    Prefix: (String, String), 99, "One a proper prefix of the other, of 3 or more",
        |(a, b)| is_proper_prefix(a, b) || is_proper_prefix(b, a);
    EqualNumbers: (u64, u64), 99, "Equal and ordinary", |&(a, b)| a == b && is_ordinary(a);
    Neighbours: (u64, u64), 99, "1 apart and ordinary", |&(a, b)| a.abs_diff(b) == 1 && is_ordinary(a);
    EqualLists: (Vec<i64>, Vec<i64>), 99, "Equal, of 4 or more", |(a, b)| a == b && a.len() >= 4;
    ReusedKey: Vec<Op<String>>, 99, "One key of 2 or more characters put, taken, then looked up",
        |ops| has_reused_key(ops);
    ManyPuts: Vec<Op<u64>>, 99, "30 puts with no take between",
        |ops| ops.split(|op| matches!(op, Op::Take(_))).any(|run| puts(run) >= 30);
    Ascending: Vec<i64>, 99, "Strictly ascending, of 12 or more",
        |list| list.len() >= 12 && list.is_sorted_by(|a, b| a < b);
    LineEnd: String, 99, "Holds `\"\\r\\n\"`", |text| text.contains("\r\n");
    NotFinite: String, 99, "Parses as a float that is not finite",
        |text| text.parse::<f64>().is_ok_and(|number| !number.is_finite());
    LongAscii: String, 99, "40 or more characters, all ASCII", |text| text.len() >= 40 && text.is_ascii();
    LongList: Vec<u8>, 1_000, "Over 256 long", |bytes| bytes.len() > 256;
}

/// Gives an array of `function::<Bug>()` for each bug.
macro_rules! each_structured_bug {
    ($function:ident) => {
        each_structured_bug!($function: EqualStrings Prefix EqualNumbers Neighbours EqualLists
            ReusedKey ManyPuts Ascending LineEnd NotFinite LongAscii LongList)
    };
    ($function:ident: $($bug:ident)+) => { [$($function::<$crate::structured::$bug>()),+] };
}
pub(crate) use each_structured_bug;

/// Whether a number is far from both bounds and from every power of two.
pub fn is_ordinary(number: u64) -> bool {
    (0..64)
        .map(|exponent| 1 << exponent)
        .chain([u64::MAX])
        .all(|edge| number.abs_diff(edge) > 1_000)
}

fn is_proper_prefix(short: &str, long: &str) -> bool {
    short.chars().count() >= 3 && short != long && long.starts_with(short)
}

fn puts(ops: &[Op<u64>]) -> usize {
    ops.iter().filter(|op| matches!(op, Op::Put(_))).count()
}

fn has_reused_key(ops: &[Op<String>]) -> bool {
    ops.iter().enumerate().any(|(index, op)| {
        let Op::Put(key) = op else { return false };
        let mut later = ops[index..].iter();
        key.chars().count() >= 2
            && later.any(|op| matches!(op, Op::Take(taken) if taken == key))
            && later.any(|op| matches!(op, Op::Look(sought) if sought == key))
    })
}
