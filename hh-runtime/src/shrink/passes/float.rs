//! Takes floats to short, round values near their origin.

use crate::range::FloatDomain;
use crate::shrink::bisect;
use crate::shrink::measure::{Decimal, is_huge};
use crate::shrink::search::{Budgeted, Change, Judgement, Search};
use crate::trace::{Edit, Site};

/// Shrinks each float along with those equal to it, and then alone.
pub(in crate::shrink) fn round(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, node| {
        let Some((value, domain)) = case.float(node) else { return Ok(false) };
        if value.to_bits() == domain.origin.to_bits() {
            return Ok(false);
        }
        let is_equal = |other: &usize| {
            case.float(*other).is_some_and(|(other, _)| other.to_bits() == value.to_bits())
        };
        let equal = (node..case.nodes.len()).filter(is_equal);
        let sites: Vec<Site> = equal.map(|other| case.nodes[other].site).collect();
        let before = search.improvements();
        EqualFloats { search, sites: &sites, along_with: None, node, domain }.shrink()?;
        if sites.len() > 1 {
            EqualFloats { search, sites: &sites[..1], along_with: None, node, domain }.shrink()?;
        }
        Ok(search.improvements() > before)
    })
}

/// Shrinks the float at `node`, if there is one, with another change made in each candidate.
pub(super) fn round_along_with(search: &mut Search<'_>, node: usize, change: Change) -> Budgeted {
    let case = search.best();
    let Some((_, domain)) = case.float(node) else { return Ok(()) };
    let sites = &[case.nodes[node].site];
    EqualFloats { search, sites, along_with: Some(&change), node, domain }.shrink()
}

/// Sites that are all given one value. The first is at `node`.
struct EqualFloats<'a, 's> {
    search: &'a mut Search<'s>,
    sites: &'a [Site],
    along_with: Option<&'a Change>,
    node: usize,
    domain: FloatDomain,
}

impl EqualFloats<'_, '_> {
    fn shrink(&mut self) -> Budgeted {
        let FloatDomain { lo, hi, origin, .. } = self.domain;
        if self.set(origin)? {
            return Ok(());
        }
        if !self.value().is_finite() {
            for tamer in [hi, lo, f64::INFINITY, f64::NEG_INFINITY] {
                self.set(tamer)?;
            }
        }
        if !self.value().is_finite() {
            return Ok(());
        }
        if self.value() < origin {
            self.set(origin + (origin - self.value()))?;
        }
        self.towards_unit_magnitude()?;
        self.drop_digits()?;
        self.lower_last_digit()
    }

    /// Searches the powers of ten between the value and one.
    fn towards_unit_magnitude(&mut self) -> Budgeted {
        let decimal = self.decimal();
        let magnitude = decimal.exponent + decimal.digit_count() as i32 - 1;
        self.lower(u128::from(magnitude.unsigned_abs()) + 1, |left| Decimal {
            digits: decimal.digits.signum(),
            exponent: left as i32 * magnitude.signum(),
        })
    }

    /// Rounds, in either direction, to the fewest digits that still fail.
    fn drop_digits(&mut self) -> Budgeted {
        let Decimal { digits, exponent } = self.decimal();
        for dropped in (1..=self.decimal().digit_count()).rev() {
            let exponent = exponent + dropped as i32;
            if exponent > 0 && !is_huge(self.value(), &self.domain) {
                continue;
            }
            let cut = digits / 10_i128.pow(dropped);
            for digits in [cut, cut + digits.signum()] {
                if self.set(Decimal { digits, exponent }.to_float())? {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    /// Bisects towards the origin over the numbers that take no more digits to write.
    fn lower_last_digit(&mut self) -> Budgeted {
        let Decimal { mut digits, mut exponent } = self.decimal();
        let finest = if !is_huge(self.value(), &self.domain) {
            exponent.min(0)
        } else {
            exponent - i32::from(digits.abs() == 1)
        };
        while exponent > finest {
            (digits, exponent) = (digits * 10, exponent - 1);
        }
        let goal = (self.domain.origin / Decimal { digits: 1, exponent }.to_float()) as i128;
        self.lower(digits.abs_diff(goal), |left| Decimal {
            digits: if digits < goal {
                goal.wrapping_sub_unsigned(left)
            } else {
                goal.wrapping_add_unsigned(left)
            },
            exponent,
        })
    }

    fn lower(&mut self, distance: u128, candidate: impl Fn(u128) -> Decimal) -> Budgeted {
        let Self { sites, along_with, .. } = *self;
        bisect::lower(self.search, distance, &mut |search, left| {
            attempt(search, sites, along_with, candidate(left).to_float())
        })
    }

    fn set(&mut self, value: f64) -> Budgeted<bool> {
        Ok(attempt(self.search, self.sites, self.along_with, value)? == Judgement::Improved)
    }

    fn value(&self) -> f64 {
        self.search.best().float(self.node).map_or(self.domain.origin, |(value, _)| value)
    }

    fn decimal(&self) -> Decimal {
        Decimal::of(self.value(), &self.domain)
    }
}

fn attempt(
    search: &mut Search<'_>,
    sites: &[Site],
    along_with: Option<&Change>,
    value: f64,
) -> Budgeted<Judgement> {
    let mut changes: Vec<_> = sites.iter().map(|&site| (site, Edit::Float(value))).collect();
    changes.extend(along_with.cloned());
    search.attempt(&changes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::arrow::fanout;
    use crate::shrink::testing::{TapeEntry, run};
    use crate::trace::{Context, Stop};

    struct AnyFloat;

    impl Gen for AnyFloat {
        type Output = f64;

        fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<f64, Stop> {
            let (lo, hi) = (f64::MIN, f64::MAX);
            let domain = FloatDomain { lo, hi, origin: 0.0, is_f32: false, has_non_finite: true };
            Ok(cx.float(site, 0.0, domain))
        }
    }

    fn shrunk(start: f64, fails: impl Fn(f64) -> bool) -> f64 {
        run(round, AnyFloat, &[TapeEntry::Float(start)], |&x| fails(x)).value
    }

    #[test]
    fn whole_numbers_are_preferred() {
        assert_eq!(shrunk(73_519.318_4, |x| x > 1_000.5), 1_001.0);
        assert_eq!(shrunk(-4.7e200, |x| x.abs() > 1.5), 2.0);
    }

    #[test]
    fn fractions_keep_the_fewest_digits() {
        assert_eq!(shrunk(0.173_829_1, |x| x > 0.1 && x < 0.2), 0.11);
        assert_eq!(shrunk(3.3e-300, |x| x > 0.0 && x < 1e-10), 1e-11);
        assert_eq!(shrunk(8_131.77, |x| x.fract() != 0.0), 0.1);
    }

    #[test]
    fn huge_numbers_keep_the_fewest_digits() {
        assert_eq!(shrunk(7.123_456e300, |x| (x * x).is_infinite()), 2e154);
    }

    #[test]
    fn only_a_failure_that_needs_nan_keeps_it() {
        assert!(shrunk(f64::NAN, f64::is_nan).is_nan());
        assert_eq!(shrunk(f64::NAN, |x| x.is_nan() || x > 5.0), 6.0);
        assert_eq!(shrunk(f64::NEG_INFINITY, f64::is_infinite), f64::INFINITY);
    }

    #[test]
    fn equal_floats_stay_equal() {
        let start = [TapeEntry::Float(91.25); 2];
        let shrunk = run(round, fanout(AnyFloat, AnyFloat), &start, |(a, b)| a == b && *a > 3.0);
        assert_eq!(shrunk.value, (4.0, 4.0));
    }
}
