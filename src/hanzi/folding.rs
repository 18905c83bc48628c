//! Just enough of OpenCC to read Traditional and to answer in it.

use super::Script;
use crate::error::Result;
use crate::store::{CharMap, Strings};
use crate::text::narrow;
use serde::{Deserialize, Serialize};

/// How many characters vote on a text's script. Chosen: far more than it takes.
const SAMPLE: usize = 10_000;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Scripts {
    /// Traditional characters that Simplified does not use, and what it writes for each.
    pub simplified: CharMap,
    /// The usual Traditional form of a character, doubled, plus one if Traditional never uses it.
    pub traditional: CharMap,
    /// Sorted pairs of characters for which the usual forms are wrong, and the right ones.
    pub pairs: Strings,
    pub pair_forms: Strings,
}

impl Scripts {
    /// What Simplified writes for a character that it does not use.
    pub fn simplify(&self, c: char) -> Option<char> {
        self.simplified.get(c).next().and_then(char::from_u32)
    }

    /// `c` as the models know it.
    pub fn fold(&self, c: char) -> char {
        self.simplify(c).unwrap_or(narrow(c))
    }

    /// The script that more of `text` can only be in.
    pub fn script_of(&self, text: &str) -> Option<Script> {
        let vote = |c| {
            i32::from(self.simplified.get(c).next().is_some())
                - self.traditional.get(c).next().map_or(0, |form| form as i32 & 1)
        };
        match text.chars().take(SAMPLE).map(vote).sum::<i32>() {
            0 => None,
            1.. => Some(Script::Hant),
            _ => Some(Script::Hans),
        }
    }

    /// `text` in Traditional, with the forms that `model` uses where it has them: 臺 if it has 臺.
    pub fn unfold(&self, text: &[char], model: &str) -> String {
        let usual = |&c: &char| {
            self.traditional.get(c).next().and_then(|form| char::from_u32(form / 2)).unwrap_or(c)
        };
        let (mut forms, mut at): (Vec<char>, _) = (text.iter().map(usual).collect(), 0);
        while let Some(pair) = text.get(at..at + 2) {
            let exception = self.pairs.equal_range(pair).next();
            exception
                .iter()
                .flat_map(|&index| self.pair_forms.chars(index))
                .zip(&mut forms[at..at + 2])
                .for_each(|(right, form)| *form = right);
            at += 1 + usize::from(exception.is_some());
        }
        // A form that both scripts have, such as 余, is the writer's choice only in a Traditional text.
        let traditional = self.script_of(model) == Some(Script::Hant);
        let own = |(&folded, form): (&char, char)| {
            let chosen = |&c: &char| self.fold(c) == folded && (traditional || c != folded);
            model.chars().find(chosen).filter(|_| !model.contains(form)).unwrap_or(form)
        };
        text.iter().zip(forms).map(own).collect()
    }

    pub fn check(&self) -> Result<()> {
        self.simplified.check()?;
        self.traditional.check()?;
        self.pairs.check()?;
        self.pair_forms.check()
    }
}
