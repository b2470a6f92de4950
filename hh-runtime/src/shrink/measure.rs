//! What "smaller" means.
//!
//! Cases are ordered by their *bulk*, and then by the *ranks* of their choices, first choice first.
//! The order is well founded: ranks are, and a given bulk bounds the number of choices.

use std::cmp::Ordering;
use std::ops::Range;
use std::rc::Rc;

use crate::range::FloatDomain;
use crate::trace::{Kind, Place, Site, Trace};

/// The most steps through listed shrinks that count as progress, since they may go round in circles.
pub(super) const LONGEST_PATH: usize = 1 << 16;

/// The number of elements and recursive steps.
pub(super) fn bulk(case: &Trace) -> usize {
    // The outermost open scope of each place, with its end.
    let mut open: Vec<(Place, usize)> = Vec::new();
    let mut bulk = 0;
    for index in case.all() {
        match case.kind(index) {
            _ if case.nodes[index].is_frozen() => {}
            Kind::Element | Kind::Scope { is_recursive_call: true, .. } => bulk += 1,
            Kind::Scope { place, .. } => {
                while open.pop_if(|(_, end)| *end <= index).is_some() {}
                // Recursion to a fixed depth needs no `lazy`, but shows as a scope inside its like.
                if open.iter().any(|(outer, _)| *outer == place) {
                    bulk += 1;
                } else {
                    open.push((place, case.end(index)));
                }
            }
            _ => {}
        }
    }
    bulk
}

/// Compares the choices among some nodes of one case with those among some nodes of another.
pub(super) fn compare(
    a: &Trace,
    mut in_a: Range<usize>,
    b: &Trace,
    mut in_b: Range<usize>,
) -> Ordering {
    loop {
        let order = match (next_choice(a, &mut in_a), next_choice(b, &mut in_b)) {
            (None, None) => return Ordering::Equal,
            // Most choices are the same on both sides, and a float's rank is slow to work out.
            (
                Some(Kind::Number { value: a, domain: of_a }),
                Some(Kind::Number { value: b, domain: of_b }),
            ) if a == b && of_a.bounds.origin == of_b.bounds.origin => continue,
            (
                Some(Kind::Float { value: a, domain: of_a }),
                Some(Kind::Float { value: b, domain: of_b }),
            ) if a.to_bits() == b.to_bits() && of_a == of_b => continue,
            (a, b) => a.and_then(rank).cmp(&b.and_then(rank)),
        };
        if order.is_ne() {
            return order;
        }
    }
}

/// Takes nodes off the front of `nodes`, up to and including the first that has a rank.
fn next_choice<'t>(case: &'t Trace, nodes: &mut Range<usize>) -> Option<Kind<'t>> {
    while nodes.start < nodes.end {
        nodes.start += 1;
        if let choice @ Some(
            Kind::Number { .. } | Kind::List { .. } | Kind::Float { .. } | Kind::Path(_),
        ) = case.editable(nodes.start - 1)
        {
            return choice;
        }
    }
    None
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Number { distance: u128, is_below_origin: bool },
    Length(usize),
    Float(FloatRank),
    Path(PathRank),
}

fn rank(choice: Kind<'_>) -> Option<Rank> {
    match choice {
        Kind::Number { value, domain } => Some(Rank::Number {
            distance: value.abs_diff(domain.bounds.origin),
            is_below_origin: value < domain.bounds.origin,
        }),
        Kind::List { len, .. } => Some(Rank::Length(len)),
        Kind::Float { value, domain } => Some(Rank::Float(FloatRank::of(value, domain))),
        Kind::Path(path) => Some(Rank::Path(PathRank(Rc::clone(path)))),
        _ => None,
    }
}

/// Floats that are shorter to write come first, and then those nearer the origin.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum FloatRank {
    Origin,
    Finite { decimals: u32, digits_if_huge: u32, distance_bits: u64, is_below_origin: bool },
    Infinite { is_negative: bool },
    NotANumber,
}

impl FloatRank {
    fn of(value: f64, domain: &FloatDomain) -> Self {
        if value.to_bits() == domain.origin.to_bits() {
            Self::Origin
        } else if value.is_nan() {
            Self::NotANumber
        } else if value.is_infinite() {
            Self::Infinite { is_negative: value < 0.0 }
        } else {
            let decimal = Decimal::of(value, domain);
            Self::Finite {
                decimals: decimal.exponent.min(0).unsigned_abs(),
                digits_if_huge: if is_huge(value, domain) { decimal.digit_count() } else { 0 },
                distance_bits: (value / 2.0 - domain.origin / 2.0).abs().to_bits(),
                is_below_origin: value.total_cmp(&domain.origin).is_lt(),
            }
        }
    }
}

/// Whether the type is too coarse, at this magnitude, to hold every whole number.
pub(super) fn is_huge(value: f64, domain: &FloatDomain) -> bool {
    value.abs() >= if domain.is_f32 { 1e7 } else { 1e15 }
}

/// A finite float as it prints: `digits × 10^exponent`.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    pub(super) digits: i128,
    pub(super) exponent: i32,
}

impl Decimal {
    pub(super) fn of(value: f64, domain: &FloatDomain) -> Self {
        let text = if domain.is_f32 { format!("{:e}", value as f32) } else { format!("{value:e}") };
        let (mut digits, mut count, text) = (0, 0, text.as_bytes());
        let mut at = usize::from(text[0] == b'-');
        while text[at] != b'e' {
            if text[at] != b'.' {
                (digits, count) = (10 * digits + i128::from(text[at] - b'0'), count + 1);
            }
            at += 1;
        }
        let (is_small, mut power) = (text[at + 1] == b'-', 0);
        for &digit in &text[at + 1 + usize::from(is_small)..] {
            power = 10 * power + i32::from(digit - b'0');
        }
        // One digit stands before the point.
        let exponent = if is_small { -power } else { power } - (count - 1);
        Self { digits: if value < 0.0 { -digits } else { digits }, exponent }
    }

    pub(super) fn digit_count(self) -> u32 {
        self.digits.unsigned_abs().checked_ilog10().map_or(1, |log| log + 1)
    }

    pub(super) fn to_float(self) -> f64 {
        format!("{}e{}", self.digits, self.exponent).parse().expect("a decimal is a float")
    }
}

/// An earlier shrink comes before a later one, and any shrink before the value that listed it.
#[derive(PartialEq, Eq)]
struct PathRank(Rc<[usize]>);

impl Ord for PathRank {
    fn cmp(&self, other: &Self) -> Ordering {
        let shared = self.0.len().min(other.0.len()).min(LONGEST_PATH);
        let len = |path: &Self| path.0.len().min(LONGEST_PATH);
        self.0[..shared].cmp(&other.0[..shared]).then(len(other).cmp(&len(self)))
    }
}

impl PartialOrd for PathRank {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A hash of what was chosen, and not of where: runs with one fingerprint give one value.
pub(super) fn fingerprint(case: &Trace, nodes: Range<usize>) -> u64 {
    let mut state = Site::from_bits(0);
    let mut absorb = |word: u64| state = state.child(word).rekey();
    for node in nodes {
        match case.kind(node) {
            Kind::Number { value, .. } => {
                // A small number has nothing in its upper half but its sign.
                let upper = (value >> 64) as u64 ^ (value as i64 >> 63) as u64;
                absorb(value as u64 ^ Site::from_bits(upper).word());
            }
            Kind::Float { value, .. } => absorb(value.to_bits()),
            Kind::List { len, .. } => absorb(len as u64),
            Kind::Path(path) => {
                absorb(path.len() as u64);
                path.iter().for_each(|&step| absorb(step as u64));
            }
            Kind::Seed(key) => absorb(key.to_bits()),
            Kind::Size(size) => absorb(size.into()),
            Kind::Loop | Kind::Element | Kind::Scope { .. } | Kind::Attempt(_) => {}
        }
    }
    state.to_bits()
}

/// Whether this is a number, branch or length that has a simpler one.
pub(super) fn is_above_simplest(kind: Kind<'_>) -> bool {
    match kind {
        Kind::Number { value, domain } => value != domain.bounds.origin,
        Kind::Float { value, domain } => value.to_bits() != domain.origin.to_bits(),
        Kind::List { len, min, .. } => len != min,
        _ => false,
    }
}

/// Whether moving these nodes would move a value that is to stay as it was drawn.
pub(super) fn holds_frozen_draws(case: &Trace, mut nodes: Range<usize>) -> bool {
    nodes.any(|node| case.nodes[node].is_frozen() && !matches!(case.kind(node), Kind::Size(_)))
}
