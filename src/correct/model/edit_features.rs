//! The features of an edit that may mend a spelling error. Costs are in nats.

use crate::learn::forest::{Compared, features};
use crate::lm::Cost;

features! {
    /// An edit of a clause.
    struct EditFeatures {
        /// How much cheaper the language model finds the text after the edit.
        gain: Cost,
        /// The gain less the cost of the slip.
        net_gain as "profit": Cost,
        /// How much more the trigram gains than the bigrams of screening did.
        gain_over_screening: Cost,
        /// What the typed characters would gain by being read as a name.
        name_gain: f32,
        /// How far that is ahead of `net_gain`.
        name_lead: f32,
        slip: SlipFeatures,
        clause: ClauseFeatures,
        context: Compared<ContextFeatures>,
        history: SlipHistory,
        character: Compared<CharacterFeatures>,
        classifier: ClassifierFeatures,
        name: NameFeatures,
        /// How far its net gain is ahead of the best other edit that overlaps it.
        lead: f32,
        /// The same, counting the edits that only touch it too.
        lead_nearby: f32,
    }

    /// How the one text could have been typed for the other.
    struct SlipFeatures {
        cost: Cost,
        /// The channels that allow it.
        cangjie: bool,
        quick: bool,
        shape: bool,
        particle: bool,
        doubled: bool,
        swapped: bool,
        missing: bool,
        extra: bool,
        script: bool,
        learnt: bool,
        /// 0 for the same sound, 1 for another tone, 2 for a near sound, 3 for neither.
        sound_distance: usize,
        /// The symbols replaced.
        length: usize,
        /// The cost of the first character as a word, as it was typed and as it was meant.
        typed_cost: f32,
        meant_cost: f32,
    }

    /// The clause, and the edit's place in it.
    struct ClauseFeatures {
        length: usize,
        /// The symbols on each side of the edit, up to four.
        before: usize,
        after: usize,
        /// How many more words it has after the edit.
        extra_words: f32,
        /// The cost of a symbol after the edit: in the words around it, and in the whole clause.
        window_cost: f32,
        cost: f32,
        /// The mean cost of its words out of context. Plain words suggest a learner, and rare ones
        /// the news, where an odd word is more often a name.
        word_cost: f32,
        /// Whether a number or a Latin word touches the edit.
        beside_latin: bool,
        question: bool,
        /// Whether training took the clause from the corpus's edited text, whose errors are made up. It is
        /// false in use. With it, the trees can learn from made-up errors where those agree with real
        /// ones, and set them apart where they do not.
        from_edited_corpus as "made": bool,
        /// How much likelier its characters are in conversation than in edited text, on average.
        informality: f32,
        /// The greatest net gain of any edit that does not touch this one.
        gain_elsewhere as "profit_elsewhere": f32,
    }

    /// The first character that an edit changes.
    struct CharacterFeatures {
        /// Its cost in the corpus, within words or alone.
        cost: f32,
        /// How far off the clause has it again, as 好不好 does, up to eight.
        repeat: usize,
    }

    /// What the classifiers of confusion sets say.
    struct ClassifierFeatures {
        /// Whether one set has both the word typed and the word meant. If none has, the next three are zero.
        applies: bool,
        /// The log probability of the word meant.
        meant: f32,
        /// Its log odds against the word typed.
        odds: f32,
        /// Those odds plus the language model's gain.
        with_gain: f32,
        /// The least log probability that any gives to what was typed, or one if none has it.
        typed: f32,
    }

    /// How much the edit looks like a part of a name.
    struct NameFeatures {
        /// The least cost, as a surname, of the two characters before the edit. Only one that begins a word counts.
        surname_before: f32,
        /// The cost of the edited character as a surname, and in a given name.
        surname: f32,
        given: f32,
        /// The mean cost of it and its two neighbours in a transliterated name.
        transliterated: f32,
    }

    /// The word at an edit, among its neighbours.
    struct ContextFeatures {
        length: usize,
        previous_length: usize,
        next_length: usize,
        /// Its cost out of context.
        unigram: Cost,
        /// Its cost in context.
        cost: Cost,
        /// How much cheaper the context makes it.
        lift: Cost,
        /// The cost and the lift of the next word.
        next_cost: Cost,
        next_lift: Cost,
        /// The cost of the two words together.
        joint_cost: Cost,
        /// Whether the model lists the bigram that leads to it, and the one that leads on.
        listed_before: bool,
        listed_after: bool,
        /// How many of the three trigrams that it is in are listed.
        trigrams: usize,
        /// The cost of the word after the next.
        second_cost: Cost,
        /// What word classes add to those two bigrams, and to both.
        affinity_before: Cost,
        affinity_after: Cost,
        affinity: Cost,
        /// The log of how often correct labelled text has the two characters across the edit's start, and
        /// the two across its end.
        pair_before: f32,
        pair_after: f32,
        /// The same for the three characters around its start.
        triple: f32,
        /// The same for all the runs of three that cross its start or its end.
        triples: f32,
    }

    /// What the labelled sets say of this very slip.
    struct SlipHistory {
        /// The log of the share of the typed character's uses that were this slip, by each kind of writer.
        learner_rate: f32,
        native_rate: f32,
        /// How often this slip was made.
        count: f32,
        /// How often the opposite slip was made.
        reverse_count: f32,
        /// How often the character that was meant was mistyped in any way.
        meant_count: f32,
        /// The log of the share of the typed character's uses that were wrong.
        error_rate: f32,
        /// How often it was made after the same character, and before the same character.
        same_before: f32,
        same_after: f32,
    }
}
