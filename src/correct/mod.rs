//! Spelling correction (Lin and Yu, section 3.2).

mod alternatives;
mod cangjie;

pub(crate) use cangjie::Code;

use crate::lattice::{Beam, Segmenter};
use crate::lm::Cost;
use crate::store::{self, CharMap, Kind, Quantised, Stored};
use crate::text::clauses;
use crate::{LanguageModel, Result, Script, limits};
use serde::{Deserialize, Serialize};
use std::{borrow::Cow, collections::BTreeMap, sync::Arc};

const BEAM: Beam = Beam { states: 24, width: Cost::from_nats(16.0) };
/// The odds against a slip, before the text is read.
const PRIOR: Cost = Cost::from_nats(7.0);

/// The contents of a `spell-*.bin` file.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Spelling {
    pub script: Script,
    pub codes: CharMap,
    /// Beside `codes`: the cost of any one slip, which is less where the confusing set is smaller.
    pub slips: Quantised,
}

impl Stored for Spelling {
    const KIND: Kind = Kind::Spelling;

    fn check(&self) -> Result<()> {
        self.codes.check()
    }
}

impl Spelling {
    /// The characters whose confusing sets hold `typed`.
    fn meant_for(&self, typed: char) -> Vec<(char, Cost)> {
        let codes: Vec<Code> = self.codes.get(typed).map(Code).collect();
        let confused = |&(meant, place): &(char, usize)| {
            meant != typed
                && codes.iter().any(|&code| Code(self.codes.value(place)).confused_with(code))
        };
        self.codes
            .iter()
            .filter(confused)
            .map(|(meant, place)| (meant, Cost(self.slips.get(place))))
            .collect()
    }
}

/// A loaded `spell-*.bin` file. It never changes, and clones share its memory.
#[derive(Debug, Clone)]
pub struct SpellingModel(pub(crate) Arc<Spelling>);

impl SpellingModel {
    /// Checks a model file and reads it in place.
    pub fn from_bytes(bytes: impl Into<Cow<'static, [u8]>>) -> Result<Self> {
        store::read(bytes.into()).map(|model| Self(Arc::new(model)))
    }
}

/// A kind of spelling error.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ErrorKind {
    /// A slip in a Cangjie code.
    Cangjie,
}

/// Settings for [`Corrector::alternatives`].
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(default)]
#[must_use]
pub struct CheckOptions {
    limit: usize,
    errors: Vec<ErrorKind>,
}

impl Default for CheckOptions {
    fn default() -> Self {
        Self { limit: 5, errors: vec![ErrorKind::Cangjie] }
    }
}

impl CheckOptions {
    /// The most alternatives, or suggestions for one finding, to give. The default is 5.
    pub fn limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    /// The kinds of error to look for. The default is all.
    pub fn errors(self, errors: impl IntoIterator<Item = ErrorKind>) -> Self {
        Self { errors: errors.into_iter().collect(), ..self }
    }
}

/// The input with one character replaced.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Alternative {
    /// The whole text.
    pub text: String,
    /// The natural logarithm of the probability of the text and of the slip; higher is better.
    pub score: f64,
}

/// What may have been meant.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Correction {
    /// What to put in place of the finding.
    pub text: String,
    /// The probability that it is right.
    pub confidence: f64,
}

/// A likely error.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The byte at which it starts.
    pub start: usize,
    /// The byte at which it ends.
    pub end: usize,
    /// The text between them.
    pub original: String,
    /// How the best suggestion would have been mistyped.
    pub kind: ErrorKind,
    /// At least one, best first.
    pub suggestions: Vec<Correction>,
}

/// Finds and corrects spelling errors. It shares its models and owns its working memory.
#[derive(Debug, Clone)]
pub struct Corrector {
    language: LanguageModel,
    spelling: SpellingModel,
    confusions: BTreeMap<char, Vec<(char, Cost)>>,
    segmenter: Segmenter,
}

impl Corrector {
    /// A corrector for the script of the two models, which must agree.
    pub fn new(language: &LanguageModel, spelling: &SpellingModel) -> Result<Self> {
        language.expect_script(spelling.0.script)?;
        Ok(Self {
            language: language.clone(),
            spelling: spelling.clone(),
            confusions: BTreeMap::new(),
            segmenter: Segmenter::default(),
        })
    }

    fn replacements(
        &mut self,
        symbols: &[char],
        options: &CheckOptions,
    ) -> Vec<alternatives::Replacement> {
        alternatives::best(&self.language.0, symbols, BEAM, options.limit, |typed| {
            match options.errors.is_empty() {
                true => Vec::new(),
                false => self
                    .confusions
                    .entry(typed)
                    .or_insert_with(|| self.spelling.0.meant_for(typed))
                    .clone(),
            }
        })
    }

    /// The likeliest texts that differ from `clause` in exactly one character, best first.
    pub fn alternatives(
        &mut self,
        clause: &str,
        options: &CheckOptions,
    ) -> Result<Vec<Alternative>> {
        limits::check_text(clause, limits::CLAUSE_CHARS)?;
        limits::check_results(options.limit)?;
        let (mut symbols, mut spans) = (Vec::new(), Vec::new());
        for part in clauses(clause) {
            symbols.extend(part.symbols.into_iter().chain(['\n']));
            spans.extend(part.spans.into_iter().chain(std::iter::once(0..0)));
        }
        symbols.pop();
        let alternative = |found: alternatives::Replacement| {
            let mut text = clause.to_owned();
            text.replace_range(spans[found.position].clone(), &found.meant.to_string());
            Alternative { text, score: found.cost.score() }
        };
        Ok(self.replacements(&symbols, options).into_iter().map(alternative).collect())
    }

    /// The likely errors of `text`, in order.
    pub fn check(&mut self, text: &str, options: &CheckOptions) -> Result<Vec<Finding>> {
        limits::check_text(text, limits::DOCUMENT_CHARS)?;
        limits::check_results(options.limit)?;
        let mut findings = Vec::new();
        for clause in clauses(text) {
            let as_typed = self.segmenter.segment(&self.language.0, &clause.symbols).cost;
            let found = self.replacements(&clause.symbols, options);
            let Some(best) = found.first().filter(|best| best.cost + PRIOR < as_typed) else {
                continue;
            };
            let odds = |cost: Cost| libm::exp((cost + PRIOR - as_typed).score());
            let total = 1.0 + found.iter().map(|other| odds(other.cost)).sum::<f64>();
            let here = found.iter().filter(|other| other.position == best.position);
            let suggestions = here
                .map(|other| Correction {
                    text: other.meant.into(),
                    confidence: odds(other.cost) / total,
                })
                .collect();
            let span = clause.spans[best.position].clone();
            findings.push(Finding {
                start: span.start,
                end: span.end,
                original: text[span].into(),
                kind: ErrorKind::Cangjie,
                suggestions,
            });
        }
        Ok(findings)
    }

    /// `text` with the best suggestion of each finding applied.
    pub fn correct(&mut self, text: &str, options: &CheckOptions) -> Result<String> {
        let (mut corrected, mut done) = (String::new(), 0);
        for finding in self.check(text, options)? {
            corrected.extend([&text[done..finding.start], &finding.suggestions[0].text]);
            done = finding.end;
        }
        Ok(corrected + &text[done..])
    }
}
