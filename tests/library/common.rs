//! The shipped models, each read once.

use hanlattice::LanguageModel;
use std::sync::LazyLock;

pub fn bytes(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/pkg/models/{name}.bin", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn language(name: &str) -> LanguageModel {
    LanguageModel::from_bytes(bytes(name)).unwrap()
}

pub static HANS: LazyLock<LanguageModel> = LazyLock::new(|| language("lm-hans-small"));
pub static HANT: LazyLock<LanguageModel> = LazyLock::new(|| language("lm-hant-small"));
pub static HANS_LARGE: LazyLock<LanguageModel> = LazyLock::new(|| language("lm-hans-large"));
pub static HANT_LARGE: LazyLock<LanguageModel> = LazyLock::new(|| language("lm-hant-large"));
