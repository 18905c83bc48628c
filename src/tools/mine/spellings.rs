//! Writes what was mined as the text itself writes it, not as it was folded.

use super::Miner;
use crate::hanzi::{Script, Scripts};
use crate::tools::files::Document;
use crate::tools::train::lm::Vocabulary;
use anyhow::Result;
use std::collections::BTreeMap;

pub(crate) struct Spellings<'a> {
    scripts: &'a Scripts,
    script: Script,
    forms: Vocabulary,
    /// For each of `forms`, how often the text has each spelling of it that could be in `script`.
    counts: Vec<BTreeMap<String, u32>>,
}

impl<'a> Spellings<'a> {
    /// Looks up folded `wanted` forms in the miner's text, to write them in `script`.
    pub fn find<'w>(
        miner: &'a Miner,
        wanted: impl Iterator<Item = &'w str>,
        script: Script,
    ) -> Result<Self> {
        let (scripts, mut forms) = (&miner.tables()?.scripts, Vocabulary::default());
        let first = forms.len() as u32;
        wanted.for_each(|form| _ = forms.add(form));
        let spelt = |batch: &[Document]| {
            let mut found = Vec::new();
            for text in batch.iter().flat_map(|document| [&document.title, &document.text]) {
                let written: Vec<char> = text.chars().collect();
                let folded: Vec<char> = written.iter().map(|&c| scripts.fold(c)).collect();
                for start in 0..folded.len() {
                    for id in forms.prefixes(folded[start..].chunks(1)).filter(|&id| id >= first) {
                        let length = forms.words()[id as usize].chars().count();
                        found.push((id, String::from_iter(&written[start..start + length])));
                    }
                }
            }
            found.retain(|(_, spelling)| scripts.script_of(spelling) != Some(script.other()));
            found
        };
        let mut counts = vec![BTreeMap::new(); forms.len()];
        miner.raw.scan("spelling", spelt, |found| {
            found
                .into_iter()
                .for_each(|(id, spelling)| *counts[id as usize].entry(spelling).or_default() += 1);
            Ok(())
        })?;
        Ok(Self { scripts, script, forms, counts })
    }

    /// The commonest spelling of a form. One that the text lacks is converted, with the characters
    /// of `model` where it has them.
    pub fn of(&self, folded: &str, model: &str) -> String {
        let counts = self.forms.id(folded).map(|id| &self.counts[id as usize]);
        match (
            counts.and_then(|counts| counts.iter().max_by_key(|spelling| spelling.1)),
            self.script,
        ) {
            (Some((spelling, _)), _) => spelling.clone(),
            (None, Script::Hans) => folded.into(),
            (None, Script::Hant) => self.scripts.unfold(&Vec::from_iter(folded.chars()), model),
        }
    }
}
