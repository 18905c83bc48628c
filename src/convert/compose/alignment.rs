//! Which sounds a converted word stands for, and which keys each of its characters came from.

use crate::convert::search::{Origin, SearchInput};
use crate::hanzi::Sound;
use crate::lattice::Hop;

/// Appends how the word of `hop` is typed, and says whether that is wholly in syllables and letters.
fn append_sounds(input: &SearchInput, hop: &Hop, sounds: &mut Vec<Sound>) -> bool {
    let (lexicon, first) = (&input.lm.lexicon, sounds.len());
    let mut append = |sound: Option<Sound>| sound.map(|sound| sounds.push(sound)).is_some();
    match Origin::of(&hop.edge) {
        Origin::Lexicon(node) => {
            let has_sounds =
                lexicon.units_to_reversed(node).all(|unit| append(lexicon.sound(unit)));
            sounds[first..].reverse();
            has_sounds
        }
        Origin::User { index, .. } => {
            input.user.entries()[index].sounds.iter().all(|&sound| append(Some(sound)))
        }
        Origin::Term(_) | Origin::Keys | Origin::RawInput => {
            input.keys.list[hop.edge.from as usize..hop.to].iter().all(|key| {
                append(key.latin_letter().and_then(|letter| Sound::of_letter(letter.into())))
            })
        }
    }
}

/// How the words of `hops` are typed, if that is wholly in syllables and letters.
pub(super) fn sounds_of(input: &SearchInput, hops: &[Hop]) -> Option<Vec<Sound>> {
    let mut sounds = Vec::new();
    hops.iter().all(|hop| append_sounds(input, hop, &mut sounds)).then_some(sounds)
}

/// Divides words into the keys of their characters.
#[derive(Debug, Clone, Default)]
pub(super) struct SyllableAligner {
    /// The node at which each syllable ends, for all the words so far.
    pub ends: Vec<usize>,
    /// The sounds of the last word that was divided.
    pub sounds: Vec<Sound>,
}

impl SyllableAligner {
    /// Appends the end of each syllable of `hop`, which writes `text`. If the word is not one
    /// syllable for each character, this appends only the word's own end, and gives false.
    pub fn add_word(&mut self, input: &SearchInput, hop: &Hop, text: &str) -> bool {
        let first = self.ends.len();
        self.sounds.clear();
        let is_aligned = append_sounds(input, hop, &mut self.sounds)
            && self.sounds.len() == text.chars().count()
            && input.arcs.align(hop.edge.from as usize, hop.to, &self.sounds, &mut self.ends);
        // That appended where the syllables start. Each but the first starts where another ends.
        self.ends.drain(first..self.ends.len().min(first + 1));
        self.ends.push(hop.to);
        is_aligned
    }

    /// Starts again with the words of `hops`, and appends what they write to `text`.
    pub fn align_sentence(&mut self, input: &SearchInput, hops: &[Hop], text: &mut String) {
        self.ends.clear();
        for (index, hop) in hops.iter().enumerate() {
            let start = text.len();
            input.write_first_word(&hops[index..], text);
            let word = &text[start..];
            if word.chars().nth(1).is_some() {
                self.add_word(input, hop, word);
            } else {
                self.ends.push(hop.to);
            }
        }
    }
}
