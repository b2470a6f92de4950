//! The bookkeeping of a recorded run: finding a site's override, and noting what was chosen.

use std::rc::Rc;

use super::node::{ELEMENT, NodeDetail};
use super::tape::TapeReader;
use super::{
    Domain, Edit, Edits, Fresh, Guide, Kind, Node, Oracle, Place, Progress, Script, Site, Survey,
};

/// How many domains are remembered for sharing. A prime spreads bounds such as `2ⁿ - 1` over them.
const RECENT: usize = 19;

/// The script of a recorded run, and the record so far.
pub(super) struct Tracer {
    edits: Edits,
    pub(super) fresh: Fresh,
    pub(super) tape: Option<TapeReader>,
    pub(super) oracle: Option<Rc<dyn Oracle>>,
    pub(super) guide: Option<Rc<dyn Guide>>,
    /// The line of the generator that is about to draw, for the guide.
    pub(super) line: Option<Place>,
    /// The lines of the open scopes, if there is a guide.
    pub(super) scope_lines: Vec<Place>,
    /// Whether only the guide watches the run, which then has no script and leaves no trace.
    pub(super) is_bare: bool,
    /// Whether the run is under `prune`.
    pub(super) frozen: bool,
    /// How many sites have given something other than their own draw, a tape aside.
    pub(super) overridden: usize,
    pub(super) nodes: Vec<Node>,
    pub(super) details: Vec<NodeDetail>,
    pub(super) open_scopes: Vec<usize>,
    pub(super) misfits: Vec<Site>,
    pub(super) progress: Vec<(Site, Progress)>,
    pub(super) survey: Option<Survey>,
    /// The detail of the latest number, for each hash of a domain.
    recent: [u32; RECENT],
}

/// Where a site's choice is to come from.
pub(super) enum Source<'t> {
    Drawn,
    Simplest,
    Edit(Edit),
    Tape(&'t mut TapeReader),
}

impl Tracer {
    pub(super) fn new(script: Script, oracle: Option<Rc<dyn Oracle>>) -> Self {
        let (edits, fresh, tape) = match script {
            Script::Edits(edits, fresh) => (edits, fresh, None),
            Script::Themed(_) => (Edits::default(), Fresh::Drawn, None),
            Script::Tape(tape) => (Edits::default(), Fresh::Drawn, Some(TapeReader::new(tape))),
        };
        Self {
            edits,
            fresh,
            tape,
            oracle,
            guide: None,
            line: None,
            scope_lines: Vec::new(),
            is_bare: false,
            frozen: false,
            overridden: 0,
            nodes: Vec::new(),
            details: Vec::new(),
            open_scopes: Vec::new(),
            misfits: Vec::new(),
            progress: Vec::new(),
            survey: None,
            recent: [0; RECENT],
        }
    }

    /// Looks up the override of `site`, and says whether it is an edit.
    pub(super) fn source(&mut self, site: Site) -> (Source<'_>, bool) {
        if self.is_bare {
            return (Source::Drawn, false);
        } else if let Some(tape) = &mut self.tape {
            return (Source::Tape(tape), false);
        }
        let found = match (self.edits.heeded(site, self.frozen), self.fresh) {
            (Some((edit, false)), _) => return (Source::Edit(edit), false),
            (Some((edit, true)), _) => (Source::Edit(edit), true),
            (None, Fresh::Simplest) if !self.frozen => (Source::Simplest, false),
            (None, _) => return (Source::Drawn, false),
        };
        self.overridden += 1;
        found
    }

    /// Adds a node of a kind that borrows nothing, and returns its index.
    pub(super) fn record(&mut self, site: Site, edited: bool, kind: Kind<'static>) -> usize {
        match kind {
            _ if self.is_bare => 0,
            Kind::Element => self.push(site, edited, ELEMENT, None),
            _ => self.record_detail(site, edited, NodeDetail::Other(kind)),
        }
    }

    pub(super) fn record_detail(&mut self, site: Site, edited: bool, detail: NodeDetail) -> usize {
        if self.is_bare {
            return 0;
        }
        self.details.push(detail);
        self.push(site, edited, self.details.len() as u32 - 1, None)
    }

    pub(super) fn record_frozen(&mut self, site: Site, kind: Kind<'static>) {
        let node = self.record(site, false, kind);
        if !self.is_bare {
            self.nodes[node].freeze();
        }
    }

    /// Adds a number, which shares the detail of a recent one if it can.
    pub(super) fn record_number(&mut self, site: Site, edited: bool, value: i128, domain: Domain) {
        if self.is_bare {
            return;
        }
        let offset = value as i32;
        let base = value.wrapping_sub(offset as i128);
        let slot = (domain.bounds.hi ^ domain.bounds.lo << 2) as u64 % RECENT as u64;
        let recent = self.recent[slot as usize];
        let shared = match self.details.as_slice() {
            details if recent as usize >= details.len() => None,
            details => match &details[recent as usize] {
                NodeDetail::Number { base: known, domain: shared } if **shared == domain => {
                    if *known == base {
                        self.push(site, edited, recent, Some(offset));
                        return;
                    }
                    Some(Rc::clone(shared))
                }
                _ => None,
            },
        };
        let detail = self.details.len() as u32;
        self.details
            .push(NodeDetail::Number { base, domain: shared.unwrap_or_else(|| domain.into()) });
        self.recent[slot as usize] = detail;
        self.push(site, edited, detail, Some(offset));
    }

    #[inline(always)]
    fn push(&mut self, site: Site, edited: bool, detail: u32, offset: Option<i32>) -> usize {
        self.nodes.push(Node::new(site, edited, self.frozen, detail, offset));
        self.nodes.len() - 1
    }

    /// Changes what node `index`, which [`record`](Self::record) added, says.
    pub(super) fn amend(&mut self, index: usize, change: fn(&mut Kind<'static>)) {
        if !self.is_bare
            && let NodeDetail::Other(kind) = &mut self.details[self.nodes[index].detail() as usize]
        {
            change(kind);
        }
    }

    /// Puts everything recorded since node `index` inside it.
    pub(super) fn close(&mut self, index: usize) {
        if self.is_bare {
            return;
        }
        let nodes = self.nodes.as_mut_slice();
        let count = nodes.len();
        assert!(count < ELEMENT as usize, "a case has under 2²⁹ choices");
        nodes[index].set_inner((count - index - 1) as u32);
    }

    #[cold]
    pub(super) fn note_size_read(&self) {
        if let Some(oracle) = &self.oracle {
            oracle.note_size_read();
        }
    }
}
