//! Counterexamples that stay large, at any size. The benchmarks time them.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::time::{Duration, Instant};

use hh_runtime::gens::{btree_map, btree_set, int, lazy, lower, string, unicode, vec};
use hh_runtime::prelude::*;

/// What it took to get from the first failure to the report.
#[derive(Debug)]
pub struct Cost {
    pub is_minimal: bool,
    pub calls: u64,
    /// How many values the generator made.
    pub values: u64,
    #[allow(dead_code, reason = "only the benchmarks read it")]
    pub time: Duration,
}

/// A set of at least `size` members, on which the property always fails.
pub fn set_with_a_floor(config: Config, size: usize) -> Cost {
    let sets = btree_set(int()).with((size..=2 * size, 0..=16 * size));
    shrink(config, sets, |_| true, |set| set.iter().copied().eq(0..size))
}

/// Lines of 100 characters, `size` in all, on which the property always fails.
pub fn fixed_lines(config: Config, size: usize) -> Cost {
    shrink(config, lines(size), |_| true, |lines| lines.concat() == "a".repeat(size))
}

/// The same lines, which fail if 50 of their characters are not ASCII.
pub fn fixed_lines_beyond_ascii(config: Config, size: usize) -> Cost {
    let fails =
        |lines: &Vec<String>| lines.concat().chars().filter(|c| !c.is_ascii()).count() >= 50;
    let smallest = "a".repeat(size - 50) + &"\u{80}".repeat(50);
    shrink(config, lines(size), fails, |lines| lines.concat() == smallest)
}

/// A map that fails at `size` integer keys.
pub fn map_of_integers(config: Config, size: usize) -> Cost {
    let maps = btree_map(any::<(u32, u32)>()).with(0..=5 * size);
    let smallest: BTreeMap<u32, u32> = (0..size as u32).map(|key| (key, 0)).collect();
    shrink(config, maps, |map| map.len() >= size, |map| *map == smallest)
}

/// A map that fails at `size` keys of text.
pub fn map_of_words(config: Config, size: usize) -> Cost {
    let maps = btree_map((string(lower()).with(1..=12), any::<u32>())).with(0..=5 * size);
    let shorter_words = [0, 26, 26 + 26 * 26, 26 + 26 * 26 + 26 * 26 * 26];
    let fewest_letters: usize = shorter_words.iter().map(|&count| size.saturating_sub(count)).sum();
    shrink(
        config,
        maps,
        |map| map.len() >= size,
        |map| {
            map.keys().map(String::len).sum::<usize>() == fewest_letters
                && map.values().all(|&n| n == 0)
        },
    )
}

/// A map from any text to any text that fails at `size` keys.
pub fn map_of_texts(config: Config, size: usize) -> Cost {
    let maps = btree_map(any::<(String, String)>()).with(0..=5 * size);
    let is_least = |(key, value): (&String, &String)| {
        value.is_empty() && key.chars().count() <= 1 && key.chars().all(|c| (c as usize) < size)
    };
    shrink(
        config,
        maps,
        |map| map.len() >= size,
        |map| map.len() == size && map.iter().all(is_least),
    )
}

/// A text of any characters that fails at `size` bytes, which is a multiple of four.
pub fn text_of_many_bytes(config: Config, size: usize) -> Cost {
    let texts = string(any::<char>()).with(0..=size);
    shrink(config, texts, |text| text.len() >= size, |text| *text == "\u{10000}".repeat(size / 4))
}

/// Lines of up to 100 characters that fail at `size` bytes in all, which is a multiple of 400.
pub fn lines_of_many_bytes(config: Config, size: usize) -> Cost {
    let lines = vec(string(any::<char>())).with((0..=size / 50, 0..=100));
    let smallest = vec!["\u{10000}".repeat(100); size / 400];
    shrink(config, lines, |lines| lines.concat().len() >= size, |lines| *lines == smallest)
}

/// An expression that fails at `size` nodes.
pub fn expression(config: Config, size: usize) -> Cost {
    let depth = size.ilog2() + 5;
    shrink(
        config,
        expressions().with(depth),
        |e| e.nodes() >= size,
        |e| e.nodes() == size && e.is_plain(),
    )
}

/// `size` bytes in an array, of which one must be large.
pub fn fixed_bytes(config: Config, size: usize) -> Cost {
    let fails = |bytes: &Vec<u8>| bytes[size / 3] >= 100;
    let sum = |bytes: &Vec<u8>| bytes.iter().map(|&byte| usize::from(byte)).sum::<usize>();
    shrink(config, gens::bytes().with(size), fails, |bytes| sum(bytes) == 100)
}

fn lines(characters: usize) -> impl Gen<Output = Vec<String>> {
    vec(string(unicode()).with(100)).with(characters / 100)
}

#[derive(Debug)]
enum Expression {
    Number(i32),
    Negation(Box<Self>),
    Sum(Box<Self>, Box<Self>),
    Product(Box<Self>, Box<Self>),
}

impl Expression {
    fn nodes(&self) -> usize {
        match self {
            Self::Number(_) => 1,
            Self::Negation(a) => 1 + a.nodes(),
            Self::Sum(a, b) | Self::Product(a, b) => 1 + a.nodes() + b.nodes(),
        }
    }

    /// Whether it has no product, and no number but zero.
    fn is_plain(&self) -> bool {
        match self {
            Self::Number(n) => *n == 0,
            Self::Negation(a) => a.is_plain(),
            Self::Sum(a, b) => a.is_plain() && b.is_plain(),
            Self::Product(..) => false,
        }
    }
}

fn expressions() -> impl Gen<u32, Output = Expression> {
    gen_proc!(proc depth -> choose {
        1 => any().map(Expression::Number) -< (),
        u32::from(depth > 0) => lazy(expressions).map(|a| Expression::Negation(Box::new(a))) -< depth - 1,
        3 * u32::from(depth > 0) => do {
            (a, b) <- (lazy(expressions), lazy(expressions)) -< depth - 1;
            return Expression::Sum(Box::new(a), Box::new(b))
        },
        3 * u32::from(depth > 0) => do {
            (a, b) <- (lazy(expressions), lazy(expressions)) -< depth - 1;
            return Expression::Product(Box::new(a), Box::new(b))
        },
    })
}

fn shrink<T: Debug>(
    config: Config,
    generator: impl Gen<Output = T>,
    fails: impl Fn(&T) -> bool,
    is_minimal: impl Fn(&T) -> bool,
) -> Cost {
    let (values, mut first_failure) = (Cell::new(0), None);
    let counted = generator.map(|value| {
        values.set(values.get() + 1);
        value
    });
    let report = config.run(counted, |value| {
        let fails = fails(&value);
        if fails {
            first_failure.get_or_insert_with(|| (Instant::now(), values.get()));
        }
        !fails
    });
    let (started, values_before) = first_failure.expect("the property fails");
    Cost {
        time: started.elapsed(),
        is_minimal: is_minimal(report.counterexample().expect("the failure is reported")),
        calls: report.shrink_calls(),
        values: values.get() - values_before,
    }
}
