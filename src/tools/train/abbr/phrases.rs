//! Chooses the long words, titles and frequent strings that are likeliest to have an abbreviation.
//!
//! There are millions, and room for a few in a hundred. Trees learn which from the labelled full forms among them.

use super::frequencies::{Attestation, Frequencies, MIN_COUNT, highest_priority};
use crate::abbr::model::{NamePatterns, PhraseList, text_key};
use crate::abbr::words::{Phrase, is_function_word};
use crate::lattice::Segmenter;
use crate::learn::forest::{CandidateFeatures, features};
use crate::learn::ln;
use crate::lm::{Cost, Lm};
use crate::store::Key;
use crate::tools::train::boost::{self, Boosting, Query};
use crate::tools::train::progress;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::hash::BuildHasher;
use std::ops::RangeInclusive;

/// How many phrases are kept: what fits the model's file.
const MAX_PHRASES: usize = 84_000;

/// The lengths of the phrases that are considered. Shorter ones are mostly in the lexicon.
const LENGTHS: RangeInclusive<usize> = 4..=12;
const SELECTOR: Boosting = Boosting { trees: 150, depth: 4, rate: 0.1 };
/// The trees see one in this many of the strings that are no labelled full form. A lower value
/// would make training slower.
const NEGATIVE_STRIDE: u64 = 16;
/// What a phrase's log count adds to its log odds: too little to do more than break ties.
const TIE_BREAK: f32 = 0.01;
/// The most words in a phrase whose possible abbreviations are listed. Their number grows
/// exponentially.
const MAX_WORDS: usize = 5;
/// The most characters in such an abbreviation.
const MAX_SHORT_CHARS: usize = 5;
/// The cost of a word's keeping its last character, where keeping its first costs nothing.
const KEEP_LAST_NATS: f32 = 1.0;
/// The cost of its keeping all its characters.
const KEEP_WHOLE_NATS: f32 = 1.2;
/// The cost of its keeping none. No abbreviation is tried that costs more than twice this.
const DROP_WORD_NATS: f32 = 2.0;
/// A word's count in labelled full forms is used only if it is at least this. Lower counts would
/// give away to the trees which phrases are the labelled ones.
const MIN_LABELLED_COUNT: u32 = 4;

features! {
    /// A string, as a full form.
    struct PhraseFeatures {
        length: usize,
        words: usize,
        single_words: usize,
        first_length: usize,
        last_length: usize,
        count: f32,
        listed: bool,
        titles: usize,
        char_cost: f32,
        surprise: Cost,
        place_cost: Cost,
        kind_cost: Cost,
        /// How many labelled full forms have its last word, its first, and its least seen one.
        last_labelled: usize,
        first_labelled: usize,
        least_labelled: usize,
        attested: AttestedCuts,
    }

    /// How likely its likeliest abbreviation is, among those of each kind that occur.
    struct AttestedCuts {
        pair: f32,
        pair_title: f32,
        longer: f32,
        longer_title: f32,
    }
}

impl CandidateFeatures for PhraseFeatures {}

struct Describer<'a> {
    lm: &'a Lm,
    naming: &'a NamePatterns,
    shorts: FxHashMap<Key, Attestation>,
    labelled_words: FxHashMap<Key, u32>,
}

impl Describer<'_> {
    /// Tries each way to abbreviate the words from number `index` on, after `short`, which has cost `nats`.
    fn try_cuts(
        &self,
        phrase: &Phrase,
        index: usize,
        short: &mut Vec<char>,
        nats: f32,
        found: &mut AttestedCuts,
    ) {
        let (word, before) = (phrase.word(index), short.len());
        if word.is_empty() {
            let seen = self.shorts.get(&text_key(short));
            if let Some(seen) =
                seen.filter(|_| !phrase.text.windows(before).any(|part| part == short))
            {
                let [any, title] = match before {
                    2 => [&mut found.pair, &mut found.pair_title],
                    _ => [&mut found.longer, &mut found.longer_title],
                };
                *any = any.max((-nats).exp());
                *title = title.max((-nats).exp() * f32::from(seen.titles > 0));
            }
            return;
        }
        let cuts = [
            (&word[..1], 0.0),
            (&word[..0], DROP_WORD_NATS),
            (&word[word.len() - 1..], KEEP_LAST_NATS),
            (word, KEEP_WHOLE_NATS),
        ];
        for (part, more) in cuts.into_iter().take(2 * word.len()) {
            if before + part.len() <= MAX_SHORT_CHARS && nats + more <= 2.0 * DROP_WORD_NATS {
                short.extend(part);
                self.try_cuts(phrase, index + 1, short, nats + more, found);
                short.truncate(before);
            }
        }
    }

    fn describe(
        &self,
        segmenter: &mut Segmenter,
        text: &[char],
        seen: Attestation,
    ) -> Option<PhraseFeatures> {
        if !LENGTHS.contains(&text.len()) || seen.count < MIN_COUNT && seen.titles == 0 {
            return None;
        }
        let phrase = Phrase::new(self.lm, segmenter, text);
        let single_words = phrase.all_words().filter(|word| word.len() == 1).count();
        if single_words > 2 || phrase.all_words().any(is_function_word) {
            return None;
        }
        let mut attested = AttestedCuts::default();
        if phrase.words.len() <= MAX_WORDS {
            self.try_cuts(&phrase, 0, &mut Vec::new(), 0.0, &mut attested);
        }
        let labelled =
            |word| self.labelled_words.get(&text_key(word)).map_or(0, |&count| count as usize);
        let (place, place_cost) = self.naming.place(text).unwrap_or_default();
        Some(PhraseFeatures {
            length: text.len(),
            words: phrase.words.len(),
            single_words,
            first_length: phrase.word(0).len(),
            last_length: phrase.last_word().len(),
            count: seen.count as f32,
            listed: seen.listed,
            titles: seen.titles as usize,
            char_cost: phrase.cost.nats() / text.len() as f32,
            surprise: phrase.cost - seen.cost(),
            place_cost,
            kind_cost: self.naming.kind_cost(&text[place..]).unwrap_or_default(),
            last_labelled: labelled(phrase.last_word()),
            first_labelled: labelled(phrase.word(0)),
            least_labelled: phrase.all_words().map(labelled).min().unwrap_or(0),
            attested,
        })
    }
}

/// The phrases among `frequencies` that are most like the `labelled` full forms.
pub(super) fn choose(
    frequencies: &Frequencies,
    lm: &Lm,
    naming: &NamePatterns,
    labelled: &[&Phrase],
) -> PhraseList {
    let mut labelled_words: FxHashMap<Key, u32> = FxHashMap::default();
    for word in labelled.iter().flat_map(|phrase| phrase.all_words()) {
        *labelled_words.entry(text_key(word)).or_default() += 1;
    }
    labelled_words.retain(|_, count| *count >= MIN_LABELLED_COUNT);
    let shorts = frequencies.rated(|_, text, seen| {
        (2..=MAX_SHORT_CHARS).contains(&text.len()).then(|| (text_key(text), seen))
    });
    let describer = Describer {
        lm,
        naming,
        shorts: shorts.into_iter().map(|short| short.1).collect(),
        labelled_words,
    };
    let described = frequencies
        .rated(|segmenter, text, seen| Some((describer.describe(segmenter, text, seen)?, seen)));

    let fulls: FxHashSet<String> =
        labelled.iter().map(|phrase| String::from_iter(&phrase.text)).collect();
    let query =
        |&(text, (features, _)): &(&String, (PhraseFeatures, Attestation))| {
            let right = fulls.contains(text).then_some(0);
            (right.is_some() || FxBuildHasher.hash_one(text) % NEGATIVE_STRIDE == 0)
                .then(|| Query { candidates: vec![features], right, weight: 1.0 })
        };
    let selector = boost::grow(&described.iter().filter_map(query).collect::<Vec<_>>(), SELECTOR);
    let rated = described.iter().map(|&(text, (features, seen))| {
        let odds = selector.score(&features) as f32;
        (text, (odds + TIE_BREAK * ln(seen.count + 1.0), (seen.cost(), Cost::from_nats(odds))))
    });
    let kept: Vec<_> = highest_priority(rated.collect(), MAX_PHRASES)
        .map(|(text, (cost, odds))| (text.clone(), cost, odds))
        .collect();
    if !kept.is_empty() {
        let among = |texts: &mut dyn Iterator<Item = &String>| {
            texts.filter(|text| fulls.contains(*text)).count()
        };
        progress::note(format!(
            "kept {} of {} phrases, with {} of the {} labelled full forms among them",
            kept.len(),
            described.len(),
            among(&mut kept.iter().map(|phrase| &phrase.0)),
            among(&mut described.iter().map(|phrase| phrase.0)),
        ));
    }
    PhraseList::new(kept)
}
