//! Builds a model's [`Supplement`], and fits it into the model's size.

use super::trie::Nodes;
use crate::hanzi::{Sound, Syllable};
use crate::lm::{ALPHABET, Cost, Lm, Supplement, TermTrie};
use crate::store::{Offsets, Quantised};
use crate::text::is_han;
use crate::tools::files::{Reader, Row};
use anyhow::{Context, Result};
use std::path::PathBuf;

/// Bits for the cost of a term, and of a letter. The supplement is in every model, so a bit more
/// would cost the smallest ones most.
const COST_BITS: u32 = 4;
/// How many occurrences of a context a shorter one counts for. With fewer, a run of letters that the
/// word list lacks is all but impossible; with more, pinyin looks more like English.
const LETTER_PRIOR: f64 = 8.0;
/// A model goes without a supplement that would take more than this share of it, since a small
/// model needs the room for Chinese.
const MAX_SHARE: f64 = 0.1;

/// The names of the tables that a supplement is made from.
#[derive(Debug, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SupplementTables {
    /// Rows of a term, its weight, and the syllables of any Chinese in it. The first of the same keys wins.
    pub terms: String,
    /// English words.
    pub english: String,
    /// Rows of a word and a symbol.
    pub symbols: String,
}

/// The letters and syllables by which the term in `row` is typed.
fn keys(row: &Row) -> Result<Vec<u32>> {
    let mut syllables = row.cell(2).split_whitespace().map(Sound::parse);
    let key = |c: char| match is_han(c) {
        true => Some(syllables.next()??.syllable),
        false => Syllable::of_letter(c.try_into().ok()?),
    };
    let keys: Option<Vec<Syllable>> = row.need(0, "a term")?.chars().map(key).collect();
    let keys = keys
        .context("a term has letters and Chinese characters, with a syllable for each of those")?;
    Ok(keys.into_iter().map(|key| key.0.into()).collect())
}

/// The trie of rows of (keys, text, weight).
fn terms(rows: Vec<(Vec<u32>, String, f64)>) -> TermTrie {
    let mut paths: Vec<_> =
        rows.iter().zip(0..).map(|(row, index)| (row.0.clone(), index)).collect();
    paths.sort();
    paths.dedup_by(|later, earlier| later.0 == earlier.0);
    let Nodes { labels, fanouts, ends } = Nodes::<usize>::of(&paths);
    let kept = || ends.iter().flatten().map(|&index| &rows[index]);
    let total: f64 = kept().map(|row| row.2).sum();
    let is_plain = |text: &str| text.bytes().all(|byte| byte.is_ascii_lowercase());
    TermTrie {
        labels: labels.into_iter().collect(),
        children: Offsets::from_lengths(0, fanouts),
        ends: ends.iter().map(Option::is_some).collect(),
        texts: kept().map(|row| if is_plain(&row.1) { "" } else { &row.1 }).collect(),
        costs: Quantised::new(kept().map(|row| Cost::from_probability(row.2 / total).0), COST_BITS),
    }
}

/// The letter trigram of `words`, each order smoothed by the one below.
fn letters(words: &[String]) -> Quantised {
    let mut counts = vec![0.0; ALPHABET.pow(3)];
    for word in words {
        let letters =
            word.bytes().filter(u8::is_ascii_lowercase).map(|byte| usize::from(byte - b'a' + 1));
        letters.chain([0]).fold(0, |context, letter| {
            counts[context * ALPHABET + letter] += 1.0;
            (context * ALPHABET + letter) % ALPHABET.pow(2)
        });
    }
    let mut lower = vec![1.0 / ALPHABET as f64];
    for cells in (1..=3).map(|order| ALPHABET.pow(order)) {
        let count = |cell: usize| counts[cell..].iter().step_by(cells).sum::<f64>();
        let smoothed = |cell: usize| {
            let total: f64 =
                (0..ALPHABET).map(|letter| count(cell - cell % ALPHABET + letter)).sum();
            (count(cell) + LETTER_PRIOR * lower[cell % lower.len()]) / (total + LETTER_PRIOR)
        };
        lower = (0..cells).map(smoothed).collect();
    }
    Quantised::new(lower.into_iter().map(|share| Cost::from_probability(share).0), COST_BITS)
}

/// `find` gives the path of a table.
pub(crate) fn build(
    tables: &SupplementTables,
    find: impl Fn(&str) -> Result<PathBuf>,
) -> Result<Supplement> {
    let reader = Reader::default();
    let term = |row: &Row| Ok((keys(row)?, row.cell(0).to_owned(), row.weight(1)?));
    let english = reader.table(&find(&tables.english)?, |row| Ok(row.cell(0).to_owned()))?;
    let mut symbols = reader.table(&find(&tables.symbols)?, |row| {
        Ok((row.need(0, "a word")?.to_owned(), row.need(1, "a symbol")?.to_owned()))
    })?;
    symbols.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(Supplement {
        terms: terms(reader.table(&find(&tables.terms)?, term)?),
        letters: letters(&english),
        symbol_words: symbols.iter().map(|row| &row.0).collect(),
        symbols: symbols.iter().map(|row| &row.1).collect(),
    })
}

/// A model of at most `max_bytes` with `supplement`, if there is room for it. `train` makes the rest
/// of the model, in the bytes that it is given.
pub(crate) fn within(
    supplement: &Supplement,
    max_bytes: usize,
    train: impl FnOnce(usize) -> Result<Lm>,
) -> Result<Lm> {
    let bytes = postcard::to_allocvec(supplement)?.len();
    if bytes as f64 > MAX_SHARE * max_bytes as f64 {
        return train(max_bytes);
    }
    Ok(Lm { supplement: supplement.clone(), ..train(max_bytes - bytes)? })
}
