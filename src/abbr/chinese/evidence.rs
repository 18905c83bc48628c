//! What the rerankers know of a full form and an abbreviation of it.

use super::phrase::word_cost;
use super::{Analyser, Habit, NAMES, PHRASES, Phrase, UNABBREVIATED, is_function_word};
use crate::lm::Cost;
use crate::rank::{Evidence, ln};

/// The cost that stands for a string's not being a word.
const ABSENT: Cost = Cost::from_nats(25.0);

/// A full form, with what does not depend on the abbreviation.
pub(super) struct Full {
    pub phrase: Phrase,
    patterns: Vec<[[f64; 8]; 2]>,
    evidence: Evidence,
}

impl Analyser<'_> {
    /// The cost of `text` among the frequent phrases, if it is one.
    fn phrase_cost(&self, text: &[char]) -> Option<Cost> {
        self.chinese
            .phrases
            .equal_range(text)
            .next()
            .map(|index| Cost(self.chinese.phrase_costs.get(index)))
    }

    pub(super) fn full(&mut self, text: &[char]) -> Full {
        let (phrase, habits, lm) = (self.phrase(text), &self.chinese.habits, self.lm);
        let words = || (0..phrase.words.len()).map(|index| phrase.word(index));
        let mut evidence = Evidence::default();
        evidence.count([text.len(), phrase.words.len(), phrase.coarse.len()]);
        evidence.count([
            words().filter(|word| word.len() == 1).count(),
            words().filter(|word| is_function_word(word)).count(),
        ]);
        let costs: Vec<Cost> = words().map(|word| word_cost(lm, word).unwrap_or(ABSENT)).collect();
        let apart = costs.iter().fold(Cost::ZERO, |sum, &cost| sum + cost);
        let listed =
            [word_cost(lm, text), self.phrase_cost(text)].map(|cost| cost.unwrap_or(ABSENT));
        evidence.add(
            [
                phrase.cost,
                apart - phrase.cost,
                listed[0],
                listed[1],
                costs.iter().copied().max().unwrap_or(ABSENT),
            ]
            .map(Cost::nats),
        );

        // Naive Bayes: do its words belong to names, to phrases, or to phrases with no abbreviation?
        let rows = habits.counts(Habit::Row);
        let odds = |counts: [f64; 3], tag: usize| {
            let usual = (rows[tag] + 1.0) / (rows[PHRASES] + 1.0);
            ln((counts[tag] / usual + 0.4) / (counts[PHRASES] + 0.4))
        };
        let seen: Vec<[f64; 3]> = words().map(|word| habits.counts(Habit::Word(word))).collect();
        let last = habits.counts(Habit::LastWord(words().next_back().unwrap_or(&[])));
        for tag in [NAMES, UNABBREVIATED] {
            let by_char: f32 = text.iter().map(|&c| odds(habits.counts(Habit::Char(c)), tag)).sum();
            evidence.add([
                seen.iter().map(|&counts| odds(counts, tag)).sum(),
                odds(last, tag),
                by_char,
            ]);
        }
        evidence.add([
            seen.iter().map(|counts| counts[PHRASES]).fold(1e6, f64::min) as f32,
            last[PHRASES] as f32,
        ]);
        Full { patterns: words().map(|word| habits.patterns(word)).collect(), phrase, evidence }
    }

    /// The evidence for abbreviating `full` to the characters at `kept`, of which there are some.
    pub(super) fn evidence(&mut self, full: &Full, kept: &[usize]) -> Evidence {
        let (phrase, mut evidence) = (&full.phrase, full.evidence.clone());
        let (text, habits, hmm) = (&phrase.text, &self.chinese.habits, &self.chinese.hmm);
        let short: Vec<char> = kept.iter().map(|&position| text[position]).collect();
        let patterns: Vec<u32> =
            (0..phrase.words.len()).map(|index| phrase.pattern(index, kept)).collect();

        // Its shape.
        let words_with = |test: &dyn Fn(u32, usize) -> bool| {
            patterns
                .iter()
                .zip(&phrase.words)
                .filter(|(pattern, span)| test(**pattern, span.len()))
                .count()
        };
        let (dropped, whole) = (
            words_with(&|pattern, _| pattern == 0),
            words_with(&|pattern, length| pattern == (1 << length) - 1),
        );
        let gaps = kept.windows(2).filter(|two| two[1] > two[0] + 1).count();
        evidence.count([
            short.len(),
            dropped,
            whole,
            patterns.len() - dropped - whole,
            words_with(&|pattern, _| pattern == 1),
            gaps,
        ]);
        evidence.count([kept[0], text.len() - 1 - kept[kept.len() - 1]]);
        evidence.add([short.len() as f32 / text.len() as f32]);
        evidence.add(
            [hmm.priors.pattern(text.len(), kept), hmm.priors.length(text.len(), kept.len())]
                .map(Cost::nats),
        );
        evidence.add([hmm.generation_cost(text, kept).nats()]);

        // What was done with the same words before.
        for style in [PHRASES, NAMES] {
            let logs = || {
                patterns
                    .iter()
                    .zip(&full.patterns)
                    .map(|(&pattern, shares)| ln(shares[style][pattern as usize]))
            };
            evidence.add([logs().sum(), logs().fold(0.0, f32::min)]);
        }
        let seen = (0..patterns.len())
            .filter(|&index| {
                habits.counts(Habit::Pattern(phrase.word(index), patterns[index]))[PHRASES] > 0.0
            })
            .count();
        evidence.count([patterns.len() - seen]);

        let last_word = phrase.word(patterns.len() - 1);
        let ends = habits.counts(Habit::LastWord(last_word));
        for habit in [
            Habit::LengthAfter(last_word, short.len()),
            Habit::Outline(last_word, phrase.outline(kept)),
        ] {
            let counts = habits.counts(habit);
            evidence
                .add([PHRASES, NAMES].map(|style| ln((counts[style] + 0.2) / (ends[style] + 2.0))));
        }
        let agreement = |index: usize| {
            let count = |patterns| {
                habits.counts(Habit::Neighbours(
                    phrase.word(index - 1),
                    phrase.word(index),
                    patterns,
                ))[NAMES]
            };
            ln((count(Some((patterns[index - 1], patterns[index]))) + 1.0)
                / (0.25 * count(None) + 1.0))
        };
        evidence.add([(1..patterns.len()).map(agreement).sum()]);
        let edges = [
            Habit::Edge(true, &short[short.len().saturating_sub(2)..]),
            Habit::Edge(false, &short[..short.len().min(2)]),
        ];
        evidence.add(edges.map(|edge| habits.0.total(edge.key()) as f32));

        // Whether, and how often, it occurs as a word.
        let as_text = self.segmenter.segment(self.lm, &short);
        let single = as_text.words.iter().filter(|word| word.span.len() == 1).count();
        evidence.add(
            [
                word_cost(self.lm, &short).unwrap_or(ABSENT),
                as_text.cost,
                as_text.cost - phrase.cost,
            ]
            .map(Cost::nats),
        );
        evidence.add([
            as_text.cost.nats() / short.len() as f32,
            single as f32,
            habits.counts(Habit::Frequent(&short))[0] as f32,
        ]);
        let joins = || {
            short
                .windows(2)
                .zip(kept.windows(2))
                .filter(|(_, at)| at[1] > at[0] + 1)
                .map(|(two, _)| two)
        };
        let used = |habit| habits.counts(habit).iter().sum::<f64>() as f32;
        evidence.add([
            used(Habit::Short(&short)),
            habits.counts(Habit::Ending(short[short.len() - 1]))[PHRASES] as f32,
        ]);
        evidence.add([joins().map(|two| used(Habit::Pair(two[0], two[1]))).fold(1e4, f32::min)]);
        evidence.add([joins()
            .map(|two| word_cost(self.lm, two).unwrap_or(ABSENT))
            .min()
            .unwrap_or(ABSENT)
            .nats()]);
        evidence.flag([(1..short.len()).any(|index| short[..index].contains(&short[index]))]);
        evidence
    }
}
