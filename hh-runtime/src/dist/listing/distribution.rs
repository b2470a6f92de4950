//! The exact distribution of one generator.

use std::fmt::{self, Debug};

use super::lister::Lister;
use super::table::{OutcomeTable, merged};
use crate::dist::arithmetic::Probability;
use crate::dist::report::{StatusLine, abridged};
use crate::dist::trees::{
    ComparedGen, Extent, FiniteTree, Forest, InputAtSize, Obstacle, same_value,
};

/// The most rows in a table, unless a precision says otherwise.
const ROWS: usize = 40;
/// The length of the longest bar.
const BAR: f64 = 30.0;

/// Every shrink tree that a generator can give, with its exact probability. From
/// [`exact`](crate::dist::exact).
///
/// `{}` prints a table of the values with bars, and `{:#}` one of the trees. A precision such as
/// `{:.100}` sets the number of rows, which is otherwise 40.
pub struct Distribution<B> {
    forest: Forest<B>,
    trees: OutcomeTable,
    roots: OutcomeTable,
    /// The size, unless the generator never reads it.
    size: Option<u32>,
}

impl<B: PartialEq + Debug> Distribution<B> {
    pub(crate) fn of(side: ComparedGen<'_, B>, size: u32, limit: u64) -> Result<Self, PastLimit> {
        let status = StatusLine::new();
        let mut lister = Lister::new(&status);
        let trees = lister.list(side, &[InputAtSize { input: 0, size }], Extent::WHOLE, limit);
        let trees = trees.map_err(PastLimit)?;
        let roots = trees.view(&mut lister.forest, &[0], 0);
        Ok(Self { forest: lister.forest, trees, roots, size: lister.has_read_size.then_some(size) })
    }

    /// The probability that the generator draws `value`.
    pub fn probability(&self, value: &B) -> Probability {
        self.probability_that(|other| same_value(other, value))
    }

    /// The probability that the generator draws a value that satisfies `predicate`.
    pub fn probability_that(&self, mut predicate: impl FnMut(&B) -> bool) -> Probability {
        let satisfying = self.roots.rows.iter().filter(|(outcome, _)| {
            outcome[0].is_some_and(|id| predicate(FiniteTree { forest: &self.forest, id }.value()))
        });
        Probability::sum(satisfying.map(|(_, probability)| probability))
    }

    /// The probability that the generator discards.
    pub fn discarded(&self) -> Probability {
        self.roots.row(&[None].into()).cloned().unwrap_or(Probability::ZERO)
    }

    /// Each value that can be drawn, once, with its probability.
    ///
    /// With nothing but `==` to go by, each step may take a pass over all the values.
    pub fn values(&self) -> impl Iterator<Item = (&B, Probability)> {
        self.distinct(&self.roots).map(|(root, probability)| (root.value(), probability))
    }

    /// Each shrink tree that can be drawn, once, with its probability. It costs as
    /// [`values`](Self::values) does.
    pub fn trees(&self) -> impl Iterator<Item = (FiniteTree<'_, B>, Probability)> {
        self.distinct(&self.trees)
    }

    fn distinct(
        &self,
        table: &OutcomeTable,
    ) -> impl Iterator<Item = (FiniteTree<'_, B>, Probability)> + use<'_, B> {
        let forest = &self.forest;
        merged(forest, table.rows.clone(), Probability::plus)
            .filter_map(move |(outcome, p)| Some((FiniteTree { forest, id: outcome[0]? }, p)))
    }
}

impl<B: PartialEq + Debug> fmt::Display for Distribution<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = self.distinct(if f.alternate() { &self.trees } else { &self.roots });
        let mut rows: Vec<_> = (shown.take(f.precision().unwrap_or(ROWS)))
            .map(|(tree, probability)| (abridged(&format!("{tree:?}")), probability))
            .collect();
        let listed = Probability::sum(rows.iter().map(|(_, probability)| probability));
        let others = Probability::ONE.minus(&listed).minus(&self.discarded());
        let remainders = [("(others)".into(), others), ("(discarded)".into(), self.discarded())];
        rows.extend(remainders.into_iter().filter(|(_, probability)| !probability.is_zero()));
        if let Some(size) = self.size {
            writeln!(f, "at size {size}:")?;
        }
        write_table(f, &rows)
    }
}

impl<B: PartialEq + Debug> Debug for Distribution<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[inline]
fn write_table(f: &mut fmt::Formatter<'_>, rows: &[(String, Probability)]) -> fmt::Result {
    let label_width = rows.iter().map(|(label, _)| label.chars().count()).max().unwrap_or(0);
    let fraction_width = rows.iter().map(|(_, p)| p.brief().chars().count()).max().unwrap_or(0);
    let largest = rows.iter().map(|(_, p)| p.to_f64()).fold(0.0, f64::max);
    let lines = rows.iter().map(|(label, probability)| {
        let (fraction, share) = (probability.brief(), probability.to_f64());
        let bar = "█".repeat((BAR * share / largest).round() as usize);
        let percent = 100.0 * share;
        let line =
            format!("{label:label_width$}  {fraction:>fraction_width$}  {percent:5.1}%  {bar}");
        line.trim_end().to_owned()
    });
    f.write_str(&lines.collect::<Vec<_>>().join("\n"))
}

/// Why [`exact`](crate::dist::exact) could not list a generator's outcomes.
#[derive(Clone)]
pub struct PastLimit(Obstacle);

impl fmt::Display for PastLimit {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no exact distribution: {}", self.0)
    }
}

/// As `Display`, so that `unwrap` explains itself.
impl Debug for PastLimit {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for PastLimit {}
