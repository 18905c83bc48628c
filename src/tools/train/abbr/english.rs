//! Trains the English model: the CRF, letter case, and the forests that rerank and find definitions.

use super::cedict::Cedict;
use super::plan::{FOLDS, fold_of, keep_labels};
use super::{Known, Pair, Plan};
use crate::abbr::features::english::{AcronymFeatures, DefinitionFeatures};
use crate::abbr::find::definitions::english as definitions;
use crate::abbr::guess::DefinitionSpans;
use crate::abbr::labeller::{Labeller, case_attributes, keep_attributes};
use crate::abbr::model::EnglishTables;
use crate::abbr::suggest::english as suggest;
use crate::abbr::words::EnglishPhrase;
use crate::abbr::{Abbreviations, LanguageTables};
use crate::learn::crf::{Crf, Labels};
use crate::learn::forest::{CandidateFeatures, Reranker};
use crate::store::Strings;
use crate::tools::files::{Reader, name};
use crate::tools::train::boost::{self, Boosting, Query};
use crate::tools::train::crf::{self, CrfSettings, Example};
use anyhow::{Context, Result};
use rayon::prelude::*;
use serde::Deserialize;
use std::path::Path;

// More and deeper trees fit more closely, but make the model larger and every answer slower.

const SUGGESTER: Boosting = Boosting { trees: 250, depth: 4, rate: 0.04 };
const DEFINER: Boosting = Boosting { trees: 300, depth: 5, rate: 0.06 };
/// The most letters in an abbreviation that is learnt from. Longer ones are mostly names of their
/// own.
const MAX_SHORT_LETTERS: usize = 7;
/// The share of an acronym's uses in running text that the dictionary's senses have between them.
const LISTED_SHARE: f64 = 0.8;
/// That share for an acronym of two letters, which stands for too many things for `annotate` to say
/// which.
const LISTED_TWO_LETTER_SHARE: f64 = 0.4;
/// A title or a text with this many letters does not occur in another by chance. A lower value
/// would drop unrelated texts from training.
const MIN_DISTINCTIVE_LETTERS: usize = 30;

/// A text and the (full form, abbreviation) pairs that it defines.
#[derive(Debug, Deserialize)]
pub(crate) struct DefiningText {
    #[serde(default)]
    title: String,
    #[serde(default, alias = "abstract")]
    text: String,
    pub pairs: Vec<(String, String)>,
}

impl DefiningText {
    /// Reads JSONL with `title`, `text` or `abstract`, and `pairs`.
    pub fn read(reader: Reader, path: &Path) -> Result<Vec<Self>> {
        let parse = |line: Result<(usize, String)>| {
            let (number, line) = line?;
            let parsed = (!line.trim().is_empty()).then(|| serde_json::from_str(&line)).transpose();
            parsed.with_context(|| {
                format!("{}:{number}: expected an object with \"text\" and \"pairs\"", name(path))
            })
        };
        reader.lines(path)?.filter_map(|line| parse(line).transpose()).collect()
    }

    pub fn read_all(reader: Reader, paths: &[std::path::PathBuf]) -> Result<Vec<Self>> {
        Ok(paths
            .iter()
            .map(|path| Self::read(reader, path))
            .collect::<Result<Vec<_>>>()?
            .into_iter()
            .flatten()
            .collect())
    }

    pub fn text(&self) -> String {
        [&self.title, "\n", &self.text].concat()
    }

    /// Drops the texts that have the title or the body of one of `held` in them, however punctuated.
    pub fn hold_out(texts: &mut Vec<Self>, held: &[Self]) {
        let letters = |text: &str| text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
        let parts = held.iter().flat_map(|held| [letters(&held.title), letters(&held.text)]);
        let parts: Vec<String> =
            parts.filter(|part| part.len() >= MIN_DISTINCTIVE_LETTERS).collect();
        texts.retain(|text| {
            let text = letters(&text.text());
            !parts.iter().any(|part| text.contains(part))
        });
    }

    fn queries(&self, labeller: &Labeller) -> Vec<Query<DefinitionFeatures>> {
        let text = self.text();
        let is_right = |found: &DefinitionSpans| {
            let found = (&text[found.full.clone()], &text[found.short.clone()]);
            self.pairs.iter().any(|(full, short)| (full.as_str(), short.as_str()) == found)
        };
        let query = |candidates| Query::of(candidates, is_right, 1.0);
        definitions::candidates(labeller, &text).map(query).collect()
    }
}

/// A pair with the positions that its abbreviation keeps. Sun et al.'s data came aligned; ours is
/// aligned by [`EnglishPhrase::align`].
struct AlignedPair<'a> {
    pair: &'a Pair,
    words: EnglishPhrase,
    kept: Vec<usize>,
    example: Example,
}

impl<'a> AlignedPair<'a> {
    fn new(pair: &'a Pair, plan: &Plan) -> Option<Self> {
        let words = EnglishPhrase::new(&pair.full);
        let kept = words.align(&pair.short)?;
        // A short form that copies whole words, or starts mid-word, is a name of its own and teaches nothing.
        let is_atypical = pair.short.contains(&' ')
            || kept.len() > MAX_SHORT_LETTERS
            || words.spans.iter().all(|span| span.start != kept[0]);
        if is_atypical && !plan.plain {
            return None;
        }
        Some(Self {
            example: Example {
                attributes: keep_attributes(&words, !plan.plain),
                kept: keep_labels(pair.full.len(), &kept),
            },
            pair,
            words,
            kept,
        })
    }

    fn query(&self, labeller: &Labeller) -> Query<AcronymFeatures> {
        let proposals = suggest::proposals(labeller, &self.words).0;
        let answer: Vec<char> = self.pair.short.iter().map(char::to_ascii_lowercase).collect();
        Query {
            right: proposals.iter().position(|proposal| proposal.short == answer),
            candidates: proposals.into_iter().map(|proposal| proposal.features).collect(),
            weight: 1.0,
        }
    }
}

/// The acronyms that CC-CEDICT's glosses define, such as "gross domestic product (GDP)".
fn known(cedict: &Cedict, english: &EnglishTables, labeller: &Labeller) -> Vec<Known> {
    let defined = |sense: &String| {
        let pair =
            |found: DefinitionSpans| Known::new(&sense[found.short], &sense[found.full], 0.0);
        definitions::definitions(english, labeller, sense).into_iter().map(pair).collect::<Vec<_>>()
    };
    let mut pairs: Vec<Known> = cedict
        .entries
        .par_iter()
        .flat_map_iter(|(_, senses)| senses.iter().flat_map(defined))
        .collect();
    pairs.retain(|pair| {
        pair.full.is_ascii()
            && pair.full.contains(' ')
            && pair.short.chars().filter(char::is_ascii_uppercase).count() > 1
    });
    pairs.sort_by_key(|pair| (pair.short.clone(), pair.full.to_lowercase()));
    for senses in pairs.chunk_by_mut(|a, b| a.short == b.short) {
        let share = if senses[0].short.len() > 2 { LISTED_SHARE } else { LISTED_TWO_LETTER_SHARE }
            / senses.len() as f64;
        senses.iter_mut().for_each(|sense| sense.share = share);
    }
    pairs.dedup_by(|later, earlier| {
        (later.short == earlier.short && later.full.eq_ignore_ascii_case(&earlier.full))
            .then(|| earlier.share += later.share)
            .is_some()
    });
    pairs
}

fn labeller(
    rows: &[AlignedPair],
    plan: &Plan,
    keep: impl Fn(&AlignedPair) -> bool,
) -> Result<Labeller> {
    plan.labeller(&rows.iter().filter(|row| keep(row)).map(|row| &row.example).collect::<Vec<_>>())
}

/// Grows a reranker on the `queries` of each fold, if there are enough rows for one.
fn reranker<F: CandidateFeatures + Clone + Send>(
    rows: &[AlignedPair],
    plan: &Plan,
    boosting: Boosting,
    queries: impl Fn(usize) -> Result<Vec<Query<F>>> + Send + Sync,
) -> Result<Reranker<F>> {
    let folds = if plan.reranks(rows.len()) { FOLDS } else { 0 };
    let queries = (0..folds).into_par_iter().map(queries).collect::<Result<Vec<_>>>()?;
    Ok(boost::grow(&queries.concat(), boosting))
}

fn definer(
    rows: &[AlignedPair],
    texts: &[DefiningText],
    plan: &Plan,
) -> Result<Reranker<DefinitionFeatures>> {
    reranker(if texts.is_empty() { &[] } else { rows }, plan, DEFINER, |fold| {
        let texts: Vec<&DefiningText> = texts.iter().skip(fold).step_by(FOLDS).collect();
        let defined: rustc_hash::FxHashSet<&str> =
            texts.iter().flat_map(|text| &text.pairs).map(|pair| pair.0.as_str()).collect();
        let without_texts = labeller(rows, plan, |row| {
            !defined.contains(String::from_iter(&row.pair.full).as_str())
        })?;
        Ok(texts.iter().flat_map(|text| text.queries(&without_texts)).collect())
    })
}

fn capitals(rows: &[AlignedPair]) -> Result<Crf> {
    let cased = |row: &AlignedPair| Example {
        attributes: case_attributes(&row.words, &row.kept),
        kept: row.pair.short.iter().map(|c| !c.is_ascii_lowercase()).collect(),
    };
    let cased: Vec<Example> = rows.iter().map(cased).collect();
    Ok(crf::fit(
        &cased.iter().collect::<Vec<_>>(),
        &CrfSettings { labels: Labels::plain(0, 1), ..Plan::paper().crf },
    )?
    .pack())
}

/// Labelled `pairs` are mostly names of genes. The `general` ones show how everyday phrases are
/// abbreviated, and so do the dictionary's, except for the full forms of `held_out`.
pub(crate) fn train(
    (pairs, general): (&[Pair], &[Pair]),
    texts: &[DefiningText],
    cedict: &Cedict,
    held_out: &[Pair],
    plan: &Plan,
) -> Result<Abbreviations> {
    let mut rows: Vec<AlignedPair> =
        pairs.iter().filter_map(|pair| AlignedPair::new(pair, plan)).collect();
    let first = labeller(&rows, plan, |_| true)?;
    let (capitals, definer) = (capitals(&rows)?, definer(&rows, texts, plan)?);
    let mut english = EnglishTables { capitals, definer, suggester: Reranker::default() };
    let known = known(cedict, &english, &first);
    let mut listed: Vec<Pair> = known.iter().map(Known::pair).collect();
    Pair::hold_out(&mut listed, held_out);
    listed.extend_from_slice(general);
    rows.extend(listed.iter().filter_map(|pair| AlignedPair::new(pair, plan)));

    english.suggester = reranker(&rows, plan, SUGGESTER, |fold| {
        let without_fold = labeller(&rows, plan, |row| fold_of(&row.pair.full) != fold)?;
        let queries = rows
            .iter()
            .filter(|row| fold_of(&row.pair.full) == fold)
            .map(|row| row.query(&without_fold));
        Ok(queries.filter(|query| query.right.is_some()).collect())
    })?;
    let labeller = if listed.is_empty() { first } else { labeller(&rows, plan, |_| true)? };
    Ok(Abbreviations {
        known: Known::pack(known, &Strings::default()),
        labeller,
        language: LanguageTables::English(Box::new(english)),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_with_a_held_out_title_anywhere_in_it_is_dropped() {
        let text = |title: &str, text: &str| DefiningText {
            title: title.into(),
            text: text.into(),
            pairs: Vec::new(),
        };
        let held =
            [text("Tides of the northern seas, measured from orbit.", "Short."), text("Notes", "")];
        let mut texts = vec![
            text("Tides of the Northern Seas measured from orbit. We report", ""),
            text("Notes", "Short. Tides of the southern seas, measured from orbit."),
        ];
        DefiningText::hold_out(&mut texts, &held);
        assert_eq!(texts.iter().map(|text| text.title.as_str()).collect::<Vec<_>>(), ["Notes"]);
    }
}
