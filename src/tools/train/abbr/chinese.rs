//! Trains the Chinese model: the CRF, the HMM and the counts, then the forests that combine them.

use super::analysed::AnalysedPair;
use super::base::Base;
use super::plan::FOLDS;
use super::starts::{self, LeadIns};
use super::{Frequencies, Known, Pair, Plan, naming, phrases, scripts};
use crate::abbr::expand::chinese::SHORTLIST_SIZE;
use crate::abbr::find::definitions::starts as definition_starts;
use crate::abbr::model::ChineseTables;
use crate::abbr::words::{NAME_STYLE, PHRASE_STYLE, Phrase};
use crate::abbr::{Abbreviations, LanguageTables};
use crate::lattice::Segmenter;
use crate::lm::{Lm, WordId};
use crate::store::Strings;
use crate::tools::train::boost::{self, Boosting, Query};
use crate::tools::train::lm::unpack;
use crate::tools::train::progress;
use anyhow::Result;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

/// The suggester learns from about this many names. Twice as many gained nothing on development data.
const NAMES_RERANKED: usize = 40_000;
/// For each abbreviation, this many ordinary words teach the expander to find no full form. A
/// higher value would lower the probabilities of all its expansions.
const ORDINARY_SHARE: f64 = 0.4;
/// Those words are drawn in proportion to this power of their frequency. At 1 they would nearly all
/// be common ones.
const ORDINARY_POWER: f32 = 0.6;
/// The longest abbreviation that the expander learns from. Longer ones are few, and slow to expand.
const MAX_EXPANDED_CHARS: usize = 6;
/// Titles of at least this length show which words names are made of. Shorter ones are mostly
/// single words.
const MIN_NAME_TITLE_CHARS: usize = 5;
// More and deeper trees fit more closely, but make the model larger and every answer slower.
const SUGGESTER: Boosting = Boosting { trees: 400, depth: 6, rate: 0.07 };
const SHORTLISTER: Boosting = Boosting { trees: 200, depth: 5, rate: 0.09 };
const EXPANDER: Boosting = Boosting { trees: 350, depth: 5, rate: 0.05 };
const STARTER: Boosting = Boosting { trees: 200, depth: 5, rate: 0.1 };

/// What the Chinese model learns from.
pub(crate) struct PairSources<'a> {
    /// A Simplified model, which splits full forms into words.
    pub lm: &'a Lm,
    /// Phrases, abbreviated to a few characters or not at all; and names, shortened to a few words.
    pub phrases: Vec<Pair>,
    pub names: Vec<Pair>,
    /// More of each, which the rerankers do not learn from: familiar pairs are unlike those that a
    /// dictionary leaves to the model.
    pub more_phrases: Vec<Pair>,
    pub more_names: Vec<Pair>,
    pub known: Vec<Known>,
    /// What a full form may have or lack, as [`KnownPairs`](crate::abbr::dictionary::KnownPairs) keeps them.
    pub affixes: Strings,
    pub places: Vec<String>,
    pub frequencies: Frequencies,
    pub lead_ins: LeadIns,
}

impl<'a> PairSources<'a> {
    /// Just some pairs.
    pub fn of(lm: &'a Lm, phrases: Vec<Pair>) -> Self {
        Self {
            lm,
            phrases,
            names: Vec::new(),
            more_phrases: Vec::new(),
            more_names: Vec::new(),
            known: Vec::new(),
            affixes: Strings::default(),
            places: Vec::new(),
            frequencies: Frequencies::default(),
            lead_ins: LeadIns::default(),
        }
    }
}

/// The tables that do not depend on the labelled rows, and so are the same in every fold.
fn fixed_parts(sources: &PairSources, words: &[String]) -> ChineseTables {
    let lexicon = &sources.lm.lexicon;
    let sound = |word: &String| {
        let c = word.parse::<char>().ok()?;
        Some((
            c,
            u32::from(lexicon.sound(*lexicon.units_of(lexicon.find(&[c])?).first()?)?.syllable.0),
        ))
    };
    let mut naming = naming::learn(&sources.frequencies, &sources.places);
    let affixes = (0..sources.affixes.len()).map(|index| sources.affixes.get(index));
    let endings = affixes.filter_map(|affix| Some(affix.strip_prefix('-')?.to_owned()));
    naming.legal_forms = endings.filter(|ending| ending.chars().count() > 1).collect();
    ChineseTables {
        syllables: words.iter().filter_map(sound).collect(),
        scripts: scripts::tables(words),
        naming,
        ..ChineseTables::default()
    }
}

/// Adds the phrases and the titles that are most like the labelled ones.
fn add_attested(fixed: &mut ChineseTables, sources: &PairSources, rows: &[AnalysedPair]) {
    let phrases = || rows.iter().filter(|row| row.style == PHRASE_STYLE);
    let labelled: Vec<&Phrase> = phrases().map(|row| &row.phrase).collect();
    fixed.phrases = phrases::choose(&sources.frequencies, sources.lm, &fixed.naming, &labelled);
    fixed.naming.titles = sources.frequencies.short_titles(phrases().map(|row| &row.pair.short));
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
    // Sorting by cost plus Gumbel noise draws a weighted sample without replacement.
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
    let wanted = rows.iter().filter(|row| row.style == PHRASE_STYLE && row.fold.is_some()).count()
        as f64
        * ORDINARY_SHARE;
    drawn.into_iter().take(wanted as usize).map(|(_, word)| word).collect()
}

fn analyse(sources: &PairSources, fixed: &ChineseTables, plan: &Plan) -> Vec<AnalysedPair> {
    let sets = [
        (&sources.phrases, PHRASE_STYLE, true),
        (&sources.names, NAME_STYLE, true),
        (&sources.more_phrases, PHRASE_STYLE, false),
        (&sources.more_names, NAME_STYLE, false),
    ];
    let styled = sets.par_iter().flat_map(|&(pairs, style, reranked)| {
        pairs.par_iter().map(move |pair| (pair, style, reranked))
    });
    let analyse = |segmenter: &mut Segmenter, pair| {
        AnalysedPair::new(pair, sources.lm, segmenter, fixed, plan)
    };
    let rows: Vec<AnalysedPair> = styled.map_init(Segmenter::default, analyse).flatten().collect();
    progress::note(format!(
        "{} of {} rows have no abbreviation or one that keeps its characters in order",
        rows.len(),
        sets.iter().map(|set| set.0.len()).sum::<usize>()
    ));
    rows
}

/// Grows the rerankers of `chinese` on what the model of each fold makes of the rows that it has not seen.
fn add_rerankers(
    chinese: &mut ChineseTables,
    lm: &Lm,
    folds: &mut [Base],
    rows: &[AnalysedPair],
    ordinary: &[Vec<char>],
) {
    let stride = rows
        .iter()
        .filter(|row| row.style == NAME_STYLE && row.fold.is_some())
        .count()
        .div_ceil(NAMES_RERANKED)
        .max(1);
    let unseen = |fold: usize| {
        let sampled = rows
            .iter()
            .enumerate()
            .filter(|(index, row)| row.style != NAME_STYLE || index % stride == 0);
        Vec::from_iter(sampled.map(|(_, row)| row).filter(|row| row.fold == Some(fold)))
    };
    let expanded = |fold: usize| {
        let phrases = unseen(fold)
            .into_iter()
            .filter(|row| row.style == PHRASE_STYLE && row.pair.short.len() <= MAX_EXPANDED_CHARS);
        let ordinary = ordinary.iter().skip(fold).step_by(FOLDS).map(|word| (&word[..], &[][..]));
        Vec::from_iter(phrases.map(|row| (&row.pair.short[..], &row.pair.full[..])).chain(ordinary))
    };
    let answered = |stage: &str, rights: &mut dyn ExactSizeIterator<Item = bool>| {
        let all = rights.len() - ordinary.len();
        progress::note(format!(
            "{} of {all} expansions have their answer among the {stage}",
            rights.filter(|&right| right).count()
        ));
    };
    let queries: Vec<_> =
        (0..FOLDS).flat_map(|fold| folds[fold].suggestions(lm, &unseen(fold))).collect();
    chinese.suggester = boost::grow(&queries, SUGGESTER);
    let queries: Vec<_> =
        (0..FOLDS).flat_map(|fold| folds[fold].proposals(lm, &expanded(fold))).collect();
    answered("proposals", &mut queries.iter().map(|query| query.right.is_some()));
    chinese.shortlister = boost::grow(&queries, SHORTLISTER);
    folds.iter_mut().for_each(|fold| fold.chinese.shortlister = chinese.shortlister.clone());
    let queries: Vec<_> =
        (0..FOLDS).flat_map(|fold| folds[fold].expansions(lm, &expanded(fold))).collect();
    answered(
        "shortlisted",
        &mut queries.iter().map(|query| query.right.is_some_and(|rank| rank < SHORTLIST_SIZE)),
    );
    chinese.expander = boost::grow(&queries, EXPANDER);
}

/// Adds the counts of words in and before names, and the reranker that finds where a full form
/// starts.
fn add_start_finder(model: &mut Base, sources: &PairSources, rows: &[AnalysedPair]) {
    let naming = &model.chinese.naming;
    let mut leads = sources.lead_ins.without(|lead| naming.ends_in_place(lead));
    if leads.iter().any(Vec::is_empty) {
        return;
    }
    let title = |text: &[char]| Pair { full: text.to_vec(), short: Vec::new(), starts: Vec::new() };
    let titles = sources.frequencies.rated(|segmenter, text, seen| {
        // Titles that split into single characters are mostly of people, villages and songs.
        let mut is_term = || {
            Phrase::new(sources.lm, segmenter, text)
                .words
                .iter()
                .filter(|word| word.len() == 1)
                .count()
                < 2
        };
        (seen.titles > 0 && text.len() >= MIN_NAME_TITLE_CHARS).then(|| (title(text), is_term()))
    });
    let in_style =
        |style| Vec::from_iter(rows.iter().filter(|row| row.style == style).map(|row| &row.pair));
    let mut terms = Vec::from_iter(
        titles.iter().map(|(_, title)| title).filter(|title| title.1).map(|title| &title.0),
    );
    terms.sort_by_key(|term| &term.full);
    let styles = [in_style(PHRASE_STYLE), in_style(NAME_STYLE), terms.clone(), terms];
    let names =
        titles.iter().map(|(_, (title, _))| title).chain(styles[..2].iter().flatten().copied());
    let names: Vec<&[char]> = names.map(|pair| &pair.full[..]).collect();
    model.chinese.naming.roles = starts::roles(sources.lm, &names, &leads.concat());
    leads
        .iter_mut()
        .for_each(|leads| starts::thin_out(leads, sources.lm, &model.chinese.naming.roles));

    let mut examples = sources.lead_ins.confirmed();
    progress::note(format!("{} definitions confirm where their full forms start", examples.len()));
    examples.extend(sources.lead_ins.synthetic_examples(sources.lm, &leads, &styles));
    let mut queries = model.queries(sources.lm, &examples, |analyser, example| {
        Query::of(
            definition_starts::candidates(analyser, &example.run, &example.short),
            |start| *start == example.start,
            1.0,
        )
    });
    queries.retain(|query| query.right.is_some());
    model.chinese.start_finder = boost::grow(&queries, STARTER);
}

pub(crate) fn train(sources: &PairSources, plan: &Plan) -> Result<Abbreviations> {
    let (lm, vocabulary) = (sources.lm, unpack::vocabulary(sources.lm)?);
    let (mut fixed, frequent) =
        (fixed_parts(sources, vocabulary.words()), sources.frequencies.short_strings(lm));
    let rows = analyse(sources, &fixed, plan);
    add_attested(&mut fixed, sources, &rows);

    // The last "fold" leaves nothing out, and is the model itself.
    let folds = if plan.reranks(rows.len()) { 0..=FOLDS } else { FOLDS..=FOLDS };
    let without = |fold: usize| {
        let unseen: FxHashSet<&Vec<char>> =
            rows.iter().filter(|row| row.fold == Some(fold)).map(|row| &row.pair.full).collect();
        let rows: Vec<_> = rows.iter().filter(|row| !unseen.contains(&row.pair.full)).collect();
        Base::new(&rows, &fixed, &frequent, plan)
    };
    let mut folds = folds.into_par_iter().map(without).collect::<Result<Vec<_>>>()?;
    let mut model = folds.remove(folds.len() - 1);
    progress::note("fitted the CRF and the HMM");
    if !folds.is_empty() {
        let ordinary = ordinary_words(sources, vocabulary.words(), &rows);
        add_rerankers(&mut model.chinese, lm, &mut folds, &rows, &ordinary);
        add_start_finder(&mut model, sources, &rows);
    }
    Ok(Abbreviations {
        labeller: model.labeller,
        known: Known::pack(sources.known.clone(), &sources.affixes),
        language: LanguageTables::Chinese(Box::new(model.chinese)),
    })
}
