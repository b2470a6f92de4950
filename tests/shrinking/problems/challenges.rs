//! The 13 problems of the shrinking challenge, <https://github.com/jlink/shrinking-challenge>.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::{Problem, Verdict};

/// Every list is its own reverse.
pub const REVERSE: Problem<Vec<i32>> = Problem {
    name: "reverse",
    verdict: |xs| Verdict::fails_if(xs.iter().zip(xs.iter().rev()).any(|(a, b)| a != b)),
    is_minimal: |xs| xs.len() == 2 && total_magnitude(xs) == 1,
};

/// Five lists whose wrapping sums are each below 256 have a wrapping sum below 5 × 256.
pub const BOUND5: Problem<[Vec<i16>; 5]> = Problem {
    name: "bound5",
    verdict: |lists| match lists.iter().all(|list| wrapping_sum(list) < 256) {
        true => Verdict::fails_if(wrapping_sum(&lists.concat()) >= 5 * 256),
        false => Verdict::Discards,
    },
    is_minimal: |lists| lists.concat().len() == 2 && total_magnitude(&lists.concat()) == 32_769,
};

/// The lists hold no more than four different numbers between them.
pub const LARGE_UNION_LIST: Problem<Vec<Vec<i32>>> = Problem {
    name: "large_union_list",
    verdict: |lists| Verdict::fails_if(BTreeSet::from_iter(lists.iter().flatten()).len() > 4),
    is_minimal: |lists| matches!(&lists[..], [xs] if xs.len() == 5 && is_tight_round_zero(xs)),
};

/// An expression in which no divisor is the literal 0 never divides by zero.
pub const CALCULATOR: Problem<Expr> = Problem {
    name: "calculator",
    verdict: |expr| match expr.has_literal_zero_divisor() {
        true => Verdict::Discards,
        false => Verdict::fails_if(expr.value().is_none()),
    },
    is_minimal: |expr| {
        let Expr::Div(dividend, divisor) = expr else { return false };
        **dividend == Expr::Int(0)
            && match &**divisor {
                Expr::Add(a, b) => (&**a, &**b) == (&Expr::Int(0), &Expr::Int(0)),
                Expr::Div(a, b) => matches!((&**a, &**b), (Expr::Int(0), Expr::Int(1 | -1))),
                Expr::Int(_) => false,
            }
    },
};

/// A list whose length, in `1..=100`, is drawn first, of numbers in `0..=1000`, stays below 900.
pub const LENGTHLIST: Problem<Vec<i32>> = Problem {
    name: "lengthlist",
    verdict: |xs| Verdict::fails_if(xs.iter().max() >= Some(&900)),
    is_minimal: |xs| xs[..] == [900],
};

/// Two positive numbers, the first at least 10, are never equal.
pub const DIFFERENCE1: Problem<(i32, i32)> = Problem {
    name: "difference1",
    verdict: |&pair| difference(pair, 0..=0),
    is_minimal: |&pair| pair == (10, 10),
};

/// They are never 1 to 4 apart.
pub const DIFFERENCE2: Problem<(i32, i32)> = Problem {
    name: "difference2",
    verdict: |&pair| difference(pair, 1..=4),
    is_minimal: |&pair| pair == (10, 6),
};

/// They are never 1 apart.
pub const DIFFERENCE3: Problem<(i32, i32)> = Problem {
    name: "difference3",
    verdict: |&pair| difference(pair, 1..=1),
    is_minimal: |&pair| pair == (10, 9),
};

/// A faulty way to empty a heap, which merges only once, gives the keys in order.
pub const BINHEAP: Problem<Heap> = Problem {
    name: "binheap",
    verdict: |heap| {
        let Heap::Node(root, left, right) = heap else { return Verdict::Passes };
        let mut keys = vec![*root];
        Heap::merged(left, right).append_keys(&mut keys);
        Verdict::fails_if(!keys.is_sorted())
    },
    is_minimal: |heap| {
        let mut keys = Vec::new();
        heap.append_keys(&mut keys);
        keys.len() == 4 && total_magnitude(&keys) == 1
    },
};

/// In a list of its own indices, each in `0..=10`, no two elements point at each other.
pub const COUPLING: Problem<Vec<usize>> = Problem {
    name: "coupling",
    verdict: |xs| match xs.iter().all(|&target| target < xs.len()) {
        true => Verdict::fails_if((0..xs.len()).any(|at| xs[at] != at && xs[xs[at]] == at)),
        false => Verdict::Discards,
    },
    is_minimal: |xs| xs[..] == [1, 0],
};

/// The element at an index in `0..=10` is gone once its first occurrence has been removed.
pub const DELETION: Problem<(Vec<i32>, usize)> = Problem {
    name: "deletion",
    verdict: |(xs, at)| {
        let Some(removed) = xs.get(*at) else { return Verdict::Discards };
        Verdict::fails_if(xs.iter().filter(|x| *x == removed).nth(1).is_some())
    },
    is_minimal: |(xs, _)| xs[..] == [0, 0],
};

/// A list holds no more than two different numbers.
pub const DISTINCT: Problem<Vec<i32>> = Problem {
    name: "distinct",
    verdict: |xs| Verdict::fails_if(BTreeSet::from_iter(xs).len() > 2),
    is_minimal: |xs| xs.len() == 3 && is_tight_round_zero(xs),
};

/// The lists have no more than ten elements between them.
pub const NESTEDLISTS: Problem<Vec<Vec<()>>> = Problem {
    name: "nestedlists",
    verdict: |lists| Verdict::fails_if(lists.concat().len() > 10),
    is_minimal: |lists| matches!(&lists[..], [only] if only.len() == 11),
};

/// The most operators, or heap nodes, on a path from the root.
pub const DEPTH: u32 = 5;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expr {
    Int(i32),
    Add(Box<Expr>, Box<Expr>),
    Div(Box<Expr>, Box<Expr>),
}

impl Expr {
    fn has_literal_zero_divisor(&self) -> bool {
        let (Self::Add(a, b) | Self::Div(a, b)) = self else { return false };
        (matches!(self, Self::Div(..)) && **b == Self::Int(0))
            || [a, b].iter().any(|operand| operand.has_literal_zero_divisor())
    }

    /// Arithmetic wraps, so only a zero divisor gives `None`.
    fn value(&self) -> Option<i32> {
        Some(match self {
            Self::Int(n) => *n,
            Self::Add(a, b) => i32::wrapping_add(a.value()?, b.value()?),
            Self::Div(a, b) => match (a.value()?, b.value()?) {
                (_, 0) => return None,
                (a, b) => a.wrapping_div(b),
            },
        })
    }
}

/// A skew heap. A key is drawn from its parent's up, and a subtree is empty one time in four.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Heap {
    Empty,
    Node(i32, Box<Heap>, Box<Heap>),
}

impl Heap {
    fn merged(first: &Self, second: &Self) -> Self {
        match (first, second) {
            (Self::Node(a, ..), Self::Node(b, ..)) if b < a => Self::merged(second, first),
            (Self::Node(key, left, right), Self::Node(..)) => {
                Self::Node(*key, Box::new(Self::merged(right, second)), left.clone())
            }
            (Self::Empty, only) | (only, Self::Empty) => only.clone(),
        }
    }

    /// A node's own key, then its right subtree's, then its left's.
    fn append_keys(&self, keys: &mut Vec<i32>) {
        if let Self::Node(key, left, right) = self {
            keys.push(*key);
            right.append_keys(keys);
            left.append_keys(keys);
        }
    }
}

pub fn wrapping_sum(xs: &[i16]) -> i16 {
    xs.iter().map(|&x| i64::from(x)).sum::<i64>() as i16
}

fn total_magnitude<T: Copy + Into<i64>>(xs: &[T]) -> u64 {
    xs.iter().map(|&x| x.into().unsigned_abs()).sum()
}

/// Whether numbers that all differ leave no gaps, and include zero.
fn is_tight_round_zero(xs: &[i32]) -> bool {
    let (least, greatest) = xs.iter().fold((0, 0), |(lo, hi), &x| (x.min(lo), x.max(hi)));
    greatest.abs_diff(least) as usize + 1 == xs.len()
}

fn difference((a, b): (i32, i32), forbidden: RangeInclusive<u32>) -> Verdict {
    match a.min(b) >= 1 {
        true => Verdict::fails_if(a >= 10 && forbidden.contains(&a.abs_diff(b))),
        false => Verdict::Discards,
    }
}
