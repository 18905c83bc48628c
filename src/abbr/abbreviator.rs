//! The public face of both languages.

use super::chinese::{Analyser, Chinese};
use super::english::English;
use super::known::Lookup;
use super::{
    AbbreviateOptions, AbbreviationModel, Annotation, Defined, Definition, Expansion, Guess,
    Language, Source, Suggestion, align,
};
use crate::lattice::Segmenter;
use crate::text::narrow;
use crate::{Error, LanguageModel, Result, Script, limits};

/// Whoever asks for a full form or an abbreviation believes that there is one, so known pairs take
/// at least this much of the probability, however seldom running text uses them.
const KNOWN: f64 = 0.9;
/// What a definition in the text is worth.
const DEFINED: f64 = 0.99;
/// `suggest` gives nothing if all its suggestions together are less likely than this.
const ABBREVIABLE: f64 = 0.25;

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
    /// (short, full), folded and in order.
    pairs: Vec<(Vec<char>, Vec<char>)>,
    segmenter: Segmenter,
}

/// One language's workings.
enum Worker<'a> {
    Chinese(Analyser<'a>),
    English(&'a English),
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
            pairs: Vec::new(),
            segmenter: Segmenter::default(),
        })
    }

    fn parts(&mut self, dictionary: bool) -> (Worker<'_>, Lookup<'_>) {
        let model = &*self.model.0;
        let worker = match (&model.language, &self.language) {
            (Language::Chinese(chinese), Some(language)) => Worker::Chinese(Analyser {
                model,
                chinese,
                lm: &language.0,
                segmenter: &mut self.segmenter,
            }),
            (Language::English(english), _) => Worker::English(english),
            (Language::Chinese(_), None) => unreachable!("the constructors check the language"),
        };
        (
            worker,
            Lookup {
                known: dictionary.then_some(&model.known),
                user: if dictionary { &self.pairs } else { &[] },
            },
        )
    }

    pub(crate) fn tables(&self) -> Option<&Chinese> {
        if let Language::Chinese(chinese) = &self.model.0.language { Some(chinese) } else { None }
    }

    /// `text` as the model knows it, character for character.
    pub(crate) fn fold(&self, text: &str) -> Vec<char> {
        text.chars()
            .map(|c| self.tables().map_or(narrow(c), |chinese| chinese.scripts.fold(c)))
            .collect()
    }

    /// A function that writes folded answers in the script of `question`.
    fn writer(&self, question: &str) -> impl Fn(&[char], &str) -> String + '_ {
        let scripts = self.tables().map(|chinese| &chinese.scripts);
        let traditional = scripts
            .filter(|scripts| scripts.script_of(question).unwrap_or(self.script) == Script::Hant);
        move |answer, model| {
            traditional
                .map_or_else(|| answer.iter().collect(), |scripts| scripts.unfold(answer, model))
        }
    }

    /// The log odds that a folded `short` stands for `full`, if that is possible at all.
    #[cfg(feature = "train")]
    pub(crate) fn pair_score(&mut self, short: &[char], full: &[char]) -> Option<f64> {
        let Worker::Chinese(mut analyser) = self.parts(false).0 else { return None };
        analyser.pair_score(short, full)
    }

    /// Adds a pair, which then outranks the model's own. One abbreviation may have several.
    pub fn add_pair(&mut self, short: &str, full: &str) -> Result<()> {
        [short, full].iter().try_for_each(|text| limits::check_text(text, limits::PHRASE_CHARS))?;
        let pair = (self.fold(short.trim()), self.fold(full.trim()));
        if pair.0.is_empty() || pair.1.is_empty() {
            return Err(Error::InvalidArgument(
                "a pair needs both an abbreviation and a full form".into(),
            ));
        }
        if let Err(place) = self.pairs.binary_search(&pair) {
            limits::check("the number of pairs", self.pairs.len() + 1, limits::USER_WORDS)?;
            self.pairs.insert(place, pair);
        }
        Ok(())
    }

    /// Removes a pair that was added, and says whether it was there.
    pub fn remove_pair(&mut self, short: &str, full: &str) -> bool {
        let pair = (self.fold(short.trim()), self.fold(full.trim()));
        self.pairs.binary_search(&pair).map(|place| self.pairs.remove(place)).is_ok()
    }

    /// The likeliest abbreviations of `full`, best first; none if it very likely has none.
    pub fn suggest(&mut self, full: &str, options: &AbbreviateOptions) -> Result<Vec<Suggestion>> {
        limits::check_text(full, limits::PHRASE_CHARS)?;
        limits::check_results(options.limit)?;
        let (margin, trimmed) = (full.len() - full.trim_start().len(), full.trim());
        let (text, model) = (self.fold(trimmed), self.model.clone());
        let (worker, lookup) = self.parts(options.dictionary);
        let (predicted, keep) = match worker {
            Worker::Chinese(mut analyser) => analyser.suggest(&text, options.limit),
            Worker::English(english) => english.suggest(&model.0, &text, options.limit),
        };
        let mut guesses = Guess::merge(boosted(lookup.shorts(&text)), predicted);
        if !options.force
            && !model.0.suggester.is_empty()
            && model.is_chinese()
            && guesses.iter().map(|guess| guess.probability).sum::<f64>() < ABBREVIABLE
        {
            guesses.clear();
        }

        let (write, letters) = (self.writer(full), trimmed.char_indices().collect::<Vec<_>>());
        let lower = |text: &[char]| text.iter().map(char::to_ascii_lowercase).collect::<Vec<_>>();
        let suggestion = |Guess { text: short, probability, source }| {
            let kept = align(&lower(&text), &lower(&short), |position| {
                keep.get(position).copied().unwrap_or(0.0)
            })
            .unwrap_or_default();
            let as_written = model.is_chinese() && !kept.is_empty();
            let text = if as_written {
                kept.iter().map(|&at| letters[at].1).collect()
            } else {
                write(&short, full)
            };
            Suggestion {
                text,
                probability,
                kept: kept.iter().map(|&at| margin + letters[at].0).collect(),
                source,
            }
        };
        Ok(guesses.into_iter().take(options.limit).map(suggestion).collect())
    }

    /// The likeliest full forms of `short`, best first. In English they can only be looked up, among
    /// known pairs and the definitions in the context.
    pub fn expand(&mut self, short: &str, options: &AbbreviateOptions) -> Result<Vec<Expansion>> {
        limits::check_text(short, limits::PHRASE_CHARS)?;
        limits::check_results(options.limit)?;
        let text = self.fold(short.trim());
        let mut defined: Vec<Guess> = Vec::new();
        for definition in self
            .definitions(&options.context)?
            .iter()
            .filter(|definition| self.fold(&definition.short) == text)
        {
            let full = self.fold(&definition.full);
            if defined.len() < limits::RESULTS && defined.iter().all(|guess| guess.text != full) {
                defined.push(Guess { text: full, probability: DEFINED, source: Source::Context });
            }
        }
        let context: String = self.fold(&options.context).into_iter().collect();
        let (worker, lookup) = self.parts(options.dictionary);
        let guesses = match worker {
            Worker::Chinese(mut analyser) => {
                let guesses = Guess::merge(boosted(lookup.senses(&text)), analyser.expand(&text));
                analyser.in_context(&text, guesses, &context)
            }
            Worker::English(_) => {
                let capitals: Vec<char> = text.iter().map(char::to_ascii_uppercase).collect();
                let spellings = [&text, text.strip_suffix(&['s']).unwrap_or(&text), &capitals];
                boosted(
                    spellings
                        .iter()
                        .map(|short| lookup.senses(short))
                        .find(|senses| !senses.is_empty())
                        .unwrap_or_default(),
                )
            }
        };
        let question = [short, &options.context].concat();
        let write = self.writer(
            if self.tables().is_some_and(|chinese| chinese.scripts.script_of(short).is_some()) {
                short
            } else {
                &question
            },
        );
        let expansion = |Guess { text, probability, source }| Expansion {
            text: write(&text, short),
            probability,
            source,
            gloss: self.model.0.known.gloss(&text),
        };
        Ok(Guess::merge(defined, guesses).into_iter().take(options.limit).map(expansion).collect())
    }

    fn defined(&mut self, text: &str) -> Result<Vec<Defined>> {
        limits::check_text(text, limits::DOCUMENT_CHARS)?;
        let model = self.model.clone();
        Ok(match self.parts(false).0 {
            Worker::Chinese(mut analyser) => analyser.definitions(text),
            Worker::English(english) => english.definitions(&model.0.labeller, text),
        })
    }

    /// The pairs that `text` itself defines, in order.
    pub fn definitions(&mut self, text: &str) -> Result<Vec<Definition>> {
        let definition = |Defined { short, full }| Definition {
            start: short.start,
            end: short.end,
            short: text[short].into(),
            full: text[full].into(),
        };
        Ok(self.defined(text)?.into_iter().map(definition).collect())
    }

    /// The abbreviations in `text` and what they stand for, in order.
    pub fn annotate(&mut self, text: &str, options: &AbbreviateOptions) -> Result<Vec<Annotation>> {
        let mut found = Vec::new();
        self.analyse(text, options, &mut |span, guess| {
            found.extend(guess.map(|guess| (span, guess)))
        })?;
        let write = self.writer(text);
        let annotation = |(span, guess): (std::ops::Range<usize>, Guess)| Annotation {
            start: span.start,
            end: span.end,
            full: write(&guess.text, &text[span.clone()]),
            short: text[span].into(),
            probability: guess.probability,
            source: guess.source,
        };
        Ok(found.into_iter().map(annotation).collect())
    }

    /// Calls `each` on the bytes of every word of `text`, with its full form if it is an abbreviation.
    pub(crate) fn analyse(
        &mut self,
        text: &str,
        options: &AbbreviateOptions,
        each: &mut dyn FnMut(std::ops::Range<usize>, Option<Guess>),
    ) -> Result<()> {
        let mut defined = std::collections::BTreeMap::new();
        for Defined { short, full } in self.defined(text)? {
            defined.entry(self.fold(&text[short])).or_insert(Guess {
                text: self.fold(&text[full]),
                probability: DEFINED,
                source: Source::Context,
            });
        }
        let (worker, lookup) = self.parts(options.dictionary);
        let senses = |short: &[char]| {
            defined.get(short).map_or_else(|| lookup.senses(short), |guess| vec![guess.clone()])
        };
        match worker {
            Worker::Chinese(mut analyser) => analyser.annotate(text, &senses, each),
            Worker::English(_) => super::english::annotate(text, &senses, each),
        }
        Ok(())
    }
}

fn boosted(mut guesses: Vec<Guess>) -> Vec<Guess> {
    let total: f64 = guesses.iter().map(|guess| guess.probability).sum();
    guesses.iter_mut().for_each(|guess| guess.probability *= (KNOWN / total).max(1.0));
    guesses
}
