//! Imports the word lists of other input methods. Their weights are on no common scale, so each is
//! turned into a penalty by how it ranks within its own list.

use super::dictionary::check_word_count;
use super::{NATS_PER_PENALTY_STEP, NEVER_CHOSEN, UserWord};
use crate::error::{Error, Result};
use crate::hanzi::Sound;
use crate::limits;
use crate::lists::{ListedWord, word_list};
use crate::lm::Lm;
use crate::text::is_han;

// These are set by judgement. With them, importing AOSP's dictionary or a part of it costs
// hans-sms.dev nothing. Milder penalties would let a large list override the model, and harsher
// ones would bury the words that the user imported it for.

/// A word has no penalty for being rare if its share of the list's weight is at least this many
/// nats below one: 1 in 400.
const UNPENALISED_SHARE_NATS: f64 = 6.0;
/// The nats that a word loses for each nat by which a homophone in the list outweighs it.
const HOMOPHONE_PENALTY_RATE: f64 = 0.5;
/// A list with more words than this that the model already has is a general dictionary, and says
/// nothing of its user.
const MAX_KNOWN_WORDS_IN_PERSONAL_LIST: usize = 200;
/// The nats that every word of a general dictionary loses.
const GENERAL_LIST_PENALTY: f64 = 2.0;

/// The `chosen_at` of an imported word that is to come first for its keys. It is the earliest
/// time, so that any real choice overrides it.
const CHOSEN_LONG_AGO: u32 = NEVER_CHOSEN + 1;

/// The words of a list, and for each row that could not be used, its line and the reason.
pub(super) fn import(lm: &Lm, text: &str) -> Result<(Vec<UserWord>, Vec<String>)> {
    let (mut words, mut weights, mut skipped) = (Vec::new(), Vec::new(), Vec::new());
    for (line, row) in word_list::rows(text, limits::USER_WORDS + 1) {
        check_word_count(words.len() + skipped.len() + 1)?;
        match row.and_then(|listed| Ok((entry_for(lm, &listed)?, listed.weight))) {
            Ok((entry, weight)) => {
                words.push(entry);
                weights.push(weight);
            }
            Err(cause) => skipped.push(format!("line {line}: {cause}")),
        }
    }
    if words.is_empty() && !skipped.is_empty() {
        return Err(Error::Dictionary(skipped.swap_remove(0)));
    }
    set_penalties(lm, &mut words, &weights);
    Ok((words, skipped))
}

fn entry_for(lm: &Lm, listed: &ListedWord) -> std::result::Result<UserWord, &'static str> {
    let ListedWord { text, reading, .. } = listed;
    match (UserWord::with_reading(lm, text, reading), short_code(listed)) {
        (Ok(entry), _)
            if listed.reading_follows_weight
                && text.chars().all(is_han)
                && entry.sounds.len() != text.chars().count() =>
        {
            Err("what follows its weight is not a syllable for each character")
        }
        // A short code is typed for nothing else, so its word comes first.
        (Err(_), Some(letters)) => {
            Ok(UserWord { chosen_at: CHOSEN_LONG_AGO, ..UserWord::with_sounds(text, letters)? })
        }
        (entry, _) => entry,
    }
}

/// The letters of a custom phrase's code, such as `yx` for a mail address, each typed as itself.
fn short_code(listed: &ListedWord) -> Option<Vec<Sound>> {
    let letters: Vec<Sound> =
        listed.reading.chars().map(Sound::of_letter).collect::<Option<_>>()?;
    let fits = (1..=limits::WORD_SYLLABLES).contains(&letters.len());
    (listed.is_custom_phrase && fits).then_some(letters)
}

/// Sorts `words`, and gives each the penalty that its weight earns in the whole list or among its
/// homophones, whichever is greater. `weights` has an item for each word, in the order given.
fn set_penalties(lm: &Lm, words: &mut [UserWord], weights: &[Option<f64>]) {
    // Each word carries the index of its weight through the sort in its `count`, which is free so
    // far. Sorting pairs of word and weight instead would add a sorting routine to the wasm.
    words.iter_mut().zip(0..).for_each(|(word, index)| word.count = index);
    let positive = weights.iter().flatten().copied().filter(|&weight| weight > 0.0);
    let least = positive.reduce(f64::min).unwrap_or(1.0);
    // A word with no weight has the least in the list. A weight of zero counts as half of that, or
    // half of one if that is less, so that it has a logarithm and is still below any other.
    let floor = least.min(1.0) / 2.0;
    let weight = |word: &UserWord| weights[word.count as usize].unwrap_or(least).max(floor);
    let total: f64 = words.iter().map(weight).sum();
    let is_known = |word: &&UserWord| lm.lexicon.find_chars(word.text.chars()).is_some();
    let is_general = words.iter().filter(is_known).nth(MAX_KNOWN_WORDS_IN_PERSONAL_LIST).is_some();
    let list_penalty = if is_general { GENERAL_LIST_PENALTY } else { 0.0 };
    UserWord::sort(words);
    for homophones in words.chunk_by_mut(|a, b| a.cmp_syllables(b).is_eq()) {
        let heaviest = homophones.iter().map(weight).fold(0.0, f64::max);
        let leaders = homophones.iter().filter(|word| weight(word) == heaviest).count();
        // A personal list decides which of its homophones comes first, as a choice does.
        let leader_comes_first = !is_general && leaders == 1 && homophones.len() > 1;
        for word in homophones {
            let own = weight(word);
            let for_rarity = libm::log(total / own) - UNPENALISED_SHARE_NATS;
            let for_homophones = HOMOPHONE_PENALTY_RATE * libm::log(heaviest / own);
            let nats = for_rarity.max(for_homophones) + list_penalty;
            word.penalty = (nats / f64::from(NATS_PER_PENALTY_STEP)).ceil() as u8;
            if leader_comes_first && own == heaviest {
                word.chosen_at = CHOSEN_LONG_AGO;
            }
            word.count = 0;
        }
    }
}
