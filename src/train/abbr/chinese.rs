//! Trains the Chinese model: the CRF, the HMM and the counts, then the forests that combine them.

pub(crate) use super::phrases::Frequencies;

use super::{FOLDS, Known, Pair, Plan, flags, fold_of, habits, hmm, scripts};
use crate::abbr::chinese::{Analyser, Chinese, NAMES, PHRASES, Phrase, UNABBREVIATED};
use crate::abbr::{Abbreviations, Language};
use crate::lattice::Segmenter;
use crate::lm::{Lm, WordId};
use crate::rank::{Evidence, Forest};
use crate::store::Key;
use crate::train::boost::{self, Growth, Question};
use crate::train::crf::Example;
use crate::train::lm::unpack;
use crate::train::progress;
use anyhow::Result;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

/// The reranker hears about this many names, so that they do not drown out the phrases.
const NAMES_RERANKED: usize = 40_000;
/// For each abbreviation, this many ordinary words teach the expander to find no full form.
const ORDINARY_SHARE: f64 = 0.4;

/// What the Chinese model learns from.
pub(crate) struct Sources<'a> {
    /// A Simplified model, which splits full forms into words.
    pub lm: &'a Lm,
    /// Phrases, abbreviated to a few characters or not at all; and names, shortened to a few words.
    pub phrases: Vec<Pair>,
    pub names: Vec<Pair>,
    pub known: Vec<Known>,
    pub frequencies: Frequencies,
    /// Counts of [`Habit::Mined`](crate::abbr::chinese::Habit::Mined).
    pub mined: Vec<(Key, u32)>,
}

impl<'a> Sources<'a> {
    /// Just some pairs.
    pub fn of(lm: &'a Lm, phrases: Vec<Pair>) -> Self {
        Self {
            lm,
            phrases,
            names: Vec::new(),
            known: Vec::new(),
            frequencies: Frequencies::default(),
            mined: Vec::new(),
        }
    }
}

/// A labelled row, analysed.
pub(super) struct Row {
    pub pair: Pair,
    pub phrase: Phrase,
    pub kept: Vec<usize>,
    pub style: usize,
    fold: usize,
    example: Option<Example>,
}

/// What does not depend on the labelled rows.
fn fixed_parts(sources: &Sources, words: &[String]) -> Chinese {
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

fn analyse(
    pair: &Pair,
    style: usize,
    lm: &Lm,
    segmenter: &mut Segmenter,
    fixed: &Chinese,
    plan: &Plan,
) -> Option<Row> {
    let fold = |text: &[char]| text.iter().map(|&c| fixed.scripts.fold(c)).collect::<Vec<_>>();
    let phrase = Phrase::new(lm, segmenter, &fold(&pair.full));
    let starts = if pair.starts.len() > 1 {
        pair.starts.clone()
    } else {
        phrase.words.iter().map(|word| word.start).collect()
    };
    let pair = Pair { full: fold(&pair.full), short: fold(&pair.short), starts };
    let (kept, style) = if pair.short.is_empty() {
        (Vec::new(), UNABBREVIATED)
    } else {
        (pair.kept().filter(|kept| kept.len() < pair.full.len())?, style)
    };
    let example = (!kept.is_empty()).then(|| Example {
        attributes: phrase.attributes(&fixed.sounds, !plan.plain, style),
        kept: flags(pair.full.len(), &kept),
    });
    Some(Row { fold: fold_of(&pair.full), pair, phrase, kept, style, example })
}

/// The model of `rows`, without its forests.
fn base(
    rows: &[&Row],
    fixed: &Chinese,
    counted: &[(Key, u32)],
    plan: &Plan,
) -> Result<Abbreviations> {
    let labeller =
        plan.labeller(&rows.iter().filter_map(|row| row.example.as_ref()).collect::<Vec<_>>())?;
    let phrases: Vec<&Pair> =
        rows.iter().filter(|row| row.style == PHRASES).map(|row| &row.pair).collect();
    let (habits, dropped) = habits::count(rows, counted);
    let chinese = Chinese {
        hmm: hmm::train(&phrases, plan.unsupervised, hmm::SMOOTHED, plan.terms),
        habits,
        dropped,
        sounds: fixed.sounds.clone(),
        scripts: fixed.scripts.clone(),
        phrases: fixed.phrases.clone(),
        phrase_costs: fixed.phrase_costs.clone(),
        expander: Forest::default(),
        mined: Default::default(),
    };
    Ok(Abbreviations {
        labeller,
        suggester: Forest::default(),
        known: Known::pack(Vec::new()),
        language: Language::Chinese(Box::new(chinese)),
    })
}

/// Puts `ask` to each of `items` on every core.
fn ask_all<T: Sync>(
    model: &Abbreviations,
    lm: &Lm,
    items: &[T],
    ask: impl Fn(&mut Analyser, &T) -> Option<Question> + Sync,
) -> Vec<Question> {
    let Language::Chinese(chinese) = &model.language else { return Vec::new() };
    let run = |segmenter: &mut Segmenter, item| {
        ask(&mut Analyser { model, chinese, lm, segmenter }, item)
    };
    items.par_iter().map_init(Segmenter::default, run).flatten().collect()
}

fn question(candidates: Vec<(Vec<char>, Evidence)>, answer: &[char], weight: f32) -> Question {
    Question {
        right: candidates.iter().position(|(text, _)| text == answer),
        candidates: candidates.into_iter().map(|(_, evidence)| evidence).collect(),
        weight,
    }
}

/// Words of the lexicon that no row or dictionary calls an abbreviation, drawn as text would meet
/// them for the first time. A few are abbreviations all the same, which only makes the model wary.
fn ordinary_words(sources: &Sources, words: &[String], rows: &[Row]) -> Vec<Vec<char>> {
    let shorts = rows
        .iter()
        .map(|row| row.pair.short.clone())
        .chain(sources.known.iter().map(|known| known.short.chars().collect()));
    let (shorts, mut random) =
        (shorts.collect::<FxHashSet<Vec<char>>>(), fastrand::Rng::with_seed(3));
    let draw = |(id, word): (u32, &String)| {
        (
            0.6 * sources.lm.ngrams.unigram(WordId(id)).nats() + (-random.f32().ln()).ln(),
            word.chars().collect(),
        )
    };
    let mut drawn: Vec<(f32, Vec<char>)> = (0..).zip(words).map(draw).collect();
    drawn.retain(|(_, word)| (2..=3).contains(&word.len()) && !shorts.contains(word));
    drawn.sort_by(|a, b| a.0.total_cmp(&b.0));
    let wanted = rows.iter().filter(|row| row.style == PHRASES).count() as f64 * ORDINARY_SHARE;
    drawn.into_iter().take(wanted as usize).map(|(_, word)| word).collect()
}

pub(crate) fn train(sources: &Sources, plan: &Plan) -> Result<Abbreviations> {
    let (lm, vocabulary) = (sources.lm, unpack::vocabulary(sources.lm)?);
    let fixed = fixed_parts(sources, vocabulary.words());
    let counted = [sources.frequencies.short_strings(lm), sources.mined.clone()].concat();
    let styled: Vec<(&Pair, usize)> = sources
        .phrases
        .iter()
        .map(|pair| (pair, PHRASES))
        .chain(sources.names.iter().map(|pair| (pair, NAMES)))
        .collect();
    let rows: Vec<Row> = styled
        .par_iter()
        .map_init(Segmenter::default, |segmenter, &(pair, style)| {
            analyse(pair, style, lm, segmenter, &fixed, plan)
        })
        .flatten()
        .collect();
    progress::note(format!(
        "{} of {} rows have no abbreviation or one that keeps its characters in order",
        rows.len(),
        styled.len()
    ));

    // The last "fold" leaves nothing out, and is the model itself.
    let folds = if plan.reranks(rows.len()) { 0..=FOLDS } else { FOLDS..=FOLDS };
    let without = |fold: usize| {
        base(
            &rows.iter().filter(|row| row.fold != fold).collect::<Vec<_>>(),
            &fixed,
            &counted,
            plan,
        )
    };
    let mut models =
        folds.collect::<Vec<_>>().into_par_iter().map(without).collect::<Result<Vec<_>>>()?;
    let mut model = models.remove(models.len() - 1);
    progress::note("fitted the CRF and the HMM");

    let (ordinary, stride) = (
        ordinary_words(sources, vocabulary.words(), &rows),
        sources.names.len().div_ceil(NAMES_RERANKED).max(1),
    );
    let (mut suggestions, mut expansions) = (Vec::new(), Vec::new());
    for (fold, model) in models.iter().enumerate() {
        let held: Vec<&Row> = rows
            .iter()
            .enumerate()
            .filter(|(index, row)| row.fold == fold && (row.style != NAMES || index % stride == 0))
            .map(|(_, row)| row)
            .collect();
        suggestions.extend(ask_all(model, lm, &held, |analyser, row| {
            let asked = question(
                analyser.proposals(&row.pair.full, 0).0,
                &row.pair.short,
                if row.style == NAMES { 0.6 } else { 1.0 },
            );
            // Choosing none must mean that there is no abbreviation, not that it was missed.
            (asked.right.is_some() || row.style == UNABBREVIATED).then_some(asked)
        }));
        let pairs = held
            .iter()
            .filter(|row| row.style == PHRASES && row.pair.short.len() <= 6)
            .map(|row| (&row.pair.short[..], &row.pair.full[..]));
        let pairs: Vec<(&[char], &[char])> = pairs
            .chain(ordinary.iter().skip(fold).step_by(FOLDS).map(|word| (&word[..], &[][..])))
            .collect();
        expansions.extend(ask_all(model, lm, &pairs, |analyser, (short, full)| {
            Some(question(analyser.full_forms(short), full, 1.0))
        }));
    }
    if !models.is_empty() {
        progress::note(format!(
            "{} of {} expansions asked have their answer among the proposals",
            expansions.iter().filter(|asked| asked.right.is_some()).count(),
            expansions.len() - ordinary.len()
        ));
    }
    model.suggester = boost::grow(&suggestions, Growth { trees: 400, depth: 6, rate: 0.07 });
    if let Language::Chinese(chinese) = &mut model.language {
        chinese.expander = boost::grow(&expansions, Growth { trees: 350, depth: 5, rate: 0.06 });
    }
    model.known = Known::pack(sources.known.clone());
    Ok(model)
}
