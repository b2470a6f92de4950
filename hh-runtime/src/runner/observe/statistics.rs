//! The totals of a run, and their text.

use std::time::Duration;

use super::case::{CaseOrigin, ObservedCase};
use super::spread::{self, Spread};
use crate::debug_text;
use crate::output::text::{counted, escape_controls};
use crate::runner::case::Interruption;
use crate::runner::hash::{absorb, absorb_bytes, finish};
use crate::trace::{Halt, Site, SiteMap};

/// The most cases that are remembered to tell repeats, so that a long run's memory stays flat.
const MOST_DISTINCT: usize = 1_000_000;

#[derive(Default)]
pub(super) struct Statistics {
    cases: u64,
    discards: u64,
    /// The hashes of the cases.
    distinct: SiteMap<()>,
    in_generator: Duration,
    in_property: Duration,
    spreads: Vec<Spread>,
}

impl Statistics {
    /// A discarded case counts only in the discards and the times.
    pub(super) fn add(&mut self, case: &ObservedCase, result: &Result<(), Interruption>) {
        // The figures are to agree with those of the report.
        if let (CaseOrigin::Example | CaseOrigin::Saved, _)
        | (CaseOrigin::Mutated, Err(Interruption::Halted(_))) = (case.origin, result)
        {
            return;
        }
        self.in_generator += case.in_generator;
        self.in_property += case.in_property;
        if let Err(Interruption::Halted(Halt::Discard { .. })) = result {
            self.discards += 1;
            return;
        }
        // A generator that cannot go on has made no case.
        if let Err(Interruption::Halted(_)) = result {
            return;
        }
        self.cases += 1;
        if let Some(survey) = &case.survey {
            for draw in &survey.draws {
                spread::count(&mut self.spreads, draw);
            }
        }

        let mut hash = 0;
        for (_, text) in &case.values.0 {
            hash = absorb_bytes(absorb(hash, text.len() as u64), text.as_bytes());
            // Where the text is only a type's name, or breaks off, the choices tell cases apart.
            if text.starts_with('<') || debug_text::is_partial(text) {
                hash = absorb(hash, case.choices);
            }
        }
        if self.distinct.len() < MOST_DISTINCT {
            self.distinct.insert(Site::from_bits(finish(hash)), ());
        }
    }

    pub(super) fn render(&self, title: &str) -> String {
        let at_least = if self.distinct.len() == MOST_DISTINCT { "at least " } else { "" };
        let mut text = format!(
            "\nWhat {title} tested: {}, {at_least}{}, {}.\n\
             It took {:.1?} in the generator and {:.1?} in the property.\n",
            counted(self.cases, "case"),
            counted(self.distinct.len() as u64, "distinct case"),
            counted(self.discards, "discard"),
            self.in_generator,
            self.in_property,
        );
        for spread in &self.spreads {
            spread.render(&mut text);
        }
        escape_controls(&text)
    }
}
