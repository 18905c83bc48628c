//! [`Abbreviator`], the public interface to every job in both languages.
//!
//! Each method folds its input, gathers answers from the dictionary and from the job's own module,
//! merges them, and writes them back in the script of the question.

use super::find::{annotate, definitions};
use super::{expand, suggest};
use crate::abbr::analysis::{Analyser, ShortWords};
use crate::abbr::dictionary::{FoldedPair, Lookup, UserPairs};
use crate::abbr::guess::{DefinitionSpans, Guess};
use crate::abbr::labeller::Labeller;
use crate::abbr::model::{AbbreviationModel, EnglishTables, LanguageTables};
use crate::abbr::results::{
    AbbreviateOptions, Annotation, Definition, Expansion, Region, Suggestion,
};
use crate::abbr::words::align;
use crate::abbr::writer::Writer;
use crate::error::{Error, Result};
use crate::hanzi::Script;
use crate::lattice::Segmenter;
use crate::limits;
use crate::lm::LanguageModel;
use std::collections::BTreeMap;
use std::ops::Range;

/// The probability of a sense that the text itself defines. The little that it leaves over keeps
/// the other senses in order.
const DEFINED_PROBABILITY: f64 = 0.99;
/// `suggest` gives nothing if all its suggestions together are less likely than this. A higher
/// value would reject more phrases that have no abbreviation, and also more that have one.
const MIN_TOTAL_PROBABILITY: f64 = 0.25;

/// Suggests, expands and finds abbreviations. It shares its models and owns its working memory.
///
/// ```
/// use hanlattice::{AbbreviateOptions, AbbreviationModel, Abbreviator, LanguageModel, Script};
///
/// let model = AbbreviationModel::from_bytes(std::fs::read("pkg/models/abbr-zh.bin")?)?;
/// let language = LanguageModel::from_bytes(std::fs::read("pkg/models/lm-hans-small.bin")?)?;
/// let mut abbreviator = Abbreviator::chinese(&model, &language, Script::Hans)?;
/// let options = AbbreviateOptions::default();
/// assert_eq!(abbreviator.suggest("環境保護", &options)?[0].text, "環保");
/// assert_eq!(abbreviator.expand("北大", &options)?[0].text, "北京大学");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Abbreviator {
    model: AbbreviationModel,
    language: Option<LanguageModel>,
    script: Script,
    pairs: UserPairs,
    segmenter: Segmenter,
    short_words: ShortWords,
}

/// The models that one call needs, for whichever language the abbreviator has.
enum Models<'a> {
    Chinese(Analyser<'a>),
    English(&'a EnglishTables, &'a Labeller),
}

impl Abbreviator {
    /// An abbreviator for Chinese in either script. It works in Simplified inside, so `language`
    /// must be a Simplified model. `script` is that of answers to text that could be either.
    pub fn chinese(
        model: &AbbreviationModel,
        language: &LanguageModel,
        script: Script,
    ) -> Result<Self> {
        language.expect_script(Script::Hans)?;
        Self::new(model, Some(language.clone()), script)
    }

    /// An abbreviator for English.
    pub fn english(model: &AbbreviationModel) -> Result<Self> {
        Self::new(model, None, Script::Hans)
    }

    fn new(
        model: &AbbreviationModel,
        language: Option<LanguageModel>,
        script: Script,
    ) -> Result<Self> {
        let name = |chinese| {
            if chinese {
                "a model of Chinese abbreviations"
            } else {
                "a model of English abbreviations"
            }
        };
        if model.is_chinese() != language.is_some() {
            return Err(Error::WrongModel {
                expected: name(language.is_some()),
                found: name(model.is_chinese()),
            });
        }
        Ok(Self {
            model: model.clone(),
            language,
            script,
            pairs: UserPairs::default(),
            segmenter: Segmenter::default(),
            short_words: ShortWords::default(),
        })
    }

    /// The models, and the dictionary as `options` set it up. Unless they name a region, it follows
    /// from the script of `texts`.
    fn models_and_dictionary(
        &mut self,
        options: &AbbreviateOptions,
        texts: &[&str],
    ) -> (Models<'_>, Lookup<'_>) {
        let region = options.region.unwrap_or(match self.writer(texts).script {
            Script::Hans => Region::Cn,
            Script::Hant => Region::Tw,
        });
        let (model, segmenter) = (&*self.model.0, &mut self.segmenter);
        let (labeller, short_words) = (&model.labeller, &self.short_words);
        let models = match (&model.language, &self.language) {
            (LanguageTables::Chinese(chinese), Some(language)) => Models::Chinese(Analyser {
                labeller,
                chinese,
                lm: &language.0,
                short_words,
                segmenter,
            }),
            (LanguageTables::English(english), _) => Models::English(english, labeller),
            (LanguageTables::Chinese(_), None) => {
                unreachable!("the constructors check the language")
            }
        };
        (
            models,
            Lookup { pairs: options.dictionary.then_some((&self.pairs, &model.known)), region },
        )
    }

    fn models(&mut self) -> Models<'_> {
        self.models_and_dictionary(&AbbreviateOptions::default(), &[]).0
    }

    fn fold(&self, text: &str) -> Vec<char> {
        self.model.0.fold(text)
    }

    fn fold_pair(&self, short: &str, full: &str) -> FoldedPair {
        (self.fold(short.trim()), self.fold(full.trim()))
    }

    /// A writer for the script of the first of `texts` that is clearly in one.
    fn writer(&self, texts: &[&str]) -> Writer<'_> {
        Writer::new(self.model.0.chinese().map(|chinese| &chinese.scripts), texts, self.script)
    }

    /// Adds a pair, which then outranks the model's own. One abbreviation may have several.
    pub fn add_pair(&mut self, short: &str, full: &str) -> Result<()> {
        [short, full].iter().try_for_each(|text| limits::check_text(text, limits::PHRASE_CHARS))?;
        let written = [short.trim(), full.trim()];
        if written.contains(&"") {
            return Err(Error::InvalidArgument(
                "a pair needs both an abbreviation and a full form".into(),
            ));
        }
        self.pairs.add(self.fold_pair(short, full), written)
    }

    /// Removes a pair that was added, and says whether it was there.
    pub fn remove_pair(&mut self, short: &str, full: &str) -> bool {
        self.pairs.remove(&self.fold_pair(short, full))
    }

    /// The likeliest abbreviations of `full`, best first; none if it very likely has none.
    pub fn suggest(&mut self, full: &str, options: &AbbreviateOptions) -> Result<Vec<Suggestion>> {
        limits::check_text(full, limits::PHRASE_CHARS)?;
        limits::check_results(options.limit)?;
        let (leading_space, full) = (full.len() - full.trim_start().len(), full.trim());
        let text = self.fold(full);
        let (models, lookup) = self.models_and_dictionary(options, &[full]);
        let (predicted, keep) = match models {
            Models::Chinese(mut analyser) => suggest::chinese::suggest(&mut analyser, &text),
            Models::English(english, labeller) => {
                suggest::english::suggest(english, labeller, &text)
            }
        };
        let guesses = Guess::merge(lookup.abbreviations(&text), predicted);
        // Only the Chinese reranker has learnt from phrases that have no abbreviation.
        let can_detect_none =
            self.model.0.chinese().is_some_and(|chinese| !chinese.suggester.is_empty());
        if can_detect_none && !options.force && Guess::total(&guesses) < MIN_TOTAL_PROBABILITY {
            return Ok(Vec::new());
        }

        let (writer, letters) = (self.writer(&[full]), full.char_indices().collect::<Vec<_>>());
        let lower = |text: &[char]| text.iter().map(char::to_ascii_lowercase).collect::<Vec<_>>();
        let suggestion = |guess: &Guess| {
            let keep_probability = |position: usize| keep.get(position).copied().unwrap_or(0.0);
            let kept =
                align(&lower(&text), &lower(&guess.text), keep_probability).unwrap_or_default();
            // A Chinese abbreviation takes its characters from the caller's own text, unfolded.
            let text = match writer.as_written(guess, full) {
                None if self.model.is_chinese() && !kept.is_empty() => {
                    kept.iter().map(|&at| letters[at].1).collect()
                }
                _ => writer.write(guess, full),
            };
            let kept = kept.iter().map(|&at| leading_space + letters[at].0).collect();
            Suggestion { text, probability: guess.probability, kept, source: guess.source }
        };
        Ok(guesses.iter().take(options.limit).map(suggestion).collect())
    }

    /// The likeliest full forms of `short`, best first. In English they can only be looked up, among
    /// known pairs and the definitions in the context.
    pub fn expand(&mut self, short: &str, options: &AbbreviateOptions) -> Result<Vec<Expansion>> {
        limits::check_text(short, limits::PHRASE_CHARS)?;
        limits::check_results(options.limit)?;
        let short = short.trim();
        let (text, mut defined) = (self.fold(short), Vec::<Guess>::new());
        for (_, guess) in
            self.senses_defined_in(&options.context)?.into_iter().filter(|found| found.0 == text)
        {
            if defined.len() < limits::RESULTS
                && defined.iter().all(|other| other.text != guess.text)
            {
                defined.push(guess);
            }
        }
        let has_query_shares = self.model.0.known.has_query_shares();
        let (models, lookup) = self.models_and_dictionary(options, &[short, &options.context]);
        let guesses = match models {
            Models::Chinese(mut analyser) => {
                let (known, mut predicted) = (
                    lookup.senses_when_asked(&text),
                    expand::chinese::expand(&mut analyser, &text),
                );
                // The model was trained on the dictionary's pairs, so its agreement is no evidence.
                predicted.retain(|guess| {
                    !has_query_shares || known.iter().all(|known| known.text != guess.text)
                });
                let guesses = Guess::merge(known, predicted);
                expand::chinese::in_context(&mut analyser, &text, guesses, &options.context)
            }
            Models::English(..) => expand::english::expand(
                &text,
                &|short| lookup.senses_when_asked(short),
                &options.context,
            ),
        };
        let writer = self.writer(&[short, &options.context]);
        let expansion = |guess: &Guess| Expansion {
            text: writer.write(guess, short),
            probability: guess.probability,
            source: guess.source,
            gloss: self.model.0.known.gloss(&guess.text),
        };
        Ok(Guess::merge(defined, guesses).iter().take(options.limit).map(expansion).collect())
    }

    fn definition_spans(&mut self, text: &str) -> Result<Vec<DefinitionSpans>> {
        limits::check_text(text, limits::DOCUMENT_CHARS)?;
        Ok(match self.models() {
            Models::Chinese(mut analyser) => definitions::chinese::definitions(&mut analyser, text),
            Models::English(english, labeller) => {
                definitions::english::definitions(english, labeller, text)
            }
        })
    }

    /// Each abbreviation that `text` defines, folded, with the sense that it is given.
    fn senses_defined_in(&mut self, text: &str) -> Result<Vec<(Vec<char>, Guess)>> {
        let defined = self.definition_spans(text)?;
        let sense = |DefinitionSpans { short, full }| {
            let full: &str = &text[full];
            (
                self.fold(&text[short]),
                Guess::from_text(self.fold(full), DEFINED_PROBABILITY, full.into()),
            )
        };
        Ok(defined.into_iter().map(sense).collect())
    }

    /// The pairs that `text` itself defines, in order.
    pub fn definitions(&mut self, text: &str) -> Result<Vec<Definition>> {
        let definition = |DefinitionSpans { short, full }| Definition {
            start: short.start,
            end: short.end,
            short: text[short].into(),
            full: text[full].into(),
        };
        Ok(self.definition_spans(text)?.into_iter().map(definition).collect())
    }

    /// The abbreviations in `text` and what they stand for, in order.
    pub fn annotate(&mut self, text: &str, options: &AbbreviateOptions) -> Result<Vec<Annotation>> {
        let mut found = Vec::new();
        self.analyse(text, options, &mut |span, guess| {
            found.extend(guess.map(|guess| (span, guess)))
        })?;
        let writer = self.writer(&[text]);
        let annotation = |(span, guess): (Range<usize>, Guess)| Annotation {
            start: span.start,
            end: span.end,
            full: writer.write(&guess, &text[span.clone()]),
            short: text[span].into(),
            probability: guess.probability,
            source: guess.source,
        };
        Ok(found.into_iter().map(annotation).collect())
    }

    /// Calls `each` with the byte range of every word of `text`, and with its full form if it is an
    /// abbreviation. In English it is called only for abbreviations.
    pub(crate) fn analyse(
        &mut self,
        text: &str,
        options: &AbbreviateOptions,
        each: &mut dyn FnMut(Range<usize>, Option<Guess>),
    ) -> Result<()> {
        let mut defined = BTreeMap::new();
        for (short, sense) in self.senses_defined_in(text)? {
            defined.entry(short).or_insert(vec![sense]);
        }
        let (models, lookup) = self.models_and_dictionary(options, &[text]);
        let senses = |short: &[char]| {
            defined.get(short).cloned().unwrap_or_else(|| lookup.senses_in_text(short))
        };
        match models {
            Models::Chinese(mut analyser) => {
                annotate::chinese::annotate(&mut analyser, text, &senses, each)
            }
            Models::English(..) => annotate::english::annotate(text, &senses, each),
        }
        Ok(())
    }
}
