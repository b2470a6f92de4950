//! Cutting a backtrace down to the user's frames.

use std::env;

/// A function, and the line that says where it is, if that is known.
struct Frame<'t> {
    function: &'t str,
    place: Option<&'t str>,
}

/// The frames between the panic or the error and the runner, unless `RUST_BACKTRACE` is `full`.
pub(super) fn render(text: &str) -> String {
    let is_full = env::var_os("RUST_BACKTRACE").is_some_and(|style| style == "full");
    let frames = if is_full { Vec::new() } else { users_frames(text) };
    if frames.is_empty() {
        return text.trim_end().to_owned();
    }
    let mut lines = Vec::new();
    for (number, frame) in frames.iter().enumerate() {
        lines.push(format!("{number:4}: {}", frame.function));
        lines.extend(frame.place.map(str::to_owned));
    }
    lines.join("\n")
}

fn users_frames(text: &str) -> Vec<Frame<'_>> {
    let mut frames = frames(text);
    let panic = frames.iter().position(|frame| frame.function.contains("rust_begin_unwind"));
    frames.drain(..panic.map_or(0, |at| at + 1));
    let mut frames: Vec<Frame<'_>> = frames
        .into_iter()
        .skip_while(|frame| is_raising(frame.function))
        .take_while(|frame| !is_the_runners(frame))
        .filter(|frame| !is_plumbing(frame.function))
        .collect();
    if let [.., property, caller] = &frames[..]
        && is_call_by_attribute(property.function, caller.function)
    {
        frames.pop();
    }
    frames
}

fn frames(text: &str) -> Vec<Frame<'_>> {
    let mut frames: Vec<Frame<'_>> = Vec::new();
    for line in text.lines() {
        match (line.trim_start().starts_with("at "), frames.last_mut()) {
            (true, Some(frame)) => frame.place = Some(line),
            _ => {
                let function = line.split_once(": ").map_or(line, |(_, function)| function);
                frames.push(Frame { function, place: None });
            }
        }
    }
    frames
}

/// The functions that start a panic, or that make an error and capture its backtrace.
fn is_raising(function: &str) -> bool {
    let path = function.trim_start_matches('<');
    ["core::panicking::", "std::backtrace", "anyhow::", "eyre::"]
        .iter()
        .any(|it| path.starts_with(it))
}

/// Whether the frame is the runner's. With line tables alone, an inlined function has no path, and only its file tells.
fn is_the_runners(frame: &Frame<'_>) -> bool {
    let is_our_file = |place: &str| place.contains("hh-runtime") && place.contains("property.rs");
    frame.function.contains("hh_runtime::runner::") || frame.place.is_some_and(is_our_file)
}

/// Our generators, which stand between the user's closures, and the shims that call a closure.
fn is_plumbing(function: &str) -> bool {
    let path = function.trim_start_matches(['<', '&']);
    path.starts_with("hh_runtime::")
        || path.starts_with("core::ops::function::")
        || path.contains(" as hh_runtime::gen")
}

/// `#[property]` puts the user's function inside a test of the same name, whose closure calls it.
fn is_call_by_attribute(property: &str, caller: &str) -> bool {
    property.rsplit_once("::").is_some_and(|(test, name)| {
        test.rsplit("::").next() == Some(name)
            && caller.strip_prefix(test).is_some_and(|rest| rest.starts_with("::{"))
    })
}

#[cfg(test)]
mod tests {
    use super::users_frames;

    #[test]
    fn only_the_users_frames_are_kept() {
        let text = "   0: hh_runtime::runner::case::panics::record
   1: __rustc::rust_begin_unwind
             at /rustc/library/std/src/panicking.rs:689:5
   2: core::panicking::panic_fmt
   3: <shop::Till as hh_runtime::stateful::model::Model>::apply
             at ./tests/shop.rs:9:5
   4: <hh_runtime::stateful::sequence::Walk<M> as core::iter::traits::iterator::Iterator>::next
   5: shop::adds_up::adds_up
   6: shop::adds_up::{{closure}}
   7: call<shop::adds_up::{closure_env#2}, ()>
             at ../hh-runtime-0.1.0/src/runner/property.rs:139:15
   8: <hh_runtime::runner::property::TypedProperty<G,F> as hh_runtime::runner::property::DynProperty>::call
   9: shop::adds_up";
        let frames = users_frames(text);
        let functions: Vec<&str> = frames.iter().map(|frame| frame.function).collect();
        let apply = "<shop::Till as hh_runtime::stateful::model::Model>::apply";
        assert_eq!(functions, [apply, "shop::adds_up::adds_up"]);
        assert_eq!(frames[0].place.map(str::trim), Some("at ./tests/shop.rs:9:5"));
    }
}
