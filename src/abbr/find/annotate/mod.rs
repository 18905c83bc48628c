//! Marks each abbreviation in a text with its full form.
//!
//! [`english`] looks words up. Chinese has no spaces, so [`chinese`] must find the words and the
//! abbreviations together: [`senses`] says what each span may stand for, [`readings`] gives each of
//! those a cost, and the decoder picks the best path.

pub(crate) mod chinese;
pub(crate) mod english;
mod readings;
mod senses;
