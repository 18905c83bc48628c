//! The features of an English full form and an abbreviation of it.

use super::CrfRank;
use crate::learn::forest::features;

features! {
    /// An abbreviation, as one candidate among those of a full form.
    struct AcronymFeatures {
        letters: AlignmentFeatures,
        crf: CrfRank,
        /// The number of the first simple rule that gives it.
        first_rule: usize,
        /// How many of the simple rules give it.
        rules: usize,
        /// Whether it is the initials of the content words.
        plain_initials: bool,
        /// Whether it has the same letter twice in a row.
        doubled_letter: bool,
    }

    /// A bracket and some words before it, as a candidate for a definition.
    struct DefinitionFeatures {
        /// Whether Schwartz and Hearst's rule starts the full form at the same place.
        agrees_with_rule as "classic": bool,
        /// How many characters later that rule starts it.
        rule_offset as "classic_offset": f32,
        /// Whether it is the full form that stands in the bracket.
        reversed: bool,
        /// Whether both forms begin with the same letter.
        same_initial: bool,
        /// Where the abbreviation has a letter that the full form lacks, as a share of its length.
        unmatched_position as "unmatched_place": f32,
        /// The shape of that letter, or zero.
        unmatched_shape: usize,
        letters: AlignmentFeatures,
        /// The CRF's log probability of the abbreviation.
        crf: f32,
        /// `crf` divided by the number of its letters.
        crf_per_letter: f32,
        short: SpellingFeatures,
        full: BoundaryFeatures,
        bracket: BracketFeatures,
    }

    /// How the kept letters are spread over the words of the full form.
    struct AlignmentFeatures {
        /// The length of the abbreviation.
        length: usize,
        full_length: usize,
        words: usize,
        stop_words: usize,
        /// The words whose first letter is kept.
        initials: usize,
        /// The position of the first letter kept.
        start: usize,
        /// The content words that give no letter.
        dropped_words: usize,
        /// The stop words that give a letter.
        kept_stop_words: usize,
        /// The words that give letters, but not their first.
        words_without_initial as "headless_words": usize,
        /// The long words that give only one letter.
        long_words: usize,
        /// The words at the end that give no letter.
        dropped_last: usize,
        /// The words at the start that give no letter.
        dropped_first: usize,
        /// The most letters that any one word gives.
        most_from_word: usize,
        /// The small letters that are kept from inside a word, without the letter before them.
        isolated_letters as "loose_letters": usize,
        /// The characters kept that are neither letters nor digits.
        marks: usize,
        /// The capitals and digits that are not kept.
        dropped_capitals: usize,
        /// The length of the abbreviation less the number of words.
        length_over_words as "surplus": f32,
        /// The share of the abbreviation's letters that are initials.
        initial_share: f32,
        /// Whether the last letter of the full form is kept.
        keeps_last: bool,
        /// Whether the full form ends in s.
        plural: bool,
    }

    /// How a defined abbreviation is written.
    struct SpellingFeatures {
        length: usize,
        capitals: usize,
        digits: usize,
        small_letters: usize,
        spaces: usize,
        /// The characters that are neither letters nor digits.
        marks: usize,
        first_shape: usize,
        /// Its letters that begin no word of the full form.
        non_initials: usize,
    }

    /// Whether a run of words looks like a whole term.
    struct BoundaryFeatures {
        first_is_stop_word: bool,
        last_is_stop_word: bool,
        first_shape: usize,
        /// The commas, colons and semicolons in it.
        list_marks as "breaks": usize,
        /// Whether it opens more brackets than it closes, or fewer.
        unbalanced: bool,
        /// Whether it has the abbreviation in it, unbroken.
        contains_short: bool,
        /// Whether the word before it is a stop word.
        after_stop_word: bool,
        /// Whether the word before it also begins with the abbreviation's first letter.
        after_same_initial: bool,
        /// The shape of the character before it.
        shape_before: usize,
        /// The shape of the character before that.
        shape_two_before: usize,
    }

    /// The bracket, and the part of it that the candidate takes.
    struct BracketFeatures {
        after_space: bool,
        square: bool,
        /// Whether the candidate takes only the start of the bracket.
        is_partial as "cut": bool,
        /// Whether it takes all of a bracket that holds a list.
        holds_list: bool,
    }
}
