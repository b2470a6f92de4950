//! Floats, alone and beside integers.

use hh_runtime::gens::{float, int, vec};
use hh_runtime::prelude::*;

fn up_to_1000() -> impl Gen<Output = f64> {
    float().with(0.0..=1_000.0)
}

problems! {
    above_one: any::<f64>(), |&x| x > 1.0 => "2.0", 40;
    above_zero: any::<f64>(), |&x| x > 0.0 => "1.0", 30;
    a_narrow_window: up_to_1000(), |x| (10.25..12.0).contains(x) => "11.0", 40;
    an_origin_with_decimals: float().with(7.25..=1e9), |_: &f64| true => "7.25", 30;
    past_an_origin_with_decimals: float().with(7.25..=1e9), |&x: &f64| x > 7.25 => "8.0", 30;
    not_whole: float().with(41.0..=1e12), |x: &f64| x.fract() != 0.0 => "41.1", 40;
    one_of_eight_is_not_zero: vec(any::<f64>()).with(8..=20), |xs| xs.iter().any(|&x| x != 0.0)
        => "[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0]", 40;
    a_nan_among_others: any::<Vec<f64>>(), |xs| xs.iter().any(|x| x.is_nan()) => "[NaN]", 50;
    a_sum: (up_to_1000(), up_to_1000()), |(a, b)| a + b > 1_000.0 => "(1.0, 1000.0)", 90;
    a_sum_with_noise_between:
        (up_to_1000(), any::<(String, bool, i64)>(), up_to_1000()), |(a, _, b)| a + b > 1_000.0
        => r#"(1.0, ("", false, 0), 1000.0)"#, 100;
    a_float_and_an_integer:
        (up_to_1000(), int().with(0..=1_000)), |&(x, n)| x + f64::from(n) > 1_000.0
        => "(1.0, 1000)", 160;
    an_integer_and_a_float:
        (int().with(0..=1_000), up_to_1000()), |&(n, x)| x + f64::from(n) > 1_000.0
        => "(1, 1000.0)", 80;
    a_product: (up_to_1000(), up_to_1000()), |(a, b)| a * b >= 1_000.0 => "(1.0, 1000.0)", 90;
    an_order: any::<(f64, f64)>(), |(a, b)| a > b => "(0.0, -1.0)", 70;
    a_gap: (float(), float()).with(-100.0..=100.0), |(a, b): &(f64, f64)| b - a > 50.0
        => "(0.0, 51.0)", 90;
    a_sum_of_a_list:
        vec(up_to_1000()).with(0..=20), |xs| xs.iter().sum::<f64>() >= 2_500.0
        => "[500.0, 1000.0, 1000.0]", 300;
    a_float_that_counts_a_list:
        (vec(int()).with((0..=10, 0..=1_000)), float().with(0.0..=10.0)),
        |(xs, x): &(Vec<u32>, f64)| x.round() == xs.len() as f64 && xs.iter().any(|&n| n > 0)
        => "([1], 1.0)", 150;
    a_sum_with_limits_of_its_own:
        any::<(f64, f64)>(), |&(a, b)| a <= 1e3 && b <= 1e3 && a + b > 1e3 => "(1.0, 1000.0)", 110;
    a_sum_that_is_not_a_number: any::<Vec<f64>>(), |xs| xs.iter().sum::<f64>().is_nan()
        => "[NaN]", 80;
    a_product_that_is_not_a_number:
        any::<(f64, f64)>(), |(a, b)| !a.is_nan() && !b.is_nan() && (a * b).is_nan()
        => "(0.0, inf)", 40;
    a_difference_that_overflows:
        any::<(f64, f64)>(), |(a, b)| a.is_finite() && b.is_finite() && (b - a).is_infinite()
        => "(1e292, -1.7976931348623157e308)", 200;
}
