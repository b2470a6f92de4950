//! The coverage tables.

use super::Summary;
use crate::coverage::CaseClass;
use crate::loops::Loops;
use crate::output::terminal::{Palette, Style};
use crate::output::text::{bar, counted, cut_line, escape_controls};
use crate::sort;

const NAME_WIDTH: usize = 60;
/// How many classes a table lists, beyond those that `cover` has asked for.
const MOST_CLASSES: usize = 30;

pub(super) fn render(summary: &Summary, too_rare: &[String], palette: Palette) -> String {
    let mut paragraphs = Vec::new();
    if let (plain, themed @ 1..) = plain_and_themed(summary) {
        let (plain, themed) = (counted(plain, "plain case"), counted(themed, "themed case"));
        paragraphs.push(format!("Shares of {plain}, and in brackets of {themed}:"));
    }
    for classes in summary.coverage.tables() {
        let heading = classes[0].collector.map(|place| format!("`collect` at {place}:\n"));
        paragraphs.push(heading.unwrap_or_default() + &table(summary, classes, too_rare, palette));
    }
    paragraphs.join("\n\n")
}

fn plain_and_themed(summary: &Summary) -> (u64, u64) {
    let themed = summary.coverage.themed_cases;
    (summary.cases - summary.mutants - themed, themed)
}

fn table(
    summary: &Summary,
    classes: Vec<&CaseClass>,
    too_rare: &[String],
    palette: Palette,
) -> String {
    let all = classes.len();
    let mut rank = 0;
    let mut classes = classes.filter_to_vec(|class| {
        rank += 1;
        summary.full || rank <= MOST_CLASSES || summary.coverage.required(class).is_some()
    });
    // Numbers read best as a histogram.
    let number = |class: &&CaseClass| class.name.parse::<i128>().ok();
    if classes.iter().all(|class| number(class).is_some()) {
        sort::by_key(&mut classes, number);
    }
    let name =
        |class: &CaseClass| escape_controls(&cut_line(&class.name, NAME_WIDTH)).replace('\n', " ");
    let width = classes.iter().fold(0, |width, class| name(class).chars().count().max(width));

    let (mut rows, (plain_cases, themed_cases)) = (Vec::new(), plain_and_themed(summary));
    for class in &classes {
        let (plain, themed) = summary.coverage.counts(class);
        let share = plain as f64 / plain_cases.max(1) as f64;
        let mut row = format!("{:width$}  {:5.1}%  {}", name(class), 100.0 * share, bar(share));
        if themed_cases > 0 {
            row += &format!("  ({:5.1}%)", 100.0 * themed as f64 / themed_cases as f64);
        }
        rows.push(match summary.coverage.required(class) {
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
