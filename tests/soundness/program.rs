//! Random programs from a small number to a small number, which use every kind of choice.

/// Every input and output is below this.
pub const VALUES: u8 = 7;

/// A seeded source of small numbers: a linear congruential generator.
pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15))
    }

    pub fn below(&mut self, end: u8) -> u8 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (((self.0 >> 32) * u64::from(end)) >> 32) as u8
    }
}

/// What a program does, with its parts where it has any.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    /// Adds to the input.
    Add(u8),
    /// A number in `lo..=hi`. If it `widens`, an odd input adds one to `hi`.
    Int {
        lo: u8,
        hi: u8,
        origin: u8,
        widens: bool,
    },
    /// A number in a range that grows with the size.
    Sized,
    /// An `edgy` number in `0..=4`, which is the narrowest range that is drawn unevenly.
    Edgy,
    /// A flip with this many chances in four.
    Flip(u8),
    /// The input, with this many listed shrinks.
    ShrinkTo(u8),
    /// Discards an odd input.
    Guard,

    Prune,
    /// Rejects one value.
    Filter(u8),
    /// `.shrink` to the value less this.
    Shrink(u8),
    Subterm,
    /// A list of `least..=2` elements.
    List {
        least: u8,
    },
    /// A set of `least..=2` elements.
    Set {
        least: u8,
    },
    /// A `for` loop of two steps. If it `branches`, it does so on its counter.
    For {
        branches: bool,
    },
    /// A `repeat` whose elements get the result of the one before.
    Repeat {
        branches: bool,
    },

    /// The first part, and then the second on its result.
    Then,
    /// Both parts on the input, in the order written unless `swapped`.
    Both {
        swapped: bool,
    },
    /// The first part on an even input, and the second on an odd one.
    If,
    Choice,
    Weighted([u8; 2]),
    Or,
}

#[derive(Clone, Debug)]
pub struct Program {
    pub operation: Operation,
    pub parts: Vec<Program>,
}

impl Program {
    pub fn random(dice: &mut Dice) -> Self {
        Self::of_size(dice, 5)
    }

    /// A program of at most `size` operations.
    fn of_size(dice: &mut Dice, size: u8) -> Self {
        use Operation::*;
        let (n, is_set) = (dice.below(3), dice.below(2) == 0);
        let (operation, sizes) = match if size < 3 { dice.below(size) } else { 1 + dice.below(2) } {
            0 => {
                let hi = n + dice.below(3);
                let int = Int { lo: n, hi, origin: if is_set { n } else { hi }, widens: n == 0 };
                let leaves = [int, int, int, int, Add(n), Sized, Edgy, Flip(n + 1), Flip(2 * n)];
                let leaves = [&leaves[..], &[ShrinkTo(n), Guard]].concat();
                (leaves[usize::from(dice.below(11))], vec![])
            }
            1 => {
                let (least, branches) = (n, false);
                let wrappers = [Prune, Filter(n), Shrink(n + 2), Subterm, List { least }];
                let loops = [Set { least: n % 2 * 2 }, For { branches }, Repeat { branches }];
                ([&wrappers[..], &loops].concat()[usize::from(dice.below(8))], vec![size - 1])
            }
            _ => {
                let pairs = [Then, Then, Both { swapped: false }, If, Choice, Weighted([n, 2]), Or];
                let first = 1 + dice.below(size - 2);
                (pairs[usize::from(dice.below(7))], vec![first, size - 1 - first])
            }
        };
        let mut parts: Vec<_> = sizes.into_iter().map(|size| Self::of_size(dice, size)).collect();
        // A set of two needs two values to draw from.
        if let Set { least: 2 } = operation {
            let operation = Int { lo: 0, hi: 1 + n, origin: 0, widens: is_set };
            parts = vec![Self { operation, parts: vec![] }];
        }
        Self { operation, parts }
    }
}
