//! The features of each reranker in files of format version 1, which number them and do not name
//! them. These lists describe released files, so they never change.

use super::chinese::{ExpansionFeatures, SuggestionFeatures};
use super::english::{AcronymFeatures, DefinitionFeatures};
use super::forest::CandidateFeatures;
use super::spelling::EditFeatures;

impl CandidateFeatures for EditFeatures {
    const VERSION_1: &str = "\
        gain profit gain_over_screening slip.cost name_gain name_lead slip.cangjie slip.quick \
        slip.shape slip.particle slip.doubled slip.swapped slip.sound_distance slip.length \
        clause.length clause.before clause.after clause.extra_words slip.typed_cost \
        slip.meant_cost clause.window_cost clause.cost clause.word_cost clause.beside_latin \
        context.typed.length context.meant.length context.change.length \
        context.typed.previous_length context.meant.previous_length \
        context.change.previous_length context.typed.next_length context.meant.next_length \
        context.change.next_length context.typed.unigram context.meant.unigram \
        context.change.unigram context.typed.cost context.meant.cost context.change.cost \
        context.typed.lift context.meant.lift context.change.lift context.typed.next_cost \
        context.meant.next_cost context.change.next_cost context.typed.next_lift \
        context.meant.next_lift context.change.next_lift context.typed.joint_cost \
        context.meant.joint_cost context.change.joint_cost context.typed.listed_before \
        context.meant.listed_before context.change.listed_before context.typed.listed_after \
        context.meant.listed_after context.change.listed_after context.typed.affinity_before \
        context.meant.affinity_before context.change.affinity_before \
        context.typed.affinity_after context.meant.affinity_after context.change.affinity_after \
        context.typed.affinity context.meant.affinity context.change.affinity \
        context.typed.pair_before context.meant.pair_before context.change.pair_before \
        context.typed.pair_after context.meant.pair_after context.change.pair_after \
        context.typed.triple context.meant.triple context.change.triple context.typed.triples \
        context.meant.triples context.change.triples history.learner_rate history.native_rate \
        history.count history.reverse_count history.meant_count history.error_rate \
        history.same_before history.same_after lead lead_nearby";
}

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
