//! The user dictionary as a trie for the [`Finder`](crate::lattice::Finder), whose letters are
//! ranges of syllables.

use super::origin::Origin;
use super::syllables::NO_APOSTROPHE;
use super::user::{PENALTY_STEP, UserDictionary, UserWord};
use crate::hanzi::{Syllable, Tones};
use crate::lattice::{Edge, Fingerprint, Found, InputArc, Trie, WordPrefix};
use crate::lm::{Cost, Lm, WordId};
use std::ops::{Range, RangeInclusive};

// These are chosen by replaying hans-sms.dev with a typist who corrects each error. A reward that is
// the same for every word spoils other text, so most of it goes to words that the model finds rare.

/// The nats that a user's word costs at most out of context, less one for each doubling of its count:
/// a word that the model lacks, one that it has, and a character.
const NEW_WORD: f32 = 11.0;
const KNOWN_WORD: f32 = 12.0;
const CHARACTER: f32 = 14.0;
/// The nats that any word of several characters gains at each doubling.
const REWARD: f32 = 0.5;
/// Doublings beyond this add nothing.
const MOST_DOUBLINGS: u32 = 5;
/// The bits of a [`Tones`].
const TONE_BITS: usize = 5;

pub(super) type UserArc = InputArc<RangeInclusive<Syllable>>;

/// The entries that begin with the `depth` syllables so far, and go on after them.
#[derive(Debug, Clone)]
pub(super) struct UserPlace {
    entries: Range<usize>,
    depth: usize,
    /// The tones typed, the latest in the lowest bits.
    tones: u128,
}

pub(super) struct UserTrie<'a> {
    pub lm: &'a Lm,
    pub user: &'a UserDictionary,
}

fn allows_tones(entry: &UserWord, typed: u128) -> bool {
    let typed = (0..).map(|back| Tones((typed >> (TONE_BITS * back)) as u8 & Tones::ANY.0));
    entry.sounds.iter().rev().zip(typed).all(|(sound, typed)| sound.tones.allows(typed))
}

impl UserTrie<'_> {
    /// The edge for entry number `index`, whose keys begin at node `from` and have this `cost`.
    fn edge(&self, index: usize, from: u32, cost: Cost) -> Edge {
        let entry = &self.user.entries()[index];
        let chars = entry.text.chars();
        let listed = self.lm.lexicon.find_chars(chars.clone()).filter(|word| *word > WordId::LATIN);
        let word = listed.unwrap_or(WordId::UNKNOWN);
        let (most, reward) = match (chars.clone().count(), listed) {
            (1, Some(_)) => (CHARACTER, 0.0),
            (_, Some(_)) => (KNOWN_WORD, REWARD),
            (_, None) => (NEW_WORD, REWARD),
        };
        let doublings = entry.count.saturating_add(1).ilog2().min(MOST_DOUBLINGS) as f32;
        let penalty = PENALTY_STEP * f32::from(entry.penalty);
        let raised = Cost::from_nats(most + penalty - doublings) - self.lm.ngrams.unigram(word);
        // A list may rank a rare reading of a common word, which must not cost as little as the word does.
        let raised = if entry.penalty > 0 { raised } else { raised.min(Cost::ZERO) };
        Edge {
            from,
            word,
            cost: cost + raised - Cost::from_nats(reward * doublings),
            text: Fingerprint::of(chars),
            tag: Origin::User { index, exact: cost <= NO_APOSTROPHE }.tag(),
        }
    }
}

impl Trie for UserTrie<'_> {
    type Symbols = RangeInclusive<Syllable>;
    type Place = UserPlace;

    fn begin(&self, arc: &UserArc, found: &mut Found<UserPlace>) {
        let place = UserPlace { entries: 0..self.user.entries().len(), depth: 0, tones: 0 };
        self.follow(&WordPrefix { from: arc.from, cost: Cost::ZERO, place }, arc, found);
    }

    fn extend(&self, prefixes: Range<usize>, arc: &UserArc, found: &mut Found<UserPlace>) {
        prefixes.for_each(|index| self.follow(&found.prefixes[index].clone(), arc, found));
    }
}

impl UserTrie<'_> {
    fn follow(
        &self,
        WordPrefix { from, cost, place }: &WordPrefix<UserPlace>,
        arc: &UserArc,
        found: &mut Found<UserPlace>,
    ) {
        let (entries, depth) = (&self.user.entries()[..place.entries.end], place.depth + 1);
        let syllable = |entry: &UserWord| entry.sounds[place.depth].syllable;
        let tones = place.tones << TONE_BITS | u128::from(arc.tones.unwrap_or(Tones::ANY).0);
        let (from, cost, mut start) = (*from, *cost + arc.cost, place.entries.start);
        start += entries[start..].partition_point(|entry| syllable(entry) < *arc.symbols.start());
        while let Some(next) =
            entries.get(start).map(syllable).filter(|next| next <= arc.symbols.end())
        {
            let end = start + entries[start..].partition_point(|entry| syllable(entry) <= next);
            let longer =
                start + entries[start..end].partition_point(|entry| entry.sounds.len() == depth);
            let ended = (start..longer).filter(|&index| allows_tones(&entries[index], tones));
            found.edges.extend(ended.map(|index| self.edge(index, from, cost)));
            if longer < end {
                let place = UserPlace { entries: longer..end, depth, tones };
                found.prefixes.push(WordPrefix { from, cost, place });
            }
            start = end;
        }
    }
}
