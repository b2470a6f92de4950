//! The bookkeeping of a recorded run: finding a site's override, and noting what was chosen.

use std::rc::Rc;

use super::tape::TapeReader;
use super::{Domain, Edit, Edits, Fresh, Kind, Node, Oracle, Progress, Script, Site};

/// The script of a recorded run, and the record so far.
pub(super) struct Tracer {
    edits: Edits,
    pub(super) fresh: Fresh,
    pub(super) tape: Option<TapeReader>,
    pub(super) oracle: Option<Rc<dyn Oracle>>,
    /// Whether the run is under `prune`.
    pub(super) frozen: bool,
    /// How many sites have given something other than their own draw, a tape aside.
    pub(super) overridden: usize,
    pub(super) nodes: Vec<Node>,
    pub(super) open_scopes: Vec<usize>,
    pub(super) misfits: Vec<Site>,
    pub(super) progress: Vec<(Site, Progress)>,
    /// The elements of a list mostly have one domain, and so share it.
    last_domain: Option<Rc<Domain>>,
}

/// Where a site's choice is to come from.
pub(super) enum Source<'t> {
    Drawn,
    Simplest,
    Edit(&'t Edit),
    Tape(&'t mut TapeReader),
}

impl Tracer {
    pub(super) fn new(script: Script, oracle: Option<Rc<dyn Oracle>>) -> Self {
        let (edits, fresh, tape) = match script {
            Script::Edits(edits, fresh) => (edits, fresh, None),
            Script::Tape(tape) => (Edits::default(), Fresh::Drawn, Some(TapeReader::new(tape))),
        };
        Self {
            edits,
            fresh,
            tape,
            oracle,
            frozen: false,
            overridden: 0,
            nodes: Vec::new(),
            open_scopes: Vec::new(),
            misfits: Vec::new(),
            progress: Vec::new(),
            last_domain: None,
        }
    }

    /// Looks up the override of `site`, and says whether it is an edit.
    pub(super) fn source(&mut self, site: Site) -> (Source<'_>, bool) {
        if let Some(tape) = &mut self.tape {
            return (Source::Tape(tape), false);
        }
        let found = match (self.edits.get(site), self.fresh) {
            (Some(Edit::Kept(edit)), _) if self.frozen => return (Source::Edit(edit), false),
            _ if self.frozen => return (Source::Drawn, false),
            (Some(Edit::Kept(_)) | None, Fresh::Drawn) => return (Source::Drawn, false),
            (Some(Edit::Kept(_)) | None, Fresh::Simplest) => (Source::Simplest, false),
            (Some(edit), _) => (Source::Edit(edit), true),
        };
        self.overridden += 1;
        found
    }

    /// Adds a node, and returns its index.
    pub(super) fn record(&mut self, site: Site, edited: bool, kind: Kind) -> usize {
        self.nodes.push(Node { site, inner: 0, edited, frozen: self.frozen, kind });
        self.nodes.len() - 1
    }

    pub(super) fn record_frozen(&mut self, site: Site, kind: Kind) {
        self.nodes.push(Node { site, inner: 0, edited: false, frozen: true, kind });
    }

    /// Puts everything recorded since node `index` inside it.
    pub(super) fn close(&mut self, index: usize) {
        let inner = self.nodes.len() - index - 1;
        self.nodes[index].inner = u32::try_from(inner).expect("a case has under 2³² choices");
    }

    pub(super) fn share(&mut self, domain: Domain) -> Rc<Domain> {
        match &self.last_domain {
            Some(last) if **last == domain => Rc::clone(last),
            _ => Rc::clone(self.last_domain.insert(Rc::new(domain))),
        }
    }

    #[cold]
    pub(super) fn note_size_read(&self) {
        if let Some(oracle) = &self.oracle {
            oracle.note_size_read();
        }
    }
}
