//! The features of the spelling reranker in files of format version 1, which number them and do not
//! name them. The list describes released files, so it never changes.

use super::edit_features::EditFeatures;
use crate::learn::forest::CandidateFeatures;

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
