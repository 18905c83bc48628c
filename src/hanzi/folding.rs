//! Folding Traditional text into Simplified, and unfolding an answer back into Traditional. The
//! tables are a small part of OpenCC's.

use super::Script;
use crate::error::Result;
use crate::store::{CharMap, Strings};
use crate::text::to_half_width;
use serde::{Deserialize, Serialize};

/// How many characters, from the start of a text, vote on its script. More would only take longer,
/// and far fewer could all be code or English.
const VOTING_CHARS: usize = 10_000;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Scripts {
    /// Traditional characters that Simplified does not use, and what it writes for each.
    pub simplified: CharMap,
    /// For a Simplified character, the code point of its usual Traditional form, shifted left by
    /// one. The lowest bit is set if Traditional text never uses the Simplified character.
    pub traditional: CharMap,
    /// The pairs of Simplified characters for which the usual forms are wrong, sorted.
    pub pairs: Strings,
    /// The right Traditional form of each of those pairs.
    pub pair_forms: Strings,
}

impl Scripts {
    /// What Simplified writes for a character that it does not use.
    pub fn simplify(&self, c: char) -> Option<char> {
        self.simplified.get(c).next().and_then(char::from_u32)
    }

    /// `c` as the models know it: in Simplified, and not as a full-width letter or digit.
    pub fn fold(&self, c: char) -> char {
        self.simplify(c).unwrap_or(to_half_width(c))
    }

    fn usual_traditional_form(&self, c: char) -> char {
        self.traditional.get(c).next().and_then(|entry| char::from_u32(entry >> 1)).unwrap_or(c)
    }

    fn is_only_simplified(&self, c: char) -> bool {
        self.traditional.get(c).next().is_some_and(|entry| entry & 1 == 1)
    }

    fn is_only_traditional(&self, c: char) -> bool {
        self.simplified.get(c).next().is_some()
    }

    /// The script of `text`, by a vote of the characters that only one script uses. A tie gives `None`.
    pub fn script_of(&self, text: &str) -> Option<Script> {
        let vote =
            |c| i32::from(self.is_only_traditional(c)) - i32::from(self.is_only_simplified(c));
        match text.chars().take(VOTING_CHARS).map(vote).sum::<i32>() {
            0 => None,
            1.. => Some(Script::Hant),
            _ => Some(Script::Hans),
        }
    }

    /// The folded `text` in Traditional. Where a character has several Traditional forms, it takes
    /// the one that the writer used in `sample`, if any: 臺 if that has 臺.
    pub fn unfold(&self, text: &[char], sample: &str) -> String {
        let mut forms: Vec<char> = text.iter().map(|&c| self.usual_traditional_form(c)).collect();
        let mut at = 0;
        while let Some(pair) = text.get(at..at + 2) {
            let exception = self.pairs.equal_range(pair).next();
            exception
                .iter()
                .flat_map(|&index| self.pair_forms.chars(index))
                .zip(&mut forms[at..at + 2])
                .for_each(|(right, form)| *form = right);
            at += if exception.is_some() { pair.len() } else { 1 };
        }
        // A form that both scripts have, such as 余, shows a preference only in a Traditional sample.
        let is_traditional = self.script_of(sample) == Some(Script::Hant);
        let writers_form = |(&folded, form): (&char, char)| {
            let is_variant = |&c: &char| self.fold(c) == folded && (is_traditional || c != folded);
            sample.chars().find(is_variant).filter(|_| !sample.contains(form)).unwrap_or(form)
        };
        text.iter().zip(forms).map(writers_form).collect()
    }

    /// Fails if the tables, as a model file gave them, are not consistent.
    pub fn check(&self) -> Result<()> {
        self.simplified.check()?;
        self.traditional.check()?;
        self.pairs.check()?;
        self.pair_forms.check()
    }
}
