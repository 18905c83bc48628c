//! Recovers the full forms of an abbreviation.
//!
//! A Chinese abbreviation keeps whole characters, so [`chinese`] can predict full forms that no
//! dictionary lists. Initials say too little for that, so [`english`] only looks them up.

pub(crate) mod chinese;
pub(crate) mod english;
