//! Lists the shipped models for the command, with the bytes of those that this copy of the source has.

use std::{env, fs, io, path::Path};

const MODELS: [&str; 12] = [
    "abbr-en",
    "abbr-zh",
    "lm-hans-cfs",
    "lm-hans-large",
    "lm-hans-small",
    "lm-hans-tiny",
    "lm-hant-cfs",
    "lm-hant-large",
    "lm-hant-small",
    "lm-hant-tiny",
    "spell-hans",
    "spell-hant",
];

fn main() -> io::Result<()> {
    let entry = |name| {
        let path = format!("pkg/models/{name}.bin");
        match Path::new(&path).exists() {
            true => format!(
                r#"("{name}", Some(include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/{path}"))))"#
            ),
            false => format!(r#"("{name}", None)"#),
        }
    };
    // The compiler watches the models' contents itself.
    println!("cargo::rerun-if-changed=build.rs");
    let list = Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("models.rs");
    fs::write(list, format!("&[{}]", MODELS.map(entry).join(", ")))
}
