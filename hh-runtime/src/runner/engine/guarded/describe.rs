//! Making the text of a case, and finding out whether it is the same each time.

use super::GuardedProperty;
use crate::runner::case::Interruption;
use crate::runner::parameters::Parameters;
use crate::runner::store::{Case, Fingerprint};
use crate::trace::Trace;

/// How often a value is made again before its text is trusted. A clock or a counter shows at once,
/// but a list of two items from a hash set keeps its order half the time.
const RELOADS: u32 = 10;
/// A longer text is made again only once, as it is costly and seldom the same by chance.
const SHORT_TEXT: usize = 2_000;

/// The trace and the text of the value that is loaded, and the fingerprint of its case.
type Described = (Option<Trace>, Parameters, Fingerprint);

impl GuardedProperty<'_> {
    pub(crate) fn load_and_fingerprint(&mut self, case: &Case) -> Result<Described, Interruption> {
        self.load(case)?;
        self.fingerprint_loaded(case)
    }

    /// Loads `case` again and again, since a text that varies cannot vouch for a value.
    pub(crate) fn fingerprint_loaded(&mut self, case: &Case) -> Result<Described, Interruption> {
        let values = self.show();
        let first = Fingerprint::of(&values);
        if first == Fingerprint::NONE {
            return Ok((self.load(case)?.trace, values, first));
        }
        let length = values.0.iter().fold(0, |length, (_, text)| length + text.len());
        let (mut left, mut is_steady) = (if length <= SHORT_TEXT { RELOADS } else { 1 }, true);
        loop {
            left -= 1;
            let trace = match self.load(case) {
                Ok(loaded) => loaded.trace,
                Err(interruption) if left == 0 => return Err(interruption),
                Err(_) => {
                    is_steady = false;
                    continue;
                }
            };
            let values = self.show();
            if !is_steady || Fingerprint::of(&values) != first {
                self.distrust_text();
                return Ok((trace, values, Fingerprint::NONE));
            } else if left == 0 {
                return Ok((trace, values, first));
            }
        }
    }
}
