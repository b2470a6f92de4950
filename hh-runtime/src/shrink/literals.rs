//! The numbers that a case shows in its `Debug` text.
//!
//! A trace does not say what a constant or a picked item is worth. The text does, which lets another
//! branch of the generator be asked for the same value.

/// The numbers in `old` that lie in the part of it that `new` does not share, in order.
pub(super) fn lost<'t>(old: &'t str, new: &str) -> Vec<&'t str> {
    let (mut old, mut new) = (numbers(old), numbers(new));
    while old.last().is_some() && old.last() == new.last() {
        old.pop();
        new.pop();
    }
    let shared = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
    old.split_off(shared)
}

fn numbers(text: &str) -> Vec<&str> {
    let words = text.split(|c: char| !c.is_alphanumeric() && !"-._".contains(c));
    words.filter(|word| word.parse::<f64>().is_ok()).collect()
}

#[cfg(test)]
mod tests {
    use super::lost;

    #[test]
    fn only_the_numbers_that_changed_are_given() {
        let old = "V2 { a: 7, b: Some((-4991, 2.5e-9)), c: [7] }";
        assert_eq!(lost(old, "V2 { a: 7, b: Other(0), c: [7] }"), ["-4991", "2.5e-9"]);
        assert!(lost(old, old).is_empty());
    }
}
