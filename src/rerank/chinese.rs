//! The features of a Chinese full form and an abbreviation of it. Costs are in nats.
//!
//! Labelled pairs are of two styles: *phrases* shrink to a few characters, and *names* to a few words.

use super::CrfRank;
use super::features::features;
use crate::lm::Cost;

features! {
    /// An abbreviation, among others of one full form.
    struct SuggestionFeatures {
        full: FullFormFeatures,
        short: ShortFormFeatures,
        /// What the CRF says in each style, and the sum of the two log probabilities.
        phrase_crf: CrfRank,
        name_crf: CrfRank,
        crf_sum: f32,
    }

    /// A full form, among others of one abbreviation.
    struct ExpansionFeatures {
        full: FullFormFeatures,
        short: ShortFormFeatures,
        /// log P(short | full) by the CRF; that plus log P(full); and that less log P(short) as plain text.
        crf: f32,
        joint: f32,
        joint_over_plain: f32,
    }

    /// What does not depend on the abbreviation.
    struct FullFormFeatures {
        length: usize,
        /// Its words of up to three characters, and those of the language model, which may be longer.
        words: usize,
        coarse_words: usize,
        single_words: usize,
        function_words: usize,
        /// Its cost as a clause, and how much less that is than its words cost apart.
        cost: Cost,
        cohesion: Cost,
        /// Its cost as one word of the lexicon, and as one of the frequent phrases.
        word_cost: Cost,
        phrase_cost: Cost,
        rarest_word_cost: Cost,
        /// How much it looks like a name, and like a phrase that has no abbreviation.
        name: StyleOdds,
        unabbreviated: StyleOdds,
        /// How many labelled phrases have its least seen word, and end in its last word.
        least_word_count: f32,
        last_word_count: f32,
    }

    /// Naive Bayes log odds of a style against that of phrases, from each kind of part.
    struct StyleOdds {
        words: f32,
        last_word: f32,
        chars: f32,
    }

    /// An abbreviation, aligned with its full form.
    struct ShortFormFeatures {
        shape: ShapeFeatures,
        history: PatternHistory,
        usage: UsageFeatures,
    }

    /// Which characters it keeps.
    struct ShapeFeatures {
        length: usize,
        /// The words of which it keeps nothing, everything, a part, and just the first character.
        dropped_words: usize,
        whole_words: usize,
        cut_words: usize,
        initials: usize,
        /// The runs skipped between kept characters, and the characters skipped at each end.
        gaps: usize,
        skipped_first: usize,
        skipped_last: usize,
        /// Its length over the full form's.
        ratio: f32,
        /// The three factors of Chang and Lai's equation 3.
        pattern_cost: Cost,
        length_cost: Cost,
        generation_cost: Cost,
    }

    /// What labelled pairs did with the same words.
    struct PatternHistory {
        phrases: StyleHistory,
        names: StyleHistory,
        /// The words that no labelled phrase cut in this way.
        unseen_patterns: usize,
        /// How much more than chance neighbouring words were cut like this in names, as a log.
        neighbours: f32,
        /// How many abbreviations end, and begin, with the same two characters.
        same_ending: f32,
        same_beginning: f32,
    }

    /// Log probabilities in one style.
    struct StyleHistory {
        /// Of every word's bit pattern, and of the least likely one.
        patterns: f32,
        rarest_pattern: f32,
        /// Of this length, and of this outline, given the last word.
        length: f32,
        outline: f32,
    }

    /// Whether, and how often, the abbreviation occurs.
    struct UsageFeatures {
        /// Its cost as one word and as a clause; the latter less the full form's, and by the character.
        word_cost: Cost,
        cost: Cost,
        cost_over_full: Cost,
        char_cost: f32,
        /// The words of one character that it splits into.
        single_words: usize,
        /// Its count in the corpus, if the lexicon lacks it, and among labelled abbreviations.
        corpus_count: f32,
        labelled_count: f32,
        /// How many labelled phrases' abbreviations end in its last character.
        last_char_count: f32,
        /// Of the pairs of characters that it brings together: the least count in labelled
        /// abbreviations, and the least cost as a word.
        rarest_join: f32,
        join_word_cost: Cost,
        /// Whether it has a character twice.
        repeats: bool,
    }
}
