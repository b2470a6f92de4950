//! The sequential test behind `cover`.
//!
//! By Chernoff's bound, `n` independent cases show a share of `p` or one further from the true share
//! `q` with a chance of at most `exp(-n·D(p‖q))`, where `D` is the relative entropy. The runner
//! doubles its cases between looks, so it looks at most 64 times, and each look has a 64th of the risk.

use super::ClassCounts;

/// The chance, for one class, of each kind of wrong decision.
const RISK: f64 = 1e-9;
const MOST_LOOKS: f64 = 64.0;
/// A class may pass with this much of its share. Without some slack, one that has exactly its share
/// could never be decided.
const TOLERANCE: f64 = 0.9;

/// Whether the classes of `cover` are common enough.
pub(crate) enum CoverDecision {
    Covered,
    /// The names of the classes that are too rare.
    TooRare(Vec<String>),
    Undecided,
}

impl ClassCounts {
    pub(crate) fn decide(&self, cases: u64) -> CoverDecision {
        let (mut too_rare, plain_cases) = (Vec::new(), cases - self.themed_cases);
        if plain_cases == 0 && self.themed_cases > 0 {
            return CoverDecision::Undecided;
        }
        let mut decision = CoverDecision::Covered;
        for class in &self.classes {
            let Some(percent) = self.required(class) else { continue };
            match is_common_enough(self.counts(class).0, plain_cases, percent / 100.0) {
                Some(true) => {}
                Some(false) => too_rare.push(class.name.clone()),
                None => decision = CoverDecision::Undecided,
            }
        }
        if too_rare.is_empty() { decision } else { CoverDecision::TooRare(too_rare) }
    }
}

/// Whether a class has its `required` share, or `None` until there is evidence enough.
fn is_common_enough(count: u64, cases: u64, required: f64) -> Option<bool> {
    let seen = count as f64 / cases as f64;
    let rules_out = |share: f64| cases as f64 * divergence(seen, share) > (MOST_LOOKS / RISK).ln();
    let tolerated = TOLERANCE * required;
    if seen < required && rules_out(required) {
        return Some(false);
    }
    (required == 0.0 || (seen > tolerated && rules_out(tolerated))).then_some(true)
}

/// The relative entropy of a coin with the chance `p` from one with the chance `q`.
fn divergence(p: f64, q: f64) -> f64 {
    let term = |p: f64, q: f64| if p > 0.0 { p * (p / q).ln() } else { 0.0 };
    term(p, q) + term(1.0 - p, 1.0 - q)
}

#[cfg(test)]
mod tests {
    use super::is_common_enough;

    #[test]
    fn clear_cases_are_decided_soon_and_close_ones_late() {
        assert_eq!(is_common_enough(128, 256, 0.1), Some(true));
        assert_eq!(is_common_enough(0, 256, 0.1), Some(false));
        assert_eq!(is_common_enough(100, 1_000, 0.1), None);
        assert_eq!(is_common_enough(10_000, 100_000, 0.1), Some(true));
        assert_eq!(is_common_enough(9_000, 100_000, 0.1), Some(false));
    }

    #[test]
    fn the_ends_of_the_scale_are_decided() {
        assert_eq!(is_common_enough(0, 1, 0.0), Some(true));
        assert_eq!(is_common_enough(255, 256, 1.0), Some(false));
        assert_eq!(is_common_enough(256, 256, 1.0), Some(true));
    }
}
