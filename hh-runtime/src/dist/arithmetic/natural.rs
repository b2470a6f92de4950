//! Natural numbers of any size, with just the operations that fractions need.
//!
//! A general big-number crate would add seconds to every user's clean build.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Sub};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Natural {
    Small(u128),
    /// At least three digits in base 2⁶⁴, least significant first, with no leading zero.
    Large(Vec<u64>),
}

use Natural::{Large, Small};

impl Natural {
    pub(crate) const ZERO: Self = Small(0);
    pub(crate) const ONE: Self = Small(1);

    #[inline]
    pub(crate) fn power_of_two(exponent: u32) -> Self {
        let mut digits = vec![0; exponent as usize / 64];
        digits.push(1 << (exponent % 64));
        Self::from_digits(digits)
    }

    #[inline]
    pub(crate) fn to_u128(&self) -> Option<u128> {
        match self {
            Small(n) => Some(*n),
            Large(_) => None,
        }
    }

    /// The number of binary digits.
    #[inline]
    pub(crate) fn bits(&self) -> u32 {
        match self {
            Small(n) => 128 - n.leading_zeros(),
            Large(digits) => 64 * digits.len() as u32 - digits[digits.len() - 1].leading_zeros(),
        }
    }

    /// The quotient and the remainder.
    #[inline]
    pub(crate) fn divide(&self, divisor: &Self) -> (Self, Self) {
        match (self, divisor) {
            (Small(a), Small(b)) => (Small(a / b), Small(a % b)),
            _ if self < divisor => (Self::ZERO, self.clone()),
            _ => long_division(self, divisor),
        }
    }

    #[inline]
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while b != Self::ZERO {
            if let Some(smaller) = leap(&a, &b) {
                (a, b) = smaller;
                continue;
            }
            let remainder = a.divide(&b).1;
            (a, b) = (b, remainder);
        }
        a
    }

    #[inline]
    fn digits(&self) -> Cow<'_, [u64]> {
        match *self {
            Small(n) if n >> 64 == 0 => Cow::Owned(vec![n as u64]),
            Small(n) => Cow::Owned(vec![n as u64, (n >> 64) as u64]),
            Large(ref digits) => Cow::Borrowed(digits),
        }
    }

    #[inline]
    fn from_digits(mut digits: Vec<u64>) -> Self {
        while digits.last() == Some(&0) {
            digits.pop();
        }
        match digits[..] {
            [] => Self::ZERO,
            [low] => Small(low.into()),
            [low, high] => Small(join(high, low)),
            _ => Large(digits),
        }
    }
}

#[inline]
fn join(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

/// Adds `factor · digits` to `total`, which must have room for the carry.
#[inline]
fn add_multiple(total: &mut [u64], digits: &[u64], factor: u64) {
    let mut carry = 0;
    for (at, place) in total.iter_mut().enumerate() {
        if at < digits.len() {
            carry += digits[at] as u128 * factor as u128;
        } else if carry == 0 {
            return;
        }
        carry += *place as u128;
        *place = carry as u64;
        carry >>= 64;
    }
}

/// Takes `factor · digits` from `total`, and says whether it wrapped below zero.
#[inline]
fn subtract_multiple(total: &mut [u64], digits: &[u64], factor: u64) -> bool {
    let mut borrow = 0;
    for (at, place) in total.iter_mut().enumerate() {
        if at < digits.len() {
            borrow += digits[at] as u128 * factor as u128;
        }
        let (difference, wrapped) = place.overflowing_sub(borrow as u64);
        *place = difference;
        borrow = (borrow >> 64) + wrapped as u128;
    }
    borrow != 0
}

/// Lehmer's short cut: as many of Euclid's steps on `a > b` as their leading digits decide.
#[inline]
fn leap(a: &Natural, b: &Natural) -> Option<(Natural, Natural)> {
    let (Large(long), Large(short)) = (a, b) else { return None };
    if long.len() != short.len() || a < b {
        return None;
    }
    let shift = 64 - long[long.len() - 1].leading_zeros();
    let leading = |d: &[u64]| (join(d[d.len() - 1], d[d.len() - 2]) >> shift) as i128;
    let (mut x, mut y) = (leading(long), leading(short));
    let [mut p, mut q, mut r, mut s] = [1, 0, 0, 1];
    while y + r != 0 && y + s != 0 && (x + p) / (y + r) == (x + q) / (y + s) {
        let quotient = (x + p) / (y + r);
        [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
        (x, y) = (y, x - quotient * y);
    }
    // The two factors have opposite signs, and the result is not negative.
    let combine = |of_a: i128, of_b: i128| {
        let (x, y) = (a * &Small(of_a.unsigned_abs()), b * &Small(of_b.unsigned_abs()));
        if x > y { &x - &y } else { &y - &x }
    };
    (q != 0).then(|| (combine(p, q), combine(r, s)))
}

/// Schoolbook division, for `dividend >= divisor`.
#[inline]
fn long_division(dividend: &Natural, divisor: &Natural) -> (Natural, Natural) {
    // Once the divisor's top bit is set, a digit guessed from the leading digits is at most two
    // too large.
    let shift = divisor.bits().wrapping_neg() % 64;
    let scale = Small(1 << shift);
    let divisor = (divisor * &scale).digits().into_owned();
    let mut rest = (dividend * &scale).digits().into_owned();
    rest.push(0);

    let width = divisor.len();
    let mut quotient = vec![0; rest.len() - width];
    for (at, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[at..=at + width];
        let guess = join(window[width], window[width - 1]) / u128::from(divisor[width - 1]);
        *digit = u64::try_from(guess).unwrap_or(u64::MAX);
        let mut negative = subtract_multiple(window, &divisor, *digit);
        while negative {
            *digit -= 1;
            add_multiple(window, &divisor, 1);
            negative = window[width] != 0;
        }
    }
    let remainder = (0..width).map(|at| (join(rest[at + 1], rest[at]) >> shift) as u64).collect();
    (Natural::from_digits(quotient), Natural::from_digits(remainder))
}

impl Add for &Natural {
    type Output = Natural;

    #[inline]
    fn add(self, other: Self) -> Natural {
        if let (Small(a), Small(b)) = (self, other)
            && let Some(sum) = a.checked_add(*b)
        {
            return Small(sum);
        }
        let (mut sum, addend) = (self.digits().into_owned(), other.digits());
        sum.resize(sum.len().max(addend.len()) + 1, 0);
        add_multiple(&mut sum, &addend, 1);
        Natural::from_digits(sum)
    }
}

impl Sub for &Natural {
    type Output = Natural;

    #[inline]
    fn sub(self, other: Self) -> Natural {
        assert!(self >= other, "a natural number cannot be negative");
        if let (Small(a), Small(b)) = (self, other) {
            return Small(a - b);
        }
        let mut difference = self.digits().into_owned();
        subtract_multiple(&mut difference, &other.digits(), 1);
        Natural::from_digits(difference)
    }
}

impl Mul for &Natural {
    type Output = Natural;

    #[inline]
    fn mul(self, other: Self) -> Natural {
        if let (Small(a), Small(b)) = (self, other)
            && let Some(product) = a.checked_mul(*b)
        {
            return Small(product);
        }
        let (left, right) = (self.digits(), other.digits());
        let mut product = vec![0; left.len() + right.len()];
        for (at, &digit) in right.iter().enumerate() {
            add_multiple(&mut product[at..], &left, digit);
        }
        Natural::from_digits(product)
    }
}

impl Ord for Natural {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Small(a), Small(b)) => a.cmp(b),
            (Small(_), Large(_)) => Ordering::Less,
            (Large(_), Small(_)) => Ordering::Greater,
            (Large(a), Large(b)) => {
                a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
            }
        }
    }
}

impl PartialOrd for Natural {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Natural {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Small(n) => n.fmt(f),
            Large(_) => {
                let (leading, last) = self.divide(&Small(10u128.pow(38)));
                write!(f, "{leading}{last:038}")
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every number of up to four digits drawn from those at which carries and guesses go wrong.
    fn awkward() -> Vec<Natural> {
        const DIGITS: [u64; 4] = [0, 1, 1 << 63, u64::MAX];
        let number = |code: usize| (0..4).map(|at| DIGITS[code >> (2 * at) & 3]).collect();
        (0..256).map(number).map(Natural::from_digits).collect()
    }

    #[test]
    fn division_undoes_multiplication_and_addition() {
        let numbers = awkward();
        for a in &numbers {
            for b in &numbers[1..] {
                let (quotient, remainder) = a.divide(b);
                assert!(remainder < *b && &(&quotient * b) + &remainder == *a, "{a} / {b}");
                assert!(&(a + b) - b == *a, "{a} + {b}");
                let gcd = a.gcd(b);
                assert!(a.divide(&gcd).1 == Natural::ZERO && gcd == b.gcd(&remainder), "{a}, {b}");
            }
        }
    }

    #[test]
    fn known_values() {
        let power = |base, exponent| (0..exponent).fold(Natural::ONE, |n, _| &n * &Small(base));
        assert_eq!(power(3, 100).to_string(), "515377520732011331036461129765621272702107522001");
        assert_eq!(power(10, 80).to_string(), format!("1{}", "0".repeat(80)));
        assert!(power(2, 200) == Natural::power_of_two(200));
        let common = &power(7, 90) + &Natural::ONE;
        assert!((&power(3, 400) * &common).gcd(&(&power(5, 273) * &common)) == common);
        assert!(power(6, 150).gcd(&power(15, 120)) == power(3, 120));
    }
}
