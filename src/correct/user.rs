//! The user's allowed words, corrections and ignored findings, and how they overrule the models.

use super::{Correction, ErrorKind, Finding};
use crate::error::{Error, Result};
use crate::limits;
use std::collections::BTreeMap;
use std::ops::{Bound, Range};

/// An ignored finding is recognised by this many characters on each side, about two words. With fewer,
/// the same error elsewhere would be ignored too; with more, an edit nearby would bring it back.
const SURROUNDINGS: usize = 4;

#[derive(Debug, Clone, Default)]
pub(super) struct UserRules {
    /// Each word with what to put in its place, or with itself if it is allowed.
    words: BTreeMap<String, String>,
    /// The surroundings of the findings to pass over. A set would add a second tree to the wasm.
    ignored: BTreeMap<String, String>,
}

/// A span, with a few characters of its clause on each side.
fn surroundings(text: &str, span: Range<usize>) -> String {
    let side = |chars: &mut dyn Iterator<Item = char>| {
        chars.take(SURROUNDINGS).take_while(|c| c.is_alphanumeric()).collect::<String>()
    };
    let before = side(&mut text[..span.start].chars().rev());
    [&before, "\n", &text[span.clone()], "\n", &side(&mut text[span.end..].chars())].concat()
}

impl UserRules {
    pub fn add(&mut self, wrong: &str, right: &str) -> Result<()> {
        [wrong, right]
            .iter()
            .try_for_each(|text| limits::check_text(text, limits::PHRASE_CHARS))?;
        limits::check("the number of the user's words", self.words.len() + 1, limits::USER_WORDS)?;
        if wrong.is_empty() {
            return Err(Error::InvalidArgument("the word is empty".into()));
        }
        self.words.insert(wrong.into(), right.into());
        Ok(())
    }

    pub fn remove(&mut self, word: &str) -> bool {
        self.words.remove(word).is_some()
    }

    pub fn ignore(&mut self, text: &str, span: Range<usize>) -> Result<()> {
        if text.get(span.clone()).is_none() {
            return Err(Error::InvalidArgument("that finding is not in this text".into()));
        }
        limits::check(
            "the number of findings ignored",
            self.ignored.len() + 1,
            limits::USER_WORDS,
        )?;
        self.ignored.insert(surroundings(text, span), String::new());
        Ok(())
    }

    pub fn is_ignored(&self, text: &str, finding: &Finding) -> bool {
        !self.ignored.is_empty()
            && self.ignored.contains_key(&surroundings(text, finding.start..finding.end))
    }

    /// The longest of the user's words that `text` begins with, and what to put in its place.
    fn longest_at(&self, text: &str) -> Option<(&String, &String)> {
        let mut longest = None;
        for (at, c) in text.char_indices() {
            let prefix = &text[..at + c.len_utf8()];
            match self.words.range::<str, _>((Bound::Included(prefix), Bound::Unbounded)).next() {
                Some(rule) if rule.0 == prefix => longest = Some(rule),
                Some(rule) if rule.0.starts_with(prefix) => {}
                _ => break,
            }
        }
        longest
    }

    /// The findings of `text`, given those of the models, which are in order. The user's corrections in
    /// the `prose` are added, leftmost and longest first, and a finding that touches any of the user's
    /// words is dropped.
    pub fn overrule(
        &self,
        text: &str,
        prose: impl Iterator<Item = Range<usize>>,
        findings: Vec<Finding>,
    ) -> Vec<Finding> {
        if self.words.is_empty() {
            return findings;
        }
        let (mut findings, mut kept, mut done) = (findings.into_iter().peekable(), Vec::new(), 0);
        for part in prose {
            for (offset, _) in text[part.clone()].char_indices() {
                let start = part.start + offset;
                if start < done {
                    continue;
                }
                let Some((wrong, right)) = self.longest_at(&text[start..part.end]) else {
                    continue;
                };
                done = start + wrong.len();
                while let Some(finding) = findings.next_if(|finding| finding.start < done) {
                    kept.extend((finding.end <= start).then_some(finding));
                }
                if wrong != right {
                    kept.push(Finding {
                        start,
                        end: done,
                        original: wrong.clone(),
                        kind: ErrorKind::User,
                        suggestions: vec![Correction { text: right.clone(), confidence: 1.0 }],
                        reason: None,
                    });
                }
            }
        }
        kept.extend(findings);
        kept
    }
}
