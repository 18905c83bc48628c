//! The models that are packaged with the crate, behind the feature `models`.
//!
//! Each is the bytes of one file, for the `from_bytes` of its model type, which checks them and reads
//! them in place. A program holds only those that it names.
//!
//! ```
//! use hanlattice::{CheckOptions, Corrector, LanguageModel, SpellingModel, models};
//!
//! let language = LanguageModel::from_bytes(models::LM_HANS_SMALL)?;
//! let spelling = SpellingModel::from_bytes(models::SPELL_HANS)?;
//! let mut corrector = Corrector::new(&language, &spelling)?;
//! assert_eq!(corrector.correct("他因该到了。", &CheckOptions::default())?, "他应该到了。");
//! # Ok::<(), hanlattice::Error>(())
//! ```
//!
//! crates.io takes 10 MB, so the Traditional models and the other sizes are not here. Read those from
//! the folder `pkg/models` of the repository or of the npm package.
//!
//! Unlike the code, the models are licensed CC BY-SA 4.0. A program that holds one should pass on the
//! credits in the crate's `docs/models.md`.

/// The default [`LanguageModel`](crate::LanguageModel): a word trigram for Simplified Chinese.
pub static LM_HANS_SMALL: &[u8] = include_bytes!("../pkg/models/lm-hans-small.bin");

/// The [`SpellingModel`](crate::SpellingModel) for Simplified Chinese.
pub static SPELL_HANS: &[u8] = include_bytes!("../pkg/models/spell-hans.bin");

/// The [`AbbreviationModel`](crate::AbbreviationModel) for Chinese. It answers in either script, and
/// needs only [`LM_HANS_SMALL`] beside it.
pub static ABBR_ZH: &[u8] = include_bytes!("../pkg/models/abbr-zh.bin");

/// The [`AbbreviationModel`](crate::AbbreviationModel) for English.
pub static ABBR_EN: &[u8] = include_bytes!("../pkg/models/abbr-en.bin");

/// Runs the README's Rust example as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
