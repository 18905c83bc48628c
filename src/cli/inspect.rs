//! `hanlattice inspect`.

use crate::abbr::Abbreviations;
use crate::correct::Spelling;
use crate::lm::{Lm, WordId};
use crate::store::{self, Kind};
use crate::train::lm::cfs;
use anyhow::Result;
use clap::Args;
use std::io::Write;

#[derive(Args)]
pub(super) struct Inspect {
    /// Model files, or the names of built-in models such as lm-hans-cfs
    #[arg(required = true)]
    models: Vec<String>,
}

fn describe(bytes: std::borrow::Cow<'static, [u8]>) -> crate::Result<Vec<String>> {
    let kind = store::kind_of(&bytes)?;
    let mut lines = vec![format!("{}, {} bytes", kind.describe(), bytes.len())];
    match kind {
        Kind::Language => {
            let Lm { script, lexicon, ngrams } = store::read(bytes)?;
            let ids = WordId::SPECIAL.len() as u32
                ..ngrams.word_count.min((lexicon.chars.len() + lexicon.labels.len()) as u32);
            let words: Vec<String> = ids.map(|id| lexicon.text(WordId(id))).collect();
            lines.push(script.describe().into());
            lines.push(format!("words: {}", cfs::lengths(words.iter().map(String::as_str))));
            lines.push(format!(
                "bigrams: {}, trigrams: {}, word classes: {}",
                ngrams.bigrams.words.len(),
                ngrams.trigrams.words.len(),
                ngrams.classes.count
            ));
        }
        Kind::Spelling => {
            let spelling: Spelling = store::read(bytes)?;
            lines.push(spelling.script.describe().into());
            lines.push(format!("Cangjie codes: {}", spelling.codes.iter().count()));
        }
        Kind::Abbreviation => {
            let model: Abbreviations = store::read(bytes)?;
            lines.push(format!(
                "CRF: GI labels count to {}, latent variables: {}",
                model.crf.labels.counts, model.crf.labels.latent
            ));
        }
    }
    Ok(lines)
}

impl Inspect {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        for model in &self.models {
            writeln!(out, "{model}: {}", super::models::open(model, None, describe)?.join("\n  "))?;
        }
        Ok(())
    }
}
