//! The features of a Chinese full form and an abbreviation of it. Costs reach the trees in nats.
//!
//! Labelled pairs are in two styles: *phrases* shrink to a few characters, and *names* to a few
//! words.

use super::CrfRank;
use crate::learn::forest::{CandidateFeatures, features};
use crate::lm::Cost;

features! {
    /// An abbreviation, as one candidate among those of a full form.
    struct SuggestionFeatures {
        full: FullFormFeatures,
        short: ShortFormFeatures,
        /// How the CRF ranks it in the style of phrases.
        phrase_crf: CrfRank,
        /// How the CRF ranks it in the style of names.
        name_crf: CrfRank,
        /// The sum of its log probabilities in the two styles.
        crf_sum: f32,
    }

    /// A full form, as one candidate among those of an abbreviation.
    struct ExpansionFeatures {
        full: FullFormFeatures,
        short: ShortFormFeatures,
        /// log P(short | full), by the CRF.
        crf: f32,
        /// log P(short | full) + log P(full).
        joint: f32,
        /// `joint` less the log probability of the abbreviation as plain text.
        joint_over_plain: f32,
    }

    /// A candidate full form, by only what is quick to compute.
    struct ShortlistFeatures {
        sources as "by": Provenance,
        full: FullFormFeatures,
        cut: CutFeatures,
        /// The cost of the abbreviation as plain text.
        short_cost: Cost,
        /// The number of words that the abbreviation splits into as plain text.
        short_words: usize,
        /// How much more than the abbreviation the full form costs.
        cost_over_short: Cost,
    }

    /// How each source of full forms ranks one. All is zero for a source that did not propose it.
    struct Provenance {
        lexicon: SourceRank,
        hmm: SourceRank,
        phrases: SourceRank,
        institutions: SourceRank,
    }

    /// Where one source puts a proposal.
    struct SourceRank {
        /// One over its rank, counted from 1.
        reciprocal_rank as "reciprocal": f32,
        /// The source's own score for it.
        score: f32,
        /// Its score less that of the source's best.
        gap_to_best as "behind": f32,
    }

    /// Which characters an abbreviation keeps, if it is aligned with the starts of words where it
    /// can be.
    struct CutFeatures {
        /// The length of the abbreviation.
        length: usize,
        /// The words of which it keeps nothing.
        dropped_words: usize,
        /// The words that it keeps whole.
        whole_words: usize,
        /// The runs of characters skipped between kept ones.
        gaps: usize,
        /// The characters skipped before the first kept one.
        skipped_first: usize,
        /// The characters skipped after the last kept one.
        skipped_last: usize,
        /// The log probability of all the words' bit patterns, in the style of phrases.
        patterns: f32,
        /// The log probability of the least likely of them.
        rarest_pattern: f32,
        /// `patterns` less the cost of the full form.
        joint: f32,
    }

    /// The end of a run of text, as a candidate for the full form of the abbreviation defined after
    /// it.
    struct StartFeatures {
        /// The characters in the candidate.
        length: usize,
        /// The words in the candidate.
        words: usize,
        /// The characters of the run before the candidate.
        chars_before: usize,
        /// The length of the abbreviation.
        short_length: usize,
        /// Whether the abbreviation is in Latin letters.
        latin: bool,
        /// If it is, how many more words the candidate has than the abbreviation has letters.
        spare_words: f32,
        /// Whether the abbreviation is a subsequence of the whole run.
        run_covers: bool,
        /// Whether it is a subsequence of the candidate.
        covers: bool,
        /// The abbreviation's characters that are in the run but not in the candidate.
        lost_chars: usize,
        /// The characters that the abbreviation and the candidate both begin with.
        common_prefix: usize,
        /// The words before the first that has a character of the abbreviation.
        leading_words: usize,
        /// The candidate's first word.
        first: RoleFeatures,
        /// Its second word.
        second: RoleFeatures,
        /// The word before it.
        previous: RoleFeatures,
        /// The word before that.
        earlier: RoleFeatures,
        /// Whether it starts inside a word of the language model.
        splits_word: bool,
        /// How much less its first word costs after the words before it than alone.
        context_gain as "lift": Cost,
        /// The function words among all its words but the last.
        function_words: usize,
        /// The least `within` of those words.
        least_within: f32,
        /// The most by which `precedes` exceeds `within` for any of those words.
        most_precedes: f32,
        /// The length of the place that it begins with, or zero.
        place_length: usize,
        /// Whether a place ends just before it.
        after_place: bool,
        /// Whether it is a word of the lexicon or a listed phrase.
        listed: bool,
        /// Whether any longer candidate is.
        within_listed: bool,
    }

    /// One word near the start of a name. Each role is the log of its count there over its
    /// frequency in general text.
    struct RoleFeatures {
        length: usize,
        is_function_word: bool,
        /// Its unigram cost.
        cost: Cost,
        /// Its role anywhere in a name.
        within: f32,
        /// Its role as the first word of a name.
        begins: f32,
        /// Its role as the last word before a name.
        precedes: f32,
    }

    /// The features of a full form that do not depend on the abbreviation.
    struct FullFormFeatures {
        length: usize,
        /// The number of its words, when none is longer than three characters.
        words: usize,
        /// The number of the language model's words in it, which may be longer.
        coarse_words: usize,
        /// The words of one character.
        single_words: usize,
        function_words: usize,
        /// Its cost as a clause.
        cost: Cost,
        /// How much less that is than its words cost apart.
        cohesion: Cost,
        /// Its cost as one word of the lexicon.
        word_cost: Cost,
        /// Its cost as one of the listed phrases.
        phrase_cost: Cost,
        /// The cost of its rarest word.
        rarest_word_cost: Cost,
        /// Its log odds of having an abbreviation, if it is a listed phrase.
        phrase_odds: f32,
        /// The cost of the place that it begins with.
        place_cost: Cost,
        /// The cost of the rest, as a kind of institution.
        kind_cost: Cost,
        /// How much it looks like a name.
        name: StyleOdds,
        /// How much it looks like a phrase that has no abbreviation.
        unabbreviated: StyleOdds,
        /// How many labelled phrases have its least seen word.
        least_word_count: f32,
        /// How many labelled phrases end in its last word.
        last_word_count: f32,
    }

    /// The naive Bayes log odds of one style against that of phrases, from each kind of part.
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

    /// What an abbreviation does with the parts of a name.
    struct NamingFeatures {
        /// The characters of the leading place that are kept.
        place_kept: usize,
        /// The characters of that place that are dropped.
        place_dropped: usize,
        /// The characters of a company's own name that are kept.
        own_kept: usize,
        /// The characters of the own name that are dropped.
        own_dropped: usize,
        /// The characters kept after both.
        kept_after: usize,
        /// Whether the abbreviation is exactly the own name.
        is_own: bool,
        /// Whether the own name is the title of an encyclopedia's page.
        own_is_title: bool,
    }

    /// Which characters an abbreviation keeps.
    struct ShapeFeatures {
        length: usize,
        /// The words of which it keeps nothing.
        dropped_words: usize,
        /// The words that it keeps whole.
        whole_words: usize,
        /// The words of which it keeps a part.
        cut_words: usize,
        /// The words of which it keeps just the first character.
        initials: usize,
        /// The runs of characters skipped between kept ones.
        gaps: usize,
        /// The characters skipped before the first kept one.
        skipped_first: usize,
        /// The characters skipped after the last kept one.
        skipped_last: usize,
        /// Its length over the full form's.
        ratio: f32,
        /// The cost of P(bit | n) in Chang and Lai's equation 3.
        pattern_cost: Cost,
        /// The cost of P(m | n) there.
        length_cost: Cost,
        /// The cost of the roots and their characters: their equation 2.
        generation_cost: Cost,
    }

    /// How labelled pairs abbreviated the same words.
    struct PatternHistory {
        phrases: StyleHistory,
        names: StyleHistory,
        /// The words that no labelled phrase abbreviated by the same bit pattern.
        unseen_patterns: usize,
        /// The log of how much more often than by chance labelled names abbreviated the same
        /// neighbouring words in the same way.
        neighbours: f32,
        /// How many labelled abbreviations end with the same two characters.
        same_ending: f32,
        /// How many begin with the same two characters.
        same_beginning: f32,
    }

    /// Log probabilities, estimated from the labelled pairs of one style.
    struct StyleHistory {
        /// Of all the words' bit patterns.
        patterns: f32,
        /// Of the least likely of those patterns.
        rarest_pattern: f32,
        /// Of the abbreviation's length, given the full form's last word.
        length: f32,
        /// Of its [outline](crate::abbr::words::Phrase::outline), given the last word.
        outline: f32,
    }

    /// Whether the abbreviation is in use, and how much. A *join* is two characters that it brings
    /// together across a gap.
    struct UsageFeatures {
        /// Its cost as one word of the lexicon.
        word_cost: Cost,
        /// Its cost as a clause.
        cost: Cost,
        /// `cost` less that of the full form.
        cost_over_full: Cost,
        /// `cost` divided by its length.
        char_cost: f32,
        /// The words of one character that it splits into.
        single_words: usize,
        /// Its count in the corpus, if the lexicon lacks it.
        corpus_count: f32,
        /// Its count among labelled abbreviations.
        labelled_count: f32,
        /// Whether it is the title of an encyclopedia's page.
        is_title: bool,
        /// How many labelled phrases' abbreviations end in its last character.
        last_char_count: f32,
        /// The least count of any of its joins in labelled abbreviations.
        rarest_join: f32,
        /// The least cost of any of its joins as a word.
        join_word_cost: Cost,
        /// Whether it has a character twice.
        repeats: bool,
    }
}

impl CandidateFeatures for ShortlistFeatures {}
impl CandidateFeatures for StartFeatures {}
