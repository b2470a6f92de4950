//! Reading a string literal, which the compiler has already checked.

/// The value of the literal that is spelt `literal`, if that is a string.
pub(super) fn value(literal: &str) -> Option<String> {
    let (prefix, rest) = literal.split_once('"')?;
    let (inside, _) = rest.rsplit_once('"')?;
    match prefix.trim_end_matches('#') {
        "" => unescape(inside),
        "r" => Some(inside.to_owned()),
        _ => None,
    }
}

fn unescape(mut text: &str) -> Option<String> {
    let mut value = String::new();
    while let Some((plain, escape)) = text.split_once('\\') {
        value += plain;
        let (kind, rest) = escape.split_at_checked(1)?;
        text = rest;
        let code = match kind {
            "n" => '\n',
            "r" => '\r',
            "t" => '\t',
            "0" => '\0',
            "x" | "u" => {
                let digits;
                (digits, text) = if kind == "x" {
                    rest.split_at_checked(2)?
                } else {
                    rest[1..].split_once('}')?
                };
                char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?)?
            }
            "\n" => {
                text = rest.trim_ascii_start();
                continue;
            }
            _ => kind.chars().next()?,
        };
        value.push(code);
    }
    Some(value + text)
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_agrees_with_syn() {
        for literal in [
            r#""""#,
            r#""plain {x} é""#,
            r#""\n\r\t\0\\\'\"""#,
            r#""\x7b\u{1F_600}\u{7d}x""#,
            r#""\\n""#,
            "\"broken \\\n \t\n line\"",
            r#""suffixed"x"#,
            r#"r"\n""#,
            r###"r##"a "# b"##"###,
            r#"b"bytes""#,
            r#"br"bytes""#,
            r#"c"text""#,
            r#"'"'"#,
            "12",
        ] {
            let expected = syn::parse_str(literal).ok().map(|it: syn::LitStr| it.value());
            assert_eq!(super::value(literal), expected, "{literal}");
        }
    }
}
