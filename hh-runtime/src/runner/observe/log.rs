//! A file with a line for each case, in the observability format of Hypothesis.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::SystemTime;

use super::case::{CaseOrigin, ObservedCase};
use super::json::JsonObject;
use crate::coverage;
use crate::output::terminal::warn;
use crate::runner::case::{Failure, Interruption, Scores};
use crate::runner::parameters::Parameters;
use crate::runner::report::Counterexample;
use crate::trace::Halt;

/// One run's handle on the file, which other runs and other processes may be adding to as well.
pub(super) struct CaseLog {
    file: File,
    path: String,
    property: String,
    /// In seconds since the Unix epoch. A viewer groups the cases of a run by it.
    run_start: f64,
    has_failed: AtomicBool,
}

/// The parts of a line that vary, other than the case and its status.
#[derive(Default)]
struct Details {
    features: JsonObject,
    timing: JsonObject,
    metadata: JsonObject,
}

impl CaseLog {
    pub(super) fn open(path: String, property: String) -> Result<Self, String> {
        if ["0", "1", "true", "false", "on", "off", "yes", "no"].contains(&&*path) {
            return Err(format!(
                "HH_OBSERVE is {path:?}, but must be the file to write, such as target/cases.jsonl"
            ));
        }
        if let Some(folder) = Path::new(&path).parent() {
            // If this fails, so does the opening, with a better message.
            let _ = fs::create_dir_all(folder);
        }
        match File::options().create(true).append(true).open(&path) {
            Err(error) => Err(format!("HH_OBSERVE is {path:?}, which cannot be written: {error}")),
            Ok(file) => Ok(Self {
                file,
                path,
                property,
                run_start: SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs_f64(),
                has_failed: AtomicBool::new(false),
            }),
        }
    }

    /// It must be called on the case's own thread, which holds its labels and scores.
    pub(super) fn add_case(&self, case: &ObservedCase, result: &Result<(), Interruption>) {
        let mut details = Details::default();
        details.timing.number("generate:case", case.in_generator.as_secs_f64());
        details.timing.number("execute:test", case.in_property.as_secs_f64());
        if let Some(size) = case.size {
            details.features.number("hh:size", size.into());
        }
        coverage::classes_of_case(&mut |class| match class.collector {
            Some(place) => details.features.text(&format!("collect at {place}"), &class.name),
            None => details.features.text(&class.name, "yes"),
        });
        let scores = Scores::take();
        for (label, score) in &scores.0 {
            details.features.number(format!("target:{label}").trim_end_matches(':'), *score);
        }
        Scores::replace(scores);

        let (status, reason) = match result {
            Ok(()) => ("passed", String::new()),
            Err(Interruption::Failed(failure)) => ("failed", describe(failure)),
            Err(Interruption::Halted(halt @ Halt::Discard { .. })) => ("gave_up", halt.to_string()),
            Err(Interruption::Halted(halt)) => ("failed", halt.to_string()),
        };
        let origin = match case.origin {
            CaseOrigin::Plain => "plain",
            CaseOrigin::Themed => "themed",
            CaseOrigin::Mutated => "mutated",
            CaseOrigin::Example => "example",
            CaseOrigin::Saved => "saved",
        };
        self.write(status, &reason, origin, &case.values, &details);
    }

    pub(super) fn add_counterexample(&self, found: &Counterexample, command: Option<&str>) {
        let mut details = Details::default();
        if let Some(command) = command {
            details.metadata.text("replay", command);
        }
        self.write("failed", &describe(&found.failure), "counterexample", &found.values, &details);
    }

    fn write(
        &self,
        status: &str,
        reason: &str,
        origin: &str,
        values: &Parameters,
        details: &Details,
    ) {
        let (mut arguments, mut representation) = (JsonObject::default(), String::new());
        for (name, value) in &values.0 {
            arguments.text(name, value);
            representation += &format!("{name} = {value}\n");
        }
        representation.pop();

        let mut line = JsonObject::default();
        line.text("type", "test_case");
        line.text("property", &self.property);
        line.number("run_start", self.run_start);
        line.text("status", status);
        line.text("status_reason", reason);
        line.text("representation", &representation);
        line.raw("arguments", &arguments.finish());
        line.text("how_generated", origin);
        line.raw("features", &details.features.finish());
        line.raw("coverage", "null");
        line.raw("timing", &details.timing.finish());
        line.raw("metadata", &details.metadata.finish());

        // The system adds one write to the end of the file whole, whoever else is writing.
        if let Err(error) = (&self.file).write_all((line.finish() + "\n").as_bytes())
            && !self.has_failed.swap(true, Ordering::Relaxed)
        {
            warn(&format!("{} lacks cases of `{}`: {error}", self.path, self.property));
        }
    }
}

fn describe(failure: &Failure) -> String {
    let colon = if failure.message.is_empty() { "" } else { ": " };
    format!("{}{colon}{}", failure.cause, failure.message)
}
