//! Turns a folded answer back into text: as the user wrote it if possible, or else in the script of
//! the question.

use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::hanzi::Script;
use crate::hanzi::Scripts;

pub(super) struct Writer<'a> {
    /// The tables for converting between scripts. An English model has none.
    scripts: Option<&'a Scripts>,
    pub script: Script,
}

impl<'a> Writer<'a> {
    /// Writes in the script of the first of `texts` that is clearly in one, or else in `usual`.
    pub fn new(scripts: Option<&'a Scripts>, texts: &[&str], usual: Script) -> Self {
        let script = texts.iter().find_map(|text| scripts?.script_of(text));
        Self { scripts, script: script.unwrap_or(usual) }
    }

    /// The answer as the user wrote it, unless it is from a pair in one script and `question` is
    /// clearly in the other.
    pub fn as_written<'g>(&self, guess: &'g Guess, question: &str) -> Option<&'g str> {
        let written = guess.written.as_ref()?;
        let script_of = |text: &str| self.scripts?.script_of(text);
        let is_in_other_script = guess.source != Source::Context
            && written.question != question
            && script_of(question).zip(script_of(&written.answer)).is_some_and(|(a, b)| a != b);
        (!is_in_other_script).then_some(&written.answer)
    }

    /// The text of `guess`, as an answer to `question`.
    pub fn write(&self, guess: &Guess, question: &str) -> String {
        let Some(scripts) = self.scripts.filter(|_| self.as_written(guess, question).is_none())
        else {
            return guess
                .written
                .as_ref()
                .map_or_else(|| guess.text.iter().collect(), |written| written.answer.clone());
        };
        let text: Vec<char> = match &guess.written {
            // { => Only the script of the original spelling changes; full-width brackets and
            // letters stay.
            Some(written) => {
                written.answer.chars().map(|c| scripts.simplify(c).unwrap_or(c)).collect()
            }
            None => guess.text.clone(),
        };
        match self.script {
            Script::Hans => text.into_iter().collect(),
            Script::Hant => scripts.unfold(&text, question),
        }
    }
}
