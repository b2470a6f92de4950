//! What a run tested: the statistics of `HH_STATS`, and the JSON lines of `HH_OBSERVE`.

mod case;
mod json;
mod log;
mod spread;
mod statistics;

use std::sync::{Mutex, PoisonError};

pub(super) use case::{CaseOrigin, ObservedCase};
use log::CaseLog;
use statistics::Statistics;

use super::case::Interruption;
use super::config::{Settings, variable};
use super::identity::Identity;
use super::report::{Conclusion, Summary};
use crate::output::terminal::print_uncaptured;

/// Takes in the cases of one run, from any of its threads.
pub(super) struct Observer {
    /// What the statistics call the run.
    title: String,
    statistics: Option<Mutex<Statistics>>,
    log: Option<CaseLog>,
}

impl Observer {
    /// An observer, if either variable asks for one. It is an error if the log cannot be opened.
    pub(super) fn if_wanted(
        settings: &Settings,
        identity: &Identity,
    ) -> Result<Option<Self>, String> {
        let path = variable("HH_OBSERVE");
        if !settings.stats && path.is_none() {
            return Ok(None);
        }
        let name = identity.name().map_or("the check".to_owned(), |name| format!("`{name}`"));
        let title = format!("{name} at {}", identity.caller());
        let log = match path {
            Some(path) => Some(CaseLog::open(path, identity.key())?),
            None => None,
        };
        Ok(Some(Self { title, statistics: settings.stats.then(Mutex::default), log }))
    }

    pub(super) fn see(&self, case: &ObservedCase, result: &Result<(), Interruption>) {
        if let Some(statistics) = &self.statistics {
            statistics.lock().unwrap_or_else(PoisonError::into_inner).add(case, result);
        }
        if let Some(log) = &self.log {
            log.add_case(case, result);
        }
    }

    /// Logs the counterexample, if there is one, and prints the statistics.
    pub(super) fn finish(&self, summary: &Summary) {
        if let (Some(log), Conclusion::Failed(found)) = (&self.log, &summary.conclusion) {
            log.add_counterexample(found, summary.command.as_deref());
        }
        if let Some(statistics) = &self.statistics {
            let statistics = statistics.lock().unwrap_or_else(PoisonError::into_inner);
            // One write keeps the tables of parallel tests apart.
            print_uncaptured(&statistics.render(&self.title));
        }
    }
}
