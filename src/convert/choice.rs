//! The parts of a composition that are settled, and what is learnt from them.

use super::offers::Offer;
use super::search::{Dictionaries, Search};
use super::user::UserDictionary;
use crate::lattice::{Hop, Path};
use crate::limits;
use crate::text::{Sound, Syllable};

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

pub(super) fn text_of(choices: &[Choice]) -> String {
    choices.iter().map(|choice| choice.text.as_str()).collect()
}

/// Where the keys of `choices` end.
pub(super) fn end_of(choices: &[Choice]) -> usize {
    choices.last().map_or(0, |choice| choice.end)
}

impl Search {
    /// The choice of `offer`, for a search of the input from byte `start`. If it was picked, `instead`
    /// is the text that the keys from there would have written.
    pub fn choice(
        &self,
        words: Dictionaries,
        offer: Offer,
        start: usize,
        instead: Option<&str>,
    ) -> Choice {
        let sounds: Option<Vec<_>> =
            offer.path.hops.iter().map(|hop| self.sounds(words, hop)).collect();
        Choice {
            sounds: sounds.filter(|_| !offer.stands_in).map(|sounds| sounds.concat()),
            after: self.context.syllable,
            end: start + self.offset(offer.end()),
            picked: instead.is_some(),
            corrects: instead.is_some_and(|text| !text.starts_with(&offer.text)),
            text: offer.text,
            continues: false,
            pinned: false,
        }
    }

    /// Appends the node at which each syllable of `hop` ends, and gives their sounds. If it is not one
    /// syllable for each character of `text`, it gives nothing and appends only its own end.
    fn split(
        &self,
        words: Dictionaries,
        hop: &Hop,
        text: &str,
        nodes: &mut Vec<usize>,
    ) -> Option<Vec<Sound>> {
        let first = nodes.len();
        let sounds = self.sounds(words, hop).filter(|sounds| {
            sounds.len() == text.chars().count()
                && self.graph.align(hop.edge.from as usize, hop.to, sounds, nodes)
        });
        nodes.drain(first..nodes.len().min(first + 1));
        nodes.push(hop.to);
        sounds
    }

    /// The text of `path`, and the byte at which each of its [`Self::syllables`] ends.
    pub fn outline(&self, words: Dictionaries, path: &Path) -> (String, Vec<usize>) {
        let (mut text, mut ends) =
            (String::with_capacity(self.input.len()), Vec::with_capacity(self.keys.len()));
        for (hop, segment) in path.hops.iter().zip(self.segments(words, path)) {
            match segment.text.chars().nth(1) {
                Some(_) => _ = self.split(words, hop, &segment.text, &mut ends),
                None => ends.push(hop.to),
            }
            text.push_str(&segment.text);
        }
        ends.iter_mut().for_each(|end| *end = self.offset(*end));
        (text, ends)
    }

    /// `path` as a choice for each syllable, or for each word that is not one syllable a character.
    pub fn syllables(&self, words: Dictionaries, path: &Path, start: usize) -> Vec<Choice> {
        let mut choices = Vec::new();
        for (hop, segment) in path.hops.iter().zip(self.segments(words, path)) {
            let mut nodes = Vec::new();
            let even = self.split(words, hop, &segment.text, &mut nodes);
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
            match even {
                Some(sounds) => {
                    choices.extend(segment.text.chars().enumerate().map(|(index, c)| {
                        part(c.into(), Some(vec![sounds[index]]), nodes[index], index > 0)
                    }))
                }
                None => choices.push(part(segment.text, self.sounds(words, hop), hop.to, false)),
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
