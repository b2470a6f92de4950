//! Putting a parting into words.

use super::recorder::StepScript;
use super::sites::SiteConflict;
use super::step::{Action, RunStep};
use crate::dist::arithmetic::Question;
use crate::dist::report::PartingCause;
use crate::trace::{Domain, Place, Point, Role};

/// How a run ended.
pub(super) enum Ending {
    /// With a value, as `Debug` prints it.
    Value(String),
    Discard,
    Failure(String),
}

impl Ending {
    #[inline]
    fn text(&self) -> String {
        match self {
            Self::Value(value) => value.clone(),
            Self::Discard => "a discard".into(),
            Self::Failure(failure) => format!("a failure: {failure}"),
        }
    }
}

/// The cause, the value that shows the case, and what the leader and the follower each did.
type Explanation = (PartingCause, Option<String>, [String; 2]);

/// The two took the same steps, and ended differently.
#[inline]
pub(super) fn endings(script: &StepScript, [leader, follower]: &[Ending; 2]) -> Explanation {
    let choices: Vec<String> = script.steps.iter().filter_map(|led| chosen(&led.step)).collect();
    let choices = (!choices.is_empty()).then(|| choices.join(", "));
    (PartingCause::Values, choices, [leader.text(), follower.text()])
}

/// The number, length or listed shrink that a step chose, if it chose one.
#[inline]
fn chosen(step: &RunStep) -> Option<String> {
    Some(match step.action {
        Action::Pass(Point::Integer { domain: Domain { bounds, role }, .. }) => {
            number(bounds.lo.wrapping_add(step.decision), role)
        }
        Action::Pass(Point::Float { .. }) => format!("{:?}", f64::from_bits(step.decision as u64)),
        Action::Pass(Point::List { min, .. }) => format!("length {}", min + step.decision as usize),
        Action::Pass(Point::Shrink) if step.decision > 0 => format!("shrink {}", step.decision - 1),
        _ => return None,
    })
}

/// An integer as the user wrote it. Integers are held as `i128`, for which a `u128` is shifted.
#[inline]
fn number(wide: i128, role: Role) -> String {
    match role {
        Role::Value { zero_is_min: true } => ((wide ^ i128::MIN) as u128).to_string(),
        _ => wide.to_string(),
    }
}

/// The two took the same steps, on sites that do not correspond.
#[inline]
pub(super) fn sites(conflict: &SiteConflict, endings: &[Ending; 2]) -> Explanation {
    let [first, second] = conflict.other_lines.map(at);
    let mut texts = [
        format!("one draw{}", at(conflict.single_line)),
        if first == second {
            format!("two separate draws{first}")
        } else {
            format!("one draw{first}, and another{second}")
        },
    ];
    texts.rotate_left(conflict.single);
    (PartingCause::Sites, Some(endings[0].text()), texts)
}

/// The follower did not take the leader's steps.
#[inline]
pub(super) fn steps(script: &StepScript, endings: &[Ending; 2]) -> Explanation {
    let position = script.followed.unwrap_or(0);
    let mut rests: [Vec<&RunStep>; 2] = [
        script.steps[position..].iter().map(|led| &led.step).collect(),
        script.strayed.iter().collect(),
    ];
    // A range of one value takes no step, but it is what a wider range on the other side stands for.
    let constants = script.constants.each_ref().map(|all| {
        all.iter().filter(|(at, _)| *at == position).map(|(_, step)| step).collect::<Vec<_>>()
    });
    for role in [0, 1] {
        if let Some(&extra) = constants[role].get(constants[1 - role].len()) {
            rests[role] = vec![extra];
        }
    }
    let texts = [0, 1].map(|role| match (next_choice(&rests[role]), &endings[role]) {
        (Some(choice), _) => choice,
        (None, Ending::Value(value)) => format!("no further choice, and the value {value}"),
        (None, ending) => ending.text(),
    });
    let value = endings.iter().find(|ending| matches!(ending, Ending::Value(_)));
    (PartingCause::Choices, value.map(Ending::text), texts)
}

/// Describes the first point among `steps`, and the questions that lead to it.
#[inline]
fn next_choice(steps: &[&RunStep]) -> Option<String> {
    let mut questions = Vec::new();
    for step in steps {
        match &step.action {
            Action::Ask(question) => questions.push(question),
            Action::Pass(point) => {
                return Some(describe(point, step, &questions) + &at(step.line));
            }
        }
    }
    (!questions.is_empty()).then(|| "a draw within a frozen generator".into())
}

#[inline]
fn describe(point: &Point, step: &RunStep, questions: &[&Question]) -> String {
    let uneven = match questions {
        [] | [Question::Equal { .. }] => "",
        _ => ", drawn unevenly",
    };
    let shrinking = |origin: String| match step.is_frozen {
        true => format!("{uneven}, that does not shrink"),
        false => format!("{uneven}, that shrinks to {origin}"),
    };
    let flip = if step.is_frozen { "a flip" } else { "a shrinking flip" };
    match (*point, questions) {
        (Point::Integer { .. }, [Question::Threshold(chance)]) => format!("{flip} of {chance}"),
        (Point::Integer { domain, .. }, [Question::Weighted(weights)]) => match **weights {
            [heads, tails] if domain.role == Role::Index => {
                format!("{flip} of {heads}/{}", heads + tails)
            }
            _ => format!("a branch by the weights {weights:?}{}", pruned(step)),
        },
        (Point::Integer { domain: Domain { bounds, role }, .. }, _) => {
            let [lo, hi, origin] = [bounds.lo, bounds.hi, bounds.origin].map(|n| number(n, role));
            let noun = match role {
                Role::Value { .. } => "a number",
                Role::Index => "an index",
                Role::Branch | Role::WeightedBranch => "a branch",
            };
            format!("{noun} in {lo}..={hi}{}", shrinking(origin))
        }
        (Point::Float { domain, .. }, _) => {
            let (lo, hi, origin) = (domain.lo, domain.hi, format!("{:?}", domain.origin));
            let name = if domain.is_f32 { "f32" } else { "f64" };
            format!("an {name} in {lo:?}..={hi:?}{}", shrinking(origin))
        }
        (Point::List { min, max, .. }, _) => {
            format!("a list with a length in {min}..={max}{uneven}{}", pruned(step))
        }
        (Point::CarriedState, _) => "a list that hands a state from element to element".into(),
        (Point::Element, _) => "the next element of a list".into(),
        (Point::ListEnd, _) => "the end of a list".into(),
        (Point::Shrink, _) => "a value that can have listed shrinks".into(),
        (Point::NoSuchShrink, _) => "the end of the listed shrinks".into(),
        (Point::Filter | Point::Attempt, _) => "the start of a filter".into(),
        (Point::Rejection { .. }, _) => "a filter that rejects the value".into(),
        (Point::FilterEnd, _) => "a filter that keeps the value".into(),
        (Point::Or, _) => "the start of an `or`".into(),
        (Point::Fallback, _) => "an `or` whose first generator discards".into(),
        (Point::OrEnd, _) => "an `or` whose first generator gives a value".into(),
        (Point::Seed, _) => "a frozen or foreign generator".into(),
    }
}

#[inline]
fn pruned(step: &RunStep) -> &'static str {
    if step.is_frozen { ", that does not shrink" } else { "" }
}

#[inline]
fn at(line: Option<Place>) -> String {
    line.map_or(String::new(), |line| format!(", at {line}"))
}
