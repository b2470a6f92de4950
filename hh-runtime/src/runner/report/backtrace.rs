//! Cutting a backtrace down to the user's frames.

use std::env;

use crate::loops::Loops;

/// A function, and the line that says where it is, if that is known.
#[derive(Clone, Copy)]
struct StackFrame<'t> {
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
        if let Some(place) = frame.place {
            lines.push(place.to_owned());
        }
    }
    lines.join("\n")
}

fn users_frames(text: &str) -> Vec<StackFrame<'_>> {
    let all = frames(text);
    let panic = all.iter().position(|frame| frame.function.contains("rust_begin_unwind"));
    let mut start = panic.map_or(0, |at| at + 1);
    start += all[start..].iter().take_while_count(|frame| is_raising(frame.function));
    let len = all[start..].iter().take_while_count(|frame| !is_the_runners(frame));
    let mut frames =
        all[start..start + len].iter().copied().filter_to_vec(|frame| !is_plumbing(frame));
    if let [.., property, caller] = &frames[..]
        && is_call_by_attribute(property.function, caller.function)
    {
        frames.pop();
    }
    frames
}

fn frames(text: &str) -> Vec<StackFrame<'_>> {
    let mut frames: Vec<StackFrame<'_>> = Vec::new();
    for line in text.lines() {
        match (line.trim_start().starts_with("at "), frames.last_mut()) {
            (true, Some(frame)) => frame.place = Some(line),
            _ => {
                let function = line.split_once(": ").map_or(line, |(_, function)| function);
                frames.push(StackFrame { function, place: None });
            }
        }
    }
    frames
}

/// Whether a function starts a panic, or makes an error and captures its backtrace.
fn is_raising(function: &str) -> bool {
    function.starts_with("core::panicking::")
        || ["std::backtrace", "anyhow::", "eyre::"].iter().any(|path| is_of(function, path))
}

/// Whether a function is under `path`, or is a method of a type or a trait that is.
fn is_of(function: &str, path: &str) -> bool {
    function.trim_start_matches(&['<', '&'][..]).starts_with(path)
        || function.contains(&*format!(" as {path}"))
}

/// Whether a frame is in a file of ours whose path holds `part`. An inlined function has no path of
/// its own, so only its file tells.
fn is_in_our_file(frame: &StackFrame<'_>, part: &str) -> bool {
    frame.place.is_some_and(|place| place.contains("hh-runtime") && place.contains(part))
}

/// Whether a frame is the runner's.
fn is_the_runners(frame: &StackFrame<'_>) -> bool {
    frame.function.contains("hh_runtime::runner::") || is_in_our_file(frame, "property.rs")
}

/// Whether a frame is one of our generators, which stand between the user's closures, or a shim
/// that calls a closure or catches its panic.
fn is_plumbing(frame: &StackFrame<'_>) -> bool {
    let StackFrame { function, .. } = *frame;
    let path = function.trim_start_matches(&['<', '&'][..]);
    ["hh_runtime::", "core::ops::function::", "__rust_try"].iter().any(|&it| path.starts_with(it))
        || [" as hh_runtime::gen", "AssertUnwindSafe", "catch_unwind"]
            .iter()
            .any(|&it| path.contains(it))
        || is_in_our_file(frame, "src")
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
    fn the_making_of_an_error_and_our_inlined_functions_are_left_out() {
        let text = "   0: <E as anyhow::context::ext::StdError>::ext_context
   1: anyhow::context::<impl anyhow::Context<T,E> for core::result::Result<T,E>>::context
   2: shop::parse
   3: __rust_try
   4: catch_unwind<(), core::panic::unwind_safe::AssertUnwindSafe<F>>
   5: each_traced
             at ../hh-runtime-0.1.0/src/trace/list.rs:215:22
   6: shop::parses
   7: hh_runtime::runner::entry::check";
        let functions: Vec<&str> = users_frames(text).iter().map(|frame| frame.function).collect();
        assert_eq!(functions, ["shop::parse", "shop::parses"]);
    }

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
