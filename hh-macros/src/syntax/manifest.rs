//! Reading the dependencies of a `Cargo.toml`.
//!
//! Cargo has checked the file, so this only splits it up. A TOML crate would add seconds to every
//! user's clean build.

const MARKS: &str = "[]{}=,.";

/// Every value in a manifest, with the keys that lead to it.
#[derive(Default)]
pub(super) struct Manifest(Vec<(Vec<String>, String)>);

/// One thing that a manifest says of a dependency, as in `KEY = { FIELD = VALUE }`.
pub(super) struct DependencyField<'m> {
    pub key: &'m str,
    /// Empty for `KEY = VERSION`.
    pub field: &'m str,
    pub value: &'m str,
}

impl Manifest {
    pub fn parse(mut text: &str) -> Self {
        let (mut manifest, mut table) = (Self::default(), Vec::new());
        while !skip_blanks(&mut text).is_empty() {
            if eat(&mut text, '[') {
                eat(&mut text, '[');
                table = read_key(&mut text, &[]);
                while eat(&mut text, ']') {}
            } else {
                manifest.read_pair(&mut text, &table);
            }
        }
        manifest
    }

    pub fn value(&self, keys: &[&str]) -> Option<&str> {
        self.0.iter().find(|(path, _)| path == keys).map(|(_, value)| &**value)
    }

    /// Whether it is a workspace's root. One with only an empty `[workspace]` has nothing to inherit.
    pub fn is_workspace(&self) -> bool {
        self.0.iter().any(|(path, _)| path[0] == "workspace")
    }

    /// The package's own dependencies, of every kind and for every target.
    pub fn dependencies(&self) -> Vec<DependencyField<'_>> {
        let mut fields = Vec::new();
        for (path, value) in &self.0 {
            let path = if path[0] == "target" { path.get(2..).unwrap_or_default() } else { path };
            if let [table, key, rest @ ..] = path
                && table.ends_with("dependencies")
            {
                fields.push(DependencyField {
                    key,
                    field: rest.first().map_or("", |it| it),
                    value,
                });
            }
        }
        fields
    }

    fn read_pair(&mut self, text: &mut &str, table: &[String]) {
        let path = read_key(text, table);
        eat(text, '=');
        self.read_value(text, path);
    }

    fn read_value(&mut self, text: &mut &str, path: Vec<String>) {
        let end = match () {
            () if eat(text, '{') => '}',
            () if eat(text, '[') => ']',
            // A number may hold dots, as a key does.
            () => return self.0.push((path, read_key(text, &[]).join("."))),
        };
        while !eat(text, end) && !text.is_empty() {
            if end == '}' {
                self.read_pair(text, &path);
            } else {
                self.read_value(text, path.clone());
            }
            eat(text, ',');
        }
    }
}

/// Reads words that are joined by dots, and gives them after those of `table`.
fn read_key(text: &mut &str, table: &[String]) -> Vec<String> {
    let mut path = table.to_vec();
    loop {
        path.push(read_word(text).to_owned());
        if !eat(text, '.') {
            return path;
        }
    }
}

/// Reads a string or a bare word. It takes at least one character, so that reading always ends.
fn read_word<'t>(text: &mut &'t str) -> &'t str {
    let all = skip_blanks(text);
    let Some(quote) = ["\"\"\"", "'''", "\"", "'"].into_iter().find(|it| all.starts_with(it))
    else {
        let is_end = |&(at, c): &(usize, char)| {
            at > 0 && (c.is_whitespace() || c == '#' || MARKS.contains(c))
        };
        let word;
        (word, *text) = all.split_at(all.char_indices().find(is_end).map_or(all.len(), |it| it.0));
        return word;
    };
    let inside = &all[quote.len()..];
    let mut is_escaped = false;
    for (at, c) in inside.char_indices() {
        if !is_escaped && inside[at..].starts_with(quote) {
            // A long string may end in quotes of its own.
            *text = inside[at..].trim_start_matches(c);
            return &inside[..at];
        }
        is_escaped = !is_escaped && c == '\\' && quote.starts_with('"');
    }
    *text = "";
    ""
}

fn eat(text: &mut &str, mark: char) -> bool {
    skip_blanks(text).strip_prefix(mark).map(|rest| *text = rest).is_some()
}

/// Moves past white space and comments, and gives what is left.
fn skip_blanks<'t>(text: &mut &'t str) -> &'t str {
    loop {
        *text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        if !text.starts_with('#') {
            return text;
        }
        *text = text.split_once('\n').map_or("", |(_, rest)| rest);
    }
}
