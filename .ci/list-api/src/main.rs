//! Prints the public items in a file of rustdoc's JSON, one to a line.

use std::env;
use std::error::Error;

use public_api::Builder;

/// Auto traits that are unstable, or that follow from private fields and are not promised.
const UNLISTED: [&str; 5] = ["Freeze", "RefUnwindSafe", "Unpin", "UnsafeUnpin", "UnwindSafe"];

fn main() -> Result<(), Box<dyn Error>> {
    let json = env::args_os().nth(1).ok_or("usage: list-api RUSTDOC_JSON")?;
    for item in Builder::from_rustdoc_json(json).omit_blanket_impls(true).build()?.items() {
        let line = item.to_string();
        if !UNLISTED.iter().any(|name| line.contains(&format!("::{name} for "))) {
            println!("{line}");
        }
    }
    Ok(())
}
