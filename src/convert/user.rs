//! The words that a user has chosen or added, and how they enter the lattice.

use crate::lattice::{Edge, Fingerprint};
use crate::lm::{Cost, Lm, WordId};
use crate::text::{Sound, Syllable, Tones};
use crate::{Result, limits};
use std::ops::Range;

/// The most that a user's word costs out of context, before it is rewarded for use.
const RAREST: Cost = Cost::from_nats(12.0);

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Entry {
    pub text: String,
    pub sounds: Vec<Sound>,
    /// How often it was chosen.
    pub count: u32,
    /// When it was last chosen, counting choices; zero if it never was.
    pub used: u32,
}

impl Entry {
    fn order(&self, other: &Self) -> std::cmp::Ordering {
        let syllable = |sound: &Sound| sound.syllable;
        self.sounds
            .iter()
            .map(syllable)
            .cmp(other.sounds.iter().map(syllable))
            .then_with(|| self.text.cmp(&other.text))
    }

    fn absorb(&mut self, other: &Self) {
        self.sounds
            .iter_mut()
            .zip(&other.sounds)
            .for_each(|(sound, other)| sound.tones.0 |= other.tones.0);
        (self.count, self.used) = (self.count.max(other.count), self.used.max(other.used));
    }

    /// The word that the language model takes it for, and what to add to that word's cost.
    fn word(&self, lm: &Lm) -> (WordId, Cost) {
        let chars: Vec<char> = self.text.chars().collect();
        let word =
            lm.lexicon.find(&chars).filter(|word| *word > WordId::LATIN).unwrap_or(WordId::UNKNOWN);
        // One character picked for a name must not then displace 是 in every sentence.
        let reward = Cost::from_nats(
            (1.5 + self.count.saturating_add(1).ilog2() as f32).min(6.0)
                * if chars.len() > 1 { 1.0 } else { 0.4 },
        );
        (word, (RAREST - lm.ngrams.unigram(word)).min(Cost::ZERO) - reward)
    }
}

/// Entries in order of their syllables, which makes the list a trie.
#[derive(Debug, Default)]
pub(super) struct UserDictionary {
    entries: Vec<Entry>,
    clock: u32,
    /// Changes whenever the entries do, so that searches know to start again.
    pub revision: u64,
}

impl UserDictionary {
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Adds all of `new` or, past the limit, none. With `replace`, they are all that is left.
    pub fn merge(&mut self, mut new: Vec<Entry>, replace: bool) -> Result<()> {
        let old = if replace { &[][..] } else { &self.entries };
        new.extend_from_slice(old);
        new.sort_by(Entry::order);
        new.dedup_by(|later, earlier| {
            later.order(earlier).is_eq().then(|| earlier.absorb(later)).is_some()
        });
        limits::check("the user dictionary, in words,", new.len(), limits::USER_WORDS)?;
        self.clock = new.iter().map(|entry| entry.used).max().unwrap_or(0);
        self.entries = new;
        self.revision += 1;
        Ok(())
    }

    /// Records that a word was chosen.
    pub fn learn(&mut self, text: &str, sounds: &[Sound]) -> Result<()> {
        let new = Entry {
            text: text.into(),
            sounds: sounds.into(),
            count: 1,
            used: self.clock.saturating_add(1),
        };
        match self.entries.binary_search_by(|entry| entry.order(&new)) {
            Ok(index) => {
                let entry = &mut self.entries[index];
                entry.count = entry.count.saturating_add(1);
                entry.absorb(&new);
            }
            Err(index) => {
                limits::check(
                    "the user dictionary, in words,",
                    self.entries.len() + 1,
                    limits::USER_WORDS,
                )?;
                self.entries.insert(index, new);
            }
        }
        self.clock = self.clock.saturating_add(1);
        self.revision += 1;
        Ok(())
    }

    /// Drops a word in all its readings, and says whether it was there.
    pub fn forget(&mut self, text: &str) -> bool {
        let before = self.entries.len();
        self.entries.retain(|entry| entry.text != text);
        self.revision += 1;
        self.entries.len() < before
    }
}

/// The entries that begin with the syllables between node `from` and some later node.
#[derive(Debug, Clone)]
struct Prefix {
    from: u32,
    entries: Range<usize>,
    depth: usize,
    /// The tones typed, five bits each, the latest lowest.
    heard: u128,
    cost: Cost,
}

/// A syllable of the input: any of `syllables`, since node `from`.
#[derive(Debug, Clone)]
pub(super) struct Heard {
    pub from: usize,
    pub syllables: (Syllable, Syllable),
    pub tones: Tones,
    pub cost: Cost,
    pub opens: bool,
}

/// Finds the user's words node by node, as [`Finder`](crate::lattice::Finder) finds the lexicon's.
#[derive(Debug, Clone, Default)]
pub(super) struct UserFinder {
    /// The prefixes that reach each node after the first.
    nodes: Vec<Vec<Prefix>>,
}

impl UserFinder {
    pub fn truncate(&mut self, last: usize) {
        self.nodes.truncate(last);
    }

    /// Adds a node. Each word that ends there goes to `found`, as its index, its edge, and whether it
    /// was typed exactly.
    pub fn push_node(
        &mut self,
        lm: &Lm,
        user: &UserDictionary,
        sounds: &[Heard],
        mut found: impl FnMut(usize, Edge, bool),
    ) {
        let mut reached = Vec::new();
        for sound in sounds.iter().filter(|_| !user.entries.is_empty()) {
            let root = Prefix {
                from: sound.from as u32,
                entries: 0..user.entries.len(),
                depth: 0,
                heard: 0,
                cost: Cost::ZERO,
            };
            let earlier = sound.from.checked_sub(1).map_or(&[][..], |node| &self.nodes[node]);
            for prefix in earlier.iter().chain(sound.opens.then_some(&root)) {
                let at = |entry: &Entry| entry.sounds[prefix.depth].syllable;
                let within = &user.entries[prefix.entries.clone()];
                let mut start = within.partition_point(|entry| at(entry) < sound.syllables.0);
                while let Some(syllable) =
                    within.get(start).map(at).filter(|&syllable| syllable <= sound.syllables.1)
                {
                    let end = within.partition_point(|entry| at(entry) <= syllable);
                    let whole = start
                        + within[start..end]
                            .partition_point(|entry| entry.sounds.len() == prefix.depth + 1);
                    let (heard, cost) =
                        (prefix.heard << 5 | u128::from(sound.tones.0), prefix.cost + sound.cost);
                    for (index, entry) in
                        (prefix.entries.start + start..).zip(&within[start..whole])
                    {
                        let typed = (0..).map(|back| Tones((heard >> (5 * back)) as u8 & 31));
                        if entry
                            .sounds
                            .iter()
                            .rev()
                            .zip(typed)
                            .all(|(sound, typed)| sound.tones.allows(typed))
                        {
                            let (word, reward) = entry.word(lm);
                            let text = Fingerprint::of(entry.text.chars());
                            found(
                                index,
                                Edge { from: prefix.from, word, cost: cost + reward, text, tag: 0 },
                                cost <= super::graph::NO_APOSTROPHE,
                            );
                        }
                    }
                    if whole < end {
                        let entries = prefix.entries.start + whole..prefix.entries.start + end;
                        reached.push(Prefix {
                            from: prefix.from,
                            entries,
                            depth: prefix.depth + 1,
                            heard,
                            cost,
                        });
                    }
                    start = end;
                }
            }
        }
        self.nodes.push(reached);
    }
}
