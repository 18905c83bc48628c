//! Reads an ARPA file.

use crate::hanzi::Script;
use crate::lm::WordId;
use crate::text::{clauses, is_han};
use crate::tools::train::lm::model::{Backoff, Grams, Vocabulary, project};
use crate::tools::train::progress::note;
use crate::tools::train::scripts;
use anyhow::{Context, Result, anyhow, bail, ensure};
use rustc_hash::FxHashMap;

/// The highest order that a model has.
const ORDER: usize = 3;
/// The bound on a logarithm to base 10, which keeps its power within an `f32`. Toolkits write -99 for zero.
const MAX_LOG: f32 = 30.0;

/// A model over a file's own tokens.
pub(crate) struct Arpa {
    tokens: Vec<String>,
    model: Backoff,
}

/// The words of an n-gram, its probability and its back-off weight.
type ArpaLine = ([u32; 3], f32, f32);

#[derive(Default)]
struct Parser {
    /// How many n-grams of each order the header promises.
    promised: Vec<usize>,
    found: Vec<usize>,
    ids: FxHashMap<String, u32>,
    tokens: Vec<String>,
    orders: Vec<Vec<ArpaLine>>,
}

impl Parser {
    fn read_line(&mut self, line: &str) -> Result<()> {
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
                Ok(log) if log < MAX_LOG => Ok(10f32.powf(log.max(-MAX_LOG))),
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
                    parser.read_line(line).with_context(|| format!("{name}:{number}"))?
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

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<Arpa> {
        Arpa::parse("lm.arpa", (1..).zip(text.lines().map(String::from)).map(Ok))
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
