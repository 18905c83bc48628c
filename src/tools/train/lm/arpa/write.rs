//! Writes a model as an ARPA file.

use super::flatten::flatten;
use crate::lm::WordId;
use crate::tools::train::lm::model::{Backoff, Grams, ModelWithWords, NEAR_ZERO, Vocabulary};
use crate::tools::train::progress::note;
use anyhow::Result;
use std::io::Write;

/// How a word is written, as the `last` of an n-gram or before it.
fn token(vocabulary: &Vocabulary, word: u32, last: bool) -> &str {
    match WordId(word) {
        WordId::BOUNDARY if last => "</s>",
        WordId::BOUNDARY => "<s>",
        WordId::UNKNOWN => "<unk>",
        _ => &vocabulary.words()[word as usize],
    }
}

/// Writes the nearest model that ARPA can hold, and notes what that costs.
pub(crate) fn write((vocabulary, model): ModelWithWords, out: &mut dyn Write) -> Result<()> {
    let (listed, (mut model, cost)) = (model.bigrams.words.len(), flatten(model));
    // KenLM needs bigrams. This one is as likely as it would be by backing off.
    if listed == 0 {
        let end = WordId::BOUNDARY.0;
        model.bigrams =
            Grams::new(model.unigrams.len(), [(end, end, model.unigrams[end as usize])]);
    }
    let Backoff { unigrams, bigrams, trigrams, .. } = &model;
    let counts = [unigrams.len() + 1, bigrams.words.len(), trigrams.words.len()];
    let order = counts.iter().take_while(|&&count| count > 0).count();
    let log = |value: f32| value.max(NEAR_ZERO as f32).log10();
    let backoff = |at: usize, weight: f64| {
        if at < order { format!("\t{:.5}", log(weight as f32)) } else { String::new() }
    };
    let [before, last] = [false, true].map(|last| move |word| token(vocabulary, word, last));
    writeln!(out, "\\data\\")?;
    (1..)
        .zip(&counts[..order])
        .try_for_each(|(order, count)| writeln!(out, "ngram {order}={count}"))?;

    writeln!(
        out,
        "\n\\1-grams:\n-99\t<s>{}",
        backoff(1, bigrams.backoff(WordId::BOUNDARY.index()))
    )?;
    for (word, &probability) in (0..).zip(unigrams) {
        let weight = if word == WordId::BOUNDARY.0 { 1.0 } else { bigrams.backoff(word as usize) };
        writeln!(out, "{:.5}\t{}{}", log(probability), last(word), backoff(1, weight))?;
    }
    let firsts = bigrams.contexts();
    if order > 1 {
        writeln!(out, "\n\\2-grams:")?;
    }
    for (pair, &first) in firsts.iter().enumerate() {
        let (probability, weight) =
            (log(bigrams.probabilities[pair]), backoff(2, trigrams.backoff(pair)));
        writeln!(out, "{probability:.5}\t{} {}{weight}", before(first), last(bigrams.words[pair]))?;
    }
    if order > 2 {
        writeln!(out, "\n\\3-grams:")?;
    }
    for (index, pair) in trigrams.contexts().into_iter().map(|pair| pair as usize).enumerate() {
        let words = [before(firsts[pair]), last(bigrams.words[pair]), last(trigrams.words[index])];
        writeln!(out, "{:.5}\t{}", log(trigrams.probabilities[index]), words.join(" "))?;
    }
    writeln!(out, "\n\\end\\")?;
    if cost != 1.0 {
        note(format!(
            "ARPA has no word classes, so {} more bigrams stand in for them; expect a perplexity per word about {:.0}% higher than the model's",
            model.bigrams.words.len() - listed,
            100.0 * (cost - 1.0)
        ));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hanzi::Script;
    use crate::tools::train::lm::Arpa;
    use crate::tools::train::toy;

    #[test]
    fn what_is_written_reads_back() {
        let (vocabulary, model) =
            toy::estimated("北京大学，大学生活，北京大学生，背景，学生生活，北京大学生活");
        let mut text = Vec::new();
        write((&vocabulary, &model), &mut text).unwrap();
        let lines = str::from_utf8(&text).unwrap().lines().map(String::from);
        let arpa = Arpa::parse("lm.arpa", (1..).zip(lines).map(Ok)).unwrap();
        let read = arpa.onto(&arpa.words(Some(Script::Hans), Script::Hans), &vocabulary);
        let words = 0..vocabulary.len() as u32;
        for (a, b) in words.clone().flat_map(|a| words.clone().map(move |b| (a, b))) {
            assert!(
                words
                    .clone()
                    .all(|c| (read.trigram(a, b, c) / model.trigram(a, b, c) - 1.0).abs() < 2e-3),
                "{a} {b}"
            );
        }
    }
}
