//! The user dictionary as a trie for the [`Finder`](crate::lattice::Finder), and what its words cost.
//!
//! No trie is built. The entries are sorted by their syllables, so those that share a prefix are a
//! range, and following an arc is a binary search within it.

use super::Origin;
use crate::convert::parse::NO_APOSTROPHE_COST;
use crate::convert::user::{NATS_PER_PENALTY_STEP, UserDictionary, UserWord};
use crate::hanzi::{Syllable, Tones};
use crate::lattice::{Edge, Fingerprint, Found, InputArc, Trie, WordPrefix};
use crate::lm::{Cost, Lm, WordId};
use std::ops::{Range, RangeInclusive};

// These were tuned by replaying hans-sms.dev with a typist who corrects each error. A bonus that is
// the same for every word spoils other text, so most of the favour is a ceiling on a word's cost
// out of context, which helps only the words that the model finds rare. Each ceiling is in nats,
// and falls by one each time that the word's count doubles. Lower ones would learn sooner, and
// would put the user's words into more sentences where they are not meant.

/// The ceiling for a word that the model lacks.
const NEW_WORD_CEILING: f32 = 11.0;
/// The ceiling for a word of several characters that the model has.
const KNOWN_WORD_CEILING: f32 = 12.0;
/// The ceiling for a single character, which would fit into far more sentences.
const CHARACTER_CEILING: f32 = 14.0;
/// The nats that any word but such a character also gains at each doubling.
const BONUS_PER_DOUBLING: f32 = 0.5;
/// Doublings beyond this add nothing, so that a favourite word cannot override every context.
const MAX_DOUBLINGS: u32 = 5;

/// An arc whose symbols are a range of syllables.
pub(super) type UserArc = InputArc<RangeInclusive<Syllable>>;

/// A node of the trie: the entries that begin with the `depth` syllables so far, and are longer.
#[derive(Debug, Clone)]
pub(super) struct UserPlace {
    entries: Range<usize>,
    depth: usize,
    /// The [`Tones`] typed for each of those syllables, the latest in the lowest bits.
    typed_tones: u128,
}

pub(super) struct UserTrie<'a> {
    pub lm: &'a Lm,
    pub user: &'a UserDictionary,
}

impl Trie for UserTrie<'_> {
    type Symbols = RangeInclusive<Syllable>;
    type Place = UserPlace;

    fn begin(&self, arc: &UserArc, found: &mut Found<UserPlace>) {
        let root = UserPlace { entries: 0..self.user.entries().len(), depth: 0, typed_tones: 0 };
        self.follow(&WordPrefix { from: arc.from, cost: Cost::ZERO, place: root }, arc, found);
    }

    fn extend(&self, prefixes: Range<usize>, arc: &UserArc, found: &mut Found<UserPlace>) {
        prefixes.for_each(|index| self.follow(&found.prefixes[index].clone(), arc, found));
    }
}

impl UserTrie<'_> {
    /// Extends `prefix` by each syllable of `arc` that some entry has next.
    fn follow(&self, prefix: &WordPrefix<UserPlace>, arc: &UserArc, found: &mut Found<UserPlace>) {
        let (place, from, cost) = (&prefix.place, prefix.from, prefix.cost + arc.cost);
        let (entries, depth) = (&self.user.entries()[..place.entries.end], place.depth + 1);
        let typed_tones =
            place.typed_tones << Tones::BITS | u128::from(arc.tones.unwrap_or(Tones::ANY).0);
        let next_syllable = |entry: &UserWord| entry.sounds[place.depth].syllable;
        let mut start = place.entries.start;
        start +=
            entries[start..].partition_point(|entry| next_syllable(entry) < *arc.symbols.start());
        while let Some(syllable) =
            entries.get(start).map(next_syllable).filter(|next| next <= arc.symbols.end())
        {
            let end =
                start + entries[start..].partition_point(|entry| next_syllable(entry) <= syllable);
            // Of the entries with this syllable next, those that end with it sort first.
            let first_longer =
                start + entries[start..end].partition_point(|entry| entry.sounds.len() == depth);
            let words =
                (start..first_longer).filter(|&index| allows_tones(&entries[index], typed_tones));
            found.edges.extend(words.map(|index| self.edge(index, from, cost)));
            if first_longer < end {
                let place = UserPlace { entries: first_longer..end, depth, typed_tones };
                found.prefixes.push(WordPrefix { from, cost, place });
            }
            start = end;
        }
    }

    /// The edge for entry number `index`, whose keys begin at node `from` and cost `typing_cost`.
    fn edge(&self, index: usize, from: u32, typing_cost: Cost) -> Edge {
        let entry = &self.user.entries()[index];
        let chars = entry.text.chars();
        let known = self.lm.lexicon.find_chars(chars.clone()).filter(|word| *word > WordId::LATIN);
        let word = known.unwrap_or(WordId::UNKNOWN);
        let (ceiling, bonus) = match (chars.clone().count(), known) {
            (1, Some(_)) => (CHARACTER_CEILING, 0.0),
            (_, Some(_)) => (KNOWN_WORD_CEILING, BONUS_PER_DOUBLING),
            (_, None) => (NEW_WORD_CEILING, BONUS_PER_DOUBLING),
        };
        let doublings = entry.count.saturating_add(1).ilog2().min(MAX_DOUBLINGS) as f32;
        let penalty = NATS_PER_PENALTY_STEP * f32::from(entry.penalty);
        // The decoder adds the model's cost for the word, so the edge carries the difference.
        let to_ceiling =
            Cost::from_nats(ceiling + penalty - doublings) - self.lm.ngrams.unigram(word);
        // A word that is below its ceiling keeps the model's cost, unless an imported list ranked it
        // low. It may then be a rare reading of a common word, and must not cost as little as that.
        let adjustment = if entry.penalty > 0 { to_ceiling } else { to_ceiling.min(Cost::ZERO) };
        Edge {
            from,
            word,
            cost: typing_cost + adjustment - Cost::from_nats(bonus * doublings),
            text: Fingerprint::of(chars),
            tag: Origin::User { index, is_exact: typing_cost <= NO_APOSTROPHE_COST }.tag(),
        }
    }
}

/// Whether `entry` can be meant by the tones that a [`UserPlace`] has packed into `typed_tones`.
fn allows_tones(entry: &UserWord, typed_tones: u128) -> bool {
    let latest_first =
        (0..).map(|back| Tones((typed_tones >> (Tones::BITS * back)) as u8 & Tones::ANY.0));
    entry.sounds.iter().rev().zip(latest_first).all(|(sound, typed)| sound.tones.allows(typed))
}
