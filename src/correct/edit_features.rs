//! The features of an edit that may mend a spelling error. Costs are in nats.

use crate::learn::forest::{Compared, features};
use crate::lm::Cost;

features! {
    /// An edit of a clause.
    struct EditFeatures {
        /// What the language model gains by it, and what is left of that after paying for the slip.
        gain: Cost,
        profit: Cost,
        /// How much more the trigram gains than the bigrams of screening did.
        gain_over_screening: Cost,
        /// What the same characters would gain by being read as a name, and that less `profit`.
        name_gain: f32,
        name_lead: f32,
        slip: SlipFeatures,
        clause: ClauseFeatures,
        context: Compared<ContextFeatures>,
        history: SlipHistory,
        character: Compared<CharacterFeatures>,
        classifier: ClassifierFeatures,
        name: NameFeatures,
        /// Its profit less that of the best other edit that overlaps it, and that touches it.
        lead: f32,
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
        /// Whether training took it from edited text of the corpus; never so in use. Trees can then learn from errors
        /// that were made up where those agree with real ones, and set them apart where they do not.
        made: bool,
        /// How much likelier its characters are in conversation than in edited text, on average.
        informality: f32,
        /// The most profit of any edit that does not touch this one.
        profit_elsewhere: f32,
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
        /// Whether one of them has both words. If so, the log probability of the one meant, its log
        /// odds against the one typed, and those plus the language model's gain.
        applies: bool,
        meant: f32,
        odds: f32,
        with_gain: f32,
        /// The least log probability that any gives to what was typed, or one if none has it.
        typed: f32,
    }

    /// How much the edit looks like a part of a name.
    struct NameFeatures {
        /// The least cost, as a surname, of the two characters before it that begin a word, and of its own.
        surname_before: f32,
        surname: f32,
        /// Its cost in a given name, and the mean cost of it and its neighbours in a transliteration.
        given: f32,
        transliterated: f32,
    }

    /// The word at an edit, among its neighbours.
    struct ContextFeatures {
        length: usize,
        previous_length: usize,
        next_length: usize,
        /// Its cost out of context and in it, and the first less the second.
        unigram: Cost,
        cost: Cost,
        lift: Cost,
        /// The same two for the next word, and the cost of both words.
        next_cost: Cost,
        next_lift: Cost,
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
        /// Log counts in correct labelled text: of the two characters across each edge of the edit,
        /// of the three around its start, and of all the threes that cross an edge.
        pair_before: f32,
        pair_after: f32,
        triple: f32,
        triples: f32,
    }

    /// What the labelled sets say of this very slip.
    struct SlipHistory {
        /// The log of the share of the typed character's uses that were this slip, by each kind of writer.
        learner_rate: f32,
        native_rate: f32,
        /// How often it was made, how often the reverse, and how often what was meant was mistyped at all.
        count: f32,
        reverse_count: f32,
        meant_count: f32,
        /// The log of the share of the typed character's uses that were wrong.
        error_rate: f32,
        /// How often it was made after the same character, and before the same character.
        same_before: f32,
        same_after: f32,
    }
}
