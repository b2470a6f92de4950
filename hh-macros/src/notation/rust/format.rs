//! The names that a format string captures.

/// The `x`, `width` and `digits` of `"{x:width$.digits$}"`.
pub fn captures(mut text: &str) -> Vec<&str> {
    let mut names = Vec::new();
    while let Some((_, rest)) = text.split_once('{') {
        if let Some(rest) = rest.strip_prefix('{') {
            text = rest;
            continue;
        }
        let Some((placeholder, rest)) = rest.split_once('}') else { break };
        let (argument, options) = placeholder.split_once(':').unwrap_or((placeholder, ""));
        names.push(argument.trim_end());
        for (dollar, _) in options.match_indices('$') {
            let word =
                &options[options[..dollar].trim_end_matches(is_word_character).len()..dollar];
            // A `0` before a width is the flag that pads with zeros.
            names.push(word.trim_start_matches('0'));
        }
        text = rest;
    }
    names.retain(|name| {
        name.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && name.chars().all(is_word_character)
    });
    names
}

fn is_word_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}
