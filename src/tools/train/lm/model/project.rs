//! Carries a model over to another vocabulary, in which words may merge, vanish or be new.

use super::backoff::{Backoff, Grams, UNSEEN};
use crate::lm::WordId;

/// Where many words merge into one, its n-grams are averaged over this many of the likeliest.
/// More would be more exact, but the work for each trigram grows with the cube of it.
const MAX_MERGED_WORDS: usize = 12;
/// Keeps an average over contexts that never occur from being zero over zero.
const MIN_WEIGHT: f64 = 1e-20;

struct Projection<'a> {
    model: &'a Backoff,
    weights: &'a [f64],
    targets: &'a [Option<u32>],
    /// For each new word, the likeliest of the old ones that become it.
    sources: Vec<Vec<u32>>,
}

impl Projection<'_> {
    fn weight(&self, word: u32) -> f64 {
        self.weights[word as usize].max(MIN_WEIGHT)
    }

    /// The average over some contexts, each with its weight and its list, of each word that any lists.
    fn average(
        &self,
        contexts: &[(f64, &[u32])],
        probability: impl Fn(usize, u32) -> f64,
    ) -> Vec<(u32, f32)> {
        let old = contexts.iter().flat_map(|context| context.1);
        let mut listed: Vec<u32> = old.filter_map(|&word| self.targets[word as usize]).collect();
        listed.sort_unstable();
        listed.dedup();
        let total: f64 = contexts.iter().map(|context| context.0).sum();
        let mean = |word: u32| {
            let after = |index| {
                self.sources[word as usize]
                    .iter()
                    .map(|&source| probability(index, source))
                    .sum::<f64>()
            };
            contexts
                .iter()
                .enumerate()
                .map(|(index, context)| context.0 * after(index))
                .sum::<f64>()
                / total
        };
        listed.into_iter().map(|word| (word, mean(word).min(1.0) as f32)).collect()
    }

    fn after_word(&self, before: usize) -> Vec<(u32, f32)> {
        let (bigrams, befores) = (&self.model.bigrams, &self.sources[before]);
        let context =
            |&word: &u32| (self.weight(word), &bigrams.words[bigrams.list(word as usize)]);
        let contexts: Vec<_> = befores.iter().map(context).collect();
        self.average(&contexts, |index, word| self.model.bigram(befores[index], word))
    }

    fn after_pair(&self, first: u32, second: u32) -> Vec<(u32, f32)> {
        let (model, seconds) = (self.model, &self.sources[second as usize]);
        if second == WordId::BOUNDARY.0 || model.trigrams.words.is_empty() {
            return Vec::new();
        }
        let firsts = self.sources[first as usize].iter();
        let pairs: Vec<(u32, u32)> =
            firsts.flat_map(|&a| seconds.iter().map(move |&b| (a, b))).collect();
        let context = |&(a, b): &(u32, u32)| {
            let list =
                model.bigrams.find(a as usize, b).map_or(0..0, |pair| model.trigrams.list(pair));
            (self.weight(a) * model.bigram(a, b).max(MIN_WEIGHT), &model.trigrams.words[list])
        };
        let contexts: Vec<_> = pairs.iter().map(context).collect();
        self.average(&contexts, |index, word| model.trigram(pairs[index].0, pairs[index].1, word))
    }
}

/// `model` with its word `i` renamed `targets[i]` in a vocabulary of `words` words. `weights` says
/// how common each of its words is as a context.
pub(crate) fn project(
    model: &Backoff,
    weights: &[f64],
    targets: &[Option<u32>],
    words: usize,
) -> Backoff {
    let mut sources: Vec<Vec<u32>> = vec![Vec::new(); words];
    for (word, target) in (0..).zip(targets).filter_map(|(word, target)| Some((word, (*target)?))) {
        sources[target as usize].push(word);
    }
    let unigram = |sources: &Vec<u32>| {
        sources.iter().map(|&word| model.unigrams[word as usize]).sum::<f32>().max(UNSEEN as f32)
    };
    let mut projected = Backoff::unigram_only(sources.iter().map(unigram).collect());
    for sources in &mut sources {
        sources.sort_by(|&a, &b| weights[b as usize].total_cmp(&weights[a as usize]));
        sources.truncate(MAX_MERGED_WORDS);
    }
    if model.classes.count > 0 {
        let class = |sources: &Vec<u32>| {
            model.classes.of_word[*sources.first().unwrap_or(&WordId::UNKNOWN.0) as usize]
        };
        projected.classes = model.classes.clone();
        projected.classes.of_word = sources.iter().map(class).collect();
    }
    let projection = Projection { model, weights, targets, sources };
    projected.bigrams = Grams::collect(words, |before| projection.after_word(before));
    let (firsts, seconds) = (projected.bigrams.contexts(), &projected.bigrams.words);
    projected.trigrams =
        Grams::collect(firsts.len(), |pair| projection.after_pair(firsts[pair], seconds[pair]));
    projected.normalise();
    projected
}
