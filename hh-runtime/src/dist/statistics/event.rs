//! The events whose frequencies sampling compares.
//!
//! Each must hold alike of equal outcomes, or equivalent generators could be told apart.

use std::fmt::Debug;

use crate::dist::trees::{Forest, JointOutcome, TreeOrDiscard, ValueId};

/// Something that holds of some outcomes. Its first field is the position of an input.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Event {
    /// The outcome on one input is this.
    Is(usize, TreeOrDiscard),
    /// The outcomes on all the inputs are these.
    AllAre(JointOutcome),
    /// An input and the next have the same outcome.
    Agree(usize),
    /// The first shrink on an input is this.
    ShrinksFirstTo(usize, ValueId),
    /// A measure on an input is at most the `f64` with these bits.
    AtMost(usize, Measure, u64),
}

/// Numbers that describe a tree. They give the test its power where no value is ever seen twice.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Measure {
    Shrinks,
    Parts,
    FirstNumber,
    LastNumber,
    TextLength,
}

impl Measure {
    /// The measures that apply to a tree. Only the text of plain types says anything about `==`.
    fn all_of<B: PartialEq + Debug>(
        forest: &Forest<B>,
        tree: TreeOrDiscard,
        of_value: bool,
    ) -> Vec<(Self, f64)> {
        let Some(node) = tree.map(|tree| forest.node(tree)) else { return Vec::new() };
        let mut measures = vec![(Self::Shrinks, node.children.len() as f64)];
        if of_value && forest.values.is_plain() {
            let text = format!("{:?}", forest.values.get(node.value));
            let text = without_negative_zeros(&text);
            measures.push((Self::Parts, text.split(',').count() as f64));
            measures.push((Self::TextLength, text.chars().count() as f64));
            let number = |word: &str| word.parse::<f64>().ok().filter(|number| !number.is_nan());
            let words = text.split([' ', ',', ':', '(', ')', '[', ']', '{', '}']);
            measures.extend(words.clone().find_map(number).map(|n| (Self::FirstNumber, n)));
            measures.extend(words.rev().find_map(number).map(|n| (Self::LastNumber, n)));
        }
        measures
    }

    #[inline]
    fn describe(self, bound: f64) -> String {
        match self {
            Self::Shrinks => format!("a value with at most {bound} immediate shrinks"),
            Self::Parts => format!("a value with at most {bound} comma-separated parts"),
            Self::FirstNumber => format!("a value whose first number is at most {bound}"),
            Self::LastNumber => format!("a value whose last number is at most {bound}"),
            Self::TextLength => format!("a value that prints in at most {bound} characters"),
        }
    }
}

impl Event {
    /// The events that hold of `outcome`, with each threshold as low as it can be. Measures of
    /// the value are left out of trees with a `depth`, since far more values than trees are sampled.
    pub(crate) fn all_of<B: PartialEq + Debug>(
        forest: &Forest<B>,
        outcome: &JointOutcome,
        depth: usize,
    ) -> Vec<Self> {
        let mut events = Vec::new();
        for (input, &tree) in outcome.iter().enumerate() {
            events.push(Self::Is(input, tree));
            events.extend(first_shrink(forest, tree).map(|to| Self::ShrinksFirstTo(input, to)));
            let measures = Measure::all_of(forest, tree, depth == 0).into_iter();
            events.extend(measures.map(|(measure, n)| Self::AtMost(input, measure, n.to_bits())));
        }
        if outcome.len() > 1 {
            let agreements = (0..outcome.len() - 1).map(Self::Agree);
            events.extend(agreements.filter(|event| event.holds(forest, outcome)));
            events.push(Self::AllAre(outcome.clone()));
        }
        events
    }

    /// The event, if there is one, whose threshold is the lowest that both of these are within.
    #[inline]
    pub(crate) fn both(&self, other: &Self) -> Option<Self> {
        match (self, other) {
            (&Self::AtMost(input, measure, a), &Self::AtMost(other_input, other_measure, b)) => {
                let higher = f64::from_bits(a).max(f64::from_bits(b)).to_bits();
                (input == other_input && measure == other_measure)
                    .then_some(Self::AtMost(input, measure, higher))
            }
            _ => (self == other).then(|| self.clone()),
        }
    }

    pub(crate) fn holds<B: PartialEq + Debug>(
        &self,
        forest: &Forest<B>,
        outcome: &JointOutcome,
    ) -> bool {
        match *self {
            Self::Is(input, tree) => forest.same(outcome[input], tree),
            Self::AllAre(ref other) => forest.all_same(outcome, other),
            Self::Agree(input) => forest.same(outcome[input], outcome[input + 1]),
            Self::ShrinksFirstTo(input, to) => first_shrink(forest, outcome[input])
                .is_some_and(|first| forest.values.same(first, to)),
            Self::AtMost(input, measure, bits) => {
                Measure::all_of(forest, outcome[input], measure != Measure::Shrinks)
                    .iter()
                    .any(|&(other, n)| other == measure && n <= f64::from_bits(bits))
            }
        }
    }

    /// Each input that the event is about, with what it says of that input.
    pub(crate) fn describe<B: PartialEq + Debug>(
        &self,
        forest: &Forest<B>,
    ) -> Vec<(usize, String)> {
        match *self {
            Self::Is(input, tree) => vec![(input, forest.describe(tree))],
            Self::AllAre(ref all) => {
                all.iter().map(|&tree| forest.describe(tree)).enumerate().collect()
            }
            Self::Agree(input) => vec![(input, "anything".into()), (input + 1, "the same".into())],
            Self::ShrinksFirstTo(input, to) => {
                vec![(input, format!("a value that first shrinks to {:?}", forest.values.get(to)))]
            }
            Self::AtMost(input, measure, bits) => {
                vec![(input, measure.describe(f64::from_bits(bits)))]
            }
        }
    }
}

fn first_shrink<B: PartialEq + Debug>(forest: &Forest<B>, tree: TreeOrDiscard) -> Option<ValueId> {
    Some(forest.node(*forest.node(tree?).children.first()?).value)
}

/// Drops the sign of each `-0.0`, but not that of `-0.05`.
#[inline]
fn without_negative_zeros(text: &str) -> String {
    let mut pieces = text.split("-0.0");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| {
        let has_more_digits = piece.starts_with(|c: char| c.is_ascii_digit());
        text + if has_more_digits { "-0.0" } else { "0.0" } + piece
    })
}
