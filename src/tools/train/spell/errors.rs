//! Puts errors into correct clauses, and names that are no errors.

use super::Tables;
use super::labelled::Labelled;
use crate::correct::Channels;
use crate::correct::model::{Spelling, Status};
use crate::correct::propose::channel::near;
use crate::hanzi::{Script, Syllable};
use crate::lattice::{Segmenter, Word};
use crate::lm::{Lm, Node};
use crate::text::is_han;
use fastrand::Rng;
use rustc_hash::FxHashMap;
use std::ops::Range;

#[derive(Debug, Clone, Copy)]
enum Fault {
    /// Another of the converter's candidates for the keys of a word, and for keys that sound near them.
    Word,
    NearWord,
    /// A character of the same sound, one of a near sound, and the same sounds for both characters of a word.
    Character,
    NearCharacter,
    BothCharacters,
    /// Another word of its confusion set.
    Confusable,
    /// One of the model's confusions.
    Listed(Channels),
    OtherScript,
    Doubled,
    Swapped,
    Missing,
    Extra,
}

/// Which faults to make.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Faults {
    All,
    /// Those that the labelled sets lack: all but one sound for another in one place.
    Unlabelled,
}

impl Fault {
    fn is_labelled(self) -> bool {
        use Fault::*;
        matches!(
            self,
            Word | NearWord | Character | NearCharacter | Confusable | Listed(Channels::LEARNT)
        )
    }
}

/// The share of each fault, in Simplified and in Traditional text. Most people type by sound,
/// and Cangjie and Quick are for Traditional.
const SHARES: [(Fault, [f64; 2]); 15] = [
    (Fault::Word, [20.0, 20.0]),
    (Fault::NearWord, [4.0, 4.0]),
    (Fault::Character, [38.0, 30.0]),
    (Fault::NearCharacter, [4.0, 4.0]),
    (Fault::BothCharacters, [3.0, 3.0]),
    (Fault::Confusable, [8.0, 8.0]),
    (Fault::Listed(Channels::LEARNT), [3.0, 3.0]),
    (Fault::Listed(Channels::SHAPE), [4.0, 5.0]),
    (Fault::Listed(Channels::CANGJIE), [1.5, 7.0]),
    (Fault::Listed(Channels::QUICK), [0.5, 2.0]),
    (Fault::OtherScript, [2.0, 2.0]),
    (Fault::Doubled, [4.0, 4.0]),
    (Fault::Swapped, [2.0, 2.0]),
    (Fault::Missing, [9.0, 9.0]),
    (Fault::Extra, [5.0, 5.0]),
];
/// A wrong candidate is picked in proportion to its probability to this power. The first few
/// candidates then take most slips, but not all. At 1, rare characters would hardly ever be typed.
const FLATTENING: f64 = 0.7;
/// How often a fault is tried at another place of a clause before it is given up.
const ATTEMPTS: usize = 4;

/// Some symbols, and what is typed in their place.
type Change = (Range<usize>, Vec<char>);

pub(super) struct ErrorMaker<'a> {
    lm: &'a Lm,
    spelling: &'a Spelling,
    random: Rng,
    segmenter: Segmenter,
    /// For each character, what may be typed for it and how.
    typed_for: FxHashMap<char, Vec<(char, Channels)>>,
}

impl<'a> ErrorMaker<'a> {
    pub fn new(lm: &'a Lm, spelling: &'a Spelling) -> Self {
        let mut typed_for: FxHashMap<char, Vec<_>> = FxHashMap::default();
        let mut add = |meant: u32, typed: char, how| {
            typed_for
                .entry(char::from_u32(meant).unwrap_or_default())
                .or_default()
                .push((typed, how))
        };
        for (typed, place) in spelling.confusions.iter() {
            add(
                spelling.confusions.value(place),
                typed,
                Channels(spelling.confusion_channels.get(place) as u16),
            );
        }
        let counterparts = &spelling.usage.counterparts;
        counterparts
            .iter()
            .for_each(|(typed, place)| add(counterparts.value(place), typed, Channels::SCRIPT));
        Self {
            lm,
            spelling,
            random: Rng::with_seed(11),
            segmenter: Segmenter::default(),
            typed_for,
        }
    }

    /// One of `choices`, in proportion to their weights.
    fn pick<T>(&mut self, choices: impl Iterator<Item = (T, f64)>) -> Option<T> {
        let choices: Vec<_> = choices.collect();
        let mut left = self.random.f64() * choices.iter().map(|choice| choice.1).sum::<f64>();
        let reached = |choice: &(T, f64)| {
            left -= choice.1;
            left < 0.0
        };
        choices.into_iter().find(reached).map(|choice| choice.0)
    }

    /// The syllables of a word; with `blurred`, the one at that offset becomes a near one.
    fn syllables(&mut self, word: &Word, blurred: Option<usize>) -> Option<Vec<Syllable>> {
        let lexicon = &self.lm.lexicon;
        let sounds =
            lexicon.units_of(word.id).into_iter().map(|unit| Some(lexicon.sound(unit)?.syllable));
        let mut syllables: Vec<Syllable> = sounds.collect::<Option<_>>()?;
        if let Some(syllable) = blurred.and_then(|offset| syllables.get_mut(offset)) {
            *syllable = *self.random.choice(near(*syllable))?;
        }
        Some(syllables).filter(|syllables| syllables.len() == word.span.len())
    }

    /// What the converter offers for `syllables`, other than `meant`.
    fn homophone(&mut self, syllables: &[Syllable], meant: &[char]) -> Option<Vec<char>> {
        let Lm { lexicon, ngrams, .. } = self.lm;
        let mut nodes: Vec<Node> = lexicon.units_of_syllables(syllables[0], syllables[0]).collect();
        for &syllable in &syllables[1..] {
            let units = lexicon.units_of_syllables(syllable, syllable);
            let children = nodes
                .iter()
                .flat_map(|&node| lexicon.follow(lexicon.branches(node), units.clone()));
            nodes = children.map(|(_, child)| child).collect();
        }
        let candidate = |node: Node| {
            let (word, rarity) = lexicon.reading(node)?;
            let text: Vec<char> = lexicon.chars_to(node).collect();
            (text != meant)
                .then(|| (text, (FLATTENING * (ngrams.unigram(word) + rarity).score()).exp()))
        };
        self.pick(nodes.into_iter().filter_map(candidate))
    }

    /// A character that is read as `syllable`, other than `meant`, by its uses in all words.
    fn character(&mut self, syllable: Syllable, meant: char) -> Option<char> {
        let (lexicon, spelling) = (&self.lm.lexicon, self.spelling);
        let weighted = |unit| {
            let (c, (_, rarity)) = (lexicon.char(unit), lexicon.reading(unit)?);
            let log = rarity.score() - FLATTENING * f64::from(spelling.usage.cost(c));
            (c != meant && spelling.status(c) != Status::Rare).then(|| (c, log.exp()))
        };
        self.pick(lexicon.units_of_syllables(syllable, syllable).filter_map(weighted))
    }

    fn confusable(&mut self, symbols: &[char]) -> Option<Change> {
        let (sets, mut found) = (&self.spelling.confusables, Vec::new());
        sets.occurrences(symbols, |member, span| found.push((member, span)));
        let (member, span) = self.random.choice(found)?;
        let other = self.pick(
            sets.sets
                .range(sets.sets.owner(member))
                .map(|other| (other, f64::from(other != member))),
        )?;
        Some((span, sets.members.chars(other).collect()))
    }

    fn listed(&mut self, meant: char, channels: Channels) -> Option<char> {
        let slips = self.typed_for.get(&meant)?.iter().filter(|slip| slip.1.has(channels));
        self.random.choice(slips.map(|slip| slip.0).collect::<Vec<_>>())
    }

    /// A `fault` at a random place of a clause, if it can happen there.
    fn change(&mut self, fault: Fault, symbols: &[char], words: &[Word]) -> Option<Change> {
        let at = Some(self.random.usize(..symbols.len())).filter(|&at| is_han(symbols[at]))?;
        let word = words.iter().find(|word| word.span.contains(&at))?;
        let (span, offset, c) = (word.span.clone(), at - word.span.start, symbols[at]);
        let blurred = matches!(fault, Fault::NearWord | Fault::NearCharacter).then_some(offset);
        let one = |typed: Option<char>| Some((at..at + 1, vec![typed?]));
        match fault {
            Fault::Word | Fault::NearWord => {
                let syllables = self.syllables(word, blurred)?;
                Some((span.clone(), self.homophone(&syllables, &symbols[span])?))
            }
            Fault::Character | Fault::NearCharacter => {
                let syllable = self.syllables(word, blurred)?[offset];
                one(self.character(syllable, c))
            }
            Fault::BothCharacters if span.len() == 2 => {
                let pairs = self.syllables(word, None)?.into_iter().zip(&symbols[span.clone()]);
                Some((
                    span,
                    pairs
                        .map(|(syllable, &c)| self.character(syllable, c))
                        .collect::<Option<_>>()?,
                ))
            }
            Fault::Confusable => self.confusable(symbols),
            Fault::Listed(channels) => one(self.listed(c, channels)),
            Fault::OtherScript => one(self.listed(c, Channels::SCRIPT)),
            Fault::Doubled if span.len() == 2 && self.random.bool() => {
                Some((span.clone(), symbols[span].repeat(2)))
            }
            Fault::Doubled => Some((at..at + 1, vec![c, c])),
            Fault::Swapped if offset > 0 => Some((at - 1..at + 1, vec![c, symbols[at - 1]])),
            Fault::Missing if span.len() > 1 => Some((at..at + 1, Vec::new())),
            // A character from nearby is left over from an edit, and any other is a stray key.
            Fault::Extra if self.random.bool() => {
                Some((at..at + 1, vec![*self.random.choice(symbols).filter(|&&c| is_han(c))?, c]))
            }
            Fault::Extra => {
                let syllable = self.random.choice(Syllable::all())?;
                Some((at..at + 1, vec![self.character(syllable, c)?, c]))
            }
            Fault::BothCharacters | Fault::Swapped | Fault::Missing => None,
        }
    }

    /// A correct `clause` with one error in it.
    pub fn with_error(&mut self, clause: &Labelled, faults: Faults) -> Option<Labelled> {
        let column = usize::from(self.spelling.script == Script::Hant);
        let wanted =
            SHARES.into_iter().filter(|(fault, _)| faults == Faults::All || !fault.is_labelled());
        let fault = self.pick(wanted.map(|(fault, shares)| (fault, shares[column])))?;
        let (mut typed, words) =
            (clause.meant.clone(), self.segmenter.segment(self.lm, &clause.meant).words);
        let (span, text) = (0..ATTEMPTS).find_map(|_| self.change(fault, &typed, &words))?;
        typed.splice(span, text);
        Some(Labelled { typed, ..clause.clone() })
    }

    /// A correct `clause` with a name in place of a pronoun.
    pub fn with_name(&mut self, clause: &Labelled, tables: &Tables) -> Option<Labelled> {
        let words = self.segmenter.segment(self.lm, &clause.meant).words;
        let pronoun = words
            .iter()
            .find(|word| matches!(clause.meant[word.span.clone()], ['我' | '你' | '他' | '她']))?;
        let mut meant = clause.meant.clone();
        meant.splice(pronoun.span.clone(), tables.random_name(&mut self.random)?);
        Some(Labelled { typed: meant.clone(), meant, ..clause.clone() })
    }
}
