//! Abbreviations: suggesting one for a full form, recovering the full form, and finding both in text.

mod abbreviator;
mod align;
pub(crate) mod chinese;
pub(crate) mod english;
pub(crate) mod features;
mod guess;
mod known;
mod labeller;
mod lookup;
mod model;
mod results;
pub(crate) mod templates;
mod writer;

pub use abbreviator::Abbreviator;
pub(crate) use align::{align, is_subsequence};
pub(crate) use guess::{Defined, Guess, Written};
pub(crate) use known::KnownPairs;
pub(crate) use labeller::Labeller;
pub use model::AbbreviationModel;
pub(crate) use model::Abbreviations;
pub(crate) use model::LanguageTables;
pub use results::{
    AbbreviateOptions, Annotation, Definition, Expansion, Region, Source, Suggestion,
};
