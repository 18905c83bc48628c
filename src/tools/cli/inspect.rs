//! `hanlattice inspect`.

use crate::abbr::{Abbreviations, LanguageTables};
use crate::correct::Spelling;
use crate::learn::crf::Labels;
use crate::learn::forest::Forest;
use crate::lm::{Lm, WordId};
use crate::store::{self, ModelKind};
use crate::tools::train::lm::{arpa, cfs, unpack};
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

pub(crate) fn describe_language(lm: &Lm) -> crate::error::Result<Vec<String>> {
    let (words, ngrams) = (unpack::vocabulary(lm)?, &lm.ngrams);
    let lengths = cfs::lengths(words.words()[WordId::SPECIAL.len()..].iter().map(String::as_str));
    let [bigrams, trigrams] = [&ngrams.bigrams, &ngrams.trigrams].map(|level| level.words.len());
    Ok(vec![
        lm.script.describe().into(),
        format!("words: {lengths}"),
        format!("bigrams: {bigrams}, trigrams: {trigrams}, word classes: {}", ngrams.classes.count),
    ])
}

fn describe_reranker(what: &str, Forest { depth, leaves, names, .. }: &Forest) -> String {
    match leaves.len() >> depth {
        0 => format!("no reranker of {what}"),
        trees => {
            format!("reranker of {what}: {trees} trees of depth {depth}, over {}", names.join(", "))
        }
    }
}

pub(crate) fn describe_spelling(spelling: &Spelling) -> Vec<String> {
    let [codes, confusions] = [&spelling.codes, &spelling.confusions].map(|map| map.iter().count());
    let mut lines = vec![
        spelling.script.describe().into(),
        format!("Cangjie codes: {codes}, confusions: {confusions}"),
        format!(
            "confusion sets: {}, stock misspellings: {}",
            spelling.confusables.sets.ranges(),
            spelling.stock.by_first.iter().count()
        ),
    ];
    for (bigrams, reranker) in &spelling.rerankers {
        lines.push(describe_reranker(&format!("edits, for {bigrams} bigrams"), reranker.forest()));
    }
    lines
}

pub(crate) fn describe_abbreviations(model: &Abbreviations) -> Vec<String> {
    let Labels { counts, latent, second_order } = model.labeller.crf.labels;
    let states = match (second_order, latent) {
        (true, _) => "second order, no latent variables".into(),
        (false, 1) => "first order, no latent variables".into(),
        (false, _) => format!("first order, {latent} latent variables for each label"),
    };
    vec![
        format!("CRF: GI labels count to {counts}, {states}"),
        format!("known pairs: {}", model.known.shorts.len()),
        describe_reranker("abbreviations", model.suggester()),
        match &model.language {
            LanguageTables::Chinese(chinese) => {
                describe_reranker("full forms", chinese.expander.forest())
            }
            LanguageTables::English(english) => {
                describe_reranker("definitions", english.definer.forest())
            }
        },
    ]
}

fn describe(bytes: std::borrow::Cow<'static, [u8]>) -> crate::error::Result<Vec<String>> {
    let (kind, version) = store::check_header(&bytes)?;
    let mut lines =
        vec![format!("{}, {} bytes, format version {version}", kind.describe(), bytes.len())];
    lines.extend(match kind {
        ModelKind::Language => describe_language(&store::read(bytes)?)?,
        ModelKind::Spelling => describe_spelling(&store::read(bytes)?),
        ModelKind::Abbreviation => describe_abbreviations(&store::read(bytes)?),
    });
    Ok(lines)
}

impl Inspect {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        if self.arpa {
            anyhow::ensure!(self.models.len() == 1, "--arpa writes one model at a time");
            let (vocabulary, model) = super::built_in::open(&self.models[0], None, |bytes| {
                unpack::unpack(&store::read(bytes)?)
            })?;
            let mut out = std::io::BufWriter::new(out);
            arpa::write((&vocabulary, &model), &mut out)?;
            return Ok(out.flush()?);
        }
        for model in &self.models {
            writeln!(
                out,
                "{model}: {}",
                super::built_in::open(model, None, describe)?.join("\n  ")
            )?;
        }
        Ok(())
    }
}
