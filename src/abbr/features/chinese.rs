//! The features of a Chinese full form and an abbreviation of it. Costs are in nats.
//!
//! Labelled pairs are of two styles: *phrases* shrink to a few characters, and *names* to a few words.

use super::CrfRank;
use crate::learn::forest::{CandidateFeatures, features};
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

    /// The same before the CRF and the HMM have scored it.
    struct ShortlistFeatures {
        by: Provenance,
        full: FullFormFeatures,
        cut: CutFeatures,
        /// The abbreviation's cost and words as plain text, and how much more the full form costs.
        short_cost: Cost,
        short_words: usize,
        cost_over_short: Cost,
    }

    /// What each source of full forms makes of one. All is zero for a source that did not propose it.
    struct Provenance {
        lexicon: SourceRank,
        hmm: SourceRank,
        phrases: SourceRank,
        institutions: SourceRank,
    }

    /// One over a proposal's rank, its score, and that less the best one's.
    struct SourceRank {
        reciprocal: f32,
        score: f32,
        behind: f32,
    }

    /// How an abbreviation cuts the words of a full form, if it keeps their first characters where it can.
    struct CutFeatures {
        length: usize,
        dropped_words: usize,
        whole_words: usize,
        gaps: usize,
        skipped_first: usize,
        skipped_last: usize,
        /// The log probability in phrases of every word's bit pattern, and of the least likely one.
        patterns: f32,
        rarest_pattern: f32,
        /// The former less the full form's cost.
        joint: f32,
    }

    /// The end of a run of text, as the full form of the abbreviation that is defined after it.
    struct StartFeatures {
        length: usize,
        words: usize,
        chars_before: usize,
        /// The abbreviation's length; whether it is Latin; and if so, how many more words there are than letters.
        short_length: usize,
        latin: bool,
        spare_words: f32,
        /// Whether the whole run has the abbreviation in it, and whether this part does.
        run_covers: bool,
        covers: bool,
        /// The abbreviation's characters that are in the run and not here, and those that begin both.
        lost_chars: usize,
        common_prefix: usize,
        /// The words before the first that gives the abbreviation a character.
        leading_words: usize,
        /// Its first two words, and the two before it.
        first: RoleFeatures,
        second: RoleFeatures,
        previous: RoleFeatures,
        earlier: RoleFeatures,
        /// Whether it splits a word of the language model, and how much its first word gains from those before.
        splits_word: bool,
        lift: Cost,
        /// Over its words but the last: function words, and the extremes of their roles.
        function_words: usize,
        least_within: f32,
        most_precedes: f32,
        /// The length of the place that it begins with, and whether one ends just before it.
        place_length: usize,
        after_place: bool,
        /// Whether it is a word or a listed phrase, and whether any longer part of the run is.
        listed: bool,
        within_listed: bool,
    }

    /// How much more than its frequency predicts a word stands in each place about a name, as a log.
    struct RoleFeatures {
        length: usize,
        is_function_word: bool,
        cost: Cost,
        within: f32,
        begins: f32,
        precedes: f32,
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
        /// As a listed phrase, its log odds of having an abbreviation.
        phrase_odds: f32,
        /// The cost of the place that it begins with, and of the rest as a kind of institution.
        place_cost: Cost,
        kind_cost: Cost,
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
        name: NamingFeatures,
    }

    /// What it does with the parts of a name.
    struct NamingFeatures {
        /// The characters of the place that begins it which are kept, and which are not.
        place_kept: usize,
        place_dropped: usize,
        /// The same for a company's own name, and the characters kept after that.
        own_kept: usize,
        own_dropped: usize,
        kept_after: usize,
        /// Whether it is just the own name, and whether that is a title.
        is_own: bool,
        own_is_title: bool,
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
        /// Whether it is the title of an encyclopedia's page.
        is_title: bool,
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

impl CandidateFeatures for ShortlistFeatures {}
impl CandidateFeatures for StartFeatures {}
