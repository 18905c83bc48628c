//! Trains the English model: the CRF, letter case, and the forests that rerank and find definitions.

use super::cedict::Cedict;
use super::{FOLDS, Known, Pair, Plan, flags, fold_of};
use crate::abbr::english::{self, English, Words};
use crate::abbr::{Abbreviations, Labeller, Language};
use crate::crf::{Crf, Labels};
use crate::files::{Reader, name};
use crate::rank::Forest;
use crate::train::boost::{self, Growth, Question};
use crate::train::crf::{self, Example, Settings};
use anyhow::{Context, Result};
use rayon::prelude::*;
use serde::Deserialize;
use std::path::Path;

/// A text and the (full form, abbreviation) pairs that it defines.
#[derive(Debug, Deserialize)]
pub(crate) struct Defining {
    #[serde(default)]
    title: String,
    #[serde(default, alias = "abstract")]
    text: String,
    pub pairs: Vec<(String, String)>,
}

impl Defining {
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

    fn questions(&self, labeller: &Labeller) -> Vec<Question> {
        let text = self.text();
        let question = |english::Question(candidates)| Question {
            right: candidates.iter().position(|(found, _)| {
                self.pairs.iter().any(|(full, short)| {
                    *full == text[found.full.clone()] && *short == text[found.short.clone()]
                })
            }),
            candidates: candidates.into_iter().map(|(_, evidence)| evidence).collect(),
            weight: 1.0,
        };
        english::questions(labeller, &text).map(question).collect()
    }
}

/// A pair, aligned (Sun et al. had theirs aligned for them).
struct Row<'a> {
    pair: &'a Pair,
    words: Words,
    kept: Vec<usize>,
    example: Example,
}

impl<'a> Row<'a> {
    fn new(pair: &'a Pair, plan: &Plan) -> Option<Self> {
        let words = Words::new(&pair.full);
        let kept = words.align(&pair.short)?;
        // A short form that copies whole words, or starts mid-word, is a name of its own and teaches nothing.
        let odd = pair.short.contains(&' ')
            || kept.len() > 7
            || words.spans.iter().all(|span| span.start != kept[0]);
        if odd && !plan.plain {
            return None;
        }
        Some(Self {
            example: Example {
                attributes: words.attributes(!plan.plain),
                kept: flags(pair.full.len(), &kept),
            },
            pair,
            words,
            kept,
        })
    }

    fn question(&self, labeller: &Labeller) -> Question {
        let proposals = english::proposals(labeller, &self.words, 0).0;
        let answer: Vec<char> = self.pair.short.iter().map(char::to_ascii_lowercase).collect();
        Question {
            right: proposals.iter().position(|proposal| proposal.short == answer),
            candidates: proposals.into_iter().map(|proposal| proposal.evidence).collect(),
            weight: 1.0,
        }
    }
}

/// The acronyms that CC-CEDICT's glosses define, such as "gross domestic product (GDP)".
fn known(cedict: &Cedict, english: &English, labeller: &Labeller) -> Vec<Known> {
    let defined = |sense: &String| {
        let pair = |found: crate::abbr::Defined| Known {
            short: sense[found.short].into(),
            full: sense[found.full].into(),
            gloss: String::new(),
            share: 0.0,
        };
        english.definitions(labeller, sense).into_iter().map(pair).collect::<Vec<_>>()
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
        // Two letters stand for too many things for a dictionary to say which.
        let share = if senses[0].short.len() > 2 { 0.8 } else { 0.4 } / senses.len() as f64;
        senses.iter_mut().for_each(|sense| sense.share = share);
    }
    pairs.dedup_by(|later, earlier| {
        (later.short == earlier.short && later.full.eq_ignore_ascii_case(&earlier.full))
            .then(|| earlier.share += later.share)
            .is_some()
    });
    pairs
}

fn labeller(rows: &[Row], plan: &Plan, keep: impl Fn(&Row) -> bool) -> Result<Labeller> {
    plan.labeller(&rows.iter().filter(|row| keep(row)).map(|row| &row.example).collect::<Vec<_>>())
}

/// Grows a forest on what `ask` gives for each fold, if there are enough rows for one.
fn forest(
    rows: &[Row],
    plan: &Plan,
    growth: Growth,
    ask: impl Fn(usize) -> Result<Vec<Question>> + Send + Sync,
) -> Result<Forest> {
    let folds = if plan.reranks(rows.len()) { FOLDS } else { 0 };
    Ok(boost::grow(
        &(0..folds).into_par_iter().map(ask).collect::<Result<Vec<_>>>()?.concat(),
        growth,
    ))
}

fn definer(rows: &[Row], texts: &[Defining], plan: &Plan) -> Result<Forest> {
    forest(
        if texts.is_empty() { &[] } else { rows },
        plan,
        Growth { trees: 300, depth: 5, rate: 0.06 },
        |fold| {
            let texts: Vec<&Defining> = texts.iter().skip(fold).step_by(FOLDS).collect();
            let defined: rustc_hash::FxHashSet<&str> =
                texts.iter().flat_map(|text| &text.pairs).map(|pair| pair.0.as_str()).collect();
            let unread = labeller(rows, plan, |row| {
                !defined.contains(String::from_iter(&row.pair.full).as_str())
            })?;
            Ok(texts.iter().flat_map(|text| text.questions(&unread)).collect())
        },
    )
}

fn capitals(rows: &[Row]) -> Result<Crf> {
    let cased = |row: &Row| Example {
        attributes: row.words.case_attributes(&row.kept),
        kept: row.pair.short.iter().map(|c| !c.is_ascii_lowercase()).collect(),
    };
    let cased: Vec<Example> = rows.iter().map(cased).collect();
    Ok(crf::fit(
        &cased.iter().collect::<Vec<_>>(),
        &Settings { labels: Labels::plain(0, 1), ..Plan::paper().crf },
    )?
    .pack())
}

/// The dictionary's acronyms are trained on too, except for the full forms of `held_out`: labelled
/// sets are mostly names of genes, and those show how everyday phrases are abbreviated.
pub(crate) fn train(
    pairs: &[Pair],
    texts: &[Defining],
    cedict: &Cedict,
    held_out: &[Pair],
    plan: &Plan,
) -> Result<Abbreviations> {
    let mut rows: Vec<Row> = pairs.iter().filter_map(|pair| Row::new(pair, plan)).collect();
    let first = labeller(&rows, plan, |_| true)?;
    let english = English { capitals: capitals(&rows)?, definer: definer(&rows, texts, plan)? };
    let known = known(cedict, &english, &first);
    let mut listed: Vec<Pair> = known.iter().map(Known::pair).collect();
    Pair::hold_out(&mut listed, held_out);
    rows.extend(listed.iter().filter_map(|pair| Row::new(pair, plan)));

    let suggester = forest(&rows, plan, Growth { trees: 250, depth: 4, rate: 0.04 }, |fold| {
        let held = labeller(&rows, plan, |row| fold_of(&row.pair.full) != fold)?;
        let asked = rows
            .iter()
            .filter(|row| fold_of(&row.pair.full) == fold)
            .map(|row| row.question(&held));
        Ok(asked.filter(|question| question.right.is_some()).collect())
    })?;
    let labeller = if listed.is_empty() { first } else { labeller(&rows, plan, |_| true)? };
    Ok(Abbreviations {
        known: Known::pack(known),
        labeller,
        suggester,
        language: Language::English(Box::new(english)),
    })
}
