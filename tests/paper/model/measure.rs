//! Samples, and the push-forward of the uniform distribution on them.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::fmt::{self, Debug};
use std::ops::{Add, Mul, Sub};

/// A fraction in lowest terms.
#[derive(Clone, Copy, PartialEq)]
pub struct Ratio(pub u128, pub u128);

pub const ZERO: Ratio = Ratio(0, 1);
pub const HALF: Ratio = Ratio(1, 2);
pub const ONE: Ratio = Ratio(1, 1);

impl Ratio {
    fn reduced(numerator: u128, denominator: u128) -> Ratio {
        let (mut a, mut b) = (numerator, denominator);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        Ratio(numerator / a, denominator / a)
    }

    fn at_most(self, other: Ratio) -> bool {
        self.0 * other.1 <= other.0 * self.1
    }
}

impl Add for Ratio {
    type Output = Ratio;
    fn add(self, other: Ratio) -> Ratio {
        Ratio::reduced(self.0 * other.1 + other.0 * self.1, self.1 * other.1)
    }
}

impl Sub for Ratio {
    type Output = Ratio;
    fn sub(self, other: Ratio) -> Ratio {
        Ratio::reduced(self.0 * other.1 - other.0 * self.1, self.1 * other.1)
    }
}

impl Mul for Ratio {
    type Output = Ratio;
    fn mul(self, other: Ratio) -> Ratio {
        Ratio::reduced(self.0 * other.0, self.1 * other.1)
    }
}

impl Debug for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.1 == 1 { write!(f, "{}", self.0) } else { write!(f, "{}/{}", self.0, self.1) }
    }
}

/// The text of each possible outcome, with its probability.
pub type Table = BTreeMap<String, Ratio>;

pub fn tabulate<T: Debug>(outcomes: impl IntoIterator<Item = (Ratio, T)>) -> Table {
    let mut table = Table::new();
    for (p, outcome) in outcomes.into_iter().filter(|(p, _)| *p != ZERO) {
        let total = table.entry(format!("{outcome:?}")).or_insert(ZERO);
        *total = *total + p;
    }
    table
}

/// A sample, known only as far as the intervals in which its projections lie.
///
/// The paper leaves open how `σ` is related to `πₗ σ` and `πᵣ σ`. Here all three are independent.
#[derive(Clone, Copy)]
pub struct Sample<'a> {
    /// The projections taken so far, as binary digits after a leading one.
    path: u128,
    known: &'a BTreeMap<u128, (Ratio, Ratio)>,
    undecided: &'a Cell<Option<(u128, Ratio)>>,
}

impl Sample<'_> {
    pub fn left(self) -> Self {
        Sample { path: self.path.checked_mul(2).expect("under 128 projections"), ..self }
    }

    pub fn right(self) -> Self {
        Sample { path: self.left().path + 1, ..self }
    }

    /// `σ < p`. If the intervals do not tell, the answer is void and `push_forward` asks again.
    pub fn is_below(self, p: Ratio) -> bool {
        let (low, high) = self.known.get(&self.path).copied().unwrap_or((ZERO, ONE));
        if !high.at_most(p) && !p.at_most(low) && self.undecided.get().is_none() {
            self.undecided.set(Some((self.path, p)));
        }
        high.at_most(p)
    }
}

/// `map f λ`: halves the sample space until `f` is constant on every piece.
pub fn push_forward<T: Debug>(f: impl Fn(Sample<'_>) -> T) -> Table {
    let (mut pieces, mut outcomes) = (vec![BTreeMap::new()], Vec::new());
    while let Some(known) = pieces.pop() {
        let undecided = Cell::new(None);
        let outcome = f(Sample { path: 1, known: &known, undecided: &undecided });
        let Some((path, p)) = undecided.get() else {
            outcomes.push((known.values().fold(ONE, |v, &(low, high)| v * (high - low)), outcome));
            continue;
        };
        let (low, high) = known.get(&path).copied().unwrap_or((ZERO, ONE));
        for interval in [(low, p), (p, high)] {
            pieces.push(known.clone().into_iter().chain([(path, interval)]).collect());
        }
    }
    tabulate(outcomes)
}
