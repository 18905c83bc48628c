//! Lists the models that are built into the command.

use std::{env, fs, io, path::Path};

/// The published crate has these, and `src/models.rs` embeds them. The command uses the same bytes.
const PACKAGED: [&str; 4] = ["abbr-en", "abbr-zh", "lm-hans-small", "spell-hans"];

/// Only the repository has these, so they are embedded if this copy of the source has them.
const UNPACKAGED: [&str; 8] = [
    "lm-hans-cfs",
    "lm-hans-large",
    "lm-hans-tiny",
    "lm-hant-cfs",
    "lm-hant-large",
    "lm-hant-small",
    "lm-hant-tiny",
    "spell-hant",
];

fn packaged_entry(name: &str) -> String {
    format!(r#"("{name}", Some(crate::models::{}))"#, name.to_uppercase().replace('-', "_"))
}

fn unpackaged_entry(name: &str) -> String {
    let path = format!("pkg/models/{name}.bin");
    if !Path::new(&path).exists() {
        return format!(r#"("{name}", None)"#);
    }
    format!(r#"("{name}", Some(include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/{path}"))))"#)
}

fn main() -> io::Result<()> {
    // The compiler watches the models' contents itself.
    println!("cargo::rerun-if-changed=build.rs");
    let entries = [&PACKAGED.map(packaged_entry)[..], &UNPACKAGED.map(unpackaged_entry)].concat();
    let list = Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("models.rs");
    fs::write(list, format!("&[{}]", entries.join(", ")))
}
