//! The parts of a composition that are settled, and what is learnt from them.

use super::offers::Offer;
use super::origin::Origin;
use super::reading::letter;
use super::search::{Dictionaries, Search};
use super::user::UserDictionary;
use crate::hanzi::{Sound, Syllable};
use crate::lattice::{Hop, Path};
use crate::limits;

/// Several choices in a row are learnt as one new word, up to this many syllables. Chosen: a long name.
const NEW_WORD: usize = 8;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Choice {
    pub text: String,
    sounds: Option<Vec<Sound>>,
    /// The syllable before it, if the typist picked it.
    after: Option<Syllable>,
    /// Where its keys end in the input.
    pub end: usize,
    /// Whether the typist passed over the first candidate for it.
    picked: bool,
    /// Whether it differs from what would have been written there.
    corrects: bool,
    /// Whether it is a later syllable of the word before.
    pub continues: bool,
    /// Whether it was settled by a choice at the caret, so that the caret may pass through it.
    pub pinned: bool,
}

/// How a conversion divides the keys.
#[derive(Debug, Clone, Default)]
pub(super) struct Outline {
    /// The byte at which each of its [`Search::syllables`] ends.
    pub ends: Vec<usize>,
    /// Working memory.
    sounds: Vec<Sound>,
}

pub(super) fn text_of(choices: &[Choice]) -> String {
    choices.iter().map(|choice| choice.text.as_str()).collect()
}

/// Where the keys of `choices` end.
pub(super) fn end_of(choices: &[Choice]) -> usize {
    choices.last().map_or(0, |choice| choice.end)
}

impl Search {
    /// Appends how `hop` is typed, and says whether that is in syllables or in letters.
    fn push_sounds(&self, words: Dictionaries, hop: &Hop, sounds: &mut Vec<Sound>) -> bool {
        let (lexicon, first) = (&words.lm.lexicon, sounds.len());
        let mut push = |sound: Option<Sound>| sound.map(|sound| sounds.push(sound)).is_some();
        match Origin::of(&hop.edge) {
            Origin::Lexicon(node) => {
                let is_sounded = lexicon.units_back(node).all(|unit| push(lexicon.sound(unit)));
                sounds[first..].reverse();
                is_sounded
            }
            Origin::User { index, .. } => {
                words.user.entries()[index].sounds.iter().all(|&sound| push(Some(sound)))
            }
            _ => self.keys[hop.edge.from as usize..hop.to]
                .iter()
                .all(|key| push(key.latin().and_then(|key| letter(key.into())))),
        }
    }

    /// How `hops` are typed, if that is all in syllables and letters.
    fn sounds(&self, words: Dictionaries, hops: &[Hop]) -> Option<Vec<Sound>> {
        let mut sounds = Vec::new();
        hops.iter().all(|hop| self.push_sounds(words, hop, &mut sounds)).then_some(sounds)
    }

    /// The choice of `offer`, for a search of the input from byte `start`. If it was picked, `instead`
    /// is the text that the keys from there would have written.
    pub fn choice(
        &self,
        words: Dictionaries,
        offer: &Offer,
        start: usize,
        instead: Option<&str>,
    ) -> Choice {
        Choice {
            sounds: self.sounds(words, &offer.hops).filter(|_| !offer.stands_in),
            after: self.context.syllable,
            end: start + self.offset(offer.end()),
            picked: instead.is_some(),
            corrects: instead.is_some_and(|text| !text.starts_with(&offer.text)),
            text: offer.text.clone(),
            continues: false,
            pinned: false,
        }
    }

    /// Appends the node at which each syllable of `hop` ends, and makes `sounds` theirs. If it is not one
    /// syllable for each character of `text`, it appends only its own end, and gives false.
    fn split(
        &self,
        words: Dictionaries,
        (hop, text): (&Hop, &str),
        sounds: &mut Vec<Sound>,
        nodes: &mut Vec<usize>,
    ) -> bool {
        let first = nodes.len();
        sounds.clear();
        let is_even = self.push_sounds(words, hop, sounds)
            && sounds.len() == text.chars().count()
            && self.graph.align(hop.edge.from as usize, hop.to, sounds, nodes);
        nodes.drain(first..nodes.len().min(first + 1));
        nodes.push(hop.to);
        is_even
    }

    /// Appends the text of `hops`, and makes `outline` theirs.
    pub fn outline(
        &self,
        words: Dictionaries,
        hops: &[Hop],
        text: &mut String,
        outline: &mut Outline,
    ) {
        let Outline { ends, sounds } = outline;
        ends.clear();
        for (index, hop) in hops.iter().enumerate() {
            let start = text.len();
            self.write_first(words, &hops[index..], text);
            match text[start..].chars().nth(1) {
                Some(_) => _ = self.split(words, (hop, &text[start..]), sounds, ends),
                None => ends.push(hop.to),
            }
        }
        ends.iter_mut().for_each(|end| *end = self.offset(*end));
    }

    /// `path` as a choice for each syllable, or for each word that is not one syllable a character.
    pub fn syllables(&self, words: Dictionaries, path: &Path, start: usize) -> Vec<Choice> {
        let mut choices = Vec::new();
        for (index, hop) in path.hops.iter().enumerate() {
            let (segment, mut sounds, mut nodes) =
                (self.segment(words, &path.hops[index..]), Vec::new(), Vec::new());
            let is_even = self.split(words, (hop, &segment.text), &mut sounds, &mut nodes);
            let part = |text, sounds, to, continues| {
                let end = start + self.offset(to);
                Choice {
                    text,
                    sounds,
                    after: None,
                    end,
                    picked: false,
                    corrects: false,
                    continues,
                    pinned: false,
                }
            };
            if is_even {
                choices.extend(segment.text.chars().enumerate().map(|(index, c)| {
                    part(c.into(), Some(vec![sounds[index]]), nodes[index], index > 0)
                }));
            } else {
                choices.push(part(segment.text, self.sounds(words, &[*hop]), hop.to, false));
            }
        }
        choices
    }
}

/// Learns each correction, the run of picks that it is in, and the whole if it is short. `previous` is the
/// syllable before them all.
pub(super) fn learn(user: &mut UserDictionary, choices: &[Choice], previous: Option<Syllable>) {
    let mut learn = |run: &[Choice], after, longest: usize| {
        let sounds: Option<Vec<_>> = run.iter().map(|choice| choice.sounds.clone()).collect();
        let sounds = sounds.map(|sounds| sounds.concat()).filter(|all| all.len() <= longest);
        if let Some(sounds) = sounds.filter(|_| run.iter().any(|choice| choice.corrects)) {
            // A full dictionary learns nothing more, and typing goes on.
            _ = user.learn(&text_of(run), &sounds, after);
        }
    };
    for run in choices.split(|choice| !choice.picked) {
        run.chunks(1).for_each(|one| learn(one, one[0].after, limits::WORD_SYLLABLES));
        if (2..choices.len()).contains(&run.len()) {
            learn(run, run[0].after, NEW_WORD);
        }
    }
    if choices.len() > 1 {
        learn(choices, previous, NEW_WORD);
    }
}
