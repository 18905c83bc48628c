//! The ARPA format, which KenLM and SRILM write.

use super::backoff::Named;
use super::flatten::flatten;
use super::project::project;
use super::{Backoff, Grams, Vocabulary};
use crate::hanzi::Script;
use crate::lm::WordId;
use crate::text::{clauses, is_han};
use crate::tools::train::progress::note;
use crate::tools::train::scripts;
use anyhow::{Context, Result, anyhow, bail, ensure};
use rustc_hash::FxHashMap;
use std::io::Write;

/// The highest order that a model has.
const ORDER: usize = 3;

/// A model over a file's own tokens.
pub(crate) struct Arpa {
    tokens: Vec<String>,
    model: Backoff,
}

/// The words of an n-gram, its probability and its back-off weight.
type ArpaLine = ([u32; 3], f32, f32);

#[derive(Default)]
struct Parser {
    promised: Vec<usize>,
    found: Vec<usize>,
    ids: FxHashMap<String, u32>,
    tokens: Vec<String>,
    orders: Vec<Vec<ArpaLine>>,
}

impl Parser {
    fn line(&mut self, line: &str) -> Result<()> {
        if let Some((_, count)) = line
            .strip_prefix("ngram ")
            .and_then(|rest| rest.split_once('='))
            .filter(|_| self.orders.is_empty())
        {
            self.promised
                .push(count.trim().parse().context("the number of n-grams is not a number")?);
        } else if let Some(order) =
            line.strip_prefix('\\').and_then(|rest| rest.strip_suffix("-grams:"))
        {
            self.orders.push(Vec::new());
            self.found.push(0);
            ensure!(
                order == self.orders.len().to_string() && self.orders.len() <= self.promised.len(),
                "this section is not the next that the header promises"
            );
        } else {
            let (order, fields) =
                (self.orders.len(), line.split_ascii_whitespace().collect::<Vec<_>>());
            ensure!(order > 0, "expected `ngram N=count` or `\\1-grams:`");
            ensure!(
                (order + 1..=order + 2).contains(&fields.len()),
                "expected a log probability, {order} words and perhaps a back-off weight"
            );
            self.found[order - 1] += 1;
            if order > ORDER {
                return Ok(());
            }
            let power = |field: &str| match field.parse::<f32>() {
                Ok(log) if log < 30.0 => Ok(10f32.powf(log.max(-30.0))),
                _ => Err(anyhow!("{field:?} is not the logarithm of a probability")),
            };
            if order == 1 {
                ensure!(
                    self.ids.insert(fields[1].to_owned(), self.tokens.len() as u32).is_none(),
                    "the word {:?} is listed twice",
                    fields[1]
                );
                self.tokens.push(fields[1].to_owned());
            }
            let mut words = [0; 3];
            for (word, token) in words.iter_mut().zip(&fields[1..=order]) {
                *word = *self
                    .ids
                    .get(*token)
                    .with_context(|| format!("the word {token:?} is not among the 1-grams"))?;
            }
            self.orders[order - 1].push((
                words,
                power(fields[0])?.min(1.0),
                fields.get(order + 1).map_or(Ok(1.0), |field| power(field))?,
            ));
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Arpa> {
        let found = &self.found;
        ensure!(
            *found == self.promised,
            "its header promises {:?} n-grams, but it has {found:?}",
            self.promised
        );
        ensure!(!self.tokens.is_empty(), "it has no words");
        self.orders.resize(ORDER, Vec::new());
        let [unigrams, bigrams, trigrams] = &mut self.orders[..] else {
            unreachable!("there are three orders")
        };
        let mut model = Backoff::unigram_only(unigrams.iter().map(|entry| entry.1).collect());
        // Some toolkits prune a bigram and keep its trigrams. It comes back, as it would back off.
        let implied = trigrams.iter().map(|&([a, b, _], ..)| {
            ([a, b, 0], unigrams[a as usize].2 * unigrams[b as usize].1, 1.0)
        });
        bigrams.extend(implied);
        for entries in [&mut *bigrams, &mut *trigrams] {
            entries.sort_by_key(|entry| entry.0);
            entries.dedup_by_key(|entry| entry.0);
        }
        model.bigrams = Grams::new(
            unigrams.len(),
            bigrams.iter().map(|&([a, b, _], probability, _)| (a, b, probability)),
        );
        model.bigrams.backoffs = unigrams.iter().map(|entry| entry.2).collect();
        let under_pair = |&([a, b, c], probability, _): &ArpaLine| {
            Some((model.bigrams.find(a as usize, b)? as u32, c, probability))
        };
        model.trigrams = Grams::new(bigrams.len(), trigrams.iter().filter_map(under_pair));
        model.trigrams.backoffs = bigrams.iter().map(|entry| entry.2).collect();
        Ok(Arpa { tokens: self.tokens, model })
    }
}

impl Arpa {
    /// Reads numbered lines. `name` is for messages.
    pub fn parse(name: &str, lines: impl Iterator<Item = Result<(usize, String)>>) -> Result<Self> {
        let mut parser = None;
        for line in lines {
            let (number, line) = line?;
            match (line.trim_ascii(), &mut parser) {
                ("\\data\\", None) => parser = Some(Parser::default()),
                ("", _) | (_, None) => {}
                ("\\end\\", Some(parser)) => {
                    if parser.promised.len() > ORDER {
                        note(format!(
                            "{name}: its order is {}, and only its 1- to 3-grams are used; a model estimated with `lmplz -o 3` may do better",
                            parser.promised.len()
                        ));
                    }
                    return std::mem::take(parser).finish().context(name.to_owned());
                }
                (line, Some(parser)) => {
                    parser.line(line).with_context(|| format!("{name}:{number}"))?
                }
            }
        }
        bail!(
            "{name} {}",
            if parser.is_some() {
                "is truncated: it has no \\end\\ line"
            } else {
                "is not an ARPA file: it has no \\data\\ line"
            }
        )
    }

    /// Our word for each token. Punctuation ends a clause, and numbers are all one word.
    pub fn words(&self, from: Option<Script>, to: Script) -> Vec<String> {
        let word = |token: &String| {
            let symbols: String = clauses(token).flat_map(|clause| clause.symbols).collect();
            match token.as_str() {
                _ if token.chars().all(is_han) => scripts::convert(token, from, to, false),
                _ if symbols.is_empty() || token == "<s>" || token == "</s>" => {
                    WordId::SPECIAL[WordId::BOUNDARY.index()].into()
                }
                _ if symbols.len() == 1 && !token.starts_with('<') => symbols,
                _ => WordId::SPECIAL[WordId::UNKNOWN.index()].into(),
            }
        };
        self.tokens.iter().map(word).collect()
    }

    /// The model over `vocabulary`, given each token's word from [`Self::words`].
    pub fn onto(&self, words: &[String], vocabulary: &Vocabulary) -> Backoff {
        let mut weights: Vec<f64> =
            self.model.unigrams.iter().map(|&probability| probability.into()).collect();
        // A sentence starts as often as one ends, though nothing ever predicts its start.
        if let [Some(start), Some(end)] =
            ["<s>", "</s>"].map(|name| self.tokens.iter().position(|token| token == name))
        {
            weights[start] = weights[end];
            weights[end] = 0.0;
        }
        project(
            &self.model,
            &weights,
            &words.iter().map(|word| vocabulary.id(word)).collect::<Vec<_>>(),
            vocabulary.len(),
        )
    }
}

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
pub(crate) fn write((vocabulary, model): Named, out: &mut dyn Write) -> Result<()> {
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
    let log = |value: f32| value.max(1e-30).log10();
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
    use crate::tools::train::toy;

    fn parse(text: &str) -> Result<Arpa> {
        Arpa::parse("lm.arpa", (1..).zip(text.lines().map(String::from)).map(Ok))
    }

    #[test]
    fn what_is_written_reads_back() {
        let (vocabulary, model) =
            toy::estimated("北京大学，大学生活，北京大学生，背景，学生生活，北京大学生活");
        let mut text = Vec::new();
        write((&vocabulary, &model), &mut text).unwrap();
        let arpa = parse(std::str::from_utf8(&text).unwrap()).unwrap();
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

    #[test]
    fn orders_above_three_are_left_out() {
        let text = "\\data\\\nngram 1=2\nngram 2=1\nngram 3=1\nngram 4=1\n\\1-grams:\n-0.3 甲 -0.1\n-0.3 乙\n\\2-grams:\n-0.1 甲 甲 -0.2\n\
            \\3-grams:\n-1 甲 甲 乙 -0.4\n\\4-grams:\n-2 甲 甲 乙 乙\n\\end\\\n";
        assert!((parse(text).unwrap().model.trigram(0, 0, 1) - 0.1).abs() < 1e-6);
    }

    #[test]
    fn faults_are_named_with_their_line() {
        let sound = "\\data\\\nngram 1=2\nngram 2=1\n\n\\1-grams:\n-0.3 北京 -0.1\n-0.3 大学\n\\2-grams:\n-0.1 北京 大学\n\\end\\\n";
        assert!(parse(sound).is_ok());
        for (from, to, expected) in [
            ("-0.1 北京 大学", "-0.1 北京 中学", "lm.arpa:9: the word \"中学\""),
            ("-0.3 大学", "x 大学", "lm.arpa:7: \"x\""),
            ("2=1", "2=4", "promises [2, 4]"),
            ("2=1", "2=1\nngram 3=0\nngram 4=2", "promises [2, 1, 0, 2]"),
            ("\\end\\", "", "truncated"),
            ("\\data\\", "", "not an ARPA file"),
        ] {
            let message = format!("{:#}", parse(&sound.replace(from, to)).err().unwrap());
            assert!(message.contains(expected), "{message}");
        }
    }
}
