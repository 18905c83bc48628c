//! `hanlattice train abbr` and `hanlattice train glossary`.

use super::built_in::{self, open};
use super::models::Language;
use crate::abbr::Abbreviations;
use crate::abbr::model::Factors;
use crate::hanzi::Script;
use crate::learn::crf::Labels;
use crate::lists::Column::{Full, Gloss, Other, Short, Weight};
use crate::tools::files::{self, Reader};
use crate::tools::train::abbr::cedict::Cedict;
use crate::tools::train::abbr::chinese::{self, PairSources};
use crate::tools::train::abbr::english::{self, DefiningText};
use crate::tools::train::abbr::{Known, Pair, Plan};
use crate::tools::train::crf::{CrfSettings, Optimiser};
use crate::tools::train::save;
use anyhow::Result;
use clap::{Args, ValueEnum, value_parser};
use std::path::PathBuf;

/// The most passes that a stochastic optimiser makes by default. More would fit a little more
/// closely, and take longer.
const MAX_STOCHASTIC_PASSES: usize = 15;
/// The share of an abbreviation's uses that a glossary's sense takes, which puts it well ahead of
/// the model's own.
const GLOSSARY_SHARE: f64 = 0.95;
/// What the model's own senses of that abbreviation are scaled by, so that they share the rest.
const OLDER_SHARE: f64 = 0.05;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum LabelSet {
    /// Keep and skip
    Plain,
    /// Keep and skip, counting the characters kept so far
    Gi,
    /// GI labels, backing off to plain ones where they are unsure
    Gib,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Factor {
    /// P(c | w) and the root bigram
    Generation,
    /// P(bit | n)
    Pattern,
    /// P(m | n)
    Length,
}

#[derive(Args)]
pub(super) struct TrainAbbr {
    /// Tables or folders of pairs; - is standard input
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// The model file to write
    #[arg(short, long, value_name = "FILE")]
    out: PathBuf,
    /// The language [default: that of the pairs]
    #[arg(short, long)]
    language: Option<Language>,
    /// Chinese: pairs of names, which are shortened to a few words and not to a few characters
    #[arg(long, value_name = "FILE")]
    names: Vec<PathBuf>,
    /// English: JSONL of texts with the pairs that they define
    #[arg(long, value_name = "FILE")]
    texts: Vec<PathBuf>,
    /// CC-CEDICT, to take known pairs from
    #[arg(long, value_name = "FILE")]
    cedict: Option<PathBuf>,
    /// Keep to the papers: their features alone, and no reranking
    #[arg(long, help_heading = "The papers' models")]
    paper: bool,
    /// The CRF's labels
    #[arg(long, default_value = "gi", help_heading = "The papers' models")]
    labels: LabelSet,
    /// Latent variables for each label; more than 1 makes an LCRF
    #[arg(long, value_parser = value_parser!(u8).range(1..=8), help_heading = "The papers' models")]
    latent: Option<u8>,
    /// [default: lbfgs with --paper, else sgdm]
    #[arg(long, help_heading = "The papers' models")]
    optimiser: Option<Optimiser>,
    /// Passes over the pairs [default: up to 100 of lbfgs, else about 15]
    #[arg(long, value_parser = value_parser!(u16).range(1..), help_heading = "The papers' models")]
    passes: Option<u16>,
    /// Find the HMM's root words by EM, not from word boundaries
    #[arg(long, help_heading = "The papers' models")]
    em: bool,
    /// The factors of the HMM that rank a plain model's expansions
    #[arg(
        long,
        value_delimiter = ',',
        default_value = "generation,pattern,length",
        help_heading = "The papers' models"
    )]
    factors: Vec<Factor>,
}

impl TrainAbbr {
    fn plan(&self, language: Language) -> Plan {
        let plan = match (self.paper, language) {
            (true, _) => Plan::paper(),
            (false, Language::Zh) => Plan::best(),
            (false, Language::En) => Plan::best_english(),
        };
        let optimiser = self.optimiser.unwrap_or(plan.crf.optimiser);
        let usual = if optimiser == Optimiser::Lbfgs {
            Plan::paper().crf.passes
        } else {
            plan.crf.passes.min(MAX_STOCHASTIC_PASSES)
        };
        let counts = if self.labels == LabelSet::Plain { 0 } else { plan.crf.labels.counts };
        let labels = self
            .latent
            .map_or(Labels { counts, ..plan.crf.labels }, |latent| Labels::plain(counts, latent));
        let [generation, pattern, length] = [Factor::Generation, Factor::Pattern, Factor::Length]
            .map(|factor| self.factors.contains(&factor));
        Plan {
            crf: CrfSettings {
                labels,
                optimiser,
                passes: self.passes.map_or(usual, usize::from),
                ..plan.crf
            },
            back_off: self.labels == LabelSet::Gib,
            unsupervised: self.em,
            factors: Factors { generation, pattern, length },
            ..plan
        }
    }

    pub fn run(self, reader: Reader) -> Result<()> {
        let pairs = Pair::read_all(reader, &self.files)?;
        let chinese =
            pairs.iter().filter(|pair| pair.full.iter().any(|&c| crate::text::is_han(c))).count()
                * 2
                > pairs.len();
        let language = self.language.unwrap_or(if chinese { Language::Zh } else { Language::En });
        let cedict = self
            .cedict
            .as_ref()
            .map_or_else(|| Ok(Cedict::default()), |path| Cedict::read(reader, path))?;
        let model = if language == Language::En {
            english::train(
                (&pairs, &[]),
                &DefiningText::read_all(reader, &self.texts)?,
                &cedict,
                &[],
                &self.plan(language),
            )?
        } else {
            let lm = built_in::language(Script::Hans, "small")?;
            let sources = PairSources {
                names: Pair::read_all(reader, &self.names)?,
                known: cedict.pairs(),
                ..PairSources::of(&lm.0, pairs)
            };
            chinese::train(&sources, &self.plan(language))?
        };
        save(&model, &self.out)
    }
}

#[derive(Args)]
pub(super) struct Glossary {
    /// Tables or folders of: full form, abbreviation; - is standard input
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// The model to add them to: abbr-zh, abbr-en, or a file
    #[arg(long, default_value = "abbr-zh", value_name = "MODEL")]
    adapt: String,
    /// The model file to write
    #[arg(short, long, value_name = "FILE")]
    out: PathBuf,
}

impl Glossary {
    pub fn run(self, reader: Reader) -> Result<()> {
        let mut model: Abbreviations = open(&self.adapt, None, crate::store::read)?;
        let fold = |text: &str| String::from_iter(model.fold(text));
        let mut known = Vec::new();
        for path in files::walk(&self.files)? {
            // The columns of `mine pairs` give a pair's probability and its gloss.
            let columns = [Full, Short, Weight, Other, Other, Other, Gloss];
            known.extend(reader.columns(&path, &columns, |row| {
                let (full, short) = (row.need(0, "a full form")?, row.need(1, "an abbreviation")?);
                let share = GLOSSARY_SHARE * row.weight(2).unwrap_or(1.0).min(1.0);
                let (gloss, written) = (row.cell(6).into(), [short.into(), full.into()]);
                Ok(Known { gloss, written, ..Known::new(&fold(short), &fold(full), share) })
            })?);
        }
        // The user's sense of an abbreviation comes before the model's own.
        let own: rustc_hash::FxHashSet<String> =
            known.iter().map(|pair| pair.short.clone()).collect();
        let older = Known::unpack(&model.known)
            .into_iter()
            .map(|pair| if own.contains(&pair.short) { pair.scaled(OLDER_SHARE) } else { pair });
        model.known = Known::pack(known.into_iter().chain(older).collect(), &model.known.affixes);
        save(&model, &self.out)
    }
}
