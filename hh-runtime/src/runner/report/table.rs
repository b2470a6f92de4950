//! The coverage tables.

use super::Summary;
use crate::coverage::CaseClass;
use crate::output::terminal::{Palette, Style};
use crate::output::text::{counted, cut_line, escape_controls};
use crate::sort;

const BAR_WIDTH: usize = 20;
const NAME_WIDTH: usize = 60;
/// How many classes a table lists, beyond those that `cover` has asked for.
const MOST_CLASSES: usize = 30;

pub(super) fn render(summary: &Summary, too_rare: &[String], palette: Palette) -> String {
    let tables = summary.coverage.tables().map(|(collector, classes)| {
        let heading = collector.map(|place| format!("`collect` at {place}:\n"));
        heading.unwrap_or_default() + &table(summary, classes, too_rare, palette)
    });
    tables.collect::<Vec<_>>().join("\n\n")
}

fn table(
    summary: &Summary,
    mut classes: Vec<&CaseClass>,
    too_rare: &[String],
    palette: Palette,
) -> String {
    let all = classes.len();
    let mut rank = 0;
    classes.retain(|class| {
        rank += 1;
        summary.full || rank <= MOST_CLASSES || class.required.is_some()
    });
    // Numbers read best as a histogram.
    let number = |class: &&CaseClass| class.name.parse::<i128>().ok();
    if classes.iter().all(|class| number(class).is_some()) {
        sort::by_key(&mut classes, number);
    }
    let name =
        |class: &CaseClass| escape_controls(&cut_line(&class.name, NAME_WIDTH)).replace('\n', " ");
    let width = classes.iter().map(|class| name(class).chars().count()).max().unwrap_or(0);

    let mut rows = Vec::new();
    for class in &classes {
        let share = class.count as f64 / (summary.cases - summary.mutants).max(1) as f64;
        let filled = ((share * BAR_WIDTH as f64).round() as usize).min(BAR_WIDTH);
        let bar = "█".repeat(filled) + &"·".repeat(BAR_WIDTH - filled);
        let row = format!("{:width$}  {:5.1}%  {bar}", name(class), 100.0 * share);
        rows.push(match class.required {
            None => row,
            Some(percent) if too_rare.contains(&class.name) => {
                palette.paint(Style::Bad, &format!("{row}  too rare: needs {percent}%"))
            }
            Some(percent) => format!("{row}  needs {percent}%"),
        });
    }
    if all > classes.len() {
        let rest = counted((all - classes.len()) as u64, "rarer label");
        rows.push(format!("… and {rest}. Set HH_FULL=1 to see them."));
    }
    rows.join("\n")
}
