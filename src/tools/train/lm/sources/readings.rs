//! How words are read. A reading belongs to a word; a longer string is read as the words in it.

use crate::hanzi::{Sound, Tones};
use crate::lattice::cheapest_split;
use crate::lists::Column::{self, Weight, Word};
use crate::tools::files::Reader;
use anyhow::{Result, ensure};
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::Path;

/// The most readings of a string that no dictionary lists. Each takes a path in the lexicon, and the
/// combinations of its parts' readings multiply.
const MAX_DERIVED_READINGS: usize = 3;
/// The least weight of such a reading, beside the likeliest. Lower values add readings that nobody
/// types; higher ones leave a string out of reach by its second reading.
const MIN_DERIVED_WEIGHT: f64 = 0.15;
/// The least weight of a reading, so that one of zero still has a cost.
const MIN_WEIGHT: f64 = 1e-6;
/// The tones of 一 and 不, which change with the next syllable: all but the third.
const SANDHI: Tones = Tones(0b11011);

/// The sound of each character, and how likely that is beside the word's likeliest reading.
pub(crate) type Reading = (Vec<Option<Sound>>, f64);

#[derive(Debug, Clone, Default)]
pub(crate) struct Readings {
    listed: FxHashMap<Vec<char>, Vec<Reading>>,
    /// Characters of the other script. A model knows how they are read, but never offers one by itself.
    pub foreign: FxHashSet<char>,
}

impl Readings {
    /// Adds rows of a word, its syllables in pinyin or zhuyin with spaces between, and a weight.
    pub fn read(&mut self, reader: Reader, path: &Path) -> Result<()> {
        let rows = reader.columns(path, &[Word, Column::Reading, Weight], |row| {
            let syllables =
                row.need(1, "a reading")?.split([' ', '\'', '-']).filter(|part| !part.is_empty());
            let sounds: Option<Vec<Sound>> = syllables.map(Sound::parse).collect();
            Ok((row.need(0, "a word")?.to_owned(), sounds, row.weight(2)?))
        })?;
        let mut unusable = 0;
        for (word, sounds, weight) in &rows {
            match sounds.as_ref().filter(|sounds| sounds.len() == word.chars().count()) {
                Some(sounds) => self.add(word, sounds, *weight),
                None => unusable += 1,
            }
        }
        let name = crate::tools::files::name(path);
        ensure!(
            unusable < rows.len(),
            "{name}: no row has one syllable for each character, with spaces between them"
        );
        if unusable > 0 {
            crate::tools::train::progress::note(format!(
                "{name}: left out {unusable} rows without one Mandarin syllable for each character"
            ));
        }
        Ok(())
    }

    /// Readings that differ only in tone become one, which allows the tones of both.
    pub fn add(&mut self, word: &str, sounds: &[Sound], weight: f64) {
        let with_sandhi = |(c, sound): (char, &Sound)| match (c, sound.syllable.pinyin()) {
            ('一', "yi") | ('不', "bu") => Some(Sound { tones: SANDHI, ..*sound }),
            _ => Some(*sound),
        };
        let sounds: Vec<Option<Sound>> = word.chars().zip(sounds).map(with_sandhi).collect();
        let readings = self.listed.entry(word.chars().collect()).or_default();
        let syllables = |sounds: &[Option<Sound>]| {
            sounds.iter().flatten().map(|sound| sound.syllable).collect::<Vec<_>>()
        };
        match readings.iter_mut().find(|(known, _)| syllables(known) == syllables(&sounds)) {
            Some((known, known_weight)) => {
                known
                    .iter_mut()
                    .flatten()
                    .zip(sounds.iter().flatten())
                    .for_each(|(known, new)| known.tones.0 |= new.tones.0);
                *known_weight = known_weight.max(weight);
            }
            None => readings.push((sounds, weight.max(MIN_WEIGHT))),
        }
    }

    /// Adds a word list's reading, which ranks below those that are known for the word already.
    pub fn add_new(&mut self, word: &str, sounds: &[Sound]) {
        let is_known = self.listed.contains_key(&Vec::from_iter(word.chars()));
        self.add(word, sounds, if is_known { MIN_DERIVED_WEIGHT } else { 1.0 });
    }

    fn of_listed(&self, word: &[char]) -> Option<Vec<Reading>> {
        let mut readings = self.listed.get(word)?.clone();
        readings.sort_by(|a, b| b.1.total_cmp(&a.1));
        let most = readings[0].1;
        readings.iter_mut().for_each(|reading| reading.1 /= most);
        Some(readings)
    }

    /// Whether `word` is just a character of the other script.
    pub fn is_foreign(&self, word: &str) -> bool {
        word.parse().is_ok_and(|c| self.foreign.contains(&c))
    }

    /// The readings of `word`, likeliest first. There is always one, if only of unknown sounds.
    pub fn of(&self, word: &str) -> Vec<Reading> {
        let chars: Vec<char> = word.chars().collect();
        if let Some(listed) = self.of_listed(&chars) {
            return listed;
        }
        // The fewest listed words that spell it, the longest last: so the text is split from its end.
        let length = chars.len();
        let (_, parts) = cheapest_split(length, |done, offers| {
            for start in (0..length - done).filter(|&start| {
                start + 1 == length - done || self.listed.contains_key(&chars[start..length - done])
            }) {
                offers.offer(length - start, 1, ());
            }
        });
        let mut readings = vec![(Vec::new(), 1.0)];
        for (part, ()) in parts {
            let heads = self.of_listed(&chars[length - part.end..length - part.start]);
            let join = |(head, weight): &Reading| {
                readings
                    .iter()
                    .map(|(tail, rest)| ([&head[..], tail].concat(), weight * rest))
                    .collect::<Vec<_>>()
            };
            let heads = heads.unwrap_or_else(|| vec![(vec![None], 1.0)]);
            readings = heads
                .iter()
                .flat_map(join)
                .filter(|reading| reading.1 >= MIN_DERIVED_WEIGHT)
                .collect();
            readings.sort_by(|a, b| b.1.total_cmp(&a.1));
            readings.truncate(MAX_DERIVED_READINGS);
        }
        readings
    }
}
