//! Checks documents, with the user's own words and corrections.

use super::model::SpellingModel;
use super::propose::channel::{Channel, CharacterCache};
use super::score::{self, NgramScorer, ScoredEdit, Scorer};
use super::user::UserRules;
use super::{Alternative, Channels, CheckOptions, Codes, Finding, alternatives, guard};
use crate::error::{Error, Result};
use crate::hanzi::{Code, Script};
use crate::lattice::Beam;
use crate::limits;
use crate::lm::{Cost, LanguageModel};
use crate::text::clauses;
use std::ops::Range;

/// The beam of [`Corrector::alternatives`]. Every path must pay for one slip somewhere, so a narrower
/// beam would drop the paths that pay early.
const BEAM: Beam = Beam { states: 24, width: Cost::from_nats(16.0) };

/// Finds and corrects spelling errors. It shares its models and owns its working memory.
///
/// It remembers the clauses that it has checked, so after an edit only those that changed cost any time.
///
/// ```
/// use hanlattice::{CheckOptions, Corrector, LanguageModel, SpellingModel};
///
/// let language = LanguageModel::from_bytes(std::fs::read("pkg/models/lm-hans-small.bin")?)?;
/// let spelling = SpellingModel::from_bytes(std::fs::read("pkg/models/spell-hans.bin")?)?;
/// let mut corrector = Corrector::new(&language, &spelling)?;
/// assert_eq!(corrector.correct("他因该到了。", &CheckOptions::default())?, "他应该到了。");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Corrector {
    language: LanguageModel,
    spelling: SpellingModel,
    cache: CharacterCache,
    scorer: NgramScorer,
    user: UserRules,
}

impl Corrector {
    /// A corrector for the script of the two models, which must agree.
    pub fn new(language: &LanguageModel, spelling: &SpellingModel) -> Result<Self> {
        language.expect_script(spelling.0.script)?;
        Ok(Self {
            language: language.clone(),
            spelling: spelling.clone(),
            cache: CharacterCache::new(Channels::ALL),
            scorer: NgramScorer::default(),
            user: UserRules::default(),
        })
    }

    /// Checks the options, and forgets whatever was worked out under other channels.
    fn prepare(&mut self, options: &CheckOptions) -> Result<()> {
        limits::check_results(options.limit)?;
        if !(0.0..=1.0).contains(&options.threshold) {
            return Err(Error::InvalidArgument("the threshold should be from 0 to 1".into()));
        }
        let channels = Channels::of(options.errors.as_deref());
        if channels != self.cache.channels {
            (self.cache, self.scorer) = (CharacterCache::new(channels), NgramScorer::default());
        }
        Ok(())
    }

    /// Never flags anything inside `word`.
    pub fn allow(&mut self, word: &str) -> Result<()> {
        self.add_correction(word, word)
    }

    /// Always flags `wrong`, and suggests `right` for it.
    pub fn add_correction(&mut self, wrong: &str, right: &str) -> Result<()> {
        self.user.add(wrong, right)
    }

    /// Takes back [`Self::allow`] or [`Self::add_correction`], and says whether there was one.
    pub fn remove_word(&mut self, word: &str) -> bool {
        self.user.remove(word)
    }

    /// Passes over the finding at these bytes of `text` from now on, wherever edits move it, for as
    /// long as the few characters around it stay the same.
    pub fn ignore(&mut self, text: &str, span: Range<usize>) -> Result<()> {
        self.user.ignore(text, span)
    }

    pub(crate) fn script(&self) -> Script {
        self.spelling.0.script
    }

    /// The script that most of `text` is in, or `None` if it could be in either. Sentences in the other
    /// script than the corrector's are not checked.
    pub fn script_of(&self, text: &str) -> Option<Script> {
        let spelling = &self.spelling.0;
        match spelling.script_votes(text) {
            0 => None,
            1.. => Some(spelling.script),
            _ => Some(spelling.script.other()),
        }
    }

    /// How each character of `text` is typed.
    pub fn codes(&mut self, text: &str) -> Result<Vec<Codes>> {
        limits::check_text(text, limits::CLAUSE_CHARS)?;
        let mut channel = Channel::new(&self.language, &self.spelling, &mut self.cache);
        let spelling = channel.spelling;
        let codes = |character| {
            let letters = |stored| Code::stored(stored).letters().map(char::from).collect();
            let codes = spelling.codes.get(character).chain(spelling.rare_codes.get(character));
            let sounds = channel.sounds(character).iter();
            Codes {
                character,
                cangjie: codes.map(letters).collect(),
                pinyin: sounds.map(|sound| sound.syllable.pinyin().replace('v', "ü")).collect(),
            }
        };
        Ok(text.chars().map(codes).collect())
    }

    /// The likeliest texts that differ from `clause` in exactly one character, best first.
    pub fn alternatives(
        &mut self,
        clause: &str,
        options: &CheckOptions,
    ) -> Result<Vec<Alternative>> {
        limits::check_text(clause, limits::CLAUSE_CHARS)?;
        self.prepare(options)?;
        let (mut symbols, mut spans) = (Vec::new(), Vec::new());
        for part in clauses(clause) {
            symbols.extend(part.symbols.into_iter().chain(['\n']));
            spans.extend(part.spans.into_iter().chain(std::iter::once(0..0)));
        }
        symbols.pop();
        let mut channel = Channel::new(&self.language, &self.spelling, &mut self.cache);
        let found = alternatives::best(channel.lm, &symbols, BEAM, options.limit, |typed| {
            channel.replacements(typed)
        });
        let alternative = |found: alternatives::Replacement| {
            let mut text = clause.to_owned();
            text.replace_range(spans[found.position].clone(), &found.meant.to_string());
            Alternative { text, score: found.cost.score() }
        };
        Ok(found.into_iter().map(alternative).collect())
    }

    /// The likely errors of `text`, in order. They never overlap.
    pub fn check(&mut self, text: &str, options: &CheckOptions) -> Result<Vec<Finding>> {
        limits::check_text(text, limits::DOCUMENT_CHARS)?;
        self.prepare(options)?;
        let mut channel = Channel::new(&self.language, &self.spelling, &mut self.cache);
        let (spelling, mut findings) = (channel.spelling, Vec::new());
        for sentence in guard::sentences(spelling, text) {
            let mut candidates = vec![Vec::new(); sentence.clauses.len()];
            self.scorer.score(&mut channel, &sentence, &mut candidates);
            for (clause, edits) in sentence.clauses.iter().zip(&candidates) {
                for ScoredEdit { edit, stock, .. } in score::choose(edits, options.threshold) {
                    let Range { start, end } = clause.range_byte(edit.span.clone());
                    findings.push(Finding {
                        start,
                        end,
                        original: text[start..end].into(),
                        kind: edit.slip.channels.kind(),
                        suggestions: score::suggestions(edits, edit, options.limit.max(1)),
                        reason: stock.map(|entry| spelling.stock.reason(entry, spelling.script)),
                    });
                }
            }
        }
        let prose = guard::prose_parts(spelling, text).map(|part| part.bytes);
        let mut findings = self.user.overrule(text, prose, findings);
        findings.retain(|finding| !self.user.is_ignored(text, finding));
        Ok(findings)
    }

    /// `text` with the best suggestion of each finding applied, and nothing else changed.
    pub fn correct(&mut self, text: &str, options: &CheckOptions) -> Result<String> {
        Ok(Finding::apply(&self.check(text, options)?, text))
    }
}
