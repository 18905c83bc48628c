//! `hanlattice inspect`.

use crate::abbr::Abbreviations;
use crate::correct::Spelling;
use crate::crf::Labels;
use crate::lm::{Lm, WordId};
use crate::store::{self, Kind};
use crate::train::lm::{arpa, cfs, unpack};
use anyhow::Result;
use clap::Args;
use std::io::Write;

#[derive(Args)]
pub(super) struct Inspect {
    /// Model files, or the names of built-in models such as lm-hans-small
    #[arg(required = true)]
    models: Vec<String>,
    /// Write a language model out in ARPA format instead
    #[arg(long)]
    arpa: bool,
}

fn describe(bytes: std::borrow::Cow<'static, [u8]>) -> crate::Result<Vec<String>> {
    let kind = store::kind_of(&bytes)?;
    let mut lines = vec![format!("{}, {} bytes", kind.describe(), bytes.len())];
    match kind {
        Kind::Language => {
            let lm: Lm = store::read(bytes)?;
            let (words, ngrams) = (unpack::vocabulary(&lm)?, &lm.ngrams);
            lines.push(lm.script.describe().into());
            lines.push(format!(
                "words: {}",
                cfs::lengths(words.words()[WordId::SPECIAL.len()..].iter().map(String::as_str))
            ));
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
            lines.push(format!(
                "Cangjie codes: {}, confusions: {}, judges: {}",
                spelling.codes.iter().count(),
                spelling.confusions.iter().count(),
                spelling.judges.len()
            ));
        }
        Kind::Abbreviation => {
            let model: Abbreviations = store::read(bytes)?;
            let Labels { counts, latent, .. } = model.labeller.crf.labels;
            lines.push(format!(
                "CRF: GI labels count to {counts}, latent variables: {latent}, reranked: {}",
                !model.suggester.is_empty()
            ));
            lines.push(format!("known pairs: {}", model.known.shorts.len()));
        }
    }
    Ok(lines)
}

impl Inspect {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        if self.arpa {
            anyhow::ensure!(self.models.len() == 1, "--arpa writes one model at a time");
            let (vocabulary, model) = super::models::open(&self.models[0], None, |bytes| {
                unpack::unpack(&store::read(bytes)?)
            })?;
            let mut out = std::io::BufWriter::new(out);
            arpa::write((&vocabulary, &model), &mut out)?;
            return Ok(out.flush()?);
        }
        for model in &self.models {
            writeln!(out, "{model}: {}", super::models::open(model, None, describe)?.join("\n  "))?;
        }
        Ok(())
    }
}
