//! Running a case again, recorded and under a script.

use std::rc::Rc;

use super::tracer::Tracer;
use super::{Context, Edits, Fresh, Halt, Limits, Oracle, Site, Stop, Tape, Trace};
use crate::theme::Theme;

/// The key of every run under a tape.
const TAPED_KEY: Site = Site::from_bits(0);

/// What overrides a run's own draws.
pub(crate) enum Script {
    Edits(Edits, Fresh),
    Tape(Tape),
    /// No edits, and a theme. Echoes share their sites, so the trace of such a run is good only for
    /// its tape, if the theme was heeded.
    Themed(Theme),
}

/// Everything that determines a run of a generator.
pub(crate) struct Replay {
    pub(crate) key: Site,
    pub(crate) size: u32,
    pub(crate) script: Script,
}

/// The outcome of a [`Replay`].
pub(crate) struct Replayed<B> {
    pub(crate) value: Result<B, Halt>,
    /// Of a run that halted, the part before it did.
    pub(crate) trace: Trace,
    /// The sites that could not give what the script asked for.
    pub(crate) misfits: Vec<Site>,
    /// Whether the script was a tape, and the generator did not read exactly all of it.
    pub(crate) tape_length_differs: bool,
    /// The theme, if it had a say in any draw.
    pub(crate) heeded: Theme,
}

impl Trace {
    /// Whether it records a run under a tape, or one that was derived from such a run.
    pub(crate) fn is_taped(&self) -> bool {
        self.key == TAPED_KEY
    }
}

impl Replay {
    /// The case as it was first drawn.
    pub(crate) fn drawn(key: Site, size: u32) -> Self {
        Self::edited(key, size, Edits::default())
    }

    pub(crate) fn edited(key: Site, size: u32, edits: Edits) -> Self {
        Self { key, size, script: Script::Edits(edits, Fresh::Drawn) }
    }

    pub(crate) fn taped(size: u32, tape: Tape) -> Self {
        Self { key: TAPED_KEY, size, script: Script::Tape(tape) }
    }

    pub(crate) fn run<B>(
        self,
        limits: Limits,
        oracle: Option<Rc<dyn Oracle>>,
        generate: impl FnOnce(&mut Context, Site) -> Result<B, Stop>,
    ) -> Replayed<B> {
        let Self { key, size, script } = self;
        let mut cx = Context::new(size, limits);
        if let Script::Themed(theme) = script {
            cx.restart(size, theme);
        }
        cx.swap_tracer(Some(Box::new(Tracer::new(script, oracle))));
        let value = generate(&mut cx, key).map_err(|stop| cx.reason(stop));
        let tracer = *cx.swap_tracer(None).expect("a run puts back any tracer that it takes");
        Replayed {
            value,
            heeded: cx.last_heeded_theme(),
            tape_length_differs: tracer.tape.is_some_and(|tape| !tape.is_at_end()),
            trace: Trace {
                key,
                size,
                nodes: tracer.nodes.into(),
                details: tracer.details.into(),
                progress: tracer.progress,
            },
            misfits: tracer.misfits,
        }
    }
}
