//! Integers, alone and in relations.

use hh_runtime::gens::{array, boolean, element, int, vec};
use hh_runtime::prelude::*;

use super::AnyWhere;

fn pair(lo: i64, hi: i64) -> impl Gen<Output = (i64, i64)> {
    (int(), int()).with(lo..=hi)
}

fn walk() -> impl Gen<Output = [i32; 5]> {
    array(int()).with(-6..=6)
}

fn limit_and_number() -> impl Gen<Output = (i32, i32)> {
    gen_proc!(proc () -> do {
        limit <- element() -< [32, 46];
        n <- int() -< 0..=limit + 1;
        return (limit, n)
    })
}

problems! {
    a_far_threshold: any::<i64>(), |&n| n <= -3_000_000_007 => "-3000000007", 400;
    anything_but_zero: int().with(-10..=10).filter(|&n: &i32| n != 0), |_| true => "1", 30;
    a_multiple: int().with(0..=1_000_000_000), |&n: &u32| n > 0 && n % 1_000 == 0 => "1000", 500;
    a_multiple_of_a_prime: int().with(0..=1_000_000), |&n: &u32| n > 0 && n % 977 == 0 => "977", 250;
    half_of_each_period: int().with(0..=1_000_000_000), |&n: &u32| n % 1_000 >= 500 => "500", 300;
    a_sum: pair(0, 1_000), |(a, b)| a + b > 1_000 => "(1, 1000)", 160;
    a_negative_sum: pair(-1_000, 1_000), |(a, b)| a + b < -1_000 => "(-1, -1000)", 250;
    a_sum_with_noise_between:
        (int().with(0..=1_000), any::<(String, bool, i64)>(), int().with(0..=1_000)),
        |(a, _, b)| a + b > 1_000 => r#"(1, ("", false, 0), 1000)"#, 180;
    a_product: pair(0, 1_000), |(a, b)| a * b >= 1_000 => "(1, 1000)", 190;
    a_difference_that_overflows:
        any::<(i32, i32)>(), |(a, b)| a.checked_sub(*b).is_none() => "(0, -2147483648)", 450;
    an_order: any::<(i64, i64)>(), |(a, b)| a < b => "(0, 1)", 30;
    the_other_order: any::<(i64, i64)>(), |(a, b)| a > b => "(0, -1)", 30;
    a_gap_across_the_origin: pair(-10, 10), |&(a, b)| a + 7 == b => "(0, 7)", 70;
    a_gap_downwards: pair(-10, 10), |&(a, b)| a - 4 == b => "(0, -4)", 50;
    a_gap_below_the_origin: pair(-20, 0), |&(a, b)| a - 13 == b => "(0, -13)", 50;
    a_gap_wider_than_one_side: pair(-10, 10), |&(a, b)| a + 14 == b => "(-4, 10)", 120;
    a_gap_with_noise_between:
        (int().with(-10..=10), any::<(String, f64)>(), int().with(-10..=10)),
        |(a, _, b)| a - 3 == *b => r#"(0, ("", 0.0), -3)"#, 60;
    neighbours: pair(0, 1_000), |(a, b)| a.abs_diff(*b) == 1 => "(0, 1)", 30;
    neighbours_above_a_floor:
        (int().with(100..=1_000), int().with(0..=1_000)),
        |&(a, b): &(u32, u32)| a.abs_diff(b) == 1 => "(100, 99)", 100;
    a_chain_of_neighbours:
        walk(), |xs| xs.windows(2).all(|w| w[0].abs_diff(w[1]) == 1) => "[0, 1, 0, 1, 0]", 120;
    three_copies: array(int()).with(0..=30), |&[a, b, c]| a == b && b == c && a > 0
        => "[1, 1, 1]", 50;
    three_in_order: any::<[i32; 3]>(), |&[a, b, c]| a > b && b > c => "[0, -1, -2]", 70;
    a_sum_of_three: array(int()).with(0..=100), |&[a, b, c]| a + b + c >= 250
        => "[50, 100, 100]", 350;
    a_width_and_the_digits_that_it_pads:
        (int().with(1..=30), int().with(-1_000..=1_000)),
        |(width, n): &(usize, i32)| *width > n.to_string().len() => "(2, 0)", 50;
    digits_traded_for_padding:
        (int().with(1..=1_000_000), int().with(0..=100)),
        |(n, pad): &(u32, usize)| n.to_string().len() + pad >= 18 => "(1, 17)", 60;
    a_word_traded_for_padding:
        (element().with(["seven..", "two", "eight...", "four"]), int().with(0..=100)),
        |(word, pad): &(&str, usize)| word.len() + pad >= 19 => r#"("seven..", 12)"#, 60;
    labels_that_share_a_value_with_a_tag:
        (int().with(0..=2), int().with(0..=3), array(int()).with(0..=100), int().with(0..=3)),
        |&(tag, open, [n, _, _], close)| tag == 2 && open == close && n != 0
        => "(2, 0, [1, 0, 0], 0)", 130;
    three_labels_beside_an_equal_payload:
        (int().with(0..=3), int().with(0..=100), int().with(0..=3), int().with(0..=3)),
        |&(a, n, b, c)| a == b && b == c && n != 0 => "(0, 1, 0, 0)", 60;
    either_flag: (boolean(), boolean()), |&(a, b)| a || b => "(false, true)", 30;
    picks_that_differ: (element(), element()).with(['x', 'y', 'z']), |(a, b)| a != b
        => "('x', 'y')", 30;
    picks_that_add_up: (element(), element()).with([1, 2, 3, 4, 5, 6]), |(a, b)| a + b == 7
        => "(1, 6)", 50;
    each_at_least_its_index:
        vec(int()).with((0..=40, 0..=u64::MAX / 2)),
        |xs| xs.len() >= 20 && (0..20).all(|i| xs[i] >= i as u64)
        => AnyWhere(|xs: &Vec<u64>| xs.iter().copied().eq(0..20)), 3_500;
    a_sum_of_two_types:
        (int().with(0..=1_000_u128), int().with(0..=1_000_u32)),
        |&(a, b)| a + u128::from(b) > 1_000 => "(1, 1000)", 160;
    a_ratio: pair(0, 1_000), |&(a, b)| a >= 10 && b == 2 * a => "(10, 20)", 150;
    an_exact_product: pair(0, 100), |(a, b)| a * b == 360 => "(4, 90)", 180;
    either_threshold: pair(0, 100), |&(a, b)| a >= 5 || b >= 50 => "(0, 50)", 130;
    a_flag_or_a_negative_number: (boolean(), int().with(-1..=1)), |&(a, b)| a || b < 0
        => "(false, -1)", 30;
    a_time_of_day:
        (int().with(0..24), int().with(0..60), int().with(0..60)), |&time| time >= (2, 46, 40)
        => "(2, 46, 40)", 350;
    a_number_in_bytes:
        array(int()).with(..), |&bytes| u32::from_be_bytes(bytes) >= 70_000 => "[0, 1, 17, 112]", 250;
    a_pick_that_sets_a_range: limit_and_number(), |(limit, n)| limit == n => "(32, 32)", 80;
    a_gap_with_many_numbers_between:
        (int().with(-10..=10), array(int()).with(0..=5), int().with(-10..=10)),
        |&(a, _, b): &(i32, [u8; 8], i32)| a + 7 == b => "(0, [0, 0, 0, 0, 0, 0, 0, 0], 7)", 80;
    many_bits_but_not_the_lowest: any::<u64>(), |n| n.count_ones() >= 10 && n % 2 == 0 => "2046", 650;
    a_sum_of_products:
        any::<Vec<(u16, u8)>>(),
        |items| items.iter().map(|&(a, b)| u64::from(a) * u64::from(b)).sum::<u64>() > 20_000_000
        => "[(12897, 255), (65535, 255)]", 1_200;
}
