//! The parts of the spelling model that come from reviewed lists.

use crate::correct::model::confusables::MOST_MEMBERS;
use crate::correct::model::{Confusables, SpellingCount, Stock};
use crate::hanzi::Script;
use crate::store::{Key, Offsets};
use crate::tools::files::{Reader, Row};
use crate::tools::train::corpus::TextSource;
use crate::tools::train::scripts::convert;
use anyhow::{Result, ensure};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub(crate) struct Lists {
    /// Without weights.
    pub(super) confusables: Confusables,
    pub(super) stock: Stock,
    variants: BTreeSet<Vec<char>>,
    unrepeatable: BTreeSet<Vec<char>>,
}

/// What `parse` makes of each row of `sources`. It is given a function that writes a text in `script`.
fn rows<T>(
    script: Script,
    sources: &[TextSource],
    parse: impl Fn(&Row, &dyn Fn(&str) -> String) -> Result<T>,
) -> Result<Vec<T>> {
    let mut all = Vec::new();
    for source in sources {
        let written = |text: &str| convert(text, source.script, script, false);
        all.extend(Reader::default().table(&source.path, |row| parse(row, &written))?);
    }
    Ok(all)
}

fn first_characters<'a>(words: impl Iterator<Item = &'a String>) -> crate::store::CharMap {
    words.zip(0..).filter_map(|(word, index)| Some((word.chars().next()?, index))).collect()
}

fn confusables(script: Script, sources: &[TextSource]) -> Result<Confusables> {
    let sets = rows(script, sources, |row, written| {
        let set: BTreeSet<String> = row.cell(0).split_whitespace().map(written).collect();
        let lengths: BTreeSet<usize> = set.iter().map(|word| word.chars().count()).collect();
        ensure!(
            set.len() <= MOST_MEMBERS && lengths.len() == 1,
            "a set is up to {MOST_MEMBERS} words of one length"
        );
        Ok(set)
    })?;
    let sets: BTreeSet<_> = sets.into_iter().filter(|set| set.len() > 1).collect();
    Ok(Confusables {
        members: sets.iter().flatten().collect(),
        sets: Offsets::from_lengths(0, sets.iter().map(BTreeSet::len)),
        by_first: first_characters(sets.iter().flatten()),
        weights: Default::default(),
    })
}

fn stock(script: Script, sources: &[TextSource]) -> Result<Stock> {
    let rows = rows(script, sources, |row, written| {
        let (wrong, right) = (row.need(0, "a misspelling")?, row.need(1, "its right form")?);
        ensure!(
            wrong.chars().count() == right.chars().count(),
            "the two forms should be of one length"
        );
        // A wrong form is no word, so only the right one can be trusted to change script rightly.
        let (written_wrong, written_right) = (written(wrong), written(right));
        let same = wrong.chars().zip(right.chars()).map(|(wrong, right)| wrong == right);
        let pairs = written_wrong.chars().zip(written_right.chars());
        let wrong: String =
            same.zip(pairs).map(|(same, pair)| if same { pair.1 } else { pair.0 }).collect();
        Ok((wrong, [written_right, written(row.cell(2))]))
    })?;
    // Of two rows for one misspelling, the first stands.
    let entries: BTreeMap<_, _> =
        rows.into_iter().rev().filter(|(wrong, [right, _])| wrong != right).collect();
    Ok(Stock {
        texts: entries.iter().flat_map(|(wrong, [right, note])| [wrong, right, note]).collect(),
        by_first: first_characters(entries.keys()),
    })
}

fn words(script: Script, sources: &[TextSource]) -> Result<BTreeSet<Vec<char>>> {
    rows(script, sources, |row, written| Ok(written(row.cell(0)).chars().collect()))
        .map(BTreeSet::from_iter)
}

impl Lists {
    pub fn read(
        script: Script,
        sets: &[TextSource],
        misspellings: &[TextSource],
        variants: &[TextSource],
        unrepeatable: &[TextSource],
    ) -> Result<Self> {
        Ok(Self {
            confusables: confusables(script, sets)?,
            stock: stock(script, misspellings)?,
            variants: words(script, variants)?,
            unrepeatable: words(script, unrepeatable)?,
        })
    }

    pub(super) fn counts(&self) -> impl Iterator<Item = ((Key, usize), u32)> + '_ {
        let variants = self.variants.iter().map(|word| SpellingCount::Variant(word));
        let unrepeatable = self.unrepeatable.iter().map(|word| SpellingCount::Unrepeatable(word));
        variants.chain(unrepeatable).map(|what| ((what.key(), 0), 1))
    }
}
