//! Computes the features of a Chinese full form, and of any abbreviation of it.
//!
//! [`crate::abbr::features::chinese`] declares them and says what each means. Those of the full
//! form alone are computed once, since a job scores many abbreviations against it.

use super::Analyser;
use crate::abbr::features::chinese::{
    CutFeatures, FullFormFeatures, NamingFeatures, PatternHistory, ShapeFeatures,
    ShortFormFeatures, StyleHistory, StyleOdds, UsageFeatures,
};
use crate::abbr::model::{Hmm, NamePatterns, PairCount, PairCounts, PatternProbabilities};
use crate::abbr::words::{
    NAME_STYLE, PHRASE_STYLE, Phrase, UNABBREVIATED_STYLE, is_function_word, word_cost,
};
use crate::learn::ln;
use crate::lm::Cost;
use std::ops::Range;

// Released rerankers were trained with these values, so changing one would change their answers.

/// The cost given to a string that is not in the lexicon or list in question. It is above any real
/// cost, so a tree can split on it.
const ABSENT_COST: Cost = Cost::from_nats(25.0);
/// The log odds given to a string that is not a listed phrase, below any real ones.
const UNLISTED_LOG_ODDS: f32 = -20.0;
/// The least count among no words at all, which is above any real count.
const MIN_COUNT_OF_NO_WORDS: f64 = 1e6;
/// The least count among no joins at all, for an abbreviation that has no gap.
const MIN_COUNT_OF_NO_JOINS: f32 = 1e4;
/// What is added to the count of a word or a character in each style. A higher value would let rare
/// ones say less about the style.
const STYLE_PSEUDO_COUNT: f64 = 0.4;
/// What is added to the count of a last word with one length or outline of abbreviation.
const OUTCOME_PSEUDO_COUNT: f64 = 0.2;
/// What is added to the count of that last word in all. An unseen one thus gives each outcome a
/// tenth.
const LAST_WORD_PSEUDO_COUNT: f64 = 2.0;
/// The share of two neighbouring words' occurrences that one pair of bit patterns would have by
/// chance.
const CHANCE_PATTERN_SHARE: f64 = 0.25;

/// A full form, with everything about it that does not depend on the abbreviation.
pub(crate) struct FullForm {
    pub phrase: Phrase,
    pub features: FullFormFeatures,
    /// The probabilities of each word's bit patterns.
    patterns: Vec<PatternProbabilities>,
    /// The length of the place that it begins with, or zero.
    place_length: usize,
    /// The company's own name within it, if it is a company's registered name.
    pub own_name: Option<Range<usize>>,
}

/// The naive Bayes log odds that `phrase` is in `style` and not in that of phrases, by each kind of
/// its parts.
fn style_odds(counts: &PairCounts, phrase: &Phrase, style: usize) -> StyleOdds {
    let rows = counts.of(PairCount::Row);
    let size_ratio = (rows[style] + 1.0) / (rows[PHRASE_STYLE] + 1.0);
    let odds = |what: PairCount| {
        let counts = counts.of(what);
        ln((counts[style] / size_ratio + STYLE_PSEUDO_COUNT)
            / (counts[PHRASE_STYLE] + STYLE_PSEUDO_COUNT))
    };
    StyleOdds {
        words: phrase.all_words().map(|word| odds(PairCount::Word(word))).sum(),
        last_word: odds(PairCount::LastWord(phrase.last_word())),
        chars: phrase.text.iter().map(|&c| odds(PairCount::Char(c))).sum(),
    }
}

/// How many runs of characters are skipped between those at `kept`.
fn gaps(kept: &[usize]) -> usize {
    kept.windows(2).filter(|two| two[1] > two[0] + 1).count()
}

fn shape(hmm: &Hmm, phrase: &Phrase, kept: &[usize], patterns: &[u32]) -> ShapeFeatures {
    let length = phrase.text.len();
    let with_pattern = |wanted: u32| patterns.iter().filter(|&&pattern| pattern == wanted).count();
    let is_whole = |(pattern, word): &(&u32, &[char])| pattern.count_ones() as usize == word.len();
    let whole_words = patterns.iter().zip(phrase.all_words()).filter(is_whole).count();
    ShapeFeatures {
        length: kept.len(),
        dropped_words: with_pattern(0),
        whole_words,
        cut_words: patterns.len() - with_pattern(0) - whole_words,
        initials: with_pattern(1),
        gaps: gaps(kept),
        skipped_first: kept[0],
        skipped_last: length - 1 - kept[kept.len() - 1],
        ratio: kept.len() as f32 / length as f32,
        pattern_cost: hmm.priors.pattern(length, kept),
        length_cost: hmm.priors.length(length, kept.len()),
        generation_cost: hmm.generation_cost(&phrase.text, kept),
    }
}

fn usage(
    analyser: &mut Analyser,
    phrase: &Phrase,
    kept: &[usize],
    short: &[char],
) -> UsageFeatures {
    let (as_text, counts, lm) = (analyser.segment(short), &analyser.chinese.counts, analyser.lm);
    let cost_as_word = |text| word_cost(lm, text).unwrap_or(ABSENT_COST);
    let (mut rarest_join, mut join_word_cost) = (MIN_COUNT_OF_NO_JOINS, None::<Cost>);
    for (two, _) in short.windows(2).zip(kept.windows(2)).filter(|(_, at)| at[1] > at[0] + 1) {
        rarest_join = rarest_join.min(counts.total(PairCount::Pair(two[0], two[1])));
        join_word_cost = Some(cost_as_word(two).min(join_word_cost.unwrap_or(Cost::NEVER)));
    }
    UsageFeatures {
        word_cost: cost_as_word(short),
        cost: as_text.cost,
        cost_over_full: as_text.cost - phrase.cost,
        char_cost: as_text.cost.nats() / short.len() as f32,
        single_words: as_text.words.iter().filter(|word| word.span.len() == 1).count(),
        corpus_count: counts.of(PairCount::Frequent(short))[0] as f32,
        is_title: analyser.chinese.naming.is_title(short),
        labelled_count: counts.total(PairCount::Short(short)),
        last_char_count: counts.of(PairCount::Ending(short[short.len() - 1]))[PHRASE_STYLE] as f32,
        rarest_join,
        join_word_cost: join_word_cost.unwrap_or(ABSENT_COST),
        repeats: (1..short.len()).any(|index| short[..index].contains(&short[index])),
    }
}

impl FullForm {
    pub fn new(analyser: &mut Analyser, text: &[char]) -> Self {
        let (phrase, counts, lm) = (analyser.phrase(text), &analyser.chinese.counts, analyser.lm);
        let costs: Vec<Cost> =
            phrase.all_words().map(|word| word_cost(lm, word).unwrap_or(ABSENT_COST)).collect();
        let word_counts =
            phrase.all_words().map(|word| counts.of(PairCount::Word(word))[PHRASE_STYLE]);
        let (phrases, naming) = (&analyser.chinese.phrases, &analyser.chinese.naming);
        let (listed, (place, place_cost)) =
            (phrases.find(text), naming.place(text).unwrap_or((0, ABSENT_COST)));
        let features = FullFormFeatures {
            length: text.len(),
            words: phrase.words.len(),
            coarse_words: phrase.coarse.len(),
            single_words: phrase.all_words().filter(|word| word.len() == 1).count(),
            function_words: phrase.all_words().filter(|word| is_function_word(word)).count(),
            cost: phrase.cost,
            cohesion: costs.iter().fold(Cost::ZERO, |sum, &cost| sum + cost) - phrase.cost,
            word_cost: word_cost(lm, text).unwrap_or(ABSENT_COST),
            phrase_cost: listed.map_or(ABSENT_COST, |index| phrases.cost(index)),
            phrase_odds: listed.map_or(UNLISTED_LOG_ODDS, |index| phrases.odds(index)),
            place_cost,
            kind_cost: naming.kind_cost(&text[place..]).unwrap_or(ABSENT_COST),
            rarest_word_cost: costs.iter().copied().max().unwrap_or(ABSENT_COST),
            name: style_odds(counts, &phrase, NAME_STYLE),
            unabbreviated: style_odds(counts, &phrase, UNABBREVIATED_STYLE),
            least_word_count: word_counts.fold(MIN_COUNT_OF_NO_WORDS, f64::min) as f32,
            last_word_count: counts.of(PairCount::LastWord(phrase.last_word()))[PHRASE_STYLE]
                as f32,
        };
        let patterns = phrase.all_words().map(|word| counts.patterns(word)).collect();
        Self {
            own_name: naming.own_name(counts, &phrase),
            phrase,
            features,
            patterns,
            place_length: place,
        }
    }

    /// The features of keeping the positions `kept` that are quick to compute. `kept` must not be
    /// empty.
    pub fn cut_features(&self, kept: &[usize]) -> CutFeatures {
        let phrase = &self.phrase;
        let mut cut = CutFeatures {
            length: kept.len(),
            gaps: gaps(kept),
            skipped_first: kept[0],
            skipped_last: phrase.text.len() - 1 - kept[kept.len() - 1],
            ..CutFeatures::default()
        };
        for (index, shares) in self.patterns.iter().enumerate() {
            let pattern = phrase.pattern(index, kept);
            let log = ln(shares[PHRASE_STYLE][pattern as usize]);
            cut.dropped_words += usize::from(pattern == 0);
            cut.whole_words +=
                usize::from(pattern.count_ones() as usize == phrase.word(index).len());
            cut.patterns += log;
            cut.rarest_pattern = cut.rarest_pattern.min(log);
        }
        CutFeatures { joint: cut.patterns - phrase.cost.nats(), ..cut }
    }

    fn naming_features(&self, naming: &NamePatterns, kept: &[usize]) -> NamingFeatures {
        let among = |span: Range<usize>| kept.iter().filter(|at| span.contains(at)).count();
        let (own, place_kept) =
            (self.own_name.clone().unwrap_or_default(), among(0..self.place_length));
        NamingFeatures {
            place_kept,
            place_dropped: self.place_length - place_kept,
            own_kept: among(own.clone()),
            own_dropped: own.len() - among(own.clone()),
            kept_after: among(own.end.max(self.place_length)..usize::MAX),
            is_own: own.clone().eq(kept.iter().copied()),
            own_is_title: !own.is_empty() && naming.is_title(&self.phrase.text[own]),
        }
    }

    /// All the features of keeping the positions `kept`, which must not be empty.
    pub fn short_form_features(
        &self,
        analyser: &mut Analyser,
        kept: &[usize],
    ) -> ShortFormFeatures {
        let phrase = &self.phrase;
        let short: Vec<char> = kept.iter().map(|&position| phrase.text[position]).collect();
        let patterns: Vec<u32> =
            (0..phrase.words.len()).map(|index| phrase.pattern(index, kept)).collect();
        ShortFormFeatures {
            shape: shape(&analyser.chinese.hmm, phrase, kept, &patterns),
            history: self.history(&analyser.chinese.counts, kept, &short, &patterns),
            usage: usage(analyser, phrase, kept, &short),
            name: self.naming_features(&analyser.chinese.naming, kept),
        }
    }

    fn history(
        &self,
        counts: &PairCounts,
        kept: &[usize],
        short: &[char],
        patterns: &[u32],
    ) -> PatternHistory {
        let (phrase, last_word) = (&self.phrase, self.phrase.last_word());
        let endings = counts.of(PairCount::LastWord(last_word));
        let lengths = counts.of(PairCount::LengthAfter(last_word, short.len()));
        let outlines = counts.of(PairCount::Outline(last_word, phrase.outline(kept)));
        let in_style = |style: usize| {
            let log = |(&pattern, shares): (&u32, &PatternProbabilities)| {
                ln(shares[style][pattern as usize])
            };
            let logs: Vec<f32> = patterns.iter().zip(&self.patterns).map(log).collect();
            let share = |count: f64| {
                ln((count + OUTCOME_PSEUDO_COUNT) / (endings[style] + LAST_WORD_PSEUDO_COUNT))
            };
            StyleHistory {
                patterns: logs.iter().sum(),
                rarest_pattern: logs.iter().copied().fold(0.0, f32::min),
                length: share(lengths[style]),
                outline: share(outlines[style]),
            }
        };
        let is_unseen = |&(word, &pattern): &(&[char], &u32)| {
            counts.of(PairCount::Pattern(word, pattern))[PHRASE_STYLE] == 0.0
        };
        let log_lift = |index: usize| {
            let (first, second) = (phrase.word(index - 1), phrase.word(index));
            let count =
                |patterns| counts.of(PairCount::Neighbours(first, second, patterns))[NAME_STYLE];
            let same = count(Some((patterns[index - 1], patterns[index])));
            ln((same + 1.0) / (CHANCE_PATTERN_SHARE * count(None) + 1.0))
        };
        let [same_beginning, same_ending] = PairCount::edges(short).map(|edge| counts.total(edge));
        PatternHistory {
            phrases: in_style(PHRASE_STYLE),
            names: in_style(NAME_STYLE),
            unseen_patterns: phrase.all_words().zip(patterns).filter(is_unseen).count(),
            neighbours: (1..patterns.len()).map(log_lift).sum(),
            same_ending,
            same_beginning,
        }
    }
}
