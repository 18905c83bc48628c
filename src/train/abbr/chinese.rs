//! Trains the Chinese model: the CRF, the HMM and the counts, then the forests that combine them.

use super::analysed::AnalysedPair;
use super::plan::FOLDS;
use super::{Frequencies, Known, Pair, Plan, counts, hmm, scripts};
use crate::abbr::chinese::{Analyser, Chinese, NAMES, PHRASES, UNABBREVIATED, expand, suggest};
use crate::abbr::{Abbreviations, Labeller, LanguageTables};
use crate::lattice::Segmenter;
use crate::lm::{Lm, WordId};
use crate::rerank::chinese::{ExpansionFeatures, SuggestionFeatures};
use crate::store::Key;
use crate::train::boost::{self, Boosting, Query};
use crate::train::lm::unpack;
use crate::train::progress;
use anyhow::Result;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

// These are chosen, not fitted.

/// The suggester learns from about this many names, each with this weight, so that they do not drown
/// out the phrases.
const NAMES_RERANKED: usize = 40_000;
const NAME_WEIGHT: f32 = 0.6;
/// For each abbreviation, this many ordinary words teach the expander to find no full form. They are
/// drawn in proportion to this power of their frequency.
const ORDINARY_SHARE: f64 = 0.4;
const ORDINARY_POWER: f32 = 0.6;
/// The longest abbreviation that the expander learns from.
const LONGEST_EXPANDED: usize = 6;
const SUGGESTER: Boosting = Boosting { trees: 400, depth: 6, rate: 0.07 };
const EXPANDER: Boosting = Boosting { trees: 350, depth: 5, rate: 0.06 };

/// What the Chinese model learns from.
pub(crate) struct PairSources<'a> {
    /// A Simplified model, which splits full forms into words.
    pub lm: &'a Lm,
    /// Phrases, abbreviated to a few characters or not at all; and names, shortened to a few words.
    pub phrases: Vec<Pair>,
    pub names: Vec<Pair>,
    pub known: Vec<Known>,
    pub frequencies: Frequencies,
}

impl<'a> PairSources<'a> {
    /// Just some pairs.
    pub fn of(lm: &'a Lm, phrases: Vec<Pair>) -> Self {
        Self {
            lm,
            phrases,
            names: Vec::new(),
            known: Vec::new(),
            frequencies: Frequencies::default(),
        }
    }
}

/// What does not depend on the labelled rows.
fn fixed_parts(sources: &PairSources, words: &[String]) -> Chinese {
    let lexicon = &sources.lm.lexicon;
    let sound = |word: &String| {
        let c = word.parse::<char>().ok()?;
        Some((
            c,
            u32::from(lexicon.sound(*lexicon.units_of(lexicon.find(&[c])?).first()?)?.syllable.0),
        ))
    };
    let (phrases, phrase_costs) = sources.frequencies.phrases(sources.lm);
    Chinese {
        sounds: words.iter().filter_map(sound).collect(),
        scripts: scripts::tables(words),
        phrases,
        phrase_costs,
        ..Chinese::default()
    }
}

/// The model of some rows, without its rerankers.
struct Base {
    labeller: Labeller,
    chinese: Chinese,
}

impl Base {
    fn new(
        rows: &[&AnalysedPair],
        fixed: &Chinese,
        frequent: &[(Key, u32)],
        plan: &Plan,
    ) -> Result<Self> {
        let examples: Vec<_> = rows.iter().filter_map(|row| row.example.as_ref()).collect();
        let phrases: Vec<&Pair> =
            rows.iter().filter(|row| row.style == PHRASES).map(|row| &row.pair).collect();
        let (counts, dropped) = counts::count(rows, frequent);
        let hmm = hmm::train(&phrases, plan.unsupervised, hmm::SMOOTHED, plan.terms);
        Ok(Self {
            labeller: plan.labeller(&examples)?,
            chinese: Chinese { hmm, counts, dropped, ..fixed.clone() },
        })
    }

    /// Makes a query of each of `items`, on every core.
    fn queries<T: Sync, F: Send>(
        &self,
        lm: &Lm,
        items: &[T],
        query: impl Fn(&mut Analyser, &T) -> Query<F> + Sync,
    ) -> Vec<Query<F>> {
        let Self { labeller, chinese } = self;
        let run = |segmenter: &mut Segmenter, item| {
            query(&mut Analyser { labeller, chinese, lm, segmenter }, item)
        };
        items.par_iter().map_init(Segmenter::default, run).collect()
    }

    fn suggestions(&self, lm: &Lm, unseen: &[&AnalysedPair]) -> Vec<Query<SuggestionFeatures>> {
        let queries = self.queries(lm, unseen, |analyser, row| {
            let weight = if row.style == NAMES { NAME_WEIGHT } else { 1.0 };
            query(suggest::proposals(analyser, &row.pair.full).0, &row.pair.short, weight)
        });
        // Choosing none must mean that there is no abbreviation, not that it was missed.
        let answerable = |(query, row): (Query<_>, &&AnalysedPair)| {
            (query.right.is_some() || row.style == UNABBREVIATED).then_some(query)
        };
        queries.into_iter().zip(unseen).filter_map(answerable).collect()
    }

    fn expansions<'a>(
        &self,
        lm: &Lm,
        unseen: &[&'a AnalysedPair],
        ordinary: impl Iterator<Item = &'a Vec<char>>,
    ) -> Vec<Query<ExpansionFeatures>> {
        let phrases = unseen
            .iter()
            .filter(|row| row.style == PHRASES && row.pair.short.len() <= LONGEST_EXPANDED);
        let mut pairs: Vec<(&[char], &[char])> =
            phrases.map(|row| (&row.pair.short[..], &row.pair.full[..])).collect();
        pairs.extend(ordinary.map(|word| (&word[..], &[][..])));
        self.queries(lm, &pairs, |analyser, (short, full)| {
            query(expand::proposals(analyser, short), full, 1.0)
        })
    }
}

fn query<F>(candidates: Vec<(Vec<char>, F)>, answer: &[char], weight: f32) -> Query<F> {
    Query {
        right: candidates.iter().position(|(text, _)| text == answer),
        candidates: candidates.into_iter().map(|(_, features)| features).collect(),
        weight,
    }
}

/// Words of the lexicon that no row or dictionary calls an abbreviation, drawn as text would meet
/// them for the first time. A few are abbreviations all the same, which only makes the model wary.
fn ordinary_words(
    sources: &PairSources,
    words: &[String],
    rows: &[AnalysedPair],
) -> Vec<Vec<char>> {
    let shorts = rows
        .iter()
        .map(|row| row.pair.short.clone())
        .chain(sources.known.iter().map(|known| known.short.chars().collect()));
    let (shorts, mut random) =
        (shorts.collect::<FxHashSet<Vec<char>>>(), fastrand::Rng::with_seed(3));
    let draw = |(id, word): (u32, &String)| {
        (
            ORDINARY_POWER * sources.lm.ngrams.unigram(WordId(id)).nats()
                + (-random.f32().ln()).ln(),
            word.chars().collect(),
        )
    };
    let mut drawn: Vec<(f32, Vec<char>)> = (0..).zip(words).map(draw).collect();
    drawn.retain(|(_, word)| (2..=3).contains(&word.len()) && !shorts.contains(word));
    drawn.sort_by(|a, b| a.0.total_cmp(&b.0));
    let wanted = rows.iter().filter(|row| row.style == PHRASES).count() as f64 * ORDINARY_SHARE;
    drawn.into_iter().take(wanted as usize).map(|(_, word)| word).collect()
}

fn analyse(sources: &PairSources, fixed: &Chinese, plan: &Plan) -> Vec<AnalysedPair> {
    let phrases = sources.phrases.par_iter().map(|pair| (pair, PHRASES));
    let styled = phrases.chain(sources.names.par_iter().map(|pair| (pair, NAMES)));
    let analyse = |segmenter: &mut Segmenter, pair| {
        AnalysedPair::new(pair, sources.lm, segmenter, fixed, plan)
    };
    let rows: Vec<AnalysedPair> = styled.map_init(Segmenter::default, analyse).flatten().collect();
    progress::note(format!(
        "{} of {} rows have no abbreviation or one that keeps its characters in order",
        rows.len(),
        sources.phrases.len() + sources.names.len()
    ));
    rows
}

pub(crate) fn train(sources: &PairSources, plan: &Plan) -> Result<Abbreviations> {
    let (lm, vocabulary) = (sources.lm, unpack::vocabulary(sources.lm)?);
    let (fixed, frequent) =
        (fixed_parts(sources, vocabulary.words()), sources.frequencies.short_strings(lm));
    let rows = analyse(sources, &fixed, plan);

    // The last "fold" leaves nothing out, and is the model itself.
    let folds = if plan.reranks(rows.len()) { 0..=FOLDS } else { FOLDS..=FOLDS };
    let without = |fold: usize| {
        let rows: Vec<_> = rows.iter().filter(|row| row.fold != fold).collect();
        Base::new(&rows, &fixed, &frequent, plan)
    };
    let mut models = folds.into_par_iter().map(without).collect::<Result<Vec<_>>>()?;
    let Base { labeller, mut chinese } = models.remove(models.len() - 1);
    progress::note("fitted the CRF and the HMM");

    let ordinary = ordinary_words(sources, vocabulary.words(), &rows);
    let stride = sources.names.len().div_ceil(NAMES_RERANKED).max(1);
    let (mut suggestions, mut expansions) = (Vec::new(), Vec::new());
    for (fold, model) in models.iter().enumerate() {
        let is_unseen = |(index, row): &(usize, &AnalysedPair)| {
            row.fold == fold && (row.style != NAMES || index % stride == 0)
        };
        let unseen: Vec<_> =
            rows.iter().enumerate().filter(is_unseen).map(|(_, row)| row).collect();
        suggestions.extend(model.suggestions(lm, &unseen));
        expansions.extend(model.expansions(lm, &unseen, ordinary.iter().skip(fold).step_by(FOLDS)));
    }
    if !models.is_empty() {
        progress::note(format!(
            "{} of {} expansions have their answer among the proposals",
            expansions.iter().filter(|query| query.right.is_some()).count(),
            expansions.len() - ordinary.len()
        ));
    }
    chinese.suggester = boost::grow(&suggestions, SUGGESTER);
    chinese.expander = boost::grow(&expansions, EXPANDER);
    let language = LanguageTables::Chinese(Box::new(chinese));
    Ok(Abbreviations { labeller, known: Known::pack(sources.known.clone()), language })
}
