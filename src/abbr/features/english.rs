//! The features of an English full form and an abbreviation of it.

use super::CrfRank;
use crate::learn::forest::features;

features! {
    /// An abbreviation, among others of one full form.
    struct AcronymFeatures {
        letters: AlignmentFeatures,
        crf: CrfRank,
        /// The number of the first simple rule that gives it, and how many do.
        first_rule: usize,
        rules: usize,
        /// Whether it is the initials of the content words.
        plain_initials: bool,
        doubled_letter: bool,
    }

    /// Some words before a bracket, as what the bracket defines or is defined by.
    struct DefinitionFeatures {
        /// Whether Schwartz and Hearst's rule starts the full form here, and how much later it does.
        classic: bool,
        classic_offset: f32,
        /// Whether it is the full form that stands in the bracket.
        reversed: bool,
        same_initial: bool,
        /// Where the abbreviation's one unmatched letter is, as a share of its length, or −1; and its shape.
        unmatched_place: f32,
        unmatched_shape: usize,
        letters: AlignmentFeatures,
        /// The CRF's log probability, and the same by the letter.
        crf: f32,
        crf_per_letter: f32,
        short: SpellingFeatures,
        full: BoundaryFeatures,
        bracket: BracketFeatures,
    }

    /// How the kept letters fall on the words.
    struct AlignmentFeatures {
        length: usize,
        full_length: usize,
        words: usize,
        stop_words: usize,
        /// The words whose first letter is kept, and the position of the first letter kept.
        initials: usize,
        start: usize,
        /// Content words that give no letter, and stop words that give one.
        dropped_words: usize,
        kept_stop_words: usize,
        /// Words that give letters but not their first, and long words that give only one.
        headless_words: usize,
        long_words: usize,
        /// The words dropped at each end.
        dropped_last: usize,
        dropped_first: usize,
        most_from_word: usize,
        /// Small letters kept from inside a word without the letter before them.
        loose_letters: usize,
        /// Characters kept that are no letters or digits; capitals and digits that are not kept.
        marks: usize,
        dropped_capitals: usize,
        /// Its length less the number of words, and the share of it that is initials.
        surplus: f32,
        initial_share: f32,
        /// Whether the full form's last letter is kept, and whether that is an s.
        keeps_last: bool,
        plural: bool,
    }

    /// How a defined abbreviation is written.
    struct SpellingFeatures {
        length: usize,
        capitals: usize,
        digits: usize,
        small_letters: usize,
        spaces: usize,
        marks: usize,
        first_shape: usize,
        /// Its letters that begin no word of the full form.
        non_initials: usize,
    }

    /// Whether a run of words makes a whole term.
    struct BoundaryFeatures {
        first_is_stop_word: bool,
        last_is_stop_word: bool,
        first_shape: usize,
        /// Commas, colons and semicolons.
        breaks: usize,
        unbalanced: bool,
        contains_short: bool,
        /// Whether the word before it is a stop word, and whether that could give the first letter too.
        after_stop_word: bool,
        after_same_initial: bool,
        /// The shapes of the character before it, and of the one before that.
        shape_before: usize,
        shape_two_before: usize,
    }

    /// The bracket, and the part of it that is taken.
    struct BracketFeatures {
        after_space: bool,
        square: bool,
        /// Whether only its start is taken; whether all of it is, though it holds a list.
        cut: bool,
        holds_list: bool,
    }
}
