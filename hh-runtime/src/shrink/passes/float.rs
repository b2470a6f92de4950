//! Takes floats to short, round values near their origin.

use crate::range::FloatDomain;
use crate::shrink::bisect::{self, Lowering};
use crate::shrink::measure::{Decimal, is_huge};
use crate::shrink::search::{Budgeted, Change, Judgement, Search};
use crate::trace::Edit;

/// Tries the candidate that gives a float this value.
type TryValue<'a> = &'a dyn Fn(&mut Search<'_>, f64) -> Budgeted<Judgement>;

/// Shrinks each float along with those of the same magnitude, and then alone.
pub(in crate::shrink) fn round(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, node| {
        let Some((value, domain)) = case.float(node) else { return Ok(false) };
        if value.to_bits() == domain.origin.to_bits() {
            return Ok(false);
        }
        let mut alike = Vec::new();
        for other in node..case.nodes.len() {
            if matches!(case.float(other), Some((x, _)) if x.abs().to_bits() == value.abs().to_bits())
            {
                alike.push(other);
            }
        }
        let before = search.improvements();
        if alike.len() > 1 {
            let attempt: TryValue<'_> = &|search, new| {
                let mut changes = Vec::new();
                for &other in &alike {
                    let is_opposite = matches!(case.float(other), Some((x, _)) if x == -value);
                    let edit = Edit::Float(if is_opposite && new != 0.0 { -new } else { new });
                    changes.push((case.nodes[other].site, edit));
                }
                search.attempt(&changes)
            };
            Rounding { search, attempt, node, domain }.shrink()?;
        }
        let site = case.nodes[node].site;
        let attempt: TryValue<'_> = &|search, new| search.attempt(&[(site, Edit::Float(new))]);
        Rounding { search, attempt, node, domain }.shrink()?;
        Ok(search.improvements() > before)
    })
}

/// Tries each float at the furthest whole step below its origin that is simpler. That of -1 is -0.
pub(in crate::shrink) fn below_the_origin(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, node| {
        let Some((value, domain)) = case.float(node) else { return Ok(false) };
        let steps = (value - domain.origin).abs().ceil() - 1.0;
        let below = Edit::Float(-(steps - domain.origin));
        if steps > 0.0 && value > domain.origin || steps == 0.0 && value < domain.origin {
            search.attempt(&[(case.nodes[node].site, below)])?;
        }
        Ok(false)
    })
}

/// Lowers the float at `node` if a step in its last digit does. `attempt` adds the rest of each
/// candidate.
pub(super) fn lower_if_a_step_does(
    search: &mut Search<'_>,
    node: usize,
    attempt: &dyn Fn(&mut Search<'_>, Change) -> Budgeted<Judgement>,
) -> Budgeted {
    let case = search.best();
    let Some((value, domain)) = case.float(node) else { return Ok(()) };
    let site = case.nodes[node].site;
    let attempt: TryValue<'_> = &|search, value| attempt(search, (site, Edit::Float(value)));
    let mut rounding = Rounding { search, attempt, node, domain };
    if value.is_finite() {
        rounding.lower_last_digit(bisect::lower_if_a_step_does)
    } else {
        rounding.set(domain.origin).map(drop)
    }
}

/// The search for a simpler value of the float at `node`.
struct Rounding<'a, 's> {
    search: &'a mut Search<'s>,
    attempt: TryValue<'a>,
    node: usize,
    domain: FloatDomain,
}

impl Rounding<'_, '_> {
    fn shrink(&mut self) -> Budgeted {
        let FloatDomain { lo, hi, origin, .. } = self.domain;
        if self.value().to_bits() == origin.to_bits() || self.set(origin)? {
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
        self.lower_last_digit(bisect::lower)
    }

    /// Searches the powers of ten between the value and one.
    fn towards_unit_magnitude(&mut self) -> Budgeted {
        let decimal = self.decimal();
        let magnitude = decimal.exponent + decimal.digit_count() as i32 - 1;
        self.lower(bisect::lower, u128::from(magnitude.unsigned_abs()) + 1, &|left| Decimal {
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
    fn lower_last_digit(&mut self, lower: Lowering) -> Budgeted {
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
        self.lower(lower, digits.abs_diff(goal), &|left| Decimal {
            digits: if digits < goal {
                goal.wrapping_sub_unsigned(left)
            } else {
                goal.wrapping_add_unsigned(left)
            },
            exponent,
        })
    }

    fn lower(
        &mut self,
        lower: Lowering,
        distance: u128,
        candidate: &dyn Fn(u128) -> Decimal,
    ) -> Budgeted {
        let attempt = self.attempt;
        lower(self.search, distance, &mut |search, left| {
            attempt(search, candidate(left).to_float())
        })
    }

    fn set(&mut self, value: f64) -> Budgeted<bool> {
        Ok((self.attempt)(self.search, value)? == Judgement::Improved)
    }

    fn value(&self) -> f64 {
        self.search.best().float(self.node).map_or(self.domain.origin, |(value, _)| value)
    }

    fn decimal(&self) -> Decimal {
        Decimal::of(self.value(), &self.domain)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::arrow::fanout;
    use crate::shrink::testing::{TapeEntry, run};
    use crate::trace::{Context, Site, Stop};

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
    fn the_other_side_of_the_origin_is_tried() {
        let below = |start, fails: fn(&f64) -> bool| {
            run(below_the_origin, AnyFloat, &[TapeEntry::Float(start)], fails).value
        };
        assert_eq!(below(1_001.0, |x| !(-5.0..=1e3).contains(x)), -1_000.0);
        assert_eq!(below(-1.0, |x| x.is_sign_negative()).to_bits(), (-0.0_f64).to_bits());
    }

    #[test]
    fn opposite_floats_stay_opposite() {
        let start = [TapeEntry::Float(91.25), TapeEntry::Float(-91.25)];
        let shrunk = run(round, (AnyFloat, AnyFloat), &start, |&(a, b)| a == -b && a > 3.0);
        assert_eq!(shrunk.value, (4.0, -4.0));
    }

    #[test]
    fn equal_floats_stay_equal() {
        let start = [TapeEntry::Float(91.25); 2];
        let shrunk = run(round, fanout(AnyFloat, AnyFloat), &start, |(a, b)| a == b && *a > 3.0);
        assert_eq!(shrunk.value, (4.0, 4.0));
    }
}
