//! The features of each reranker in files of format version 1, which number them and do not name
//! them. These lists describe released files, so they never change.

use super::chinese::{ExpansionFeatures, SuggestionFeatures};
use super::english::{AcronymFeatures, DefinitionFeatures};
use crate::learn::forest::CandidateFeatures;

impl CandidateFeatures for SuggestionFeatures {
    const VERSION_1: &str = "\
        full.length full.words full.coarse_words full.single_words full.function_words full.cost \
        full.cohesion full.word_cost full.phrase_cost full.rarest_word_cost full.name.words \
        full.name.last_word full.name.chars full.unabbreviated.words \
        full.unabbreviated.last_word full.unabbreviated.chars full.least_word_count \
        full.last_word_count short.shape.length short.shape.dropped_words \
        short.shape.whole_words short.shape.cut_words short.shape.initials short.shape.gaps \
        short.shape.skipped_first short.shape.skipped_last short.shape.ratio \
        short.shape.pattern_cost short.shape.length_cost short.shape.generation_cost \
        short.history.phrases.patterns short.history.phrases.rarest_pattern \
        short.history.names.patterns short.history.names.rarest_pattern \
        short.history.unseen_patterns short.history.phrases.length short.history.names.length \
        short.history.phrases.outline short.history.names.outline short.history.neighbours \
        short.history.same_ending short.history.same_beginning short.usage.word_cost \
        short.usage.cost short.usage.cost_over_full short.usage.char_cost \
        short.usage.single_words short.usage.corpus_count short.usage.labelled_count \
        short.usage.last_char_count short.usage.rarest_join short.usage.join_word_cost \
        short.usage.repeats phrase_crf.log phrase_crf.behind phrase_crf.best phrase_crf.rank \
        name_crf.log name_crf.behind name_crf.best name_crf.rank crf_sum";
}

impl CandidateFeatures for ExpansionFeatures {
    const VERSION_1: &str = "\
        full.length full.words full.coarse_words full.single_words full.function_words full.cost \
        full.cohesion full.word_cost full.phrase_cost full.rarest_word_cost full.name.words \
        full.name.last_word full.name.chars full.unabbreviated.words \
        full.unabbreviated.last_word full.unabbreviated.chars full.least_word_count \
        full.last_word_count short.shape.length short.shape.dropped_words \
        short.shape.whole_words short.shape.cut_words short.shape.initials short.shape.gaps \
        short.shape.skipped_first short.shape.skipped_last short.shape.ratio \
        short.shape.pattern_cost short.shape.length_cost short.shape.generation_cost \
        short.history.phrases.patterns short.history.phrases.rarest_pattern \
        short.history.names.patterns short.history.names.rarest_pattern \
        short.history.unseen_patterns short.history.phrases.length short.history.names.length \
        short.history.phrases.outline short.history.names.outline short.history.neighbours \
        short.history.same_ending short.history.same_beginning short.usage.word_cost \
        short.usage.cost short.usage.cost_over_full short.usage.char_cost \
        short.usage.single_words short.usage.corpus_count short.usage.labelled_count \
        short.usage.last_char_count short.usage.rarest_join short.usage.join_word_cost \
        short.usage.repeats crf joint joint_over_plain";
}

impl CandidateFeatures for AcronymFeatures {
    const VERSION_1: &str = "\
        letters.length letters.full_length letters.words letters.stop_words letters.initials \
        letters.start letters.dropped_words letters.kept_stop_words letters.headless_words \
        letters.long_words letters.dropped_last letters.dropped_first letters.most_from_word \
        letters.loose_letters letters.marks letters.dropped_capitals letters.surplus \
        letters.initial_share letters.keeps_last letters.plural crf.log crf.behind crf.best \
        crf.rank first_rule rules plain_initials doubled_letter";
}

impl CandidateFeatures for DefinitionFeatures {
    const VERSION_1: &str = "\
        classic reversed same_initial full.first_is_stop_word full.last_is_stop_word \
        classic_offset unmatched_place letters.length letters.full_length letters.words \
        letters.stop_words letters.initials letters.start letters.dropped_words \
        letters.kept_stop_words letters.headless_words letters.long_words letters.dropped_last \
        letters.dropped_first letters.most_from_word letters.loose_letters letters.marks \
        letters.dropped_capitals letters.surplus letters.initial_share letters.keeps_last \
        letters.plural crf crf_per_letter short.length short.capitals short.digits \
        short.small_letters short.spaces short.marks short.first_shape full.first_shape \
        unmatched_shape short.non_initials full.breaks full.unbalanced full.after_stop_word \
        full.after_same_initial full.contains_short full.shape_before full.shape_two_before \
        bracket.after_space bracket.square bracket.cut bracket.holds_list";
}
