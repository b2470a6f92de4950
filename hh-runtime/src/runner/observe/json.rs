//! Writing JSON objects on one line.

/// An object, as its text so far.
#[derive(Default)]
pub(super) struct JsonObject {
    members: String,
    keys: Vec<String>,
}

impl JsonObject {
    /// Adds a member whose value is JSON already. Of two with one key, the first is kept.
    pub(super) fn raw(&mut self, key: &str, json: &str) {
        let key = quote(key);
        if !self.keys.contains(&key) {
            let comma = if self.keys.is_empty() { "" } else { "," };
            self.members += &format!("{comma}{key}:{json}");
            self.keys.push(key);
        }
    }

    pub(super) fn text(&mut self, key: &str, text: &str) {
        self.raw(key, &quote(text));
    }

    /// JSON has no infinity, so such a number is written as text.
    pub(super) fn number(&mut self, key: &str, number: f64) {
        let text = number.to_string();
        if number.is_finite() { self.raw(key, &text) } else { self.text(key, &text) }
    }

    pub(super) fn finish(&self) -> String {
        format!("{{{}}}", self.members)
    }
}

/// Beyond what JSON demands, it escapes all that some reader takes for the end of a line.
fn quote(text: &str) -> String {
    let mut json = String::from('"');
    for c in text.chars() {
        if c.is_control() || matches!(c, '\u{2028}' | '\u{2029}') {
            json += &format!("\\u{:04x}", c as u32);
            continue;
        } else if matches!(c, '"' | '\\') {
            json.push('\\');
        }
        json.push(c);
    }
    json + "\""
}
