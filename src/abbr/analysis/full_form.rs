//! Works out what the rerankers know of a full form and an abbreviation of it.

use super::Analyser;
use crate::abbr::features::chinese::{
    CutFeatures, FullFormFeatures, NamingFeatures, PatternHistory, ShapeFeatures,
    ShortFormFeatures, StyleHistory, StyleOdds, UsageFeatures,
};
use crate::abbr::model::{Hmm, Naming, PairCount, PairCounts};
use crate::abbr::words::{NAMES, PHRASES, Phrase, UNABBREVIATED, is_function_word, word_cost};
use crate::learn::ln;
use crate::lm::Cost;
use std::ops::Range;

// Released rerankers were trained with these values, which are chosen, so they are part of the format.

/// The cost that stands for a string's not being a word.
const ABSENT: Cost = Cost::from_nats(25.0);
/// The log odds that stand for its not being a listed phrase.
const UNLISTED: f32 = -20.0;
/// What stands for the least of no counts: of words, and of pairs of characters.
const NO_WORDS: f64 = 1e6;
const NO_JOINS: f32 = 1e4;
/// What is added to the counts of a word or character in each style.
const PRIOR_PARTS: f64 = 0.4;
/// What is added to the count of a last word with some outcome, and with any.
const PRIOR_OUTCOMES: f64 = 0.2;
const PRIOR_ENDINGS: f64 = 2.0;
/// The share of two neighbours' occurrences that one pair of bit patterns would have by chance.
const CHANCE_PATTERNS: f64 = 0.25;

/// A full form, with what does not depend on the abbreviation.
pub(crate) struct FullForm {
    pub phrase: Phrase,
    pub features: FullFormFeatures,
    /// For each word, what [`PairCounts::patterns`] gives.
    patterns: Vec<[[f64; 8]; 2]>,
    /// The length of the place that it begins with, and its own name if it is a company's.
    place: usize,
    pub own_name: Option<Range<usize>>,
}

/// Naive Bayes: do the parts of `phrase` belong to rows of `style`, or to phrases?
fn style_odds(counts: &PairCounts, phrase: &Phrase, style: usize) -> StyleOdds {
    let rows = counts.of(PairCount::Row);
    let usual = (rows[style] + 1.0) / (rows[PHRASES] + 1.0);
    let odds = |what: PairCount| {
        let counts = counts.of(what);
        ln((counts[style] / usual + PRIOR_PARTS) / (counts[PHRASES] + PRIOR_PARTS))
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
    let cost_as_word = |text| word_cost(lm, text).unwrap_or(ABSENT);
    let (mut rarest_join, mut join_word_cost) = (NO_JOINS, None::<Cost>);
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
        last_char_count: counts.of(PairCount::Ending(short[short.len() - 1]))[PHRASES] as f32,
        rarest_join,
        join_word_cost: join_word_cost.unwrap_or(ABSENT),
        repeats: (1..short.len()).any(|index| short[..index].contains(&short[index])),
    }
}

impl FullForm {
    pub fn new(analyser: &mut Analyser, text: &[char]) -> Self {
        let (phrase, counts, lm) = (analyser.phrase(text), &analyser.chinese.counts, analyser.lm);
        let costs: Vec<Cost> =
            phrase.all_words().map(|word| word_cost(lm, word).unwrap_or(ABSENT)).collect();
        let word_counts = phrase.all_words().map(|word| counts.of(PairCount::Word(word))[PHRASES]);
        let (phrases, naming) = (&analyser.chinese.phrases, &analyser.chinese.naming);
        let (listed, (place, place_cost)) =
            (phrases.find(text), naming.place(text).unwrap_or((0, ABSENT)));
        let features = FullFormFeatures {
            length: text.len(),
            words: phrase.words.len(),
            coarse_words: phrase.coarse.len(),
            single_words: phrase.all_words().filter(|word| word.len() == 1).count(),
            function_words: phrase.all_words().filter(|word| is_function_word(word)).count(),
            cost: phrase.cost,
            cohesion: costs.iter().fold(Cost::ZERO, |sum, &cost| sum + cost) - phrase.cost,
            word_cost: word_cost(lm, text).unwrap_or(ABSENT),
            phrase_cost: listed.map_or(ABSENT, |index| phrases.cost(index)),
            phrase_odds: listed.map_or(UNLISTED, |index| phrases.odds(index)),
            place_cost,
            kind_cost: naming.kind_cost(&text[place..]).unwrap_or(ABSENT),
            rarest_word_cost: costs.iter().copied().max().unwrap_or(ABSENT),
            name: style_odds(counts, &phrase, NAMES),
            unabbreviated: style_odds(counts, &phrase, UNABBREVIATED),
            least_word_count: word_counts.fold(NO_WORDS, f64::min) as f32,
            last_word_count: counts.of(PairCount::LastWord(phrase.last_word()))[PHRASES] as f32,
        };
        let patterns = phrase.all_words().map(|word| counts.patterns(word)).collect();
        Self { own_name: naming.own_name(counts, &phrase), phrase, features, patterns, place }
    }

    /// The cheapest features of abbreviating it to the characters at `kept`, of which there are some.
    pub fn cut(&self, kept: &[usize]) -> CutFeatures {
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
            let log = ln(shares[PHRASES][pattern as usize]);
            cut.dropped_words += usize::from(pattern == 0);
            cut.whole_words +=
                usize::from(pattern.count_ones() as usize == phrase.word(index).len());
            cut.patterns += log;
            cut.rarest_pattern = cut.rarest_pattern.min(log);
        }
        CutFeatures { joint: cut.patterns - phrase.cost.nats(), ..cut }
    }

    fn name(&self, naming: &Naming, kept: &[usize]) -> NamingFeatures {
        let among = |span: Range<usize>| kept.iter().filter(|at| span.contains(at)).count();
        let (own, place_kept) = (self.own_name.clone().unwrap_or_default(), among(0..self.place));
        NamingFeatures {
            place_kept,
            place_dropped: self.place - place_kept,
            own_kept: among(own.clone()),
            own_dropped: own.len() - among(own.clone()),
            kept_after: among(own.end.max(self.place)..usize::MAX),
            is_own: own.clone().eq(kept.iter().copied()),
            own_is_title: !own.is_empty() && naming.is_title(&self.phrase.text[own]),
        }
    }

    /// The features of abbreviating it to the characters at `kept`, of which there are some.
    pub fn shortened(&self, analyser: &mut Analyser, kept: &[usize]) -> ShortFormFeatures {
        let phrase = &self.phrase;
        let short: Vec<char> = kept.iter().map(|&position| phrase.text[position]).collect();
        let patterns: Vec<u32> =
            (0..phrase.words.len()).map(|index| phrase.pattern(index, kept)).collect();
        ShortFormFeatures {
            shape: shape(&analyser.chinese.hmm, phrase, kept, &patterns),
            history: self.history(&analyser.chinese.counts, kept, &short, &patterns),
            usage: usage(analyser, phrase, kept, &short),
            name: self.name(&analyser.chinese.naming, kept),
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
            let log =
                |(&pattern, shares): (&u32, &[[f64; 8]; 2])| ln(shares[style][pattern as usize]);
            let logs: Vec<f32> = patterns.iter().zip(&self.patterns).map(log).collect();
            let share =
                |count: f64| ln((count + PRIOR_OUTCOMES) / (endings[style] + PRIOR_ENDINGS));
            StyleHistory {
                patterns: logs.iter().sum(),
                rarest_pattern: logs.iter().copied().fold(0.0, f32::min),
                length: share(lengths[style]),
                outline: share(outlines[style]),
            }
        };
        let is_unseen = |&(word, &pattern): &(&[char], &u32)| {
            counts.of(PairCount::Pattern(word, pattern))[PHRASES] == 0.0
        };
        let agreement = |index: usize| {
            let (first, second) = (phrase.word(index - 1), phrase.word(index));
            let count = |patterns| counts.of(PairCount::Neighbours(first, second, patterns))[NAMES];
            let same = count(Some((patterns[index - 1], patterns[index])));
            ln((same + 1.0) / (CHANCE_PATTERNS * count(None) + 1.0))
        };
        let [same_beginning, same_ending] = PairCount::edges(short).map(|edge| counts.total(edge));
        PatternHistory {
            phrases: in_style(PHRASES),
            names: in_style(NAMES),
            unseen_patterns: phrase.all_words().zip(patterns).filter(is_unseen).count(),
            neighbours: (1..patterns.len()).map(agreement).sum(),
            same_ending,
            same_beginning,
        }
    }
}
