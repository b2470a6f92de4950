//! Grammars of text, as static data, and writing what one stands for.

use crate::seed::{Fraction, Site};

/// A part of a grammar. [`rules!`] has a notation for each kind.
pub(super) enum Production {
    Literal(&'static str),
    /// A character from the first to the last, with no surrogate between them.
    Between(char, char),
    OneOf(&'static [Production]),
    Sequence(&'static [Production]),
    /// From once to this many times.
    Repeated(&'static Production, u8),
    Rule(&'static Production),
}

/// Defines a static [`Production`] for each `NAME = part;`.
///
/// | Production | Stands for |
/// |---|---|
/// | `"text"` | That text |
/// | `('a'..='z')` | One of those characters |
/// | `{a b c}` | One of the parts. One that is listed twice is twice as likely |
/// | `[a b c]` | Each of the parts in turn |
/// | `(a * 4)` | The part, from once to four times |
/// | `NAME` | Another rule |
macro_rules! rules {
    ($($(#[$doc:meta])* $name:ident = $part:tt;)+) => {$(
        $(#[$doc])*
        pub(super) static $name: Production = rules!(@ $part);
    )+};
    (@ $text:literal) => { Production::Literal($text) };
    (@ $rule:ident) => { Production::Rule(&$rule) };
    (@ ($first:literal..=$last:literal)) => { Production::Between($first, $last) };
    (@ ($part:tt * $most:literal)) => { Production::Repeated(&rules!(@ $part), $most) };
    (@ {$($part:tt)+}) => { Production::OneOf(&[$(rules!(@ $part)),+]) };
    (@ [$($part:tt)+]) => { Production::Sequence(&[$(rules!(@ $part)),+]) };
}
pub(super) use rules;

/// How many characters or bytes a [`Draft`] holds.
pub(super) const DRAFT_LEN: usize = 128;

/// Text being written, on the stack. What does not fit is dropped.
pub(super) struct Draft {
    /// Code points, or the bytes of their UTF-8.
    pub(super) units: [u32; DRAFT_LEN],
    pub(super) len: usize,
    pub(super) is_utf8: bool,
    /// Its siblings give the randomness of the parts to come.
    pub(super) site: Site,
}

impl Draft {
    #[inline(always)]
    pub(super) const fn next_sample(&mut self) -> Fraction {
        self.site = self.site.next_sibling();
        Fraction::of(self.site)
    }

    /// Writes something that `part` stands for. `sample` makes its outermost choices.
    ///
    /// Every recursive rule writes a character before it recurses, so a full draft ends them all.
    pub(super) fn write(&mut self, mut part: &Production, mut sample: Fraction) {
        while self.len < DRAFT_LEN {
            match *part {
                Production::Rule(rule) => part = rule,
                Production::OneOf(parts) => {
                    part = &parts[sample.below(parts.len() as u64) as usize]
                }
                Production::Between(first, last) => return self.push(between(first, last, sample)),
                Production::Literal(text) => {
                    for character in text.chars() {
                        self.push(character);
                    }
                    return;
                }
                Production::Sequence(mut parts) => {
                    while let [first, rest @ ..] = parts {
                        let sample = self.next_sample();
                        self.write(first, sample);
                        parts = rest;
                    }
                    return;
                }
                Production::Repeated(repeated, most) => {
                    for _ in 0..1 + sample.below(most as u64) {
                        let sample = self.next_sample();
                        self.write(repeated, sample);
                    }
                    return;
                }
            }
        }
    }

    /// Writes `number` with as many digits as `count` has, so that such texts sort as their numbers.
    pub(super) fn write_serial(&mut self, (number, count): (u64, u64)) {
        for place in (0..=count.ilog10()).rev() {
            self.push_unit(u32::from(b'0') + (number / 10_u64.pow(place) % 10) as u32);
        }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, character: char) {
        if self.is_utf8 && character as u32 > 0x7F {
            for &byte in character.encode_utf8(&mut [0; 4]).as_bytes() {
                self.push_unit(byte as u32);
            }
        } else {
            self.push_unit(character as u32);
        }
    }

    #[inline(always)]
    pub(super) const fn push_unit(&mut self, unit: u32) {
        if self.len < DRAFT_LEN {
            self.units[self.len] = unit;
            self.len += 1;
        }
    }
}

#[inline(always)]
const fn between(first: char, last: char, sample: Fraction) -> char {
    match char::from_u32(first as u32 + sample.up_to(last as u64 - first as u64) as u32) {
        Some(character) => character,
        None => first,
    }
}

impl Production {
    /// A character that the part may write, or a space for an empty literal.
    pub(super) fn any_char(&self, mut sample: Fraction) -> char {
        let mut part = self;
        // A recursive rule could be followed for ever.
        for _ in 0..DRAFT_LEN {
            match *part {
                Self::Rule(inner) | Self::Repeated(inner, _) => part = inner,
                Self::OneOf(parts) | Self::Sequence(parts) => {
                    part = &parts[sample.below(parts.len() as u64) as usize];
                }
                Self::Literal(text) => {
                    let index = sample.below(text.chars().count() as u64);
                    return text.chars().nth(index as usize).unwrap_or(' ');
                }
                Self::Between(first, last) => return between(first, last, sample),
            }
        }
        ' '
    }
}
