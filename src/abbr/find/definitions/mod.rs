//! Finds the pairs that a text itself defines, such as "World Health Organization (WHO)" and
//! 北京大学（以下简称“北大”）.
//!
//! In both languages rules find the abbreviation, and boosted trees choose where in the words
//! beside it the full form starts. [`chinese`] is helped by [`sentence`] and [`starts`], and
//! [`english`] by [`english_features`].

pub(crate) mod chinese;
pub(crate) mod english;
mod english_features;
mod sentence;
pub(crate) mod starts;

pub(crate) use sentence::SentenceScanner;
