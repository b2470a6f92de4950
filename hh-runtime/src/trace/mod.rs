//! What a generator runs against, and how a run is recorded and changed.
//!
//! While testing, a [`Context`] only hands out samples. To shrink, the case is run again with a
//! [`Script`]: [`Edits`] that override some sites, or a [`Tape`] that dictates all of them. That run
//! leaves a [`Trace`], from which the next edits are chosen. The generator itself builds every
//! candidate, so each is valid, and no value needs `Clone`.

mod attempt;
mod context;
mod domain;
mod draw;
mod edit;
mod guide;
mod halt;
mod lazies;
mod list;
mod node;
mod oracle;
mod pins;
mod ranges;
mod replay;
mod scope;
mod site_index;
mod survey;
mod tape;
mod tracer;

pub(crate) use attempt::{ATTEMPTS, NESTED_REJECTIONS};
pub use context::Context;
pub(crate) use context::Limits;
pub(crate) use domain::{Domain, Role};
pub(crate) use edit::{Edit, Edits, Fill, Fresh};
pub(crate) use guide::{Guide, Point, Visit};
pub use halt::Stop;
pub(crate) use halt::{Culprit, Halt, Place, SourceLine};
pub(crate) use list::{Loop, Progress};
pub(crate) use node::{Kind, Node, Trace};
pub(crate) use oracle::{Oracle, Partition};
pub(crate) use replay::{Replay, Replayed, Script};
pub(crate) use scope::Scope;
pub(crate) use site_index::{SiteIndex, SiteMap};
pub(crate) use survey::{Survey, SurveyedDraw};
pub(crate) use tape::Tape;

pub use crate::seed::Site;
