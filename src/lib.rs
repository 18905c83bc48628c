//! Three jobs for Chinese text, small and quick enough for a browser.
//!
//! ```
//! # #[cfg(feature = "models")] {
//! use hanlattice::{ConvertOptions, Converter, LanguageModel, models};
//!
//! let model = LanguageModel::from_bytes(models::LM_HANS_SMALL)?;
//! let mut converter = Converter::new(&model);
//! let best = converter.convert("woaibeijing", &ConvertOptions::default())?;
//! assert_eq!(best[0].text, "我爱北京");
//! # }
//! # Ok::<(), hanlattice::Error>(())
//! ```
//!
//! | Job | Type | Models |
//! |---|---|---|
//! | Pinyin and zhuyin to characters | [`Converter`] | [`LanguageModel`] |
//! | Spelling correction | [`Corrector`] | [`LanguageModel`], [`SpellingModel`] |
//! | Abbreviations | [`Abbreviator`] | [`AbbreviationModel`], and for Chinese a [`LanguageModel`] |
//!
//! Models never change and are cheap to clone. Each job owns its working memory, so its methods
//! take `&mut self`; give each thread a job of its own. All offsets count bytes.
//!
//! The default feature `cli` builds the command and its trainers. A program that only uses models
//! should set `default-features = false`, and add the feature `models` for those in the crate.

#![forbid(unsafe_code)]
#![deny(missing_docs)]
// The encoder of each stored format stands beside its decoder, and only the trainers call it. The
// linker leaves it out of other builds, and the build with all features still reports dead code.
#![cfg_attr(not(all(feature = "train", feature = "wasm")), allow(dead_code, unused_imports))]

mod abbr;
mod convert;
mod correct;
mod error;
mod hanzi;
mod lattice;
mod learn;
pub mod limits;
mod lists;
mod lm;
#[cfg(feature = "models")]
pub mod models;
mod store;
mod text;
#[cfg(feature = "train")]
mod tools;
#[cfg(feature = "wasm-converter")]
mod wasm;

pub use abbr::{
    AbbreviateOptions, AbbreviationModel, Abbreviator, Annotation, Definition, Expansion, Region,
    Source, Suggestion,
};
pub use convert::{
    Candidate, CandidateKind, Composition, CompositionState, Conversion, ConvertOptions, Converter,
    Fuzzy, Imported, LatticeWord, Layout, Segment, WordLattice,
};
pub use correct::{
    Alternative, CheckOptions, Codes, Correction, Corrector, ErrorKind, Finding, SpellingModel,
};
pub use error::{Error, Result};
pub use hanzi::Script;
pub use lm::LanguageModel;
#[cfg(feature = "train")]
#[doc(hidden)]
pub use tools::cli;
#[cfg(fuzzing)]
pub use tools::fuzz;
