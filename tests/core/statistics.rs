//! A chi-squared test of uniformity.

/// Asserts that `cells` could be uniform draws from `0..count`.
///
/// The threshold is Laurent and Massart's tail bound, for a false alarm less than once in 10⁹.
#[track_caller]
pub fn assert_uniform(what: &str, count: usize, cells: impl IntoIterator<Item = usize>) {
    let mut seen = vec![0_u32; count];
    cells.into_iter().for_each(|cell| seen[cell] += 1);
    let expected = f64::from(seen.iter().sum::<u32>()) / count as f64;
    assert!(expected >= 20.0, "{what}: too few draws for the test to hold");
    let statistic: f64 = seen.iter().map(|&n| (f64::from(n) - expected).powi(2) / expected).sum();
    let (freedom, log_odds) = ((count - 1) as f64, 1e9_f64.ln());
    let threshold = freedom + 2.0 * (freedom * log_odds).sqrt() + 2.0 * log_odds;
    assert!(statistic < threshold, "{what}: χ² is {statistic:.0}, past {threshold:.0}");
}

#[test]
#[should_panic(expected = "χ²")]
fn the_test_sees_a_modulo_bias() {
    assert_uniform("11 values folded onto 8", 8, (0..4_000).map(|n| n % 11 % 8));
}
